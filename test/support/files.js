import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const SAMPLE = join(PROJECT, 'fixtures/curriculum');

let scratch;
const removeScratch = () => scratch && rmSync(scratch, { recursive: true, force: true });
if (globalThis.afterAll) afterAll(removeScratch);
else process.on('exit', removeScratch);

/** A new folder with the given files, removed when the test file or the script ends. */
export function folder(files = {}) {
  scratch ??= realpathSync(mkdtempSync(join(tmpdir(), 'compile-json-test-')));
  const path = join(mkdtempSync(join(scratch, 'f')), 'root');
  mkdirSync(path);
  writeFiles(path, files);
  return path;
}

/** `null` deletes a file, and `{ linkTo }` makes a symbolic link. */
export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    rmSync(path, { force: true, recursive: true });
    if (content === null) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (content.linkTo) symlinkSync(content.linkTo, path);
    else writeFileSync(path, content);
  }
}

/** Every file under a folder, by its path. */
export function readFiles(root, encoding = 'utf8') {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map((entry) => relative(root, join(entry.parentPath, entry.name))).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), encoding)]));
}

export function unzip(bytes) {
  const entries = Object.entries(unzipSync(new Uint8Array(bytes))).filter(
    ([path]) => !path.endsWith('/'),
  );
  return Object.fromEntries(entries.map(([path, data]) => [path, Buffer.from(data).toString()]));
}

/** An environment that takes nothing from the machine but its PATH: no proxy, token or git config. */
export const cleanEnv = (more = {}) => ({
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  ...more,
});

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'gc.auto=0'];
  return execFileSync('git', [...identity, ...args], {
    cwd,
    env: cleanEnv(),
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  }).replace(/\n$/, '');
}

export function commitFiles(repository, files) {
  writeFiles(repository, files);
  git(repository, 'add', '--all');
  git(repository, 'commit', '--quiet', '--allow-empty', '--message', 'Change lessons');
  return git(repository, 'rev-parse', 'HEAD');
}

/** A new repository with the given files in its first commit. */
export function repository(files) {
  const root = folder();
  git(root, 'init', '--quiet');
  commitFiles(root, files);
  return root;
}
