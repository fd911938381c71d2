import { expect, it } from 'vitest';
import { keyedFields } from '../../../src/edits/listed/keys.ts';
import { FileFault } from '../../../src/support/refusal.ts';
import { sourceOf } from '../fixtures.ts';

// The last line is of no structured format, so the file is read as assignments.
it.each([
  ['v=1.0', 'v', ['1.0']],
  ['  v  =  1.0  ', 'v', ['1.0']],
  ['v := 1.0\nv ?= 2.0\nv: 3.0\nv += 4.0', 'v', ['1.0', '2.0', '3.0']],
  ["export  v='1.0'", 'v', ['1.0']],
  ['exportv=1.0', 'v', []],
  ['v=1.0;a\nv=2.0#b', 'v', ['1.0', '2.0']],
  ['a-b.c_d=1.0', 'a-b.c_d', ['1.0']],
  ['# v=1.0\nv=', 'v', []],
  ['v=1.0\n[main]\nv=2.0', 'v', ['1.0']],
  ['v=1.0\n  [main]  \na=b\nv=2.0', 'main.v', ['2.0']],
  ['list=[main]\n[main] text\nv=1.0', 'v', ['1.0']],
  ['[main]\ntext', 'main.undefined', []],
  ['a={b}\nv=1.0', 'v', ['1.0']],
])('in the assignments %j, %s is %j', (text, key, values) => {
  const fields = keyedFields(sourceOf('a.ini', `${text}\nplain words`), key);
  expect(fields.map((field) => field.text)).toEqual(values);
});

it.each([
  ['a.json', '{"a": {"b": "1.0"}}', '$.a.b', ['1.0']],
  ['a.json', '{"a$": {"b": "1.0"}}', 'a$.b', ['1.0']],
  ['a.yaml', 'a:\n  v: x', 'v', []],
  ['.kitrc', ' \n{"a": {"b": "1.0"}}', 'a.b', ['1.0']],
  ['.kitrc', '{"a": "1.0"}', 'b', []],
])('in the document %s, %j, %s is %j', (path, text, key, values) => {
  expect(keyedFields(sourceOf(path, text), key).map((field) => field.text)).toEqual(values);
});

it.each([
  ['a.json', 'v=1.0'],
  ['.kitrc', '{\nv=1.0'],
  ['.kitrc', ' \n{\nv=1.0'],
])('%s, %j, is a broken document and no list of assignments', (path, text) => {
  expect(() => keyedFields(sourceOf(path, text), 'v')).toThrow(FileFault);
});
