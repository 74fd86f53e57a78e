/** Replaces lines `from` to `to` (from 1, inclusive) with `lines`. With `to` one less than `from`, it inserts. */
export interface LineEdit {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

/** One thing that a command would do to the repository. */
export type FileChange =
  | { readonly action: 'create'; readonly path: string; readonly text: string }
  | { readonly action: 'create'; readonly path: string; readonly copyOf: string }
  | { readonly action: 'update'; readonly path: string; readonly edits: readonly LineEdit[] }
  | { readonly action: 'move'; readonly path: string; readonly from: string }
  | { readonly action: 'delete'; readonly path: string };

export const createFile = (path: string, text: string): FileChange => ({ action: 'create', path, text });

export const editLines = (path: string, ...edits: readonly LineEdit[]): FileChange => ({
  action: 'update',
  path,
  edits,
});

/** The order to apply edits in, so that line numbers hold. Insertions at one place keep their order. */
export const bottomUp = (edits: readonly LineEdit[]): LineEdit[] =>
  edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse();
