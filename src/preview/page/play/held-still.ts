import { useLayoutEffect, useRef } from 'preact/hooks';

interface Press {
  button: Element;
  top: number;
  findNew?: () => Element | null;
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
    scrollBy(0, Math.round(button.getBoundingClientRect().top - top));
    findNew?.()?.scrollIntoView({ block: 'nearest' });
  });
  return (event, findNew) => {
    const button = event.currentTarget as Element;
    press.current = { button, top: button.getBoundingClientRect().top, findNew };
  };
}
