import {
  GitRoot
} from "./4N7CLZ7D.index.js";
import {
  DEFAULT_LIMIT,
  DEFAULT_TIMEOUT_SECONDS,
  addressFault,
  apiKeyFault,
  countFault
} from "./PZBP3ETH.index.js";
import {
  didYouMean,
  nearestName,
  nearestPath
} from "./GID6SRRJ.index.js";
import {
  shellWord
} from "./B7IBA7GW.index.js";
import {
  FAIL_LEVELS,
  kindOfManifest
} from "./TVHPHMXM.index.js";
import {
  CONFIG_NAME,
  Disk,
  DiskCurriculum,
  configFrom,
  isFolder,
  pathInside,
  readConfig,
  readsAsLesson,
  realPath,
  realPathOfLink,
  relativePath,
  repositoryTop
} from "./ADCG2A4S.index.js";
import {
  isHidden,
  isMarkdown,
  matcher,
  nearestRuleName,
  ruleNamed
} from "./UZAR7DG6.index.js";
import {
  decode
} from "./BF37SYRS.index.js";
import {
  tooLarge,
  undecodable
} from "./M44DULIQ.index.js";
import {
  ConfigError,
  LIMITS,
  RunError,
  anyOf,
  count,
  errorMessage,
  joinPath,
  misspelling,
  nameOf,
  parentOf,
  quote
} from "./YMRJC2RY.index.js";

// build/tsc/cli/paths.js
import { lstatSync } from "node:fs";
import { basename, resolve } from "node:path";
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
  const absolute = resolve(base, typed);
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

// build/tsc/cli/notes.js
import { basename as basename2, dirname as dirname2 } from "node:path";

// build/tsc/curriculum/skip-reasons.js
var SKIP_REASONS = {
  output: "it is in the output folder",
  hidden: "dot files, dot folders and node_modules are not read",
  "root note": "its name marks it as a repository document, not a lesson",
  ignored: 'the config lists it under "ignore"',
  "not chosen": "a path with ! excludes it",
  "not Markdown": "only a name that ends in .md is read",
  "prose README": 'it looks like an ordinary README, not a manifest with keys such as "name:"',
  "ignored by git": "it has no front matter, and git ignores it"
};

// build/tsc/files/config-search.js
import { lstatSync as lstatSync2 } from "node:fs";
import { dirname, join } from "node:path";
var MISTAKEN_NAMES = ["compile-json.yaml", ".compile-json.yml", ".compile-json.yaml"];
var isThere = (file) => lstatSync2(file, { throwIfNoEntry: false }) !== void 0;
function searchedFolders(start) {
  const top = repositoryTop(start);
  const folders = [start];
  const isLast = (folder) => folder === top || folder === dirname(folder) || isThere(join(folder, CONFIG_NAME));
  while (!isLast(folders.at(-1)))
    folders.push(dirname(folders.at(-1)));
  return folders;
}
function configFolder(start) {
  const last = searchedFolders(start).at(-1);
  return isThere(join(last, CONFIG_NAME)) ? last : void 0;
}
function unusedConfigs(root, used, start = root) {
  if (used !== join(root, CONFIG_NAME))
    return [];
  const misnamed = searchedFolders(start).flatMap((folder) => MISTAKEN_NAMES.map((name) => join(folder, name))).filter(isThere).map((file) => ({ file, reason: `only the name ${CONFIG_NAME} is read` }));
  const above = configFolder(root);
  if (above === void 0 || above === root)
    return misnamed;
  return [
    ...misnamed,
    { file: join(above, CONFIG_NAME), reason: "it is in a folder above the root" }
  ];
}
function configsBelow(disk, paths) {
  const folders = /* @__PURE__ */ new Set();
  for (const path of paths)
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  return [...folders].map((folder) => joinPath(folder, CONFIG_NAME)).filter((path) => disk.entry(path)).map((path) => ({ file: join(disk.root, path), reason: "it is in a subfolder of the root" }));
}

// build/tsc/files/unread.js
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

// build/tsc/cli/notes.js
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
    ...foundBy === "manifests" ? [`Using ${shownPath(root)} as the root, found by following the manifests upwards.`] : [],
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
  const cause = ["ignored", "output", "not chosen"].find((skip) => skips.has(skip));
  return cause ? SKIP_REASONS[cause] : "it holds no lesson";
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
    topic: 'A "next" that names another topic',
    course: 'Its "next" and "core" keys',
    workout: "Whether a course lists it"
  }[kind];
  return [
    `The root is a ${kind}. ${unchecked}, and links to files outside the root, are not checked. To check them, name the curriculum's folder with --root.`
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

// build/tsc/cli/setting.js
import { existsSync as existsSync3 } from "node:fs";
import { dirname as dirname4, join as join4, resolve as resolve2 } from "node:path";

// build/tsc/files/config-file.js
import { existsSync, lstatSync as lstatSync3, readFileSync, statSync } from "node:fs";
import { join as join2 } from "node:path";
function loadConfig(root, named) {
  const file = named ?? join2(root, CONFIG_NAME);
  if (!existsSync(file)) {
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

// build/tsc/files/find-root.js
import { existsSync as existsSync2 } from "node:fs";
import { dirname as dirname3, join as join3 } from "node:path";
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
  const isTopic = (name) => join3(parent, name) !== highest && existsSync2(join3(parent, name, "README.md")) && manifestIn(join3(parent, name)) !== void 0;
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

// build/tsc/cli/arguments.js
import { parseArgs } from "node:util";

// build/tsc/compile/json.js
var FORMATS = ["standard", "structured", "enki-10", "enki-6"];
var isFormat = (name) => FORMATS.includes(name);

// build/tsc/cli/rule-names.js
function knownRule(name) {
  const rule = ruleNamed(name);
  if (rule)
    return rule;
  throw new RunError(`Unknown rule ${quote(name)}. The nearest name is ${nearestRuleName(name)}, and "compile-json explain" lists all rules.`);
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
var offNotes = (config, names, hasReader2) => names.flatMap((name) => {
  if (config.levelsFor("")?.get(name) === "off")
    return `The config turns ${name} off, so it is reported only where an override turns it on.`;
  return knownRule(name).opinion && !hasReader2 ? `${name} reports nothing without --answers or --model.` : [];
});

// build/tsc/cli/arguments.js
var REPORTERS = ["text", "compact", "json", "sarif"];
var CHANGE_REPORTERS = ["text", "markdown", "json", "changelog"];
var QUESTION_REPORTERS = ["text", "markdown", "json"];
var HIGHEST_PORT = 65535;
var KEY_VARIABLE = "COMPILE_JSON_MODEL_KEY";
var OPTIONS = {
  root: { type: "string" },
  since: { type: "string" },
  until: { type: "string" },
  url: { type: "string" },
  title: { type: "string" },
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
  blind: { type: "boolean" },
  answers: { type: "string" },
  model: { type: "string" },
  "model-url": { type: "string" },
  "model-limit": { type: "string" },
  "model-timeout": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" }
};
var READING = ["root", "config", "since"];
var REPORTING = [...READING, "fail-on", "only-new", "reporter", "quiet"];
var FOR_MODEL = ["model-url", "model-limit", "model-timeout"];
var TAKES = {
  check: [
    ...REPORTING,
    "fix",
    "diff",
    "unsafe-fixes",
    "staged",
    "stdin-filename",
    "rule",
    "statistics",
    "answers",
    "model",
    ...FOR_MODEL
  ],
  build: [...REPORTING, "out", "format", "tree"],
  changes: [...READING, "until", "reporter", "url", "title"],
  questions: [...READING, "blind", "reporter"],
  preview: [...READING, "out", "port"],
  explain: [],
  help: []
};
var COMMANDS = Object.keys(TAKES);
var hasReader = ({ answers, model }) => answers !== void 0 || model !== void 0;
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
  const forChangelog = ["url", "title"].find((name) => values[name]);
  if (forChangelog && values.reporter !== "changelog")
    throw new RunError(`--${forChangelog} goes with --reporter changelog.`);
  const needsModel = FOR_MODEL.find((name) => values[name] !== void 0);
  if (needsModel && !values.model)
    throw new RunError(`--${needsModel} goes with --model.`);
  if (values.out && values.port)
    throw new RunError("--out writes a file and serves nothing, so it does not go with --port.");
}
function modelOf(values) {
  const { model: name, "model-url": url } = values;
  if (name === void 0)
    return void 0;
  if (url === void 0)
    throw new RunError("--model needs --model-url, the base address of an OpenAI-compatible API.");
  const key = process.env[KEY_VARIABLE]?.trim() || void 0;
  const { "model-limit": limit, "model-timeout": timeout } = values;
  const faults = {
    "--model-url": addressFault(url, key !== void 0),
    [KEY_VARIABLE]: key && apiKeyFault(key),
    "--model-limit": limit && countFault(limit),
    "--model-timeout": timeout && countFault(timeout)
  };
  for (const [what, fault] of Object.entries(faults))
    if (fault)
      throw new RunError(`${what} ${fault}.`);
  return {
    name,
    url,
    apiKey: key,
    limit: Number(limit ?? DEFAULT_LIMIT),
    timeoutSeconds: Number(timeout ?? DEFAULT_TIMEOUT_SECONDS)
  };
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
  const { reporter = values.blind ? "json" : "text" } = values;
  const reporterFor = (commands, choices) => oneOf("--reporter", commands.includes(command) ? reporter : "text", choices);
  return {
    command,
    operands: parts.positionals.slice(1),
    root: values.root,
    since: values.since,
    until: values.until,
    url: values.url,
    title: values.title,
    onlyNew: values["only-new"] ?? false,
    config: values.config,
    out: values.out,
    port: values.port === void 0 ? void 0 : portNumber(values.port),
    failOn: oneOf("--fail-on", values["fail-on"] ?? "error", FAIL_LEVELS),
    reporter: reporterFor(["check", "build"], REPORTERS),
    changesReporter: reporterFor(["changes"], CHANGE_REPORTERS),
    questionsReporter: reporterFor(["questions"], QUESTION_REPORTERS),
    blind: values.blind ?? false,
    answers: values.answers,
    model: modelOf(values),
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

// build/tsc/cli/setting.js
var DEFAULT_OUT = "compiled";
function rootAbove({ command, root, config, stdinFilename }, start) {
  if (command === "build" || root !== void 0 || config !== void 0)
    return void 0;
  const found = findRoot(stdinFilename ? realPath(dirname4(stdinFilename)) : start);
  return found?.root === start ? void 0 : found;
}
function configOf({ config, staged, stdinFilename }, root) {
  const file = config === void 0 ? join4(root, CONFIG_NAME) : resolve2(config);
  if (stdinFilename !== void 0 && realPathOfLink(stdinFilename) === realPathOfLink(file))
    return readConfig(file, "");
  const inIndex = staged ? new GitRoot(root, "--staged").configAt(void 0, file) : void 0;
  if (inIndex)
    return configFrom(file, inIndex);
  if (inIndex === null && config === void 0)
    return readConfig(file, "");
  const meant = config !== void 0 && !existsSync3(config) && nearestPath(config);
  if (meant)
    throw new RunError(`The config file ${config} does not exist.${didYouMean(meant)}`);
  return loadConfig(root, config && resolve2(config));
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
  const out = command === "build" && args.out || join4(above?.root ?? ".", DEFAULT_OUT);
  const needsNoJson = command === "changes" || command === "check" && !hasReader(args);
  const format = command === "build" ? args.format : needsNoJson ? void 0 : "structured";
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

export {
  isFormat,
  knownRule,
  offNotes,
  hasReader,
  parseArguments,
  hasAllSources,
  shownPath,
  findRoot,
  SKIP_REASONS,
  unusedAbove,
  unusedConfigNotes,
  configNotes,
  skipNotes,
  buildNotes,
  DEFAULT_OUT,
  settingOf,
  reloaded
};
