/**
 * Sends a question sheet (questions without their answer keys) to an OpenAI-compatible endpoint. Load this
 * module with `import()`, because the OpenAI client is large.
 */

import OpenAI, { APIConnectionError, APIConnectionTimeoutError, APIError } from 'openai';
import { errorCode } from '../curriculum/errors.js';
import { isMap } from '../lesson/yaml/map.js';
import type { Sheet } from '../questions/sheet.js';
import { NEEDS_API_KEY, type ModelSettings } from './endpoint.js';
import { entriesIn, replySchema } from './reply.js';
import { transportTo } from './transport.js';

const RETRIES = 3;
const LONGEST_QUOTE = 160;

/** Why a request got no answers. */
export interface Failure {
  cause: string;
  /**
   * What the failure affects. `lasting` will hit every request (a wrong API key, say), `endpoint`
   * is a server problem that may be temporary, and `request` concerns only this request.
   */
  scope: 'lasting' | 'endpoint' | 'request';
}

/**
 * An HTTP error that keeps the whole response body. The OpenAI client's own error keeps only the
 * body's `error` field, but some providers send a list instead.
 */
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
      // The OpenAI client requires an API key, so it gets a placeholder. Only the transport adds
      // the real API key.
      apiKey: 'unused',
      fetch: transportTo(settings),
      timeout: settings.timeoutSeconds * 1000,
      maxRetries: RETRIES,
      logLevel: 'off',
    });
  }

  /** Sends the questions to the model, and returns its answers (not yet validated) or the failure. */
  async answer(sheet: Sheet): Promise<unknown[] | Failure> {
    try {
      const entries = entriesIn(await this.complete(sheet));
      return typeof entries === 'string' ? { cause: entries, scope: 'request' } : entries;
    } catch (error) {
      return this.failureOf(error);
    }
  }

  /**
   * Hides the API key in text from the endpoint, because an endpoint may echo the API key in any
   * reply.
   */
  withoutApiKey(text: string): string {
    const { apiKey } = this.settings;
    return apiKey ? text.replaceAll(apiKey, '***') : text;
  }

  /**
   * Sends the questions with a JSON schema for the reply. If the endpoint rejects the schema, they are sent
   * again without it. That is safe because the instructions to the model also describe the format.
   */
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

  /**
   * The request sets no temperature and no token limit, because providers accept different
   * parameters for them.
   */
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
    // The provider's message is left out, because providers often quote part of a rejected API key.
    if (status === 401 || status === 403) {
      const cause = this.settings.apiKey
        ? `the endpoint refused the API key (${http})`
        : NEEDS_API_KEY;
      return { cause, scope: 'lasting' };
    }
    if (status === 429)
      return {
        cause: `the endpoint's rate limit or quota was reached (${http})`,
        scope: 'endpoint',
      };
    if (status >= 500) return { cause: `the endpoint is down (${http})`, scope: 'endpoint' };

    const said = this.withoutApiKey(messageIn(body) ?? '')
      .replace(/\s+/g, ' ')
      .slice(0, LONGEST_QUOTE);
    const detail = `(${http}${said && `: "${said.replaceAll('"', "'")}"`})`;
    return status === 404
      ? { cause: `the model or the address was not found ${detail}`, scope: 'lasting' }
      : { cause: `the endpoint refused the request ${detail}`, scope: 'endpoint' };
  }
}
