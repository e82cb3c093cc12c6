/** Lets the user answer a question by filling its gaps. Lesson questions and game rounds both use it. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Answer } from '../../../compile/json.js';
import { GapContext } from '../text/contexts.js';
import { Text } from '../text/markdown.js';
import type { Snippet } from '../text/parse.js';
import { useSome } from '../views/some.js';
import { count } from '../words.js';
import { Action, ShowAnswer, Verdict, type Outcome } from './controls.js';
import { PickedGap, TypedGap } from './gap.js';
import { useHeldStill } from './held-still.js';
import { useKept } from './kept.js';
import { AnswerText, Options } from './options.js';
import {
  asOptions,
  judgePicks,
  correctPicksOf,
  pickOf,
  put,
  toggle,
  type,
  type Pick,
  type Picks,
  type Play,
} from './picks.js';

interface ChoiceProps {
  /** The headline of a Quiz, in Markdown. */
  headline?: string;
  prompt: Snippet;
  answers: Answer[];
  explanation?: string | null;
  isTyped?: boolean;
  hidesOptions?: boolean;
}

function whyWrong(picks: Picks, gaps: boolean[]): string {
  const empty = picks.filter((pick) => !pick).length;
  if (gaps.length === 1) return 'Try another answer.';
  if (empty > 0) return `${count(empty, 'gap')} ${empty === 1 ? 'is' : 'are'} still empty.`;
  const right = gaps.filter(Boolean).length;
  return `${right} of ${gaps.length} gaps ${right === 1 ? 'is' : 'are'} right.`;
}

function AnswerKey({ answers, picks }: { answers: Answer[]; picks: Pick[] }): VNode {
  const [shown, more] = useSome(picks);
  return (
    <>
      {shown.map(({ answer }, gap) => (
        <span key={gap}>
          {gap > 0 && ', '}
          <AnswerText text={answers[answer!]!.text} />
        </span>
      ))}
      {more}
    </>
  );
}

/** This matches inline code as well as gaps, so that a `???` inside inline code can be skipped. */
const GAP_OR_CODE = /(`+).*?\1|\?\?\?/g;

function cutHeadline(headline: string, gaps: number): string[] {
  const parts = headline
    .replace(GAP_OR_CODE, (found) => (found === '???' ? '\0' : found))
    .split('\0');
  return parts.length === gaps + 1 ? parts : [headline];
}

/**
 * The picks refer to `answers` by index, so wrap this component in a `KeepPicks` that resets them when the
 * answers change.
 */
export function Choice({
  headline,
  prompt,
  answers,
  explanation,
  isTyped,
  hidesOptions,
}: ChoiceProps): VNode {
  const answerKey = useMemo(() => correctPicksOf(answers), []);
  const [kept, setPlay] = useKept<Play>('play', () => ({ picks: answerKey.map(() => undefined) }));
  // The outcome is stored together with whether the user typed or tapped the answer. Switching between
  // typing and tapping then keeps the picks but hides the verdict.
  const [judged, setJudged] = useKept<{ outcome?: Outcome; isTyped?: boolean }>(
    'outcome',
    () => ({}),
  );
  const outcome = judged.isTyped === isTyped ? judged.outcome : undefined;
  const setOutcome = (next?: Outcome): void => setJudged({ outcome: next, isTyped });
  const play =
    isTyped || kept.picks.every((pick) => !pick || pick.answer !== undefined)
      ? kept
      : { ...kept, picks: asOptions(kept.picks, answers) };
  const { picks, before } = play;
  const { correct, gaps } = judgePicks(answers, picks);

  function change(next: Play, nextOutcome?: Outcome): void {
    setPlay(next);
    setOutcome(nextOutcome);
  }
  const holdStill = useHeldStill();
  function changeBy(press: Event, next: Play): void {
    holdStill(press);
    change(next);
  }
  function check(): void {
    if (!picks.some(Boolean)) setOutcome('empty');
    else setOutcome(correct ? 'correct' : 'wrong');
  }
  const nextFree = picks.indexOf(undefined);
  function stateOf(gap: number): string {
    if (outcome && outcome !== 'empty' && answerKey[gap]) return gaps[gap] ? 'right' : 'wrong';
    return gap === nextFree && !isTyped ? 'next' : '';
  }

  // A Quiz may have gaps in its headline. Those take the first correct answers, and the prompt's gaps take
  // the rest.
  const firstGap = Math.max(0, answerKey.length - (prompt.parts.length - 1));
  function drawGap(gap: number): VNode {
    const shared = { number: gap + 1, pick: picks[gap], state: stateOf(gap) };
    return isTyped && gap < answerKey.length ? (
      <TypedGap {...shared} onType={(text) => change(type(play, gap, text))} onEnter={check} />
    ) : (
      <PickedGap {...shared} onClear={() => change(put(play, gap, undefined))} />
    );
  }

  return (
    <>
      {headline && (
        <h3 class="quiz-headline">
          <GapContext.Provider value={drawGap}>
            <Text kind="inline" parts={cutHeadline(headline, firstGap)} />
          </GapContext.Provider>
        </h3>
      )}
      <div class="prose">
        <GapContext.Provider value={(index) => drawGap(firstGap + index)}>
          <Text {...prompt} />
        </GapContext.Provider>
      </div>
      {!hidesOptions && (
        <Options
          answers={answers}
          picks={picks}
          stateOf={stateOf}
          onToggle={(answer, press) =>
            answerKey.length > 0 && changeBy(press, toggle(play, pickOf(answers, answer)))
          }
        />
      )}
      {answerKey.length === 0 ? (
        <p class="hint">The JSON marks no answer as correct, so this cannot be played.</p>
      ) : (
        <div class="actions">
          <Action class="primary" onClick={check}>
            Check
          </Action>
          <Action isIdle={!before} onClick={(press) => changeBy(press, before!)}>
            Undo
          </Action>
          <ShowAnswer onClick={() => change({ picks: answerKey, before: play }, 'shown')} />
        </div>
      )}
      <Verdict outcome={outcome} explanation={explanation}>
        {outcome === 'empty' && 'Give an answer first.'}
        {outcome === 'wrong' && whyWrong(picks, gaps)}
        {outcome === 'shown' && <AnswerKey answers={answers} picks={answerKey} />}
      </Verdict>
    </>
  );
}
