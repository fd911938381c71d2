import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

let root: string | undefined;

export function tempFolder(files: Record<string, string | Buffer> = {}): string {
  root ??= realpathSync(mkdtempSync(join(tmpdir(), 'tagwright-test-')));
  const folder = mkdtempSync(join(root, 't'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

export function removeTempFolders(): void {
  if (root) rmSync(root, { recursive: true, force: true });
  root = undefined;
}
