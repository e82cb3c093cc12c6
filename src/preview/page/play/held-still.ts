import { useLayoutEffect, useRef } from 'preact/hooks';

interface Press {
  button: Element;
  top: number;
  findNew?: () => Element | null;
}

/** A short page cannot scroll, so the open file gets space below it. That space goes with the file. */
function makeRoom(file: HTMLElement, shift: number): void {
  const room = document.documentElement.scrollHeight - innerHeight - scrollY;
  if (shift <= Math.max(0, room) + 1) return;
  const missing = innerHeight + shift - file.getBoundingClientRect().bottom;
  file.style.paddingBottom = `${parseFloat(getComputedStyle(file).paddingBottom) + missing}px`;
}

/**
 * A press may make the text above its button longer or shorter. The function that this returns takes
 * such a press, and the page then scrolls so that the button stays under the finger. What `findNew`
 * gives must be seen, even if that moves the button.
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
