export type ErrorCode = 'INVALID_VERSION' | 'INVALID_RANGE' | 'INVALID_ARGUMENT';

/** What is wrong with a text. The first eight are the kinds that Cargo tells apart. */
export type ErrorKind =
  | 'unexpectedEnd'
  | 'unexpectedChar'
  | 'leadingZero'
  | 'overflow'
  | 'emptySegment'
  | 'expectedComma'
  | 'wildcardNotAlone'
  | 'unexpectedAfterWildcard'
  | 'tooLong';

export interface Fault {
  readonly kind: ErrorKind;
  readonly position: number;
  readonly expected: string;
}

/** The only error that the library throws. Faults in a text come with `kind`, `position` and `expected`. */
export class SemVerError extends Error {
  override readonly name = 'SemVerError';
  readonly code: ErrorCode;
  readonly kind: ErrorKind | undefined;
  /** Counted from 0. */
  readonly position: number | undefined;
  readonly expected: string | undefined;

  constructor(message: string, code: ErrorCode, fault?: Fault) {
    super(message);
    this.code = code;
    this.kind = fault?.kind;
    this.position = fault?.position;
    this.expected = fault?.expected;
  }
}

export function syntaxError(noun: string, code: ErrorCode, text: string, fault: Fault): SemVerError {
  return new SemVerError(
    `Invalid ${noun} ${show(text)}: expected ${fault.expected} at position ${fault.position}`,
    code,
    fault,
  );
}

export function argumentError(name: string, value: unknown, expected: string): SemVerError {
  return new SemVerError(`Invalid ${name} ${show(value)}: expected ${expected}`, 'INVALID_ARGUMENT');
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  return typeof value === 'object' && value !== null ? '(an object)' : String(value);
}
