import { expect, it } from 'vitest';
import { applyReplacements } from '../../src/edits/apply.ts';
import { editListedFile, versionInListed } from '../../src/edits/markers.ts';
import { after, before } from '../harness/fixtures/samples.ts';
import { sourceOf, versionOf } from './fixtures.ts';

function listed(name: string, text: string, isOptional = false) {
  const [path = '', key] = name.split('#');
  return { source: sourceOf(path, text), key, isOptional };
}

function edited(
  name: string,
  text: string,
  { previous = ['1.0.0'], to = '2.3.4', isOptional = false, isManaged = false } = {},
) {
  const change = { version: versionOf(to), previous: previous.map(versionOf), date: '2024-05-06' };
  return (
    applyReplacements(editListedFile(listed(name, text, isOptional), change, isManaged))[0]?.text ?? text
  );
}

const V = '⟦1.0.0→2.3.4⟧';
const OTHER = '⟦10.20.30→2.3.4⟧';
const DAY = '⟦2020-01-01→2024-05-06⟧';
const RP = 'x-release-please';

it.each<[string, string, Parameters<typeof edited>[2]?]>([
  ['a', `v${V}.`],
  ['a', `${V} 11.0.0 2.1.0.0 1.0.01 1.0.0.1 1x0x0 1.0.0-rc.1 1.0.0b1 1.0.0.dev0 1.0.0-SNAPSHOT`],
  ['a', `${V}-bin 0.9.0`, { previous: ['1.0.1', '1.0.0', '0.9.0'] }],
  ['a', '2.3.4 0.1.0'],
  ['a', `is ${OTHER}`, { previous: [] }],
  ['a.py', '"⟦1.0.0b1→2.3.4rc0⟧"', { previous: ['1.0.0-beta.1'], to: '2.3.4-rc.0' }],
  ['a', '1.0.0 1.0.0', { isOptional: true }],
  ['a', '1.0.0', { isManaged: true }],
  ['a', `1.0.0\r\n0.1.0 ${V} ${V} 2020-01-01 # tagwright-version\r\n1.0.0`],
  ['a', `${OTHER} 0.1.0 # ${RP}-version`, { isManaged: true }],
  ['a', `⟦0.1.0-rc.10+build.15→2.3.4⟧. # ${RP}-released-version`],
  ['a', '⟦0.1.0rc10→2.3.4⟧ # tagwright-version\n⟦0.1.0.pre.beta.10→2.3.4⟧ # tagwright-version'],
  ['a', `1.0.0\n${V} <!-- {x-version-update:a:current} -->`],
  ['a', `⟦10→2⟧ 1 # ${RP}-major\n⟦0→3⟧ # ${RP}-minor\n⟦0→4⟧ # ${RP}-patch`],
  ['a', `1.0.0 ${DAY} # ${RP}-date\n${V} ${DAY} # ${RP}-version-date`],
  ['a', `1.0.0 ${RP}-start-version\n${V}\ntext\n${OTHER}\n${RP}-end\n1.0.0`],
  ['a', `${RP}-released-start-major\n⟦1→2⟧\n⟦0→3⟧ ${RP}-minor\n⟦1→2⟧\n${RP}-released-end\n1`],
  ['a', `{x-version-update-start:a:current}\n${V}\n{x-version-update-end}\n1.0.0`],
  ['a', `2020-01-x1 2020-x1-01 2020-01-1x 2020-1x-01 ⟦2020-11-12→2024-05-06⟧ # ${RP}-date`],
  [
    'a',
    '⟦0.1.0-a→2.3.4⟧. # tagwright-version\n⟦0.1.0+b→2.3.4⟧- # tagwright-version\n⟦0.1.0.pre.a→2.3.4⟧. # tagwright-version',
  ],
  ['a', '⟦0.1.0.dev10→2.3.4⟧ # tagwright-version\n⟦0.1.0a1→2.3.4⟧ # tagwright-version'],
  ['a.json#$.a.b', `{"a": {"b": "${OTHER}"}, "b": "1.0.0"}`],
  ['a.json#a', '{"a": "v⟦1.0→2.3.4⟧"}'],
  ['a.json#a', '{"a": "⟦1.0.0.Final→2.3.4⟧"}'],
  ['a.json#a', '{"a": "⟦dev1→2.3.4⟧"}'],
  ['a.json#a', `{"a": "^${OTHER}"}`],
  ['a.yaml#a', `a: 0.1.0/image:${V}-slim`],
  ['a.json#b', '{"a": "1.0.0"}', { isOptional: true }],
  ['a', `v${OTHER}/a-${OTHER}-linux.tar.gz 0.1.0 # tagwright-version`],
  ['a', `${V}-devel 1.0.0-next.1 1.0.0-canary 1.0.0-preview.2`],
  ['a.yaml#a', `a: v${V}-custom3.19`],
  ['a.yaml#a', `a: ${V}_1`],
  ['a.yaml#a', `a: ${OTHER}-alpine`],
  ['a.yaml#a', 'a: 2.3.4-custom'],
  ['a.yaml#a', 'a: ⟦1.0.0-next.1→2.3.4⟧'],
  ['a.yaml#a', 'a: ⟦1.0.0-rc.1→2.3.4⟧-custom', { previous: ['1.0.0-rc.1'] }],
  ['a.yaml#a', `a: files/${V}/a-${V}.zip`],
  ['a', `uses: a/s3-sync-1-x@v⟦1→2⟧ # ${RP}-major\nutf-8 h264 int32_t 3d ⟦7→2⟧u8 # ${RP}-major`],
  [
    'a',
    `#define V_2_MINOR ⟦0→3⟧UL // ${RP}-minor\nlib_v⟦9→2⟧ # ${RP}-major\nx1 libs3a⟦1→2⟧ b7 # ${RP}-major`,
  ],
  ['a', `node 18.2, a 1.⟦0→3⟧ # ${RP}-minor\n1.0.⟦0→4⟧ # ${RP}-patch\nint32_t # ${RP}-major`],
  ['a.properties#a.version', `# a.version=1.0.0\r\na.version : ${V}\r\nb.version=1.0.0\r\n`],
  ['.env#VERSION', `export VERSION="${V}" # 1.0.0\nMY_VERSION=1.0.0`],
  ['a.ini#b.version', `[a]\nversion = 1.0.0\n[b]\nversion = ${V}`],
  ['Makefile#VERSION', `VERSION ?= ${V}\nall:\n\techo 1.0.0`],
  ['project.pbxproj#MARKETING_VERSION', `// !\n\tMARKETING_VERSION = ${V};\n\tMARKETING_VERSION = ${V};`],
  ['a.conf#b.version', `b = { version = "${V}" }`],
  [
    'build.gradle.kts',
    `a {\n versionCode = ⟦1_099→1100⟧\n b { }\n versionName = "${V}"\n}\nuse("x:y:1.0.0")`,
  ],
  ['build.gradle', `a { versionCode 5 }\nb {\n versionName '${V}'\n // versionCode 6\n versionCode ⟦7→8⟧\n}`],
  ['build.gradle', `a { versionCode 5 }\nb { versionName '${V}' }`],
  ['build.gradle', `versionCode 100 + build\nversionName "${V}"`],
  ['build.gradle', 'versionCode 41\nversionName "2.3.4"'],
  ['build.gradle', `versionCode ⟦1→2⟧ // ${RP}-major\nversionName "${V}" // ${RP}-version`],
  ['gradle.properties#VERSION_NAME', `VERSION_NAME=${V}\nVERSION_CODE=⟦9→10⟧`],
  ['AndroidManifest.xml', `<manifest android:versionCode="⟦9→10⟧" android:versionName="${V}"/>`],
  ['a', `${V} 1.0.0alpha 1.0.0-beta 1.0.0.pre 1.0.0-nightly 1.0.0-wip 1.0.0a1 1.0.0-b2`],
  ['a', `${V}-b 1.0.0.10`],
  ['a', `${RP}-start-date\n1.0.0 ${DAY}\n${RP}-end\n2020-01-01`],
  ['a', `${RP}-start-version-date\n${V} ${DAY}\n${RP}-end`],
  ['a', `${RP}-start-minor\n⟦0→3⟧\n${RP}-start-patch\n⟦0→4⟧\n${RP}-end`],
  ['a', `${V} # tagwright-version ${RP}-start-version\n1.0.0`],
  ['a', `a-${OTHER}.tgz ${OTHER}-jre # tagwright-version`],
  ['a', '⟦0.1.0-jaro→2.3.4⟧ # tagwright-version'],
  ['a', `0.1.0 2.3.4 # tagwright-version`],
  ['a.json#a', '{"a": "v⟦1→2.3.4⟧"}'],
  ['a.json#a', '{"a": "⟦rev1→2.3.4⟧"}'],
  ['a.json#a', '{"a": "v⟦1.0.0.Final→2.3.4⟧"}'],
  ['a.json#a', `{"a": "${V} or later"}`],
  ['a.json#a', `{"a": "kit${V}"}`],
  ['a.json#a', `{"a": "${V}-with-${V}"}`],
  ['a.json#a', `{"a": "${V}-dist.v2"}`],
])('edits %s: %j', (name, text, options) => {
  expect(edited(name, before(text), options)).toBe(after(text));
});

const ONCE = 'and must hold it once. Mark the line with "tagwright-version", or name the key as FILE#KEY.';

it.each<[string, string, Parameters<typeof edited>[2], string]>([
  ['a', '0.1.0', {}, `a holds the previous version, 1.0.0, 0 times, ${ONCE}`],
  ['a', '0.1.0 0.2.0', { previous: [] }, `a holds a version 2 times, ${ONCE}`],
  ['a.json#a', '{"a": {}}', {}, 'a.json has no text at the key "a". Correct the key in version-files.'],
  [
    'a.py',
    '\n1.0.0',
    { to: '2.0.0-next.0' },
    'a.py:2 cannot hold 2.0.0-next.0: python has no such prerelease, or sorts it above the release. Use the prerelease stage alpha, beta or rc.',
  ],
])('refuses %s: %j', (name, text, options, message) => {
  expect(() => edited(name, text, options)).toThrow(message);
});

it.each([
  ['a', 'v1.2.3 and 1.2.3', '1.2.3'],
  ['a', '1.2.3 and 1.2.4', undefined],
  ['a', 'none', undefined],
  ['a', `0.1.0\n1.2.3 # tagwright-version\n0.2.0 # ${RP}-major`, '1.2.3'],
  ['a.json#b', '{"a": "0.1.0", "b": "1.2.3"}', '1.2.3'],
  ['a.json#b', '{"a": "0.1.0"}', undefined],
  ['a.py', '1.2.3b1', '1.2.3-beta.1'],
  ['a.rb', '1.2.3.pre.rc.1', '1.2.3-rc.1'],
  ['a', '10.20.30', '10.20.30'],
  ['a', '1.2.3-rc.10.', '1.2.3-rc.10'],
  ['a', '1.2.3.0', '1.2.3'],
  ['a', '1.2', undefined],
  ['a', `0.1.0\n1.2.3 # ${RP}-version-date\n0.2.0 # ${RP}-date`, '1.2.3'],
  ['a.py', '1.2.3rc10', '1.2.3-rc.10'],
  ['a.py', '1.2.3.dev10', '1.2.3-dev.10'],
])('the version in %s, %j, is %s', (name, text, version) => {
  expect(versionInListed(listed(name, text))?.version).toBe(version);
});
