import { type Footnote, readFootnotes } from './footnotes.js';
import { findFrontMatter, findManifestData, type FrontMatter } from './front-matter.js';
import {
  findQuestionName,
  findSections,
  isQuestionName,
  type Outline,
  type Reading,
  readingOf,
  type Section,
} from './grammar.js';
import { headingText } from './markdown/block-text.js';
import {
  type Block,
  codeLines,
  leavesOf,
  type Markdown,
  type MarkdownReader,
} from './markdown/block.js';
import { type Question, readQuestion } from './question.js';
import { lastUpTo, type Source } from './source.js';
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

  get yaml(): YamlBlock | undefined {
    return (this.#yaml ??= this.frontMatter && new YamlBlock(this.source, this.frontMatter));
  }

  get markdown(): Markdown {
    return (this.#markdown ??= this.reader(this.source, this.bodyLine));
  }

  get blocks(): Block[] {
    return this.markdown.blocks;
  }

  get outline(): Outline<Block> {
    return (this.#outline ??=
      this.kind === 'lesson'
        ? findSections(this.blocks, (heading) => headingText(this.source, heading))
        : { preamble: this.blocks, sections: [] });
  }

  get questions(): Question[] {
    return (this.#questions ??= this.questionParts().map((part) =>
      readQuestion(this.source, this.markdown, part),
    ));
  }

  get footnoteBlocks(): Block[] {
    return this.outline.sections.find(({ name }) => readingOf(name) === 'footnotes')?.blocks ?? [];
  }

  get footnotes(): Footnote[] {
    return (this.#footnotes ??= readFootnotes(this.source, this.footnoteBlocks));
  }

  /** The leaves whose text the rules look into: all that are read as Markdown. */
  get checkedLeaves(): Block[] {
    if (!this.#checkedLeaves) {
      this.#checkedLeaves = leavesOf(this.outline.preamble);
      for (const { name, blocks } of this.outline.sections) {
        if (readingOf(name) !== 'game') leavesOf(blocks, this.#checkedLeaves);
      }
    }
    return this.#checkedLeaves;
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

  private questionParts(): Pick<Question, 'name' | 'heading' | 'blocks'>[] {
    if (this.kind !== 'question') {
      return this.outline.sections.filter(({ name }) => isQuestionName(name));
    }
    const heading = findQuestionName(this.blocks);
    const name = (heading && headingText(this.source, heading)) || 'question';
    return [{ name, heading, blocks: this.blocks.filter((block) => block !== heading) }];
  }
}
