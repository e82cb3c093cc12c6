import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { folder, git } from '../support/files.js';
import { artifactRoutes } from './artifacts.js';
import { changeRoutes } from './changes.js';
import { checkRoutes } from './checks.js';
import { serveGit } from './git-http.js';
import { issueCommentRoutes } from './issue-comments.js';
import { releaseRoutes } from './releases.js';
import { reviewRoutes } from './reviews.js';

export const REPOSITORY = 'enki/lessons';
export const TOKEN = 'stand-in-token-7f3a91';

/** A GitHub on loopback: the REST API, the artifact service, and a real git remote. */
export class GitHub {
  requests = [];
  permissions = { contents: 'write', checks: 'none', 'pull-requests': 'read' };
  pulls = new Map();
  closed = new Set();
  /** Each merged pull request, by the last commit that it brought into its base. */
  merged = new Map();
  artifacts = new Map();
  checkRuns = [];
  releases = [];
  reviews = [];
  comments = [];
  issueComments = [];
  /** Of the hourly limit on requests to the API. */
  requestsLeft = 1000;
  /** Whose the token is. */
  login = 'github-actions[bot]';
  #faults = [];
  #routes = [
    ...changeRoutes,
    ...checkRoutes,
    ...releaseRoutes,
    ...reviewRoutes,
    ...issueCommentRoutes,
    ...artifactRoutes,
  ];
  #server = createServer((request, response) => {
    this.#serve(request, response).catch((error) => {
      this.crash = error;
      response.destroy();
    });
  });

  static async start(objectFormat = 'sha1') {
    const github = new GitHub();
    await once(github.#server.listen(0, '127.0.0.1'), 'listening');
    const { port } = github.#server.address();
    github.url = `http://127.0.0.1:${port}`;
    // The artifact client takes any other host for an Enterprise Server. git resolves this to loopback.
    github.serverUrl = `http://github.localhost:${port}`;
    github.init = ['init', '--quiet', '--initial-branch=main', `--object-format=${objectFormat}`];
    github.gitRoot = folder();
    github.remote = join(github.gitRoot, REPOSITORY);
    git(github.gitRoot, ...github.init, '--bare', REPOSITORY);
    git(github.remote, 'config', 'receive.autogc', 'false');
    return github;
  }

  async stop() {
    this.#server.closeAllConnections();
    await once(this.#server.close(), 'close');
    if (this.crash) throw this.crash;
  }

  /**
   * Spoils requests whose "METHOD url" matches. With `lands`, the request takes effect and only
   * its answer is spoilt. `before` runs first; with no `status`, `cut` or `answer`, the request then goes on.
   */
  fault(pattern, { times = 1, skip = 0, ...fault }) {
    this.#faults.push({ pattern, times, skip, ...fault });
  }

  /** Lets none of the next `times` requests that match go on until all have arrived. */
  holdUntil(pattern, times) {
    let waiting = times;
    let release;
    const allArrived = new Promise((resolve) => (release = resolve));
    this.fault(pattern, { times, before: () => (--waiting === 0 ? release() : allArrived) });
  }

  sent(pattern) {
    return this.requests.filter(({ line }) => pattern.test(line));
  }

  async #serve(incoming, response) {
    const chunks = [];
    for await (const chunk of incoming) chunks.push(chunk);
    const { method, headers, rawHeaders } = incoming;
    const url = new URL(incoming.url, this.url);
    const body = Buffer.concat(chunks);
    const request = {
      method,
      url,
      headers,
      rawHeaders,
      body,
      line: `${method} ${incoming.url}`,
      time: Date.now(),
      json: () => JSON.parse(body),
    };
    this.requests.push(request);

    const fault = this.#faults.find(
      (each) => each.pattern.test(request.line) && each.times > 0 && each.skip-- <= 0,
    );
    if (fault) fault.times--;
    await fault?.before?.(request);
    const isSpoilt = fault?.status || fault?.cut || fault?.answer;
    let answer = !isSpoilt || fault.lands ? await this.#answer(request) : undefined;
    if (fault?.cut) return response.destroy();
    if (fault?.answer) return fault.answer(response);
    if (isSpoilt)
      answer = {
        status: fault.status,
        headers: fault.headers,
        json: { message: fault.message ?? 'Spoilt' },
      };

    response.writeHead(answer.status ?? 200, {
      ...(answer.json && { 'content-type': 'application/json' }),
      ...answer.headers,
    });
    response.end(answer.json ? JSON.stringify(answer.json) : answer.body);
  }

  #answer(request) {
    const { pathname } = request.url;
    if (pathname.startsWith(`/${REPOSITORY}/`)) return serveGit(this, request, TOKEN);
    const path = decodeURIComponent(pathname).replace(`/repos/${REPOSITORY}`, '');
    for (const { pattern, needs, serve } of this.#routes) {
      const match = pattern.exec(`${request.method} ${path}`);
      if (!match) continue;
      if (needs && request.headers.authorization !== `token ${TOKEN}`)
        return { status: 401, json: { message: 'Bad credentials' } };
      if (needs && this.requestsLeft-- <= 0) {
        const headers = {
          'x-ratelimit-remaining': '0',
          'x-ratelimit-reset': Math.ceil(Date.now() / 1000) + 3600,
        };
        return { status: 403, headers, json: { message: 'API rate limit exceeded' } };
      }
      const [scope, level] = needs?.split(': ') ?? [];
      if (needs && ![level, 'write'].includes(this.permissions[scope])) {
        return { status: 403, json: { message: 'Resource not accessible by integration' } };
      }
      return (
        serve(this, request, ...match.slice(1)) ?? { status: 404, json: { message: 'Not Found' } }
      );
    }
    throw new Error(`The stand-in has no route for ${request.line}`);
  }
}
