import { matcherOf, scanGlob } from './globs.ts';
import { isWithin, lineage, normalizePath } from './paths.ts';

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

export function readPathPattern(text: string): PathPattern | undefined {
  const excludes = text.startsWith('!');
  const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, '');
  if (pattern === undefined) return undefined;
  const { base, isGlob } = scanGlob(pattern);
  const matches = isGlob ? matcherOf(pattern) : undefined;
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
