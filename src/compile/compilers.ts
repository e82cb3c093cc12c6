/** One compiler for each kind of node. None reads text itself: it asks `Texts`. */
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

/** Gives the text of nodes: lines of the source, or printed Markdown. */
export interface Texts<N> {
  /** With one final newline, or empty for no blocks. */
  blocks(nodes: N[]): string;
  /** A heading's text, on one line. */
  heading(node: N): string;

  /** What `blocks` gives, cut at the gaps. */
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
  /** The `###` line, which is one of `asked`. */
  headline: N | undefined;
}

/** A section, whichever kind of tree it comes from. */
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

/** The caller has made sure of the headline. */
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

/** The caller has made sure that the first block is the heading. */
export function glossary<N>(blocks: N[], { texts }: CompileContext<N>): GlossaryEntry {
  return {
    rawText: texts.blocks(blocks),
    headline: texts.heading(blocks[0]!),
    content: trimBlocks(`\n\n${texts.blocks(blocks.slice(1))}`),
  };
}

/** A section without a key in the JSON's types, or without a compiler, fails the type check here. */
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

/** A section's key and value. */
export function section<N>(
  parts: SectionParts<N>,
  context: CompileContext<N>,
): [SectionKey, unknown] {
  const { key } = SECTIONS[parts.name];
  return [key, SECTION_COMPILERS[key](parts, context)];
}
