/**
 * One planter for each kind of mistake. It edits `lines` at a seeded place and gives the line on
 * which the mistake belongs, or `undefined` where the lesson has no place for it.
 */
import { firstLine, lastLine } from './site.js';
import { TYPO_PLANTERS } from './typo-planters.js';

function at(rule, placesIn, edit) {
  function plant(lines, site, dice) {
    const place = dice.pick(placesIn(site));
    return place === undefined ? undefined : edit(lines, place, dice, site);
  }
  return { rule, plant };
}

function change(lines, line, pattern, replacement) {
  lines[line] = lines[line].replace(pattern, replacement);
  return line;
}

/** Puts `added` in place of `removed` lines, and gives the line `offset` below the first. */
function splice(lines, line, removed, added, offset = 0) {
  lines.splice(line, removed, ...added);
  return line + offset;
}

/** Drops, doubles or swaps a letter inside a word. */
function misspell(word, dice) {
  const index = 1 + dice.below(word.length - 2);
  const [head, letter, next, tail] = [
    word.slice(0, index),
    word[index],
    word[index + 1],
    word.slice(index + 2),
  ];
  return (
    head + dice.pick([next, letter + letter + next, letter === next ? next : next + letter]) + tail
  );
}

const opening = (site) => [site];
const sections = (site) => site.sections;
const questions = (site) => site.questions;
const gapped = (site) => site.questions.filter(({ name }) => name !== 'Quiz');
const links = (site) => site.links;
const footnotes = (site) => site.footnotes;
const contentBlocks = (site) => site.content?.children ?? [];
const answerLines = (site) =>
  site.questions.flatMap(({ answers }) =>
    answers.filter((item) => firstLine(item) === lastLine(item)).map(firstLine),
  );
/** Questions with one gap, and answers of one line each with no line between them. */
const plainAnswers = (site) =>
  gapped(site).filter(
    ({ gaps, answers, last }) =>
      gaps.length === 1 &&
      answers.length > 1 &&
      last - firstLine(answers[0]) === answers.length - 1,
  );
const fences = (site) =>
  site.sections
    .slice(0, -1)
    .flatMap((section) => (section.name === 'Game Content' ? [] : section.fences));
const loneGaps = (site) =>
  site.questions.flatMap(({ gaps }) =>
    gaps.filter((gap) => !/\?{4}/.test(site.lines[firstLine(gap)])),
  );
const spacedGaps = (site) =>
  site.questions
    .flatMap(({ gaps }) => gaps)
    .filter((gap) =>
      /(?:^|\s)\?{3}(?:$|[\s,;]|\.$)/.test(
        site.lines[firstLine(gap)].slice(
          Math.max(0, gap.position.start.column - 2),
          gap.position.end.column + 1,
        ),
      ),
    );

function replaceGap(lines, gap, text) {
  const { start, end } = gap.position;
  lines[start.line - 1] =
    lines[start.line - 1].slice(0, start.column - 1) +
    text +
    lines[start.line - 1].slice(end.column - 1);
  return start.line - 1;
}

const cutFrom = (lines, first, last, result) =>
  splice(lines, first, last - first + 1, [], result - first);

export const PLANTERS = {
  ...TYPO_PLANTERS,
  'front matter missing': at('front-matter-missing', opening, (lines, { close }) =>
    cutFrom(lines, 0, close, 0),
  ),
  'front matter after a stray key': at('front-matter-start', opening, (lines, { open }, dice) =>
    change(lines, open, /^/, dice.pick([...'sx1`.'])),
  ),
  'front matter unclosed': at('front-matter-unclosed', opening, (lines, { open, close }) =>
    cutFrom(lines, close, close, open),
  ),
  'apostrophe in YAML': at('yaml-syntax', links, (lines, line) =>
    change(lines, line, '](', "'s guide]("),
  ),
  'open quote in YAML': at('yaml-syntax', links, (lines, line) => change(lines, line, /'$/, '')),
  'folded text not indented': at(
    'yaml-syntax',
    (site) => site.yamlLines(/^ {2}- >-$/),
    (lines, line) => change(lines, line + 1, /^ +/, '  '),
  ),
  'key set twice': at(
    'yaml-duplicate-key',
    (site) => site.yamlLines(/^\w+: \w/),
    (lines, line, _, { close }) => splice(lines, close, 0, [lines[line]]),
  ),
  'link brackets swapped': at('link-syntax', links, (lines, line) =>
    change(lines, line, /\[(.*)\]\((.*)\)/, '($1)[$2]'),
  ),
  'nature misspelt': at('link-nature', links, (lines, line, dice) =>
    change(lines, line, /\w+(?=\}'$)/, (word) => misspell(word, dice)),
  ),
  'key misspelt': at(
    'metadata-key',
    (site) => site.yamlLines(/^(?:author|category|type|practiceQuestion):/),
    (lines, line, dice) => change(lines, line, /^\w+/, (word) => misspell(word, dice)),
  ),
  'headline missing': at('headline-missing', opening, (lines, { headline, sections }) =>
    cutFrom(lines, headline, headline, sections[0].rule - 1),
  ),
  'second headline': at('duplicate-headline', contentBlocks, (lines, block) =>
    splice(lines, lastLine(block) + 1, 0, ['', '# More on this', ''], 1),
  ),
  'text before the sections': at('stray-text', opening, (lines, { headline }) =>
    splice(lines, headline + 1, 0, ['', 'A short introduction.', ''], 1),
  ),
  'section misspelt': at('unknown-section', sections, (lines, { heading, name }, dice) =>
    change(lines, heading, name, misspell(name, dice)),
  ),
  'section in lower case': at('unknown-section', sections, (lines, { heading, name }) =>
    change(lines, heading, name, name.toLowerCase()),
  ),
  'section unknown': at('unknown-section', sections, (lines, { heading, name }, dice) =>
    change(lines, heading, name, dice.pick(['Homework', 'Summary'])),
  ),
  'section level': at('section-heading', sections, (lines, { heading }, dice) =>
    change(lines, heading, '##', dice.pick(['#', '###', '####'])),
  ),
  'non-breaking space in a heading': at('look-alike', sections, (lines, { heading }) =>
    change(lines, heading, '## ', '##\u00a0'),
  ),
  'rule missing': at('section-rule-missing', sections, (lines, { rule, heading }) =>
    cutFrom(lines, rule, rule, heading - 1),
  ),
  'rule short': at('section-rule-malformed', sections, (lines, { rule }) =>
    change(lines, rule, /.*/, '--'),
  ),
  'rule as a long dash': at('section-rule-malformed', sections, (lines, { rule }) =>
    change(lines, rule, /.*/, '\u2014'),
  ),
  'rule under text': at(
    'section-rule-under-text',
    ({ sections }) =>
      sections
        .slice(0, -1)
        .flatMap((section, index) =>
          section.children.at(-1)?.type === 'paragraph'
            ? [[section.last, sections[index + 1].rule]]
            : [],
        ),
    (lines, [last, rule]) => cutFrom(lines, last + 1, rule - 1, last + 1),
  ),
  'section twice': at('duplicate-section', questions, (lines, { rule, heading, last }) =>
    splice(lines, last + 1, 0, ['', ...lines.slice(rule, last + 1)], 1 + heading - rule),
  ),
  'question empty': at('empty-question', questions, (lines, { heading, last }) =>
    cutFrom(lines, heading + 1, last, heading),
  ),
  'fence unclosed': at('fence-unclosed', fences, (lines, code) =>
    cutFrom(lines, lastLine(code), lastLine(code), firstLine(code)),
  ),
  'fence closed twice': at('fence-unclosed', fences, (lines, code) =>
    splice(lines, lastLine(code) + 1, 0, ['```']),
  ),
  'merge markers': at(
    'merge-conflict',
    (site) => site.sections.flatMap(({ children }) => children),
    (lines, block) => {
      const own = lines.slice(firstLine(block), lastLine(block) + 1);
      return splice(lines, firstLine(block), own.length, [
        '<<<<<<< HEAD',
        ...own,
        '=======',
        ...own,
        '>>>>>>> main',
      ]);
    },
  ),
  'gap missing': at('gap-missing', gapped, (lines, { gaps, heading }) => {
    for (const gap of gaps) replaceGap(lines, gap, 'the');
    return heading;
  }),
  'gap in inline code': at(
    'gap-in-inline-code',
    (site) =>
      site.questions
        .flatMap(({ children }) =>
          children.flatMap((block) => (block.type === 'paragraph' ? block.children : [])),
        )
        .filter(({ type }) => type === 'questionGap'),
    (lines, gap) => replaceGap(lines, gap, ' `x.???` '),
  ),
  'gap of two marks': at('gap-two-marks', spacedGaps, (lines, gap) => replaceGap(lines, gap, '??')),
  'gap of four marks': at('gap-extra-marks', loneGaps, (lines, gap) =>
    replaceGap(lines, gap, '????'),
  ),
  'gap in raw HTML': at('gap-in-html', questions, (lines, { answers }) =>
    splice(lines, firstLine(answers[0]), 0, ['', '<??? ???="main">', ''], 1),
  ),
  'gap in the last answer': at('gap-in-last-answer', questions, (lines, { answers }) =>
    change(lines, firstLine(answers.at(-1)), /$/, ' ???'),
  ),
  'more gaps than answers': at(
    'too-few-answers',
    (site) => site.questions.filter(({ gaps }) => gaps.length > 1),
    (lines, { answers, gaps, heading, last }) =>
      cutFrom(lines, firstLine(answers[gaps.length - 1]), last, heading),
  ),
  'answers missing': at('answers-missing', questions, (lines, { answers, heading, last }) =>
    cutFrom(lines, firstLine(answers[0]), last, heading),
  ),
  'no space after one bullet': at('answer-bullet', answerLines, (lines, line) =>
    change(lines, line, /([-*]) +/, '$1'),
  ),
  'no space after any bullet': at(
    'answer-bullet',
    questions,
    (lines, { answers }) =>
      answers.map((item) => change(lines, firstLine(item), /([-*]) +/, '$1'))[0],
  ),
  'mixed bullets': at(
    'answers-mixed-bullets',
    (site) =>
      site.questions.flatMap(({ answers }) =>
        answers.length > 1 ? answers.map((item, index) => [item, answers[index || 1]]) : [],
      ),
    (lines, [item, second]) => {
      change(lines, firstLine(item), /[-*]/, '+');
      return firstLine(second);
    },
  ),
  'two questions': at('two-questions', gapped, (lines, { answers, last }) => {
    splice(lines, last + 1, 0, [
      '',
      'And then ???.',
      '',
      ...Array.from({ length: 12 }, (_, index) => `- choice ${index}`),
    ]);
    return firstLine(answers[0]);
  }),
  'text after the answers': at('text-after-answers', questions, (lines, { last }) =>
    splice(lines, last + 1, 0, ['', 'Think it over.', ''], 1),
  ),
  'answer empty': at('answer-empty', questions, (lines, { answers }, dice) => {
    const item = dice.pick(answers);
    return splice(lines, lastLine(item) + 1, 0, [/^ *[-*+]/.exec(lines[firstLine(item)])[0]]);
  }),
  'bare marker': {
    ...at('answer-bare-marker', answerLines, (lines, line, dice) =>
      change(lines, line, /([-*] +).*/, `$1${dice.pick([...'+-*>#'])}`),
    ),
    meant: (lines, _, line) => lines.with(line, lines[line].replace(/.$/, '`$&`')).join('\n'),
  },
  'pasted bullets': at(
    'answer-bullet',
    plainAnswers,
    (lines, { answers }) =>
      answers.map((item) => change(lines, firstLine(item), /[-*]/, '\u2022'))[0],
  ),
  'a spare gap': at(
    'gap-spare',
    (site) =>
      plainAnswers(site).filter(({ children }) => {
        const asked = children.at(-2);
        return asked?.type === 'paragraph' && /\w.*\?{3}.*\.$/.test(site.lines[lastLine(asked)]);
      }),
    (lines, { answers }) => splice(lines, firstLine(answers[0]), 0, ['', '???', ''], 1),
  ),
  'the correct answer again': at('answer-repeated', plainAnswers, (lines, { answers, last }) =>
    splice(lines, last + 1, 0, [lines[firstLine(answers[0])]]),
  ),
  'a marked answer': at('answer-marked', plainAnswers, (lines, { answers }, dice) => {
    const [right, next] = answers.map(firstLine);
    lines.splice(
      right,
      2,
      lines[next],
      lines[right] + dice.pick([' (correct)', ' \u2713', ' \u2705']),
    );
    return next;
  }),
  'a comment on a wrong answer': at('answer-comment', plainAnswers, (lines, { last }, dice) =>
    change(lines, last, /$/, dice.pick([' <!-- correct -->', ' <!--right answer-->'])),
  ),
  'a wrong answer in bold': at(
    'answer-marked',
    (site) => plainAnswers(site).filter(({ last }) => /^[-*] [^*]+$/.test(site.lines[last])),
    (lines, { last }) => change(lines, last, /^(. +)(.*?)\s*$/, '$1**$2**'),
  ),
  'a gap below the answers': at('text-after-answers', plainAnswers, (lines, { last }) =>
    splice(lines, last + 1, 0, ['', '???', ''], 1),
  ),
  'labelled lists': at('answers-labelled', plainAnswers, (lines, { answers }) => {
    splice(lines, firstLine(answers[1]), 0, ['', 'Wrong answers:', '']);
    return splice(lines, firstLine(answers[0]), 0, ['', 'Correct answer:', ''], 1);
  }),
  'an unseen line among the answers': at('answers-split', plainAnswers, (lines, { answers }) =>
    splice(lines, firstLine(answers[1]), 0, ['', '\u00a0', ''], 1),
  ),
  'a question under a subheading': at(
    'question-in-content',
    ({ sections: [first, second] }) =>
      first.name === 'Content' && second?.name === 'Practice' ? [second] : [],
    (lines, { rule, heading }) => splice(lines, rule, heading - rule + 1, ['## Try it']),
  ),
  'an unseen indent': at('yaml-unseen-indent', links, (lines, line) =>
    change(lines, line, /^ +/, (indent) => '\u00a0'.repeat(indent.length)),
  ),
  'a key without its colon': at(
    'yaml-syntax',
    (site) =>
      site
        .yamlLines(/^(?:tags|aspects|links):$/)
        .filter((line) => /^ +- /.test(site.lines[line + 1])),
    (lines, line) => change(lines, line, ':', ''),
  ),
  'quiz without a headline': at(
    'quiz-headline',
    (site) => site.questions.filter(({ name }) => name === 'Quiz'),
    (lines, { children: [headline], heading }) =>
      cutFrom(lines, firstLine(headline), firstLine(headline), heading),
  ),
  'footnote with a dot': at('footnote-syntax', footnotes, (lines, line) =>
    change(lines, line, ':', '.'),
  ),
  'footnote as a link definition': at('footnote-syntax', footnotes, (lines, line) =>
    change(lines, line, /\[(\d+): ?(.*)\]/, '[$1]: $2'),
  ),
  'text before the footnotes': at(
    'footnote-stray-text',
    (site) => (site.footnotes.length > 0 ? [site.named('Footnotes')] : []),
    (lines, { heading }) => splice(lines, heading + 1, 0, ['', 'Some terms.', ''], 1),
  ),
  'footnote without text': at('footnote-empty', footnotes, (lines, line, _, site) => {
    const section = site.named('Footnotes');
    const next = site.linesIn(section, /^\[\d+:/).find((other) => other > line) ?? section.last + 1;
    return splice(lines, line + 1, next - line - 1, [''], -1);
  }),
  'footnote number twice': at(
    'footnote-number',
    (site) => site.footnotes.slice(1),
    (lines, line, _, site) => change(lines, line, /\d+/, /\d+/.exec(lines[site.footnotes[0]])[0]),
  ),
  'footnote undefined': at(
    'footnote-undefined',
    (site) => contentBlocks(site).filter(({ type }) => type === 'paragraph'),
    (lines, block) => change(lines, lastLine(block), /\s*$/, '[9]'),
  ),
  'footnote unused': at(
    'footnote-unused',
    (site) => (site.footnotes.length > 0 ? [site.named('Footnotes')] : []),
    (lines, { last }) => splice(lines, last + 1, 0, ['', '[9: Spare]', 'Never named.', ''], 1),
  ),
  'Footnotes heading missing': at(
    'footnotes-heading-missing',
    (site) => (site.footnotes.length > 0 ? [site.named('Footnotes')] : []),
    (lines, { heading, children }) => cutFrom(lines, heading, heading, firstLine(children[0]) - 1),
  ),
};
