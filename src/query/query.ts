import { splitWords } from '../support/list-syntax.ts';
import { expected } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

export interface Query {
  readonly name: string;
  readonly words: readonly string[];
  readonly options: Readonly<Record<string, unknown>>;
}

export const TAGS = '@tags';

/** The library's functions, by the words that they take before their options. */
const SIGNATURES: Record<string, string> = {
  VERSION: 'clean coerce major minor parse parseVersionNumber patch prerelease valid',
  'VERSION VERSION':
    'compare compareBuild compareLoose diff eq gt gte isCompatible isLooselyCompatible lt lte neq rcompare',
  'VERSION SIGN VERSION': 'cmp',
  'VERSION INCREMENT [IDENTIFIER] [BASE]': 'inc',
  'VERSION [STEP]': 'nextVersion',
  'VERSION PART': 'truncate',
  'IDENTIFIER IDENTIFIER': 'compareIdentifiers rcompareIdentifiers',
  'VERSION RANGE': 'gtr ltr mismatch satisfies',
  'VERSION RANGE DIRECTION': 'outside',
  RANGE: 'minVersion parseRange toComparators upperBound validRange validVersionOrRange',
  'RANGE RANGE': 'counterexample difference intersection subset union',
  'RANGE [RANGE]': 'intersects',
  'VERSIONS…': 'rsort sort xSort',
  'VERSIONS… RANGE': 'maxSatisfying minSatisfying simplifyRange',
};

export const FUNCTIONS = new Map(
  Object.entries(SIGNATURES).flatMap(([signature, names]) =>
    names.split(' ').map((name) => [name, signature.split(' ')] as const),
  ),
);

const OPTIONS =
  'dialect loose includePrerelease compat rtl throwIfInvalid stripOperators disallowRanges disallowVersions onlyXRange'.split(
    ' ',
  );

/** Reads `FUNCTION ARG…`. Options are `name=value` words, or one JSON object. */
export function readQuery(text: string): Query {
  const [name = '', ...rest] = splitWords(text);
  const parameters =
    FUNCTIONS.get(name) ??
    expected(`one of these functions first: ${[...FUNCTIONS.keys()].sort().join(', ')}`);
  const isOption = (word: string) => /^(?:[a-z]{2,}=|\{)/i.test(word);
  const words = rest.filter((word) => !isOption(word));
  const takesList = parameters[0] === 'VERSIONS…';
  const required = parameters.filter((parameter) => !parameter.startsWith('[')).length;
  const listEnd = takesList ? words.length - parameters.length + 1 : 0;
  if (
    words.length < required ||
    (!takesList && words.length > parameters.length) ||
    words.includes(TAGS, listEnd)
  ) {
    expected(`${name} ${parameters.join(' ')}, with quotes around an argument that holds spaces`);
  }
  const options = { dialect: 'auto', ...Object.fromEntries(rest.filter(isOption).flatMap(readOptions)) };
  return { name, words, options };
}

function readOptions(word: string): [string, unknown][] {
  const [name = '', value] = word.split('=', 2);
  const entries: [string, unknown][] = word.startsWith('{')
    ? Object.entries(readJsonWord(word))
    : [[name, value]];
  return entries.map(([key, setting]) => {
    if (!OPTIONS.includes(key)) expected(`options among ${OPTIONS.join(', ')}`);
    if (key === 'dialect') return [key, setting];
    return [
      key,
      /^(?:true|false)$/.test(String(setting))
        ? String(setting) === 'true'
        : expected(`${key}=true or ${key}=false`),
    ];
  });
}

export function readJsonWord(word: string): object {
  try {
    return JSON.parse(word);
  } catch {
    return expected(`JSON inside single quotes, not ${quote(word)}`);
  }
}

export const usesTags = ({ words }: Query) => words.includes(TAGS);
