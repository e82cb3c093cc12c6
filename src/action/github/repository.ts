import { rmSync } from 'node:fs';
import { parseTree, type GitListing } from '../../files/git-listing.js';
import { git, type GitResult } from '../../files/git.js';
import type { OutputFile } from '../../files/output/plan.js';
import { temporaryFolder } from '../temporary.js';
import type { Event } from './event.js';

const AUTHOR = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const WORK_REF = 'refs/heads/compile-json';

/**
 * The environment variables that git must not inherit. They would point it at another repository, or print or
 * pass on the token.
 */
const UNWANTED_VARIABLE =
  /^(?:INPUT_|GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_|COMMON_DIR|NAMESPACE|TRACE|CURL_VERBOSE|ASKPASS)|SSH_ASKPASS)/;

export class GitError extends Error {}

const quotePath = (path: string): string =>
  `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** Quotes one setting for GIT_CONFIG_PARAMETERS, the variable in which git passes `-c` options to its subprocesses. */
const parameter = (setting: string): string => `'${setting.replaceAll("'", `'\\''`)}'`;

const SHA_256_LENGTH = 64;

const data = (bytes: Uint8Array): (string | Uint8Array)[] => [
  `data ${bytes.length}\n`,
  bytes,
  '\n',
];

/** A bare repository of our own, so that the user's checkout and git config are never touched. */
export class Repository {
  readonly folder = temporaryFolder();
  private readonly env: NodeJS.ProcessEnv;
  private readonly secrets: string[];
  private readonly url: string;

  constructor({ repositoryUrl: url, sha }: Event, token: string) {
    this.url = url;
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    this.secrets = [token, credentials];
    this.env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !UNWANTED_VARIABLE.test(name)),
    );
    Object.assign(this.env, {
      GIT_DIR: this.folder,
      GIT_DEFAULT_HASH: sha.length === SHA_256_LENGTH ? 'sha256' : 'sha1',
      GIT_TERMINAL_PROMPT: '0',
      GIT_TRACE2: '0',
      GIT_TRACE2_EVENT: '0',
      GIT_TRACE2_PERF: '0',
    });

    // The token is passed in the environment, so that it appears in no URL, argument or file.
    // GIT_CONFIG_PARAMETERS works in every version of git, while GIT_CONFIG_COUNT needs 2.31.
    const settings = [
      // The empty value clears any inherited header. GitHub refuses a request with two Authorization
      // headers.
      `http.${url}.extraheader=`,
      `http.${url}.extraheader=Authorization: Basic ${credentials}`,
      'credential.helper=',
      'core.askPass=',
      `core.hooksPath=${this.folder}/no-hooks`,
      // On macOS and Windows, git would otherwise treat names that differ only in case or Unicode form as the
      // same file.
      'core.ignoreCase=false',
      'core.precomposeUnicode=false',
      'push.gpgSign=false',
      'gc.auto=0',
      'maintenance.auto=false',
      'fetch.unpackLimit=1',
      'http.lowSpeedLimit=1',
      'http.lowSpeedTime=120',
    ];
    this.env.GIT_CONFIG_PARAMETERS = [this.env.GIT_CONFIG_PARAMETERS, ...settings.map(parameter)]
      .filter(Boolean)
      .join(' ');
    this.run(['init', '--quiet', '--bare', '--template=']);
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Returns the first of `refs` that exists on the remote, with the commit that it points to. */
  remoteTip(...refs: string[]): { ref: string; commit: string } | undefined {
    const patterns = refs.flatMap((ref) => [`${ref}^{}`, ref]);
    const lines = this.run(['ls-remote', this.url, ...patterns]).split('\n');
    const commits = new Map(lines.map((line) => line.split('\t').reverse() as [string, string]));
    const found = patterns.find((pattern) => commits.has(pattern));
    return found === undefined
      ? undefined
      : { ref: found.replace('^{}', ''), commit: commits.get(found)! };
  }

  /** Fetches a ref or a commit without its history, and gives the commit. */
  fetch(ref: string): string {
    this.run(['fetch', '--quiet', '--depth=1', '--no-tags', this.url, ref]);
    return this.run(['rev-parse', 'FETCH_HEAD^{commit}']).trim();
  }

  tree(commit: string): GitListing {
    return parseTree(this.run(['ls-tree', '-r', '-z', commit]));
  }

  bytes(blob: string): Buffer {
    return this.runForBytes(['cat-file', 'blob', blob]);
  }

  commit(
    parent: string | undefined,
    message: string,
    writes: (OutputFile & { mode?: string })[],
    deletes: string[],
  ): string {
    const stream = [
      `reset ${WORK_REF}\ncommit ${WORK_REF}\ncommitter ${AUTHOR} ${Math.floor(Date.now() / 1000)} +0000\n`,
      ...data(Buffer.from(message)),
      parent ? `from ${parent}\n` : '',
      ...deletes.map((path) => `D ${quotePath(path)}\n`),
      ...writes.flatMap(({ path, bytes, mode = '100644' }) => [
        `M ${mode} inline ${quotePath(path)}\n`,
        ...data(bytes),
      ]),
    ];
    this.run(['update-ref', '-d', WORK_REF]);
    const parts = stream.map((part) => (typeof part === 'string' ? Buffer.from(part) : part));
    this.run(['fast-import', '--quiet'], Buffer.concat(parts));
    return this.run(['rev-parse', WORK_REF]).trim();
  }

  /** Pushes without force, so the remote accepts the commit only if nobody else has pushed since its parent. */
  push(commit: string, ref: string): void {
    this.run(['push', '--quiet', this.url, `${commit}:${ref}`]);
  }

  private run(args: string[], input?: Uint8Array): string {
    return this.runForBytes(args, input).toString();
  }

  private runForBytes(args: string[], input?: Uint8Array): Buffer {
    const { ok, bytes, stderr }: GitResult = git(args, { cwd: this.folder, env: this.env, input });
    if (ok) return bytes;
    const said = stderr
      .split('\n')
      .filter((line) => line.trim() !== '' && !line.startsWith('hint:'))
      .map((line) => line.replace(/^remote:|[\u2014\u2500]{2,}/g, '').trim())
      .filter(Boolean);
    throw new GitError(
      this.secrets
        .reduce((text, secret) => text.replaceAll(secret, '***'), said.join(' '))
        .slice(0, 2000),
    );
  }
}
