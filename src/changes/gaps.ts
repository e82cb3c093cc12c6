/** Finds which gap of a reworded question is which earlier one. A gap is known by the words around it. */

import { isSameList } from './same.js';

export interface GapMatch {
  /** For each gap, the index that it had. A new gap has none. */
  formerGaps: (number | undefined)[];
  /** Whether the wording has changed so much that `formerGaps` is only a guess. */
  isUncertain: boolean;
}

export interface Gapped {
  /** The question cut at its gaps, without its formatting. */
  parts: string[];
  /** The same as typed. A learner does not see its line ends, but they show which words go with a gap. */
  typedParts: string[];
  key: string[];
}

/** The words and signs around a gap, each with a weight that halves with every step away from it. */
type Context = Map<string, number>;

const CLAUSE_END = /\n|[.,;!?](?=\s|$)|(?<=^|\S) (?:and|or|but|while|whereas|then)(?= )/;
/** An article follows from the answer or from the author's taste, so it says nothing about the gap. */
const ARTICLE = /\b(?:an?|the) (?=[\p{L}`]|$)/giu;
/** A line that has only gaps, separators and a list's marker says nothing about which gaps they are. */
const BARE_LINE = /^(?:\d+[.)] |[-*+] )?[\0\s,;.]*$/;
const FARTHEST_WORD = 16;
/** How alike the contexts of one gap must be. A gap that has moved needs more, such as more than a shared "at". */
const LEAST_LIKENESS = { inPlace: 0.25, moved: 0.75 };
/** A new gap may read much like an old one. The one that has kept its answer then gets this head start. */
const KEPT_ANSWER = 0.25;
/** Scoring every gap against every other takes too long beyond this, so more gaps are taken in order. */
const MOST_PAIRS = 10_000;

/** The end of a clause is two empty tokens, which keep the words behind it further away. */
const tokensOf = (text: string): string[] =>
  text
    .replace(ARTICLE, '')
    .split(CLAUSE_END)
    .map((clause) => clause.toLowerCase().match(/[\p{L}\p{N}_]+|[^\s`~]/gu) ?? [])
    .filter((tokens, at, all) => tokens.length > 0 || at === 0 || at === all.length - 1)
    .flatMap((tokens) => ['', '', ...tokens])
    .slice(2);

/** Text belongs to the gap before it up to the end of the clause, and from there on to the next gap. */
function contextsOf(parts: string[]): Context[] {
  return parts.slice(1).map((following, gap) => {
    const leading = parts[gap]!.slice(gap > 0 ? Math.max(0, parts[gap]!.search(CLAUSE_END)) : 0);
    const sides = [tokensOf(leading).reverse(), tokensOf(following.split(CLAUSE_END, 1)[0]!)];
    const context: Context = new Map();
    for (const [side, tokens] of sides.entries())
      for (const [steps, token] of tokens.slice(0, FARTHEST_WORD).entries())
        for (const name of token ? [token, `${side} ${token}`] : [])
          context.set(name, (context.get(name) ?? 0) + 2 ** -steps);
    return context;
  });
}

function likenessOf(a: Context, b: Context): number {
  let shared = 0;
  for (const [name, weight] of a) shared += Math.min(weight, b.get(name) ?? 0);
  const total = [...a.values(), ...b.values()].reduce((sum, weight) => sum + weight, 0);
  return total === 0 ? 1 : (2 * shared) / total;
}

/** The index of the highest score, or -1 if it is shared. */
function winnerOf(scores: number[]): number {
  const best = Math.max(...scores);
  return scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : -1;
}

/** For each gap, the text of its line, and one more NUL for each gap before it on that line. */
const linesOf = (parts: string[]): string[] =>
  parts
    .join('\0')
    .split('\n')
    .flatMap((line) =>
      line
        .split('\0')
        .slice(1)
        .map((_, gap) => line.trim() + '\0'.repeat(gap)),
    );

/** For each later gap, the earlier one that it is most like, if that is mutual. An unchanged line counts most. */
function recognised(before: Gapped, after: Gapped): GapMatch['formerGaps'] {
  const [was, is] = [before.typedParts, after.typedParts];
  if (was.length * is.length > MOST_PAIRS) return [];
  const isSameCount = was.length === is.length;
  const [earlier, formerLines, lines] = [contextsOf(was), linesOf(was), linesOf(is)];
  const scores = contextsOf(is).map((context, gap) =>
    earlier.map((each, former) => {
      const isSameLine = formerLines[former] === lines[gap] && !BARE_LINE.test(lines[gap]!);
      const hasKeptAnswer = !isSameCount && before.key[former] === after.key[gap];
      return likenessOf(each, context) + Number(isSameLine) + (hasKeptAnswer ? KEPT_ANSWER : 0);
    }),
  );
  return scores.map((row, gap) => {
    const former = winnerOf(row);
    if (former < 0 || winnerOf(scores.map((each) => each[former]!)) !== gap) return undefined;
    const isInPlace = former === gap && isSameCount;
    return row[former]! > LEAST_LIKENESS[isInPlace ? 'inPlace' : 'moved'] ? former : undefined;
  });
}

/** Whether the lines with gaps are in another order, or one word has moved forwards past a gap and another back. */
function isRearranged(before: string[], after: string[]): boolean {
  const [was, is] = [linesOf(before), linesOf(after)];
  if (!isSameList(was, is) && isSameList(was.sort(), is.sort())) return true;

  const surplus = new Map<string, number[]>();
  for (const [parts, step] of [[before, -1] as const, [after, 1] as const]) {
    for (const [index, part] of parts.entries()) {
      for (const token of tokensOf(part).filter(Boolean)) {
        const counts = surplus.get(token) ?? surplus.set(token, []).get(token)!;
        counts[index] = (counts[index] ?? 0) + step;
      }
    }
  }
  const signs = [...surplus.values()].map((counts) =>
    Object.values(counts)
      .map((count) => (count > 0 ? '+' : count < 0 ? '-' : ''))
      .join(''),
  );
  return signs.some((each) => each.includes('-+')) && signs.some((each) => each.includes('+-'));
}

/** A gap that comes or goes renumbers the others, so those that are not `known` are found by their answers. */
function byAnswers(before: Gapped, after: Gapped, known: GapMatch['formerGaps']): GapMatch {
  const taken = new Set(known);
  const formerGaps = after.key.map((answer, gap) => {
    if (known[gap] !== undefined) return known[gap];
    const former = before.key.findIndex((each, index) => each === answer && !taken.has(index));
    taken.add(former);
    return former < 0 ? undefined : former;
  });
  const staying = [...formerGaps.keys()].filter((gap) => formerGaps[gap] !== undefined);
  const isUncertain = staying.slice(1).some((gap, at) => {
    const previous = staying[at]!;
    const isGuessed = known[gap] === undefined || known[previous] === undefined;
    return isGuessed && formerGaps[previous]! > formerGaps[gap]!;
  });
  return { formerGaps, isUncertain };
}

export function matchGaps(before: Gapped, after: Gapped): GapMatch {
  const inOrder = [...after.key.keys()];
  const isSameCount = before.key.length === after.key.length;
  if (isSameCount && (after.key.length < 2 || isSameList(before.parts, after.parts)))
    return { formerGaps: inOrder, isUncertain: false };

  const known = recognised(before, after);
  if (!isSameCount) return byAnswers(before, after, known);

  const formerGaps = inOrder.map((gap) => known[gap] ?? gap);
  const unknown = inOrder.filter((gap) => known[gap] === undefined);
  // Gaps that read alike keep their order, but two that are reworded in different ways may have been swapped.
  const [earlier, later] = [contextsOf(before.parts), contextsOf(after.parts)];
  const rewordings = unknown
    .map((gap) => [earlier[gap]!, later[gap]!].map((context) => [...context.keys()].join(' ')))
    .filter(([was, is]) => was !== is);
  const isUncertain = isSameList(formerGaps, inOrder)
    ? new Set(rewordings.map(String)).size > 1 || isRearranged(before.parts, after.parts)
    : unknown.length > 1 || new Set(formerGaps).size < formerGaps.length;
  if (!isUncertain) return { formerGaps, isUncertain };
  return { formerGaps: inOrder, isUncertain: new Set([...before.key, ...after.key]).size > 1 };
}
