import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from './icon.js';

const STORAGE_KEY = 'compile-json-theme';

/**
 * A sandboxed page throws on any use of storage. The chosen theme then lasts only until the page is closed.
 */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const systemTheme = (): string =>
  matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

/** The page uses the system's theme until this button chooses the other one. */
export function ThemeButton(): VNode {
  const [chosen, setChosen] = useState(
    () => withStorage((from) => from.getItem(STORAGE_KEY)) ?? '',
  );
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = chosen;
  }, [chosen]);
  function swap(): void {
    const other = (chosen || systemTheme()) === 'dark' ? 'light' : 'dark';
    const next = other === systemTheme() ? '' : other;
    withStorage((to) => to.setItem(STORAGE_KEY, next));
    setChosen(next);
  }
  return (
    <button
      class="button icon"
      aria-label="Switch between light and dark"
      title="Light or dark"
      onClick={swap}
    >
      <Icon name="theme" />
    </button>
  );
}
