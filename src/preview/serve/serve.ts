import { basename } from 'node:path';
import type { DiskOptions } from '../../files/disk-curriculum.js';
import { Follower, type FollowOptions } from './follower.js';
import { PreviewServer } from './server.js';

const DEFAULT_PORT = 3654;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export interface ServeOptions extends Omit<FollowOptions, 'openPaths'> {
  /** 0 picks a free one. */
  port?: number;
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

/** Serves the page and follows the files, until the process is told to stop. */
export async function servePreview(
  options: DiskOptions,
  { port = DEFAULT_PORT, onReady, ...follow }: ServeOptions,
): Promise<void> {
  const server = new PreviewServer();
  server.store.setTitle(basename(options.root));
  const follower = new Follower(options, server.store, {
    ...follow,
    openPaths: () => server.openPaths,
    reload() {
      const latest = follow.reload();
      // A root that is a link may lead to another folder now.
      server.store.setTitle(basename(latest.root));
      return latest;
    },
  });
  const url = await server.listen(port);
  try {
    const stopped = stopSignal();
    await follower.start();
    onReady(url);
    await stopped;
  } finally {
    follower.stop();
    await server.close();
  }
}
