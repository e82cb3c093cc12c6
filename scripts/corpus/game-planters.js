/**
 * Each planter is offered every line `at` of a real game. Where its mistake fits, it gives the
 * lines to `insert` in place of that one, and the `line` to be reported if that is another.
 */
const FENCE = '```';
const isChoice = (type) => type === 'fillTheGap' || type === 'evaluateThis';
const isAnswer = (text) => /^[-*] \S/.test(text);

const above = ({ lines, at }, test) => lines.findLastIndex((text, line) => line < at && test(text));
const below = ({ lines, at }, test) => lines.findIndex((text, line) => line > at && test(text));
const isFilled = (text) => text.trim() !== '';
const isMarker = (text) => /^%(?:exp)?\s*$/.test(text);
const isFence = (text) => text.trim().startsWith(FENCE);
const inExplanation = (site) => site.lines[above(site, isMarker)]?.startsWith('%exp') === true;

/** Plants on each line that has only `text`. */
const on = (text, plant) => (site) => site.lines[site.at].trimEnd() === text && plant(site);
const outsideExplanations = (plant) => (site) => !inExplanation(site) && plant(site);
const inChoices = (plant) => outsideExplanations((site) => isChoice(site.type) && plant(site));
const inTetris = (plant) => outsideExplanations((site) => site.type === 'tetris' && plant(site));
const underCloser = (plant) =>
  on('---', (site) => {
    const closer = above(site, isFilled);
    return site.lines[closer].trim() === '%' && plant(site, closer);
  });
const onLastAnswer = (plant) =>
  inChoices(
    ({ lines, at }) =>
      isAnswer(lines[at]) && !isFilled(lines[at + 1] ?? '') && plant(lines[at], at),
  );
const onItem = (plant) =>
  inTetris(
    ({ lines, at }) =>
      /^```(?:true|false)/.test(lines[at - 1]) && isFilled(lines[at]) && plant(lines[at], at),
  );
const atEndOfExplanation = (typo) =>
  on('%', ({ at }) => ({ insert: ['', typo, '%'], line: at + 1 }));

export const GAME_PLANTERS = {
  'a side tag rewritten': inTetris(
    ({ lines, at }) => /^```(?:true|false)/.test(lines[at]) && { insert: [`${FENCE}plain-text`] },
  ),
  '--- right under %': underCloser(({ at }, closer) => ({
    from: closer + 1,
    remove: at - closer,
    insert: ['---'],
    line: closer + 1,
  })),
  'a lost ---': underCloser((site) => ({ insert: [''], line: below(site, isFilled) })),
  'a zero-width space by ---': underCloser(() => ({ insert: ['---\u200b'] })),
  'a lost %': on('%', (site) => ({ insert: [], line: above(site, isMarker) })),
  'a doubled %': on('%', () => ({ insert: ['%%'] })),
  'a misspelt %exp': on('%exp', () => ({ insert: ['%epx'] })),
  'text joined to %exp': on(
    '%exp',
    ({ lines, at }) =>
      /^\w/.test(lines[at + 1]) && { remove: 2, insert: [`%exp ${lines[at + 1]}`] },
  ),
  'text joined to %': on(
    '%',
    ({ lines, at }) =>
      /^\w.*\.$/.test(lines[at - 1]) && {
        from: at - 1,
        remove: 2,
        insert: [`${lines[at - 1]}%`],
        line: at - 1,
      },
  ),
  'an empty explanation': on('%exp', (site) => ({
    remove: below(site, isMarker) - site.at,
    insert: ['%exp'],
  })),
  'an open prompt': inChoices(
    on(
      FENCE,
      (site) =>
        isAnswer(site.lines[below(site, isFilled)]) && { insert: [], line: above(site, isFence) },
    ),
  ),
  'an open side': inTetris(
    on(FENCE, (site) => ({
      insert: [],
      line: above(site, (text) => /^```(?:true|false)/.test(text)),
    })),
  ),
  'a stray fence': onLastAnswer((text, at) => ({ insert: [text, '', FENCE], line: at + 2 })),
  'an empty answer': onLastAnswer((text, at) => ({ insert: [text, text[0]], line: at + 1 })),
  'an answer twice': onLastAnswer((text, at) => ({ insert: [text, text], line: at + 1 })),
  'an item twice': onItem((text, at) => ({ insert: [text, text], line: at + 1 })),
  'a word twice in an explanation': atEndOfExplanation('This one one is right.'),
  'a tag in an explanation': atEndOfExplanation('It gives a Box<T>.'),
  'a backtick lost from an answer': inChoices(
    ({ lines, at }) =>
      /^[-*] `[^`]*\w[^`]*`$/.test(lines[at]) && { insert: [lines[at].slice(0, -1)] },
  ),
  'a misspelt language of a prompt': inChoices(
    on(`${FENCE}javascript`, () => ({ insert: [`${FENCE}javscript`] })),
  ),
  'a merge mark': onItem((text) => ({ insert: ['=======', text] })),
};
