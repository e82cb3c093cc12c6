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

/** The path that the address names, or '' for none. */
export function useRoute(): string {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return decoded(hash.slice(1));
}
