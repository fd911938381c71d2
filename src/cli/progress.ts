const CLEAR_LINE = '\r\u001b[K';
const UPDATE_MS = 100;

/** Shows one line on a terminal while `work` runs, and nothing anywhere else. */
export async function withProgress<T>(work: (show: (text: string) => void) => Promise<T>): Promise<T> {
  const write = (text: string) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
  let shownAt = 0;
  write('Reading history…');
  try {
    return await work((text) => {
      if (Date.now() - shownAt < UPDATE_MS) return;
      shownAt = Date.now();
      write(text);
    });
  } finally {
    write('');
  }
}
