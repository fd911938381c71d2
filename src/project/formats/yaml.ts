import { isNode, parseDocument } from 'yaml';
import { messageOf } from '../../support/refusal.ts';
import { placeAt } from './encoding.ts';
import { type Format, insideQuotes, type Keys, syntaxFault } from './format.ts';

export const readYaml: Format = (path, text) => {
  // With the failsafe schema every value is text, so 1.10 does not turn into 1.1.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false });
  const [first] = document.errors;
  if (first) throw syntaxFault(placeAt({ path, text }, first.pos[0]), 'YAML', first.message);
  const spanOf = (keys: Keys) => {
    const node = document.getIn(keys, true);
    return isNode(node) && node.range ? insideQuotes(text, node.range[0], node.range[1]) : undefined;
  };
  try {
    return { data: document.toJS(), spanOf };
  } catch (error) {
    throw syntaxFault({ file: path, line: undefined }, 'YAML', messageOf(error));
  }
};
