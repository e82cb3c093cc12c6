import {
  check,
  checkAll,
  fastReader,
  gameJson,
  glossary,
  hasJoinedSections,
  headline,
  isCourse,
  isHidden,
  isManifest,
  isMarkdown,
  isReadme,
  isWorkout,
  leavesRoot,
  manifestData,
  matcher,
  outputPathOf,
  parseConfig,
  question,
  referencesIn,
  section,
  unreadable,
  withLinks
} from "./UZAR7DG6.index.js";
import {
  contentsOfBytes
} from "./BF37SYRS.index.js";
import {
  Document,
  Source,
  cutAtGaps,
  gameOf,
  headingText,
  isError,
  onFirstUse,
  withoutComments
} from "./M44DULIQ.index.js";
import {
  ConfigError,
  LIMITS,
  RunError,
  errorCode,
  errorMessage,
  inNfc,
  isHeading,
  isMap,
  joinPath,
  misspelling,
  nameOf,
  parentOf,
  shownText,
  systemCause,
  withoutFencedCode
} from "./YMRJC2RY.index.js";

// build/tsc/compile/from-source.js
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
  for (const { name, heading, blocks } of sections) {
    const question2 = () => questionParts(document.questions.find((found2) => found2.heading === heading));
    const [key, value] = section({ name, blocks, question: question2 }, context);
    json[key] = value;
    const game = key === "gameContent" && context.format === "structured" && gameOf(document);
    if (game)
      json.game = gameJson(game);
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

// build/tsc/curriculum/file-source.js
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
  /**
   * Lets the source preload the next batch of `paths`, starting at the index `from`. Returns the
   * index after that batch.
   */
  readAhead(paths, from) {
    return Math.min(paths.length, from + BATCH_FILES);
  }
  /**
   * Follows a symbolic link. Returns each link on the way and then the final target, as paths under
   * the root.
   */
  routeOf(link) {
    return [link];
  }
  /**
   * These two tests are false by default, because only files on disk can link to an outside folder
   * or be ignored by git.
   */
  linksToOutsideFolder = () => false;
  isIgnoredByGit = () => false;
  /**
   * Whether a file that is missing here may still exist in the repository, for example outside a sparse
   * checkout or inside a submodule.
   */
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
  links() {
    return this.walk().filter((path) => this.entry(path).isSymbolicLink());
  }
  /**
   * Returns the symbolic links to follow when working out what a change affects. They are needed
   * because git lists a changed file but not the links that point to it. A subclass may leave out
   * untracked links.
   */
  trackedLinks() {
    return this.links();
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
    const [folder, name] = [parentOf(path), nameOf(path)];
    if (!folders.has(folder)) {
      folders.set(folder, /* @__PURE__ */ new Map());
      add(folder, "folder");
    }
    folders.get(folder).set(name, entryOf(name, type));
  }
  for (const [path, type] of paths)
    add(path, type);
  return folders;
}

// build/tsc/curriculum/manifest-facts.js
function manifestFacts(yaml, { manifestKeys }) {
  const data = yaml && !yaml.fault ? manifestData(yaml) : void 0;
  if (!yaml || hasJoinedSections(yaml.source))
    return { data };
  const listed = /* @__PURE__ */ new Set();
  const add = (name) => {
    if (typeof name === "string")
      listed.add(inNfc(name));
  };
  for (const { name } of referencesIn(yaml))
    add(name);
  for (const key in yaml.data) {
    if (!manifestKeys.includes(key) && misspelling(key, manifestKeys))
      [yaml.data[key]].flat().forEach(add);
  }
  if (isWorkout(yaml.data))
    return { data, lessons: listed };
  return isCourse(yaml.data) ? { data, workouts: listed } : { data };
}

// build/tsc/curriculum/notes.js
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

// build/tsc/curriculum/serialize.js
function serialize(json) {
  const text = `${JSON.stringify(json, null, 2)}
`;
  return globalThis.Buffer?.from(text) ?? new TextEncoder().encode(text);
}
var deserialize = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

// build/tsc/curriculum/source-file.js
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

// build/tsc/curriculum/tree/files.js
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

// build/tsc/curriculum/curriculum.js
var Curriculum = class {
  files;
  options;
  results = /* @__PURE__ */ new Map();
  /**
   * A cache of manifests, which the checks of neighbouring files also read. An entry is dropped
   * when the manifest itself is checked, to save memory.
   */
  manifests = /* @__PURE__ */ new Map();
  facts = /* @__PURE__ */ new Map();
  constructor(files, options) {
    this.files = files;
    this.options = options;
  }
  /**
   * Copies the cached results from an earlier `Curriculum` of the same root, except for the files
   * in `except`.
   */
  reuse(earlier, except = []) {
    for (const [path, result] of earlier.results)
      this.results.set(path, result);
    for (const [folder, facts] of earlier.facts)
      this.facts.set(folder, facts);
    for (const path of except) {
      this.results.delete(path);
      if (isReadme(path))
        this.facts.delete(parentOf(path));
    }
    return this;
  }
  /**
   * Whether a path should be checked. The file's name usually decides, but two kinds of file are
   * checked despite their names: a dot file that a manifest lists, and a file named like NOTES.md that
   * a manifest lists or that contains a lesson.
   */
  selects(path) {
    return this.whyNotSelected(path) === void 0;
  }
  /**
   * Whether a path belongs to the curriculum, even if the `chooses` filter leaves it out of this
   * run.
   */
  isPart(path) {
    const skip = this.whyNotSelected(path);
    return skip === void 0 || skip === "not chosen";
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
  /** Filters existing `paths` down to the files to check, and sorts them. */
  select(paths) {
    return paths.filter((path) => (isMarkdown(path) || this.files.linksToOutsideFolder(path)) && this.selects(path)).sort();
  }
  /**
   * Whether a source file still exists, even if it is not selected. A file that is left out by a
   * sparse checkout, or is behind a link to an outside folder, counts as existing.
   */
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
  /**
   * Checks and compiles a file, and caches the result. Returns `undefined` for a file that is
   * skipped because of its content, such as a README that is prose.
   */
  compile(path) {
    if (!this.results.has(path))
      this.compileBatch([path]);
    return this.results.get(path);
  }
  /**
   * Does the work of `compile` for several files. Reading all of them, then checking all, then
   * compiling all is faster than going file by file.
   */
  compileBatch(paths) {
    const opened = [];
    for (const path of paths) {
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
    const { format } = this.options;
    const found2 = checkAll(opened);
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
  /**
   * Returns a file's JSON in the `structured` format, whatever the build's format, or `undefined`
   * if the file has an error. The cached check is reused.
   */
  structuredJson(path) {
    const result = this.compile(path);
    if (!result || result.problems.some(isError))
      return void 0;
    if (this.options.format === "structured")
      return result.json && deserialize(result.json);
    const document = this.documentAt(path);
    return document && compileDocument(document, "structured");
  }
  documentAt(path) {
    const file = this.load(path);
    return file && "document" in file ? file.document : void 0;
  }
  check(path, document) {
    return check(document, this.checkOptions(path));
  }
  /**
   * Makes a result that reports `problem` on a README that was skipped because it is prose and not a
   * manifest. The config sets the severity. Returns `undefined` if the config turns the rule off.
   */
  resultWith(path, problem) {
    const level = this.options.config.levelsFor(path)?.get(problem.rule) ?? problem.severity;
    if (level === "off")
      return void 0;
    return { path, kind: "manifest", problems: [{ ...problem, severity: level }] };
  }
  pathsOf(kind) {
    return this.files.walk().filter((path) => isMarkdown(path) && kindOf(this.files, path) === kind && this.isPart(path));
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
    return readme === void 0 ? void 0 : this.documentAt(readme);
  }
  /**
   * Returns the data of a folder's manifest, even if the manifest has errors. Returns `undefined`
   * if there is no manifest or its YAML cannot be read.
   */
  manifestAt = (folder) => this.factsOf(folder)?.data;
  hasManifest(folder) {
    return this.factsOf(folder) !== void 0;
  }
  /** Converts a compiled file to the form from which the curriculum tree is built. */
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
    const slug = inNfc(nameOf(path).slice(0, -3));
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
  /**
   * Whether a file is stray Markdown that git ignores, such as a tool's own notes. CI never sees
   * such a file, so local runs skip it too.
   */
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
  /**
   * Loads a file for checking. Returns a finished result instead if the file cannot be read, or
   * `undefined` if the file is skipped.
   */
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

// build/tsc/files/git.js
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
var SUBMODULE_MODE = "160000";
var LINK_MODE = "120000";
var NO_FETCH = ["-c", "protocol.allow=never"];
var TIMEOUT_MS = 10 * 6e4;
function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
var found;
function gitProgram() {
  const names = process.platform === "win32" ? ["git.exe", "git"] : ["git"];
  found ??= (process.env.PATH ?? "").split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1")).filter((folder) => isAbsolute(folder)).flatMap((folder) => names.map((name) => join(folder, name))).find(isProgram);
  if (found === void 0)
    throw new RunError("git is not installed, or is not on the PATH.");
  return found;
}
function git(args, { cwd, env = process.env, input }) {
  const { status, stdout, stderr, error } = spawnSync(gitProgram(), args, {
    cwd,
    input,
    // LC_ALL keeps git's messages in English, because the code matches their text.
    // GIT_OPTIONAL_LOCKS stops read-only commands from rewriting the user's index.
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

// build/tsc/files/disk.js
import { closeSync, fstatSync, openSync, readlinkSync, readSync, realpathSync as realpathSync2, statSync as statSync4 } from "node:fs";
import { basename as basename2, isAbsolute as isAbsolute3, join as join4, parse } from "node:path";

// build/tsc/files/list-folder.js
import { lstatSync, readdirSync } from "node:fs";
var listFolder = (folder) => readdirSync(folder, { withFileTypes: true }).map((entry) => {
  const stats = entry.isSymbolicLink() ? lstatSync(`${folder}/${entry.name}`, { throwIfNoEntry: false }) : void 0;
  return stats?.isSymbolicLink() === false ? entryOf(entry.name, stats.isDirectory() ? "folder" : "file") : entry;
});

// build/tsc/files/paths.js
import { realpathSync, statSync as statSync2 } from "node:fs";
import { basename, dirname, isAbsolute as isAbsolute2, join as join2, relative, resolve, sep } from "node:path";
var relativePath = (from, to) => relative(from, to).split(sep).join("/");
function pathInside(folder, path) {
  const inside = relativePath(folder, path);
  return inside === ".." || inside.startsWith("../") || isAbsolute2(inside) ? void 0 : inside;
}
function realPath(path) {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join2(realPath(parent), basename(absolute));
  }
}
var realPathOfLink = (path) => join2(realPath(dirname(path)), basename(path));
var isFolder = (path) => statSync2(path, { throwIfNoEntry: false })?.isDirectory() === true;

// build/tsc/files/work-tree.js
import { existsSync, readFileSync, statSync as statSync3 } from "node:fs";
import { dirname as dirname2, join as join3, resolve as resolve2 } from "node:path";
function repositoryTop(folder) {
  if (existsSync(join3(folder, ".git")))
    return folder;
  return dirname2(folder) === folder ? void 0 : repositoryTop(dirname2(folder));
}
var STAGED = /^(\S) (\d+) [^\t]*\t(.*)$/s;
var LINK_RECORD = /(?:^|\0)120000 [^\t]*\t([^\0]*)/g;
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
  /**
   * Runs git and returns its output. If git fails, throws a `RunError` whose message starts with
   * `failure`.
   */
  output(args, failure) {
    const { ok, stdout, stderr } = this.git(args);
    if (!ok)
      throw new RunError(`${failure} ${stderr.split("\n")[0]}`.trim());
    return stdout;
  }
  /** Whether git ignores the whole root folder, in which case git reports no changes under it. */
  ignoresRoot() {
    const top = repositoryTop(this.root);
    if (top === void 0 || top === this.root)
      return false;
    return this.ask(["check-ignore", "--quiet", "--", this.root]).ok;
  }
  /**
   * Whether git ignores a Markdown file. Returns false if git cannot answer, or if the whole root
   * is ignored, since the user chose that root on purpose.
   */
  ignores(path) {
    if (!this.ignored) {
      const canAsk = repositoryTop(this.root) !== void 0 && !this.ignoresRoot();
      const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard"];
      this.ignored = new Set(canAsk ? records(this.ask([...args, "--", ":(icase)*.md"]).stdout) : []);
    }
    return this.ignored.has(path);
  }
  /**
   * Returns the symbolic links that git tracks under the root. Returns `undefined` if git cannot
   * list them, or if a submodule may hold more links.
   */
  links() {
    if (repositoryTop(this.root) === void 0 || this.ignoresRoot())
      return void 0;
    const { ok, stdout } = this.ask(["ls-files", "-s", "-z"]);
    if (!ok || `\0${stdout}`.includes(`\0${SUBMODULE_MODE} `))
      return void 0;
    return [...stdout.matchAll(LINK_RECORD)].map(([, path]) => path);
  }
  /**
   * Returns the paths whose content git stores in a different form than the checkout has, as with
   * Git LFS.
   */
  filteredAmong(paths) {
    const args = ["check-attr", "-z", "--stdin", "filter", "working-tree-encoding"];
    const fields = records(this.ask(args, paths.map((path) => `${path}\0`).join("")).stdout);
    return new Set(fields.filter((_, index) => index % 3 === 0 && !/^un(?:specified|set)$/.test(fields[index + 2])));
  }
  /**
   * Returns the files and submodules that are not checked out, or git's error message if git cannot
   * list them.
   */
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
  ask(args, input) {
    try {
      return this.git(args, input);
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
    for (const record of records(stdout)) {
      const [, tag, mode, path = ""] = STAGED.exec(record) ?? [];
      if (mode === SUBMODULE_MODE) {
        if (!existsSync(join3(this.root, path, ".git")))
          absent.submodules.push(path);
      } else if (tag === "S" && !existsSync(join3(this.root, path))) {
        absent.sparse.add(path);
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

// build/tsc/files/disk.js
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
  /**
   * `root` is an absolute path with symbolic links resolved. `gitFlags` go before each git
   * subcommand.
   */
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
  /** Asks git for the links, because that is much faster than walking through every folder. */
  trackedLinks() {
    return this.workTree.links()?.filter((path) => this.entry(path)) ?? this.links();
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
   * Reads a batch of `paths`, starting at the index `from`, and returns the index after the batch.
   * Reading many files and then checking them is faster than alternating between the two.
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

// build/tsc/files/disk-curriculum.js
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
  /**
   * Returns this curriculum without the `chooses` filter, so that it covers every file, in the
   * given format.
   */
  whole(format) {
    const { options } = this;
    if (!options.chooses && options.format === format)
      return this;
    if (this.unchosen?.options.format !== format)
      this.unchosen = new _DiskCurriculum({ ...options, chooses: void 0, format });
    return this.unchosen;
  }
};

// build/tsc/curriculum/config.js
var CONFIG_NAME = "compile-json.yml";
var readConfig = (file, text) => toConfig(file, text, parseConfig(file, text));
function configFrom(file, contents) {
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

// build/tsc/curriculum/memory.js
var MemoryFiles = class extends FileSource {
  held;
  behind;
  isGlossary;
  linksToOutsideFolder = (path) => !this.held.has(path) && this.behind?.linksToOutsideFolder(path) === true;
  isIgnoredByGit = (path) => this.behind?.isIgnoredByGit(path) === true;
  own;
  /** The folders from which a file has been removed, directly or in a subfolder. */
  thinned = /* @__PURE__ */ new Set();
  /**
   * The files in `held` override those of the source `behind`. A `null` value removes that file.
   */
  constructor(held, behind) {
    super();
    this.held = held;
    this.behind = behind;
    this.isGlossary = behind?.isGlossary === true;
    this.own = entriesByFolder([...held].filter(([, contents]) => contents).map(([path]) => [path, "file"]));
    for (const [path, contents] of held)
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
    return this.held.get(target) ?? this.behind?.read(path) ?? { problem: unreadable("it does not exist") };
  }
  readAhead(paths, from) {
    return this.behind?.readAhead(paths, from) ?? super.readAhead(paths, from);
  }
  routeOf(link) {
    return this.behind?.routeOf(link) ?? [link];
  }
};

// build/tsc/changes/versions.js
var UNKNOWN = { problem: unreadable("its earlier text is unavailable") };
var UNREAD = { text: "", encoding: "utf-8" };
var needsText = (path) => isMarkdown(path) && !isHidden(parentOf(path));
function earlierFiles(present, { paths, added }, fileAt) {
  const held = /* @__PURE__ */ new Map();
  for (const path of paths) {
    if (needsText(path)) {
      const former = fileAt(path);
      held.set(path, former === void 0 ? UNKNOWN : former);
    } else if (added.has(path)) {
      held.set(path, null);
    } else if (!present.entry(path)) {
      held.set(`${path}/file`, UNREAD);
    }
  }
  return new MemoryFiles(held, present);
}
function versionsOf(after, changed, earlier) {
  const { files, options } = after;
  if (earlier.config === void 0) {
    const touched = files.walk();
    const doubt = "The earlier config is unavailable.";
    return { before: after, after, touched, unknown: new Set(touched), doubt };
  }
  const fileAt = (path) => changed.unknown?.has(path) ? void 0 : earlier.fileAt(path);
  const unknown = changed.paths.filter((path) => needsText(path) && fileAt(path) === void 0);
  const unknownReadme = unknown.find(isReadme);
  const config = earlier.config === options.config.text ? options.config : configFromText(options.config.file, earlier.config);
  return {
    // If the earlier config had a mistake, the present config is the best guess at which files were included.
    before: new Curriculum(earlierFiles(files, changed, fileAt), {
      ...options,
      config: config ?? options.config,
      format: void 0
    }),
    after,
    touched: changed.paths,
    unknown: new Set(unknown),
    doubt: config ? unknownReadme && `The earlier text of ${unknownReadme} is unavailable.` : "The earlier config had a mistake."
  };
}
var hasUnknownManifest = ({ unknown }) => [...unknown].some(isReadme);

export {
  isSkippedFolder,
  FileSource,
  entriesByFolder,
  readsAsLesson,
  serialize,
  kindOf,
  titleOf,
  nameIn,
  readStored,
  Curriculum,
  isSource,
  listFolder,
  relativePath,
  pathInside,
  realPath,
  realPathOfLink,
  isFolder,
  SUBMODULE_MODE,
  LINK_MODE,
  NO_FETCH,
  records,
  repositoryTop,
  WorkTree,
  Disk,
  coreOptions,
  DiskCurriculum,
  CONFIG_NAME,
  readConfig,
  configFrom,
  configFromText,
  MemoryFiles,
  needsText,
  versionsOf,
  hasUnknownManifest
};
