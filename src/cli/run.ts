import packageJson from '../../package.json' with { type: 'json' };
import { asString } from '../model/collections.js';
import { errorReport, EXIT_CODES, exitCodeOf } from '../model/report.js';
import { errorText } from '../render/terminal.js';
import { parseArguments, resolveDirectory } from './arguments.js';
import { outcome } from './command.js';
import { helpText } from './help.js';
import { print, STDERR, STDOUT } from './output.js';

/** Runs one command line and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const asJson = args.includes('--json');
  try {
    const invocation = await parseArguments(args);
    const { command, values, operands } = invocation;
    if (!command || values.help || values.version) {
      process.stdout.write(values.version ? `${packageJson.version}\n` : await helpText(invocation));
      return 0;
    }
    const done = await command.run(resolveDirectory(asString(values.C)), values, operands);
    await print(STDOUT, done, asJson);
    return exitCodeOf(done.report);
  } catch (error) {
    await print(asJson ? STDOUT : STDERR, outcome(errorReport(error), errorText), asJson);
    return EXIT_CODES.error;
  }
}
