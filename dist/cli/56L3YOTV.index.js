import {
  baseCommit,
  versionsInGit,
  versionsSince
} from "./DPP54Q6J.index.js";
import {
  GitRoot
} from "./4N7CLZ7D.index.js";
import {
  withProgress
} from "./3T6GA5YK.index.js";
import "./B7IBA7GW.index.js";
import {
  oldProblemMarker,
  withOldProblems
} from "./B2FFMB5K.index.js";
import {
  compare
} from "./SQVWUPVF.index.js";
import "./OER3AUJ2.index.js";
import {
  buildAll,
  buildFiles,
  faultyFiles
} from "./TVHPHMXM.index.js";
import {
  Curriculum,
  coreOptions
} from "./ADCG2A4S.index.js";
import {
  formerManifest,
  isMarkdown,
  isReadme,
  lessonUnlisted,
  referencesIn,
  workoutUnlisted
} from "./UZAR7DG6.index.js";
import "./BF37SYRS.index.js";
import "./M44DULIQ.index.js";
import "./UJZ5RKNG.index.js";
import {
  inNfc,
  nameOf,
  parentOf,
  quote
} from "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/changes/dropped.js
var isUnlisted = ({ rule, severity }) => severity === "warning" && (rule === lessonUnlisted.name || rule === workoutUnlisted.name);
function formerPlace({ source, yaml }, name, now) {
  const reference = referencesIn(yaml).find((each) => inNfc(each.name ?? "") === inNfc(name));
  if (!reference)
    return void 0;
  const line = source.lineAt(yaml.at(...reference.path).range.start);
  const kept = source.lines.slice(0, line).findLast((text) => text.trim() !== "" && now.includes(text));
  const last = now.findLastIndex((text) => text.trim() !== "");
  return Math.max(0, Math.min(kept === void 0 ? 0 : now.indexOf(kept) + 1, last));
}
function markOnManifests({ before, after }, build) {
  const files = new Map(build.files.map((file) => [file.path, file]));
  const affected = build.affected.flatMap((file) => {
    const problem = file.problems.find(isUnlisted);
    const isWorkout = file.kind === "manifest";
    const named = isWorkout ? parentOf(file.path) : file.path.slice(0, -".md".length);
    const manifest = problem && files.get(after.readmeIn(parentOf(named)) ?? "");
    const former = manifest && before.manifestIn(parentOf(named));
    const lines = after.manifestIn(parentOf(named))?.source.lines;
    const line = former && lines && formerPlace(former, nameOf(named), lines);
    if (typeof line !== "number")
      return file;
    const { rule, severity, fixElsewhere } = problem;
    const message = `${quote(nameOf(named))} is no longer listed here, so learners lose that ${isWorkout ? "workout" : "lesson"}. List it again, or else archive or delete it.`;
    const moved = {
      rule,
      severity,
      message,
      line: line + 1,
      endLine: line + 1,
      column: 1,
      endColumn: lines[line].length + 1,
      isOfChange: true,
      fixElsewhere
    };
    files.set(manifest.path, {
      ...manifest,
      lines,
      problems: [...manifest.problems, moved].sort((a, b) => a.line - b.line)
    });
    const problems = file.problems.filter((each) => each !== problem);
    return problems.length > 0 ? { ...file, problems } : [];
  });
  return { ...build, files: [...files.values()], affected };
}

// build/tsc/changes/build-change.js
var withNewProblems = (file) => ({
  ...file,
  problems: file.problems.flatMap((each) => each.isOld ? [] : { ...each, isOfChange: true })
});
function buildChange(comparison) {
  const { before, after, touched } = comparison.versions;
  const arrived = comparison.files.flatMap((file) => file.after && (file.after.json || !file.before) ? file.path : []);
  const own = new Set([...touched, ...arrived].filter((path) => after.files.entry(path)));
  const { files, skipped } = buildFiles(after, [...own]);
  const others = buildFiles(after, comparison.affected.filter((path) => !own.has(path) && after.files.entry(path))).files;
  const lostManifests = skipped.filter((path) => isReadme(path) && before.files.entry(path) && before.compile(path)).flatMap((path) => after.resultWith(path, formerManifest()) ?? []);
  const marked = oldProblemMarker(comparison);
  const isTouched = new Set(touched);
  const harmed = others.map((file) => ({ ...withNewProblems(marked(file)), json: void 0 })).filter(({ problems }) => problems.length > 0);
  return markOnManifests(comparison.versions, {
    complete: false,
    files: files.map(marked).map((file) => isTouched.has(file.path) ? file : withNewProblems(file)),
    skipped,
    removed: touched.filter((path) => !own.has(path) && isMarkdown(path) && after.selects(path)).sort(),
    affected: [...harmed, ...lostManifests],
    rechecked: before.options.config.text === after.options.config.text ? 0 : others.length
  });
}

// build/tsc/cli/change.js
var withProblems = (file, change) => ({
  ...file,
  problems: file.problems.flatMap(change)
});
function buildOfMerge(own, other) {
  const spot = ({ path }, { rule, line, column }) => `${path} ${rule} ${line}:${column}`;
  const newToOther = new Set(faultyFiles(other).flatMap((file) => file.problems.flatMap((each) => each.isOld ? [] : spot(file, each))));
  const inBoth = new Set(other.files.map(({ path }) => path));
  const marked = (file) => withProblems(file, (each) => [
    newToOther.has(spot(file, each)) ? each : { ...each, isOld: true }
  ]);
  const affected = [...own.files.filter(({ path }) => !inBoth.has(path)), ...own.affected].map((file) => withProblems(marked(file), (each) => each.isOld ? [] : [each])).filter(({ problems }) => problems.length > 0);
  return { ...own, files: own.files.filter(({ path }) => inBoth.has(path)).map(marked), affected };
}
function check({ onlyNew }, all, notes) {
  const comparisons = withProgress((progress) => all.map((versions) => compare(versions, progress)));
  const builds = comparisons.map((comparison) => {
    const { after, doubt } = comparison.versions;
    if (doubt === void 0)
      return buildChange(comparison);
    notes.push(`${doubt} Checking everything instead.`);
    return withOldProblems(buildAll(after, after.files.walk()), comparison);
  });
  const build = builds.reduce(buildOfMerge);
  const files = onlyNew ? build.files : build.files.map((file) => withProblems(file, (each) => [{ ...each, isOld: void 0 }]));
  return { build: { ...build, files }, notes, comparisons };
}
function readChangeSince(args, curriculum) {
  const notes = [];
  return check(args, [versionsSince(args.since, curriculum, (note) => notes.push(note))], notes);
}
function readStaged(args, { options }) {
  const { root } = options;
  const git = new GitRoot(root, "--staged");
  const files = git.filesOf(git.listing());
  const curriculum = new Curriculum(files, coreOptions(options));
  const parents = ["HEAD", "MERGE_HEAD"].flatMap((name) => git.resolve(name) ?? []);
  if (parents.length === 0)
    return {
      root,
      curriculum,
      build: buildAll(curriculum, files.walk()),
      notes: [],
      comparisons: []
    };
  const notes = [];
  const bases = parents.map((head) => args.since === void 0 ? head : baseCommit(git, args.since, head));
  const all = [...new Set(bases)].map((base) => versionsInGit(git, curriculum, files, base, options, (note) => notes.push(note)));
  return { root, curriculum, ...check(args, all, notes) };
}
export {
  readChangeSince,
  readStaged
};
