import { isBulletList } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { holdsGap } from '../../lesson/question.js';
/** A line that is a gap and asks nothing. */
export const LONE_GAP = /^\s*(?:answer:\s*)?\?{3}\s*$/i;
/** Where a problem of a whole question is marked. */
export const questionHeading = (source, { heading, blocks }) => heading ? headingRange(source, heading) : source.lineRange(blocks[0]?.line ?? 0);
/** Whether one of the rules has already explained what is wrong with this question. */
export const explainedBy = (rules, { blocks }, context) => context.erred(rules, blocks[0].line, blocks.at(-1).endLine);
/** A bullet list that could be answers: its last item holds no gap. */
export const mayBeAnswers = ({ source }, { gaps }, block) => isBulletList(block) && !holdsGap(source, gaps, block.children.at(-1));
