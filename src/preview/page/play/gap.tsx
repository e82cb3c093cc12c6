import type { VNode } from 'preact';
import type { Pick } from './picks.js';

interface GapProps {
  /** Counts from 1. */
  number: number;
  pick: Pick | undefined;
  /** `next`, `right`, `wrong` or nothing. */
  state: string;
}

/** The keyboard takes a pick back by its option or by Undo, so a gap is no stop for it. */
export function PickedGap({
  number,
  pick,
  state,
  onClear,
}: GapProps & { onClear: () => void }): VNode {
  return (
    <span class={`gap ${pick ? 'filled' : ''} ${state}`} onClick={pick && onClear}>
      {pick ? pick.text : <span class="unseen">gap {number}</span>}
    </span>
  );
}

const NARROWEST_INPUT = 6;

export function TypedGap(
  props: GapProps & { onType: (text: string) => void; onEnter: () => void },
): VNode {
  const { number, pick, state, onType, onEnter } = props;
  const text = pick?.text ?? '';
  return (
    <input
      class={`gap ${state}`}
      style={{ width: `${Math.max(NARROWEST_INPUT, text.length + 2)}ch` }}
      aria-label={`Gap ${number}`}
      autocapitalize="off"
      autocomplete="off"
      // As a property it would be a boolean in some browsers, for which "off" is true.
      ref={(field) => field?.setAttribute('autocorrect', 'off')}
      spellcheck={false}
      value={text}
      onInput={(event) => onType(event.currentTarget.value)}
      onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && onEnter()}
    />
  );
}
