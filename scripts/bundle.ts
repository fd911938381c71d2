/** Builds `dist`. With `--check`, it fails if the committed `dist` differs, and writes nothing. */

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { type BuildOptions, build as bundle, type Plugin } from 'rolldown';
import { licensesOf } from './licenses.ts';

const require = createRequire(import.meta.url);
const ROOT = resolve(import.meta.dirname, '..');
const BUILD = join(ROOT, 'build');
const DIST = join(ROOT, 'dist');

/** Stands in for a package, whose own bundle is then loaded on the first call. */
const lazily = (name: string, exports: string): Plugin => ({
  name: `lazy-${name}`,
  resolveId: (id) => (id === name ? `\0${name}` : null),
  load: (id) =>
    id === `\0${name}`
      ? `import { createRequire } from 'node:module';
         let loaded;
         const load = () => (loaded ??= createRequire(__filename)('./${name}.js'));
         ${exports}`
      : null,
});

const calls = (...names: string[]) =>
  names.map((name) => `export const ${name} = (...args) => load().${name}(...args);`).join('\n');

/** Large packages that most runs never call. Only a proxy needs undici, and only a glob picomatch. */
const LAZY = {
  undici: `${calls('fetch')} export function ProxyAgent(options) { return new (load().ProxyAgent)(options); }`,
  picomatch:
    'export default Object.assign((...args) => load()(...args), { scan: (...args) => load().scan(...args) });',
  yaml: calls('isAlias', 'isMap', 'isNode', 'isScalar', 'isSeq', 'parseDocument'),
  'toml-eslint-parser': calls('parseTOML'),
};

/** To import node:http as an ES module loads all of Node's fetch, which takes longer than a plan. */
const COMMON_JS = { format: 'cjs', dynamicImportInCjs: false, strict: true } as const;

const BUNDLES: (BuildOptions & { folder: string })[] = [
  {
    folder: 'action',
    input: { index: 'src/action/index.ts' },
    plugins: Object.entries(LAZY).map(([name, exports]) => lazily(name, exports)),
    output: COMMON_JS,
  },
  ...Object.keys(LAZY).map((name) => ({
    folder: 'action',
    input: { [name]: require.resolve(name) },
    output: COMMON_JS,
  })),
  {
    folder: '',
    input: { cli: 'src/cli/index.ts', 'library/index': 'src/library/index.ts' },
    output: { chunkFileNames: 'chunks/[name].js' },
  },
  { folder: 'semver', input: { index: 'src/semver/index.ts' } },
];

function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
}

async function build(): Promise<Map<string, string>> {
  const files = declarations();
  const packageFolders = new Set<string>();
  for (const { folder, output, ...options } of BUNDLES) {
    const built = await bundle({
      cwd: ROOT,
      platform: 'node',
      resolve: { mainFields: ['module', 'main'] },
      write: false,
      ...options,
      output: { chunkFileNames: '[name].js', comments: false, ...output },
    });
    for (const chunk of built.output.filter((file) => file.type === 'chunk')) {
      files.set(join(folder, chunk.fileName), chunk.code);
      for (const id of chunk.moduleIds)
        packageFolders.add(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? '');
    }
    files.set(
      join(folder, 'package.json'),
      `{ "type": "${output === COMMON_JS ? 'commonjs' : 'module'}" }\n`,
    );
  }
  files.set('licenses.txt', licensesOf([...packageFolders].filter(Boolean)));
  // Git stores every file with LF, and some dependencies ship CRLF.
  return new Map([...files].map(([name, text]) => [name, text.replaceAll('\r\n', '\n')]));
}

function declarations(): Map<string, string> {
  rmSync(BUILD, { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.bundle.json'], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  // Older compilers resolve only `.js` in declarations.
  const read = (name: string) => readFileSync(join(BUILD, name), 'utf8').replaceAll(/\.ts(['"])/g, '.js$1');
  const files = new Map(
    filesIn(BUILD)
      .filter((name) => /^(?:semver|library)\b/.test(name))
      .map((name) => [name, read(name)]),
  );
  rmSync(BUILD, { recursive: true });
  return files;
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
