import {
  findNodeAtLocation,
  type ParseError,
  parse as parseJsonc,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser/lib/esm/main.js';
import { parse as parseToml, TomlError } from 'smol-toml';
import { isNode, LineCounter, parseDocument as parseYaml } from 'yaml';
import { FileFault, messageOf, type Place } from '../../support/refusal.ts';

export type Keys = readonly string[];

/** A parsed JSON, TOML or YAML file. */
export interface Document {
  readonly path: string;
  get(keys: Keys): unknown;
  placeOf(keys: Keys): Place;
}

interface Parsed {
  readonly data: unknown;
  lineOf(keys: Keys): number | undefined;
}

const PARSERS: readonly [name: RegExp, parse: (path: string, text: string) => Parsed][] = [
  [/\.jsonc?$/i, readJson],
  [/\.toml$|(?:^|\/)Cargo\.lock$/i, readToml],
  [/\.ya?ml$/i, readYaml],
];

export function isStructured(path: string): boolean {
  return PARSERS.some(([name]) => name.test(path));
}

/** A file of another name is read as JSON if it opens with a brace, and else as TOML. */
export function parseDocument(path: string, text: string): Document {
  const parse = PARSERS.find(([name]) => name.test(path))?.[1] ?? (/^\s*\{/.test(text) ? readJson : readToml);
  const { data, lineOf } = parse(path, text);
  return { path, get: (keys) => dig(data, keys), placeOf: (keys) => ({ file: path, line: lineOf(keys) }) };
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function textAt(manifest: Document | undefined, keys: Keys): string | undefined {
  const value = manifest?.get(keys);
  return typeof value === 'string' ? value : undefined;
}

export function keysAt(manifest: Document | undefined, keys: Keys): string[] {
  const value = manifest?.get(keys);
  return isTable(value) ? Object.keys(value) : [];
}

function dig(data: unknown, keys: Keys): unknown {
  return keys.reduce(
    (value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    data,
  );
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function readJson(path: string, text: string): Parsed {
  // npm takes no comments in package.json. Files such as tsconfig.json and deno.jsonc have them.
  const isStrict = /(?:^|\/)package\.json$/.test(path);
  const options = { disallowComments: isStrict, allowTrailingComma: !isStrict };
  const errors: ParseError[] = [];
  const data: unknown = parseJsonc(text, errors, options);
  const [first] = errors;
  if (first) {
    const cause = printParseErrorCode(first.error)
      .replaceAll(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new FileFault(
      { file: path, line: lineAt(text, first.offset) },
      `is not valid JSON: ${cause}. Mend the file.`,
    );
  }
  let tree: ReturnType<typeof parseTree>;
  const lineOf = (keys: Keys) => {
    tree ??= parseTree(text, [], options);
    const steps = keys.map((key, at) => (Array.isArray(dig(data, keys.slice(0, at))) ? Number(key) : key));
    const node = tree && findNodeAtLocation(tree, steps);
    return node && lineAt(text, node.offset);
  };
  return { data, lineOf };
}

function readToml(path: string, text: string): Parsed {
  const parse = (source: string) => parseToml(source, { integersAsBigInt: 'asNeeded' });
  let data: unknown;
  try {
    data = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw new FileFault({ file: path, line: error.line }, `is not valid TOML: ${cause}. Mend the file.`);
  }
  // The parser keeps no positions. So each string with this value is replaced by its offset, and the
  // parser then tells which of them the keys lead to.
  const lineOf = (keys: Keys): number | undefined => {
    const value = dig(data, keys);
    const [firstKey] = isTable(value) ? Object.keys(value) : [];
    if (firstKey !== undefined) return lineOf([...keys, firstKey]);
    if (typeof value !== 'string') return undefined;
    const marked = text.replaceAll(/"[^"\n]*"|'[^'\n]*'/g, (string, offset: number) =>
      value !== '' && string.slice(1, -1) === value ? `${string[0]}@${offset}${string[0]}` : string,
    );
    const found = dig(parse(marked), keys);
    return typeof found === 'string' && /^@\d+$/.test(found)
      ? lineAt(text, Number(found.slice(1)))
      : undefined;
  };
  return { data, lineOf };
}

function readYaml(path: string, text: string): Parsed {
  const lineCounter = new LineCounter();
  // With the failsafe schema every value is text, so 1.10 does not turn into 1.1.
  const document = parseYaml(text, { lineCounter, schema: 'failsafe' });
  const fault = (cause: string, line?: number) =>
    new FileFault(
      { file: path, line },
      `is not valid YAML: ${cause.replace(/ at line \d+.*/s, '')}. Mend the file.`,
    );
  const [first] = document.errors;
  if (first) throw fault(first.message, first.linePos?.[0].line);
  const lineOf = (keys: Keys) => {
    const node = document.getIn(keys, true);
    return isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : undefined;
  };
  try {
    return { data: document.toJS(), lineOf };
  } catch (error) {
    throw fault(messageOf(error));
  }
}
