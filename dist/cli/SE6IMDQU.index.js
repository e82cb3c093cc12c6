import {
  colorsFor,
  inertJson,
  printable,
  shellWord
} from "./UXBZWRGS.index.js";
import {
  CONFIG_NAME,
  configAmong,
  readConfig,
  stagedFiles
} from "./3ACTOCAM.index.js";
import {
  HOME_URL,
  VERSION,
  ruleUrl
} from "./B5UDB2ZM.index.js";
import {
  Disk,
  DiskCurriculum,
  decode,
  isFolder,
  kindOfManifest,
  pathInside,
  readsAsLesson,
  realPath,
  realPathOfLink,
  relativePath,
  repositoryTop
} from "./2CYKCYCN.index.js";
import {
  ConfigError,
  LIMITS,
  RULES,
  RunError,
  composed,
  count,
  isHidden,
  isMarkdown,
  joinPath,
  matcher,
  nameOf,
  nearest,
  nearestRuleName,
  parentOf,
  quote,
  ruleNamed,
  systemCause,
  tooLarge,
  undecodable,
  withOtherEnding
} from "./TFQ4CXLV.index.js";

// build/command/cli/paths.js
import { lstatSync } from "node:fs";
import { basename, resolve as resolve2 } from "node:path";

// build/command/cli/nearest-path.js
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
  return names.find((name) => composed(name) === composed(typed) || name === `${typed}.md`) ?? withOtherEnding(slug, names) ?? nearest(typed, names, leeway) ?? nearest(`${slug}.md`, names, leeway);
}
function nearestPath(typed, base = ".") {
  const { root } = parse(typed);
  const parts = typed.slice(root.length).split(process.platform === "win32" ? /[\\/]/ : "/");
  const mended = [];
  let reached = resolve(base, root);
  for (const { 0: index, 1: part } of parts.entries()) {
    const isThere2 = existsSync(join(reached, part));
    if (!isThere2 && GLOB_MARK.test(part)) {
      mended.push(...parts.slice(index));
      break;
    }
    const name = isThere2 ? part : nearestName(part, namesIn(reached));
    if (name === void 0)
      return void 0;
    mended.push(name);
    reached = join(reached, name);
  }
  return mended.join("/") === parts.join("/") ? void 0 : root + mended.join("/");
}
var didYouMean = (path) => path === void 0 ? "" : ` Did you mean ${path}?`;

// build/command/cli/paths.js
var shownPath = (path) => relativePath(process.cwd(), path) || ".";
var within = (folder) => (path) => folder === "" || path === folder || path.startsWith(`${folder}/`);
function exists(path) {
  try {
    lstatSync(path);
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
function choose(typed, base, disk, mayBeGone = false) {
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
  return mayBeGone || disk.walk().some(matches) ? { typed, path: void 0, matches } : void 0;
}
function notFound(typed, disk) {
  if (exists(typed))
    return new RunError(`${typed} lies outside the root. Name the curriculum's folder with --root.`);
  const elsewhere = () => {
    const files = disk.walk().filter(isMarkdown).sort();
    const name = nearestName(basename(typed), files.map(nameOf));
    const path = files.find((file) => nameOf(file) === name);
    return path && shownPath(disk.absolute(path));
  };
  const meant = nearestPath(typed) ?? nearestPath(typed, disk.root) ?? elsewhere();
  return new RunError(`No file matches ${typed}.${didYouMean(meant)}`);
}
function choosePaths(args, root, folder, mayBeGone) {
  const disk = new Disk(root);
  const choices = args.flatMap((argument) => {
    const excludes = argument.startsWith("!");
    const typed = excludes ? argument.slice(1) : argument;
    const named = choose(typed, ".", disk) ?? choose(typed, root, disk) ?? (mayBeGone ? choose(typed, ".", disk, true) : void 0);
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

// build/command/cli/terminal.js
import { fstatSync, writeFileSync } from "node:fs";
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
    writeFileSync(process.stdout.fd, text);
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

// build/command/cli/notes.js
import { basename as basename2, dirname as dirname2 } from "node:path";

// build/command/curriculum/skip-reasons.js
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

// build/command/files/config-search.js
import { lstatSync as lstatSync2 } from "node:fs";
import { dirname, join as join2 } from "node:path";
var MISTAKEN_NAMES = ["compile-json.yaml", ".compile-json.yml", ".compile-json.yaml"];
var isThere = (file) => lstatSync2(file, { throwIfNoEntry: false }) !== void 0;
function searchedFolders(start) {
  const top = repositoryTop(start);
  const folders = [start];
  const isLast = (folder) => folder === top || folder === dirname(folder) || isThere(join2(folder, CONFIG_NAME));
  while (!isLast(folders.at(-1)))
    folders.push(dirname(folders.at(-1)));
  return folders;
}
function configFolder(start) {
  const last = searchedFolders(start).at(-1);
  return isThere(join2(last, CONFIG_NAME)) ? last : void 0;
}
function unusedConfigs(root, used, start = root) {
  if (used !== join2(root, CONFIG_NAME))
    return [];
  const misnamed = searchedFolders(start).flatMap((folder) => MISTAKEN_NAMES.map((name) => join2(folder, name))).filter(isThere).map((file) => ({ file, reason: `only the name ${CONFIG_NAME} is read` }));
  const above = configFolder(root);
  if (above === void 0 || above === root)
    return misnamed;
  return [...misnamed, { file: join2(above, CONFIG_NAME), reason: "it lies above the root" }];
}
function configsBelow(disk, paths) {
  const folders = /* @__PURE__ */ new Set();
  for (let list_1 = paths, index_1 = 0; index_1 < list_1.length; index_1++) {
    const path = list_1[index_1];
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  }
  return [...folders].map((folder) => joinPath(folder, CONFIG_NAME)).filter((path) => disk.entry(path)).map((path) => ({ file: join2(disk.root, path), reason: "it lies below the root" }));
}

// build/command/files/unread.js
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

// build/command/cli/notes.js
function unusedConfigNote({ file, reason }) {
  const advice = basename2(file) === CONFIG_NAME ? `Run with --root ${shellWord(shownPath(dirname2(file)))}, or name it with --config` : "Rename it, or name it with --config";
  return `${shownPath(file)} is not in use: ${reason}. ${advice}.`;
}
var unusedAbove = ({ options: { root, config }, foundBy }) => unusedConfigs(root, config.file, foundBy ? process.cwd() : root).map(unusedConfigNote);
var unusedConfigNotes = (setting, { disk }, hasNamedConfig) => [
  ...unusedAbove(setting),
  ...hasNamedConfig ? [] : configsBelow(disk, disk.walk().filter(setting.options.chooses ?? Boolean)).map(unusedConfigNote)
];
function configNotes(setting) {
  const { options: { root, config }, foundBy } = setting;
  return [
    ...foundBy === "manifests" ? [`Using ${shownPath(root)} as the root, as the manifests lead up to it.`] : [],
    ...foundBy === "config" ? [`Using ${shownPath(config.file)}, with its folder as the root.`] : [],
    ...unusedAbove(setting)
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
function outsideNotes(curriculum) {
  const data = curriculum.manifestAt("");
  if (!data)
    return [];
  const kind = kindOfManifest(data);
  const unchecked = {
    topic: '"next"',
    course: '"next", "core"',
    workout: "Whether a course lists it"
  }[kind];
  return [
    `The root is a ${kind}. ${unchecked} and links to what lies outside it are not checked. For those, name the curriculum's folder with --root.`
  ];
}
function buildNotes(curriculum, build, hasNamedConfig) {
  const paths = build.files.map(({ path }) => path);
  return [
    ...hasNamedConfig ? [] : configsBelow(curriculum.disk, paths).map(unusedConfigNote),
    ...build.complete ? unreadLessons(curriculum) : [],
    ...outsideNotes(curriculum)
  ];
}

// build/command/cli/setting.js
import { existsSync as existsSync4 } from "node:fs";
import { dirname as dirname4, join as join5, resolve as resolve3 } from "node:path";

// build/command/files/config-file.js
import { existsSync as existsSync2, lstatSync as lstatSync3, readFileSync, statSync } from "node:fs";
import { join as join3 } from "node:path";
function loadConfig(root, named) {
  const file = named ?? join3(root, CONFIG_NAME);
  if (!existsSync2(file)) {
    if (lstatSync3(file, { throwIfNoEntry: false }))
      throw new RunError(`The config ${file} is a symbolic link that leads nowhere.`);
    if (named)
      throw new RunError(`The config file ${named} does not exist.`);
    return readConfig(file, "");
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
  return readConfig(file, decoded.text);
}

// build/command/files/find-root.js
import { existsSync as existsSync3 } from "node:fs";
import { dirname as dirname3, join as join4 } from "node:path";
function manifestIn(folder) {
  try {
    const options = { root: folder, config: readConfig(CONFIG_NAME, "") };
    const curriculum = new DiskCurriculum(options);
    return curriculum.hasManifest("") ? curriculum.manifestAt("") ?? {} : void 0;
  } catch (error) {
    if (error instanceof RunError)
      return void 0;
    throw error;
  }
}
function byManifests(start) {
  const top = repositoryTop(start);
  const above = (folder) => folder === top || dirname3(folder) === folder ? void 0 : dirname3(folder);
  let highest = manifestIn(start) ? start : void 0;
  for (let folder = above(start); folder && manifestIn(folder); folder = above(folder))
    highest = folder;
  const parent = highest && kindOfManifest(manifestIn(highest)) === "topic" ? above(highest) : void 0;
  const isTopic = (name) => join4(parent, name) !== highest && existsSync3(join4(parent, name, "README.md")) && manifestIn(join4(parent, name)) !== void 0;
  const holdsTopics = parent && (top !== void 0 || [...new Disk(parent).list("").folders].some((name) => name === "glossary" || isTopic(name)));
  return holdsTopics ? parent : highest;
}
function findRoot(start) {
  const configured = configFolder(start);
  const root = configured ?? byManifests(start);
  if (root === void 0 || isHidden(relativePath(root, start)))
    return void 0;
  return { root, by: configured ? "config" : "manifests" };
}

// build/command/cli/rule-names.js
function knownRule(name) {
  const rule = ruleNamed(name);
  if (rule)
    return rule;
  throw new RunError(`Unknown rule ${quote(name)}. The nearest name is ${nearestRuleName(name)}, and "explain" lists all.`);
}
function withRulesOn(config, names) {
  const levels = names.map(knownRule).flatMap(({ name, severity, optIn }) => optIn ? [[name, severity]] : []);
  if (levels.length === 0)
    return config;
  return {
    ...config,
    levelsFor: (path) => new Map([...levels, ...config.levelsFor(path) ?? []])
  };
}
var offNotes = (config, names) => names.filter((name) => config.levelsFor("")?.get(name) === "off").map((name) => `The config turns ${name} off, so it reports nothing but where an override turns it on.`);

// build/command/cli/setting.js
var DEFAULT_OUT = "compiled";
function rootAbove({ command, root, config, stdinFilename }, start) {
  if (command === "build" || root !== void 0 || config !== void 0)
    return void 0;
  const found = findRoot(stdinFilename ? realPath(dirname4(stdinFilename)) : start);
  return found?.root === start ? void 0 : found;
}
function configOf({ config, staged }, root) {
  const inRoot = config === void 0 ? CONFIG_NAME : pathInside(root, realPath(config));
  const files = staged && inRoot !== void 0 ? stagedFiles(root) : void 0;
  if (files && (config === void 0 || files.entry(inRoot)))
    return configAmong(files, inRoot, join5(root, inRoot));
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
  const root = above?.root ?? start;
  const workingFolder = pathInside(root, start) ?? "";
  const config = withRulesOn(configOf(args, root), args.rules);
  const { chooses, named } = choosePaths(args.operands, root, workingFolder, command === "changes");
  const out = command === "build" && args.out || join5(above?.root ?? ".", DEFAULT_OUT);
  const format = command === "build" ? args.format : command === "check" ? void 0 : "structured";
  return {
    options: {
      root,
      config,
      chooses,
      outDir: realPath(out),
      format,
      workingFolder: above?.by === "manifests" ? workingFolder : void 0
    },
    named,
    foundBy: above?.by
  };
}
function reloaded(args, setting) {
  const root = args.root === void 0 ? setting.options.root : realPath(args.root);
  return { ...setting, options: { ...setting.options, root, config: configOf(args, root) } };
}

// build/command/report/sarif.js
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
  for (let list_1 = edits, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { line, deleteCount, insert } = list_1[index_1];
    {
      const last = runs.at(-1);
      if (last && last.line + last.deleteCount === line) {
        last.deleteCount += deleteCount;
        last.insert = last.insert.concat(insert);
      } else
        runs.push({ line, deleteCount, insert });
    }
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
    // In SARIF, square brackets make a link.
    message: { text: message.replace(/[[\]]/g, "\\$&") },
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

export {
  knownRule,
  offNotes,
  hasAllSources,
  shownPath,
  screenOf,
  printsToFile,
  outputFailure,
  print,
  tell,
  asLines,
  withProgress,
  findRoot,
  SKIP_REASONS,
  unusedConfigNotes,
  configNotes,
  skipNotes,
  buildNotes,
  encodePath,
  sarifReport,
  DEFAULT_OUT,
  settingOf,
  reloaded
};
