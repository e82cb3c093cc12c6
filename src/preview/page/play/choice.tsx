/** A prompt and its answers: a question of a lesson, or a round of a game. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Answer } from '../../../compile/json.js';
import { GapContext } from '../text/contexts.js';
import { Text } from '../text/markdown.js';
import type { Passage } from '../text/parse.js';
import { useSome } from '../views/some.js';
import { count } from '../words.js';
import { Action, type Outcome, ShowAnswer, Verdict } from './controls.js';
import { PickedGap, TypedGap } from './gap.js';
import { AnswerText, Options } from './options.js';
import {
  isRight,
  keyOf,
  type Pick,
  pickOf,
  type Picks,
  type Play,
  put,
  toggle,
  type,
} from './picks.js';

interface ChoiceProps {
  prompt: Passage;
  answers: Answer[];
  explanation?: string | null;
  isTyped?: boolean;
  hidesOptions?: boolean;
}

function whyWrong(picks: Picks, key: Pick[]): string {
  const empty = picks.filter((pick) => !pick).length;
  if (key.length === 1) return empty > 0 ? 'Give an answer first.' : 'Try another answer.';
  if (empty > 0) return `${count(empty, 'gap')} ${empty === 1 ? 'is' : 'are'} still empty.`;
  const right = key.filter((pick, gap) => isRight(picks[gap], pick)).length;
  return `${right} of ${key.length} gaps ${right === 1 ? 'is' : 'are'} right.`;
}

function Key({ answers, picks }: { answers: Answer[]; picks: Pick[] }): VNode {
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

/** Its state fits one list of answers, so give it a new `key` with new answers. */
export function Choice({
  prompt,
  answers,
  explanation,
  isTyped,
  hidesOptions,
}: ChoiceProps): VNode {
  const key = useMemo(() => keyOf(answers), []);
  const [play, setPlay] = useState<Play>({ picks: key.map(() => undefined) });
  const [outcome, setOutcome] = useState<Outcome>();
  const { picks, before } = play;

  function change(next: Play, nextOutcome?: Outcome): void {
    setPlay(next);
    setOutcome(nextOutcome);
  }
  const check = (): void =>
    setOutcome(key.every((pick, gap) => isRight(picks[gap], pick)) ? 'correct' : 'wrong');
  const nextFree = picks.indexOf(undefined);
  function stateOf(gap: number): string {
    if (outcome && key[gap]) return isRight(picks[gap], key[gap]) ? 'right' : 'wrong';
    return gap === nextFree && !isTyped ? 'next' : '';
  }

  // A Quiz may have its first gaps in its headline, or none at all. The prompt has the last ones.
  const firstGap = Math.max(0, key.length - (prompt.parts.length - 1));
  function drawGap(index: number): VNode {
    const gap = firstGap + index;
    const shared = { number: gap + 1, pick: picks[gap], state: stateOf(gap) };
    return isTyped && gap < key.length ? (
      <TypedGap {...shared} onType={(text) => change(type(play, gap, text))} onEnter={check} />
    ) : (
      <PickedGap {...shared} onClear={() => change(put(play, gap, undefined))} />
    );
  }

  return (
    <>
      <div class="prose">
        <GapContext.Provider value={drawGap}>
          <Text {...prompt} />
        </GapContext.Provider>
      </div>
      {!hidesOptions && (
        <Options
          answers={answers}
          picks={picks}
          stateOf={stateOf}
          onToggle={(answer) => key.length > 0 && change(toggle(play, pickOf(answers, answer)))}
        />
      )}
      {key.length === 0 ? (
        <p class="hint">The JSON marks no answer as correct, so this cannot be played.</p>
      ) : (
        <div class="actions">
          <Action class="primary" onClick={check}>
            Check
          </Action>
          <Action isIdle={!before} onClick={() => change(before!)}>
            Undo
          </Action>
          <ShowAnswer onClick={() => change({ picks: key, before: play }, 'shown')} />
        </div>
      )}
      <Verdict outcome={outcome} explanation={explanation}>
        {outcome === 'wrong' && whyWrong(picks, key)}
        {outcome === 'shown' && <Key answers={answers} picks={key} />}
      </Verdict>
    </>
  );
}
