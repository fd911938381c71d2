/** A table for each ecosystem. `⟦old→new⟧` marks what the release after 1.0.0 changes; all else must stay. */

import { describe, expect, it } from 'vitest';
import { ECOSYSTEMS, manifestsIn } from '../../src/project/ecosystems/index.ts';
import { packageOf } from '../../src/project/package.ts';
import { ProjectFiles } from '../../src/project/project-files.ts';
import {
  chart,
  crate,
  type FileTexts,
  json,
  pom,
  pyproject,
  releaseEdits,
} from '../harness/fixtures/projects.ts';
import { after, before, isEdited, mapFiles } from '../harness/fixtures/samples.ts';

type Case = [rule: string, files: FileTexts, inputs?: Record<string, string>];

const V = '⟦1.0.0→1.1.0⟧';
const RC = '⟦1.0.0→1.1.0-rc.0⟧';
const AS_RC = { branches: 'main = rc' };
const project = (properties: string) => `<Project><PropertyGroup>${properties}</PropertyGroup></Project>`;
const cargoWorkspace = (dependency: string) => ({
  'Cargo.toml': '[workspace]\nmembers = ["a", "b"]',
  'a/Cargo.toml': crate('a', `version = "${V}"`),
  'b/Cargo.toml': crate('b', `version = "${V}"\n${dependency}`),
});

const CASES: Record<string, Case[]> = {
  npm: [
    ['only the top key', { 'package.json': json({ config: { version: '1.0.0' }, version: V }) }],
    [
      'npm-shrinkwrap.json follows',
      {
        'package.json': json({ version: V }),
        'npm-shrinkwrap.json': json({ version: V, packages: { '': { version: V } } }),
      },
    ],
  ],
  cargo: [
    ['a range on a sibling rises', cargoWorkspace(`[dependencies]\na = { path = "../a", version = "${V}" }`)],
    [
      'a development range that fits stays',
      cargoWorkspace('[dev-dependencies]\na = { path = "../a", version = "1.0.0" }'),
    ],
    [
      "a registry's crate of the same name stays in the lock",
      {
        'Cargo.toml': crate('a', `version = "${V}"`),
        'Cargo.lock': `[[package]]\nname = "a"\nversion = "${V}"\n\n[[package]]\nname = "a"\nversion = "0.9.0"\nsource = "registry"\n\n[[package]]\nname = "b"\ndependencies = [\n "a ${V}",\n "a 0.9.0",\n]\n`,
      },
    ],
  ],
  python: [
    [
      'a prerelease is spelled as in PEP 440',
      { 'pyproject.toml': '[project]\nname = "a"\nversion = "⟦1.0.0→1.1.0rc0⟧"' },
      AS_RC,
    ],
    ['setup.cfg', { 'setup.cfg': `[metadata]\nname = a\nversion = ${V}\n` }],
    [
      'setup.py, where pyproject.toml only configures tools',
      { 'pyproject.toml': '[tool.ruff]', 'setup.py': `setup(name="a", version="${V}")` },
    ],
    [
      'a module that repeats the version',
      {
        'pyproject.toml': `[project]\nname = "A-b"\nversion = "${V}"`,
        'src/a_b/__init__.py': `__version__ = "${V}"`,
      },
    ],
    [
      "setuptools' attr",
      {
        'pyproject.toml':
          '[project]\nname = "a"\n[tool.setuptools.dynamic]\nversion = { attr = "b.VERSION" }',
        'b.py': `VERSION = "${V}"`,
      },
    ],
  ],
  go: [
    [
      'go.mod holds no version',
      {
        'go.mod': 'module example.test/a\nrequire example.test/b v1.0.0\n',
        'package.json': json({ version: V }),
      },
    ],
  ],
  maven: [
    [
      'a version in a property',
      {
        'pom.xml': pom(
          'a',
          `<version>\${revision}</version><properties><revision>${V}</revision></properties>`,
        ),
      },
    ],
    [
      "an outside parent's version stays",
      {
        'pom.xml': pom(
          'a',
          `<parent><artifactId>b</artifactId><version>1.0.0</version></parent><version>${V}</version>`,
        ),
      },
    ],
  ],
  helm: [['appVersion stays', { 'Chart.yaml': `name: a\nversion: ${V}\nappVersion: 1.0.0\n` }]],
  dart: [
    ['a plain version', { 'pubspec.yaml': `name: a\nversion: ${V}\n` }],
    ['a build number rises', { 'pubspec.yaml': `name: a\nversion: ${V}+⟦9→10⟧\n` }],
  ],
  lerna: [['lerna.json', { 'lerna.json': json({ version: V }) }]],
  deno: [
    [
      'deno.json, with jsr.json beside it',
      { 'deno.json': json({ version: V }), 'jsr.json': json({ version: V }) },
    ],
    ['deno.jsonc', { 'deno.jsonc': `// 1.0.0\n${json({ version: V })}` }],
  ],
  jsr: [['jsr.jsonc', { 'jsr.jsonc': `// 1.0.0\n${json({ version: V })}` }]],
  composer: [['a prerelease', { 'composer.json': json({ version: RC }) }, AS_RC]],
  gradle: [
    ['gradle.properties', { 'gradle.properties': `kotlinVersion=1.0.0\nversion=${V}\n` }],
    ['VERSION_NAME', { 'gradle.properties': `VERSION_NAME: ${V}\n` }],
    ['build.gradle', { 'build.gradle': `// version '1.0.0'\nversion '${V}'\n` }],
    ['build.gradle.kts', { 'build.gradle.kts': `version = "${V}"\n` }],
    [
      'a script, where the properties have no version',
      { 'gradle.properties': 'a=1.0.0\n', 'build.gradle': `version = '${V}'\n` },
    ],
  ],
  elixir: [
    ['an attribute', { 'mix.exs': `# version: "1.0.0"\n@version "${V}"\n` }],
    ['a keyword', { 'mix.exs': `[app: :a, version: "${V}"]\n` }],
  ],
  dotnet: [
    ['Directory.Build.props', { 'Directory.Build.props': project(`<Version>${V}</Version>`) }],
    ['an F# project', { 'a.fsproj': project(`<VersionPrefix>${V}</VersionPrefix>`) }],
    [
      'a prerelease goes into the suffix',
      {
        'a.csproj': project(`<VersionPrefix>${V}</VersionPrefix><VersionSuffix>⟦→rc.0⟧</VersionSuffix>`),
      },
      AS_RC,
    ],
  ],
  ruby: [
    ['a prerelease in the gemspec', { 'a.gemspec': 's.version = "⟦1.0.0→1.1.0.pre.rc.0⟧"' }, AS_RC],
    [
      'the outermost version.rb, and the lock',
      {
        'a.gemspec': 's.version = A::VERSION',
        'lib/a/version.rb': `VERSION = '${V}'`,
        'lib/a/b/version.rb': "VERSION = '1.0.0'",
        'Gemfile.lock': `PATH\n  specs:\n    a (${V})\n    b (1.0.0)\n`,
      },
    ],
  ],
};

describe.each(ECOSYSTEMS.map(({ name }) => name))('%s', (name) => {
  // An ecosystem without a table fails here.
  it.each(CASES[name] as Case[])('%s', async (...[, files, inputs]) => {
    const { texts, error } = await releaseEdits(mapFiles(files, before), inputs);
    const edited = Object.fromEntries(Object.entries(files).filter(([, text]) => isEdited(text)));
    expect({ error, texts }).toEqual({ error: undefined, texts: mapFiles(edited, after) });
  });
});

it.each<[string, FileTexts, string, string]>([
  [
    'npm before Cargo',
    { 'Cargo.toml': crate('b'), 'package.json': json({ name: 'a', version: '2.0.0' }) },
    'a',
    '2.0.0',
  ],
  ['Python before Helm', { 'Chart.yaml': chart('b'), 'pyproject.toml': pyproject('a') }, 'a', '1.0.0'],
  [
    'pyproject.toml before setup.py',
    { 'setup.py': 'setup(name="b", version="2.0.0")', 'pyproject.toml': pyproject('a') },
    'a',
    '1.0.0',
  ],
  [
    'a Gradle script before gradle.properties',
    { 'build.gradle': 'version "2.0.0"', 'gradle.properties': 'version=1.1-SNAPSHOT' },
    '',
    '2.0.0',
  ],
])('a folder takes its name and version from %s', async (_, texts, name, version) => {
  const files = new ProjectFiles({
    list: async () => Object.keys(texts),
    read: async (paths) => paths.map((path) => (texts[path] ? Buffer.from(texts[path]) : undefined)),
  });
  const found = packageOf('', await manifestsIn(files, ''));
  expect([found.name, String(found.version)]).toEqual([name, version]);
});
