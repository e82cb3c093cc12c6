import type { ElementContent } from 'hast';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { element, sizeOf } from './nodes.js';
import { parse, type Passage, unparsed } from './parse.js';
import { parseInWorker } from './worker.js';

/**
 * Parsing can take quadratic time, and a file may hold thousands of passages. So the main thread
 * takes only short ones, and only so much at a stretch. Real lessons stay within these bounds.
 */
const LONGEST_AT_ONCE = 6000;
const STRETCH = { ms: 250, nodes: 10_000 };
/** Once a file has this many elements, each further passage would make every layout slow. */
const MOST_ELEMENTS = 20_000;

let spent: typeof STRETCH | undefined;

function parseIfQuick(passage: Passage): ElementContent[] | undefined {
  if (passage.parts.join('???').length > LONGEST_AT_ONCE) return undefined;
  if (!spent) setTimeout(() => (spent = undefined));
  spent ??= { ms: 0, nodes: 0 };
  if (spent.ms > STRETCH.ms || spent.nodes > STRETCH.nodes) return undefined;
  const start = performance.now();
  const nodes = parse(passage);
  spent.ms += performance.now() - start;
  spent.nodes += sizeOf(nodes);
  return nodes;
}

const hasRoom = (): boolean => document.querySelectorAll('main *').length < MOST_ELEMENTS;

function waiting(passage: Passage): ElementContent[] {
  const tag = passage.kind === 'blocks' || passage.kind === 'code' ? 'div' : 'span';
  return [element(tag, { ariaBusy: 'true' }, unparsed(passage))];
}

/** A passage's nodes. One that is left to the worker shows as typed meanwhile. */
export function useParsed(passage: Passage): ElementContent[] {
  const key = JSON.stringify(passage);
  const atOnce = useMemo(() => parseIfQuick(passage), [key]);
  const [later, setLater] = useState<{ key: string; nodes: ElementContent[] }>();
  useLayoutEffect(() => {
    if (atOnce) return;
    return parseInWorker(passage, (nodes) =>
      setLater({ key, nodes: nodes && hasRoom() ? nodes : unparsed(passage) }),
    );
  }, [key]);
  return useMemo(
    () => atOnce ?? (later?.key === key ? later.nodes : waiting(passage)),
    [key, later],
  );
}
