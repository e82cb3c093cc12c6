/**
 * Checks that each response from GitHub has the expected shape. Octokit returns a truncated body as empty
 * data, and an HTML page as a string, and either could be mistaken for an empty list.
 */

import { isMap } from '../../lesson/yaml/map.js';

type Shape = (data: unknown) => boolean;

const having =
  (...keys: string[]): Shape =>
  (data) =>
    isMap(data) && keys.every((key) => data[key] !== undefined);

const listOf =
  (shape: Shape): Shape =>
  (data) =>
    Array.isArray(data) && data.every(shape);

/**
 * The expected shape of the response to each request. The first pattern that matches the method and the path
 * applies.
 */
const SHAPES: [request: RegExp, shape: Shape][] = [
  [/^DELETE /, () => true],
  // GitHub returns a list if the path is a folder.
  [
    /^GET .*\/contents\//,
    (data) => Array.isArray(data) || having('content')(data) || having('type')(data),
  ],
  [/^GET .*\/compare\//, having('status')],
  [/^GET .*\/git\/blobs\/[^/]+$/, having('content')],
  [/^GET .*\/releases\/(?:tags\/.+|[^/]+)$/, having('id', 'upload_url')],
  [/^GET .*\/pulls\/[^/]+\/files$/, listOf(having('filename', 'status'))],
  [/^GET .*\/commits\/[^/]+\/pulls$/, listOf(having('number', 'base', 'head'))],
  [/^GET .*\/pulls\/[^/]+$/, having('head', 'state')],
  [/^GET .*\/check-runs$/, having('check_runs')],
  [/^GET .*\/check-runs\/[^/]+$/, having('output')],
  [/^GET .*\/(?:comments|releases|assets)$/, listOf(having('id'))],
  [/^POST .*\/graphql$/, (data) => having('data')(data) || having('errors')(data)],
  [/./, having('id')],
];

/**
 * Throws if a response has the wrong shape. The error has the status 502, so that the request is retried.
 * `url` may still have placeholders such as `{owner}`.
 */
export function checkAnswer(method: string, url: string, data: unknown): void {
  const request = `${method} ${url.replace(/\{?\?.*/, '').replace(/\/repos\/[^/]+\/[^/]+/, '')}`;
  const [, shape] = SHAPES.find(([pattern]) => pattern.test(request))!;
  if (!shape(data))
    throw Object.assign(new Error('the response was cut off, or was not the expected JSON'), {
      status: 502,
    });
}
