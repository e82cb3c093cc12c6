/** An ESLint rule: no chain of imports leads back to the file it starts in, not even one of types. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

/** The sources that a text imports, each with the place of its name in the text. */
function importsIn(file, text) {
  return typescript.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const stem = resolve(dirname(file), fileName).replace(/\.js$/, '');
    const path = [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
    return path ? [{ path, pos }] : [];
  });
}

/** An editor keeps this module loaded, so an entry holds only as long as its file is unchanged. */
const known = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, 'utf8')) });
  return known.get(file).imports;
}

function chainBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { path } of importsOf(from)) {
    const rest = chainBetween(path, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircle = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{chain}}.' } },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { path, pos } of importsIn(filename, sourceCode.text)) {
        const chain = chainBetween(path, filename, seen);
        if (!chain) continue;
        const names = chain.map((each) => relative(dirname(filename), each));
        report({
          loc: sourceCode.getLocFromIndex(pos),
          messageId: 'circle',
          data: { chain: names.join(' → ') },
        });
      }
    },
  }),
};
