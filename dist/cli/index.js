#!/usr/bin/env node
import {
  applyFixes,
  editText,
  sarifReport
} from "./47TXNSBZ.index.js";
import {
  readSelection
} from "./P2JU7EVE.index.js";
import {
  DEFAULT_OUT,
  SKIP_REASONS,
  configNotes,
  findRoot,
  hasAllSources,
  hasReader,
  isFormat,
  knownRule,
  offNotes,
  parseArguments,
  reloaded,
  settingOf,
  shownPath,
  skipNotes,
  unusedAbove,
  unusedConfigNotes
} from "./WR3U3KXR.index.js";
import "./4N7CLZ7D.index.js";
import "./PZBP3ETH.index.js";
import {
  fillAtomically,
  pause,
  rename,
  writeAtomically
} from "./IZV6JYOB.index.js";
import "./GID6SRRJ.index.js";
import {
  asLines,
  outputFailure,
  print,
  printNotice,
  printsToFile,
  screenOf
} from "./3T6GA5YK.index.js";
import {
  fixedLine,
  inertJson,
  printable,
  problemLine,
  shellWord
} from "./B7IBA7GW.index.js";
import {
  COMMAND_FROM_GIT,
  INSTALLED_COMMAND,
  VERSION,
  countProblems,
  describeProblems,
  reported,
  ruleUrl
} from "./6TY4KBVA.index.js";
import {
  buildAll,
  compiledCount,
  fails,
  faultyFiles,
  hasLessons,
  rootDigest,
  treeOf,
  withOnlyOldErrors
} from "./TVHPHMXM.index.js";
import {
  Curriculum,
  Disk,
  DiskCurriculum,
  MemoryFiles,
  configFrom,
  coreOptions,
  isSkippedFolder,
  isSource,
  listFolder,
  pathInside,
  readStored,
  realPath,
  realPathOfLink,
  relativePath,
  repositoryTop,
  serialize
} from "./ADCG2A4S.index.js";
import {
  AMONG_OTHERS_RULES,
  CONFIG_RULE,
  MANIFEST_RULES,
  MANIFEST_SYNTAX_RULES,
  METADATA_RULES,
  PROSE_RULES,
  QUESTION_RULES,
  RULES,
  SETTINGS_RULES,
  STYLE_RULES,
  byPath,
  fastReader,
  inTheWay,
  isMarkdown,
  keptManifest,
  outputPathOf
} from "./UZAR7DG6.index.js";
import {
  contentsOfBytes,
  encode
} from "./BF37SYRS.index.js";
import {
  Document,
  OPINION_RULES,
  Source,
  fixKindOf,
  isError,
  plainProblem
} from "./M44DULIQ.index.js";
import {
  ConfigError,
  RunError,
  compareText,
  count,
  errorCode,
  isMap,
  nameOf,
  parentOf,
  plainMessage,
  quote,
  systemCause
} from "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/cli/engine.js
import { setFlagsFromString } from "node:v8";
var FLAGS = [
  // These skip V8's interpreter and its costlier optimisations, which do not pay off in a short run.
  "--always-sparkplug",
  "--max-inlined-bytecode-size=30",
  "--no-turbo-loop-peeling",
  "--no-regexp-peephole-optimization",
  // Nearly all objects are short-lived, so collecting garbage on extra threads saves no time.
  "--no-parallel-scavenge",
  // By default V8 optimises a call for up to four kinds of object. The rules see more kinds of
  // string than that, because V8 has several internal forms for strings.
  "--max-valid-polymorphic-map-count=10"
];
function tuneForShortRuns() {
  for (const flag of FLAGS)
    setFlagsFromString(flag);
  Buffer.poolSize = 256 * 1024;
}

// build/tsc/cli/check.js
import { join as join3, resolve } from "node:path";

// build/tsc/files/fix.js
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

// build/tsc/curriculum/fixes-elsewhere.js
function applyFixesElsewhere(text, problems) {
  const fixed = problems.flatMap((problem) => {
    const edits = problem.fixElsewhere.editsOn(new Document(new Source(text), "manifest", fastReader));
    if (!edits)
      return [];
    text = editText(text, edits);
    const line = edits[0].line + 1;
    return { ...problem, line, endLine: line };
  });
  return { text, fixed };
}
function byFixedFile(problems) {
  const groups = /* @__PURE__ */ new Map();
  for (const problem of problems) {
    const path = problem.fixElsewhere?.path;
    if (path !== void 0)
      groups.set(path, [...groups.get(path) ?? [], problem]);
  }
  return groups;
}

// build/tsc/files/fix.js
var ANY_WRITE_BIT = 146;
function planFixes(curriculum, build, { unsafe, only }, onUnsettled) {
  const fixes = /* @__PURE__ */ new Map();
  const untouched = new Set(build.affected);
  const isChosen = ({ rule }) => only.length === 0 || only.includes(rule);
  for (const result of faultyFiles(build)) {
    const { path } = result;
    const problems = result.problems.filter(isChosen);
    if (!problems.some(({ fix }) => fix))
      continue;
    const target = realPath(curriculum.disk.absolute(path));
    const file = curriculum.load(path);
    if (!file || "problem" in file)
      continue;
    const rules = untouched.has(result) ? new Set(problems.map(({ rule }) => rule)) : void 0;
    const { text, fixed, isSettled } = applyFixes(file.decoded.text, file.document, {
      check: (document) => curriculum.check(path, document).filter((each) => isChosen(each) && (rules?.has(each.rule) ?? true)),
      unsafe
    });
    if (!isSettled)
      onUnsettled(path);
    if (fixed.length > 0)
      fixes.set(target, { path, target, before: file.decoded, after: text, fixed });
  }
  const guessed = unsafe ? faultyFiles(build).flatMap(({ problems }) => problems.filter(isChosen)) : [];
  for (const [path, problems] of byFixedFile(guessed)) {
    const target = realPath(curriculum.disk.absolute(path));
    const file = curriculum.load(path);
    if (!file || "problem" in file)
      continue;
    const { after = file.decoded.text, fixed: earlier = [] } = fixes.get(target) ?? {};
    const { text, fixed } = applyFixesElsewhere(after, problems);
    if (fixed.length > 0)
      fixes.set(target, {
        path,
        target,
        before: file.decoded,
        after: text,
        fixed: [...earlier, ...fixed]
      });
  }
  return [...fixes.values()];
}
function writeFix({ path, target, before, after }) {
  const refusal = (cause) => new RunError(`Cannot fix ${path}: ${cause}.`);
  try {
    const stats = statSync(target);
    if ((stats.mode & ANY_WRITE_BIT) === 0)
      throw refusal("it is read-only");
    if (!readFileSync(target).equals(encode(before)))
      throw refusal("it was saved while it was being checked");
    const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
    writeAtomically(target, encode({ ...before, text: after }), temporary, stats);
  } catch (error) {
    throw errorCode(error) ? refusal(systemCause(error)) : error;
  }
}

// build/tsc/files/output/folder.js
import { existsSync as existsSync2, mkdirSync, readdirSync as readdirSync2, readFileSync as readFileSync3, rmdirSync, rmSync as rmSync2, writeFileSync } from "node:fs";

// build/tsc/files/output/index-file.js
import { hash } from "node:crypto";

// build/tsc/files/output/store.js
function parseJson(text) {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    return void 0;
  }
}

// build/tsc/files/output/index-file.js
var INDEX_NAME = "_index.json";
var INDEX_VERSION = 1;
var sha256 = (data) => hash("sha256", data);
var staysInside = (path) => path.split(process.platform === "win32" ? /[\\/]/ : "/").every((part) => part !== "" && part !== "." && part !== ".." && part !== ".git");
function isOurs(entry) {
  if (!isMap(entry))
    return false;
  const { path, source, kind } = entry;
  if (typeof source !== "string" || !isMarkdown(source) || !staysInside(source))
    return false;
  const isKind = kind === "lesson" || kind === "glossary" || kind === "manifest";
  return isKind && path === outputPathOf(source, kind) && path !== INDEX_NAME && typeof entry.sha256 === "string";
}
function parseIndex(text, where) {
  const index = parseJson(text);
  if (isMap(index) && typeof index.version === "number" && index.version > INDEX_VERSION) {
    throw new RunError(`The ${INDEX_NAME} in ${where} has version ${index.version}, from a newer compile-json. Upgrade, or write somewhere else.`);
  }
  if (!isMap(index) || index.version !== INDEX_VERSION || !isFormat(index.format) || !Array.isArray(index.files)) {
    throw new RunError(`The ${INDEX_NAME} in ${where} is damaged, or was not written by compile-json, so nothing there was changed. Restore or delete it, or write somewhere else.`);
  }
  const removed = Array.isArray(index.removed) ? index.removed : [];
  return {
    version: INDEX_VERSION,
    format: index.format,
    complete: index.complete === true,
    files: index.files.filter(isOurs),
    removed: removed.filter((source) => typeof source === "string")
  };
}

// build/tsc/files/output/lock.js
import { randomBytes } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync as readFileSync2, readlinkSync, rmSync, statSync as statSync2 } from "node:fs";
import { hostname } from "node:os";
import { Worker } from "node:worker_threads";
var LOCK = /^\.compile-json\.([a-z\d]+)(?:_\w+)?\.(\d+)\.lock$/;
var PATIENCE_MS = 75e3;
var REFRESH_MS = 2e3;
var ABANDONED_MS = 10 * 6e4;
var ABANDONED_ELSEWHERE_MS = 6e4;
var REFRESHER = `
  const { writeFileSync } = process.getBuiltinModule('node:fs');
  const { workerData } = process.getBuiltinModule('node:worker_threads');
  setInterval(() => writeFileSync(workerData, '.', { flag: 'r+' }), ${REFRESH_MS});`;
function fromProc(read) {
  try {
    return read();
  } catch {
    return "";
  }
}
var machineId = () => sha256(hostname() + fromProc(() => readFileSync2("/proc/sys/kernel/random/boot_id", "latin1")) + fromProc(() => readlinkSync("/proc/self/ns/pid"))).slice(0, 8);
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !/\) Z /.test(fromProc(() => readFileSync2(`/proc/${pid}/stat`, "latin1")));
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
function otherLocks(folder, own) {
  const now = statSync2(`${folder}/${own}`).mtimeMs;
  return readdirSync(folder).filter((name) => {
    const [, machine, pid] = LOCK.exec(name) ?? [];
    if (!pid || name === own)
      return false;
    const stats = statSync2(`${folder}/${name}`, { throwIfNoEntry: false });
    if (!stats)
      return false;
    const age = now - stats.mtimeMs;
    const isHeld = machine === LOCK.exec(own)[1] ? Number(pid) !== process.pid && isRunning(Number(pid)) && age < ABANDONED_MS : age < ABANDONED_ELSEWHERE_MS;
    if (!isHeld)
      rmSync(`${folder}/${name}`, { force: true });
    return isHeld;
  });
}
function whileRefreshing(lock, work) {
  const refresher = new Worker(REFRESHER, { eval: true, workerData: lock, execArgv: [], env: {} });
  refresher.on("error", () => {
  }).unref();
  try {
    return work();
  } finally {
    void refresher.terminate();
  }
}
function withLock(folder, onWait, work) {
  const own = `.compile-json.${machineId()}_${randomBytes(4).toString("hex")}.${process.pid}.lock`;
  const deadline = Date.now() + PATIENCE_MS;
  for (let turn = 0; ; turn++) {
    closeSync(openSync(`${folder}/${own}`, "wx"));
    let other;
    try {
      [other] = otherLocks(folder, own);
      if (!other)
        return whileRefreshing(`${folder}/${own}`, work);
    } finally {
      rmSync(`${folder}/${own}`, { force: true });
    }
    if (Date.now() > deadline)
      throw new RunError(`Another build is running in ${folder}. Try again when it ends. If no build is running, delete ${other} in that folder.`);
    if (turn === 0)
      onWait(`Another build is running in ${folder}, so this one waits.`);
    pause(50 + Math.random() * 100);
  }
}

// build/tsc/files/output/other-root.js
import { existsSync } from "node:fs";
import { dirname as dirname2, join as join2 } from "node:path";
function foldersIn(folder) {
  try {
    return listFolder(folder).filter((entry) => entry.isDirectory() && !isSkippedFolder(entry.name)).map(({ name }) => join2(folder, name));
  } catch {
    return [];
  }
}
function foldersAround(root) {
  const top = repositoryTop(root);
  const around = [];
  let isNear = top !== root;
  for (let folder = root; dirname2(folder) !== folder; folder = dirname2(folder)) {
    const parent = dirname2(folder);
    around.push(parent, ...isNear ? foldersIn(parent).filter((each) => each !== folder) : []);
    isNear &&= top !== void 0 && parent !== top;
  }
  return around;
}
function refuseOtherRoot(output, lessons, store) {
  const { build, curriculum } = output;
  const removed = new Set(build.removed);
  const missing = lessons.filter(({ source }) => !removed.has(source) && !output.hasSource(source));
  const known = lessons.length - missing.length;
  if (!curriculum || missing.length === 0 || known > missing.length)
    return;
  const hashes = new Set(build.files.flatMap(({ json }) => json ? sha256(json) : []));
  const gone = new Set(missing);
  const isUnchanged = (entry) => hashes.has(entry.sha256);
  if (known === missing.length && lessons.some((each) => !gone.has(each) && isUnchanged(each)))
    return;
  const { root } = curriculum.disk;
  const other = [...foldersAround(root), ...build.complete ? [] : foldersIn(root)].find((folder) => lessons.filter(({ source }) => existsSync(join2(folder, source))).length > known);
  const names = new Set(build.files.map(({ path }) => nameOf(path)));
  const hasMoved = (entry) => isUnchanged(entry) || names.has(nameOf(entry.source));
  const isUnrelated = known === 0 && missing.length > 1 && !missing.some(hasMoved);
  if (other === void 0 && !isUnrelated)
    return;
  const where = other === void 0 ? "" : `, at ${relativePath(root, other)} relative to this root`;
  throw new RunError(`The JSON in ${store} seems to be built from another root${where}. This build would delete ${count(missing.length, "lesson")} there, such as ${missing[0].path}, so nothing was changed. Build from that root, or write somewhere else. If those lessons are gone for good, delete the earlier build first.`);
}

// build/tsc/files/output/outdated.js
function findOutdated(curriculum, entries, format) {
  const { disk } = curriculum;
  const whole = curriculum.whole(format);
  const bySource = new Map(entries.map((entry) => [entry.source, entry]));
  const unseen = entries.find(({ source }) => !disk.entry(source) && whole.selects(source));
  return unseen?.source ?? whole.select(disk.walk()).find((source) => {
    const entry = bySource.get(source);
    const json = whole.compile(source)?.json;
    return json ? entry?.stale || entry?.sha256 !== sha256(json) : entry && !entry.stale;
  });
}

// build/tsc/files/output/tree-file.js
var TREE_NAME = "_tree.json";
function isOurs2(store) {
  if (store.at(TREE_NAME) !== "file")
    return false;
  const tree = store.json(TREE_NAME);
  return isMap(tree) && tree.version === 1 && Array.isArray(tree.children) && tree.digest === rootDigest(tree.children, sha256);
}
function treeFor(whole, index, store, built) {
  const entries = new Map(index.files.map((entry) => [entry.source, entry]));
  const files = /* @__PURE__ */ new Map();
  for (const result of built.filter(isSource)) {
    const entry = entries.get(result.path);
    if (!entry)
      files.set(result.path, whole.treeFile({ ...result, json: void 0 }, void 0));
    else if (result.json && !entry.stale)
      files.set(result.path, whole.treeFile(result, entry.sha256));
  }
  for (const { source, kind, path, sha256: sha2562, stale } of index.files) {
    if (files.has(source))
      continue;
    const stored = readStored(kind, store.json(path));
    const data = stale && kind === "manifest" ? whole.manifestAt(parentOf(source)) ?? stored.data : stored.data;
    files.set(source, {
      source,
      kind,
      path,
      sha256: sha2562,
      state: stale ? "stale" : "ok",
      title: stored.title,
      data
    });
  }
  return treeOf([...files.values()], sha256);
}
function* piecesOf(node, indent) {
  const textOf = (json) => JSON.stringify(json, null, 2).replaceAll("\n", `
${indent}`);
  if (node.children.every(({ children }) => children.length === 0))
    return yield textOf(node);
  const frame = textOf({ ...node, children: [null] });
  const hole = frame.lastIndexOf("null");
  for (const [index, child] of node.children.entries()) {
    yield index === 0 ? frame.slice(0, hole) : `,
${indent}    `;
    yield* piecesOf(child, `${indent}    `);
  }
  yield frame.slice(hole + "null".length);
}
function treeBytes(tree) {
  let size = 0;
  for (const piece of piecesOf(tree, ""))
    size += Buffer.byteLength(piece);
  const bytes = Buffer.alloc(size + 1, "\n");
  let used = 0;
  for (const piece of piecesOf(tree, ""))
    used += bytes.write(piece, used);
  return bytes;
}
function planTree({ curriculum, build, format, tree: isAsked }, index, store) {
  const isThere = isOurs2(store);
  if (!curriculum || !index.complete || !(isAsked || isThere))
    return { bytes: void 0, isThere };
  const isLesson = index.files.some(({ path }) => path === TREE_NAME);
  if (isLesson || !isThere && store.at(TREE_NAME) !== "nothing") {
    throw new RunError(isLesson ? `The lesson _tree.md and the tree would both be written to ${TREE_NAME}, so nothing was changed. Rename the lesson.` : `The ${TREE_NAME} in ${store.name} was not written by compile-json, or has been edited, so nothing there was changed. Move or delete it.`);
  }
  const whole = build.complete ? curriculum : curriculum.whole(format);
  const built = build.complete ? build.files : buildAll(whole, whole.disk.walk()).files;
  return { bytes: treeBytes(treeFor(whole, index, store, built)), isThere };
}

// build/tsc/files/output/plan.js
function planOutput(output, store) {
  const { build, format, curriculum } = output;
  refuseHarm(output, store);
  const earlier = new Map(store.index?.files.map((entry) => [entry.path, entry]));
  const plan = {
    writes: [],
    deletes: [],
    conflicts: [],
    lostManifests: [],
    isFirst: !store.index
  };
  const files = [];
  const skipped = new Set(build.skipped);
  const broken = build.affected.filter(({ problems }) => problems.some(isError));
  const failed = /* @__PURE__ */ new Set([...skipped, ...broken.map(({ path }) => path)]);
  for (const { path: source, kind, json: bytes } of build.files) {
    if (!kind || bytes === void 0) {
      failed.add(source);
      continue;
    }
    const path = outputPathOf(source, kind);
    const state = store.at(path);
    const isCurrent = state === "file" && store.holds(path, bytes);
    const isOwn = earlier.delete(path);
    if (state === "obstacle" || state === "file" && !isOwn && !isCurrent) {
      plan.conflicts.push({ source, path });
      continue;
    }
    if (!isCurrent)
      plan.writes.push({ path, bytes });
    files.push({ path, source, kind, sha256: sha256(bytes) });
  }
  const removed = /* @__PURE__ */ new Set([...store.index?.removed ?? [], ...build.removed]);
  for (const entry of earlier.values()) {
    const isThere = store.at(entry.path) === "file";
    if (!output.hasSource(entry.source)) {
      if (isThere)
        plan.deletes.push(entry.path);
      removed.add(entry.source);
    } else if (isThere) {
      files.push(keep(entry, failed.has(entry.source), entry.format ?? store.index.format, format));
      const lost = entry.kind === "manifest" && skipped.has(entry.source) && curriculum?.resultWith(entry.source, keptManifest(entry.path, store.shortName ?? store.name));
      if (lost)
        plan.lostManifests.push(lost);
    }
  }
  const wasComplete = !build.complete && store.index?.complete === true;
  if (wasComplete && curriculum)
    plan.outdated = findOutdated(curriculum, files, format);
  const isWhole = build.complete || wasComplete && plan.outdated === void 0;
  const complete = isWhole && (!curriculum || hasAllSources(curriculum));
  const index = { version: INDEX_VERSION, format, complete, files: files.sort(byPath) };
  if (!complete)
    index.removed = [...removed].filter((source) => !output.hasSource(source)).sort();
  return { index, tree: planTree(output, index, store), ...plan };
}
function withStoreProblems(build, { conflicts, lostManifests }) {
  const blocked = new Map(conflicts.map(({ source, path }) => [source, path]));
  const lost = new Set(lostManifests.map(({ path }) => path));
  const files = build.files.map((file) => {
    const path = blocked.get(file.path);
    return path ? { ...file, json: void 0, problems: [inTheWay(path), ...file.problems] } : file;
  });
  return {
    ...build,
    files: [...files, ...lostManifests],
    affected: build.affected.filter(({ path }) => !lost.has(path))
  };
}
function keep({ path, source, kind, sha256: sha2562, stale }, hasFailed, own, format) {
  return {
    path,
    source,
    kind,
    sha256: sha2562,
    ...(stale || hasFailed) && { stale: true },
    ...own !== format && { format: own }
  };
}
function refuseHarm(output, { index, name }) {
  if (!index)
    return;
  const { build, format } = output;
  if (!build.complete && index.format !== format && index.files.length > 0) {
    throw new RunError(`This build would mix ${format} JSON into the ${index.format} build in ${name}. Build everything, or write somewhere else.`);
  }
  const lessons = index.files.filter(({ kind }) => kind !== "manifest");
  const removed = new Set(build.removed);
  const isKnown = ({ source }) => removed.has(source) || output.hasSource(source);
  if (!hasLessons(build) && lessons.length > 0 && !lessons.some(isKnown)) {
    throw new RunError(`No lessons were found, so the JSON of ${count(lessons.length, "lesson")} in ${name} was kept. Check the root and the checkout.`);
  }
  refuseOtherRoot(output, lessons, name);
}

// build/tsc/files/output/folder.js
var NEXT_INDEX = ".compile-json.next";
var TEMPORARY = /^\.compile-json\.\d+\.tmp$/;
function writeFolder(folder, output, onWait = () => {
}) {
  try {
    mkdirSync(folder, { recursive: true });
    return withLock(folder, onWait, () => {
      const store = new FolderStore(folder);
      const plan = planOutput(output, store);
      store.apply(plan);
      return plan;
    });
  } catch (error) {
    if (!errorCode(error))
      throw error;
    throw new RunError(`Cannot write to the output folder ${folder}: ${systemCause(error)}.`);
  }
}
function writeUnder(folder, files, write) {
  const made = /* @__PURE__ */ new Set([""]);
  for (const { path, bytes } of files) {
    const parent = parentOf(path);
    if (!made.has(parent))
      mkdirSync(`${folder}/${parent}`, { recursive: true });
    made.add(parent);
    write(`${folder}/${path}`, bytes);
  }
}
var FolderStore = class {
  folder;
  name;
  shortName = "the output folder";
  index;
  temporary;
  /**
   * Whether `index` includes the files of an interrupted build, which `_index.json` on disk does
   * not list yet.
   */
  isRecovered = false;
  listings = /* @__PURE__ */ new Map();
  constructor(folder) {
    this.folder = folder;
    this.name = `the folder ${folder}`;
    this.temporary = `${folder}/.compile-json.${process.pid}.tmp`;
    for (const name of readdirSync2(folder))
      if (TEMPORARY.test(name))
        rmSync2(`${folder}/${name}`, { recursive: true });
    this.index = this.readIndex(INDEX_NAME);
    const interrupted = this.readIndex(NEXT_INDEX);
    if (interrupted)
      this.recover(interrupted);
  }
  at(path) {
    const listing = this.list(parentOf(path));
    if (typeof listing === "string")
      return listing;
    const entry = listing.get(nameOf(path));
    if (!entry)
      return "nothing";
    return entry.isFile() ? "file" : "obstacle";
  }
  holds(path, bytes) {
    return readFileSync3(`${this.folder}/${path}`).equals(bytes);
  }
  json(path) {
    return parseJson(readFileSync3(`${this.folder}/${path}`, "utf8"));
  }
  apply({ index, tree, writes, deletes }) {
    const { folder, temporary } = this;
    const wasEmpty = readdirSync2(folder).every((name) => LOCK.test(name));
    const keepsTree = tree.isThere && tree.bytes !== void 0 && this.holds(TREE_NAME, tree.bytes);
    if (tree.isThere && !keepsTree)
      rmSync2(`${folder}/${TREE_NAME}`);
    for (const path of deletes)
      this.remove(path);
    if (this.isRecovered)
      this.saveIndex();
    writeAtomically(`${folder}/${NEXT_INDEX}`, serialize(index), temporary);
    try {
      if (wasEmpty && process.platform !== "win32")
        fillAtomically(folder, temporary, () => writeUnder(temporary, writes, writeFileSync));
      else
        writeUnder(folder, writes, (file, bytes) => writeAtomically(file, bytes, temporary));
    } catch (error) {
      this.giveBackRoom(index, writes);
      throw error;
    }
    rename(`${folder}/${NEXT_INDEX}`, `${folder}/${INDEX_NAME}`);
    if (tree.bytes && !keepsTree)
      writeAtomically(`${folder}/${TREE_NAME}`, tree.bytes, temporary);
  }
  /**
   * Removes the files that a failed build added, so that the build does not leave the disk full.
   */
  giveBackRoom(failed, writes) {
    for (const { path } of writes)
      if (this.at(path) === "nothing" && existsSync2(`${this.folder}/${path}`))
        this.remove(path);
    this.listings.clear();
    if (this.index)
      this.recover(failed);
    rmSync2(`${this.folder}/${NEXT_INDEX}`);
    if (this.index)
      this.saveIndex();
  }
  saveIndex() {
    const files = this.index.files.filter(({ path }) => existsSync2(`${this.folder}/${path}`));
    const bytes = serialize({ ...this.index, complete: false, files });
    writeAtomically(`${this.folder}/${INDEX_NAME}`, bytes, this.temporary);
    rmSync2(`${this.folder}/${NEXT_INDEX}`, { force: true });
  }
  /** Removes a file, and the folders that this leaves empty. */
  remove(path) {
    rmSync2(`${this.folder}/${path}`);
    for (let parent = parentOf(path); parent !== ""; parent = parentOf(parent)) {
      if (readdirSync2(`${this.folder}/${parent}`).length > 0)
        return;
      rmdirSync(`${this.folder}/${parent}`);
    }
  }
  list(path) {
    let listing = this.listings.get(path);
    if (listing)
      return listing;
    const parent = path === "" ? void 0 : this.list(parentOf(path));
    const entry = typeof parent === "object" ? parent.get(nameOf(path)) : void 0;
    if (typeof parent === "string")
      listing = parent;
    else if (parent && !entry?.isDirectory())
      listing = entry ? "obstacle" : "nothing";
    else
      listing = new Map(listFolder(`${this.folder}/${path}`).map((each) => [each.name, each]));
    this.listings.set(path, listing);
    return listing;
  }
  readIndex(name) {
    const state = this.at(name);
    if (state === "nothing")
      return void 0;
    return parseIndex(state === "file" ? readFileSync3(`${this.folder}/${name}`, "utf8") : "", this.folder);
  }
  /** Adds to the index the files that an interrupted build had already written. */
  recover(interrupted) {
    const earlier = this.index ?? { ...interrupted, complete: false, files: [] };
    const files = new Map(earlier.files.map((entry) => [entry.path, entry]));
    for (const entry of interrupted.files) {
      if (this.at(entry.path) !== "file" || sha256(readFileSync3(`${this.folder}/${entry.path}`)) !== entry.sha256)
        continue;
      files.set(entry.path, { format: interrupted.format, ...entry });
    }
    this.index = { ...earlier, files: [...files.values()] };
    this.isRecovered = true;
  }
};

// build/tsc/files/output/of-build.js
var outputOf = (curriculum, build, format, tree = false) => ({
  curriculum,
  build,
  format,
  tree,
  hasSource: (source) => curriculum.hasSource(source)
});

// build/tsc/cli/fixes.js
var describeFixes = (fixes) => `${count(fixes.flatMap(({ fixed }) => fixed).length, "problem")} in ${count(fixes.length, "file")}`;
var writeFixes = (fixes) => fixes.filter((fix) => {
  try {
    writeFix(fix);
    return true;
  } catch (error) {
    if (!(error instanceof RunError))
      throw error;
    printNotice(error.message);
    return false;
  }
});
var printableRow = (row) => row.endsWith("\r") ? `${printable(row.slice(0, -1))}\r` : printable(row);
async function printDiff(fixes) {
  const { unifiedDiff } = await import("./6B3K2UJU.index.js");
  const diff = fixes.map(({ target, before, after }) => unifiedDiff(shownPath(target), before.text, after)).join("");
  const shown = printsToFile() ? diff : diff.split("\n").map(printableRow).join("\n");
  print(shown);
  if (shown !== diff)
    printNotice("Control characters in this diff were replaced. To get a diff that applies, send it to a file.");
}

// build/tsc/cli/hint.js
function ownCommand() {
  if (/[\\/]_npx[\\/]/.test(process.argv[1] ?? ""))
    return COMMAND_FROM_GIT;
  return process.env.npm_command ? INSTALLED_COMMAND : "compile-json";
}
function rootOption({ command, root, config }) {
  if (command !== "build" || root !== void 0 || config !== void 0)
    return root;
  return (findRoot(process.cwd())?.root ?? process.cwd()) === process.cwd() ? void 0 : ".";
}
function fixCommand(args, unsafe) {
  const { config, since, failOn, quiet, operands } = args;
  const values = {
    root: rootOption(args),
    config,
    since,
    "fail-on": failOn === "error" ? void 0 : failOn
  };
  const words = [
    `${ownCommand()} check --fix`,
    ...unsafe ? ["--unsafe-fixes"] : [],
    ...Object.entries(values).flatMap(([name, value]) => value ? `--${name} ${shellWord(value)}` : []),
    ...args.rules.map((name) => `--rule ${name}`),
    ...quiet ? ["--quiet"] : [],
    ...(args.stdinFilename ? [args.stdinFilename] : operands).map(shellWord)
  ];
  return printable(words.join(" "));
}
function fixHints(args, problems) {
  const hints = [];
  for (const kind of ["safe", "unsafe"]) {
    const fixable = problems.filter((each) => fixKindOf(each) === kind);
    const shown = (args.quiet ? fixable.filter(isError) : fixable).length;
    if (shown === 0)
      continue;
    const hidden = fixable.length - shown;
    const what = [
      count(shown, hints.length > 0 ? "more problem" : "problem"),
      ...hidden > 0 ? [`and ${count(hidden, "hidden warning")}`] : [],
      ...kind === "unsafe" ? ["by a guess"] : []
    ];
    hints.push(`To fix ${what.join(" ")}, run: ${fixCommand(args, kind === "unsafe")}`);
  }
  return hints;
}

// build/tsc/report/reading.js
var unansweredCount = ({ unanswered }) => [...unanswered.values()].reduce((sum, number) => sum + number, 0);
function readingSentence(reading, inert = (text) => text) {
  const { answered, unanswered } = reading;
  const missed = unansweredCount(reading);
  if (answered + missed === 0)
    return "The second reader had no question to answer.";
  const causes = [...unanswered].map(([cause, number]) => unanswered.size > 1 ? `${inert(cause)} (${number})` : inert(cause));
  const why = causes.length > 0 ? `: ${causes.join("; ")}` : "";
  return `The second reader answered ${count(answered, "question")}, and left ${missed} unanswered${why}.`;
}
var readingNotes = ({ unsure, skipped, leftOut }) => [
  ...unsure > 0 ? [
    `In ${count(unsure, "question")} the reader disagreed with the answer key, but was not sure, so there is no warning.`
  ] : [],
  ...skipped > 0 ? [
    `Skipped ${count(skipped, "answer")} in the answers file whose question has changed since, or is outside this run.`
  ] : [],
  ...leftOut ? [leftOut] : []
];
var readingJson = (reading) => ({
  answered: reading.answered,
  unanswered: unansweredCount(reading),
  causes: Object.fromEntries(reading.unanswered),
  unsure: reading.unsure,
  skipped: reading.skipped
});

// build/tsc/report/json.js
var jsonReport = (files, problems, fixed, reading) => inertJson({
  files,
  problems: problems.map((problem) => ({
    file: problem.file,
    ...plainProblem(problem),
    old: problem.isOld
  })),
  fixed: fixed?.map(({ file, line, rule, message, fix }) => ({
    file,
    line,
    rule,
    message,
    safe: fix?.safe ?? false
  })),
  questions: reading && readingJson(reading)
});

// build/tsc/report/statistics.js
function countByRule(problems) {
  const rows = /* @__PURE__ */ new Map();
  for (const problem of problems) {
    const { rule, severity } = problem;
    const row = rows.get(`${rule} ${severity}`) ?? { rule, severity, count: 0, safe: 0, unsafe: 0 };
    rows.set(`${rule} ${severity}`, row);
    row.count++;
    const kind = fixKindOf(problem);
    if (kind)
      row[kind]++;
  }
  return [...rows.values()].sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count || compareText(a.rule, b.rule));
}
function statisticsLines(rows) {
  const widest = (column) => Math.max(...rows.map((row) => String(column(row)).length));
  const [digits, letters] = [widest((row) => row.count), widest((row) => row.rule)];
  return rows.map(({ rule, severity, count: count2, safe, unsafe }) => {
    const fixes = [
      safe > 0 && `${safe} with a safe fix`,
      unsafe > 0 && `${unsafe} with an unsafe fix`
    ].filter(Boolean);
    return `${String(count2).padStart(digits)}  ${severity.padEnd("warning".length)}  ${rule.padEnd(letters)}  ${fixes.join(", ")}`.trimEnd();
  });
}

// build/tsc/cli/report.js
async function problemsAsText(problems, reporter, stream) {
  if (problems.length === 0)
    return "";
  const screen = screenOf(stream);
  if (reporter === "compact")
    return asLines(problems.map((each) => problemLine(each, screen.paint)));
  const { textReport } = await import("./GIDWHMKC.index.js");
  return textReport(problems, screen);
}
function verdict({ quiet, failOn }, { checked, problems }) {
  const opening = `Checked ${count(checked, "file")}`;
  const { errors, warnings } = countProblems(problems);
  const old = problems.filter(({ isOld }) => isOld).length;
  if (!quiet)
    return `${opening}: ${describeProblems(problems)}${old > 0 ? `, ${old} of them from before this change` : ""}.`;
  const hidden = warnings > 0 && failOn === "warning";
  const unseen = hidden ? `, and ${count(warnings, "warning")} that --quiet hides` : "";
  return `${opening}: ${errors > 0 ? count(errors, "error") : "no errors"}${unseen}.`;
}
var fixedLines = ({ fixed = [] }, stream) => asLines(fixed.map((problem) => fixedLine(problem, screenOf(stream).paint)));
var readingLines = ({ reading }) => reading ? [readingSentence(reading), ...readingNotes(reading)].map(printable) : [];
function closingLines(args, outcome) {
  const [counts, ...notes] = readingLines(outcome);
  return [[verdict(args, outcome), counts ?? []].flat().join(" "), ...notes, ...outcome.closing];
}
var summary = (args, outcome) => asLines([...closingLines(args, outcome), ...fixHints(args, outcome.problems)]);
var REPORTERS = {
  async text(args, outcome, shown) {
    const fixed = fixedLines(outcome, process.stdout);
    const problems = await problemsAsText(shown, "text", process.stdout);
    print(`${fixed && `${fixed}
`}${problems}${summary(args, outcome)}`);
  },
  async compact(args, outcome, shown) {
    process.stderr.write(fixedLines(outcome, process.stderr));
    print(await problemsAsText(shown, "compact", process.stdout));
    process.stderr.write(summary(args, outcome));
  },
  json: (_, { checked, fixed, reading }, shown) => print(jsonReport(checked, shown, fixed, reading)),
  sarif(_, outcome, shown) {
    process.stderr.write(fixedLines(outcome, process.stderr));
    print(sarifReport(shown));
    process.stderr.write(asLines(readingLines(outcome)));
  }
};
var reportStatistics = (args, outcome, shown) => {
  const statistics = countByRule(shown);
  const questions = outcome.reading && readingJson(outcome.reading);
  if (args.reporter === "json")
    return print(inertJson({ files: outcome.checked, statistics, questions }));
  process.stderr.write(fixedLines(outcome, process.stderr));
  print(asLines(statisticsLines(statistics)));
  if (args.reporter === "text")
    print(summary(args, outcome));
  else
    process.stderr.write(summary(args, outcome));
};
async function report(args, outcome) {
  const shown = args.quiet ? outcome.problems.filter(isError) : outcome.problems;
  await (args.statistics ? reportStatistics : REPORTERS[args.reporter])(args, outcome, shown);
}

// build/tsc/cli/stdin.js
import { buffer } from "node:stream/consumers";
async function readStandardInput({ stdinFilename: typed, operands }, { options }) {
  if (operands.length > 0)
    throw new RunError("--stdin-filename names the one file to check, so it takes no paths.");
  const { root, config } = options;
  const file = realPathOfLink(typed);
  const path = pathInside(root, file);
  const isConfig = file === realPathOfLink(config.file);
  if (!path && !isConfig)
    throw new RunError(`${typed} lies outside the root. Name the curriculum's folder with --root.`);
  const contents = contentsOfBytes(await buffer(process.stdin));
  if (isConfig)
    configFrom(config.file, contents);
  const files = new MemoryFiles(new Map(path ? [[path, contents]] : []), new Disk(root));
  const curriculum = new Curriculum(files, coreOptions({ ...options, chooses: void 0 }));
  const skip = isConfig ? void 0 : curriculum.whySkipped(path);
  return {
    root,
    curriculum,
    build: buildAll(curriculum, skip || isConfig ? [] : [path]),
    comparisons: [],
    notes: skip ? [`Skipped ${typed}: ${SKIP_REASONS[skip]}.`] : []
  };
}

// build/tsc/cli/check.js
function writeJson({ out = DEFAULT_OUT, format, tree: wantsTree }, { curriculum, build: given }) {
  const plan = writeFolder(resolve(out), outputOf(curriculum, given, format, wantsTree), printNotice);
  const { index, tree, deletes, outdated } = plan;
  const build = withStoreProblems(given, plan);
  const stale = index.files.filter((entry) => entry.stale).length;
  const done = [
    `Compiled ${count(compiledCount(build), "file")} to the folder ${out}.`,
    deletes.length > 0 && `Removed ${count(deletes.length, "file")} whose source is gone.`,
    tree.bytes ? `${TREE_NAME} is up to date.` : (wantsTree || tree.isThere) && `${tree.isThere ? "Removed" : "Did not write"} ${TREE_NAME}, because it needs a build of the whole curriculum. Build everything with --tree.`,
    stale > 0 && `Kept the last good JSON of ${count(stale, "file")}.`,
    outdated && `The output folder is no longer complete, because ${outdated} differs from what was last built. Build everything to update it.`
  ].flatMap((line) => line ? printable(line) : []);
  return { build, done };
}
var asShown = (files, { root }) => reported(files, (path) => shownPath(join3(root, path)));
var stillBroken = ({ files }, { root }) => withOnlyOldErrors(files).map(({ path }) => printable(`${shownPath(join3(root, path))} still gets no JSON, because of an error from before this change.`));
async function outcomeOf(args, selection, done) {
  const { build, reading } = hasReader(args) ? await (await import("./N6CCT3GU.index.js")).withSecondReader(args, selection) : { build: selection.build, reading: void 0 };
  const all = asShown(faultyFiles(build), selection);
  const problems = all.filter(({ rule }) => args.rules.length === 0 || args.rules.includes(rule));
  const hidden = all.length - problems.length;
  const closing = [
    ...done,
    ...stillBroken(build, selection),
    ...hidden > 0 ? [`--rule hides ${count(hidden, "problem")} of other rules.`] : []
  ];
  const recheck = `The config has changed, so this run also checked ${count(build.rechecked, "untouched file")} for new problems.`;
  return {
    checked: build.files.filter(({ kind }) => kind).length,
    problems,
    reading,
    closing: build.rechecked > 0 ? [recheck, ...closing] : closing
  };
}
var fixedProblems = (fixes, selection) => asShown(fixes.map(({ path, fixed }) => ({ path, problems: fixed })), selection);
async function showDiff(args, selection, fixes) {
  await printDiff(fixes);
  const outcome = await outcomeOf(args, selection, [
    fixes.length > 0 ? `Would fix ${describeFixes(fixes)}.` : "Nothing would be fixed."
  ]);
  const left = args.unsafeFixes ? [] : outcome.problems.filter(({ fix }) => !fix?.safe);
  process.stderr.write(asLines([...closingLines(args, outcome), ...fixHints(args, left)]));
  return outcome;
}
async function runCheck(args) {
  const note = args.quiet ? () => {
  } : printNotice;
  function passes({ problems, reading }) {
    if (reading?.answered === 0 && reading.unanswered.size > 0)
      throw new RunError("No question got an answer, so no answer key was compared.");
    return !fails(problems, args.failOn, args.onlyNew);
  }
  const setting = settingOf(args);
  [
    ...configNotes(setting),
    ...offNotes(setting.options.config, args.rules, hasReader(args))
  ].forEach(note);
  if (args.staged || args.stdinFilename !== void 0) {
    const selection2 = args.staged ? (await import("./56L3YOTV.index.js")).readStaged(args, setting) : await readStandardInput(args, setting);
    selection2.notes.forEach(note);
    const outcome2 = await outcomeOf(args, selection2, []);
    await report(args, outcome2);
    return passes(outcome2);
  }
  let selection = await readSelection(args, setting);
  selection.notes.forEach(note);
  const fixes = args.fix || args.diff ? planFixes(selection.curriculum, selection.build, { unsafe: args.unsafeFixes, only: args.rules }, (path) => printNotice(`${path} was not fixed, because its fixes keep causing further fixes.`)) : [];
  if (args.diff)
    return passes(await showDiff(args, selection, fixes));
  const written = writeFixes(fixes);
  if (written.length > 0)
    selection = await readSelection(args, setting);
  const { build, done } = args.command === "build" ? writeJson(args, selection) : { build: selection.build, done: [] };
  const fixed = written.length > 0 ? [`Fixed ${describeFixes(written)}.`] : [];
  const outcome = await outcomeOf(args, { ...selection, build }, [...fixed, ...done]);
  await report(args, {
    ...outcome,
    fixed: args.fix ? fixedProblems(written, selection) : void 0
  });
  if (written.length < fixes.length)
    throw new RunError(`${count(fixes.length - written.length, "file")} could not be fixed.`);
  return passes(outcome);
}

// build/tsc/cli/rule-groups.js
var SECTIONS = { title: "Headline and sections" };
var GROUPS = [
  { title: "Files and limits", named: /^(?:file|output|artifact|symlink|merge|nesting|block)-/ },
  { title: "Front matter and YAML", listed: METADATA_RULES, named: /^(?:front-matter|yaml|rule)-/ },
  SECTIONS,
  { title: "Questions", listed: [...QUESTION_RULES, ...SETTINGS_RULES], named: /^gap-/ },
  { title: "Games", named: /^game-/ },
  { title: "Footnotes", named: /^footnote/ },
  { title: "Prose and code", listed: PROSE_RULES },
  {
    title: "Manifests and links between files",
    listed: [...MANIFEST_SYNTAX_RULES, ...MANIFEST_RULES, ...AMONG_OTHERS_RULES]
  },
  { title: "Enki's house style", listed: STYLE_RULES },
  { title: "A second reader", listed: OPINION_RULES }
];
var groupOf = ({ name }) => GROUPS.find(({ listed, named }) => named?.test(name) || listed?.some((rule) => rule.name === name)) ?? SECTIONS;
function rulesByGroup() {
  const sorted = RULES.toSorted((a, b) => compareText(a.name, b.name));
  return GROUPS.map((group) => ({
    title: group.title,
    rules: sorted.filter((rule) => groupOf(rule) === group)
  }));
}

// build/tsc/cli/explain.js
var WIDEST_PROSE = 80;
var NARROWEST_PROSE = 30;
function wrapped(text) {
  const width = Math.max(NARROWEST_PROSE, Math.min(WIDEST_PROSE, screenOf(process.stdout).columns));
  const lines = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== void 0 && last.length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else
      lines.push(word);
  }
  return lines.join("\n");
}
var sample = (label, { shown }) => typeof shown === "string" ? wrapped(`${label}: ${shown}`) : `${label}:

${shown.text.replace(/^(?=.)/gm, "    ")}`;
function describe(rule) {
  const { name, severity, required, opinion, optIn, reason, fixes, example } = rule;
  const level = [
    severity === "error" ? "an error" : "a warning",
    ...required ? ["which the config cannot lower or turn off"] : [],
    ...opinion ? ["which needs --answers or --model and cannot be made an error"] : [],
    ...optIn ? ["off unless the config turns it on"] : []
  ];
  return [
    `${screenOf(process.stdout).paint.bold(name)}: ${level.join(", ")}`,
    wrapped(reason),
    ...fixes?.safe ? [wrapped(`Safe fix: ${fixes.safe}`)] : [],
    ...fixes?.unsafe ? [wrapped(`Unsafe fix: ${fixes.unsafe}`)] : [],
    sample("Wrong", example.wrong),
    sample("Right", example.right)
  ];
}
function paragraphsOn(name) {
  if (name === CONFIG_RULE)
    return [wrapped("A mistake in the config file. Nothing is checked until it is fixed.")];
  return describe(knownRule(name));
}
function listRules() {
  const { paint } = screenOf(process.stdout);
  const width = Math.max(...RULES.map(({ name }) => name.length));
  const row = ({ name, severity, optIn, summary: summary2 }) => `${name.padEnd(width)}  ${(optIn ? "off" : severity).padEnd("warning".length)}  ${summary2}`;
  return asLines([
    ...rulesByGroup().flatMap(({ title, rules }) => [
      paint.bold(`${title}:`),
      ...rules.map(row),
      ""
    ]),
    "For the reason, fixes and examples of one rule, run: compile-json explain RULE"
  ]);
}
function explain(names) {
  if (names.length === 0)
    return listRules();
  return `${names.flatMap((name) => [...paragraphsOn(name), ruleUrl(name)]).join("\n\n")}
`;
}

// build/tsc/cli/help.js
var HELP = `Check Enki lessons and compile them to JSON.

Usage: compile-json COMMAND [paths...] [options]

Commands:
  check              report problems
  build              report problems, and write the JSON
  changes            report what changes for learners; needs --since
  questions          print each question with its answer key
  preview            read and play the lessons in a browser
  explain [RULE]     explain a rule, or list all rules
  help               show this text

Paths are files, folders or globs. With no paths, the command reads the folder
that --root names, or else the working folder.

For check, build, changes, questions and preview:
  --root DIR         the curriculum's top folder (default: . for build; the
                     others look upwards for a compile-json.yml, and then for
                     the folder that holds the topics)
  --config FILE      the config file (default: compile-json.yml in the root)
  --since GIT_REF    only what changed since that ref, committed or not

For check and build:
  --fail-on LEVEL    error, warning or never (default: error)
  --only-new         with --since or --staged, fail only for new problems
  --reporter NAME    text, compact, json or sarif (default: text)
  -q, --quiet        show errors only

For check:
  --fix              apply the safe fixes
  --diff             print what --fix would change, and write nothing
  --unsafe-fixes     with --fix or --diff, include the fixes that are guesses
  --rule NAME        report and fix only this rule; may be repeated
  --statistics       count the problems by rule, instead of listing them
  --staged           check the files as they are staged in git
  --stdin-filename PATH
                     check standard input, as if it were saved at PATH
  --answers FILE     compare a second reader's answers with the answer keys;
                     with --model, the model's answers are cached in FILE
  --model NAME       have this language model answer the questions
  --model-url URL    its OpenAI-compatible API, such as https://HOST/v1; an API
                     key is read from COMPILE_JSON_MODEL_KEY
  --model-limit N    the most questions to ask (default: 200)
  --model-timeout N  seconds to wait for one reply (default: 120)

For build:
  --tree             also write _tree.json, which lists the lessons in order
  --out DIR          where the JSON goes (default: compiled)
  --format NAME      standard, structured, enki-10 or enki-6 (default: standard)

For changes:
  --until GIT_REF    the later version (default: the files on disk)
  --reporter NAME    text, markdown, json or changelog (default: text)
  --url ADDRESS      the pull request that a changelog entry links to
  --title TEXT       that pull request's title, used if the entry has one line

For questions:
  --blind            leave out the answer keys, for a second reader to answer
  --reporter NAME    text, markdown or json (default: text; json with --blind)

For preview:
  --port N           the port on 127.0.0.1 (default: 3654); 0 picks a free one
  --out FILE         write one HTML file and exit, instead of serving the page

  -h, --help         show this text
  -v, --version      show the version

Exit status: 0 passed, 1 problems at the --fail-on level, 2 could not run.
`;

// build/tsc/cli/preview.js
import { resolve as resolve2 } from "node:path";
async function runPreview(args) {
  const { out, port, since } = args;
  if (out !== void 0 && !/\.html?$/i.test(out))
    throw new RunError(`--out names the page to write, such as preview.html, not ${quote(out)}.`);
  let setting = settingOf(args);
  const opening = configNotes(setting);
  opening.forEach(printNotice);
  const { servePreview, writePreview } = await import("./SFU776WS.index.js");
  const notesOn = (curriculum2) => unusedConfigNotes(setting, curriculum2, args.config !== void 0);
  if (out === void 0) {
    skipNotes(setting.named, new DiskCurriculum(setting.options)).forEach(printNotice);
    return servePreview(setting.options, {
      port,
      since: since === void 0 ? void 0 : (await import("./CN5M37N2.index.js")).followedRef(since),
      notesOn,
      unwatchedNotes: () => unusedAbove(setting),
      rootAsTyped: resolve2(args.root ?? "."),
      reload: () => (setting = reloaded(args, setting)).options,
      onReady: (url) => print(`The preview is at ${url}
Press Ctrl+C to stop.
`),
      onTrouble: (message) => opening.includes(message) || printNotice(message)
    });
  }
  const { curriculum, build, notes, comparisons } = await readSelection(args, setting);
  notes.forEach(printNotice);
  const brokenEntries = writePreview(resolve2(out), curriculum, build, {
    comparison: comparisons[0],
    notes: notesOn(curriculum)
  });
  for (const path of brokenEntries)
    printNotice(`A file in the preview links to ${shownPath(curriculum.disk.absolute(path))}, which does not compile. The page shows why.`);
  const problems = describeProblems(faultyFiles(build).flatMap((file) => file.problems));
  print(`Wrote the preview of ${count(build.files.length, "file")} to ${printable(out)}: ${problems}.
`);
}

// build/tsc/cli/run.js
var CANNOT_RUN = 2;
async function run(argv) {
  let args;
  try {
    args = parseArguments(argv);
    const { command } = args;
    if (command === "check" || command === "build")
      return await runCheck(args) ? 0 : 1;
    if (command === "preview")
      await runPreview(args);
    else if (command === "changes")
      (await import("./QX6TJOE6.index.js")).runChanges(args);
    else if (command === "questions")
      await (await import("./S3HFGSU6.index.js")).runQuestions(args);
    else if (command === "explain")
      print(explain(args.operands));
    else
      print(command === "help" ? HELP : `${VERSION}
`);
    return 0;
  } catch (error) {
    if (error instanceof ConfigError) {
      const { problems, lines } = error;
      const placed = problems.map((each) => ({ ...each, file: shownPath(error.file), lines }));
      process.stderr.write(await problemsAsText(placed, args.reporter, process.stderr));
    }
    printNotice(plainMessage(error));
    return CANNOT_RUN;
  }
}

// build/tsc/cli/main.js
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE")
    return;
  printNotice(outputFailure(error).message);
  process.exitCode = CANNOT_RUN;
});
process.stderr.on("error", () => {
});
tuneForShortRuns();
var status = await run(process.argv.slice(2));
process.exitCode ??= status;
