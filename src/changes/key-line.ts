import type { KeyChange } from '../compile/changes-json.js';
import { answerLinesIn } from '../questions/answer-lines.js';
import { documentOf, type Version } from './found.js';

/** The line, from 1, of the first correct answer that has changed. */
export function keyLine(version: Version, change: Omit<KeyChange, 'file'>): number {
  const lines = answerLinesIn(documentOf(version)!)(change);
  const gap = change.after.findIndex((text, index) => text !== change.before[index]);
  return lines[gap] ?? lines[0] ?? 1;
}
