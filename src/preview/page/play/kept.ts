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

/** Names a question or a round by its answers, so that picks last only while those do. Each version of a file has its own. */
export const KeepPicks: typeof Keep = ({ as, children }) =>
  h(Keep, { as: [useContext(ShowsFormerContext), as], children }) as VNode;

/** State that is still there when the reader comes back: from another file, or after a mistake and its mend. */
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
