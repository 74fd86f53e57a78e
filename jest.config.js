export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  testTimeout: 120_000,
  globalSetup: '<rootDir>/test/support/before-all-files.js',
  setupFilesAfterEnv: ['<rootDir>/test/support/after-each-file.js'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
};
