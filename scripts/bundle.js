/**
 * Builds dist/. With --check, it builds beside it and fails if the two differ in any file.
 * With names (cli, action, schema), it builds only those and the library, and checks no types.
 */
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { build } from 'esbuild';
import { createGenerator } from 'ts-json-schema-generator';
import { bundlePage } from './bundle-page.js';
import { fingerprint, FINGERPRINT_FILE } from './fingerprint.js';
import { licencesIn } from './licences.js';

process.chdir(resolve(import.meta.dirname, '..'));
const COMPILED = 'build/tsc';
const FRESH = 'build/dist';

const SCHEMAS = {
  standard: 'StandardFile',
  structured: 'StructuredFile',
  'enki-10': 'Enki10File',
  'enki-6': 'Enki6File',
  index: 'BuildIndex',
  tree: 'CurriculumTree',
  changes: 'CurriculumChanges',
};
const LIBRARY = [
  'index.js',
  'index.d.ts',
  'play.js',
  'play.d.ts',
  'library',
  'changes',
  'questions',
  'curriculum',
  'lesson',
  'compile',
  'rules',
  'text',
];

function write(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

const addPageLicences = (name, page) =>
  appendFileSync(
    join(FRESH, name, 'licenses.txt'),
    `\n\nIn the preview's page:\n\n${page.licences}`,
  );

async function bundleAction(page) {
  const { code, assets } = await ncc(resolve(COMPILED, 'action/main.js'), {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
  });
  write(join(FRESH, 'action/index.js'), code);
  for (const [file, { source }] of Object.entries(assets))
    write(join(FRESH, 'action', file), source);
  addPageLicences('action', page);
}

/** ncc wraps each module that a lazy chunk shares in a function, which Node then parses twice. */
async function bundleCommand(page) {
  const { metafile } = await build({
    entryPoints: { index: join(COMPILED, 'cli/main.js') },
    outdir: join(FRESH, 'cli'),
    chunkNames: '[hash].index',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    legalComments: 'none',
    metafile: true,
  });
  write(join(FRESH, 'cli/package.json'), '{ "type": "module" }\n');
  write(join(FRESH, 'cli/licenses.txt'), licencesIn(metafile));
  addPageLicences('cli', page);
  chmodSync(join(FRESH, 'cli/index.js'), 0o755);
}

async function writeSchemas() {
  const generator = createGenerator({ path: 'src/compile/*json.ts', skipTypeCheck: true });
  const { configSchema } = await import(
    pathToFileURL(join(COMPILED, 'curriculum/config-schema.js'))
  );
  const schemas = [
    ...Object.entries(SCHEMAS).map(([name, type]) => [name, generator.createSchema(type)]),
    ['config', configSchema()],
  ];
  for (const [name, schema] of schemas)
    write(join(FRESH, 'schema', `${name}.json`), `${JSON.stringify(schema, null, 2)}\n`);
}

function filesUnder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

const named = process.argv.slice(2).filter((argument) => argument !== '--check');
const isWhole = named.length === 0;
const builds = (part) => isWhole || named.includes(part);

for (const folder of [COMPILED, FRESH]) rmSync(folder, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const tscOptions = ['--outDir', COMPILED, isWhole ? '--declaration' : '--noCheck'];
execFileSync(process.execPath, [tsc, ...tscOptions], { stdio: 'inherit' });
for (const part of LIBRARY.filter((name) => isWhole || !name.endsWith('.d.ts')))
  cpSync(join(COMPILED, part), join(FRESH, 'lib', part), { recursive: true });
const page = await bundlePage();
write(join(COMPILED, 'preview/page-code.js'), page.module);
if (builds('action')) await bundleAction(page);
if (builds('cli')) await bundleCommand(page);
if (builds('schema')) await writeSchemas();
write(join(FRESH, FINGERPRINT_FILE), isWhole ? fingerprint('.') : 'built in part\n');

if (process.argv.includes('--check')) {
  const [fresh, committed] = [FRESH, 'dist'].map(filesUnder);
  const paths = new Set([...fresh.keys(), ...committed.keys()]);
  const stale = [...paths].filter(
    (path) => !committed.has(path) || !fresh.get(path)?.equals(committed.get(path)),
  );
  if (stale.length > 0) {
    console.error(
      `dist/ is stale. Run "npm run bundle" and commit it. These differ:\n${stale.join('\n')}`,
    );
    process.exit(1);
  }
  console.log(`dist/ is fresh: ${paths.size} files.`);
} else {
  if (isWhole) rmSync('dist', { recursive: true, force: true });
  cpSync(FRESH, 'dist', { recursive: true });
}
