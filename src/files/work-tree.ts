import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RunError } from '../curriculum/errors.js';
import { git, records, SUBMODULE_MODE, type GitResult } from './git.js';

/**
 * Finds the top of the repository that contains a folder. It looks for `.git` and does not run git,
 * which may be missing or refuse to read the repository.
 */
export function repositoryTop(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryTop(dirname(folder));
}

/** The parts of the repository under the root that are not on disk. */
export interface Absent {
  /** Files that a sparse checkout leaves out. */
  sparse: Set<string>;
  /** Submodules that are not checked out. */
  submodules: string[];
}

/** A record of `ls-files -t -s`: its tag, its mode and, after the tab, its path. */
const STAGED = /^(\S) (\d+) [^\t]*\t(.*)$/s;

const LINK_RECORD = /(?:^|\0)120000 [^\t]*\t([^\0]*)/g;

/**
 * Answers questions about the files under a root by running git. git runs only when an answer is
 * needed, and the lists of ignored and absent files are cached.
 */
export class WorkTree {
  private ignored: Set<string> | undefined;
  private found: Absent | string | undefined;

  constructor(
    readonly root: string,
    private readonly flags: string[] = [],
  ) {}

  git(args: string[], input?: string): GitResult {
    const env = { ...process.env };
    // git sets GIT_DIR for hooks in a linked work tree. The variable is removed, because with it
    // git would treat the curriculum's root as the top of the work tree.
    if (!env.GIT_WORK_TREE && repositoryTop(this.root)) delete env.GIT_DIR;
    const bytes = input === undefined ? undefined : Buffer.from(input);
    return git([...this.flags, ...args], { cwd: this.root, env, input: bytes });
  }

  /**
   * Runs git and returns its output. If git fails, throws a `RunError` whose message starts with
   * `failure`.
   */
  output(args: string[], failure: string): string {
    const { ok, stdout, stderr } = this.git(args);
    if (!ok) throw new RunError(`${failure} ${stderr.split('\n')[0]}`.trim());
    return stdout;
  }

  /** Whether git ignores the whole root folder, in which case git reports no changes under it. */
  ignoresRoot(): boolean {
    const top = repositoryTop(this.root);
    if (top === undefined || top === this.root) return false;
    return this.ask(['check-ignore', '--quiet', '--', this.root]).ok;
  }

  /**
   * Whether git ignores a Markdown file. Returns false if git cannot answer, or if the whole root
   * is ignored, since the user chose that root on purpose.
   */
  ignores(path: string): boolean {
    if (!this.ignored) {
      const canAsk = repositoryTop(this.root) !== undefined && !this.ignoresRoot();
      const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard'];
      this.ignored = new Set(
        canAsk ? records(this.ask([...args, '--', ':(icase)*.md']).stdout) : [],
      );
    }
    return this.ignored.has(path);
  }

  /**
   * Returns the symbolic links that git tracks under the root. Returns `undefined` if git cannot
   * list them, or if a submodule may hold more links.
   */
  links(): string[] | undefined {
    if (repositoryTop(this.root) === undefined || this.ignoresRoot()) return undefined;
    const { ok, stdout } = this.ask(['ls-files', '-s', '-z']);
    if (!ok || `\0${stdout}`.includes(`\0${SUBMODULE_MODE} `)) return undefined;
    return [...stdout.matchAll(LINK_RECORD)].map(([, path]) => path!);
  }

  /**
   * Returns the paths whose content git stores in a different form than the checkout has, as with
   * Git LFS.
   */
  filteredAmong(paths: string[]): Set<string> {
    const args = ['check-attr', '-z', '--stdin', 'filter', 'working-tree-encoding'];
    const fields = records(this.ask(args, paths.map((path) => `${path}\0`).join('')).stdout);
    // Each answer is three fields: the path, the attribute and its value.
    return new Set(
      fields.filter(
        (_, index) => index % 3 === 0 && !/^un(?:specified|set)$/.test(fields[index + 2]!),
      ),
    );
  }

  /**
   * Returns the files and submodules that are not checked out, or git's error message if git cannot
   * list them.
   */
  absent(): Absent | string {
    return (this.found ??= this.findAbsent());
  }

  /** Whether a file that is not on disk may still be in the repository. */
  hides(path: string): boolean {
    const absent = this.absent();
    if (typeof absent === 'string') {
      throw new RunError(
        `${path} is not on disk, and git cannot tell if it is deleted or only not checked out, so no JSON was changed. ${absent}`,
      );
    }
    return (
      absent.sparse.has(path) || absent.submodules.some((folder) => path.startsWith(`${folder}/`))
    );
  }

  private ask(args: string[], input?: string): GitResult {
    try {
      return this.git(args, input);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return { ok: false, stdout: '', bytes: Buffer.alloc(0), stderr: error.message };
    }
  }

  private findAbsent(): Absent | string {
    const absent: Absent = { sparse: new Set(), submodules: [] };
    const top = repositoryTop(this.root);
    if (top === undefined || !mayLackFiles(top)) return absent;
    const { ok, stdout, stderr } = this.ask(['ls-files', '-z', '-t', '-s']);
    if (!ok) return stderr.split('\n')[0]!;
    for (const record of records(stdout)) {
      const [, tag, mode, path = ''] = STAGED.exec(record) ?? [];
      if (mode === SUBMODULE_MODE) {
        if (!existsSync(join(this.root, path, '.git'))) absent.submodules.push(path);
      } else if (tag === 'S' && !existsSync(join(this.root, path))) {
        absent.sparse.add(path);
      }
    }
    return absent;
  }
}

function mayLackFiles(top: string): boolean {
  const dotGit = join(top, '.git');
  // In a linked work tree or a submodule, .git is a file that holds the path of the real git folder.
  const named = statSync(dotGit).isFile() && /^gitdir: (.*)/.exec(readFileSync(dotGit, 'utf8'));
  const folder = named ? resolve(top, named[1]!) : dotGit;
  return existsSync(join(top, '.gitmodules')) || existsSync(join(folder, 'info/sparse-checkout'));
}
