import { Command, Option } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import type { Framework } from '../authoring/stub-formats.js';
import { REQUIRE_MODES } from '../config/config.js';
import { LAYOUT_NAMES } from '../model/spec.js';
import { directoryOf, type Outcome } from './command.js';
import type { NewFlags, WriteFlags } from './commands/authoring.js';
import type { GateFlags } from './commands/gate.js';
import type { LintFlags } from './commands/lint.js';
import { verifyCommand, type VerifyFlags } from './commands/verify.js';

const FRAMEWORKS: readonly Framework[] = ['jest', 'vitest', 'node', 'pytest', 'go', 'gherkin'];
const EXIT_CODES = '\nExit codes: 0 pass, 1 fail, 2 cannot judge, 3 waiting for approval only.';

const append = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
const authoring = () => import('./commands/authoring.js');

/** Every command but verify is loaded only when it is run. */
export function programOf(finish: (outcome: Outcome) => void): Command {
  const program = new Command('speclatch')
    .description('Holds pull requests to their specs.')
    .version(packageJson.version)
    .option('-C <dir>', 'work in this folder (default: the repository root)')
    .option('--json', 'print one JSON document')
    .addHelpText('afterAll', EXIT_CODES)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  const directory = (): string => directoryOf(program.opts<{ C?: string }>().C);
  const writing = (name: string, about: string): Command =>
    program.command(name).description(about).option('--dry-run', 'show what would change, and change nothing');

  program
    .command('verify')
    .description('check that every required case has a passing test')
    .option('--results <glob>', 'test reports to read; may be repeated', append)
    .option('--base <ref>', 'require only the cases that the change since this ref owes')
    .addOption(new Option('--require <mode>', 'which cases are required').choices(REQUIRE_MODES))
    .option('--report <file>', 'write the Markdown acceptance report')
    .option('--html <file>', 'write the traceability page')
    .action(async (flags: VerifyFlags) => finish(await verifyCommand(directory(), flags)));

  program
    .command('gate')
    .description('check that each changed file maps to an approved proposal')
    .option('--base <ref>', 'judge the commits since this ref (default: the default branch)')
    .addOption(
      new Option('--pr <owner/repo#n>', 'judge a pull request, read-only, with GITHUB_TOKEN').conflicts('base'),
    )
    .action(async (flags: GateFlags) =>
      finish(await (await import('./commands/gate.js')).gateCommand(directory(), flags)),
    );

  program
    .command('lint [path...]')
    .description('check the living specs and active proposals')
    .option('--base <ref>', 'only what changed since this ref')
    .option('--strict', 'fail on warnings')
    .action(async (paths: string[], flags: LintFlags) =>
      finish(await (await import('./commands/lint.js')).lintCommand(directory(), paths, flags)),
    );

  program
    .command('list')
    .description('show the cases and proposals as they are read')
    .action(async () => finish(await (await import('./commands/list.js')).listCommand(directory())));

  writing('init', 'write the workflows, and a first spec if there is none')
    .option('--solo', 'let authors approve their own pull requests')
    .action(async (flags: WriteFlags & { solo?: boolean }) =>
      finish(await (await authoring()).initCommand(directory(), flags)),
    );

  writing('new <description>', "start a proposal in the repository's layout")
    .addOption(new Option('--layout <name>', 'the layout to write in').choices(LAYOUT_NAMES))
    .option('--root <folder>', 'in a monorepo, the root to write under')
    .action(async (description: string, flags: NewFlags) =>
      finish(await (await authoring()).newCommand(directory(), description, flags)),
    );

  writing('stubs [id]', 'write a failing test for each case that has none')
    .addOption(new Option('--framework <name>', 'the kind of test to write').choices(FRAMEWORKS))
    .action(async (id: string | undefined, flags: WriteFlags & { framework?: Framework }) =>
      finish(await (await authoring()).stubsCommand(directory(), id, flags)),
    );

  writing('archive <id>', 'merge a finished proposal into the living specs').action(
    async (id: string, flags: WriteFlags) => finish(await (await authoring()).archiveCommand(directory(), id, flags)),
  );

  program
    .command('serve')
    .description('run the GitHub App')
    .action(async () =>
      (await import('../app/serve.js')).serve(
        program.opts<{ C?: string }>().C === undefined ? process.cwd() : directory(),
      ),
    );
  return program;
}
