/**
 * The file list and the open file are side by side. On a narrow screen, only one of them shows at a time.
 */
import { useLayoutEffect, useState } from 'preact/hooks';
import { closeCover, openCover, openFile, type Route } from './route.js';

const narrow = (): MediaQueryList => matchMedia('(width < 780px)');

export interface Panes {
  hidesFile: boolean;
  /** `focus` is the CSS selector of the element that gets the focus. */
  showList: (focus?: string) => void;
  /**
   * Opens the file at `path` where the reader last left it. Without a path, it shows the current file again.
   */
  showFile: (focus: string, path?: string) => void;
}

export function usePanes({ cover }: Route): Panes {
  const hidesFile = cover === 'list' && narrow().matches;
  const [focus, focusOn] = useState<string>();

  useLayoutEffect(() => {
    if (cover !== 'list') return;
    const screen = narrow();
    if (!screen.matches) return closeCover();
    document.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' });
    screen.addEventListener('change', closeCover);
    return () => {
      screen.removeEventListener('change', closeCover);
      // The file list is being hidden (by Back, for example). If it has the focus, the focus moves to the
      // Files button, unless another target has been requested.
      if (document.activeElement?.closest('#files')) focusOn((wanted) => wanted ?? '.list-button');
    };
  }, [cover === 'list']);

  useLayoutEffect(() => {
    const target = focus && document.querySelector<HTMLElement>(focus);
    // A hidden element cannot take the focus. This effect runs again once the file list has opened or
    // closed.
    if (!target || target.offsetParent === null) return;
    target.focus({ preventScroll: true });
    focusOn(undefined);
  }, [focus, hidesFile]);

  return {
    hidesFile,
    showList(wanted) {
      if (narrow().matches) openCover('list');
      focusOn(wanted);
    },
    showFile(wanted, path) {
      if (path === undefined) closeCover();
      else openFile(path, { resumes: true });
      focusOn(wanted);
    },
  };
}
