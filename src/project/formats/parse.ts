import type { Document } from './document.ts';
import { placeAt, type SourceFile } from './encoding.ts';
import { dig, type Format, type Keys } from './format.ts';
import { readJson } from './json.ts';
import { readToml } from './toml.ts';
import { readXml } from './xml.ts';
import { readYaml } from './yaml.ts';

const FORMATS: readonly [name: RegExp, format: Format][] = [
  [/\.jsonc?$/i, readJson],
  [/\.toml$|(?:^|\/)Cargo\.lock$/i, readToml],
  [/\.ya?ml$/i, readYaml],
  [/\.(?:xml|props|targets|\w*proj|nuspec)$/i, readXml],
];

export function isStructured(path: string): boolean {
  return FORMATS.some(([name]) => name.test(path));
}

/** A file of another name is read as JSON if it opens with a brace, and else as TOML. */
export function parseDocument(source: SourceFile): Document {
  const { path } = source;
  // A lone CR becomes LF, which moves no position.
  const text = source.text.replaceAll(/\r(?!\n)/g, '\n');
  const format =
    FORMATS.find(([name]) => name.test(path))?.[1] ?? (/^\s*\{/.test(text) ? readJson : readToml);
  const { data, spanOf } = format(path, text);
  const placeOf = (keys: Keys) => {
    const span = spanOf(keys);
    return span ? placeAt(source, span.start) : { file: path, line: undefined };
  };
  return { path, source, get: (keys) => dig(data, keys), spanOf, placeOf };
}
