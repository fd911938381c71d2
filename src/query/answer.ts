import * as library from '../semver/index.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { FUNCTIONS, type Query, readJsonWord, TAGS } from './query.ts';

const INCREMENTS =
  'major, minor, patch, premajor, preminor, prepatch, prerelease, or release for a prerelease';

/** The answer as plain text, or as JSON for a list. Null is the empty text. */
export function answerQuery(query: Query, tagVersions: readonly string[]): string {
  let answer: unknown;
  try {
    answer = Reflect.apply(Reflect.get(library, query.name), undefined, argumentsOf(query, tagVersions));
  } catch (cause) {
    if (cause instanceof library.SemVerError) throw new Refusal(`query: ${cause.message}.`, { cause });
    throw cause;
  }
  if (query.name === 'inc' && answer === null) {
    throw new Refusal(
      `query: inc has no answer for ${quote(query.words.join(' '))}. It takes a version, then one of ${INCREMENTS}.`,
    );
  }
  return Array.isArray(answer) || answer?.constructor === Object
    ? JSON.stringify(answer)
    : String(answer ?? '');
}

function argumentsOf({ name, words, options }: Query, tagVersions: readonly string[]): unknown[] {
  const parameters = FUNCTIONS.get(name) ?? [];
  if (name === 'nextVersion') return [...words];
  if (name === 'inc') return [words[0], words[1], options, words[2], words[3] === 'false' ? false : words[3]];
  if (parameters[0] !== 'VERSIONS…') return [...words, options];
  const listEnd = words.length - parameters.length + 1;
  const versions = words.slice(0, listEnd).flatMap((word) => {
    if (word === TAGS) return tagVersions;
    return /^\[\s*["\]]/.test(word) ? Object.values(readJsonWord(word)) : [word];
  });
  return [versions, ...words.slice(listEnd), options];
}
