import { hasFile, type Runner } from '../runner.js';

export const runners: readonly Runner[] = [
  {
    name: '.NET',
    isUsed: hasFile(/\.(?:slnx?|csproj)$/),
    isGuess: ({ folder, files }) => !/test/i.test(folder + files.filter((file) => file.endsWith('.csproj')).join()),
    runsSubfolders: true,
    setup: () => [{ uses: 'actions/setup-dotnet@v5', with: 'dotnet-version: 10.x' }],
    command: () => 'dotnet test --logger trx',
    results: '**/TestResults/*.trx',
    output: 'TestResults/',
    framework: 'xunit',
  },
];
