import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PageData } from '../data.js';
import { titleOf } from '../words.js';
import { byPath, pathsUnder, updated, type Catalog } from './catalog.js';
import { FileList } from './file-list.js';
import { useFilter } from './filter.js';
import { Icon } from './icon.js';
import { usePanes } from './panes.js';
import { useKeptPlace } from './place.js';
import { withRemoved } from './removed.js';
import { useRoute } from './route.js';
import { Stage } from './stage.js';
import { Status, TroubleBanner, troubleOf } from './status.js';
import { ThemeButton } from './theme.js';
import { useUpdates } from './updates.js';

/**
 * Chooses the lesson that opens when the address names no file. The choice is remembered, so that a new file
 * does not replace the lesson being read.
 */
function useFirstLesson(paths: string[], files: Catalog['files']): string {
  const first = useRef('');
  if (!files.has(first.current))
    first.current = paths.find((path) => files.get(path)?.kind === 'lesson') ?? paths[0] ?? '';
  return first.current;
}

export function App({ data }: { data: PageData }): VNode {
  const { title, outline, changes, notes, fault, version, rulesUrl } = data;
  const [received, setReceived] = useState<Catalog>(() => ({
    files: byPath(data.files),
    title,
    outline,
    changes,
    notes,
    fault,
  }));
  const catalog = useMemo(() => withRemoved(received), [received]);
  const paths = useMemo(() => pathsUnder(catalog.outline), [catalog.outline]);
  const firstLesson = useFirstLesson(paths, catalog.files);
  const route = useRoute();
  const filter = useFilter(catalog);
  const current = route.path || (catalog.changes ? '' : firstLesson);
  const isFollowing = useUpdates(version, current, (update) =>
    setReceived((before) => updated(before, update)),
  );

  const trouble = troubleOf(isFollowing, catalog.fault);

  const file = catalog.files.get(current);
  useLayoutEffect(() => {
    document.title = `${file ? `${titleOf(file)} · ` : ''}${catalog.title} · Preview`;
  }, [file, catalog.title]);

  const { hidesFile, showList, showFile } = usePanes(route);
  useKeptPlace(hidesFile ? 'list' : `${current} ${file?.json ? 'compiles' : ''}`, route);
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTaken = (event.target as Element).closest(
        'input:not([type=checkbox], [type=range]), textarea, dialog',
      );
      if (event.key !== '/' || event.ctrlKey || event.metaKey || isTaken) return;
      event.preventDefault();
      showList('.filters [type=search]');
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div class={`app ${hidesFile ? 'shows-list' : ''}`}>
      <header class="bar">
        <button class="button skip" onClick={() => showFile('main')}>
          Skip to the lesson
        </button>
        <button
          class="button list-button"
          aria-controls="files"
          aria-expanded={hidesFile}
          onClick={() => (hidesFile ? showFile('.list-button') : showList())}
        >
          <Icon name={hidesFile ? 'close' : 'list'} /> Files
        </button>
        <p class="brand">
          <strong>Preview</strong> <span>{catalog.title}</span>
        </p>
        {version !== undefined && <Status trouble={trouble} onAsk={() => showFile('.fault')} />}
        <ThemeButton />
      </header>
      <FileList
        catalog={catalog}
        current={current}
        filter={filter}
        onChosen={(path) => showFile('main', path)}
      />
      <main tabIndex={-1}>
        {trouble && <TroubleBanner trouble={trouble} />}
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
