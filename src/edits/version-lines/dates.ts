/** Finds the dates in a line, and writes another day in the same spelling. */

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const YEAR = '20\\d\\d';
const DAY = '\\d\\d?(?:st|nd|rd|th)?';
const SPELLINGS = [
  // A man page escapes its hyphens.
  `${YEAR}(?:\\\\?-|/)\\d\\d(?:\\\\?-|/)\\d\\d`,
  `\\d\\d?[/-]\\d\\d?[/-]${YEAR}`,
  `\\d\\d\\.\\d\\d\\.${YEAR}`,
  `(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?(?:${DAY}[ -])?${MONTH}\\.?(?: ${DAY})?,?[ -]${YEAR}`,
];
const TIME = '[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:Z| ?[+-]\\d\\d:?\\d\\d)?';

export const DATE = new RegExp(`(?<![\\w.])(?:${SPELLINGS.join('|')})(?:${TIME})?(?!\\.?\\d)`, 'g');

/** `day` is as `2026-01-05`. Undefined for a spelling that has more than the day, or may have either order. */
export function respellDate(text: string, day: string): string | undefined {
  const [year = '', month = '', date = ''] = day.split('-');
  const separator = /^\d{4}(\D+)\d\d\D+\d\d$/.exec(text)?.[1];
  if (separator) return [year, month, date].join(separator);
  const written = /^(?:\d+[ -])?([A-Za-z]+)(?: \d+)?,?[ -]\d{4}$/.exec(text)?.[1];
  if (!written) return undefined;
  const name = MONTHS[Number(month) - 1] as string;
  return text
    .replace(written, MONTHS.includes(written) ? name : name.slice(0, 3))
    .replaceAll(/\d+/g, (digits) => {
      if (digits.length === year.length) return year;
      return digits.startsWith('0') ? date : String(Number(date));
    });
}
