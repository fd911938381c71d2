import type { NewEntry } from '../../src/edits/changelog/style.ts';
import { decodeFile } from '../../src/project/formats/encoding.ts';
import { tryVersion, type Version } from '../../src/semver/versions/version.ts';

export const versionOf = (text: string) => tryVersion(text, 'strict') as Version;
export const sourceOf = (path: string, text: string) => decodeFile(path, Buffer.from(text));

export const ENTRY: NewEntry = {
  version: versionOf('1.1.0'),
  tag: 'v1.1.0',
  previousTag: 'v1.0.0',
  date: '2024-05-06',
  webUrl: 'https://new.test',
  handNotes: '',
  sections: [{ heading: 'Features', items: ['new'] }],
};
