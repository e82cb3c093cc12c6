import { diffArrays } from 'diff';
import type { Stretch } from '../marked.js';

/** The search for the shortest diff takes time by the square of this. */
const MOST_EDITS = 400;

/** Words and signs, each with the white space behind it. */
const tokensOf = (text: string): string[] => text.match(/(?:[\p{L}\p{N}_]+|\S)\s*/gu) ?? [];

/** Two texts word by word. White space is no difference, and texts too unlike are one replacement. */
export function wordDiff(before: string, after: string): Stretch[] {
  const [earlier, later] = [tokensOf(before), tokensOf(after)];
  const trimmed = (tokens: string[]): string[] => tokens.map((token) => token.trimEnd());
  const parts = diffArrays(trimmed(earlier), trimmed(later), { maxEditLength: MOST_EDITS });
  if (!parts) return [[before, after]];

  const stretches: Stretch[] = [];
  for (const { count: length, added, removed } of parts) {
    const was = added ? '' : earlier.splice(0, length).join('');
    const is = removed ? '' : later.splice(0, length).join('');
    const last = stretches.at(-1);
    if (!added && !removed) stretches.push(is);
    else if (typeof last === 'object')
      stretches[stretches.length - 1] = [last[0] + was, last[1] + is];
    else stretches.push([was, is]);
  }
  return joined(stretches);
}

/** A short word or a sign that two edits happen to share reads better as a part of one edit. */
function joined(stretches: Stretch[]): Stretch[] {
  const kept: Stretch[] = [];
  for (const stretch of stretches) {
    const [edit, between] = kept.slice(-2);
    const isBridged =
      typeof stretch === 'object' &&
      typeof edit === 'object' &&
      typeof between === 'string' &&
      between.trim().length <= 3;
    if (isBridged)
      kept.splice(-2, 2, [edit[0] + between + stretch[0], edit[1] + between + stretch[1]]);
    else kept.push(stretch);
  }
  return kept;
}

export const replacementsIn = (before: string, after: string): [string, string][] =>
  wordDiff(before, after).filter((stretch) => typeof stretch === 'object');
