/**
 * Splits a lesson into sections, and a question into its prompt and answers. The code works both on
 * the blocks from our own Markdown scanner and on remark's mdast nodes.
 */

/**
 * How each section is read, and its key in the JSON. A `game` section is read line by line and is
 * not Markdown, so the Markdown rules skip it.
 */
export const SECTIONS = {
  Content: { reading: 'prose', key: 'content' },
  'Game Content': { reading: 'game', key: 'gameContent' },
  Practice: { reading: 'question', key: 'practice' },
  Revision: { reading: 'question', key: 'revision' },
  Quiz: { reading: 'question', key: 'quiz' },
  Footnotes: { reading: 'footnotes', key: 'footnotes' },
  Exercise: { reading: 'prose', key: 'exercise' },
} as const;

export type SectionName = keyof typeof SECTIONS;
export type Reading = (typeof SECTIONS)[SectionName]['reading'];
export type SectionKey = (typeof SECTIONS)[SectionName]['key'];

export const SECTION_NAMES = Object.keys(SECTIONS) as readonly SectionName[];

export const GAP = '???';

const READINGS = new Map<string | undefined, Reading>(
  SECTION_NAMES.map((name) => [name, SECTIONS[name].reading]),
);

export const isSectionName = (name: string): name is SectionName => READINGS.has(name);

/** Text outside the known sections is prose. */
export const readingOf = (name: string | undefined): Reading => READINGS.get(name) ?? 'prose';

export const isQuestionName = (name: string): boolean => readingOf(name) === 'question';

interface Shape {
  type: string;
  depth?: number;
  ordered?: boolean | null;
  children?: unknown[];
  /** A block from the scanner has `line` and `endLine`, while a node from remark has `position`. */
  line?: number;
  endLine?: number;
  position?: { start: { line: number }; end: { line: number } };
}

export const isHeading = (node: Shape | undefined, depth: number): boolean =>
  node?.type === 'heading' && node.depth === depth;

export const isBulletList = (node: Shape | undefined): boolean =>
  node?.type === 'list' && !node.ordered;

export interface Section<N> {
  name: string;
  /** The `---` above the heading, or any other thematic break. */
  divider: N;
  heading: N;
  blocks: N[];
}

export interface Outline<N> {
  /** The blocks before the first section. In a valid lesson this is only the headline. */
  preamble: N[];
  sections: Section<N>[];
}

/**
 * Whether a heading is really a round of a game. If a round has `---` directly under it, Markdown
 * reads the round as an underlined heading.
 */
function isRound({ line, endLine, position }: Shape, name: string, above?: string): boolean {
  const isUnderlined = position ? position.end.line > position.start.line : endLine !== line;
  return isUnderlined && readingOf(above) === 'game' && !isSectionName(name);
}

export function findSections<N extends Shape>(
  nodes: N[],
  nameOf: (heading: N) => string,
): Outline<N> {
  const outline: Outline<N> = { preamble: [], sections: [] };
  let blocks = outline.preamble;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const heading = node.type === 'thematicBreak' && index + 1 < nodes.length && nodes[index + 1]!;
    const name = heading && isHeading(heading, 2) && nameOf(heading);
    if (heading && name !== false && !isRound(heading, name, outline.sections.at(-1)?.name)) {
      index++;
      blocks = [];
      outline.sections.push({ name, divider: node, heading, blocks });
    } else {
      blocks.push(node);
    }
  }
  return outline;
}

/**
 * Finds the heading that names a standalone question (one outside a lesson). A `###` heading is
 * skipped, because it is the question's headline.
 */
export const findQuestionName = <N extends Shape>(nodes: N[]): N | undefined =>
  nodes.find((node) => node.type === 'heading' && node.depth !== 3);

export interface AnswerSplit<N> {
  /**
   * The items of the final bullet list that are part of the prompt. These are all the items up to
   * and including the last one that has a gap (`???`).
   */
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
