import { GAP } from '../lesson/grammar.js';
import { isSameInline, isSameMarkdown, visibleCode } from './same.js';
const isSameList = (a, b) => a.length === b.length && a.every((item, index) => item === b[index]);
const countOf = (list, text) => list.filter((each) => each === text).length;
/** An answer is known by its text, and one text may stand several times. */
function isFlipped(before, after) {
    const hasChangedSides = (text) => (countOf(after.key, text) - countOf(before.key, text)) *
        (countOf(after.wrong, text) - countOf(before.wrong, text)) <
        0;
    if ([...before.key, ...after.key].some(hasChangedSides))
        return true;
    if (before.key.length === after.key.length) {
        const left = new Set(before.key.filter((text, gap) => text !== after.key[gap]));
        return after.key.some((text, gap) => text !== before.key[gap] && left.has(text));
    }
    // A gap that comes or goes renumbers the others, so only the order of what stays tells.
    const staying = (one, other) => one.key.filter((text) => countOf(one.key, text) === countOf(other.key, text));
    return !isSameList(staying(before, after), staying(after, before));
}
const promptOf = ({ parts }) => parts.join(GAP);
function differingParts(before, after) {
    const isSamePrompt = before.parts.length === after.parts.length &&
        (after.isCode
            ? visibleCode(promptOf(before)) === visibleCode(promptOf(after))
            : isSameMarkdown(promptOf(before), promptOf(after)));
    const isRestyled = [...after.typed].some(([shown, typed]) => !isSameInline(before.typed.get(shown) ?? typed, typed));
    // Options are shuffled, and what has joined or left the key is that change's business.
    const isSameKey = isSameList(before.key, after.key);
    const inKeys = new Set(isSameKey ? [] : [...before.key, ...after.key]);
    const wrongOf = ({ wrong, corrections }) => corrections ? [] : wrong.filter((text) => !inKeys.has(text)).sort();
    const isCorrectedAnew = isSameKey && !isSameList(before.corrections ?? [], after.corrections ?? []);
    const parts = [];
    if (!isSamePrompt || isRestyled)
        parts.push('wording');
    if (!isSameList(wrongOf(before), wrongOf(after)))
        parts.push('wrong answers');
    if (isCorrectedAnew || !isSameMarkdown(before.explanation, after.explanation))
        parts.push('explanation');
    return parts;
}
export function compareAsked(place, before, after) {
    const asked = { before, after };
    if (!before || !after) {
        const kind = after ? 'question-added' : 'question-removed';
        return before || after ? [{ change: { kind, ...place }, asked }] : [];
    }
    const found = [];
    if (!isSameList(before.key, after.key)) {
        const flipped = isFlipped(before, after);
        const texts = { before: before.key.join('\n'), after: after.key.join('\n') };
        found.push({
            change: { kind: 'key', ...place, before: before.key, after: after.key, flipped },
            asked,
            texts,
        });
    }
    const parts = differingParts(before, after);
    if (parts.length > 0) {
        const textOf = (each, other) => [
            ...(parts.includes('wording') ? [promptOf(each)] : []),
            ...(parts.includes('wrong answers')
                ? each.wrong.filter((text) => !other.wrong.includes(text))
                : []),
            ...(parts.includes('explanation') ? [...(each.corrections ?? []), each.explanation] : []),
        ].join('\n');
        const texts = { before: textOf(before, after), after: textOf(after, before) };
        found.push({ change: { kind: 'question', ...place, parts }, asked, texts });
    }
    return found;
}
