import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { groupBy } from '../../support/collections.ts';
import { depthFault, type Format, type Keys, MAX_DEPTH, type Span, syntaxFault } from './format.ts';

/** An element is its text, or a table of its children. A name that repeats is a list. */
export const readXml: Format = (path, text) => {
  const spans = new Map<string, Span>();
  const contentOf = (element: XmlElement, keys: Keys): unknown => {
    if (keys.length > MAX_DEPTH) throw depthFault(path);
    const children = groupBy(
      element.children.filter((child) => child instanceof XmlElement),
      ({ name }) => name,
    );
    const value = children.size > 0 ? '' : element.text.trim();
    const inside = text.indexOf('>', element.start) + 1;
    const found = text.slice(inside, children.size > 0 ? inside : element.end).indexOf(value);
    const start = inside + Math.max(found, 0);
    spans.set(keys.join('\0'), { start, end: start + value.length });
    if (children.size === 0) return value;
    const entries = [...children].map(([name, [first, ...others]]) => [
      name,
      first && others.length > 0
        ? [first, ...others].map((child, index) => contentOf(child, [...keys, name, String(index)]))
        : contentOf(first as XmlElement, [...keys, name]),
    ]);
    return Object.fromEntries(entries);
  };
  try {
    const root = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root as XmlElement;
    return {
      data: { [root.name]: contentOf(root, [root.name]) },
      spanOf: (keys) => spans.get(keys.join('\0')),
    };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw syntaxFault({ file: path, line: error.line }, 'XML', error.message.replace(/ \(line .*/s, ''));
  }
};
