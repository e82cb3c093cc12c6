import type { ElementContent } from 'hast';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { element, sizeOf } from './nodes.js';
import { parse, unparsed, type Snippet } from './parse.js';
import { parseInWorker } from './worker.js';

/**
 * Parsing can take quadratic time, and a file may hold thousands of snippets. So the main thread parses only
 * short snippets, within a budget for each render, and a worker parses the rest. Real lessons stay within
 * these bounds.
 */
const LONGEST_AT_ONCE = 6000;
const STRETCH = { ms: 250, nodes: 10_000 };
/** Once a file has this many elements, each further snippet would make every layout slow. */
const MOST_ELEMENTS = 20_000;

let spent: typeof STRETCH | undefined;

function parseIfQuick(snippet: Snippet): ElementContent[] | undefined {
  if (snippet.parts.join('???').length > LONGEST_AT_ONCE) return undefined;
  if (!spent) setTimeout(() => (spent = undefined));
  spent ??= { ms: 0, nodes: 0 };
  if (spent.ms > STRETCH.ms || spent.nodes > STRETCH.nodes) return undefined;
  const start = performance.now();
  const nodes = parse(snippet);
  spent.ms += performance.now() - start;
  spent.nodes += sizeOf(nodes);
  return nodes;
}

const hasRoom = (): boolean => document.querySelectorAll('main *').length < MOST_ELEMENTS;

function waiting(snippet: Snippet): ElementContent[] {
  const tag = snippet.kind === 'blocks' || snippet.kind === 'code' ? 'div' : 'span';
  return [element(tag, { ariaBusy: 'true' }, unparsed(snippet))];
}

/** Returns a snippet's nodes. While the worker parses a snippet, it is shown as plain text. */
export function useParsed(snippet: Snippet): ElementContent[] {
  const key = JSON.stringify(snippet);
  const atOnce = useMemo(() => parseIfQuick(snippet), [key]);
  const [later, setLater] = useState<{ key: string; nodes: ElementContent[] }>();
  useLayoutEffect(() => {
    if (atOnce) return;
    return parseInWorker(snippet, (nodes) =>
      setLater({ key, nodes: nodes && hasRoom() ? nodes : unparsed(snippet) }),
    );
  }, [key]);
  return useMemo(
    () => atOnce ?? (later?.key === key ? later.nodes : waiting(snippet)),
    [key, later],
  );
}
