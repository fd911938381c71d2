import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import type { FileEdit } from '../../src/edits/versioned-files.ts';
import { decodeFile } from '../../src/project/formats/encoding.ts';
import { renderDiff } from '../../src/render/diff.ts';

function editOf(path: string, stored: Buffer | undefined, text: string): FileEdit {
  const before = stored && decodeFile(path, stored);
  return { path, before, text, bytes: before?.encode(text) ?? Buffer.from(text) };
}

const NAMES = ['a.md', 'a b.md', 'é☃.md', 'a"b', 'a\\b', 'a\tb', 'a ', '-a', 'a 2020-01-01'];
const texts = fc
  .array(fc.constantFrom('a', 'b', 'é', ' ', '-- a', '\\', '\n', '\n', '\n\n', '\r\n'), { maxLength: 12 })
  .map((pieces) => pieces.join(''));

it('prints what git applies to give the same bytes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'diff-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom('', '\ufeff', undefined), texts, texts);
  const edits = fc.sample(files, { seed: 20, numRuns: 150 }).map(([name, mark, head, tail], index) => {
    const stored = mark === undefined ? undefined : Buffer.from(`${mark}${head}1.0.0${tail}`);
    if (stored) writeFileSync(join(folder, index + name), stored);
    return editOf(index + name, stored, `${head}1.1.0${tail}`);
  });
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], {
    cwd: folder,
    input: `${renderDiff(edits)}\n`,
  });
  for (const { path, bytes } of edits)
    expect(readFileSync(join(folder, path)), path).toEqual(Buffer.from(bytes ?? []));
});

it('keeps a last line of context that is blank', () => {
  expect(renderDiff([editOf('a', Buffer.from('1\n\n'), '2\n\n')])).toMatch(/\n-1\n\+2\n $/);
});

it('shows a file in UTF-16 decoded', () => {
  expect(renderDiff([editOf('a', Buffer.from('\ufeff1\n', 'utf16le'), '2\n')])).toBe(
    '--- a/a\n+++ b/a\n@@ -1,1 +1,1 @@\n-1\n+2',
  );
});
