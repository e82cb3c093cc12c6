import { useLayoutEffect, useState } from 'preact/hooks';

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

/** A number for the current entry of the history. It is the same when Back returns to that entry. */
function visitNow(): number {
  if (typeof history.state !== 'number') history.replaceState(Math.random(), '');
  return history.state as number;
}

/** `path` is what the address names, or '' for none. */
export function useRoute(): { path: string; visit: number } {
  const read = (): { path: string; visit: number } => ({
    path: decoded(location.hash.replace(/^#\/?/, '')),
    visit: visitNow(),
  });
  const [route, setRoute] = useState(read);
  useLayoutEffect(() => {
    const follow = (): void => setRoute(read());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}
