import { above, floorOf, LOWEST, successor } from '../semver/sets/edges.ts';
import { between, VersionSet } from '../semver/sets/version-set.ts';
import { readPythonVersion } from './python-versions.ts';

/** A PEP 440 specifier such as `>=3.9, !=3.10.*`, or undefined if it is none. */
export function readSpecifier(text: string): VersionSet | undefined {
  let set = VersionSet.ALL;
  for (const clause of text.split(',').filter((part) => part.trim() !== '')) {
    const admitted = readClause(clause.trim());
    if (!admitted) return undefined;
    set = set.intersection(admitted);
  }
  return set;
}

function readClause(clause: string): VersionSet | undefined {
  const [, operator, written = '', wildcard] = /^(===?|~=|!=|[<>]=?)\s*(\S+?)(\.\*)?$/.exec(clause) ?? [];
  const version = readPythonVersion(written);
  if (!operator || !version) return undefined;
  const { major, minor, patch } = version;
  const length = /^v?([\d.]*\d)/.exec(written)?.[1]?.split('.').length ?? 0;
  const abovePrefix = (parts: number) =>
    above(major, parts > 1 ? minor : undefined, parts > 2 ? patch : undefined);
  const floor = floorOf(major, minor, patch);
  const equal = wildcard ? between(floor, abovePrefix(length)) : between(version, successor(version));
  switch (operator) {
    case '~=':
      return length > 1 ? between(version, abovePrefix(length - 1)) : undefined;
    case '!=':
      return VersionSet.ALL.difference(equal);
    case '>=':
      return between(version, null);
    case '>':
      return VersionSet.ALL.difference(between(LOWEST, successor(version)));
    case '<=':
      return between(LOWEST, successor(version));
    case '<':
      return between(LOWEST, version.isPrerelease ? version : floor);
    default:
      return equal;
  }
}
