import { expectFailure, github, history, run, sourcesOf } from '../github/each-test.js';
import { checkOut, places } from '../github/runner.js';
import { lesson, many, MISSPELT, workout } from '../support/lessons.js';

const BASE = { 'a.md': lesson('A.'), 'b.md': lesson('B.') };
const EDIT = { 'a.md': lesson('New.') };

function expectEverything(result, reason) {
  expect(result.notices).toEqual([expect.stringContaining(reason)]);
  expect(sourcesOf(result)).toEqual(expect.arrayContaining(['a.md', 'b.md']));
  expect(result.status).toBe(0);
}

describe('a pull request', () => {
  test('from a fork, with a read-only token: all pages of changes, renames and deletions', async () => {
    github.permissions.contents = 'read';
    history.push({ ...BASE, 'untouched.md': MISSPELT, 'gone.md': lesson('Gone. '.repeat(200)) });
    const added = many(130, (n) => [`new/${n}.md`, lesson(`Number ${n}.`)]);
    const change = {
      ...added,
      'a.md': null,
      'moved.md': BASE['a.md'],
      'gone.md': null,
      'b.md': MISSPELT,
    };
    const result = await run(history.pullRequest(change, { fork: true }));

    expect(result.status).toBe(1);
    expect(places(result.errors)).toEqual(['b.md:15 unknown-section']);
    const compiled = [...Object.keys(added), 'moved.md'].sort();
    expect(Object.keys(result.artifact).sort()).toEqual([
      '_index.json',
      ...compiled.map((path) => path.replace(/md$/, 'json')),
    ]);
    expect(JSON.parse(result.artifact['_index.json'])).toMatchObject({
      complete: false,
      removed: ['a.md', 'gone.md'],
    });
    expect(result.outputs).toEqual({
      'changes-file': expect.stringContaining('changes.json'),
      'keys-changed': '0',
      'lessons-lost': '1',
      compiled: '131',
      errors: '1',
      warnings: '0',
      'out-dir': expect.stringContaining(result.temp),
      'artifact-id': '700',
      'artifact-url': `${github.serverUrl}/enki/lessons/actions/runs/42/artifacts/700`,
    });
    expect(github.sent(/pulls\/7\/files/)).toHaveLength(2);
  });

  test('with no lesson in it passes', async () => {
    history.push({ 'a.md': MISSPELT });
    const result = await run(history.pullRequest({ 'notes.txt': 'a', 'README.md': '# Hello\n' }));
    expect(result).toMatchObject({
      status: 0,
      commands: [],
      artifact: undefined,
      outputs: { compiled: '0' },
    });
  });

  test.each(['changed', 'all'])('keeps to `root` and `files` with the scope %s', async (scope) => {
    history.push({ 'notes.txt': '' });
    const event = history.pullRequest({
      'outside.md': MISSPELT,
      'x [1]/py/a.md': MISSPELT,
      'x [1]/js/drafts/a.md': MISSPELT,
      'x [1]/js/a.MD': lesson(),
      'x [1]/js/b.md': MISSPELT,
    });
    const result = await run(event, { scope, root: 'x [1]', files: 'js/**/*.md\n!**/drafts' });
    expect(places(result.errors)).toEqual(['x [1]/js/b.md:15 unknown-section']);
    expect(sourcesOf(result)).toEqual(['js/a.MD']);
  });

  test('flags the untouched manifests that name what it removed, and no older mistake', async () => {
    history.push({
      'c/README.md': "sections:\n  '0':\n    - w\n    - x\n    - never-there\n",
      'c/w/README.md': workout('a', 'b', 'never-there'),
      'c/w/a.md': lesson('A.'),
      'c/w/b.md': lesson('B.'),
      'c/x/c.md': lesson('C.'),
    });
    const result = await run(history.pullRequest({ 'c/w/a.md': null, 'c/x': null }));
    expect(result.status).toBe(1);
    expect(places(result.errors)).toEqual([
      'c/README.md:4 manifest-reference',
      'c/w/README.md:3 manifest-reference',
    ]);
  });

  test('compiles everything where the list is cut off', async () => {
    history.push(BASE);
    const event = history.pullRequest(EDIT);
    delete event.payload.pull_request.changed_files;
    github.pulls.set(
      7,
      Array.from({ length: 3001 }, (_, n) => ({ filename: `${n}.txt`, status: 'added' })),
    );
    expectEverything(await run(event), 'cut off');
  });

  test('compiles everything where it may not read the list, and names the permission', async () => {
    history.push(BASE);
    github.permissions['pull-requests'] = 'none';
    expectEverything(await run(history.pullRequest(EDIT)), '"pull-requests: read"');
    expect(github.sent(/pulls/)).toHaveLength(1);
  });

  test("on pull_request_target refuses to check the base in the author's place", async () => {
    const { sha } = history.push(BASE);
    const event = {
      ...history.pullRequest({ 'a.md': MISSPELT }),
      name: 'pull_request_target',
      sha,
    };
    expectFailure(
      await run(event, {}, { workspace: checkOut(github, sha) }),
      'Run on "pull_request"',
    );
  });
});

describe('the API', () => {
  test('is asked again after a server error, a lost connection and a rate limit', async () => {
    history.push(BASE);
    github.fault(/pulls/, { status: 502 });
    github.fault(/pulls/, { status: 403, headers: { 'retry-after': '0' } });
    github.fault(/pulls/, { cut: true });
    expect(sourcesOf(await run(history.pullRequest(EDIT)))).toEqual(['a.md']);
  });

  test.each([
    [4, { status: 500 }],
    [1, { status: 429, headers: { 'retry-after': '3600' } }],
  ])('is given up on after %i attempts at %j', async (attempts, fault) => {
    history.push(BASE);
    github.fault(/pulls/, { times: Infinity, ...fault });
    expectEverything(await run(history.pullRequest(EDIT)), `HTTP ${fault.status}`);
    expect(github.sent(/pulls/)).toHaveLength(attempts);
  });
});

describe('other events', () => {
  test.each([
    ['a push', () => history.push(EDIT)],
    ['a new branch', () => history.push(EDIT, { branch: 'topic' })],
    [
      'a merge group',
      () => {
        const { sha, payload } = history.push(EDIT);
        const group = { base_sha: payload.before, head_sha: sha };
        return {
          name: 'merge_group',
          ref: 'refs/heads/queue',
          sha,
          payload: { merge_group: group },
        };
      },
    ],
  ])('%s compiles what changed', async (_, makeEvent) => {
    history.push({ ...BASE, 'untouched.md': MISSPELT });
    const result = await run(makeEvent());
    expect([result.status, sourcesOf(result)]).toEqual([0, ['a.md']]);
  });

  test('the first push compiles everything', async () => {
    expectEverything(await run(history.push(BASE)), 'new branch');
  });

  test('so does a force push', async () => {
    const { sha } = history.push(BASE);
    history.push({ 'b.md': lesson('Dropped.') });
    expectEverything(await run(history.push(EDIT, { from: sha })), 'force push');
  });

  test('so does a push of more files than GitHub compares', async () => {
    history.push(BASE);
    expectEverything(await run(history.push(many(301, (n) => [`${n}.txt`, 'a']))), 'cut off');
  });

  test('a tag and a manual run compile everything, and ask for no list', async () => {
    const push = history.push(BASE);
    for (const event of [history.tag('v1'), { ...push, name: 'workflow_dispatch', payload: {} }])
      expect(await run(event, { artifact: '' })).toMatchObject({
        notices: [],
        outputs: { compiled: '2' },
      });
    expect(github.requests).toEqual([]);
  });

  test('a deleted branch passes', async () => {
    const event = history.push({ 'a.md': MISSPELT });
    expect(await run({ ...event, payload: { deleted: true } })).toMatchObject({
      status: 0,
      errors: [],
    });
  });
});
