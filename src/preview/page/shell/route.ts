import { useLayoutEffect, useState } from 'preact/hooks';

export const hashOf = (path: string): string =>
  `#${path.split('/').map(encodeURIComponent).join('/')}`;

/** A hash typed by hand may hold a bare `%`. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replaceAll('%20', ' ');
  }
}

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
