import type { VNode } from 'preact';
import type { Answer } from '../../../compile/json.js';
import { fenceLine } from '../../../lesson/markdown/fence.js';
import { InertContext } from '../text/contexts.js';
import { Text } from '../text/markdown.js';
import { useSome } from '../views/some.js';
import { useKept } from './kept.js';
import { shuffled, type Picks } from './picks.js';

/** If any answer has more characters than this, every answer gets a row of its own. */
const LONGEST_CHIP = 24;

export const AnswerText = ({ text }: { text: string }): VNode => (
  <InertContext.Provider value>
    <Text
      kind={text.includes('\n') && text.split('\n').some(fenceLine) ? 'blocks' : 'inline'}
      parts={[text]}
    />
  </InertContext.Provider>
);

interface OptionsProps {
  answers: Answer[];
  picks: Picks;
  stateOf: (gap: number) => string;
  onToggle: (answer: number, event: Event) => void;
}

export function Options({ answers, picks, stateOf, onToggle }: OptionsProps): VNode {
  const [order] = useKept('order', () => shuffled([...answers.keys()]));
  const [shown, more] = useSome(order);
  const isStacked = answers.some(({ text }) => text.length > LONGEST_CHIP);
  return (
    <div class={`options ${isStacked ? 'stacked' : ''}`} role="group" aria-label="Options">
      {shown.map((answer) => {
        const gap = picks.findIndex((pick) => pick?.answer === answer);
        return (
          <button
            key={answer}
            class={`option ${gap < 0 ? '' : stateOf(gap)}`}
            aria-pressed={gap >= 0}
            data-gap={gap >= 0 && picks.length > 1 ? gap + 1 : undefined}
            onClick={(event) => onToggle(answer, event)}
          >
            <AnswerText text={answers[answer]!.text} />
          </button>
        );
      })}
      {more}
    </div>
  );
}
