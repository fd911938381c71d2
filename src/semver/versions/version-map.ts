import { byPrecedenceThenBuild } from './order.ts';
import { requireVersion, type Version, type VersionLike } from './version.ts';

type Entry<T> = [version: Version, value: T];

/**
 * Values by version. `get` answers with the latest release of the version's group: `X.*.*`, `0.Y.*`
 * or `0.0.Z`. A version with a prerelease or build metadata finds only itself.
 */
export class VersionMap<T> implements Iterable<Entry<T>> {
  readonly #entries = new Map<string, Entry<T>>();
  /** The versions of each group, lowest first. */
  readonly #groups = new Map<string, Version[]>();

  constructor(entries: Iterable<readonly [VersionLike, T]> = []) {
    for (const [version, value] of entries) this.insert(version, value);
  }

  get size(): number {
    return this.#entries.size;
  }

  /** Stores the value, and returns the one that it replaces. */
  insert(version: VersionLike, value: T): T | null {
    const key = requireVersion(version, 'npm');
    const previous = this.#entries.get(String(key));
    this.#entries.set(String(key), [key, value]);
    if (previous) return previous[1];
    const group = this.#groups.get(groupOf(key)) ?? [];
    group.splice(group.findLastIndex((other) => byPrecedenceThenBuild(other, key) < 0) + 1, 0, key);
    this.#groups.set(groupOf(key), group);
    return null;
  }

  /** Stores the value unless the version is taken, and tells whether it did. */
  tryInsert(version: VersionLike, value: T): boolean {
    if (this.#exact(version)) return false;
    this.insert(version, value);
    return true;
  }

  remove(version: VersionLike): T | null {
    const entry = this.#exact(version);
    if (!entry) return null;
    const [key, value] = entry;
    this.#entries.delete(String(key));
    const rest = (this.#groups.get(groupOf(key)) ?? []).filter((other) => String(other) !== String(key));
    if (rest.length > 0) this.#groups.set(groupOf(key), rest);
    else this.#groups.delete(groupOf(key));
    return value;
  }

  get(version: VersionLike): T | null {
    return this.getVersion(version)?.[1] ?? null;
  }

  getVersion(version: VersionLike): Entry<T> | null {
    const key = requireVersion(version, 'npm');
    const alternate = key.build.length === 0 ? this.#groups.get(groupOf(key))?.at(-1) : undefined;
    return this.#exact(key.isPrerelease ? key : (alternate ?? key));
  }

  getExact(version: VersionLike): T | null {
    return this.#exact(version)?.[1] ?? null;
  }

  getOrLatest(version?: VersionLike | null): T | null {
    return this.getOrLatestVersion(version)?.[1] ?? null;
  }

  getOrLatestVersion(version?: VersionLike | null): Entry<T> | null {
    return version === undefined || version === null ? this.getLatest() : this.getVersion(version);
  }

  /** The highest entry, prereleases included. */
  getLatest(): Entry<T> | null {
    const tops = [...this.#groups.values()].map((group) => group.at(-1) as Version);
    if (tops.length === 0) return null;
    return this.#exact(tops.reduce((top, other) => (byPrecedenceThenBuild(other, top) > 0 ? other : top)));
  }

  clone(): VersionMap<T> {
    return new VersionMap(this);
  }

  /** The entries, lowest version first. */
  [Symbol.iterator](): Iterator<Entry<T>> {
    const entries = [...this.#entries.values()].map((entry): Entry<T> => [...entry]);
    return entries.sort(([a], [b]) => byPrecedenceThenBuild(a, b)).values();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `Version${inspect(new Map([...this].map(([version, value]) => [String(version), value])), options)}`;
  }

  #exact(version: VersionLike): Entry<T> | null {
    const entry = this.#entries.get(String(requireVersion(version, 'npm')));
    return entry ? [...entry] : null;
  }
}

/** A prerelease is a group of its own. */
function groupOf(version: Version): string {
  if (version.isPrerelease || (version.major === 0 && version.minor === 0)) return version.version;
  return version.major > 0 ? `${version.major}` : `0.${version.minor}`;
}
