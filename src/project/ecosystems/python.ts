import { FileFault } from '../../support/refusal.ts';
import { type Document, type Keys, textAt } from '../formats/document.ts';

/** PEP 508: a name, extras in brackets, the specifier (perhaps in parentheses), and a marker after `;`. */
const DEPENDENCY = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?([^;]*)/;
const LISTS =
  /^(?:project\.dependencies|project\.optional-dependencies\..+|dependency-groups\..+|build-system\.requires)$/;

export const isPyproject = (path: string) => /(?:^|\/)pyproject\.toml$/.test(path);

/** The entry at these keys, if they lead into one of pyproject.toml's lists of dependencies. */
export function dependencyAt(
  manifest: Document,
  keys: Keys,
): { name: string; specifier: string } | undefined {
  if (!isPyproject(manifest.path) || !LISTS.test(keys.slice(0, -1).join('.'))) return undefined;
  const [, name, rest = ''] = DEPENDENCY.exec(textAt(manifest, keys) ?? '') ?? [];
  return name ? { name, specifier: rest.trim().replace(/^\((.*)\)$/, '$1') } : undefined;
}

/** The keys of the entry that names this package, in the list at `listKeys`. */
export function findDependency(manifest: Document, listKeys: Keys, name: string): Keys | undefined {
  const list = manifest.get(listKeys);
  const [first, second] = (Array.isArray(list) ? list : [])
    .map((_, at) => [...listKeys, String(at)])
    .filter((keys) => {
      const entry = dependencyAt(manifest, keys);
      return entry !== undefined && normalized(entry.name) === normalized(name);
    });
  if (!second) return first;
  throw new FileFault(
    manifest.placeOf(second),
    `lists ${name} more than once. Name each entry by its position, as in #${listKeys.join('.')}[${second.at(-1)}].`,
  );
}

/** Python takes `Foo_Bar` and `foo.bar` for one name. */
const normalized = (name: string) => name.toLowerCase().replaceAll(/[-_.]+/g, '-');
