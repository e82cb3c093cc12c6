import assert from 'node:assert/strict';
import { join } from 'node:path';
import { compile, getCompiler, parse } from '../../dist/lib/index.js';
import { loadPeer } from '../peer/load.js';
import { readFiles } from '../../test/support/files.js';
import { differences } from '../../test/support/compare.js';

const LEAST_AGREEMENT = 0.995;
const ENKI_KEYS = ['name', 'question', 'answers', 'correct'];

/** The nodes that Enki adds to mdast, in order, and the shape of the tree around them. */
function enkiNodes(node) {
  const own = Object.fromEntries(
    ENKI_KEYS.filter((key) => key in node).map((key) => [key, node[key]]),
  );
  if (/^question(?:Gap|Code|CodeSegment)$/.test(node.type))
    Object.assign(own, { value: node.value, lang: node.lang });
  if (node.type === 'yaml') Object.assign(own, { value: node.value, data: node.data });
  const children = (node.children ?? [])
    .filter(({ type }) => type !== 'text' && type !== 'linkReference')
    .map(enkiNodes);
  return { type: node.type, ...own, children };
}

export function checkPublishedCases({ beside }) {
  const files = readFiles(beside('published-tests'));
  const trees = Object.keys(files).filter((path) => path.endsWith('ast.json'));
  for (const path of trees) {
    const [side, type] = path.split('/');
    const tree = JSON.parse(files[path]);
    const sibling = (name) => files[join(path, '..', name)];
    if (side === 'parser')
      assert.deepEqual(enkiNodes(parse(sibling('text.md'), { type })), enkiNodes(tree), path);
    else
      assert.deepEqual(
        getCompiler(type, { format: 'enki-10' }).compileSync(tree),
        JSON.parse(sibling('parsed.json')),
        path,
      );
  }
  assert.ok(trees.length > 0);
  return `all ${trees.length} of the published parser's and compiler's cases hold`;
}

function agreement(files, compare) {
  const differing = files.flatMap((file) => {
    try {
      const fields = compare(file);
      return fields.length > 0 ? [`${file}: ${fields.join(', ')}`] : [];
    } catch (error) {
      return [`${file}: ${error.message}`];
    }
  });
  const share = 1 - differing.length / files.length;
  const report = [
    `${files.length - differing.length} of ${files.length} agree (${(share * 100).toFixed(2)}%)`,
    ...differing,
  ].join('\n    ');
  assert.ok(share >= LEAST_AGREEMENT, report);
  return report;
}

const { compileSync } = getCompiler('insight', { format: 'enki-10' });

export function checkPublishedTrees({ published, publishedFaults, sources }) {
  const { parser } = loadPeer();
  const faults = new Set(publishedFaults.map(([file]) => file));
  const files = [...published.keys()].filter((file) => !faults.has(file));
  return agreement(files, (file) =>
    differences(compileSync(parser.parseSync(sources[file])), published.get(file)),
  );
}

export function checkOwnTrees({ published, faulty, sources }) {
  const files = [...published.keys()].filter((file) => !faulty.has(file));
  return agreement(files, (file) =>
    differences(
      compileSync(parse(sources[file])),
      compile(sources[file], { format: 'enki-10' }).json,
    ),
  );
}
