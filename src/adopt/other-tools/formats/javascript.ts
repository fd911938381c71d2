import type { Table } from '../../workflows/data.ts';

const COMMENT_OR_TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`|[\w$.-]+|\S/g;
const EXPORTED =
  /^(?:module\.exports =|export default) (\{ \})$|^const ([\w$]+)(?: : \w+)? = (\{ \}) (?:module\.exports =|export default) \2$/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

/** The object that a module exports, if the module is one plain literal and nothing else. It is never run. */
export function exportedLiteral(code: string): Table | undefined {
  const tokens = (code.match(COMMENT_OR_TOKEN) ?? []).filter(
    (token) => !/^\/[/*]|^;$|^["']use strict["']$/.test(token),
  );
  const [start, end] = [tokens.indexOf('{'), tokens.lastIndexOf('}')];
  if (start < 0 || !EXPORTED.test([...tokens.slice(0, start + 1), ...tokens.slice(end)].join(' ')))
    return undefined;
  const json = tokens.slice(start, end + 1).map((token, index, literal) => {
    const next = literal[index + 1] ?? '';
    if (token === ',' && /^[\]}]$/.test(next)) return '';
    // A template with a substitution stays as it is, and then fails to parse.
    if (/^["']./.test(token) || (/^`./s.test(token) && !/(?<!\\)\$\{/.test(token)))
      return JSON.stringify(
        token.slice(1, -1).replaceAll(/\\(.)/gs, (_, char: string) => ESCAPES[char] ?? char),
      );
    return next === ':' && /^[\w$]+$/.test(token) ? JSON.stringify(token) : token;
  });
  try {
    return JSON.parse(json.join(' '));
  } catch {
    return undefined;
  }
}
