import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { errorMessage } from '../../curriculum/errors.js';
import { outputPathOf } from '../../curriculum/paths.js';
import { writeFolder } from '../../files/output/folder.js';
import { INDEX_NAME } from '../../files/output/index-file.js';
import type { Output } from '../../files/output/of-build.js';
import { TREE_NAME } from '../../files/output/tree-file.js';
import { count } from '../../text/words.js';
import type { Job } from '../job.js';
import { temporaryFolder } from '../temporary.js';
import { isEnterpriseServer, isNameTaken, upload } from './artifact-service.js';

function explain(error: unknown, name: string): string {
  if (isEnterpriseServer(error)) {
    return 'GitHub Enterprise Server has no service for this kind of artifact. Set artifact: \'\' and "out-dir", and upload that folder in a step of your own, or set "branch".';
  }
  if (isNameTaken(error)) {
    return `This run already has an artifact named "${name}". Set the input "artifact" to a name of its own for each job, such as ${name}-\${{ strategy.job-index }}.`;
  }
  return `The artifact could not be uploaded: ${errorMessage(error)}. To go without one, set artifact: ''.`;
}

/**
 * Uploads this run's JSON as an artifact. `written` is a folder that already holds exactly this output.
 * Without it, the output is written afresh, since the user's `out-dir` may hold files of other runs too.
 */
export async function uploadArtifact(
  job: Job,
  name: string,
  output: Output,
  written: string | undefined,
): Promise<void> {
  const { messages } = job;
  const { files, removed } = output.build;
  const paths = files.flatMap(({ path, kind, json }) =>
    kind && json !== undefined ? [outputPathOf(path, kind)] : [],
  );
  if (paths.length === 0 && removed.length === 0)
    return messages.done('Nothing was compiled, so no artifact was uploaded.');

  const folder = written ?? temporaryFolder();
  try {
    if (!written) writeFolder(folder, output);
    const hasTree = output.tree && existsSync(join(folder, TREE_NAME));
    const all = [INDEX_NAME, ...(hasTree ? [TREE_NAME] : []), ...paths].map((path) =>
      join(folder, path),
    );
    const { id, url } = await upload(job, name, all, folder);
    setOutput('artifact-id', id);
    setOutput('artifact-url', url);
    messages.done(
      `Uploaded ${count(paths.length, 'file')} and the index as the artifact "${name}".`,
    );
  } catch (error) {
    messages.fail(explain(error, name));
  } finally {
    if (!written) rmSync(folder, { recursive: true, force: true });
  }
}
