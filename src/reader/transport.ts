/** The `fetch` that the model's client is given. It alone decides what goes where. */

import { completionsUrl, type ModelSettings } from './endpoint.js';

/** A reply to a few questions takes a few kilobytes, so the rest of a longer one is not read. */
const MOST_BYTES = 1024 * 1024;
const LONGEST_WAIT_MS = 60_000;

async function boundedBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    if ((size += chunk.length) > MOST_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** The client would wait as long as it is told to, so a long wait becomes an order not to try again. */
function retryHeaders({ headers }: Response): Record<string, string> {
  const after = headers.get('retry-after') ?? '';
  const wait = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  if (!(wait > 0)) return {};
  return wait > LONGEST_WAIT_MS ? { 'x-should-retry': 'false' } : { 'retry-after-ms': `${wait}` };
}

/**
 * The client adds headers from the environment's `OPENAI_` variables, which are meant for another
 * provider, so its address and headers are dropped. The body is read here so that the client's
 * timeout and retries also cover a reply that stalls or is cut off.
 */
export const transportTo =
  ({ url, key }: ModelSettings): typeof fetch =>
  async (_, init) => {
    const response = await fetch(completionsUrl(url), {
      method: 'POST',
      body: init?.body,
      signal: init?.signal,
      redirect: 'manual',
      headers: {
        accept: 'application/json',
        'content-type': 'application/json',
        'user-agent': 'compile-json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
    });
    const body = await boundedBody(response);
    // With no content type the client hands the text over unparsed, whatever the endpoint has sent.
    return new Response(body.length > 0 ? body : null, {
      status: response.status,
      headers: retryHeaders(response),
    });
  };
