import { lesson, OPENING, practice, section } from './lessons.js';

export const FILE = 250 * 1024;
export const BLOCK = 16_000;
export const fill = (unit, length) => unit.repeat(Math.floor(length / Buffer.byteLength(unit)));
/** A file's worth of the longest paragraphs, each with a reference so that it must be parsed. */
const paragraphs = (unit) => fill(`a[1] <a b="c"> ${fill(unit, BLOCK)}\n\n`, FILE);
const frontMatter = (yaml) => lesson().replace('author: enki', () => yaml);
export const numbered = (count, line) =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');

/** Lessons just below the limits, each built to be slow in its own way. */
export const HARD_FILES = {
  'links with titles': lesson(paragraphs('[a](b "c") ')),
  'unclosed links': lesson(paragraphs('[a](')),
  'closing brackets': lesson(paragraphs('a]')),
  'unclosed tags': lesson(paragraphs('<a b="')),
  emphasis: lesson(paragraphs('*a _b ')),
  backticks: lesson(paragraphs('`` ` ')),
  'short lines': lesson(paragraphs('a\n')),
  spaces: lesson(paragraphs(' ')),
  'one long line of code': lesson(`\`\`\`\n${fill(' ', FILE)}x\n\`\`\``),
  'small paragraphs': lesson(fill('[1]<a b>\n\n', FILE)),
  tables: lesson(fill(`|a|b|\n|-|-|\n${fill('|[1]<a b>|c|\n', BLOCK)}\n`, FILE)),
  'small lists': practice(fill('- a\n* b\n', FILE)),
  'long lists': practice(`???\n\n${fill(`${fill('- ???\n', BLOCK)}\nText.\n\n`, FILE)}- a`),
  gaps: practice(`\`\`\`\n${fill('??? ?? ', FILE)}\n\`\`\`\n\n- a`),
  'deep quotes': lesson(fill(`${'> '.repeat(30)}a[1]\n\n`, FILE)),
  'misspelt sections': OPENING + fill(`${section('Revsion', 'a')}\n\n`, FILE),
  'repeated questions': OPENING + fill(`${section('Practice', '??\n\n-a')}\n\n`, FILE),
  'unclosed fences': OPENING + fill(`\`\`\`js\na\n\n${section('Quiz', '')}`, FILE),
  'headings with no divider': lesson(fill('## Practice\n\n???\n\n- a\n\n', FILE)),
  'headings in Content': lesson(fill('## More\n\n- a\n\n---\n\n', FILE)),
  'empty questions': OPENING + fill('---\n## Quiz\n', FILE),
  'section headings of one mark': OPENING + fill('---\n## Quiz\n---\n# Practice\n', FILE),
  'many sections with two questions':
    OPENING + fill(`${section('Practice', '???\n\n- a\n\nb ???\n\n- c')}\n\n`, FILE),
  'unknown sections': OPENING + fill(`${section('More', 'a')}\n\n`, FILE),
  comments: practice(`???\n\n${fill('- a\n\n<!-- b -->\n\n', FILE)}`),
  'comments that name an answer': practice(
    `???\n\n${fill('- a\n', 400)}\n${fill('<!--answer:b-->\n\n', FILE)}`,
  ),
  'names in underscores': lesson(fill(`x ${fill('a.__init__ ', 1500)}\n\n`, FILE)),
  'lone gaps': practice(`Why ???\n\n${fill('???\n\n', FILE)}- a`),
  'ticked answers': practice(`???\n\n${fill(`${fill('- [x] a\n', BLOCK)}\n\u00a0\n\n`, FILE)}`),
  'footnotes with one number': lesson('a[1]', section('Footnotes', fill('[1: a]\nb\n\n', FILE))),
  'repeated YAML keys': frontMatter(fill('tags:\n  - a\n', FILE)),
  footnotes: lesson('a[1]', section('Footnotes', fill('[1. a]\nb\n\n', FILE))),
  'stray tags': lesson(fill(`x ${fill('<a> ', 1500)}\n\n`, FILE)),
  'stray backticks': lesson(fill('x `a\n\n', FILE)),
  'stray stars': lesson(fill(`x ${fill('_a *b **c* ', BLOCK)}\n\n`, FILE)),
  'repeated words': lesson(fill(`${fill('the the x ', 1500)}\n\n`, FILE)),
  'broken links': lesson(fill(`x ${fill('[a](http://a.b ', 1500)}\n\n`, FILE)),
  'links defined elsewhere': lesson(
    fill('[a] b\n\n', FILE / 2),
    section('Exercise', fill('[a]: b\n\n', FILE / 2)),
  ),
  'open strings in code': lesson(`\`\`\`js\n${fill('"\\', FILE)}“\n\`\`\``),
  'cut table rows': lesson(fill(`|a|b|\n|-|-|\n${fill('|`a|b`|`c|\n', BLOCK)}\n`, FILE)),
  'open brackets in code': lesson(fill('```js\na(/[\n```\n\n', FILE)),
  'one block of slashes': lesson(`\`\`\`js\n${fill('(/[`', FILE)}\n\`\`\``),
  'fences in fences': lesson(fill('```md\n```js\n', FILE)),
  'citations and formulas': lesson(fill(`x ${fill('\\( $a [cite_start] ', 1500)}\n\n`, FILE)),
  'a few typos in much text': lesson(
    `${'The the end.\n\n'.repeat(1500)}${fill('*a* [1] `b`\n\n', FILE - 22_000)}`,
  ),
  'misread texts': frontMatter(`tags:\n${fill('  - a b: 1.0\n', FILE)}`),
  'YAML keys': frontMatter(numbered(20_000, (n) => `key${n}: a`)),
  'YAML mistakes': frontMatter(`links:\n${fill("  - 'a's'\n", FILE)}`),
  'bad links': frontMatter(`links:\n${fill('  - a\n', FILE)}`),
};

const laughs = (n) => `a${n + 1}: &a${n + 1} [${fill(`*a${n}, `, 45)}]`;

export const PAST_LIMITS = {
  'a large file': { rule: 'file-size', text: lesson(fill('Text.\n\n', 20 * FILE)) },
  'a long paragraph': { rule: 'block-length', text: lesson(fill('[1] *a ', FILE)) },
  'a long list': { rule: 'block-length', text: practice(fill('- ???\n', FILE)) },
  'deep quotes': { rule: 'nesting-depth', text: lesson(`${fill('>', FILE)} a`) },
  'deep lists': { rule: 'nesting-depth', text: lesson(`${fill('- ', FILE)}a`) },
  'deep brackets': { rule: 'nesting-depth', text: lesson(`${fill('[', BLOCK)}1]`) },
  'unclosed comments': { rule: 'nesting-depth', text: lesson(paragraphs('<!-- ')) },
  'deep YAML': { rule: 'yaml-growth', text: frontMatter(`tags: ${fill('[', FILE)}`) },
  'YAML aliases': { rule: 'yaml-growth', text: frontMatter(`a0: &a0 ha\n${numbered(9, laughs)}`) },
};
