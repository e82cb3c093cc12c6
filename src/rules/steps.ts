import type { DocumentKind } from '../lesson/document.js';
import { RULES } from './all.js';
import type { Rule } from './rule.js';
import type { Level } from './settings.js';

/** A rule that is on. Steps all have one shape, which rules have not, so the loop over them is fast. */
export interface Step {
  rule: Rule;
  check: NonNullable<Rule['check']>;
  /** The rules above it after whose error nothing more is read. */
  limits: Rule[];
}

/** Steps that follow one another, and share one `mayApply` or have none. */
export interface Stage {
  mayApply: Rule['mayApply'];
  steps: Step[];
}

type Levels = ReadonlyMap<string, Level>;

const NO_LEVELS: Levels = new Map();
const made = new WeakMap<Levels, Partial<Record<DocumentKind, Stage[]>>>();

function makeStages(kind: DocumentKind, levels: Levels): Stage[] {
  const stages: Stage[] = [];
  let limits: Rule[] = [];
  for (const rule of RULES) {
    const { name, check, kinds = ['lesson'], optIn, mayApply } = rule;
    const level = levels.get(name);
    if (!check || !kinds.includes(kind) || (level ? level === 'off' : optIn)) continue;
    if (stages.length === 0 || stages.at(-1)!.mayApply !== mayApply)
      stages.push({ mayApply, steps: [] });
    stages.at(-1)!.steps.push({ rule, check, limits });
    if (rule.fatal) limits = [...limits, rule];
  }
  return stages;
}

/** The stages that check one kind of file, in their order. The same question gets the same array. */
export function stagesFor(kind: DocumentKind, levels: Levels = NO_LEVELS): Stage[] {
  if (levels.size === 0) levels = NO_LEVELS;
  let byKind = made.get(levels);
  if (!byKind) made.set(levels, (byKind = {}));
  return (byKind[kind] ??= makeStages(kind, levels));
}
