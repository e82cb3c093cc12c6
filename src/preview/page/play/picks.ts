/** The state of one question: what is in each gap, and what was there before. */
import type { Answer } from '../../../compile/json.js';
import { shownText } from '../../../lesson/shown.js';
import { answerKeyOf, fillsGap, judge, type Judgement } from '../../../questions/judge.js';

export interface Pick {
  /** The text that the gap shows. */
  text: string;
  /** The index of the answer, unless the text was typed. */
  answer?: number;
}

export type Picks = (Pick | undefined)[];

export interface Play {
  picks: Picks;
  /** The state that Undo brings back. */
  before?: Play;
  /** The index of the gap that is being typed in. Undo takes back all of that typing at once. */
  typingIn?: number;
}

export const pickOf = (answers: Answer[], answer: number): Pick => ({
  text: shownText(answers[answer]!.text),
  answer,
});

export const correctPicksOf = (answers: Answer[]): Pick[] =>
  answerKeyOf(answers).map((index) => pickOf(answers, index));

export const judgePicks = (answers: Answer[], picks: Picks): Judgement =>
  judge(
    { answers },
    picks.map((pick) => pick?.answer ?? pick?.text),
  );

export const put = (play: Play, gap: number, pick: Pick | undefined): Play => ({
  picks: play.picks.with(gap, pick),
  before: play,
});

/**
 * Replaces each typed answer with the option that has the same text, so that the user can tap that option
 * to empty the gap.
 */
export function asOptions(picks: Picks, answers: Answer[]): Picks {
  const free = [...answers.keys()]
    .filter((answer) => !picks.some((pick) => pick?.answer === answer))
    .map((answer) => pickOf(answers, answer));
  return picks.map((pick) => {
    const index =
      pick && pick.answer === undefined
        ? free.findIndex((option) => fillsGap(pick.text, answers[option.answer!]!))
        : -1;
    return index < 0 ? pick : free.splice(index, 1)[0];
  });
}

/**
 * Removes an answer from its gap if it is already picked. Otherwise puts it into the first empty gap, or
 * into the last gap if all are full.
 */
export function toggle(play: Play, pick: Pick): Play {
  const held = play.picks.findIndex((each) => each?.answer === pick.answer);
  return held >= 0 ? put(play, held, undefined) : put(play, play.picks.indexOf(undefined), pick);
}

export const type = (play: Play, gap: number, text: string): Play => ({
  picks: play.picks.with(gap, text === '' ? undefined : { text }),
  before: play.typingIn === gap ? play.before : play,
  typingIn: gap,
});

export function shuffled<T>(items: T[]): T[] {
  return items
    .map((item) => ({ item, place: Math.random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}
