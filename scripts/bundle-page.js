/** Builds the preview's page into the module that src/preview/page-code.d.ts declares. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const PAGE = 'src/preview/page';
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

async function minified(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(PAGE, entry)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: 'none',
    target: ['chrome123', 'firefox120', 'safari17.5'],
    // The script also runs in a worker, so it takes no build of a library that needs a document.
    conditions: ['worker'],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  return { code: outputFiles[0].text, used };
}

/** Each licence once, under the names of the packages that have it. */
function licencesOf(paths) {
  const folders = new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const namesByText = new Map();
  for (const folder of [...folders].sort()) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is in the page, but has no licence file.`);
    const text = readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim();
    namesByText.set(text, [...(namesByText.get(text) ?? []), folder.split('node_modules/').at(-1)]);
  }
  return [...namesByText].map(([text, names]) => `${names.join(', ')}\n${text}\n`).join('\n');
}

export async function bundlePage() {
  const [script, style] = await Promise.all([minified('main.tsx'), minified('style/all.css')]);
  const licences = licencesOf(script.used);
  // The page travels alone, so it carries the licences too.
  const comment = `/*\n${licences.replaceAll('*/', '* /')}*/`;
  // After "<!--", HTML may pass over the closing tag. esbuild has already escaped "</script".
  const code = `${script.code.replaceAll('<!--', '<!\\x2d-')}${comment}`;
  const module = Object.entries({ SCRIPT: code, STYLE: style.code })
    .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`)
    .join('');
  return { module, licences };
}
