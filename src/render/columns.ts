import { stripVTControlCharacters } from 'node:util';

const MAX_COLUMN_WIDTH = 48;
/** Anything but Latin letters and the symbols that speclatch prints, which all take one column. */
const UNUSUAL_WIDTH = /[^ -\u02ff→✓█░]/;

/** Lines up cells that are already safe to print. The last column is left as it is. */
export async function columns(rows: readonly (readonly string[])[]): Promise<string[]> {
  const padded = rows.map((row) =>
    row.slice(0, -1).map((cell) => (cell.includes('\x1b') ? stripVTControlCharacters(cell) : cell)),
  );
  // Loading string-width takes longer than a small verify does, so it waits until some text needs it.
  const widthOf = padded.some((row) => row.some((cell) => UNUSUAL_WIDTH.test(cell)))
    ? (await import('string-width')).default
    : (cell: string) => cell.length;
  const widths = padded.map((row) => row.map((cell) => widthOf(cell)));
  const widest = (widths[0] ?? []).map((_, column) =>
    widths.reduce((most, row) => Math.max(most, Math.min(MAX_COLUMN_WIDTH, row[column] ?? 0)), 0),
  );
  const padding = (row: number, column: number): string =>
    ' '.repeat(Math.max(0, (widest[column] ?? 0) - (widths[row]?.[column] ?? 0)));
  return rows.map((cells, row) => `  ${cells.map((cell, column) => cell + padding(row, column)).join('  ')}`.trimEnd());
}
