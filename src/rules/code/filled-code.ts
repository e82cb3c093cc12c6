/** A code block as a learner gets it right: with the correct answers in its gaps. */

import type { Answer } from '../../lesson/choice.js';
import { GAP } from '../../lesson/grammar.js';
import { codeRange } from '../../lesson/markdown/block-text.js';
import type { Block } from '../../lesson/markdown/block.js';
import type { Question } from '../../lesson/question.js';
import { lastUpTo, Source } from '../../lesson/source.js';
import { leavesOfType, perDocument } from '../support/markdown.js';

export interface Filling {
  answer: Answer;
  /** Where it stands in the filled code. */
  start: number;
  end: number;
}

export interface FilledCode {
  leaf: Block;
  /** The question that shows this code, if one does. */
  question: Question | undefined;
  language: string;
  code: string;
  fillings: Filling[];
  /** The offset in the source of one in `code`. All of an answer lies at its gap. */
  offsetOf: (index: number) => number;
}

function filled(
  source: Source,
  leaf: Block,
  question: Question | undefined,
): FilledCode | undefined {
  const { start, end } = codeRange(source, leaf);
  const { gaps = [], answers = [] } = question ?? {};
  const fillings: (Filling & { gap: number })[] = [];
  let code = '';
  let from = start;
  for (
    let index = lastUpTo(gaps, start - 1) + 1;
    index < gaps.length && gaps[index]! < end;
    index++
  ) {
    const [gap, answer] = [gaps[index]!, answers[index]];
    if (!answer) return undefined;
    code += source.text.slice(from, gap);
    fillings.push({ answer, gap, start: code.length, end: code.length + answer.shown.length });
    code += answer.shown;
    from = gap + GAP.length;
  }
  code += source.text.slice(from, end);

  function offsetOf(index: number): number {
    const above = fillings.findLast((filling) => filling.start <= index);
    if (!above) return start + index;
    return index < above.end ? above.gap : above.gap + GAP.length + index - above.end;
  }
  return { leaf, question, language: leaf.fence?.language ?? '', code, fillings, offsetOf };
}

/** Every code block outside the answers, but for those with a gap that has no answer. */
export const filledCodeOf = perDocument((document): FilledCode[] => {
  const { source, questions } = document;
  const blocks: FilledCode[] = [];
  const starts = questions.map(({ blocks, heading }) => (blocks[0] ?? heading)?.line ?? 0);
  for (const leaf of leavesOfType(document, 'code')) {
    const above = questions[lastUpTo(starts, leaf.line)];
    const question = above && leaf.line <= (above.blocks.at(-1)?.endLine ?? -1) ? above : undefined;
    const isAnswer = leaf.line >= (question?.answers[0]?.line ?? Infinity);
    const block = !isAnswer && filled(source, leaf, question);
    if (block) blocks.push(block);
  }
  return blocks;
});
