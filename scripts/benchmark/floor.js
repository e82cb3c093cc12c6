/** The least that any build must do: read the sources, and write the same output bytes. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const [jobFile, out] = process.argv.slice(2);
const { root, files } = JSON.parse(readFileSync(jobFile, 'utf8'));
const bytes = readFileSync(`${jobFile}.bytes`);
const made = new Set();
let offset = 0;

for (const { source, path, size } of files) {
  if (source) readFileSync(`${root}/${source}`);
  const folder = dirname(`${out}/${path}`);
  if (!made.has(folder)) mkdirSync(folder, { recursive: true });
  made.add(folder);
  writeFileSync(`${out}/${path}`, bytes.subarray(offset, (offset += size)));
}
