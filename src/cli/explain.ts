import { CONFIG_RULE } from '../curriculum/config-syntax.js';
import { ruleUrl } from '../report/reported.js';
import { RULES } from '../rules/all.js';
import type { Rule } from '../rules/rule.js';
import type { Sample } from '../rules/support/example.js';
import { rulesByGroup } from './rule-groups.js';
import { knownRule } from './rule-names.js';
import { asLines, screenOf } from './terminal.js';

const WIDEST_PROSE = 80;
const NARROWEST_PROSE = 30;

function wrapped(text: string): string {
  const width = Math.max(NARROWEST_PROSE, Math.min(WIDEST_PROSE, screenOf(process.stdout).columns));
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join('\n');
}

const sample = (label: string, { shown }: Sample): string =>
  typeof shown === 'string'
    ? wrapped(`${label}: ${shown}`)
    : `${label}:\n\n${shown.text.replace(/^(?=.)/gm, '    ')}`;

function describe(rule: Rule): string[] {
  const { name, severity, required, opinion, optIn, reason, fixes, example } = rule;
  const level = [
    severity === 'error' ? 'an error' : 'a warning',
    ...(required ? ['which the config cannot lower or turn off'] : []),
    ...(opinion ? ['which needs --answers or --model and cannot be made an error'] : []),
    ...(optIn ? ['off unless the config turns it on'] : []),
  ];
  return [
    `${screenOf(process.stdout).paint.bold(name)}: ${level.join(', ')}`,
    wrapped(reason),
    ...(fixes?.safe ? [wrapped(`Safe fix: ${fixes.safe}`)] : []),
    ...(fixes?.unsafe ? [wrapped(`Unsafe fix: ${fixes.unsafe}`)] : []),
    sample('Wrong', example.wrong),
    sample('Right', example.right),
  ];
}

function paragraphsOn(name: string): string[] {
  // This name is not a rule, but mistakes in the config are reported under it, so users may ask for it.
  if (name === CONFIG_RULE)
    return [wrapped('A mistake in the config file. Nothing is checked until it is fixed.')];
  return describe(knownRule(name));
}

function listRules(): string {
  const { paint } = screenOf(process.stdout);
  const width = Math.max(...RULES.map(({ name }) => name.length));
  const row = ({ name, severity, optIn, summary }: Rule): string =>
    `${name.padEnd(width)}  ${(optIn ? 'off' : severity).padEnd('warning'.length)}  ${summary}`;
  return asLines([
    ...rulesByGroup().flatMap(({ title, rules }) => [
      paint.bold(`${title}:`),
      ...rules.map(row),
      '',
    ]),
    'For the reason, fixes and examples of one rule, run: compile-json explain RULE',
  ]);
}

/** Describes each named rule, or lists all rules if no name is given. */
export function explain(names: string[]): string {
  if (names.length === 0) return listRules();
  return `${names.flatMap((name) => [...paragraphsOn(name), ruleUrl(name)]).join('\n\n')}\n`;
}
