/** Handles the rule names that are given to `--rule` and `explain`. */

import type { Config } from '../curriculum/config.js';
import { RunError } from '../curriculum/errors.js';
import { nearestRuleName, ruleNamed } from '../rules/by-name.js';
import type { Rule } from '../rules/rule.js';
import { quote } from '../text/words.js';

export function knownRule(name: string): Rule {
  const rule = ruleNamed(name);
  if (rule) return rule;
  throw new RunError(
    `Unknown rule ${quote(name)}. The nearest name is ${nearestRuleName(name)}, and "compile-json explain" lists all rules.`,
  );
}

/**
 * Turns on each rule in `names` that is off by default. If the config sets a level for the rule, that
 * level still applies.
 */
export function withRulesOn(config: Config, names: string[]): Config {
  const levels = names
    .map(knownRule)
    .flatMap(({ name, severity, optIn }) => (optIn ? [[name, severity] as const] : []));
  if (levels.length === 0) return config;
  return {
    ...config,
    levelsFor: (path) => new Map([...levels, ...(config.levelsFor(path) ?? [])]),
  };
}

/**
 * Returns a note for each rule that `--rule` names but that is turned off, or needs `--answers` or
 * `--model`. Without the note, the user would think that the files had passed that rule.
 */
export const offNotes = (config: Config, names: string[], hasReader: boolean): string[] =>
  names.flatMap((name) => {
    if (config.levelsFor('')?.get(name) === 'off')
      return `The config turns ${name} off, so it is reported only where an override turns it on.`;
    return knownRule(name).opinion && !hasReader
      ? `${name} reports nothing without --answers or --model.`
      : [];
  });
