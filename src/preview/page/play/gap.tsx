import type { VNode } from 'preact';
import type { Pick } from './picks.js';

interface GapProps {
  /** The number of the gap, counted from 1. */
  number: number;
  pick: Pick | undefined;
  /** The gap's CSS class: `next`, `right`, `wrong` or none. */
  state: string;
}

/**
 * A gap needs no tab stop. To empty it, a keyboard user can press the chosen option again, or press Undo.
 */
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
      // This is set as an attribute, because some browsers make the property a boolean, and would read "off"
      // as true.
      ref={(field) => field?.setAttribute('autocorrect', 'off')}
      spellcheck={false}
      value={text}
      onInput={(event) => onType(event.currentTarget.value)}
      onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && onEnter()}
    />
  );
}
