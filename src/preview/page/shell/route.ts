/** Keeps the open file and any open overlay in the browser's history, so that Back undoes one step. */
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Aside } from '../text/contexts.js';

/**
 * A cover is anything that opens over the current file: a footnote, a glossary entry, or the file list on a
 * narrow screen.
 */
export type Cover = Aside | 'list';

interface Entry {
  /**
   * This identifies one visit to a file, so that Back can restore its scroll position. Opening an overlay,
   * such as a footnote, does not start a new visit.
   */
  visit: number;
  /** Whether the file opens where it was last left, and not at its top. */
  resumes?: boolean;
  cover?: Cover;
}

export interface Route extends Entry {
  /** The path of the file that the address names, or '' if it names none. */
  path: string;
}

export const hashOf = (path: string): string =>
  `#${path.split('/').map(encodeURIComponent).join('/')}`;

/**
 * Each run of `%XX` escapes is decoded separately. A URL typed by hand may also hold a bare `%`, which
 * would make `decodeURIComponent` throw for the whole text.
 */
const decoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });

export const pathOf = (hash: string): string => decoded(hash.replace(/^#\/?/, ''));

function routeNow(): Route {
  if (!(history.state as Entry | null)?.visit) history.replaceState({ visit: Math.random() }, '');
  return { ...(history.state as Entry), path: pathOf(location.hash) };
}

const followers = new Set<(route: Route) => void>();
/**
 * `history.back()` takes effect a moment later. This flag prevents a second call in the meantime, which
 * would go back two steps.
 */
let isGoingBack = false;

function announce(): void {
  isGoingBack = false;
  const route = routeNow();
  for (const follow of followers) follow(route);
}

/**
 * Adds a history entry. If an overlay such as a footnote is open, the new entry replaces the overlay's
 * entry, so that Back does not reopen the overlay.
 */
function enter(entry: Entry, hash?: string): void {
  history[routeNow().cover ? 'replaceState' : 'pushState'](entry, '', hash);
  announce();
}

export function openCover(cover: Cover): void {
  const { visit, resumes } = routeNow();
  enter({ visit, resumes, cover });
}

export function closeCover(): void {
  if (isGoingBack || !routeNow().cover) return;
  isGoingBack = true;
  history.back();
}

export function openFile(path: string, { resumes = false } = {}): void {
  if (path === routeNow().path) closeCover();
  else enter({ visit: Math.random(), resumes }, hashOf(path));
}

/** A click with a modifier key is left to the browser, which opens the link in a new tab or window. */
export const isPlainClick = ({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean =>
  !ctrlKey && !metaKey && !shiftKey;

export function useRoute(): Route {
  const [route, setRoute] = useState(routeNow);
  useLayoutEffect(() => {
    // Every component that uses this hook adds the same two listeners. That is harmless, because the
    // browser ignores duplicates.
    addEventListener('popstate', announce);
    addEventListener('hashchange', announce);
    followers.add(setRoute);
    return () => void followers.delete(setRoute);
  }, []);
  return route;
}
