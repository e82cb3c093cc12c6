/** What every question and round has below it. */
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Markdown } from '../text/markdown.js';

/** `empty` is a check with nothing picked, which is no try and earns no explanation. */
export type Outcome = 'correct' | 'wrong' | 'shown' | 'empty';

const OPENINGS: Record<Outcome, string> = {
  correct: 'Correct.',
  wrong: 'Wrong.',
  shown: 'The answer:',
  empty: 'Not yet.',
};

interface ActionProps {
  onClick: (event: Event) => void;
  isIdle?: boolean;
  class?: string;
  label?: string;
  children: ComponentChildren;
}

/** An idle button is not `disabled`, which would drop the focus when it is pressed a last time. */
export function Action({ onClick, isIdle, label, children, ...rest }: ActionProps): VNode {
  return (
    <button
      class={`button ${rest.class ?? ''}`}
      aria-label={label}
      aria-disabled={isIdle || undefined}
      onClick={isIdle ? undefined : onClick}
    >
      {children}
    </button>
  );
}

export const ShowAnswer = ({ onClick }: { onClick: () => void }): VNode => (
  <Action class="quiet last" onClick={onClick}>
    Show the answer
  </Action>
);

interface VerdictProps {
  outcome: Outcome | undefined;
  /** A string is read as Markdown. */
  explanation?: string | VNode | null;
  /** What follows the first word. */
  children?: ComponentChildren;
}

/** The status is always there, since a screen reader announces only a change to one it knows. */
export function Verdict({ outcome, explanation, children }: VerdictProps): VNode {
  const status = useRef<HTMLDivElement>(null);
  const below = useRef<HTMLDivElement>(null);
  const known = useRef(outcome);
  useLayoutEffect(() => {
    // A verdict that the reader comes back to must not move the page.
    if (outcome && outcome !== known.current)
      for (const each of [below, status]) each.current?.scrollIntoView({ block: 'nearest' });
    known.current = outcome;
  }, [outcome]);
  return (
    <>
      <div ref={status} role="status" class={`verdict ${outcome ?? ''}`}>
        {outcome && (
          <>
            <strong>{OPENINGS[outcome]}</strong> {children}
          </>
        )}
      </div>
      {outcome && outcome !== 'empty' && explanation && (
        <div ref={below} class="explanation">
          {typeof explanation === 'string' ? <Markdown text={explanation} /> : explanation}
        </div>
      )}
    </>
  );
}
