// Takes the place of the five packages that markdown-it needs only for inline text and rendering (see
// tsconfig.bundle.json). speclatch runs its block pass alone, and loading them was a fifth of a small verify.
function unavailable() {
  throw new Error("markdown-it's inline pass is left out of the bundle");
}

export class LinkifyIt {}
export const decodeHTMLStrict = unavailable;
export const [parse, format, encode, decode] = Array(4).fill(unavailable);
export const [P, S] = Array(2).fill({ test: unavailable });
export default { toASCII: unavailable, toUnicode: unavailable };
