import { RULES } from './all.js';
const NO_LEVELS = new Map();
const made = new WeakMap();
function makeStages(kind, levels) {
    const stages = [];
    let limits = [];
    for (const rule of RULES) {
        const { name, check, kinds = ['lesson'], optIn, mayApply } = rule;
        const level = levels.get(name);
        if (!check || !kinds.includes(kind) || (level ? level === 'off' : optIn))
            continue;
        if (stages.length === 0 || stages.at(-1).mayApply !== mayApply)
            stages.push({ mayApply, steps: [] });
        stages.at(-1).steps.push({ rule, check, limits });
        if (rule.fatal)
            limits = [...limits, rule];
    }
    return stages;
}
/** The stages that check one kind of file, in their order. The same question gets the same array. */
export function stagesFor(kind, levels = NO_LEVELS) {
    if (levels.size === 0)
        levels = NO_LEVELS;
    let byKind = made.get(levels);
    if (!byKind)
        made.set(levels, (byKind = {}));
    return (byKind[kind] ??= makeStages(kind, levels));
}
