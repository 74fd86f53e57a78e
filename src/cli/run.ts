import packageJson from '../../package.json' with { type: 'json' };
import { textOf } from '../model/collections.js';
import { errorReport, EXIT_CODES } from '../model/report.js';
import { errorText } from '../render/terminal.js';
import { directoryOf, parseArguments } from './arguments.js';
import { outcome } from './command.js';
import { helpText } from './help.js';
import { print, STDERR, STDOUT } from './output.js';

/** Runs one command line and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const asJson = args.includes('--json');
  try {
    const invocation = parseArguments(args);
    const { command, values, operands } = invocation;
    if (!command || values.help || values.version) {
      process.stdout.write(values.version ? `${packageJson.version}\n` : helpText(invocation));
      return 0;
    }
    const done = await command.run(directoryOf(textOf(values.C)), values, operands);
    print(STDOUT, done, asJson);
    return EXIT_CODES[done.report.verdict];
  } catch (error) {
    print(asJson ? STDOUT : STDERR, outcome(errorReport(error), errorText), asJson);
    return EXIT_CODES.error;
  }
}
