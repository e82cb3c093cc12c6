import { createHash } from 'node:crypto';
import { ruleUrl } from '../report/reported.js';
import { SCRIPT, STYLE } from './page-code.js';
import type { PageData } from './page/data.js';

const hashOf = (code: string): string =>
  `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

function policy(isServed: boolean): string {
  return [
    "default-src 'none'",
    `script-src ${hashOf(SCRIPT)}`,
    `style-src ${hashOf(STYLE)}`,
    'img-src https:',
    // The page starts its own script a second time, to read long texts off the main thread.
    'worker-src blob:',
    ...(isServed ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** The whole page. No text of a lesson is in its markup: all is JSON, in which no tag can open. */
export function pageHtml(content: Omit<PageData, 'rulesUrl'>): string {
  const data: PageData = { ...content, rulesUrl: ruleUrl('') };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(data.version !== undefined)}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview</title>
<style>${STYLE}</style>
</head>
<body>
<div id="app"></div>
<noscript>This preview needs JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
