import { stripVTControlCharacters } from 'node:util';
import { tryVersion, type Version } from '../../semver/version.ts';
import { baseName } from './known-tools.ts';

export interface Reading {
  readonly version: Version;
  /** The number after `_` in Java's `1.8.0_392`. */
  readonly update: number | undefined;
}

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 500;

/** Lines that speak of something other than the tool's version. */
const NOISE =
  /^\W*(?:\w+\W+){0,2}?(?:warn(?:ing)?|notice|error|hint|note|info|debug)\b|deprecat|\w+warning:|^picked up |download|^\s*(?:copyright|licen[cs]e)|(?:new(?:er)?|latest) (?:\w+ ){0,2}(?:version|release)|(?:update|upgrade) (?:is )?available|out of date|^\s+at /i;
/** Addresses, paths and dates hold numbers that are no versions. */
const DISTRACTIONS =
  /\b[a-z][a-z+]*:\/\/\S+|(?<=^|[\s"'=(])(?:~?\/|[a-z]:\\)\S+|\b\d{1,2}\.\d{1,2}\.(?:19|20)\d\d\b|\d\d:\d\d:\d\d[.\d]*/gi;
const STAGE =
  /^[-.~]?(alpha|beta|rc|nightly|dev|preview|pre|canary|ea|snapshot|a(?=\d)|b(?=\d))(?![a-z])[-.]?(\d{0,15})(?![\da-z])/i;
const STAGE_NAMES: Record<string, string> = { a: 'alpha', b: 'beta' };

/**
 * The tool's own version among all that it printed. A line that gives a version right after the
 * tool's name wins, then a line that is only a version, then the first line with one.
 */
export function readToolVersion(tool: string, stdout: string, stderr: string): Reading | undefined {
  const name = baseName(tool);
  const lines = [stdout, stderr]
    .flatMap((output) =>
      stripVTControlCharacters(output)
        .replaceAll('\0', '')
        .split(/[\r\n]+/, MAX_LINES),
    )
    .map((line) => line.slice(0, MAX_LINE_LENGTH))
    .filter((line) => !NOISE.test(line))
    .map((line) => line.replaceAll(DISTRACTIONS, ' '))
    // MySQL's clients give a revision of their own first, and a name such as lua5.4 is no version.
    .map((line) => line.replace(/\bVer \S+ Distrib\b/, 'Ver').replaceAll(name, stemOf(name)));
  // Brackets mostly hold the packager's version or a build's, so they count only as a last resort.
  const bare = lines.map((line) => line.replaceAll(/\([^()]*\)|\[[^[\]]*\]/g, ' '));
  const stem = stemOf(name).replaceAll(/\W/g, '\\$&');
  const afterName = new RegExp(
    `(?<![\\w-])${stem}\\d?[\\s:,/_"'-]*(?:(?:version|ver|release)\\b[\\s:="'.]*)?v?(?=\\d+\\.\\d)`,
    'i',
  );

  const attempts: ((line: string, at: number) => Reading | undefined)[] = [
    (line) => readAfter(line, afterName),
    (line) => readAfter(line, /^\s*v?(?=\d+\.\d\S*\s*$)/),
    (line, at) =>
      readDotted(line) ??
      (/\d/.test(line) && at === bare.findIndex((other) => other.trim() !== '')
        ? readFirstLine(line, lines[at] ?? '', stem)
        : undefined),
    (_, at) => readDotted(lines[at] ?? ''),
    (line) => readAfter(line, /(?:^\s*|\bversion\b[\s:="']*)v?(?=\d+["']?(?:\s*$|-ea))/i),
  ];
  for (const attempt of attempts) {
    for (const [at, line] of bare.entries()) {
      const reading = attempt(line, at);
      if (reading) return reading;
    }
  }
  return undefined;
}

/** `python` for `python3.12`, and `gcc` for `gcc-12`. */
function stemOf(name: string): string {
  return name.replace(/(?<=\D)-?[\d.]+$/, '');
}

/** A first line with no dotted number may have it in brackets, as Perl's does, or give one number, as Java 21's does. */
function readFirstLine(bare: string, whole: string, stem: string): Reading | undefined {
  const single = new RegExp(
    `(?:^\\s*|\\bversion\\b[\\s:="']*|^\\s*(?:${stem}|\\w*jdk)\\s+)v?(?=\\d+(?:["'\\s+]|-[a-z]|$))`,
    'i',
  );
  return readAfter(whole, /\(v(?=\d+\.\d)/) ?? readAfter(bare, single);
}

function readDotted(line: string): Reading | undefined {
  const start = line.search(/(?<![\d.])\d+\.\d/);
  if (start < 0) return undefined;
  // In "release 12.4, V12.4.131", the second says the same more exactly.
  const [numbers = ''] = /^[\d.]*\d/.exec(line.slice(start)) ?? [];
  const fuller = line.toLowerCase().indexOf(`v${numbers}.`, start);
  return readAt(line.slice(fuller < 0 ? start : fuller + 1));
}

function readAfter(line: string, lead: RegExp): Reading | undefined {
  const match = lead.exec(line);
  return match ? readAt(line.slice(match.index + match[0].length)) : undefined;
}

function readAt(text: string): Reading | undefined {
  const [numbers = '', major, minor = '0', patch = '0', update] =
    /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:_(\d+))?/.exec(text) ?? [];
  // Other suffixes, such as -ce, -1ubuntu2 or p1, mark an edition or a package and not a prerelease.
  const [, stage, counter] = STAGE.exec(text.slice(numbers.length)) ?? [];
  const prerelease = stage ? `-${STAGE_NAMES[stage] ?? stage}${counter ? `.${counter}` : ''}` : '';
  const version = tryVersion(`${major}.${minor}.${patch}${prerelease}`, 'loose');
  return version ? { version, update: update ? Number(update) : undefined } : undefined;
}
