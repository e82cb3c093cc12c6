import { setOutput } from '@actions/core';
import { RunError } from '../../curriculum/errors.js';
import { serialize } from '../../curriculum/serialize.js';
import { INDEX_NAME } from '../../files/output/index-file.js';
import type { Output } from '../../files/output/of-build.js';
import { planOutput, type Plan } from '../../files/output/plan.js';
import { TREE_NAME } from '../../files/output/tree-file.js';
import { count } from '../../text/words.js';
import { Repository } from '../github/repository.js';
import type { BranchInputs } from '../inputs.js';
import type { Job } from '../job.js';
import { BranchStore } from './branch-store.js';
import { PushRefused, untilPushed } from './push.js';
import { movedSourceRef } from './source-ref.js';

/**
 * Commits the output to the branch. Returns the plan of which files to write and delete, or undefined if the
 * push was skipped.
 */
export async function publishToBranch(
  job: Job,
  branch: BranchInputs,
  output: Output,
): Promise<Plan | undefined> {
  const repository = new Repository(job.event, job.inputs.token);
  const pushed = new Set<string>();
  try {
    return await untilPushed(branch.name, () =>
      publishOnce(job, branch, output, repository, pushed),
    );
  } catch (error) {
    if (!(error instanceof PushRefused)) throw error;
    if (error.reason !== 'token' || job.event.actor !== 'dependabot[bot]')
      throw new RunError(`${adviceOn(error, branch.name)} git said: ${error.message}`);
    job.messages.notice("Dependabot's token is read-only, so the push is skipped.");
    return undefined;
  } finally {
    repository.dispose();
  }
}

function adviceOn({ reason, message }: PushRefused, branch: string): string {
  switch (reason) {
    case 'secret':
      return `GitHub's push protection found what looks like a secret in ${/path: (\S+\.json)/.exec(message)?.[1] ?? 'the JSON'}, and refused the push to "${branch}". Take it out of the lesson, or allow it at the address that git gives.`;
    case 'unsigned':
      return `The branch "${branch}" takes only signed commits, and this action's are unsigned. Under Settings > Rules or Branches, leave it out of that rule.`;
    case 'protected':
      return `The branch "${branch}" is protected. Under Settings > Rules or Branches, let this workflow push to it, or set "branch" to one that is not protected.`;
    case 'token':
      return `The token may not push to "${branch}". Give the job "contents: write" under "permissions".`;
    case 'name taken':
      return `The name "${branch}" clashes with an existing branch: git cannot have both "a" and "a/b". Set "branch" to another name.`;
  }
}

function publishOnce(
  job: Job,
  branch: BranchInputs,
  output: Output,
  repository: Repository,
  pushed: Set<string>,
): Plan | undefined {
  const { messages } = job;
  const ref = `refs/heads/${branch.name}`;
  const tip = repository.remoteTip(ref) && repository.fetch(ref);
  const store = new BranchStore(repository, tip, branch);

  // Check for newer lessons only after reading the branch's tip. If a newer run pushes after this check, our
  // push is then rejected, and cannot overwrite newer JSON.
  const moved = tip && pushed.has(tip) ? undefined : movedSourceRef(job, repository);
  if (moved) {
    messages.notice(
      `${moved} now has different lessons than this run checked out, so this run skips the push and leaves it to the newer run.`,
    );
    return undefined;
  }

  const plan = planOutput(output, store);
  const { index, tree, writes, conflicts } = plan;
  const deletes = tree.isThere && !tree.bytes ? [...plan.deletes, TREE_NAME] : plan.deletes;
  const blocked = [
    ...conflicts.map(({ path }) => path),
    ...(store.at(INDEX_NAME) === 'obstacle' ? [INDEX_NAME] : []),
  ];
  if (blocked.length > 0) {
    throw new RunError(
      `Nothing was pushed: the JSON would overwrite ${count(blocked.length, 'file')} on "${branch.name}" that compile-json did not write, such as ${store.fullPath(blocked[0]!)}. Move or delete what is in the way, or set "branch-dir" to another folder.`,
    );
  }
  const lists = [
    { path: INDEX_NAME, bytes: serialize(index) },
    ...(tree.bytes ? [{ path: TREE_NAME, bytes: tree.bytes }] : []),
  ];
  const changes = [...writes, ...lists.filter(({ path, bytes }) => !store.holds(path, bytes))];

  let commit: string | undefined;
  if (changes.length > 0 || deletes.length > 0) {
    const files = changes.map(({ path, bytes }) => ({ path: store.fullPath(path), bytes }));
    commit = repository.commit(
      tip,
      commitMessage(job, branch),
      files,
      deletes.map((path) => store.fullPath(path)),
    );
    pushed.add(commit);
    repository.push(commit, ref);
  } else if (tip && pushed.has(tip)) {
    // An earlier attempt's push succeeded, and only the response to it was lost.
    commit = tip;
  }
  if (commit) setOutput('commit', commit);
  messages.done(
    commit
      ? `Pushed ${commit.slice(0, 7)} to the branch "${branch.name}".`
      : `The branch "${branch.name}" is up to date, so no commit was made.`,
  );
  return plan;
}

function commitMessage({ event, checkout }: Job, { message }: BranchInputs): string {
  const { sha, headSha } = event;
  const commit = checkout.commit ?? sha;
  // On a pull request the checkout is a merge commit that the author has never seen, so the message names the
  // head commit too.
  const hasHead =
    headSha !== sha &&
    headSha !== commit &&
    (commit === sha || checkout.startAmong([sha, headSha]) || checkout.clone?.merges(headSha));
  const trailers = [`Source-Commit: ${commit}`, ...(hasHead ? [`Source-Head: ${headSha}`] : [])];
  const subject = message ?? `Compile lessons from ${(hasHead ? headSha : commit).slice(0, 7)}`;
  return `${subject}\n\n${trailers.join('\n')}\n`;
}
