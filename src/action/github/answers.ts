/**
 * Octokit gives a body that is cut off as empty data, and a page of HTML as a string. Either would pass
 * for an empty list, so each answer is held to the shape that its request should have.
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

/** The first that matches the method and the path counts. */
const SHAPES: [request: RegExp, shape: Shape][] = [
  [/^DELETE /, () => true],
  // For a folder it is a list.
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

/** A wrong shape is thrown as a server's error, which is tried again. `url` may still be a template. */
export function checkAnswer(method: string, url: string, data: unknown): void {
  const request = `${method} ${url.replace(/\{?\?.*/, '').replace(/\/repos\/[^/]+\/[^/]+/, '')}`;
  const [, shape] = SHAPES.find(([pattern]) => pattern.test(request))!;
  if (!shape(data))
    throw Object.assign(
      new Error('the answer was cut off, or was not the JSON that was asked for'),
      { status: 502 },
    );
}
