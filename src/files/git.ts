import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { RunError } from '../curriculum/errors.js';

export interface GitResult {
  ok: boolean;
  stdout: string;
  /** The same, not yet decoded. */
  bytes: Buffer;
  stderr: string;
}

export interface GitOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  input?: Uint8Array;
}

export const SUBMODULE_MODE = '160000';
export const LINK_MODE = '120000';

/** Before a command, these keep git from fetching an object that a partial clone lacks. */
export const NO_FETCH = ['-c', 'protocol.allow=never'];

const TIMEOUT_MS = 10 * 60_000;

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

let found: string | undefined;

/**
 * Given a bare name, Windows looks in the working folder first, and so does any system with `.` on its
 * PATH. That folder is the checkout, where anyone's branch may have put a `git.exe`.
 */
function gitProgram(): string {
  const names = process.platform === 'win32' ? ['git.exe', 'git'] : ['git'];
  found ??= (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(isProgram);
  if (found === undefined) throw new RunError('git is not installed, or is not on the PATH.');
  return found;
}

/** Runs git with no shell between, so an argument is never more than text. */
export function git(args: string[], { cwd, env = process.env, input }: GitOptions): GitResult {
  const { status, stdout, stderr, error } = spawnSync(gitProgram(), args, {
    cwd,
    input,
    // Messages are matched in English, and reading must not refresh the user's index.
    env: { ...env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' },
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS,
  });

  return {
    ok: status === 0,
    bytes: stdout ?? Buffer.alloc(0),
    get stdout() {
      return this.bytes.toString();
    },
    stderr: stderr?.toString() || (error?.message ?? ''),
  };
}

/** The records of output made with `-z`. */
export const records = (stdout: string): string[] => stdout.split('\0').slice(0, -1);
