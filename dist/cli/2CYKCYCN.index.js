import {
  Document,
  LIMITS,
  RunError,
  Source,
  Trials,
  asList,
  check,
  compareText,
  composed,
  coursesFrom,
  cutAtGaps,
  errorCode,
  errorMessage,
  fastReader,
  gameJson,
  gameOf,
  glossary,
  hasJoinedSections,
  headingText,
  headline,
  isCourse,
  isError,
  isHeading,
  isHidden,
  isManifest,
  isMap,
  isMarkdown,
  isReadme,
  isWorkout,
  joinPath,
  leavesRoot,
  manifestData,
  misspelling,
  nameOf,
  onFirstUse,
  outputPathOf,
  parentOf,
  question,
  referencesIn,
  runAllRules,
  section,
  shownText,
  systemCause,
  tooLarge,
  undecodable,
  unreadable,
  withLinks,
  withoutComments,
  withoutFencedCode
} from "./TFQ4CXLV.index.js";

// build/command/compile/from-source.js
function compileDocument(written, format) {
  const document = withoutComments(written);
  const context = { texts: sourceTexts(document), format };
  switch (document.kind) {
    case "lesson":
      return lesson(document, context);
    case "manifest":
      return { metadata: manifestData(document.yaml) };
    case "glossary":
      return glossary(document.blocks, context);
    case "question": {
      const question2 = document.questions[0];
      const key = question2.name.toLowerCase();
      return { [key]: question(questionParts(question2), context) };
    }
  }
}
function lesson(document, context) {
  const { preamble, sections } = document.outline;
  const json = {
    metadata: withLinks(document.yaml.data),
    headline: headline(preamble[0], context)
  };
  for (let list_1 = sections, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { name, heading, blocks } = list_1[index_1];
    {
      const question2 = () => questionParts(document.questions.find((found2) => found2.heading === heading));
      const { 0: key, 1: value } = section({ name, blocks, question: question2 }, context);
      json[key] = value;
      const game = key === "gameContent" && context.format === "structured" && gameOf(document);
      if (game)
        json.game = gameJson(game);
    }
  }
  return json;
}
function questionParts({ blocks, headline: headline2, prompt, answers }) {
  return { blocks, asked: prompt, answers, headline: headline2 };
}
var sourceTexts = ({ source, questions }) => ({
  blocks: (blocks) => cutAtGaps(source, blocks, [])[0],
  parts: (blocks) => cutAtGaps(source, blocks, questions.flatMap(({ gaps }) => gaps)),
  heading: (block) => headingText(source, block)
});

// build/command/curriculum/file-source.js
var entryOf = (name, type) => ({
  name,
  isDirectory: () => type === "folder",
  isFile: () => type === "file",
  isSymbolicLink: () => type === "link"
});
var isSkippedFolder = (name) => name.startsWith(".") || name === "node_modules";
var BATCH_FILES = 32;
var FileSource = class {
  /** Whether the root is itself the glossary's folder. */
  isGlossary = false;
  listings = /* @__PURE__ */ new Map();
  /** Tells the source which files are read next, from `from` on. Gives the index after that batch. */
  readAhead(paths, from) {
    return Math.min(paths.length, from + BATCH_FILES);
  }
  /** The paths under the root that a symbolic link leads through: each link on the way, and its end. */
  routeOf(link) {
    return [link];
  }
  /** Only a folder on disk can link to outside the root, or have files that git ignores. */
  linksToOutsideFolder = () => false;
  isIgnoredByGit = () => false;
  /** Whether a file that is not here may still be in the repository. */
  hides = () => false;
  list(folder) {
    return this.listings.get(folder) ?? onFirstUse(this.readListing, folder);
  }
  hasFolder(path) {
    return path === "" || this.list(parentOf(path)).folders.has(nameOf(path));
  }
  entry(path) {
    return this.list(parentOf(path)).files.get(nameOf(path));
  }
  /** Every file under a folder. */
  walk(folder = "", paths = []) {
    const { files, folders } = this.list(folder);
    for (const name of files.keys())
      paths.push(joinPath(folder, name));
    for (const name of folders)
      this.walk(joinPath(folder, name), paths);
    return paths;
  }
  /** Every symbolic link under the root. */
  links() {
    return this.walk().filter((path) => this.entry(path).isSymbolicLink());
  }
  readListing = (folder) => {
    const listing = { folders: /* @__PURE__ */ new Set(), files: /* @__PURE__ */ new Map(), markdown: /* @__PURE__ */ new Map() };
    for (const entry of this.hasFolder(folder) ? this.entriesOf(folder) : []) {
      const { name } = entry;
      if (entry.isDirectory()) {
        if (!isSkippedFolder(name))
          listing.folders.add(name);
        continue;
      }
      listing.files.set(name, entry);
      const slug = isMarkdown(name) && name.slice(0, -3);
      if (slug)
        listing.markdown.set(slug, [...listing.markdown.get(slug) ?? [], name]);
    }
    this.listings.set(folder, listing);
    return listing;
  };
};
function entriesByFolder(paths) {
  const folders = /* @__PURE__ */ new Map([["", /* @__PURE__ */ new Map()]]);
  function add(path, type) {
    const { 0: folder, 1: name } = [parentOf(path), nameOf(path)];
    if (!folders.has(folder)) {
      folders.set(folder, /* @__PURE__ */ new Map());
      add(folder, "folder");
    }
    folders.get(folder).set(name, entryOf(name, type));
  }
  for (const { 0: path, 1: type } of paths)
    add(path, type);
  return folders;
}

// build/command/curriculum/manifest-facts.js
function manifestFacts(yaml, { manifestKeys }) {
  const data = yaml && !yaml.fault ? manifestData(yaml) : void 0;
  if (!yaml || hasJoinedSections(yaml.source))
    return { data };
  const listed = /* @__PURE__ */ new Set();
  const add = (name) => {
    if (typeof name === "string")
      listed.add(composed(name));
  };
  for (let list_1 = referencesIn(yaml), index_1 = 0; index_1 < list_1.length; index_1++) {
    const { name } = list_1[index_1];
    add(name);
  }
  for (const key in yaml.data) {
    if (!manifestKeys.includes(key) && misspelling(key, manifestKeys))
      [yaml.data[key]].flat().forEach(add);
  }
  if (isWorkout(yaml.data))
    return { data, lessons: listed };
  return isCourse(yaml.data) ? { data, workouts: listed } : { data };
}

// build/command/curriculum/notes.js
var REPOSITORY_DOCUMENT = /^(?:change-?log|changes|licen[cs]e(?:[-_.](?:mit|apache|bsd|gpl|cc|code|content).*)?|copying|notice|authors|contributors|contributing|maintainers|code[-_]of[-_]conduct|governance|(?:issue|pull[-_]request)[-_]template|readme[._-][a-z]{2}(?:[-_][a-z]+)?)\.md$/i;
var CAPITALISED_DOCUMENT = /^(?:SECURITY|SUPPORT|HISTORY|NEWS|TODO|ROADMAP|RELEASES?|RELEASING|CREDITS|FUNDING|CITATION|CODEOWNERS|INSTALL|UPGRADING|DEVELOPMENT|DEVELOPERS|ARCHITECTURE|ACKNOWLEDGE?MENTS|STYLE_?GUIDE|FAQ|AGENTS)\.(?:md|MD)$/;
var IN_CAPITALS = /^(?!README\.(?:md|MD)$)[A-Z][A-Z_-]+(?:\.[a-z]+)?\.(?:md|MD)$/;
function asciiText(files, path) {
  const contents = files.entry(path) && files.read(path);
  return contents && "text" in contents ? contents.text.replace(/[^\t-~]/g, "") : contents?.ascii ?? "";
}
var hasFrontMatter = (files, path) => /^\s*---/.test(asciiText(files, path));
var withoutCode = (text) => withoutFencedCode(text.split(/\r\n?|\n/)).join("\n");
var readsAsLesson = (files, path) => /^---\s*^## *(?:Game )?Content\s*$/m.test(withoutCode(asciiText(files, path)));
function isNote(files, path) {
  const name = nameOf(path);
  const isNamedSo = REPOSITORY_DOCUMENT.test(name) || CAPITALISED_DOCUMENT.test(name) || IN_CAPITALS.test(name) && !files.isGlossary && !hasFrontMatter(files, path);
  return isNamedSo && !readsAsLesson(files, path);
}

// build/command/curriculum/serialize.js
function serialize(json) {
  const text = `${JSON.stringify(json, null, 2)}
`;
  return globalThis.Buffer?.from(text) ?? new TextEncoder().encode(text);
}
var deserialize = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

// build/command/curriculum/source-file.js
function kindOf(files, path) {
  if (isReadme(path))
    return "manifest";
  const inGlossary = path.startsWith("glossary/") || path.includes("/glossary/");
  return inGlossary || files.isGlossary ? "glossary" : "lesson";
}
function loadSource(files, path) {
  const kind = kindOf(files, path);
  const contents = files.read(path);
  if ("problem" in contents) {
    const { ascii } = contents;
    if (kind === "manifest" && ascii !== void 0 && !isManifest(new Source(ascii.slice(0, 4096))))
      return void 0;
    const isLinkedReadme = kind === "manifest" && ascii === void 0 && files.entry(path)?.isSymbolicLink();
    return {
      kind,
      problem: isLinkedReadme ? { ...contents.problem, severity: "warning" } : contents.problem
    };
  }
  const source = new Source(contents.text);
  if (kind === "manifest" && !isManifest(source))
    return void 0;
  return { kind, decoded: contents, document: new Document(source, kind, fastReader) };
}

// build/command/curriculum/tree/files.js
function titleOf(document) {
  const { kind, source, yaml } = document;
  if (kind === "manifest")
    return nameIn(yaml?.data);
  const headline2 = document.blocks.find((block) => isHeading(block, 1));
  return headline2 && ` ${shownText(headingText(source, headline2))}`.slice(1) || void 0;
}
function nameIn(data) {
  const name = data?.name;
  return typeof name === "string" || typeof name === "number" ? String(name).trim() || void 0 : void 0;
}
function readStored(kind, json) {
  const { metadata, headline: headline2 } = isMap(json) ? json : {};
  const data = kind === "manifest" && isMap(metadata) ? metadata : void 0;
  const text = isMap(headline2) ? headline2.rawText : headline2;
  return { data, title: typeof text === "string" ? shownText(text) || void 0 : nameIn(data) };
}

// build/command/curriculum/curriculum.js
var Curriculum = class {
  files;
  options;
  results = /* @__PURE__ */ new Map();
  /** A manifest is read once for its own check and for those of the files around it, and then let go. */
  manifests = /* @__PURE__ */ new Map();
  facts = /* @__PURE__ */ new Map();
  trials = new Trials(runAllRules);
  constructor(files, options) {
    this.files = files;
    this.options = options;
  }
  /** Whether a path is one to check. Its name decides, unless that looks like a note's or a dot file's. */
  selects(path) {
    return this.whyNotSelected(path) === void 0;
  }
  whySkipped(path) {
    const reason = this.whyNotSelected(path);
    if (reason)
      return reason;
    if (!isMarkdown(path) && !this.files.linksToOutsideFolder(path))
      return "not Markdown";
    if (this.compile(path))
      return void 0;
    return isReadme(path) ? "prose README" : "ignored by git";
  }
  /** The paths to check among files that exist, in a stable order. */
  select(paths) {
    return paths.filter((path) => (isMarkdown(path) || this.files.linksToOutsideFolder(path)) && this.selects(path)).sort();
  }
  /** Whether a source still exists, selected or not. One that a sparse checkout or a link hides counts too. */
  hasSource(path) {
    if (this.files.entry(path))
      return true;
    for (let folder = parentOf(path); folder !== ""; folder = parentOf(folder))
      if (this.files.linksToOutsideFolder(folder))
        return true;
    return this.files.hides(path);
  }
  load(path) {
    if (!isReadme(path))
      return loadSource(this.files, path);
    if (!this.manifests.has(path))
      this.manifests.set(path, loadSource(this.files, path));
    return this.manifests.get(path);
  }
  /** Checks and compiles a file, once. One that is skipped for what it holds gives `undefined`. */
  compile(path) {
    if (!this.results.has(path))
      this.compileBatch([path]);
    this.trials.finish();
    return this.results.get(path);
  }
  /** Does the work of `compile` for several files: each kind of work for all, which is faster. */
  compileBatch(paths) {
    const opened = [];
    for (let list_1 = paths, index_1 = 0; index_1 < list_1.length; index_1++) {
      const path = list_1[index_1];
      {
        if (this.results.has(path))
          continue;
        const file = this.open(path);
        if (file && "document" in file)
          opened.push(file);
        else
          this.results.set(path, file);
        if (isReadme(path))
          this.factsOf(parentOf(path));
        this.manifests.delete(path);
      }
    }
    const { format } = this.options;
    const found2 = this.trials.check(opened);
    opened.forEach(({ path, kind, text, document }, index) => {
      const problems = found2[index];
      const json = format && !problems.some(isError) ? compileDocument(document, format) : void 0;
      const result = {
        path,
        kind,
        problems,
        json: json && serialize(json),
        title: titleOf(document)
      };
      if (problems.length > 0) {
        result.lines = document.source.lines;
        result.lineEnd = /\r\n?|\n/.exec(text)?.[0];
      }
      this.results.set(path, result);
    });
  }
  check(path, document) {
    return check(document, this.checkOptions(path));
  }
  /** A skipped README with a problem that no check of its text finds, at the config's level. */
  resultWith(path, problem) {
    const level = this.options.config.levelsFor(path)?.get(problem.rule) ?? problem.severity;
    if (level === "off")
      return void 0;
    return { path, kind: "manifest", problems: [{ ...problem, severity: level }] };
  }
  pathsOf(kind) {
    return this.files.walk().filter((path) => {
      if (!isMarkdown(path) || kindOf(this.files, path) !== kind)
        return false;
      const skip = this.whyNotSelected(path);
      return skip === void 0 || skip === "not chosen";
    });
  }
  filesIn(folder) {
    return this.files.list(folder).files.keys();
  }
  markdownIn(folder) {
    return this.files.list(folder).markdown;
  }
  foldersIn(folder) {
    return this.files.list(folder).folders;
  }
  /** The path of the README in a folder, in whatever letter case. */
  readmeIn(folder) {
    const name = [...this.files.list(folder).files.keys()].find(isReadme);
    return name && joinPath(folder, name);
  }
  manifestIn(folder) {
    const readme = this.readmeIn(folder);
    const file = readme === void 0 ? void 0 : this.load(readme);
    return file && "document" in file ? file.document.yaml : void 0;
  }
  /** The data of a folder's manifest as the JSON has it, also where that has an error. Nothing if it cannot be read. */
  manifestAt = (folder) => this.factsOf(folder)?.data;
  hasManifest(folder) {
    return this.factsOf(folder) !== void 0;
  }
  /** What the tree needs of a file that this curriculum has compiled. */
  treeFile({ path: source, kind, title, json }, sha256) {
    const data = kind === "manifest" ? this.manifestAt(parentOf(source)) : void 0;
    return {
      source,
      kind,
      title,
      data,
      sha256,
      path: json ? outputPathOf(source, kind) : null,
      state: json ? "ok" : "failed"
    };
  }
  listedIn(folder) {
    return this.factsOf(folder)?.lessons;
  }
  workoutsListedIn(folder) {
    return this.factsOf(folder)?.workouts;
  }
  whyNotSelected(path) {
    const { config, chooses, outFolder, workingFolder } = this.options;
    if (outFolder && path.startsWith(`${outFolder}/`))
      return "output";
    if (isHidden(path) && (isHidden(parentOf(path)) || !this.isListed(path)))
      return "hidden";
    if (config.ignores(path))
      return "ignored";
    const folder = parentOf(path);
    if ((folder === "" || folder === workingFolder) && isNote(this.files, path) && !this.isListed(path))
      return "root note";
    return chooses?.(path) === false ? "not chosen" : void 0;
  }
  isListed(path) {
    const slug = composed(nameOf(path).slice(0, -3));
    return isMarkdown(path) && this.listedIn(parentOf(path))?.has(slug) === true;
  }
  factsOf(folder) {
    if (!this.facts.has(folder))
      this.facts.set(folder, onFirstUse(this.readFacts, folder));
    return this.facts.get(folder);
  }
  readFacts = (folder) => {
    const readme = this.readmeIn(folder);
    const file = readme === void 0 ? void 0 : this.load(readme);
    return file && manifestFacts("document" in file ? file.document.yaml : void 0, this.options.config.known);
  };
  /** Whether it is Markdown that came with a tool or a dependency, and that CI never sees. */
  isLocalNote(path, file) {
    if (file.kind !== "lesson" || "document" in file && file.document.frontMatter)
      return false;
    return !hasFrontMatter(this.files, path) && !this.isListed(path) && this.files.isIgnoredByGit(path);
  }
  checkOptions(path) {
    const { config, forArtifact = false } = this.options;
    return {
      known: config.known,
      levels: config.levelsFor(path),
      place: {
        path,
        folder: parentOf(path),
        slug: nameOf(path).slice(0, -3),
        folders: this,
        forArtifact
      }
    };
  }
  /** A file that is ready to be checked, or the result of one that cannot be. */
  open(path) {
    if (!isMarkdown(path))
      return { path, kind: void 0, problems: [leavesRoot(true)] };
    const file = this.load(path);
    if (!file || this.isLocalNote(path, file))
      return void 0;
    if ("problem" in file)
      return { path, kind: file.kind, problems: [file.problem] };
    const { kind, decoded, document } = file;
    return { path, kind, text: decoded.text, document, options: this.checkOptions(path) };
  }
};
var isSource = (file) => file.kind !== void 0;

// build/command/files/disk.js
import { closeSync, fstatSync, openSync, readlinkSync, readSync, realpathSync as realpathSync2, statSync as statSync4 } from "node:fs";
import { basename as basename2, isAbsolute as isAbsolute3, join as join4, parse } from "node:path";

// build/command/files/decode.js
import { Buffer as Buffer2, isUtf8 } from "node:buffer";
var SIGNATURES = [
  ["fffe0000", "saved as UTF-32"],
  ["0000feff", "saved as UTF-32"],
  ["2b2f7638", "saved as UTF-7"],
  ["2b2f7639", "saved as UTF-7"],
  ["84319533", "saved as GB18030"],
  ["504b0304", "a zip archive or a Word document"],
  ["7b5c7274", "saved as rich text (RTF)"]
];
var SIGNATURE_STARTS = new Set(SIGNATURES.map(({ 0: hex }) => parseInt(hex.slice(0, 2), 16)));
var LONE_SURROGATE = /\p{Surrogate}/u;
function decode(bytes) {
  const refused = foreignFormat(bytes);
  if (refused)
    return { refused, readable: "" };
  const encoding = detectEncoding(bytes);
  if (encoding !== "utf-8")
    return decodeUtf16(bytes, encoding);
  const text = bytes.toString("utf8");
  if (isUtf8(bytes))
    return { text, encoding };
  return {
    refused: "not UTF-8: it seems to be in Windows-1252 (Latin-1) or another legacy code page",
    readable: validPrefix(bytes, text)
  };
}
function encode({ text, encoding }) {
  if (encoding === "utf-8")
    return Buffer2.from(text, "utf8");
  const bytes = Buffer2.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
function foreignFormat(bytes) {
  if (bytes[1] === 0 && bytes[2] === 0 && bytes[0] === 0 !== (bytes[3] === 0)) {
    return "saved as UTF-32";
  }
  if (!SIGNATURE_STARTS.has(bytes[0] ?? -1))
    return void 0;
  const head = bytes.toString("hex", 0, 4);
  return SIGNATURES.find(({ 0: hex }) => hex === head)?.[1];
}
function detectEncoding(bytes) {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 255 && second === 254)
    return "utf-16le";
  if (first === 254 && second === 255)
    return "utf-16be";
  if (first && second === 0 && bytes[3] === 0)
    return "utf-16le";
  if (first === 0 && second && bytes[2] === 0)
    return "utf-16be";
  return "utf-8";
}
function decodeUtf16(bytes, encoding) {
  const whole = Buffer2.from(bytes.subarray(0, bytes.length & ~1));
  const text = (encoding === "utf-16be" ? whole.swap16() : whole).toString("utf16le");
  const broken = text.search(LONE_SURROGATE);
  if (broken < 0 && whole.length === bytes.length)
    return { text, encoding };
  return { refused: "damaged UTF-16", readable: broken < 0 ? text : text.slice(0, broken) };
}
function validPrefix(bytes, lossy) {
  const again = Buffer2.from(lossy, "utf8");
  let same = 0;
  while (same < bytes.length && bytes[same] === again[same])
    same++;
  return bytes.toString("utf8", 0, same).replace(/\ufffd$/, "");
}
function contentsOfBytes(bytes, size = bytes.length) {
  const decoded = size > LIMITS.fileBytes ? void 0 : decode(bytes);
  if (decoded && "text" in decoded)
    return decoded;
  const ascii = bytes.toString("latin1").replace(/[^\t-~]/g, "");
  return { problem: decoded ? undecodable(decoded) : tooLarge(size), ascii };
}

// build/command/files/list-folder.js
import { lstatSync, readdirSync } from "node:fs";
var listFolder = (folder) => readdirSync(folder, { withFileTypes: true }).map((entry) => {
  const stats = entry.isSymbolicLink() ? lstatSync(`${folder}/${entry.name}`, { throwIfNoEntry: false }) : void 0;
  return stats?.isSymbolicLink() === false ? entryOf(entry.name, stats.isDirectory() ? "folder" : "file") : entry;
});

// build/command/files/paths.js
import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
var relativePath = (from, to) => relative(from, to).split(sep).join("/");
function pathInside(folder, path) {
  const inside = relativePath(folder, path);
  return inside === ".." || inside.startsWith("../") || isAbsolute(inside) ? void 0 : inside;
}
function realPath(path) {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}
var realPathOfLink = (path) => join(realPath(dirname(path)), basename(path));
var isFolder = (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

// build/command/files/work-tree.js
import { existsSync, readFileSync, statSync as statSync3 } from "node:fs";
import { dirname as dirname2, join as join3, resolve as resolve2 } from "node:path";

// build/command/files/git.js
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync as statSync2 } from "node:fs";
import { delimiter, isAbsolute as isAbsolute2, join as join2 } from "node:path";
var SUBMODULE_MODE = "160000";
var TIMEOUT_MS = 10 * 6e4;
function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync2(file).isFile();
  } catch {
    return false;
  }
}
var found;
function gitProgram() {
  const names = process.platform === "win32" ? ["git.exe", "git"] : ["git"];
  found ??= (process.env.PATH ?? "").split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1")).filter((folder) => isAbsolute2(folder)).flatMap((folder) => names.map((name) => join2(folder, name))).find(isProgram);
  if (found === void 0)
    throw new RunError("git is not installed, or is not on the PATH.");
  return found;
}
function git(args, { cwd, env = process.env, input }) {
  const { status, stdout, stderr, error } = spawnSync(gitProgram(), args, {
    cwd,
    input,
    // Messages are matched in English, and reading must not refresh the user's index.
    env: { ...env, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0" },
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS
  });
  return {
    ok: status === 0,
    bytes: stdout ?? Buffer.alloc(0),
    get stdout() {
      return this.bytes.toString();
    },
    stderr: stderr?.toString() || (error?.message ?? "")
  };
}
var records = (stdout) => stdout.split("\0").slice(0, -1);
function textAt(ask, commit, path) {
  if (path.includes("\n"))
    return void 0;
  const answer = ask(["cat-file", "--batch", "--follow-symlinks"], `${commit}:${path}
`) ?? "";
  const { 0: header = "" } = answer.split("\n", 1);
  if (/^\w+ blob \d+$/.test(header))
    return answer.slice(header.length + 1, -1);
  return header.endsWith(" missing") ? "" : void 0;
}

// build/command/files/work-tree.js
function repositoryTop(folder) {
  if (existsSync(join3(folder, ".git")))
    return folder;
  return dirname2(folder) === folder ? void 0 : repositoryTop(dirname2(folder));
}
var STAGED = /^(\S) (\d+) [^\t]*\t(.*)$/s;
var WorkTree = class {
  root;
  flags;
  ignored;
  found;
  constructor(root, flags = []) {
    this.root = root;
    this.flags = flags;
  }
  git(args, input) {
    const env = { ...process.env };
    if (!env.GIT_WORK_TREE && repositoryTop(this.root))
      delete env.GIT_DIR;
    const bytes = input === void 0 ? void 0 : Buffer.from(input);
    return git([...this.flags, ...args], { cwd: this.root, env, input: bytes });
  }
  /** What git prints, or else a `RunError` that starts with `failure`. */
  output(args, failure) {
    const { ok, stdout, stderr } = this.git(args);
    if (!ok)
      throw new RunError(`${failure} ${stderr.split("\n")[0]}`.trim());
    return stdout;
  }
  /** Whether git ignores the root itself, and so sees no change in it. */
  ignoresRoot() {
    const top = repositoryTop(this.root);
    if (top === void 0 || top === this.root)
      return false;
    return this.ask(["check-ignore", "--quiet", "--", this.root]).ok;
  }
  /** False where git cannot tell, and in a root that is ignored whole, which the user did choose. */
  ignores(path) {
    if (!this.ignored) {
      const canTell = repositoryTop(this.root) !== void 0 && !this.ignoresRoot();
      const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard"];
      this.ignored = new Set(canTell ? records(this.ask([...args, "--", ":(icase)*.md"]).stdout) : []);
    }
    return this.ignored.has(path);
  }
  /** Or what git said, where the checkout may lack files and git cannot tell which. */
  absent() {
    return this.found ??= this.findAbsent();
  }
  /** Whether a file that is not on disk may still be in the repository. */
  hides(path) {
    const absent = this.absent();
    if (typeof absent === "string") {
      throw new RunError(`${path} is not on disk, and git cannot tell if it is deleted or only not checked out, so no JSON was changed. ${absent}`);
    }
    return absent.sparse.has(path) || absent.submodules.some((folder) => path.startsWith(`${folder}/`));
  }
  ask(args) {
    try {
      return this.git(args);
    } catch (error) {
      if (!(error instanceof RunError))
        throw error;
      return { ok: false, stdout: "", bytes: Buffer.alloc(0), stderr: error.message };
    }
  }
  findAbsent() {
    const absent = { sparse: /* @__PURE__ */ new Set(), submodules: [] };
    const top = repositoryTop(this.root);
    if (top === void 0 || !mayLackFiles(top))
      return absent;
    const { ok, stdout, stderr } = this.ask(["ls-files", "-z", "-t", "-s"]);
    if (!ok)
      return stderr.split("\n")[0];
    for (let list_1 = records(stdout), index_1 = 0; index_1 < list_1.length; index_1++) {
      const record = list_1[index_1];
      {
        const { 1: tag, 2: mode, 3: path = "" } = STAGED.exec(record) ?? [];
        if (mode === SUBMODULE_MODE) {
          if (!existsSync(join3(this.root, path, ".git")))
            absent.submodules.push(path);
        } else if (tag === "S" && !existsSync(join3(this.root, path))) {
          absent.sparse.add(path);
        }
      }
    }
    return absent;
  }
};
function mayLackFiles(top) {
  const dotGit = join3(top, ".git");
  const named = statSync3(dotGit).isFile() && /^gitdir: (.*)/.exec(readFileSync(dotGit, "utf8"));
  const folder = named ? resolve2(top, named[1]) : dotGit;
  return existsSync(join3(top, ".gitmodules")) || existsSync(join3(folder, "info/sparse-checkout"));
}

// build/command/files/disk.js
var MOST_READ = LIMITS.fileBytes + 2;
var BATCH_BYTES = 48 * 1024;
var MOST_LINKS = 40;
var scratch = Buffer.allocUnsafe(MOST_READ);
var Disk = class extends FileSource {
  root;
  isGlossary;
  workTree;
  isIgnoredByGit = (path) => this.workTree.ignores(path);
  hides = (path) => this.workTree.hides(path);
  batch = /* @__PURE__ */ new Map();
  batchBuffer;
  /** `root` is absolute, with no symbolic link in it. `gitFlags` go before each git command. */
  constructor(root, gitFlags) {
    super();
    this.root = root;
    this.isGlossary = basename2(root) === "glossary";
    this.workTree = new WorkTree(root, gitFlags);
  }
  routeOf(link) {
    const route = [];
    const steps = link.split("/");
    let reached = this.root;
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = join4(reached, steps.shift());
      const target = targetOf(next);
      if (target === void 0) {
        reached = next;
        continue;
      }
      route.push(next);
      const start = parse(target).root;
      if (isAbsolute3(target))
        reached = start;
      steps.unshift(...target.slice(start.length).split(/[\\/]/));
    }
    return [...route, reached].flatMap((path) => pathInside(this.root, path) ?? []);
  }
  absolute(path) {
    return `${this.root}/${path}`;
  }
  linksToOutsideFolder = (path) => {
    if (!this.entry(path)?.isSymbolicLink())
      return false;
    try {
      const target = realpathSync2.native(this.absolute(path));
      return pathInside(this.root, target) === void 0 && statSync4(target).isDirectory();
    } catch {
      return false;
    }
  };
  /**
   * Reads a batch of the paths, starting at `from`, and gives the index after it. A build is faster
   * where system calls and checks each run in a stretch than where they take turns.
   */
  readAhead(paths, from) {
    const buffer = this.batchBuffer ??= Buffer.allocUnsafe(BATCH_BYTES + MOST_READ);
    this.batch.clear();
    let index = from;
    for (let used = 0; index < paths.length && used < BATCH_BYTES; index++) {
      const path = paths[index];
      if (isReadme(path) || !this.entry(path)?.isFile())
        continue;
      try {
        const contents = readBounded(this.absolute(path), buffer, used);
        this.batch.set(path, contents);
        used += contents.bytes.length;
      } catch {
      }
    }
    return index;
  }
  read(path) {
    const read = this.readBytes(path);
    return "problem" in read ? read : contentsOfBytes(read.bytes, read.size);
  }
  readBytes(path) {
    return this.batch.get(path) ?? this.readNow(path);
  }
  entriesOf(folder) {
    try {
      return listFolder(this.absolute(folder));
    } catch (error) {
      throw new RunError(`Cannot read the folder ${this.absolute(folder)}: ${systemCause(error)}.`);
    }
  }
  readNow(path) {
    let file = this.absolute(path);
    try {
      if (!this.entry(path)?.isFile()) {
        file = realpathSync2.native(file);
        const inside = pathInside(this.root, file);
        if (inside === void 0 || /(?:^|\/)\.git\//i.test(inside))
          return { problem: leavesRoot(false) };
        if (!statSync4(file).isFile())
          return { problem: unreadable("it is not an ordinary file") };
      }
      return readBounded(file, scratch, 0);
    } catch (error) {
      const isDeadLink = this.entry(path)?.isSymbolicLink() && ["ENOENT", "ELOOP"].includes(errorCode(error) ?? "");
      return {
        problem: unreadable(isDeadLink ? "it is a symbolic link that leads nowhere" : errorCode(error) ?? errorMessage(error))
      };
    }
  }
};
function targetOf(link) {
  try {
    return readlinkSync(link);
  } catch {
    return void 0;
  }
}
function readBounded(file, buffer, offset) {
  const descriptor = openSync(file, "r");
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < MOST_READ; length += read) {
      read = readSync(descriptor, buffer, offset + length, MOST_READ - length, null);
    }
    const size = length > LIMITS.fileBytes ? fstatSync(descriptor).size : length;
    return { bytes: buffer.subarray(offset, offset + length), size };
  } finally {
    closeSync(descriptor);
  }
}

// build/command/files/disk-curriculum.js
var coreOptions = (options) => ({
  ...options,
  outFolder: options.outDir && pathInside(options.root, options.outDir)
});
var DiskCurriculum = class _DiskCurriculum extends Curriculum {
  disk;
  workTree;
  unchosen;
  constructor(options) {
    const disk = new Disk(options.root, options.gitFlags);
    super(disk, coreOptions(options));
    this.disk = disk;
    this.workTree = disk.workTree;
  }
  /** The same root with nothing left unchosen. */
  whole(format) {
    const { options } = this;
    if (!options.chooses && options.format === format)
      return this;
    if (this.unchosen?.options.format !== format)
      this.unchosen = new _DiskCurriculum({ ...options, chooses: void 0, format });
    return this.unchosen;
  }
};

// build/command/curriculum/tree/order.js
var ROLES = { insights: "insight", exercises: "exercise", game: "game" };
var namesIn = (value) => asList(value).filter((name) => typeof name === "string");
var kindOfManifest = (data) => isCourse(data) ? "course" : Object.keys(ROLES).some((key) => key in data) ? "workout" : "topic";
var lessonsListed = (data) => Object.entries(ROLES).flatMap(({ 0: key, 1: role }) => namesIn(data[key]).map((name) => ({ kind: "lesson", name, role })));
function workoutsListed({ sections }) {
  if (!isMap(sections))
    return namesIn(sections).map((name) => ({ kind: "workout", name }));
  const numberOf = (key) => Number.isNaN(Number(key)) ? Number.MAX_VALUE : Number(key);
  return Object.keys(sections).sort((a, b) => numberOf(a) - numberOf(b)).flatMap((section2) => namesIn(sections[section2]).map((name) => ({ kind: "workout", name, section: section2 })));
}
function coursesListed(topic, folders, manifestAt) {
  const cores = folders.filter((folder) => manifestAt(folder)?.core === true);
  return cores.flatMap((core) => coursesFrom(core, manifestAt)).filter((folder) => parentOf(folder) === topic && (topic !== "" || folders.includes(folder))).map((folder) => ({ kind: "course", name: nameOf(folder) }));
}

// build/command/curriculum/tree/tree.js
var bySlug = (a, b) => compareText(a.slug, b.slug);
var isGlossary = ({ kind, children }) => kind === "glossary" || kind === "folder" && children.length > 0 && children.every(isGlossary);
function groupByFolder(files) {
  const groups = /* @__PURE__ */ new Map([["", { files: [], folders: [] }]]);
  function groupOf(folder) {
    if (!groups.has(folder)) {
      groups.set(folder, { files: [], folders: [] });
      groupOf(parentOf(folder)).folders.push(folder);
    }
    return groups.get(folder);
  }
  for (let list_1 = files.toSorted((a, b) => compareText(a.source, b.source)), index_1 = 0; index_1 < list_1.length; index_1++) {
    const file = list_1[index_1];
    {
      const group = groupOf(parentOf(file.source));
      if (file.kind === "manifest" && !group.manifest)
        group.manifest = file;
      else
        group.files.push(file);
    }
  }
  return groups;
}
var nodeOf = (kind, slug, file, children = []) => ({
  kind,
  slug,
  title: file?.title ?? slug,
  source: file?.source ?? null,
  path: file?.path ?? null,
  state: file?.state ?? "ok",
  listed: false,
  sha256: file?.sha256,
  children
});
function leafOf(file) {
  const slug = nameOf(file.source).slice(0, -".md".length);
  return nodeOf(file.kind === "glossary" ? "glossary" : "lesson", slug, file);
}
var rootDigest = (children, hash) => hash(children.map((child) => hash(JSON.stringify(child))).join(""));
var TreeBuilder = class {
  hash;
  groups;
  constructor(files, hash) {
    this.hash = hash;
    this.groups = groupByFolder(files);
  }
  build() {
    const root = this.folderNode("");
    const children = root.kind === "folder" ? root.children : [this.hashed({ ...root, listed: true })];
    return { version: 1, digest: rootDigest(children, this.hash), children };
  }
  /** A node's own place is its parent's business, and so counts in the parent's digest. */
  hashed(node) {
    const { kind, slug, title, source, path, state, listed, section: section2, role, sha256, children } = node;
    const places = children.map((child) => `${child.digest} ${child.listed} ${child.section} ${child.role}`);
    const digest = this.hash(JSON.stringify([kind, slug, title, source, state, sha256, places]));
    return {
      kind,
      slug,
      title,
      source,
      path,
      state,
      listed,
      ...section2 !== void 0 && { section: section2 },
      ...role && { role },
      digest,
      children
    };
  }
  folderNode(folder) {
    const { manifest, files, folders } = this.groups.get(folder);
    const found2 = [...files.map(leafOf), ...folders.map((each) => this.folderNode(each))].sort(bySlug);
    const kind = manifest ? this.kindOf(manifest, found2) : "folder";
    const children = this.ordered(found2, this.listedIn(folder, kind), manifest !== void 0).map((child) => this.hashed(child));
    return nodeOf(kind, nameOf(folder), manifest, children);
  }
  /** A manifest that cannot be read is told by what its folder holds. */
  kindOf({ data }, children) {
    if (data)
      return kindOfManifest(data);
    if (children.some(({ kind }) => kind === "lesson"))
      return "workout";
    return children.some(({ kind }) => kind === "workout") ? "course" : "topic";
  }
  listedIn(folder, kind) {
    const { manifest, folders } = this.groups.get(folder);
    const data = manifest?.data ?? {};
    if (kind === "workout")
      return lessonsListed(data);
    if (kind === "course")
      return workoutsListed(data);
    return coursesListed(folder, folders.toSorted(), (each) => this.groups.get(each)?.manifest?.data);
  }
  /** A name that is listed twice counts where it first stands. */
  ordered(found2, names, hasManifest) {
    const keyOf = (kind, name) => `${kind === "lesson" || kind === "glossary"} ${name}`;
    const byKey = new Map(found2.toReversed().map((node) => [keyOf(node.kind, node.slug), node]));
    const listed = /* @__PURE__ */ new Map();
    for (let list_2 = names, index_2 = 0; index_2 < list_2.length; index_2++) {
      const { kind, name, section: section2, role } = list_2[index_2];
      {
        const key = keyOf(kind, name);
        if (listed.has(key))
          continue;
        const node = byKey.get(key) ?? { ...nodeOf(kind, name), state: "missing" };
        listed.set(key, Object.assign(node, { listed: true, section: section2, role }));
      }
    }
    const others = found2.filter((node) => !node.listed);
    for (let list_3 = others, index_3 = 0; index_3 < list_3.length; index_3++) {
      const node = list_3[index_3];
      {
        const groupsTopics = node.kind === "folder" && node.children.some((child) => child.listed);
        node.listed = isGlossary(node) || !hasManifest && (node.kind === "topic" || groupsTopics);
      }
    }
    return [
      ...listed.values(),
      ...others.filter((node) => node.listed),
      ...others.filter((node) => !node.listed)
    ];
  }
};
var treeOf = (files, hash) => new TreeBuilder(files, hash).build();

export {
  isSkippedFolder,
  FileSource,
  entriesByFolder,
  readsAsLesson,
  serialize,
  deserialize,
  kindOf,
  titleOf,
  nameIn,
  readStored,
  Curriculum,
  isSource,
  kindOfManifest,
  lessonsListed,
  workoutsListed,
  coursesListed,
  rootDigest,
  treeOf,
  decode,
  encode,
  contentsOfBytes,
  listFolder,
  relativePath,
  pathInside,
  realPath,
  realPathOfLink,
  isFolder,
  SUBMODULE_MODE,
  records,
  textAt,
  repositoryTop,
  WorkTree,
  Disk,
  coreOptions,
  DiskCurriculum
};
