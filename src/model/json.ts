/** Undefined for broken JSON. Appending to a file can leave a byte-order mark in the middle of it. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const trimmed = text.trim();
    return trimmed === text ? undefined : parseJson(trimmed);
  }
}
