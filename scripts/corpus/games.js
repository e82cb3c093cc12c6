import assert from 'node:assert/strict';
import { compile, getCompiler, parse } from '../../dist/lib/index.js';
import { commandJson } from '../../test/support/command.js';
import { folder, readFiles } from '../../test/support/files.js';
import { shippedSchema } from '../../test/support/schemas.js';
import { build, jsonPath } from './build.js';
import { GAME_PLANTERS } from './game-planters.js';

const STRUCTURED = { format: 'structured' };
const QUESTIONS = ['practice', 'revision', 'quiz'];

const gamesIn = (sources) =>
  Object.entries(sources).filter(([, text]) => /^## Game Content/m.test(text));
const played = (text) => compile(text, STRUCTURED).json?.game;

/** `structured` is `standard` with `parts` and `game`, and nothing else. */
export function checkStructured({ root }) {
  const [structured, standard] = [build(root, 'structured'), build(root, 'standard')];
  const { '_index.json': index, ...files } = structured;
  assert.deepEqual(Object.keys(structured), Object.keys(standard));
  assert.deepEqual(shippedSchema('index')(JSON.parse(index)), []);
  const faults = shippedSchema('structured');
  let questions = 0;
  for (const [path, text] of Object.entries(files)) {
    const json = JSON.parse(text);
    assert.deepEqual(faults(json), [], path);
    for (const key of QUESTIONS.filter((name) => name in json)) {
      const { parts, question, answers } = json[key];
      const gaps = key === 'quiz' ? Math.max(1, parts.length - 1) : parts.length - 1;
      assert.equal(parts.join('???'), question, `${path} ${key}`);
      assert.equal(answers.filter(({ correct }) => correct).length, gaps, `${path} ${key}`);
      delete json[key].parts;
      questions++;
    }
    delete json.game;
    assert.deepEqual(json, JSON.parse(standard[path]), path);
  }
  assert.ok(questions > 0);
  return `${Object.keys(files).length} files pass the schema and hold all of standard; the parts of ${questions} questions join to their text`;
}

const bareLines = (text) =>
  text
    .split('\n')
    .map((line) => line.replaceAll('\u200b', '').trim())
    .filter(Boolean);

/** A round as an author would type it. This shares no code with the readers. */
function typed({ language, code, answers, lines, text, explanation }) {
  const body = answers
    ? [`\`\`\`${language ?? ''}`, code, '```', ...answers.map((answer) => `- ${answer.text}`)]
    : (lines?.map((line) => line.text + (line.bug ? `\n//${line.correction}` : '')) ?? [text]);
  return [...body, ...(explanation ? ['%exp', explanation, '%'] : [])].join('\n');
}

function typedSides({ labels, rounds }) {
  const items = rounds.map((round, index) => {
    const opener = `\`\`\`${round.side === 'right'}\n`;
    const [opens, closes] = [-1, 1].map((step) => rounds[index + step]?.side !== round.side);
    return `${opens ? opener : ''}${typed(round)}${closes ? '\n```' : ''}`;
  });
  return [`${labels.left}:${labels.right}`, ...items].join('\n');
}

/** Evens out what the JSON does not keep: the kind of bullet, and the spaces by a mark. */
const comparable = (text) =>
  bareLines(text)
    .map((line) =>
      line
        .replace(/^[-*+] +/, '- ')
        .replace(/^\/\/\s*/, '//')
        .replace(/^false:true$/, '')
        .replace(/ *: */, ':'),
    )
    .filter(Boolean);

/** Typed out again from its JSON, each game must give every line of its source, in order. */
export function checkGames({ sources }) {
  const games = gamesIn(sources);
  const root = folder(Object.fromEntries(games));
  const { problems } = commandJson(root, 'check');
  assert.deepEqual(
    problems.filter(({ severity }) => severity === 'error'),
    [],
  );
  const output = build(root, 'structured');
  commandJson(root, 'check', '--fix');
  const fixed = readFiles(root);

  let rounds = 0;
  for (const [path, source] of games) {
    const { game, gameContent } = JSON.parse(output[jsonPath(path)]);
    const again = game.labels ? typedSides(game) : game.rounds.map(typed).join('\n---\n');
    assert.deepEqual(comparable(again), comparable(gameContent), path);
    assert.deepEqual(
      getCompiler('insight', STRUCTURED).compileSync(parse(source)).game,
      game,
      path,
    );
    assert.deepEqual(played(fixed[path]), game, path);
    rounds += game.rounds.length;
  }
  assert.ok(rounds > 0);
  return `${games.length} games give ${rounds} rounds with no error and no line lost, and the same from a tree and after --fix`;
}

/** What the rows for valid games say in words. */
export function checkGameCases({ beside }) {
  const output = build(folder(readFiles(beside('cases/games'))), 'structured');
  const roundsOf = (name) => JSON.parse(output[`${name}.json`]).game.rounds;
  assert.deepEqual(
    roundsOf('fine-choice').map(({ answers }) => answers.length),
    [2, 3],
  );
  const lastLines = bareLines(JSON.parse(output['fine-choice.json']).gameContent).slice(-3);
  assert.deepEqual(
    roundsOf('fine-choice')[1].answers.map(({ text }) => `- ${text}`),
    lastLines,
  );
  assert.deepEqual(
    roundsOf('fine-bug').map(({ lines }) => lines.map(({ bug }) => bug)),
    [[false, true, false]],
  );
  assert.deepEqual(
    roundsOf('fine-sides').map(({ side }) => side),
    ['left', 'left', 'right'],
  );
  return 'the valid games among the cases have the rounds that their rows name';
}

/** Plants each kind of mistake at every place where it fits, one at a time. */
export function checkPlantedInGames({ sources }) {
  const root = folder(Object.fromEntries(gamesIn(sources)));
  commandJson(root, 'check', '--fix');
  const faults = [];
  const planted = new Map(Object.keys(GAME_PLANTERS).map((kind) => [kind, 0]));
  for (const [path, source] of Object.entries(readFiles(root))) {
    const { json, problems: known } = compile(source, STRUCTURED);
    const lines = source.split(/\r?\n/);
    const first = lines.findIndex((line) => line.startsWith('## Game Content')) + 1;
    const end = lines.findIndex((line, index) => index > first && /^## /.test(line));
    for (let at = first; at < (end < 0 ? lines.length : end - 2); at++) {
      for (const [kind, plant] of Object.entries(GAME_PLANTERS)) {
        const mistake = plant({ lines, at, first, type: json.game.type });
        if (!mistake) continue;
        planted.set(kind, planted.get(kind) + 1);
        const text = lines.toSpliced(mistake.from ?? at, mistake.remove ?? 1, ...mistake.insert);
        const result = compile(text.join('\n'), STRUCTURED);
        const found = result.problems
          .filter(({ message }) => !known.some((problem) => problem.message === message))
          .map(({ line, rule }) => `${line} ${rule}`);
        const expected = `${(mistake.line ?? at) + 1} `;
        if (found.length !== 1 || !found[0].startsWith(expected))
          faults.push(`${path}:${expected}${kind}: ${found.join(', ') || 'no problem'}`);
      }
    }
  }
  const total = [...planted.values()].reduce((a, b) => a + b);
  assert.deepEqual(
    [...planted].filter(([, count]) => count === 0),
    [],
  );
  assert.ok(faults.length === 0, `${faults.length} of ${total} are missed:\n${faults.join('\n')}`);
  return `each of ${total} mistakes of ${planted.size} kinds is one problem, on its line`;
}
