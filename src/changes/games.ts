import type { Game } from '../compile/json.js';
import { likeness, Pairing, wordsOf } from '../text/likeness.js';
import { roundsOf, type Asked } from '../questions/asked.js';
import type { Found } from './found.js';
import { compareAsked } from './questions.js';

/** Rounds that share less of their words than this are taken for two different ones. */
const LEAST_LIKENESS = 0.5;

/** A round has no name, so it is known by what it holds. */
function pairRounds(before: Asked[], after: Asked[]): Pairing<Asked> {
  const answersOf = ({ key, wrong }: Asked): string[] => [...key, ...wrong].sort();
  const words = new Map(
    [...before, ...after].map((round) => [
      round,
      new Set(wordsOf([...round.parts, ...answersOf(round), round.explanation].join(' '))),
    ]),
  );
  return new Pairing(before, after)
    .byKey((round) => [round.parts, round.key, answersOf(round), round.explanation])
    .byKey((round) => [round.parts, answersOf(round)])
    .byKey((round) => round.parts)
    .byScore((a, b) => {
      const score = likeness(words.get(a)!, words.get(b)!);
      return score < LEAST_LIKENESS ? 0 : score;
    });
}

/** A side that only has a new name changes no item's key. Names that change places change them all. */
function withLabelsOf(after: Game | undefined, before: Game | undefined): Game | undefined {
  if (before?.type !== 'tetris' || after?.type !== 'tetris') return before;
  const isCrossed =
    before.labels.left === after.labels.right || before.labels.right === after.labels.left;
  return isCrossed ? before : { ...before, labels: after.labels };
}

const labelsOf = (game: Game | undefined): string =>
  game?.type === 'tetris' ? `${game.labels.left} : ${game.labels.right}` : '';

export function compareGames(before: Game | undefined, after: Game | undefined): Found[] {
  const [earlier, later] = [roundsOf(withLabelsOf(after, before)), roundsOf(after)];
  const { pairs, earlier: removed } = pairRounds(earlier, later);
  const place = (index: number) => ({ section: 'game', round: index + 1 }) as const;
  const found = [
    ...later.flatMap((round, index) => compareAsked(place(index), pairs.get(round), round)),
    ...earlier.flatMap((round, index) =>
      removed.has(round) ? compareAsked(place(index), round) : [],
    ),
  ];

  const texts = { before: labelsOf(before), after: labelsOf(after) };
  if (texts.before && texts.after && texts.before !== texts.after)
    found.push({ change: { kind: 'question', section: 'game', parts: ['labels'] }, texts });
  if (found.length === 0 && later.some((round, index) => pairs.get(round) !== earlier[index]))
    found.push({ change: { kind: 'question', section: 'game', parts: ['order'] } });
  return found;
}
