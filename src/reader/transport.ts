/**
 * The `fetch` function for the OpenAI client. This function, and not the client, decides the
 * address and the headers of each request.
 */

import { completionsUrl, type ModelSettings } from './endpoint.js';

/** A normal reply takes a few kilobytes, so reading stops after this many bytes. */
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

/**
 * Converts a Retry-After header for the OpenAI client. The client would wait for any length of
 * time, so a wait over `LONGEST_WAIT_MS` is replaced by "do not retry".
 */
function retryHeaders({ headers }: Response): Record<string, string> {
  const after = headers.get('retry-after') ?? '';
  const wait = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  if (!(wait > 0)) return {};
  return wait > LONGEST_WAIT_MS ? { 'x-should-retry': 'false' } : { 'retry-after-ms': `${wait}` };
}

/**
 * The OpenAI client's own address and headers are ignored, because the client adds headers from
 * `OPENAI_` environment variables that may be meant for another provider. The body is read here so
 * that the client's timeout and retries also cover a reply that stalls or is cut off.
 */
export const transportTo =
  ({ url, apiKey }: ModelSettings): typeof fetch =>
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
        ...(apiKey && { authorization: `Bearer ${apiKey}` }),
      },
    });
    const body = await boundedBody(response);
    // The content type is left out so that the client passes the body on as unparsed text, whatever
    // the endpoint sent.
    return new Response(body.length > 0 ? body : null, {
      status: response.status,
      headers: retryHeaders(response),
    });
  };
