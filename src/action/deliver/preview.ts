import { dirname, join } from 'node:path';
import { setOutput } from '@actions/core';
import type { Comparison } from '../../changes/found.js';
import type { Build } from '../../curriculum/build.js';
import { errorMessage } from '../../curriculum/errors.js';
import { unusedConfigNotes } from '../changes/left-out.js';
import type { Job } from '../job.js';
import { temporaryFolder } from '../temporary.js';
import { isEnterpriseServer, isNameTaken, upload } from './artifact-service.js';

function explain(error: unknown, name: string): string {
  if (isEnterpriseServer(error))
    return 'GitHub Enterprise Server has no service for this kind of artifact. Upload the output "preview-file" in a step of your own.';
  if (isNameTaken(error))
    return `this run already has an artifact named "${name}". Set the input "preview" to a name of its own for each job, such as preview-\${{ strategy.job-index }}.html.`;
  return errorMessage(error);
}

function titleOf({ event: { repo, pullRequest, sha }, checkout }: Job): string {
  const version = pullRequest ? `#${pullRequest.number}` : (checkout.commit ?? sha).slice(0, 7);
  return `${repo.repo} ${version}`;
}

/**
 * Uploads the preview page for the files in scope, and returns its address. A failure gives a notice, and
 * never fails the step.
 */
export async function uploadPreview(
  job: Job,
  name: string,
  build: Build,
  comparison: Comparison | undefined,
): Promise<string | undefined> {
  const { curriculum, messages } = job;
  if (build.files.length + build.affected.length + (comparison?.files.length ?? 0) === 0) {
    messages.done('This run checked no lessons, so there is no preview.');
    return undefined;
  }
  try {
    const file = join(temporaryFolder(), name);
    const { writePreview } = await import('../../preview/index.js');
    writePreview(file, curriculum, build, {
      title: titleOf(job),
      comparison,
      notes: unusedConfigNotes(job, build),
    });
    setOutput('preview-file', file);
    // The page is uploaded without a zip around it, so that its link opens directly in the browser.
    const { url } = await upload(job, name, [file], dirname(file), { skipArchive: true });
    setOutput('preview-url', url);
    return url;
  } catch (error) {
    messages.notice(`The preview was not uploaded: ${explain(error, name)}`);
    return undefined;
  }
}
