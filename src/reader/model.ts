/** Sends one sheet to an OpenAI-compatible endpoint. Load this with `import()`, as the client is large. */

import OpenAI, { APIConnectionError, APIConnectionTimeoutError, APIError } from 'openai';
import { errorCode } from '../curriculum/errors.js';
import { isMap } from '../lesson/yaml/map.js';
import type { Sheet } from '../questions/sheet.js';
import { NEEDS_KEY, type ModelSettings } from './endpoint.js';
import { entriesIn, replySchema } from './reply.js';
import { transportTo } from './transport.js';

const RETRIES = 3;
const LONGEST_QUOTE = 160;

/** Why a request got no answers. */
export interface Failure {
  cause: string;
  /** `lasting` would meet every request, `endpoint` may pass, and `request` is about this one alone. */
  scope: 'lasting' | 'endpoint' | 'request';
}

/** The client's own error keeps only the key `error` of a body, and some providers send a list. */
class HttpError extends APIError<number> {
  constructor(
    status: number,
    readonly body: unknown,
  ) {
    super(status, undefined, '', undefined);
  }
}

class Client extends OpenAI {
  protected override makeStatusError(status: number, body: object): APIError {
    return new HttpError(status, body);
  }
}

function messageIn(body: unknown): string | undefined {
  if (typeof body === 'string') return body;
  if (Array.isArray(body)) return messageIn(body[0]);
  return isMap(body) ? messageIn(body.error ?? body.message ?? body.detail) : undefined;
}

export class Model {
  private readonly client: Client;
  private takesSchema = true;

  constructor(private readonly settings: ModelSettings) {
    this.client = new Client({
      baseURL: settings.url,
      // The client insists on a key. It never gets the real one, which only the transport adds.
      apiKey: 'unused',
      fetch: transportTo(settings),
      timeout: settings.timeoutSeconds * 1000,
      maxRetries: RETRIES,
      logLevel: 'off',
    });
  }

  /** The entries of the reply, not yet validated. */
  async answer(sheet: Sheet): Promise<unknown[] | Failure> {
    try {
      const entries = entriesIn(await this.complete(sheet));
      return typeof entries === 'string' ? { cause: entries, scope: 'request' } : entries;
    } catch (error) {
      return this.failureOf(error);
    }
  }

  /** An endpoint may repeat the API key in anything that it sends. */
  withoutKey(text: string): string {
    const { key } = this.settings;
    return key ? text.replaceAll(key, '***') : text;
  }

  /** Some endpoints refuse a schema, or parts of one. The instructions state the format too, so it can be left out. */
  private async complete(sheet: Sheet): Promise<string> {
    if (this.takesSchema) {
      try {
        return await this.send(sheet, true);
      } catch (error) {
        if (!(error instanceof HttpError) || ![400, 422].includes(error.status)) throw error;
      }
    }
    const reply = await this.send(sheet, false);
    this.takesSchema = false;
    return reply;
  }

  /** It sends no temperature and no token limit, because providers disagree on which they accept. */
  private async send(sheet: Sheet, hasSchema: boolean): Promise<string> {
    const schema = replySchema(sheet.lessons.flatMap(({ questions }) => questions));
    const request = this.client.chat.completions.create({
      model: this.settings.name,
      messages: [{ role: 'user', content: JSON.stringify(sheet) }],
      ...(hasSchema && {
        response_format: {
          type: 'json_schema',
          json_schema: { name: 'answers', strict: true, schema },
        },
      }),
    });
    return (await request.asResponse()).text();
  }

  private failureOf(error: unknown): Failure {
    if (error instanceof HttpError) return this.refusalOf(error);
    if (error instanceof APIConnectionTimeoutError) {
      const cause = `the endpoint gave no reply within ${this.settings.timeoutSeconds} s`;
      return { cause, scope: 'endpoint' };
    }
    if (!(error instanceof APIConnectionError)) throw error;
    const code = errorCode((error.cause as Error | undefined)?.cause);
    return { cause: `the endpoint is down${code ? ` (${code})` : ''}`, scope: 'endpoint' };
  }

  private refusalOf({ status, body }: HttpError): Failure {
    const http = `HTTP ${status}`;
    if (status < 400)
      return {
        cause: `the endpoint redirects (${http}), which is never followed`,
        scope: 'lasting',
      };
    // Providers repeat a part of a wrong key in their message, so that message is left out.
    if (status === 401 || status === 403) {
      const cause = this.settings.key ? `the endpoint refused the API key (${http})` : NEEDS_KEY;
      return { cause, scope: 'lasting' };
    }
    if (status === 429)
      return {
        cause: `the endpoint's rate limit or quota was reached (${http})`,
        scope: 'endpoint',
      };
    if (status >= 500) return { cause: `the endpoint is down (${http})`, scope: 'endpoint' };

    const said = this.withoutKey(messageIn(body) ?? '')
      .replace(/\s+/g, ' ')
      .slice(0, LONGEST_QUOTE);
    const detail = `(${http}${said && `: "${said.replaceAll('"', "'")}"`})`;
    return status === 404
      ? { cause: `the endpoint knows no such model or address ${detail}`, scope: 'lasting' }
      : { cause: `the endpoint refused the request ${detail}`, scope: 'endpoint' };
  }
}
