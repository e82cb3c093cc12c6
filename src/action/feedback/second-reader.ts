/**
 * Runs the second reader (a person or model who answers the questions blind) in the action. Load this module
 * with `import()`, since most runs do not need it.
 */

import { setOutput } from '@actions/core';
import { changedQuestions } from '../../changes/changed-questions.js';
import type { Comparison } from '../../changes/found.js';
import { errorMessage } from '../../curriculum/errors.js';
import { relativePath } from '../../files/paths.js';
import type { Reading } from '../../questions/reading.js';
import { AnswersFile } from '../../reader/answers-file.js';
import { NEEDS_API_KEY } from '../../reader/endpoint.js';
import { readQuestions } from '../../reader/second-reader.js';
import { readingNotes, readingSentence, unansweredCount } from '../../report/reading.js';
import type { Scope } from '../changes/scope.js';
import { whyNoSecrets } from '../github/event.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';

/**
 * Corrects the reasons why questions went unanswered. If GitHub withholds secrets from this run, as it does
 * for a fork, we give that as the reason instead of the model's missing API key or address.
 */
function withRealCauses({ event, inputs }: Job, reading: Reading): Reading {
  const unanswered = new Map<string, number>();
  for (const [cause, number] of reading.unanswered) {
    const isForSecret = cause === NEEDS_API_KEY || inputs.model === 'unset';
    unanswered.set((isForSecret && whyNoSecrets(event)) || cause, number);
  }
  return { ...reading, unanswered };
}

/**
 * Compares the answers of the second reader (a person or model who answers the questions blind) with the
 * answer keys, and adds the resulting warnings to `scope.build`. A faulty answers file fails the step, but a
 * model that cannot answer does not.
 */
export async function askSecondReader(
  job: Job,
  scope: Scope,
  comparison: Comparison | undefined,
): Promise<Reading | undefined> {
  const { event, inputs, curriculum, messages } = job;
  const { model, answersFile, workspace } = inputs;
  const isOfChange = comparison && (event.pullRequest || inputs.scope === 'changed');
  try {
    const result = await readQuestions(curriculum, scope.build, {
      wants: changedQuestions(isOfChange ? [comparison] : []),
      file: answersFile
        ? new AnswersFile(answersFile, relativePath(workspace, answersFile))
        : undefined,
      model: model === 'unset' ? undefined : model,
      onProgress: (done, total) => log(`Asking the model: ${done} of ${total} questions done.`),
    });
    scope.build = result.build;
    const reading = withRealCauses(job, result.reading);
    setOutput('questions-answered', reading.answered);
    setOutput('questions-unanswered', unansweredCount(reading));
    if (reading.unanswered.size > 0) messages.notice(readingSentence(reading));
    else log(readingSentence(reading));
    for (const note of readingNotes(reading)) messages.done(note);
    return reading;
  } catch (error) {
    messages.fail(errorMessage(error));
    return undefined;
  }
}
