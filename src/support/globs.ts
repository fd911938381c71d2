import picomatch from 'picomatch';

/** Whether a name or path matches the glob, as a whole. */
export function matcherOf(glob: string, { dot = true } = {}): (text: string) => boolean {
  const matches = picomatch(glob || '.', { dot, nonegate: true });
  return (text) => matches(text);
}

/** The part before any wildcard, and whether there is one. */
export function scanGlob(text: string): { base: string; isGlob: boolean } {
  return picomatch.scan(text, { nonegate: true });
}
