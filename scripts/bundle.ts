/** Builds `dist`. With `--check`, it fails if the committed `dist` differs, and writes nothing. */

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { licensesOf } from './licenses.ts';

type Ncc = (
  entry: string,
  options: object,
) => Promise<{ code: string; assets: Record<string, { source: Buffer | string }> }>;

const require = createRequire(import.meta.url);
const ncc: Ncc = require('@vercel/ncc');
const ROOT = resolve(import.meta.dirname, '..');
const BUILD = join(ROOT, 'build');
const DIST = join(ROOT, 'dist');

const LAZY_UNDICI = 'lazy-undici.cjs';

const BUNDLES = [
  {
    entry: join(BUILD, 'action/index.js'),
    output: 'action/index.js',
    externals: { undici: `./${LAZY_UNDICI}` },
  },
  { entry: require.resolve('undici'), output: 'action/undici/index.cjs', esm: false },
  { entry: join(BUILD, 'cli/index.js'), output: 'cli.js' },
  { entry: join(BUILD, 'semver/index.js'), output: 'semver/index.js' },
];

function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
}

function importedPackages(): string[] {
  const sources = filesIn(BUILD)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(BUILD, name), 'utf8'));
  return sources.flatMap(
    (source) => source.match(/(?<=^import .* from ')(?!node:|\.)(?:@[\w-]+\/)?[\w-]+/gm) ?? [],
  );
}

async function build(): Promise<Map<string, string>> {
  rmSync(BUILD, { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.bundle.json'], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  const files = new Map<string, string>();
  for (const { entry, output, ...options } of BUNDLES) {
    const defaults = {
      filename: basename(output),
      esm: true,
      quiet: true,
      cache: false,
    };
    const { code, assets } = await ncc(entry, { ...defaults, ...options });
    files.set(output, code);
    for (const [name, { source }] of Object.entries(assets)) {
      files.set(join(dirname(output), name), String(source));
    }
  }
  files.set(join('action', LAZY_UNDICI), readFileSync(join(ROOT, 'scripts', LAZY_UNDICI), 'utf8'));
  files.set('licenses.txt', licensesOf(importedPackages(), ROOT));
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
