import { useLayoutEffect, useRef } from 'preact/hooks';

const places = new Map<string, number>();

/** Each view opens at its top the first time, and after that where it was left. */
export function useKeptPlace(view: string): void {
  const shown = useRef(view);
  // Read before the page is drawn anew, since a shorter one would move it.
  if (shown.current !== view) places.set(shown.current, scrollY);
  shown.current = view;
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    scrollTo(0, places.get(view) ?? 0);
  }, [view]);
}
