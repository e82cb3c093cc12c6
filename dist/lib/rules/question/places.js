import { isBulletList } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { holdsGap } from '../../lesson/question.js';
/** Matches a line that holds only a gap, with or without "Answer:" before it. */
export const LONE_GAP = /^\s*(?:answer:\s*)?\?{3}\s*$/i;
/**
 * Returns the range on which to mark a problem of the whole question: its heading, or else its
 * first line.
 */
export const questionHeading = (source, { heading, blocks }) => heading ? headingRange(source, heading) : source.lineRange(blocks[0]?.line ?? 0);
/** Whether one of the rules has already explained what is wrong with this question. */
export const explainedBy = (rules, { blocks }, context) => context.erred(rules, blocks[0].line, blocks.at(-1).endLine);
/**
 * Whether a block is a bullet list that could be the answers. A list whose last item holds a gap
 * cannot be, since it belongs to the question.
 */
export const mayBeAnswers = ({ source }, { gaps }, block) => isBulletList(block) && !holdsGap(source, gaps, block.children.at(-1));
