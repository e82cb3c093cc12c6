/** The published compiler parses, compiles and writes the lessons that a job file lists. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadPeer } from '../peer/load.js';

const [jobFile, out] = process.argv.slice(2);
const { root, files } = JSON.parse(readFileSync(jobFile, 'utf8'));
const { parser, compiler } = loadPeer();

for (const { source, path, kind } of files) {
  if (kind !== 'lesson') continue;
  let json;
  try {
    json = compiler.compileSync(parser.parseSync(readFileSync(join(root, source), 'utf8')));
  } catch {
    // It refuses some lessons that are valid. Going on only shortens its time.
    continue;
  }
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), `${JSON.stringify(json, null, 2)}\n`);
}
