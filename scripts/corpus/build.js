import assert from 'node:assert/strict';
import { compileDocument } from '../../dist/lib/compile/from-source.js';
import { Document } from '../../dist/lib/lesson/document.js';
import { fastReader } from '../../dist/lib/lesson/markdown/fast-reader.js';
import { remarkReader } from '../../test/support/remark-reader.js';
import { Source } from '../../dist/lib/lesson/source.js';
import { readPlainYaml } from '../../dist/lib/lesson/yaml/plain.js';
import { readAnyYaml } from '../../dist/lib/lesson/yaml/read.js';
import { check } from '../../dist/lib/rules/check.js';
import { plainProblem } from '../../dist/lib/rules/problem.js';
import { commandJson } from '../../test/support/command.js';
import { failuresAmong } from '../../test/support/failures.js';
import { folder, readFiles } from '../../test/support/files.js';
import { readingOf } from '../../test/support/readers.js';
import { shippedSchema } from '../../test/support/schemas.js';
import { differences } from '../../test/support/compare.js';

export const jsonPath = (source) => source.replace(/\.md$/, '.json');

export function build(root, format) {
  const out = folder();
  commandJson(root, 'build', '--out', out, '--format', format);
  return readFiles(out);
}

export function checkErrors({ root, faulty }) {
  const { problems, files } = commandJson(root, 'check');
  const errors = problems.filter(({ severity }) => severity === 'error');
  assert.deepEqual(new Set(errors.map(({ file }) => file)), faulty);
  return `of ${files} files, exactly the ${faulty.size} faulty ones have an error; ${problems.length - errors.length} warnings`;
}

export function checkAgreement({ root, published, publishedFaults, faulty }) {
  const output = build(root, 'enki-10');
  const valid = [...published].filter(([file]) => !faulty.has(file));
  const differing = valid.flatMap(([file, json]) =>
    differences(JSON.parse(output[jsonPath(file)]), json).map((field) => `${file} ${field}`),
  );
  const excused = publishedFaults.filter(([file]) => !faulty.has(file));
  const names = excused.map(([file, field]) => `${file} ${field}`);
  assert.deepEqual(
    differing.filter((name) => !names.includes(name)),
    [],
  );
  // Where the published compiler is wrong, we must not follow it.
  const valueAt = (json, field) => field.split('.').reduce((value, key) => value?.[key], json);
  for (const [file, field] of excused) {
    const ours = valueAt(JSON.parse(output[jsonPath(file)]), field);
    assert.notDeepEqual(ours, valueAt(published.get(file), field), `${file} ${field}`);
  }
  return `${valid.length} lessons agree with the published output, but for its ${excused.length} faulty fields`;
}

export function checkSchemas({ root }) {
  const checkIndex = shippedSchema('index');
  let checked = 0;
  for (const format of ['standard', 'enki-10', 'enki-6']) {
    const checkFile = shippedSchema(format);
    for (const [path, text] of Object.entries(build(root, format))) {
      assert.deepEqual(
        (path === '_index.json' ? checkIndex : checkFile)(JSON.parse(text)),
        [],
        `${format} ${path}`,
      );
      checked++;
    }
  }
  assert.ok(checked > 3);
  return `${checked} files in three formats pass their schemas`;
}

export function checkFix({ sources }) {
  const copy = folder(sources);
  const before = commandJson(copy, 'check').problems;
  const after = commandJson(copy, 'check', '--fix').problems;
  const fixed = readFiles(copy);
  const changed = Object.keys(fixed).filter((path) => fixed[path] !== sources[path]);
  assert.deepEqual(
    changed.filter((path) => !before.some(({ file }) => file === path)),
    [],
  );
  commandJson(copy, 'check', '--fix');
  assert.deepEqual(readFiles(copy), fixed);
  return `${before.length - after.length} problems fixed in ${changed.length} files, no other file touched, and a second run changes nothing`;
}

export function checkReaders({ sources }) {
  const files = Object.entries(sources).filter(([path]) => !path.endsWith('README.md'));
  for (const [path, text] of files) {
    const [fast, slow] = [fastReader, remarkReader].map((reader) => {
      const document = new Document(
        new Source(text),
        path.startsWith('glossary/') ? 'glossary' : 'lesson',
        reader,
      );
      const problems = check(document).map(plainProblem);
      const json =
        problems.some(({ severity }) => severity === 'error') ||
        compileDocument(document, 'enki-10');
      return { path, reading: readingOf(document), problems, json };
    });
    assert.deepEqual(fast, slow);
  }
  return `the scanner and remark-parse give the same blocks, spans, problems and JSON for ${files.length} files`;
}

export function checkYamlReaders({ sources }) {
  let read = 0;
  for (const [path, source] of Object.entries(sources)) {
    const kind = path.endsWith('README.md') ? 'manifest' : 'lesson';
    const text = new Document(new Source(source), kind, fastReader).yaml?.text;
    const data = text && readPlainYaml(text);
    if (!data) continue;
    assert.equal(JSON.stringify({ data }), JSON.stringify(readAnyYaml(text)), path);
    read++;
  }
  assert.ok(read > 0);
  return `the plain reader takes the YAML of ${read} files, and gives what js-yaml gives`;
}

const kindOf = (path) =>
  path.endsWith('README.md') ? 'manifest' : path.startsWith('glossary/') ? 'glossary' : 'lesson';

export function checkFilters({ sources, beside }) {
  const files = [
    sources,
    ...['mistakes', 'cases', 'more-cases', 'question-cases'].map((name) => readFiles(beside(name))),
  ]
    .flatMap(Object.entries)
    .filter(([path]) => path.endsWith('.md'));
  let found = 0;
  for (const [path, text] of files) {
    const [filtered, whole] = [false, true].map((unfiltered) => {
      const document = new Document(new Source(text), kindOf(path), fastReader);
      // Some rules pass over plain YAML to save time, which is a filter too.
      if (unfiltered && document.yaml) document.yaml.isPlain = false;
      return check(document, { unfiltered }).map(plainProblem);
    });
    assert.deepEqual(filtered, whole, path);
    assert.deepEqual(failuresAmong(whole), [], path);
    found += whole.length;
  }
  assert.ok(found > 0);
  return `with every filter off, ${files.length} files have the same ${found} problems`;
}
