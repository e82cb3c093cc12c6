import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { emitWithIndexes } from '../scripts/bundle-indexes.js';
import { folder } from './support/files.js';

/** Each leaves its results in `seen`. The last column is whether it is compiled to reads by index. */
const CASES = [
  ['a loop', 'for (const n of [1, 2]) seen.push(n);', true],
  [
    'a list that grows',
    'const l = [1]; for (const n of l) seen.push(n < 3 && l.push(n + 1));',
    true,
  ],
  ['a list that is made once', 'for (const n of [seen.push(0), 5]) seen.push(n);', true],
  [
    'a closure for each item',
    'const f: (() => number)[] = []; for (const n of [1, 2]) f.push(() => n); seen.push(f[0]());',
    true,
  ],
  ['an item that is changed', 'for (let n of [1, 2]) seen.push(++n);', true],
  [
    'names like its own',
    'const list_1 = 7, index_1 = 8; for (const list of [1]) seen.push(list, list_1, index_1);',
    true,
  ],
  [
    'a label',
    'outer: for (const a of [1, 2]) for (const b of [3, 4]) { seen.push(a, b); continue outer; }',
    true,
  ],
  [
    'a match with a gap and a default',
    'const [, a, b = "none"] = /(a)(b)?/.exec("a")!; seen.push(a, b);',
    true,
  ],
  ['pairs in pairs', 'for (const [a, [b]] of [[1, [2]]] as const) seen.push(a, b);', true],
  ['a set', 'for (const n of new Set([1, 2])) seen.push(n);', false],
  ['the first of a set', 'const [a] = new Set([1]); seen.push(a);', false],
  ['a string', 'for (const c of "a😀") seen.push(c);', false],
  [
    'a list or a set',
    'for (const n of new Set([1]) as number[] | Set<number>) seen.push(n);',
    false,
  ],
  ['a value of any type', 'for (const n of new Set([1]) as any) seen.push(n);', false],
  ['a rest', 'const [a, ...b] = [1, 2, 3]; seen.push(a, b);', false],
  ['a name that is declared above', 'let n; for (n of [1, 2]); seen.push(n);', false],
];
const OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
};

const root = folder(
  Object.fromEntries(
    CASES.map(([name, code]) => [`${name}.ts`, `declare var seen: unknown[];\n{ ${code} }`]),
  ),
);
emitWithIndexes(
  ts.createProgram(
    CASES.map(([name]) => join(root, `${name}.ts`)),
    OPTIONS,
  ),
);

function resultOf(code) {
  const seen = [];
  runInNewContext(code, { seen });
  return JSON.stringify(seen);
}

test.each(CASES)('%s does what its source does', (name, code, isIndexed) => {
  const compiled = readFileSync(join(root, `${name}.js`), 'utf8');
  expect(resultOf(compiled)).toBe(resultOf(ts.transpile(code, OPTIONS)));
  expect(/ of |const \[/.test(compiled)).toBe(!isIndexed);
});
