import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { GlossaryEntry, StructuredLesson } from '../../../compile/json.js';
import type { Catalog } from '../shell/catalog.js';
import { Icon } from '../shell/icon.js';
import { hashOf } from '../shell/route.js';
import { type Aside, FileContext } from '../text/contexts.js';
import { Inline, Markdown } from '../text/markdown.js';

interface SheetProps {
  aside: Aside;
  files: Catalog['files'];
  onClose: () => void;
}

/** A footnote or a glossary entry, over the lesson. */
export function Sheet({ aside, files, onClose }: SheetProps): VNode {
  const { file, open } = useContext(FileContext);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const close = (): void => dialog.current!.close();

  const isFootnote = 'footnote' in aside;
  const source = isFootnote ? file : files.get(aside.entry);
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
      onClose={onClose}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <FileContext.Provider value={{ file: source ?? file, open }}>
        <div class="sheet-body">
          <div class="section-head">
            <p class="eyebrow">{isFootnote ? `Footnote ${aside.footnote}` : 'Glossary'}</p>
            <button class="button icon" aria-label="Close" onClick={close}>
              <Icon name="close" />
            </button>
          </div>
          <h2 id="sheet-title">
            <Inline text={footnote?.name ?? entry?.headline ?? 'This has no JSON'} />
          </h2>
          <Markdown text={footnote?.text ?? entry?.content ?? ''} />
          {!isFootnote && (
            <a href={hashOf(aside.entry)} onClick={close}>
              Open the entry’s own page
            </a>
          )}
        </div>
      </FileContext.Provider>
    </dialog>
  );
}
