import { isUtf8 } from 'node:buffer';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { FileEdit } from '../edits/versioned-files.ts';

/** A patch less its last line end. `git apply` takes it for files in UTF-8. Others are shown decoded. */
export function renderDiff(files: readonly FileEdit[]): string {
  return files.map(patchOf).join('').replace(/\n$/, '');
}

function patchOf({ path, before, text, bytes }: FileEdit): string {
  const patch = createTwoFilesPatch(
    before ? `a/${path}` : '/dev/null',
    bytes ? `b/${path}` : '/dev/null',
    before ? asStored(before.text, before.encode(before.text)) : '',
    bytes ? asStored(text, bytes) : '',
    undefined,
    undefined,
    { context: 3, headerOptions: FILE_HEADERS_ONLY },
  );
  // A tab tells git where a name with spaces ends.
  return path.includes(' ') ? patch.replace(/^(.*)\n(.*)/, '$1\t\n$2\t') : patch;
}

/** To git, a byte-order mark is part of the first line. */
const asStored = (text: string, bytes: Uint8Array) =>
  isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : text;
