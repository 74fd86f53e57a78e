/** `count(1, 'case')` is "1 case"; `count(2, 'case')` is "2 cases". */
export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** "a, b, c and 4 more" */
export function some(names: readonly string[], most = 3): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** One line of at most `most` characters, never cut inside a surrogate pair. */
export function excerpt(text: string, most = 100): string {
  if (text.length <= most && !/\s\s|^\s|\s$|[^\S ]/.test(text)) return text;
  const line = text
    .slice(0, most * 8)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length <= most ? line : `${line.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
