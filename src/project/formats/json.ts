import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { fileNameOf } from '../../support/paths.ts';
import { placeAt } from './encoding.ts';
import { type Format, insideQuotes, type Keys, type Span, syntaxFault } from './format.ts';

/** Space and comments, then a string, a bracket or a bare value. Commas and colons are passed over. */
const TOKEN = /(?:[\s,:]|\/\/.*|\/\*[\s\S]*?\*\/)*("[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,\]}/]+)/y;
/** Inside a value that is passed over, only these can open or close anything. */
const STRUCTURE = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*[\r\n]|\/\*[\s\S]*?\*\/|[[\]{}]/g;

export const readJson: Format = (path, text) => {
  const members = new Map<number, Map<string, Span>>();
  const spanOf = (keys: Keys) => {
    let span: Span | undefined = tokenAt(text, 0);
    for (const key of keys) {
      if (!span || !'[{'.includes(text.charAt(span.start))) return undefined;
      const spans: Map<string, Span> = members.get(span.start) ?? membersAt(text, span.start);
      members.set(span.start, spans);
      span = spans.get(key);
    }
    return span && insideQuotes(text, span.start, span.end);
  };
  return { data: parseData(path, text), spanOf };
};

function parseData(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // npm takes no comments in package.json. Files such as tsconfig.json and deno.jsonc have them.
    const isStrict = fileNameOf(path) === 'package.json';
    const errors: ParseError[] = [];
    const data: unknown = parse(text, errors, { disallowComments: isStrict, allowTrailingComma: !isStrict });
    const [first] = errors;
    if (!first) return data;
    const cause = printParseErrorCode(first.error).replaceAll(/\B[A-Z]/g, ' $&');
    throw syntaxFault(placeAt({ path, text }, first.offset), 'JSON', cause.toLowerCase());
  }
}

function tokenAt(text: string, offset: number): Span {
  TOKEN.lastIndex = offset;
  const length = TOKEN.exec(text)?.[1]?.length ?? 0;
  return { start: TOKEN.lastIndex - length, end: TOKEN.lastIndex };
}

/** One level of an object or array. A whole syntax tree of a lock file would take several times as long. */
function membersAt(text: string, opening: number): Map<string, Span> {
  const members = new Map<string, Span>();
  const isArray = text[opening] === '[';
  for (let token = tokenAt(text, opening + 1); !']}'.includes(text.charAt(token.start)); ) {
    const key: string = isArray ? String(members.size) : JSON.parse(text.slice(token.start, token.end));
    const { start, end } = isArray ? token : tokenAt(text, token.end);
    const span = { start, end: '[{'.includes(text.charAt(start)) ? closingOf(text, start) : end };
    members.set(key, span);
    token = tokenAt(text, span.end);
  }
  return members;
}

function closingOf(text: string, opening: number): number {
  STRUCTURE.lastIndex = opening + 1;
  for (let depth = 1; depth > 0 && STRUCTURE.test(text); ) {
    const last = text[STRUCTURE.lastIndex - 1];
    if (last === '[' || last === '{') depth++;
    else if (last === ']' || last === '}') depth--;
  }
  return STRUCTURE.lastIndex;
}
