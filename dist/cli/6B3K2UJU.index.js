import {
  FILE_HEADERS_ONLY,
  formatPatch,
  structuredPatch
} from "./SEMSNYZ6.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/report/diff.js
var CONTEXT_LINES = 3;
var MOST_EDITS = 2e3;
function wholeHunk(before, after) {
  const [removed] = structuredPatch("", "", before, "").hunks;
  const [added] = structuredPatch("", "", "", after).hunks;
  return [{ ...removed, newLines: added.newLines, lines: [...removed.lines, ...added.lines] }];
}
function unifiedDiff(file, before, after) {
  const names = [`a/${file}`, `b/${file}`];
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
  const patch = structuredPatch(...names, before, after, void 0, void 0, options) ?? {
    ...structuredPatch(...names, "", ""),
    hunks: wholeHunk(before, after)
  };
  return formatPatch(patch, FILE_HEADERS_ONLY);
}
export {
  unifiedDiff
};
