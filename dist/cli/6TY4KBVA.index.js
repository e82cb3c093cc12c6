import {
  CONFIG_RULE
} from "./UZAR7DG6.index.js";
import {
  isError
} from "./M44DULIQ.index.js";
import {
  count
} from "./YMRJC2RY.index.js";

// build/tsc/version.js
var VERSION = "1.0.0";
var HOME_URL = "https://github.com/enki/compile-json";
var INSTALLED_COMMAND = "npx --no compile-json";
var COMMAND_FROM_GIT = "npx --allow-git=root github:enki/compile-json#v1";

// build/tsc/report/reported.js
var reported = (files, shownAs) => files.flatMap(({ path, problems, lines, lineEnd }) => {
  const file = shownAs(path);
  return problems.map((problem) => ({ ...problem, file, lines, lineEnd }));
});
var ruleUrl = (rule) => `${HOME_URL}/blob/v1/docs/${rule === CONFIG_RULE ? "config.md" : `rules.md#${rule}`}`;
function countProblems(problems) {
  const errors = problems.filter(isError).length;
  return { errors, warnings: problems.length - errors };
}
function describeProblems(problems) {
  const { errors, warnings } = countProblems(problems);
  return problems.length === 0 ? "no problems" : `${count(errors, "error")}, ${count(warnings, "warning")}`;
}

export {
  VERSION,
  HOME_URL,
  INSTALLED_COMMAND,
  COMMAND_FROM_GIT,
  reported,
  ruleUrl,
  countProblems,
  describeProblems
};
