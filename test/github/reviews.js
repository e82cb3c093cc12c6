import MarkdownIt from 'markdown-it';
import { git } from '../support/files.js';
import { changedFiles } from './changes.js';
import { page } from './paging.js';

let lastId = 0;

const tipOf = ({ remote }, number) => git(remote, 'rev-parse', `refs/pull/${number}/head`);
const invalid = (error) => ({
  status: 422,
  json: { message: 'Unprocessable Entity', errors: [error] },
});

export function addComment(github, fields) {
  github.comments.push({ id: ++lastId, user: { login: github.login }, ...fields });
  return github.comments.at(-1);
}

/** The numbers of the head's lines that each hunk shows. */
function hunksOf(patch = '') {
  return patch
    .split(/^(?=@@ )/m)
    .filter(Boolean)
    .map((hunk) => {
      const [header, ...lines] = hunk.split('\n');
      const start = Number(/\+(\d+)/.exec(header)[1]);
      return lines.filter((line) => /^[ +]/.test(line)).map((_, index) => start + index);
    });
}

function faultOf({ path, body, line, side, start_line: start, start_side: startSide }, files) {
  const file = files.find(({ filename }) => filename === path);
  if (!file) return 'Path could not be resolved';
  if (!body || body.length > 65_536) return 'Body is missing or too long';
  if (side !== 'RIGHT' || (start !== undefined && startSide !== 'RIGHT')) return 'Side is invalid';
  if (start >= line) return 'Start line must precede the end line';
  const hunk = hunksOf(file.patch).find((lines) => lines.includes(line));
  if (!hunk) return 'Line could not be resolved';
  return hunk.includes(start ?? line) ? undefined : 'Start line must be part of the same hunk';
}

/** A comment follows its lines to the tip, and has none once one of them has changed. */
function atTip(github, comment, tip) {
  const { commit_id: commit, path, line, start_line: start } = comment;
  if (!commit || commit === tip) return comment;
  const diff = git(github.remote, 'diff', '--unified=0', commit, tip, '--', path);
  let shift = 0;
  for (const hunk of diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))?/gm)) {
    const [from, removed, added] = hunk.slice(1).map((number) => Number(number ?? 1));
    const [first, last] = removed === 0 ? [from + 1, from] : [from, from + removed - 1];
    if (last < (start ?? line)) shift += added - removed;
    else if (first <= line) return { ...comment, line: null, start_line: null };
  }
  return { ...comment, line: line + shift, start_line: start && start + shift };
}

function commentsOn(github, number) {
  const tip = tipOf(github, number);
  return github.comments
    .filter(({ pull }) => pull === Number(number))
    .map((comment) => atTip(github, comment, tip));
}

export const suggestionsIn = (body) =>
  new MarkdownIt({ html: true })
    .parse(body, {})
    .filter(({ type, info }) => type === 'fence' && info === 'suggestion')
    .map(({ content }) => content);

/** GitHub posts a suggestion whose lines have a deleted one between them, and then cannot commit it. */
function spansDeletion(patch, first, last) {
  let next = 0;
  return patch.split('\n').some((text) => {
    if (text.startsWith('@@')) next = Number(/\+(\d+)/.exec(text)[1]);
    else if (/^[ +]/.test(text)) next++;
    return text.startsWith('-') && next > first && next <= last;
  });
}

/** The files as they are once every suggestion is accepted in one batch, which takes no two on one line. */
export function acceptAll(github, number = 7) {
  const tip = tipOf(github, number);
  const open = commentsOn(github, number).filter(({ line }) => line);
  const files = {};
  const lowest = {};
  for (const { path, body, line, start_line: start } of open.sort((a, b) => b.line - a.line)) {
    const [suggestion, ...more] = suggestionsIn(body);
    if (suggestion === undefined) continue;
    if (more.length > 0 || line >= lowest[path]) throw new Error(`${path}:${line} has two.`);
    const { patch } = github.pulls.get(number).find(({ filename }) => filename === path);
    if (spansDeletion(patch, start ?? line, line))
      throw new Error(`${path}:${line} spans a deleted line.`);
    lowest[path] = start ?? line;
    files[path] ??= `${git(github.remote, 'show', `${tip}:${path}`)}\n`.split(/(?<=\n)/);
    const lineEnd = files[path][0].endsWith('\r\n') ? '\r\n' : '\n';
    // Whether GitHub keeps a blank last line is not known, so none may be relied on.
    const kept = suggestion.replace(/(?<=^|\n)\s*$/, '');
    const count = line - lowest[path] + 1;
    files[path].splice(lowest[path] - 1, count, kept.replaceAll('\n', lineEnd));
  }
  return Object.fromEntries(Object.entries(files).map(([path, lines]) => [path, lines.join('')]));
}

export const reviewRoutes = [
  {
    pattern: /^GET \/pulls\/(\d+)\/comments$/,
    needs: 'pull-requests: read',
    serve: (github, request, number) => page(commentsOn(github, number), request),
  },
  {
    pattern: /^POST \/pulls\/(\d+)\/reviews$/,
    needs: 'pull-requests: write',
    serve(github, request, number) {
      const { comments = [], commit_id = tipOf(github, number), event, body } = request.json();
      if (event === 'COMMENT' && !body) return invalid('Body is required');
      const files = changedFiles(github.remote, 'main', commit_id);
      const fault = comments.map((comment) => faultOf(comment, files)).find(Boolean);
      if (fault) return invalid(fault);
      const review = { id: ++lastId, commit_id, body, state: event ? 'COMMENTED' : 'PENDING' };
      github.reviews.push(review);
      for (const comment of event ? comments : [])
        addComment(github, { ...comment, commit_id, pull: Number(number) });
      return { json: review };
    },
  },
  {
    // With write access a token may delete anyone's comment.
    pattern: /^DELETE \/pulls\/comments\/(\d+)$/,
    needs: 'pull-requests: write',
    serve({ comments }, _, id) {
      const index = comments.findIndex((comment) => comment.id === Number(id));
      if (index < 0) return undefined;
      comments.splice(index, 1);
      return { status: 204 };
    },
  },
  {
    pattern: /^POST \/graphql$/,
    needs: 'contents: read',
    serve: ({ login }, request) =>
      /^\{\s*viewer\s*\{\s*login\s*\}\s*\}$/.test(request.json().query)
        ? { json: { data: { viewer: { login } } } }
        : undefined,
  },
];
