/** Builds `dist`. With `--check`, it fails if the committed `dist` differs, and writes nothing. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';

type Ncc = (
  entry: string,
  options: object,
) => Promise<{ code: string; assets: Record<string, { source: Buffer | string }> }>;

const require = createRequire(import.meta.url);
const ncc: Ncc = require('@vercel/ncc');
const ROOT = resolve(import.meta.dirname, '..');
const BUILD = join(ROOT, 'build');
const DIST = join(ROOT, 'dist');

const BUNDLES = [
  { entry: 'action/index.js', folder: 'action', filename: 'index.js' },
  { entry: 'cli/index.js', folder: '.', filename: 'cli.js' },
  { entry: 'semver/index.js', folder: 'semver', filename: 'index.js' },
];

function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
}

async function build(): Promise<Map<string, string>> {
  rmSync(BUILD, { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.bundle.json'], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  const files = new Map<string, string>();
  for (const { entry, folder, filename } of BUNDLES) {
    const options = { filename, esm: true, quiet: true, cache: false, license: 'licenses.txt' };
    const { code, assets } = await ncc(join(BUILD, entry), options);
    files.set(join(folder, filename), code);
    for (const [name, { source }] of Object.entries(assets)) {
      if (source.length > 0) files.set(join(folder, name), String(source));
    }
  }
  for (const name of filesIn(BUILD).filter((path) => /^semver.*\.d\.ts$/.test(path))) {
    // Older compilers resolve only `.js` in declarations.
    files.set(name, readFileSync(join(BUILD, name), 'utf8').replaceAll(/\.ts(['"])/g, '.js$1'));
  }
  rmSync(BUILD, { recursive: true });
  // Git stores every file with LF, and some dependencies ship CRLF.
  return new Map([...files].map(([name, text]) => [name, text.replaceAll('\r\n', '\n')]));
}

const files = await build();
if (process.argv.includes('--check')) {
  const committed = new Map(filesIn(DIST).map((name) => [name, readFileSync(join(DIST, name), 'utf8')]));
  const stale = [...new Set([...files.keys(), ...committed.keys()])].filter(
    (name) => files.get(name) !== committed.get(name),
  );
  if (stale.length > 0) {
    console.error(`dist is stale (${stale.join(', ')}). Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  rmSync(DIST, { recursive: true, force: true });
  for (const [name, text] of files) {
    mkdirSync(dirname(join(DIST, name)), { recursive: true });
    writeFileSync(join(DIST, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
