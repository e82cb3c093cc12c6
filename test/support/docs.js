import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { PROJECT, readFiles } from './files.js';

/** The README and the pages under docs/, by their paths. */
export const PAGES = Object.fromEntries([
  ['README.md', readFileSync(join(PROJECT, 'README.md'), 'utf8')],
  ...Object.entries(readFiles(join(PROJECT, 'docs'))).map(([path, text]) => [`docs/${path}`, text]),
]);

export const tokensOf = (page) => new MarkdownIt().parse(PAGES[page], {});

export const codeBlocks = (page) =>
  tokensOf(page)
    .filter(({ type }) => type === 'fence')
    .map(({ info, content, map }) => ({
      language: info,
      code: content,
      place: `${page}:${map[0] + 1}`,
    }));
