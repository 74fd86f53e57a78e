import { commandFor, hasFile, setupAction, type Runner } from '../runner.js';

const INSTALLS = [
  [/^requirements\.txt$/, 'pip install pytest -r requirements.txt'],
  [/^(?:pyproject\.toml|setup\.py)$/, 'pip install pytest .'],
] as const;

export const runners: readonly Runner[] = [
  {
    name: 'pytest',
    isUsed: hasFile(
      /^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|requirements[\w-]*\.txt)$/,
    ),
    setup: (project) => [
      setupAction('actions/setup-python@v6', "python-version: '3.x'"),
      `run: ${commandFor(INSTALLS, project) ?? 'pip install pytest'}`,
    ],
    command: () => 'python -m pytest --junitxml=junit.xml',
    results: 'junit.xml',
    framework: 'pytest',
  },
];
