import { nearestRuleName, ruleNamed } from '../rules/by-name.js';
import type { CheckOptions } from '../rules/check.js';
import { KNOWN_LISTS, levelFault, type KnownList, type Level } from '../rules/settings.js';
import { KNOWN, type Known } from '../rules/support/known.js';
import { anyOf, quote } from '../text/words.js';

/** `rules` and `known` have the same shape as in the config file. */
export interface RuleOptions {
  /** Maps a rule's name to `error`, `warning` or `off`. */
  rules?: Readonly<Record<string, Level>>;
  /** Extra names to accept as known, such as custom lesson types. */
  known?: { readonly [List in KnownList]?: readonly string[] };
}

export function entriesOf(value: unknown, option: string): [string, unknown][] {
  if (value === undefined) return [];
  const isPlain = typeof value === 'object' && value !== null && !(Symbol.iterator in value);
  if (!isPlain) throw new TypeError(`The option "${option}" must be a plain object.`);
  return Object.entries(value).filter(([, entry]) => entry !== undefined);
}

function levelsIn(rules: unknown): Map<string, Level> {
  const levels = new Map<string, Level>();
  for (const [name, typed] of entriesOf(rules, 'rules')) {
    const rule = ruleNamed(name);
    if (!rule) {
      throw new TypeError(`Unknown rule ${quote(name)}. Did you mean "${nearestRuleName(name)}"?`);
    }
    const fault = levelFault(rule, typed);
    if (fault) throw new TypeError(fault);
    levels.set(name, typed as Level);
  }
  return levels;
}

function knownOf(lists: unknown): Known {
  const known = { ...KNOWN };
  for (const [key, names] of entriesOf(lists, 'known')) {
    if (!Object.hasOwn(KNOWN_LISTS, key)) {
      throw new TypeError(`Unknown list ${quote(key)}. Use ${anyOf(Object.keys(KNOWN_LISTS))}.`);
    }
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
      throw new TypeError(`The option "known.${key}" must be an array of strings.`);
    }
    const list = KNOWN_LISTS[key]!;
    known[list] = [...known[list], ...names];
  }
  return known;
}

/**
 * Converts the library's options. An unknown rule or list name throws a `TypeError`, because
 * ignoring it would silently check less than the caller asked for.
 */
export const checkOptionsOf = (options: RuleOptions | undefined): CheckOptions => ({
  levels: levelsIn(options?.rules),
  known: options?.known === undefined ? KNOWN : knownOf(options.known),
});
