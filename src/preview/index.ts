/** Load this with `import()`, so that a run which makes no preview does not read the page's code. */
export type { FollowedRef } from './serve/follower.js';
export { type ServeOptions, servePreview } from './serve/serve.js';
export { type PageOptions, writePreview } from './single-file.js';
