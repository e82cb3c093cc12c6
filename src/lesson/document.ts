import { onFirstUse } from './first-use.js';
import { readFootnotes, type Footnote } from './footnotes.js';
import { findFrontMatter, findManifestData, type FrontMatter } from './front-matter.js';
import {
  findQuestionName,
  findSections,
  isQuestionName,
  readingOf,
  type Outline,
  type Reading,
  type Section,
} from './grammar.js';
import { headingText } from './markdown/block-text.js';
import {
  codeLines,
  leavesOf,
  type Block,
  type Markdown,
  type MarkdownReader,
} from './markdown/block.js';
import { readQuestion, type Question, type QuestionSection } from './question.js';
import { lastUpTo, Source, type Edit } from './source.js';
import { YamlBlock } from './yaml/block.js';

export type DocumentKind = 'lesson' | 'question' | 'glossary' | 'manifest';

/** One file as it is written, including its mistakes. Each part is parsed when it is first used. */
export class Document {
  readonly frontMatter: FrontMatter | undefined;
  /** The first line after the front matter. */
  readonly bodyLine: number;
  /**
   * A cache for values that other modules compute from this document. Each such value has its own
   * index.
   */
  readonly remembered: unknown[] = [];
  #yaml?: YamlBlock;
  #markdown?: Markdown;
  #outline?: Outline<Block>;
  #headingLines?: number[];
  #sectionsByName?: Map<string, Section<Block>>;
  #questions?: Question[];
  #footnotes?: Footnote[];
  #checkedLeaves?: Block[];
  #codeLines?: Uint8Array;

  constructor(
    readonly source: Source,
    readonly kind: DocumentKind,
    readonly reader: MarkdownReader,
  ) {
    if (kind === 'lesson') this.frontMatter = findFrontMatter(source);
    if (kind === 'manifest') this.frontMatter = findManifestData(source);
    this.bodyLine = (this.frontMatter?.close ?? -1) + 1;
  }

  /** Returns a new document with the edits applied. */
  edited(edits: Edit[]): Document {
    return new Document(new Source(this.source.edited(edits)), this.kind, this.reader);
  }

  get yaml(): YamlBlock | undefined {
    return (this.#yaml ??= onFirstUse(yamlOf, this));
  }

  get markdown(): Markdown {
    return (this.#markdown ??= onFirstUse(markdownOf, this));
  }

  get blocks(): Block[] {
    return this.markdown.blocks;
  }

  get outline(): Outline<Block> {
    return (this.#outline ??= onFirstUse(outlineOf, this));
  }

  get questions(): Question[] {
    return (this.#questions ??= onFirstUse(questionsOf, this));
  }

  get footnoteBlocks(): Block[] {
    return this.outline.sections.find(({ name }) => readingOf(name) === 'footnotes')?.blocks ?? [];
  }

  get footnotes(): Footnote[] {
    return (this.#footnotes ??= onFirstUse(footnotesOf, this));
  }

  /**
   * The innermost blocks whose text the rules check. The `## Game Content` section is left out,
   * because it holds a game in its own syntax and not Markdown.
   */
  get checkedLeaves(): Block[] {
    return (this.#checkedLeaves ??= onFirstUse(checkedLeavesOf, this));
  }

  isCode(line: number): boolean {
    return (this.#codeLines ??= codeLines(this.source, this.blocks))[line] === 1;
  }

  /** The name of the section that holds a line. */
  sectionAt(line: number): string | undefined {
    const { sections } = this.outline;
    this.#headingLines ??= sections.map(({ heading }) => heading.line);
    return sections[lastUpTo(this.#headingLines, line)]?.name;
  }

  /**
   * Returns the first section with this name. The lookup uses a map, because a rule may call this
   * once for each of thousands of sections.
   */
  section(name: string): Section<Block> | undefined {
    this.#sectionsByName ??= new Map(
      this.outline.sections.toReversed().map((section) => [section.name, section]),
    );
    return this.#sectionsByName.get(name);
  }

  readingAt(line: number): Reading {
    return this.kind === 'question' ? 'question' : readingOf(this.sectionAt(line));
  }
}

const yamlOf = ({ source, frontMatter }: Document): YamlBlock | undefined =>
  frontMatter && new YamlBlock(source, frontMatter);

const markdownOf = ({ source, reader, bodyLine }: Document): Markdown => reader(source, bodyLine);

const outlineOf = ({ source, kind, blocks }: Document): Outline<Block> =>
  kind === 'lesson'
    ? findSections(blocks, (heading) => headingText(source, heading))
    : { preamble: blocks, sections: [] };

function questionParts({ source, kind, blocks, outline }: Document): QuestionSection[] {
  if (kind !== 'question') return outline.sections.filter(({ name }) => isQuestionName(name));
  const heading = findQuestionName(blocks);
  const name = (heading && headingText(source, heading)) || 'question';
  return [{ name, heading, blocks: blocks.filter((block) => block !== heading) }];
}

function questionsOf(document: Document): Question[] {
  const { source, markdown, yaml } = document;
  return questionParts(document).map((part) => readQuestion(source, markdown, part, yaml?.data));
}

const footnotesOf = ({ source, footnoteBlocks }: Document): Footnote[] =>
  readFootnotes(source, footnoteBlocks);

function checkedLeavesOf({ outline }: Document): Block[] {
  const leaves = leavesOf(outline.preamble);
  for (const { name, blocks } of outline.sections) {
    if (readingOf(name) !== 'game') leavesOf(blocks, leaves);
  }
  return leaves;
}
