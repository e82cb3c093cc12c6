/** The lesson grammar, over any nodes shaped like mdast: scanned blocks, or remark's own. */

export const SECTION_NAMES = [
  'Content',
  'Game Content',
  'Practice',
  'Revision',
  'Quiz',
  'Footnotes',
  'Exercise',
] as const;

export type SectionName = (typeof SECTION_NAMES)[number];

export const GAP = '???';

export const isSectionName = (name: string): name is SectionName =>
  (SECTION_NAMES as readonly string[]).includes(name);

export const isQuestionName = (name: string): boolean =>
  name === 'Practice' || name === 'Revision' || name === 'Quiz';

interface Shape {
  type: string;
  depth?: number;
  ordered?: boolean | null;
  children?: unknown[];
}

export const isHeading = (node: Shape | undefined, depth: number): boolean =>
  node?.type === 'heading' && node.depth === depth;

export const isBulletList = (node: Shape | undefined): boolean =>
  node?.type === 'list' && !node.ordered;

export interface Section<N> {
  name: string;
  rule: N;
  heading: N;
  blocks: N[];
}

export interface Outline<N> {
  /** What stands before the first section: the headline alone, in a sound lesson. */
  preamble: N[];
  sections: Section<N>[];
}

export function findSections<N extends Shape>(
  nodes: N[],
  nameOf: (heading: N) => string,
): Outline<N> {
  const outline: Outline<N> = { preamble: [], sections: [] };
  let blocks = outline.preamble;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    if (node.type === 'thematicBreak' && isHeading(nodes[index + 1], 2)) {
      const heading = nodes[++index]!;
      blocks = [];
      outline.sections.push({ name: nameOf(heading), rule: node, heading, blocks });
    } else {
      blocks.push(node);
    }
  }
  return outline;
}

/** The heading that names a question which stands alone. A `###` is the question's headline. */
export const findQuestionName = <N extends Shape>(nodes: N[]): N | undefined =>
  nodes.find((node) => node.type === 'heading' && node.depth !== 3);

export interface AnswerSplit<N> {
  /** The items of the closing bullet list that hold a gap, and those above them. */
  asked: N[];
  answers: N[];
}

export function splitAnswers<N extends Shape>(
  blocks: N[],
  holdsGap: (item: N) => boolean,
): AnswerSplit<N> {
  const last = blocks.at(-1);
  const items = isBulletList(last) ? (last!.children as N[]) : [];
  const first = items.findLastIndex(holdsGap) + 1;
  return { asked: items.slice(0, first), answers: items.slice(first) };
}

export const isQuiz = (name: string): boolean => name.toLowerCase() === 'quiz';

/** How many answers are correct, counting from the first. */
export const correctCount = (name: string, gaps: number): number =>
  gaps === 0 && isQuiz(name) ? 1 : gaps;
