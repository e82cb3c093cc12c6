import type { VNode } from 'preact';
import type { BugRound } from '../../../compile/json.js';
import { Text } from '../text/markdown.js';
import { useSome } from '../views/some.js';
import { count } from '../words.js';
import { Action, ShowAnswer, Verdict, type Outcome } from './controls.js';
import { useKept } from './kept.js';

export function BugSpot({ round: { lines, explanation } }: { round: BugRound }): VNode {
  const [marked, setMarked] = useKept<ReadonlySet<number>>('marked', () => new Set());
  const [outcome, setOutcome] = useKept<Outcome | undefined>('outcome', () => undefined);
  const [shown, more] = useSome(lines);
  const bugs = [...lines.keys()].filter((index) => lines[index]!.bug);
  const found = bugs.filter((index) => marked.has(index)).length;
  const wronglyMarked = marked.size - found;
  const isSolved = outcome === 'correct' || outcome === 'shown';

  function toggle(index: number): void {
    const next = new Set(marked);
    if (!next.delete(index)) next.add(index);
    setMarked(next);
    setOutcome(undefined);
  }
  function show(): void {
    setMarked(new Set(bugs));
    setOutcome('shown');
  }

  return (
    <>
      <p class="hint">Tap each faulty line.</p>
      <div class="bug-lines" role="group" aria-label="Lines">
        {shown.map(({ text, bug, correction }, index) => (
          <div key={index}>
            <button
              class={outcome && marked.has(index) ? (bug ? 'right' : 'wrong') : ''}
              data-line={index + 1}
              aria-pressed={marked.has(index)}
              onClick={() => toggle(index)}
            >
              <Text kind="code-line" parts={[text]} />
            </button>
            {isSolved && bug && (
              <p class="correction">
                <span class="unseen">Correction: </span>
                {correction ? <code>{correction}</code> : <em>Delete this line.</em>}
              </p>
            )}
          </div>
        ))}
      </div>
      {more}
      <div class="actions">
        <Action
          class="primary"
          onClick={() =>
            setOutcome(
              found === bugs.length && wronglyMarked === 0
                ? 'correct'
                : marked.size > 0
                  ? 'wrong'
                  : 'empty',
            )
          }
        >
          Check
        </Action>
        <ShowAnswer onClick={show} />
      </div>
      <Verdict outcome={outcome} explanation={explanation}>
        {outcome === 'empty' && 'Tap a line first.'}
        {outcome === 'wrong' &&
          `You found ${found} of ${count(bugs.length, 'bug')}${wronglyMarked > 0 ? `, and marked ${count(wronglyMarked, 'correct line')}` : ''}.`}
        {outcome === 'shown' &&
          (bugs.length === 0
            ? 'no line is faulty'
            : `${bugs.length === 1 ? 'line' : 'lines'} ${bugs.map((index) => index + 1).join(', ')}`)}
      </Verdict>
    </>
  );
}
