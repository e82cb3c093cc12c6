import {
  GitRoot,
  configPaths,
  configTextOf,
  differingFiles
} from "./4N7CLZ7D.index.js";
import {
  CONFIG_NAME,
  Curriculum,
  configFromText,
  coreOptions,
  records
} from "./ADCG2A4S.index.js";
import {
  isMarkdown
} from "./UZAR7DG6.index.js";
import {
  RunError
} from "./YMRJC2RY.index.js";

// build/tsc/cli/since.js
import { join } from "node:path";
function commitOf(git, ref, option) {
  const commit = git.resolve(ref);
  if (commit)
    return commit;
  throw new RunError(`${option}: git cannot find the commit "${ref}". In a shallow clone, fetch it first.`);
}
function baseCommit(git, ref, head = "HEAD") {
  const commit = commitOf(git, ref, "--since");
  return git.top.git(["merge-base", commit, head]).stdout.trim() || commit;
}
function differences(git, base, places) {
  const paths = ["--", ...places.map((place) => place ? `:(top,literal)${place}` : ":/")];
  const list = (...args) => records(git.top.output([...args, ...paths], "--since: git could not list the changes."));
  const fields = list("diff", "--ignore-submodules=none", "--no-renames", "--name-status", "-z", base);
  const statuses = /* @__PURE__ */ new Map();
  for (let index = 0; index < fields.length; index += 2)
    statuses.set(fields[index + 1], fields[index]);
  for (const path of list("ls-files", "-z", "--others", "--exclude-standard"))
    statuses.set(path.replace(/\/$/, ""), statuses.has(path) ? "M" : "A");
  return statuses;
}
function listedFiles(git, statuses, curriculum) {
  const { workTree, disk } = curriculum;
  if (workTree.ignoresRoot())
    return "git does not track the root.";
  const having = (letter) => git.underRoot([...statuses].flatMap(([path, status]) => letter.test(status) ? path : []));
  const isThere = (path) => !!disk.entry(path) || disk.hasFolder(path);
  const unseen = having(/[^D]/).find((path) => isMarkdown(path) && !isThere(path) && curriculum.selects(path));
  if (unseen === void 0)
    return {
      paths: [...having(/[^D]/).filter(isThere), ...having(/D/)],
      added: new Set(having(/A/))
    };
  if (!workTree.hides(unseen))
    return `git lists ${unseen}, which has another name on disk.`;
  throw new RunError(`${unseen} has changed, but is not checked out. Check it out, or name the paths to check.`);
}
function versionsSince(ref, curriculum, onNote) {
  const { root, config } = curriculum.options;
  const git = new GitRoot(root, "--since");
  const base = baseCommit(git, ref);
  const configs = configPaths(git.top.root, config.file);
  const statuses = differences(git, base, [git.folder, ...configs]);
  const formerConfig = configs.some((path) => statuses.has(path)) ? configTextOf(git.configAt(base, config.file)) : config.text;
  const listed = listedFiles(git, statuses, curriculum);
  if (typeof listed === "object")
    return git.versions(curriculum, listed, base, formerConfig, onNote);
  const found = differingFiles(git.filesOf(git.listing(base)), curriculum.disk);
  return { ...git.versions(curriculum, found, base, formerConfig, onNote), doubt: listed };
}
function configText(git, commit, { root, config }) {
  const former = git.configAt(commit, config.file);
  const isTracked = former || config.file === join(root, CONFIG_NAME) || git.configAt(void 0, config.file);
  return isTracked ? configTextOf(former) : config.text;
}
function versionsInGit(git, after, files, base, options, onNote) {
  const [before, now] = [git.filesOf(git.listing(base)).listing, files.listing];
  const differs = (path) => before.get(path)?.id !== now.get(path)?.id || before.get(path)?.mode !== now.get(path)?.mode;
  const paths = [.../* @__PURE__ */ new Set([...before.keys(), ...now.keys()])].filter((path) => differs(path) && !files.hasFolder(path));
  const added = new Set(paths.filter((path) => !before.has(path)));
  return git.versions(after, { paths, added }, base, configText(git, base, options), onNote);
}
function versionsBetween(since, until, options, onNote) {
  const git = new GitRoot(options.root, "--since");
  const head = commitOf(git, until, "--until");
  const files = git.filesOf(git.listing(head));
  const text = configText(git, head, options);
  const config = text !== void 0 && configFromText(options.config.file, text) || options.config;
  const after = new Curriculum(files, coreOptions({ ...options, config }));
  return versionsInGit(git, after, files, baseCommit(git, since, head), options, onNote);
}
var followedRef = (ref) => ({
  baseIn: (root) => baseCommit(new GitRoot(root, "--since"), ref),
  versionsOf: (curriculum, onNote) => versionsSince(ref, curriculum, onNote)
});

export {
  baseCommit,
  versionsSince,
  versionsInGit,
  versionsBetween,
  followedRef
};
