import {
  Curriculum,
  FileSource,
  SUBMODULE_MODE,
  WorkTree,
  contentsOfBytes,
  entriesByFolder,
  pathInside,
  realPath,
  realPathOfLink,
  records,
  repositoryTop,
  textAt
} from "./2CYKCYCN.index.js";
import {
  ConfigError,
  Document,
  LIMITS,
  RunError,
  Source,
  byPath,
  composed,
  courseOrder,
  coursesFrom,
  fastReader,
  formerManifest,
  isCourse,
  isError,
  isHidden,
  isManifest,
  isMarkdown,
  isReadme,
  joinPath,
  leavesRoot,
  lessonUnlisted,
  matcher,
  mentionsLesson,
  nameOf,
  parentOf,
  parseConfig,
  quote,
  referencesIn,
  unreadable,
  workoutUnlisted
} from "./TFQ4CXLV.index.js";

// build/command/files/git-files.js
import { basename, posix } from "node:path";

// build/command/files/git-listing.js
function parseTree(listing) {
  return new Map(records(listing).map((record) => {
    const tab = record.indexOf("	");
    const { 0: mode = "", 2: id = "" } = record.slice(0, tab).split(" ");
    return [record.slice(tab + 1), { mode, id }];
  }));
}

// build/command/files/git-files.js
var BATCH_FILES = 2e3;
var MOST_LINKS = 40;
var LINK_MODE = "120000";
var STAGED = /^(\d+) (\w+) (\d)\t(.*)$/s;
function stagedListing(tree) {
  const listing = /* @__PURE__ */ new Map();
  for (let list_1 = records(tree.output(["ls-files", "-s", "-z"], "git cannot list what is staged.")), index_1 = 0; index_1 < list_1.length; index_1++) {
    const record = list_1[index_1];
    {
      const { 1: mode = "", 2: id = "", 3: stage, 4: path = "" } = STAGED.exec(record) ?? [];
      if (stage !== "0")
        throw new RunError(`${path} has a merge conflict. Resolve it, and stage the file.`);
      listing.set(path, { mode, id });
    }
  }
  return listing;
}
function commitListing(tree, commit, folder) {
  const all = parseTree(tree.output(["ls-tree", "-r", "-z", commit], `git cannot list the files of ${commit}.`));
  const prefix = joinPath(folder, "");
  return new Map([...all].flatMap(({ 0: path, 1: blob }) => path.startsWith(prefix) ? [[path.slice(prefix.length), blob]] : []));
}
var GitFiles = class extends FileSource {
  tree;
  /** A commit has none of the files of its submodules. */
  hides = (path) => path !== "" && (this.listing.get(path)?.mode === SUBMODULE_MODE || this.hides(parentOf(path)));
  isGlossary;
  listing;
  folders;
  /** By their ids. */
  blobs = /* @__PURE__ */ new Map();
  /** With no `commit`, the index is read. `folder` is the root's path, where git does not run in it. */
  constructor(tree, commit, folder = "") {
    super();
    this.tree = tree;
    this.isGlossary = basename(folder || tree.root) === "glossary";
    this.listing = commit === void 0 ? stagedListing(tree) : commitListing(tree, commit, folder);
    const typeOf = (mode) => mode === SUBMODULE_MODE ? "folder" : mode === LINK_MODE ? "link" : "file";
    this.folders = entriesByFolder([...this.listing].map(({ 0: path, 1: { mode } }) => [path, typeOf(mode)]));
  }
  entriesOf(folder) {
    return this.folders.get(folder)?.values() ?? [];
  }
  readAhead(paths, from) {
    const end = super.readAhead(paths, from);
    if (paths.slice(from, end).some((path) => !this.isFetched(path)))
      this.fetch(paths.slice(from, from + BATCH_FILES));
    return end;
  }
  read(path) {
    const route = this.routeOf(path);
    const target = route.at(-1);
    if (target.startsWith("../"))
      return { problem: leavesRoot(false) };
    if (this.listing.get(target)?.mode.startsWith("100") !== true)
      return { problem: unreadable("it is a symbolic link that leads nowhere") };
    const { bytes, size } = this.blobAt(target);
    return contentsOfBytes(bytes, size);
  }
  /** A route that leaves the root ends in `../`. */
  routeOf(link) {
    const route = [];
    const steps = link.split("/");
    let reached = "";
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = posix.join(reached, steps.shift());
      if (next === "..")
        return [...route, "../"];
      if (this.listing.get(next)?.mode !== LINK_MODE) {
        reached = next;
        continue;
      }
      route.push(next);
      const target = this.blobAt(next).bytes.toString();
      if (target.startsWith("/"))
        return [...route, "../"];
      steps.unshift(...target.split("/"));
    }
    return [...route, reached];
  }
  isFetched(path) {
    return this.blobs.has(this.listing.get(path)?.id ?? "");
  }
  blobAt(path) {
    if (!this.isFetched(path))
      this.fetch(isReadme(path) ? [...this.listing.keys()].filter(isReadme) : [path]);
    return this.blobs.get(this.listing.get(path).id);
  }
  fetch(paths) {
    const files = paths.flatMap((path) => this.listing.get(path) ?? []).filter(({ mode }) => mode !== SUBMODULE_MODE);
    const ids = [...new Set(files.map(({ id }) => id))].filter((id) => !this.blobs.has(id));
    const ask = (option, wanted) => {
      const { ok, bytes, stderr } = this.tree.git(["cat-file", option], wanted.map((id) => `${id}
`).join(""));
      if (!ok)
        throw new RunError(`git cannot read the files. ${stderr.split("\n")[0]}`);
      return bytes;
    };
    const small = [];
    for (let list_2 = ask("--batch-check", ids).toString().split("\n").slice(0, -1), index_2 = 0; index_2 < list_2.length; index_2++) {
      const line = list_2[index_2];
      {
        const { 0: id = "", 1: type, 2: size } = line.split(" ");
        if (type !== "blob")
          throw new RunError(`git lacks the file with the id ${id}. In a partial clone, fetch it first.`);
        if (Number(size) > LIMITS.fileBytes)
          this.blobs.set(id, { bytes: Buffer.alloc(0), size: Number(size) });
        else
          small.push([id, Number(size)]);
      }
    }
    const all = ask("--batch", small.map(({ 0: id }) => id));
    let end = -1;
    for (let list_3 = small, index_3 = 0; index_3 < list_3.length; index_3++) {
      const { 0: id, 1: size } = list_3[index_3];
      {
        const start = all.indexOf("\n", end + 1) + 1;
        end = start + size;
        this.blobs.set(id, { bytes: all.subarray(start, end), size });
      }
    }
  }
};
function stagedFiles(root) {
  if (!repositoryTop(root))
    throw new RunError("--staged needs the root to be in a git repository.");
  return new GitFiles(new WorkTree(root));
}
function changesBetween(before, after, config) {
  const differs = (path) => {
    const { 0: old, 1: now } = [before.listing.get(path), after.listing.get(path)];
    return old?.id !== now?.id || old?.mode !== now?.mode;
  };
  function formerText(path) {
    const contents = before.entry(path) ? before.read(path) : { text: "" };
    return "text" in contents ? contents.text : void 0;
  }
  return {
    // A submodule's lessons are staged in its own repository.
    changed: [...after.listing.keys()].filter((path) => after.entry(path) && differs(path)),
    removed: [...before.listing.keys()].filter((path) => !after.listing.has(path)),
    formerText,
    formerConfig: config !== void 0 && differs(config) ? { text: formerText(config) } : void 0
  };
}

// build/command/cli/since.js
var commitOf = (tree, ref, option) => tree.output(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`], `${option}: git knows no commit "${ref}". In a shallow clone, fetch it first.`).trim();
function baseCommit(tree, ref, head = "HEAD") {
  const commit = commitOf(tree, ref, "--since");
  return tree.git(["merge-base", commit, head]).stdout.trim() || commit;
}
function differences(tree, base, places) {
  const paths = ["--", ...places.map((place) => place ? `:(top,literal)${place}` : ":/")];
  const list = (args) => records(tree.output([...args, ...paths], "--since: git could not list the changes."));
  const diff = ["-c", "diff.relative=false", "diff", "--ignore-submodules=none", "--no-renames"];
  const tracked = (filter) => list([...diff, "--name-only", "-z", `--diff-filter=${filter}`, base]);
  const untracked = list(["ls-files", "-z", "--full-name", "--others", "--exclude-standard"]);
  const added = untracked.map((path) => path.replace(/\/$/, ""));
  return { changed: [...tracked("d"), ...added], removed: tracked("D") };
}
function changesSince(ref, curriculum) {
  const { workTree: tree, disk, options } = curriculum;
  const needsGit = repositoryTop(disk.root) ? "--since: git cannot read the repository." : "--since needs the root to be in a git repository.";
  const top = realPath(tree.output(["rev-parse", "--show-toplevel"], needsGit).slice(0, -1));
  const base = baseCommit(tree, ref);
  const folder = pathInside(top, disk.root);
  if (folder === void 0 || tree.ignoresRoot())
    return "git does not track the root";
  const { file } = options.config;
  const configs = [realPathOfLink(file), realPath(file)].flatMap((each) => pathInside(top, each) ?? []);
  const all = differences(tree, base, [folder, ...configs]);
  const prefix = folder && `${folder}/`;
  const underRoot = (paths) => paths.flatMap((path) => path.startsWith(prefix) ? path.slice(prefix.length) : []);
  const changed = underRoot(all.changed);
  const unseen = changed.find((path) => isMarkdown(path) && !disk.entry(path) && !disk.hasFolder(path) && curriculum.selects(path));
  if (unseen !== void 0 && tree.hides(unseen)) {
    throw new RunError(`${unseen} has changed, but is not checked out. Check it out, or name the paths to check.`);
  }
  if (unseen !== void 0)
    return `git lists ${unseen}, which has another name on disk`;
  const isConfigTouched = [...all.changed, ...all.removed].some((path) => configs.includes(path));
  const before = (path) => textAt((args, input) => tree.git(args, input).stdout, base, path);
  return {
    changed,
    removed: underRoot(all.removed),
    formerText: (readme) => before(joinPath(folder, readme)),
    formerConfig: isConfigTouched ? { text: before(configs[0]) } : void 0
  };
}

// build/command/curriculum/changes.js
function filesOfSubmodule(curriculum, folder) {
  const { files: source } = curriculum;
  if (!curriculum.selects(folder) || [...source.entriesOf(folder)].length > 0)
    return source.walk(folder);
  throw new RunError(`The change moves the submodule ${folder}, which is not checked out, so its lessons cannot be read. Check it out, or list it under "ignore" in the config.`);
}
function touchedFiles(curriculum, changes) {
  const { changed, removed } = changes;
  const { files: source } = curriculum;
  const files = changed.flatMap((path) => {
    if (source.entry(path))
      return path;
    return source.hasFolder(path) ? filesOfSubmodule(curriculum, path) : [];
  });
  const altered = /* @__PURE__ */ new Set([...changed, ...files, ...removed]);
  const links = (changes.links ?? source.links()).filter((path) => isMarkdown(path) && source.routeOf(path).some((step) => altered.has(step)));
  return [.../* @__PURE__ */ new Set([...files, ...links])];
}

// build/command/curriculum/config.js
var CONFIG_NAME = "compile-json.yml";
var readConfig = (file, text) => toConfig(file, text, parseConfig(file, text));
function configAmong(files, path, file) {
  const contents = files.entry(path) ? files.read(path) : { text: "" };
  if ("problem" in contents)
    throw new ConfigError(file, [contents.problem], []);
  return readConfig(file, contents.text);
}
function configFromText(file, text) {
  try {
    return readConfig(file, text);
  } catch (error) {
    if (error instanceof ConfigError)
      return void 0;
    throw error;
  }
}
function toConfig(file, text, { rules, overrides, ignore, known }) {
  const scoped = overrides.map((override) => ({
    matches: matcher(override.files),
    rules: override.rules
  }));
  const merged = /* @__PURE__ */ new Map();
  return {
    file,
    text,
    known,
    ignores: ignore.length > 0 ? matcher(ignore) : () => false,
    levelsFor(path) {
      if (scoped.length === 0)
        return rules.size > 0 ? rules : void 0;
      const applying = scoped.flatMap(({ matches }, index) => matches(path) ? index : []);
      const key = applying.join();
      if (!merged.has(key))
        merged.set(key, new Map([...rules, ...applying.flatMap((index) => [...scoped[index].rules])]));
      return merged.get(key);
    }
  };
}

// build/command/curriculum/affected.js
function brokenReferences(curriculum, gone) {
  const { files: source } = curriculum;
  const lost = new Set(gone.map((path) => path.replace(/\.md$/i, ".md")));
  const lostFolders = /* @__PURE__ */ new Set();
  for (let list_1 = gone.filter((each) => !isHidden(parentOf(each))), index_1 = 0; index_1 < list_1.length; index_1++) {
    const path = list_1[index_1];
    {
      let folder = isMarkdown(path) ? parentOf(path) : path;
      for (; !source.hasFolder(folder); folder = parentOf(folder))
        lostFolders.add(folder);
    }
  }
  const paths = gone.filter(isMarkdown).flatMap((path) => curriculum.readmeIn(parentOf(path)) ?? []);
  const lostManifest = gone.some(isReadme);
  const lostEntry = gone.some((path) => isMarkdown(path) && /(?:^|\/)glossary\//.test(path));
  if (lostEntry || lostManifest || lostFolders.size > 0)
    paths.push(...source.walk().filter((path) => lostEntry || isReadme(path)));
  if (!lostEntry && gone.some((path) => isMarkdown(path) && !isReadme(path))) {
    const linksToLesson = (path) => {
      const contents = isMarkdown(path) && source.read(path);
      return contents && "text" in contents && mentionsLesson(contents.text);
    };
    for (let list_2 = source.walk(), index_2 = 0; index_2 < list_2.length; index_2++) {
      const path = list_2[index_2];
      if (linksToLesson(path))
        paths.push(path);
    }
  }
  return {
    paths,
    isCaused({ target }) {
      if (target === void 0)
        return false;
      const { 0: above = "", 1: name } = target.split("**/");
      if (name === void 0)
        return lost.has(target) || lostFolders.has(target);
      return [...lostFolders, ...lost].some((folder) => folder.startsWith(above) && `/${folder}`.endsWith(`/${name}`));
    }
  };
}
function reorderedCourses(curriculum, { changed }) {
  const folders = changed.filter(isReadme).map(parentOf).filter((folder) => folder !== "" && isCourse(curriculum.manifestAt(folder) ?? {}));
  const around = folders.flatMap((folder) => [
    ...[...curriculum.foldersIn(parentOf(folder))].map((name) => joinPath(parentOf(folder), name)),
    ...coursesFrom(folder, curriculum.manifestAt)
  ]);
  return {
    paths: around.flatMap((folder) => curriculum.readmeIn(folder) ?? []),
    isCaused: ({ rule }) => rule === courseOrder.name
  };
}
function droppedNames(curriculum, changes) {
  const paths = changes.changed.filter(isReadme).flatMap((manifest) => {
    const folder = parentOf(manifest);
    const lessons = curriculum.listedIn(folder);
    const workouts = curriculum.workoutsListedIn(folder);
    const unlisted = [
      ...[...curriculum.markdownIn(folder)].filter(({ 0: slug, 1: { 0: name } }) => lessons?.has(composed(slug)) === false && !isReadme(name)).map(({ 0: slug, 1: { 0: name } }) => ({ name: slug, path: joinPath(folder, name) })),
      ...[...curriculum.foldersIn(folder)].filter((name) => workouts?.has(composed(name)) === false).map((name) => ({ name, path: curriculum.readmeIn(joinPath(folder, name)) }))
    ];
    if (unlisted.length === 0)
      return [];
    const words = (text2) => ` ${composed(text2).split(/[\s,'"[\]]+/).join(" ")} `;
    const text = changes.formerText(manifest);
    const former = text === void 0 ? void 0 : words(text);
    const mayBeDropped = (name) => former?.includes(words(name)) ?? true;
    return unlisted.flatMap(({ name, path }) => path && mayBeDropped(name) ? path : []);
  });
  return {
    paths,
    isCaused: ({ rule }) => rule === lessonUnlisted.name || rule === workoutUnlisted.name
  };
}
function tightenedConfig(curriculum, former) {
  const before = former && new Curriculum(curriculum.files, { ...curriculum.options, config: former, format: void 0 });
  const spot = ({ rule, line, column }) => `${rule} ${line}:${column}`;
  let earlier;
  return {
    paths: curriculum.files.walk(),
    isCaused(problem, path) {
      if (earlier?.path !== path) {
        const problems = before?.compile(path)?.problems ?? [];
        earlier = { path, bySpot: new Map(problems.map((each) => [spot(each), each])) };
      }
      const same = earlier.bySpot.get(spot(problem));
      return !same || isError(problem) && !isError(same);
    }
  };
}
var formerManifests = (curriculum, changes, skipped) => skipped.filter((path) => isReadme(path) && isManifest(new Source(changes.formerText(path) ?? ""))).flatMap((path) => curriculum.resultWith(path, formerManifest()) ?? []);

// build/command/curriculum/dropped.js
var isUnlisted = ({ rule }) => rule === lessonUnlisted.name || rule === workoutUnlisted.name;
function formerPlace(former, name, now) {
  const { source, yaml } = new Document(new Source(former), "manifest", fastReader);
  const reference = referencesIn(yaml).find((each) => composed(each.name ?? "") === composed(name));
  if (!reference)
    return void 0;
  const line = source.lineAt(yaml.at(...reference.path).range.start);
  const kept = source.lines.slice(0, line).findLast((text) => text.trim() !== "" && now.includes(text));
  const last = now.findLastIndex((text) => text.trim() !== "");
  return Math.max(0, Math.min(kept === void 0 ? 0 : now.indexOf(kept) + 1, last));
}
function markOnManifests(curriculum, changes, build) {
  const files = new Map(build.files.map((file) => [file.path, file]));
  const affected = build.affected.flatMap((file) => {
    const problem = file.problems.find(isUnlisted);
    const isWorkout = file.kind === "manifest";
    const named = isWorkout ? parentOf(file.path) : file.path.slice(0, -".md".length);
    const manifest = problem && files.get(curriculum.readmeIn(parentOf(named)) ?? "");
    const former = manifest && changes.formerText(manifest.path);
    const lines = curriculum.manifestIn(parentOf(named))?.source.lines;
    const line = former && lines && formerPlace(former, nameOf(named), lines);
    if (typeof line !== "number")
      return file;
    const { rule, severity } = problem;
    const message = `${quote(nameOf(named))} is no longer listed here, so learners lose that ${isWorkout ? "workout" : "lesson"}. List it again, or else archive or delete it.`;
    const moved = {
      rule,
      severity,
      message,
      line: line + 1,
      endLine: line + 1,
      column: 1,
      endColumn: lines[line].length + 1,
      isOfDeletion: true
    };
    files.set(manifest.path, {
      ...manifest,
      lines,
      problems: [...manifest.problems, moved].sort((a, b) => a.line - b.line)
    });
    const problems = file.problems.filter((each) => each !== problem);
    return problems.length > 0 || severity === "error" ? { ...file, problems: severity === "error" ? file.problems : problems } : [];
  });
  return { ...build, files: [...files.values()], affected };
}

// build/command/curriculum/build.js
var FAIL_LEVELS = ["error", "warning", "never"];
function compileAll(curriculum, paths, progress) {
  for (let from = 0; from < paths.length; ) {
    progress?.(from, paths.length);
    const batch = paths.slice(from, curriculum.files.readAhead(paths, from));
    curriculum.compileBatch(batch);
    from += batch.length;
  }
  return paths.flatMap((path) => curriculum.compile(path) ?? []);
}
function buildFiles(curriculum, found, progress) {
  const paths = curriculum.select(found);
  const files = compileAll(curriculum, paths, progress);
  return { files, skipped: paths.filter((path) => !curriculum.compile(path)) };
}
function buildAll(curriculum, found, progress) {
  const built = buildFiles(curriculum, found, progress);
  return { complete: true, ...built, removed: [], affected: [], rechecked: 0 };
}
function buildChanges(curriculum, changes, progress) {
  const { files: source, options } = curriculum;
  const { formerConfig } = changes;
  const former = formerConfig?.text === void 0 ? void 0 : configFromText(options.config.file, formerConfig.text);
  const unignored = former ? source.walk().filter(former.ignores) : [];
  const touched = /* @__PURE__ */ new Set([...touchedFiles(curriculum, changes), ...unignored]);
  const { files, skipped } = buildFiles(curriculum, [...touched], progress);
  const gone = [...new Set(changes.removed)].filter((path) => !source.entry(path));
  const suspects = [
    brokenReferences(curriculum, gone),
    droppedNames(curriculum, changes),
    reorderedCourses(curriculum, changes),
    ...formerConfig ? [tightenedConfig(curriculum, former)] : []
  ];
  const untouched = new Set(suspects.flatMap(({ paths }) => paths).filter((path) => !touched.has(path)));
  const checked = compileAll(curriculum, curriculum.select([...untouched]), progress);
  return markOnManifests(curriculum, changes, {
    complete: false,
    files,
    skipped,
    removed: gone.filter((path) => isMarkdown(path) && curriculum.selects(path)).sort(),
    affected: [
      ...withCausedProblems(checked, suspects),
      ...formerManifests(curriculum, changes, skipped)
    ],
    rechecked: formerConfig ? checked.length : 0
  });
}
function withCausedProblems(files, suspects) {
  const groups = suspects.map((group) => ({ group, paths: new Set(group.paths) }));
  return files.flatMap((file) => {
    const problems = file.problems.filter((problem) => groups.some(({ group, paths }) => paths.has(file.path) && group.isCaused(problem, file.path)));
    return problems.length > 0 ? { ...file, json: void 0, problems } : [];
  });
}
var faultyFiles = ({ files, affected }) => [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);
var withOnlyOldErrors = (files) => files.filter(({ problems }) => problems.some(isError) && problems.every((each) => each.isOld || !isError(each)));
var compiledCount = ({ files }) => files.filter(({ json }) => json !== void 0).length;
var hasLessons = ({ files }) => files.some(({ kind }) => kind === "lesson" || kind === "glossary");
function fails(all, level, onlyNew) {
  const problems = onlyNew ? all.filter(({ isOld }) => !isOld) : all;
  return level === "warning" ? problems.length > 0 : level === "error" && problems.some(isError);
}

export {
  touchedFiles,
  CONFIG_NAME,
  readConfig,
  configAmong,
  configFromText,
  FAIL_LEVELS,
  compileAll,
  buildAll,
  buildChanges,
  faultyFiles,
  withOnlyOldErrors,
  compiledCount,
  hasLessons,
  fails,
  GitFiles,
  stagedFiles,
  changesBetween,
  commitOf,
  baseCommit,
  changesSince
};
