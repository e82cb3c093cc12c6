/**
 * Shows a question that learners answer in their own words. The preview cannot judge such an answer. Only
 * the learning app can.
 */

import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { StructuredQuestion } from '../../../compile/json.js';
import { rubricLines, rubricParts, type Asking } from '../../../lesson/asking.js';
import { GapContext } from '../text/contexts.js';
import { Text } from '../text/markdown.js';
import { useSome } from '../views/some.js';
import { Action, ShowAnswer, Verdict } from './controls.js';
import { useHeldStill } from './held-still.js';
import { useKept } from './kept.js';
import { AnswerText } from './options.js';

function Rubric({ asking }: { asking: Asking }): VNode {
  const parts = rubricParts(asking).filter(({ key }) => key !== 'hints');
  if (parts.length === 0) return <p class="hint">This question has no rubric.</p>;
  return (
    <dl class="rubric">
      {parts.map(({ key, title, lines }) => (
        <div key={key}>
          <dt class="eyebrow">{title}</dt>
          <Lines lines={lines} />
        </div>
      ))}
    </dl>
  );
}

function Lines({ lines }: { lines: string[] }): VNode {
  const [shown, more] = useSome(lines);
  return (
    <dd>
      <ul>
        {shown.map((line, index) => (
          <li key={index} class="as-typed">
            {line}
          </li>
        ))}
      </ul>
      {more}
    </dd>
  );
}

export function FreeForm({
  question: { parts, answers },
  asking,
}: {
  question: StructuredQuestion;
  asking: Asking;
}): VNode {
  const hints = rubricLines(asking, 'hints');
  const [hintsGiven, setHintsGiven] = useKept('hints', () => 0);
  const [isShown, setShown] = useKept('shown', () => false);
  const [written, setWritten] = useKept('written', () => '');
  // If the prompt ends in a gap on its own line, the text field replaces that gap. Any other gap is drawn in
  // the text.
  const endsInGap = parts.length > 1 && parts.at(-1)!.trim() === '' && parts.at(-2)!.endsWith('\n');
  const model = answers.filter(({ correct }) => correct);

  const field = useRef<HTMLTextAreaElement>(null);
  const hintList = useRef<HTMLOListElement>(null);
  const holdStill = useHeldStill();
  function giveHint(event: Event): void {
    holdStill(event, () => hintList.current!.lastElementChild);
    setHintsGiven(hintsGiven + 1);
  }
  const [tries, setTries] = useState(0);
  function tryAgain(): void {
    setWritten('');
    setHintsGiven(0);
    setShown(false);
    setTries(tries + 1);
  }
  useLayoutEffect(() => {
    if (tries > 0) field.current!.focus();
  }, [tries]);

  return (
    <>
      <div class="prose">
        <GapContext.Provider
          value={(gap) => (
            <span class="gap">
              <span class="unseen">gap {gap + 1}</span>
            </span>
          )}
        >
          <Text kind="blocks" parts={endsInGap ? parts.slice(0, -1) : parts} />
        </GapContext.Provider>
      </div>
      <textarea
        ref={field}
        class="written"
        rows={3}
        aria-label="Your answer"
        placeholder="Write your answer"
        value={written}
        onInput={(event) => setWritten(event.currentTarget.value)}
      />
      <ol ref={hintList} class="hints" aria-label="Hints" aria-live="polite">
        {hints.slice(0, hintsGiven).map((hint, index) => (
          <li key={index} class="as-typed">
            {hint}
          </li>
        ))}
      </ol>
      <div class="actions">
        <Action isIdle={hintsGiven >= hints.length} onClick={giveHint}>
          Hint
        </Action>
        <span class="hint">
          {hints.length === 0 ? 'No hints' : `${Math.max(0, hints.length - hintsGiven)} left`}
        </span>
        <ShowAnswer onClick={() => setShown(true)} />
      </div>
      <Verdict
        outcome={isShown ? 'shown' : undefined}
        explanation={
          <>
            <p class="hint">
              The preview does not judge what you wrote. The app goes by this rubric.
            </p>
            <Rubric asking={asking} />
            <div class="actions">
              <Action onClick={tryAgain}>Try again</Action>
            </div>
          </>
        }
      >
        {model.map(({ text }, index) => (
          <span key={index}>
            {index > 0 && ', '}
            <AnswerText text={text} />
          </span>
        ))}
      </Verdict>
    </>
  );
}
