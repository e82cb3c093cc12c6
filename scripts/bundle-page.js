/** Builds the preview's page into the module that src/preview/page-code.d.ts declares. */
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesIn } from './licences.js';

const PAGE = 'src/preview/page';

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
  return { code: outputFiles[0].text, metafile };
}

export async function bundlePage() {
  const [script, style] = await Promise.all([minified('main.tsx'), minified('style/all.css')]);
  const licences = licencesIn(script.metafile);
  // The page travels alone, so it carries the licences too.
  const comment = `/*\n${licences.replaceAll('*/', '* /')}*/`;
  // After "<!--", HTML may pass over the closing tag. esbuild has already escaped "</script".
  const code = `${script.code.replaceAll('<!--', '<!\\x2d-')}${comment}`;
  const module = Object.entries({ SCRIPT: code, STYLE: style.code })
    .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`)
    .join('');
  return { module, licences };
}
