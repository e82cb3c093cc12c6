import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { GlossaryEntry, StructuredLesson } from '../../../compile/json.js';
import type { Catalog } from '../shell/catalog.js';
import { Icon } from '../shell/icon.js';
import { closeCover, hashOf, isPlainClick, openFile } from '../shell/route.js';
import { FileContext, type Aside } from '../text/contexts.js';
import { Inline, Markdown } from '../text/markdown.js';
import { titleOf } from '../words.js';

interface SheetProps {
  aside: Aside;
  /** The glossary entries for the version of the lesson ("Before" or "After") that is shown. */
  entries: Catalog['files'];
  files: Catalog['files'];
}

const DOUBLE_TAP = { ms: 500, pixels: 30 };

let lastClick: MouseEvent | undefined;
globalThis.document?.addEventListener('click', (event) => (lastClick = event));

/**
 * The second tap of a double tap lands on the dialog that the first tap opened. That tap must be ignored,
 * or it would close the dialog again.
 */
const isSecondTap = (click: MouseEvent): boolean =>
  lastClick !== undefined &&
  click.detail > 0 &&
  click.timeStamp - lastClick.timeStamp < DOUBLE_TAP.ms &&
  Math.hypot(click.clientX - lastClick.clientX, click.clientY - lastClick.clientY) <
    DOUBLE_TAP.pixels;

/** Shows a footnote or a glossary entry in a dialog over the lesson. */
export function Sheet({ aside, entries, files }: SheetProps): VNode {
  const file = useContext(FileContext);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // A dialog gives the focus back when it is closed, but not when it is just removed.
    return () => element.close();
  }, []);
  useLayoutEffect(() => {
    // Following a link in the dialog may replace its content, so the scroll position and the focus are
    // reset.
    dialog.current!.scrollTop = 0;
    dialog.current!.querySelector('button')!.focus();
  }, [aside]);
  function openEntry(event: MouseEvent, path: string): void {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    openFile(path);
  }

  const isFootnote = 'footnote' in aside;
  const source = isFootnote ? file : entries.get(aside.entry);
  const footnote = isFootnote
    ? (file.json as StructuredLesson | undefined)?.footnotes?.items.find(
        ({ number }) => number === aside.footnote,
      )
    : undefined;
  const entry = isFootnote ? undefined : (source?.json as GlossaryEntry | undefined);
  return (
    <dialog
      ref={dialog}
      class="sheet"
      aria-labelledby="sheet-title"
      // Escape goes back in the browser's history, which in turn closes the dialog. If the dialog closed at
      // once, the user could open something else before the browser had gone back.
      onCancel={(event) => {
        event.preventDefault();
        closeCover();
      }}
      // A browser may close the dialog without a cancel event. The page must then still go back in the
      // history.
      onClose={(event) => event.currentTarget.isConnected && closeCover()}
      onClickCapture={(event) => {
        if (!isSecondTap(event)) return;
        event.preventDefault();
        event.stopPropagation();
      }}
      onClick={(event) => event.target === dialog.current && closeCover()}
    >
      <FileContext.Provider value={source ?? file}>
        <div class="sheet-body">
          <div class="section-head">
            <p class="eyebrow">{isFootnote ? `Footnote ${aside.footnote}` : 'Glossary'}</p>
            <button class="button icon" aria-label="Close" onClick={closeCover}>
              <Icon name="close" />
            </button>
          </div>
          <h2 id="sheet-title">
            <Inline text={footnote?.name ?? entry?.headline ?? (source ? titleOf(source) : '')} />
          </h2>
          <Markdown text={footnote?.text ?? entry?.content ?? ''} />
          {!isFootnote && !entry && (
            <p>This entry does not compile, so a learner would not get it.</p>
          )}
          {!isFootnote && files.has(aside.entry) && (
            <a href={hashOf(aside.entry)} onClick={(event) => openEntry(event, aside.entry)}>
              Open the entry’s own page
            </a>
          )}
        </div>
      </FileContext.Provider>
    </dialog>
  );
}
