/** Reads and writes the dates in a changelog's headings. A new date is written in the style of the existing dates. */

const MONTHS = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
];
const MONTH = `(?<month>${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const DAY = String.raw`(?<day>\d{1,2})(?<ordinal>st|nd|rd|th)?`;
const YEAR = String.raw`(?<year>\d{4})`;

/**
 * The date formats that are recognised. A date of digits alone must start with the year, since 01/02/2025 may
 * be in January or in February.
 */
const FORMS = [
  String.raw`${YEAR}[-/.](?<month>\d\d)[-/.](?<day>\d\d)`,
  String.raw`${MONTH}\.? ${DAY},? ${YEAR}`,
  String.raw`${DAY}\.? (?:of )?${MONTH}\.?,? ${YEAR}`,
].map((form) => new RegExp(String.raw`\b${form}\b`, 'di'));

const matchIn = (text: string): RegExpExecArray | undefined =>
  FORMS.map((form) => form.exec(text)).find(Boolean) ?? undefined;

const twoDigits = (number: number | string): string => `${number}`.padStart(2, '0');

/** The day that a heading names, as YYYY-MM-DD. */
export function dayIn(heading: string): string | undefined {
  const { year, month = '', day = '' } = matchIn(heading)?.groups ?? {};
  const named = MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase())) + 1;
  return year && `${year}-${twoDigits(named || month)}-${twoDigits(day)}`;
}

function ordinalOf(day: number): string {
  const isTeen = day >= 11 && day <= 13;
  return (!isTeen && ['st', 'nd', 'rd'][(day % 10) - 1]) || 'th';
}

/** Writes `day`, given as YYYY-MM-DD, in the style of an existing heading that holds a date and nothing else. */
export function dayLike(day: string, headings: string[]): string {
  const isOnlyDay = (text: string): boolean =>
    /^\W*$/.test(text.replace(matchIn(text)?.[0] ?? '\0', '')) && dayIn(text) !== undefined;
  const models = headings.filter(isOnlyDay);
  // Prefer to copy the style of a date that is not in May, because "May" does not show whether the file
  // abbreviates months.
  const model = models.find((text) => !/\bMay\b/i.test(text)) ?? models[0];
  if (model === undefined) return day;

  const { groups, indices } = matchIn(model)!;
  const [year, month, date] = day.split('-') as [string, string, string];
  const isInDigits = /\d/.test(groups!.month!);
  const isShort = groups!.month!.length === 3 && !/^May$/i.test(groups!.month!);
  const parts: Record<string, string> = {
    year,
    month: isInDigits ? month : MONTHS[Number(month) - 1]!.slice(0, isShort ? 3 : undefined),
    day: isInDigits || groups!.day!.startsWith('0') ? date : `${Number(date)}`,
    ordinal: ordinalOf(Number(date)),
  };
  return Object.entries(indices!.groups!)
    .filter(([, place]) => place)
    .sort(([, a], [, b]) => b[0] - a[0])
    .reduce(
      (text, [name, [start, end]]) => text.slice(0, start) + parts[name]! + text.slice(end),
      model,
    );
}
