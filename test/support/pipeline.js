import { buildAll, faultyFiles } from '../../src/curriculum/build.js';
import { loadConfig } from '../../src/files/config-file.js';
import { DiskCurriculum } from '../../src/files/disk-curriculum.js';
import { writeFolder } from '../../src/files/output/folder.js';
import { outputOf } from '../../src/files/output/of-build.js';
import { folder } from './files.js';

/** Builds a folder, or some files, in this process: for cases too many to start the command for each. */
export function buildHere(files, options = {}) {
  const root = typeof files === 'string' ? files : folder(files);
  const config = loadConfig(root, undefined);
  const curriculum = new DiskCurriculum({ root, config, format: 'standard', ...options });
  const build = buildAll(curriculum, curriculum.disk.walk());
  if (options.outDir) writeFolder(options.outDir, outputOf(curriculum, build, 'standard'));
  const problems = faultyFiles(build).flatMap(({ path, problems }) =>
    problems.map((problem) => ({ file: path, ...problem })),
  );
  return {
    curriculum,
    problems,
    found: problems.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`),
    json: Object.fromEntries(
      build.files.flatMap(({ path, json }) => (json ? [[path, JSON.parse(json)]] : [])),
    ),
  };
}
