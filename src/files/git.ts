import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { RunError } from '../curriculum/errors.js';

export interface GitResult {
  ok: boolean;
  stdout: string;
  /** The standard output as raw bytes. */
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

/**
 * Put these options before a git subcommand to stop git from fetching objects that a partial clone
 * lacks.
 */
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
 * Finds git's absolute path. Given only the name, Windows looks in the working folder first, as
 * does any system with `.` on its PATH. That folder is the checkout, where an untrusted branch
 * could have put its own `git.exe`.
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

/** Runs git without a shell, so that no argument can be interpreted as a shell command. */
export function git(args: string[], { cwd, env = process.env, input }: GitOptions): GitResult {
  const { status, stdout, stderr, error } = spawnSync(gitProgram(), args, {
    cwd,
    input,
    // LC_ALL keeps git's messages in English, because the code matches their text.
    // GIT_OPTIONAL_LOCKS stops read-only commands from rewriting the user's index.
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

/** Splits the NUL-terminated output that git prints with `-z`. */
export const records = (stdout: string): string[] => stdout.split('\0').slice(0, -1);
