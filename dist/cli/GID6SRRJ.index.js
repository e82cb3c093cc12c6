import {
  inNfc,
  nearest,
  withOtherEnding
} from "./YMRJC2RY.index.js";

// build/tsc/cli/nearest-path.js
import { existsSync, readdirSync } from "node:fs";
import { join, parse, resolve } from "node:path";
var GLOB_MARK = /[*?[{]/;
function namesIn(folder) {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
function nearestName(typed, names) {
  const slug = typed.replace(/\.md$/i, "");
  const leeway = Math.max(1, Math.floor(slug.length / 3));
  return names.find((name) => inNfc(name) === inNfc(typed) || name === `${typed}.md`) ?? withOtherEnding(slug, names) ?? nearest(typed, names, leeway) ?? nearest(`${slug}.md`, names, leeway);
}
function nearestPath(typed, base = ".") {
  const { root } = parse(typed);
  const parts = typed.slice(root.length).split(process.platform === "win32" ? /[\\/]/ : "/");
  const corrected = [];
  let reached = resolve(base, root);
  for (const [index, part] of parts.entries()) {
    const isThere = existsSync(join(reached, part));
    if (!isThere && GLOB_MARK.test(part)) {
      corrected.push(...parts.slice(index));
      break;
    }
    const name = isThere ? part : nearestName(part, namesIn(reached));
    if (name === void 0)
      return void 0;
    corrected.push(name);
    reached = join(reached, name);
  }
  return corrected.join("/") === parts.join("/") ? void 0 : root + corrected.join("/");
}
var didYouMean = (path) => path === void 0 ? "" : ` Did you mean ${path}?`;

export {
  nearestName,
  nearestPath,
  didYouMean
};
