import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import * as library from '../../dist/lib/index.js';
import { TEA } from '../support/curriculum.js';
import { folder, PROJECT } from '../support/files.js';
import { MISSPELT } from '../support/lessons.js';
import { open } from './tabs.js';

/** It runs in the page and here, so it may use nothing from around it. */
const use = ([{ compileCurriculum, fix, getCompiler, parse }, files, text]) => ({
  curriculum: compileCurriculum({ ...files, 'a.md': text }, { format: 'structured' }),
  fixed: fix(text),
  fromTree: getCompiler('insight').compileSync(parse(fix(text).text)),
});

test('the library bundles for a browser, and gives there what it gives in Node', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "export * from 'compile-json';", resolveDir: PROJECT },
    bundle: true,
    platform: 'browser',
    globalName: 'library',
    write: false,
  });
  const site = folder({
    'library.js': outputFiles[0].text,
    'index.html': '<!doctype html><meta charset="utf-8"><script src="library.js"></script>',
  });
  const page = await open(pathToFileURL(join(site, 'index.html')).href);
  const given = [TEA, MISSPELT];
  const there = await page.evaluate(
    `JSON.stringify((${use})([library, ...${JSON.stringify(given)}]))`,
  );

  expect(there).toBe(JSON.stringify(use([library, ...given])));
  expect(JSON.parse(there).fixed.fixed).toHaveLength(1);
});
