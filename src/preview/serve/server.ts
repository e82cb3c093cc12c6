import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode, errorMessage, RunError } from '../../curriculum/errors.js';
import { pageHtml } from '../html.js';
import type { Update } from '../page/data.js';
import { PageState } from './page-state.js';

const ADDRESS = '127.0.0.1';
/**
 * The allowed values of the Host header. Any port is accepted, because an editor or ssh may forward another
 * port to ours.
 */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function answer(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
}

const eventOf = (update: Update): string => `data: ${JSON.stringify(update)}\n\n`;

/** Serves the page at `/` and its updates at `/updates`. It never reads a file. */
export class PreviewServer {
  readonly state = new PageState((update) => this.broadcast(update));
  /** Maps each open stream of updates to the path of the file that its page shows. */
  private readonly streams = new Map<ServerResponse, string>();
  private readonly http = createServer((request, response) => this.handle(request, response));

  get openPaths(): string[] {
    return [...this.streams.values()];
  }

  /** Starts the server, and returns the page's address. */
  async listen(port: number): Promise<string> {
    try {
      await once(this.http.listen(port, ADDRESS), 'listening');
    } catch (error) {
      const cause =
        errorCode(error) === 'EADDRINUSE'
          ? 'is taken, perhaps by another preview'
          : `cannot be used (${errorCode(error) ?? errorMessage(error)})`;
      throw new RunError(
        `Port ${port} ${cause}. Name another with --port, or a free one with --port 0.`,
      );
    }
    return `http://${ADDRESS}:${(this.http.address() as AddressInfo).port}/`;
  }

  async close(): Promise<void> {
    const closed = once(this.http.close(), 'close');
    this.http.closeAllConnections();
    await closed;
  }

  private handle(request: IncomingMessage, response: ServerResponse): void {
    // This guards against DNS rebinding. Another site can point its domain at 127.0.0.1, but its requests
    // then still have that domain in the Host header.
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return answer(response, 403, 'text/plain', `Open the preview at ${ADDRESS} or localhost.\n`);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return answer(response.setHeader('Allow', 'GET, HEAD'), 405, 'text/plain', 'Use GET.\n');

    const [path, query] = (request.url ?? '').split('?', 2);
    if (path === '/') {
      const { files, ...rest } = this.state.whole;
      const html = [...pageHtml(files, () => rest, true)].join('');
      answer(response, 200, 'text/html', html);
    } else if (path === '/updates' && request.method === 'GET') {
      this.stream(response, new URLSearchParams(query));
    } else {
      answer(response, 404, 'text/plain', 'The preview is at /, and nothing else is served.\n');
    }
  }

  private stream(response: ServerResponse, query: URLSearchParams): void {
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' }).flushHeaders();
    if (query.get('version') !== this.state.version) response.write(eventOf(this.state.whole));
    this.streams.set(response, query.get('open') ?? '');
    response.on('close', () => this.streams.delete(response));
  }

  private broadcast(update: Update): void {
    if (this.streams.size === 0) return;
    const event = eventOf(update);
    for (const response of this.streams.keys()) response.write(event);
  }
}
