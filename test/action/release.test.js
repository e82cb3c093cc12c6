import { expectFailure, github, history, run } from '../github/each-test.js';
import { addAsset, addRelease } from '../github/releases.js';
import { unzip } from '../support/files.js';
import { lesson, MISSPELT } from '../support/lessons.js';

const ZIP = 'curriculum-json.zip';
const UPLOAD = /^POST \/uploads/;
const OLD = Buffer.from('old');

const attach = (event, inputs, settings) =>
  run(event, { release: 'true', artifact: '', ...inputs }, settings);
const assetsOf = ({ assets }) => assets.map(({ name, state }) => `${name} ${state}`);

function tagged(files = { 'a.md': lesson(), 'js/b.md': lesson() }) {
  history.push(files);
  return history.tag('v1');
}

function expectAttached(release) {
  expect(assetsOf(release)).toEqual([`${ZIP} uploaded`]);
  expect(Object.keys(unzip(release.assets[0].bytes))).toEqual([
    '_index.json',
    'a.json',
    'js/b.json',
  ]);
}

function withOldAsset() {
  const release = addRelease(github, 'v1');
  addAsset(release, ZIP, OLD);
  return release;
}

test('a tag push attaches the whole curriculum', async () => {
  const release = addRelease(github, 'v1');
  const { outputs } = await attach(tagged());
  expectAttached(release);
  expect(outputs['release-asset-url']).toBe(`${github.serverUrl}/releases/download/v1/${ZIP}`);
});

test('so does the release event', async () => {
  const release = addRelease(github, 'v1');
  await attach({
    ...tagged(),
    name: 'release',
    payload: { release: { id: release.id, tag_name: 'v1' } },
  });
  expectAttached(release);
});

test('so does a push of one lesson that names a draft on the second page of releases', async () => {
  for (let count = 0; count < 100; count++) addRelease(github, `v0.${count}`);
  const release = addRelease(github, 'next', { draft: true, immutable: true });
  tagged();
  await attach(history.push({ 'a.md': lesson('New.') }), { release: 'next' });
  expectAttached(release);
});

test('a rerun replaces the asset with the same bytes, in any time zone', async () => {
  const release = addRelease(github, 'v1');
  const event = tagged();
  await attach(event, {}, { env: { TZ: 'Asia/Tokyo' } });
  const [first] = release.assets;
  await attach(event, {}, { env: { TZ: 'America/Lima' } });
  expect(release.assets).toMatchObject([{ name: ZIP, bytes: first.bytes }]);
  expect(release.assets[0].id).not.toBe(first.id);
});

test('a 502 that leaves an empty asset is cleared up and tried again', async () => {
  const release = withOldAsset();
  const before = ({ url }) =>
    addAsset(release, url.searchParams.get('name'), Buffer.alloc(0), 'starter');
  github.fault(UPLOAD, { status: 502, before });
  expect((await attach(tagged())).status).toBe(0);
  expectAttached(release);
});

test('a rate limit is waited out for as long as retry-after says', async () => {
  const release = addRelease(github, 'v1');
  github.fault(UPLOAD, { status: 403, headers: { 'retry-after': '2' } });
  await attach(tagged());
  const [refused, repeated] = github.sent(UPLOAD);
  expect(repeated.time - refused.time).toBeGreaterThanOrEqual(2000);
  expectAttached(release);
});

test.each([
  ['upload', UPLOAD, { times: Infinity, status: 502, lands: true }],
  ['rename', /^PATCH/, { skip: 1, status: 422 }],
])('a failed %s leaves the old asset in place', async (_, request, fault) => {
  const release = withOldAsset();
  github.fault(request, fault);
  expectFailure(await attach(tagged()), 'Run the job again');
  expect(release.assets).toMatchObject([{ name: ZIP, bytes: OLD }]);
});

test('a failing run attaches nothing', async () => {
  const release = withOldAsset();
  expect((await attach(tagged({ 'a.md': MISSPELT, 'b.md': lesson() }))).status).toBe(1);
  expect(release.assets).toMatchObject([{ bytes: OLD }]);
});

test('a missing release, an immutable one and a missing permission each say what to do', async () => {
  const event = tagged();
  expectFailure(await attach(event), 'Create it first');
  const release = addRelease(github, 'v1', { immutable: true });
  expectFailure(await attach(event), 'Create it as a draft');
  release.immutable = false;
  github.permissions.contents = 'read';
  expectFailure(await attach(event), '"contents: write"');
});
