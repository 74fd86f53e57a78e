/** Calls `visit` for each line of streamed text, numbered from 1. */
export function eachLine(chunks: Iterable<string>, visit: (text: string, line: number) => void): void {
  let [rest, line] = ['', 0];
  for (const chunk of chunks) {
    const lines = chunk.split(chunk.includes('\n') || chunk.indexOf('\r') === chunk.length - 1 ? '\n' : '\r');
    lines[0] = rest + (lines[0] ?? '');
    rest = lines.pop() ?? '';
    for (const text of lines) visit(text, ++line);
  }
  if (rest) visit(rest, line + 1);
}
