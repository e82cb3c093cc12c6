#!/usr/bin/env node
import {
  colorsFor,
  fixedLine,
  inertJson,
  printable,
  problemLine,
  shellWord
} from "./UI6USPE5.index.js";
import {
  Curriculum,
  Disk,
  decode,
  encode,
  isManifest,
  isSkippedFolder,
  readsAsLesson,
  records,
  repositoryTop,
  serialize,
  textAt
} from "./FBRA743Q.index.js";
import {
  CONFIG_RULE,
  ConfigError,
  Document,
  Draft,
  HOME_URL,
  LIMITS,
  RULES,
  RunError,
  Source,
  VERSION,
  anyOf,
  applyEdits,
  byPath,
  composed,
  count,
  countProblems,
  describeProblems,
  editsOf,
  errorCode,
  errorMessage,
  formerManifest,
  inTheWay,
  isError,
  isFolder,
  isHidden,
  isMap,
  isMarkdown,
  isReadme,
  joinPath,
  keptManifest,
  lessonUnlisted,
  matcher,
  misspelling,
  nameOf,
  nearest,
  nearestRuleName,
  outputPathOf,
  parentOf,
  parseConfig,
  pathInside,
  plainMessage,
  plainProblem,
  quote,
  realPath,
  realPathOfLink,
  relativePath,
  reported,
  ruleNamed,
  ruleUrl,
  systemCause,
  tooLarge,
  undecodable,
  withOtherEnding,
  workoutUnlisted
} from "./JBQLXRFX.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/cli/arguments.js
import { parseArgs } from "node:util";

// build/tsc/compile/json.js
var FORMATS = ["standard", "structured", "enki-10", "enki-6"];
var isFormat = (name) => FORMATS.includes(name);

// build/tsc/curriculum/affected.js
function brokenReferences(curriculum, gone) {
  const { disk } = curriculum;
  const lost = new Set(gone.map((path) => path.replace(/\.md$/i, ".md")));
  const lostFolders = /* @__PURE__ */ new Set();
  for (const path of gone.filter((each) => !isHidden(parentOf(each)))) {
    let folder = isMarkdown(path) ? parentOf(path) : path;
    for (; !disk.hasFolder(folder); folder = parentOf(folder))
      lostFolders.add(folder);
  }
  const paths = gone.filter(isMarkdown).flatMap((path) => curriculum.readmeIn(parentOf(path)) ?? []);
  const lostEntry = gone.some((path) => isMarkdown(path) && /(?:^|\/)glossary\//.test(path));
  if (lostEntry || lostFolders.size > 0)
    paths.push(...disk.walk().filter((path) => lostEntry || isReadme(path)));
  return {
    paths,
    isCaused({ target }) {
      if (target === void 0)
        return false;
      const [above = "", name] = target.split("**/");
      if (name === void 0)
        return lost.has(target) || lostFolders.has(target);
      return [...lostFolders].some((folder) => folder.startsWith(above) && `/${folder}`.endsWith(`/${name}`));
    }
  };
}
function droppedNames(curriculum, changes) {
  const paths = changes.changed.filter(isReadme).flatMap((manifest) => {
    const folder = parentOf(manifest);
    const lessons = curriculum.listedIn(folder);
    const workouts = curriculum.workoutsListedIn(folder);
    const unlisted = [
      ...[...curriculum.markdownIn(folder)].filter(([slug, [name]]) => lessons?.has(composed(slug)) === false && !isReadme(name)).map(([slug, [name]]) => ({ name: slug, path: joinPath(folder, name) })),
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
  const before = former && new Curriculum({ ...curriculum.options, config: former, format: void 0 });
  const spot = ({ rule, line, column }) => `${rule} ${line}:${column}`;
  let earlier;
  return {
    paths: curriculum.disk.walk(),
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

// build/tsc/curriculum/changes.js
import { readdirSync } from "node:fs";
function filesOfSubmodule(curriculum, folder) {
  const { disk } = curriculum;
  if (!curriculum.selects(folder) || readdirSync(disk.absolute(folder)).length > 0)
    return disk.walk(folder);
  throw new RunError(`The change moves the submodule ${folder}, which is not checked out, so its lessons cannot be read. Check it out, or list it under "ignore" in the config.`);
}
function touchedFiles(curriculum, changes) {
  const { changed, removed } = changes;
  const { disk } = curriculum;
  const files = changed.flatMap((path) => {
    if (disk.entry(path))
      return path;
    return disk.hasFolder(path) ? filesOfSubmodule(curriculum, path) : [];
  });
  const altered = /* @__PURE__ */ new Set([...changed, ...files, ...removed]);
  const links = (changes.links ?? disk.links()).filter((path) => isMarkdown(path) && disk.routeOf(path).some((step) => altered.has(step)));
  return [.../* @__PURE__ */ new Set([...files, ...links])];
}

// build/tsc/curriculum/config.js
import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
var CONFIG_NAME = "compile-json.yml";
function loadConfig(root, named) {
  const file = named ?? join(root, CONFIG_NAME);
  if (!existsSync(file)) {
    if (lstatSync(file, { throwIfNoEntry: false }))
      throw new RunError(`The config ${file} is a symbolic link that leads nowhere.`);
    if (named)
      throw new RunError(`The config file ${named} does not exist.`);
    return toConfig(file, parseConfig(file, ""));
  }
  if (!named && pathInside(root, realPath(file)) === void 0) {
    throw new RunError(`${CONFIG_NAME} is a symbolic link that leaves the root, so it is not followed.`);
  }
  const stats = statSync(file);
  if (!stats.isFile())
    throw new RunError(`The config ${file} is not a file.`);
  if (stats.size > LIMITS.fileBytes)
    throw new ConfigError(file, [tooLarge(stats.size)], []);
  const decoded = decode(readFileSync(file));
  if ("refused" in decoded)
    throw new ConfigError(file, [undecodable(decoded)], []);
  return toConfig(file, parseConfig(file, decoded.text));
}
function configFromText(file, text) {
  try {
    return toConfig(file, parseConfig(file, text));
  } catch (error) {
    if (error instanceof ConfigError)
      return void 0;
    throw error;
  }
}
function toConfig(file, { rules, overrides, ignore, known }) {
  const scoped = overrides.map((override) => ({
    matches: matcher(override.files),
    rules: override.rules
  }));
  const merged = /* @__PURE__ */ new Map();
  return {
    file,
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

// build/tsc/curriculum/build.js
var FAIL_LEVELS = ["error", "warning", "never"];
function compileAll(curriculum, paths, progress) {
  const files = [];
  for (let from = 0; from < paths.length; ) {
    progress?.(from, paths.length);
    const batch = paths.slice(from, curriculum.disk.readAhead(paths, from));
    curriculum.compileBatch(batch);
    for (const path of batch) {
      const result = curriculum.compile(path);
      if (result)
        files.push(result);
    }
    from += batch.length;
  }
  return files;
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
  const { disk, options } = curriculum;
  const { formerConfig } = changes;
  const former = formerConfig?.text === void 0 ? void 0 : configFromText(options.config.file, formerConfig.text);
  const unignored = former ? disk.walk().filter(former.ignores) : [];
  const touched = /* @__PURE__ */ new Set([...touchedFiles(curriculum, changes), ...unignored]);
  const { files, skipped } = buildFiles(curriculum, [...touched], progress);
  const gone = [...new Set(changes.removed)].filter((path) => !disk.entry(path));
  const suspects = [
    brokenReferences(curriculum, gone),
    droppedNames(curriculum, changes),
    ...formerConfig ? [tightenedConfig(curriculum, former)] : []
  ];
  const untouched = new Set(suspects.flatMap(({ paths }) => paths).filter((path) => !touched.has(path)));
  const checked = compileAll(curriculum, curriculum.select([...untouched]), progress);
  return {
    complete: false,
    files,
    skipped,
    removed: gone.filter((path) => isMarkdown(path) && curriculum.selects(path)).sort(),
    affected: [
      ...withCausedProblems(checked, suspects),
      ...formerManifests(curriculum, changes, skipped)
    ],
    rechecked: formerConfig ? checked.length : 0
  };
}
function withCausedProblems(files, suspects) {
  const groups = suspects.map((group) => ({ group, paths: new Set(group.paths) }));
  return files.flatMap((file) => {
    const problems = file.problems.filter((problem) => groups.some(({ group, paths }) => paths.has(file.path) && group.isCaused(problem, file.path)));
    return problems.length > 0 ? { ...file, json: void 0, problems } : [];
  });
}
var faultyFiles = ({ files, affected }) => [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);
var compiledCount = ({ files }) => files.filter(({ json }) => json !== void 0).length;
var hasLessons = ({ files }) => files.some(({ kind }) => kind === "lesson" || kind === "glossary");
function fails(problems, level) {
  return level === "warning" ? problems.length > 0 : level === "error" && problems.some(isError);
}

// build/tsc/cli/arguments.js
var REPORTERS = ["text", "compact", "json", "sarif"];
var HIGHEST_PORT = 65535;
var OPTIONS = {
  root: { type: "string" },
  since: { type: "string" },
  config: { type: "string" },
  "fail-on": { type: "string" },
  reporter: { type: "string" },
  quiet: { type: "boolean", short: "q" },
  out: { type: "string" },
  format: { type: "string" },
  fix: { type: "boolean" },
  diff: { type: "boolean" },
  "unsafe-fixes": { type: "boolean" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" }
};
var READING = ["root", "config", "since"];
var REPORTING = [...READING, "fail-on", "reporter", "quiet"];
var TAKES = {
  check: [...REPORTING, "fix", "diff", "unsafe-fixes"],
  build: [...REPORTING, "out", "format"],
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
  for (const [name, value] of Object.entries(values)) {
    if (!TAKES[command].includes(name)) {
      const others = COMMANDS.filter((other) => TAKES[other].includes(name));
      throw new RunError(`--${name} goes with ${anyOf(others)}, not with ${command}.`);
    }
    if (value === "")
      throw new RunError(`--${name} needs a value.`);
  }
  if (values.diff && (values.reporter ?? "text") !== "text")
    throw new RunError("--diff prints a diff and no report, so it does not go with --reporter.");
  if (command !== "preview")
    return;
  if (values.out && values.port)
    throw new RunError("--out writes a file and serves nothing, so it does not go with --port.");
  if (values.since && !values.out)
    throw new RunError("A preview takes --since only with --out. To serve some files, name them.");
}
function commandOf({ values, positionals: [first] }) {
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
  return {
    command,
    operands: parts.positionals.slice(1),
    root: values.root,
    since: values.since,
    config: values.config,
    out: values.out,
    port: values.port === void 0 ? void 0 : portNumber(values.port),
    failOn: oneOf("--fail-on", values["fail-on"] ?? "error", FAIL_LEVELS),
    reporter: oneOf("--reporter", values.reporter ?? "text", REPORTERS),
    format: oneOf("--format", values.format ?? "standard", FORMATS),
    quiet: values.quiet ?? false,
    fix: values.fix ?? false,
    diff: values.diff ?? false,
    unsafeFixes: values["unsafe-fixes"] ?? false
  };
}

// build/tsc/cli/check.js
import { resolve as resolve4 } from "node:path";

// build/tsc/curriculum/fix.js
import { readFileSync as readFileSync2, statSync as statSync2 } from "node:fs";
import { basename, dirname, join as join2 } from "node:path";

// build/tsc/rules/mend.js
var MOST_ROUNDS = 20;
function editText(text, edits) {
  const mark = /^\ufeff*/.exec(text)[0];
  const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
  const usualEnd = parts[1] ?? "\n";
  const lines = parts.flatMap((line, index) => index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []);
  const edited = applyEdits(lines, edits, ({ line, insert }) => insert.map((added) => ({ line: added, end: lines[line]?.end })));
  return mark + edited.map(({ line, end = usualEnd }, index) => index < edited.length - 1 ? line + end : line).join("");
}
function compatible(problems) {
  const taken = /* @__PURE__ */ new Set();
  return problems.filter(({ fix }) => {
    const lines = fix.edits.flatMap(({ line, deleteCount }) => Array.from({ length: Math.max(1, deleteCount) }, (_, index) => line + index));
    if (lines.some((line) => taken.has(line)))
      return false;
    for (const line of lines)
      taken.add(line);
    return true;
  });
}
function mend(text, document, options) {
  const draft = new Draft(document.source);
  const mended = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const due = compatible(options.check(document).filter(({ fix }) => fix && (fix.safe || options.unsafe)));
    const edits = due.flatMap(({ fix }) => editsOf(fix));
    const next = edits.length > 0 ? editText(text, edits) : text;
    if (next === text)
      break;
    for (const problem of due) {
      const line = draft.originalLine(problem.line - 1) + 1;
      mended.push({ ...problem, line, endLine: line });
    }
    draft.repair(edits);
    text = next;
    document = new Document(new Source(text), document.kind, document.reader);
  }
  return { text, mended: mended.sort((a, b) => a.line - b.line) };
}

// build/tsc/curriculum/output/atomic.js
import { chmodSync, mkdirSync, readdirSync as readdirSync2, renameSync, rmSync, writeFileSync } from "node:fs";
function writeAtomically(file, data, temporary, mode) {
  try {
    writeFileSync(temporary, data, { flag: "wx", mode });
    if (mode !== void 0)
      chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
function fillAtomically(folder, temporary, fill) {
  mkdirSync(temporary);
  try {
    fill();
    for (const name of readdirSync2(temporary))
      renameSync(`${temporary}/${name}`, `${folder}/${name}`);
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

// build/tsc/curriculum/fix.js
var ANY_WRITE_BIT = 146;
function planFixes(curriculum, build, unsafe) {
  const fixes = /* @__PURE__ */ new Map();
  const untouched = new Set(build.affected);
  for (const result of faultyFiles(build)) {
    const { path, problems } = result;
    if (!problems.some(({ fix }) => fix))
      continue;
    const target = realPath(curriculum.disk.absolute(path));
    const file = curriculum.load(path);
    if (!file || "problem" in file)
      continue;
    const rules = untouched.has(result) ? new Set(problems.map(({ rule }) => rule)) : void 0;
    const { text, mended } = mend(file.decoded.text, file.document, {
      check: (document) => curriculum.check(path, document).filter(({ rule }) => rules?.has(rule) ?? true),
      unsafe
    });
    if (mended.length > 0)
      fixes.set(target, { path, target, before: file.decoded, after: text, mended });
  }
  return [...fixes.values()];
}
function writeFix({ path, target, before, after }) {
  const refusal = (cause) => new RunError(`Cannot fix ${path}: ${cause}.`);
  try {
    const { mode } = statSync2(target);
    if ((mode & ANY_WRITE_BIT) === 0)
      throw refusal("it is read-only");
    if (!readFileSync2(target).equals(encode(before)))
      throw refusal("it was saved while it was being checked");
    const temporary = join2(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
    writeAtomically(target, encode({ ...before, text: after }), temporary, mode);
  } catch (error) {
    throw errorCode(error) ? refusal(systemCause(error)) : error;
  }
}

// build/tsc/curriculum/output/folder.js
import { mkdirSync as mkdirSync2, readdirSync as readdirSync4, readFileSync as readFileSync3, renameSync as renameSync2, rmdirSync, rmSync as rmSync2, writeFileSync as writeFileSync2 } from "node:fs";

// build/tsc/curriculum/output/index-file.js
import { hash } from "node:crypto";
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
  let index;
  try {
    index = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    index = void 0;
  }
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

// build/tsc/curriculum/unread.js
var sparseSources = (curriculum, { sparse }) => [...sparse].filter((path) => isMarkdown(path) && curriculum.selects(path));
function hasAllSources(curriculum) {
  const absent = curriculum.workTree.absent();
  return typeof absent !== "string" && sparseSources(curriculum, absent).length === 0;
}
function lessonsInOutput({ disk, options: { outDir, config } }) {
  const folder = outDir && pathInside(disk.root, outDir);
  if (!folder)
    return [];
  return disk.walk(folder).filter((path) => isMarkdown(path) && !config.ignores(path) && readsAsLesson(disk, path));
}
function unreadLessons(curriculum) {
  const absent = curriculum.workTree.absent();
  const some = (paths, noun, where) => paths.length > 0 ? [`Skipped ${count(paths.length, noun)} ${where}, such as ${paths[0]}.`] : [];
  const notCheckedOut = typeof absent === "string" ? [`git cannot tell if all files are checked out. ${absent}`] : [
    ...some(sparseSources(curriculum, absent), "file", "that the sparse checkout leaves out"),
    ...absent.submodules.filter((path) => curriculum.selects(path)).map((path) => `Skipped the submodule ${path}: it is not checked out.`)
  ];
  return [...notCheckedOut, ...some(lessonsInOutput(curriculum), "lesson", "in the output folder")];
}

// build/tsc/curriculum/output/other-root.js
import { existsSync as existsSync2, readdirSync as readdirSync3 } from "node:fs";
import { dirname as dirname2, join as join3 } from "node:path";
function foldersIn(folder) {
  try {
    return readdirSync3(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory() && !isSkippedFolder(entry.name)).map(({ name }) => join3(folder, name));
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
function refuseOtherRoot(output2, lessons, store) {
  const { build, curriculum } = output2;
  const removed = new Set(build.removed);
  const missing = lessons.filter(({ source }) => !removed.has(source) && !output2.hasSource(source));
  const known = lessons.length - missing.length;
  if (!curriculum || missing.length === 0 || known > missing.length)
    return;
  const hashes = new Set(build.files.flatMap(({ json }) => json ? sha256(json) : []));
  const gone = new Set(missing);
  const isUnchanged = (entry) => hashes.has(entry.sha256);
  if (known === missing.length && lessons.some((each) => !gone.has(each) && isUnchanged(each)))
    return;
  const { root } = curriculum.disk;
  const other = [...foldersAround(root), ...build.complete ? [] : foldersIn(root)].find((folder) => lessons.filter(({ source }) => existsSync2(join3(folder, source))).length > known);
  const names = new Set(build.files.map(({ path }) => nameOf(path)));
  const hasMoved = (entry) => isUnchanged(entry) || names.has(nameOf(entry.source));
  const isUnrelated = known === 0 && missing.length > 1 && !missing.some(hasMoved);
  if (other === void 0 && !isUnrelated)
    return;
  const where = other === void 0 ? "" : `, ${relativePath(root, other)} from this one`;
  throw new RunError(`The JSON in ${store} seems to be built from another root${where}. This build would delete ${count(missing.length, "lesson")} there, such as ${missing[0].path}, so nothing was changed. Build from that root, or write somewhere else. If those lessons are gone for good, delete the earlier build first.`);
}

// build/tsc/curriculum/output/outdated.js
function findOutdated(curriculum, entries, format) {
  const { options, disk } = curriculum;
  const whole = options.chooses || options.format !== format ? new Curriculum({ ...options, chooses: void 0, format }) : curriculum;
  const bySource = new Map(entries.map((entry) => [entry.source, entry]));
  const unseen = entries.find(({ source }) => !disk.entry(source) && whole.selects(source));
  return unseen?.source ?? whole.select(disk.walk()).find((source) => {
    const entry = bySource.get(source);
    const json = whole.compile(source)?.json;
    return json ? entry?.stale || entry?.sha256 !== sha256(json) : entry && !entry.stale;
  });
}

// build/tsc/curriculum/output/plan.js
function planOutput(output2, store) {
  const { build, format, curriculum } = output2;
  refuseHarm(output2, store);
  const earlier = new Map(store.index?.files.map((entry) => [entry.path, entry]));
  const plan = { writes: [], deletes: [], conflicts: [], lostManifests: [] };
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
    const isThere2 = store.at(entry.path) === "file";
    if (!output2.hasSource(entry.source)) {
      if (isThere2)
        plan.deletes.push(entry.path);
      removed.add(entry.source);
    } else if (isThere2) {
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
    index.removed = [...removed].filter((source) => !output2.hasSource(source)).sort();
  return { index, ...plan };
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
function refuseHarm(output2, { index, name }) {
  if (!index)
    return;
  const { build, format } = output2;
  if (!build.complete && index.format !== format && index.files.length > 0) {
    throw new RunError(`This build would mix ${format} JSON into the ${index.format} build in ${name}. Build everything, or write somewhere else.`);
  }
  const lessons = index.files.filter(({ kind }) => kind !== "manifest");
  const removed = new Set(build.removed);
  const isKnown = ({ source }) => removed.has(source) || output2.hasSource(source);
  if (!hasLessons(build) && lessons.length > 0 && !lessons.some(isKnown)) {
    throw new RunError(`No lessons were found, so the ${lessons.length} in ${name} were left as they are. Check the root and the checkout.`);
  }
  refuseOtherRoot(output2, lessons, name);
}

// build/tsc/curriculum/output/folder.js
var NEXT_INDEX = ".compile-json.next";
var TEMPORARY = /^\.compile-json\.\d+\.tmp$/;
function writeFolder(folder, output2) {
  try {
    mkdirSync2(folder, { recursive: true });
    const store = new FolderStore(folder);
    const plan = planOutput(output2, store);
    store.apply(plan);
    const conflicts = new Map(plan.conflicts.map(({ source, path }) => [source, path]));
    output2.build.files = output2.build.files.map((file) => {
      const path = conflicts.get(file.path);
      return path ? { ...file, json: void 0, problems: [inTheWay(path), ...file.problems] } : file;
    });
    const lost = new Set(plan.lostManifests.map(({ path }) => path));
    output2.build.files.push(...plan.lostManifests);
    output2.build.affected = output2.build.affected.filter(({ path }) => !lost.has(path));
    return plan;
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
      mkdirSync2(`${folder}/${parent}`, { recursive: true });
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
  listings = /* @__PURE__ */ new Map();
  constructor(folder) {
    this.folder = folder;
    this.name = `the folder ${folder}`;
    this.temporary = `${folder}/.compile-json.${process.pid}.tmp`;
    for (const name of readdirSync4(folder))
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
  apply({ index, writes, deletes }) {
    const { folder, temporary } = this;
    const wasEmpty = readdirSync4(folder).length === 0;
    writeAtomically(`${folder}/${NEXT_INDEX}`, serialize(index), temporary);
    for (const path of deletes)
      this.remove(path);
    if (wasEmpty && process.platform !== "win32")
      fillAtomically(folder, temporary, () => writeUnder(temporary, writes, writeFileSync2));
    else
      writeUnder(folder, writes, (file, bytes) => writeAtomically(file, bytes, temporary));
    renameSync2(`${folder}/${NEXT_INDEX}`, `${folder}/${INDEX_NAME}`);
  }
  /** Removes a file, and the folders that this leaves empty. */
  remove(path) {
    rmSync2(`${this.folder}/${path}`);
    for (let parent = parentOf(path); parent !== ""; parent = parentOf(parent)) {
      if (readdirSync4(`${this.folder}/${parent}`).length > 0)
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
      listing = new Map(readdirSync4(`${this.folder}/${path}`, { withFileTypes: true }).map((each) => [
        each.name,
        each
      ]));
    this.listings.set(path, listing);
    return listing;
  }
  readIndex(name) {
    const state = this.at(name);
    if (state === "nothing")
      return void 0;
    return parseIndex(state === "file" ? readFileSync3(`${this.folder}/${name}`, "utf8") : "", this.folder);
  }
  /** Adds to the index the files that a killed build did write. */
  recover(interrupted) {
    const earlier = this.index ?? { ...interrupted, complete: false, files: [] };
    const files = new Map(earlier.files.map((entry) => [entry.path, entry]));
    for (const entry of interrupted.files) {
      if (this.at(entry.path) !== "file" || sha256(readFileSync3(`${this.folder}/${entry.path}`)) !== entry.sha256)
        continue;
      files.set(entry.path, { format: interrupted.format, ...entry });
    }
    this.index = { ...earlier, files: [...files.values()] };
    writeAtomically(`${this.folder}/${INDEX_NAME}`, serialize(this.index), this.temporary);
  }
};

// build/tsc/curriculum/output/of-build.js
var outputOf = (curriculum, build, format) => ({
  curriculum,
  build,
  format,
  hasSource: (source) => curriculum.hasSource(source)
});

// build/tsc/cli/paths.js
import { lstatSync as lstatSync2 } from "node:fs";
import { basename as basename2, resolve as resolve2 } from "node:path";

// build/tsc/cli/nearest-path.js
import { existsSync as existsSync3, readdirSync as readdirSync5 } from "node:fs";
import { join as join4, parse, resolve } from "node:path";
var GLOB_MARK = /[*?[{]/;
function namesIn(folder) {
  try {
    return readdirSync5(folder).sort();
  } catch {
    return [];
  }
}
function nearestName(typed, names) {
  const slug = typed.replace(/\.md$/i, "");
  const leeway = Math.max(1, Math.floor(slug.length / 3));
  return names.find((name) => composed(name) === composed(typed) || name === `${typed}.md`) ?? withOtherEnding(slug, names) ?? nearest(typed, names, leeway) ?? nearest(`${slug}.md`, names, leeway);
}
function nearestPath(typed, base = ".") {
  const { root } = parse(typed);
  const parts = typed.slice(root.length).split(process.platform === "win32" ? /[\\/]/ : "/");
  const mended = [];
  let reached = resolve(base, root);
  for (const [index, part] of parts.entries()) {
    const isThere2 = existsSync3(join4(reached, part));
    if (!isThere2 && GLOB_MARK.test(part)) {
      mended.push(...parts.slice(index));
      break;
    }
    const name = isThere2 ? part : nearestName(part, namesIn(reached));
    if (name === void 0)
      return void 0;
    mended.push(name);
    reached = join4(reached, name);
  }
  return mended.join("/") === parts.join("/") ? void 0 : root + mended.join("/");
}
var didYouMean = (path) => path === void 0 ? "" : ` Did you mean ${path}?`;

// build/tsc/cli/paths.js
var shownPath = (path) => relativePath(process.cwd(), path) || ".";
var within = (folder) => (path) => folder === "" || path === folder || path.startsWith(`${folder}/`);
function exists(path) {
  try {
    lstatSync2(path);
    return true;
  } catch {
    return false;
  }
}
function asListed(path, disk) {
  if (!isMarkdown(path) || disk.entry(path))
    return path;
  const folded = (name) => name.normalize().toLowerCase();
  const names = [...disk.list(parentOf(path)).files.keys()];
  const listed = names.find((name) => folded(name) === folded(nameOf(path)));
  return listed === void 0 ? path : joinPath(parentOf(path), listed);
}
function choose(typed, base, disk) {
  const absolute = resolve2(base, typed);
  const real = /\.md$/i.test(absolute) ? realPathOfLink(absolute) : realPath(absolute);
  const inside = pathInside(disk.root, real);
  if (inside === void 0)
    return void 0;
  if (exists(absolute)) {
    const path = asListed(inside, disk);
    return { typed, path, matches: within(path) };
  }
  const matches = matcher([inside]);
  return disk.walk().some(matches) ? { typed, path: void 0, matches } : void 0;
}
function notFound(typed, disk) {
  if (exists(typed))
    return new RunError(`${typed} lies outside the root. Name the curriculum's folder with --root.`);
  const elsewhere = () => {
    const files = disk.walk().filter(isMarkdown).sort();
    const name = nearestName(basename2(typed), files.map(nameOf));
    const path = files.find((file) => nameOf(file) === name);
    return path && shownPath(disk.absolute(path));
  };
  const meant = nearestPath(typed) ?? nearestPath(typed, disk.root) ?? elsewhere();
  return new RunError(`No file matches ${typed}.${didYouMean(meant)}`);
}
function choosePaths(args, root, folder) {
  const disk = new Disk(root);
  const choices = args.flatMap((argument) => {
    const excludes = argument.startsWith("!");
    const typed = excludes ? argument.slice(1) : argument;
    const named = choose(typed, ".", disk) ?? choose(typed, root, disk);
    if (!named && !excludes)
      throw notFound(typed, disk);
    return named ? { ...named, excludes } : [];
  });
  if (choices.every(({ excludes }) => excludes))
    choices.unshift({ typed: ".", path: folder, matches: within(folder), excludes: false });
  if (choices.length === 1 && choices[0].path === "")
    return { chooses: void 0, named: [] };
  return {
    chooses: (path) => choices.findLast(({ matches }) => matches(path))?.excludes === false,
    named: choices.filter(({ excludes }) => !excludes)
  };
}

// build/tsc/cli/terminal.js
import { fstatSync, writeFileSync as writeFileSync3 } from "node:fs";
var REDRAW_MS = 80;
var CLEAR_LINE = "\r\x1B[K";
var COLUMNS_OF_A_LOG = 110;
var isTerminal = (stream) => stream.isTTY === true && process.env.TERM !== "dumb";
var screenOf = (stream) => ({
  paint: colorsFor(isTerminal(stream) && !process.env.NO_COLOR),
  columns: stream.columns || Number.parseInt(process.env.COLUMNS ?? "") || COLUMNS_OF_A_LOG
});
var printsToFile = () => fstatSync(process.stdout.fd).isFile();
var outputFailure = (error) => new RunError(`Cannot write to standard output: ${systemCause(error)}.`);
function print(text) {
  if (!printsToFile())
    return void process.stdout.write(text);
  try {
    writeFileSync3(process.stdout.fd, text);
  } catch (error) {
    throw outputFailure(error);
  }
}
function tell(message) {
  process.stderr.write(`compile-json: ${printable(message)}
`);
}
var asLines = (lines) => lines.map((line) => `${line}
`).join("");
function withProgress(work) {
  if (!isTerminal(process.stderr))
    return work();
  let drawn = 0;
  try {
    return work((done, total) => {
      if (Date.now() - drawn < REDRAW_MS)
        return;
      drawn = Date.now();
      process.stderr.write(`${CLEAR_LINE}Checking ${done + 1} of ${total}`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

// build/tsc/cli/fixes.js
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
  const { unifiedDiff } = await import("./EPWHJPQ3.index.js");
  const diff = fixes.map(({ target, before, after }) => unifiedDiff(shownPath(target), before.text, after)).join("");
  const shown = printsToFile() ? diff : diff.split("\n").map(printableRow).join("\n");
  print(shown);
  if (shown !== diff)
    tell("Some characters are replaced to show this diff. For one to apply, send it to a file.");
}

// build/tsc/curriculum/config-search.js
import { lstatSync as lstatSync3 } from "node:fs";
import { dirname as dirname3, join as join5 } from "node:path";
var MISTAKEN_NAMES = ["compile-json.yaml", ".compile-json.yml", ".compile-json.yaml"];
var isThere = (file) => lstatSync3(file, { throwIfNoEntry: false }) !== void 0;
function searchedFolders(start) {
  const top = repositoryTop(start);
  const folders = [start];
  const isLast = (folder) => folder === top || folder === dirname3(folder) || isThere(join5(folder, CONFIG_NAME));
  while (!isLast(folders.at(-1)))
    folders.push(dirname3(folders.at(-1)));
  return folders;
}
function configFolder(start) {
  const last = searchedFolders(start).at(-1);
  return isThere(join5(last, CONFIG_NAME)) ? last : void 0;
}
function unusedConfigs(root, used, start = root) {
  if (used !== join5(root, CONFIG_NAME))
    return [];
  const misnamed = searchedFolders(start).flatMap((folder) => MISTAKEN_NAMES.map((name) => join5(folder, name))).filter(isThere).map((file) => ({ file, reason: `only the name ${CONFIG_NAME} is read` }));
  const above = configFolder(root);
  if (above === void 0 || above === root)
    return misnamed;
  return [...misnamed, { file: join5(above, CONFIG_NAME), reason: "it lies above the root" }];
}
function configsBelow(disk, paths) {
  const folders = /* @__PURE__ */ new Set();
  for (const path of paths)
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  return [...folders].map((folder) => joinPath(folder, CONFIG_NAME)).filter((path) => disk.entry(path)).map((path) => ({ file: join5(disk.root, path), reason: "it lies below the root" }));
}

// build/tsc/cli/hint.js
function rootOption({ command, root, config }) {
  if (command !== "build" || root !== void 0 || config !== void 0)
    return root;
  return (configFolder(process.cwd()) ?? process.cwd()) === process.cwd() ? void 0 : ".";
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
    "compile-json check --fix",
    ...unsafe ? ["--unsafe-fixes"] : [],
    ...Object.entries(values).flatMap(([name, value]) => value ? `--${name} ${shellWord(value)}` : []),
    ...quiet ? ["--quiet"] : [],
    ...operands.map(shellWord)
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

// build/tsc/cli/notes.js
import { basename as basename3, dirname as dirname4 } from "node:path";

// build/tsc/curriculum/skip-reasons.js
var SKIP_REASONS = {
  output: "it lies in the output folder",
  hidden: "dot files, dot folders and node_modules are not read",
  "root note": "it is a note in the root, and no lesson",
  ignored: 'the config lists it under "ignore"',
  "not chosen": "a path with ! excludes it",
  "not Markdown": "only a name that ends in .md is read",
  "prose README": 'it reads as prose, and a manifest has keys such as "name:"',
  "ignored by git": "it has no front matter, and git ignores it"
};

// build/tsc/cli/notes.js
function unusedConfigNote({ file, reason }) {
  const advice = basename3(file) === CONFIG_NAME ? `Run with --root ${shellWord(shownPath(dirname4(file)))}, or name it with --config` : "Rename it, or name it with --config";
  return `${shownPath(file)} is not in use: ${reason}. ${advice}.`;
}
function configNotes({ options: { root, config }, isFoundAbove }) {
  const start = isFoundAbove ? process.cwd() : root;
  return [
    ...isFoundAbove ? [`Using ${shownPath(config.file)}, with its folder as the root.`] : [],
    ...unusedConfigs(root, config.file, start).map(unusedConfigNote)
  ];
}
function whyNothingRead({ path, matches }, curriculum) {
  const { disk } = curriculum;
  if (path !== void 0 && !disk.hasFolder(path)) {
    const skip = curriculum.whySkipped(path);
    return skip && SKIP_REASONS[skip];
  }
  const files = disk.walk(path).filter((file) => isMarkdown(file) && matches(file));
  const skips = new Set(files.map((file) => curriculum.whySkipped(file)));
  if (skips.has(void 0))
    return void 0;
  const telling = ["ignored", "output", "not chosen"].find((skip) => skips.has(skip));
  return telling ? SKIP_REASONS[telling] : "it holds no lesson";
}
var skipNotes = (named, curriculum) => named.flatMap((each) => {
  const reason = whyNothingRead(each, curriculum);
  return reason ? `Skipped ${each.typed === "." ? "this folder" : each.typed}: ${reason}.` : [];
});
function buildNotes(curriculum, build, hasNamedConfig) {
  const paths = build.files.map(({ path }) => path);
  return [
    ...hasNamedConfig ? [] : configsBelow(curriculum.disk, paths).map(unusedConfigNote),
    ...build.complete ? unreadLessons(curriculum) : []
  ];
}

// build/tsc/report/json.js
var jsonReport = (files, problems, fixed) => inertJson({
  files,
  problems: problems.map((problem) => ({ file: problem.file, ...plainProblem(problem) })),
  fixed: fixed?.map(({ file, line, rule, message, fix }) => ({
    file,
    line,
    rule,
    message,
    safe: fix?.safe
  }))
});

// build/tsc/report/sarif.js
var encodePath = (path) => path.split("/").map((part) => encodeURIComponent(part).replace(/[()*!']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)).join("/");
var describeRule = ({ name, reason, severity, optIn }) => ({
  id: name,
  shortDescription: { text: name.replaceAll("-", " ") },
  fullDescription: { text: reason },
  help: { text: `${reason} ${ruleUrl(name)}` },
  helpUri: ruleUrl(name),
  defaultConfiguration: { level: severity, ...optIn && { enabled: false } }
});
function replacement(edit, lines, lineEnd) {
  const { line, deleteCount, insert } = edit;
  const endLine = line + deleteCount;
  if (endLine <= lines.length) {
    return {
      deletedRegion: { startLine: line, startColumn: 1, endLine, endColumn: 1 },
      insertedContent: { text: insert.map((text) => text + lineEnd).join("") }
    };
  }
  const after = (number) => (lines[number - 1]?.length ?? 0) + 1;
  const start = line > 1 ? { startLine: line - 1, startColumn: after(line - 1) } : { startLine: 1, startColumn: 1 };
  return {
    deletedRegion: { ...start, endLine: lines.length, endColumn: after(lines.length) },
    insertedContent: { text: [...line > 1 ? [""] : [], ...insert].join(lineEnd) }
  };
}
function joined(edits) {
  const runs = [];
  for (const { line, deleteCount, insert } of edits) {
    const last = runs.at(-1);
    if (last && last.line + last.deleteCount === line) {
      last.deleteCount += deleteCount;
      last.insert = last.insert.concat(insert);
    } else
      runs.push({ line, deleteCount, insert });
  }
  return runs;
}
function describeFix({ safe, edits }, { file, lines, lineEnd = "\n" }) {
  return {
    description: { text: safe ? "Safe fix" : "Unsafe fix: a guess at what was meant" },
    artifactChanges: [
      {
        artifactLocation: { uri: encodePath(file) },
        replacements: joined(edits).map((edit) => replacement(edit, lines, lineEnd))
      }
    ],
    properties: { safe }
  };
}
function describeProblem(problem) {
  const { file, rule, severity, message, line, column, endLine, endColumn } = problem;
  const { relatedLine, fix, lines } = problem;
  const at = (region) => [
    { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } }
  ];
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ name }) => name === rule),
    level: severity,
    message: { text: message },
    locations: at({ startLine: line, startColumn: column, endLine, endColumn }),
    relatedLocations: relatedLine === void 0 ? void 0 : at({ startLine: relatedLine }),
    fixes: fix && lines && [describeFix(fix, problem)]
  };
}
function sarifReport(problems) {
  const rules = RULES.map(describeRule);
  const driver = { name: "compile-json", version: VERSION, informationUri: HOME_URL, rules };
  return inertJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      { tool: { driver }, columnKind: "utf16CodeUnits", results: problems.map(describeProblem) }
    ]
  });
}

// build/tsc/cli/report.js
async function problemsAsText(problems, reporter, stream) {
  if (problems.length === 0)
    return "";
  const screen = screenOf(stream);
  if (reporter === "compact")
    return asLines(problems.map((each) => problemLine(each, screen.paint)));
  const { textReport } = await import("./UW6F35HD.index.js");
  return textReport(problems, screen);
}
function verdict({ quiet, failOn }, { checked, problems }) {
  const opening = `Checked ${count(checked, "file")}`;
  const { errors, warnings } = countProblems(problems);
  if (!quiet)
    return `${opening}: ${describeProblems(problems)}.`;
  const hidden = warnings > 0 && failOn === "warning";
  const unseen = hidden ? `, and ${count(warnings, "warning")} that --quiet hides` : "";
  return `${opening}: ${errors > 0 ? count(errors, "error") : "no errors"}${unseen}.`;
}
async function report(args, outcome) {
  const { reporter, quiet } = args;
  const { checked, fixed, closing } = outcome;
  const { stdout, stderr } = process;
  const shown = quiet ? outcome.problems.filter(isError) : outcome.problems;
  if (reporter === "json")
    return print(jsonReport(checked, shown, fixed));
  const { paint } = screenOf(reporter === "text" ? stdout : stderr);
  const changes = asLines((fixed ?? []).map((problem) => fixedLine(problem, paint)));
  if (reporter === "sarif") {
    stderr.write(changes);
    return print(sarifReport(shown));
  }
  const problems = await problemsAsText(shown, reporter, stdout);
  const summary = asLines([verdict(args, outcome), ...closing, ...fixHints(args, shown)]);
  if (reporter === "text")
    return print(`${changes && `${changes}
`}${problems}${summary}`);
  stderr.write(changes);
  print(problems);
  stderr.write(summary);
}

// build/tsc/cli/since.js
function output(tree, args, failure) {
  const { ok, stdout, stderr } = tree.git(args);
  if (!ok)
    throw new RunError(`${failure} ${stderr.split("\n")[0]}`.trim());
  return stdout;
}
function baseCommit(tree, ref) {
  const commit = output(tree, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`], `--since: git knows no commit "${ref}". In a shallow clone, fetch it first.`).trim();
  return tree.git(["merge-base", commit, "HEAD"]).stdout.trim() || commit;
}
function differences(tree, base, places) {
  const paths = ["--", ...places.map((place) => place ? `:(top,literal)${place}` : ":/")];
  const list = (args) => records(output(tree, [...args, ...paths], "--since: git could not list the changes."));
  const diff = ["-c", "diff.relative=false", "diff", "--ignore-submodules=none", "--no-renames"];
  const tracked = (filter) => list([...diff, "--name-only", "-z", `--diff-filter=${filter}`, base]);
  const untracked = list(["ls-files", "-z", "--full-name", "--others", "--exclude-standard"]);
  const added = untracked.map((path) => path.replace(/\/$/, ""));
  return { changed: [...tracked("d"), ...added], removed: tracked("D") };
}
function changesSince(ref, curriculum) {
  const { workTree: tree, disk, options } = curriculum;
  const needsGit = repositoryTop(disk.root) ? "--since: git cannot read the repository." : "--since needs the root to be in a git repository.";
  const top = realPath(output(tree, ["rev-parse", "--show-toplevel"], needsGit).slice(0, -1));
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

// build/tsc/cli/scope.js
function isWrongFolder({ disk, options }, { operands }) {
  if (!options.chooses)
    return true;
  const files = disk.walk(pathInside(disk.root, process.cwd()));
  return operands.length === 0 && !files.some((path) => isMarkdown(path) && options.config.ignores(path));
}
function readScope(args, { options, named }) {
  const curriculum = new Curriculum(options);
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
  return { curriculum, build, notes };
}

// build/tsc/cli/setting.js
import { existsSync as existsSync4 } from "node:fs";
import { join as join6, resolve as resolve3 } from "node:path";
var DEFAULT_OUT = "compiled";
function rootAbove({ command, root, config }, start) {
  if (command === "build" || root !== void 0 || config !== void 0)
    return void 0;
  const found = configFolder(start);
  return found === void 0 || found === start || isHidden(relativePath(found, start)) ? void 0 : found;
}
function configOf({ config }, root) {
  const meant = config !== void 0 && !existsSync4(config) && nearestPath(config);
  if (meant)
    throw new RunError(`The config file ${config} does not exist.${didYouMean(meant)}`);
  return loadConfig(root, config && resolve3(config));
}
function settingOf(args) {
  const { command, root: typed = "." } = args;
  if (!isFolder(typed))
    throw new RunError(`The root ${typed} is not a folder.${didYouMean(nearestPath(typed))}`);
  const start = realPath(typed);
  const above = rootAbove(args, start);
  const root = above ?? start;
  const config = configOf(args, root);
  const { chooses, named } = choosePaths(args.operands, root, relativePath(root, start));
  const out = command === "build" && args.out || join6(above ?? ".", DEFAULT_OUT);
  const format = command === "build" ? args.format : command === "preview" ? "structured" : void 0;
  return {
    options: { root, config, chooses, outDir: realPath(out), format },
    named,
    isFoundAbove: above !== void 0
  };
}

// build/tsc/cli/check.js
function writeJson({ out = DEFAULT_OUT, format }, { curriculum, build }) {
  const { index, deletes, outdated } = writeFolder(resolve4(out), outputOf(curriculum, build, format));
  const stale = index.files.filter((entry) => entry.stale).length;
  return [
    `Compiled ${count(compiledCount(build), "file")} to ${out}.`,
    deletes.length > 0 && `Removed ${count(deletes.length, "file")} whose source is gone.`,
    stale > 0 && `Kept the last good JSON of ${count(stale, "file")}.`,
    outdated && `The index is no longer complete: ${outdated} differs from what was built. Build everything to mend that.`
  ].flatMap((line) => line ? printable(line) : []);
}
var asShown = (files, { curriculum }) => reported(files, (path) => shownPath(curriculum.disk.absolute(path)));
function outcomeOf(scope, closing) {
  const { build } = scope;
  const recheck = `The config has changed, so ${count(build.rechecked, "untouched file")} got checked for what it causes.`;
  return {
    checked: build.files.filter(({ kind }) => kind).length,
    problems: asShown(faultyFiles(build), scope),
    closing: build.rechecked > 0 ? [recheck, ...closing] : closing
  };
}
var mendedBy = (fixes, scope) => asShown(fixes.map(({ path, mended }) => ({ path, problems: mended })), scope);
async function showDiff(args, scope, fixes) {
  await printDiff(fixes);
  const outcome = outcomeOf(scope, [
    fixes.length > 0 ? `Would fix ${describeFixes(fixes)}.` : "Nothing would be fixed."
  ]);
  const left = args.unsafeFixes ? [] : outcome.problems.filter(({ fix }) => !fix?.safe);
  process.stderr.write(asLines([verdict(args, outcome), ...outcome.closing, ...fixHints(args, left)]));
  return outcome;
}
async function runCheck(args) {
  const note = args.quiet ? () => {
  } : tell;
  const setting = settingOf(args);
  configNotes(setting).forEach(note);
  let scope = readScope(args, setting);
  scope.notes.forEach(note);
  const fixes = args.fix || args.diff ? planFixes(scope.curriculum, scope.build, args.unsafeFixes) : [];
  if (args.diff)
    return !fails((await showDiff(args, scope, fixes)).problems, args.failOn);
  const written = writeFixes(fixes);
  if (written.length > 0)
    scope = readScope(args, setting);
  const outcome = outcomeOf(scope, [
    ...written.length > 0 ? [`Fixed ${describeFixes(written)}.`] : [],
    ...args.command === "build" ? writeJson(args, scope) : []
  ]);
  await report(args, { ...outcome, fixed: args.fix ? mendedBy(written, scope) : void 0 });
  if (written.length < fixes.length)
    throw new RunError(`${count(fixes.length - written.length, "file")} could not be fixed.`);
  return !fails(outcome.problems, args.failOn);
}

// build/tsc/cli/explain.js
var WIDEST_PROSE = 80;
function wrapped(text) {
  const width = Math.min(WIDEST_PROSE, screenOf(process.stdout).columns);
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
  const rule = ruleNamed(name);
  if (rule)
    return describe(rule);
  throw new RunError(`Unknown rule ${quote(name)}. The nearest name is ${nearestRuleName(name)}, and compile-json explain lists all.`);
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

// build/tsc/cli/help.js
var HELP = `Check Enki lessons and compile them to JSON.

Usage:
  compile-json check [paths...] [options]     report problems
  compile-json build [paths...] [options]     report problems, and write JSON
  compile-json preview [paths...] [options]   read and play lessons in a browser
  compile-json explain [RULE]                 a rule's reason and examples
  compile-json help                           show this text

Paths are files, folders or globs. With none, all of the root is read, or all
of the working folder where the root was found above it.

For check, build and preview:
  --root DIR         the curriculum's folder (default: . for build; otherwise
                     the nearest folder with a compile-json.yml, or .)
  --config FILE      (default: compile-json.yml in the root, if there)
  --since GIT_REF    only what changed since the ref, uncommitted work included

For check and build:
  --fail-on LEVEL    error, warning or never (default: error)
  --reporter NAME    text, compact, json or sarif (default: text)
  -q, --quiet        show errors only

For check:
  --fix              mend the mistakes that have a safe fix
  --diff             print what --fix would change, and write nothing
  --unsafe-fixes     with either, take the fixes that are a best guess too

For build:
  --out DIR          where the JSON goes (default: compiled)
  --format NAME      standard, structured, enki-10 or enki-6 (default: standard)

For preview:
  --port N           the port on 127.0.0.1; 0 picks a free one
  --out FILE         write one HTML file and exit, in place of serving

  -h, --help         show this text
  -v, --version      show the version

Exit status: 0 passed, 1 problems at the --fail-on level, 2 could not run.
`;

// build/tsc/cli/preview.js
import { resolve as resolve5 } from "node:path";
async function runPreview(args) {
  const { out, port } = args;
  if (out !== void 0 && !/\.html?$/i.test(out))
    throw new RunError(`--out names the page to write, such as preview.html, not ${quote(out)}.`);
  const setting = settingOf(args);
  const { options, named } = setting;
  configNotes(setting).forEach(tell);
  const { servePreview, writePreview } = await import("./X3TDQCW5.index.js");
  if (out === void 0) {
    skipNotes(named, new Curriculum(options)).forEach(tell);
    return servePreview(options, {
      port,
      reloadConfig: () => configOf(args, options.root),
      onReady: (url) => print(`The preview is at ${url}
Press Ctrl+C to stop.
`),
      onTrouble: tell
    });
  }
  const { curriculum, build, notes } = readScope(args, setting);
  notes.forEach(tell);
  writePreview(resolve5(out), curriculum, build);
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

// build/tsc/cli/main.js
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE")
    return;
  tell(outputFailure(error).message);
  process.exitCode = CANNOT_RUN;
});
process.stderr.on("error", () => {
});
var status = await run(process.argv.slice(2));
process.exitCode ??= status;
