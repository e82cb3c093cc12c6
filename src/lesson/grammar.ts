/** The lesson grammar, over any nodes shaped like mdast: scanned blocks, or remark's own. */

/**
 * How each section is read, and its key in the JSON. The text of a `game` goes by lines and is no Markdown, so no rule on
 * Markdown looks into it.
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
  /** A scanned block has its lines, and a parsed node its position. */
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
  /** What stands before the first section: the headline alone, in a sound lesson. */
  preamble: N[];
  sections: Section<N>[];
}

/** In a game, a round with a `---` right under it only looks like an underlined heading. */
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
