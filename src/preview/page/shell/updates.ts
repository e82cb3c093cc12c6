import { useEffect, useRef, useState } from 'preact/hooks';
import type { Update } from '../data.js';

const RETRY_MS = 1000;

/**
 * Receives updates if the page is served, and returns whether the server is connected. The server compiles
 * the `open` file first. A hidden tab disconnects, because a browser allows only six streams to one host.
 */
export function useUpdates(
  firstVersion: string | undefined,
  open: string,
  onUpdate: (update: Update) => void,
): boolean {
  const version = useRef(firstVersion);
  const [isLost, setLost] = useState(false);
  useEffect(() => {
    if (version.current === undefined) return;
    let stream: EventSource | undefined;
    let retry: number | undefined;
    function disconnect(): void {
      stream?.close();
      clearTimeout(retry);
    }
    function connect(): void {
      disconnect();
      if (document.hidden) return;
      stream = new EventSource(
        `updates?${new URLSearchParams({ version: version.current!, open })}`,
      );
      stream.onopen = () => setLost(false);
      stream.onmessage = ({ data }: MessageEvent<string>) => {
        const update = JSON.parse(data) as Update;
        version.current = update.version;
        onUpdate(update);
      };
      stream.onerror = () => {
        disconnect();
        setLost(true);
        retry = setTimeout(connect, RETRY_MS);
      };
    }
    connect();
    document.addEventListener('visibilitychange', connect);
    return () => {
      disconnect();
      document.removeEventListener('visibilitychange', connect);
    };
  }, [open]);
  return !isLost;
}
