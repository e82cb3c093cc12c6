import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfig } from '../src/curriculum/config-syntax.js';
import { load } from 'js-yaml';
import { compile } from '../src/index.js';
import { ACTION } from './github/runner.js';
import { command, NODE } from './support/command.js';
import { codeBlocks, PAGES, tokensOf } from './support/docs.js';
import { folder, PROJECT, SAMPLE, writeFiles } from './support/files.js';
import { shippedSchema } from './support/schemas.js';

const pages = Object.keys(PAGES);
const blocksIn = (page, language) =>
  codeBlocks(page)
    .filter((block) => block.language === language)
    .map(({ code }) => code);

/** Each `js` block is a program, and the block after it is what it prints. */
const examples = ['docs/apps.md', 'docs/library.md', 'docs/migration.md'].flatMap((page) =>
  codeBlocks(page).flatMap((block, index, all) =>
    block.language === 'js' ? [{ ...block, printed: all[index + 1].code }] : [],
  ),
);

/** The examples for apps read a build, and import from packages as an app does. */
let built;
beforeAll(() => {
  built = folder({
    'node_modules/compile-json': { linkTo: PROJECT },
    'node_modules/markdown-it': { linkTo: join(PROJECT, 'node_modules/markdown-it') },
  });
  command(SAMPLE, 'build', '--tree', '--format', 'structured', '--out', built);
});

test.each(examples)('the example at $place prints what it says', ({ place, code, printed }) => {
  const type = code.includes('require(') ? 'commonjs' : 'module';
  const options = {
    cwd: place.includes('apps.md') ? built : PROJECT,
    input: code,
    encoding: 'utf8',
  };
  expect(spawnSync(NODE, [`--input-type=${type}`], options)).toMatchObject({
    status: 0,
    stdout: printed,
  });
});

test('the program that plays a question passes the type checker as it is', () => {
  const { code } = examples.find((each) => each.code.includes('compile-json/play'));
  writeFiles(built, { 'play.mts': code });
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
  const types = ['--typeRoots', join(PROJECT, 'node_modules/@types'), '--skipLibCheck'];
  const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc');
  expect(
    spawnSync(NODE, [tsc, ...options, ...types, 'play.mts'], { cwd: built, encoding: 'utf8' }),
  ).toMatchObject({ status: 0, stdout: '' });
});

test('the lesson on the format page compiles to the JSON below it', () => {
  const [[text], [json]] = ['md', 'json'].map((language) => blocksIn('docs/format.md', language));
  expect(compile(text)).toEqual({ json: JSON.parse(json), problems: [] });
});

test('the config and the index in the docs are valid', () => {
  expect(parseConfig('config', blocksIn('docs/config.md', 'yaml')[0]).overrides).toHaveLength(1);
  expect(shippedSchema('index')(JSON.parse(blocksIn('docs/output.md', 'json')[0]))).toEqual([]);
});

test('the changes in the docs pass their schema', () => {
  expect(shippedSchema('changes')(JSON.parse(blocksIn('docs/changes.md', 'json')[0]))).toEqual([]);
});

test('no command in the docs could fetch the name compile-json from npm', () => {
  expect(
    pages.filter((page) =>
      /\b(?:npx|npm (?:i|install|exec))(?: -(?!-no )\S+)* compile-json/.test(PAGES[page]),
    ),
  ).toEqual([]);
});

test('the workflow for code scanning may upload in a private repository', () => {
  const workflow = blocksIn('docs/workflows.md', 'yaml').find((code) =>
    code.includes('upload-sarif'),
  );
  expect(load(workflow).permissions).toMatchObject({ actions: 'read', 'security-events': 'write' });
});

test('every input, output and option has its row', () => {
  const without = (page, names) => names.filter((name) => !PAGES[page].includes(`\n| \`${name}`));
  expect(without('docs/action.md', Object.keys({ ...ACTION.inputs, ...ACTION.outputs }))).toEqual(
    [],
  );
  expect(without('docs/command.md', command(PROJECT, '--help').stdout.match(/--[a-z-]+/g))).toEqual(
    [],
  );
});

test('the rule reference is generated from the rules as they are', () => {
  const result = spawnSync(NODE, ['scripts/rule-reference.js', '--check'], {
    cwd: PROJECT,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

test('every link inside the project leads to a file and a heading', () => {
  const anchors = (page) =>
    PAGES[page].match(/(?<=^#+ ).*/gm).map((text) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const dead = pages.flatMap((page) =>
    tokensOf(page)
      .flatMap(({ children }) => children ?? [])
      .map((token) => token.attrGet('href'))
      .filter((href) => {
        if (!href || href.includes(':')) return false;
        const [file, anchor] = href.split('#');
        const target = file ? join(page, '..', file) : page;
        return !existsSync(join(PROJECT, target)) || (anchor && !anchors(target).includes(anchor));
      }),
  );
  expect(dead).toEqual([]);
});
