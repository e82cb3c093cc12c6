import { git } from '../support/files.js';
import { page } from './paging.js';

const STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/** What changed from the common ancestor of two commits to the second, as the API lists it. */
export function changedFiles(repository, base, head) {
  const diff = (...options) =>
    git(repository, 'diff', '--find-renames', ...options, `${base}...${head}`);
  const patches = diff()
    .split(/^diff --git .*\n/m)
    .slice(1);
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

const blob = (remote, name) =>
  unlessMissing(() => ({
    encoding: 'base64',
    content: Buffer.from(`${git(remote, 'cat-file', 'blob', name)}\n`).toString('base64'),
  }));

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
    pattern: /^GET \/contents\/(.+)$/,
    needs: 'contents: read',
    serve: ({ remote }, { url }, path) => blob(remote, `${url.searchParams.get('ref')}:${path}`),
  },
];
