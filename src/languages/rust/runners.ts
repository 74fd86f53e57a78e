import { hasFile, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: 'Cargo',
    isUsed: hasFile(/^Cargo\.toml$/),
    runsSubfolders: true,
    setup: () => [{ run: 'cargo install cargo-nextest --locked' }],
    command: () =>
      `mkdir -p target && echo 'profile.default.junit.path = "junit.xml"' > target/nextest.toml && cargo nextest run --no-fail-fast --config-file target/nextest.toml`,
    output: 'target/',
    framework: 'cargo',
    results: 'target/nextest/default/junit.xml',
  },
];
