import type { Framework } from '../authoring/stub-formats.js';
import { REQUIRE_MODES } from '../config/config.js';
import { LAYOUT_NAMES } from '../model/spec.js';
import { command, type Command } from './command.js';
import { verifyCommand } from './commands/verify.js';

const FRAMEWORKS: readonly Framework[] = ['jest', 'vitest', 'node', 'pytest', 'go', 'gherkin'];
const DRY_RUN = { 'dry-run': { about: 'show what would change, and change nothing' } } as const;

const authoring = () => import('./commands/authoring.js');

/** Every command but verify is loaded only when it is run. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  verify: command({
    about: 'check that every required case has a passing test',
    flags: {
      results: { value: 'GLOB', repeats: true, about: 'test reports to read; may be repeated' },
      base: { value: 'REF', about: 'require only the cases that the change since REF owes' },
      require: { value: 'MODE', choices: REQUIRE_MODES, about: 'which cases are required' },
      report: { value: 'FILE', about: 'write the Markdown acceptance report' },
      html: { value: 'FILE', about: 'write the traceability page' },
    },
    run: verifyCommand,
  }),
  gate: command({
    about: 'check that each changed file maps to an approved proposal',
    flags: {
      base: { value: 'REF', about: 'judge the commits since REF (default: the default branch)' },
      pr: { value: 'OWNER/REPO#N', about: 'judge a pull request, read-only, with GITHUB_TOKEN' },
    },
    run: async (directory, flags) => (await import('./commands/gate.js')).gateCommand(directory, flags),
  }),
  lint: command({
    about: 'check the living specs and active proposals',
    operands: '[PATH...]',
    flags: { base: { value: 'REF', about: 'only what changed since REF' }, strict: { about: 'fail on warnings' } },
    run: async (directory, flags, paths) => (await import('./commands/lint.js')).lintCommand(directory, paths, flags),
  }),
  list: command({
    about: 'show the cases and proposals as they are read',
    flags: {},
    run: async (directory) => (await import('./commands/list.js')).listCommand(directory),
  }),
  init: command({
    about: 'write the workflows, and a first spec if there is none',
    flags: { solo: { about: 'let authors approve their own pull requests' }, ...DRY_RUN },
    run: async (directory, flags) => (await authoring()).initCommand(directory, flags),
  }),
  new: command({
    about: "start a proposal in the repository's layout",
    operands: 'DESCRIPTION...',
    flags: {
      layout: { value: 'NAME', choices: LAYOUT_NAMES, about: 'the layout to write in' },
      root: { value: 'FOLDER', about: 'in a monorepo, the root to write under' },
      ...DRY_RUN,
    },
    run: async (directory, flags, words) => (await authoring()).newCommand(directory, words.join(' '), flags),
  }),
  stubs: command({
    about: 'write a failing test for each case that has none',
    operands: '[ID]',
    flags: { framework: { value: 'NAME', choices: FRAMEWORKS, about: 'the kind of test to write' }, ...DRY_RUN },
    run: async (directory, flags, [id]) => (await authoring()).stubsCommand(directory, id, flags),
  }),
  archive: command({
    about: 'merge a finished proposal into the living specs',
    operands: 'ID',
    flags: DRY_RUN,
    run: async (directory, flags, [id = '']) => (await authoring()).archiveCommand(directory, id, flags),
  }),
  serve: command({
    about: 'run the GitHub App',
    flags: {},
    run: async (directory) => (await import('../app/serve.js')).serve(directory),
  }),
};
