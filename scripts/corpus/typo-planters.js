/** Planters, as in planters.js, for the typos that parse and that a learner sees. */
import { firstLine, lastLine } from './site.js';

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

const nodesOf = (site) =>
  site.sections
    .filter(({ name }) => name !== 'Game Content')
    .flatMap(descendants)
    .filter(({ position }) => position);

/** Each place is a stretch of one line: `{ line, start, end }`, with columns from 0. */
function planter(rule, placesIn, pattern, ...replacements) {
  function plant(lines, site, dice) {
    const typed = ({ line, start, end }) => lines[line].slice(start, end);
    const place = dice.pick(placesIn(site).filter((each) => pattern.test(typed(each))));
    if (!place) return undefined;
    const { line, start, end } = place;
    const typo = typed(place).replace(pattern, dice.pick(replacements));
    lines[line] = lines[line].slice(0, start) + typo + lines[line].slice(end);
    return line;
  }
  return { rule, plant };
}

const wholeLine = (line) => ({ line, start: 0, end: Infinity });

const placeOf = (node) => ({
  line: firstLine(node),
  start: node.position.start.column - 1,
  end: lastLine(node) === firstLine(node) ? node.position.end.column - 1 : Infinity,
});

const nodes = (type) => (site) =>
  nodesOf(site)
    .filter((node) => node.type === type)
    .map(placeOf);

/** The nodes of a type that stand right in a paragraph of Content. */
const inProse = (type) => (site) =>
  (site.content?.children ?? [])
    .flatMap((block) => (block.type === 'paragraph' ? block.children : []))
    .filter((node) => node.type === type)
    .map(placeOf);

const answers = (site) =>
  site.questions.flatMap((question) =>
    question.answers.filter((item) => firstLine(item) === lastLine(item)).map(placeOf),
  );
const contentCells = (site) =>
  (site.content?.children ?? [])
    .flatMap((block) => (block.type === 'table' ? block.children.slice(1) : []))
    .flatMap((row) => row.children.flatMap((cell) => cell.children))
    .map(placeOf);
const insightYaml = (site) =>
  site.yamlLines(/^link(?:Type)?:|^type: exercise/).length > 0 ? [] : yaml(site);
const fences = (site) =>
  site.sections.flatMap((section) => (section.name === 'Game Content' ? [] : section.fences));
const openers = (site) => fences(site).map((fence) => wholeLine(firstLine(fence)));
const firstStatements = (site) =>
  fences(site)
    .filter(({ lang }) => /^(?:python|javascript|kotlin|lua|swift)$/.test(lang))
    .map((fence) => wholeLine(firstLine(fence) + 1));
const yaml = (site) => site.yamlLines(/./).map(wholeLine);
const links = (site) => site.links.map(wholeLine);
/** The first item under a key, where it is the only one or `isAlone` is not asked for. */
const itemUnder = (key, isAlone) => (site) =>
  site
    .yamlLines(new RegExp(`^${key}:$`))
    .filter((line) => !isAlone || !/^\s/.test(site.lines[line + 2]))
    .map((line) => wholeLine(line + 1));

const CODE = /^`(\w[\w.]*)`$/;
const BOLD = /^\*\*(\w[\w ]+[a-z])\*\*$/;
const LINK = /^\[([a-z][\w ]*)\]\((https:\/\/)(?![\w.]*enki\.com)([\w./-]+\w)\)$/i;
const IMAGE = /^!\[([a-z][\w -]*)\]\((https:[\w./-]+)\)$/i;

export const TYPO_PLANTERS = {
  'backtick left out': planter('backtick-unpaired', nodes('inlineCode'), CODE, '`$1', '$1`'),
  'star left out': planter('emphasis-unpaired', nodes('strong'), BOLD, '**$1*', '*$1**', '**$1'),
  'space inside the stars': planter(
    'emphasis-unpaired',
    inProse('strong'),
    BOLD,
    '**$1 **',
    '** $1**',
  ),
  'pipe in a cell': planter('table-pipe', contentCells, /^`?(\w[\w .]*)`?$/, '`$1|b`', '`$1 || b`'),
  'word typed twice': planter(
    'word-repeated',
    nodes('text'),
    / (the|to|of|and) (?=[a-z]+ [a-z]+ [a-z]+ )/,
    ' $1 $1 ',
  ),
  'sentence pasted twice': planter(
    'text-repeated',
    inProse('text'),
    /(?<=[a-z]\. )[A-Z][a-z]+(?: [a-z]+){5,}\.(?= |$)/,
    '$& $&',
  ),
  'gap mark in an answer': planter('gap-in-inline-code', answers, /^([-*+] `\w+)`$/, '$1(???)`'),
  'type in prose': planter(
    'tag-in-prose',
    inProse('inlineCode'),
    /^`([A-Z]\w+)`$/,
    '$1<T>',
    '$1<Item>',
  ),
  'tag out of its backticks': planter(
    'tag-in-prose',
    inProse('inlineCode'),
    /^`(<(?!br|wbr|hr|pre|script|style|textarea)[a-z]+>)`$/,
    '$1',
  ),
  'name in double underscores': planter(
    'name-as-bold',
    inProse('inlineCode'),
    CODE,
    '__init__',
    '$1.__len__()',
  ),
  'bare tag as an answer': {
    ...planter('answer-html', answers, /^([-*+] )`([a-z]+)`$/, '$1<$2>'),
    meant: (lines, _, line) => lines.with(line, lines[line].replace(/<.*>/, '`$&`')).join('\n'),
  },
  'language misspelt': planter('code-language', openers, /^(```\w\w)(\w)(\w+)$/, '$1$2$2$3'),
  'language capitalised': planter('code-language', openers, /(?<=^```)[a-z](?=[a-z]+$)/, (first) =>
    first.toUpperCase(),
  ),
  'curly quotes in code': planter(
    'code-curly-quotes',
    firstStatements,
    /^([\w .(=]+)(["'])([\w ]+)\2/,
    '$1“$3”',
    '$1‘$3’',
  ),
  'link in the wrong brackets': planter(
    'link-brackets',
    inProse('link'),
    LINK,
    '[$1][$2$3]',
    '($1)[$2$3]',
    '[$1] ($2$3)',
    '[$1]($2$3 ',
    '[$1($2$3)',
    '($1)[$3]',
    '[$1] ($3)',
  ),
  'image in the wrong brackets': planter(
    'link-brackets',
    inProse('image'),
    IMAGE,
    '![$1][$2]',
    '![$1]($2',
  ),
  'link with no real address': planter(
    'link-address',
    nodes('link'),
    LINK,
    '[$1](#)',
    '[$1]($3)',
    '[$1](link)',
    '[$1]($2$3,)',
  ),
  'image with no address': planter('link-address', nodes('image'), IMAGE, '![$1]()', '![$1](#)'),
  'reference with no definition': planter(
    'link-reference',
    inProse('link'),
    /^(\[[a-z]{3,} [\w ]+\])\(.*\)$/i,
    '$1[guide]',
  ),
  "GitHub's footnote": planter('footnote-caret', inProse('text'), /(?<=[a-z])\[([1-9])\]/, '[^$1]'),

  'listed link with no scheme': planter('link-url', links, /\]\(https?:\/\//, ']('),
  'link for links': planter('link-key', insightYaml, /^links:$/, 'link:'),
  'context misspelt': planter('question-settings', yaml, /^( +context: \w{4})\w/, '$1'),
  'format misspelt': planter(
    'question-settings',
    yaml,
    /- fill-in-the-gap$/,
    '- fill-in-gap',
    '- fill in the gap',
  ),
  'category misspelt': planter('metadata-value', yaml, /^(category: \w\w)(\w)/, '$1$2$2'),
  'dash with no space': planter('yaml-list', itemUnder('tags', true), /^( +-) (?=[a-z])/, '$1'),
  'curly quotes in YAML': planter('yaml-curly-quotes', itemUnder('tags'), /- ([a-z-]+)$/, '- “$1”'),
  'value cut at a hash': planter('yaml-comment', itemUnder('tags'), /- ([a-z-]+)$/, '- $1 #1'),
};
