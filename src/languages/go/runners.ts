import { joinPath } from '../../files/tree.js';
import { hasFile, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: 'Go',
    isUsed: hasFile(/^go\.mod$/),
    setup: ({ folder }) => [
      { uses: 'actions/setup-go@v6', with: `go-version-file: ${JSON.stringify(joinPath(folder, 'go.mod'))}` },
    ],
    command: () => 'go test -json ./... > go-test.json',
    results: 'go-test.json',
    framework: 'go',
  },
];
