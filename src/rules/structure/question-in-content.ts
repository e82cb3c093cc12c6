import type { Document } from '../../lesson/document.js';
import { isBulletList, readingOf, type Section, type SectionName } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import type { Block } from '../../lesson/markdown/block.js';
import { readQuestion } from '../../lesson/question.js';
import { insertLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import type { Finding, Rule } from '../rule.js';
import { replaceBlock, setApart } from '../support/edits.js';
import { afterContent } from '../support/example.js';
import { firstLine, sectionLike } from '../support/markdown.js';
import { freeName } from './section-signs.js';

/** Titles that announce a question, at any level of heading. */
const ANNOUNCES = /^(?:practi[cs]e|revis|review|quiz|questions?\b|test yourself|check yourself)/i;

const isQuestion = (document: Document, section: Section<Block>, blocks: Block[]): boolean => {
  if (!isBulletList(blocks.at(-1))) return false;
  const read = readQuestion(document.source, document.markdown, { ...section, blocks });
  return read.gaps.length > 0 && read.answers.length > 0;
};

function underHeading(
  document: Document,
  heading: Block,
  above: Block | undefined,
  home: string,
): Finding {
  const { source } = document;
  const title = headingText(source, heading);
  const like = sectionLike(title);
  const likely: SectionName[] = like === 'Revision' ? [like] : [];
  const name = freeName(document, ...likely, 'Practice', 'Revision');
  const hasDivider = above?.type === 'thematicBreak';
  const advice = name
    ? `Type ${hasDivider ? '' : '--- and '}"## ${name}" here.`
    : 'The lesson has its Practice and its Revision already: move this question to another lesson.';
  const opening = hasDivider
    ? [`## ${name}`]
    : setApart(source, heading.line, '---', '', `## ${name}`);
  return {
    at: firstLine(source, heading),
    message: `${quote(title)} opens no section, so its question would stay in ${home}, answers and all. ${advice}`,
    severity: 'error',
    unsafeFix: name && [replaceBlock(heading, ...opening)],
  };
}

function underDivider(document: Document, first: Block, home: string): Finding {
  const name = freeName(document, 'Practice', 'Revision');
  return {
    at: firstLine(document.source, first),
    message: `This looks like a question, but it is part of ${home}. Add "## Practice" or "## Revision" above it.`,
    unsafeFix: name && [insertLines(first.line, `## ${name}`, '')],
  };
}

export const questionInContent: Rule = {
  name: 'question-in-content',
  severity: 'warning',
  fixes: { unsafe: 'Opens the first of Practice and Revision that the lesson lacks.' },
  reason:
    'A gap and a bullet list after a divider in Content or Exercise are most likely a question that has lost its heading. Under a `##`, or a title such as "Question", they surely are one, and that is an error.',
  example: afterContent(
    '---\n\nThe ??? item leaves first.\n\n- oldest\n- newest',
    '---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest',
  ),
  check(document, context) {
    for (const section of document.outline.sections) {
      const { name, blocks } = section;
      if (readingOf(name) !== 'prose') continue;
      let start: number | undefined;
      for (let index = 0; index <= blocks.length; index++) {
        const block = blocks[index];
        const opens =
          block?.type === 'thematicBreak' ||
          (block?.type === 'heading' &&
            (block.depth === 2 || ANNOUNCES.test(headingText(document.source, block))));
        if (block && !opens) continue;
        if (start !== undefined && isQuestion(document, section, blocks.slice(start + 1, index))) {
          // One at a time, since two fixes would both take the one free name.
          return context.report(
            blocks[start]!.type === 'heading'
              ? underHeading(document, blocks[start]!, blocks[start - 1], name)
              : underDivider(document, blocks[start + 1]!, name),
          );
        }
        start = index;
      }
    }
  },
};
