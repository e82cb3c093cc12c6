import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Route } from './route.js';

/**
 * A scroll position. It is measured from a section, because the problems and notes above the lesson may have
 * another height when the reader returns.
 */
interface Place {
  section?: string | null;
  offset: number;
}

/**
 * Each scroll position is stored twice: under its visit for Back, and under the view's name alone for a
 * return through the list.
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
 * Restores the scroll position when the view or the visit changes. A new visit starts at the top, unless the
 * route `resumes` the view where it was last left.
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

/** The text above a question may be longer in the other version. When `version` changes, this keeps the question where it is. */
export function useSectionHeld(version: unknown): void {
  const shown = useRef(version);
  // The place is read during the render, while the page still shows the version that is being left.
  const place = shown.current !== version && scrollY > 0 ? placeInSight() : undefined;
  shown.current = version;
  useLayoutEffect(() => {
    if (place && sectionNamed(place.section)) returnTo(place);
  }, [version]);
}
