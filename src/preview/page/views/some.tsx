import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

const STEP = 100;

/** The `first` items of a list that may be endless, at least to the index `needed`, and a button for more. */
export function useSome<T>(
  items: T[],
  { first = STEP, needed = 0 } = {},
): [T[], VNode | undefined] {
  const [asked, setMost] = useState(first);
  const most = Math.max(asked, needed + 1);
  const left = items.length - most;
  if (left <= 0) return [items, undefined];
  return [
    items.slice(0, most),
    <button class="button more" onClick={() => setMost(most + Math.max(first, STEP))}>
      Show more ({left.toLocaleString('en')} left)
    </button>,
  ];
}
