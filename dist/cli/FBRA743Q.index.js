import {
  Document,
  GAP,
  LIMITS,
  RunError,
  Source,
  check,
  checkEach,
  composed,
  correctIn,
  errorCode,
  errorMessage,
  fastReader,
  gameOf,
  hasJoinedSections,
  headingText,
  isBlank,
  isCourse,
  isError,
  isFrontMatterFence,
  isHidden,
  isMarkdown,
  isQuiz,
  isReadme,
  isWorkout,
  itemText,
  joinPath,
  leavesRoot,
  manifestData,
  misspelling,
  nameOf,
  onFirstUse,
  parentOf,
  pathInside,
  readFootnotes,
  readYaml,
  referencesIn,
  scanBlocks,
  startsWithYamlKey,
  systemCause,
  tooLarge,
  trimBlocks,
  undecodable,
  unreadable,
  withLinks,
  withoutComments
} from "./JBQLXRFX.index.js";

// build/tsc/compile/compilers.js
var wrap = (rawText, format) => format === "enki-10" ? { rawText } : rawText;
function headline(node, { texts, format }) {
  return wrap(texts.heading(node), format);
}
function content(blocks, { texts, format }) {
  return wrap(texts.blocks(blocks), format);
}
function exercise(blocks, { texts }) {
  const rawText = texts.blocks(blocks);
  return { rawText, question: rawText };
}
function answers(parts, texts, firstByDefault) {
  const markFirst = firstByDefault && !parts.answers.some(({ correct }) => correct);
  let gap = 0;
  return parts.answers.map((answer, index) => {
    const correct = answer.correct || markFirst && index === 0;
    return { text: texts.answer(answer.item), correct, correctIndex: correct ? gap++ : null };
  });
}
function asked(blocks, { texts, format }) {
  const question2 = texts.blocks(blocks);
  return format === "structured" ? { question: question2, parts: texts.parts(blocks) } : { question: question2 };
}
function question(parts, key, context) {
  const { texts } = context;
  return {
    rawText: texts.blocks(parts.blocks),
    ...asked(parts.asked, context),
    answers: answers(parts, texts, isQuiz(key))
  };
}
function quiz(parts, context) {
  const { texts } = context;
  const blocks = parts.asked.filter((block) => block !== parts.headline);
  return {
    rawText: texts.blocks(parts.blocks),
    headline: texts.heading(parts.headline),
    ...asked(blocks, context),
    answers: answers(parts, texts, true)
  };
}
function footnotes(blocks, { texts, format }) {
  const rawText = texts.blocks(blocks);
  const source = new Source(rawText);
  const items = readFootnotes(source, scanBlocks(source, 0).blocks).map(({ number, name, text }) => format === "standard" || format === "structured" ? { number: Number(number), name: name.trim(), text: trimBlocks(text) } : { number, name, text });
  return { rawText, items };
}
function glossary(blocks, { texts }) {
  return {
    rawText: texts.blocks(blocks),
    headline: texts.heading(blocks[0]),
    content: trimBlocks(`

${texts.blocks(blocks.slice(1))}`)
  };
}
function section(parts, context) {
  switch (parts.name) {
    case "Content":
      return ["content", content(parts.blocks, context)];
    case "Game Content":
      return ["gameContent", context.texts.blocks(parts.blocks)];
    case "Practice":
      return ["practice", question(parts.question(), "practice", context)];
    case "Revision":
      return ["revision", question(parts.question(), "revision", context)];
    case "Quiz":
      return ["quiz", quiz(parts.question(), context)];
    case "Footnotes":
      return ["footnotes", footnotes(parts.blocks, context)];
    case "Exercise":
      return ["exercise", exercise(parts.blocks, context)];
  }
}

// build/tsc/compile/game.js
var explanationOf = ({ explanation }) => explanation?.text || null;
function gameJson(game) {
  switch (game.type) {
    case "fillTheGap":
    case "evaluateThis":
      return {
        type: game.type,
        rounds: game.rounds.map((round) => ({
          language: round.language ?? null,
          code: round.code,
          parts: round.parts,
          answers: round.answers.map(({ text }, index) => {
            const correct = index < correctIn(round);
            return { text, correct, correctIndex: correct ? index : null };
          }),
          explanation: explanationOf(round)
        }))
      };
    case "bugSpot":
      return {
        type: game.type,
        rounds: game.rounds.map((round) => ({
          lines: round.code.map(({ text, correction }) => ({
            text,
            bug: correction !== void 0,
            correction: correction ?? null
          })),
          explanation: explanationOf(round)
        }))
      };
    case "tetris":
      return {
        type: game.type,
        labels: game.labels,
        rounds: game.rounds.map((round) => ({
          text: round.text,
          side: round.side,
          explanation: explanationOf(round)
        }))
      };
    case "bugScroll":
    case "refactor":
      return { type: game.type, rounds: [] };
  }
}

// build/tsc/compile/from-source.js
function compileDocument(written, format) {
  const document = withoutComments(written);
  const context = { texts: new SourceTexts(document), format };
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
      return { [key]: question(questionParts(question2), key, context) };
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
    const question2 = () => questionParts(document.questions.find((found) => found.heading === heading));
    const [key, value] = section({ name, blocks, question: question2 }, context);
    json[key] = value;
    const game = key === "gameContent" && context.format === "structured" && gameOf(document);
    if (game)
      json.game = gameJson(game);
  }
  return json;
}
function questionParts({ blocks, headline: headline2, asked: asked2, answers: answers2, gaps }) {
  const marked = [];
  for (let index = 0; index < answers2.length; index++)
    marked.push({ item: answers2[index], correct: index < gaps.length });
  return { blocks, asked: blocks.slice(0, -1).concat(asked2), answers: marked, headline: headline2 };
}
var runsOn = (source, above, below) => source.nextFilled(above.endLine) >= below.line;
var SourceTexts = class {
  document;
  source;
  constructor(document) {
    this.document = document;
    this.source = document.source;
  }
  blocks(nodes) {
    const { source } = this;
    if (nodes.length === 0)
      return "";
    for (let index = 1; index < nodes.length; index++)
      if (!runsOn(source, nodes[index - 1], nodes[index]))
        return this.cut(nodes, [])[0];
    return `${source.slice(nodes[0].line, nodes[nodes.length - 1].endLine)}
`;
  }
  parts(nodes) {
    return this.cut(nodes, this.document.questions.flatMap(({ gaps }) => gaps));
  }
  /** The text of some blocks, cut at those of the gaps that lie in them. */
  cut(nodes, gaps) {
    const { text } = this.source;
    const parts = [];
    let part = "";
    let next = 0;
    this.stretches(nodes).forEach(({ start, end }, index) => {
      if (index > 0)
        part += "\n";
      let from = start;
      for (; next < gaps.length && gaps[next] < end; next++) {
        if (gaps[next] < start)
          continue;
        parts.push(part + text.slice(from, gaps[next]));
        part = "";
        from = gaps[next] + GAP.length;
      }
      part += `${text.slice(from, end)}
`;
    });
    parts.push(part);
    return parts;
  }
  /** The ranges of the blocks that run on. */
  stretches(nodes) {
    const { source } = this;
    const ranges = [];
    nodes.forEach((node, index) => {
      const end = source.lineEnd(node.endLine);
      if (index > 0 && runsOn(source, nodes[index - 1], node))
        ranges.at(-1).end = end;
      else
        ranges.push({ start: source.offset(node.line), end });
    });
    return ranges;
  }
  heading(node) {
    return headingText(this.source, node);
  }
  answer(item) {
    return itemText(this.source, item);
  }
};

// build/tsc/curriculum/disk.js
import { closeSync, fstatSync, openSync, readdirSync, readlinkSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, isAbsolute, join, parse } from "node:path";
var isSkippedFolder = (name) => name.startsWith(".") || name === "node_modules";
var MOST_READ = LIMITS.fileBytes + 2;
var BATCH_BYTES = 48 * 1024;
var MOST_LINKS = 40;
var scratch = Buffer.allocUnsafe(MOST_READ);
var Disk = class {
  root;
  /** Whether the root is itself the glossary's folder. */
  isGlossary;
  listings = /* @__PURE__ */ new Map();
  batch = /* @__PURE__ */ new Map();
  batchBuffer;
  /** `root` is absolute, with no symbolic link in it. */
  constructor(root) {
    this.root = root;
    this.isGlossary = basename(root) === "glossary";
  }
  list(folder) {
    return this.listings.get(folder) ?? onFirstUse(this.readListing, folder);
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
  links(folder = "", paths = []) {
    const { files, folders } = this.list(folder);
    for (const [name, entry] of files)
      if (entry.isSymbolicLink())
        paths.push(joinPath(folder, name));
    for (const name of folders)
      this.links(joinPath(folder, name), paths);
    return paths;
  }
  /** The paths under the root that a link leads through: each link on the way, and its end. */
  routeOf(link) {
    const route = [];
    const steps = link.split("/");
    let reached = this.root;
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = join(reached, steps.shift());
      const target = targetOf(next);
      if (target === void 0) {
        reached = next;
        continue;
      }
      route.push(next);
      const start = parse(target).root;
      if (isAbsolute(target))
        reached = start;
      steps.unshift(...target.slice(start.length).split(/[\\/]/));
    }
    return [...route, reached].flatMap((path) => pathInside(this.root, path) ?? []);
  }
  absolute(path) {
    return `${this.root}/${path}`;
  }
  linksToOutsideFolder(path) {
    if (!this.entry(path)?.isSymbolicLink())
      return false;
    try {
      const target = realpathSync.native(this.absolute(path));
      return pathInside(this.root, target) === void 0 && statSync(target).isDirectory();
    } catch {
      return false;
    }
  }
  /**
   * Reads a batch of the paths, starting at `from`, and gives the index after it. A build is faster
   * where system calls and checks each run in a stretch than where they take turns.
   */
  readAhead(paths, from) {
    const buffer = this.batchBuffer ??= Buffer.allocUnsafe(BATCH_BYTES + MOST_READ);
    this.batch.clear();
    let index = from;
    for (let used2 = 0; index < paths.length && used2 < BATCH_BYTES; index++) {
      const path = paths[index];
      if (!this.entry(path)?.isFile())
        continue;
      try {
        const contents = readBounded(this.absolute(path), buffer, used2);
        this.batch.set(path, contents);
        used2 += contents.bytes.length;
      } catch {
      }
    }
    return index;
  }
  read(path) {
    return this.batch.get(path) ?? this.readNow(path);
  }
  entriesOf(folder) {
    try {
      return readdirSync(this.absolute(folder), { withFileTypes: true });
    } catch (error) {
      throw new RunError(`Cannot read the folder ${this.absolute(folder)}: ${systemCause(error)}.`);
    }
  }
  readNow(path) {
    let file = this.absolute(path);
    try {
      if (!this.entry(path)?.isFile()) {
        file = realpathSync.native(file);
        const inside = pathInside(this.root, file);
        if (inside === void 0 || /(?:^|\/)\.git\//i.test(inside))
          return { problem: leavesRoot(false) };
        if (!statSync(file).isFile())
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

// build/tsc/curriculum/notes.js
var REPOSITORY_DOCUMENT = /^(?:change-?log|changes|licen[cs]e(?:[-_.](?:mit|apache|bsd|gpl|cc|code|content).*)?|copying|notice|authors|contributors|contributing|maintainers|code[-_]of[-_]conduct|governance|(?:issue|pull[-_]request)[-_]template|readme[._-][a-z]{2}(?:[-_][a-z]+)?)\.md$/i;
var CAPITALISED_DOCUMENT = /^(?:SECURITY|SUPPORT|HISTORY|NEWS|TODO|ROADMAP|RELEASES?|RELEASING|CREDITS|FUNDING|CITATION|CODEOWNERS|INSTALL|UPGRADING|DEVELOPMENT|DEVELOPERS|ARCHITECTURE|ACKNOWLEDGE?MENTS|STYLE_?GUIDE|FAQ|AGENTS)\.(?:md|MD)$/;
var IN_CAPITALS = /^(?!README\.(?:md|MD)$)[A-Z][A-Z_-]+(?:\.[a-z]+)?\.(?:md|MD)$/;
var asciiOf = (bytes, length) => bytes.toString("latin1", 0, length).replace(/[^\t-~]/g, "");
function asciiText(disk, path) {
  const contents = disk.entry(path) && disk.read(path);
  return contents && "bytes" in contents ? asciiOf(contents.bytes) : "";
}
var hasFrontMatter = (disk, path) => /^\s*---/.test(asciiText(disk, path));
function withoutCode(text) {
  let open;
  const lines = text.split(/\r\n?|\n/).filter((line) => {
    const fence = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1];
    if (open === void 0)
      open = fence;
    else if (fence?.startsWith(open))
      open = void 0;
    return open === void 0;
  });
  return lines.join("\n");
}
var readsAsLesson = (disk, path) => /^---\s*^## *(?:Game )?Content\s*$/m.test(withoutCode(asciiText(disk, path)));
function isRootNote(disk, path) {
  if (path.includes("/"))
    return false;
  const isNote = REPOSITORY_DOCUMENT.test(path) || CAPITALISED_DOCUMENT.test(path) || IN_CAPITALS.test(path) && !disk.isGlossary && !hasFrontMatter(disk, path);
  return isNote && !readsAsLesson(disk, path);
}

// build/tsc/curriculum/serialize.js
var SHARED_BYTES = 1024 * 1024;
var MOST_BYTES_PER_UNIT = 3;
var LINE_FEED = 10;
var shared = Buffer.alloc(0);
var used = 0;
function serialize(json) {
  const text = JSON.stringify(json, null, 2);
  const most = text.length * MOST_BYTES_PER_UNIT + 1;
  if (most > SHARED_BYTES / 8)
    return Buffer.from(`${text}
`);
  if (used + most > shared.length) {
    shared = Buffer.alloc(SHARED_BYTES);
    used = 0;
  }
  const start = used;
  used += shared.write(text, start);
  shared[used++] = LINE_FEED;
  return shared.subarray(start, used);
}

// build/tsc/lesson/decode.js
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
var SIGNATURE_STARTS = new Set(SIGNATURES.map(([hex]) => parseInt(hex.slice(0, 2), 16)));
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
  return SIGNATURES.find(([hex]) => hex === head)?.[1];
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

// build/tsc/lesson/is-manifest.js
var keyAmong = (names) => new RegExp(`^ {0,3}['"]?(?:${names})['"]?[ \\t]*:`);
var LIST_KEY = keyAmong("insights|exercises|sections|startingPoints");
var NAMING_KEY = keyAmong("name|description");
var OTHER_KEY = keyAmong("slug|type|icon|color|language|core|aspects|availableAspects|learnType|standards|game|section|next|prerequisites");
var CODE_FENCE = /^ {0,3}(?:```|~~~)/;
var FITS_YAML = /^(?:[#\s-]|[<=>]{7})/;
var LABEL = /^(?!Name|Description)[A-Z]/;
function firstLine(source) {
  let line = source.nextFilled(-1);
  if (isFrontMatterFence(source.line(line)))
    line = source.nextFilled(line);
  if (source.line(line).startsWith("<<<<<<<"))
    line = source.nextFilled(line);
  return source.line(line);
}
function hasManifestKeys({ lines }) {
  let keys = 0;
  let prose = 0;
  let isTelling = false;
  let inCode = false;
  for (const [index, line] of lines.entries()) {
    if (CODE_FENCE.test(line))
      inCode = !inCode;
    if (inCode || isBlank(line))
      continue;
    const opensList = LIST_KEY.test(line);
    if (opensList && /:\s*$/.test(line) && /^\s+['"\d-]/.test(lines[index + 1] ?? ""))
      return true;
    isTelling ||= opensList || NAMING_KEY.test(line);
    if (opensList || NAMING_KEY.test(line) || OTHER_KEY.test(line))
      keys++;
    else if (!FITS_YAML.test(line) && !startsWithYamlKey(line))
      prose++;
  }
  return isTelling && keys >= prose;
}
function isManifest(source) {
  const first = firstLine(source);
  if (!startsWithYamlKey(first))
    return hasManifestKeys(source);
  if (!LABEL.test(first) || hasManifestKeys(source))
    return true;
  return isFrontMatterFence(source.line(source.nextFilled(-1))) || !readYaml(source.text).fault;
}

// build/tsc/curriculum/source-file.js
function kindOf(disk, path) {
  if (isReadme(path))
    return "manifest";
  const inGlossary = path.startsWith("glossary/") || path.includes("/glossary/");
  return inGlossary || disk.isGlossary ? "glossary" : "lesson";
}
function loadSource(disk, path) {
  const kind = kindOf(disk, path);
  const contents = disk.read(path);
  if ("problem" in contents) {
    const isLinkedReadme = kind === "manifest" && disk.entry(path)?.isSymbolicLink();
    return {
      kind,
      problem: isLinkedReadme ? { ...contents.problem, severity: "warning" } : contents.problem
    };
  }
  const { bytes, size } = contents;
  const decoded = size > LIMITS.fileBytes ? void 0 : decode(bytes);
  if (decoded && "text" in decoded) {
    const source = new Source(decoded.text);
    if (kind === "manifest" && !isManifest(source))
      return void 0;
    return { kind, decoded, document: new Document(source, kind, fastReader) };
  }
  if (kind === "manifest" && !isManifest(new Source(asciiOf(bytes, 4096))))
    return void 0;
  return { kind, problem: decoded ? undecodable(decoded) : tooLarge(size) };
}

// build/tsc/curriculum/work-tree.js
import { existsSync, readFileSync, statSync as statSync2 } from "node:fs";
import { dirname, join as join2, resolve } from "node:path";

// build/tsc/curriculum/git.js
import { spawnSync } from "node:child_process";
var SUBMODULE_MODE = "160000";
var TIMEOUT_MS = 10 * 6e4;
function git(args, { cwd, env = process.env, input }) {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd,
    input,
    // Messages are matched in English, and reading must not refresh the user's index.
    env: { ...env, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0" },
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS
  });
  if (errorCode(error) === "ENOENT")
    throw new RunError("git is not installed, or is not on the PATH.");
  return {
    ok: status === 0,
    stdout: stdout?.toString() ?? "",
    stderr: stderr?.toString() || (error?.message ?? "")
  };
}
var records = (stdout) => stdout.split("\0").slice(0, -1);
function textAt(ask, commit, path) {
  if (path.includes("\n"))
    return void 0;
  const answer = ask(["cat-file", "--batch", "--follow-symlinks"], `${commit}:${path}
`) ?? "";
  const [header = ""] = answer.split("\n", 1);
  if (/^\w+ blob \d+$/.test(header))
    return answer.slice(header.length + 1, -1);
  return header.endsWith(" missing") ? "" : void 0;
}

// build/tsc/curriculum/work-tree.js
function repositoryTop(folder) {
  if (existsSync(join2(folder, ".git")))
    return folder;
  return dirname(folder) === folder ? void 0 : repositoryTop(dirname(folder));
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
      return { ok: false, stdout: "", stderr: error.message };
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
        if (!existsSync(join2(this.root, path, ".git")))
          absent.submodules.push(path);
      } else if (tag === "S" && !existsSync(join2(this.root, path))) {
        absent.sparse.add(path);
      }
    }
    return absent;
  }
};
function mayLackFiles(top) {
  const dotGit = join2(top, ".git");
  const named = statSync2(dotGit).isFile() && /^gitdir: (.*)/.exec(readFileSync(dotGit, "utf8"));
  const folder = named ? resolve(top, named[1]) : dotGit;
  return existsSync(join2(top, ".gitmodules")) || existsSync(join2(folder, "info/sparse-checkout"));
}

// build/tsc/curriculum/curriculum.js
var Curriculum = class {
  options;
  disk;
  workTree;
  outPrefix;
  results = /* @__PURE__ */ new Map();
  /** Those of one batch. Both a manifest's own check and those of its lessons read it. */
  manifests = /* @__PURE__ */ new Map();
  listed = /* @__PURE__ */ new Map();
  constructor(options) {
    this.options = options;
    this.disk = new Disk(options.root);
    this.workTree = new WorkTree(options.root, options.gitFlags);
    const outDir = options.outDir && pathInside(options.root, options.outDir);
    this.outPrefix = outDir ? `${outDir}/` : void 0;
  }
  /** Whether a path is one to check. Its name decides, unless that looks like a note's or a dot file's. */
  selects(path) {
    return this.whyNotSelected(path) === void 0;
  }
  whySkipped(path) {
    const reason = this.whyNotSelected(path);
    if (reason)
      return reason;
    if (!isMarkdown(path) && !this.disk.linksToOutsideFolder(path))
      return "not Markdown";
    if (this.compile(path))
      return void 0;
    return isReadme(path) ? "prose README" : "ignored by git";
  }
  /** The paths to check among files that exist, in a stable order. */
  select(paths) {
    return paths.filter((path) => (isMarkdown(path) || this.disk.linksToOutsideFolder(path)) && this.selects(path)).sort();
  }
  /** Whether a source still exists, be it selected or not, or may exist where it cannot be seen. */
  hasSource(path) {
    if (this.disk.entry(path))
      return true;
    for (let folder = parentOf(path); folder !== ""; folder = parentOf(folder))
      if (this.disk.linksToOutsideFolder(folder))
        return true;
    return this.workTree.hides(path);
  }
  load(path) {
    if (!isReadme(path))
      return loadSource(this.disk, path);
    if (!this.manifests.has(path))
      this.manifests.set(path, loadSource(this.disk, path));
    return this.manifests.get(path);
  }
  /** Checks and compiles a file, once. One that is skipped for what it holds gives `undefined`. */
  compile(path) {
    if (!this.results.has(path))
      this.compileBatch([path]);
    return this.results.get(path);
  }
  /** Does the work of `compile` for several files: each kind of work for all, which is faster. */
  compileBatch(paths) {
    this.manifests.clear();
    const opened = [];
    for (const path of paths) {
      if (this.results.has(path))
        continue;
      const file = this.open(path);
      if (file && "document" in file)
        opened.push(file);
      else
        this.results.set(path, file);
    }
    const { format } = this.options;
    const found = checkEach(opened);
    opened.forEach(({ path, kind, text, document }, index) => {
      const problems = found[index];
      const json = format && !problems.some(isError) ? compileDocument(document, format) : void 0;
      const result = { path, kind, problems, json: json && serialize(json) };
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
    return this.disk.walk().filter((path) => {
      if (!isMarkdown(path) || kindOf(this.disk, path) !== kind)
        return false;
      const skip = this.whyNotSelected(path);
      return skip === void 0 || skip === "not chosen";
    });
  }
  filesIn(folder) {
    return this.disk.list(folder).files.keys();
  }
  markdownIn(folder) {
    return this.disk.list(folder).markdown;
  }
  foldersIn(folder) {
    return this.disk.list(folder).folders;
  }
  /** The path of the README in a folder, in whatever letter case. */
  readmeIn(folder) {
    const name = [...this.disk.list(folder).files.keys()].find(isReadme);
    return name && joinPath(folder, name);
  }
  manifestIn(folder) {
    const readme = this.readmeIn(folder);
    const file = readme === void 0 ? void 0 : this.load(readme);
    return file && "document" in file ? file.document.yaml : void 0;
  }
  listedIn(folder) {
    return this.listedBy(folder).lessons;
  }
  workoutsListedIn(folder) {
    return this.listedBy(folder).workouts;
  }
  whyNotSelected(path) {
    const { config, chooses } = this.options;
    if (this.outPrefix && path.startsWith(this.outPrefix))
      return "output";
    if (isHidden(path) && (isHidden(parentOf(path)) || !this.isListed(path)))
      return "hidden";
    if (config.ignores(path))
      return "ignored";
    if (isRootNote(this.disk, path) && !this.isListed(path))
      return "root note";
    return chooses?.(path) === false ? "not chosen" : void 0;
  }
  isListed(path) {
    const slug = composed(nameOf(path).slice(0, -3));
    return isMarkdown(path) && this.listedIn(parentOf(path))?.has(slug) === true;
  }
  listedBy(folder) {
    if (!this.listed.has(folder))
      this.listed.set(folder, onFirstUse(this.readListed, folder));
    return this.listed.get(folder);
  }
  readListed = (folder) => {
    const yaml = this.manifestIn(folder);
    if (!yaml || hasJoinedSections(yaml.source))
      return {};
    const listed = /* @__PURE__ */ new Set();
    const add = (name) => {
      if (typeof name === "string")
        listed.add(composed(name));
    };
    for (const { name } of referencesIn(yaml))
      add(name);
    const { manifestKeys } = this.options.config.known;
    for (const key in yaml.data) {
      if (!manifestKeys.includes(key) && misspelling(key, manifestKeys))
        [yaml.data[key]].flat().forEach(add);
    }
    if (isWorkout(yaml.data))
      return { lessons: listed };
    return isCourse(yaml.data) ? { workouts: listed } : {};
  };
  /** Whether it is Markdown that came with a tool or a dependency, and that CI never sees. */
  isLocalNote(path, file) {
    if (file.kind !== "lesson" || "document" in file && file.document.frontMatter)
      return false;
    return !hasFrontMatter(this.disk, path) && !this.isListed(path) && this.workTree.ignores(path);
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

export {
  isManifest,
  isSkippedFolder,
  Disk,
  readsAsLesson,
  serialize,
  decode,
  encode,
  records,
  textAt,
  repositoryTop,
  Curriculum
};
