import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { FileFault } from '../../support/refusal.ts';
import { count, quote } from '../../support/text.ts';
import { placeAt } from './encoding.ts';
import { depthFault, type Format, insideQuotes, type Keys, syntaxFault } from './format.ts';

/** Aliases can multiply a short text, so the values are counted as if each were written out. */
const MAX_VALUES = 3_000_000;

export const readYaml: Format = (path, text) => {
  // With the failsafe schema every value is text, so 1.10 does not turn into 1.1. The parser's own search
  // for repeated keys takes quadratic time, and so does its resolving of aliases.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
  const placeOf = (offset = 0) => placeAt({ path, text }, offset);
  const [first] = document.errors;
  if (first?.code === 'RESOURCE_EXHAUSTION') throw depthFault(path);
  if (first?.code === 'MULTIPLE_DOCS')
    throw new FileFault(
      placeOf(first.pos[0]),
      'holds a second YAML document, and only a file with one can be read. Split it.',
    );
  if (first) throw syntaxFault(placeOf(first.pos[0]), 'YAML', first.message);

  const anchors = new Map<string, { value: unknown; size: number }>();
  let values = 0;
  const resolve = (name: string, offset: number | undefined) => {
    const anchored = anchors.get(name);
    if (!anchored) throw syntaxFault(placeOf(offset), 'YAML', `no value before *${name} has that anchor`);
    values += anchored.size;
    if (values <= MAX_VALUES) return anchored.value;
    throw new FileFault(
      placeOf(offset),
      `has aliases that make over ${count(MAX_VALUES, 'value')}, which is the limit. Nest them less.`,
    );
  };
  const tableOf = (pairs: readonly { key: unknown; value: unknown }[]) => {
    const entries = new Map<string, unknown>();
    for (const { key, value } of pairs) {
      const name = String(dataOf(key) ?? '');
      if (entries.has(name) && isScalar(key) && name !== '<<')
        throw syntaxFault(placeOf(key.range?.[0]), 'YAML', `the key ${quote(name)} stands twice`);
      entries.set(name, dataOf(value));
    }
    return Object.fromEntries(entries);
  };
  const dataOf = (node: unknown): unknown => {
    if (isAlias(node)) return resolve(node.source, node.range?.[0]);
    const before = values++;
    const value = isMap(node)
      ? tableOf(node.items)
      : isSeq(node)
        ? node.items.map(dataOf)
        : isScalar(node)
          ? node.value
          : null;
    if (isNode(node) && node.anchor) anchors.set(node.anchor, { value, size: values - before });
    return value;
  };
  const spanOf = (keys: Keys) => {
    const node = document.getIn(keys, true);
    return isNode(node) && node.range ? insideQuotes(text, node.range[0], node.range[1]) : undefined;
  };
  return { data: dataOf(document.contents), spanOf };
};
