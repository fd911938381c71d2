/** What `FILE#KEY` names. */

import { resolveKey } from '../../project/declared.ts';
import type { SourceFile } from '../../project/formats/encoding.ts';
import { type Field, fieldAt, fieldsIn, wholeOf } from '../../project/formats/field.ts';
import { isStructured, parseDocument } from '../../project/formats/parse.ts';
import { isPresent } from '../../support/collections.ts';
import { unlessFileFault } from '../../support/refusal.ts';

const SECTION = /^\s*\[([^\]]+)\]\s*$/;
/** As in .properties, .env, .ini and .xcconfig files, and in a Makefile. */
const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*(?:[:?]?=|:)\s*/;

/** A file of assignments may set a key several times, as Xcode's does for each configuration. */
export function keyedFields(source: SourceFile, key: string): Field[] {
  const inDocument = () => {
    const document = parseDocument(source);
    const keys = resolveKey(document, key.replace(/^\$\./, ''));
    return keys && fieldAt(document, keys);
  };
  if (isStructured(source.path) || /^\s*\{/.test(source.text)) return [inDocument()].filter(isPresent);
  let field: Field | undefined;
  try {
    field = inDocument();
  } catch (error) {
    unlessFileFault(error);
  }
  return field ? [field] : assignedValues(source, key);
}

function assignedValues(source: SourceFile, key: string): Field[] {
  let section = '';
  return fieldsIn(wholeOf(source), /([^\r\n]+)/).flatMap((line) => {
    section = SECTION.exec(line.text)?.[1] ?? section;
    const [start = '', name] = ASSIGNMENT.exec(line.text) ?? [];
    const isNamed = name !== undefined && key === (section ? `${section}.${name}` : name);
    return isNamed ? fieldsIn(line, new RegExp(`^.{${start.length}}["']?([^\\s"';#]+)`)) : [];
  });
}
