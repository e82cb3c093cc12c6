/**
 * Reports what the change does for learners. It sets the action's outputs, and adds a notice for each
 * flipped answer key: one where correct and wrong answers have changed roles, or answers have changed gaps.
 */

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { notice, setOutput } from '@actions/core';
import { changesJson, documentOf, type Comparison } from '../../changes/found.js';
import { itemsOf } from '../../changes/items.js';
import { answerKeyLine } from '../../changes/answer-key-line.js';
import { hasUnknownManifest } from '../../changes/versions.js';
import { Source } from '../../lesson/source.js';
import { headlineOf } from '../../report/changes/headline.js';
import { answerKeySentence } from '../../report/changes/phrases.js';
import { inertJson, printable } from '../../report/printable.js';
import type { Scope } from '../changes/scope.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import { temporaryFolder } from '../temporary.js';
import { annotatedName } from './annotations.js';
import { lineMap } from './head-lines.js';
import { HeadTexts } from './head-texts.js';

/**
 * The most notices for flipped answer keys (such as a wrong answer that has become the correct one). GitHub
 * shows ten notices for a step, and we keep the other three for messages about the run.
 */
const MOST_NOTICES = 7;

/**
 * Sets the outputs about the change. `lessons-lost` stays empty if a manifest's earlier text is unavailable,
 * since a 0 could then be wrong.
 */
export function outputChanges({ checkout }: Job, comparison: Comparison): void {
  const json = changesJson(comparison, (path) => checkout.inRepository(path));
  const file = join(temporaryFolder(), 'changes.json');
  writeFileSync(file, inertJson(json));
  setOutput('changes-file', file);
  setOutput('keys-changed', json.changes.filter(({ kind }) => kind === 'key').length);
  if (!hasUnknownManifest(comparison.versions)) setOutput('lessons-lost', json.lost.length);
  log(headlineOf(comparison));
}

export async function noticeFlippedAnswerKeys(
  job: Job,
  scope: Scope,
  comparison: Comparison,
  heads: HeadTexts,
): Promise<void> {
  const flipped = itemsOf(comparison).filter(({ rank }) => rank === 'flipped');
  for (const [index, item] of flipped.entries()) {
    const { path, after } = item.file!;
    const { change } = item.found[0]!;
    const text = printable(`${answerKeySentence(item.found[0]!)} Check that this is meant.`);
    const file = job.checkout.inRepository(path);
    log(`${file}: ${text}`);
    if (index >= MOST_NOTICES || change.kind !== 'key') continue;
    const merged = answerKeyLine(after!, change);
    const head =
      job.event.pullRequest &&
      scope.changed?.has(path) &&
      !heads.isOnDisk(path) &&
      (await heads.read(path));
    const line =
      typeof head === 'object'
        ? (await lineMap(documentOf(after!)!.source.lines, new Source(head.text).lines))(merged)
        : merged;
    notice(text, { title: 'Flipped answer key', file: annotatedName(file), startLine: line });
  }
}
