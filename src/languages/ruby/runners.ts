import { hasFile, setupAction, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: 'RSpec',
    isUsed: hasFile(/^\.rspec$/),
    setup: () => [setupAction('ruby/setup-ruby@v1', "ruby-version: '3', bundler-cache: true")],
    command: () => 'bundle exec rspec --format progress --format json --out test-results.json',
    results: 'test-results.json',
  },
];
