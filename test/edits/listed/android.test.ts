import { expect, it } from 'vitest';
import { applyReplacements } from '../../../src/edits/apply.ts';
import { withVersionCodes } from '../../../src/edits/listed/android.ts';
import { fieldsIn, wholeOf } from '../../../src/project/formats/field.ts';
import { after, before } from '../../harness/fixtures/samples.ts';
import { sourceOf } from '../fixtures.ts';

const V = '⟦1.0.0→1.1.0⟧';
const NAME = `versionName "${V}"`;
const CODE = 'versionCode ⟦7→8⟧';

it.each([
  ['a name with a v', `${CODE}\nversionName = "v${V}"`],
  ['names that start with app', `appVersionCode = ⟦7→8⟧\nappVersionName = "${V}"`],
  ['calls', `versionCode(⟦7→8⟧)\nversionName("${V}")`],
  ['quoted keys', `'version_code': '⟦7→8⟧'\n'version_name': '${V}'`],
  ['a long number', `versionCode ⟦9007199254740992→9007199254740993⟧\n${NAME}`],
  ['a comment after it', `${CODE} // by one\n${NAME}`],
  ["another thing's name", `versionCode 7\nsdkVersionName "${V}"`],
  ['a version after the name', `versionCode 7\nversionName name, "${V}"`],
  ["another thing's code", `sdkVersionCode 7\n${NAME}`],
  ['a code in a comment', `// versionCode 5\n \t// versionCode 6\n  # versionCode 7\n${NAME}`],
  ['a computed code', `versionCode 5+a\nversionCode 6 \t* a\nversionCode 7 - a\n${NAME}`],
  ['no plain number', `versionCode 0x10\nversionCode 12.5\nversionCode 7L\n${NAME}`],
  ['the nearest, above', `versionCode 5\n${CODE}\n${NAME}\n${'\n'.repeat(40)}versionCode 6`],
  ['the nearest, below', `versionCode 5\n${'\n'.repeat(40)}${NAME}\n${CODE}\nversionCode 6`],
  ['a block in between', `a {\n${NAME}\nb { c = 1 }\nd {}\n${CODE}\n}`],
  ['a code in an inner block', `${NAME}\na {\nversionCode 7\n}`],
  ['a code outside the block', `a {\n${NAME}\n}\nversionCode 7`],
  ['one code for each name', `a {\n${CODE}\n${NAME}\n}\nb {\nversionCode ⟦19→20⟧\n${NAME}\n}`],
])('the versionCode rises by one or stays: %s', (_, text) => {
  const names = fieldsIn(wholeOf(sourceOf('build.gradle', before(text))), /(1\.0\.0)/);
  const [edit] = applyReplacements(withVersionCodes(names.map((field) => ({ field, text: '1.1.0' }))));
  expect(edit?.text).toBe(after(text));
});
