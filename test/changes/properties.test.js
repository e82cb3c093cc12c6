import MarkdownIt from 'markdown-it';
import { compareLessons } from '../../src/changes/lessons.js';
import { compile } from '../../src/index.js';
import { briefEdit, markedLines } from '../../src/report/changes/edits.js';
import { faultsOfShown } from '../support/marks.js';
import { edited, versionOf } from '../support/random-edits.js';
import { random } from '../support/random.js';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 150) }, (_, at) => FIRST_SEED + at);
const EDITS_OF_EACH = 6;

const jsonOf = (text) => compile(text, { format: 'structured' }).json;

// What follows judges what a learner sees, and shares no code with the product.
const markdown = new MarkdownIt({ html: true });
markdown.inline.ruler.after('link', 'footnote', (state, isSilent) => {
  if (!state.env.hasNote || !state.src.startsWith('[1]', state.pos)) return false;
  if (!isSilent) state.push('html_inline', '', 0).content = '<sup>1</sup>';
  state.pos += 3;
  return true;
});
const trimmedLines = (code) => code.replace(/[^\S\n]+$/gm, '').trimEnd();

function htmlOf(text, env, isInline) {
  const tokens = isInline ? markdown.parseInline(text ?? '', env) : markdown.parse(text ?? '', env);
  for (const token of tokens) {
    token.hidden = false;
    if (token.tag === 'code') token.content = trimmedLines(token.content);
  }
  return markdown.renderer
    .render(tokens, markdown.options, env)
    .split(/(<code[^>]*>[^]*?<\/code>)/)
    .map((part, at) =>
      at % 2 ? part : part.replace(/\s+/g, ' ').replace(/ ?(<\/?(?:p|br)>) ?/g, '$1'),
    )
    .join('');
}

function seenIn({ metadata, headline, content, footnotes, game, practice, revision, quiz }) {
  const env = { hasNote: footnotes?.items.some(({ number }) => number === 1) };
  const optionsOf = (answers = []) =>
    answers.map(({ text, correctIndex }) => `${correctIndex} ${htmlOf(text, {}, true)}`).sort();
  return {
    metadata: JSON.stringify(Object.entries(metadata).sort()).replace(/\s+"/g, '"'),
    texts: [htmlOf(headline, env, true), htmlOf(content, env), htmlOf(quiz?.headline, env, true)],
    footnotes: footnotes?.items.map(({ name, text }) => htmlOf(`${name}\n\n${text}`, env)),
    questions: [practice, revision, quiz].map(
      (each) => each && [htmlOf(each.question, env), each.parts.length, optionsOf(each.answers)],
    ),
    labels: game?.labels,
    rounds: game?.rounds.map(({ language, code, text, side, lines, answers, explanation }) => [
      [language, trimmedLines(code ?? text ?? ''), side, optionsOf(answers)],
      lines?.map((line) => [line.text.trimEnd(), line.bug, line.correction?.trimEnd()]),
      htmlOf(explanation, env),
    ]),
  };
}

const PAIRS = SEEDS.flatMap((seed) => {
  const [text, dice] = [versionOf(seed, seed), random(seed * 31)];
  const before = jsonOf(text);
  return Array.from({ length: EDITS_OF_EACH }, () => edited(text, dice)).flatMap((later) => {
    const after = jsonOf(later);
    return after ? { seed, text, later, before, after, found: compareLessons(before, after) } : [];
  });
});

test('whenever a learner sees a difference, a change is reported', () => {
  const isSame = ({ before, after }) =>
    JSON.stringify(seenIn(before)) === JSON.stringify(seenIn(after));
  const differing = PAIRS.filter((pair) => !isSame(pair));
  expect(differing.length).toBeGreaterThan(SEEDS.length * 2);
  for (const { text, later, before, after } of differing.filter(({ found }) => found.length === 0))
    expect({ text: later, seen: seenIn(after) }).toEqual({ text, seen: seenIn(before) });
});

test('another style is no change, and adds no mark to an edit', () => {
  const restyled = new Map(SEEDS.map((seed) => [seed, jsonOf(versionOf(seed, -seed))]));
  const marksOf = (found) => found.map((each) => markedLines(each).flat().filter(Array.isArray));
  for (const { seed, before, after, found } of PAIRS) {
    const other = restyled.get(seed);
    expect([seed, compareLessons(other, before)]).toEqual([seed, []]);
    // Answers are shown as typed and in their order, and so is Game Content that an app would misread.
    const isProse = ({ change }) =>
      change.kind === 'question' ? change.parts.join() === 'wording' : change.section !== 'game';
    expect([seed, marksOf(compareLessons(other, after).filter(isProse))]).toEqual([
      seed,
      marksOf(found.filter(isProse)),
    ]);
  }
  expect(
    SEEDS.filter((seed) => versionOf(seed, seed) !== versionOf(seed, -seed)).length,
  ).toBeGreaterThan(SEEDS.length * 0.7);
});

test('every change has a visible mark, and a brief form that reads on one line', () => {
  const kinds = new Set();
  for (const { later, found } of PAIRS) {
    for (const each of found) {
      kinds.add(each.change.kind);
      const faults = faultsOfShown(markedLines(each), briefEdit(each));
      if (faults.length > 0) expect({ faults, later, each }).toEqual({ faults: [] });
    }
  }
  expect([...kinds].sort().join(' ')).toBe(
    'key metadata question question-added question-removed settings text',
  );
});
