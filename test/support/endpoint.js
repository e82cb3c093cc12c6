/** An OpenAI-compatible endpoint on loopback, and a command that can run while it serves. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { CLI, NODE } from './command.js';
import { cleanEnv } from './files.js';

export const MODEL_KEY = 'stand-in-key-5c1e77';

export const questionsOf = ({ lessons }) => lessons.flatMap(({ questions }) => questions);

/** The answers of a reader who picks the options with these texts, or else the first ones. */
export const answersTo = (sheet, texts = ['oldest'], more = {}) => ({
  answers: questionsOf(sheet).map(({ id, options, picks }) => {
    const known = texts.map((text) => options.indexOf(text) + 1).filter(Boolean);
    const pick = known.length === picks ? known : options.slice(0, picks).map((_, at) => at + 1);
    return { id, pick, also: [], sure: true, flaw: '', ...more };
  }),
});

/** A chat completion. An object as `content` is sent as its JSON. */
export const completion = (content, { finish = 'stop', refusal = null } = {}) => ({
  json: {
    choices: [
      {
        finish_reason: finish,
        message: {
          role: 'assistant',
          refusal,
          content: content && typeof content === 'object' ? JSON.stringify(content) : content,
        },
      },
    ],
  },
});

export class Endpoint {
  requests = [];
  /** The most requests that were ever open at once. */
  mostAtOnce = 0;
  /** Gives `{ status, headers, json or body }` for a request, or nothing once it has used `response` itself. */
  reply = ({ sheet }) => completion(answersTo(sheet));
  #open = 0;
  #server = createServer(async (incoming, response) => {
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.#open);
    const body = JSON.parse(Buffer.concat(await incoming.toArray()));
    const sheet = JSON.parse(body.messages.at(-1).content);
    const request = { url: incoming.url, headers: incoming.headers, body, sheet, response };
    this.requests.push(request);
    const reply = await this.reply(request, this.requests.length);
    this.#open--;
    if (!reply) return;
    response.writeHead(reply.status ?? 200, {
      'content-type': reply.json ? 'application/json' : 'text/html',
      ...reply.headers,
    });
    response.end(reply.json ? JSON.stringify(reply.json) : reply.body);
  });

  static async start() {
    const endpoint = new Endpoint();
    await once(endpoint.#server.listen(0, '127.0.0.1'), 'listening');
    endpoint.url = `http://127.0.0.1:${endpoint.#server.address().port}/v1`;
    return endpoint;
  }

  get asked() {
    return this.requests.flatMap(({ sheet }) => questionsOf(sheet));
  }

  async stop() {
    this.#server.closeAllConnections();
    await new Promise((resolve) => this.#server.close(resolve));
  }
}

/** Starts the built command. The promise also has the process, as `child`. */
export function startCommand(cwd, args, env = {}) {
  const child = spawn(NODE, [CLI, ...args], { cwd, env: cleanEnv(env) });
  const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [status]]) => ({ status, stdout, stderr }),
  );
  return Object.assign(ended, { child });
}

const shortWait = { 'retry-after': '0.01' };
const changed = (more) => (request) => completion(answersTo(request.sheet, ['newest'], more));

/** Each way in which an endpoint gives no answer, with the cause that a run must name. */
export const FAILURES = [
  ['a refusal', () => completion(null, { refusal: 'I cannot.' }), 'the model refused'],
  ['a content filter', () => completion('', { finish: 'content_filter' }), 'the model refused'],
  [
    'a reply that ends at the token limit',
    ({ sheet }) => completion(answersTo(sheet), { finish: 'length' }),
    'reply was cut off',
  ],
  ['empty content', () => completion(''), 'reply was empty'],
  ['prose', () => completion('The first one, I think.'), 'not the JSON that was asked for'],
  ['a page of HTML', () => ({ body: '<h1>Sign in</h1>' }), 'not a chat completion'],
  ['an option that is not there', changed({ pick: [3] }), 'no valid answer'],
  ['a number as text', changed({ pick: ['1'] }), 'no valid answer'],
  ['an id that was not asked', changed({ id: 'abc' }), 'no valid answer'],
  [
    'a wrong API key, which it repeats',
    () => ({ status: 401, json: { error: { message: `Wrong key ${MODEL_KEY}` } } }),
    'refused the API key',
  ],
  [
    'errors in a list',
    () => ({ status: 400, json: [{ error: { message: `Unknown field ${MODEL_KEY}` } }] }),
    'Unknown field',
  ],
  [
    'an unknown model',
    () => ({ status: 404, json: { error: 'model not found' } }),
    'the model or the address was not found',
  ],
  ['a rate limit that stays', () => ({ status: 429, headers: shortWait }), 'rate limit'],
  [
    'a rate limit of an hour',
    () => ({ status: 429, headers: { 'retry-after': '3600' } }),
    'rate limit',
  ],
  ['a server that stays busy', () => ({ status: 503, headers: shortWait }), 'endpoint is down'],
  ['a lost connection', ({ response }) => void response.destroy(), 'endpoint is down'],
  [
    'a redirect',
    () => ({ status: 307, headers: { location: '/elsewhere/chat/completions' } }),
    'redirects',
  ],
];
