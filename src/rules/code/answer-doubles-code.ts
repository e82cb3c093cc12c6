import type { Document } from '../../lesson/document.js';
import { quote } from '../../text/words.js';
import { QUESTION_KINDS, type Rule } from '../rule.js';
import { inPractice } from '../support/example.js';
import { perDocument } from '../support/markdown.js';
import { filledGapsOf, REACH, withOwnQuotes, type FilledGap } from './filled-gaps.js';
import { freeTextOf } from './lexer.js';

/** Stands for the edge of a gap in the text that the patterns below search. */
const EDGE = '\0';

interface Doubling {
  /** It matches across `EDGE`, and its first group is what stands on both sides. */
  pattern: RegExp;
  /** Whether the code can be meant that way all the same. */
  isValid?: (left: string, language: string, document: Document) => boolean;
}

const isUnknown = (language: string): boolean => freeTextOf(language) === undefined;

/** The head of a loop ends with its closing bracket. In Go it has none, and ends at the brace. */
function isInLoopHead(left: string): boolean {
  const head = /\bfor\b[^{]*$/.exec(left)?.[0];
  if (head === undefined) return false;
  return !/^for *\(/.test(head) || head.split('(').length > head.split(')').length;
}

/** Where a lesson is about functions that return functions, a call may follow a call. */
const callsResults = perDocument(({ source }) =>
  /\)\(|closure|curr(?:y|ied)|higher.order|return(?:s|ed|ing)? (?:\w+ ){0,2}(?:function|lambda)|=>.{0,40}=>|return lambda/i.test(
    source.text,
  ),
);

const DOUBLINGS: Doubling[] = [
  {
    // The head of a loop may have empty parts, and a shell ends each case with two semicolons.
    pattern: /(;) *\0 *;/,
    isValid: (left, language) => isUnknown(language) || isInLoopHead(left),
  },
  {
    // An array in JavaScript may have holes.
    pattern: /(,) *\0 *,/,
    isValid: (left, language) => isUnknown(language) || /\[[^\]()]*$/.test(left),
  },
  // A range has no name split across the edge, but a cascade in Dart has.
  { pattern: /(?<![.\d])(\.)\0\.(?=[a-z_$])/i, isValid: (_, language) => language === 'dart' },
  { pattern: /(?<!::.*)(:)\0:(?!\S)/, isValid: (_, language) => isUnknown(language) },
  { pattern: /(?<![^\w\s)\]])(=|=>|->)(?: +\0 *|\0 +)\1(?![=>])/ },
  { pattern: /(?<!\S)(--)\0--?[a-z]/ },
  {
    pattern: /([@#])\0\1\w/,
    isValid: (_, language) => !/^(?:s?css|py|python|java|kotlin)$/.test(language),
  },
  // These words may stand twice in a row. A word with capitals and small letters may be a type and a name.
  {
    pattern:
      /(?<![\w$.-])(?!(?:long|not|end|END|echo|help|man|await)\b)([a-z]{2,}|[A-Z]{2,})(?: +\0 *|\0 +)\1(?![\w$.-])/,
  },
  {
    pattern: /\w(?<!\bfunc|\boperator)(?:(\(\))\0\(|\([^()]+\)\0(\(\)))/,
    isValid: (_, __, document) => callsResults(document),
  },
];

/** The quotes or angle brackets that both the answer and the gap stand in. Quotes of the other kind may be meant. */
function doubledPair({ answer: { shown }, before, after }: FilledGap): string | undefined {
  const pair = before.slice(-1) + after.slice(0, 1);
  if (shown.length <= 2 || pair !== shown[0]! + shown.at(-1)!) return undefined;
  return { '""': 'quotes', "''": 'quotes', '<>': 'angle brackets' }[pair];
}

function doubledAtEdge(document: Document, gap: FilledGap): string | undefined {
  const { answer, language, before, after, within } = gap;
  if (within !== 'code') return undefined;
  const edges = [
    [before, (answer.shown + after).slice(0, REACH)],
    [(before + answer.shown).slice(-REACH), after],
  ] as const;
  for (const [left, right] of edges) {
    for (const { pattern, isValid } of DOUBLINGS) {
      const found = pattern.exec(left + EDGE + right);
      if (found && !isValid?.(left, language, document)) return found[1] ?? found[2];
    }
  }
  return undefined;
}

export const answerDoublesCode: Rule = {
  name: 'answer-doubles-code',
  severity: 'warning',
  kinds: QUESTION_KINDS,
  reason:
    'A correct answer that repeats what stands beside its gap makes broken code: two semicolons, dots, commas, keywords, calls or pairs of quotes. Where the language allows the pair, as in `for (;;)` or a range, it is left alone.',
  example: inPractice(
    '```js\nconst job = queue.???;\n```\n\n- `shift();`\n- `pop();`',
    '```js\nconst job = queue.???;\n```\n\n- `shift()`\n- `pop()`',
  ),
  check(document, context) {
    let reported: FilledGap | undefined;
    for (const gap of filledGapsOf(document)) {
      const { answer, before, after } = gap;
      const pair = doubledPair(gap);
      const sign = pair ? undefined : doubledAtEdge(document, gap);
      // Two gaps side by side share an edge, which is reported once.
      const isShared = reported && before.trimEnd().endsWith(reported.answer.shown);
      reported = pair || sign ? gap : undefined;
      if (!reported || (sign && isShared)) continue;
      const line = (/\S* *$/.exec(before)![0] + answer.shown + after).trim();
      context.report({
        at: answer.range,
        message: pair
          ? `The gap already stands in ${pair}, so this answer makes ${withOwnQuotes(before.at(-1)! + answer.shown + after[0]!)}. Take the ${pair} out of one of the two.`
          : `Both this answer and the code beside its gap have ${quote(sign!)}, which makes ${quote(line)}. Take it out of one of the two.`,
      });
    }
  },
};
