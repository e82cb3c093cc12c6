import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PageData } from '../data.js';
import { titleOf } from '../words.js';
import { byPath, pathsUnder, updated, type Catalog } from './catalog.js';
import { FileList } from './file-list.js';
import { useFilter } from './filter.js';
import { Icon } from './icon.js';
import { useKeptPlace } from './place.js';
import { useRoute } from './route.js';
import { Stage } from './stage.js';
import { ThemeButton } from './theme.js';
import { useUpdates } from './updates.js';

/** With no file in the address, the first lesson opens, and stays open when others come before it. */
function useFirstLesson(paths: string[], files: Catalog['files']): string {
  const first = useRef('');
  if (!files.has(first.current))
    first.current = paths.find((path) => files.get(path)?.kind === 'lesson') ?? paths[0] ?? '';
  return first.current;
}

export function App({ data }: { data: PageData }): VNode {
  const { title, outline, changes, notes, fault, version, rulesUrl } = data;
  const [catalog, setCatalog] = useState<Catalog>(() => ({
    files: byPath(data.files),
    outline,
    changes,
    notes,
    fault,
  }));
  const paths = useMemo(() => pathsUnder(catalog.outline), [catalog.outline]);
  const firstLesson = useFirstLesson(paths, catalog.files);
  const route = useRoute();
  const filter = useFilter(catalog);
  const current = route.path || (catalog.changes ? '' : firstLesson);
  const isFollowing = useUpdates(version, current, (update) =>
    setCatalog((before) => updated(before, update)),
  );

  const file = catalog.files.get(current);
  useLayoutEffect(() => {
    document.title = `${file ? `${titleOf(file)} · ` : ''}${title} · Preview`;
  }, [file]);

  // On a narrow screen the list takes the place of the file. What is hidden cannot take the focus,
  // so the focus moves after the next render.
  const main = useRef<HTMLElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [view, setView] = useState<{ showsList: boolean; focus?: HTMLElement | null }>({
    showsList: false,
  });
  const hidesFile = view.showsList && matchMedia('(width < 780px)').matches;
  useKeptPlace(hidesFile ? 'list' : `${route.visit} ${current} ${file?.json ? 'compiles' : ''}`);
  useLayoutEffect(() => view.focus?.focus({ preventScroll: true }), [view]);
  useLayoutEffect(() => {
    if (view.showsList)
      document.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' });
  }, [view.showsList]);
  const toFile = (): void => setView({ showsList: false, focus: main.current });
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTaken = (event.target as Element).closest(
        'input:not([type=checkbox], [type=range]), textarea, dialog',
      );
      if (event.key !== '/' || event.ctrlKey || event.metaKey || isTaken) return;
      event.preventDefault();
      setView({ showsList: true, focus: field.current });
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div class={`app ${view.showsList ? 'shows-list' : ''}`}>
      <header class="bar">
        <button class="button skip" onClick={toFile}>
          Skip to the lesson
        </button>
        <button
          class="button list-button"
          aria-controls="files"
          aria-expanded={view.showsList}
          onClick={() => setView({ showsList: !view.showsList })}
        >
          <Icon name={view.showsList ? 'close' : 'list'} /> Files
        </button>
        <p class="brand">
          <strong>Preview</strong> <span>{title}</span>
        </p>
        {version !== undefined && (
          <p class={`live ${isFollowing && !catalog.fault ? '' : 'lost'}`} aria-live="polite">
            {!isFollowing ? 'Not connected' : catalog.fault ? 'Out of date' : 'Live'}
          </p>
        )}
        <ThemeButton />
      </header>
      <FileList
        catalog={catalog}
        current={current}
        filter={filter}
        field={field}
        onChosen={toFile}
      />
      <main ref={main} tabIndex={-1}>
        <Stage
          catalog={catalog}
          paths={paths}
          matches={filter.matches}
          current={current}
          rulesUrl={rulesUrl}
        />
      </main>
    </div>
  );
}
