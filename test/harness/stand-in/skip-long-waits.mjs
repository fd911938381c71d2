/** Preloaded into a run. A long wait passes at once, and moves the clocks of the run and the stand-in on. */

const { appendFileSync, readFileSync } = process.getBuiltinModule('node:fs');
const timers = process.getBuiltinModule('node:timers/promises');

const LONG_MS = 10_000;
const file = process.env.STAND_IN_CLOCK;
const [now, sleep] = [Date.now, timers.setTimeout];
let skipped = readFileSync(file, 'utf8')
  .split('\n')
  .reduce((sum, ms) => sum + Number(ms), 0);

Date.now = () => now() + skipped;
timers.setTimeout = async (ms, ...rest) => {
  if (ms < LONG_MS) return sleep(ms, ...rest);
  skipped += ms;
  appendFileSync(file, `${ms}\n`);
};
