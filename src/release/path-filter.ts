import picomatch from 'picomatch';

/** One line of `paths`: a file, a folder or a glob. */
export interface PathPattern {
  readonly text: string;
  readonly excludes: boolean;
  /** The part before any wildcard. */
  readonly base: string;
  readonly isGlob: boolean;
  /** Whether it matches the path, or a folder above it. */
  covers(path: string): boolean;
}

/** A relative path with `/` and no `.` or `..`, or undefined if it leaves the repository. */
export function normalizePath(path: string): string | undefined {
  if (/^(?:[/\\]|[a-z]:)|\p{Cc}/iu.test(path)) return undefined;
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '' && part !== '.' && part !== '..') parts.push(part);
  }
  return parts.join('/');
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function joinPath(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** The path, then each folder above it, up to the top one. */
export function lineage(path: string): string[] {
  return path === '' ? [''] : [path, ...lineage(parentOf(path))];
}

export function readPathPattern(text: string): PathPattern | undefined {
  const excludes = text.startsWith('!');
  const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, '');
  if (pattern === undefined) return undefined;
  const { base, isGlob } = picomatch.scan(pattern, { nonegate: true });
  const matches = isGlob ? picomatch(pattern, { dot: true, nonegate: true }) : undefined;
  return {
    text,
    excludes,
    base: isGlob ? base : pattern,
    isGlob,
    covers: (path) =>
      isWithin(path, pattern) || (matches !== undefined && lineage(path).some((part) => matches(part))),
  };
}

export function passes(path: string, patterns: readonly PathPattern[]): boolean {
  const includes = patterns.filter(({ excludes }) => !excludes);
  const included = includes.length === 0 || includes.some(({ covers }) => covers(path));
  return included && !patterns.some(({ excludes, covers }) => excludes && covers(path));
}

/** Whether the patterns could tell apart two files in this folder. */
export function divides(folder: string, patterns: readonly PathPattern[]): boolean {
  const covering = patterns.filter(({ covers }) => covers(folder));
  if (covering.some(({ excludes }) => excludes)) return false;
  const reaching = patterns.filter(
    ({ base, isGlob }) => isWithin(base, folder) || (isGlob && isWithin(folder, base)),
  );
  const isIncluded = covering.length > 0 || patterns.every(({ excludes }) => excludes);
  return reaching.some(({ excludes }) => excludes === isIncluded);
}
