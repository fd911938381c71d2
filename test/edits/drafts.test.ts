import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { markedBody, readMarkedBody } from '../../src/edits/drafts.ts';

const MARK = { branch: 'release/1.x', package: '@acme/a', tag: 'a-v1.1.0' };
const HINT = '<!-- Write your own notes between the two tagwright-notes lines. They are kept. -->';
const [START, END] = ['<!-- tagwright-notes:start -->', '<!-- tagwright-notes:end -->'];
const BODY = markedBody(MARK, 'Header', 'By hand', '- add it');

it.each([
  ['Header', 'Header\n\n'],
  ['', ''],
])('writes the marker that repositories already hold, below %j', (header, above) => {
  const digest = createHash('sha256')
    .update(`${header}${HINT.replaceAll(' ', '')}-addit`)
    .digest('hex')
    .slice(0, 16);
  expect(markedBody(MARK, header, 'By hand', '- add it')).toBe(
    `${above}${HINT}\n<!-- tagwright-draft branch=release%2F1.x&package=%40acme%2Fa&tag=a-v1.1.0&text=${digest} -->\n${START}\nBy hand\n${END}\n\n- add it`,
  );
});

it.each([
  ['nothing changed', '', '', 'By hand', false],
  ['CRLF', '\n', '\r\n', 'By hand', false],
  ['CR', '\n', '\r', 'By hand', false],
  ['space below the marker', `\n${START}`, ` \n\n${START}`, 'By hand', false],
  ['other notes', 'By hand', ' a\r\nb\rc ', 'a\nb\nc', false],
  ['a quoted end marker', 'By hand', `see ${END}`, `see ${END}`, false],
  ['another header', 'Header', 'Title', 'By hand', true],
  ['another item', 'add it', 'add that', 'By hand', true],
  ['no end marker', END, '', '', true],
])('reads a body with %s', (_, from, to, handNotes, isEdited) => {
  expect(readMarkedBody(BODY.replaceAll(from, to))).toEqual({ ...MARK, handNotes, isEdited });
});

it.each([
  ['inside a line', '<!-- tagwright-draft', '- <!-- tagwright-draft'],
  ['apart from the notes', `\n${START}`, `\ntext\n${START}`],
  ['followed by text', `\n${START}`, `text\n${START}`],
])('takes no marker that is %s', (_, from, to) => {
  expect(readMarkedBody(BODY.replace(from, to))).toBeUndefined();
});

it('reads a field that is missing as empty', () => {
  expect(readMarkedBody(`<!-- tagwright-draft a=b -->\n${START}\n${END}`)).toEqual({
    branch: '',
    package: '',
    tag: '',
    handNotes: '',
    isEdited: true,
  });
});
