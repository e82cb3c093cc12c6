import { useLayoutEffect, useRef } from 'preact/hooks';

interface Press {
  button: Element;
  top: number;
  findNew?: () => Element | null;
}

/**
 * Pads the bottom of the open file if the page is too short to scroll by `shift`. The padding goes away when
 * another file opens.
 */
function makeRoom(file: HTMLElement, shift: number): void {
  const room = document.documentElement.scrollHeight - innerHeight - scrollY;
  if (shift <= Math.max(0, room) + 1) return;
  const missing = innerHeight + shift - file.getBoundingClientRect().bottom;
  file.style.paddingBottom = `${parseFloat(getComputedStyle(file).paddingBottom) + missing}px`;
}

/**
 * Pressing a button may change the height of the text above it. Pass the event to the function that this
 * hook returns, and the page scrolls so that the button stays under the user's finger. If `findNew` returns
 * an element, that element is scrolled into view, even if the button then moves.
 */
export function useHeldStill(): (event: Event, findNew?: Press['findNew']) => void {
  const press = useRef<Press | undefined>(undefined);
  useLayoutEffect(() => {
    if (!press.current) return;
    const { button, top, findNew } = press.current;
    press.current = undefined;
    const shift = Math.round(button.getBoundingClientRect().top - top);
    makeRoom(button.closest('.file')!, shift);
    scrollBy(0, shift);
    findNew?.()?.scrollIntoView({ block: 'nearest' });
  });
  return (event, findNew) => {
    const button = event.currentTarget as Element;
    press.current = { button, top: button.getBoundingClientRect().top, findNew };
  };
}
