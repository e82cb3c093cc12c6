import { Document } from '../../lesson/document.js';
import { masked } from '../prose/passages.js';
import { MARKDOWN_KINDS, type Finding, type Rule } from '../rule.js';
import { inContent } from '../support/example.js';
import { perDocument } from '../support/markdown.js';
import { filledCodeOf, type FilledCode } from './filled-code.js';
import { freeTextOf, withoutStrings } from './lexer.js';

const BRACKET = /[()[\]{}]/g;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
/** Dots stand for what is left out. After a name or before one, they spread or make a range. */
const IS_EXCERPT = /(?<![\w)\]])(?:\.\.\.|…)(?![\w$[({\ufffc])|\w(?:\.\.\.|…)$/m;
/** The lesson shows broken code on purpose. */
const SHOWS_AN_ERROR =
  /syntax ?error|invalid|incorrect|wrong|missing|mistake|\bbug|\bfix\b|not valid|won't|❌|\bwhich\b.{0,80}\b(?:correct|valid|syntax)/i;
/** A question that asks whether code works may well show some that does not. */
const ASKS_IF_IT_WORKS =
  /\b(?:which|will|does|do|why)\b[^?\n]{0,80}\b(?:compiles?|parses?|runs?|works?|fails?|errors?|broken|legal|valid|right)\b[^?\n]{0,40}\?(?!\?)/i;
/** An answer that names one of the snippets shown, or says that the code is broken. */
const JUDGES_CODE =
  /^(?:(?:Option|Snippet|Line) \w|[A-E])$|[Ss]yntax ?[Ee]rror|(?:not|n['’]t) compile|[Cc]ompil\w+(?:.time)? [Ee]rror/;
/** Options are numbered in many ways, such as `(1.` and `a)`. */
const OPTION_LABEL = /^(?:\(\w\.|\w\))(?= )/gm;
/** Code that starts at a prompt is a session. Its other lines are output, such as the interval `(0, 5]`. */
const IS_SESSION = /^\s*(?:>>>|>) /;
const OUTPUT = /^(?!\s{0,20}(?:>>>|>|\.\.\.|\+) ).+/gm;

/** The index of the first bracket that has no partner. */
function unpaired(code: string): number | undefined {
  const open: number[] = [];
  for (BRACKET.lastIndex = 0; BRACKET.test(code);) {
    const index = BRACKET.lastIndex - 1;
    const bracket = code[index]!;
    if (bracket in CLOSERS) {
      open.push(index);
      continue;
    }
    const last = open.pop();
    if (last === undefined) return index;
    if (CLOSERS[code[last]!] === bracket) continue;
    // If an outer bracket waits for this one, the inner one was left open.
    return open.some((outer) => CLOSERS[code[outer]!] === bracket) ? last : index;
  }
  return open.at(-1);
}

function bareOf({ code, language }: FilledCode): string | undefined {
  const typed = IS_SESSION.test(code) ? code.replace(OUTPUT, masked) : code;
  return withoutStrings(typed, language)?.replace(OPTION_LABEL, masked);
}

/** Whether a lesson builds the code up step by step, or parts it with some prose. */
function isOneStep(blocks: FilledCode[], index: number): boolean {
  const squeezed = ({ code }: FilledCode): string => code.replace(/\s/g, '');
  const near = (from: number, to: number): FilledCode[] => blocks.slice(Math.max(0, from), to + 1);
  const isCompleted = near(index + 1, index + 5).some(
    (later) =>
      later.code.length > blocks[index]!.code.length &&
      squeezed(later).startsWith(squeezed(blocks[index]!)) &&
      later.fillings.length === 0,
  );
  const pairsUp = (from: number, to: number): boolean =>
    unpaired(near(from, to).map(bareOf).join('')) === undefined;
  return (
    isCompleted ||
    pairsUp(index - 2, index) ||
    pairsUp(index - 1, index + 1) ||
    pairsUp(index, index + 2)
  );
}

/** The questions that ask a learner to judge their code. */
const judgingQuestions = perDocument(({ questions }) =>
  questions.filter(
    ({ answers, parts }) =>
      JUDGES_CODE.test(answers[0]?.shown ?? '') ||
      parts.some((part) => ASKS_IF_IT_WORKS.test(part)),
  ),
);

function bracketFinding(
  document: Document,
  blocks: FilledCode[],
  place: number,
): Finding | undefined {
  const { source } = document;
  const { leaf, question, code, language, fillings, offsetOf } = blocks[place]!;
  const freeText = freeTextOf(language);
  // Code that pairs up as typed is valid, even where a line such as `a) * 2` starts like a label.
  if (!freeText || unpaired(code.replace(freeText, '')) === undefined) return undefined;
  const bare = bareOf(blocks[place]!)!;
  const index = unpaired(bare);
  if (index === undefined) return undefined;
  // With a quote left over, it is not known what is a string. In Rust, an apostrophe starts a lifetime.
  if (/["'`“”‘’]/.test(/^(?:rs|rust)$/i.test(language) ? bare.replaceAll("'", '') : bare))
    return undefined;
  const lead = source.slice(Math.max(0, source.previousFilled(leaf.line) - 1), leaf.line);
  // A comment speaks of the code, and a string such as "Loading..." does not.
  const said = code.replace(freeText, (text) => (/^["'`]/.test(text) ? masked(text) : text));
  if (IS_EXCERPT.test(said) || SHOWS_AN_ERROR.test(lead + said) || isOneStep(blocks, place))
    return undefined;
  // Code with a gap is to be completed, so it must be right once that is filled.
  if (question && fillings.length === 0 && judgingQuestions(document).includes(question))
    return undefined;

  const bracket = code[index]!;
  const fault =
    bracket in CLOSERS
      ? `this ${bracket} never closes. Add its ${CLOSERS[bracket]}`
      : `this ${bracket} closes nothing. Delete it, or add its partner`;
  const start = offsetOf(index);
  return {
    at: { start, end: start + 1 },
    message: `${fillings.length > 0 ? 'With the correct answer filled in,' : 'In this code,'} ${fault}. If it is an excerpt, show that with "...".`,
  };
}

export const codeBrackets: Rule = {
  name: 'code-brackets',
  severity: 'warning',
  kinds: MARKDOWN_KINDS,
  reason:
    'Code whose brackets do not pair does not run. They are counted outside strings and comments, where the fence names a language in which that is sound, and in a question with its correct answers filled in. Excerpts with `...`, code that is built up over several blocks, code that is called wrong, and code that a question asks to judge are left alone.',
  example: inContent('```python\nprint(len(queue)\n```', '```python\nprint(len(queue))\n```'),
  check(document, context) {
    // After an error, it is not known where code ends or which answers are correct.
    if (context.erred()) return;
    const blocks = filledCodeOf(document);
    for (const place of blocks.keys()) {
      const finding = bracketFinding(document, blocks, place);
      if (finding) context.report(finding);
    }
  },
};
