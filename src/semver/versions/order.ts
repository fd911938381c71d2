import { isDigit } from './scanner.ts';

export type Order = -1 | 0 | 1;

interface Ordered {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
  readonly prerelease: readonly string[];
  readonly build: readonly string[];
}

export function isNumeric(identifier: string): boolean {
  for (let at = 0; at < identifier.length; at++) if (!isDigit(identifier.charCodeAt(at))) return false;
  return identifier !== '';
}

export function byNumbers(a: Ordered, b: Ordered): Order {
  if (a.major !== b.major) return a.major < b.major ? -1 : 1;
  if (a.minor !== b.minor) return a.minor < b.minor ? -1 : 1;
  if (a.patch !== b.patch) return a.patch < b.patch ? -1 : 1;
  return 0;
}

/** SemVer 2.0.0 precedence. */
export function byPrecedence(a: Ordered, b: Ordered): Order {
  const order = byNumbers(a, b);
  if (order !== 0) return order;
  if (a.prerelease.length === 0) return b.prerelease.length === 0 ? 0 : 1;
  return b.prerelease.length === 0 ? -1 : byIdentifiers(a.prerelease, b.prerelease);
}

export function byPrecedenceThenBuild(a: Ordered, b: Ordered): Order {
  return byPrecedence(a, b) || byIdentifiers(a.build, b.build);
}

function byIdentifiers(a: readonly string[], b: readonly string[]): Order {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const order = byIdentifier(a[at] as string, b[at] as string);
    if (order !== 0) return order;
  }
  return a.length === b.length ? 0 : a.length < b.length ? -1 : 1;
}

export function byIdentifier(a: string, b: string): Order {
  if (a === b) return 0;
  const numeric = isNumeric(a);
  if (numeric !== isNumeric(b)) return numeric ? -1 : 1;
  if (!numeric || a.length === b.length) return a < b ? -1 : 1;
  if (a[0] !== '0' && b[0] !== '0') return a.length < b.length ? -1 : 1;
  // Build numbers may have leading zeros and any size, so they are compared as padded text.
  return byIdentifier(a.padStart(b.length, '0'), b.padStart(a.length, '0'));
}
