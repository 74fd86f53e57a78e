const STRUCTURE = /["\\{}[\]]/g;

/**
 * Streams the text of each object in the array under a top-level key, so that only one is in memory at a time.
 * Returns whether that array was there and the document ended where it should.
 */
export function eachElement(chunks: Iterable<string>, key: string, visit: (json: string) => void): boolean {
  let [depth, inString, skip] = [0, false, 0];
  let [inArray, sawArray] = [false, false];
  /** The last string at the top level, and the element being read. Each may span chunks. */
  let [lastKey, element] = ['', ''];
  for (const chunk of chunks) {
    let from = 0;
    STRUCTURE.lastIndex = skip;
    skip = 0;
    for (let match; (match = STRUCTURE.exec(chunk));) {
      const [char, at] = [match[0], match.index];
      if (inString && char === '\\') {
        STRUCTURE.lastIndex++;
        if (at === chunk.length - 1) skip = 1;
      } else if (char === '"') {
        inString = !inString;
        if (depth === 1 && inString) [lastKey, from] = ['', at + 1];
        else if (depth === 1) lastKey += chunk.slice(from, at);
      } else if (!inString && (char === '{' || char === '[')) {
        if (++depth === 2) sawArray = (inArray = char === '[' && lastKey === key) || sawArray;
        if (depth === 3) [element, from] = ['', at];
      } else if (!inString && char !== '\\' && --depth === 2 && inArray) visit(element + chunk.slice(from, at + 1));
    }
    if (depth >= 3 && inArray) element += chunk.slice(from);
    else if (depth === 1 && inString) lastKey += chunk.slice(from, from + key.length + 1);
  }
  return sawArray && depth === 0 && !inString;
}
