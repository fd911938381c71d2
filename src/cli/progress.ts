const CLEAR_LINE = '\r\u001b[K';
const UPDATE_MS = 100;
/** Work that is done sooner shows nothing. */
const QUIET_MS = 2000;

/**
 * Says on standard error what `work` is doing, once it has taken two seconds. A terminal gets one line
 * that changes. With `alsoInLogs`, any other reader gets a line for each step.
 */
export async function withProgress<T>(
  work: (show: (text: string) => void) => Promise<T>,
  { alsoInLogs = false } = {},
): Promise<T> {
  const { stderr } = process;
  const startedAt = Date.now();
  let step = 'Reading history…';
  let shown = { text: '', time: 0 };
  const update = () => {
    const now = Date.now();
    if (now - startedAt < QUIET_MS || now - shown.time < UPDATE_MS || step === shown.text) return;
    shown = { text: step, time: now };
    if (stderr.isTTY) stderr.write(CLEAR_LINE + step);
    else if (alsoInLogs) stderr.write(`${step}\n`);
  };
  const timer = setInterval(update, UPDATE_MS);
  try {
    return await work((text) => {
      step = text;
      update();
    });
  } finally {
    clearInterval(timer);
    if (stderr.isTTY && shown.text) stderr.write(CLEAR_LINE);
  }
}
