/** Matches the gaps of a reworded question to the gaps of its earlier version, by the words around each gap. */
import { isSameList } from './same.js';
const CLAUSE_END = /\n|[.,;!?](?=\s|$)|(?<=^|\S) (?:and|or|but|while|whereas|then)(?= )/;
/** Articles are ignored in matching gaps, since "a", "an" or "the" depends on the answer or on the author's taste. */
const ARTICLE = /\b(?:an?|the) (?=[\p{L}`]|$)/giu;
/**
 * Matches a line with only gaps (written as NUL), punctuation and a list marker. Such a line has no words by
 * which we could recognise its gaps in another version.
 */
const BARE_LINE = /^(?:\d+[.)] |[-*+] )?[\0\s,;.]*$/;
const FARTHEST_WORD = 16;
/**
 * How similar the words around two gaps must be for them to count as the same gap. A gap at another position
 * needs more evidence, so that one shared word such as "at" is not enough.
 */
const LEAST_LIKENESS = { inPlace: 0.25, moved: 0.75 };
/**
 * The score bonus for an earlier and a present gap that have the same answer. If the author adds a gap that
 * is worded much like an existing one, the bonus helps to match the existing gap with its own earlier
 * version.
 */
const KEPT_ANSWER = 0.25;
/** With more pairs of gaps than this, scoring every pair takes too long, so the gaps are not matched by their words. */
const MOST_PAIRS = 10_000;
/**
 * Splits a text into words and punctuation marks. We put two empty tokens between clauses, so that the words
 * of another clause count as further from the gap.
 */
const tokensOf = (text) => text
    .replace(ARTICLE, '')
    .split(CLAUSE_END)
    .map((clause) => clause.toLowerCase().match(/[\p{L}\p{N}_]+|[^\s`~]/gu) ?? [])
    .filter((tokens, at, all) => tokens.length > 0 || at === 0 || at === all.length - 1)
    .flatMap((tokens) => ['', '', ...tokens])
    .slice(2);
/**
 * Collects the words around each gap. Text between two gaps belongs to the first gap up to the end of its
 * clause, and to the second gap from there on.
 */
function contextsOf(parts) {
    return parts.slice(1).map((following, gap) => {
        const leading = parts[gap].slice(gap > 0 ? Math.max(0, parts[gap].search(CLAUSE_END)) : 0);
        const sides = [tokensOf(leading).reverse(), tokensOf(following.split(CLAUSE_END, 1)[0])];
        const context = new Map();
        for (const [side, tokens] of sides.entries())
            for (const [steps, token] of tokens.slice(0, FARTHEST_WORD).entries())
                for (const name of token ? [token, `${side} ${token}`] : [])
                    context.set(name, (context.get(name) ?? 0) + 2 ** -steps);
        return context;
    });
}
function likenessOf(a, b) {
    let shared = 0;
    for (const [name, weight] of a)
        shared += Math.min(weight, b.get(name) ?? 0);
    const total = [...a.values(), ...b.values()].reduce((sum, weight) => sum + weight, 0);
    return total === 0 ? 1 : (2 * shared) / total;
}
/** The index of the highest score, or -1 if there is a tie. */
function winnerOf(scores) {
    const best = Math.max(...scores);
    return scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : -1;
}
/**
 * For each gap, the text of its line. A NUL is appended for each earlier gap on the line, so that gaps on one
 * line get different texts.
 */
const linesOf = (parts) => parts
    .join('\0')
    .split('\n')
    .flatMap((line) => line
    .split('\0')
    .slice(1)
    .map((_, gap) => line.trim() + '\0'.repeat(gap)));
/**
 * For each present gap, the index of the most similar earlier gap, provided that each is the other's best
 * match. The strongest evidence for a match is that the lines of both gaps have the same text.
 */
function recognised(before, after) {
    const [was, is] = [before.typedParts, after.typedParts];
    if (was.length * is.length > MOST_PAIRS)
        return [];
    const isSameCount = was.length === is.length;
    const [earlier, formerLines, lines] = [contextsOf(was), linesOf(was), linesOf(is)];
    const scores = contextsOf(is).map((context, gap) => earlier.map((each, former) => {
        const isSameLine = formerLines[former] === lines[gap] && !BARE_LINE.test(lines[gap]);
        const hasKeptAnswer = !isSameCount && before.answerKey[former] === after.answerKey[gap];
        return likenessOf(each, context) + Number(isSameLine) + (hasKeptAnswer ? KEPT_ANSWER : 0);
    }));
    return scores.map((row, gap) => {
        const former = winnerOf(row);
        if (former < 0 || winnerOf(scores.map((each) => each[former])) !== gap)
            return undefined;
        const isInPlace = former === gap && isSameCount;
        return row[former] > LEAST_LIKENESS[isInPlace ? 'inPlace' : 'moved'] ? former : undefined;
    });
}
/**
 * Whether a question's text seems rearranged: the lines with gaps are in another order, or one word has moved
 * forwards past a gap while another word has moved backwards.
 */
function isRearranged(before, after) {
    const [was, is] = [linesOf(before), linesOf(after)];
    if (!isSameList(was, is) && isSameList(was.sort(), is.sort()))
        return true;
    const surplus = new Map();
    for (const [parts, step] of [[before, -1], [after, 1]]) {
        for (const [index, part] of parts.entries()) {
            for (const token of tokensOf(part).filter(Boolean)) {
                const counts = surplus.get(token) ?? surplus.set(token, []).get(token);
                counts[index] = (counts[index] ?? 0) + step;
            }
        }
    }
    const signs = [...surplus.values()].map((counts) => Object.values(counts)
        .map((count) => (count > 0 ? '+' : count < 0 ? '-' : ''))
        .join(''));
    return signs.some((each) => each.includes('-+')) && signs.some((each) => each.includes('+-'));
}
/**
 * Matches the gaps of a question that has gained or lost gaps, where matching by position would not work.
 * `known` has the matches that were found from the surrounding words. The other gaps are matched by their
 * answers.
 */
function byAnswers(before, after, known) {
    const taken = new Set(known);
    const formerGaps = after.answerKey.map((answer, gap) => {
        if (known[gap] !== undefined)
            return known[gap];
        const former = before.answerKey.findIndex((each, index) => each === answer && !taken.has(index));
        taken.add(former);
        return former < 0 ? undefined : former;
    });
    const staying = [...formerGaps.keys()].filter((gap) => formerGaps[gap] !== undefined);
    const isUncertain = staying.slice(1).some((gap, at) => {
        const previous = staying[at];
        const isGuessed = known[gap] === undefined || known[previous] === undefined;
        return isGuessed && formerGaps[previous] > formerGaps[gap];
    });
    return { formerGaps, isUncertain };
}
export function matchGaps(before, after) {
    const inOrder = [...after.answerKey.keys()];
    const isSameCount = before.answerKey.length === after.answerKey.length;
    if (isSameCount && (after.answerKey.length < 2 || isSameList(before.parts, after.parts)))
        return { formerGaps: inOrder, isUncertain: false };
    const known = recognised(before, after);
    if (!isSameCount)
        return byAnswers(before, after, known);
    const formerGaps = inOrder.map((gap) => known[gap] ?? gap);
    const unknown = inOrder.filter((gap) => known[gap] === undefined);
    // Unmatched gaps are assumed to keep their order. If two of them were reworded in different ways, they may
    // have been swapped, so the match is uncertain.
    const [earlier, later] = [contextsOf(before.parts), contextsOf(after.parts)];
    const rewordings = unknown
        .map((gap) => [earlier[gap], later[gap]].map((context) => [...context.keys()].join(' ')))
        .filter(([was, is]) => was !== is);
    const isUncertain = isSameList(formerGaps, inOrder)
        ? new Set(rewordings.map(String)).size > 1 || isRearranged(before.parts, after.parts)
        : unknown.length > 1 || new Set(formerGaps).size < formerGaps.length;
    if (!isUncertain)
        return { formerGaps, isUncertain };
    return {
        formerGaps: inOrder,
        isUncertain: new Set([...before.answerKey, ...after.answerKey]).size > 1,
    };
}
