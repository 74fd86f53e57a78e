import type { Framework } from './stub-formats.js';

/** The names of the files at the top of a repository, and the text of its package.json. */
export interface Clues {
  readonly files: readonly string[];
  readonly manifest: string;
}

export interface Runner {
  readonly name: string;
  isUsed(clues: Clues): boolean;
  /** Workflow steps, each as its YAML lines. */
  setup(clues: Clues): readonly string[];
  readonly command: string;
  /** The flags that make it write the report, for when `npm test` runs it with options of the project's own. */
  readonly flags?: string;
  readonly results: string;
  readonly framework?: Framework;
}

const has =
  (name: RegExp) =>
  ({ files }: Clues): boolean =>
    files.some((file) => name.test(file));
const mentions =
  (word: RegExp) =>
  ({ manifest }: Clues): boolean =>
    word.test(manifest);
const action = (name: string, settings: string): string => `uses: ${name}\nwith: { ${settings} }`;

const INSTALLS = [
  [/^pnpm-lock\.yaml$/, 'npm install --global pnpm && pnpm install --frozen-lockfile'],
  [/^yarn\.lock$/, 'corepack enable && yarn install'],
  [/^package-lock\.json$/, 'npm ci'],
  [/^package\.json$/, 'npm install'],
] as const;
const PYTHON_INSTALLS = [
  [/^requirements\.txt$/, 'pip install pytest -r requirements.txt'],
  [/^(?:pyproject\.toml|setup\.py)$/, 'pip install pytest .'],
] as const;

const installFor = (table: readonly (readonly [RegExp, string])[], clues: Clues): string | undefined =>
  table.find(([file]) => has(file)(clues))?.[1];

function node(clues: Clues): string[] {
  const install = installFor(INSTALLS, clues);
  return [action('actions/setup-node@v6', 'node-version: 24'), ...(install ? [`run: ${install}`] : [])];
}
const java = (): string[] => [action('actions/setup-java@v5', 'distribution: temurin, java-version: 21')];

/** The first that is in use is taken. */
export const RUNNERS: readonly Runner[] = [
  {
    name: 'Vitest',
    isUsed: mentions(/"vitest[" ]/),
    setup: node,
    command: 'npx vitest run --reporter=default --reporter=json --outputFile=test-results.json',
    results: 'test-results.json',
    framework: 'vitest',
  },
  {
    name: 'Jest',
    isUsed: mentions(/[" /]jest(?:\.js)?[" ]/),
    setup: node,
    command: 'npx jest --json --outputFile=test-results.json',
    flags: '--json --outputFile=test-results.json',
    results: 'test-results.json',
    framework: 'jest',
  },
  {
    name: 'Mocha',
    isUsed: mentions(/"mocha[" ]/),
    setup: node,
    command: 'npx mocha --reporter xunit --reporter-option output=junit.xml',
    results: 'junit.xml',
    framework: 'jest',
  },
  {
    name: 'Go',
    isUsed: has(/^go\.mod$/),
    setup: () => [action('actions/setup-go@v6', 'go-version-file: go.mod')],
    command: 'go test -json ./... > go-test.json',
    results: 'go-test.json',
    framework: 'go',
  },
  {
    name: 'pytest',
    isUsed: has(/^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|requirements[\w-]*\.txt)$/),
    setup: (clues) => [
      action('actions/setup-python@v6', "python-version: '3.x'"),
      `run: ${installFor(PYTHON_INSTALLS, clues) ?? 'pip install pytest'}`,
    ],
    command: 'python -m pytest --junitxml=junit.xml',
    results: 'junit.xml',
    framework: 'pytest',
  },
  {
    name: '.NET',
    isUsed: has(/\.(?:slnx?|csproj)$/),
    setup: () => [action('actions/setup-dotnet@v5', 'dotnet-version: 10.x')],
    command: 'dotnet test --logger trx',
    results: '**/TestResults/*.trx',
  },
  {
    name: 'Maven',
    isUsed: has(/^pom\.xml$/),
    setup: java,
    command: 'mvn --batch-mode test',
    results: '**/surefire-reports/TEST-*.xml',
  },
  {
    name: 'Gradle',
    isUsed: has(/^gradlew$/),
    setup: java,
    command: './gradlew test',
    results: '**/build/test-results/**/*.xml',
  },
  {
    name: 'Cargo',
    isUsed: has(/^Cargo\.toml$/),
    setup: () => [
      'run: cargo install cargo-nextest --locked',
      `run: printf '[profile.default.junit]\\npath = "junit.xml"\\n' > nextest-ci.toml`,
    ],
    command: 'cargo nextest run --no-fail-fast --config-file nextest-ci.toml',
    results: 'target/nextest/default/junit.xml',
  },
  {
    name: 'PHPUnit',
    isUsed: has(/^phpunit\.xml/),
    setup: () => ['run: composer install'],
    command: 'vendor/bin/phpunit --log-junit junit.xml',
    results: 'junit.xml',
  },
  {
    name: 'node:test',
    isUsed: has(/^package\.json$/),
    setup: node,
    command: 'node --test --test-reporter=junit --test-reporter-destination=junit.xml',
    results: 'junit.xml',
    framework: 'node',
  },
];
