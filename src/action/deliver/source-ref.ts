import { isMarkdown, pathInside, realPath } from '../../curriculum/paths.js';
import { localTree } from '../changes/checkout.js';
import type { Job } from '../job.js';
import { GitError, parseTree, type Repository, type TreeEntry } from './repository.js';

/**
 * The ref that this run came from, if it has since moved on to different lessons. Only the tip
 * counts and not the history, so a rollback or a rebase publishes, and the runs it replaced do not.
 */
export function movedSourceRef(job: Job, repository: Repository): string | undefined {
  const { pullRequest, ref, headSha } = job.event;
  // A pull request's merge ref also moves with its base, and that starts no new run.
  const refs = pullRequest
    ? [`refs/pull/${pullRequest.number}/head`, `refs/heads/${pullRequest.head.ref}`]
    : [ref];
  const tip = refs[0]!.startsWith('refs/') ? repository.remoteTip(...refs) : undefined;
  if (!tip || tip.commit === headSha) return undefined;

  const ours = ownTree(job, repository);
  const theirs = repository.tree(repository.fetch(tip.ref));
  return ours && sourcesIn(job, ours) === sourcesIn(job, theirs) ? undefined : tip.ref;
}

function ownTree(
  { event, inputs }: Job,
  repository: Repository,
): Map<string, TreeEntry> | undefined {
  const local = localTree(inputs.workspace, event.headSha);
  if (local) return parseTree(local);
  try {
    return repository.tree(repository.fetch(event.headSha));
  } catch (error) {
    // After a force push the remote may no longer give the commit.
    if (error instanceof GitError && /not our ref|unadvertised|couldn't find/i.test(error.message))
      return undefined;
    throw error;
  }
}

/** All in a commit that decides this job's output, as one text to compare. */
function sourcesIn({ inputs, curriculum }: Job, tree: Map<string, TreeEntry>): string {
  const prefix = inputs.rootInRepository && `${inputs.rootInRepository}/`;
  const config = pathInside(inputs.workspace, realPath(curriculum.options.config.file));
  const matters = (path: string): boolean =>
    path === config ||
    (path.startsWith(prefix) && isMarkdown(path) && curriculum.selects(path.slice(prefix.length)));
  return [...tree].flatMap(([path, { id }]) => (matters(path) ? [`${id} ${path}`] : [])).join('\0');
}
