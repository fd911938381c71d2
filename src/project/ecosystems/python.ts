import { FileFault } from '../../support/refusal.ts';
import type { Ecosystem } from '../ecosystem.ts';
import { keysAt, type Located } from '../formats/document.ts';
import { type Field, fieldAt, partOf } from '../formats/field.ts';
import { firstField } from '../manifest-keys.ts';
import { readSpecifier } from '../pep440.ts';
import { readPythonVersion } from '../python-versions.ts';
import { rangeReader } from '../written-versions.ts';

/** PEP 508: a name, extras in brackets, the specifier (perhaps in parentheses), and a marker after `;`. */
const REQUIREMENT = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?[\s(]*((?:[^;)]*[^\s;)])?)/d;
const LISTS =
  /^(?:project\.dependencies|project\.optional-dependencies\..+|dependency-groups\..+|build-system\.requires)$/;

export const python: Ecosystem = {
  name: 'python',
  manifests: ['pyproject.toml'],

  async readManifest(files, path) {
    const manifest = await files.parsed(path);
    if (!manifest) return undefined;
    const version = firstField(manifest, [
      ['project', 'version'],
      ['tool', 'poetry', 'version'],
    ]);
    return {
      name: '',
      // Python has versions, such as 1.0.dev0, that are valid but have no semantic counterpart.
      version: (version && readPythonVersion(version.text)) ?? undefined,
      versionFields: version ? [version] : [],
      isPrivate: false,
      dependencies: [],
    };
  },

  readRange: (text) => readSpecifier(text) ?? rangeReader('auto')(text),
  readVersion: readPythonVersion,

  async readKey(_, located) {
    const requirement = requirementAt(located);
    return { ...located, range: requirement && { name: requirement.name, text: requirement.specifier.text } };
  },

  findItem({ manifest, keys: list }, name) {
    const [first, second] = keysAt(manifest, list)
      .map((at) => [...list, at])
      .filter((keys) => normalized(requirementAt({ manifest, keys })?.name ?? '') === normalized(name));
    if (!second) return first;
    throw new FileFault(
      manifest.placeOf(second),
      `lists ${name} more than once. Name each entry by its position, as in #${list.join('.')}[${second.at(-1)}].`,
    );
  },
};

/** The entry at these keys, if they lead into one of the lists of dependencies. */
function requirementAt({ manifest, keys }: Located): { name: string; specifier: Field } | undefined {
  const field = LISTS.test(keys.slice(0, -1).join('.')) ? fieldAt(manifest, keys) : undefined;
  const match = field && REQUIREMENT.exec(field.text);
  const [name, specifier] = [match?.[1], match?.indices?.[2]];
  return field && name && specifier ? { name, specifier: partOf(field, ...specifier) } : undefined;
}

/** Python takes `Foo_Bar` and `foo.bar` for one name. */
const normalized = (name: string) => name.toLowerCase().replaceAll(/[-_.]+/g, '-');
