/** The elements of a lesson's text that need more than a tag. Addresses in them are untrusted. */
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

/** On a return to a file, the stand-ins for these are drawn at once, so that the text below stays put. */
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
  // In an option, `a[1]` is an index: no note can be opened from there.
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

/** What is too wide scrolls sideways, so the keyboard must be able to reach it. */
const useTabStop = (): 0 | undefined => (useContext(InertContext) ? undefined : 0);

export const Pre = ({ children }: Parent): VNode => <pre tabIndex={useTabStop()}>{children}</pre>;

export const Table = ({ children }: Parent): VNode => (
  <div class="table" tabIndex={useTabStop()}>
    <table>{children}</table>
  </div>
);

/** The page's own headings take the first two levels. */
export const HighHeading = ({ children }: Parent): VNode => <h3 class="high">{children}</h3>;
