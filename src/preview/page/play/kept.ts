import { createContext, h, type ComponentChildren, type VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';

const states = new Map<string, unknown>();

const PlaceContext = createContext('');

export const ShowsFormerContext = createContext(false);

/** Names a part of the page. The state inside it is stored under that name, so another name starts afresh. */
export function Keep({ as, children }: { as: unknown; children: ComponentChildren }): VNode {
  const value = `${useContext(PlaceContext)} ${JSON.stringify(as)}`;
  return h(PlaceContext.Provider, { value, key: value }, children) as VNode;
}

/**
 * Stores picks under the question's answers, so that they are dropped when the answers change. Before and
 * After each have their own picks.
 */
export const KeepPicks: typeof Keep = ({ as, children }) =>
  h(Keep, { as: [useContext(ShowsFormerContext), as], children }) as VNode;

/**
 * Works like `useState`, but the value outlives the component. The reader finds it again after opening
 * another file, or after fixing an error.
 */
export function useKept<T>(name: string, first: () => T): [T, (value: T) => void] {
  const key = `${useContext(PlaceContext)} ${name}`;
  const [, redraw] = useState({});
  if (!states.has(key)) states.set(key, first());
  function set(value: T): void {
    states.set(key, value);
    redraw({});
  }
  return [states.get(key) as T, set];
}
