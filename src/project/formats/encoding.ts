import { isUtf8 } from 'node:buffer';
import { FileFault, type Place } from '../../support/refusal.ts';

/** A file as text, with its own line ends and no byte-order mark. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** The bytes are no Unicode, so only the ASCII in `text` is certain. */
  readonly isLegacy?: boolean;
  /** Other text, saved as this file is. `text` itself gives the file's own bytes back. */
  encode(text: string): Uint8Array;
}

const UTF8_MARK = Buffer.from('\ufeff');

/** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Any other bytes count one to a character. */
export function decodeFile(path: string, content: Uint8Array): SourceFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const wide = decodeUtf32(path, bytes);
  if (wide) return wide;
  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && Boolean(second));
  if (isLittleEndian || isBigEndian) {
    const inOrder = (units: Buffer) => (isBigEndian ? Buffer.from(units).swap16() : units);
    const [start, end] = [first && second ? 2 : 0, bytes.length - (bytes.length % 2)];
    return {
      path,
      text: inOrder(bytes.subarray(start, end)).toString('utf16le'),
      encode: (text) =>
        Buffer.concat([bytes.subarray(0, start), inOrder(Buffer.from(text, 'utf16le')), bytes.subarray(end)]),
    };
  }
  const mark = bytes.subarray(0, bytes.subarray(0, 3).equals(UTF8_MARK) ? 3 : 0);
  // Names, versions and ranges are ASCII, so an author's name in a legacy code page does no harm.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const storable = (text: string) =>
    encoding === 'utf8' ? text : text.replaceAll(/[^\0-\xff]/gu, (char) => `&#${char.codePointAt(0)};`);
  return {
    path,
    text: bytes.toString(encoding, mark.length),
    isLegacy: encoding === 'latin1',
    encode: (text) => Buffer.concat([mark, Buffer.from(storable(text), encoding)]),
  };
}

/** The text of a file whose words will be published, so that its code page must not be guessed. */
export function unicodeTextOf({ path, text, isLegacy }: SourceFile): string {
  if (!isLegacy) return text;
  const index = text.split(/\r\n?|\n/).findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  throw new FileFault(
    { file: path, line: index + 1 },
    'has a byte that is not UTF-8, so its words would be garbled. Save the file as UTF-8.',
  );
}

function decodeUtf32(path: string, bytes: Buffer): SourceFile | undefined {
  const opens = (point: number) => point === 0xfeff || (point > 0 && point < 0x80);
  if (bytes.length === 0 || bytes.length % 4 > 0) return undefined;
  const isBigEndian = opens(bytes.readUInt32BE());
  if (!isBigEndian && !opens(bytes.readUInt32LE())) return undefined;
  const points = Array.from({ length: bytes.length / 4 }, (_, index) =>
    isBigEndian ? bytes.readUInt32BE(index * 4) : bytes.readUInt32LE(index * 4),
  );
  if (points.some((point) => point > 0x10ffff)) return undefined;
  const mark = points[0] === 0xfeff ? '\ufeff' : '';
  const encode = (text: string) => {
    const chars = [...(mark + text)];
    const encoded = Buffer.alloc(chars.length * 4);
    for (const [index, char] of chars.entries())
      encoded.writeUInt32LE(char.codePointAt(0) as number, index * 4);
    return isBigEndian ? encoded.swap32() : encoded;
  };
  return {
    path,
    text: points
      .slice(mark.length)
      .map((point) => String.fromCodePoint(point))
      .join(''),
    encode,
  };
}

export function placeAt({ path, text }: Pick<SourceFile, 'path' | 'text'>, offset: number): Place {
  return { file: path, line: (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1 };
}
