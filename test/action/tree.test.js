import { compileCurriculum } from '../../src/index.js';
import { github, history, run } from '../github/each-test.js';
import { addRelease } from '../github/releases.js';
import { places } from '../github/runner.js';
import { TEA, titled } from '../support/curriculum.js';
import { unzip } from '../support/files.js';

const EDIT = { 'tea/start/pots/pour.md': titled('Pour slowly') };
const treeIn = (files) => JSON.parse(files['_tree.json']);

test('an artifact of everything, a branch and a release get the same tree', async () => {
  const event = history.push(TEA);
  const release = addRelease(github, 'v1');
  const inputs = { tree: 'true', scope: 'all', branch: 'compiled', release: 'v1' };
  const { artifact } = await run(event, inputs);
  for (const files of [artifact, history.files('compiled'), unzip(release.assets[0].bytes)])
    expect(treeIn(files)).toEqual(compileCurriculum(TEA).tree);
});

test("a branch's tree keeps in step without the input, and a change's artifact has none", async () => {
  await run(history.push(TEA), { tree: 'true', branch: 'compiled', artifact: '' });
  const { artifact } = await run(history.push(EDIT), { branch: 'compiled' });
  expect(treeIn(history.files('compiled'))).toEqual(compileCurriculum({ ...TEA, ...EDIT }).tree);
  expect(Object.keys(artifact).sort()).toEqual(['_index.json', 'tea/start/pots/pour.json']);
});

test('a lesson that a pull request drops is marked on the manifest, where the diff is', async () => {
  history.push(TEA);
  const path = 'tea/start/pots/README.md';
  const { warnings } = await run(
    history.pullRequest({ [path]: TEA[path].replace('  - warm\n', '') }),
  );
  expect(places(warnings)).toEqual([`${path}:3 lesson-unlisted`]);
  expect(warnings[0].message).toContain('"warm" is no longer listed');
});
