import { createContext, h, type ComponentChildren, type VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';

const states = new Map<string, unknown>();

const PlaceContext = createContext('');

export const ShowsFormerContext = createContext(false);

/**
 * Gives a name (`as`) to a part of the page. `useKept` stores the state of the components inside under that
 * name, so they get fresh state when the name changes.
 */
export function Keep({ as, children }: { as: unknown; children: ComponentChildren }): VNode {
  const value = `${useContext(PlaceContext)} ${JSON.stringify(as)}`;
  return h(PlaceContext.Provider, { value, key: value }, children) as VNode;
}

/**
 * Stores what the user has picked in a question. Pass the question's answers in `as`, so that the picks are
 * reset when the answers change. The "Before" and "After" versions of a changed file have separate picks.
 */
export const KeepPicks: typeof Keep = ({ as, children }) =>
  h(Keep, { as: [useContext(ShowsFormerContext), as], children }) as VNode;

/**
 * Works like `useState`, but the value outlives the component. It is still there when the user comes back
 * from another file, or when a broken file compiles again.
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
