import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cleanEnv, PROJECT } from './files.js';

/** The Node that runs the bundles. CI sets it to run them on Node 24 too. */
export const NODE = process.env.BUNDLE_NODE || process.execPath;
export const CLI = join(PROJECT, 'dist/cli/index.js');

/** Runs the built command as a process, under the heap that the docs promise is enough. */
export function command(cwd, ...args) {
  const options = { cwd, env: cleanEnv(), encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(
    NODE,
    ['--max-old-space-size=512', CLI, ...args],
    options,
  );
  return { status, stdout, stderr };
}

export function commandJson(cwd, ...args) {
  const { status, stdout, stderr } = command(cwd, ...args, '--reporter', 'json');
  if (status !== 0 && status !== 1) throw new Error(`The command could not run: ${stderr}`);
  const { files, problems } = JSON.parse(stdout);
  return {
    status,
    files,
    problems,
    found: problems.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`),
  };
}

/** Runs the command from a shell in which `setUp` has set a limit, a variable or a redirection. */
export function commandAfter(setUp, cwd, ...args) {
  const script = `${setUp}; exec "$@"`;
  const options = { cwd, env: cleanEnv(), encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', script, 'sh', NODE, CLI, ...args],
    options,
  );
  return { status, stdout, stderr };
}

/** An environment in which the command meets what test/support/imitate.cjs has under `name`. */
export const imitating = (name, more) =>
  cleanEnv({
    IMITATE: name,
    NODE_OPTIONS: `--require "${join(PROJECT, 'test/support/imitate.cjs')}"`,
    ...more,
  });
