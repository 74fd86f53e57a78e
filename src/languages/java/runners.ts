import { hasFile, type Runner, type SetupStep } from '../runner.js';

const JAVA = {
  runsSubfolders: true,
  setup: (): SetupStep[] => [{ uses: 'actions/setup-java@v5', with: 'distribution: temurin, java-version: 21' }],
  framework: 'junit',
};

export const runners: readonly Runner[] = [
  {
    ...JAVA,
    name: 'Maven',
    isUsed: hasFile(/^pom\.xml$/),
    command: (project) => `${hasFile(/^mvnw$/)(project) ? './mvnw' : 'mvn'} --batch-mode test`,
    results: '**/surefire-reports/TEST-*.xml',
    output: 'target/',
  },
  {
    ...JAVA,
    name: 'Gradle',
    isUsed: hasFile(/^(?:gradlew|(?:build|settings)\.gradle(?:\.kts)?)$/),
    command: (project) => `${hasFile(/^gradlew$/)(project) ? './gradlew' : 'gradle'} test`,
    results: '**/build/test-results/**/*.xml',
    output: '**/build/test-results/',
  },
];
