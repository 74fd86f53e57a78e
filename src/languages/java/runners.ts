import { hasFile, setupAction, type Runner } from '../runner.js';

const setup = (): string[] => [setupAction('actions/setup-java@v5', 'distribution: temurin, java-version: 21')];

export const runners: readonly Runner[] = [
  {
    name: 'Maven',
    isUsed: hasFile(/^pom\.xml$/),
    setup,
    command: () => 'mvn --batch-mode test',
    results: '**/surefire-reports/TEST-*.xml',
  },
  {
    name: 'Gradle',
    isUsed: hasFile(/^gradlew$/),
    setup,
    command: () => './gradlew test',
    results: '**/build/test-results/**/*.xml',
  },
];
