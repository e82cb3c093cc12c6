import { type Footnote } from './footnotes.js';
import { type FrontMatter } from './front-matter.js';
import { type Outline, type Reading, type Section } from './grammar.js';
import { type Block, type Markdown, type MarkdownReader } from './markdown/block.js';
import { type Question } from './question.js';
import { Source, type Edit } from './source.js';
import { YamlBlock } from './yaml/block.js';
export type DocumentKind = 'lesson' | 'question' | 'glossary' | 'manifest';
/** One file, read as written, faults and all. Each part is worked out on first use. */
export declare class Document {
    #private;
    readonly source: Source;
    readonly kind: DocumentKind;
    readonly reader: MarkdownReader;
    readonly frontMatter: FrontMatter | undefined;
    /** The first line after the front matter. */
    readonly bodyLine: number;
    /** What others have worked out from it, each in a place of their own. */
    readonly remembered: unknown[];
    constructor(source: Source, kind: DocumentKind, reader: MarkdownReader);
    /** The same file with some lines edited. */
    edited(edits: Edit[]): Document;
    get yaml(): YamlBlock | undefined;
    get markdown(): Markdown;
    get blocks(): Block[];
    get outline(): Outline<Block>;
    get questions(): Question[];
    get footnoteBlocks(): Block[];
    get footnotes(): Footnote[];
    /** The leaves whose text the rules look into: all that are read as Markdown. */
    get checkedLeaves(): Block[];
    isCode(line: number): boolean;
    /** The name of the section that holds a line. */
    sectionAt(line: number): string | undefined;
    /** The first section of a name. A rule may ask once for each of thousands of sections. */
    section(name: string): Section<Block> | undefined;
    readingAt(line: number): Reading;
}
