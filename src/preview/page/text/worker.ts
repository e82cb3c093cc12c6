/** Parses passages off the main thread, one at a time. */
import type { ElementContent } from 'hast';
import { descendants, parse, type Passage } from './parse.js';

/** More nodes than this would hold up the tab while it lays them out. */
const MOST_NODES = 20_000;

interface Task {
  passage: Passage;
  onParsed: (nodes: ElementContent[]) => void;
}

/** Only known while the script first runs. */
const ownScript = globalThis.document?.currentScript;
let scriptUrl: string | undefined;
let worker: Worker | undefined;
/** The first is the one that the worker has. */
const tasks = new Set<Task>();
const running = (): Task | undefined => tasks.values().next().value;

export function answerAsWorker(): void {
  onmessage = ({ data }: MessageEvent<Passage>) => {
    const nodes = parse(data);
    postMessage([...descendants(nodes)].length > MOST_NODES ? null : nodes);
  };
}

function finish(nodes: ElementContent[] | null): void {
  const task = running();
  if (!task) return;
  tasks.delete(task);
  if (nodes) task.onParsed(nodes);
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
    worker.onerror = () => finish(null);
  }
  worker.postMessage(task.passage);
}

/** Gives a function that calls the work off. A passage that is too large gets no answer. */
export function parseInWorker(passage: Passage, onParsed: Task['onParsed']): () => void {
  const task = { passage, onParsed };
  if (tasks.add(task).size === 1) startNext();
  return () => {
    if (task === running()) {
      worker?.terminate();
      worker = undefined;
      // The other tasks of a file that is being closed go first, so none of them starts a worker.
      queueMicrotask(() => worker ?? startNext());
    }
    tasks.delete(task);
  };
}
