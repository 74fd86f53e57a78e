import { hasFile, settingsText, type ProjectFiles, type Runner, type SetupStep } from '../runner.js';

const setup = ({ folder }: ProjectFiles): SetupStep[] => [
  {
    uses: 'ruby/setup-ruby@v1',
    with: `ruby-version: '3', bundler-cache: true, working-directory: ${JSON.stringify(folder || '.')}`,
  },
];
const gems = (project: ProjectFiles): string => settingsText(project, /^Gemfile$/);

export const runners: readonly Runner[] = [
  {
    name: 'RSpec',
    isUsed: (project) => hasFile(/^\.rspec$/)(project) || /['"]rspec/.test(gems(project)),
    setup,
    command: (project, report) =>
      `${gems(project) ? 'bundle exec ' : ''}rspec --format progress --format json --out ${report}`,
    results: 'test-results.json',
    framework: 'rspec',
  },
  {
    name: 'minitest',
    isUsed: (project) => gems(project) !== '' && project.files.some((file) => /^test\/.*\.rb$/.test(file)),
    // It writes a report only through that gem.
    isGuess: (project) => !gems(project).includes('minitest-reporters'),
    setup,
    command: () => 'MINITEST_REPORTER=JUnitReporter bundle exec rake test',
    results: 'test/reports/TEST-*.xml',
    framework: 'minitest',
  },
];
