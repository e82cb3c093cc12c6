import { replaceLine, type Source } from '../../lesson/source.js';
import { fixWith, QUESTION_KINDS, type Finding, type Rule } from '../rule.js';
import { inPractice } from '../support/example.js';
import { BULLET_LINE } from '../support/markdown.js';

const ONLY_MARKUP = /^(?:[-+*]|>+|#{1,6}|\d{1,9}[.)]|\*{3,}|_{3,}|-{2,})$/;
const LOSES_ITS_START = /^>[^`]*$/;

function inBackticks(
  source: Source,
  line: number,
  text: string,
  effect: string,
  isSafe: boolean,
): Finding {
  const start = source.line(line).lastIndexOf(text);
  return {
    at: { start: source.offset(line, start), end: source.offset(line, start + text.length) },
    message: `${effect} Put the answer in backticks: \`${text.slice(0, 60)}\`.`,
    ...fixWith([replaceLine(line, `${source.line(line).slice(0, start)}\`${text}\``)], isSafe),
  };
}

export const answerBareMarker: Rule = {
  name: 'answer-bare-marker',
  severity: 'warning',
  fixes: {
    safe: 'Puts a lone sign or a comparison in backticks, since as Markdown it shows nothing or loses its sign.',
    unsafe: 'The same where a quote or a divider may be meant.',
  },
  kinds: QUESTION_KINDS,
  reason:
    'On its own, `+`, `-`, `*`, `>` or `#` is Markdown for an empty list, quote or heading, and shows as nothing. The line `- --` is a divider that cuts the list in two, which is an error.',
  example: inPractice('2 ??? 3 is 6.\n\n- *\n- plus', '2 ??? 3 is 6.\n\n- `*`\n- plus'),
  check({ source, questions }, context) {
    for (const { blocks, answers } of questions) {
      for (const { type, line } of blocks) {
        const text =
          type === 'thematicBreak' &&
          /^ {0,3}[-*] +(-{2,}|\*{2,})\s*$/.exec(source.line(line))?.[1];
        if (!text) continue;
        const finding = inBackticks(
          source,
          line,
          text,
          'This line is a divider like ---, not an answer.',
          [line - 1, line + 1].some((near) => BULLET_LINE.test(source.line(near))),
        );
        context.report({ ...finding, severity: 'error' });
      }
      for (const { item, text } of answers) {
        if (item.line !== item.endLine || item.children[0]?.type === 'paragraph') continue;

        if (ONLY_MARKUP.test(text)) {
          context.report(
            inBackticks(
              source,
              item.line,
              text,
              `A bare ${text.slice(0, 60)} shows as nothing.`,
              true,
            ),
          );
        } else if (LOSES_ITS_START.test(text)) {
          context.report(
            inBackticks(
              source,
              item.line,
              text,
              'The > starts a quote, and does not show.',
              !/^>+ +\p{L}/u.test(text),
            ),
          );
        }
      }
    }
  },
};
