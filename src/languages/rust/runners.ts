import { hasFile, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: 'Cargo',
    isUsed: hasFile(/^Cargo\.toml$/),
    setup: () => [
      'run: cargo install cargo-nextest --locked',
      `run: printf '[profile.default.junit]\\npath = "junit.xml"\\n' > nextest-ci.toml`,
    ],
    command: () => 'cargo nextest run --no-fail-fast --config-file nextest-ci.toml',
    results: 'target/nextest/default/junit.xml',
  },
];
