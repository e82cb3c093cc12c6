/** `check --answers` and `check --model`. Load this with `import()`: a plain check has no use for it. */

import { resolve } from 'node:path';
import { RunError } from '../curriculum/errors.js';
import { AnswersFile } from '../reader/answers-file.js';
import { readQuestions } from '../reader/second-reader.js';
import type { Arguments } from './arguments.js';
import { didYouMean, nearestPath } from './nearest-path.js';
import type { Scope } from './scope.js';
import type { Setting } from './setting.js';
import { askingProgress } from './terminal.js';
import { questionsInScope } from './versions.js';

export function withSecondReader(
  args: Arguments,
  { options }: Setting,
  scope: Scope,
): ReturnType<typeof readQuestions> {
  const { answers, model } = args;
  const file = answers === undefined ? undefined : new AnswersFile(resolve(answers), answers);
  if (file && !file.exists && !model)
    throw new RunError(
      `The answers file ${file.name} does not exist.${didYouMean(nearestPath(file.name))}`,
    );
  return readQuestions(scope.curriculum, scope.build, {
    wants: questionsInScope(args, scope, options),
    file,
    model,
    onProgress: askingProgress(),
  });
}
