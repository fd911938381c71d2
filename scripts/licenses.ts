import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The licences of these packages and all that they depend on. ncc's own list misses ES modules. */
export function licensesOf(names: Iterable<string>, root: string): string {
  const notices = new Map<string, string>();
  const visit = (name: string, from: string) => {
    const folder = locate(name, from);
    const {
      version,
      license,
      dependencies = {},
    } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const title = `${name} ${version} (${license})`;
    if (notices.has(title) || name.startsWith('@types/')) return;
    const file = readdirSync(folder)
      .sort()
      .find((entry) => /^licen[cs]e/i.test(entry));
    notices.set(title, file ? readFileSync(join(folder, file), 'utf8').trim() : '');
    for (const dependency of Object.keys(dependencies)) visit(dependency, folder);
  };
  for (const name of names) visit(name, root);
  return [...notices.keys()]
    .sort()
    .map((title) => `${title}\n\n${notices.get(title)}\n`)
    .join('\n----\n\n');
}

function locate(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} is not installed. Run "npm ci".`);
  return locate(name, dirname(from));
}
