import {
  buildNotes,
  skipNotes
} from "./WR3U3KXR.index.js";
import {
  withProgress
} from "./3T6GA5YK.index.js";
import {
  buildAll
} from "./TVHPHMXM.index.js";
import {
  DiskCurriculum,
  pathInside
} from "./ADCG2A4S.index.js";
import {
  isMarkdown
} from "./UZAR7DG6.index.js";
import {
  RunError
} from "./YMRJC2RY.index.js";

// build/tsc/cli/selection.js
function isWrongFolder({ disk, options }, { operands }) {
  if (!options.chooses)
    return true;
  const files = disk.walk(pathInside(disk.root, process.cwd()));
  return operands.length === 0 && !files.some((path) => isMarkdown(path) && options.config.ignores(path));
}
async function readSelection(args, { options, named }) {
  const curriculum = new DiskCurriculum(options);
  const { build, notes, comparisons } = args.since === void 0 ? {
    build: withProgress((progress) => buildAll(curriculum, curriculum.disk.walk(), progress)),
    notes: [],
    comparisons: []
  } : (await import("./56L3YOTV.index.js")).readChangeSince(args, curriculum);
  if (build.complete && build.files.length === 0 && isWrongFolder(curriculum, args)) {
    throw new RunError(`No lessons were found in ${args.root ?? "."}. Name the curriculum's folder with --root.`);
  }
  if (options.chooses)
    build.complete = false;
  const skipped = skipNotes(named, curriculum);
  const others = buildNotes(curriculum, build, args.config !== void 0);
  return {
    root: options.root,
    curriculum,
    build,
    comparisons,
    notes: [...notes, ...skipped, ...others]
  };
}

export {
  readSelection
};
