/** Several runs, several drafts, and a tag that has other lessons. */
import { github, history, run } from '../github/each-test.js';
import { addAsset, addRelease } from '../github/releases.js';
import { unzip } from '../support/files.js';
import { lesson } from '../support/lessons.js';

const ZIP = 'curriculum-json.zip';

const attach = (event, inputs) =>
  run(event, { release: 'v1', artifact: '', scope: 'all', ...inputs });
const contents = ({ assets }) =>
  Object.fromEntries(assets.map(({ name, bytes }) => [name, Object.keys(unzip(bytes))]));
const WHOLE = { [ZIP]: ['_index.json', 'js/a.json', 'py/b.json'] };

function tagged() {
  history.push({ 'js/a.md': lesson(), 'py/b.md': lesson() });
  return history.tag('v1');
}

describe('two runs on one release both pass, and leave one whole zip', () => {
  test.each([
    ['upload', /^POST \/uploads/, 0],
    ['first rename', /^PATCH/, 0],
    ['second rename', /^PATCH/, 1],
    ['deletion', /^DELETE/, 0],
  ])("where one runs whole before the other's %s", async (_, request, skip) => {
    const release = addRelease(github, 'v1');
    addAsset(release, ZIP, Buffer.from('old'));
    const event = tagged();
    let inner;
    github.fault(request, { skip, before: async () => (inner = await attach(event)) });
    const outer = await attach(event);
    expect([outer.errors, inner.errors, contents(release)]).toEqual([[], [], WHOLE]);
  });

  test.each([false, true])('where they go in step (there is a zip: %s)', async (hasZip) => {
    const release = addRelease(github, 'v1');
    if (hasZip) addAsset(release, ZIP, Buffer.from('old'));
    const event = tagged();
    github.holdUntil(/^POST \/uploads/, 2);
    github.holdUntil(/^PATCH/, 2);
    const runs = await Promise.all([attach(event), attach(event)]);
    expect([...runs.map(({ errors }) => errors), contents(release)]).toEqual([[], [], WHOLE]);
  });
});

test('each job of a matrix keeps the zip that `release-asset` names', async () => {
  const release = addRelease(github, 'v1');
  const event = tagged();
  const [{ outputs }] = await Promise.all(
    ['js', 'py'].map((root) => attach(event, { root, 'release-asset': `${root}.zip` })),
  );
  expect(contents(release)).toEqual({
    'js.zip': ['_index.json', 'a.json'],
    'py.zip': ['_index.json', 'b.json'],
  });
  expect(outputs['release-asset-url']).toMatch(/\/download\/v1\/js\.zip$/);
});

test('a new draft is waited for, and a notice gives the address that the zip will have', async () => {
  github.fault(/^GET .*\/releases\?/, {
    skip: 1,
    before: () => addRelease(github, 'v1', { draft: true }),
  });
  expect(await attach(tagged())).toMatchObject({
    status: 0,
    notices: [expect.stringContaining(`/releases/download/v1/${ZIP}`)],
  });
  expect(contents(github.releases[0])).toEqual(WHOLE);
});

test('of two drafts the newest gets the zip, and a notice says so', async () => {
  const drafts = [1, 2].map(() => addRelease(github, 'v1', { draft: true }));
  expect((await attach(tagged())).notices[0]).toContain('has 2 drafts');
  expect(drafts.map(contents)).toEqual([{}, WHOLE]);
});

test("a notice says where the zip holds other lessons than the tag's, and only there", async () => {
  addRelease(github, 'v1');
  tagged();
  expect((await attach(history.push({ 'notes.txt': 'a' }))).notices).toEqual([]);
  expect(await attach(history.push({ 'js/a.md': lesson('New.') }))).toMatchObject({
    status: 0,
    notices: [expect.stringContaining('differ from those of the tag "v1"')],
  });
});
