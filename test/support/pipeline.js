import { buildAll, faultyFiles } from '../../src/curriculum/build.js';
import { loadConfig } from '../../src/files/config-file.js';
import { DiskCurriculum } from '../../src/files/disk-curriculum.js';
import { writeFolder } from '../../src/files/output/folder.js';
import { outputOf } from '../../src/files/output/of-build.js';
import { withStoreProblems } from '../../src/files/output/plan.js';
import { folder } from './files.js';

/** Builds a folder, or some files, in this process: for cases too many to start the command for each. */
export function buildHere(files, options = {}) {
  const root = typeof files === 'string' ? files : folder(files);
  const config = loadConfig(root, undefined);
  const curriculum = new DiskCurriculum({ root, config, format: 'standard', ...options });
  const built = buildAll(curriculum, curriculum.disk.walk());
  const plan =
    options.outDir && writeFolder(options.outDir, outputOf(curriculum, built, 'standard'));
  const build = plan ? withStoreProblems(built, plan) : built;
  const problems = faultyFiles(build).flatMap(({ path, problems }) =>
    problems.map((problem) => ({ file: path, ...problem })),
  );
  return {
    curriculum,
    build,
    problems,
    found: problems.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`),
    json: Object.fromEntries(
      build.files.flatMap(({ path, json }) => (json ? [[path, JSON.parse(json)]] : [])),
    ),
  };
}
