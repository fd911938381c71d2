/** Readers of single settings. Each throws a Refusal that says what form it expected. */

import { LEVELS, type Level } from '../../commits/levels.ts';
import type { BranchRule } from '../../plan/channel.ts';
import type { FloatingKind } from '../../plan/publication.ts';
import type { ListedPackage } from '../../project/discover.ts';
import { tryVersion, type Version } from '../../semver/versions/version.ts';
import { type PathPattern, readPathPattern } from '../../support/path-patterns.ts';
import { normalizePath } from '../../support/paths.ts';
import { isRefName } from '../../support/ref-names.ts';
import { expected } from '../../support/refusal.ts';

export function oneOf<const Choice extends string>(...choices: Choice[]): (text: string) => Choice {
  const listed = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  return (text) => choices.find((choice) => choice === text.toLowerCase()) ?? expected(listed);
}

export const readBoolean = (text: string) => oneOf('true', 'false')(text) === 'true';

export function readCounter(text: string): number {
  return /^\d{1,15}$/.test(text) ? Number(text) : expected('a whole number, such as 0 or 1');
}

export function readVersion(text: string): Version {
  return tryVersion(text, 'npm') ?? expected('a full semantic version, such as 1.2.3 or 2.0.0-rc.1');
}

export function readStableVersion(text: string): Version {
  const version = tryVersion(text, 'npm');
  return version && String(version) === version.release.version
    ? version
    : expected('a stable version, such as 1.0.0');
}

export function readStage(text: string): string {
  // Other actions take a boolean here, which would end up in a permanent tag such as 1.0.0-true.0.
  const isStage = /^[\da-z-]{1,100}$/i.test(text) && !/^(?:\d+|true|false)$/i.test(text);
  return isStage ? text : expected('a stage name of letters, digits and hyphens, such as beta');
}

export function readBuildMetadata(text: string): readonly string[] {
  const version = text.endsWith('.lock') ? null : tryVersion(`0.0.0+${text}`, 'strict');
  return version?.build ?? expected('letters, digits and hyphens, with dots between, such as build.42');
}

export function readRef(text: string): string {
  // Steps back, as in HEAD~2, are no part of a name but are fine here.
  return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, ''))
    ? text
    : expected('a branch, a tag or a commit SHA');
}

/** Undefined stands for `auto`. */
export function readTagPrefix(text: string): string | undefined {
  if (text === 'auto') return undefined;
  if (text === 'none') return '';
  const sample = `${text.replaceAll('{name}', 'name')}1.0.0`;
  const isUsable = isRefName(sample) && !/[{}]|^refs\//.test(sample);
  return isUsable
    ? text
    : expected('auto, none, or text that can begin a git tag, such as v, app/v or {name}@');
}

function splitAssignment(line: string): [key: string, value: string | undefined] {
  const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
  return [key.trim(), value?.trim()];
}

export function readBranchRule(line: string): BranchRule {
  const [glob, stage] = splitAssignment(line);
  if (!/^[^\s!]\S*$/.test(glob) || /^[^{]*,/.test(glob)) expected('GLOB or GLOB = STAGE, one a line');
  return {
    glob: glob.replace(/^refs\/heads\//, ''),
    stage: stage === undefined ? undefined : readStage(stage),
  };
}

export function readRule(line: string): [key: string, level: Level] {
  const [key, text] = splitAssignment(line.toLowerCase());
  const level = LEVELS.find((name) => name === text);
  if (level && /^(?:\*|[a-z][\w-]*(?:\([^()]+\))?)$/.test(key)) return [key, level];
  return expected(
    'TYPE = LEVEL, TYPE(SCOPE) = LEVEL or * = LEVEL, where LEVEL is none, patch, minor or major',
  );
}

export function readPath(line: string): PathPattern {
  return (
    (line === '!' ? undefined : readPathPattern(line)) ?? expected('a folder or glob inside the repository')
  );
}

export function readPackage(line: string): ListedPackage {
  const [name, written] = splitAssignment(line);
  const path = written ? normalizePath(written) : undefined;
  const isUsable = path !== undefined && isRefName(name);
  return isUsable
    ? { name, path }
    : expected('"auto" alone, or NAME = PATH with a folder inside the repository');
}

export function readFloatingKinds(line: string): FloatingKind[] {
  return line
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((word) => {
      const kind = oneOf('major', 'minor', 'both')(word);
      return kind === 'both' ? ['major', 'minor'] : [kind];
    });
}
