import type { VNode } from 'preact';
import type { TetrisGame, TetrisRound } from '../../../compile/json.js';
import { ShowAnswer, Verdict, type Outcome } from './controls.js';
import { useKept } from './kept.js';

const SIDES = ['left', 'right'] as const;

export function Tetris({
  round,
  labels,
}: {
  round: TetrisRound;
  labels: TetrisGame['labels'];
}): VNode {
  const [sent, setSent] = useKept<{ side: TetrisRound['side']; outcome: Outcome } | undefined>(
    'sent',
    () => undefined,
  );
  const stateOf = (side: string): string =>
    sent?.side !== side ? '' : side === round.side ? 'right' : 'wrong';
  return (
    <>
      <div class="well">
        <code class={`item ${sent ? `to-${sent.side}` : ''}`}>{round.text}</code>
      </div>
      <div class="sides" role="group" aria-label="Sides">
        {SIDES.map((side) => (
          <button
            key={side}
            class={`option ${stateOf(side)}`}
            aria-pressed={sent?.side === side}
            onClick={() => setSent({ side, outcome: side === round.side ? 'correct' : 'wrong' })}
          >
            {labels[side]}
          </button>
        ))}
      </div>
      <div class="actions">
        <ShowAnswer onClick={() => setSent({ side: round.side, outcome: 'shown' })} />
      </div>
      <Verdict outcome={sent?.outcome} explanation={round.explanation}>
        {sent?.outcome === 'wrong' && `It belongs to “${labels[round.side]}”.`}
        {sent?.outcome === 'shown' && labels[round.side]}
      </Verdict>
    </>
  );
}
