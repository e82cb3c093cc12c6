/** Parses snippets off the main thread, one at a time. */
import type { ElementContent } from 'hast';
import { sizeOf } from './nodes.js';
import { parse, type Snippet } from './parse.js';

/** More nodes than this would hold up the tab while it lays them out. */
const MOST_NODES = 20_000;
/**
 * The page stops parsing a snippet after this long, so that the other snippets in the queue get their turn.
 */
const PATIENCE_MS = 10_000;

interface Task {
  snippet: Snippet;
  /** The callback gets null if the snippet is too large or takes too long to parse. */
  onParsed: (nodes: ElementContent[] | null) => void;
}

/**
 * The worker is started from the page's own script. `currentScript` is set only while that script first runs,
 * so it is saved here.
 */
const ownScript = globalThis.document?.currentScript;
let scriptUrl: string | undefined;
let worker: Worker | undefined;
let timer: number | undefined;
/** This is the queue of tasks. The worker is busy with the first one. */
const tasks = new Set<Task>();
const running = (): Task | undefined => tasks.values().next().value;

export function answerAsWorker(): void {
  onmessage = ({ data }: MessageEvent<Snippet>) => {
    const nodes = parse(data);
    postMessage(sizeOf(nodes) > MOST_NODES ? null : nodes);
  };
}

function stopWorker(): void {
  clearTimeout(timer);
  worker?.terminate();
  worker = undefined;
}

function giveUp(): void {
  stopWorker();
  finish(null);
}

function finish(nodes: ElementContent[] | null): void {
  clearTimeout(timer);
  const task = running();
  if (!task) return;
  tasks.delete(task);
  task.onParsed(nodes);
  startNext();
}

function startNext(): void {
  const task = running();
  if (!task) return;
  if (!worker) {
    scriptUrl ??= URL.createObjectURL(
      new Blob([ownScript!.textContent], { type: 'text/javascript' }),
    );
    worker = new Worker(scriptUrl);
    worker.onmessage = ({ data }: MessageEvent<ElementContent[] | null>) => finish(data);
    worker.onerror = giveUp;
  }
  worker.postMessage(task.snippet);
  timer = setTimeout(giveUp, PATIENCE_MS);
}

/** Returns a function that cancels the task. */
export function parseInWorker(snippet: Snippet, onParsed: Task['onParsed']): () => void {
  const task = { snippet, onParsed };
  if (tasks.add(task).size === 1) startNext();
  return () => {
    if (task === running()) {
      stopWorker();
      // The next task starts a moment later, because closing a file cancels all its tasks in turn, and none
      // of those should start a new worker.
      queueMicrotask(() => worker ?? startNext());
    }
    tasks.delete(task);
  };
}
