import type { Document } from '../../lesson/document.js';
import type { YamlPath } from '../../lesson/yaml/locate.js';
import { misspelling } from '../../text/nearest.js';
import { anyOf, quote } from '../../text/words.js';
import { type Context, fixWith } from '../rule.js';
import { isCertainSlip, respelling } from '../support/certain-slip.js';
import { isMisread } from './misread.js';
import { rewriteAsList, rewriteValue } from './yaml-values.js';

/** The names that one key may hold. */
export interface Choice {
  noun: string;
  names: string[];
  /** Whether the config can add names. */
  isOpen: boolean;
  /** Whether a new name is so unlikely that a slip can be certain. */
  isSettled: boolean;
}

export function checkName(
  { source, yaml }: Document,
  path: YamlPath,
  value: unknown,
  { noun, names, isOpen, isSettled }: Choice,
  context: Context,
): void {
  if (value === undefined || value === null || value === '') return;
  if (typeof value === 'string' && (names.includes(value) || isMisread(value))) return;
  const place = yaml!.at(...path);
  if (typeof value === 'object') {
    const message = `A ${noun} is one name, with no dash, bracket or colon. Type ${anyOf(names)}.`;
    return context.report({ at: place.key ?? place.range, message });
  }
  const typed = place.typed ?? String(value);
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
        isSettled && isCertainSlip(typed, meant, names),
      )),
  });
}

/** Reports text where a list belongs, and gives the list's items. */
export function itemsAt(
  { source, yaml }: Document,
  path: YamlPath,
  value: unknown,
  context: Context,
): unknown[] {
  if (Array.isArray(value)) return value;
  if (value === undefined || value === null || value === '') return [];
  if (typeof value === 'string' && isMisread(value)) return [];
  const place = yaml!.at(...path);
  const items = (place.typed ?? '').split(/[,\n]/).map((item) => item.trim());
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
  choice: Choice,
  context: Context,
): void {
  itemsAt(document, path, value, context).forEach((item, index) =>
    checkName(document, [...path, index], item, choice, context),
  );
}
