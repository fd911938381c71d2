import fc from 'fast-check';
import { expect, it } from 'vitest';
import { crate, mavenProject, pyproject, releaseEdits } from '../harness/fixtures/projects.ts';
import { after, before, isEdited, mapFiles, SAMPLES, type Sample } from '../harness/fixtures/samples.ts';
import { FULL } from '../harness/shared.ts';

const samples = Object.entries(SAMPLES);
const editedOf = ({ files }: Sample) =>
  Object.fromEntries(Object.entries(files).filter(([, text]) => isEdited(text)));

it.each(samples)('%s', async (_, sample) => {
  const { texts, error } = await releaseEdits(mapFiles(sample.files, before), sample.inputs);
  expect(error).toBeUndefined();
  expect(texts).toEqual(mapFiles(editedOf(sample), after));
});

const COMMENTS: [RegExp, string][] = [
  [/\.(?:toml|yaml|properties|exs|rb)$|(?:Cargo|uv)\.lock$/, '# 1.0.0 é 😀\n'],
  [/\.(?:xml|props)$/, '<!-- <version>1.0.0</version> é 😀 -->\n'],
];
const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  BOM: (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};
const looks = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  isCrlf: fc.boolean(),
  hasTabs: fc.boolean(),
  comments: fc.nat(3),
  hasLastNewline: fc.boolean(),
});

it.each(samples)('%s: only the intended bytes change, however the files look', async (_, sample) => {
  const property = fc.asyncProperty(
    looks,
    async ({ encoding, isCrlf, hasTabs, comments, hasLastNewline }) => {
      const dress = (side: typeof before) => (text: string, path: string) => {
        const lead = COMMENTS.find(([names]) => names.test(path))?.[1].repeat(comments) ?? '';
        const indented = hasTabs && path.endsWith('.json') ? side(text).replaceAll('  ', '\t') : side(text);
        const whole = lead + (hasLastNewline ? indented : indented.trimEnd());
        return ENCODINGS[encoding]?.(isCrlf ? whole.replaceAll('\n', '\r\n') : whole) as Buffer;
      };
      const { bytes, error } = await releaseEdits(mapFiles(sample.files, dress(before)), sample.inputs);
      expect(error).toBeUndefined();
      expect(bytes).toEqual(mapFiles(editedOf(sample), dress(after)));
    },
  );
  await fc.assert(property, { seed: 13, numRuns: 12 });
});

it.each(samples)(
  '%s: a damaged file is refused, or changes only on its lines with a version',
  async (_, sample) => {
    const damage = fc.record({
      path: fc.constantFrom(...Object.keys(editedOf(sample))),
      at: fc.nat(600),
      length: fc.nat(6),
      junk: fc.constantFrom('', '"', "'", '\n', '#', '[', '}', '<', '&a ', '\\', ': ', '\0', ','),
    });
    const property = fc.asyncProperty(damage, async ({ path, at, length, junk }) => {
      const files = mapFiles(sample.files, before);
      const text = files[path] as string;
      files[path] = text.slice(0, at % text.length) + junk + text.slice((at % text.length) + length);
      const { texts, error } = await releaseEdits(files, sample.inputs);
      if (error) expect(texts).toEqual({});
      for (const [name, edited] of Object.entries(texts)) {
        const [marked = [], damaged = []] = [sample.files[name], files[name]].map((one) => one?.split('\n'));
        const lines = edited.split('\n');
        expect(lines).toHaveLength(damaged.length);
        const mayChange = marked.filter(isEdited).map(before);
        expect(
          damaged.filter(
            (line, at) => line !== lines[at] && marked.includes(line) && !mayChange.includes(line),
          ),
        ).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 13, numRuns: FULL ? 1000 : 25 });
  },
);

it.each([
  ['package.json', '{"name": "a", "version": "⟦1.0.0→1.1.0-beta.0⟧"}'],
  ['pyproject.toml', '[project]\nname = "a"\nversion = "⟦1.0.0→1.1.0b0⟧"\n'],
  ['Cargo.toml', crate('a', 'version = "⟦1.0.0→1.1.0-beta.0⟧"')],
  ['pubspec.yaml', 'name: a\nversion: ⟦1.0.0+7→1.1.0-beta.0+8⟧\n'],
])('%s spells a prerelease its own way', async (path, text) => {
  expect((await releaseEdits({ [path]: before(text) }, { branch: 'beta' })).texts).toEqual({
    [path]: after(text),
  });
});

it.each<[string, Record<string, string>, Record<string, string>, string]>([
  [
    'a stage that Python lacks',
    { 'pyproject.toml': pyproject('a') },
    { prerelease: 'canary' },
    'pyproject.toml:3 cannot hold 1.1.0-canary.0',
  ],
  [
    'a stage that Maven sorts above',
    mavenProject('1.0.0'),
    { prerelease: 'next' },
    'cannot hold 1.1.0-next.0',
  ],
  ['a path outside', {}, { 'version-files': '../VERSION' }, '../VERSION'],
  ['a missing file', {}, { 'version-files': 'VERSION' }, '"VERSION" does not exist'],
  [
    'a version that stands twice',
    { a: '1.0.0 1.0.0' },
    { 'version-files': 'a' },
    'holds the previous version, 1.0.0, 2 times',
  ],
  ['a missing key', { 'a.json': '{}' }, { 'version-files': 'a.json#v' }, 'has no text at the key "v"'],
  [
    'a lock that does not parse',
    { 'package.json': '{"name":"a","version":"1.0.0"}', 'package-lock.json': '{"packages": <' },
    {},
    'package-lock.json',
  ],
  [
    'an anchor that others share',
    { 'Chart.yaml': 'name: a\nversion: &v 1.0.0\nother: *v\n' },
    {},
    'Chart.yaml',
  ],
])('refuses %s, and edits nothing', async (_, files, inputs, words) => {
  const { texts, error } = await releaseEdits(files, inputs);
  expect(error).toContain(words);
  expect(texts).toEqual({});
});

it('names a lock file that holds a hash, and the command that mends it', async () => {
  const { texts, warnings } = await releaseEdits({
    'composer.json': '{"name":"a/b","version":"1.0.0"}',
    'composer.lock': '{}',
  });
  expect(Object.keys(texts)).toEqual(['composer.json']);
  expect(warnings).toEqual([expect.stringMatching(/composer\.lock.*composer update/)]);
});
