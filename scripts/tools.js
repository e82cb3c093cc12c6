/** Runs the configs of docs/links-and-spelling.md with the real typos and lychee, from the PATH or from the folder TOOLS. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { codeBlocks } from '../test/support/docs.js';
import { cleanEnv, folder } from '../test/support/files.js';
import { fenced, game } from '../test/support/games.js';
import { lesson, section } from '../test/support/lessons.js';

const [typosConfig, lycheeConfig] = codeBlocks('docs/links-and-spelling.md')
  .filter(({ language }) => language === 'toml')
  .map(({ code }) => code);

async function output(files, name, ...args) {
  const child = spawn(join(process.env.TOOLS ?? '', name), args, {
    cwd: folder(files),
    env: cleanEnv(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [chunks] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
  return chunks.join('');
}

async function checkSpelling() {
  const text = lesson(
    `We recieve \`teh\`.\n\n- a seperate item\n\n${fenced('js', 'lenght')}\n\nSee https://example.org/adress.`,
    section('Practice', 'It is definately ???.\n\n- length\n- lenght'),
  ).replace('enki', 'thier');
  const files = {
    '_typos.toml': typosConfig,
    'js/lf.md': text,
    'js/crlf.md': text.replaceAll('\n', '\r\n'),
    'js/game.md': game('bugSpot', 'pritn(a)\n//print(a)'),
    'js/README.md': 'name: Queues\ninsights:\n  - teh-slug\n',
    'script.js': 'teh',
  };
  const found = (await output(files, 'typos', '--format', 'brief')).match(
    /(?<=`)\w+(?=` should)|(?<=`)\w+(?=` ->)/g,
  );
  assert.deepEqual(
    found?.sort(),
    ['definately', 'recieve', 'seperate'].flatMap((word) => [word, word]),
  );
  console.log(
    'ok typos: it finds the typos in prose, and none in a name, code, an address, an answer or a game.',
  );
}

async function checkLinks() {
  const asked = new Set();
  const server = createServer(({ url }, response) => {
    asked.add(url);
    response.writeHead(parseInt(url.slice(1)) || 500).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const at = (path) => `http://127.0.0.1:${port}/${path}`;
  const links = [
    `'[A](${at('404-listed')}){article}'`,
    `>-\n    [A long\n    name](${at('200-folded')}){video}`,
  ];
  const text = lesson(
    [
      ...['200', '401', '403', '429', '999', '404-prose'].map((path) => `See [this](${at(path)}).`),
      `Open http://localhost:${port}/404-example or \`${at('404-inline')}\`.`,
      fenced('sh', `curl ${at('404-code')}`),
    ].join('\n\n'),
  ).replace('author: enki', `links:\n${links.map((link) => `  - ${link}`).join('\n')}`);
  try {
    const report = JSON.parse(
      await output(
        { 'lychee.toml': lycheeConfig, 'js/a.md': text },
        'lychee',
        '--config',
        'lychee.toml',
        '--format',
        'json',
        '.',
      ),
    );
    const failed = Object.values(report.error_map)
      .flat()
      .map(({ url }) => url);
    assert.deepEqual(failed.sort(), [at('404-listed'), at('404-prose')]);
    assert.deepEqual([...asked].sort(), [
      '/200',
      '/200-folded',
      '/401',
      '/403',
      '/404-listed',
      '/404-prose',
      '/429',
      '/999',
    ]);
    console.log(
      `ok lychee: of ${asked.size} addresses it fails the 2 that are dead, and asks for none in code.`,
    );
  } finally {
    server.close();
  }
}

await checkSpelling();
await checkLinks();
