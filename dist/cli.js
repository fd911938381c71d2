#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 2879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ FileFault),
/* harmony export */   bF: () => (/* binding */ passed),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   hD: () => (/* binding */ findingOf),
/* harmony export */   hT: () => (/* binding */ skipped)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(566);

const passed = (message, found = '') => ({ verdict: 'passed', message, found });
const failed = (message, found = '') => ({ verdict: 'failed', message, found });
const skipped = (why) => ({
    verdict: 'skipped',
    message: `Skipped: ${why}`,
    found: '',
});
function describePlace({ file, line }) {
    return line === undefined ? file : `${file}:${line}`;
}
/** A fault in a file. It fails the checks that need the file, or the run if the plan needs it. */
class FileFault extends _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_ {
    place;
    constructor(place, problem) {
        super(`${describePlace(place)} ${problem}`);
        this.place = place;
    }
}
/** One check's refusal becomes its failure, so that the other checks still run. */
function findingOf(error) {
    if (!(error instanceof _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_))
        throw error;
    return { ...failed(error.message), place: error instanceof FileFault ? error.place : undefined };
}


/***/ }),

/***/ 6141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ commandsFor),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   kK: () => (/* binding */ isKnownTool),
/* harmony export */   p6: () => (/* binding */ commandName)
/* harmony export */ });
/** The tools that `tools: auto` may choose from, by the arguments that make them print their version. */
const KNOWN = {
    '--version': 'aws bash bazel bun bundler cargo clang clang++ cmake composer corepack curl dart deno docker dotnet ' +
        'elixir flutter g++ gcc gem gh git gradle jq julia make mvn ninja node npm perl php pip pip3 pnpm podman ' +
        'poetry protoc python python3 ruby rustc rustup shellcheck swift terragrunt uv yarn yq',
    '-version': 'ant ffmpeg java javac kotlin kotlinc scala xcodebuild',
    version: 'cosign go hugo kustomize openssl packer terraform tofu vault zig',
    'version --client': 'kubectl',
    'version --short': 'helm',
    '-V': 'ssh tmux',
    '-v': 'lua nginx unzip',
};
const ARGUMENTS = new Map(Object.entries(KNOWN).flatMap(([args, tools]) => tools.split(' ').map((tool) => [tool, args.split(' ')])));
/** The names that version managers and people use, where the command differs. */
const ALIASES = new Map([
    ['nodejs', 'node'],
    ['golang', 'go'],
    ['rust', 'rustc'],
    ['maven', 'mvn'],
    ['dotnet-core', 'dotnet'],
    ['awscli', 'aws'],
    ['github-cli', 'gh'],
    ['opentofu', 'tofu'],
]);
function commandName(tool) {
    return ALIASES.get(tool) ?? tool;
}
function isKnownTool(tool) {
    return ARGUMENTS.has(commandName(tool));
}
/** The commands to try, until one exists. */
function commandsFor(tool) {
    const name = commandName(tool);
    const programs = name === 'python' || name === 'pip' ? [name, `${name}3`] : [name];
    return programs.map((program) => [program, ...(ARGUMENTS.get(baseName(name)) ?? ['--version'])]);
}
/** `java` for `/opt/jdk/bin/java.exe`. */
function baseName(program) {
    return program.replace(/^.*[/\\]/, '').replace(/\.(?:exe|cmd|bat)$/i, '');
}


/***/ }),

/***/ 6115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ readToolLine),
/* harmony export */   ts: () => (/* binding */ isJava),
/* harmony export */   uO: () => (/* binding */ readToolRange)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(566);
/* harmony import */ var _wanted_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(477);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7777);
/* harmony import */ var _known_tools_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6141);




/** Reads `NAME [RANGE] [via COMMAND]`. Throws a Refusal or a SemVerError that says what was expected. */
function readToolLine(line) {
    if (line === 'auto')
        return line;
    const [, head = line, via] = /^(.*?)\s+via(?:\s+|$)(.*)$/.exec(line) ?? [];
    const [, tool, range = ''] = /^([\w./\\][^\s<>=^~[(]*)\s*(.*)$/.exec(head) ?? [];
    const [program, ...args] = (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitWords */ .yM)(via ?? '');
    if (!tool || (via !== undefined && !program)) {
        throw new _release_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_('expected "auto", or NAME RANGE, and perhaps "via COMMAND"');
    }
    return {
        tool,
        wanted: readToolRange(tool, (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .unquoted */ .qZ)(range) || '*'),
        commands: program ? [[program, ...args]] : (0,_known_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .commandsFor */ .Au)(tool),
    };
}
const isJava = (tool) => /^(?:javac?|jdk|jre)$/.test((0,_known_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(tool));
/** Ranges may be written as the tool writes versions: `17.03` for Docker, or `1.8` for Java 8. */
function readToolRange(tool, text) {
    const unpadded = text.replaceAll(/(?<![\w-])0+(?=\d)/g, '');
    const modern = isJava(tool)
        ? unpadded.replaceAll(/(?<![\d.])1\.([2-9](?:\.0)?)(?:_(\d+))?(?!\d)/g, (_, line, update) => update ? `${line}.${update}` : line)
        : unpadded;
    return { ...(0,_wanted_js__WEBPACK_IMPORTED_MODULE_0__/* .readWanted */ .oY)(modern), text };
}


/***/ }),

/***/ 477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lm: () => (/* binding */ wantedOf),
/* harmony export */   Q$: () => (/* binding */ readWrittenVersion),
/* harmony export */   oY: () => (/* binding */ readWanted),
/* harmony export */   zG: () => (/* binding */ ifRange)
/* harmony export */ });
/* harmony import */ var _semver_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2563);
/* harmony import */ var _semver_edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _semver_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3778);
/* harmony import */ var _semver_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _semver_version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** Throws a SemVerError if the text is no range. */
function readWanted(text, dialect = 'auto') {
    return wantedOf(text, (0,_semver_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(text, { dialect }), /\d\.\d+-[\da-z]/i.test(text));
}
/** Unless the range names a prerelease, each prerelease is judged by the release that it leads to. */
function wantedOf(text, set, namesPrerelease) {
    const leadingUp = set.releases.map(({ major, minor, patch }) => (0,_semver_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor, patch));
    return { text, namesPrerelease, set: namesPrerelease ? set : new _semver_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .VersionSet */ .Ve(set.releases, leadingUp) };
}
/** Turns the SemVerError of a text that is no range into undefined. */
function ifRange(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof _semver_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SemVerError */ .tS)
            return undefined;
        throw error;
    }
}
/** A version as people write it down: with or without `v`, and perhaps with only one or two numbers. */
function readWrittenVersion(text) {
    const [, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?$/.exec(text.trim()) ?? [];
    return (0,_semver_version_js__WEBPACK_IMPORTED_MODULE_3__/* .tryVersion */ .Kd)(major ? `${major}.${minor}.0` : text, 'npm');
}


/***/ }),

/***/ 7777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i4: () => (/* binding */ listLines),
/* harmony export */   qZ: () => (/* binding */ unquoted),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(566);

/**
 * Splits at spaces, with quotes as in a shell and no expansion. A backslash escapes only a quote or a
 * space, so that Windows paths can be written as they are.
 */
function splitWords(line) {
    const words = [];
    let word;
    let open;
    for (let at = 0; at < line.length; at++) {
        const char = line[at];
        const escapable = open === undefined ? `"' ` : open === '"' ? '"' : '';
        if (char === '\\' && escapable.includes(line[at + 1] ?? '\\')) {
            word = (word ?? '') + line[++at];
        }
        else if (char === open || (open === undefined && `"'`.includes(char))) {
            open = open ? undefined : char;
            word ??= '';
        }
        else if (open !== undefined || !/\s/.test(char)) {
            word = (word ?? '') + char;
        }
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    if (open)
        throw new _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(`${(0,_release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} opens a quote (${open}) that it never closes`);
    return word === undefined ? words : [...words, word];
}
/** The text less one pair of quotes around all of it. */
function unquoted(text) {
    return text.replace(/^(["'])(.*)\1$/, '$2');
}
/** The lines of a list that hold something, with their numbers. A `#` at the start or after a space begins a comment. */
function listLines(text) {
    return text
        .split(/\r\n?|\n/)
        .map((line, at) => ({ text: withoutComment(line).trim(), line: at + 1 }))
        .filter((entry) => entry.text !== '');
}
function withoutComment(line) {
    const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === '#');
    return line.slice(0, comment?.index);
}


/***/ }),

/***/ 9713:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9166);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => { });
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 9166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// NAMESPACE OBJECT: ./build/semver/index.js
var semver_namespaceObject = {};
__nccwpck_require__.r(semver_namespaceObject);
__nccwpck_require__.d(semver_namespaceObject, {
  Comparator: () => (comparator/* Comparator */.fH),
  Interval: () => (interval/* Interval */.I),
  Range: () => (plain_range/* Range */.Q),
  SemVerError: () => (errors/* SemVerError */.tS),
  Version: () => (semver_version/* Version */.Rx),
  VersionMap: () => (VersionMap),
  VersionReq: () => (version_req/* VersionReq */.l),
  VersionSet: () => (version_set/* VersionSet */.Ve),
  clean: () => (clean),
  cmp: () => (cmp),
  coerce: () => (coerce),
  compare: () => (compare),
  compareBuild: () => (compareBuild),
  compareLoose: () => (compareLoose),
  constants: () => (comparator/* constants */.AA),
  counterexample: () => (set_operations/* counterexample */.Xu),
  diff: () => (diff),
  difference: () => (set_operations/* difference */.iv),
  eq: () => (eq),
  errors: () => (errors/* SemVerError */.tS),
  gt: () => (gt),
  gte: () => (gte),
  gtr: () => (set_operations/* gtr */.Yt),
  inc: () => (inc),
  intersection: () => (set_operations/* intersection */.E$),
  intersects: () => (set_operations/* intersects */.HY),
  isCompatible: () => (isCompatible),
  isLooselyCompatible: () => (isLooselyCompatible),
  lt: () => (lt),
  lte: () => (lte),
  ltr: () => (set_operations/* ltr */.pu),
  major: () => (major),
  maxSatisfying: () => (maxSatisfying),
  minSatisfying: () => (minSatisfying),
  minVersion: () => (minVersion),
  minor: () => (minor),
  mismatch: () => (mismatch/* mismatch */.J),
  neq: () => (neq),
  nextVersion: () => (nextVersion),
  outside: () => (set_operations/* outside */.qY),
  parse: () => (parse),
  parseRange: () => (dialects/* parseRange */.RC),
  parseVersionNumber: () => (parseVersionNumber),
  patch: () => (patch),
  prerelease: () => (prerelease),
  rcompare: () => (rcompare),
  rsort: () => (rsort),
  satisfies: () => (satisfies),
  simplifyRange: () => (simplifyRange),
  sort: () => (sort),
  subset: () => (set_operations/* subset */.LE),
  union: () => (set_operations/* union */.KC),
  upperBound: () => (upperBound),
  valid: () => (valid),
  validRange: () => (validRange),
  validVersionOrRange: () => (validVersionOrRange),
  xSort: () => (xSort)
});

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/release/refusal.js
var refusal = __nccwpck_require__(566);
;// CONCATENATED MODULE: ./build/git/git.js



/** Runs git in one folder. Text from users reaches it on standard input, or after `--end-of-options`. */
class Git {
    #folder;
    constructor(folder) {
        this.#folder = folder;
    }
    /** A path that git printed, made absolute. */
    resolve(path) {
        return (0,external_node_path_.resolve)(this.#folder, path);
    }
    run(args, inputLines = []) {
        return new Promise((settle, reject) => {
            // GIT_FLUSH=0 spares a write for each line, and LC_ALL keeps the messages that are matched in English.
            const child = (0,external_node_child_process_.spawn)('git', args, {
                cwd: this.#folder,
                env: { ...process.env, GIT_FLUSH: '0', LC_ALL: 'C' },
            });
            const stdout = [];
            const stderr = [];
            child.stdout.on('data', (chunk) => stdout.push(chunk));
            child.stderr.on('data', (chunk) => stderr.push(chunk));
            child.on('error', (cause) => reject(new refusal/* Refusal */.P_(`Could not run git: ${cause.message}. Install it, or add it to PATH.`, { cause })));
            child.on('close', (code) => settle({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() }));
            // Git may exit before it has read all input. Its exit code then tells why.
            child.stdin.on('error', () => { });
            child.stdin.end(inputLines.map((line) => `${line}\n`).join(''));
        });
    }
    async bytes(args, inputLines) {
        const result = await this.run(args, inputLines);
        if (result.code !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async lines(args, inputLines) {
        return splitLines(await this.bytes(args, inputLines));
    }
    /** For commands that exit with 1 when they find nothing. */
    async optionalLines(args) {
        const result = await this.run(args);
        if (result.code !== 0 && result.code !== 1)
            throw gitFailure(args, result);
        return splitLines(result.stdout);
    }
}
function splitLines(output) {
    return output.toString().split('\n').filter(Boolean);
}
function gitFailure(args, { stderr }) {
    if (/not a git repository/i.test(stderr)) {
        return new refusal/* Refusal */.P_('This folder is not in a git repository. Run tagwright inside a clone.');
    }
    return new refusal/* Refusal */.P_(`git ${args[0]} failed: ${stderr || 'it gave no reason'}`);
}

// EXTERNAL MODULE: ./build/semver/errors.js
var errors = __nccwpck_require__(3778);
// EXTERNAL MODULE: ./build/semver/order.js
var semver_order = __nccwpck_require__(6313);
// EXTERNAL MODULE: ./build/semver/version.js
var semver_version = __nccwpck_require__(1445);
;// CONCATENATED MODULE: ./build/semver/increments.js



/** The release with this part raised and the lower ones reset. */
function raise({ major, minor, patch }, part) {
    if (part === 'major')
        return new semver_version/* Version */.Rx(major + 1, 0, 0);
    return part === 'minor' ? new semver_version/* Version */.Rx(major, minor + 1, 0) : new semver_version/* Version */.Rx(major, minor, patch + 1);
}
function inc(version, increment, ...rest) {
    const [options, identifier, base] = (typeof rest[0] === 'string' ? [undefined, ...rest] : rest);
    const parsed = (0,semver_version/* tryVersion */.Kd)(version, (0,semver_version/* grammarOf */.Le)(options));
    try {
        return (parsed && incremented(parsed, increment, identifier ?? '', base))?.version ?? null;
    }
    catch (error) {
        if (error instanceof errors/* SemVerError */.tS)
            return null;
        throw error;
    }
}
function incremented(version, increment, name, base) {
    const prereleaseOf = ({ major, minor, patch }, current) => {
        const prerelease = nextIdentifiers(current, name, base);
        return prerelease && new semver_version/* Version */.Rx(major, minor, patch, { prerelease });
    };
    switch (increment) {
        case 'major':
        case 'minor':
        case 'patch':
            return prepares(version, increment) ? version.release : raise(version, increment);
        case 'premajor':
        case 'preminor':
        case 'prepatch':
            return prereleaseOf(raise(version, increment.slice('pre'.length)), []);
        case 'prerelease':
            return prereleaseOf(version.isPrerelease ? version : raise(version, 'patch'), version.prerelease);
        case 'release':
            return version.isPrerelease ? version.release : null;
        default:
            return null;
    }
}
/** Whether the version is a prerelease of a release of this kind, as 2.0.0-rc.1 is of a major one. */
function prepares({ isPrerelease, minor, patch }, part) {
    return isPrerelease && (part === 'patch' || (patch === 0 && (part === 'minor' || minor === 0)));
}
function nextIdentifiers(current, name, base) {
    if (name.includes('+') || (base === false && name === ''))
        return null;
    const first = Number(base) ? '1' : '0';
    const counter = current.findLastIndex(semver_order/* isNumeric */.kf);
    if (counter < 0 && base === false && name === current.join('.'))
        return null;
    const raised = counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
    if (name === '')
        return raised;
    const named = name.split('.');
    const continues = named.every((part, at) => part === raised[at]) && (0,semver_order/* isNumeric */.kf)(raised[named.length] ?? '');
    if (continues)
        return raised;
    return base === false ? named : [...named, first];
}

;// CONCATENATED MODULE: ./build/semver/stages.js




/** The stages of a prerelease, in order. The release follows the last. */
const STAGES = ['alpha', 'beta', 'rc'];
const RELEASE_STEPS = ['major', 'minor', 'patch', 'premajor', 'preminor', 'prepatch'];
const PRERELEASE_STEPS = ['prerelease', 'pretype', ...STAGES, 'gold'];
function prereleaseOf({ major, minor, patch }, stage, counter) {
    return new semver_version/* Version */.Rx(major, minor, patch, { prerelease: [stage, counter] });
}
/**
 * The next version along alpha → beta → rc → release. The step is `patch` for a release and
 * `prerelease` for a prerelease unless given. A step that would not lead upward throws.
 */
function nextVersion(current, step) {
    const version = (0,semver_version/* requireVersion */.eU)(current, 'npm');
    const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
    const chosen = step ?? (version.isPrerelease ? 'prerelease' : 'patch');
    if (!allowed.includes(chosen)) {
        throw (0,errors/* argumentError */.CU)('increment', chosen, `one of ${allowed.join(', ')} for ${version}`);
    }
    if (!version.isPrerelease) {
        const raised = raise(version, chosen.replace(/^pre/, ''));
        return String(chosen.startsWith('pre') ? prereleaseOf(raised, 'alpha', 0) : raised);
    }
    if (chosen === 'prerelease')
        return String(countedOn(version));
    // A change of stage keeps the "v" and the build metadata, as semver-plus does.
    const lead = String(current).trim().startsWith('v') ? 'v' : '';
    const build = version.build.length > 0 ? `+${version.build.join('.')}` : '';
    return lead + movedTo(version, chosen === 'pretype' ? followingStage(version) : chosen) + build;
}
function countedOn(version) {
    const { major, minor, patch, prerelease } = version;
    const name = prerelease.slice(0, -1);
    const counter = prerelease.at(-1) ?? '';
    if (name.length > 1 || name.some(semver_order/* isNumeric */.kf) || !(0,semver_order/* isNumeric */.kf)(counter)) {
        throw (0,errors/* argumentError */.CU)('version', String(version), 'a prerelease such as "beta.1"');
    }
    return new semver_version/* Version */.Rx(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}
function followingStage(version) {
    const [stage = '', counter = '', ...more] = version.prerelease;
    if (!STAGES.includes(stage) || !(0,semver_order/* isNumeric */.kf)(counter) || more.length > 0) {
        throw (0,errors/* argumentError */.CU)('version', String(version), 'a prerelease alpha.N, beta.N or rc.N');
    }
    return STAGES[STAGES.indexOf(stage) + 1] ?? 'gold';
}
function movedTo(version, stage) {
    if (stage === 'gold')
        return version.release;
    const moved = prereleaseOf(version, stage, 0);
    const isStaged = STAGES.some((known) => version.prerelease[0]?.startsWith(known));
    if (isStaged && moved.compare(version) > 0)
        return moved;
    throw (0,errors/* argumentError */.CU)('increment', stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
}

;// CONCATENATED MODULE: ./build/git/head.js


/** The commit that `ref` names, or HEAD. If that names no branch, the branch is the one checked out. */
async function readHead(git, ref) {
    const branches = await git.lines([
        'for-each-ref',
        '--format=%(HEAD) %(refname) %(objectname) %(symref)',
        'refs/heads',
        'refs/remotes',
    ]);
    const refs = branches.map((line) => {
        const [name = '', sha = '', target = ''] = line.slice(2).split(' ');
        return { name, sha, target, isCurrent: line.startsWith('*') };
    });
    const current = refs.find(({ isCurrent }) => isCurrent);
    const candidates = [ref, `refs/heads/${ref}`, `refs/remotes/${ref}`, `refs/remotes/origin/${ref}`];
    const named = ref === undefined
        ? current
        : candidates.flatMap((name) => refs.filter((other) => other.name === name))[0];
    const sha = named?.sha ??
        (await git.optionalLines([
            'rev-parse',
            '--verify',
            '--quiet',
            '--end-of-options',
            `${ref ?? 'HEAD'}^{commit}`,
        ]))[0];
    if (!sha) {
        throw new refusal/* Refusal */.P_(ref === undefined
            ? 'The repository is empty. Make a first commit, then run again.'
            : `This clone has no branch, tag or commit ${(0,refusal/* quote */.hD)(ref)}. Correct --ref, or fetch it first.`);
    }
    const branchOf = (name) => name?.replace(/^refs\/(?:heads|remotes\/[^/]+)\//, '');
    const names = new Set(refs.map(({ name }) => branchOf(name)));
    // A clone of one branch says nothing of the default, but a repository that has only one does.
    const [only] = refs.length === 1 ? names : [];
    const defaultBranch = branchOf(refs.find(({ name }) => name === 'refs/remotes/origin/HEAD')?.target || undefined) ??
        ['main', 'master', 'trunk'].find((name) => names.has(name)) ??
        (STAGES.includes(only ?? '') ? undefined : only);
    return { sha, branch: branchOf(named?.target || (named ?? current)?.name), defaultBranch };
}
/** The repository's page, if `origin` is on a GitHub host. Any credentials in the address are dropped. */
async function readWebUrl(git) {
    const [remote = ''] = await git.optionalLines(['config', '--get', 'remote.origin.url']);
    const [, host, path] = /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    return host && /github|\.ghe\./.test(host) ? `https://${host}/${path}` : undefined;
}

;// CONCATENATED MODULE: ./build/run/outcome.js

const NOTHING = {
    sha: '',
    releases: [],
    members: [],
    hold: undefined,
    isPreview: false,
    branchHold: undefined,
    checks: [],
    result: '',
    refusal: undefined,
};
/** The outcome so far, ended by a refusal. Any other error is a bug, and goes on. */
function refused(outcome, error) {
    if (error instanceof refusal/* Refusal */.P_)
        return { ...outcome, refusal: error };
    throw error;
}
function failedChecks({ checks }) {
    return checks.filter(({ verdict }) => verdict === 'failed');
}
function hasFailed(outcome) {
    return outcome.refusal !== undefined || failedChecks(outcome).length > 0;
}
function warningsOf({ releases }) {
    return releases.flatMap(({ unit, warnings }) => warnings.map((warning) => (unit.name === '' ? warning : `${unit.name}: ${warning}`)));
}
/** The only release, unless the run is for packages. */
function singleRelease({ releases: [first] }) {
    return first?.unit.name === '' ? first : undefined;
}

// EXTERNAL MODULE: ./build/release/path-filter.js
var path_filter = __nccwpck_require__(5926);
// EXTERNAL MODULE: ./build/checks/wanted.js
var wanted = __nccwpck_require__(477);
// EXTERNAL MODULE: ./build/checks/words.js
var checks_words = __nccwpck_require__(7777);
;// CONCATENATED MODULE: ./build/checks/requirement-line.js





/** Throws a Refusal or a SemVerError that says what was expected. */
function readRequirement(line) {
    if (line === 'workspace')
        return { kind: 'workspace' };
    const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line) ?? [];
    if (!written || !rest) {
        throw new refusal/* Refusal */.P_('expected "workspace", or next, a version or a file, then a range');
    }
    const range = (0,checks_words/* unquoted */.qZ)(rest);
    if (written === 'next')
        return { kind: 'next', wanted: range === 'compatible' ? range : (0,wanted/* readWanted */.oY)(range) };
    if (/^v?\d+(?:\.\d+)*(?:[-+][^/#]*)?$/.test(written)) {
        const version = (0,wanted/* readWrittenVersion */.Q$)(written) ?? (0,semver_version/* requireVersion */.eU)(written, 'npm');
        return { kind: 'version', version, wanted: (0,wanted/* readWanted */.oY)(range) };
    }
    const [, file = '', key] = /^([^#]*)(?:#(.*))?$/.exec(written) ?? [];
    const path = (0,path_filter/* normalizePath */.Fd)(file.replaceAll('"', '').replaceAll('\\', '/'));
    if (!path)
        throw new refusal/* Refusal */.P_('expected a relative path that stays inside the workspace');
    if (key === '')
        throw new refusal/* Refusal */.P_('expected a key after "#", such as dependencies.react');
    return { kind: 'file', subject: written, path, key, wanted: range === 'next' ? range : (0,wanted/* readWanted */.oY)(range) };
}
function needsPlan(requirement) {
    return requirement.kind !== 'version' && (requirement.kind !== 'file' || requirement.wanted === 'next');
}

;// CONCATENATED MODULE: ./build/semver/sorting.js



/** A new list in rising order. Build metadata breaks ties. */
function sort(versions, options) {
    const grammar = (0,semver_version/* grammarOf */.Le)(options);
    return sortBy(requireList(versions), (item) => (0,semver_version/* requireVersion */.eU)(item, grammar));
}
function rsort(versions, options) {
    // Reversed twice, so that equal versions keep their order.
    return sort(requireList(versions).toReversed(), options).reverse();
}
function requireList(list) {
    if (Array.isArray(list))
        return list;
    throw (0,errors/* argumentError */.CU)('list', list, 'an array');
}
/** Sorts anything that has a version, in rising order. Equal versions keep their order. */
function sortBy(items, versionOf) {
    const versions = items.map(versionOf);
    const keys = coarseKeys(versions);
    const order = radixOrder(keys);
    const byVersion = (a, b) => (0,semver_order/* byPrecedenceThenBuild */.BI)(versions[a], versions[b]);
    for (let start = 0, end = 1; start < order.length; start = end++) {
        const key = keys[order[start]];
        while (end < order.length && keys[order[end]] === key)
            end++;
        if (end - start > 1)
            sortStretch(order, start, end, byVersion);
    }
    const sorted = new Array(items.length);
    for (let at = 0; at < order.length; at++)
        sorted[at] = items[order[at]];
    return sorted;
}
const KEY_BITS = 11;
const BUCKETS = 1 << KEY_BITS;
const SMALL_LIST = 64;
/**
 * One 32-bit number for each version, which never contradicts their order. A number too big for its
 * field fills that field and all below, so that such versions tie and are compared in full.
 */
function coarseKeys(versions) {
    const keys = new Uint32Array(versions.length);
    if (versions.length <= SMALL_LIST)
        return keys;
    for (let at = 0; at < versions.length; at++) {
        const { major, minor, patch, prerelease } = versions[at];
        if (major >= 0xfff)
            keys[at] = 0xffffffff;
        else if (minor >= 0x3ff)
            keys[at] = (major << 20) | 0xfffff;
        else if (patch >= 0x1ff)
            keys[at] = (major << 20) | (minor << 10) | 0x3ff;
        else
            keys[at] = (major << 20) | (minor << 10) | (patch << 1) | (prerelease.length === 0 ? 1 : 0);
    }
    return keys;
}
/** The indexes of the keys in rising order, found with no comparisons. */
function radixOrder(keys) {
    let order = keys.map((_, at) => at);
    if (keys.length <= SMALL_LIST)
        return order;
    let next = new Uint32Array(keys.length);
    for (let shift = 0; shift < 32; shift += KEY_BITS) {
        const starts = new Uint32Array(BUCKETS + 1);
        for (let at = 0; at < keys.length; at++) {
            starts[((keys[at] >>> shift) % BUCKETS) + 1]++;
        }
        for (let bucket = 1; bucket < BUCKETS; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (let at = 0; at < order.length; at++) {
            const index = order[at];
            next[starts[(keys[index] >>> shift) % BUCKETS]++] = index;
        }
        [order, next] = [next, order];
    }
    return order;
}
function sortStretch(order, start, end, compare) {
    if (end - start > 12) {
        order.set(Array.from(order.subarray(start, end)).sort(compare), start);
        return;
    }
    // Most ties are a handful of versions, for which insertion beats the cost of a call to sort.
    for (let at = start + 1; at < end; at++) {
        const moving = order[at];
        let slot = at;
        for (; slot > start && compare(order[slot - 1], moving) > 0; slot--) {
            order[slot] = order[slot - 1];
        }
        order[slot] = moving;
    }
}

;// CONCATENATED MODULE: ./build/release/version-tags.js


/** The prefixes that `tag-prefix: auto` reads. A first tag is written with the first. */
const AUTO_PREFIXES = ['v', ''];
/** For each list of prefixes, its version tags, highest first. One pass serves any number of lists. */
function versionTagsOf(names, prefixLists) {
    const lists = prefixLists.map(() => []);
    const byPrefix = new Map(prefixLists.flatMap((prefixes, at) => prefixes.map((prefix) => [prefix, lists[at]])));
    const lengths = [...new Set([...byPrefix.keys()].map((prefix) => prefix.length))];
    // Sorted by name, so that tags of one version come in the same order from every reader.
    for (const name of names.toSorted()) {
        for (const length of lengths) {
            const prefix = name.slice(0, length);
            const list = byPrefix.get(prefix);
            const version = list && (0,semver_version/* tryVersion */.Kd)(name.slice(length), 'strict');
            if (version)
                list.push({ name, prefix, version });
        }
    }
    return lists.map((tags) => sortBy(tags, (tag) => tag.version).reverse());
}
function versionTags(names, prefixes) {
    return versionTagsOf(names, [prefixes])[0] ?? [];
}
/** Splits a tag of any prefix, such as `app-v1.2.3`. */
function splitTag(name) {
    const start = name.search(/(?<!\d)\d+\.\d+\.\d/);
    const version = start < 0 ? null : (0,semver_version/* tryVersion */.Kd)(name.slice(start), 'strict');
    return version ? { name, prefix: name.slice(0, start), version } : undefined;
}
/** `beta` for `1.0.0-beta.2`, and undefined for a stable version. */
function stageOf(version) {
    return version.prerelease[0];
}
const isStable = (tag) => !tag.version.isPrerelease;
/** The start of a list that is sorted highest first. With no floor, all of it. */
function tagsAbove(tags, floor) {
    const end = floor ? tags.findIndex(({ version }) => version.compare(floor.version) <= 0) : -1;
    return end < 0 ? tags : tags.slice(0, end);
}
function tagsBelow(tags, ceiling) {
    return ceiling ? tags.filter(({ version }) => version.compare(ceiling.version) < 0) : tags;
}
const namesOf = (tags) => tags.map(({ name }) => name);
/** Whether git allows this as the name of a branch or tag, and no command could take it for an option. */
function isRefName(name) {
    const forbidden = /^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u;
    return name !== '' && name !== '@' && !forbidden.test(name);
}

// EXTERNAL MODULE: ./build/checks/result.js
var result = __nccwpck_require__(2879);
;// CONCATENATED MODULE: ./build/run/checking.js

/** Starts the checks that need no plan. The judge adds the others, and may be asked again for a new plan. */
function startChecks(settings, host, subject) {
    const { tools, requires, prTitle, rules, token } = settings;
    if (tools.length === 0 && requires.length === 0 && !prTitle)
        return async () => [];
    const started = Promise.all(/* import() */[__nccwpck_require__.e(812), __nccwpck_require__.e(250)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2250)).then((checks) => {
        const manifests = new checks.Manifests(workspaceFiles(host, checks.diskFiles(host.workspace), subject));
        const environment = { folder: host.workspace, variables: checks.toolVariables(process.env, token) };
        const checkTitle = async () => {
            const proposal = await subject.proposal();
            return proposal
                ? checks.checkTitle(proposal.pullRequest, proposal.commits, rules)
                : [checks.NO_PULL_REQUEST];
        };
        const titleResults = prTitle
            ? checkTitle().catch((error) => [{ ...checks.NO_PULL_REQUEST, ...(0,result/* findingOf */.hD)(error) }])
            : [];
        return { checks, manifests, toolResults: checks.checkTools(tools, manifests, environment), titleResults };
    });
    return async ({ plans, members }) => {
        const { checks, manifests, toolResults, titleResults } = await started;
        const requirementResults = requires.map((requirement) => checks.checkRequirement(requirement, { manifests, plans, members }));
        return (await Promise.all([toolResults, ...requirementResults, titleResults])).flat();
    };
}
/** The workspace if it holds a checkout, else the commit. A checkout without `.git` is known by its files. */
function workspaceFiles(host, disk, subject) {
    let isCheckout = host.hasCheckout;
    return {
        async read(paths) {
            const contents = await disk.read(paths);
            isCheckout ||= contents.some((content) => content !== undefined);
            return isCheckout ? contents : (await subject.files()).read(paths);
        },
    };
}

// EXTERNAL MODULE: ./build/release/policy.js
var policy = __nccwpck_require__(3662);
;// CONCATENATED MODULE: ./build/run/layout.js



function repositoryPrefixes({ tagPrefix }) {
    return tagPrefix === undefined ? AUTO_PREFIXES : [tagPrefix];
}
/** What all version tags start with, known before the packages are. */
function tagStartOf({ tagPrefix }) {
    return tagPrefix?.split('{name}')[0] ?? '';
}
/** The units to plan for. Without `packages`, that is one: the repository. */
async function readWorkspace(settings, filesOf) {
    const { packages, paths, initialVersion } = settings;
    const files = packages || paths.length > 0 ? await filesOf() : undefined;
    const members = files && packages ? await (await Promise.all(/* import() */[__nccwpck_require__.e(812), __nccwpck_require__.e(250)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2250))).discoverMembers(files, packages) : [];
    if (files)
        await requireMatches(settings, files);
    const units = packages
        ? packageUnits(members, settings)
        : [{ name: '', path: '', prefixes: repositoryPrefixes(settings), initialVersion }];
    const unreleased = members.filter(({ isPrivate }) => isPrivate).map(({ path }) => path);
    return { layout: { units, unreleased, paths }, members };
}
/** A mistyped path would otherwise release nothing, for good and in silence. */
async function requireMatches({ paths }, files) {
    const includes = paths.filter(({ excludes }) => !excludes);
    const present = includes.length > 0 ? await files.list() : [];
    const unmatched = includes.filter(({ covers }) => !present.some((path) => covers(path)));
    if (unmatched.length === 0)
        return;
    throw new refusal/* Refusal */.P_(unmatched
        .map(({ text }) => `paths: ${(0,refusal/* quote */.hD)(text)} matches no file in this commit. Correct or remove it.`)
        .join('\n'));
}
function packageUnits(members, { tagPrefix = '{name}-v', initialVersion, releaseAs }) {
    const owners = new Map();
    const released = members.filter(({ isPrivate }) => !isPrivate);
    if (releaseAs && released.length > 1) {
        throw new refusal/* Refusal */.P_(`release-as: "${releaseAs}" would give that version to all ${released.length} packages. ` +
            'For this run, list only one in packages, or use a Release-As footer.');
    }
    return released.map((member) => {
        const { name, path, version } = member;
        const prefix = (0,policy/* packagePrefix */.l)(tagPrefix, name);
        const other = owners.get(prefix);
        if (other) {
            throw new refusal/* Refusal */.P_(`The packages ${other.name} (${other.path}) and ${name} (${path}) would share the tag prefix ${(0,refusal/* quote */.hD)(prefix)}. ` +
                sharedPrefixRemedy(other.name === name, tagPrefix));
        }
        if (!isRefName(`${prefix}1.0.0`)) {
            throw new refusal/* Refusal */.P_(`The package ${(0,refusal/* quote */.hD)(name)} (${path}) gives no valid tag prefix. Give it another name in packages.`);
        }
        owners.set(prefix, member);
        // Projects that let tags carry the version keep 0.0.0 in the manifest as a placeholder.
        const declared = version && version.release.version !== '0.0.0' ? version.release : undefined;
        return { name, path, prefixes: [prefix], initialVersion: declared ?? initialVersion };
    });
}
function sharedPrefixRemedy(shareName, tagPrefix) {
    if (shareName)
        return 'List them in packages as NAME = PATH, each with a name of its own.';
    return tagPrefix.includes('{name}')
        ? 'Set tag-prefix: "{name}@", which keeps the scope, or give them other names in packages.'
        : 'Put {name} in tag-prefix, as in "{name}-v".';
}

// EXTERNAL MODULE: ./build/commits/change.js + 1 modules
var commits_change = __nccwpck_require__(5813);
// EXTERNAL MODULE: ./build/commits/commit.js
var commits_commit = __nccwpck_require__(8336);
;// CONCATENATED MODULE: ./build/release/markdown.js
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Someone's text as Markdown that shows just that text: no markup, no mentions. Code spans survive. */
function plain(text) {
    const pieces = text
        .replaceAll(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .split(/(`+)/);
    const closers = matchingRuns(pieces);
    let markdown = '';
    for (let at = 0; at < pieces.length; at++) {
        const closer = closers.get(at);
        if (closer === undefined) {
            markdown += escaped(pieces[at]);
            continue;
        }
        // A bare link would swallow the opening backtick, and so turn the code back into markup.
        const endsInLink = /:\/\/|www\./i.test(pieces[at - 1]?.split(' ').at(-1) ?? '');
        markdown += (endsInLink ? ' ' : '') + pieces.slice(at, closer + 1).join('');
        at = closer;
    }
    // At the start of a line or list item, these would begin a heading, a list or a rule.
    return markdown.replace(/^[#+=-]/, '\\$&').replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}
/** For each run of backticks, the next run of the same length. */
function matchingRuns(pieces) {
    const closers = new Map();
    const next = new Map();
    for (let at = pieces.length - 2; at > 0; at -= 2) {
        const closer = next.get(pieces[at]);
        if (closer !== undefined)
            closers.set(at, closer);
        next.set(pieces[at], at);
    }
    return closers;
}
function escaped(text) {
    return text
        .replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
        .replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char)
        .replaceAll(/@(?=[\w\\])/g, '@&#8203;');
}
function backticksAround(text, atLeast) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
    const line = text.replaceAll(/[\s\p{Cc}]+/gu, ' ');
    const marks = backticksAround(line, 1);
    return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text) {
    const marks = backticksAround(text, 3);
    return `${marks}\n${text}\n${marks}`;
}
function markdown_link(label, url) {
    return url ? `[${label}](${url.replaceAll('(', '%28').replaceAll(')', '%29')})` : label;
}
function table(header, rows) {
    const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
    return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}
/** The longest run of whole blocks that fits in `maxBytes`, with a last block on what was left out. */
function fitted(blocks, maxBytes, ending) {
    const whole = blocks.join('') + ending(0);
    if (Buffer.byteLength(whole) <= maxBytes)
        return whole;
    let room = maxBytes - Buffer.byteLength(ending(blocks.length));
    const end = blocks.findIndex((block) => {
        room -= Buffer.byteLength(block);
        return room < 0;
    });
    const kept = end < 0 ? blocks : blocks.slice(0, end);
    return kept.join('') + ending(blocks.length - kept.length);
}

;// CONCATENATED MODULE: ./build/release/links.js


/** A ref or path inside a URL. Its slashes stay. */
function urlPath(path) {
    return path.split('/').map(encodeURIComponent).join('/');
}
/** `webUrl` is the repository's page. Without it there are no links. */
function commitLink({ sha, pending }, webUrl) {
    return pending ? 'this pull request' : markdown_link((0,commits_commit/* short */.h0)(sha), webUrl && `${webUrl}/commit/${sha}`);
}
function pullRequestLink(number, webUrl) {
    return markdown_link(`#${number}`, webUrl && `${webUrl}/pull/${number}`);
}
function historyUrl(from, to, webUrl) {
    if (!webUrl)
        return undefined;
    return from ? `${webUrl}/compare/${urlPath(from)}...${urlPath(to)}` : `${webUrl}/commits/${urlPath(to)}`;
}

;// CONCATENATED MODULE: ./build/release/notes.js




const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
    ['feat', 'Features'],
    ['feature', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
    ['revert', 'Reverts'],
]);
const SECTIONS = [BREAKING, ...new Set(HEADINGS.values()), OTHER];
/** So that one huge footer cannot crowd out every other entry. */
const MAX_BREAKING_TEXT = 10_000;
/** The release's notes in Markdown, cut at an entry if they would pass `maxBytes`. */
function renderNotes({ tag, news }, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
    if (!tag)
        return '';
    const listed = news.entries.filter(({ level }) => level !== 'none');
    const blocks = SECTIONS.flatMap((section) => listed
        .filter((entry) => sectionOf(entry) === section)
        .map((entry, at) => `${at === 0 ? `\n### ${section}\n\n` : ''}${item(entry, webUrl)}\n`));
    const span = news.since ? `${news.since.name}...${tag.name}` : tag.name;
    const allChanges = markdown_link(code(span), historyUrl(news.since?.name, tag.name, webUrl));
    const unread = news.read > 0
        ? `These notes were cut after the newest ${(0,refusal/* count */.U9)(news.read, 'commit')}.`
        : 'These notes were cut: the range has too many commits to list.';
    const ending = (leftOut) => [
        ...(leftOut > 0 ? [`…and ${(0,refusal/* count */.U9)(leftOut, 'more change')}, cut to fit.`] : []),
        ...(news.complete ? [] : [unread]),
        `**All changes:** ${allChanges}`,
    ]
        .map((line) => `\n${line}\n`)
        .join('');
    return fitted(blocks, maxBytes, ending).trim();
}
function sectionOf({ change }) {
    return change.breaking ? BREAKING : (HEADINGS.get(change.header?.type ?? '') ?? OTHER);
}
function item({ commit, change }, webUrl) {
    const { header, title, pullRequest, breakingNotes } = change;
    const scope = header?.scope ? `**${plain(header.scope)}:** ` : '';
    const subject = plain((0,commits_change/* withoutPullRequest */.L)(header?.subject ?? title));
    const links = [
        ...(pullRequest === undefined ? [] : [pullRequestLink(pullRequest, webUrl)]),
        ...(commit.pending && pullRequest !== undefined ? [] : [commitLink(commit, webUrl)]),
    ];
    const details = shortened(breakingNotes).map(({ isCode, text }) => isCode ? codeBlock(text) : prose(text));
    const indented = details.map((block) => `\n\n${block.replaceAll(/^/gm, '  ')}`);
    return `- ${scope}${subject} (${links.join(', ')})${indented.join('')}`;
}
/** Wrapped lines are joined, and a list stays a list. */
function prose(text) {
    const [lead = '', ...items] = text.split(/(?:^|\n) *[-*] /);
    return [plain(lead), ...items.map((entry) => `- ${plain(entry)}`)].filter(Boolean).join('\n');
}
function shortened(paragraphs) {
    let room = MAX_BREAKING_TEXT;
    return paragraphs.flatMap(({ isCode, text }) => {
        const allowed = room;
        room -= text.length;
        if (allowed <= 0)
            return [];
        return [{ isCode, text: room < 0 ? `${text.slice(0, allowed)}…` : text }];
    });
}

;// CONCATENATED MODULE: ./build/run/publishing.js



/** Each conflict means that another run got through, so this bounds only a crowd or a faulty server. */
const MAX_CONFLICTS = 25;
/** Publishes each release in order. If another run takes a version, it plans and checks again. */
async function publishAll(run, planning, planned) {
    const { settings, host, subject, judge } = run;
    const releases = [...planned.releases];
    let { checks } = planned;
    try {
        const publisher = host.publisher();
        for (let at = 0, conflicts = 0; at < releases.length;) {
            const plan = releases[at];
            const record = (release) => releases.splice(at, 1, release);
            if (await publishOne(run, publisher, plan, planning.sha, record)) {
                at++;
                conflicts = 0;
                continue;
            }
            if (++conflicts > MAX_CONFLICTS) {
                throw new refusal/* Refusal */.P_(`Other runs keep taking the next version, last ${plan.tag?.name}. Run the job again.`);
            }
            host.log(`Another run has taken ${plan.tag?.name}. Planning again.`);
            const fresh = await subject.replan(planning);
            // A new plan never promotes from the head, so the promotions that are still to come keep theirs.
            const renewed = fresh.slice(at, settings.bump === 'promote' ? at + 1 : undefined);
            releases.splice(at, renewed.length, ...renewed);
            checks = await judge({ plans: releases, members: planning.members });
            if (failedChecks({ checks }).length > 0) {
                return { ...planned, releases, checks, hold: 'a check failed' };
            }
        }
        return { ...planned, releases, checks };
    }
    catch (error) {
        return refused({ ...planned, releases, checks, hold: 'the run failed' }, error);
    }
}
/** False if another run took the version. `record` hears of each step that is done. */
async function publishOne({ settings, host }, publisher, plan, sha, record) {
    const { tag, unit } = plan;
    if (!tag)
        return true;
    const { annotated, floating, githubRelease } = settings;
    const notes = (maxBytes) => renderNotes(plan, host.webUrl, maxBytes);
    const publication = { tag, sha, prefixes: unit.prefixes, annotated, floating, githubRelease, notes };
    const isNew = plan.status === 'planned';
    if (isNew && !(await publisher.createTag(publication)))
        return false;
    const tagged = { ...plan, status: isNew ? 'created' : plan.status };
    record(tagged);
    record({ ...tagged, url: await publisher.complete(publication, isNew) });
    return true;
}

// EXTERNAL MODULE: ./build/semver/scanner.js
var semver_scanner = __nccwpck_require__(3379);
;// CONCATENATED MODULE: ./build/semver/coerce.js


const NUMBER = String.raw `\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw `(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw `^(${NUMBER})(?:\.(${NUMBER}))?(?:\.(${NUMBER}))?`;
const SUFFIXES = String.raw `((?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?(?:\+[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*)?)`;
const BARE = new RegExp(NUMBERS);
const SUFFIXED = new RegExp(NUMBERS + SUFFIXES);
/** The first version that can be made out in a text, or with `rtl` the last. Missing parts are 0. */
function coerce(text, options) {
    if (text instanceof semver_version/* Version */.Rx)
        return text;
    if (typeof text !== 'string' && typeof text !== 'number')
        return null;
    const source = String(text);
    const pattern = options?.includePrerelease ? SUFFIXED : BARE;
    let found;
    let foundEnd = -1;
    for (const { index } of source.matchAll(/\d+/g)) {
        // Each try sees only as much as a version can fill, which keeps the search linear.
        const match = pattern.exec(source.slice(index, index + semver_scanner/* MAX_VERSION_LENGTH */.ze + 1));
        if (!match || index + match[0].length === foundEnd)
            continue;
        found = match;
        foundEnd = index + match[0].length;
        if (!options?.rtl || foundEnd >= source.length - 1)
            break;
    }
    if (!found)
        return null;
    const [, major, minor = '0', patch = '0', suffixes = ''] = found;
    return (0,semver_version/* tryVersion */.Kd)(`${major}.${minor}.${patch}${suffixes}`, (0,semver_version/* grammarOf */.Le)(options));
}

// EXTERNAL MODULE: ./build/semver/comparator.js
var comparator = __nccwpck_require__(9601);
;// CONCATENATED MODULE: ./build/semver/comparisons.js



const compare = (a, b, options) => (0,semver_order/* byPrecedence */.mc)((0,semver_version/* requireVersion */.eU)(a, (0,semver_version/* grammarOf */.Le)(options)), (0,semver_version/* requireVersion */.eU)(b, (0,semver_version/* grammarOf */.Le)(options)));
const compareBuild = (a, b, options) => (0,semver_order/* byPrecedenceThenBuild */.BI)((0,semver_version/* requireVersion */.eU)(a, (0,semver_version/* grammarOf */.Le)(options)), (0,semver_version/* requireVersion */.eU)(b, (0,semver_version/* grammarOf */.Le)(options)));
const compareLoose = (a, b) => compare(a, b, { loose: true });
const rcompare = (a, b, options) => compare(b, a, options);
const eq = (a, b, options) => compare(a, b, options) === 0;
const neq = (a, b, options) => compare(a, b, options) !== 0;
const gt = (a, b, options) => compare(a, b, options) > 0;
const gte = (a, b, options) => compare(a, b, options) >= 0;
const lt = (a, b, options) => compare(a, b, options) < 0;
const lte = (a, b, options) => compare(a, b, options) <= 0;
const textOf = (version) => (typeof version === 'string' ? version : version?.version);
const BY_SIGN = new Map([
    ['<', lt],
    ['<=', lte],
    ['>', gt],
    ['>=', gte],
    ['', eq],
    ['=', eq],
    ['==', eq],
    ['!=', neq],
    ['===', (a, b) => textOf(a) === textOf(b)],
    ['!==', (a, b) => textOf(a) !== textOf(b)],
]);
/** `===` and `!==` compare the texts. */
function cmp(a, sign, b, options) {
    const comparison = BY_SIGN.get(sign);
    if (!comparison)
        throw (0,errors/* argumentError */.CU)('comparator', sign, 'one of <, <=, >, >=, =, ==, !=, === and !==');
    return comparison(a, b, options);
}
/** The kind of release that lies between two versions, or null if they are equal. */
const diff = (a, b, options) => {
    const first = (0,semver_version/* requireVersion */.eU)(a, (0,semver_version/* grammarOf */.Le)(options));
    const second = (0,semver_version/* requireVersion */.eU)(b, (0,semver_version/* grammarOf */.Le)(options));
    const order = (0,semver_order/* byPrecedence */.mc)(first, second);
    if (order === 0)
        return null;
    const [low, high] = order < 0 ? [first, second] : [second, first];
    if (low.isPrerelease && !high.isPrerelease) {
        // Leaving a prerelease makes the kind of release that it was preparing.
        if (low.minor === 0 && low.patch === 0)
            return 'major';
        if ((0,semver_order/* byNumbers */.E0)(low, high) === 0)
            return low.patch === 0 ? 'minor' : 'patch';
    }
    const part = ['major', 'minor', 'patch'].find((name) => low[name] !== high[name]);
    if (!part)
        return 'prerelease';
    return high.isPrerelease ? `pre${part}` : part;
};

;// CONCATENATED MODULE: ./build/semver/compatibility.js



const MAX_U32 = 0xffffffff;
/** Whether a library at `library` can serve a user built against `user`: same line, and no older API. */
function isCompatible(user, library) {
    const wanted = (0,semver_version/* requireVersion */.eU)(user, 'loose');
    const offered = (0,semver_version/* requireVersion */.eU)(library, 'loose');
    const apiLevel = wanted.major === 0 ? 'patch' : 'minor';
    return isLooselyCompatible(wanted, offered) && wanted[apiLevel] <= offered[apiLevel];
}
/** Whether both lie on one line: the same major, and below 1.0.0 the same minor. */
function isLooselyCompatible(a, b) {
    const first = (0,semver_version/* requireVersion */.eU)(a, 'loose');
    const second = (0,semver_version/* requireVersion */.eU)(b, 'loose');
    return first.major === second.major && (first.major > 0 || first.minor === second.minor);
}
/** Reads abi_stable's `VersionNumber`: three 32-bit numbers. Leading zeros and suffixes are dropped. */
function parseVersionNumber(text) {
    if (typeof text !== 'string')
        throw (0,errors/* argumentError */.CU)('version', text, 'a string');
    const scanner = new semver_scanner/* Scanner */.Lp(text);
    const part = (last) => {
        const start = scanner.position;
        const value = scanner.number(true);
        if (value > MAX_U32)
            scanner.fail(`a number up to ${MAX_U32}`, 'overflow', start);
        if (!last && !scanner.take(semver_scanner/* DOT */.y0))
            scanner.fail('"."');
        return value;
    };
    const version = new semver_version/* Version */.Rx(part(false), part(false), part(true));
    (0,semver_version/* scanPrerelease */.On)(scanner, false);
    scanner.build();
    scanner.limitVersion(0);
    if (!scanner.atEnd)
        scanner.fail('the end of the version');
    scanner.throwIfFaulty('version', 'INVALID_VERSION');
    return version;
}

// EXTERNAL MODULE: ./build/semver/dialects.js + 1 modules
var dialects = __nccwpck_require__(2563);
// EXTERNAL MODULE: ./build/semver/clauses.js
var semver_clauses = __nccwpck_require__(1447);
// EXTERNAL MODULE: ./build/semver/edges.js
var edges = __nccwpck_require__(6787);
// EXTERNAL MODULE: ./build/semver/version-set.js
var version_set = __nccwpck_require__(5848);
;// CONCATENATED MODULE: ./build/semver/x-range.js


/** For `1.0.0-alpha.x`, the version `1.0.0-alpha`. Only alpha, beta and rc have such ranges. */
function prereleaseXRange(text) {
    if (typeof text !== 'string' || text.length > semver_scanner/* MAX_VERSION_LENGTH */.ze)
        return null;
    return (0,semver_version/* tryVersion */.Kd)(/^(v?\d+\.\d+\.\d+-(?:alpha|beta|rc))\.[x*]$/i.exec(text.trim())?.[1], 'npm');
}
/** `*`, `1.x`, `1.x.x` or `1.2.*`. */
function isNumberXRange(text) {
    return /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text.trim());
}

;// CONCATENATED MODULE: ./build/semver/extremes.js









/** The lowest version that the range admits. `1.0.0-alpha.x` starts at `1.0.0-alpha.0`, unless `compat`. */
function minVersion(range, options) {
    const isNpm = (0,dialects/* isNpmText */.Dz)(range, options);
    const stage = isNpm && !options?.compat ? prereleaseXRange(range) : null;
    if (stage)
        return (0,edges/* successor */.hG)(stage);
    const { set, clauses } = (0,dialects/* compile */.wE)(range, options);
    const lowest = set.min();
    if (!isNpm || !lowest?.isPrerelease || !(0,version_set/* holds */.v9)(set, lowest.release))
        return lowest;
    // npm names the release where the range itself spells out no prerelease to start from.
    const spelledOut = clauses.flat().some(({ operator, version }) => {
        return operator !== comparator.LT && version.isPrerelease && version.release.compare(lowest.release) === 0;
    });
    const startsAtZero = options?.compat && (0,semver_order/* byPrecedence */.mc)(lowest, edges/* LOWEST */.dL) === 0;
    return (options?.includePrerelease && !spelledOut) || startsAtZero ? lowest.release : lowest;
}
/**
 * The ceiling of a range: `*` if it has none, the version that caps it, or `<` and the first version
 * above it. Null if the range is invalid.
 */
function upperBound(range, options) {
    const compiled = ((0,dialects/* forgivesBadInput */.$G)(options) ? dialects/* tryCompile */.zo : dialects/* compile */.wE)(range, options);
    if (!compiled)
        return null;
    const ceiling = ceilingOf(compiled);
    if (ceiling === null)
        return '*';
    const { operator, version } = ceiling;
    if (operator !== comparator.LT || options?.stripOperators)
        return version.version;
    const floor = (0,edges/* floorOf */.Et)(version.major, version.minor, version.patch);
    const stopsAtFloor = !version.isPrerelease && compiled.set.intersection((0,version_set/* between */.Tq)(floor, version)).isEmpty();
    return `<${(stopsAtFloor ? floor : version).version}`;
}
/** Sorts versions and ranges by the highest version that each admits, and drops repeats. */
function xSort(versionsAndRanges, options) {
    return [...new Set(requireList(versionsAndRanges))]
        .map((text) => ({ text, ...topOf(text, options) }))
        .sort((a, b) => byEnd(a.end, b.end) || Number(a.isRange) - Number(b.isRange))
        .map(({ text }) => text);
}
function topOf(text, options) {
    const stage = prereleaseXRange(text);
    if (stage) {
        // "alpha-" is the first identifier above "alpha", and so above every "alpha.N".
        const end = (0,semver_version/* assemble */.fT)(stage.major, stage.minor, stage.patch, [`${stage.prerelease[0]}-`]);
        return { end, isRange: true };
    }
    const version = (0,semver_version/* tryVersion */.Kd)(text, 'npm');
    if (version)
        return { end: (0,edges/* successor */.hG)(version), isRange: false };
    const ceiling = ceilingOf((0,dialects/* compile */.wE)(text, options));
    return { end: ceiling && (0,comparator/* endOf */.pJ)(ceiling), isRange: true };
}
/** The bound that caps the set. It is one of the range's own, since `0.0.3` and `^0.0.3` differ only in that. */
function ceilingOf({ clauses, set }) {
    const capOf = (clause) => clause.filter(comparator/* endOf */.pJ).sort(byCap)[0] ?? null;
    const live = clauses.filter((clause) => !set.intersection((0,semver_clauses/* clauseSet */.w)(clause, 'byOrder')).isEmpty());
    const caps = (live.length > 0 ? live : clauses).map(capOf);
    return caps.length === 0 ? ceilingOf((0,dialects/* compile */.wE)('<0.0.0-0', undefined)) : (caps.sort(byCap).at(-1) ?? null);
}
function byCap(a, b) {
    return byEnd(a && (0,comparator/* endOf */.pJ)(a), b && (0,comparator/* endOf */.pJ)(b));
}
function byEnd(a, b) {
    return a && b ? (0,semver_order/* byPrecedence */.mc)(a, b) : Number(a === null) - Number(b === null);
}

// EXTERNAL MODULE: ./build/semver/interval.js
var interval = __nccwpck_require__(6640);
;// CONCATENATED MODULE: ./build/semver/matching.js






function satisfies(version, range, options) {
    if (!(0,dialects/* forgivesBadInput */.$G)(options)) {
        return (0,version_set/* holds */.v9)((0,dialects/* parseRange */.RC)(range, options), (0,semver_version/* requireVersion */.eU)(version, (0,dialects/* versionGrammar */.kD)(options)));
    }
    const set = range instanceof version_set/* VersionSet */.Ve ? range : (0,dialects/* tryCompile */.zo)(range, options)?.set;
    const parsed = (0,semver_version/* tryVersion */.Kd)(version, (0,semver_version/* grammarOf */.Le)(options));
    return set !== undefined && parsed !== null && (0,version_set/* holds */.v9)(set, parsed);
}
/**
 * The highest version that the range admits. If an npm range admits none of them, `<X.Y.Z` falls
 * back on the prereleases of X.Y.Z.
 */
function maxSatisfying(versions, range, options) {
    const order = options?.compat ? semver_order/* byPrecedence */.mc : semver_order/* byPrecedenceThenBuild */.BI;
    const found = best(versions, range, options, order);
    if (found !== null || options?.compat || !(0,dialects/* isNpmText */.Dz)(range, options))
        return found;
    const nearMisses = ((0,dialects/* tryCompile */.zo)(range, options)?.clauses ?? []).flatMap((clause) => clause
        .filter(({ operator, version }) => operator === comparator.LT && !version.isPrerelease)
        .flatMap(({ version: limit }) => versions.filter((candidate) => {
        const parsed = (0,semver_version/* tryVersion */.Kd)(candidate, (0,dialects/* versionGrammar */.kD)(options));
        return parsed && (0,semver_order/* byNumbers */.E0)(parsed, limit) === 0 && clause.every((bound) => bound.test(parsed));
    })));
    return best(nearMisses, version_set/* VersionSet */.Ve.ALL, options, order);
}
function minSatisfying(versions, range, options) {
    return best(versions, range, options, (a, b) => (0,semver_order/* byPrecedence */.mc)(b, a));
}
function best(versions, range, options, order) {
    const forgiving = (0,dialects/* forgivesBadInput */.$G)(options) && !options?.throwIfInvalid;
    const set = (forgiving ? dialects/* tryCompile */.zo : dialects/* compile */.wE)(range, options)?.set;
    const read = options?.throwIfInvalid ? semver_version/* requireVersion */.eU : semver_version/* tryVersion */.Kd;
    const grammar = (0,dialects/* versionGrammar */.kD)(options);
    let leader;
    for (const item of requireList(versions)) {
        const version = read(item, grammar);
        if (set && version && (0,version_set/* holds */.v9)(set, version) && (!leader || order(version, leader.version) > 0)) {
            leader = { item, version };
        }
    }
    return leader?.item ?? null;
}
/** A shorter npm range that picks the same versions from this list, or else the range as it is. */
function simplifyRange(versions, range, options) {
    const sorted = sort(versions, options);
    const admitted = sorted.map((version) => satisfies(version, range, options));
    const alternatives = [];
    for (let first = admitted.indexOf(true); first >= 0;) {
        const end = admitted.indexOf(false, first);
        if (end < 0)
            alternatives.push(first === 0 ? '*' : `>=${sorted[first]}`);
        else if (end === first + 1)
            alternatives.push(`${sorted[first]}`);
        else
            alternatives.push(first === 0 ? `<=${sorted[end - 1]}` : `${sorted[first]} - ${sorted[end - 1]}`);
        first = end < 0 ? -1 : admitted.indexOf(true, end);
    }
    const simple = alternatives.join(' || ') || '<0.0.0-0';
    const asNpm = { ...options, dialect: 'npm' };
    const faithful = sorted.every((version, at) => satisfies(version, simple, asNpm) === admitted[at]);
    return faithful && simple.length < String(range).length ? simple : String(range);
}

// EXTERNAL MODULE: ./build/semver/mismatch.js
var mismatch = __nccwpck_require__(5621);
// EXTERNAL MODULE: ./build/semver/plain-range.js
var plain_range = __nccwpck_require__(1589);
;// CONCATENATED MODULE: ./build/semver/reading.js


/** Reads a version as npm does, with or without a leading `v`. Null if it is invalid. */
function parse(version, options) {
    return (0,semver_version/* tryVersion */.Kd)(version, (0,semver_version/* grammarOf */.Le)(options));
}
/** The version in normal form, without build metadata, or null if it is invalid. */
function valid(version, options) {
    return parse(version, options)?.version ?? null;
}
/** As `valid`, after dropping any leading `=` and `v`. */
function clean(version, options) {
    return valid(typeof version === 'string' ? version.trim().replace(/^[=v]+/, '') : version, options);
}
function major(version, options) {
    return (0,semver_version/* requireVersion */.eU)(version, (0,semver_version/* grammarOf */.Le)(options)).major;
}
function minor(version, options) {
    return (0,semver_version/* requireVersion */.eU)(version, (0,semver_version/* grammarOf */.Le)(options)).minor;
}
function patch(version, options) {
    return (0,semver_version/* requireVersion */.eU)(version, (0,semver_version/* grammarOf */.Le)(options)).patch;
}
/** The prerelease identifiers, with numbers as numbers. Null for a release or an invalid version. */
function prerelease(version, options) {
    const parsed = parse(version, options);
    return parsed?.isPrerelease
        ? parsed.prerelease.map((part) => ((0,semver_order/* isNumeric */.kf)(part) ? Number(part) : part))
        : null;
}

// EXTERNAL MODULE: ./build/semver/set-operations.js
var set_operations = __nccwpck_require__(4544);
// EXTERNAL MODULE: ./build/semver/npm-range.js
var npm_range = __nccwpck_require__(4480);
// EXTERNAL MODULE: ./build/semver/version-req.js
var version_req = __nccwpck_require__(3952);
;// CONCATENATED MODULE: ./build/semver/validation.js








/** The range in its dialect's normal form, or null if it is invalid. */
function validRange(range, options) {
    const compiled = typeof range === 'string' ? (0,dialects/* tryCompile */.zo)(range, options) : null;
    if (!compiled)
        return null;
    const { dialect, text } = options?.dialect === 'auto' ? (0,dialects/* detectDialect */.IZ)(range) : { dialect: options?.dialect, text: range };
    if (dialect === 'cargo')
        return version_req/* VersionReq */.l.parse(text).toString();
    if (dialect === 'plain')
        return plain_range/* Range */.Q.parse(text).toString();
    if (dialect === 'interval')
        return (0,interval/* parseIntervals */.e)(text, true).join(', ');
    const isPrintedSet = options?.dialect === 'auto' && !(0,dialects/* tryCompile */.zo)(text, { ...options, dialect });
    return isPrintedSet ? compiled.set.toString() : (0,npm_range/* printNpmRange */.A)(compiled.clauses);
}
/** The version or range in normal form, or null if the options do not allow it. */
function validVersionOrRange(input, options = {}) {
    if (typeof input !== 'string')
        throw (0,errors/* argumentError */.CU)('input', input, 'a version or a range');
    if (options.disallowRanges && (options.disallowVersions || options.onlyXRange)) {
        throw (0,errors/* argumentError */.CU)('option', 'disallowRanges', 'it without disallowVersions and onlyXRange');
    }
    try {
        return normalize(input, options);
    }
    catch (error) {
        if (options.throwIfInvalid || !(error instanceof errors/* SemVerError */.tS))
            throw error;
        return null;
    }
}
function normalize(input, options) {
    const grammar = (0,dialects/* versionGrammar */.kD)(options);
    if (options.disallowRanges)
        return (0,semver_version/* requireVersion */.eU)(input, grammar).version;
    const version = (0,semver_version/* tryVersion */.Kd)(input, grammar);
    if (version && options.disallowVersions) {
        throw (0,errors/* argumentError */.CU)('range', input, 'a range that is not a version');
    }
    if (options.onlyXRange) {
        const stage = prereleaseXRange(input);
        if (stage)
            return version?.version ?? `${stage}.x`;
        if (!isNumberXRange(input))
            throw (0,errors/* argumentError */.CU)('range', input, 'an x-range such as 1.x or 1.2.*');
    }
    if (version)
        return version.version;
    (0,dialects/* compile */.wE)(input, options);
    return validRange(input, options);
}

;// CONCATENATED MODULE: ./build/semver/version-map.js


/**
 * Values by version. `get` answers with the latest release of the version's group: `X.*.*`, `0.Y.*`
 * or `0.0.Z`. A version with a prerelease or build metadata finds only itself.
 */
class VersionMap {
    #entries = new Map();
    /** The versions of each group, lowest first. */
    #groups = new Map();
    constructor(entries = []) {
        for (const [version, value] of entries)
            this.insert(version, value);
    }
    get size() {
        return this.#entries.size;
    }
    /** Stores the value, and returns the one that it replaces. */
    insert(version, value) {
        const key = (0,semver_version/* requireVersion */.eU)(version, 'npm');
        const previous = this.#entries.get(String(key));
        this.#entries.set(String(key), [key, value]);
        if (previous)
            return previous[1];
        const group = this.#groups.get(groupOf(key)) ?? [];
        group.splice(group.findLastIndex((other) => (0,semver_order/* byPrecedenceThenBuild */.BI)(other, key) < 0) + 1, 0, key);
        this.#groups.set(groupOf(key), group);
        return null;
    }
    /** Stores the value unless the version is taken, and tells whether it did. */
    tryInsert(version, value) {
        if (this.#exact(version))
            return false;
        this.insert(version, value);
        return true;
    }
    remove(version) {
        const entry = this.#exact(version);
        if (!entry)
            return null;
        const [key, value] = entry;
        this.#entries.delete(String(key));
        const rest = (this.#groups.get(groupOf(key)) ?? []).filter((other) => String(other) !== String(key));
        if (rest.length > 0)
            this.#groups.set(groupOf(key), rest);
        else
            this.#groups.delete(groupOf(key));
        return value;
    }
    get(version) {
        return this.getVersion(version)?.[1] ?? null;
    }
    getVersion(version) {
        const key = (0,semver_version/* requireVersion */.eU)(version, 'npm');
        const alternate = key.build.length === 0 ? this.#groups.get(groupOf(key))?.at(-1) : undefined;
        return this.#exact(key.isPrerelease ? key : (alternate ?? key));
    }
    getExact(version) {
        return this.#exact(version)?.[1] ?? null;
    }
    getOrLatest(version) {
        return this.getOrLatestVersion(version)?.[1] ?? null;
    }
    getOrLatestVersion(version) {
        return version === undefined || version === null ? this.getLatest() : this.getVersion(version);
    }
    /** The highest entry, prereleases included. */
    getLatest() {
        const tops = [...this.#groups.values()].map((group) => group.at(-1));
        if (tops.length === 0)
            return null;
        return this.#exact(tops.reduce((top, other) => ((0,semver_order/* byPrecedenceThenBuild */.BI)(other, top) > 0 ? other : top)));
    }
    clone() {
        return new VersionMap(this);
    }
    /** The entries, lowest version first. */
    [Symbol.iterator]() {
        const entries = [...this.#entries.values()].map((entry) => [...entry]);
        return entries.sort(([a], [b]) => (0,semver_order/* byPrecedenceThenBuild */.BI)(a, b)).values();
    }
    #exact(version) {
        const entry = this.#entries.get(String((0,semver_version/* requireVersion */.eU)(version, 'npm')));
        return entry ? [...entry] : null;
    }
}
/** A prerelease is a group of its own. */
function groupOf(version) {
    if (version.isPrerelease || (version.major === 0 && version.minor === 0))
        return version.version;
    return version.major > 0 ? `${version.major}` : `0.${version.minor}`;
}

;// CONCATENATED MODULE: ./build/semver/index.js






















// EXTERNAL MODULE: ./build/commits/levels.js
var levels = __nccwpck_require__(9894);
;// CONCATENATED MODULE: ./build/run/values.js





function expected(form) {
    throw new refusal/* Refusal */.P_(`expected ${form}`);
}
function oneOf(...choices) {
    const listed = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
    return (text) => choices.find((choice) => choice === text.toLowerCase()) ?? expected(listed);
}
const readBoolean = (text) => oneOf('true', 'false')(text) === 'true';
function readCounter(text) {
    return /^\d{1,15}$/.test(text) ? Number(text) : expected('a whole number, such as 0 or 1');
}
function readVersion(text) {
    return (0,semver_version/* tryVersion */.Kd)(text, 'npm') ?? expected('a full semantic version, such as 1.2.3 or 2.0.0-rc.1');
}
function readStableVersion(text) {
    const version = (0,semver_version/* tryVersion */.Kd)(text, 'npm');
    return version && String(version) === version.release.version
        ? version
        : expected('a stable version, such as 1.0.0');
}
function readStage(text) {
    // Other actions take a boolean here, which would end up in a permanent tag such as 1.0.0-true.0.
    const isStage = /^[\da-z-]{1,100}$/i.test(text) && !/^(?:\d+|true|false)$/i.test(text);
    return isStage ? text : expected('a stage name of letters, digits and hyphens, such as beta');
}
function readBuildMetadata(text) {
    const version = text.endsWith('.lock') ? null : (0,semver_version/* tryVersion */.Kd)(`0.0.0+${text}`, 'strict');
    return version?.build ?? expected('letters, digits and hyphens, with dots between, such as build.42');
}
function readRef(text) {
    // Steps back, as in HEAD~2, are no part of a name but are fine here.
    return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, ''))
        ? text
        : expected('a branch, a tag or a commit SHA');
}
/** Undefined stands for `auto`. */
function readTagPrefix(text) {
    if (text === 'auto')
        return undefined;
    if (text === 'none')
        return '';
    const sample = `${text.replaceAll('{name}', 'name')}1.0.0`;
    const isUsable = isRefName(sample) && !/[{}]|^refs\//.test(sample);
    return isUsable
        ? text
        : expected('auto, none, or text that can begin a git tag, such as v, app/v or {name}@');
}
function splitAssignment(line) {
    const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
    return [key.trim(), value?.trim()];
}
function readBranchRule(line) {
    const [glob, stage] = splitAssignment(line);
    if (!/^[^\s!]\S*$/.test(glob) || /^[^{]*,/.test(glob))
        expected('GLOB or GLOB = STAGE, one a line');
    return {
        glob: glob.replace(/^refs\/heads\//, ''),
        stage: stage === undefined ? undefined : readStage(stage),
    };
}
function readRule(line) {
    const [key, text] = splitAssignment(line.toLowerCase());
    const level = levels/* LEVELS */.A_.find((name) => name === text);
    if (level && /^(?:\*|[a-z][\w-]*(?:\([^()]+\))?)$/.test(key))
        return [key, level];
    return expected('TYPE = LEVEL, TYPE(SCOPE) = LEVEL or * = LEVEL, where LEVEL is none, patch, minor or major');
}
function readPath(line) {
    return ((line === '!' ? undefined : (0,path_filter/* readPathPattern */.CW)(line)) ?? expected('a folder or glob inside the repository'));
}
function readPackage(line) {
    const [name, written] = splitAssignment(line);
    const path = written ? (0,path_filter/* normalizePath */.Fd)(written) : undefined;
    const isUsable = path !== undefined && isRefName(name);
    return isUsable
        ? { name, path }
        : expected('"auto" alone, or NAME = PATH with a folder inside the repository');
}
function readFloatingKinds(line) {
    return line
        .split(/[\s,]+/)
        .filter(Boolean)
        .flatMap((word) => {
        const kind = oneOf('major', 'minor', 'both')(word);
        return kind === 'both' ? ['major', 'minor'] : [kind];
    });
}

;// CONCATENATED MODULE: ./build/run/query.js




const TAGS = '@tags';
/** The library's functions, by the words that they take before their options. */
const SIGNATURES = {
    VERSION: 'clean coerce major minor parse parseVersionNumber patch prerelease valid',
    'VERSION VERSION': 'compare compareBuild compareLoose diff eq gt gte isCompatible isLooselyCompatible lt lte neq rcompare',
    'VERSION SIGN VERSION': 'cmp',
    'VERSION INCREMENT [IDENTIFIER] [BASE]': 'inc',
    'VERSION [STEP]': 'nextVersion',
    'VERSION RANGE': 'gtr ltr mismatch satisfies',
    'VERSION RANGE DIRECTION': 'outside',
    RANGE: 'minVersion parseRange upperBound validRange validVersionOrRange',
    'RANGE RANGE': 'counterexample difference intersection subset union',
    'RANGE [RANGE]': 'intersects',
    'VERSIONS…': 'rsort sort xSort',
    'VERSIONS… RANGE': 'maxSatisfying minSatisfying simplifyRange',
};
const FUNCTIONS = new Map(Object.entries(SIGNATURES).flatMap(([signature, names]) => names.split(' ').map((name) => [name, signature.split(' ')])));
const OPTIONS = 'dialect loose includePrerelease compat rtl throwIfInvalid stripOperators disallowRanges disallowVersions onlyXRange'.split(' ');
/** Reads `FUNCTION ARG…`. Options are `name=value` words, or one JSON object. */
function readQuery(text) {
    const [name = '', ...rest] = (0,checks_words/* splitWords */.yM)(text);
    const parameters = FUNCTIONS.get(name) ??
        expected(`one of these functions first: ${[...FUNCTIONS.keys()].sort().join(', ')}`);
    const isOption = (word) => /^(?:[a-z]{2,}=|\{)/i.test(word);
    const words = rest.filter((word) => !isOption(word));
    const takesList = parameters[0] === 'VERSIONS…';
    const required = parameters.filter((parameter) => !parameter.startsWith('[')).length;
    const listEnd = takesList ? words.length - parameters.length + 1 : 0;
    if (words.length < required ||
        (!takesList && words.length > parameters.length) ||
        words.includes(TAGS, listEnd)) {
        expected(`${name} ${parameters.join(' ')}, with quotes around an argument that holds spaces`);
    }
    const options = { dialect: 'auto', ...Object.fromEntries(rest.filter(isOption).flatMap(readOptions)) };
    return { name, words, options };
}
function readOptions(word) {
    const [name = '', value] = word.split('=', 2);
    const entries = word.startsWith('{')
        ? Object.entries(readJson(word))
        : [[name, value]];
    return entries.map(([key, given]) => {
        if (!OPTIONS.includes(key))
            expected(`options among ${OPTIONS.join(', ')}`);
        if (key === 'dialect')
            return [key, given];
        return [
            key,
            /^(?:true|false)$/.test(String(given))
                ? String(given) === 'true'
                : expected(`${key}=true or ${key}=false`),
        ];
    });
}
function readJson(word) {
    try {
        return JSON.parse(word);
    }
    catch {
        return expected(`JSON inside single quotes, not ${(0,refusal/* quote */.hD)(word)}`);
    }
}
const usesTags = ({ words }) => words.includes(TAGS);
/** The answer as plain text, or as JSON for a list. Null is the empty text. */
function answerQuery(query, tagVersions) {
    let answer;
    try {
        answer = Reflect.apply(Reflect.get(semver_namespaceObject, query.name), undefined, argumentsOf(query, tagVersions));
    }
    catch (cause) {
        if (cause instanceof errors/* SemVerError */.tS)
            throw new refusal/* Refusal */.P_(`query: ${cause.message}.`, { cause });
        throw cause;
    }
    return Array.isArray(answer) || answer?.constructor === Object
        ? JSON.stringify(answer)
        : String(answer ?? '');
}
function argumentsOf({ name, words, options }, tagVersions) {
    const parameters = FUNCTIONS.get(name) ?? [];
    if (name === 'nextVersion')
        return [...words];
    if (name === 'inc')
        return [words[0], words[1], options, words[2], words[3] === 'false' ? false : words[3]];
    if (parameters[0] !== 'VERSIONS…')
        return [...words, options];
    const listEnd = words.length - parameters.length + 1;
    const versions = words.slice(0, listEnd).flatMap((word) => {
        if (word === TAGS)
            return tagVersions;
        return /^\[\s*["\]]/.test(word) ? Object.values(readJson(word)) : [word];
    });
    return [versions, ...words.slice(listEnd), options];
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
;// CONCATENATED MODULE: ./build/release/channel.js



function channelOf(branch, defaultBranch, policy) {
    const { branches, prerelease } = policy;
    if (branch === undefined) {
        return {
            stage: prerelease,
            line: undefined,
            hold: prerelease ? undefined : 'the commit is on no branch',
        };
    }
    const rule = branches
        ? branches.find(({ glob }) => glob === branch || picomatch.isMatch(branch, glob, { dot: true, nonegate: true }))
        : defaultRule(branch, defaultBranch);
    const [, major, minor] = /(?:^|\/)v?(\d+)(?:\.(\d+))?\.x$/.exec(branch) ?? [];
    const releases = rule !== undefined || prerelease !== undefined;
    return {
        stage: prerelease ?? rule?.stage,
        line: rule && major ? { major: Number(major), minor: minor ? Number(minor) : undefined } : undefined,
        hold: releases ? undefined : `${(0,refusal/* quote */.hD)(branch)} is not a release branch (see the branches setting)`,
    };
}
function defaultRule(branch, defaultBranch) {
    if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) {
        return { stage: undefined };
    }
    return STAGES.includes(branch) ? { stage: branch } : undefined;
}
function isInLine({ major, minor }, line) {
    return !line || (major === line.major && (line.minor === undefined || minor === line.minor));
}
function lineName({ major, minor }) {
    return minor === undefined ? `${major}.x` : `${major}.${minor}.x`;
}

// EXTERNAL MODULE: ./build/release/commit-graph.js
var commit_graph = __nccwpck_require__(4220);
// EXTERNAL MODULE: ./build/commits/classify.js + 1 modules
var classify = __nccwpck_require__(337);
;// CONCATENATED MODULE: ./build/release/foreign-tags.js


/** What stands between a package's name and its version, as in `core@1.0.0` or `core/v1.0.0`. */
const SEPARATOR = /[-_/@]v?$/;
/**
 * Finds a unit's highest version under a prefix that no unit reads. For the whole repository any
 * prefix counts, and for a package one that names it. The tags are split on the first question.
 */
function foreignTagFinder(names, units) {
    let highest;
    return ({ name, path }) => {
        highest ??= highestByOwner(names, new Set(units.flatMap(({ prefixes }) => prefixes)));
        const owners = name === '' ? [...highest.keys()] : [name, (0,policy/* unscoped */.o)(name), path || name];
        return owners.flatMap((owner) => highest?.get(owner) ?? []).sort(highestFirst)[0];
    };
}
function foreignTagWarning({ name, prefix }, unit) {
    const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
    if (unit.name === '')
        return `${lead} ${prefix || 'none'}`;
    const owner = ownerOf(prefix);
    const template = `{name}${prefix.slice(owner.length)}`;
    const fitsName = (0,policy/* packagePrefix */.l)(template, unit.name) === prefix;
    const renaming = fitsName ? '' : `, and list the package as "${owner} = ${unit.path || '.'}"`;
    return `${lead} "${template}"${renaming}`;
}
const ownerOf = (prefix) => prefix.replace(SEPARATOR, '');
const highestFirst = (a, b) => b.version.compare(a.version) || (a.name < b.name ? -1 : 1);
function highestByOwner(names, read) {
    const highest = new Map();
    for (const name of names) {
        const tag = splitTag(name);
        if (!tag || read.has(tag.prefix))
            continue;
        const owner = ownerOf(tag.prefix);
        const rival = highest.get(owner);
        if (!rival || highestFirst(tag, rival) < 0)
            highest.set(owner, tag);
    }
    return highest;
}

;// CONCATENATED MODULE: ./build/release/anchors.js


const isPromotion = ({ bump, releaseAs }) => bump === 'promote' && !releaseAs;
/** The stage that the run asks for, unless it promotes. Undefined is stable. */
function askedStage({ policy, channel }) {
    return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
function place(tags, commits) {
    return tags.flatMap((tag) => {
        const sha = commits.get(tag.name);
        return sha === undefined ? [] : [{ ...tag, sha }];
    });
}
/** For each list, its first tag that the head reaches. */
async function firstReachable(history, lists) {
    const names = await history.firstAncestors(lists.map(namesOf));
    const commits = await history.locate(names.filter((name) => name !== undefined));
    return lists.map((tags, at) => place(tags.filter(({ name }) => name === names[at]), commits)[0]);
}
async function findAnchors(history, units, request) {
    const names = await history.tagNames(units.flatMap(({ prefixes }) => prefixes));
    const tagLists = versionTagsOf(names, units.map(({ prefixes }) => prefixes));
    const stage = askedStage(request);
    const promotes = isPromotion(request.policy);
    const relevant = tagLists.map((tags) => tags.filter((tag) => promotes || isStable(tag) || stageOf(tag.version) === stage));
    const tops = await firstReachable(history, tagLists.map((tags) => tags.filter(isStable)));
    const higher = relevant.map((tags, at) => tagsAbove(tags, tops[at]));
    const [located, onHead] = await Promise.all([
        history.locate(higher.flatMap(namesOf)),
        history.tagsOn(new Set([request.head]), relevant.flatMap(namesOf)),
    ]);
    const commits = new Map([...located, ...onHead]);
    const existing = relevant.map((tags) => existingAmong(place(tags, commits).filter(({ sha }) => sha === request.head), request));
    // An existing release keeps the base that it was made from.
    const earlier = await firstReachable(history, tagLists.map((tags, at) => (existing[at] ? tagsBelow(tags, existing[at]).filter(isStable) : [])));
    const foreignTagOf = foreignTagFinder(names, units);
    return units.map((unit, at) => {
        const tags = tagLists[at] ?? [];
        return {
            unit,
            tags,
            ahead: place(higher[at] ?? [], commits),
            existing: existing[at],
            base: existing[at] ? earlier[at] : tops[at],
            foreign: tags.some(isStable) ? undefined : foreignTagOf(unit),
        };
    });
}
function existingAmong(onHead, request) {
    const { policy, isRerun } = request;
    const { releaseAs } = policy;
    if (releaseAs)
        return onHead.find(({ version }) => version.compare(releaseAs) === 0);
    if (isPromotion(policy))
        return onHead.find(isStable) ?? (isRerun ? onHead[0] : undefined);
    return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}

// EXTERNAL MODULE: ./build/release/ownership.js
var release_ownership = __nccwpck_require__(3123);
;// CONCATENATED MODULE: ./build/release/facts.js







/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];
/** Reads history for all units at once. Each step is one batch, however many units there are. */
async function gatherFacts(history, layout, request) {
    const anchors = await findAnchors(history, layout.units, request);
    const sinceBases = await rangesSince(history, anchors.map(({ base }) => base), request.head);
    let facts = [];
    for (const depth of FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit)) {
        const whole = anchors.every(({ base }) => base) ? undefined : ordered(await history.newest(depth));
        const ranged = anchors.map((anchor, at) => ({
            ...anchor,
            range: (sinceBases[at] ?? whole),
        }));
        facts = await readChanges(history, ranged, layout, request);
        if (facts.every((unit) => unit.base || hasStrandedReleases(unit) || isDecided(unit, request.policy))) {
            break;
        }
    }
    return facts;
}
/** Stable tags exist, but the head reaches none of them. */
function hasStrandedReleases({ base, ahead }) {
    return !base && ahead.some(isStable);
}
/** Whether enough was read to plan. */
function isDecided({ base, existing, superseder, leading, changes }, policy) {
    if (changes.complete || existing || superseder || policy.releaseAs)
        return true;
    // A revert may yet be cancelled by a commit that was not read.
    const hasLevel = changes.entries.some(({ level, change }) => level !== 'none' && !change.reverts);
    return !base && (hasLevel || leading !== undefined || policy.bump !== 'auto' || changes.footers.length > 0);
}
async function readChanges(history, units, layout, request) {
    const leading = await highestInRange(history, units, ({ tags, base, existing }) => existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)));
    const stages = units.map(({ existing }, at) => stageToRelease(existing, leading[at], request));
    const ofStage = (tags, at) => tags.filter(({ version }) => stageOf(version) === stages[at]);
    const previous = await highestInRange(history, units, ({ tags, existing }, at) => stages[at] === undefined ? [] : ofStage(tagsBelow(tags, existing), at));
    const rivals = units.map(({ ahead, existing }, at) => existing ? [] : ofStage(ahead, at).filter(({ version }) => isInLine(version, request.channel.line)));
    const [sinceStages, later] = await Promise.all([
        rangesSince(history, previous, request.head),
        history.descendants(rivals.flatMap(namesOf)),
    ]);
    const ranges = [...units.map(({ range }) => range), ...sinceStages];
    const ownership = await (0,release_ownership/* readOwnership */.m)(history, distinctCommits(ranges), layout);
    return units.map(({ range, ...anchors }, at) => {
        const judge = (commits, since) => ({
            since,
            ...judged(commits, anchors.unit, ownership, request.policy),
        });
        const sinceStage = sinceStages[at];
        return {
            ...anchors,
            stage: stages[at],
            leading: leading[at],
            superseder: rivals[at]?.findLast(({ name }) => later.has(name)),
            changes: judge(range, anchors.base),
            stageChanges: sinceStage && judge(sinceStage, previous[at]),
        };
    });
}
function stageToRelease(existing, leading, request) {
    if (existing)
        return stageOf(existing.version);
    if (!isPromotion(request.policy))
        return askedStage(request);
    const position = leading ? STAGES.indexOf(stageOf(leading.version) ?? '') : -1;
    return position < 0 ? undefined : STAGES[position + 1];
}
function judged({ commits, complete }, unit, ownership, policy) {
    const hasFooter = (commit) => (0,classify/* changeOf */.C)(commit).releaseAs !== undefined && ownership.addresses(unit, commit);
    const counted = commits.filter((commit) => ownership.touches(unit, commit) || hasFooter(commit));
    const entries = (0,classify/* classify */.L)(counted, policy, commits);
    return {
        entries,
        footers: entries.filter(({ commit, change, excluded }) => !excluded && change.releaseAs !== undefined && hasFooter(commit)),
        read: commits.length,
        complete,
    };
}
/** For each unit, the first of its candidates that lies in its range. */
async function highestInRange(history, units, candidatesOf) {
    const candidates = units.map(candidatesOf);
    const asking = units.filter(({ base }, at) => base && candidates[at]?.length);
    const [commits, reachable] = await Promise.all([
        history.tagsOn(new Set(distinctCommits(asking.map(({ range }) => range)).map(({ sha }) => sha)), candidates.flatMap((tags, at) => (units[at]?.base ? namesOf(tags) : []))),
        // With no base the range is the whole history, of which only the newest part was read.
        firstReachable(history, candidates.map((tags, at) => (units[at]?.base ? [] : tags))),
    ]);
    return units.map(({ base, range }, at) => {
        if (!base)
            return reachable[at];
        const placed = place(candidates[at] ?? [], commits);
        const shas = new Set(placed.length > 0 ? range.commits.map(({ sha }) => sha) : []);
        return placed.find(({ sha }) => shas.has(sha));
    });
}
async function rangesSince(history, tags, head) {
    const bases = [...new Set(tags.flatMap((tag) => tag?.sha ?? []))];
    const ranges = bases.length > 0 ? await history.ranges(bases, head) : [];
    const byBase = new Map(ranges.map((range, at) => [bases[at], ordered(range)]));
    return tags.map((tag) => byBase.get(tag?.sha));
}
function ordered({ commits, complete }) {
    return { commits: (0,commit_graph/* newestFirst */.ll)(commits), complete };
}
function distinctCommits(ranges) {
    const bySha = new Map();
    for (const range of new Set(ranges)) {
        for (const commit of range?.commits ?? [])
            bySha.set(commit.sha, commit);
    }
    return [...bySha.values()];
}

;// CONCATENATED MODULE: ./build/release/target.js





const BELOW_ONE = {
    cap: { major: 'minor' },
    shift: { major: 'minor', minor: 'patch' },
    graduate: {},
};
function findTarget(facts, policy) {
    const footer = readFooters(facts, policy);
    const warnings = [...footer.warnings, ...squashWarnings(facts, policy)];
    if (footer.chosen) {
        const { version, entry } = footer.chosen;
        return { version, cause: `the Release-As footer of ${describe(entry)}`, deciding: [entry], warnings };
    }
    const bumped = bumpedBase(facts, policy);
    const { leading, base } = facts;
    if (leading && (!base || !bumped.version || leading.version.release.compare(bumped.version) > 0)) {
        return {
            version: leading.version.release,
            cause: `the prerelease ${leading.name}`,
            deciding: [],
            warnings,
        };
    }
    return { ...bumped, warnings };
}
/** The level that the `bump` setting forces. Among packages, it reaches only those that changed. */
function forcedLevel({ unit, changes }, { bump }) {
    if (bump === 'auto' || bump === 'promote')
        return undefined;
    return unit.name === '' || changes.entries.length > 0 ? bump : undefined;
}
function bumpedBase(facts, policy) {
    const { base, unit, changes } = facts;
    const forced = forcedLevel(facts, policy);
    const found = (0,levels/* highestLevel */.HI)(changes.entries.map(({ level }) => level));
    const level = forced ?? (base?.version.major === 0 ? (BELOW_ONE[policy.zeroMajor][found] ?? found) : found);
    if (level === 'none')
        return { version: undefined, cause: 'no commit has a level', deciding: [] };
    const version = base ? raise(base.version, level) : unit.initialVersion;
    if (forced)
        return { version, cause: `the setting bump: ${forced}`, deciding: [] };
    const deciding = changes.entries.filter((entry) => entry.level === found);
    const others = deciding.length > 1 ? ` and ${deciding.length - 1} more` : '';
    const lowered = level === found ? '' : `, which zero-major: ${policy.zeroMajor} makes ${level} below 1.0.0`;
    return { version, cause: `${describe(deciding[0])}${others}${lowered}`, deciding };
}
function readFooters(facts, policy) {
    const { base, changes } = facts;
    const warnings = [];
    for (const entry of changes.footers) {
        const text = entry.change.releaseAs ?? '';
        const version = (0,semver_version/* tryVersion */.Kd)(text, 'npm');
        const ignored = `The footer ${(0,refusal/* quote */.hD)(`Release-As: ${text}`)} of ${(0,commits_commit/* short */.h0)(entry.commit.sha)} is ignored`;
        if (!version || version.isPrerelease)
            warnings.push(`${ignored}: it must be X.Y.Z.`);
        else if (base && version.compare(base.version) <= 0)
            warnings.push(`${ignored}: it is not above ${base.name}.`);
        else if (forcedLevel(facts, policy))
            warnings.push(`${ignored}: the bump setting replaces what commits say.`);
        else
            return { chosen: { version: version.release, entry }, warnings };
    }
    return { chosen: undefined, warnings };
}
function squashWarnings({ changes }, { squashBodies, rules }) {
    if (squashBodies)
        return [];
    const hiding = changes.entries.filter(({ change, excluded }) => !excluded && change.squashed.some((part) => (0,levels/* levelOf */.In)(part, rules) !== 'none'));
    const [first] = hiding;
    if (!first)
        return [];
    const others = hiding.length > 1 ? `, as do ${hiding.length - 1} more` : '';
    return [
        `${describe(first)} lists Conventional Commits under a title that is not one${others}. ` +
            'They are not counted; set squash-bodies: true to count them.',
    ];
}
function describe({ commit, change }) {
    return commit.pending ? (0,refusal/* quote */.hD)(change.title) : `${(0,refusal/* quote */.hD)(change.title)} (${(0,commits_commit/* short */.h0)(commit.sha)})`;
}

;// CONCATENATED MODULE: ./build/release/prerelease.js





/** Whether anything has happened since the last prerelease of this stage. */
function isPrereleaseDue(facts, target, policy) {
    const { stageChanges } = facts;
    if (!stageChanges?.since || policy.bump === 'promote')
        return true;
    if (forcedLevel({ ...facts, changes: stageChanges }, policy))
        return true;
    const retargeted = stageChanges.footers.length > 0 && stageChanges.since.version.release.compare(target) !== 0;
    return retargeted || stageChanges.entries.some(({ level }) => level !== 'none');
}
function nextPrerelease({ ahead, tags, base }, wanted, stage, policy) {
    const shipped = new Set(ahead.filter(isStable).map(({ version }) => version.version));
    let target = wanted;
    while (shipped.has(target.version))
        target = raise(target, 'patch');
    const ofTarget = ({ version }) => version.release.compare(target) === 0;
    const last = ahead
        .filter((tag) => ofTarget(tag) && stageOf(tag.version) === stage)
        .map(({ version }) => version.prerelease[1] ?? '')
        .find(semver_order/* isNumeric */.kf);
    const version = prereleaseOf(target, stage, last === undefined ? policy.prereleaseStart : Number(last) + 1);
    const laterStages = STAGES.includes(stage) ? STAGES.slice(STAGES.indexOf(stage) + 1) : [];
    const further = tagsAbove(tags, base).find((tag) => ofTarget(tag) && laterStages.includes(stageOf(tag.version) ?? ''));
    const warnings = [
        ...(target === wanted
            ? []
            : [`${wanted} has shipped elsewhere, so this prerelease moves on to ${target}.`]),
        ...(further ? [`${version} is a step back: ${further.name} exists, and sorts above it.`] : []),
    ];
    return { version, warnings };
}

;// CONCATENATED MODULE: ./build/release/plan.js











/** Applies the rules of "The next version" to one unit. It throws a Refusal where it would have to guess. */
function planRelease(facts, request) {
    const { status, cause, tag, deciding = [], warnings = [], } = namingPackage(facts.unit, () => decide(facts, request));
    const { unit, base, changes, stageChanges, foreign } = facts;
    return {
        unit,
        status,
        tag,
        bump: tag ? levelBetween(base?.version ?? new semver_version/* Version */.Rx(0, 0, 0), tag.version) : 'none',
        base,
        cause,
        deciding,
        changes,
        news: stageChanges ?? changes,
        warnings: foreign ? [foreignTagWarning(foreign, unit), ...warnings] : warnings,
    };
}
function namingPackage({ name }, decideFor) {
    try {
        return decideFor();
    }
    catch (cause) {
        throw name !== '' && cause instanceof refusal/* Refusal */.P_
            ? new refusal/* Refusal */.P_(`${name}: ${cause.message}`, { cause })
            : cause;
    }
}
function levelBetween(base, next) {
    return ['major', 'minor', 'patch'].find((part) => base[part] !== next[part]) ?? 'none';
}
function decide(facts, request) {
    const { existing, superseder, leading, stage, unit, base } = facts;
    const { policy } = request;
    if (existing)
        return { status: 'existing', tag: existing, cause: 'the commit has this tag already' };
    if (superseder)
        return { status: 'superseded', cause: `${superseder.name} already contains this commit` };
    if (policy.releaseAs) {
        if (base && policy.releaseAs.compare(base.version) <= 0) {
            throw new refusal/* Refusal */.P_(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
        }
        return {
            status: 'planned',
            tag: newTag(policy.releaseAs, facts, request),
            cause: 'the setting release-as',
        };
    }
    refuseGuesswork(facts, request);
    if (isPromotion(policy)) {
        if (!leading && unit.name !== '')
            return { status: 'none', cause: 'there is no prerelease to promote' };
        requirePromotable(facts);
    }
    const target = findTarget(facts, policy);
    if (!target.version)
        return { status: 'none', cause: target.cause, warnings: target.warnings };
    if (stage !== undefined && !isPrereleaseDue(facts, target.version, policy)) {
        const cause = `no commit since ${facts.stageChanges?.since?.name} has a level`;
        return { status: 'none', cause, warnings: target.warnings };
    }
    const next = stage === undefined ? undefined : nextPrerelease(facts, target.version, stage, policy);
    return {
        status: 'planned',
        tag: newTag(next?.version ?? target.version, facts, request),
        cause: isPromotion(policy) ? `the promotion of ${leading?.name}` : target.cause,
        deciding: target.deciding,
        warnings: [...target.warnings, ...(next?.warnings ?? [])],
    };
}
function refuseGuesswork(facts, { head, policy }) {
    const { ahead, base, stageChanges } = facts;
    if (hasStrandedReleases(facts)) {
        throw new refusal/* Refusal */.P_(`Stable tags exist, up to ${ahead.find(isStable)?.name}, but none is an ancestor of ${head}. ` +
            'The history may have been rewritten, or the tags made on other branches. ' +
            'Set release-as to the version that this commit should have; later runs continue from it.');
    }
    if (!isDecided(facts, policy) || stageChanges?.complete === false) {
        throw new refusal/* Refusal */.P_(`The range ${base ? `since ${base.name}` : 'of the first release'} has more than 10,000 commits, ` +
            'which is more than the API gives, and a plan from part of it could be wrong. ' +
            'Set release-as for this one release; "tagwright next" in a full clone tells the version.');
    }
}
function requirePromotable({ leading, base }) {
    if (!leading) {
        throw new refusal/* Refusal */.P_(`bump: promote found no prerelease${base ? ` after ${base.name}` : ''} among the ancestors of this commit. ` +
            'Run it on the branch that has the prerelease, or use bump: auto.');
    }
    if (!STAGES.includes(stageOf(leading.version) ?? '')) {
        throw new refusal/* Refusal */.P_(`bump: promote cannot move ${leading.name} on: it knows only the stages ${STAGES.join(', ')}. ` +
            'Set prerelease to the next stage, or release-as to the version.');
    }
}
function newTag(planned, { unit, base, leading, ahead }, { channel, policy }) {
    if (channel.line && !isInLine(planned, channel.line)) {
        throw new refusal/* Refusal */.P_(`The next version is ${planned}, which is outside this branch's line ${lineName(channel.line)}. ` +
            'Revert the commit that does not fit, or set bump or release-as to stay within the line.');
    }
    const taken = ahead.find(({ version }) => version.compare(planned) === 0);
    if (taken) {
        throw new refusal/* Refusal */.P_(`The next version is ${planned}, but the tag ${(0,refusal/* quote */.hD)(taken.name)} already gives it to commit ${taken.sha}. ` +
            'Merge that commit into this branch, or set release-as to an unused version.');
    }
    const build = planned.build.length > 0 ? planned.build : policy.buildMetadata;
    const version = (0,semver_version/* assemble */.fT)(planned.major, planned.minor, planned.patch, planned.prerelease, build);
    const prefix = (base ?? leading)?.prefix ?? unit.prefixes[0] ?? '';
    if (String(version).length > semver_scanner/* MAX_VERSION_LENGTH */.ze) {
        throw new refusal/* Refusal */.P_(`${(0,refusal/* quote */.hD)(String(version))} is over ${semver_scanner/* MAX_VERSION_LENGTH */.ze} characters. Shorten build-metadata.`);
    }
    return { name: `${prefix}${version}`, prefix, version };
}

// EXTERNAL MODULE: ./build/release/landing.js
var release_landing = __nccwpck_require__(6909);
;// CONCATENATED MODULE: ./build/release/preview.js




const MERGED = 'the merged pull request';
/**
 * Plans for the base branch as it would be after the merge. Where the allowed ways of merging
 * give different versions, the highest is taken, with a warning.
 */
async function previewMerge(history, layout, request, { pullRequest, commits }) {
    const merged = { ...request, head: MERGED };
    const fork = forkPoint(commits);
    const outcomes = [];
    // One after another, so that the later ways find the history already read.
    for (const landing of (0,release_landing/* landingsOf */.Qr)(pullRequest, commits)) {
        const future = afterLanding(history, request.head, landing, pullRequest.headSha, fork);
        const facts = await gatherFacts(future, layout, merged);
        outcomes.push({ method: landing.method, plans: facts.map((unit) => planRelease(unit, merged)) });
    }
    return layout.units.map((_, at) => highest(outcomes.map(({ method, plans }) => ({ method, plan: plans[at] }))));
}
function highest(options) {
    const { plan } = options.reduce((best, other) => {
        const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
        return next && (!top || next.compare(top) > 0) ? other : best;
    });
    if (options.every((option) => option.plan.tag?.name === plan.tag?.name))
        return plan;
    const results = options.map((option) => `${option.method} gives ${option.plan.tag?.version ?? 'no release'}`);
    const warning = `The version depends on how this is merged: ${results.join(', ')}. Make the title and the commits agree.`;
    return { ...plan, warnings: [...plan.warnings, warning] };
}
/** The newest commit that the pull request shares with its base branch. */
function forkPoint(commits) {
    const own = new Set(commits.map(({ sha }) => sha));
    return commits.flatMap(({ parents }) => parents).find((sha) => !own.has(sha));
}
/** The history, seen from a head that does not exist yet. */
function afterLanding(history, tip, landing, headSha, fork) {
    const { method, message, commits } = landing;
    const isMerge = method === 'merge';
    const written = message === undefined
        ? []
        : [
            {
                sha: MERGED,
                parents: isMerge ? [tip, headSha] : [tip],
                message,
                time: Number.MAX_SAFE_INTEGER,
                pending: true,
            },
        ];
    const own = new Set(commits.map(({ sha }) => sha));
    // Only a merge keeps the commits themselves, and with them their tags.
    const real = (shas) => new Set([...shas].filter((sha) => sha !== MERGED && (isMerge || !own.has(sha))));
    const extended = (range, base) => {
        const released = base !== undefined && own.has(base) ? new commit_graph/* CommitGraph */.Mh(commits).ancestry(base).members : undefined;
        const added = [...written, ...commits.filter(({ sha }) => !released?.has(sha))];
        return { commits: [...added, ...range.commits], complete: range.complete };
    };
    return {
        rangeLimit: history.rangeLimit,
        head: () => history.head(),
        tagNames: (prefixes) => history.tagNames(prefixes),
        locate: (tags) => history.locate(tags),
        tagsOn: (shas, tags) => history.tagsOn(real(shas), tags),
        async firstAncestors(lists) {
            const [found, merged] = await Promise.all([
                history.firstAncestors(lists),
                history.tagsOn(real(own), lists.flat()),
            ]);
            return lists.map((tags, at) => tags.find((tag) => tag === found[at] || merged.has(tag)));
        },
        descendants: async () => new Set(),
        ranges: async (bases) => (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
        newest: async (count) => extended(await history.newest(count)),
        changedPaths: (steps, scope) => history.changedPaths(steps.map((step) => (step.after === MERGED ? { before: fork ?? headSha, after: headSha } : step)), scope),
    };
}

;// CONCATENATED MODULE: ./build/run/subject.js







function once(make) {
    let made;
    return () => {
        made ??= { value: make() };
        return made.value;
    };
}
/** The commit or pull request that a run is about. Each part is read when first needed, and once. */
class Subject {
    #settings;
    #host;
    #trigger;
    #willPlan;
    constructor(settings, host, trigger, willPlan) {
        this.#settings = settings;
        this.#host = host;
        this.#trigger = trigger;
        this.#willPlan = willPlan;
    }
    #pullRequest = once(async () => this.#host.pullRequest?.());
    #history = once(async () => {
        const pullRequest = await this.#pullRequest();
        const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
        return this.#host.history(revision, this.#willPlan ? tagStartOf(this.#settings) : undefined);
    });
    /** The open pull request with its own commits, newest first. */
    proposal = once(async () => {
        const pullRequest = await this.#pullRequest();
        if (!pullRequest)
            return undefined;
        const history = await this.#history();
        const [range] = await history.ranges([(await history.head()).sha], pullRequest.headSha);
        if (range?.complete)
            return { pullRequest, commits: (0,commit_graph/* newestFirst */.ll)(range.commits) };
        throw new refusal/* Refusal */.P_('The pull request has more than 10,000 commits, which is more than the API gives. Split it.');
    });
    files = once(async () => {
        const { revision } = this.#trigger;
        const known = (await this.#pullRequest())?.filesSha ?? ('sha' in revision ? revision.sha : undefined);
        return this.#host.commitFiles(known ?? (await (await this.#history()).head()).sha);
    });
    async plan() {
        const history = await this.#history();
        const workspaceRead = readWorkspace(this.#settings, this.files);
        // An unknown commit or a bad token is told best by the head, so that is awaited first.
        workspaceRead.catch(() => { });
        const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
        const workspace = await workspaceRead;
        const { branch, hold, isRerun } = this.#trigger;
        const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
        const request = {
            head: head.sha,
            channel: { ...channel, hold: hold ?? channel.hold },
            policy: this.#settings,
            isRerun,
        };
        const plans = proposal
            ? await previewMerge(history, workspace.layout, request, proposal)
            : await planAll(history, workspace, request);
        const sha = proposal?.pullRequest.headSha ?? head.sha;
        return { ...workspace, request, sha, plans, branchHold: channel.hold };
    }
    /** Plans again for the same commit, after another run has taken a version. */
    replan(planning) {
        const { request } = planning;
        // The other run may have promoted this very commit, which must not be promoted once more.
        return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning, {
            ...request,
            isRerun: true,
        });
    }
}
async function planAll(history, { layout }, request) {
    return (await gatherFacts(history, layout, request)).map((facts) => planRelease(facts, request));
}

;// CONCATENATED MODULE: ./build/run/pipeline.js








/** Read history → plan → check → publish. A refusal comes back in the outcome, with all that was done before it. */
async function runPipeline(settings, host, trigger) {
    if (settings.query) {
        return answer(settings.query, settings, host, trigger).then((result) => ({ ...NOTHING, result }), (error) => refused(NOTHING, error));
    }
    const isPreview = host.pullRequest !== undefined;
    const willPlan = settings.mode === 'release' || settings.requires.some(needsPlan) || (settings.comment && isPreview);
    const subject = new Subject(settings, host, trigger, willPlan);
    const judge = startChecks(settings, host, subject);
    let planning;
    let outcome = { ...NOTHING, isPreview };
    try {
        planning = willPlan ? await subject.plan() : undefined;
    }
    catch (error) {
        outcome = refused(outcome, error);
    }
    outcome = { ...outcome, checks: await judge(planning ?? { plans: [], members: [] }) };
    if (!planning)
        return outcome;
    const { sha, plans, members, request, branchHold } = planning;
    outcome = { ...outcome, sha, releases: plans, members, branchHold };
    const hold = request.channel.hold ?? ownHold(settings, outcome);
    return hold ? { ...outcome, hold } : publishAll({ settings, host, subject, judge }, planning, outcome);
}
function ownHold({ mode, dryRun }, outcome) {
    if (hasFailed(outcome))
        return 'a check failed';
    if (mode === 'check')
        return 'the mode is check';
    return dryRun ? 'this is a dry run' : undefined;
}
async function answer(query, settings, host, { revision }) {
    if (!usesTags(query))
        return answerQuery(query, []);
    const history = host.history(revision, tagStartOf(settings));
    const prefixes = repositoryPrefixes(settings);
    const tags = versionTags(await history.tagNames(prefixes), prefixes).reverse();
    const commits = await history.locate(namesOf(tags));
    return answerQuery(query, [
        ...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version))),
    ]);
}

// EXTERNAL MODULE: ./build/checks/tools/tool-line.js
var tool_line = __nccwpck_require__(6115);
;// CONCATENATED MODULE: ./build/run/inputs.js
/** Every setting, with its default. A test holds action.yml to this table. */
const DEFAULTS = {
    token: '',
    mode: 'release',
    'dry-run': 'false',
    ref: '',
    'tag-prefix': 'auto',
    branches: '',
    prerelease: '',
    'prerelease-start': '0',
    bump: 'auto',
    'release-as': '',
    rules: '',
    'squash-bodies': 'false',
    'initial-version': '0.1.0',
    'zero-major': 'cap',
    'build-metadata': '',
    paths: '',
    packages: '',
    annotated: 'false',
    'floating-tags': '',
    'github-release': 'false',
    tools: '',
    requires: '',
    'pr-title': 'false',
    comment: 'false',
    query: '',
};
const INPUT_NAMES = Object.keys(DEFAULTS);

;// CONCATENATED MODULE: ./build/run/settings.js








/** The settings, or the way that they were given, cannot be used. */
class UsageError extends refusal/* Refusal */.P_ {
}
/** Reads every setting, and reports all faults together. */
function readSettings(inputs) {
    const faults = [];
    const textOf = (name) => inputs[name]?.trim() || DEFAULTS[name];
    const attempt = (place, text, read) => {
        try {
            return [read(text)];
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_ || error instanceof errors/* SemVerError */.tS))
                throw error;
            faults.push(`${place}: ${(0,refusal/* quote */.hD)(text)}: ${error.message}.`);
            return [];
        }
    };
    const optional = (name, read) => textOf(name) === '' ? undefined : attempt(name, textOf(name), read)[0];
    // After a fault the default stands in, only so that the other settings can still be read.
    const one = (name, read) => optional(name, read) ?? read(DEFAULTS[name]);
    const list = (name, read) => (0,checks_words/* listLines */.i4)(inputs[name] ?? '').flatMap(({ text, line }) => attempt(`${name}, line ${line}`, text, read));
    const unlessEmpty = (items) => (items.length > 0 ? items : undefined);
    const findsPackages = (0,checks_words/* listLines */.i4)(textOf('packages'))
        .map(({ text }) => text)
        .join() === 'auto';
    const settings = {
        token: textOf('token'),
        mode: one('mode', oneOf('release', 'check', 'query')),
        dryRun: one('dry-run', readBoolean),
        ref: optional('ref', readRef),
        tagPrefix: optional('tag-prefix', readTagPrefix),
        branches: unlessEmpty(list('branches', readBranchRule)),
        prerelease: optional('prerelease', readStage),
        prereleaseStart: one('prerelease-start', readCounter),
        bump: one('bump', oneOf('auto', 'patch', 'minor', 'major', 'promote')),
        releaseAs: optional('release-as', readVersion),
        rules: new Map(list('rules', readRule)),
        squashBodies: one('squash-bodies', readBoolean),
        initialVersion: one('initial-version', readStableVersion),
        zeroMajor: one('zero-major', oneOf('cap', 'shift', 'graduate')),
        buildMetadata: optional('build-metadata', readBuildMetadata) ?? [],
        paths: list('paths', readPath),
        packages: findsPackages ? 'auto' : unlessEmpty(list('packages', readPackage)),
        annotated: one('annotated', readBoolean),
        floating: [...new Set(list('floating-tags', readFloatingKinds).flat())],
        githubRelease: RELEASE_KINDS[one('github-release', oneOf('true', 'false', 'draft'))],
        tools: list('tools', tool_line/* readToolLine */.dA),
        requires: list('requires', readRequirement),
        prTitle: one('pr-title', readBoolean),
        comment: one('comment', readBoolean),
        query: optional('query', readQuery),
    };
    faults.push(...conflicts(settings, textOf));
    if (faults.length === 0)
        return settings;
    throw new UsageError(faults.length === 1
        ? faults.join()
        : [`${faults.length} settings cannot be used:`, ...faults].join('\n- '));
}
const RELEASE_KINDS = { true: 'published', false: 'none', draft: 'draft' };
function conflicts({ mode, token, tagPrefix, requires, releaseAs, buildMetadata }, textOf) {
    const hasPackages = textOf('packages') !== '';
    const rules = [
        [
            /[^\x21-\x7e]/.test(token),
            'token: it holds a space, a line break or another character that no token has.',
        ],
        [
            mode === 'query' && textOf('query') === '',
            'query: mode: query needs one, such as "satisfies 1.4.0 ^1.2".',
        ],
        [
            textOf('mode').toLowerCase() !== 'query' && textOf('query') !== '',
            `query: ${(0,refusal/* quote */.hD)(textOf('query'))} needs mode: query.`,
        ],
        [
            !hasPackages && Boolean(tagPrefix?.includes('{name}')),
            `tag-prefix: ${(0,refusal/* quote */.hD)(textOf('tag-prefix'))}: {name} needs the packages setting.`,
        ],
        [
            !hasPackages && requires.some(({ kind }) => kind === 'workspace'),
            'requires: "workspace" needs the packages setting, such as packages: auto.',
        ],
        [
            Boolean(releaseAs?.build.length) && buildMetadata.length > 0,
            `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`,
        ],
    ];
    return rules.filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
;// CONCATENATED MODULE: ./build/cli/arguments.js




const COMMANDS = ['next', 'notes', 'tag', 'check', 'query', 'audit'];
const LISTS = [
    'branches',
    'rules',
    'paths',
    'packages',
    'floating-tags',
    'tools',
    'requires',
];
const ACTION_ONLY = ['token', 'mode', 'github-release'];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === 'false').map((name) => `--${name}`);
function readArguments(argv) {
    const { values, positionals } = arguments_parse(argv);
    const [name, ...words] = positionals;
    const switches = { json: values.json === true, explain: values.explain === true };
    if (values.help || name === 'help')
        return { command: 'help', inputs: {}, ...switches };
    if (values.version)
        return { command: 'version', inputs: {}, ...switches };
    const command = COMMANDS.find((known) => known === name);
    if (!command) {
        throw new UsageError(`${name === undefined ? 'No command is given' : `There is no command ${(0,refusal/* quote */.hD)(name)}`}. Use one of ${COMMANDS.join(', ')}.`);
    }
    if (command !== 'query' && words[0] !== undefined) {
        throw new UsageError(`${command} takes only flags, but got ${(0,refusal/* quote */.hD)(words[0])}. Put quotes around a value that holds spaces.`);
    }
    const inputs = {};
    for (const input of INPUT_NAMES) {
        const given = values[input];
        if (!Array.isArray(given))
            continue;
        if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) {
            throw new UsageError(`--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`);
        }
        inputs[input] = LISTS.includes(input) ? given.join('\n') : String(given.at(-1));
    }
    if (command === 'check' || command === 'query')
        inputs.mode = command;
    if (words.length > 0)
        inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(' ');
    return { command, inputs, ...switches };
}
function arguments_parse(argv) {
    // A switch may stand alone, or take its value as the inputs do.
    const args = argv.map((arg, at) => SWITCHES.includes(arg) && !/^(?:true|false|draft)$/i.test(argv[at + 1] ?? '') ? `${arg}=true` : arg);
    const settings = Object.fromEntries(INPUT_NAMES.map((name) => [name, { type: 'string', multiple: true }]));
    const flag = { type: 'boolean' };
    try {
        const options = {
            ...settings,
            json: flag,
            explain: flag,
            help: { ...flag, short: 'h' },
            version: { ...flag, short: 'v' },
        };
        return (0,external_node_util_.parseArgs)({ args, options, allowPositionals: true });
    }
    catch (cause) {
        throw new UsageError(`${(0,refusal/* messageOf */.bD)(cause).replace(/\.\s+To specify a positional.*|\.$/s, '')}.`, {
            cause,
        });
    }
}
function shellQuoted(word) {
    return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

// EXTERNAL MODULE: ./build/release/history.js
var release_history = __nccwpck_require__(9518);
;// CONCATENATED MODULE: ./build/release/replay.js


/** A whole history in memory, which can be seen again as it stood before any of its releases. */
class Archive {
    #commits;
    #graph;
    #changedPaths;
    constructor(commits, changedPaths) {
        this.#commits = new Map(commits.map((commit) => [commit.sha, commit]));
        this.#graph = new commit_graph/* CommitGraph */.Mh(commits);
        this.#changedPaths = changedPaths;
    }
    /** For each of one unit's tags, which come highest first, the history just before it was made. Lowest first. */
    *pasts(tags) {
        const bases = this.#basesOf(tags);
        const tagsOn = groupByCommit(tags);
        for (const tag of tags.toReversed()) {
            const base = tags[bases.get(tag.sha) ?? tags.length];
            const inRange = this.#range(base?.sha, tag.sha)
                .flatMap(({ sha }) => tagsOn.get(sha) ?? [])
                .filter((other) => other.sha !== tag.sha || other.version.compare(tag.version) < 0);
            // Tags below the base change no plan. Leaving them out keeps each replay small.
            const reached = new Set([...(base ? [base] : []), ...inRange]);
            const earlier = tagsAbove(tags, base).filter((other) => other.time < tag.time && !reached.has(other));
            const later = earlier.length > 0 ? this.#graph.progeny(tag.sha) : undefined;
            yield [
                tag,
                this.#view(tag.sha, reached, earlier.filter(({ sha }) => !later?.has(sha))),
            ];
        }
    }
    /** For each commit, the position of the highest stable tag on its proper ancestors. */
    #basesOf(tags) {
        const own = new Map(tags.flatMap((tag, at) => (isStable(tag) ? [[tag.sha, at]] : [])).reverse());
        const bases = new Map();
        const parentsOf = (sha) => this.#commits.get(sha)?.parents ?? [];
        for (const sha of (0,commit_graph/* parentsFirst */.IT)(tags.map((tag) => tag.sha), parentsOf)) {
            const inherited = parentsOf(sha).flatMap((parent) => [
                bases.get(parent) ?? tags.length,
                own.get(parent) ?? tags.length,
            ]);
            bases.set(sha, Math.min(tags.length, ...inherited));
        }
        return bases;
    }
    #range(base, head) {
        const shas = base === undefined ? [...this.#graph.ancestry(head).members] : (this.#graph.range(base, head) ?? []);
        return shas.flatMap((sha) => this.#commits.get(sha) ?? []);
    }
    #view(head, reached, elsewhere) {
        const commits = new Map([...reached, ...elsewhere].map(({ name, sha }) => [name, sha]));
        const reachedNames = new Set([...reached].map(({ name }) => name));
        const locate = (names, isWanted) => new Map(names.map((name) => [name, commits.get(name) ?? '']).filter(([, sha]) => isWanted(sha)));
        return {
            rangeLimit: Number.POSITIVE_INFINITY,
            head: async () => ({ sha: head, branch: undefined, defaultBranch: undefined }),
            tagNames: async () => [...commits.keys()],
            locate: async (names) => locate(names, Boolean),
            tagsOn: async (shas, names) => locate(names, (sha) => shas.has(sha)),
            firstAncestors: async (lists) => lists.map((names) => names.find((name) => reachedNames.has(name))),
            descendants: async () => new Set(),
            ranges: async (bases) => bases.map((base) => ({ commits: this.#range(base, head), complete: true })),
            newest: async () => ({ commits: this.#range(undefined, head), complete: true }),
            changedPaths: this.#changedPaths,
        };
    }
}
function groupByCommit(tags) {
    const groups = new Map();
    for (const tag of tags)
        groups.set(tag.sha, [...(groups.get(tag.sha) ?? []), tag]);
    return groups;
}

// EXTERNAL MODULE: ./build/release/limits.js
var limits = __nccwpck_require__(9204);
;// CONCATENATED MODULE: ./build/git/objects.js

/** Every tag, and the object that it leads to through any tag objects. */
async function readTags(git) {
    const tags = new Map();
    for (const line of await git.optionalLines(['show-ref', '--tags', '--dereference'])) {
        const space = line.indexOf(' ');
        // The peeled line of an annotated tag follows its own, and replaces it.
        tags.set(line.slice(space + ' refs/tags/'.length, line.endsWith('^{}') ? -3 : undefined), line.slice(0, space));
    }
    return tags;
}
/** `revisions` are as `git rev-list` takes them. */
async function readParents(git, revisions, count = -1) {
    return (await git.lines(['rev-list', '--parents', `--max-count=${count}`, '--stdin'], revisions)).map((line) => {
        const [sha = '', ...parents] = line.split(' ');
        return { sha, parents };
    });
}
/** `walk` is `--no-walk` for just these commits, or `--max-count=N` for their history. */
async function readCommits(git, shas, walk) {
    if (shas.length === 0)
        return [];
    const format = '--format=%x00%ct %P%n%B';
    const output = (await git.bytes(['rev-list', walk, '--encoding=UTF-8', format, '--stdin'], shas)).toString();
    // Each record is "commit SHA", a NUL, and the format. No message can hold a NUL.
    const pieces = output.split('\0');
    return pieces.slice(1).map((piece, at) => {
        const before = pieces[at];
        const firstLineEnd = piece.indexOf('\n');
        const [time, ...parents] = piece.slice(0, firstLineEnd).trimEnd().split(' ');
        const end = at + 2 < pieces.length ? piece.lastIndexOf('commit ') : undefined;
        const sha = before.slice(before.lastIndexOf('commit ') + 'commit '.length).trim();
        return { sha, parents, time: Number(time), message: piece.slice(firstLineEnd + 1, end).trimEnd() };
    });
}
async function readChangedPaths(git, steps) {
    const changed = [];
    const options = [
        '-r',
        '-z',
        '--raw',
        '--root',
        '--always',
        '--no-renames',
        '--no-relative',
        '--ignore-submodules=none',
    ];
    const input = steps.map(({ before, after }) => (before ? `${after} ${before}` : after));
    const fields = (await git.bytes(['diff-tree', '--stdin', ...options], input)).toString().split('\0');
    // A commit's id opens its list. Each path follows a field that starts with a colon.
    for (let at = 0; at < fields.length - 1; at++) {
        if (fields[at]?.startsWith(':'))
            changed.at(-1)?.push(fields[++at]);
        else
            changed.push([]);
    }
    return changed;
}
function commitFiles(git, sha) {
    let listed;
    return {
        list() {
            listed ??= git
                .bytes(['ls-tree', '-r', '-z', '--name-only', '--full-tree', sha])
                .then((output) => output.toString().split('\0').filter(Boolean));
            return listed;
        },
        async read(paths) {
            const output = await git.bytes(['cat-file', '--batch'], paths.map((path) => `${sha}:${path}`));
            let offset = 0;
            return paths.map((path) => {
                const start = output.indexOf('\n', offset) + 1;
                const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('utf8', offset, start)) ?? [];
                offset = size === undefined ? start : start + Number(size) + 1;
                if (type !== 'blob')
                    return undefined;
                return (0,limits/* sizeRefusal */.s)(path, Number(size)) ?? output.subarray(start, start + Number(size));
            });
        },
    };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __nccwpck_require__(1455);
;// CONCATENATED MODULE: ./build/git/shallow.js


const shallowRefusal = () => new refusal/* Refusal */.P_('This clone is shallow, and the part that it lacks could change the version. ' +
    'Run "git fetch --unshallow --tags" first, or check out with fetch-depth: 0.');
/** The commits at which a shallow clone ends. */
async function readShallow(git) {
    const [isShallow, path = ''] = await git.lines([
        'rev-parse',
        '--is-shallow-repository',
        '--git-path',
        'shallow',
    ]);
    if (isShallow !== 'true')
        return new Set();
    const listed = (await (0,promises_.readFile)(git.resolve(path), 'utf8')).split('\n').filter(Boolean);
    // A clone as deep as its history lists the true root here, which hides nothing.
    const headers = await Promise.all(listed.map((sha) => git.lines(['cat-file', 'commit', sha])));
    return new Set(listed.filter((_, at) => headers[at]?.[1]?.startsWith('parent ')));
}

;// CONCATENATED MODULE: ./build/git/archive.js






/** Each unit's version tags, highest first, and every commit that they lead to. */
async function readArchive(git, history, units) {
    if ((await readShallow(git)).size > 0)
        throw shallowRefusal();
    const lists = versionTagsOf(await history.tagNames([]), units.map(({ prefixes }) => prefixes));
    const [located, dates] = await Promise.all([
        history.locate(lists.flatMap(namesOf)),
        git.lines(['for-each-ref', '--format=%(refname:lstrip=2) %(creatordate:unix)', 'refs/tags']),
    ]);
    const times = new Map(dates.map((line) => line.split(' ')));
    const commits = await readCommits(git, [...new Set(located.values())], '--max-count=-1');
    // One pass over all commits, since a process for each release would take far longer.
    let changed;
    const changedPaths = async (steps) => {
        changed ??= readChangedPaths(git, commits.map(release_history/* stepOf */.c)).then((lists) => new Map(commits.map(({ sha }, at) => [sha, lists[at] ?? []])));
        const paths = await changed;
        return steps.map(({ after }) => paths.get(after) ?? []);
    };
    return {
        archive: new Archive(commits, changedPaths),
        tagLists: lists.map((tags) => place(tags, located).map((tag) => ({ ...tag, time: Number(times.get(tag.name)) }))),
    };
}

;// CONCATENATED MODULE: ./build/release/audit.js




/** Plans each past release again. `tagLists` holds each unit's tags, highest first. */
async function auditReleases(archive, layout, tagLists, policy, onProgress) {
    const total = tagLists.flat().length;
    const differences = [];
    let done = 0;
    for (const [at, unit] of layout.units.entries()) {
        const own = alone(unit, layout);
        for (const [tag, history] of archive.pasts(tagLists[at] ?? [])) {
            const difference = await replay(tag, history, own, policy);
            if (difference)
                differences.push(difference);
            onProgress(++done, total);
        }
    }
    return { total, agreed: total - differences.length, differences };
}
/** The other packages still hold their own files. */
function alone(unit, { units, unreleased, paths }) {
    const others = units.filter((other) => other !== unit).map(({ path }) => path);
    return { units: [unit], unreleased: [...unreleased, ...others], paths };
}
async function replay(tag, history, layout, policy) {
    const channel = { stage: stageOf(tag.version), line: undefined, hold: undefined };
    const request = { head: tag.sha, channel, policy, isRerun: false };
    const [facts] = await gatherFacts(history, layout, request);
    const common = {
        tag: tag.name,
        sha: tag.sha,
        published: String(tag.version),
        previousTag: facts?.base?.name ?? '',
    };
    try {
        const plan = facts && planRelease(facts, request);
        if (!plan || plan.tag?.version.compare(tag.version) === 0)
            return undefined;
        return { ...common, planned: String(plan.tag?.version ?? ''), reason: reasonFor(plan, tag) };
    }
    catch (error) {
        if (error instanceof refusal/* Refusal */.P_) {
            return { ...common, planned: '', reason: `it would have refused: ${error.message}` };
        }
        throw error;
    }
}
function reasonFor({ status, tag, base, bump, cause }, published) {
    if (!tag || status === 'existing')
        return cause;
    if (tag.version.release.compare(published.version.release) === 0) {
        return 'only the prerelease counter differs (see prerelease-start)';
    }
    return base
        ? `${bump} after ${base.name}, because of ${cause}`
        : `a first release (see initial-version), because of ${cause}`;
}

;// CONCATENATED MODULE: ./build/run/explain.js


/** One sentence on what happened to a release, and why. */
function headline({ status, tag, bump, cause, unit }, outcome) {
    const { isPreview, hold } = outcome;
    const lead = unit.name === '' ? '' : `${unit.name}: `;
    if (!tag)
        return `${lead}${isPreview ? 'Merging this releases nothing' : 'Nothing to release'}: ${cause}.`;
    if (status === 'existing')
        return `${lead}This commit is already released as ${tag.name}.`;
    const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
    if (isPreview)
        return `${lead}${previewLead(outcome)} ${what}`;
    return status === 'created'
        ? `${lead}Released ${what}`
        : `${lead}Planned ${what}${hold ? ` Nothing is written: ${hold}.` : ''}`;
}
/** What a preview opens with, before the version. */
function previewLead({ branchHold }) {
    return branchHold
        ? `Merging this releases nothing yet: ${branchHold}. On a release branch, it would release`
        : 'Merging this releases';
}
function baseLine({ base, changes }) {
    const commits = (0,refusal/* count */.U9)(changes.read, 'commit');
    if (!base) {
        return `There is no base: this is the first release, from ${changes.complete ? '' : 'the newest '}${commits}.`;
    }
    return `The base is ${base.name} (${(0,commits_commit/* short */.h0)(base.sha)}), ${changes.complete ? commits : 'too many commits to read'} back.`;
}
/** The entries of a release, grouped by what they did. Empty groups are left out. */
function groupedEntries({ changes, deciding }) {
    const decided = new Set(deciding);
    const others = changes.entries.filter((entry) => !decided.has(entry));
    const groups = [
        ['Decided the bump', [...deciding]],
        [deciding.length > 0 ? 'Also counted' : 'Counted', others.filter(({ ignored }) => !ignored)],
        ['Ignored', others.filter(({ ignored }) => ignored)],
    ];
    return groups.filter(([, entries]) => entries.length > 0);
}
/** Text that a terminal or the runner would take for a command is defused. */
function inert(text) {
    return text
        .replaceAll(/[^\P{Cc}\n]|[\u2028\u2029]/gu, ' ')
        .replaceAll('##[', '## [')
        .replaceAll(/^([^\S\n]*):(?=:)/gm, '$1: ');
}

;// CONCATENATED MODULE: ./build/run/outputs.js



/** Linux starts no process with a variable of 128 KiB. This leaves room for its name and some text around it. */
const MAX_NOTES_BYTES = 120_000;
const STATUS_ORDER = ['created', 'planned', 'existing', 'superseded', 'none'];
function statusOf({ releases }) {
    return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
/** Every output but `notes-file`, which needs a file. */
function outputsOf(outcome, webUrl) {
    const single = singleRelease(outcome);
    const version = single?.tag?.version;
    const overall = statusOf(outcome);
    return {
        status: overall ?? '',
        released: overall === 'created',
        version: String(version ?? ''),
        tag: single?.tag?.name ?? '',
        major: String(version?.major ?? ''),
        minor: String(version?.minor ?? ''),
        patch: String(version?.patch ?? ''),
        prerelease: (version && stageOf(version)) ?? '',
        bump: single?.bump ?? '',
        'previous-version': String(single?.base?.version ?? ''),
        'previous-tag': single?.base?.name ?? '',
        sha: outcome.sha,
        notes: single ? renderNotes(single, webUrl, MAX_NOTES_BYTES) : '',
        'release-url': single?.url ?? '',
        releases: outcome.releases.flatMap(({ unit, status, tag, bump, base }) => tag
            ? {
                package: unit.name,
                path: unit.path || '.',
                status,
                version: String(tag.version),
                tag: tag.name,
                bump,
                previousVersion: String(base?.version ?? ''),
                previousTag: base?.name ?? '',
            }
            : []),
        checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
            kind,
            subject,
            range,
            found,
            passed: verdict !== 'failed',
            message,
        })),
        result: outcome.result,
    };
}

;// CONCATENATED MODULE: ./build/cli/print.js






/** Standard output holds only the answer, so that scripts can capture it. */
function print_answer(text) {
    if (text !== '')
        process.stdout.write(`${text}\n`);
}
function remark(text) {
    if (text !== '')
        process.stderr.write(`${inert(text)}\n`);
}
function printOutcome(outcome, printing) {
    const { command, json, explain, webUrl } = printing;
    // Only `tag` would write, so only it has to say why it did not.
    const told = command === 'tag' ? outcome : { ...outcome, hold: undefined };
    if (explain)
        remark(explanation(told));
    else if (command === 'tag' || (command !== 'check' && outcome.releases.every(({ tag }) => !tag)))
        remark(headlines(told));
    for (const warning of warningsOf(outcome))
        remark(`warning: ${warning}`);
    for (const { message } of failedChecks(outcome))
        remark(`error: ${message}`);
    if (outcome.refusal)
        remark(`error: ${outcome.refusal.message}`);
    if (json)
        print_answer(JSON.stringify(outputsOf(outcome, webUrl), undefined, 2));
    else if (command === 'check' || !hasFailed(outcome))
        print_answer(plainAnswer(outcome, printing));
}
function plainAnswer(outcome, { command, dryRun, webUrl }) {
    if (command === 'query')
        return outcome.result;
    if (command === 'check') {
        const unfailed = outcome.checks.filter(({ verdict }) => verdict !== 'failed');
        return inert(unfailed.map(({ verdict, message }) => (verdict === 'passed' ? `ok: ${message}` : message)).join('\n'));
    }
    const isSingle = singleRelease(outcome) !== undefined;
    const answers = outcome.releases.flatMap((release) => {
        const { tag, unit } = release;
        if (!tag)
            return [];
        if (command === 'notes') {
            return `${isSingle ? '' : `## ${plain(tag.name)}\n\n`}${renderNotes(release, webUrl)}`;
        }
        if (command === 'tag')
            return release.status === 'planned' && !dryRun ? [] : tag.name;
        return isSingle ? String(tag.version) : `${unit.name} ${tag.version}`;
    });
    return answers.join(command === 'notes' ? '\n\n' : '\n');
}
function headlines(outcome) {
    return outcome.releases.map((release) => headline(release, outcome)).join('\n');
}
function explanation(outcome) {
    const blocks = outcome.releases.map((release) => [
        headline(release, outcome),
        baseLine(release),
        ...groupedEntries(release).flatMap(([heading, entries]) => [
            `${heading}:`,
            ...entries.map(({ commit, change, level, ignored }) => `  ${(0,commits_commit/* short */.h0)(commit.sha)} ${change.title} [${ignored ?? level}]`),
        ]),
    ]);
    return blocks.map((lines) => lines.join('\n')).join('\n\n');
}

;// CONCATENATED MODULE: ./build/cli/audit.js






const CLEAR_LINE = '\r\u001b[K';
const RELEASES_PER_UPDATE = 50;
async function runAudit(git, host, settings, json) {
    const showProgress = (text) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
    try {
        showProgress('Reading history…');
        const history = host.history({ ref: settings.ref }, '');
        const { sha } = await history.head();
        const { layout } = await readWorkspace(settings, async () => host.commitFiles(sha));
        const { archive, tagLists } = await readArchive(git, history, layout.units);
        const audit = await auditReleases(archive, layout, tagLists, settings, (done, total) => {
            if (done % RELEASES_PER_UPDATE === 1)
                showProgress(`Replaying release ${done} of ${total}…`);
        });
        showProgress('');
        print_answer(json ? JSON.stringify(audit, undefined, 2) : inert(audit_describe(audit)));
    }
    finally {
        showProgress('');
    }
}
function audit_describe({ total, agreed, differences }) {
    if (total === 0) {
        return 'There are no version tags to replay. If yours have a prefix, give it as --tag-prefix.';
    }
    // Rounded down, so that 100% means all.
    const share = Math.floor((agreed / total) * 1000) / 10;
    return [
        ...differences.map(({ tag, planned, reason }) => `${tag} would be ${planned || 'no release'}: ${reason}`),
        ...(differences.length > 0 ? [''] : []),
        `Tagwright agrees with ${agreed} of ${(0,refusal/* count */.U9)(total, 'release')} (${share}%).`,
    ].join('\n');
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./build/git/clone-history.js




/** Most bases lie within this many commits. The whole graph is read only if these prove nothing. */
const FIRST_LOOK = 300;
/** History read from a clone. Like the API reader, it answers only what the commit graph proves. */
function cloneHistory(git, ref) {
    const graph = new commit_graph/* CommitGraph */.Mh();
    const commits = new Map();
    const tagsRead = readTags(git);
    const opened = Promise.all([readHead(git, ref), readShallow(git)]).then(async ([head, shallow]) => {
        // Git shows the last commits of a shallow clone as roots. Left out, they count as unread.
        const extend = async (revisions, count) => graph.add((await readParents(git, revisions, count)).filter(({ sha }) => !shallow.has(sha)));
        await extend([head.sha], FIRST_LOOK);
        return { head, shallow, extend };
    });
    // Their failures surface when they are awaited.
    for (const reading of [tagsRead, opened])
        reading.catch(() => { });
    let wholeRead;
    const readWhole = async () => {
        const { head, extend } = await opened;
        wholeRead ??= extend([head.sha]);
        await wholeRead;
    };
    /** One object for each commit, so that its message is parsed once. */
    const keep = (read) => {
        for (const commit of read)
            if (!commits.has(commit.sha))
                commits.set(commit.sha, commit);
        return read.map(({ sha }) => commits.get(sha));
    };
    const targetsOf = async (names, isWanted) => {
        const tags = await tagsRead;
        const targets = new Map();
        for (const name of names) {
            const sha = tags.get(name);
            if (sha && isWanted(sha))
                targets.set(name, sha);
        }
        return targets;
    };
    const locate = async (names) => {
        const unseen = [...new Set((await targetsOf(names, (sha) => !graph.has(sha))).values())];
        const types = unseen.length > 0 ? await git.lines(['cat-file', '--batch-check=%(objecttype)'], unseen) : [];
        const notCommits = new Set(unseen.filter((_, at) => types[at] !== 'commit'));
        return targetsOf(names, (sha) => !notCommits.has(sha));
    };
    /** In a shallow clone, a tag is surely no ancestor only if it descends from all that was cut off. */
    const refuseIfHidden = async (passedOver, unread) => {
        const shas = [...(await locate(passedOver)).values()];
        if (shas.length === 0)
            return;
        await (await opened).extend(shas);
        for (const cut of unread) {
            const later = graph.progeny(cut);
            if (shas.some((sha) => !later.has(sha)))
                throw shallowRefusal();
        }
    };
    return {
        rangeLimit: Number.POSITIVE_INFINITY,
        head: async () => (await opened).head,
        tagNames: async () => [...(await tagsRead).keys()],
        locate,
        tagsOn: (shas, names) => targetsOf(names, (sha) => shas.has(sha)),
        async firstAncestors(lists) {
            if (lists.every((names) => names.length === 0))
                return lists.map(() => undefined);
            const [tags, { head }] = await Promise.all([tagsRead, opened]);
            const search = () => {
                const { members, unread } = graph.ancestry(head.sha);
                const found = lists.map((names) => names.findIndex((name) => members.has(tags.get(name) ?? '')));
                const passedOver = lists.flatMap((names, at) => found[at] === -1 ? names : names.slice(0, found[at]));
                return { found, passedOver, unread, isProven: passedOver.length === 0 || unread.length === 0 };
            };
            const firstLook = search();
            const { found, passedOver, unread, isProven } = firstLook.isProven
                ? firstLook
                : await readWhole().then(search);
            if (!isProven)
                await refuseIfHidden(passedOver, unread);
            return lists.map((names, at) => names[found[at]]);
        },
        async descendants(names) {
            const [located, { head, extend }] = await Promise.all([locate(names), opened]);
            if (located.size === 0)
                return new Set();
            await extend([...located.values(), `^${head.sha}`]);
            const later = graph.progeny(head.sha);
            return new Set([...located].filter(([, sha]) => sha !== head.sha && later.has(sha)).map(([name]) => name));
        },
        async ranges(bases, head) {
            const prove = () => bases.map((base) => graph.range(base, head));
            let ranges = prove();
            if (ranges.includes(undefined)) {
                await (await opened).extend([head, ...bases]);
                ranges = prove();
            }
            if (ranges.includes(undefined))
                throw shallowRefusal();
            const unread = [...new Set(ranges.flatMap((shas) => shas ?? []))].filter((sha) => !commits.has(sha));
            keep(await readCommits(git, unread, '--no-walk'));
            return ranges.map((shas = []) => ({
                commits: shas.map((sha) => commits.get(sha)),
                complete: true,
            }));
        },
        async newest(count) {
            const { head, shallow } = await opened;
            if (shallow.size > 0) {
                await readWhole();
                if (graph.ancestry(head.sha).unread.length > 0)
                    throw shallowRefusal();
            }
            const read = keep(await readCommits(git, [head.sha], `--max-count=${Number.isFinite(count) ? count : -1}`));
            return { commits: read, complete: (0,commit_graph/* isWholeHistory */.YF)(read, head.sha) };
        },
        changedPaths: (steps) => readChangedPaths(git, steps),
    };
}

;// CONCATENATED MODULE: ./build/release/publisher.js


function floatingTagsOf({ tag, floating }) {
    if (!isStable(tag))
        return [];
    const { major, minor } = tag.version;
    return floating.map((kind) => kind === 'major'
        ? { name: `${tag.prefix}${major}`, line: { major, minor: undefined } }
        : { name: `${tag.prefix}${major}.${minor}`, line: { major, minor } });
}
function stableTagsIn(tags, line) {
    return tags.filter((tag) => isStable(tag) && isInLine(tag.version, line));
}

;// CONCATENATED MODULE: ./build/git/clone-publisher.js



/** Writes tags in the clone. Pushing them is left to the user. */
function clonePublisher(git) {
    return {
        async createTag({ tag, sha, annotated }) {
            // With tag.gpgSign set, a plain `git tag` would turn annotated and open an editor.
            const kind = annotated ? ['--annotate', `--message=${tag.name}`] : ['--no-sign'];
            await git.bytes(['tag', ...kind, '--end-of-options', tag.name, sha]);
            return true;
        },
        async complete(publication) {
            const floating = floatingTagsOf(publication);
            if (floating.length === 0)
                return undefined;
            const history = cloneHistory(git, publication.sha);
            const tags = versionTags(await history.tagNames(publication.prefixes), publication.prefixes);
            for (const { name, line } of floating) {
                const [highest = publication.sha] = (await history.locate(namesOf(stableTagsIn(tags, line)))).values();
                await git.bytes(['update-ref', `refs/tags/${name}`, highest]);
            }
            return undefined;
        },
    };
}

;// CONCATENATED MODULE: ./build/cli/clone-host.js





function cloneHost(git, webUrl, log) {
    return {
        history: (revision) => cloneHistory(git, 'sha' in revision ? revision.sha : revision.ref),
        commitFiles: (sha) => commitFiles(git, sha),
        publisher: () => clonePublisher(git),
        workspace: topOfClone(process.cwd()) ?? process.cwd(),
        hasCheckout: true,
        webUrl,
        log,
    };
}
/** Paths start at the top of the clone, as they do in the action. */
function topOfClone(folder) {
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : topOfClone((0,external_node_path_.dirname)(folder));
}

;// CONCATENATED MODULE: ./build/cli/help.js
const HELP = `Usage: tagwright COMMAND [FLAGS]

Commands
  next                        Print the next version of this clone
  notes                       Print its release notes
  tag                         Tag it, in this clone only
  check                       Run the checks of --tools and --requires
  query FUNCTION ARG…         Call a semver function: query maxSatisfying @tags ^1.2
  audit                       Replay past releases, and list where the version would differ

Output
  --json                      Print every output as JSON
  --explain                   Say why, on standard error
  -h, --help, -v, --version

Settings (repeat a flag marked * to give several lines)
  --ref REF                   Another commit or branch
  --tag-prefix TEXT           auto (default), none, or literal text
  --branches 'GLOB = STAGE' * Release branches; without a stage they are stable
  --prerelease STAGE          Release this stage on any branch
  --prerelease-start N        The first counter (default 0)
  --bump LEVEL                auto (default), patch, minor, major or promote
  --release-as VERSION        An exact version
  --rules 'TYPE = LEVEL' *    Levels by type, TYPE(SCOPE), or * for any other commit
  --squash-bodies             Count "* feat: …" entries under other titles
  --initial-version X.Y.Z     The first release (default 0.1.0)
  --zero-major RULE           Below 1.0.0: cap (default), shift or graduate
  --build-metadata TEXT       Text after +
  --paths GLOB *              Count only commits that touch these; ! excludes
  --packages 'NAME = PATH' *  Or auto, for npm, pnpm, Yarn and Cargo workspaces
  --annotated                 Make annotated tags
  --floating-tags KIND *      Also move v1 (major) or v1.2 (minor)
  --dry-run                   Write nothing
  --tools 'NAME RANGE' *      Or auto, for what the project's files declare
  --requires 'WHAT RANGE' *   Such as 'next <2' or 'package.json next'

Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage.
`;

;// CONCATENATED MODULE: ./build/cli/main.js












const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;
/** Gives the exit code. */
async function main(argv) {
    try {
        return await execute(readArguments(argv));
    }
    catch (error) {
        if (!(error instanceof refusal/* Refusal */.P_))
            throw error;
        remark(`error: ${error.message}${error instanceof UsageError ? '\nSee "tagwright --help".' : ''}`);
        return error instanceof UsageError ? BAD_USAGE : REFUSED;
    }
}
async function execute(invocation) {
    const { command, inputs, json } = invocation;
    if (command === 'help' || command === 'version') {
        print_answer(command === 'help' ? HELP.trimEnd() : package_namespaceObject.rE);
        return DONE;
    }
    const settings = readSettings(inputs);
    if (command === 'check' && settings.tools.length + settings.requires.length === 0 && !settings.prTitle) {
        throw new UsageError('check has nothing to check. Give --tools or --requires, such as --tools auto.');
    }
    const git = new Git(process.cwd());
    const showsNotes = command === 'notes' || (json && (command === 'next' || command === 'tag'));
    const host = cloneHost(git, showsNotes ? await readWebUrl(git) : undefined, remark);
    if (command === 'audit') {
        await runAudit(git, host, settings, json);
        return DONE;
    }
    const hold = command === 'tag' ? undefined : 'only "tagwright tag" writes';
    const outcome = await runPipeline(settings, host, {
        revision: { ref: settings.ref },
        branch: undefined,
        hold,
        isRerun: false,
    });
    printOutcome(outcome, { ...invocation, dryRun: settings.dryRun, webUrl: host.webUrl });
    return hasFailed(outcome) ? REFUSED : DONE;
}


/***/ }),

/***/ 5813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: () => (/* binding */ readChange),
  L: () => (/* binding */ withoutPullRequest)
});

;// CONCATENATED MODULE: ./build/commits/body.js
const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;
const BREAKING = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE):(.*)$/s;
const END_OF_NOTE = /^(?:[A-Za-z]+(?:-[A-Za-z]+)+: |(?:closes|fixes|resolves|refs?):? #?\d|-{3,}\s*$|\* \w+(?:\(.*\))?!?:)/i;
function readBody(lines) {
    const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
    let fence;
    let depth = 0;
    return lines.map((text, at) => {
        const [, marks, info = ''] = FENCE.exec(text) ?? [];
        const wasQuoted = depth > 0;
        if (fence) {
            const closes = marks?.startsWith(fence) && info.trim() === '';
            if (closes)
                fence = undefined;
            return { kind: closes ? 'fence' : 'code', text };
        }
        // Fences are not followed inside a quotation: bots cut those off anywhere.
        if (!wasQuoted && marks && !(marks.startsWith('`') && info.includes('`'))) {
            fence = marks;
            return { kind: 'fence', text };
        }
        if (/^\s*>/.test(text) && !wasQuoted)
            return { kind: 'quoted', text };
        const bare = text.includes('<') ? text.replaceAll(/`[^`]*`/g, '``').trimStart() : '';
        for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) {
            // A tag that is only mentioned in a sentence, and never closed, hides nothing.
            if (closing)
                depth = Math.max(0, depth - 1);
            else if (index === 0 || at <= lastClosingTag)
                depth++;
        }
        return { kind: wasQuoted || (depth > 0 && bare.startsWith('<')) ? 'quoted' : 'prose', text };
    });
}
/** The text of the `BREAKING CHANGE:` footers, or undefined if there are none. */
function readBreakingNotes(body) {
    const paragraphs = [];
    let inNote = false;
    for (const { kind, text } of body) {
        const opening = kind === 'prose' ? BREAKING.exec(text) : null;
        if (opening) {
            inNote = true;
            paragraphs.push({ isCode: false, lines: [opening[1] ?? ''] });
        }
        else if (!inNote || kind === 'quoted' || (kind === 'prose' && END_OF_NOTE.test(text))) {
            inNote = false;
        }
        else if (kind === 'fence' || (kind === 'prose' && text.trim() === '')) {
            paragraphs.push({ isCode: kind === 'fence' && !paragraphs.at(-1)?.isCode, lines: [] });
        }
        else {
            paragraphs.at(-1)?.lines.push(text);
        }
    }
    if (paragraphs.length === 0)
        return undefined;
    return paragraphs
        .map(({ isCode, lines }) => ({ isCode, text: isCode ? lines.join('\n') : lines.join('\n').trim() }))
        .filter(({ text }) => text !== '');
}

// EXTERNAL MODULE: ./build/commits/header.js + 7 modules
var commits_header = __nccwpck_require__(846);
;// CONCATENATED MODULE: ./build/commits/change.js


const MAX_TITLE_LENGTH = 1000;
const MAX_NESTED_REVERTS = 20;
const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;
const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;
const SKIP = /\[skip release\]/i;
function readChange(message) {
    const [first = '', ...rest] = message.trimStart().split(/\r\n?|\n/);
    const mergedNumber = /^Merge pull request #(\d{1,10})\b/.exec(first)?.[1];
    const mergedTitle = mergedNumber && rest.find((line) => line.trim() !== '');
    const title = (mergedTitle || first).trim().slice(0, MAX_TITLE_LENGTH);
    const body = readBody(rest);
    const prose = body.filter(({ kind }) => kind === 'prose').map(({ text }) => text);
    const written = (0,commits_header/* readHeader */.a)(title);
    const reverts = readRevertClues(title, written, prose);
    const header = reverts && (!written || written.type === 'revert') ? revertHeader(title, written) : written;
    const breakingNotes = readBreakingNotes(body);
    return {
        title,
        isMergeTitle: Boolean(mergedTitle),
        header,
        breaking: Boolean(header?.breaking || breakingNotes),
        breakingNotes: breakingNotes ?? [],
        pullRequest: mergedNumber ? Number(mergedNumber) : pullRequestOf(title),
        skipsRelease: SKIP.test(first) || prose.some((line) => SKIP.test(line)),
        releaseAs: captures(prose, /^ {0,3}Release-As:(.*)$/is)
            .at(-1)
            ?.trim(),
        reverts,
        squashed: header ? [] : readSquashed(body),
    };
}
function withoutPullRequest(title) {
    return title.replace(PULL_REQUEST_SUFFIX, '');
}
function pullRequestOf(title) {
    const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
    return number ? Number(number) : undefined;
}
function captures(lines, pattern) {
    return lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);
}
/** The title that a revert's title quotes. Git writes `Reapply "X"` for `Revert "Revert "X""`. */
function revertedTitle(title, header) {
    const [, verb, quoted] = QUOTED_REVERT.exec((0,commits_header/* undecorated */.h)(title)) ?? [];
    if (verb)
        return verb.toLowerCase() === 'reapply' ? `Revert "${quoted}"` : quoted;
    if (header?.type !== 'revert')
        return undefined;
    return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, '$1');
}
function readRevertClues(title, header, prose) {
    const reverted = revertedTitle(title, header);
    // A reworded title, such as "fix: revert the cache", needs git's own line to count as a revert.
    if (reverted === undefined && !/^revert/i.test(header?.subject ?? (0,commits_header/* undecorated */.h)(title)))
        return undefined;
    const shas = captures(prose, /^\s*(?:This reverts commits?|Refs:)\s+([\da-f]{7}.*)$/is).flatMap((list) => list.toLowerCase().match(/\b[\da-f]{7,64}\b/g) ?? []);
    const [number] = captures(prose, /^\s*Reverts (?:[\w.-]+\/[\w.-]+)?#(\d{1,10})\b/i);
    if (reverted === undefined && shas.length === 0 && !number)
        return undefined;
    return {
        shas,
        pullRequest: number ? Number(number) : pullRequestOf(reverted ?? ''),
        title: reverted ?? '',
    };
}
/** A revert of a revert reads as the change that it restores. */
function revertHeader(title, written) {
    let inner = title;
    let depth = 0;
    for (; depth < MAX_NESTED_REVERTS; depth++) {
        const next = revertedTitle(inner, (0,commits_header/* readHeader */.a)(inner));
        if (next === undefined)
            break;
        inner = next;
    }
    const restored = depth > 0 && depth % 2 === 0 ? (0,commits_header/* readHeader */.a)(inner) : undefined;
    const subject = depth === 1 ? inner : title;
    return restored ?? written ?? { type: 'revert', scope: undefined, breaking: false, subject };
}
function readSquashed(body) {
    return body.flatMap(({ kind, text }) => {
        const entry = kind === 'prose' && text.startsWith('* ') ? readChange(text.slice(2)) : undefined;
        return entry?.header && entry.header.type !== 'breaking-change' ? [entry] : [];
    });
}


/***/ }),

/***/ 337:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ changeOf),
  L: () => (/* binding */ classify)
});

// EXTERNAL MODULE: ./build/commits/change.js + 1 modules
var commits_change = __nccwpck_require__(5813);
// EXTERNAL MODULE: ./build/commits/levels.js
var levels = __nccwpck_require__(9894);
// EXTERNAL MODULE: ./build/commits/commit.js
var commits_commit = __nccwpck_require__(8336);
// EXTERNAL MODULE: ./build/commits/header.js + 7 modules
var header = __nccwpck_require__(846);
;// CONCATENATED MODULE: ./build/commits/reverts.js



/** A title as it compares: the same with or without pull request numbers. */
function titleKey(title) {
    return (0,header/* undecorated */.h)((0,commits_change/* withoutPullRequest */.L)(title))
        .replaceAll(/ \(#\d+\)/g, '')
        .toLowerCase();
}
/**
 * Pairs reverts with their targets among `commits`, which come newest first, and says for each
 * cancelled commit why. A revert that is itself undone cancels nothing.
 */
function cancellations(commits, range) {
    const cancelled = new Map();
    if (!commits.some(({ change }) => change.reverts))
        return cancelled;
    const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha));
    const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
    const parentsOf = (sha) => parents.get(sha);
    const merged = ({ parents: [first, ...others] }) => {
        if (first === undefined || others.length === 0)
            return [];
        const before = (0,commits_commit/* reach */.gl)([first], parentsOf);
        return [...(0,commits_commit/* reach */.gl)(others, parentsOf)].filter((sha) => !before.has(sha));
    };
    for (const [at, { commit, change }] of commits.entries()) {
        if (!change.reverts || cancelled.has(commit.sha))
            continue;
        const { targets, whole } = findTargets(change.reverts, at);
        for (const target of targets) {
            for (const sha of [target.sha, ...merged(target)]) {
                cancelled.set(sha, `reverted by ${(0,commits_commit/* short */.h0)(commit.sha)}`);
            }
        }
        if (whole) {
            cancelled.set(commit.sha, `reverts ${targets.map(({ sha }) => (0,commits_commit/* short */.h0)(sha)).join(', ')}, never released`);
        }
    }
    return cancelled;
}
function targetFinder(commits, isLive) {
    const positions = new Map();
    for (const [at, { commit, change }] of commits.entries()) {
        const { pullRequest, title } = change;
        for (const key of [`sha ${(0,commits_commit/* short */.h0)(commit.sha)}`, `number ${pullRequest}`, `title ${titleKey(title)}`]) {
            const list = positions.get(key) ?? [];
            list.push(at);
            positions.set(key, list);
        }
    }
    const older = (key, revertAt, fits) => {
        for (const at of positions.get(key) ?? []) {
            const candidate = commits[at];
            if (at > revertAt && isLive(candidate.commit.sha) && fits(candidate))
                return [candidate.commit];
        }
        return [];
    };
    return ({ shas, pullRequest, title }, at) => {
        const named = [...new Set(shas)];
        const bySha = named.flatMap((sha) => older(`sha ${(0,commits_commit/* short */.h0)(sha)}`, at, ({ commit }) => commit.sha.startsWith(sha)));
        // A revert that also undoes released commits still has something to ship.
        if (bySha.length > 0)
            return { targets: bySha, whole: bySha.length === named.length };
        const byNumber = pullRequest === undefined ? [] : older(`number ${pullRequest}`, at, () => true);
        const isNoOtherPullRequest = ({ change }) => pullRequest === undefined || change.pullRequest === undefined;
        const targets = byNumber.length > 0 || title === ''
            ? byNumber
            : older(`title ${titleKey(title)}`, at, isNoOtherPullRequest);
        return { targets, whole: targets.length > 0 };
    };
}

;// CONCATENATED MODULE: ./build/commits/classify.js



const changes = new WeakMap();
/** Packages share commits, so each message is read once. */
function changeOf(commit) {
    const change = changes.get(commit) ?? (0,commits_change/* readChange */.p)(commit.message);
    changes.set(commit, change);
    return change;
}
/** Judges `commits`, newest first. `range` holds them, and also the commits that `paths` left out. */
function classify(commits, policy, range = commits) {
    const read = commits.map((commit) => ({ commit, change: changeOf(commit) }));
    const repeats = repeatedMergeTitles(read);
    // A merge that repeats a revert must not undo a second commit, but can itself be reverted.
    const active = read.map(({ commit, change }) => ({
        commit,
        change: change.skipsRelease || repeats.has(commit.sha) ? { ...change, reverts: undefined } : change,
    }));
    const cancelled = cancellations(active, range);
    return read.flatMap(({ commit, change }) => {
        const exclusion = (change.skipsRelease ? 'marked [skip release]' : undefined) ??
            cancelled.get(commit.sha) ??
            (repeats.has(commit.sha) ? 'repeats the title of a merged commit' : undefined);
        if (exclusion)
            return [{ commit, change, level: 'none', ignored: exclusion, excluded: true }];
        const squashed = policy.squashBodies ? change.squashed : [];
        const parts = squashed.map((part) => ({ ...part, pullRequest: change.pullRequest }));
        return [change, ...parts].map((part) => {
            const level = (0,levels/* levelOf */.In)(part, policy.rules);
            return {
                commit,
                change: part,
                level,
                ignored: level === 'none' ? whyNoLevel(part) : undefined,
                excluded: false,
            };
        });
    });
}
function whyNoLevel({ header }) {
    return header ? `${header.type} has no level` : 'not a Conventional Commit';
}
/** The merges that say nothing beyond a commit that they merged. */
function repeatedMergeTitles(read) {
    const repeats = new Set();
    const older = new Map();
    for (const { commit, change } of read.toReversed()) {
        const key = titleKey(change.title);
        if (!change.isMergeTitle) {
            if (!change.skipsRelease)
                older.set(key, change);
            continue;
        }
        const twin = older.get(key);
        if (twin && (twin.breaking || !change.breaking) && !change.releaseAs)
            repeats.add(commit.sha);
        older.delete(key);
    }
    return repeats;
}


/***/ }),

/***/ 8336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g6: () => (/* binding */ withoutMerges),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   h0: () => (/* binding */ short)
/* harmony export */ });
const SHORT_SHA = 7;
function short(sha) {
    return sha.slice(0, SHORT_SHA);
}
function withoutMerges(commits) {
    return commits.filter(({ parents }) => parents.length < 2);
}
/** Everything that the starts lead to, the starts included. */
function reach(starts, parentsOf) {
    const reached = new Set(starts);
    for (const sha of reached)
        for (const parent of parentsOf(sha) ?? [])
            reached.add(parent);
    return reached;
}


/***/ }),

/***/ 846:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ readHeader),
  h: () => (/* binding */ undecorated)
});

;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function regex_escape(string) {
    return string.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
function joinOr(parts) {
    return parts
        .map(val => (typeof val === 'string' ? regex_escape(val.trim()) : val.source))
        .filter(Boolean)
        .join('|');
}
function getNotesRegex(noteKeywords, notesPattern) {
    if (!noteKeywords) {
        return nomatchRegex;
    }
    const noteKeywordsSelection = joinOr(noteKeywords);
    if (!notesPattern) {
        return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, 'i');
    }
    return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
    if (!issuePrefixes) {
        return nomatchRegex;
    }
    // Sticky, so a search starts where the last reference ended and `.*?` takes the text
    // up to the next one: a line is scanned once, not again from every position.
    const flags = issuePrefixesCaseSensitive ? 'gy' : 'giy';
    const repositoryChar = '[\\w-\\.\\/]';
    // A reference starts a word, and its repository is the whole word before the prefix,
    // so `gh-` is not a prefix inside of `tough-cookie` or `high-5`.
    // An issue has a digit, so `#general` is not a reference.
    return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = '') {
    if (!referenceActions) {
        // matches everything
        return /()(.+)/gi;
    }
    const joinedKeywords = joinOr(referenceActions);
    // Keywords are whole words: `prefix #1` has no `fix` action,
    // and `fixups` does not end the references of the previous keyword.
    const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
    return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, 'gi');
}
function getFooterTokenRegex(issuePrefixes) {
    const issuePrefixSeparator = issuePrefixes
        ? `|\\s+(?:${joinOr(issuePrefixes)})`
        : '';
    // Footers follow the git trailer convention: the token starts at the
    // beginning of the line, indented `key: value` lines are not footers.
    return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, 'i');
}
/**
 * Make the regexes used to parse a commit.
 * @param options
 * @returns Regexes.
 */
function getParserRegexes(options = {}) {
    const notes = getNotesRegex(options.noteKeywords, options.notesPattern);
    const referenceParts = getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive);
    const references = getReferencesRegex(options.referenceActions);
    // In a footer the keyword is a token, which may be followed by a colon: `Closes: #1`
    const footerReferences = getReferencesRegex(options.referenceActions, ':?');
    const footerToken = getFooterTokenRegex(options.issuePrefixes);
    return {
        notes,
        referenceParts,
        references,
        footerReferences,
        footerToken,
        mentions: /@([\w-]+)/g,
        url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
    };
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoicmVnZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvcmVnZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBS0EsTUFBTSxZQUFZLEdBQUcsUUFBUSxDQUFBO0FBRTdCLFNBQVMsTUFBTSxDQUFDLE1BQWM7SUFDNUIsT0FBTyxNQUFNLENBQUMsT0FBTyxDQUFDLHFCQUFxQixFQUFFLE1BQU0sQ0FBQyxDQUFBO0FBQ3RELENBQUM7QUFFRCxTQUFTLE1BQU0sQ0FBQyxLQUEwQjtJQUN4QyxPQUFPLEtBQUs7U0FDVCxHQUFHLENBQUMsR0FBRyxDQUFDLEVBQUUsQ0FBQyxDQUFDLE9BQU8sR0FBRyxLQUFLLFFBQVEsQ0FBQyxDQUFDLENBQUMsTUFBTSxDQUFDLEdBQUcsQ0FBQyxJQUFJLEVBQUUsQ0FBQyxDQUFDLENBQUMsQ0FBQyxHQUFHLENBQUMsTUFBTSxDQUFDLENBQUM7U0FDdkUsTUFBTSxDQUFDLE9BQU8sQ0FBQztTQUNmLElBQUksQ0FBQyxHQUFHLENBQUMsQ0FBQTtBQUNkLENBQUM7QUFFRCxTQUFTLGFBQWEsQ0FDcEIsWUFBNkMsRUFDN0MsWUFBb0Q7SUFFcEQsSUFBSSxDQUFDLFlBQVksRUFBRSxDQUFDO1FBQ2xCLE9BQU8sWUFBWSxDQUFBO0lBQ3JCLENBQUM7SUFFRCxNQUFNLHFCQUFxQixHQUFHLE1BQU0sQ0FBQyxZQUFZLENBQUMsQ0FBQTtJQUVsRCxJQUFJLENBQUMsWUFBWSxFQUFFLENBQUM7UUFDbEIsT0FBTyxJQUFJLE1BQU0sQ0FBQyxpQkFBaUIscUJBQXFCLFlBQVksRUFBRSxHQUFHLENBQUMsQ0FBQTtJQUM1RSxDQUFDO0lBRUQsT0FBTyxZQUFZLENBQUMscUJBQXFCLENBQUMsQ0FBQTtBQUM1QyxDQUFDO0FBRUQsU0FBUyxzQkFBc0IsQ0FDN0IsYUFBOEMsRUFDOUMsMEJBQStDO0lBRS9DLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztRQUNuQixPQUFPLFlBQVksQ0FBQTtJQUNyQixDQUFDO0lBRUQscUZBQXFGO0lBQ3JGLDZFQUE2RTtJQUM3RSxNQUFNLEtBQUssR0FBRywwQkFBMEIsQ0FBQyxDQUFDLENBQUMsSUFBSSxDQUFDLENBQUMsQ0FBQyxLQUFLLENBQUE7SUFDdkQsTUFBTSxjQUFjLEdBQUcsY0FBYyxDQUFBO0lBRXJDLHFGQUFxRjtJQUNyRixpRUFBaUU7SUFDakUsMERBQTBEO0lBQzFELE9BQU8sSUFBSSxNQUFNLENBQUMsVUFBVSxjQUFjLFFBQVEsY0FBYyxRQUFRLGNBQWMsT0FBTyxNQUFNLENBQUMsYUFBYSxDQUFDLDZDQUE2QyxFQUFFLEtBQUssQ0FBQyxDQUFBO0FBQ3pLLENBQUM7QUFFRCxTQUFTLGtCQUFrQixDQUN6QixnQkFBaUQsRUFDakQsU0FBUyxHQUFHLEVBQUU7SUFFZCxJQUFJLENBQUMsZ0JBQWdCLEVBQUUsQ0FBQztRQUN0QixxQkFBcUI7UUFDckIsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVELE1BQU0sY0FBYyxHQUFHLE1BQU0sQ0FBQyxnQkFBZ0IsQ0FBQyxDQUFBO0lBQy9DLDZEQUE2RDtJQUM3RCxvRUFBb0U7SUFDcEUsTUFBTSxXQUFXLEdBQUcsY0FBYyxjQUFjLFVBQVUsQ0FBQTtJQUUxRCxPQUFPLElBQUksTUFBTSxDQUFDLFlBQVksY0FBYyxJQUFJLFNBQVMsbUJBQW1CLFdBQVcsS0FBSyxFQUFFLElBQUksQ0FBQyxDQUFBO0FBQ3JHLENBQUM7QUFFRCxTQUFTLG1CQUFtQixDQUMxQixhQUE4QztJQUU5QyxNQUFNLG9CQUFvQixHQUFHLGFBQWE7UUFDeEMsQ0FBQyxDQUFDLFdBQVcsTUFBTSxDQUFDLGFBQWEsQ0FBQyxHQUFHO1FBQ3JDLENBQUMsQ0FBQyxFQUFFLENBQUE7SUFFTixxRUFBcUU7SUFDckUsc0VBQXNFO0lBQ3RFLE9BQU8sSUFBSSxNQUFNLENBQUMsdUNBQXVDLG9CQUFvQixLQUFLLEVBQUUsR0FBRyxDQUFDLENBQUE7QUFDMUYsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQzlCLE9BQU8sR0FBK0gsRUFBRTtJQUV4SSxNQUFNLEtBQUssR0FBRyxhQUFhLENBQUMsT0FBTyxDQUFDLFlBQVksRUFBRSxPQUFPLENBQUMsWUFBWSxDQUFDLENBQUE7SUFDdkUsTUFBTSxjQUFjLEdBQUcsc0JBQXNCLENBQUMsT0FBTyxDQUFDLGFBQWEsRUFBRSxPQUFPLENBQUMsMEJBQTBCLENBQUMsQ0FBQTtJQUN4RyxNQUFNLFVBQVUsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLENBQUMsQ0FBQTtJQUMvRCxxRkFBcUY7SUFDckYsTUFBTSxnQkFBZ0IsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLEVBQUUsSUFBSSxDQUFDLENBQUE7SUFDM0UsTUFBTSxXQUFXLEdBQUcsbUJBQW1CLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO0lBRTlELE9BQU87UUFDTCxLQUFLO1FBQ0wsY0FBYztRQUNkLFVBQVU7UUFDVixnQkFBZ0I7UUFDaEIsV0FBVztRQUNYLFFBQVEsRUFBRSxZQUFZO1FBQ3RCLEdBQUcsRUFBRSwyREFBMkQ7S0FDakUsQ0FBQTtBQUNILENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = '------------------------ >8 ------------------------';
/**
 * Remove leading and trailing newlines.
 * @param input
 * @returns String without leading and trailing newlines.
 */
function trimNewLines(input) {
    // To escape ReDos we should escape String#replace with regex.
    const matches = input.match(/[^\r\n]/);
    if (typeof matches?.index !== 'number') {
        return '';
    }
    const firstIndex = matches.index;
    let lastIndex = input.length - 1;
    while (input[lastIndex] === '\r' || input[lastIndex] === '\n') {
        lastIndex--;
    }
    return input.substring(firstIndex, lastIndex + 1);
}
/**
 * Append a newline to a string.
 * @param src
 * @param line
 * @returns String with appended newline.
 */
function appendLine(src, line) {
    return src ? `${src}\n${line || ''}` : line || '';
}
/**
 * Creates a function that filters out comments lines.
 * @param char
 * @returns Comment filter function.
 */
function getCommentFilter(char) {
    return char
        ? (line) => !line.startsWith(char)
        : () => true;
}
/**
 * Select lines before the scissor.
 * @param lines
 * @param commentChar
 * @returns Lines before the scissor.
 */
function truncateToScissor(lines, commentChar) {
    const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
    if (scissorIndex === -1) {
        return lines;
    }
    return lines.slice(0, scissorIndex);
}
/**
 * Filter out GPG sign lines.
 * @param line
 * @returns True if the line is not a GPG sign line.
 */
function gpgFilter(line) {
    return !line.match(/^\s*gpg:/);
}
/**
 * Assign matched correspondence to the target object.
 * @param target - The target object to assign values to.
 * @param matches - The RegExp match array containing the matched groups.
 * @param correspondence - An array of keys that correspond to the matched groups.
 * @returns The target object with assigned values.
 */
function assignMatchedCorrespondence(target, matches, correspondence) {
    const { groups } = matches;
    for (let i = 0, len = correspondence.length, key; i < len; i++) {
        key = correspondence[i];
        target[key] = (groups ? groups[key] : matches[i + 1]) || null;
    }
    return target;
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoidXRpbHMuanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvdXRpbHMudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQUEsTUFBTSxPQUFPLEdBQUcsc0RBQXNELENBQUE7QUFFdEU7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxZQUFZLENBQUMsS0FBYTtJQUN4Qyw4REFBOEQ7SUFFOUQsTUFBTSxPQUFPLEdBQUcsS0FBSyxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsQ0FBQTtJQUV0QyxJQUFJLE9BQU8sT0FBTyxFQUFFLEtBQUssS0FBSyxRQUFRLEVBQUUsQ0FBQztRQUN2QyxPQUFPLEVBQUUsQ0FBQTtJQUNYLENBQUM7SUFFRCxNQUFNLFVBQVUsR0FBRyxPQUFPLENBQUMsS0FBSyxDQUFBO0lBQ2hDLElBQUksU0FBUyxHQUFHLEtBQUssQ0FBQyxNQUFNLEdBQUcsQ0FBQyxDQUFBO0lBRWhDLE9BQU8sS0FBSyxDQUFDLFNBQVMsQ0FBQyxLQUFLLElBQUksSUFBSSxLQUFLLENBQUMsU0FBUyxDQUFDLEtBQUssSUFBSSxFQUFFLENBQUM7UUFDOUQsU0FBUyxFQUFFLENBQUE7SUFDYixDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsU0FBUyxDQUFDLFVBQVUsRUFBRSxTQUFTLEdBQUcsQ0FBQyxDQUFDLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLFVBQVUsQ0FBQyxHQUFrQixFQUFFLElBQXdCO0lBQ3JFLE9BQU8sR0FBRyxDQUFDLENBQUMsQ0FBQyxHQUFHLEdBQUcsS0FBSyxJQUFJLElBQUksRUFBRSxFQUFFLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQUMsSUFBd0I7SUFDdkQsT0FBTyxJQUFJO1FBQ1QsQ0FBQyxDQUFDLENBQUMsSUFBWSxFQUFFLEVBQUUsQ0FBQyxDQUFDLElBQUksQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUFDO1FBQzFDLENBQUMsQ0FBQyxHQUFHLEVBQUUsQ0FBQyxJQUFJLENBQUE7QUFDaEIsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLGlCQUFpQixDQUMvQixLQUFlLEVBQ2YsV0FBbUI7SUFFbkIsTUFBTSxZQUFZLEdBQUcsS0FBSyxDQUFDLE9BQU8sQ0FBQyxHQUFHLFdBQVcsSUFBSSxPQUFPLEVBQUUsQ0FBQyxDQUFBO0lBRS9ELElBQUksWUFBWSxLQUFLLENBQUMsQ0FBQyxFQUFFLENBQUM7UUFDeEIsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsS0FBSyxDQUFDLENBQUMsRUFBRSxZQUFZLENBQUMsQ0FBQTtBQUNyQyxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxTQUFTLENBQUMsSUFBWTtJQUNwQyxPQUFPLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxVQUFVLENBQUMsQ0FBQTtBQUNoQyxDQUFDO0FBRUQ7Ozs7OztHQU1HO0FBQ0gsTUFBTSxVQUFVLDJCQUEyQixDQUN6QyxNQUFxQyxFQUNyQyxPQUF5QixFQUN6QixjQUF3QjtJQUV4QixNQUFNLEVBQUUsTUFBTSxFQUFFLEdBQUcsT0FBTyxDQUFBO0lBRTFCLEtBQUssSUFBSSxDQUFDLEdBQUcsQ0FBQyxFQUFFLEdBQUcsR0FBRyxjQUFjLENBQUMsTUFBTSxFQUFFLEdBQUcsRUFBRSxDQUFDLEdBQUcsR0FBRyxFQUFFLENBQUMsRUFBRSxFQUFFLENBQUM7UUFDL0QsR0FBRyxHQUFHLGNBQWMsQ0FBQyxDQUFDLENBQUMsQ0FBQTtRQUN2QixNQUFNLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxNQUFNLENBQUMsQ0FBQyxDQUFDLE1BQU0sQ0FBQyxHQUFHLENBQUMsQ0FBQyxDQUFDLENBQUMsT0FBTyxDQUFDLENBQUMsR0FBRyxDQUFDLENBQUMsQ0FBQyxJQUFJLElBQUksQ0FBQTtJQUMvRCxDQUFDO0lBRUQsT0FBTyxNQUFNLENBQUE7QUFDZixDQUFDIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
    noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
    issuePrefixes: ['#'],
    referenceActions: [
        'close',
        'closes',
        'closed',
        'fix',
        'fixes',
        'fixed',
        'resolve',
        'resolves',
        'resolved'
    ],
    headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
    headerCorrespondence: [
        'type',
        'scope',
        'subject'
    ],
    revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
    revertCorrespondence: ['header', 'hash'],
    // The field name must contain at least one word character so that
    // YAML document markers like `---` are not treated as field markers.
    fieldPattern: /^-(?=.*\w)(.*?)-$/
};
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoib3B0aW9ucy5qcyIsInNvdXJjZVJvb3QiOiIiLCJzb3VyY2VzIjpbIi4uL3NyYy9vcHRpb25zLnRzIl0sIm5hbWVzIjpbXSwibWFwcGluZ3MiOiJBQUVBLE1BQU0sQ0FBQyxNQUFNLGNBQWMsR0FBa0I7SUFDM0MsWUFBWSxFQUFFLENBQUMsaUJBQWlCLEVBQUUsaUJBQWlCLENBQUM7SUFDcEQsYUFBYSxFQUFFLENBQUMsR0FBRyxDQUFDO0lBQ3BCLGdCQUFnQixFQUFFO1FBQ2hCLE9BQU87UUFDUCxRQUFRO1FBQ1IsUUFBUTtRQUNSLEtBQUs7UUFDTCxPQUFPO1FBQ1AsT0FBTztRQUNQLFNBQVM7UUFDVCxVQUFVO1FBQ1YsVUFBVTtLQUNYO0lBQ0QsYUFBYSxFQUFFLHVDQUF1QztJQUN0RCxvQkFBb0IsRUFBRTtRQUNwQixNQUFNO1FBQ04sT0FBTztRQUNQLFNBQVM7S0FDVjtJQUNELGFBQWEsRUFBRSxxREFBcUQ7SUFDcEUsb0JBQW9CLEVBQUUsQ0FBQyxRQUFRLEVBQUUsTUFBTSxDQUFDO0lBQ3hDLGtFQUFrRTtJQUNsRSxxRUFBcUU7SUFDckUsWUFBWSxFQUFFLG1CQUFtQjtDQUNsQyxDQUFBIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/CommitParser.js



/**
 * Helper to create commit object.
 * @param initialData - Initial commit data.
 * @returns Commit object with empty data.
 */
function createCommitObject(initialData = {}) {
    // @ts-expect-error: You can read properties from `Commit` without problems, but you can't assign object to this type. So here is helper for that.
    return {
        merge: null,
        revert: null,
        header: null,
        body: null,
        footer: null,
        notes: [],
        mentions: [],
        references: [],
        ...initialData
    };
}
/**
 * Commit message parser.
 */
class CommitParser_CommitParser {
    options;
    regexes;
    lines = [];
    lineIndex = 0;
    commit = createCommitObject();
    constructor(options = {}) {
        this.options = {
            ...defaultOptions,
            ...options
        };
        this.regexes = getParserRegexes(this.options);
    }
    currentLine() {
        return this.lines[this.lineIndex];
    }
    nextLine() {
        return this.lines[this.lineIndex++];
    }
    isLineAvailable() {
        return this.lineIndex < this.lines.length;
    }
    parseReference(input, action) {
        const { regexes } = this;
        if (regexes.url.test(input)) {
            return null;
        }
        const matches = regexes.referenceParts.exec(input);
        if (!matches) {
            return null;
        }
        let [raw, repository = null, prefix, issue] = matches;
        let owner = null;
        if (repository) {
            const slashIndex = repository.indexOf('/');
            if (slashIndex !== -1) {
                owner = repository.slice(0, slashIndex);
                repository = repository.slice(slashIndex + 1);
            }
        }
        return {
            raw,
            action,
            owner,
            repository,
            prefix,
            issue
        };
    }
    parseReferences(input, isFooterToken = false) {
        const { regexes } = this;
        const regex = isFooterToken
            ? regexes.footerReferences
            : regexes.references;
        // Text outside of action sentences, like `#1` in `#1 Fixes #2`,
        // may also have references, but without an action
        const sentences = [];
        let lastIndex = 0;
        let matches;
        while (true) {
            matches = regex.exec(input);
            if (!matches) {
                break;
            }
            sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || '']);
            lastIndex = regex.lastIndex;
        }
        sentences.push([null, input.slice(lastIndex)]);
        const references = [];
        let reference;
        for (const [action, sentence] of sentences) {
            while (true) {
                reference = this.parseReference(sentence, action);
                if (!reference) {
                    break;
                }
                references.push(reference);
            }
        }
        return references;
    }
    skipEmptyLines() {
        let line = this.currentLine();
        while (line !== undefined && !line.trim()) {
            this.nextLine();
            line = this.currentLine();
        }
    }
    parseMerge() {
        const { commit, options } = this;
        const correspondence = options.mergeCorrespondence || [];
        const merge = this.currentLine();
        const matches = merge && options.mergePattern
            ? merge.match(options.mergePattern)
            : null;
        if (matches) {
            this.nextLine();
            commit.merge = matches[0] || null;
            assignMatchedCorrespondence(commit, matches, correspondence);
            return true;
        }
        return false;
    }
    parseHeader(isMergeCommit) {
        if (isMergeCommit) {
            this.skipEmptyLines();
        }
        const { commit, options } = this;
        const correspondence = options.headerCorrespondence || [];
        const header = commit.header ?? this.nextLine();
        let matches = null;
        if (header) {
            if (options.breakingHeaderPattern) {
                matches = header.match(options.breakingHeaderPattern);
            }
            if (!matches && options.headerPattern) {
                matches = header.match(options.headerPattern);
            }
        }
        if (header) {
            commit.header = header;
        }
        if (matches) {
            assignMatchedCorrespondence(commit, matches, correspondence);
        }
    }
    parseMeta() {
        const { options, commit } = this;
        if (!options.fieldPattern || !this.isLineAvailable()) {
            return false;
        }
        let matches;
        let field = null;
        let parsed = false;
        while (this.isLineAvailable()) {
            matches = this.currentLine().match(options.fieldPattern);
            if (matches) {
                field = matches[1] || null;
                this.nextLine();
                continue;
            }
            if (field) {
                parsed = true;
                commit[field] = appendLine(commit[field], this.currentLine());
                this.nextLine();
            }
            else {
                break;
            }
        }
        return parsed;
    }
    parseNotes() {
        const { regexes, commit } = this;
        if (!this.isLineAvailable()) {
            return false;
        }
        const matches = this.currentLine().match(regexes.notes);
        let isFooterToken;
        if (matches) {
            const note = {
                title: matches[1],
                text: matches[2]
            };
            commit.notes.push(note);
            commit.footer = appendLine(commit.footer, this.currentLine());
            this.nextLine();
            while (this.isLineAvailable()) {
                // parseMeta also reads a field marker without a value, which may be the last line
                if (this.parseMeta() || !this.isLineAvailable()) {
                    return true;
                }
                if (this.parseNotes()) {
                    return true;
                }
                isFooterToken = regexes.footerToken.test(this.currentLine());
                commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
                if (!isFooterToken) {
                    note.text = appendLine(note.text, this.currentLine());
                }
                commit.footer = appendLine(commit.footer, this.currentLine());
                this.nextLine();
                if (isFooterToken) {
                    break;
                }
            }
            return true;
        }
        return false;
    }
    parseBodyAndFooter(isBody) {
        const { commit, regexes } = this;
        if (!this.isLineAvailable()) {
            return isBody;
        }
        const isFooterToken = regexes.footerToken.test(this.currentLine());
        const isStillBody = !isFooterToken && isBody;
        commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
        if (isStillBody) {
            commit.body = appendLine(commit.body, this.currentLine());
        }
        else {
            commit.footer = appendLine(commit.footer, this.currentLine());
        }
        this.nextLine();
        return isStillBody;
    }
    parseBreakingHeader() {
        const { commit, options } = this;
        if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) {
            return;
        }
        const matches = commit.header.match(options.breakingHeaderPattern);
        if (matches) {
            commit.notes.push({
                title: 'BREAKING CHANGE',
                text: matches[3]
            });
        }
    }
    parseMentions(input) {
        const { commit, regexes } = this;
        let matches;
        for (;;) {
            matches = regexes.mentions.exec(input);
            if (!matches) {
                break;
            }
            commit.mentions.push(matches[1]);
        }
    }
    parseRevert(input) {
        const { commit, options } = this;
        const correspondence = options.revertCorrespondence || [];
        const matches = options.revertPattern
            ? input.match(options.revertPattern)
            : null;
        if (matches) {
            commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
        }
    }
    cleanupCommit() {
        const { commit } = this;
        commit.body &&= trimNewLines(commit.body);
        commit.footer &&= trimNewLines(commit.footer);
        commit.notes.forEach((note) => {
            note.text = trimNewLines(note.text);
        });
        const referencesSet = new Set();
        commit.references = commit.references.filter((reference) => {
            const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
            const ok = !referencesSet.has(uid);
            if (ok) {
                referencesSet.add(uid);
            }
            return ok;
        });
    }
    /**
     * Parse commit message string into an object.
     * @param input - Commit message string.
     * @returns Commit object.
     */
    parse(input) {
        if (!input.trim()) {
            throw new TypeError('Expected a raw commit');
        }
        const { commentChar } = this.options;
        const commentFilter = getCommentFilter(commentChar);
        const rawLines = trimNewLines(input).split(/\r?\n/);
        const lines = commentChar
            ? truncateToScissor(rawLines, commentChar).filter(line => commentFilter(line) && gpgFilter(line))
            : rawLines.filter(line => gpgFilter(line));
        const commit = createCommitObject();
        this.lines = lines;
        this.lineIndex = 0;
        this.commit = commit;
        const isMergeCommit = this.parseMerge();
        this.parseHeader(isMergeCommit);
        if (commit.header) {
            commit.references = this.parseReferences(commit.header);
        }
        let isBody = true;
        while (this.isLineAvailable()) {
            this.parseMeta();
            if (this.parseNotes()) {
                isBody = false;
                // The next line may be a note too
                continue;
            }
            if (!this.parseBodyAndFooter(isBody)) {
                isBody = false;
            }
        }
        this.parseBreakingHeader();
        this.parseMentions(input);
        this.parseRevert(input);
        this.cleanupCommit();
        return commit;
    }
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiQ29tbWl0UGFyc2VyLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL0NvbW1pdFBhcnNlci50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFPQSxPQUFPLEVBQUUsZ0JBQWdCLEVBQUUsTUFBTSxZQUFZLENBQUE7QUFDN0MsT0FBTyxFQUNMLFlBQVksRUFDWixVQUFVLEVBQ1YsZ0JBQWdCLEVBQ2hCLFNBQVMsRUFDVCxpQkFBaUIsRUFDakIsMkJBQTJCLEVBQzVCLE1BQU0sWUFBWSxDQUFBO0FBQ25CLE9BQU8sRUFBRSxjQUFjLEVBQUUsTUFBTSxjQUFjLENBQUE7QUFFN0M7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxXQUFXLEdBQW9CLEVBQUU7SUFDbEUsa0pBQWtKO0lBQ2xKLE9BQU87UUFDTCxLQUFLLEVBQUUsSUFBSTtRQUNYLE1BQU0sRUFBRSxJQUFJO1FBQ1osTUFBTSxFQUFFLElBQUk7UUFDWixJQUFJLEVBQUUsSUFBSTtRQUNWLE1BQU0sRUFBRSxJQUFJO1FBQ1osS0FBSyxFQUFFLEVBQUU7UUFDVCxRQUFRLEVBQUUsRUFBRTtRQUNaLFVBQVUsRUFBRSxFQUFFO1FBQ2QsR0FBRyxXQUFXO0tBQ2YsQ0FBQTtBQUNILENBQUM7QUFFRDs7R0FFRztBQUNILE1BQU0sT0FBTyxZQUFZO0lBQ04sT0FBTyxDQUFlO0lBQ3RCLE9BQU8sQ0FBZTtJQUMvQixLQUFLLEdBQWEsRUFBRSxDQUFBO0lBQ3BCLFNBQVMsR0FBRyxDQUFDLENBQUE7SUFDYixNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtJQUVyQyxZQUFZLE9BQU8sR0FBa0IsRUFBRTtRQUNyQyxJQUFJLENBQUMsT0FBTyxHQUFHO1lBQ2IsR0FBRyxjQUFjO1lBQ2pCLEdBQUcsT0FBTztTQUNYLENBQUE7UUFDRCxJQUFJLENBQUMsT0FBTyxHQUFHLGdCQUFnQixDQUFDLElBQUksQ0FBQyxPQUFPLENBQUMsQ0FBQTtJQUMvQyxDQUFDO0lBRU8sV0FBVztRQUNqQixPQUFPLElBQUksQ0FBQyxLQUFLLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO0lBQ25DLENBQUM7SUFFTyxRQUFRO1FBQ2QsT0FBTyxJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksQ0FBQyxTQUFTLEVBQUUsQ0FBQyxDQUFBO0lBQ3JDLENBQUM7SUFFTyxlQUFlO1FBQ3JCLE9BQU8sSUFBSSxDQUFDLFNBQVMsR0FBRyxJQUFJLENBQUMsS0FBSyxDQUFDLE1BQU0sQ0FBQTtJQUMzQyxDQUFDO0lBRU8sY0FBYyxDQUNwQixLQUFhLEVBQ2IsTUFBcUI7UUFFckIsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUV4QixJQUFJLE9BQU8sQ0FBQyxHQUFHLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxFQUFFLENBQUM7WUFDNUIsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsTUFBTSxPQUFPLEdBQUcsT0FBTyxDQUFDLGNBQWMsQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7UUFFbEQsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO1lBQ2IsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsSUFBSSxDQUNGLEdBQUcsRUFDSCxVQUFVLEdBQUcsSUFBSSxFQUNqQixNQUFNLEVBQ04sS0FBSyxDQUNOLEdBQUcsT0FBTyxDQUFBO1FBQ1gsSUFBSSxLQUFLLEdBQWtCLElBQUksQ0FBQTtRQUUvQixJQUFJLFVBQVUsRUFBRSxDQUFDO1lBQ2YsTUFBTSxVQUFVLEdBQUcsVUFBVSxDQUFDLE9BQU8sQ0FBQyxHQUFHLENBQUMsQ0FBQTtZQUUxQyxJQUFJLFVBQVUsS0FBSyxDQUFDLENBQUMsRUFBRSxDQUFDO2dCQUN0QixLQUFLLEdBQUcsVUFBVSxDQUFDLEtBQUssQ0FBQyxDQUFDLEVBQUUsVUFBVSxDQUFDLENBQUE7Z0JBQ3ZDLFVBQVUsR0FBRyxVQUFVLENBQUMsS0FBSyxDQUFDLFVBQVUsR0FBRyxDQUFDLENBQUMsQ0FBQTtZQUMvQyxDQUFDO1FBQ0gsQ0FBQztRQUVELE9BQU87WUFDTCxHQUFHO1lBQ0gsTUFBTTtZQUNOLEtBQUs7WUFDTCxVQUFVO1lBQ1YsTUFBTTtZQUNOLEtBQUs7U0FDTixDQUFBO0lBQ0gsQ0FBQztJQUVPLGVBQWUsQ0FDckIsS0FBYSxFQUNiLGFBQWEsR0FBRyxLQUFLO1FBRXJCLE1BQU0sRUFBRSxPQUFPLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFDeEIsTUFBTSxLQUFLLEdBQUcsYUFBYTtZQUN6QixDQUFDLENBQUMsT0FBTyxDQUFDLGdCQUFnQjtZQUMxQixDQUFDLENBQUMsT0FBTyxDQUFDLFVBQVUsQ0FBQTtRQUN0QixnRUFBZ0U7UUFDaEUsa0RBQWtEO1FBQ2xELE1BQU0sU0FBUyxHQUE4QixFQUFFLENBQUE7UUFDL0MsSUFBSSxTQUFTLEdBQUcsQ0FBQyxDQUFBO1FBQ2pCLElBQUksT0FBK0IsQ0FBQTtRQUVuQyxPQUFPLElBQUksRUFBRSxDQUFDO1lBQ1osT0FBTyxHQUFHLEtBQUssQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7WUFFM0IsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO2dCQUNiLE1BQUs7WUFDUCxDQUFDO1lBRUQsU0FBUyxDQUFDLElBQUksQ0FDWixDQUFDLElBQUksRUFBRSxLQUFLLENBQUMsS0FBSyxDQUFDLFNBQVMsRUFBRSxPQUFPLENBQUMsS0FBSyxDQUFDLENBQUMsRUFDN0MsQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxFQUFFLENBQUMsQ0FDdkMsQ0FBQTtZQUNELFNBQVMsR0FBRyxLQUFLLENBQUMsU0FBUyxDQUFBO1FBQzdCLENBQUM7UUFFRCxTQUFTLENBQUMsSUFBSSxDQUFDLENBQUMsSUFBSSxFQUFFLEtBQUssQ0FBQyxLQUFLLENBQUMsU0FBUyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBRTlDLE1BQU0sVUFBVSxHQUFzQixFQUFFLENBQUE7UUFDeEMsSUFBSSxTQUFpQyxDQUFBO1FBRXJDLEtBQUssTUFBTSxDQUFDLE1BQU0sRUFBRSxRQUFRLENBQUMsSUFBSSxTQUFTLEVBQUUsQ0FBQztZQUMzQyxPQUFPLElBQUksRUFBRSxDQUFDO2dCQUNaLFNBQVMsR0FBRyxJQUFJLENBQUMsY0FBYyxDQUFDLFFBQVEsRUFBRSxNQUFNLENBQUMsQ0FBQTtnQkFFakQsSUFBSSxDQUFDLFNBQVMsRUFBRSxDQUFDO29CQUNmLE1BQUs7Z0JBQ1AsQ0FBQztnQkFFRCxVQUFVLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO1lBQzVCLENBQUM7UUFDSCxDQUFDO1FBRUQsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVPLGNBQWM7UUFDcEIsSUFBSSxJQUFJLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBRTdCLE9BQU8sSUFBSSxLQUFLLFNBQVMsSUFBSSxDQUFDLElBQUksQ0FBQyxJQUFJLEVBQUUsRUFBRSxDQUFDO1lBQzFDLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtZQUNmLElBQUksR0FBRyxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUE7UUFDM0IsQ0FBQztJQUNILENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFBRSxNQUFNLEVBQUUsT0FBTyxFQUFFLEdBQUcsSUFBSSxDQUFBO1FBQ2hDLE1BQU0sY0FBYyxHQUFHLE9BQU8sQ0FBQyxtQkFBbUIsSUFBSSxFQUFFLENBQUE7UUFDeEQsTUFBTSxLQUFLLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBQ2hDLE1BQU0sT0FBTyxHQUFHLEtBQUssSUFBSSxPQUFPLENBQUMsWUFBWTtZQUMzQyxDQUFDLENBQUMsS0FBSyxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMsWUFBWSxDQUFDO1lBQ25DLENBQUMsQ0FBQyxJQUFJLENBQUE7UUFFUixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBRWYsTUFBTSxDQUFDLEtBQUssR0FBRyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxDQUFBO1lBRWpDLDJCQUEyQixDQUFDLE1BQU0sRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7WUFFNUQsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRU8sV0FBVyxDQUFDLGFBQXNCO1FBQ3hDLElBQUksYUFBYSxFQUFFLENBQUM7WUFDbEIsSUFBSSxDQUFDLGNBQWMsRUFBRSxDQUFBO1FBQ3ZCLENBQUM7UUFFRCxNQUFNLEVBQUUsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUNoQyxNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sTUFBTSxHQUFHLE1BQU0sQ0FBQyxNQUFNLElBQUksSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBQy9DLElBQUksT0FBTyxHQUE0QixJQUFJLENBQUE7UUFFM0MsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLElBQUksT0FBTyxDQUFDLHFCQUFxQixFQUFFLENBQUM7Z0JBQ2xDLE9BQU8sR0FBRyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxxQkFBcUIsQ0FBQyxDQUFBO1lBQ3ZELENBQUM7WUFFRCxJQUFJLENBQUMsT0FBTyxJQUFJLE9BQU8sQ0FBQyxhQUFhLEVBQUUsQ0FBQztnQkFDdEMsT0FBTyxHQUFHLE1BQU0sQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO1lBQy9DLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLE1BQU0sQ0FBQyxNQUFNLEdBQUcsTUFBTSxDQUFBO1FBQ3hCLENBQUM7UUFFRCxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osMkJBQTJCLENBQUMsTUFBTSxFQUFFLE9BQU8sRUFBRSxjQUFjLENBQUMsQ0FBQTtRQUM5RCxDQUFDO0lBQ0gsQ0FBQztJQUVPLFNBQVM7UUFDZixNQUFNLEVBQ0osT0FBTyxFQUNQLE1BQU0sRUFDUCxHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMsWUFBWSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDckQsT0FBTyxLQUFLLENBQUE7UUFDZCxDQUFDO1FBRUQsSUFBSSxPQUFnQyxDQUFBO1FBQ3BDLElBQUksS0FBSyxHQUFrQixJQUFJLENBQUE7UUFDL0IsSUFBSSxNQUFNLEdBQUcsS0FBSyxDQUFBO1FBRWxCLE9BQU8sSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDOUIsT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLFlBQVksQ0FBQyxDQUFBO1lBRXhELElBQUksT0FBTyxFQUFFLENBQUM7Z0JBQ1osS0FBSyxHQUFHLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxJQUFJLENBQUE7Z0JBQzFCLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtnQkFDZixTQUFRO1lBQ1YsQ0FBQztZQUVELElBQUksS0FBSyxFQUFFLENBQUM7Z0JBQ1YsTUFBTSxHQUFHLElBQUksQ0FBQTtnQkFDYixNQUFNLENBQUMsS0FBSyxDQUFDLEdBQUcsVUFBVSxDQUFDLE1BQU0sQ0FBQyxLQUFLLENBQUMsRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDN0QsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBQ2pCLENBQUM7aUJBQU0sQ0FBQztnQkFDTixNQUFLO1lBQ1AsQ0FBQztRQUNILENBQUM7UUFFRCxPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFDSixPQUFPLEVBQ1AsTUFBTSxFQUNQLEdBQUcsSUFBSSxDQUFBO1FBRVIsSUFBSSxDQUFDLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO1lBQzVCLE9BQU8sS0FBSyxDQUFBO1FBQ2QsQ0FBQztRQUVELE1BQU0sT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZELElBQUksYUFBc0IsQ0FBQTtRQUUxQixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxJQUFJLEdBQWU7Z0JBQ3ZCLEtBQUssRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2dCQUNqQixJQUFJLEVBQUUsT0FBTyxDQUFDLENBQUMsQ0FBQzthQUNqQixDQUFBO1lBRUQsTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLENBQUE7WUFDdkIsTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtZQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7WUFFZixPQUFPLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO2dCQUM5QixrRkFBa0Y7Z0JBQ2xGLElBQUksSUFBSSxDQUFDLFNBQVMsRUFBRSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7b0JBQ2hELE9BQU8sSUFBSSxDQUFBO2dCQUNiLENBQUM7Z0JBRUQsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztvQkFDdEIsT0FBTyxJQUFJLENBQUE7Z0JBQ2IsQ0FBQztnQkFFRCxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7Z0JBRTVELE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO2dCQUVELElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztvQkFDbkIsSUFBSSxDQUFDLElBQUksR0FBRyxVQUFVLENBQUMsSUFBSSxDQUFDLElBQUksRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDdkQsQ0FBQztnQkFFRCxNQUFNLENBQUMsTUFBTSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO2dCQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7Z0JBRWYsSUFBSSxhQUFhLEVBQUUsQ0FBQztvQkFDbEIsTUFBSztnQkFDUCxDQUFDO1lBQ0gsQ0FBQztZQUVELE9BQU8sSUFBSSxDQUFBO1FBQ2IsQ0FBQztRQUVELE9BQU8sS0FBSyxDQUFBO0lBQ2QsQ0FBQztJQUVPLGtCQUFrQixDQUFDLE1BQWU7UUFDeEMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFFUixJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDNUIsT0FBTyxNQUFNLENBQUE7UUFDZixDQUFDO1FBRUQsTUFBTSxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7UUFDbEUsTUFBTSxXQUFXLEdBQUcsQ0FBQyxhQUFhLElBQUksTUFBTSxDQUFBO1FBRTVDLE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO1FBRUQsSUFBSSxXQUFXLEVBQUUsQ0FBQztZQUNoQixNQUFNLENBQUMsSUFBSSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsSUFBSSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO1FBQzNELENBQUM7YUFBTSxDQUFDO1lBQ04sTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtRQUMvRCxDQUFDO1FBRUQsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBRWYsT0FBTyxXQUFXLENBQUE7SUFDcEIsQ0FBQztJQUVPLG1CQUFtQjtRQUN6QixNQUFNLEVBQ0osTUFBTSxFQUNOLE9BQU8sRUFDUixHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMscUJBQXFCLElBQUksTUFBTSxDQUFDLEtBQUssQ0FBQyxNQUFNLElBQUksQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLENBQUM7WUFDNUUsT0FBTTtRQUNSLENBQUM7UUFFRCxNQUFNLE9BQU8sR0FBRyxNQUFNLENBQUMsTUFBTSxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMscUJBQXFCLENBQUMsQ0FBQTtRQUVsRSxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUM7Z0JBQ2hCLEtBQUssRUFBRSxpQkFBaUI7Z0JBQ3hCLElBQUksRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2FBQ2pCLENBQUMsQ0FBQTtRQUNKLENBQUM7SUFDSCxDQUFDO0lBRU8sYUFBYSxDQUFDLEtBQWE7UUFDakMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixJQUFJLE9BQStCLENBQUE7UUFFbkMsU0FBUyxDQUFDO1lBQ1IsT0FBTyxHQUFHLE9BQU8sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxDQUFBO1lBRXRDLElBQUksQ0FBQyxPQUFPLEVBQUUsQ0FBQztnQkFDYixNQUFLO1lBQ1AsQ0FBQztZQUVELE1BQU0sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLE9BQU8sQ0FBQyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBQ2xDLENBQUM7SUFDSCxDQUFDO0lBRU8sV0FBVyxDQUFDLEtBQWE7UUFDL0IsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sT0FBTyxHQUFHLE9BQU8sQ0FBQyxhQUFhO1lBQ25DLENBQUMsQ0FBQyxLQUFLLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxhQUFhLENBQUM7WUFDcEMsQ0FBQyxDQUFDLElBQUksQ0FBQTtRQUVSLElBQUksT0FBTyxFQUFFLENBQUM7WUFDWixNQUFNLENBQUMsTUFBTSxHQUFHLDJCQUEyQixDQUFDLEVBQUUsRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7UUFDMUUsQ0FBQztJQUNILENBQUM7SUFFTyxhQUFhO1FBQ25CLE1BQU0sRUFBRSxNQUFNLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFFdkIsTUFBTSxDQUFDLElBQUksS0FBSyxZQUFZLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxDQUFBO1FBQ3pDLE1BQU0sQ0FBQyxNQUFNLEtBQUssWUFBWSxDQUFDLE1BQU0sQ0FBQyxNQUFNLENBQUMsQ0FBQTtRQUU3QyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFDLElBQUksRUFBRSxFQUFFO1lBQzVCLElBQUksQ0FBQyxJQUFJLEdBQUcsWUFBWSxDQUFDLElBQUksQ0FBQyxJQUFJLENBQUMsQ0FBQTtRQUNyQyxDQUFDLENBQUMsQ0FBQTtRQUVGLE1BQU0sYUFBYSxHQUFHLElBQUksR0FBRyxFQUFVLENBQUE7UUFFdkMsTUFBTSxDQUFDLFVBQVUsR0FBRyxNQUFNLENBQUMsVUFBVSxDQUFDLE1BQU0sQ0FBQyxDQUFDLFNBQVMsRUFBRSxFQUFFO1lBQ3pELE1BQU0sR0FBRyxHQUFHLEdBQUcsU0FBUyxDQUFDLE1BQU0sSUFBSSxTQUFTLENBQUMsR0FBRyxFQUFFLENBQUMsaUJBQWlCLEVBQUUsQ0FBQTtZQUN0RSxNQUFNLEVBQUUsR0FBRyxDQUFDLGFBQWEsQ0FBQyxHQUFHLENBQUMsR0FBRyxDQUFDLENBQUE7WUFFbEMsSUFBSSxFQUFFLEVBQUUsQ0FBQztnQkFDUCxhQUFhLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxDQUFBO1lBQ3hCLENBQUM7WUFFRCxPQUFPLEVBQUUsQ0FBQTtRQUNYLENBQUMsQ0FBQyxDQUFBO0lBQ0osQ0FBQztJQUVEOzs7O09BSUc7SUFDSCxLQUFLLENBQUMsS0FBYTtRQUNqQixJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksRUFBRSxFQUFFLENBQUM7WUFDbEIsTUFBTSxJQUFJLFNBQVMsQ0FBQyx1QkFBdUIsQ0FBQyxDQUFBO1FBQzlDLENBQUM7UUFFRCxNQUFNLEVBQUUsV0FBVyxFQUFFLEdBQUcsSUFBSSxDQUFDLE9BQU8sQ0FBQTtRQUNwQyxNQUFNLGFBQWEsR0FBRyxnQkFBZ0IsQ0FBQyxXQUFXLENBQUMsQ0FBQTtRQUNuRCxNQUFNLFFBQVEsR0FBRyxZQUFZLENBQUMsS0FBSyxDQUFDLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ25ELE1BQU0sS0FBSyxHQUFHLFdBQVc7WUFDdkIsQ0FBQyxDQUFDLGlCQUFpQixDQUFDLFFBQVEsRUFBRSxXQUFXLENBQUMsQ0FBQyxNQUFNLENBQUMsSUFBSSxDQUFDLEVBQUUsQ0FBQyxhQUFhLENBQUMsSUFBSSxDQUFDLElBQUksU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDO1lBQ2pHLENBQUMsQ0FBQyxRQUFRLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxFQUFFLENBQUMsU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDLENBQUE7UUFDNUMsTUFBTSxNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtRQUVuQyxJQUFJLENBQUMsS0FBSyxHQUFHLEtBQUssQ0FBQTtRQUNsQixJQUFJLENBQUMsU0FBUyxHQUFHLENBQUMsQ0FBQTtRQUNsQixJQUFJLENBQUMsTUFBTSxHQUFHLE1BQU0sQ0FBQTtRQUVwQixNQUFNLGFBQWEsR0FBRyxJQUFJLENBQUMsVUFBVSxFQUFFLENBQUE7UUFFdkMsSUFBSSxDQUFDLFdBQVcsQ0FBQyxhQUFhLENBQUMsQ0FBQTtRQUUvQixJQUFJLE1BQU0sQ0FBQyxNQUFNLEVBQUUsQ0FBQztZQUNsQixNQUFNLENBQUMsVUFBVSxHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsTUFBTSxDQUFDLE1BQU0sQ0FBQyxDQUFBO1FBQ3pELENBQUM7UUFFRCxJQUFJLE1BQU0sR0FBRyxJQUFJLENBQUE7UUFFakIsT0FBTyxJQUFJLENBQUMsZUFBZSxFQUFFLEVBQUUsQ0FBQztZQUM5QixJQUFJLENBQUMsU0FBUyxFQUFFLENBQUE7WUFFaEIsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztnQkFDdEIsTUFBTSxHQUFHLEtBQUssQ0FBQTtnQkFDZCxrQ0FBa0M7Z0JBQ2xDLFNBQVE7WUFDVixDQUFDO1lBRUQsSUFBSSxDQUFDLElBQUksQ0FBQyxrQkFBa0IsQ0FBQyxNQUFNLENBQUMsRUFBRSxDQUFDO2dCQUNyQyxNQUFNLEdBQUcsS0FBSyxDQUFBO1lBQ2hCLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxDQUFDLG1CQUFtQixFQUFFLENBQUE7UUFDMUIsSUFBSSxDQUFDLGFBQWEsQ0FBQyxLQUFLLENBQUMsQ0FBQTtRQUN6QixJQUFJLENBQUMsV0FBVyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZCLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQTtRQUVwQixPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7Q0FDRiJ9
;// CONCATENATED MODULE: external "stream"
const external_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/stream.js


/**
 * Create async generator function to parse async iterable of raw commits.
 * @param options - CommitParser options.
 * @returns Async generator function to parse async iterable of raw commits.
 */
function parseCommits(options = {}) {
    const warnOption = options.warn;
    const warn = warnOption === true
        ? (err) => {
            throw err;
        }
        : warnOption
            ? (err) => warnOption(err.toString())
            : () => { };
    return async function* parse(rawCommits) {
        const parser = new CommitParser(options);
        let rawCommit;
        for await (rawCommit of rawCommits) {
            try {
                yield parser.parse(rawCommit.toString());
            }
            catch (err) {
                warn(err);
            }
        }
    };
}
/**
 * Create stream to parse commits.
 * @param options - CommitParser options.
 * @returns Stream of parsed commits.
 */
function parseCommitsStream(options = {}) {
    return Transform.from(parseCommits(options));
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoic3RyZWFtLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL3N0cmVhbS50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFBQSxPQUFPLEVBQUUsU0FBUyxFQUFFLE1BQU0sUUFBUSxDQUFBO0FBRWxDLE9BQU8sRUFBRSxZQUFZLEVBQUUsTUFBTSxtQkFBbUIsQ0FBQTtBQUVoRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLFlBQVksQ0FDMUIsT0FBTyxHQUF3QixFQUFFO0lBRWpDLE1BQU0sVUFBVSxHQUFHLE9BQU8sQ0FBQyxJQUFJLENBQUE7SUFDL0IsTUFBTSxJQUFJLEdBQUcsVUFBVSxLQUFLLElBQUk7UUFDOUIsQ0FBQyxDQUFDLENBQUMsR0FBVSxFQUFFLEVBQUU7WUFDZixNQUFNLEdBQUcsQ0FBQTtRQUNYLENBQUM7UUFDRCxDQUFDLENBQUMsVUFBVTtZQUNWLENBQUMsQ0FBQyxDQUFDLEdBQVUsRUFBRSxFQUFFLENBQUMsVUFBVSxDQUFDLEdBQUcsQ0FBQyxRQUFRLEVBQUUsQ0FBQztZQUM1QyxDQUFDLENBQUMsR0FBRyxFQUFFLEdBQWMsQ0FBQyxDQUFBO0lBRTFCLE9BQU8sS0FBSyxTQUFTLENBQUMsQ0FBQyxLQUFLLENBQzFCLFVBQXNFO1FBRXRFLE1BQU0sTUFBTSxHQUFHLElBQUksWUFBWSxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ3hDLElBQUksU0FBMEIsQ0FBQTtRQUU5QixJQUFJLEtBQUssRUFBRSxTQUFTLElBQUksVUFBVSxFQUFFLENBQUM7WUFDbkMsSUFBSSxDQUFDO2dCQUNILE1BQU0sTUFBTSxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsUUFBUSxFQUFFLENBQUMsQ0FBQTtZQUMxQyxDQUFDO1lBQUMsT0FBTyxHQUFHLEVBQUUsQ0FBQztnQkFDYixJQUFJLENBQUMsR0FBWSxDQUFDLENBQUE7WUFDcEIsQ0FBQztRQUNILENBQUM7SUFDSCxDQUFDLENBQUE7QUFDSCxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxPQUFPLEdBQXdCLEVBQUU7SUFDbEUsT0FBTyxTQUFTLENBQUMsSUFBSSxDQUFDLFlBQVksQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFBO0FBQzlDLENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/index.js


//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiaW5kZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvaW5kZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQ0EsY0FBYyxtQkFBbUIsQ0FBQTtBQUNqQyxjQUFjLGFBQWEsQ0FBQSJ9
;// CONCATENATED MODULE: ./build/commits/header.js

const DECORATION = /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;
// It is given the title alone: its reading of bodies counts quoted text, and can throw.
const parser = new CommitParser_CommitParser({
    headerPattern: /^([a-z][\w-]*)(?:\(((?:[^()]|\([^()]*\))*)\))?(!)?:(?!\/\/)\s*(\S.*)$/is,
    headerCorrespondence: ['type', 'scope', 'mark', 'subject'],
    issuePrefixes: undefined,
    referenceActions: undefined,
    revertPattern: undefined,
});
/** The title less any leading space, emoji or `:shortcode:`. */
function undecorated(title) {
    return title.replace(DECORATION, '').trimEnd();
}
/** The parts of a Conventional Commit title, or undefined if it is not one. */
function readHeader(title) {
    const text = undecorated(title);
    if (!text.includes(':'))
        return undefined;
    const { type, scope, mark, subject } = parser.parse(text);
    if (!type || !subject)
        return undefined;
    return { type: type.toLowerCase(), scope: scope?.trim() || undefined, breaking: Boolean(mark), subject };
}


/***/ }),

/***/ 9894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   HI: () => (/* binding */ highestLevel),
/* harmony export */   In: () => (/* binding */ levelOf)
/* harmony export */ });
const LEVELS = ['none', 'patch', 'minor', 'major'];
const DEFAULT_RULES = new Map([
    ['feat', 'minor'],
    ['feature', 'minor'],
    ['fix', 'patch'],
    ['perf', 'patch'],
    ['revert', 'patch'],
]);
function highestLevel(levels) {
    return LEVELS.findLast((level) => levels.includes(level)) ?? 'none';
}
function levelOf({ header, breaking }, rules) {
    if (breaking)
        return 'major';
    const other = rules.get('*') ?? 'none';
    if (!header)
        return other;
    const byType = rules.get(header.type) ?? DEFAULT_RULES.get(header.type) ?? other;
    const scope = header.scope?.toLowerCase();
    if (scope === undefined)
        return byType;
    const byScope = (name) => rules.get(`${header.type}(${name.trim()})`);
    return byScope(scope) ?? highestLevel(scope.split(',').map((name) => byScope(name) ?? byType));
}


/***/ }),

/***/ 4220:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ parentsFirst),
/* harmony export */   Mh: () => (/* binding */ CommitGraph),
/* harmony export */   YF: () => (/* binding */ isWholeHistory),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _commits_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8336);

/** The commits that have been read so far. It answers only what they prove, whatever their dates. */
class CommitGraph {
    #parents = new Map();
    #index;
    constructor(commits = []) {
        this.add(commits);
    }
    add(commits) {
        for (const { sha, parents } of commits)
            this.#parents.set(sha, parents);
        this.#index = undefined;
    }
    has(sha) {
        return this.#parents.has(sha);
    }
    /** The commit and its known ancestors. `unread` lists those whose own parents are unknown. */
    ancestry(sha) {
        const members = (0,_commits_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .reach */ .gl)([sha], (member) => this.#parents.get(member));
        return { members, unread: [...members].filter((member) => !this.has(member)) };
    }
    /** The commit and its known descendants. */
    progeny(sha) {
        const members = new Set([sha]);
        const { order, positions } = this.#indexed();
        for (const later of order.slice(positions.get(sha) ?? order.length)) {
            if (this.#parents.get(later)?.some((parent) => members.has(parent)))
                members.add(later);
        }
        return members;
    }
    /** The head's ancestors less the base's, or undefined if unread commits could change the answer. */
    range(base, head) {
        if (base === head)
            return [];
        if (!this.has(head))
            return undefined;
        const { order, positions } = this.#indexed();
        const behindBase = new Set([base]);
        const pending = new Set([head]);
        const range = [];
        for (let at = Math.max(positions.get(head) ?? 0, positions.get(base) ?? 0); pending.size > 0; at--) {
            const sha = order[at];
            const parents = this.#parents.get(sha);
            if (behindBase.has(sha)) {
                for (const parent of parents ?? []) {
                    behindBase.add(parent);
                    pending.delete(parent);
                }
            }
            else if (pending.delete(sha)) {
                if (!parents)
                    return undefined;
                range.push(sha);
                for (const parent of parents)
                    if (!behindBase.has(parent))
                        pending.add(parent);
            }
        }
        const hasGaps = order.length > this.#parents.size || !this.has(base);
        return hasGaps && this.#mayHideBehind(base, range) ? undefined : range;
    }
    /** A commit cannot lie behind an unread ancestor of the base if it descends from that ancestor. */
    #mayHideBehind(base, range) {
        const safe = new Set([base, ...range]);
        const forks = range.filter((sha) => !this.#parents.get(sha)?.some((parent) => safe.has(parent)));
        if (forks.length === 0)
            return false;
        return this.ancestry(base).unread.some((unread) => {
            const later = this.progeny(unread);
            return forks.some((fork) => !later.has(fork));
        });
    }
    #indexed() {
        if (!this.#index) {
            const order = parentsFirst(this.#parents.keys(), (sha) => this.#parents.get(sha));
            this.#index = { order, positions: new Map(order.map((sha, at) => [sha, at])) };
        }
        return this.#index;
    }
}
/** Whether the commits hold every ancestor of the head. */
function isWholeHistory(commits, head) {
    return new CommitGraph(commits).ancestry(head).unread.length === 0;
}
/** The starts and all that they lead to, each after its parents. */
function parentsFirst(starts, parentsOf) {
    const order = [];
    const seen = new Set();
    for (const start of starts) {
        if (seen.has(start))
            continue;
        seen.add(start);
        const stack = [start];
        for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
            const parent = parentsOf(top)?.find((sha) => !seen.has(sha));
            if (parent === undefined) {
                order.push(top);
                stack.pop();
            }
            else {
                seen.add(parent);
                stack.push(parent);
            }
        }
    }
    return order;
}
/** One order for every reader: children before their parents, and otherwise the newest first. */
function newestFirst(commits) {
    const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
    const byAge = commits.toSorted((a, b) => a.time - b.time || (a.sha < b.sha ? -1 : 1)).map(({ sha }) => sha);
    return parentsFirst(byAge, (sha) => bySha.get(sha)?.parents)
        .flatMap((sha) => bySha.get(sha) ?? [])
        .reverse();
}


/***/ }),

/***/ 9518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ stepOf)
/* harmony export */ });
/** A merge is compared with its first parent, which gives all that it brought in. */
function stepOf({ sha, parents }) {
    return { before: parents[0], after: sha };
}


/***/ }),

/***/ 6909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Gy: () => (/* binding */ loneCommit),
/* harmony export */   Qr: () => (/* binding */ landingsOf)
/* harmony export */ });
/* harmony import */ var _commits_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8336);

/** `commits` are the pull request's own, newest first. */
function landingsOf(pullRequest, commits) {
    const authored = (0,_commits_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMerges */ .g6)(commits);
    return pullRequest.methods.map((method) => {
        if (method === 'squash')
            return { method, message: squashMessage(pullRequest, authored), commits: [] };
        if (method === 'merge')
            return { method, message: mergeMessage(pullRequest), commits };
        return { method, message: undefined, commits: authored };
    });
}
/** The commit whose title a squash takes in place of the pull request's, if it does. */
function loneCommit({ squashTitle }, commits) {
    const authored = (0,_commits_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMerges */ .g6)(commits);
    return squashTitle === 'COMMIT_OR_PR_TITLE' && authored.length === 1 ? authored[0] : undefined;
}
function titleOf({ message }) {
    return message.trimStart().split(/\r?\n/, 1)[0] ?? '';
}
function squashMessage(pullRequest, authored) {
    const { number, title, body, squashBody } = pullRequest;
    const lone = loneCommit(pullRequest, authored);
    const messages = lone
        ? lone.message.trimStart().slice(titleOf(lone).length).trim()
        : authored
            .map(({ message }) => (authored.length > 1 ? `* ${message}` : message).trim())
            .reverse()
            .join('\n\n');
    const text = { PR_BODY: body, COMMIT_MESSAGES: messages, BLANK: '' }[squashBody];
    return `${lone ? titleOf(lone) : title} (#${number})\n\n${text}`;
}
function mergeMessage({ number, title, body, headBranch, mergeTitle, mergeBody }) {
    const first = mergeTitle === 'PR_TITLE' ? `${title} (#${number})` : `Merge pull request #${number} from ${headBranch}`;
    return `${first}\n\n${{ PR_BODY: body, PR_TITLE: title, BLANK: '' }[mergeBody]}`;
}


/***/ }),

/***/ 9204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sizeRefusal)
/* harmony export */ });
/* unused harmony export limitTags */
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(566);

const MAX_TAGS = 100_000;
const MAX_FILE_BYTES = 5 * 1024 * 1024;
function limitTags(amount) {
    if (amount <= MAX_TAGS)
        return;
    throw new Refusal(`The repository has more than ${count(MAX_TAGS, 'tag')} to read. ` +
        'Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.');
}
function sizeRefusal(path, bytes) {
    if (bytes <= MAX_FILE_BYTES)
        return undefined;
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(`${path} has ${(0,_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bytes, 'byte')}, over the limit of 5 MB for a manifest. ` +
        'Read the value in an earlier step and check it as "VERSION RANGE", or move it to a smaller file.');
}


/***/ }),

/***/ 3123:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ deepestHolder),
/* harmony export */   m: () => (/* binding */ readOwnership)
/* harmony export */ });
/* harmony import */ var _commits_classify_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(337);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9518);
/* harmony import */ var _path_filter_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5926);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3662);




/** Each root costs a look-up for each commit. Past this many, starting from the top is cheaper. */
const MAX_ROOTS = 3;
async function readOwnership(history, commits, layout) {
    const folders = new Set([...layout.units.map(({ path }) => path), ...layout.unreleased]);
    if (layout.paths.length === 0 && folders.size === 1 && layout.units[0]?.name === '') {
        return { touches: () => true, addresses: () => true };
    }
    const changed = await history.changedPaths(commits.map(_history_js__WEBPACK_IMPORTED_MODULE_1__/* .stepOf */ .c), scopeOf(folders, layout.paths));
    const owners = new Map(commits.map(({ sha }, at) => {
        const counted = (changed[at] ?? []).filter((path) => (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .passes */ .WE)(path, layout.paths));
        return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
    }));
    const names = new Set(layout.units.flatMap(({ name }) => [name, (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .unscoped */ .o)(name)]));
    const touches = (unit, { sha }) => owners.get(sha)?.has(unit.path) ?? false;
    return {
        touches,
        addresses: (unit, commit) => {
            const scope = (0,_commits_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .changeOf */ .C)(commit).header?.scope;
            return scope && names.has(scope)
                ? scope === unit.name || scope === (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .unscoped */ .o)(unit.name)
                : touches(unit, commit);
        },
    };
}
function deepestHolder(path, folders) {
    return (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(path).find((folder) => folders.has(folder));
}
function scopeOf(folders, paths) {
    const aboveAnother = new Set([...folders].flatMap((folder) => (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(folder).slice(1)));
    const includes = paths.filter(({ excludes }) => !excludes);
    const starts = folders.has('') && includes.length > 0
        ? includes.map(({ base }) => (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(base))
        : [...folders].map(_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN);
    const distinct = [...new Set(starts)];
    const roots = distinct.filter((start) => !distinct.some((other) => other !== start && (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(start, other)));
    const shared = (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(roots[0] ?? '').find((folder) => roots.every((root) => (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(root, folder)));
    return {
        roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ''],
        looksInside: (folder) => aboveAnother.has(folder) || (deepestHolder(folder, folders) !== undefined && (0,_path_filter_js__WEBPACK_IMPORTED_MODULE_2__/* .divides */ .r3)(folder, paths)),
    };
}


/***/ }),

/***/ 5926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ readPathPattern),
/* harmony export */   Fd: () => (/* binding */ normalizePath),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   r3: () => (/* binding */ divides),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4006);

/** A relative path with `/` and no `.` or `..`, or undefined if it leaves the repository. */
function normalizePath(path) {
    if (/^(?:[/\\]|[a-z]:)|\p{Cc}/iu.test(path))
        return undefined;
    const parts = [];
    for (const part of path.split('/')) {
        if (part === '..' && parts.pop() === undefined)
            return undefined;
        if (part !== '' && part !== '.' && part !== '..')
            parts.push(part);
    }
    return parts.join('/');
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function joinPath(folder, name) {
    return folder === '' ? name : `${folder}/${name}`;
}
function isWithin(path, folder) {
    return folder === '' || path === folder || path.startsWith(`${folder}/`);
}
/** The path, then each folder above it, up to the top one. */
function lineage(path) {
    return path === '' ? [''] : [path, ...lineage(parentOf(path))];
}
function readPathPattern(text) {
    const excludes = text.startsWith('!');
    const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, '');
    if (pattern === undefined)
        return undefined;
    const { base, isGlob } = picomatch__WEBPACK_IMPORTED_MODULE_0__.scan(pattern, { nonegate: true });
    const matches = isGlob ? picomatch__WEBPACK_IMPORTED_MODULE_0__(pattern, { dot: true, nonegate: true }) : undefined;
    return {
        text,
        excludes,
        base: isGlob ? base : pattern,
        isGlob,
        covers: (path) => isWithin(path, pattern) || (matches !== undefined && lineage(path).some((part) => matches(part))),
    };
}
function passes(path, patterns) {
    const includes = patterns.filter(({ excludes }) => !excludes);
    const included = includes.length === 0 || includes.some(({ covers }) => covers(path));
    return included && !patterns.some(({ excludes, covers }) => excludes && covers(path));
}
/** Whether the patterns could tell apart two files in this folder. */
function divides(folder, patterns) {
    const covering = patterns.filter(({ covers }) => covers(folder));
    if (covering.some(({ excludes }) => excludes))
        return false;
    const reaching = patterns.filter(({ base, isGlob }) => isWithin(base, folder) || (isGlob && isWithin(folder, base)));
    const isIncluded = covering.length > 0 || patterns.every(({ excludes }) => excludes);
    return reaching.some(({ excludes }) => excludes === isIncluded);
}


/***/ }),

/***/ 3662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ packagePrefix),
/* harmony export */   o: () => (/* binding */ unscoped)
/* harmony export */ });
/** `core` for `@acme/core`. */
function unscoped(packageName) {
    return packageName.replace(/^@[^/]*\//, '');
}
/** A package's tag prefix. `{name}` keeps the npm scope only before `@`, as in `@acme/core@1.0.0`. */
function packagePrefix(template, name) {
    return template.replaceAll('{name}@', () => `${name}@`).replaceAll('{name}', () => unscoped(name));
}


/***/ }),

/***/ 566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/** A reason to stop that the user can act on. It is shown as it is, with no stack trace. */
class Refusal extends Error {
}
/** A user's value in a message: on one line, and of a readable length. */
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
function count(amount, noun) {
    // Not toLocaleString: its first call loads locale data, which costs more than the plan.
    const digits = String(amount).replaceAll(/\B(?=(?:\d{3})+$)/g, ',');
    return `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 1447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ compileClauses),
/* harmony export */   w: () => (/* binding */ clauseSet)
/* harmony export */ });
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9601);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5848);




const NO_EDGES = [];
function compileClauses(clauses, policy) {
    const set = clauses.length === 1
        ? clauseSet(clauses[0], policy)
        : (0,_version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .unionOf */ .Z6)(clauses.map((clause) => clauseSet(clause, policy)));
    return { clauses, set };
}
function clauseSet(clause, policy) {
    let from = _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL;
    let below = null;
    let namesPrerelease = false;
    for (const comparator of clause) {
        const start = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(comparator);
        if (start === null)
            return _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve.EMPTY;
        if ((0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(start, from) > 0)
            from = start;
        const end = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(comparator);
        if (end !== null && (below === null || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(end, below) < 0))
            below = end;
        namesPrerelease ||= opensPrereleases(comparator);
    }
    const releases = (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseEdges */ .Ce)(from, below);
    if (policy === 'byOrder')
        return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(releases, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .prereleaseEdges */ .lz)(from, below));
    if (!namesPrerelease)
        return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(releases, NO_EDGES);
    const named = clause.filter(opensPrereleases).map(({ version }) => {
        const floor = (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(version.major, version.minor, version.patch);
        const { release } = version;
        const start = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(floor, from) > 0 ? floor : from;
        const end = below === null || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(release, below) < 0 ? release : below;
        return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(NO_EDGES, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .prereleaseEdges */ .lz)(start, end));
    });
    return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(releases, (0,_version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .unionOf */ .Z6)(named).prereleases);
}
/** `<X.Y.Z-0` names a prerelease too, but admits none of that release. */
function opensPrereleases({ operator, version: { prerelease } }) {
    return prerelease.length > 0 && !(operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT && prerelease.length === 1 && prerelease[0] === '0');
}


/***/ }),

/***/ 9601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ constants),
/* harmony export */   An: () => (/* binding */ scanOperator),
/* harmony export */   B2: () => (/* binding */ SIGNS),
/* harmony export */   EQ: () => (/* binding */ EQ),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   GT: () => (/* binding */ GT),
/* harmony export */   Gu: () => (/* binding */ LTE),
/* harmony export */   LT: () => (/* binding */ LT),
/* harmony export */   fH: () => (/* binding */ Comparator),
/* harmony export */   nv: () => (/* binding */ GTE),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6787);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3778);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1445);





const EQ = 1;
const LT = 2;
const LTE = 3;
const GT = 4;
const GTE = 5;
const constants = Object.freeze({ EQ, LT, LTE, GT, GTE });
const SIGNS = { [EQ]: '=', [LT]: '<', [LTE]: '<=', [GT]: '>', [GTE]: '>=' };
/** One bound, judged by order alone. */
class Comparator {
    constructor(operator, version) {
        if (!(Number.isInteger(operator) && operator >= EQ && operator <= GTE)) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentError */ .CU)('operator', operator, 'one of constants.EQ, LT, LTE, GT and GTE');
        }
        this.operator = operator;
        this.version = (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .requireVersion */ .eU)(version, 'strict');
    }
    test(version) {
        const tested = (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .requireVersion */ .eU)(version, 'strict');
        const from = startOf(this);
        const below = endOf(this);
        return (from !== null && (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(from, tested) <= 0 && (below === null || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(tested, below) < 0));
    }
    toString() {
        return `${SIGNS[this.operator]}${this.version}`;
    }
}
/** The lowest version that the comparator admits, or null if it admits none. */
function startOf({ operator, version }) {
    if (operator === GT)
        return (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .successor */ .hG)(version);
    return operator === GTE || operator === EQ ? version : _edges_js__WEBPACK_IMPORTED_MODULE_0__/* .LOWEST */ .dL;
}
/** The lowest version that is too high for the comparator, or null if none is. */
function endOf({ operator, version }) {
    if (operator === LT)
        return version;
    return operator === LTE || operator === EQ ? (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .successor */ .hG)(version) : null;
}
function scanOperator(scanner) {
    if (scanner.take(0x3e))
        return scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT) ? GTE : GT;
    if (scanner.take(0x3c))
        return scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT) ? LTE : LT;
    return scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT) ? EQ : undefined;
}


/***/ }),

/***/ 2563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wE: () => (/* binding */ compile),
  IZ: () => (/* binding */ detectDialect),
  $G: () => (/* binding */ forgivesBadInput),
  Dz: () => (/* binding */ isNpmText),
  RC: () => (/* binding */ parseRange),
  zo: () => (/* binding */ tryCompile),
  kD: () => (/* binding */ versionGrammar)
});

;// CONCATENATED MODULE: ./build/semver/cache.js
const CAPACITY = 1000;
const REFUSALS_BEFORE_RESET = 50 * CAPACITY;
/**
 * A full cache refuses new entries for a long while, and then starts afresh. Evicting on every miss
 * would cost more than parsing, once there are more distinct ranges than places.
 */
class BoundedCache {
    #entries = new Map();
    #refusals = 0;
    get(key) {
        return this.#entries.get(key);
    }
    offer(key, value) {
        if (this.#entries.size >= CAPACITY) {
            if (++this.#refusals < REFUSALS_BEFORE_RESET)
                return;
            this.#entries.clear();
            this.#refusals = 0;
        }
        this.#entries.set(key, value);
    }
}

// EXTERNAL MODULE: ./build/semver/clauses.js
var semver_clauses = __nccwpck_require__(1447);
// EXTERNAL MODULE: ./build/semver/comparator.js
var comparator = __nccwpck_require__(9601);
// EXTERNAL MODULE: ./build/semver/edges.js
var edges = __nccwpck_require__(6787);
// EXTERNAL MODULE: ./build/semver/errors.js
var errors = __nccwpck_require__(3778);
// EXTERNAL MODULE: ./build/semver/interval.js
var interval = __nccwpck_require__(6640);
// EXTERNAL MODULE: ./build/semver/npm-range.js
var npm_range = __nccwpck_require__(4480);
// EXTERNAL MODULE: ./build/semver/plain-range.js
var plain_range = __nccwpck_require__(1589);
// EXTERNAL MODULE: ./build/semver/scanner.js
var semver_scanner = __nccwpck_require__(3379);
// EXTERNAL MODULE: ./build/semver/version.js
var version = __nccwpck_require__(1445);
// EXTERNAL MODULE: ./build/semver/version-req.js
var version_req = __nccwpck_require__(3952);
// EXTERNAL MODULE: ./build/semver/version-set.js
var version_set = __nccwpck_require__(5848);
;// CONCATENATED MODULE: ./build/semver/dialects.js












const DIALECTS = ['npm', 'cargo', 'interval', 'plain', 'auto'];
/** One cache for each dialect and pair of flags, so that the text alone is the key. */
const caches = Array.from({ length: DIALECTS.length * 4 }, () => new BoundedCache());
/** Parses a range of any dialect into its set of versions, or throws. */
function parseRange(range, options) {
    return range instanceof version_set/* VersionSet */.Ve ? range : compile(range, options).set;
}
function compile(range, options) {
    if (typeof range !== 'string')
        return compileObject(range);
    const dialect = options?.dialect ?? 'npm';
    const flags = (options?.loose ? 1 : 0) + (options?.includePrerelease ? 2 : 0);
    const cache = caches[(dialect === 'npm' ? 0 : DIALECTS.indexOf(dialect)) * 4 + flags];
    if (!cache)
        throw (0,errors/* argumentError */.CU)('dialect', dialect, `one of ${DIALECTS.join(', ')}`);
    let compiled = cache.get(range);
    if (!compiled) {
        compiled = dialect === 'auto' ? compileAuto(range, options) : compileText(range, dialect, options);
        cache.offer(range, compiled);
    }
    return compiled;
}
function tryCompile(range, options) {
    try {
        return compile(range, options);
    }
    catch (error) {
        const badDialect = options?.dialect !== undefined && !DIALECTS.includes(options.dialect);
        if (error instanceof errors/* SemVerError */.tS && !badDialect)
            return null;
        throw error;
    }
}
/** npm answers bad input with false or null. The other systems raise an error. */
function forgivesBadInput(options) {
    return options?.dialect === undefined || options.dialect === 'npm';
}
/** Whether the range is text that will be read as npm's. */
function isNpmText(range, options) {
    if (typeof range !== 'string')
        return false;
    return options?.dialect === 'auto' ? detectDialect(range).dialect === 'npm' : forgivesBadInput(options);
}
function versionGrammar(options) {
    return forgivesBadInput(options) || options?.dialect === 'auto' || options?.loose
        ? (0,version/* grammarOf */.Le)(options)
        : 'strict';
}
/** The dialect that `auto` chooses, and the text less its prefix. */
function detectDialect(range) {
    const [prefix, named] = /^\s*(npm|cargo|interval|plain):/.exec(range) ?? [];
    if (prefix)
        return { dialect: named, text: range.slice(prefix.length).trim() };
    return { dialect: /[[\]()]/.test(range) ? 'interval' : range.includes(',') ? 'cargo' : 'npm', text: range };
}
function compileAuto(range, options) {
    semver_scanner/* Scanner */.Lp.forRange(range).throwIfFaulty('range', 'INVALID_RANGE');
    const mark = range.indexOf(version_set/* PRERELEASES_MARK */.wz);
    if (mark >= 0) {
        const { releases } = compileText(range.slice(0, mark), 'npm', undefined).set;
        const { prereleases } = plain_range/* Range */.Q.parse(range.slice(mark + version_set/* PRERELEASES_MARK */.wz.length).trim()).compiled.set;
        return compileObject(new version_set/* VersionSet */.Ve(releases, prereleases));
    }
    const { dialect, text } = detectDialect(range);
    if (dialect !== 'interval')
        return compileText(text, dialect, options);
    return (0,semver_clauses/* compileClauses */.Q)((0,interval/* parseIntervals */.e)(text, true).flatMap((interval) => interval.compiled.clauses), 'byOrder');
}
function compileText(text, dialect, options) {
    if (dialect === 'cargo')
        return version_req/* VersionReq */.l.parse(text).compiled;
    if (dialect === 'interval')
        return interval/* Interval */.I.parse(text).compiled;
    if (dialect === 'plain')
        return plain_range/* Range */.Q.parse(text).compiled;
    const scanner = semver_scanner/* Scanner */.Lp.forRange(text);
    const includePrerelease = Boolean(options?.includePrerelease);
    const clauses = new npm_range/* NpmRangeParser */.G(scanner, Boolean(options?.loose), includePrerelease).parse();
    scanner.throwIfFaulty('range', 'INVALID_RANGE');
    return (0,semver_clauses/* compileClauses */.Q)(clauses, includePrerelease ? 'byOrder' : 'named');
}
function compileObject(range) {
    if (range instanceof plain_range/* Range */.Q || range instanceof version_req/* VersionReq */.l || range instanceof interval/* Interval */.I) {
        return range.compiled;
    }
    if (!(range instanceof version_set/* VersionSet */.Ve))
        throw (0,errors/* argumentError */.CU)('range', range, 'a string or a parsed range');
    const clauses = [...(0,edges/* stretchesOf */.TM)(range.releases), ...(0,edges/* stretchesOf */.TM)(range.prereleases)].map(([from, below]) => [
        new comparator/* Comparator */.fH(comparator/* GTE */.nv, from),
        ...(below ? [new comparator/* Comparator */.fH(comparator.LT, below)] : []),
    ]);
    return { clauses, set: range };
}


/***/ }),

/***/ 6787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ releaseEdges),
/* harmony export */   Et: () => (/* binding */ floorOf),
/* harmony export */   G1: () => (/* binding */ above),
/* harmony export */   MJ: () => (/* binding */ countUpTo),
/* harmony export */   TM: () => (/* binding */ stretchesOf),
/* harmony export */   dL: () => (/* binding */ LOWEST),
/* harmony export */   hG: () => (/* binding */ successor),
/* harmony export */   kg: () => (/* binding */ combine),
/* harmony export */   lg: () => (/* binding */ aboveCaret),
/* harmony export */   lz: () => (/* binding */ prereleaseEdges)
/* harmony export */ });
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6313);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1445);


const LOWEST_IDENTIFIERS = Object.freeze(['0']);
const MAX = Number.MAX_SAFE_INTEGER;
/** `X.Y.Z-0`, the lowest version with these numbers. */
function floorOf(major, minor, patch) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .fT)(major, minor, patch, LOWEST_IDENTIFIERS);
}
const LOWEST = floorOf(0, 0, 0);
/** The lowest version above all that start with these numbers, or null if there is none. */
function above(major, minor, patch) {
    if (minor !== undefined && patch !== undefined && patch < MAX)
        return floorOf(major, minor, patch + 1);
    if (minor !== undefined && minor < MAX)
        return floorOf(major, minor + 1, 0);
    return major < MAX ? floorOf(major + 1, 0, 0) : null;
}
/** The end of a caret range: above all versions that share the first number that is not 0. */
function aboveCaret(major, minor, patch) {
    if (major > 0)
        return above(major);
    return minor === 0 ? above(major, minor, patch) : above(major, minor);
}
/** The very next version. It lets every bound be written as "from" or "below". */
function successor({ major, minor, patch, prerelease }) {
    if (prerelease.length === 0)
        return above(major, minor, patch);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .fT)(major, minor, patch, [...prerelease, '0']);
}
function releaseEdges(from, below) {
    return stretch(firstRelease(from), below && firstRelease(below));
}
function prereleaseEdges(from, below) {
    return stretch(firstPrerelease(from), below && firstPrerelease(below));
}
function firstRelease(from) {
    const bare = from.prerelease.length === 0 && from.build.length === 0;
    return bare ? from : new _version_js__WEBPACK_IMPORTED_MODULE_1__/* .Version */ .Rx(from.major, from.minor, from.patch);
}
function firstPrerelease(from) {
    if (from.prerelease.length === 0)
        return successor(from);
    return from.build.length === 0 ? from : (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .fT)(from.major, from.minor, from.patch, from.prerelease);
}
function stretch(from, below) {
    if (from === null)
        return [];
    if (below === null)
        return [from];
    return (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byPrecedence */ .mc)(from, below) < 0 ? [from, below] : [];
}
/** How many edges lie at or below the version. An odd count means that it is inside. */
function countUpTo(edges, version) {
    let low = 0;
    let high = edges.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byPrecedence */ .mc)(edges[middle], version) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Sweeps both lists once, and keeps the stretches for which `keep` holds. */
function combine(a, b, keep) {
    const edges = [];
    let passedA = 0;
    let passedB = 0;
    while (passedA < a.length || passedB < b.length) {
        const nextA = a[passedA];
        const nextB = b[passedB];
        const order = nextA && nextB ? (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byPrecedence */ .mc)(nextA, nextB) : nextA ? -1 : 1;
        if (order <= 0)
            passedA++;
        if (order >= 0)
            passedB++;
        if (keep(passedA % 2 === 1, passedB % 2 === 1) !== (edges.length % 2 === 1)) {
            edges.push((order <= 0 ? nextA : nextB));
        }
    }
    return edges;
}
function stretchesOf(edges) {
    return edges.flatMap((edge, at) => (at % 2 === 0 ? [[edge, edges[at + 1]]] : []));
}


/***/ }),

/***/ 3778:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ argumentError),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   tS: () => (/* binding */ SemVerError)
/* harmony export */ });
/** The only error that the library throws. Faults in a text come with `kind`, `position` and `expected`. */
class SemVerError extends Error {
    name = 'SemVerError';
    code;
    kind;
    /** Counted from 0. */
    position;
    expected;
    constructor(message, code, fault) {
        super(message);
        this.code = code;
        this.kind = fault?.kind;
        this.position = fault?.position;
        this.expected = fault?.expected;
    }
}
function syntaxError(noun, code, text, fault) {
    return new SemVerError(`Invalid ${noun} ${show(text)}: expected ${fault.expected} at position ${fault.position}`, code, fault);
}
function argumentError(name, value, expected) {
    return new SemVerError(`Invalid ${name} ${show(value)}: expected ${expected}`, 'INVALID_ARGUMENT');
}
function show(value) {
    if (typeof value === 'string')
        return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
    return typeof value === 'object' && value !== null ? '(an object)' : String(value);
}


/***/ }),

/***/ 6640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Interval),
/* harmony export */   e: () => (/* binding */ parseIntervals)
/* harmony export */ });
/* harmony import */ var _clauses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1447);
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9601);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** A range in the `interval` dialect, such as `[1.2, 2)`, judged by order alone. */
class Interval {
    /** Null where the interval has no bound. */
    start;
    end;
    #compiled;
    constructor(start = null, end = null) {
        this.start = start && { version: (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(start.version, 'strict'), inclusive: start.inclusive };
        this.end = end && { version: (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(end.version, 'strict'), inclusive: end.inclusive };
        const clause = [
            ...(start ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(start.inclusive ? _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .GTE */ .nv : _comparator_js__WEBPACK_IMPORTED_MODULE_1__.GT, start.version)] : []),
            ...(end ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(end.inclusive ? _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .LTE */ .Gu : _comparator_js__WEBPACK_IMPORTED_MODULE_1__.LT, end.version)] : []),
        ];
        this.#compiled = (0,_clauses_js__WEBPACK_IMPORTED_MODULE_0__/* .compileClauses */ .Q)([clause], 'byOrder');
    }
    static parse(text) {
        return parseIntervals(text, false)[0];
    }
    /** The interval that holds this version alone. */
    static from(version) {
        return new Interval({ version, inclusive: true }, { version, inclusive: true });
    }
    /** @internal */
    get compiled() {
        return this.#compiled;
    }
    contains(version) {
        return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(this.#compiled.set, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, 'strict'));
    }
    isEmpty() {
        return this.#compiled.set.isEmpty();
    }
    toString() {
        const { start, end } = this;
        const open = start?.inclusive === false ? '(' : '[';
        const close = end?.inclusive === false ? ')' : ']';
        return `${open}${start?.version ?? ''}, ${end?.version ?? ''}${close}`;
    }
}
/** Maven adds `[17,)`, `[1.2]` and lists such as `[1,2),[3,4)`. */
function parseIntervals(text, maven) {
    const scanner = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp.forRange(text);
    const intervals = [];
    while (!scanner.fault) {
        intervals.push(scanInterval(scanner, maven));
        scanner.skipSpace();
        if (!(maven && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMA */ .KE)))
            break;
    }
    if (!scanner.atEnd)
        scanner.fail('the end of the interval');
    scanner.throwIfFaulty('interval', 'INVALID_RANGE');
    return intervals;
}
function scanInterval(scanner, maven) {
    scanner.skipSpace();
    const opening = scanner.position;
    const fromInclusive = scanner.takeChar('[');
    if (!fromInclusive && !scanner.takeChar('('))
        scanner.fail('"[" or "("');
    const from = scanEnd(scanner);
    if (maven && from && fromInclusive && scanner.takeChar(']'))
        return Interval.from(from);
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMA */ .KE))
        scanner.fail(from ? 'a comma' : 'a version or a comma');
    const to = scanEnd(scanner);
    const closing = scanner.position;
    const toInclusive = scanner.takeChar(']');
    if (!toInclusive && !scanner.takeChar(')'))
        scanner.fail('"]" or ")"');
    if (!maven && !from && !fromInclusive) {
        scanner.fail('"[" where there is no bound', 'unexpectedChar', opening);
    }
    if (!maven && !to && !toInclusive)
        scanner.fail('"]" where there is no bound', 'unexpectedChar', closing);
    return new Interval(from && { version: from, inclusive: fromInclusive }, to && { version: to, inclusive: toInclusive });
}
function scanEnd(scanner) {
    scanner.skipSpace();
    const version = (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isDigit */ .yp)(scanner.peek()) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .scanPadded */ .cA)(scanner) : null;
    scanner.skipSpace();
    return version;
}


/***/ }),

/***/ 5621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ mismatch)
/* harmony export */ });
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2563);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** Why the range does not admit the version, or null if it does. */
function mismatch(version, range, options) {
    const set = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(range, options);
    const parsed = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .versionGrammar */ .kD)(options));
    if ((0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(set, parsed))
        return null;
    if (set.isEmpty())
        return { reason: 'empty', bound: null, message: 'the range admits no version' };
    const sharesNumbers = (edge) => (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byNumbers */ .E0)(edge, parsed) === 0;
    if (set.releases.length === 0 || (parsed.isPrerelease && set.prereleases.some(sharesNumbers))) {
        return missedBound(set.prereleases, parsed);
    }
    const { major, minor, patch, release } = parsed;
    if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
        if (!(0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(set, release))
            return missedBound(set.releases, parsed);
        const message = `${parsed} is a prerelease, and the range admits none of ${release}`;
        return { reason: 'prerelease', bound: null, message };
    }
    // The range starts or ends at this very release.
    return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(set, release) ? below(release, parsed) : above((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor, patch), parsed);
}
function missedBound(edges, version) {
    const passed = (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .countUpTo */ .MJ)(edges, version);
    const [previous, next] = [edges[passed - 1], edges[passed]];
    // Between two stretches, the bound with the version's own numbers says most.
    const startsLater = next && (!previous || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byNumbers */ .E0)(next, version) === 0);
    return startsLater ? below(next, version) : above(previous, version);
}
function below(start, version) {
    return { reason: 'below', bound: `>=${start}`, message: `${version} is not >=${start}` };
}
function above(end, version) {
    return { reason: 'above', bound: `<${end}`, message: `${version} is not <${end}` };
}


/***/ }),

/***/ 4480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ printNpmRange),
/* harmony export */   G: () => (/* binding */ NpmRangeParser)
/* harmony export */ });
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9601);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1445);





const NOTHING = new _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT, _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL);
const ZERO = new _version_js__WEBPACK_IMPORTED_MODULE_4__/* .Version */ .Rx(0, 0, 0);
/** Reads an npm range into plain bounds, as node-semver does. Faults are left on the scanner. */
class NpmRangeParser {
    constructor(scanner, loose, includePrerelease) {
        this.scanner = scanner;
        this.loose = loose;
        this.includePrerelease = includePrerelease;
        this.bounds = [];
    }
    parse() {
        const { scanner } = this;
        const clauses = [];
        while (!scanner.fault) {
            if (this.alternative())
                clauses.push(this.bounds.some(isNothing) ? [NOTHING] : this.bounds);
            if (scanner.atEnd)
                break;
            scanner.position += 2;
            this.bounds = [];
        }
        if (clauses.length === 0)
            scanner.fail('a version or a range', 'unexpectedChar', 0);
        if (clauses.length <= 1)
            return clauses;
        if (clauses.some((clause) => clause.length === 0))
            return [[]];
        const possible = clauses.filter((clause) => clause[0] !== NOTHING);
        return possible.length > 0 ? possible : [[NOTHING]];
    }
    /** Reads up to `||`. It is false if loose reading had to drop every word. */
    alternative() {
        const { scanner } = this;
        scanner.skipSpace();
        let kept = this.atEndOfAlternative();
        for (let first = true; !scanner.fault && !this.atEndOfAlternative(); first = false) {
            const boundsBefore = this.bounds.length;
            this.term(first);
            if (!this.atEndOfWord())
                scanner.fail('a space, "||" or the end of the range');
            if (!scanner.fault)
                kept = true;
            else if (this.loose)
                this.dropWord(boundsBefore);
            scanner.skipSpace();
        }
        return kept;
    }
    dropWord(boundsBefore) {
        const { scanner } = this;
        if (scanner.fault?.kind === 'overflow' || scanner.fault?.kind === 'tooLong')
            return;
        scanner.fault = undefined;
        this.bounds.length = boundsBefore;
        while (!this.atEndOfWord())
            scanner.position++;
    }
    atEndOfAlternative() {
        const { scanner } = this;
        return scanner.atEnd || (scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .BAR */ .Sl && scanner.peek(1) === _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .BAR */ .Sl);
    }
    atEndOfWord() {
        return this.atEndOfAlternative() || (0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .isSpace */ .xC)(this.scanner.peek());
    }
    term(first) {
        const { scanner } = this;
        const start = scanner.position;
        const caret = scanner.take(0x5e);
        if (caret || scanner.take(0x7e)) {
            if (!caret)
                scanner.take(0x3e);
            const version = this.partial();
            if (version.major === undefined)
                return;
            this.addFrom(version);
            const { major, minor, patch } = version;
            this.addBelow(caret ? (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .aboveCaret */ .lg)(major, minor, patch) : (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(major, minor));
            return;
        }
        const operator = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .scanOperator */ .An)(scanner);
        const version = this.partial();
        const hyphenated = first && (operator === undefined || operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.EQ) && this.hyphenRange(version);
        if (hyphenated)
            return;
        if (version.irregular)
            scanner.fail('a version such as 1.2.3 or 1.2.x', 'unexpectedChar', start);
        else
            this.addComparison(operator ?? _comparator_js__WEBPACK_IMPORTED_MODULE_0__.EQ, version);
    }
    /** `A - B` must fill its alternative. If it does not, the scanner is put back. */
    hyphenRange(from) {
        const { scanner, includePrerelease } = this;
        const start = scanner.position;
        scanner.skipSpace();
        if (!scanner.fault && scanner.position > start && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .HYPHEN */ .jx) && (0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .isSpace */ .xC)(scanner.peek())) {
            const to = this.partial();
            scanner.skipSpace();
            if (!scanner.fault && this.atEndOfAlternative()) {
                if (from.major !== undefined)
                    this.addFrom(from, includePrerelease);
                if (includePrerelease && to.major !== undefined && to.prerelease.length === 0) {
                    this.addBelow((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(to.major, to.minor, to.patch));
                }
                else {
                    this.addComparison(_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .LTE */ .Gu, to);
                }
                return true;
            }
            if (this.loose)
                scanner.fault = undefined;
        }
        scanner.position = start;
        return false;
    }
    addComparison(operator, { major, minor, patch, prerelease }) {
        if (major === undefined) {
            if (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.GT || operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT)
                this.bounds.push(NOTHING);
        }
        else if (minor !== undefined && patch !== undefined) {
            this.add(operator, (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(major, minor, patch, prerelease));
        }
        else if (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT) {
            this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor ?? 0, 0));
        }
        else if (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.GT) {
            const next = this.existing((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(major, minor));
            this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv, this.includePrerelease ? next : next.release);
        }
        else {
            if (operator !== _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .LTE */ .Gu)
                this.addFrom({ major, minor, patch, prerelease, irregular: false });
            if (operator !== _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv)
                this.addBelow((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(major, minor));
        }
    }
    addFrom({ major = 0, minor = 0, patch, prerelease }, fromFloor = this.includePrerelease && patch === undefined) {
        const lowest = fromFloor && prerelease.length === 0;
        this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv, lowest ? (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor, patch ?? 0) : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(major, minor, patch ?? 0, prerelease));
    }
    addBelow(version) {
        this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT, this.existing(version));
    }
    existing(version) {
        if (version === null)
            this.scanner.fail(`a number below ${Number.MAX_SAFE_INTEGER}`, 'overflow');
        return version ?? _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL;
    }
    add(operator, version) {
        const boundless = operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv && (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(version, this.includePrerelease ? _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL : ZERO) === 0;
        if (!boundless)
            this.bounds.push(new _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .Comparator */ .fH(operator, version));
    }
    partial() {
        const { scanner, loose } = this;
        scanner.skipSpace();
        const lead = scanner.position;
        let equalSigns = 0;
        for (;; scanner.position++) {
            if (scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT)
                equalSigns++;
            else if (scanner.peek() !== _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .LETTER_V */ .yS)
                break;
        }
        const oddLead = equalSigns > 0 || scanner.position - lead > 1;
        if (loose && equalSigns > 0)
            scanner.skipSpace();
        const start = scanner.position;
        const major = this.part();
        const minor = scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT */ .y0) ? this.part() : null;
        const patch = minor !== null && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT */ .y0) ? this.part() : null;
        const prerelease = patch === null ? _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .scanPrerelease */ .On)(scanner, loose);
        scanner.limitVersion(start);
        scanner.build();
        const hasMinor = major !== undefined && typeof minor === 'number';
        const hasPatch = hasMinor && typeof patch === 'number';
        const numberAfterWildcard = (!hasMinor && typeof minor === 'number') || (minor === undefined && typeof patch === 'number');
        return {
            major,
            minor: hasMinor ? minor : undefined,
            patch: hasPatch ? patch : undefined,
            prerelease: hasPatch ? prerelease : _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p,
            irregular: numberAfterWildcard || (hasPatch && oddLead && !loose),
        };
    }
    part() {
        return this.scanner.takeWildcard() ? undefined : this.scanner.number(this.loose);
    }
}
function isNothing({ operator, version }) {
    return operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT && (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(version, _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL) === 0;
}
/** The normal form that node-semver's `validRange` gives. */
function printNpmRange(clauses) {
    const print = ({ operator, version }) => (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.EQ ? '' : _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .SIGNS */ .B2[operator]) + version.version;
    return clauses.map((clause) => [...new Set(clause.map(print))].join(' ')).join('||') || '*';
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BI: () => (/* binding */ byPrecedenceThenBuild),
/* harmony export */   E0: () => (/* binding */ byNumbers),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   mc: () => (/* binding */ byPrecedence)
/* harmony export */ });
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3379);

function isNumeric(identifier) {
    for (let at = 0; at < identifier.length; at++)
        if (!(0,_scanner_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigit */ .yp)(identifier.charCodeAt(at)))
            return false;
    return identifier !== '';
}
function byNumbers(a, b) {
    if (a.major !== b.major)
        return a.major < b.major ? -1 : 1;
    if (a.minor !== b.minor)
        return a.minor < b.minor ? -1 : 1;
    if (a.patch !== b.patch)
        return a.patch < b.patch ? -1 : 1;
    return 0;
}
/** SemVer 2.0.0 precedence. */
function byPrecedence(a, b) {
    const order = byNumbers(a, b);
    if (order !== 0)
        return order;
    if (a.prerelease.length === 0)
        return b.prerelease.length === 0 ? 0 : 1;
    return b.prerelease.length === 0 ? -1 : byIdentifiers(a.prerelease, b.prerelease);
}
function byPrecedenceThenBuild(a, b) {
    return byPrecedence(a, b) || byIdentifiers(a.build, b.build);
}
function byIdentifiers(a, b) {
    const shared = Math.min(a.length, b.length);
    for (let at = 0; at < shared; at++) {
        const order = byIdentifier(a[at], b[at]);
        if (order !== 0)
            return order;
    }
    return a.length === b.length ? 0 : a.length < b.length ? -1 : 1;
}
function byIdentifier(a, b) {
    if (a === b)
        return 0;
    const numeric = isNumeric(a);
    if (numeric !== isNumeric(b))
        return numeric ? -1 : 1;
    if (!numeric || a.length === b.length)
        return a < b ? -1 : 1;
    if (a[0] !== '0' && b[0] !== '0')
        return a.length < b.length ? -1 : 1;
    // Build numbers may have leading zeros and any size, so they are compared as padded text.
    return byIdentifier(a.padStart(b.length, '0'), b.padStart(a.length, '0'));
}


/***/ }),

/***/ 1589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ Range)
/* harmony export */ });
/* harmony import */ var _clauses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1447);
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9601);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** A range in the `plain` dialect: comparators and `||`, judged by order alone. */
class Range {
    comparators;
    #compiled;
    constructor(comparators = []) {
        this.comparators = comparators;
        this.#compiled = (0,_clauses_js__WEBPACK_IMPORTED_MODULE_0__/* .compileClauses */ .Q)(comparators, 'byOrder');
    }
    static parse(text) {
        const scanner = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp.forRange(text);
        const alternatives = [];
        while (!scanner.atEnd && !scanner.fault)
            alternatives.push(scanAlternative(scanner));
        // bare-semver reports faults in ranges under this code, and callers test for it.
        scanner.throwIfFaulty('range', 'INVALID_VERSION');
        return new Range(alternatives);
    }
    /** @internal */
    get compiled() {
        return this.#compiled;
    }
    test(version) {
        return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(this.#compiled.set, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, 'strict'));
    }
    toString() {
        return this.comparators.map((alternative) => alternative.join(' ')).join(' || ');
    }
}
function scanAlternative(scanner) {
    const comparators = [];
    do {
        const operator = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .scanOperator */ .An)(scanner);
        if (operator === undefined && comparators.length > 0)
            scanner.fail('"||", "<", ">" or "="');
        comparators.push(new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(operator ?? _comparator_js__WEBPACK_IMPORTED_MODULE_1__.EQ, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .scanPadded */ .cA)(scanner)));
        while (scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6))
            ;
        if (scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .BAR */ .Sl && scanner.peek(1) === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .BAR */ .Sl) {
            scanner.position += 2;
            while (scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6))
                ;
            break;
        }
    } while (!scanner.atEnd && !scanner.fault);
    return comparators;
}


/***/ }),

/***/ 3379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ NO_IDENTIFIERS),
/* harmony export */   KE: () => (/* binding */ COMMA),
/* harmony export */   Lp: () => (/* binding */ Scanner),
/* harmony export */   Sl: () => (/* binding */ BAR),
/* harmony export */   UT: () => (/* binding */ EQUALS),
/* harmony export */   WP: () => (/* binding */ isIdentifierChar),
/* harmony export */   jx: () => (/* binding */ HYPHEN),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   wn: () => (/* binding */ TAB),
/* harmony export */   xC: () => (/* binding */ isSpace),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yS: () => (/* binding */ LETTER_V),
/* harmony export */   yp: () => (/* binding */ isDigit),
/* harmony export */   ze: () => (/* binding */ MAX_VERSION_LENGTH)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3778);

const MAX_VERSION_LENGTH = 256;
const MAX_RANGE_LENGTH = 4096;
const NO_IDENTIFIERS = Object.freeze([]);
const DOT = 0x2e;
const HYPHEN = 0x2d;
const PLUS = 0x2b;
const COMMA = 0x2c;
const EQUALS = 0x3d;
const LETTER_V = 0x76;
const BAR = 0x7c;
const SPACE = 0x20;
const TAB = 0x09;
const ZERO = 0x30;
const END = -1;
function isDigit(code) {
    return code >= ZERO && code <= ZERO + 9;
}
function isIdentifierChar(code) {
    const lowerCase = code | 0x20;
    return (lowerCase >= 0x61 && lowerCase <= 0x7a) || isDigit(code) || code === HYPHEN;
}
function isSpace(code) {
    if (code < 0x80)
        return code === SPACE || (code >= TAB && code <= 0x0d);
    return /\s/.test(String.fromCharCode(code));
}
/**
 * The tokens that all dialects share. The first fault is kept and reading goes on harmlessly,
 * so callers that answer bad input with null never pay for an exception.
 */
class Scanner {
    constructor(text) {
        this.restart(text);
    }
    restart(text) {
        this.text = text;
        this.position = 0;
        this.fault = undefined;
        return this;
    }
    static forRange(text) {
        if (typeof text !== 'string')
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentError */ .CU)('range', text, 'a string');
        const scanner = new Scanner(text);
        if (isTooLongForRange(text)) {
            scanner.fail(`at most ${MAX_RANGE_LENGTH} bytes`, 'tooLong', MAX_RANGE_LENGTH);
        }
        return scanner;
    }
    get atEnd() {
        return this.position >= this.text.length;
    }
    peek(offset = 0) {
        const at = this.position + offset;
        return at < this.text.length ? this.text.charCodeAt(at) : END;
    }
    take(code) {
        if (this.peek() !== code)
            return false;
        this.position++;
        return true;
    }
    takeChar(char) {
        return this.take(char.charCodeAt(0));
    }
    takeWildcard() {
        const code = this.peek();
        if (code !== 0x2a && (code | 0x20) !== 0x78)
            return false;
        this.position++;
        return true;
    }
    skipSpace() {
        while (isSpace(this.peek()))
            this.position++;
    }
    fail(expected, kind, position = this.position) {
        this.fault ??= { kind: kind ?? (this.atEnd ? 'unexpectedEnd' : 'unexpectedChar'), position, expected };
    }
    throwIfFaulty(noun, code) {
        if (this.fault)
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxError */ .Ip)(noun, code, this.text, this.fault);
    }
    /** Reads a whole number, or notes a fault and gives 0. */
    number(loose = false) {
        const { text, position: start } = this;
        let at = start;
        let value = 0;
        for (; at < text.length; at++) {
            const digit = text.charCodeAt(at) - ZERO;
            if (digit < 0 || digit > 9)
                break;
            value = value * 10 + digit;
        }
        if (at === start)
            this.fail('a number');
        this.position = at;
        return at - start > 1 && !this.acceptsNumber(start, value, loose) ? 0 : value;
    }
    /** Reads the identifiers after `-`. Numbers among them follow the rules of `number`. */
    prerelease(loose = false) {
        return this.identifiers(loose ? 'loose' : 'strict');
    }
    /** Reads `+` and the identifiers after it, if they are there. */
    build() {
        return this.take(PLUS) ? this.identifiers('any') : NO_IDENTIFIERS;
    }
    /** Notes a fault if the version that began at `start` is longer than versions may be. */
    limitVersion(start) {
        if (this.position - start <= MAX_VERSION_LENGTH)
            return;
        this.fail(`a version of at most ${MAX_VERSION_LENGTH} characters`, 'tooLong', start + MAX_VERSION_LENGTH);
    }
    identifiers(numbers) {
        // Literals for the usual counts: an array that is pushed to reserves many times the memory.
        const first = this.identifier(numbers);
        if (!this.take(DOT))
            return [first];
        const identifiers = [first, this.identifier(numbers)];
        while (this.take(DOT))
            identifiers.push(this.identifier(numbers));
        return identifiers;
    }
    identifier(numbers) {
        const { text, position: start } = this;
        let at = start;
        let numeric = numbers !== 'any';
        let value = 0;
        for (; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (isDigit(code))
                value = value * 10 + (code - ZERO);
            else if (isIdentifierChar(code))
                numeric = false;
            else
                break;
        }
        if (at === start)
            this.fail('letters, digits or hyphens', 'emptySegment');
        this.position = at;
        const isLongNumber = numeric && at - start > 1 && this.acceptsNumber(start, value, numbers === 'loose');
        return isLongNumber ? String(value) : text.slice(start, at);
    }
    acceptsNumber(start, value, loose) {
        if (!loose && this.text.charCodeAt(start) === ZERO) {
            this.fail('a number with no leading zero', 'leadingZero', start);
        }
        else if (value > Number.MAX_SAFE_INTEGER) {
            this.fail(`a number up to ${Number.MAX_SAFE_INTEGER}`, 'overflow', start);
        }
        else {
            return true;
        }
        return false;
    }
}
function isTooLongForRange(text) {
    // A UTF-16 unit takes three bytes at most, so short texts need no encoding.
    if (text.length * 3 <= MAX_RANGE_LENGTH)
        return false;
    return text.length > MAX_RANGE_LENGTH || new TextEncoder().encode(text).length > MAX_RANGE_LENGTH;
}


/***/ }),

/***/ 4544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ intersection),
/* harmony export */   HY: () => (/* binding */ intersects),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   LE: () => (/* binding */ subset),
/* harmony export */   Xu: () => (/* binding */ counterexample),
/* harmony export */   Yt: () => (/* binding */ gtr),
/* harmony export */   iv: () => (/* binding */ difference),
/* harmony export */   pu: () => (/* binding */ ltr),
/* harmony export */   qY: () => (/* binding */ outside)
/* harmony export */ });
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2563);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3778);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





function union(a, b, options) {
    return (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, options).union((0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(b, options));
}
function intersection(a, b, options) {
    return (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, options).intersection((0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(b, options));
}
function difference(a, b, options) {
    return (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, options).difference((0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(b, options));
}
function intersects(a, b, options) {
    if (b === undefined || b?.constructor === Object)
        return !(0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, b).isEmpty();
    return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
    return difference(inner, outer, options).isEmpty();
}
/** A version in `inner` but not in `outer`, a release if there is one. Null if `subset` holds. */
function counterexample(inner, outer, options) {
    const { releases, prereleases } = difference(inner, outer, options);
    return releases[0] ?? prereleases[0] ?? null;
}
/** Whether the version lies above (`>`) or below (`<`) every version of the range. */
function outside(version, range, direction, options) {
    if (direction !== '>' && direction !== '<')
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentError */ .CU)('direction', direction, '">" or "<"');
    const parsed = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .versionGrammar */ .kD)(options));
    const otherSide = direction === '>' ? (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(parsed, null) : (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .successor */ .hG)(parsed));
    return intersection(range, otherSide, options).isEmpty();
}
function gtr(version, range, options) {
    return outside(version, range, '>', options);
}
function ltr(version, range, options) {
    return outside(version, range, '<', options);
}


/***/ }),

/***/ 3952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ VersionReq)
/* harmony export */ });
/* harmony import */ var _clauses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1447);
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9601);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6787);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5848);






/** A range in the `cargo` dialect: comparators, joined by commas, that must all hold. */
class VersionReq {
    /** `*`: every release, and no prerelease. */
    static STAR = new VersionReq();
    comparators;
    #compiled;
    constructor(comparators = []) {
        this.comparators = [...comparators];
        const clause = this.comparators.flatMap(boundsOf);
        const barred = (0,_version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .unionOf */ .Z6)(this.comparators.map(barredPrereleases));
        this.#compiled = { clauses: [clause], set: (0,_clauses_js__WEBPACK_IMPORTED_MODULE_0__/* .clauseSet */ .w)(clause, 'named').difference(barred) };
    }
    static parse(text) {
        const scanner = _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .Scanner */ .Lp.forRange(text);
        const comparators = scanner.fault ? [] : scanRequirement(scanner);
        scanner.throwIfFaulty('Cargo requirement', 'INVALID_RANGE');
        return new VersionReq(comparators);
    }
    /** @internal */
    get compiled() {
        return this.#compiled;
    }
    matches(version) {
        return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .holds */ .v9)(this.#compiled.set, (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .requireVersion */ .eU)(version, 'strict'));
    }
    toString() {
        return this.comparators.map(print).join(', ') || '*';
    }
}
function print({ op, major, minor, patch, prerelease }) {
    const numbers = [major, minor, patch].filter((part) => part !== null).join('.');
    if (op === '*')
        return `${numbers}.*`;
    return op + numbers + (prerelease.length > 0 ? `-${prerelease.join('.')}` : '');
}
function skipBlanks(scanner) {
    while (scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .SPACE */ .t6) || scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .TAB */ .wn))
        ;
}
function scanRequirement(scanner) {
    const comparators = [];
    do {
        skipBlanks(scanner);
        const start = scanner.position;
        if (scanner.takeWildcard()) {
            skipBlanks(scanner);
            if (!scanner.atEnd && scanner.peek() !== _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMA */ .KE) {
                scanner.fail('nothing after "*"', 'unexpectedAfterWildcard');
            }
            if (!scanner.atEnd || comparators.length > 0) {
                scanner.fail('"*" to stand alone', 'wildcardNotAlone', start);
            }
            return [];
        }
        comparators.push(scanComparator(scanner));
        skipBlanks(scanner);
    } while (!scanner.fault && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMA */ .KE));
    if (!scanner.atEnd)
        scanner.fail('a comma or the end of the requirement', 'expectedComma');
    return comparators;
}
function scanComparator(scanner) {
    const operator = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .scanOperator */ .An)(scanner);
    const written = operator ? _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNS */ .B2[operator] : ['~', '^'].find((sign) => scanner.takeChar(sign));
    skipBlanks(scanner);
    const start = scanner.position;
    let wildcard = false;
    const nextPart = () => {
        if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT */ .y0))
            return null;
        if (scanner.takeWildcard())
            wildcard = true;
        else if (wildcard)
            scanner.fail('only wildcards after a wildcard', 'unexpectedAfterWildcard');
        else
            return scanner.number();
        return null;
    };
    const major = scanner.number();
    const minor = nextPart();
    const patch = nextPart();
    const prerelease = patch === null ? _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .scanPrerelease */ .On)(scanner, false);
    scanner.build();
    scanner.limitVersion(start);
    return { op: written ?? (wildcard ? '*' : '^'), major, minor, patch, prerelease };
}
const OPERATORS = { '=': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.EQ, '*': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.EQ, '>': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.GT, '>=': _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .GTE */ .nv, '<': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.LT, '<=': _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .LTE */ .Gu };
function boundsOf({ op, major, minor, patch, prerelease }) {
    const exact = minor !== null && patch !== null ? (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(major, minor, patch, prerelease) : null;
    const floor = (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .floorOf */ .Et)(major, minor ?? 0, 0);
    // Written as "above the last release before", since `>=X.Y.0-0` would name a prerelease.
    const from = exact ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .GTE */ .nv, exact)] : startingAt(floor);
    const end = (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .above */ .G1)(major, minor ?? undefined);
    if (op === '^')
        return [...from, ...below((0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .aboveCaret */ .lg)(major, minor ?? undefined, patch ?? undefined))];
    if (op === '~')
        return [...from, ...below(end)];
    if (exact)
        return [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(OPERATORS[op], exact)];
    if (op === '>')
        return end ? startingAt(end) : below(_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .LOWEST */ .dL);
    if (op === '<')
        return below(floor);
    return [...(op === '<=' ? [] : from), ...(op === '>=' ? [] : below(end))];
}
function below(version) {
    return version ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_1__.LT, version)] : [];
}
function startingAt({ major, minor }) {
    const max = Number.MAX_SAFE_INTEGER;
    if (major === 0 && minor === 0)
        return [];
    const [lastMajor, lastMinor] = minor > 0 ? [major, minor - 1] : [major - 1, max];
    return [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_1__.GT, (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(lastMajor, lastMinor, max, _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p))];
}
/** Where Cargo parts from npm: `=1.2`, `>=1.2`, `<=1.2` and `~1.2` match no prerelease within 1.2. */
function barredPrereleases({ op, major, minor, patch }) {
    if (patch !== null || op === '^')
        return _version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .VersionSet */ .Ve.EMPTY;
    return new _version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .VersionSet */ .Ve([], (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .prereleaseEdges */ .lz)((0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .floorOf */ .Et)(major, minor ?? 0, 0), (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .above */ .G1)(major, minor ?? undefined)));
}


/***/ }),

/***/ 5848:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   Ve: () => (/* binding */ VersionSet),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   wz: () => (/* binding */ PRERELEASES_MARK)
/* harmony export */ });
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6313);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1445);



const either = (a, b) => a || b;
const both = (a, b) => a && b;
const onlyFirst = (a, b) => a && !b;
/**
 * The versions that a range admits, whatever its dialect. Releases and prereleases are kept apart,
 * because dialects differ only in which prereleases they admit. Each set has exactly one form.
 */
class VersionSet {
    /** @internal */
    constructor(releases = [], prereleases = []) {
        this.releases = releases;
        this.prereleases = prereleases;
    }
    static EMPTY = new VersionSet([], []);
    static ALL = new VersionSet([_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .LOWEST */ .dL.release], [_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .LOWEST */ .dL]);
    has(version) {
        return holds(this, (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(version, 'npm'));
    }
    isEmpty() {
        return this.releases.length === 0 && this.prereleases.length === 0;
    }
    equals(other) {
        return this.difference(other).isEmpty() && other.difference(this).isEmpty();
    }
    /** The lowest version in the set. */
    min() {
        const [release] = this.releases;
        const [prerelease] = this.prereleases;
        if (release && prerelease)
            return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byPrecedence */ .mc)(release, prerelease) < 0 ? release : prerelease;
        return release ?? prerelease ?? null;
    }
    union(other) {
        return merge(this, other, either);
    }
    intersection(other) {
        return merge(this, other, both);
    }
    difference(other) {
        return merge(this, other, onlyFirst);
    }
    /** A range that the `auto` dialect reads back as this set: npm's where that can say it. */
    toString() {
        const releases = (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .stretchesOf */ .TM)(this.releases).map(printStretch);
        const prereleases = (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .stretchesOf */ .TM)(this.prereleases);
        const withinOneRelease = prereleases.map(printWithinOneRelease);
        if (withinOneRelease.every((text) => text !== undefined)) {
            // npm lets a bare `>=0.0.0` swallow the prereleases of other alternatives.
            const safe = releases[0] === '>=0.0.0' && prereleases.length > 0 ? ['0.0.0', '>0.0.0'] : releases;
            return [...safe, ...withinOneRelease].join(' || ') || '<0.0.0-0';
        }
        return `${releases.join(' || ') || '<0.0.0-0'} ${PRERELEASES_MARK} ${prereleases.map(printStretch).join(' || ')}`;
    }
    toJSON() {
        return this.toString();
    }
}
/** In a printed set, it precedes prereleases that are admitted by order alone. */
const PRERELEASES_MARK = 'and prereleases';
/** Every version from `from` up to, but without, `below`. */
function between(from, below) {
    return new VersionSet((0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseEdges */ .Ce)(from, below), (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .prereleaseEdges */ .lz)(from, below));
}
function holds(set, version) {
    return (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .countUpTo */ .MJ)(version.prerelease.length === 0 ? set.releases : set.prereleases, version) % 2 === 1;
}
/** Halving keeps the work at n log n for ranges with many alternatives. */
function unionOf(sets) {
    if (sets.length <= 1)
        return sets[0] ?? VersionSet.EMPTY;
    const middle = sets.length >> 1;
    return unionOf(sets.slice(0, middle)).union(unionOf(sets.slice(middle)));
}
function merge(a, b, keep) {
    return new VersionSet((0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .combine */ .kg)(a.releases, b.releases, keep), (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .combine */ .kg)(a.prereleases, b.prereleases, keep));
}
function printStretch([from, below]) {
    return below ? `>=${from} <${below}` : `>=${from}`;
}
function printWithinOneRelease([from, below]) {
    if (!below)
        return undefined;
    if ((0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byNumbers */ .E0)(from, below) === 0)
        return printStretch([from, below]);
    const [, endOfRelease] = (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .prereleaseEdges */ .lz)(from, from.release);
    return endOfRelease?.compare(below) === 0 ? printStretch([from, from.release]) : undefined;
}


/***/ }),

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ tryVersion),
/* harmony export */   Le: () => (/* binding */ grammarOf),
/* harmony export */   On: () => (/* binding */ scanPrerelease),
/* harmony export */   Rx: () => (/* binding */ Version),
/* harmony export */   cA: () => (/* binding */ scanPadded),
/* harmony export */   eU: () => (/* binding */ requireVersion),
/* harmony export */   fT: () => (/* binding */ assemble)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3778);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6313);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3379);



/** Reading a version never yields or nests, so one scanner serves all and spares the collector. */
const sharedScanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp('');
class Version {
    constructor(major, minor, patch, options) {
        this.major = checkedPart(major);
        this.minor = checkedPart(minor);
        this.patch = checkedPart(patch);
        this.prerelease = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p;
        this.build = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p;
        if (options) {
            const checked = Version.parse(`${major}.${minor}.${patch}${suffix('-', options.prerelease)}${suffix('+', options.build)}`);
            this.prerelease = checked.prerelease;
            this.build = checked.build;
        }
    }
    /** Reads a version exactly as the specification writes it, or throws. */
    static parse(text) {
        return requireVersion(text, 'strict');
    }
    static compare(a, b) {
        return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byPrecedence */ .mc)(a, b);
    }
    /** The version without its build metadata. */
    get version() {
        return `${this.major}.${this.minor}.${this.patch}${suffix('-', this.prerelease)}`;
    }
    get isPrerelease() {
        return this.prerelease.length > 0;
    }
    /** The release that this version is, or leads to. */
    get release() {
        return new Version(this.major, this.minor, this.patch);
    }
    compare(other) {
        return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byPrecedence */ .mc)(this, requireVersion(other, 'npm'));
    }
    toString() {
        return this.version + suffix('+', this.build);
    }
    toJSON() {
        return this.toString();
    }
}
function checkedPart(part) {
    if (Number.isSafeInteger(part) && part >= 0)
        return part;
    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentError */ .CU)('version number', part, `a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`);
}
function suffix(mark, identifiers) {
    return identifiers?.length ? mark + identifiers.join('.') : '';
}
/** Builds a version from identifiers that are known to be valid, without reading them again. */
function assemble(major, minor, patch, prerelease, build = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p) {
    const version = new Version(major, minor, patch);
    version.prerelease = prerelease;
    version.build = build;
    return version;
}
function grammarOf(options) {
    return options?.loose ? 'loose' : 'npm';
}
function tryVersion(input, grammar) {
    if (typeof input !== 'string')
        return input instanceof Version ? input : null;
    return readBareRelease(input) ?? scanWhole(sharedScanner.restart(input), grammar);
}
function requireVersion(input, grammar) {
    if (input instanceof Version)
        return input;
    if (typeof input !== 'string')
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentError */ .CU)('version', input, 'a string or a Version');
    const version = tryVersion(input, grammar);
    if (!version)
        sharedScanner.throwIfFaulty('version', 'INVALID_VERSION');
    return version;
}
/** Reads a version inside a range, where missing parts are 0. */
function scanPadded(scanner) {
    const start = scanner.position;
    const major = scanner.number();
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        return new Version(major, 0, 0);
    const minor = scanner.number();
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        return new Version(major, minor, 0);
    const version = assemble(major, minor, scanner.number(), scanPrerelease(scanner, false), scanner.build());
    scanner.limitVersion(start);
    return version;
}
function scanPrerelease(scanner, loose) {
    const present = scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .HYPHEN */ .jx) || (loose && (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isIdentifierChar */ .WP)(scanner.peek()));
    return present ? scanner.prerelease(loose) : _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p;
}
/** Most versions are a short `X.Y.Z`, which one loop reads faster. Null leaves the text to the scanner. */
function readBareRelease(text) {
    // At this length, no number can pass the exact integers.
    if (text.length > 12)
        return null;
    let major = -1;
    let minor = -1;
    let number = -1;
    for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code >= 0x30 && code <= 0x39 && number !== 0) {
            number = (number < 0 ? 0 : number * 10) + (code - 0x30);
        }
        else if (code === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0 && number >= 0 && minor < 0) {
            if (major < 0)
                major = number;
            else
                minor = number;
            number = -1;
        }
        else {
            return null;
        }
    }
    return minor >= 0 && number >= 0 ? new Version(major, minor, number) : null;
}
function scanWhole(scanner, grammar) {
    if (scanner.text.length > _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERSION_LENGTH */ .ze) {
        scanner.fail(`at most ${_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERSION_LENGTH */ .ze} characters`, 'tooLong', _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERSION_LENGTH */ .ze);
        return null;
    }
    const loose = grammar === 'loose';
    if (loose) {
        while ((0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpace */ .xC)(scanner.peek()) || scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .LETTER_V */ .yS || scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .EQUALS */ .UT) {
            scanner.position++;
        }
    }
    else if (grammar === 'npm') {
        scanner.skipSpace();
        scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .LETTER_V */ .yS);
    }
    const major = scanner.number(loose);
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        scanner.fail('"." and a minor number');
    const minor = scanner.number(loose);
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        scanner.fail('"." and a patch number');
    const patch = scanner.number(loose);
    if (scanner.atEnd)
        return scanner.fault ? null : new Version(major, minor, patch);
    const prerelease = scanPrerelease(scanner, loose);
    const build = scanner.build();
    if (grammar !== 'strict')
        scanner.skipSpace();
    if (!scanner.atEnd)
        scanner.fail('the end of the version');
    return scanner.fault ? null : assemble(major, minor, patch, prerelease, build);
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".cli.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9713);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
