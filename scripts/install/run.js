/** Installs the package outside the checkout, from `npm pack` and from the last commit, and uses it. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folder, PROJECT, SAMPLE } from '../../test/support/files.js';
import { lesson } from '../../test/support/lessons.js';

const exec = (cwd, file, ...args) => execFileSync(file, args, { cwd, encoding: 'utf8' }).trim();

const USE = `const text = ${JSON.stringify(lesson())};
console.log(compile(text).json.headline, getCompiler('insight').compileSync(parse(text)).headline);`;

function checkInstall(name, specifier) {
  const user = folder({
    'package.json': '{ "private": true }',
    'esm.mjs': `import { compile, getCompiler, parse } from 'compile-json';\n${USE}`,
    'common.cjs': `const { compile, getCompiler, parse } = require('compile-json');\nrequire('compile-json/schema/index.json');\n${USE}`,
    'user.mts': readFileSync(join(import.meta.dirname, 'user.mts')),
  });
  exec(user, 'npm', 'install', '--no-audit', '--no-fund', specifier);
  assert.ok(!existsSync(join(user, 'node_modules/@actions')), 'It installed @actions packages.');
  const built = exec(user, join(user, 'node_modules/.bin/compile-json'), 'build', '--root', SAMPLE);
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
checkInstall('npm pack', join(packs, tarball));
checkInstall(
  'git',
  `git+${pathToFileURL(join(PROJECT, '.git'))}#${exec(PROJECT, 'git', 'rev-parse', 'HEAD')}`,
);
