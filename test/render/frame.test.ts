import { expect, it } from 'vitest';
import type { Plan } from '../../src/plan/plan.ts';
import { renderNotes } from '../../src/render/notes.ts';
import { runInMemory } from '../harness/memory.ts';
import { commit } from '../harness/repo.ts';

const commits = [commit('A (v1.0.0) chore: start', { 'CHANGELOG.md': '# Changelog\n' }), 'B feat: add it'];
const framed = { 'notes-header': '# {tag}\r\n\r\nAfter {previous-tag}', 'notes-footer': 'npm i a@{version}' };

it('puts the header and the footer around the notes', async () => {
  const [plain, { outputs }] = [
    await runInMemory({ commits }),
    await runInMemory({ commits, inputs: framed }),
  ];
  expect(outputs.notes).toBe(`# v1.1.0\n\nAfter v1.0.0\n\n${plain.outputs.notes}\n\nnpm i a@1.1.0`);
});

it('keeps both when the notes are cut', async () => {
  const many = Array.from({ length: 30 }, (_, index) => `C${index} fix: number ${index}`);
  const { outcome } = await runInMemory({ commits: [...commits, ...many], inputs: framed });
  const notes = renderNotes(outcome.releases[0] as Plan, undefined, 300);
  expect(notes).toMatch(/^# v1\.1\.0\n.*cut to fit.*\nnpm i a@1\.1\.0$/s);
  expect(Buffer.byteLength(notes)).toBeLessThanOrEqual(300);
});

it('leaves both out of the changelog', async () => {
  const { pushed } = await runInMemory({ commits, inputs: { ...framed, strategy: 'commit' } });
  const changelog = Buffer.from(pushed?.files[0]?.bytes ?? '').toString();
  expect(changelog).toContain('add it');
  expect(changelog).not.toMatch(/After|npm i/);
});

it.each([
  ['\\{word} \\{tag}', '{word} {tag}'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a shell's variable
  ['${HOME} {"a": 1} {}', '${HOME} {"a": 1} {}'],
])('writes %s as %s', async (text, written) => {
  const { outputs } = await runInMemory({ commits, inputs: { 'notes-footer': text } });
  expect(outputs.notes.split('\n').at(-1)).toBe(written);
});

it.each([
  ['{previous_tag}', 'in place of {previous_tag}. To keep it as text, write \\{previous_tag}.'],
  ['{Version}', 'in place of {Version}.'],
  ['{name}', 'notes-header: {name} needs the packages setting. Write the name itself.'],
])('refuses %s', async (text, words) => {
  const { outcome } = await runInMemory({ commits, inputs: { 'notes-header': text } });
  expect(outcome.refusal?.message).toContain(words);
});
