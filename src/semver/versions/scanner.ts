import { argumentError, type ErrorCode, type ErrorKind, type Fault, syntaxError } from '../errors.ts';

export const MAX_VERSION_LENGTH = 256;
const MAX_RANGE_LENGTH = 4096;
export const NO_IDENTIFIERS: readonly string[] = Object.freeze([]);

export const DOT = 0x2e;
export const HYPHEN = 0x2d;
const PLUS = 0x2b;
export const COMMA = 0x2c;
export const EQUALS = 0x3d;
export const LETTER_V = 0x76;
export const BAR = 0x7c;
export const SPACE = 0x20;
export const TAB = 0x09;
const ZERO = 0x30;
const END = -1;

/** How a number among identifiers is judged. Build metadata takes `any`. */
type NumberRule = 'strict' | 'loose' | 'any';

/**
 * An array of just the right size. With a literal, the engine would learn from one list of versions
 * that is kept to put all later ones in the old heap, which halves the speed.
 */
export const listOf = (...identifiers: string[]) => identifiers;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

export function isIdentifierChar(code: number): boolean {
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || isDigit(code) || code === HYPHEN;
}

export function isSpace(code: number): boolean {
  if (code < 0x80) return code === SPACE || (code >= TAB && code <= 0x0d);
  return /\s/.test(String.fromCharCode(code));
}

/**
 * The tokens that all dialects share. The first fault is kept and reading goes on harmlessly,
 * so callers that answer bad input with null never pay for an exception.
 */
export class Scanner {
  declare text: string;
  declare position: number;
  declare fault: Fault | undefined;

  constructor(text: string) {
    this.restart(text);
  }

  restart(text: string): this {
    this.text = text;
    this.position = 0;
    this.fault = undefined;
    return this;
  }

  static forRange(text: string): Scanner {
    if (typeof text !== 'string') throw argumentError('range', text, 'a string');
    const scanner = new Scanner(text);
    if (isTooLongForRange(text)) {
      scanner.fail(`at most ${MAX_RANGE_LENGTH} bytes`, 'tooLong', MAX_RANGE_LENGTH);
    }
    return scanner;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(offset = 0): number {
    const at = this.position + offset;
    return at < this.text.length ? this.text.charCodeAt(at) : END;
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.position++;
    return true;
  }

  takeChar(char: string): boolean {
    return this.take(char.charCodeAt(0));
  }

  takeWildcard(): boolean {
    const code = this.peek();
    if (code !== 0x2a && (code | 0x20) !== 0x78) return false;
    this.position++;
    return true;
  }

  skipSpace(): void {
    while (isSpace(this.peek())) this.position++;
  }

  fail(expected: string, kind?: ErrorKind, position = this.position): void {
    this.fault ??= { kind: kind ?? (this.atEnd ? 'unexpectedEnd' : 'unexpectedChar'), position, expected };
  }

  throwIfFaulty(noun: string, code: ErrorCode): void {
    if (this.fault) throw syntaxError(noun, code, this.text, this.fault);
  }

  /** Reads a whole number, or notes a fault and gives 0. */
  number(loose = false): number {
    const { text, position: start } = this;
    let at = start;
    let value = 0;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start) this.fail('a number');
    this.position = at;
    return at - start > 1 && !this.acceptsNumber(start, value, loose) ? 0 : value;
  }

  /** Reads the identifiers after `-`. Numbers among them follow the rules of `number`. */
  prerelease(loose = false): string[] {
    return this.identifiers(loose ? 'loose' : 'strict');
  }

  /** Reads `+` and the identifiers after it, if they are there. */
  build(): readonly string[] {
    return this.take(PLUS) ? this.identifiers('any') : NO_IDENTIFIERS;
  }

  /** Notes a fault if the version that began at `start` is longer than versions may be. */
  limitVersion(start: number): void {
    if (this.position - start <= MAX_VERSION_LENGTH) return;
    this.fail(`a version of at most ${MAX_VERSION_LENGTH} characters`, 'tooLong', start + MAX_VERSION_LENGTH);
  }

  private identifiers(numbers: NumberRule): string[] {
    // An array that is pushed to reserves many times the memory, so the usual counts avoid that.
    const first = this.identifier(numbers);
    if (!this.take(DOT)) return listOf(first);
    const identifiers = listOf(first, this.identifier(numbers));
    while (this.take(DOT)) identifiers.push(this.identifier(numbers));
    return identifiers;
  }

  private identifier(numbers: NumberRule): string {
    const { text, position: start } = this;
    let at = start;
    let numeric = numbers !== 'any';
    let value = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) value = value * 10 + (code - ZERO);
      else if (isIdentifierChar(code)) numeric = false;
      else break;
    }
    if (at === start) this.fail('letters, digits or hyphens', 'emptySegment');
    this.position = at;
    const isLongNumber = numeric && at - start > 1 && this.acceptsNumber(start, value, numbers === 'loose');
    return isLongNumber ? String(value) : text.slice(start, at);
  }

  private acceptsNumber(start: number, value: number, loose: boolean): boolean {
    if (!loose && this.text.charCodeAt(start) === ZERO) {
      this.fail('a number with no leading zero', 'leadingZero', start);
    } else if (value > Number.MAX_SAFE_INTEGER) {
      this.fail(`a number up to ${Number.MAX_SAFE_INTEGER}`, 'overflow', start);
    } else {
      return true;
    }
    return false;
  }
}

function isTooLongForRange(text: string): boolean {
  // A UTF-16 unit takes three bytes at most, so short texts need no encoding.
  if (text.length * 3 <= MAX_RANGE_LENGTH) return false;
  return text.length > MAX_RANGE_LENGTH || new TextEncoder().encode(text).length > MAX_RANGE_LENGTH;
}
