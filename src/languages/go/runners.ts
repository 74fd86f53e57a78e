import { hasFile, setupAction, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: 'Go',
    isUsed: hasFile(/^go\.mod$/),
    setup: () => [setupAction('actions/setup-go@v6', 'go-version-file: go.mod')],
    command: () => 'go test -json ./... > go-test.json',
    results: 'go-test.json',
    framework: 'go',
  },
];
