import { chooseByFile, hasFile, settingsText, type ProjectFiles, type Runner, type SetupStep } from '../runner.js';

const PYTHON: SetupStep = { uses: 'actions/setup-python@v6', with: "python-version: '3.x'" };
const TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/;
/** pytest's exit code when it finds no test. */
const NO_TESTS = 5;

const TOOLS = [
  [/^uv\.lock$/, { steps: [{ uses: 'astral-sh/setup-uv@v7' }, { run: 'uv sync --all-extras' }], run: 'uv run' }],
  [/^poetry\.lock$/, { steps: [PYTHON, { run: 'pipx install poetry && poetry install' }], run: 'poetry run' }],
  [/^Pipfile$/, { steps: [PYTHON, { run: 'pipx install pipenv && pipenv install --dev' }], run: 'pipenv run' }],
] as const;

const toolOf = (project: ProjectFiles) =>
  chooseByFile<{ readonly steps: readonly SetupStep[]; readonly run: string }>(TOOLS, project);
const hasTests = ({ files }: ProjectFiles): boolean => files.some((file) => TEST_FILE.test(file));
const namesPytest = (project: ProjectFiles): boolean => settingsText(project, /^pyproject/).includes('pytest');

function pipInstall(project: ProjectFiles): string {
  const lists = project.files.filter((file) =>
    /^(?:(?:dev|test)[-_])?requirements(?:[-_](?:dev|tests?))?\.txt$/.test(file),
  );
  const pyproject = settingsText(project, /^pyproject/);
  const extra = /^\[project\.optional-dependencies\][^]*?^(dev|tests?) *=/m.exec(pyproject)?.[1];
  const isPackage = /^\[(?:project|build-system)\]/m.test(pyproject) || project.files.includes('setup.py');
  const own = isPackage ? [`-e ${extra ? `'.[${extra}]'` : '.'}`] : [];
  return ['pip install pytest', ...lists.map((file) => `-r ${file}`), ...own].join(' ');
}

export const runners: readonly Runner[] = [
  {
    name: 'pytest',
    isUsed: hasFile(
      /^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|Pipfile|requirements[\w-]*\.txt)$/,
    ),
    isGuess: (project) => !hasTests(project) && !namesPytest(project),
    runsSubfolders: true,
    setup: (project) => toolOf(project)?.steps ?? [PYTHON, { run: pipInstall(project) }],
    command(project, report) {
      const tool = toolOf(project)?.run;
      const prefix = tool === 'uv run' && !namesPytest(project) ? 'uv run --with pytest' : tool;
      return `${prefix ?? 'python -m'} pytest --junitxml=${report}${hasTests(project) ? '' : ` || test $? = ${NO_TESTS}`}`;
    },
    results: 'junit.xml',
    framework: 'pytest',
  },
];
