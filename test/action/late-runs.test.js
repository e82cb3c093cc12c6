/** Which run may publish is decided by what is checked out, and not by the event alone. */
import { github, history, run } from '../github/each-test.js';
import { checkOut } from '../github/runner.js';
import { commitFiles, git } from '../support/files.js';
import { lesson } from '../support/lessons.js';

const text = (content) => ({ 'a.md': lesson(content) });
const publish = (event, workspace, inputs) =>
  run(event, { branch: 'compiled', artifact: '', scope: 'all', ...inputs }, { workspace });
const published = () => JSON.parse(history.files('compiled')['a.json']).content.trim();
const trailers = () => history.log('compiled', '%(trailers)')[0];

const SKIPPED = { status: 0, notices: [expect.stringContaining('now has different lessons')] };

test('a late run with `path` does not undo a newer one', async () => {
  const old = history.push(text('Old.'));
  const workspace = checkOut(github, old.sha, { path: 'main' });
  await publish(history.push(text('New.')));
  expect(await publish(old, workspace, { root: 'main' })).toMatchObject(SKIPPED);
  expect(published()).toBe('New.');
});

test('nor does the late run of a merged pull request', async () => {
  history.push(text('First.'));
  const merged = history.merge(history.pullRequest(text('Old.')));
  const workspace = checkOut(github, merged.sha);
  await publish(history.push(text('New.')));
  expect(await publish(merged, workspace)).toMatchObject(SKIPPED);
  expect(published()).toBe('New.');
});

test('a run publishes what an earlier step has committed and pushed', async () => {
  const event = history.push(text('Old.'));
  const workspace = checkOut(github, event.sha, { branch: 'main' });
  const commit = commitFiles(workspace, text('Mended.'));
  git(workspace, 'push', '--quiet', github.remote, 'main');
  expect(await publish(event, workspace)).toMatchObject({ status: 0, notices: [] });
  expect([published(), trailers()]).toEqual(['Mended.', `Source-Commit: ${commit}\n`]);
});

describe('under `ref`', () => {
  test('the commit that is checked out is the source, wherever the event has gone', async () => {
    const event = history.push(text('Main.'));
    const { sha } = history.push(text('Stable.'), { branch: 'stable' });
    history.push(text('Newer main.'));
    await publish(event, checkOut(github, sha, { branch: 'stable' }));
    expect([published(), trailers()]).toEqual(['Stable.', `Source-Commit: ${sha}\n`]);
  });

  test('a run is late when the branch that it checked out has moved on', async () => {
    const event = history.push(text('Main.'));
    const checkOutStable = (content) =>
      checkOut(github, history.push(text(content), { branch: 'stable' }).sha, { branch: 'stable' });
    const old = checkOutStable('Old.');
    await publish(event, checkOutStable('New.'));
    expect(await publish(event, old)).toMatchObject(SKIPPED);
    expect(published()).toBe('New.');
  });
});
