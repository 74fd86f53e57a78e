import { hasFile, setupAction, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: '.NET',
    isUsed: hasFile(/\.(?:slnx?|csproj)$/),
    setup: () => [setupAction('actions/setup-dotnet@v5', 'dotnet-version: 10.x')],
    command: () => 'dotnet test --logger trx',
    results: '**/TestResults/*.trx',
  },
];
