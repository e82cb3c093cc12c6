import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLI, command, NODE } from './command.js';
import { cleanEnv, folder } from './files.js';

/** Has the built command write the page for `root`. */
export function writePage(root, ...args) {
  const file = join(folder(), 'preview.html');
  const { status, stderr } = command(root, 'preview', ...args, '--out', file);
  if (status !== 0) throw new Error(`The preview was not written: ${stderr}`);
  return { file, url: pathToFileURL(file).href };
}

/** Starts the built command's server, on a free port unless `args` name one. */
export const startPreview = (root, ...args) => startPreviewIn(cleanEnv(), root, ...args);

export async function startPreviewIn(env, root, ...args) {
  const port = args.includes('--port') ? [] : ['--port', '0'];
  const child = spawn(NODE, [CLI, 'preview', ...port, ...args], { cwd: root, env });
  let [stdout, stderr] = ['', ''];
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status, stderr }));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const address = /http:\/\/\S+(?=\s)/.exec((stdout += text));
      if (address) resolve(address[0]);
    });
    ended.then(() => reject(new Error(`The preview did not start: ${stderr}`)));
  });
  return { url, said: () => stderr, stop: (signal = 'SIGTERM') => (child.kill(signal), ended) };
}

/** What a page was given to show. */
export const dataIn = (html) => JSON.parse(/<script[^>]* id="data">(.*?)<\/script>/s.exec(html)[1]);

export const hashOf = (path) => `#${path.split('/').map(encodeURIComponent).join('/')}`;
