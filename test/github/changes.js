import { execFileSync } from 'node:child_process';
import { cleanEnv, git } from '../support/files.js';
import { page } from './paging.js';

const STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/** What changed from the common ancestor of two commits to the second, as the API lists it. */
export function changedFiles(repository, base, head) {
  const diff = (...options) =>
    git(repository, 'diff', '--find-renames', ...options, `${base}...${head}`);
  // git prints a file that has become a link as two patches under one header, and GitHub as one file.
  const patches = diff()
    .split(/^(?=diff --git )/m)
    .filter((text, index, all) => text.split('\n', 1)[0] !== all[index - 1]?.split('\n', 1)[0]);
  const fields = diff('--raw', '--no-abbrev', '-z').split('\0');
  const files = [];
  while (fields.length > 1) {
    const [, , oldSha, newSha, [letter]] = fields.shift().split(' ');
    const renamed = letter === 'R' && { previous_filename: fields.shift() };
    const patch = /^@@[^]*/m.exec(patches[files.length])?.[0].replace(/\n$/, '');
    const changes = patch?.match(/^[-+]/gm)?.length ?? 0;
    files.push({
      filename: fields.shift(),
      status: STATUS[letter],
      sha: letter === 'D' ? oldSha : newSha,
      changes,
      patch,
      ...renamed,
    });
  }
  return files;
}

function unlessMissing(read) {
  try {
    return { json: read() };
  } catch {
    return undefined;
  }
}

/** GitHub follows a link to a file, and otherwise says only that it is a link. */
function blob(remote, name) {
  const answer = execFileSync('git', ['cat-file', '--batch', '--follow-symlinks', '-z'], {
    cwd: remote,
    env: cleanEnv(),
    input: `${name}\0`,
    maxBuffer: Infinity,
  });
  const start = answer.indexOf('\n') + 1;
  const header = answer.subarray(0, start).toString();
  if (/^(?:dangling|loop|symlink) /.test(header)) return { json: { type: 'symlink' } };
  if (!/^\w+ blob /.test(header)) return undefined;
  const bytes = answer.subarray(start, -1);
  return { json: { encoding: 'base64', size: bytes.length, content: bytes.toString('base64') } };
}

export const changeRoutes = [
  {
    pattern: /^GET \/pulls\/(\d+)\/files$/,
    needs: 'pull-requests: read',
    serve: ({ pulls }, request, number) => page(pulls.get(Number(number)).slice(0, 3000), request),
  },
  {
    pattern: /^GET \/pulls\/(\d+)$/,
    needs: 'pull-requests: read',
    serve: ({ remote, pulls, closed }, _, number) =>
      unlessMissing(() => ({
        state: closed.has(Number(number)) ? 'closed' : 'open',
        head: { sha: git(remote, 'rev-parse', `refs/pull/${number}/head`) },
        changed_files: pulls.get(Number(number)).length,
      })),
  },
  {
    pattern: /^GET \/commits\/(\w+)\/pulls$/,
    needs: 'pull-requests: read',
    serve: ({ merged }, _, sha) => ({ json: merged.has(sha) ? [merged.get(sha)] : [] }),
  },
  {
    pattern: /^GET \/compare\/(.+)\.\.\.(.+)$/,
    needs: 'contents: read',
    serve: ({ remote }, _, base, head) =>
      unlessMissing(() => ({
        status:
          git(remote, 'merge-base', base, head) === git(remote, 'rev-parse', base)
            ? 'ahead'
            : 'diverged',
        merge_base_commit: { sha: git(remote, 'merge-base', base, head) },
        files: changedFiles(remote, base, head).slice(0, 300),
      })),
  },
  {
    pattern: /^GET \/git\/blobs\/(\w+)$/,
    needs: 'contents: read',
    serve: ({ remote }, _, sha) => blob(remote, sha),
  },
  {
    pattern: /^GET \/contents\/(.+)$/s,
    needs: 'contents: read',
    serve: ({ remote }, { url }, path) => blob(remote, `${url.searchParams.get('ref')}:${path}`),
  },
];
