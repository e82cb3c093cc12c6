import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Route } from './route.js';

/**
 * A scroll position. It is measured from the top of a lesson section, because the problems and notes above
 * the lesson may have a different height when the user returns.
 */
interface Place {
  section?: string | null;
  offset: number;
}

/**
 * Each scroll position is stored under two keys. The Back button uses the key that includes the id of the
 * visit. Reopening a file from the file list uses the key that is only the view's name.
 */
const places = new Map<string, Place>();

const sections = (): Element[] => [...document.querySelectorAll('main .section')];
const sectionNamed = (name: Place['section']): Element | undefined =>
  sections().find((each) => each.getAttribute('aria-label') === name);
const topOf = (element: Element): number => element.getBoundingClientRect().top;

function placeNow(): Place {
  const section = sections().findLast((each) => topOf(each) <= 0);
  return section
    ? { section: section.getAttribute('aria-label'), offset: -topOf(section) }
    : { offset: scrollY };
}

function returnTo({ section, offset }: Place): void {
  const start = sectionNamed(section);
  scrollTo(0, Math.round(offset + (start ? scrollY + topOf(start) : 0)));
}

/**
 * Restores the scroll position when the user opens another view or moves through the browser's history. A
 * newly opened view starts at the top, or where the user last left it if `resumes` is set.
 */
export function useKeptPlace(view: string, { visit, resumes }: Route): void {
  const key = `${visit} ${view}`;
  const shown = useRef({ key, view });
  if (shown.current.key !== key) {
    // The position is read before the new view is drawn, because a shorter page would change it.
    const place = placeNow();
    places.set(shown.current.key, place).set(shown.current.view, place);
  }
  shown.current = { key, view };
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    returnTo(places.get(key) ?? (resumes ? places.get(view) : undefined) ?? { offset: 0 });
  }, [key]);
}

/**
 * Measures the position from the first section whose heading is on the screen, or else from the one that
 * fills the screen.
 */
function placeInSight(): Place | undefined {
  const covered = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
  const started = sections().filter((each) => topOf(each) < innerHeight);
  const section = started.find((each) => topOf(each) >= covered / 2) ?? started.at(-1);
  return section && { section: section.getAttribute('aria-label'), offset: -topOf(section) };
}

/**
 * Keeps the visible section at the same place on the screen when the user switches between the "Before" and
 * "After" versions of a file. The text above the section may differ in length between the two.
 */
export function useSectionHeld(version: unknown): void {
  const shown = useRef(version);
  // The place is read during the render, while the page still shows the version that is being left.
  const place = shown.current !== version && scrollY > 0 ? placeInSight() : undefined;
  shown.current = version;
  useLayoutEffect(() => {
    if (place && sectionNamed(place.section)) returnTo(place);
  }, [version]);
}
