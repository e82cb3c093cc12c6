/** The buttons and the verdict ("Correct." or "Wrong.") below every question and game round. */
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Markdown } from '../text/markdown.js';

/**
 * `empty` means that Check was pressed with nothing picked. That is not an attempt, so it shows no
 * explanation.
 */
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

/**
 * A button that is inactive (`isIdle`) uses `aria-disabled` instead of `disabled`. Otherwise a button that
 * disables itself when pressed would lose the keyboard focus.
 */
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
  /** An explanation that is a string is drawn as Markdown. */
  explanation?: string | VNode | null;
  /** The text to show after the verdict's first words, which are "Correct." or "Wrong.", for example. */
  children?: ComponentChildren;
}

/**
 * The status element is drawn even when it is empty, because a screen reader announces changes only in an
 * element that already exists.
 */
export function Verdict({ outcome, explanation, children }: VerdictProps): VNode {
  const status = useRef<HTMLDivElement>(null);
  const below = useRef<HTMLDivElement>(null);
  const known = useRef(outcome);
  useLayoutEffect(() => {
    // Only a new verdict scrolls into view, so that a return to an answered question does not move the page.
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
