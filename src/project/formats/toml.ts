import { parse, TomlError } from 'smol-toml';
import { type AST, parseTOML } from 'toml-eslint-parser';
import { once } from '../../support/once.ts';
import { type Format, insideQuotes, type Keys, type Span, syntaxFault } from './format.ts';

/** Values come from the faster parser. The one that keeps positions runs only when one is asked for. */
export const readToml: Format = (path, text) => {
  const spans = once(() => spansOf(text));
  try {
    return { data: parse(text, { integersAsBigInt: 'asNeeded' }), spanOf: (keys) => spans().get(idOf(keys)) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
    throw syntaxFault({ file: path, line: error.line }, 'TOML', cause);
  }
};

const idOf = (keys: Keys) => keys.join('\0');

function spansOf(text: string): Map<string, Span> {
  const spans = new Map<string, Span>();
  const visitValue = (keys: Keys, node: AST.TOMLContentNode) => {
    const span = insideQuotes(text, ...node.range);
    // A table has no one place, so its first value stands for it.
    for (let length = keys.length; length > 0 && !spans.has(idOf(keys.slice(0, length))); length--) {
      spans.set(idOf(keys.slice(0, length)), span);
    }
    if (node.type === 'TOMLInlineTable') visitPairs(keys, node.body);
    if (node.type !== 'TOMLArray') return;
    for (const [index, item] of node.elements.entries()) visitValue([...keys, String(index)], item);
  };
  const visitPairs = (above: Keys, nodes: readonly (AST.TOMLKeyValue | AST.TOMLTable)[]) => {
    for (const node of nodes) {
      if (node.type === 'TOMLTable') visitPairs(node.resolvedKey.map(String), node.body);
      else
        visitValue(
          [...above, ...node.key.keys.map((key) => ('name' in key ? key.name : key.value))],
          node.value,
        );
    }
  };
  visitPairs([], parseTOML(text, { tomlVersion: '1.1' }).body[0].body);
  return spans;
}
