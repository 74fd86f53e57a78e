import { flagSpelling, GLOBAL_FLAGS, type Invocation } from './arguments.js';
import type { Flags } from './command.js';
import { COMMANDS } from './commands/index.js';

const EXIT_CODES = 'Exit codes: 0 pass, 1 fail, 2 cannot judge, 3 waiting for approval only.';

const row = (left: string, right: string): string => `  ${left.padEnd(22)}  ${right}`;

const flagRows = (flags: Flags): string[] =>
  Object.entries(flags).map(([name, { value = '', about, choices }]) =>
    row(`${flagSpelling(name)} ${value}`, choices ? `${about}: ${choices.join(', ')}` : about),
  );

export async function helpText({ name = 'COMMAND', command }: Invocation): Promise<string> {
  const commands: string[] = [];
  for (const [each, load] of Object.entries(command ? {} : COMMANDS)) {
    const { operands = '', about } = await load();
    commands.push(row(`${each} ${operands}`, about));
  }
  return [
    `Usage: speclatch ${name} [options] ${command?.operands ?? ''}`.trimEnd(),
    command
      ? `${command.about.replace(/^./, (letter) => letter.toUpperCase())}.`
      : `Holds pull requests to their specs.\n\nCommands:\n${commands.join('\n')}`,
    ['Options:', ...flagRows({ ...command?.flags, ...GLOBAL_FLAGS })].join('\n'),
    `${EXIT_CODES}\n`,
  ].join('\n\n');
}
