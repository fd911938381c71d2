import { readPythonVersion } from '../../project/python-versions.ts';

/** Node's lines with long-term support, from 4 on, in steps of two. */
const LTS_NAMES = 'argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton'.split(' ');

/** The range that a version manager means by this word, or undefined if that is not known. */
export function rangeOfPin(tool: string, choice: string): string | undefined {
  const pin = choice.replace(/^prefix:/, '');
  if (tool === 'java')
    return /^(?:[a-z][a-z\d]*-)*(\d+(?:\.\d+){0,2})(?:[.+_-].*)?$/.exec(javaLine(pin))?.[1];
  const line = tool === 'node' ? LTS_NAMES.indexOf(pin.toLowerCase().replace(/^lts[/-]/, '')) : -1;
  if (line >= 0) return String(4 + 2 * line);
  const numbers =
    tool === 'python' ? pythonLine(pin) : pin.replace(/-otp-\d+$|-(?:x86_64|aarch64|i686)-.*$|-stable$/, '');
  return /^v?\d+(?:\.(?:\d+|x)){0,2}(?:-[\w.]+)?$/.test(numbers)
    ? numbers
    : readPythonVersion(numbers)?.version;
}

/** These vendors number their builds themselves, and share only the major number with Java. */
function javaLine(pin: string): string {
  return /(?:[+-]java|\.r)(\d+)/.exec(pin)?.[1] ?? pin.replace(/^((?:zulu|corretto)\D*\d+)\..*/, '$1');
}

/** `t` marks a build without the global lock, and `-dev` a line's newest commit. PyPy adds a number of its own. */
function pythonLine(pin: string): string {
  return /^pypy-?(\d\.\d+)(?:$|[-.])/.exec(pin)?.[1] ?? pin.replace(/^c?python[-@]|t?-dev$|(?<=\d)t$/g, '');
}
