/** Where the reader is, as the browser's history holds it, so that Back undoes one step. */
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Aside } from '../text/contexts.js';

/** What hides the file until it is closed: a note, or the list on a narrow screen. */
export type Cover = Aside | 'list';

interface Entry {
  /** Names one stay at a file. It is the same under a cover, and when Back returns to that stay. */
  visit: number;
  /** Whether the file opens where it was last left, and not at its top. */
  resumes?: boolean;
  cover?: Cover;
}

export interface Route extends Entry {
  /** What the address names, or '' for none. */
  path: string;
}

export const hashOf = (path: string): string =>
  `#${path.split('/').map(encodeURIComponent).join('/')}`;

/** Each run of escapes on its own, since a hash typed by hand may also hold a bare `%`. */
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
/** The browser goes back a moment after it is asked to, and a second request would go back twice. */
let isGoingBack = false;

function announce(): void {
  isGoingBack = false;
  const route = routeNow();
  for (const follow of followers) follow(route);
}

/** What is opened from a cover takes the cover's entry, so that Back does not bring the cover back. */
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

/** Other clicks on a link are left to the browser, which opens a new tab or window. */
export const isPlainClick = ({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean =>
  !ctrlKey && !metaKey && !shiftKey;

export function useRoute(): Route {
  const [route, setRoute] = useState(routeNow);
  useLayoutEffect(() => {
    // A listener is added only once, however many components ask for the route.
    addEventListener('popstate', announce);
    addEventListener('hashchange', announce);
    followers.add(setRoute);
    return () => void followers.delete(setRoute);
  }, []);
  return route;
}
