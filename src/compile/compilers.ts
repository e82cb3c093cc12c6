/**
 * There is one compiler for each kind of node. The compilers get all text through `Texts`, so they
 * work both on source files and on trees.
 */
import { readFootnotes } from '../lesson/footnotes.js';
import { SECTIONS, type SectionKey, type SectionName } from '../lesson/grammar.js';
import { trimBlocks } from '../lesson/markdown/block-text.js';
import { scanBlocks } from '../lesson/markdown/scanner.js';
import { Source } from '../lesson/source.js';
import type {
  Answer,
  Exercise,
  Format,
  GlossaryEntry,
  Lesson,
  Question,
  Quiz,
  RawText,
} from './json.js';

/**
 * Turns nodes into text, either by copying lines of the source or by printing the nodes as
 * Markdown.
 */
export interface Texts<N> {
  /** Returns the text of the blocks with one final newline, or '' if there are no blocks. */
  blocks(nodes: N[]): string;
  /** A heading's text, on one line. */
  heading(node: N): string;

  /** Returns the same text as `blocks`, split at each gap (`???`). */
  parts(nodes: N[]): string[];
}

export interface CompileContext<N> {
  texts: Texts<N>;
  format: Format;
}

export interface QuestionParts<N> {
  blocks: N[];
  /** The blocks without the answers. */
  asked: N[];
  answers: { text: string; correct: boolean }[];
  /** The question's `###` heading, which is also among the `asked` blocks. */
  headline: N | undefined;
}

/** A section of a lesson. `N` is either a block from our own Markdown scanner or an mdast node. */
export interface SectionParts<N> {
  name: SectionName;
  blocks: N[];
  question(): QuestionParts<N>;
}

const wrap = (rawText: string, format: Format): string | RawText =>
  format === 'enki-10' ? { rawText } : rawText;

export function headline<N>(node: N, { texts, format }: CompileContext<N>): string | RawText {
  return wrap(texts.heading(node), format);
}

export function content<N>(blocks: N[], { texts, format }: CompileContext<N>): string | RawText {
  return wrap(texts.blocks(blocks), format);
}

export function exercise<N>(blocks: N[], { texts }: CompileContext<N>): Exercise {
  const rawText = texts.blocks(blocks);
  return { rawText, question: rawText };
}

export function answersJson(answers: QuestionParts<unknown>['answers']): Answer[] {
  let gap = 0;
  return answers.map(({ text, correct }) => ({
    text,
    correct,
    correctIndex: correct ? gap++ : null,
  }));
}

function asked<N>(
  blocks: N[],
  { texts, format }: CompileContext<N>,
): { question: string; parts?: string[] } {
  const question = texts.blocks(blocks);
  return format === 'structured' ? { question, parts: texts.parts(blocks) } : { question };
}

export function question<N>(parts: QuestionParts<N>, context: CompileContext<N>): Question {
  const { texts } = context;
  return {
    rawText: texts.blocks(parts.blocks),
    ...asked(parts.asked, context),
    answers: answersJson(parts.answers),
  };
}

/** Compiles a Quiz. The caller must already have checked that the Quiz has a headline. */
export function quiz<N>(parts: QuestionParts<N>, context: CompileContext<N>): Quiz {
  const { texts } = context;
  const blocks = parts.asked.filter((block) => block !== parts.headline);
  return {
    rawText: texts.blocks(parts.blocks),
    headline: texts.heading(parts.headline!),
    ...asked(blocks, context),
    answers: answersJson(parts.answers),
  };
}

export function footnotes<N>(
  blocks: N[],
  { texts, format }: CompileContext<N>,
): NonNullable<Lesson<Format>['footnotes']> {
  const rawText = texts.blocks(blocks);
  const source = new Source(rawText);
  const notes = readFootnotes(source, scanBlocks(source, 0).blocks);
  if (format === 'enki-10' || format === 'enki-6')
    return { rawText, items: notes.map(({ number, name, text }) => ({ number, name, text })) };
  const items = notes.map(({ number, name, text }) => ({
    number: Number(number),
    name: name.trim(),
    text: trimBlocks(text),
  }));
  return { rawText, items };
}

/**
 * Compiles a glossary entry. The caller must already have checked that the first block is the
 * heading.
 */
export function glossary<N>(blocks: N[], { texts }: CompileContext<N>): GlossaryEntry {
  return {
    rawText: texts.blocks(blocks),
    headline: texts.heading(blocks[0]!),
    content: trimBlocks(`\n\n${texts.blocks(blocks.slice(1))}`),
  };
}

/**
 * The type of this table makes `tsc` fail if a new section has no compiler or no key in the JSON's
 * types.
 */
const SECTION_COMPILERS: {
  [Key in SectionKey]: <N>(
    parts: SectionParts<N>,
    context: CompileContext<N>,
  ) => Lesson<Format>[Key];
} = {
  content: ({ blocks }, context) => content(blocks, context),
  gameContent: ({ blocks }, { texts }) => texts.blocks(blocks),
  practice: (parts, context) => question(parts.question(), context),
  revision: (parts, context) => question(parts.question(), context),
  quiz: (parts, context) => quiz(parts.question(), context),
  footnotes: ({ blocks }, context) => footnotes(blocks, context),
  exercise: ({ blocks }, context) => exercise(blocks, context),
};

/** Compiles a section, and returns its key and value in the lesson's JSON. */
export function section<N>(
  parts: SectionParts<N>,
  context: CompileContext<N>,
): [SectionKey, unknown] {
  const { key } = SECTIONS[parts.name];
  return [key, SECTION_COMPILERS[key](parts, context)];
}
