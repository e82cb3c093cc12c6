export default {
  testMatch: ['<rootDir>/test/**/*.test.js'],
  // These need Chromium, and have a config of their own.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/browser/'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': '<rootDir>/test/support/transform.cjs' },
  testTimeout: 120_000,
  // By default jest leaves a core free, which on two cores means no parallel work at all.
  // The test script passes --no-opt, or the optimising compiler's threads would compete with the workers.
  maxWorkers: '100%',
};
