import { asString, valueAt } from '../../model/collections.js';
import { parseJson } from '../../model/json.js';
import { hasFile, settingsText, type ProjectFiles, type Runner, type SetupStep } from '../runner.js';

const usesPest = (project: ProjectFiles): boolean => settingsText(project, /^composer/).includes('"pestphp/pest"');

/** Composer's `test` script, if it is one call of the runner, keeps the project's own flags. */
function commandOf(project: ProjectFiles, program: string, report: string): string {
  const script = asString(valueAt(parseJson(settingsText(project, /^composer/)), 'scripts', 'test')) ?? '';
  return `${script.includes(program) && !/[&|;]/.test(script) ? 'composer test --' : `vendor/bin/${program}`} --log-junit ${report}`;
}

const PHP = { setup: (): SetupStep[] => [{ run: 'composer install' }], results: 'junit.xml' };

export const runners: readonly Runner[] = [
  {
    ...PHP,
    name: 'Pest',
    isUsed: usesPest,
    command: (project, report) => commandOf(project, 'pest', report),
    framework: 'pest',
  },
  {
    ...PHP,
    name: 'PHPUnit',
    isUsed: (project) => !usesPest(project) && hasFile(/^phpunit(?:\.dist)?\.xml/)(project),
    command: (project, report) => commandOf(project, 'phpunit', report),
    framework: 'phpunit',
  },
];
