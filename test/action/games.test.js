import { history, run } from '../github/each-test.js';
import { fenced, game } from '../support/games.js';

const SIDES = game(
  'tetris',
  `stack:queue\n\n${fenced('false', 'undo')}\n\n${fenced('true', 'bus')}`,
);

function propose(text, inputs) {
  history.push({ 'notes.txt': '' });
  return run(history.pullRequest({ 'a.md': text }), inputs);
}

test('a pull request gets the rounds of its game as JSON, and their key in the summary', async () => {
  const { status, artifact, summary } = await propose(SIDES, { format: 'structured' });
  expect(status).toBe(0);
  expect(JSON.parse(artifact['a.json']).game.rounds).toEqual([
    { text: 'undo', side: 'left', explanation: null },
    { text: 'bus', side: 'right', explanation: null },
  ]);
  expect(summary).toContain('Goes right, to <code>queue</code>: <code>bus</code>');
});

test('a broken game fails on its line in the default format', async () => {
  const { status, errors } = await propose(SIDES.replace('```true', '```plain-text'), {});
  expect({ status, errors }).toMatchObject({
    status: 1,
    errors: [{ file: 'a.md', line: '24', title: 'game-side' }],
  });
});
