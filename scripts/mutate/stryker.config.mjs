const { MUTATE_PACKAGES, MUTATE_REPORT, MUTATE_SAMPLE } = process.env;

export default {
  plugins: [`${MUTATE_PACKAGES}/vitest-runner/dist/src/index.js`, `${import.meta.dirname}/sample.ts`],
  mutate: ['src/plan/**', 'src/edits/**'],
  ignorePatterns: ['/dist', '/build', '/biome.json', '/node_modules'],
  testRunner: 'vitest',
  // Per-test coverage already picks the tests. `related` would walk the imports again for every mutant.
  vitest: { configFile: 'scripts/mutate/vitest.config.ts', related: false },
  coverageAnalysis: 'perTest',
  checkers: MUTATE_SAMPLE ? ['sample'] : [],
  concurrency: 1,
  disableTypeChecks: false,
  // A timeout counts as caught, so a busy machine must not cause one.
  timeoutMS: 20_000,
  dryRunTimeoutMinutes: 15,
  reporters: ['json'],
  jsonReporter: { fileName: MUTATE_REPORT },
  cleanTempDir: 'always',
  logLevel: 'warn',
};
