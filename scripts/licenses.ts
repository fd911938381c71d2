import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distinct } from '../src/support/collections.ts';

/** The licences of the packages that these files belong to. */
export function licensesOf(files: readonly string[]): string {
  const scripts = files.filter((file) => /\.[cm]?js$/.test(file));
  const folders = distinct(scripts.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = folders.map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder)
      .sort()
      .find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
  });
  return distinct(notices).sort().join('\n----\n\n');
}
