/**
 * A list that comes from a lesson can be of any length, so the page draws only the first items and a button
 * that shows more.
 */

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useKept } from '../play/kept.js';

const STEP = 100;

type Some<T> = [shown: T[], moreButton: VNode | undefined];

function someOf<T>(items: T[], most: number, onMore: () => void): Some<T> {
  const left = items.length - most;
  if (left <= 0) return [items, undefined];
  return [
    items.slice(0, most),
    <button class="button more" onClick={onMore}>
      Show more ({left.toLocaleString('en')} left)
    </button>,
  ];
}

/** Shows `first` items to begin with, and always includes the item at the index `needed`. */
export function useSome<T>(items: T[], { first = STEP, needed = 0 } = {}): Some<T> {
  const [asked, setMost] = useState(first);
  const most = Math.max(asked, needed + 1);
  return someOf(items, most, () => setMost(most + Math.max(first, STEP)));
}

/** Remembers how many items were shown, so that Back returns to the row that the reader left. */
export function useKeptSome<T>(items: T[]): Some<T> {
  const [most, setMost] = useKept('shown', () => STEP);
  return someOf(items, most, () => setMost(most + STEP));
}
