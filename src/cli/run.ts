import { CommanderError } from 'commander';
import { CannotJudge } from '../model/finding.js';
import { errorReport, EXIT_CODES } from '../model/report.js';
import { ansiPaint, errorText, plainPaint } from '../render/terminal.js';
import { outcome, type Outcome } from './command.js';
import { programOf } from './program.js';

function usageError({ code, message }: CommanderError): CannotJudge {
  const problem =
    code === 'commander.help' ? 'No command was given' : message.replace(/^error: /, '').replace(/\.$/, '');
  return new CannotJudge('usage', `${problem}. See \`speclatch --help\`.`);
}

function print(stream: NodeJS.WriteStream, shown: Outcome, asJson: boolean): void {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isColoured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb');
  // A reader such as `head` may close the pipe early, which changes no verdict.
  stream.on('error', () => undefined);
  stream.write(
    asJson
      ? `${JSON.stringify(shown.report, undefined, stream.isTTY ? 2 : undefined)}\n`
      : shown.text(isColoured ? ansiPaint : plainPaint),
  );
}

/** Runs one command line and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const asJson = args.includes('--json');
  let exitCode = 0;
  try {
    await programOf((done) => {
      print(process.stdout, done, asJson);
      exitCode = EXIT_CODES[done.report.verdict];
    }).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const report = errorReport(error instanceof CommanderError ? usageError(error) : error);
    print(asJson ? process.stdout : process.stderr, outcome(report, errorText), asJson);
    return EXIT_CODES.error;
  }
}
