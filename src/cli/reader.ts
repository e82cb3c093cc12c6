/**
 * Runs the second reader (a person or model who answers the questions without seeing the answer keys)
 * for `check --answers` and `check --model`. Load this module with `import()`, so that a plain check
 * does not spend time loading it.
 */

import { resolve } from 'node:path';
import { changedQuestions } from '../changes/changed-questions.js';
import { RunError } from '../curriculum/errors.js';
import { AnswersFile } from '../reader/answers-file.js';
import { readQuestions } from '../reader/second-reader.js';
import type { Arguments } from './arguments.js';
import { didYouMean, nearestPath } from './nearest-path.js';
import type { Selection } from './selection.js';
import { askingProgress } from './terminal.js';

export function withSecondReader(
  args: Arguments,
  selection: Selection,
): ReturnType<typeof readQuestions> {
  const { answers, model } = args;
  const file = answers === undefined ? undefined : new AnswersFile(resolve(answers), answers);
  if (file && !file.exists && !model)
    throw new RunError(
      `The answers file ${file.name} does not exist.${didYouMean(nearestPath(file.name))}`,
    );
  return readQuestions(selection.curriculum, selection.build, {
    wants: changedQuestions(selection.comparisons),
    file,
    model,
    onProgress: askingProgress(),
  });
}
