import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import { build } from 'esbuild';
import { createGenerator } from 'ts-json-schema-generator';
import { compileCurriculum } from '../../dist/lib/index.js';
import { commandJson } from '../../test/support/command.js';
import { nodesIn } from '../../test/support/curriculum.js';
import { folder, PROJECT, readFiles, repository } from '../../test/support/files.js';
import { shippedSchema } from '../../test/support/schemas.js';

/** No command writes the tree of a commit, so this is put together from the sources. */
const TREE_FROM_GIT = `
  import { buildAll, wholeTree } from './curriculum/build.js';
  import { readConfig } from './curriculum/config.js';
  import { Curriculum } from './curriculum/curriculum.js';
  import { GitFiles } from './files/git-files.js';
  import { commitListing } from './files/git-listing.js';
  import { sha256 } from './files/output/index-file.js';
  import { WorkTree } from './files/work-tree.js';
  const options = { config: readConfig('', ''), format: 'standard' };
  export default (root) => {
    const top = new WorkTree(root);
    const curriculum = new Curriculum(new GitFiles(top, commitListing(top, 'HEAD')), options);
    return wholeTree(curriculum, buildAll(curriculum, curriculum.files.walk()), sha256);
  };`;

async function treeFromGit(root) {
  const outfile = join(folder(), 'tree.mjs');
  const stdin = { contents: TREE_FROM_GIT, resolveDir: join(PROJECT, 'src') };
  await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node' });
  return (await import(pathToFileURL(outfile))).default(root);
}

export async function checkTree({ root, sources }) {
  const out = folder();
  commandJson(root, 'build', '--tree', '--out', out);
  const tree = JSON.parse(readFiles(out)['_tree.json']);
  assert.deepEqual(shippedSchema('tree')(tree), []);

  const inMemory = compileCurriculum(sources);
  assert.deepEqual(inMemory.tree, tree);
  assert.equal(JSON.stringify(await treeFromGit(repository(sources))), JSON.stringify(tree));
  const held = nodesIn(tree).flatMap(({ source }) => source ?? []);
  assert.deepEqual(held.sort(), Object.keys(inMemory.files).sort());
  return `it holds each of ${held.length} files once, passes its schema, and is the same from disk, git and memory`;
}

const TYPES = { lesson: 'Lesson', topic: 'Topic', course: 'Course', workout: 'Workout' };

/** The types of the known keys claim no more than the checks ensure, also for the files that are made to be wrong. */
export function checkMetadataTypes({ sources, beside }) {
  const aliases = Object.values(TYPES).flatMap((name) =>
    [false, true].map(
      (checked) => `export type ${name}_${checked} = types.${name}Metadata<${checked}>;`,
    ),
  );
  const metadata = JSON.stringify(join(PROJECT, 'src/compile/metadata.js'));
  const text = [`import type * as types from ${metadata};`, ...aliases].join('\n');
  const path = join(folder({ 'types.ts': text }), 'types.ts');
  const schema = createGenerator({
    path,
    skipTypeCheck: true,
    additionalProperties: true,
  }).createSchema('*');
  const ajv = new Ajv({ strict: false }).addSchema(schema, 'types');

  let checked = 0;
  for (const files of [
    sources,
    ...['mistakes', 'cases', 'more-cases'].map((name) => readFiles(beside(name))),
  ]) {
    const compiled = compileCurriculum(files);
    for (const { kind, source } of nodesIn(compiled.tree)) {
      const { json, problems } = compiled.files[source] ?? {};
      if (!json || !TYPES[kind]) continue;
      const type = `types#/definitions/${TYPES[kind]}_${problems.length === 0}`;
      assert.ok(ajv.validate(type, json.metadata), `${source}: ${ajv.errorsText()}`);
      checked++;
    }
  }
  return `the metadata of ${checked} files fits its types`;
}
