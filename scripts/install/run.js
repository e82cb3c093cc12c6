/** Installs the package outside the checkout, from `npm pack` and from the last commit, and uses it. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocks, PAGES } from '../../test/support/docs.js';
import { folder, PROJECT, SAMPLE } from '../../test/support/files.js';
import { lesson } from '../../test/support/lessons.js';

/** The user's own settings, with npm 12's defaults, under which nothing comes from git or a URL. */
const settings = execFileSync('npm', ['config', 'get', 'userconfig'], { encoding: 'utf8' }).trim();
const strict = `${existsSync(settings) ? readFileSync(settings) : ''}\nallow-git=none\nallow-remote=none\n`;
const env = { ...process.env, npm_config_userconfig: join(folder({ npmrc: strict }), 'npmrc') };

const exec = (cwd, file, ...args) =>
  execFileSync(file, args, { cwd, env, encoding: 'utf8' }).trim();

/** The words of the command in the docs that starts so, with this checkout for the repository on GitHub. */
function documented(start, repository) {
  const lines = Object.keys(PAGES)
    .flatMap(codeBlocks)
    .flatMap(({ code }) => code.split('\n'));
  return lines
    .find((line) => line.startsWith(start))
    .split(' ')
    .map((word) => (word.startsWith('github:') ? repository : word));
}

const USE = `const text = ${JSON.stringify(lesson())};
console.log(compile(text).json.headline, getCompiler('insight').compileSync(parse(text)).headline);`;

function checkInstall(name, files, install) {
  const user = folder({
    'package.json': '{ "private": true }',
    'esm.mjs': `import { compile, getCompiler, parse } from 'compile-json';\n${USE}`,
    'common.cjs': `const { compile, getCompiler, parse } = require('compile-json');\nrequire('compile-json/schema/index.json');\n${USE}`,
    'user.mts': readFileSync(join(import.meta.dirname, 'user.mts')),
    ...files,
  });
  exec(user, ...install, '--no-audit', '--no-fund');
  exec(user, 'npm', 'ci', '--no-audit', '--no-fund');
  assert.ok(!existsSync(join(user, 'node_modules/@actions')), 'It installed @actions packages.');
  const built = exec(user, ...documented('npx --no compile-json build'), '--root', SAMPLE);
  assert.match(built, /no problems/);
  assert.ok(existsSync(join(user, 'compiled/glossary/general/queue.json')));
  for (const script of ['esm.mjs', 'common.cjs'])
    assert.equal(exec(user, process.execPath, script), 'Queues Queues');
  const tsc = join(PROJECT, 'node_modules/.bin/tsc');
  execFileSync(tsc, ['--noEmit', '--strict', '--module', 'nodenext', 'user.mts'], {
    cwd: user,
    stdio: 'inherit',
  });
  console.log(`ok ${name}: the command, import, require and the types work.`);
}

const packs = folder();
const tarball = exec(PROJECT, 'npm', 'pack', '--silent', '--pack-destination', packs);
checkInstall(
  'tarball',
  { 'compile-json.tgz': readFileSync(join(packs, tarball)) },
  documented('npm install --save-dev ./'),
);

const repository = `git+${pathToFileURL(join(PROJECT, '.git'))}#${exec(PROJECT, 'git', 'rev-parse', 'HEAD')}`;
checkInstall(
  'git',
  { '.npmrc': documented('allow-git=').join('') },
  documented('npm install --save-dev github:', repository),
);

env.npm_config_yes = 'true';
assert.match(
  exec(folder({ 'a.md': lesson() }), ...documented('npx --allow-git', repository)),
  /no problems/,
);
console.log(
  `ok npx: it runs from git with nothing installed, on npm ${exec(PROJECT, 'npm', '--version')}.`,
);
