import { basename } from 'node:path';
import type { DiskOptions } from '../../files/disk-curriculum.js';
import { Follower, type FollowOptions } from './follower.js';
import { PreviewServer } from './server.js';

const DEFAULT_PORT = 3654;
const POLL_MS = 1000;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export interface ServeOptions extends Omit<FollowOptions, 'openPaths'> {
  /** Port 0 picks a free port. */
  port?: number;
  /**
   * Returns the notes about files that no watcher covers, such as a config above the root. They are polled.
   */
  unwatchedNotes: () => string[];
  onReady: (url: string) => void;
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    function stop(): void {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    }
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}

/**
 * Polls `notes`, and calls `onChange` when they differ from the last reading. A call of `read` counts as a
 * reading too. Polling is needed because an unused config may be in any folder above the root, where watchers
 * would be costly or refused.
 */
function pollNotes(
  notes: () => string[],
  onChange: () => void,
): { read: () => void; stop: () => void } {
  let known: string | undefined;
  function read(): void {
    try {
      known = notes().join('\n');
    } catch {
      // The error is ignored here, because the sweep that follows reads the same notes and reports it.
      known = undefined;
    }
  }
  const timer = setInterval(() => {
    const before = known;
    read();
    if (known !== before) onChange();
  }, POLL_MS);
  return { read, stop: () => clearInterval(timer) };
}

/** Serves the page and follows the files, until the process gets SIGINT or SIGTERM. */
export async function servePreview(
  options: DiskOptions,
  { port = DEFAULT_PORT, onReady, unwatchedNotes, ...follow }: ServeOptions,
): Promise<void> {
  const server = new PreviewServer();
  server.state.setTitle(basename(options.root));
  const url = await server.listen(port);
  // The base commit is polled too, because a commit or a checkout can move it without touching a watched
  // file.
  const unwatched = (): string[] => [...unwatchedNotes(), follow.since?.baseIn(options.root) ?? ''];
  const poll = pollNotes(unwatched, () => follower.notice(options.root));
  const follower = new Follower(options, server.state, {
    ...follow,
    openPaths: () => server.openPaths,
    reload() {
      const latest = follow.reload();
      // A root that is a link may lead to another folder now.
      server.state.setTitle(basename(latest.root));
      return latest;
    },
    notesOn(curriculum) {
      poll.read();
      return follow.notesOn(curriculum);
    },
  });
  try {
    const stopped = stopSignal();
    await follower.start();
    onReady(url);
    await stopped;
  } finally {
    poll.stop();
    follower.stop();
    await server.close();
  }
}
