import type { ElementContent } from 'hast';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { parse, type Passage, unparsed } from './parse.js';
import { parseInWorker } from './worker.js';

/**
 * Parsing can take quadratic time, and a file may hold thousands of passages. So the main thread
 * takes only short ones, and only for so long at a stretch. Real lessons stay within both bounds.
 */
const LONGEST_AT_ONCE = 6000;
const BUDGET_MS = 250;

let spentMs = 0;

function parseIfQuick(passage: Passage): ElementContent[] | undefined {
  if (spentMs > BUDGET_MS || passage.parts.join('???').length > LONGEST_AT_ONCE) return undefined;
  if (spentMs === 0) setTimeout(() => (spentMs = 0));
  const start = performance.now();
  const nodes = parse(passage);
  spentMs += performance.now() - start + Number.EPSILON;
  return nodes;
}

/** A passage's nodes. One that is left to the worker shows as typed meanwhile. */
export function useParsed(passage: Passage): ElementContent[] {
  const key = JSON.stringify(passage);
  const atOnce = useMemo(() => parseIfQuick(passage), [key]);
  const [later, setLater] = useState<{ key: string; nodes: ElementContent[] }>();
  useLayoutEffect(
    () => (atOnce ? undefined : parseInWorker(passage, (nodes) => setLater({ key, nodes }))),
    [key],
  );
  return useMemo(
    () => atOnce ?? (later?.key === key ? later.nodes : unparsed(passage)),
    [key, later],
  );
}
