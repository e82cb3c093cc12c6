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

/** One file, read as written, faults and all. Each part is worked out on first use. */
export class Document {
  readonly frontMatter: FrontMatter | undefined;
  /** The first line after the front matter. */
  readonly bodyLine: number;
  /** What others have worked out from it, each in a place of their own. */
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

  /** The same file with some lines edited. */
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

  /** The leaves whose text the rules look into: all that are read as Markdown. */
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

  /** The first section of a name. A rule may ask once for each of thousands of sections. */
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
