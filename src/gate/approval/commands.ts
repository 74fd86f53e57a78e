import { visibleText } from '../../markdown/visible-text.js';
import { isFullSha } from '../../model/change.js';

export const COMMAND_NAMES = ['approve', 'revoke', 'waive', 'status', 'recheck', 'help'] as const;
const MAX_PER_COMMENT = 10;

const COMMAND = /^ {0,3}\/spec(?:\s+(\S+)(.*))?$/is;

export interface SpecCommand {
  /** In lower case, and possibly misspelt. */
  readonly name: string;
  readonly ids: readonly string[];
  readonly sha: string | undefined;
  /** All that follows the name. */
  readonly rest: string;
}

/** A cheap test that spares most comments the parser. */
export const mayHoldCommand = (body: string): boolean => /^\s{0,3}\/spec(?!\S)/im.test(body);

/** The `/spec` commands at the start of a line, outside quotes, code and HTML comments. */
export function parseCommands(body: string): SpecCommand[] {
  if (!mayHoldCommand(body)) return [];
  const commands = visibleText(body)
    .split('\n')
    .flatMap((line) => {
      const match = COMMAND.exec(line.trimEnd());
      if (!match) return [];
      const [, name = 'help', rest = ''] = match;
      const words = rest.split(/[\s,`]+/).filter(Boolean);
      const sha = words.find(isFullSha);
      return {
        name: name.toLowerCase(),
        ids: words.filter((word) => word !== sha),
        sha: sha?.toLowerCase(),
        rest: rest.trim(),
      };
    });
  return commands.slice(0, MAX_PER_COMMENT);
}
