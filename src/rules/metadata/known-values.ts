import type { Document } from '../../lesson/document.js';
import type { Source } from '../../lesson/source.js';
import type { YamlPath, YamlPlace } from '../../lesson/yaml/locate.js';
import { misspelling } from '../../text/nearest.js';
import { anyOf, quote } from '../../text/words.js';
import { fixWith, type Context } from '../rule.js';
import { isCertainTypo, respelling } from '../support/certain-typo.js';
import { inCurlyQuotes } from './yaml-curly-quotes.js';
import { misreadList } from './yaml-list.js';
import { rewriteAsList, rewriteValue } from './yaml-values.js';

/** The values that a key such as `category` may have. */
export interface Names {
  noun: string;
  names: string[];
  /** Whether the config can add names. */
  isOpen: boolean;
  /**
   * Whether it is rare for a curriculum to add its own names to this list. Only then can the fix for a
   * typo be safe, because otherwise the supposed typo may be a new name.
   */
  isSettled: boolean;
}

/**
 * Whether yaml-curly-quotes or yaml-list already reports this value, so that it need not be
 * reported as unknown too.
 */
export const isMisread = (source: Source, place: YamlPlace): boolean =>
  inCurlyQuotes(source, place) !== undefined || misreadList(source, place) !== undefined;

export function checkName(
  { source, yaml }: Document,
  path: YamlPath,
  value: unknown,
  { noun, names, isOpen, isSettled }: Names,
  context: Context,
): void {
  if (value === undefined || value === null || value === '') return;
  if (typeof value === 'string' && names.includes(value)) return;
  const place = yaml!.at(...path);
  if (isMisread(source, place)) return;
  if (typeof value === 'object') {
    const message = `A ${noun} is one name, with no dash, bracket or colon. Type ${anyOf(names)}.`;
    return context.report({ at: place.key ?? place.range, message });
  }
  const typed = place.typed ?? (typeof value === 'string' ? value : JSON.stringify(value));
  const meant = respelling(typed, names) ?? misspelling(typed, names);
  const advice = meant
    ? `Did you mean "${meant}"?`
    : `Use ${anyOf(names)}${isOpen ? ', or add it under "known" in the config' : ''}.`;
  context.report({
    at: place.range,
    message: `Unknown ${noun} ${quote(typed)}. ${advice}`,
    ...(meant &&
      fixWith(
        rewriteValue(source, place, typed, meant),
        isSettled && isCertainTypo(typed, meant, names),
      )),
  });
}

/**
 * Returns the items of a list, and reports a value that should be a list but is not. With
 * `areNames` the fix splits the value at its commas, and otherwise keeps it as one sentence.
 */
export function itemsAt(
  { source, yaml }: Document,
  path: YamlPath,
  value: unknown,
  context: Context,
  areNames = true,
): unknown[] {
  if (Array.isArray(value)) return value;
  if (value === undefined || value === null) return [];
  const place = yaml!.at(...path);
  if (isMisread(source, place)) return [];
  const { typed = '' } = place;
  const items = areNames ? typed.split(/[,\n]|(?:^|\s)-\s|^-/).map((item) => item.trim()) : [typed];
  context.report({
    at: place.key ?? place.range,
    message: `"${path.at(-1)}" is a list. Put each item on a line of its own, after a dash and a space.`,
    unsafeFix: rewriteAsList(source, place, items.filter(Boolean)),
  });
  return [];
}

export function checkNames(
  document: Document,
  path: YamlPath,
  value: unknown,
  allowed: Names,
  context: Context,
): void {
  itemsAt(document, path, value, context).forEach((item, index) =>
    checkName(document, [...path, index], item, allowed, context),
  );
}
