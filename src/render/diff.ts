import { isUtf8 } from 'node:buffer';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { FileEdit } from '../edits/versioned-files.ts';

/** A patch less its last line end. `git apply` takes it for files in UTF-8. Others are shown decoded. */
export function renderDiff(files: readonly FileEdit[]): string {
  return files.map(patchOf).join('').replace(/\n$/, '');
}

function patchOf({ path, before, text, bytes }: FileEdit): string {
  // An empty header puts a tab after the name, by which git tells where a name with spaces ends.
  const header = path.includes(' ') ? '' : undefined;
  return createTwoFilesPatch(
    before ? `a/${path}` : '/dev/null',
    `b/${path}`,
    before ? asStored(before.text, before.encode(before.text)) : '',
    asStored(text, bytes),
    before && header,
    header,
    { context: 3, headerOptions: FILE_HEADERS_ONLY },
  );
}

/** To git, a byte-order mark is part of the first line. */
const asStored = (text: string, bytes: Uint8Array) =>
  isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : text;
