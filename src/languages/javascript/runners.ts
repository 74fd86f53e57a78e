import { commandFor, hasFile, setupAction, type ProjectFiles, type Runner } from '../runner.js';

const INSTALLS = [
  [/^pnpm-lock\.yaml$/, 'npm install --global pnpm && pnpm install --frozen-lockfile'],
  [/^yarn\.lock$/, 'corepack enable && yarn install'],
  [/^package-lock\.json$/, 'npm ci'],
  [/^package\.json$/, 'npm install'],
] as const;
/** `"test": "NODE_OPTIONS=… jest -c x"`: one command that ends in Jest, so that flags can be appended. */
const JEST_SCRIPT = /"test"\s*:\s*"[^"]*\bjest\b[^"&|;]*"/;

const mentions =
  (word: RegExp) =>
  ({ manifest }: ProjectFiles): boolean =>
    word.test(manifest);

function setup(project: ProjectFiles): string[] {
  const install = commandFor(INSTALLS, project);
  return [setupAction('actions/setup-node@v6', 'node-version: 24'), ...(install ? [`run: ${install}`] : [])];
}

export const runners: readonly Runner[] = [
  {
    name: 'Vitest',
    isUsed: mentions(/"vitest[" ]/),
    setup,
    command: () => 'npx vitest run --reporter=default --reporter=json --outputFile=test-results.json',
    results: 'test-results.json',
    framework: 'vitest',
  },
  {
    name: 'Jest',
    isUsed: mentions(/[" /]jest(?:\.js)?[" ]/),
    setup,
    command: ({ manifest }) =>
      `${JEST_SCRIPT.test(manifest) ? 'npm test --' : 'npx jest'} --json --outputFile=test-results.json`,
    results: 'test-results.json',
    framework: 'jest',
  },
  {
    name: 'Mocha',
    isUsed: mentions(/"mocha[" ]/),
    setup,
    command: () => 'npx mocha --reporter xunit --reporter-option output=junit.xml',
    results: 'junit.xml',
    framework: 'jest',
  },
  {
    name: 'node:test',
    isUsed: hasFile(/^package\.json$/),
    isFallback: true,
    setup,
    command: () => 'node --test --test-reporter=junit --test-reporter-destination=junit.xml',
    results: 'junit.xml',
    framework: 'node',
  },
];
