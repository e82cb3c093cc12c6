import type { DocumentKind } from '../lesson/document.js';
import { RULES } from './all.js';
import type { Rule } from './rule.js';
import type { Level } from './settings.js';

/** A rule that is on. Steps all have one shape, which rules have not, so the loop over them is fast. */
export interface Step {
  rule: Rule;
  check: NonNullable<Rule['check']>;
  /** Only on the first of a group: its test, and the index of its last step. */
  mayApply: Rule['mayApply'];
  groupEnd: number;
}

type Levels = ReadonlyMap<string, Level>;

const NO_LEVELS: Levels = new Map();
const made = new WeakMap<Levels, Partial<Record<DocumentKind, Step[]>>>();

function makeSteps(kind: DocumentKind, levels: Levels): Step[] {
  const rules = RULES.filter(({ name, check, kinds = ['lesson'], optIn }) => {
    const level = levels.get(name);
    return check && kinds.includes(kind) && (level ? level !== 'off' : !optIn);
  });
  return rules.map((rule, index) => {
    const mayApply = rule.mayApply === rules[index - 1]?.mayApply ? undefined : rule.mayApply;
    let groupEnd = index;
    while (mayApply && rules[groupEnd + 1]?.mayApply === mayApply) groupEnd++;
    return { rule, check: rule.check!, mayApply, groupEnd };
  });
}

/** The steps that check one kind of file, in their order. */
export function stepsFor(kind: DocumentKind, levels: Levels = NO_LEVELS): Step[] {
  if (levels.size === 0) levels = NO_LEVELS;
  let byKind = made.get(levels);
  if (!byKind) made.set(levels, (byKind = {}));
  return (byKind[kind] ??= makeSteps(kind, levels));
}
