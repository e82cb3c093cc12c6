/** One compiler for each kind of node. None reads text itself: it asks `Texts`. */
import { readFootnotes } from '../lesson/footnotes.js';
import { isQuiz, type SectionName } from '../lesson/grammar.js';
import { trimBlocks } from '../lesson/markdown/block-text.js';
import { scanBlocks } from '../lesson/markdown/scanner.js';
import { Source } from '../lesson/source.js';
import type {
  Answer,
  Exercise,
  Footnote,
  Format,
  GlossaryEntry,
  Question,
  Quiz,
  RawText,
  UntrimmedFootnote,
} from './json.js';

/** Gives the text of nodes: lines of the source, or printed Markdown. */
export interface Texts<N> {
  /** With one final newline, or empty for no blocks. */
  blocks(nodes: N[]): string;
  /** A heading's text, on one line. */
  heading(node: N): string;
  answer(item: N): string;
  /** What `blocks` gives, cut at the gaps. */
  parts(nodes: N[]): string[];
}

export interface Context<N> {
  texts: Texts<N>;
  format: Format;
}

export interface QuestionParts<N> {
  blocks: N[];
  /** The blocks without the answers. */
  asked: N[];
  answers: { item: N; correct: boolean }[];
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

export function headline<N>(node: N, { texts, format }: Context<N>): string | RawText {
  return wrap(texts.heading(node), format);
}

export function content<N>(blocks: N[], { texts, format }: Context<N>): string | RawText {
  return wrap(texts.blocks(blocks), format);
}

export function exercise<N>(blocks: N[], { texts }: Context<N>): Exercise {
  const rawText = texts.blocks(blocks);
  return { rawText, question: rawText };
}

function answers<N>(parts: QuestionParts<N>, texts: Texts<N>, firstByDefault: boolean): Answer[] {
  const markFirst = firstByDefault && !parts.answers.some(({ correct }) => correct);
  let gap = 0;
  return parts.answers.map((answer, index) => {
    const correct = answer.correct || (markFirst && index === 0);
    return { text: texts.answer(answer.item), correct, correctIndex: correct ? gap++ : null };
  });
}

function asked<N>(
  blocks: N[],
  { texts, format }: Context<N>,
): { question: string; parts?: string[] } {
  const question = texts.blocks(blocks);
  return format === 'structured' ? { question, parts: texts.parts(blocks) } : { question };
}

export function question<N>(parts: QuestionParts<N>, key: string, context: Context<N>): Question {
  const { texts } = context;
  return {
    rawText: texts.blocks(parts.blocks),
    ...asked(parts.asked, context),
    answers: answers(parts, texts, isQuiz(key)),
  };
}

/** The caller has made sure of the headline. */
export function quiz<N>(parts: QuestionParts<N>, context: Context<N>): Quiz {
  const { texts } = context;
  const blocks = parts.asked.filter((block) => block !== parts.headline);
  return {
    rawText: texts.blocks(parts.blocks),
    headline: texts.heading(parts.headline!),
    ...asked(blocks, context),
    answers: answers(parts, texts, true),
  };
}

export function footnotes<N>(
  blocks: N[],
  { texts, format }: Context<N>,
): { rawText: string; items: (Footnote | UntrimmedFootnote)[] } {
  const rawText = texts.blocks(blocks);
  const source = new Source(rawText);
  const items = readFootnotes(source, scanBlocks(source, 0).blocks).map(({ number, name, text }) =>
    format === 'standard' || format === 'structured'
      ? { number: Number(number), name: name.trim(), text: trimBlocks(text) }
      : { number, name, text },
  );
  return { rawText, items };
}

/** The caller has made sure that the first block is the heading. */
export function glossary<N>(blocks: N[], { texts }: Context<N>): GlossaryEntry {
  return {
    rawText: texts.blocks(blocks),
    headline: texts.heading(blocks[0]!),
    content: trimBlocks(`\n\n${texts.blocks(blocks.slice(1))}`),
  };
}

/** A section's key and value. */
export function section<N>(parts: SectionParts<N>, context: Context<N>): [string, unknown] {
  switch (parts.name) {
    case 'Content':
      return ['content', content(parts.blocks, context)];
    case 'Game Content':
      return ['gameContent', context.texts.blocks(parts.blocks)];
    case 'Practice':
      return ['practice', question(parts.question(), 'practice', context)];
    case 'Revision':
      return ['revision', question(parts.question(), 'revision', context)];
    case 'Quiz':
      return ['quiz', quiz(parts.question(), context)];
    case 'Footnotes':
      return ['footnotes', footnotes(parts.blocks, context)];
    case 'Exercise':
      return ['exercise', exercise(parts.blocks, context)];
  }
}
