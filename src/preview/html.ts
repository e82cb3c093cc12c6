import { createHash } from 'node:crypto';
import { ruleUrl } from '../report/reported.js';
import { SCRIPT, STYLE } from './page-code.js';
import type { PageData, PageFile } from './page/data.js';

const hashOf = (code: string): string =>
  `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

function policy(isServed: boolean): string {
  return [
    "default-src 'none'",
    `script-src ${hashOf(SCRIPT)}`,
    `style-src ${hashOf(STYLE)}`,
    'img-src https:',
    // The page also runs its own script in a web worker, to parse long texts off the main thread.
    'worker-src blob:',
    ...(isServed ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

const inScript = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/**
 * Yields the page's HTML in pieces, so that a large page is never held in memory at once. `rest` is called
 * after the last file. A lesson's text appears only in JSON with `<` escaped, so it cannot open a tag.
 */
export function* pageHtml(
  files: Iterable<PageFile>,
  rest: () => Omit<PageData, 'files' | 'rulesUrl'>,
  isServed: boolean,
): Generator<string> {
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(isServed)}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview</title>
<style>${STYLE}</style>
</head>
<body>
<div id="app"></div>
<noscript>This preview needs JavaScript.</noscript>
<script type="application/json" id="data">{"files":[`;
  let separator = '';
  for (const file of files) {
    yield separator + inScript(file);
    separator = ',';
  }
  yield `],${inScript({ ...rest(), rulesUrl: ruleUrl('') }).slice(1)}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
