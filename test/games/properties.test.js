import { gameJson } from '../../src/compile/game.js';
import { compile, getCompiler, parse } from '../../src/index.js';
import { GameLines } from '../../src/lesson/game/lines.js';
import { readGame } from '../../src/lesson/game/read.js';
import { Source } from '../../src/lesson/source.js';
import { check } from '../../src/rules/check.js';
import { applyFixes } from '../../src/rules/apply-fixes.js';
import { keyOf } from '../support/answer-key.js';
import { failuresAmong } from '../support/failures.js';
import { game } from '../support/games.js';
import { HARD_GAME_UNITS } from '../support/hard-games.js';
import { documentOf } from '../support/fixing.js';
import { random } from '../support/random.js';
import { randomGame, randomLines, READ_TYPES } from '../support/random-game.js';
import { shippedSchema } from '../support/schemas.js';

const STRUCTURED = { format: 'structured' };
/** For a longer search, as in `RUNS=20 npm test -- games/properties`. */
const RUNS = Number(process.env.RUNS ?? 1);
const { compileSync } = getCompiler('insight', STRUCTURED);

/** Holds `property` to what `make` gives for each seed, and names the seed that fails. */
function forAll(runs, make, property) {
  for (let seed = 0; seed < runs * RUNS; seed++) {
    const choices = random(seed * 7919 + 1);
    const type = READ_TYPES[seed % READ_TYPES.length];
    const made = make(choices, type);
    try {
      property(made, type);
    } catch (error) {
      error.message = `Seed ${seed}, ${type}, ${JSON.stringify(made)}\n${error.message}`;
      throw error;
    }
  }
}

/** Lines at random, or a valid game with a few lines changed. */
function anyContent(choices, type) {
  if (choices.below(4) === 0) return randomLines(choices, 0, 25).join('\n');
  const lines = randomGame(choices, type).text.split('\n');
  for (let edits = 1 + choices.below(2); edits > 0; edits--)
    lines.splice(choices.below(lines.length + 1), choices.below(2), ...randomLines(choices, 0, 1));
  return lines.join('\n');
}

test('a valid game gives the rounds that it was written from, as text and as a tree', () => {
  forAll(150, randomGame, ({ text, json }, type) => {
    const lesson = game(type, text);
    const result = compile(lesson, STRUCTURED);
    expect(result.problems).toEqual([]);
    expect(result.json.game).toEqual(json);
    expect(compileSync(parse(lesson)).game).toEqual(json);
  });
});

test('no Game Content throws, and any gives a game that passes the schema', () => {
  const faults = shippedSchema('structured');
  forAll(600, anyContent, (text, type) => {
    const json = gameJson(readGame(type, new Source(text)));
    expect(faults({ metadata: {}, headline: 'A', game: json })).toEqual([]);
    const lesson = game(type, text);
    const lines = lesson.split('\n').length;
    const { problems } = compile(lesson);
    expect(failuresAmong(problems)).toEqual([]);
    expect(problems.filter(({ line }) => line < 1 || line > lines)).toEqual([]);
    expect(() => keyOf(lesson)).not.toThrow();
  });
});

function isPlayable({ type, rounds }) {
  const isValid =
    {
      bugSpot: ({ lines }) => lines.some(({ bug }) => bug),
      tetris: ({ text }) => text !== '',
    }[type] ??
    (({ code, answers }) => code.trim() !== '' && answers.length > 1 && answers[0].text !== '');
  return rounds.length > 0 && rounds.every(isValid);
}

test('a game that compiles can be played, and neither --fix nor the tree changes its rounds', () => {
  let compiled = 0;
  forAll(400, anyContent, (text, type) => {
    const lesson = game(type, text);
    const { json } = compile(lesson, STRUCTURED);
    if (!json) return;
    compiled++;
    expect(isPlayable(json.game)).toBe(true);
    const fixed = applyFixes(lesson, documentOf(lesson), { check, unsafe: false }).text;
    expect(compile(fixed, STRUCTURED).json?.game).toEqual(json.game);
    expect(compileSync(parse(lesson)).game).toEqual(json.game);
  });
  expect(compiled).toBeGreaterThan(80);
});

/** How often a line is looked at. Every loop of the readers goes through `at`. */
function stepsToRead(type, text) {
  const { at } = GameLines.prototype;
  let steps = 0;
  GameLines.prototype.at = function (line) {
    steps++;
    return at.call(this, line);
  };
  try {
    readGame(type, new Source(text));
  } finally {
    GameLines.prototype.at = at;
  }
  return steps;
}

/** Four times the text may take four times the steps. Quadratic work would take up to sixteen. */
function expectLinear(type, pieces) {
  const [short, long] = [40, 160].map((times) =>
    stepsToRead(
      type,
      pieces.map((piece, index) => (index % 2 ? piece.repeat(times) : piece)).join(''),
    ),
  );
  expect(short).toBeGreaterThan(0);
  expect(long / short).toBeLessThan(5);
}

test('the steps of reading grow with the length alone, for any lines that repeat', () => {
  const pieces = (choices) =>
    [0, 1, 0, 1, 0].map((least) =>
      randomLines(choices, least, 5)
        .map((line) => `${line}\n`)
        .join(''),
    );
  forAll(600, pieces, (made, type) => expectLinear(type, made));
});

test.each(Object.entries(HARD_GAME_UNITS))('and for %s', (_, [, head, unit]) => {
  for (const type of READ_TYPES) expectLinear(type, [head, unit]);
});
