export default {
  testMatch: ['<rootDir>/*.test.js'],
  transform: {},
  testTimeout: 120_000,
  maxWorkers: '100%',
};
