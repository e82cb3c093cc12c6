#!/usr/bin/env node
import {
  DEFAULT_OUT,
  SKIP_REASONS,
  asLines,
  buildNotes,
  configNotes,
  findRoot,
  hasAllSources,
  knownRule,
  offNotes,
  outputFailure,
  print,
  printsToFile,
  reloaded,
  sarifReport,
  screenOf,
  settingOf,
  shownPath,
  skipNotes,
  tell,
  unusedConfigNotes,
  withProgress
} from "./SE6IMDQU.index.js";
import {
  fixedLine,
  inertJson,
  printable,
  problemLine,
  shellWord
} from "./UXBZWRGS.index.js";
import {
  FAIL_LEVELS,
  GitFiles,
  baseCommit,
  buildAll,
  buildChanges,
  changesBetween,
  changesSince,
  compiledCount,
  configAmong,
  fails,
  faultyFiles,
  hasLessons,
  stagedFiles,
  withOnlyOldErrors
} from "./3ACTOCAM.index.js";
import {
  COMMAND_FROM_GIT,
  INSTALLED_COMMAND,
  VERSION,
  countProblems,
  describeProblems,
  reported,
  ruleUrl
} from "./B5UDB2ZM.index.js";
import {
  Curriculum,
  Disk,
  DiskCurriculum,
  FileSource,
  WorkTree,
  contentsOfBytes,
  coreOptions,
  encode,
  entriesByFolder,
  isSkippedFolder,
  isSource,
  listFolder,
  pathInside,
  readStored,
  realPath,
  realPathOfLink,
  relativePath,
  repositoryTop,
  rootDigest,
  serialize,
  treeOf
} from "./2CYKCYCN.index.js";
import {
  CONFIG_RULE,
  ConfigError,
  Draft,
  RULES,
  RunError,
  anyOf,
  applyEdits,
  byPath,
  compareText,
  compatible,
  count,
  editsOfAll,
  errorCode,
  errorMessage,
  inTheWay,
  isError,
  isImproved,
  isMap,
  isMarkdown,
  joinPath,
  keptManifest,
  misspelling,
  nameOf,
  outputPathOf,
  parentOf,
  plainMessage,
  plainProblem,
  quote,
  systemCause,
  unreadable
} from "./TFQ4CXLV.index.js";
import "./BNZTUUHP.index.js";

// build/command/cli/engine.js
import { setFlagsFromString } from "node:v8";
var FLAGS = [
  // A build is too short to start in the interpreter, or to earn back the costlier optimisations.
  "--always-sparkplug",
  "--max-inlined-bytecode-size=30",
  "--no-turbo-loop-peeling",
  "--no-regexp-peephole-optimization",
  // Nearly all that a batch makes dies young, so it needs no second thread to collect it.
  "--no-parallel-scavenge",
  // V8 stores strings in more than four ways, and the rules meet them all.
  "--max-valid-polymorphic-map-count=10"
];
function tuneForShortRuns() {
  for (let list_1 = FLAGS, index_1 = 0; index_1 < list_1.length; index_1++) {
    const flag = list_1[index_1];
    setFlagsFromString(flag);
  }
  Buffer.poolSize = 256 * 1024;
}

// build/command/cli/arguments.js
import { parseArgs } from "node:util";

// build/command/compile/json.js
var FORMATS = ["standard", "structured", "enki-10", "enki-6"];
var isFormat = (name) => FORMATS.includes(name);

// build/command/cli/arguments.js
var REPORTERS = ["text", "compact", "json", "sarif"];
var CHANGE_REPORTERS = ["text", "markdown", "json", "changelog"];
var HIGHEST_PORT = 65535;
var OPTIONS = {
  root: { type: "string" },
  since: { type: "string" },
  until: { type: "string" },
  url: { type: "string" },
  "only-new": { type: "boolean" },
  config: { type: "string" },
  "fail-on": { type: "string" },
  reporter: { type: "string" },
  quiet: { type: "boolean", short: "q" },
  out: { type: "string" },
  format: { type: "string" },
  tree: { type: "boolean" },
  rule: { type: "string", multiple: true },
  statistics: { type: "boolean" },
  staged: { type: "boolean" },
  "stdin-filename": { type: "string" },
  fix: { type: "boolean" },
  diff: { type: "boolean" },
  "unsafe-fixes": { type: "boolean" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" }
};
var READING = ["root", "config", "since"];
var REPORTING = [...READING, "fail-on", "only-new", "reporter", "quiet"];
var TAKES = {
  check: [
    ...REPORTING,
    "fix",
    "diff",
    "unsafe-fixes",
    "staged",
    "stdin-filename",
    "rule",
    "statistics"
  ],
  build: [...REPORTING, "out", "format", "tree"],
  changes: [...READING, "until", "reporter", "url"],
  preview: [...READING, "out", "port"],
  explain: [],
  help: []
};
var COMMANDS = Object.keys(TAKES);
function oneOf(what, value, choices) {
  if (choices.includes(value))
    return value;
  const meant = misspelling(value, choices);
  throw new RunError(`${what} must be ${anyOf(choices)}, not ${quote(value)}.${meant ? ` Did you mean ${meant}?` : ""}`);
}
function portNumber(value) {
  if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT)
    return Number(value);
  throw new RunError(`--port must be a number from 0 to ${HIGHEST_PORT}, not ${quote(value)}.`);
}
function split(args) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const bare = /^Option '(--[\w-]+) <value>' argument missing/.exec(errorMessage(error));
    if (bare)
      throw new RunError(`${bare[1]} needs a value.`);
    const unknown = /^Unknown option '(-+([^']*))'/.exec(errorMessage(error));
    if (!unknown)
      throw new RunError(errorMessage(error).split("\n")[0]);
    const typed = unknown[2];
    const names = Object.keys(OPTIONS);
    const meant = misspelling(typed, names) ?? names.find((name) => typed.length > 2 && name.startsWith(typed));
    throw new RunError(`Unknown option ${unknown[1]}. ${meant ? `Did you mean --${meant}?` : "See compile-json --help."}`);
  }
}
function refuseMisfits(command, values) {
  for (let list_1 = Object.entries(values), index_1 = 0; index_1 < list_1.length; index_1++) {
    const { 0: name, 1: value } = list_1[index_1];
    {
      if (!TAKES[command].includes(name)) {
        const others = COMMANDS.filter((other) => TAKES[other].includes(name));
        throw new RunError(`--${name} goes with ${anyOf(others)}, not with ${command}.`);
      }
      if (value === "")
        throw new RunError(`--${name} needs a value.`);
    }
  }
  if (values.diff && (values.reporter ?? "text") !== "text")
    throw new RunError("--diff prints a diff and no report, so it does not go with --reporter.");
  const unsaved = values["stdin-filename"] ? "stdin-filename" : values.staged && "staged";
  const misfit = ["fix", "diff", "staged", "since"].find((name) => values[name] && (name === "fix" || name === "diff" || values["stdin-filename"]));
  if (unsaved && misfit)
    throw new RunError(`--${unsaved} does not read the files on disk, so it does not go with --${misfit}.`);
  if (values["only-new"] && !values.since && !values.staged)
    throw new RunError("--only-new needs a version to compare with. Add --since, as in --since main.");
  if (command === "changes" && !values.since)
    throw new RunError("changes needs a version to compare with. Add --since, as in --since main.");
  if (values.statistics && (values.diff || values.reporter === "sarif"))
    throw new RunError(`--statistics prints only counts, so it does not go with ${values.diff ? "--diff" : "--reporter sarif"}.`);
  if (values.url && values.reporter !== "changelog")
    throw new RunError("--url goes with --reporter changelog.");
  if (values.out && values.port)
    throw new RunError("--out writes a file and serves nothing, so it does not go with --port.");
}
function commandOf({ values, positionals: { 0: first } }) {
  if (values.help)
    return "help";
  if (values.version)
    return "version";
  if (first === void 0)
    throw new RunError(`Name a command: ${anyOf(COMMANDS)}. See compile-json --help.`);
  const command = oneOf("The command", first, COMMANDS);
  refuseMisfits(command, values);
  return command;
}
function parseArguments(args) {
  const parts = split(args);
  const command = commandOf(parts);
  const values = command === "help" || command === "version" ? {} : parts.values;
  const { reporter = "text" } = values;
  const isChanges = command === "changes";
  return {
    command,
    operands: parts.positionals.slice(1),
    root: values.root,
    since: values.since,
    until: values.until,
    url: values.url,
    onlyNew: values["only-new"] ?? false,
    config: values.config,
    out: values.out,
    port: values.port === void 0 ? void 0 : portNumber(values.port),
    failOn: oneOf("--fail-on", values["fail-on"] ?? "error", FAIL_LEVELS),
    reporter: isChanges ? "text" : oneOf("--reporter", reporter, REPORTERS),
    changesReporter: isChanges ? oneOf("--reporter", reporter, CHANGE_REPORTERS) : "text",
    format: oneOf("--format", values.format ?? "standard", FORMATS),
    rules: (values.rule ?? []).map((name) => knownRule(name).name),
    statistics: values.statistics ?? false,
    quiet: values.quiet ?? false,
    tree: values.tree ?? false,
    staged: values.staged ?? false,
    stdinFilename: values["stdin-filename"],
    fix: values.fix ?? false,
    diff: values.diff ?? false,
    unsafeFixes: values["unsafe-fixes"] ?? false
  };
}

// build/command/cli/check.js
import { join as join4, resolve as resolve2 } from "node:path";

// build/command/files/fix.js
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

// build/command/rules/mend.js
var MOST_ROUNDS = 20;
function editText(text, edits) {
  const mark = /^\ufeff*/.exec(text)[0];
  const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
  const usualEnd = parts[1] ?? "\n";
  const lines = parts.flatMap((line, index) => index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []);
  const edited = applyEdits(lines, edits, ({ line, insert }) => insert.map((added) => ({ line: added, end: lines[line]?.end })));
  return mark + edited.map(({ line, end = usualEnd }, index) => index < edited.length - 1 ? line + end : line).join("");
}
function roundsOfFixes(document, { check, unsafe }) {
  const rounds = [];
  let problems = check(document);
  while (rounds.length <= MOST_ROUNDS) {
    let due = compatible(problems.filter(({ fix }) => fix && (fix.safe || unsafe)));
    if (due.length === 0)
      return rounds;
    let next = document.edited(editsOfAll(due));
    let left = check(next);
    const before = { problems, isCutShort: false };
    if (due.length > 1 && due.length <= MOST_ROUNDS / 2 && !isImproved(document.source, before, due, left)) {
      due = due.slice(0, 1);
      next = document.edited(editsOfAll(due));
      left = check(next);
    }
    rounds.push(due);
    [document, problems] = [next, left];
  }
  return void 0;
}
function mend(text, document, options) {
  const rounds = roundsOfFixes(document, options);
  const draft = new Draft(document.source);
  const mended = [];
  for (let list_1 = rounds ?? [], index_1 = 0; index_1 < list_1.length; index_1++) {
    const due = list_1[index_1];
    {
      for (let list_2 = due, index_2 = 0; index_2 < list_2.length; index_2++) {
        const problem = list_2[index_2];
        {
          const line = draft.originalLine(problem.line - 1) + 1;
          mended.push({ ...problem, line, endLine: line });
        }
      }
      const edits = editsOfAll(due);
      draft.repair(edits);
      text = editText(text, edits);
    }
  }
  return { text, mended: mended.sort((a, b) => a.line - b.line), isSettled: rounds !== void 0 };
}

// build/command/files/output/atomic.js
import { chmodSync, chownSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
function pause(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
function rename(from, to) {
  for (let wait = 10; ; wait *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const mayPass = process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "");
      if (!mayPass || wait > 1e3)
        throw error;
      pause(wait);
    }
  }
}
function keepOwner(file, { uid, gid }) {
  for (let list_1 = [uid, -1], index_1 = 0; index_1 < list_1.length; index_1++) {
    const owner = list_1[index_1];
    {
      try {
        return chownSync(file, owner, gid);
      } catch {
      }
    }
  }
}
function writeAtomically(file, data, temporary, former) {
  try {
    writeFileSync(temporary, data, { flag: "wx", mode: former?.mode });
    if (former) {
      keepOwner(temporary, former);
      chmodSync(temporary, former.mode);
    }
    rename(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
function fillAtomically(folder, temporary, fill) {
  mkdirSync(temporary);
  try {
    fill();
    for (let list_2 = readdirSync(temporary), index_2 = 0; index_2 < list_2.length; index_2++) {
      const name = list_2[index_2];
      renameSync(`${temporary}/${name}`, `${folder}/${name}`);
    }
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

// build/command/files/fix.js
var ANY_WRITE_BIT = 146;
function planFixes(curriculum, build, { unsafe, only }, onUnsettled) {
  const fixes = /* @__PURE__ */ new Map();
  const untouched = new Set(build.affected);
  for (let list_1 = faultyFiles(build), index_1 = 0; index_1 < list_1.length; index_1++) {
    const result = list_1[index_1];
    {
      const { path } = result;
      const isChosen = ({ rule }) => only.length === 0 || only.includes(rule);
      const problems = result.problems.filter(isChosen);
      if (!problems.some(({ fix }) => fix))
        continue;
      const target = realPath(curriculum.disk.absolute(path));
      const file = curriculum.load(path);
      if (!file || "problem" in file)
        continue;
      const rules = untouched.has(result) ? new Set(problems.map(({ rule }) => rule)) : void 0;
      const { text, mended, isSettled } = mend(file.decoded.text, file.document, {
        check: (document) => curriculum.check(path, document).filter((each) => isChosen(each) && (rules?.has(each.rule) ?? true)),
        unsafe
      });
      if (!isSettled)
        onUnsettled(path);
      if (mended.length > 0)
        fixes.set(target, { path, target, before: file.decoded, after: text, mended });
    }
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

// build/command/files/output/folder.js
import { existsSync as existsSync2, mkdirSync as mkdirSync2, readdirSync as readdirSync3, readFileSync as readFileSync3, rmdirSync, rmSync as rmSync3, writeFileSync as writeFileSync2 } from "node:fs";

// build/command/files/output/index-file.js
import { hash } from "node:crypto";

// build/command/files/output/store.js
function parseJson(text) {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    return void 0;
  }
}

// build/command/files/output/index-file.js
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

// build/command/files/output/lock.js
import { closeSync, constants, openSync, readdirSync as readdirSync2, readFileSync as readFileSync2, rmSync as rmSync2, statSync as statSync2 } from "node:fs";
import { hostname } from "node:os";
var LOCK = /^\.compile-json\.(\w+)\.(\d+)\.lock$/;
var PATIENCE_MS = 75e3;
var ABANDONED_MS = 10 * 6e4;
var ABANDONED_ELSEWHERE_MS = 6e4;
function isZombie(pid) {
  try {
    return /\) Z /.test(readFileSync2(`/proc/${pid}/stat`, "latin1"));
  } catch {
    return false;
  }
}
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !isZombie(pid);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
function otherLocks(folder, own) {
  return readdirSync2(folder).filter((name) => {
    const { 1: machine, 2: pid } = LOCK.exec(name) ?? [];
    if (!pid || name === own)
      return false;
    const stats = statSync2(`${folder}/${name}`, { throwIfNoEntry: false });
    if (!stats)
      return false;
    const age = Date.now() - stats.mtimeMs;
    const isHeld = machine === LOCK.exec(own)[1] ? isRunning(Number(pid)) && age < ABANDONED_MS : age < ABANDONED_ELSEWHERE_MS;
    if (!isHeld)
      rmSync2(`${folder}/${name}`, { force: true });
    return isHeld;
  });
}
function withLock(folder, onWait, work) {
  const own = `.compile-json.${sha256(hostname()).slice(0, 8)}.${process.pid}.lock`;
  const deadline = Date.now() + PATIENCE_MS;
  for (let turn = 0; ; turn++) {
    closeSync(openSync(`${folder}/${own}`, constants.O_CREAT | constants.O_WRONLY | constants.O_NOFOLLOW));
    let other;
    try {
      [other] = otherLocks(folder, own);
      if (!other)
        return work();
    } finally {
      rmSync2(`${folder}/${own}`, { force: true });
    }
    if (Date.now() > deadline)
      throw new RunError(`Another build is running in ${folder}. Try again when it ends. If none is, delete ${other} there.`);
    if (turn === 0)
      onWait(`Another build is running in ${folder}, so this one waits.`);
    pause(50 + Math.random() * 100);
  }
}

// build/command/files/output/other-root.js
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
  const where = other === void 0 ? "" : `, ${relativePath(root, other)} from this one`;
  throw new RunError(`The JSON in ${store} seems to be built from another root${where}. This build would delete ${count(missing.length, "lesson")} there, such as ${missing[0].path}, so nothing was changed. Build from that root, or write somewhere else. If those lessons are gone for good, delete the earlier build first.`);
}

// build/command/files/output/outdated.js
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

// build/command/files/output/tree-file.js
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
  for (let list_1 = built.filter(isSource), index_1 = 0; index_1 < list_1.length; index_1++) {
    const result = list_1[index_1];
    {
      const entry = entries.get(result.path);
      if (!entry)
        files.set(result.path, whole.treeFile({ ...result, json: void 0 }, void 0));
      else if (result.json && !entry.stale)
        files.set(result.path, whole.treeFile(result, entry.sha256));
    }
  }
  for (let list_2 = index.files, index_2 = 0; index_2 < list_2.length; index_2++) {
    const { source, kind, path, sha256: sha2562, stale } = list_2[index_2];
    {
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
  for (const { 0: index, 1: child } of node.children.entries()) {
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

// build/command/files/output/plan.js
function planOutput(output, store) {
  const { build, format, curriculum } = output;
  refuseHarm(output, store);
  const earlier = new Map(store.index?.files.map((entry) => [entry.path, entry]));
  const plan = {
    writes: [],
    deletes: [],
    conflicts: [],
    lostManifests: []
  };
  const files = [];
  const skipped = new Set(build.skipped);
  const broken = build.affected.filter(({ problems }) => problems.some(isError));
  const failed = /* @__PURE__ */ new Set([...skipped, ...broken.map(({ path }) => path)]);
  for (let list_1 = build.files, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { path: source, kind, json: bytes } = list_1[index_1];
    {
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
    throw new RunError(`No lessons were found, so the ${lessons.length} in ${name} were left as they are. Check the root and the checkout.`);
  }
  refuseOtherRoot(output, lessons, name);
}

// build/command/files/output/folder.js
var NEXT_INDEX = ".compile-json.next";
var TEMPORARY = /^\.compile-json\.\d+\.tmp$/;
function writeFolder(folder, output, onWait = () => {
}) {
  try {
    mkdirSync2(folder, { recursive: true });
    const plan = withLock(folder, onWait, () => {
      const store = new FolderStore(folder);
      const planned = planOutput(output, store);
      store.apply(planned);
      return planned;
    });
    const conflicts = new Map(plan.conflicts.map(({ source, path }) => [source, path]));
    output.build.files = output.build.files.map((file) => {
      const path = conflicts.get(file.path);
      return path ? { ...file, json: void 0, problems: [inTheWay(path), ...file.problems] } : file;
    });
    const lost = new Set(plan.lostManifests.map(({ path }) => path));
    output.build.files.push(...plan.lostManifests);
    output.build.affected = output.build.affected.filter(({ path }) => !lost.has(path));
    return plan;
  } catch (error) {
    if (!errorCode(error))
      throw error;
    throw new RunError(`Cannot write to the output folder ${folder}: ${systemCause(error)}.`);
  }
}
function writeUnder(folder, files, write) {
  const made = /* @__PURE__ */ new Set([""]);
  for (let list_1 = files, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { path, bytes } = list_1[index_1];
    {
      const parent = parentOf(path);
      if (!made.has(parent))
        mkdirSync2(`${folder}/${parent}`, { recursive: true });
      made.add(parent);
      write(`${folder}/${path}`, bytes);
    }
  }
}
var FolderStore = class {
  folder;
  name;
  shortName = "the output folder";
  index;
  temporary;
  /** Whether `index` has files of an interrupted build that the one on disk lacks. */
  isRecovered = false;
  listings = /* @__PURE__ */ new Map();
  constructor(folder) {
    this.folder = folder;
    this.name = `the folder ${folder}`;
    this.temporary = `${folder}/.compile-json.${process.pid}.tmp`;
    for (let list_2 = readdirSync3(folder), index_2 = 0; index_2 < list_2.length; index_2++) {
      const name = list_2[index_2];
      if (TEMPORARY.test(name))
        rmSync3(`${folder}/${name}`, { recursive: true });
    }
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
    const wasEmpty = readdirSync3(folder).every((name) => LOCK.test(name));
    const keepsTree = tree.isThere && tree.bytes !== void 0 && this.holds(TREE_NAME, tree.bytes);
    if (tree.isThere && !keepsTree)
      rmSync3(`${folder}/${TREE_NAME}`);
    for (let list_3 = deletes, index_3 = 0; index_3 < list_3.length; index_3++) {
      const path = list_3[index_3];
      this.remove(path);
    }
    if (this.isRecovered)
      this.saveIndex();
    writeAtomically(`${folder}/${NEXT_INDEX}`, serialize(index), temporary);
    try {
      if (wasEmpty && process.platform !== "win32")
        fillAtomically(folder, temporary, () => writeUnder(temporary, writes, writeFileSync2));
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
  /** Takes back the new files of a build that could not finish, so that it does not leave the disk full. */
  giveBackRoom(failed, writes) {
    for (let list_4 = writes, index_4 = 0; index_4 < list_4.length; index_4++) {
      const { path } = list_4[index_4];
      if (this.at(path) === "nothing" && existsSync2(`${this.folder}/${path}`))
        this.remove(path);
    }
    this.listings.clear();
    if (this.index)
      this.recover(failed);
    rmSync3(`${this.folder}/${NEXT_INDEX}`);
    if (this.index)
      this.saveIndex();
  }
  saveIndex() {
    const files = this.index.files.filter(({ path }) => existsSync2(`${this.folder}/${path}`));
    const bytes = serialize({ ...this.index, complete: false, files });
    writeAtomically(`${this.folder}/${INDEX_NAME}`, bytes, this.temporary);
    rmSync3(`${this.folder}/${NEXT_INDEX}`, { force: true });
  }
  /** Removes a file, and the folders that this leaves empty. */
  remove(path) {
    rmSync3(`${this.folder}/${path}`);
    for (let parent = parentOf(path); parent !== ""; parent = parentOf(parent)) {
      if (readdirSync3(`${this.folder}/${parent}`).length > 0)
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
  /** Adds to the index the files that an interrupted build did write. */
  recover(interrupted) {
    const earlier = this.index ?? { ...interrupted, complete: false, files: [] };
    const files = new Map(earlier.files.map((entry) => [entry.path, entry]));
    for (let list_5 = interrupted.files, index_5 = 0; index_5 < list_5.length; index_5++) {
      const entry = list_5[index_5];
      {
        if (this.at(entry.path) !== "file" || sha256(readFileSync3(`${this.folder}/${entry.path}`)) !== entry.sha256)
          continue;
        files.set(entry.path, { format: interrupted.format, ...entry });
      }
    }
    this.index = { ...earlier, files: [...files.values()] };
    this.isRecovered = true;
  }
};

// build/command/files/output/of-build.js
var outputOf = (curriculum, build, format, tree = false) => ({
  curriculum,
  build,
  format,
  tree,
  hasSource: (source) => curriculum.hasSource(source)
});

// build/command/cli/fixes.js
var describeFixes = (fixes) => `${count(fixes.flatMap(({ mended }) => mended).length, "problem")} in ${count(fixes.length, "file")}`;
var writeFixes = (fixes) => fixes.filter((fix) => {
  try {
    writeFix(fix);
    return true;
  } catch (error) {
    if (!(error instanceof RunError))
      throw error;
    tell(error.message);
    return false;
  }
});
var printableRow = (row) => row.endsWith("\r") ? `${printable(row.slice(0, -1))}\r` : printable(row);
async function printDiff(fixes) {
  const { unifiedDiff } = await import("./5TQMTMMK.index.js");
  const diff = fixes.map(({ target, before, after }) => unifiedDiff(shownPath(target), before.text, after)).join("");
  const shown = printsToFile() ? diff : diff.split("\n").map(printableRow).join("\n");
  print(shown);
  if (shown !== diff)
    tell("Some characters are replaced to show this diff. For one to apply, send it to a file.");
}

// build/command/cli/hint.js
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
    ...Object.entries(values).flatMap(({ 0: name, 1: value }) => value ? `--${name} ${shellWord(value)}` : []),
    ...args.rules.map((name) => `--rule ${name}`),
    ...quiet ? ["--quiet"] : [],
    ...(args.stdinFilename ? [args.stdinFilename] : operands).map(shellWord)
  ];
  return printable(words.join(" "));
}
function fixHints(args, problems) {
  const safe = problems.filter(({ fix }) => fix?.safe === true).length;
  const guessed = problems.filter(({ fix }) => fix?.safe === false).length;
  const others = count(guessed, safe > 0 ? "more problem" : "problem");
  return [
    ...safe > 0 ? [`${fixCommand(args, false)} can mend ${count(safe, "problem")}.`] : [],
    ...guessed > 0 ? [`${fixCommand(args, true)} can mend ${others} by a guess.`] : []
  ];
}

// build/command/report/json.js
var jsonReport = (files, problems, fixed) => inertJson({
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
    safe: fix?.safe
  }))
});

// build/command/report/statistics.js
function countByRule(problems) {
  const rows = /* @__PURE__ */ new Map();
  for (let list_1 = problems, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { rule, severity, fix } = list_1[index_1];
    {
      const row = rows.get(`${rule} ${severity}`) ?? { rule, severity, count: 0, safe: 0, unsafe: 0 };
      rows.set(`${rule} ${severity}`, row);
      row.count++;
      if (fix)
        row[fix.safe ? "safe" : "unsafe"]++;
    }
  }
  return [...rows.values()].sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count || compareText(a.rule, b.rule));
}
function statisticsLines(rows) {
  const widest = (column) => Math.max(...rows.map((row) => String(column(row)).length));
  const { 0: digits, 1: letters } = [widest((row) => row.count), widest((row) => row.rule)];
  return rows.map(({ rule, severity, count: count2, safe, unsafe }) => {
    const fixes = [
      safe > 0 && `${safe} with a safe fix`,
      unsafe > 0 && `${unsafe} with an unsafe fix`
    ].filter(Boolean);
    return `${String(count2).padStart(digits)}  ${severity.padEnd("warning".length)}  ${rule.padEnd(letters)}  ${fixes.join(", ")}`.trimEnd();
  });
}

// build/command/cli/report.js
async function problemsAsText(problems, reporter, stream) {
  if (problems.length === 0)
    return "";
  const screen = screenOf(stream);
  if (reporter === "compact")
    return asLines(problems.map((each) => problemLine(each, screen.paint)));
  const { textReport } = await import("./JJYWDI4V.index.js");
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
var summary = (args, outcome, shown) => asLines([verdict(args, outcome), ...outcome.closing, ...fixHints(args, shown)]);
var REPORTERS2 = {
  async text(args, outcome, shown) {
    const fixed = fixedLines(outcome, process.stdout);
    const problems = await problemsAsText(shown, "text", process.stdout);
    print(`${fixed && `${fixed}
`}${problems}${summary(args, outcome, shown)}`);
  },
  async compact(args, outcome, shown) {
    process.stderr.write(fixedLines(outcome, process.stderr));
    print(await problemsAsText(shown, "compact", process.stdout));
    process.stderr.write(summary(args, outcome, shown));
  },
  json: (_, { checked, fixed }, shown) => print(jsonReport(checked, shown, fixed)),
  sarif(_, outcome, shown) {
    process.stderr.write(fixedLines(outcome, process.stderr));
    print(sarifReport(shown));
  }
};
var reportStatistics = (args, outcome, shown) => {
  const statistics = countByRule(shown);
  if (args.reporter === "json")
    return print(inertJson({ files: outcome.checked, statistics }));
  process.stderr.write(fixedLines(outcome, process.stderr));
  print(asLines(statisticsLines(statistics)));
  if (args.reporter === "text")
    print(summary(args, outcome, shown));
  else
    process.stderr.write(summary(args, outcome, shown));
};
async function report(args, outcome) {
  const shown = args.quiet ? outcome.problems.filter(isError) : outcome.problems;
  await (args.statistics ? reportStatistics : REPORTERS2[args.reporter])(args, outcome, shown);
}

// build/command/cli/scope.js
function isWrongFolder({ disk, options }, { operands }) {
  if (!options.chooses)
    return true;
  const files = disk.walk(pathInside(disk.root, process.cwd()));
  return operands.length === 0 && !files.some((path) => isMarkdown(path) && options.config.ignores(path));
}
function readScope(args, { options, named }) {
  const curriculum = new DiskCurriculum(options);
  const changes = args.since === void 0 ? void 0 : changesSince(args.since, curriculum);
  const build = withProgress((progress) => typeof changes === "object" ? buildChanges(curriculum, changes, progress) : buildAll(curriculum, curriculum.disk.walk(), progress));
  if (typeof changes !== "object" && build.files.length === 0 && isWrongFolder(curriculum, args)) {
    throw new RunError(`No lessons were found in ${args.root ?? "."}. Name the curriculum's folder with --root.`);
  }
  if (options.chooses)
    build.complete = false;
  const notes = [
    ...typeof changes === "string" ? [`--since: ${changes}, so everything is checked.`] : [],
    ...skipNotes(named, curriculum),
    ...buildNotes(curriculum, build, args.config !== void 0)
  ];
  return { root: options.root, curriculum, build, notes };
}

// build/command/cli/unsaved.js
import { join as join3, resolve } from "node:path";
import { buffer } from "node:stream/consumers";

// build/command/curriculum/memory.js
var MemoryFiles = class extends FileSource {
  held;
  behind;
  isGlossary;
  linksToOutsideFolder = (path) => !this.held.has(path) && this.behind?.linksToOutsideFolder(path) === true;
  isIgnoredByGit = (path) => this.behind?.isIgnoredByGit(path) === true;
  own;
  /** The folders that have lost a file, at any depth. */
  thinned = /* @__PURE__ */ new Set();
  /** `null` takes a file of the source `behind` away. */
  constructor(held, behind) {
    super();
    this.held = held;
    this.behind = behind;
    this.isGlossary = behind?.isGlossary === true;
    this.own = entriesByFolder([...held].filter(({ 1: contents }) => contents).map(({ 0: path }) => [path, "file"]));
    for (const { 0: path, 1: contents } of held)
      for (let folder = parentOf(path); !contents && folder !== ""; folder = parentOf(folder))
        this.thinned.add(folder);
  }
  entriesOf(folder) {
    const own = this.own.get(folder) ?? /* @__PURE__ */ new Map();
    const others = this.behind?.hasFolder(folder) ? [...this.behind.entriesOf(folder)] : [];
    const remains = ({ name }) => {
      const path = joinPath(folder, name);
      return !own.has(name) && !this.held.has(path) && (!this.thinned.has(path) || this.entriesOf(path).length > 0);
    };
    return [...own.values(), ...others.filter(remains)];
  }
  read(path) {
    const target = this.entry(path)?.isSymbolicLink() ? this.routeOf(path).at(-1) : path;
    return this.held.get(target) ?? this.behind?.read(path) ?? { problem: unreadable("it is not there") };
  }
  routeOf(link) {
    return this.behind?.routeOf(link) ?? [link];
  }
};

// build/command/cli/unsaved.js
function readStaged({ since }, { options }) {
  const { root } = options;
  const tree = new WorkTree(root);
  const staged = stagedFiles(root);
  const curriculum = new Curriculum(staged, coreOptions(options));
  const base = since === void 0 ? tree.git(["rev-parse", "--verify", "--quiet", "HEAD"]).stdout.trim() : baseCommit(tree, since);
  if (!base)
    return { root, curriculum, build: buildAll(curriculum, staged.walk()), notes: [] };
  const before = new GitFiles(tree, base);
  const changes = changesBetween(before, staged, pathInside(root, options.config.file));
  return {
    root,
    curriculum,
    build: buildChanges(curriculum, changes),
    notes: [],
    staged: { before, changes }
  };
}
async function readStandardInput({ stdinFilename: typed, operands }, { options }) {
  if (operands.length > 0)
    throw new RunError("--stdin-filename names the one file to check, so it takes no paths.");
  const { root } = options;
  const path = pathInside(root, realPathOfLink(resolve(typed)));
  if (!path)
    throw new RunError(`${typed} lies outside the root. Name the curriculum's folder with --root.`);
  const contents = contentsOfBytes(await buffer(process.stdin));
  const files = new MemoryFiles(/* @__PURE__ */ new Map([[path, contents]]), new Disk(root));
  if (join3(root, path) === options.config.file)
    configAmong(files, path, options.config.file);
  const curriculum = new Curriculum(files, coreOptions({ ...options, chooses: void 0 }));
  const skip = curriculum.whySkipped(path);
  return {
    root,
    curriculum,
    build: buildAll(curriculum, skip ? [] : [path]),
    notes: skip ? [`Skipped ${typed}: ${SKIP_REASONS[skip]}.`] : []
  };
}

// build/command/cli/check.js
function writeJson({ out = DEFAULT_OUT, format, tree: wantsTree }, { curriculum, build }) {
  const { index, tree, deletes, outdated } = writeFolder(resolve2(out), outputOf(curriculum, build, format, wantsTree), tell);
  const stale = index.files.filter((entry) => entry.stale).length;
  return [
    `Compiled ${count(compiledCount(build), "file")} to ${out}.`,
    deletes.length > 0 && `Removed ${count(deletes.length, "file")} whose source is gone.`,
    tree.bytes ? `${TREE_NAME} is up to date.` : (wantsTree || tree.isThere) && `${tree.isThere ? "Removed" : "Wrote no"} ${TREE_NAME}, which needs the whole curriculum. Build everything with --tree.`,
    stale > 0 && `Kept the last good JSON of ${count(stale, "file")}.`,
    outdated && `The index is no longer complete: ${outdated} differs from what was built. Build everything to mend that.`
  ].flatMap((line) => line ? printable(line) : []);
}
var asShown = (files, { root }) => reported(files, (path) => shownPath(join4(root, path)));
var stillBroken = ({ files }, { root }) => withOnlyOldErrors(files).map(({ path }) => printable(`${shownPath(join4(root, path))} still gets no JSON, for an error that was there before.`));
async function outcomeOf(args, setting, scope, done) {
  const build = args.onlyNew ? (await import("./V7OI7H5J.index.js")).withOldMarked(args, scope, setting.options) : scope.build;
  const all = asShown(faultyFiles(build), scope);
  const problems = all.filter(({ rule }) => args.rules.length === 0 || args.rules.includes(rule));
  const hidden = all.length - problems.length;
  const closing = [
    ...done,
    ...stillBroken(build, scope),
    ...hidden > 0 ? [`--rule hides ${count(hidden, "problem")} of other rules.`] : []
  ];
  const recheck = `The config has changed, so ${count(build.rechecked, "untouched file")} got checked for what it causes.`;
  return {
    checked: build.files.filter(({ kind }) => kind).length,
    problems,
    closing: build.rechecked > 0 ? [recheck, ...closing] : closing
  };
}
var mendedBy = (fixes, scope) => asShown(fixes.map(({ path, mended }) => ({ path, problems: mended })), scope);
async function showDiff(args, setting, scope, fixes) {
  await printDiff(fixes);
  const outcome = await outcomeOf(args, setting, scope, [
    fixes.length > 0 ? `Would fix ${describeFixes(fixes)}.` : "Nothing would be fixed."
  ]);
  const left = args.unsafeFixes ? [] : outcome.problems.filter(({ fix }) => !fix?.safe);
  process.stderr.write(asLines([verdict(args, outcome), ...outcome.closing, ...fixHints(args, left)]));
  return outcome;
}
async function runCheck(args) {
  const note = args.quiet ? () => {
  } : tell;
  const passes = ({ problems }) => !fails(problems, args.failOn, args.onlyNew);
  const setting = settingOf(args);
  [...configNotes(setting), ...offNotes(setting.options.config, args.rules)].forEach(note);
  if (args.staged || args.stdinFilename !== void 0) {
    const scope2 = args.staged ? readStaged(args, setting) : await readStandardInput(args, setting);
    scope2.notes.forEach(note);
    const outcome2 = await outcomeOf(args, setting, scope2, []);
    await report(args, outcome2);
    return passes(outcome2);
  }
  let scope = readScope(args, setting);
  scope.notes.forEach(note);
  const fixes = args.fix || args.diff ? planFixes(scope.curriculum, scope.build, { unsafe: args.unsafeFixes, only: args.rules }, (path) => tell(`${path} is left as it is: each fix there leads to another.`)) : [];
  if (args.diff)
    return passes(await showDiff(args, setting, scope, fixes));
  const written = writeFixes(fixes);
  if (written.length > 0)
    scope = readScope(args, setting);
  const outcome = await outcomeOf(args, setting, scope, [
    ...written.length > 0 ? [`Fixed ${describeFixes(written)}.`] : [],
    ...args.command === "build" ? writeJson(args, scope) : []
  ]);
  await report(args, { ...outcome, fixed: args.fix ? mendedBy(written, scope) : void 0 });
  if (written.length < fixes.length)
    throw new RunError(`${count(fixes.length - written.length, "file")} could not be fixed.`);
  return passes(outcome);
}

// build/command/cli/explain.js
var WIDEST_PROSE = 80;
function wrapped(text) {
  const width = Math.min(WIDEST_PROSE, screenOf(process.stdout).columns);
  const lines = [];
  for (let list_1 = text.split(" "), index_1 = 0; index_1 < list_1.length; index_1++) {
    const word = list_1[index_1];
    {
      const last = lines.at(-1);
      if (last !== void 0 && last.length + word.length < width)
        lines[lines.length - 1] += ` ${word}`;
      else
        lines.push(word);
    }
  }
  return lines.join("\n");
}
var sample = (label, { shown }) => typeof shown === "string" ? wrapped(`${label}: ${shown}`) : `${label}:

${shown.text.replace(/^(?=.)/gm, "    ")}`;
function describe({ name, severity, required, optIn, reason, fixes, example }) {
  const level = [
    severity === "error" ? "an error" : "a warning",
    ...required ? ["which cannot be lowered"] : [],
    ...optIn ? ["off until the config gives it a level"] : []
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
    return [wrapped("A mistake in the config file. Nothing is checked until it is mended.")];
  return describe(knownRule(name));
}
function listRules() {
  const width = Math.max(...RULES.map(({ name }) => name.length));
  const rows = RULES.map(({ name, severity, optIn, fixes = {} }) => {
    const kinds = Object.keys(fixes).map((kind) => `${kind} fix`);
    const level = optIn ? "off" : severity;
    return `${name.padEnd(width)}  ${level.padEnd("warning".length)}  ${kinds.join(", ")}`.trimEnd();
  });
  return asLines(rows.sort());
}
function explain(names) {
  if (names.length === 0)
    return listRules();
  return `${names.flatMap((name) => [...paragraphsOn(name), ruleUrl(name)]).join("\n\n")}
`;
}

// build/command/cli/help.js
var HELP = `Check Enki lessons and compile them to JSON.

Usage:
  compile-json check [paths...] [options]     report problems
  compile-json build [paths...] [options]     report problems, and write JSON
  compile-json changes [paths...] --since REF what changed for learners
  compile-json preview [paths...] [options]   read and play lessons in a browser
  compile-json explain [RULE]                 a rule's reason and examples
  compile-json help                           show this text

Paths are files, folders or globs. With none, all of the root is read, or all
of the working folder where the root was found above it.

For check, build, changes and preview:
  --root DIR         the curriculum's folder (default: . for build; otherwise
                     the nearest folder with a compile-json.yml, or what the
                     manifests above show, or .)
  --config FILE      (default: compile-json.yml in the root, if there)
  --since GIT_REF    only what changed since the ref, uncommitted work included

For check and build:
  --fail-on LEVEL    error, warning or never (default: error)
  --only-new         with --since or --staged, fail only for what the change brought
  --reporter NAME    text, compact, json or sarif (default: text)
  -q, --quiet        show errors only

For check:
  --fix              mend the mistakes that have a safe fix
  --diff             print what --fix would change, and write nothing
  --unsafe-fixes     with either, take the fixes that are a best guess too
  --rule NAME        report and fix only this rule; may be repeated
  --statistics       a count for each rule, in place of the problems
  --staged           what git has staged, as it is staged
  --stdin-filename PATH
                     standard input, as if it were saved there

For build:
  --tree             also write _tree.json
  --out DIR          where the JSON goes (default: compiled)
  --format NAME      standard, structured, enki-10 or enki-6 (default: standard)

For changes:
  --until GIT_REF    the later version (default: the working folder)
  --reporter NAME    text, markdown, json or changelog (default: text)
  --url ADDRESS      the pull request that the changelog's lines link to

For preview:
  --port N           the port on 127.0.0.1; 0 picks a free one
  --out FILE         write one HTML file and exit, in place of serving

  -h, --help         show this text
  -v, --version      show the version

Exit status: 0 passed, 1 problems at the --fail-on level, 2 could not run.
`;

// build/command/cli/preview.js
import { resolve as resolve3 } from "node:path";
async function runPreview(args) {
  const { out, port, since } = args;
  if (out !== void 0 && !/\.html?$/i.test(out))
    throw new RunError(`--out names the page to write, such as preview.html, not ${quote(out)}.`);
  let setting = settingOf(args);
  const opening = configNotes(setting);
  opening.forEach(tell);
  const { servePreview, writePreview } = await import("./UQGKU476.index.js");
  const versions = since === void 0 ? void 0 : await import("./V7OI7H5J.index.js");
  const compare = versions && ((curriculum2) => versions.comparisonSince(since, curriculum2));
  const notesOn = (curriculum2) => unusedConfigNotes(setting, curriculum2, args.config !== void 0);
  if (out === void 0) {
    skipNotes(setting.named, new DiskCurriculum(setting.options)).forEach(tell);
    return servePreview(setting.options, {
      port,
      compare,
      notesOn,
      rootAsTyped: resolve3(args.root ?? "."),
      reload: () => (setting = reloaded(args, setting)).options,
      onReady: (url) => print(`The preview is at ${url}
Press Ctrl+C to stop.
`),
      onTrouble: (message) => opening.includes(message) || tell(message)
    });
  }
  const { curriculum, build, notes } = readScope(args, setting);
  notes.forEach(tell);
  const brokenEntries = writePreview(resolve3(out), curriculum, build, {
    comparison: compare?.(curriculum),
    notes: notesOn(curriculum)
  });
  for (let list_1 = brokenEntries, index_1 = 0; index_1 < list_1.length; index_1++) {
    const path = list_1[index_1];
    tell(`${shownPath(curriculum.disk.absolute(path))} is linked to, and does not compile. The page shows why.`);
  }
  const problems = describeProblems(faultyFiles(build).flatMap((file) => file.problems));
  print(`Wrote the preview of ${count(build.files.length, "file")} to ${printable(out)}: ${problems}.
`);
}

// build/command/cli/run.js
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
      (await import("./5YNJ3BA7.index.js")).runChanges(args);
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
    tell(plainMessage(error));
    return CANNOT_RUN;
  }
}

// build/command/cli/main.js
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE")
    return;
  tell(outputFailure(error).message);
  process.exitCode = CANNOT_RUN;
});
process.stderr.on("error", () => {
});
tuneForShortRuns();
var status = await run(process.argv.slice(2));
process.exitCode ??= status;
