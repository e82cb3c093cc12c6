/**
 * The components for those parts of a lesson's text that need more than a plain HTML tag, such as links and
 * images. Their URLs are untrusted.
 */
import type { ComponentChildren, VNode } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { hashOf, isPlainClick, openCover } from '../shell/route.js';
import { FileContext, GapContext, InertContext } from './contexts.js';

interface Parent {
  children?: ComponentChildren;
}

function protocolOf(address: string): string | undefined {
  return URL.canParse(address) ? new URL(address).protocol : undefined;
}

const LIVE_PROTOCOLS: unknown[] = ['http:', 'https:', 'mailto:'];

export function Link(props: Parent & { href?: string; title?: string }): VNode {
  const { href = '', title } = props;
  const file = useContext(FileContext);
  const isInert = useContext(InertContext);
  const children = <InertContext.Provider value>{props.children}</InertContext.Provider>;
  if (isInert) return <u>{children}</u>;

  if (Object.hasOwn(file.glossary, href)) {
    const entry = file.glossary[href]!;
    const onClick = (event: MouseEvent): void => {
      if (!isPlainClick(event)) return;
      event.preventDefault();
      openCover({ entry });
    };
    return (
      <a class="glossary-link" href={hashOf(entry)} aria-haspopup="dialog" onClick={onClick}>
        {children}
      </a>
    );
  }
  return LIVE_PROTOCOLS.includes(protocolOf(href)) ? (
    <a href={new URL(href).href} title={title} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  ) : (
    <span class="dead-link" title={`Not a web or mail address: ${href}`}>
      {children}
    </span>
  );
}

/**
 * These addresses have failed to load. When the reader returns to a file, their placeholders are drawn at
 * once, so that the text below does not jump.
 */
const failedImages = new Set<string>();

export function Image(props: { src?: string; alt?: string; title?: string }): VNode {
  const { src = '', alt = '', title } = props;
  const address = protocolOf(src) === 'https:' ? new URL(src).href : undefined;
  const [, redraw] = useState({});
  useEffect(() => {
    if (!address || !failedImages.has(address)) return;
    // The image may have been uploaded since it failed.
    const retry = document.createElement('img');
    retry.onload = () => {
      failedImages.delete(address);
      redraw({});
    };
    retry.src = address;
  }, [address]);
  if (address && !failedImages.has(address)) {
    const onError = (): void => {
      failedImages.add(address);
      redraw({});
    };
    return <img src={address} alt={alt} title={title} onError={onError} />;
  }
  return (
    <span class="missing-image">
      <span class="eyebrow">Image not loaded</span>
      {alt && <span>{alt}</span>}
      <span class="address">{src}</span>
    </span>
  );
}

export function FootnoteReference(props: { 'data-number': string }): VNode {
  const typed = props['data-number'];
  const footnote = Number(typed);
  const file = useContext(FileContext);
  const isInert = useContext(InertContext);
  const items = file.json && 'footnotes' in file.json ? file.json.footnotes?.items : undefined;
  // The brackets stay plain text in two cases: inside an answer option or a link (where `a[1]` is an array
  // index), and when the lesson has no footnote with this number.
  if (isInert || !items?.some(({ number }) => number === footnote)) return <>[{typed}]</>;
  return (
    <span class="joined">
      <button
        class="footnote-reference"
        aria-label={`Footnote ${footnote}`}
        aria-haspopup="dialog"
        onClick={() => openCover({ footnote })}
      >
        {footnote}
      </button>
    </span>
  );
}

export function Gap(props: { 'data-index': number }): VNode {
  return <>{useContext(GapContext)(props['data-index'])}</>;
}

/**
 * Wide code and tables scroll sideways, so they need a tab stop for the keyboard. Inside a button or a link
 * they may not have one.
 */
const useTabStop = (): 0 | undefined => (useContext(InertContext) ? undefined : 0);

export const Pre = ({ children }: Parent): VNode => <pre tabIndex={useTabStop()}>{children}</pre>;

export const Table = ({ children }: Parent): VNode => (
  <div class="table" tabIndex={useTabStop()}>
    <table>{children}</table>
  </div>
);

/**
 * A lesson's `#` and `##` headings are drawn as `<h3>`, because the page's own headings use the first two
 * levels.
 */
export const HighHeading = ({ children }: Parent): VNode => <h3 class="high">{children}</h3>;

/**
 * `start` is always set, because if a list had it in one render and not in the next, Preact would reset it
 * to 0 instead of 1.
 */
export const NumberedList = ({ start = 1, children }: Parent & { start?: number }): VNode => (
  <ol start={start}>{children}</ol>
);
