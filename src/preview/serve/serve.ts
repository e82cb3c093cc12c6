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
   * Returns the notes for the user about files that are not watched, such as an unused config above the
   * root. This function is called on a timer to detect changes.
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
 * Calls `notes` on a timer, and calls `onChange` when the result differs from the stored one. The returned
 * `read` stores the current result without calling `onChange`. Polling is needed because an unused config
 * may be in any folder above the root, and watching those folders would be costly or not permitted.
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
      // The error is ignored here. The follower reads the same notes when it recompiles, and reports it
      // then.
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

/** Serves the page and updates it as files change, until the process gets SIGINT or SIGTERM. */
export async function servePreview(
  options: DiskOptions,
  { port = DEFAULT_PORT, onReady, unwatchedNotes, ...follow }: ServeOptions,
): Promise<void> {
  const server = new PreviewServer();
  server.state.setTitle(basename(options.root));
  const url = await server.listen(port);
  // The commit that `--since` compares with is polled too, because `git commit` or `git checkout` can
  // change it without touching a watched file.
  const unwatched = (): string[] => [...unwatchedNotes(), follow.since?.baseIn(options.root) ?? ''];
  const poll = pollNotes(unwatched, () => follower.notice(options.root));
  const follower = new Follower(options, server.state, {
    ...follow,
    openPaths: () => server.openPaths,
    reload() {
      const latest = follow.reload();
      // If the root is a symbolic link, it may point to another folder now, so the title is set again.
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
