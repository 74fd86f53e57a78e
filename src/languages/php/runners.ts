import { hasFile, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: 'PHPUnit',
    isUsed: hasFile(/^phpunit\.xml/),
    setup: () => ['run: composer install'],
    command: () => 'vendor/bin/phpunit --log-junit junit.xml',
    results: 'junit.xml',
  },
];
