import { RULES } from './all.js';
const NO_LEVELS = new Map();
const made = new WeakMap();
function makeSteps(kind, levels) {
    const rules = RULES.filter(({ name, check, kinds = ['lesson'], optIn }) => {
        const level = levels.get(name);
        return check && kinds.includes(kind) && (level ? level !== 'off' : !optIn);
    });
    return rules.map((rule, index) => {
        const mayApply = rule.mayApply === rules[index - 1]?.mayApply ? undefined : rule.mayApply;
        let groupEnd = index;
        while (mayApply && rules[groupEnd + 1]?.mayApply === mayApply)
            groupEnd++;
        return { rule, check: rule.check, mayApply, groupEnd };
    });
}
/** The steps that check one kind of file, in their order. */
export function stepsFor(kind, levels = NO_LEVELS) {
    if (levels.size === 0)
        levels = NO_LEVELS;
    let byKind = made.get(levels);
    if (!byKind)
        made.set(levels, (byKind = {}));
    return (byKind[kind] ??= makeSteps(kind, levels));
}
