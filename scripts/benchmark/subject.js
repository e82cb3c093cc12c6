import { commandJson } from '../../test/support/command.js';
import { folder, readFiles } from '../../test/support/files.js';

/** The curriculum that is timed: its sources, what they build to, and three typical lessons. */
export function readSubject(root) {
  const sources = Object.fromEntries(
    Object.entries(readFiles(root)).filter(([path]) => !/(?:^|\/)\.git\//.test(path)),
  );
  const out = folder();
  commandJson(root, 'build', '--out', out);
  const output = readFiles(out, null);
  const { files } = JSON.parse(output['_index.json']);
  const lessons = files.filter(({ kind }) => kind === 'lesson').map(({ source }) => source);
  const quartiles = [1, 2, 3].map((quarter) => lessons[(lessons.length * quarter) >> 2]);
  return { root, sources, output, files, lessons, threeLessons: [...new Set(quartiles)] };
}

export const tenCopies = (sources) =>
  Object.fromEntries(
    [...Array(10).keys()].flatMap((n) =>
      Object.entries(sources).map(([path, text]) => [`copy-${n}/${path}`, text]),
    ),
  );
