import { tryVersion, type Version } from '../semver/versions/version.ts';

const VERSION =
  /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.0)*(?:[-_.]?(alpha|beta|preview|pre|rc|dev|a|b|c)[-_.]?(\d*))?(?:\+[\w.-]+)?$/i;
const STAGE_BY_INITIAL: Record<string, string> = { a: 'alpha', b: 'beta', d: 'dev' };
const SPELLINGS = new Map(Object.entries({ alpha: 'a', a: 'a', beta: 'b', b: 'b', rc: 'rc', dev: '.dev' }));

/** A Python version such as `3.13.0rc1`, or null if it has no semantic counterpart (epochs, post releases). */
export function readPythonVersion(text: string): Version | null {
  const [, major, minor = '0', patch = '0', stage, counter] = VERSION.exec(text.trim()) ?? [];
  const prerelease = stage
    ? `-${STAGE_BY_INITIAL[stage.charAt(0).toLowerCase()] ?? 'rc'}.${counter || 0}`
    : '';
  return major ? tryVersion(`${major}.${minor}.${patch}${prerelease}`, 'loose') : null;
}

/** The version as PEP 440 writes it, or undefined if that has no such stage. */
export function pythonSpelling(version: Version): string | undefined {
  const local = version.build.length > 0 ? `+${version.build.join('.')}` : '';
  if (!version.isPrerelease) return version.version + local;
  const [, stage = '', counter] = /^([a-z]+)[.-]?(\d+)$/i.exec(version.prerelease.join('.')) ?? [];
  const mark = SPELLINGS.get(stage.toLowerCase());
  return mark && `${version.release}${mark}${Number(counter)}${local}`;
}
