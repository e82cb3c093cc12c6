// build/command/curriculum/errors.js
var RunError = class extends Error {
};
var ConfigError = class extends RunError {
  file;
  problems;
  lines;
  constructor(file, problems, lines) {
    super("The config has a mistake, so nothing was checked.");
    this.file = file;
    this.problems = problems;
    this.lines = lines;
  }
};
var errorCode = (error) => error?.code;
var errorMessage = (error) => error?.message ?? String(error);
var CAUSES = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  EEXIST: "a file is in the way",
  ENOTDIR: "a file is in the way",
  EISDIR: "a folder is in the way",
  EBUSY: "another program is using it",
  ENAMETOOLONG: "a name is too long"
};
function systemCause(error) {
  const code = errorCode(error) ?? "";
  return CAUSES[code] ? `${CAUSES[code]} (${code})` : errorMessage(error);
}
function plainMessage(error) {
  const path2 = errorCode(error) && error.path;
  return path2 ? `Cannot open ${path2}: ${systemCause(error)}.` : errorMessage(error);
}

// build/command/rules/problem.js
function fileProblem(rule, message, line = 1, column = 1) {
  const { name, severity } = rule;
  return { line, column, endLine: line, endColumn: column, severity, rule: name, message };
}
function plainProblem(problem) {
  const { line, column, endLine, endColumn, severity, rule, message, relatedLine, fix } = problem;
  return {
    ...{ line, column, endLine, endColumn, severity, rule, message },
    ...relatedLine !== void 0 && { relatedLine },
    ...fix && { fix }
  };
}
var isError = ({ severity }) => severity === "error";
var toFix = (edits, safe) => ({
  safe,
  edits: edits.toSorted((a, b) => a.line - b.line || a.remove - b.remove).map(({ line, remove, insert }) => ({ line: line + 1, deleteCount: remove, insert }))
});
var editsOf = ({ edits }) => edits.map(({ line, deleteCount, insert }) => ({ line: line - 1, remove: deleteCount, insert }));

// build/command/text/words.js
var LONGEST_QUOTE = 60;
function quote(text) {
  const characters = [...text.slice(0, LONGEST_QUOTE * 4).replaceAll("\n", " ")];
  const cut = characters.length > LONGEST_QUOTE;
  return `"${characters.slice(0, LONGEST_QUOTE).join("")}${cut ? "\u2026" : ""}"`;
}
var count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
var anyOf = (names) => names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;

// build/command/text/paths.js
var joinPath = (folder, name) => folder ? `${folder}/${name}` : name;
var parentOf = (path2) => path2.slice(0, Math.max(0, path2.lastIndexOf("/")));
var nameOf = (path2) => path2.slice(path2.lastIndexOf("/") + 1);
var composed = (name) => /[^ -~]/.test(name) ? name.normalize("NFC") : name;
function withOtherEnding(slug, names) {
  const ending = /^(?:|\.md\..+|\.md\s+|\.(?:markdown|mdown|mkd|mdx|txt))$/i;
  return [...names].find((name) => name.startsWith(slug) && ending.test(name.slice(slug.length)));
}

// build/command/lesson/source.js
var replaceLine = (line, ...insert) => ({
  line,
  remove: 1,
  insert
});
var insertLines = (line, ...insert) => ({
  line,
  remove: 0,
  insert
});
var deleteLines = (line, last = line) => ({
  line,
  remove: last - line + 1,
  insert: []
});
function isBlank(line) {
  for (let index = 0; index < line.length; index++) {
    const code = line.charCodeAt(index);
    if (code !== 32 && code !== 9)
      return false;
  }
  return true;
}
function normalizeText(text) {
  const bare = text.charCodeAt(0) === 65279 ? text.replace(/^\ufeff+/, "") : text;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}
function applyEdits(lines, edits, make) {
  const edited = [];
  let next = 0;
  for (let list_1 = edits.toSorted((a, b) => a.line - b.line), index_1 = 0; index_1 < list_1.length; index_1++) {
    const edit = list_1[index_1];
    {
      if (edit.line < next)
        continue;
      while (next < Math.min(edit.line, lines.length))
        edited.push(lines[next++]);
      for (let list_2 = make(edit), index_2 = 0; index_2 < list_2.length; index_2++) {
        const made = list_2[index_2];
        edited.push(made);
      }
      next = edit.line + edit.remove;
    }
  }
  while (next < lines.length)
    edited.push(lines[next++]);
  return edited;
}
function lastUpTo(rising, value) {
  let low = -1;
  let high = rising.length - 1;
  while (low < high) {
    const middle = low + high + 1 >> 1;
    if (rising[middle] <= value)
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}
var Source = class {
  text;
  lines;
  starts = [];
  constructor(text) {
    this.text = normalizeText(text);
    this.lines = this.text.split("\n");
    let offset = 0;
    for (let index = 0; index < this.lines.length; index++) {
      this.starts.push(offset);
      offset += this.lines[index].length + 1;
    }
  }
  /** Empty for a line outside the text. */
  line(line) {
    return line >= 0 && line < this.lines.length ? this.lines[line] : "";
  }
  offset(line, column = 0) {
    return (this.starts[line] ?? this.text.length) + column;
  }
  lineEnd(line) {
    const isAboveLast = line >= 0 && line + 1 < this.starts.length;
    return isAboveLast ? this.starts[line + 1] - 1 : this.text.length;
  }
  lineAt(offset) {
    return Math.max(0, lastUpTo(this.starts, offset));
  }
  /** The text of a line, without its indentation. */
  lineRange(line) {
    const indent = Math.max(0, this.line(line).search(/[^ \t]/));
    return { start: this.offset(line, indent), end: this.lineEnd(line) };
  }
  /** Whole lines, without the last line end. */
  slice(first, last) {
    return this.text.slice(this.offset(first), this.lineEnd(last));
  }
  /** The text with some edits, as `applyEdits` makes them. */
  edited(edits) {
    return applyEdits(this.lines, edits, ({ insert }) => insert).join("\n");
  }
  /** The nearest line with text below `line`, or the number of lines if there is none. */
  nextFilled(line) {
    let next = line + 1;
    while (next < this.lines.length && isBlank(this.lines[next]))
      next++;
    return next;
  }
  /** The nearest line with text above `line`, or -1. */
  previousFilled(line) {
    let previous = line - 1;
    while (previous >= 0 && isBlank(this.line(previous)))
      previous--;
    return previous;
  }
};

// build/command/lesson/limits.js
var LIMITS = {
  fileBytes: 256 * 1024,
  /** Characters in one paragraph, heading, table or list. */
  blockLength: 16 * 1024,
  /** Lists and quotes inside each other; likewise brackets, and YAML lists and maps. */
  nesting: 32,
  /** Characters of YAML data once every alias is written out. */
  expandedYaml: 1024 * 1024,
  /** For the library's `parse` alone: remark-parse is quadratic on some text within all the other limits. */
  parseSeconds: 4
};

// build/command/lesson/first-use.js
var onFirstUse = (read3, from) => read3(from);

// build/command/lesson/markdown/block.js
var moved = ({ start, end }, by) => ({ start: start + by, end: end + by });
var movedSpan = (span, by) => ({
  kind: span.kind,
  start: span.start + by,
  end: span.end + by,
  url: span.url,
  label: span.label && moved(span.label, by),
  address: span.address && moved(span.address, by)
});
function makeBlock(type, line, column) {
  return {
    type,
    line,
    column,
    endLine: line,
    depth: 0,
    ordered: false,
    fence: void 0,
    children: []
  };
}
var hasInlineContent = ({ type }) => type === "paragraph" || type === "heading" || type === "table";
var isContainer = ({ type }) => type === "list" || type === "listItem" || type === "blockquote";
function leavesOf(blocks, leaves = []) {
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    if (isContainer(block))
      leavesOf(block.children, leaves);
    else
      leaves.push(block);
  }
  return leaves;
}
var rangeOf = (source, block) => ({
  start: source.offset(block.line, block.column),
  end: source.lineEnd(block.endLine)
});
var rawText = (source, block) => source.text.slice(source.offset(block.line, block.column), source.lineEnd(block.endLine));
function codeLines(source, blocks) {
  const flags = new Uint8Array(source.lines.length);
  for (let list_1 = leavesOf(blocks), index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      if (leaf.type === "code")
        flags.fill(1, leaf.line, leaf.endLine + 1);
    }
  }
  return flags;
}

// build/command/lesson/footnotes.js
var LABEL_START = /^( {0,3})\[(\d+):/;
function footnoteLabel(line) {
  const opening = LABEL_START.exec(line);
  if (!opening)
    return void 0;
  const from = opening[0].length;
  const close = closingBracket(line, from);
  if (close < 0)
    return void 0;
  return {
    number: opening[2],
    name: line.slice(from, close),
    start: opening[1].length,
    end: close + 1
  };
}
function closingBracket(line, from) {
  const parts = /\\.|`[^`]*`|[[\]]/g;
  parts.lastIndex = from;
  let open2 = 1;
  for (let part; part = parts.exec(line); ) {
    if (part[0] === "[")
      open2++;
    else if (part[0] === "]" && --open2 === 0)
      return part.index;
  }
  return line.indexOf("]", from);
}
function readFootnotes(source, blocks) {
  const last = blocks.at(-1)?.endLine;
  if (last === void 0)
    return [];
  const isCode = codeLines(source, blocks);
  const footnotes2 = [];
  let end = source.offset(last + 1);
  for (let line = last; line >= blocks[0].line; line--) {
    const label = isCode[line] ? void 0 : footnoteLabel(source.line(line));
    if (!label)
      continue;
    const text = source.text.slice(source.offset(line, label.end), end);
    const { number, name, start } = label;
    footnotes2.push({ number, name, start, end: label.end, line, text });
    end = source.offset(line);
  }
  return footnotes2.reverse();
}

// build/command/lesson/front-matter.js
var DASHES = /^---[ \t]*$/;
var isFrontMatterFence = (line) => line[0] === "-" && DASHES.test(line);
function nextFence(source, line) {
  let next = line + 1;
  while (next < source.lines.length && !isFrontMatterFence(source.lines[next]))
    next++;
  return next;
}
function findFrontMatter(source) {
  const open2 = source.nextFilled(-1);
  if (!isFrontMatterFence(source.line(open2)))
    return void 0;
  const close = nextFence(source, open2);
  return close < source.lines.length ? { open: open2, close } : void 0;
}
function findManifestData(source) {
  let first = source.nextFilled(-1);
  while (source.line(first).startsWith("#"))
    first = source.nextFilled(first);
  const open2 = isFrontMatterFence(source.line(first)) ? first : -1;
  return { open: open2, close: nextFence(source, open2) };
}
var startsWithYamlKey = (line) => /^(?:[\w-]+|'[\w -]+'|"[\w -]+")[ \t]*:(?:\s|$)/.test(line);

// build/command/lesson/grammar.js
var SECTIONS = {
  Content: { reading: "prose", key: "content" },
  "Game Content": { reading: "game", key: "gameContent" },
  Practice: { reading: "question", key: "practice" },
  Revision: { reading: "question", key: "revision" },
  Quiz: { reading: "question", key: "quiz" },
  Footnotes: { reading: "footnotes", key: "footnotes" },
  Exercise: { reading: "prose", key: "exercise" }
};
var SECTION_NAMES = Object.keys(SECTIONS);
var GAP = "???";
var READINGS = new Map(SECTION_NAMES.map((name) => [name, SECTIONS[name].reading]));
var isSectionName = (name) => READINGS.has(name);
var readingOf = (name) => READINGS.get(name) ?? "prose";
var isQuestionName = (name) => readingOf(name) === "question";
var isHeading = (node, depth) => node?.type === "heading" && node.depth === depth;
var isBulletList = (node) => node?.type === "list" && !node.ordered;
function isRound({ line, endLine, position }, name, above) {
  const isUnderlined2 = position ? position.end.line > position.start.line : endLine !== line;
  return isUnderlined2 && readingOf(above) === "game" && !isSectionName(name);
}
function findSections(nodes, nameOf3) {
  const outline = { preamble: [], sections: [] };
  let blocks = outline.preamble;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const heading = node.type === "thematicBreak" && index + 1 < nodes.length && nodes[index + 1];
    const name = heading && isHeading(heading, 2) && nameOf3(heading);
    if (heading && name !== false && !isRound(heading, name, outline.sections.at(-1)?.name)) {
      index++;
      blocks = [];
      outline.sections.push({ name, divider: node, heading, blocks });
    } else {
      blocks.push(node);
    }
  }
  return outline;
}
var findQuestionName = (nodes) => nodes.find((node) => node.type === "heading" && node.depth !== 3);
function splitAnswers(blocks, holdsGap2) {
  const last = blocks.at(-1);
  const items = isBulletList(last) ? last.children : [];
  const first = items.findLastIndex(holdsGap2) + 1;
  return { asked: items.slice(0, first), answers: items.slice(first) };
}
var isQuiz = (name) => name.toLowerCase() === "quiz";

// build/command/lesson/markdown/cursor.js
var TAB = 9;
var SPACE = 32;
var Cursor = class {
  text = "";
  /** Index of the next character that is not white space. */
  next = 0;
  /** Columns of white space before `next`. */
  indent = 0;
  column = 0;
  get blank() {
    return this.next >= this.text.length;
  }
  /** The character code at `next`, or 0 at the end of the line. */
  get code() {
    return this.next < this.text.length ? this.text.charCodeAt(this.next) : 0;
  }
  reset(text) {
    this.text = text;
    this.next = this.indent = this.column = 0;
    this.skipMarker(0);
  }
  /** Moves past the indentation and `length` characters. */
  skipMarker(length) {
    const { text } = this;
    this.column += this.indent + length;
    let index = this.next + length;
    let column = this.column;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === SPACE)
        column++;
      else if (code === TAB)
        column += 4 - column % 4;
      else
        break;
    }
    this.next = index;
    this.indent = column - this.column;
  }
  skipIndent(most) {
    const columns = Math.min(most, this.indent);
    this.column += columns;
    this.indent -= columns;
  }
  /** `pattern` must be sticky. */
  match(pattern) {
    pattern.lastIndex = this.next;
    return pattern.exec(this.text);
  }
  sees(pattern) {
    pattern.lastIndex = this.next;
    return pattern.test(this.text);
  }
};

// build/command/lesson/markdown/block-text.js
var isUnderlined = (heading) => heading.endLine > heading.line;
function headingRange(source, heading) {
  let start = source.offset(heading.line, heading.column);
  let text;
  if (isUnderlined(heading)) {
    text = source.text.slice(start, source.lineEnd(heading.endLine - 1));
  } else {
    start += heading.depth;
    text = withoutClosingMarks(source.text.slice(start, source.lineEnd(heading.line)));
  }
  start += text.length - text.trimStart().length;
  return { start, end: start + text.trim().length };
}
function withoutClosingMarks(text) {
  const trimmed = text.trimEnd();
  return trimmed.endsWith("#") ? trimmed.replace(/[ \t]#+$/, "") : text;
}
var oneLine = (text) => text.split("\n").map((line) => line.trim()).join(" ").trim();
function headingText(source, heading) {
  const { start, end } = headingRange(source, heading);
  const text = source.text.slice(start, end);
  return isUnderlined(heading) ? oneLine(text) : text;
}
function itemText(source, item) {
  const first = source.line(item.line).slice(item.column + 1);
  if (item.line === item.endLine)
    return first.trim();
  const cursor = new Cursor();
  cursor.reset(source.line(item.line));
  cursor.skipMarker(1);
  const width = item.column + 1 + (cursor.blank || cursor.indent > 4 ? 1 : cursor.indent);
  const below = source.lines.slice(item.line + 1, item.endLine + 1);
  return [first, ...below.map((line) => outdent(line, width))].join("\n").trim();
}
function outdent(line, width) {
  let column = 0;
  let index = 0;
  for (; column < width; index++) {
    if (line[index] === " ")
      column++;
    else if (line[index] === "	")
      column += 4 - column % 4;
    else
      break;
  }
  return " ".repeat(Math.max(0, column - width)) + line.slice(index);
}
function trimBlocks(text) {
  const trimmed = text.trimStart();
  const lead = text.slice(0, text.length - trimmed.length);
  const indent = lead.slice(lead.lastIndexOf("\n") + 1);
  const isCode = /^(?: {4}| *\t)/.test(indent) && lead.indexOf("\n") < lead.lastIndexOf("\n");
  return ((isCode ? indent : "") + trimmed).trimEnd();
}
function codeRange(source, { line, column, endLine, fence }) {
  const start = fence ? source.lineEnd(line) : source.offset(line, column);
  return { start, end: source.lineEnd(fence?.closed ? endLine - 1 : endLine) };
}
function languageRange(source, { line, column, fence }) {
  const { marks, language } = fence;
  const start = source.offset(line, source.line(line).indexOf(language, column + marks.length));
  return { start, end: start + language.length };
}
var DEFINITION = /^(\[((?:[^\]\\]|\\[^])+)\]:[\s>]*)(<[^>]*>|\S+)/;
function definitionParts(source, block) {
  const { 1: lead = "", 2: label = "", 3: address = "" } = DEFINITION.exec(rawText(source, block)) ?? [];
  const start = source.offset(block.line, block.column) + lead.length;
  return { label, address: { start, end: start + address.length } };
}

// build/command/lesson/yaml/map.js
var isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asList = (value) => Array.isArray(value) ? value : value === void 0 || value === null ? [] : [value];

// build/command/lesson/asking.js
var SETTINGS_KEYS = [
  { section: "Practice", key: "practiceQuestion" },
  { section: "Revision", key: "revisionQuestion" }
];
var QUESTION_FORMATS = ["fill-in-the-gap", "type-in-the-gap", "free-form"];
var RUBRIC_LISTS = {
  requiredConcepts: "Must cover",
  acceptedAnswers: "Accepted",
  hints: "Hints",
  tooVagueExamples: "Too vague",
  incorrectExamples: "Incorrect"
};
var RUBRIC_KEYS = ["expectedPoint", ...Object.keys(RUBRIC_LISTS)];
var settingsKeyOf = (section2) => SETTINGS_KEYS.find((each) => each.section === section2)?.key;
function askingOf(metadata = {}, section2 = "") {
  const key = settingsKeyOf(section2);
  const settings = key && isMap(metadata[key]) ? metadata[key] : {};
  const listed = asList(settings.formats).filter((format) => typeof format === "string");
  return {
    formats: listed.length > 0 ? listed : ["fill-in-the-gap"],
    rubric: isMap(settings.rubric) ? settings.rubric : void 0
  };
}
var isAskedAs = ({ formats }, format) => formats.includes(format);
var rubricLines = ({ rubric }, key) => asList(rubric?.[key]).map((item) => typeof item === "string" ? item : JSON.stringify(item));
var rubricParts = (asking) => RUBRIC_KEYS.map((key) => ({
  key,
  title: key === "expectedPoint" ? "Expected point" : RUBRIC_LISTS[key],
  lines: rubricLines(asking, key)
})).filter(({ lines }) => lines.length > 0);

// node_modules/character-entities/index.js
var characterEntities = {
  AElig: "\xC6",
  AMP: "&",
  Aacute: "\xC1",
  Abreve: "\u0102",
  Acirc: "\xC2",
  Acy: "\u0410",
  Afr: "\u{1D504}",
  Agrave: "\xC0",
  Alpha: "\u0391",
  Amacr: "\u0100",
  And: "\u2A53",
  Aogon: "\u0104",
  Aopf: "\u{1D538}",
  ApplyFunction: "\u2061",
  Aring: "\xC5",
  Ascr: "\u{1D49C}",
  Assign: "\u2254",
  Atilde: "\xC3",
  Auml: "\xC4",
  Backslash: "\u2216",
  Barv: "\u2AE7",
  Barwed: "\u2306",
  Bcy: "\u0411",
  Because: "\u2235",
  Bernoullis: "\u212C",
  Beta: "\u0392",
  Bfr: "\u{1D505}",
  Bopf: "\u{1D539}",
  Breve: "\u02D8",
  Bscr: "\u212C",
  Bumpeq: "\u224E",
  CHcy: "\u0427",
  COPY: "\xA9",
  Cacute: "\u0106",
  Cap: "\u22D2",
  CapitalDifferentialD: "\u2145",
  Cayleys: "\u212D",
  Ccaron: "\u010C",
  Ccedil: "\xC7",
  Ccirc: "\u0108",
  Cconint: "\u2230",
  Cdot: "\u010A",
  Cedilla: "\xB8",
  CenterDot: "\xB7",
  Cfr: "\u212D",
  Chi: "\u03A7",
  CircleDot: "\u2299",
  CircleMinus: "\u2296",
  CirclePlus: "\u2295",
  CircleTimes: "\u2297",
  ClockwiseContourIntegral: "\u2232",
  CloseCurlyDoubleQuote: "\u201D",
  CloseCurlyQuote: "\u2019",
  Colon: "\u2237",
  Colone: "\u2A74",
  Congruent: "\u2261",
  Conint: "\u222F",
  ContourIntegral: "\u222E",
  Copf: "\u2102",
  Coproduct: "\u2210",
  CounterClockwiseContourIntegral: "\u2233",
  Cross: "\u2A2F",
  Cscr: "\u{1D49E}",
  Cup: "\u22D3",
  CupCap: "\u224D",
  DD: "\u2145",
  DDotrahd: "\u2911",
  DJcy: "\u0402",
  DScy: "\u0405",
  DZcy: "\u040F",
  Dagger: "\u2021",
  Darr: "\u21A1",
  Dashv: "\u2AE4",
  Dcaron: "\u010E",
  Dcy: "\u0414",
  Del: "\u2207",
  Delta: "\u0394",
  Dfr: "\u{1D507}",
  DiacriticalAcute: "\xB4",
  DiacriticalDot: "\u02D9",
  DiacriticalDoubleAcute: "\u02DD",
  DiacriticalGrave: "`",
  DiacriticalTilde: "\u02DC",
  Diamond: "\u22C4",
  DifferentialD: "\u2146",
  Dopf: "\u{1D53B}",
  Dot: "\xA8",
  DotDot: "\u20DC",
  DotEqual: "\u2250",
  DoubleContourIntegral: "\u222F",
  DoubleDot: "\xA8",
  DoubleDownArrow: "\u21D3",
  DoubleLeftArrow: "\u21D0",
  DoubleLeftRightArrow: "\u21D4",
  DoubleLeftTee: "\u2AE4",
  DoubleLongLeftArrow: "\u27F8",
  DoubleLongLeftRightArrow: "\u27FA",
  DoubleLongRightArrow: "\u27F9",
  DoubleRightArrow: "\u21D2",
  DoubleRightTee: "\u22A8",
  DoubleUpArrow: "\u21D1",
  DoubleUpDownArrow: "\u21D5",
  DoubleVerticalBar: "\u2225",
  DownArrow: "\u2193",
  DownArrowBar: "\u2913",
  DownArrowUpArrow: "\u21F5",
  DownBreve: "\u0311",
  DownLeftRightVector: "\u2950",
  DownLeftTeeVector: "\u295E",
  DownLeftVector: "\u21BD",
  DownLeftVectorBar: "\u2956",
  DownRightTeeVector: "\u295F",
  DownRightVector: "\u21C1",
  DownRightVectorBar: "\u2957",
  DownTee: "\u22A4",
  DownTeeArrow: "\u21A7",
  Downarrow: "\u21D3",
  Dscr: "\u{1D49F}",
  Dstrok: "\u0110",
  ENG: "\u014A",
  ETH: "\xD0",
  Eacute: "\xC9",
  Ecaron: "\u011A",
  Ecirc: "\xCA",
  Ecy: "\u042D",
  Edot: "\u0116",
  Efr: "\u{1D508}",
  Egrave: "\xC8",
  Element: "\u2208",
  Emacr: "\u0112",
  EmptySmallSquare: "\u25FB",
  EmptyVerySmallSquare: "\u25AB",
  Eogon: "\u0118",
  Eopf: "\u{1D53C}",
  Epsilon: "\u0395",
  Equal: "\u2A75",
  EqualTilde: "\u2242",
  Equilibrium: "\u21CC",
  Escr: "\u2130",
  Esim: "\u2A73",
  Eta: "\u0397",
  Euml: "\xCB",
  Exists: "\u2203",
  ExponentialE: "\u2147",
  Fcy: "\u0424",
  Ffr: "\u{1D509}",
  FilledSmallSquare: "\u25FC",
  FilledVerySmallSquare: "\u25AA",
  Fopf: "\u{1D53D}",
  ForAll: "\u2200",
  Fouriertrf: "\u2131",
  Fscr: "\u2131",
  GJcy: "\u0403",
  GT: ">",
  Gamma: "\u0393",
  Gammad: "\u03DC",
  Gbreve: "\u011E",
  Gcedil: "\u0122",
  Gcirc: "\u011C",
  Gcy: "\u0413",
  Gdot: "\u0120",
  Gfr: "\u{1D50A}",
  Gg: "\u22D9",
  Gopf: "\u{1D53E}",
  GreaterEqual: "\u2265",
  GreaterEqualLess: "\u22DB",
  GreaterFullEqual: "\u2267",
  GreaterGreater: "\u2AA2",
  GreaterLess: "\u2277",
  GreaterSlantEqual: "\u2A7E",
  GreaterTilde: "\u2273",
  Gscr: "\u{1D4A2}",
  Gt: "\u226B",
  HARDcy: "\u042A",
  Hacek: "\u02C7",
  Hat: "^",
  Hcirc: "\u0124",
  Hfr: "\u210C",
  HilbertSpace: "\u210B",
  Hopf: "\u210D",
  HorizontalLine: "\u2500",
  Hscr: "\u210B",
  Hstrok: "\u0126",
  HumpDownHump: "\u224E",
  HumpEqual: "\u224F",
  IEcy: "\u0415",
  IJlig: "\u0132",
  IOcy: "\u0401",
  Iacute: "\xCD",
  Icirc: "\xCE",
  Icy: "\u0418",
  Idot: "\u0130",
  Ifr: "\u2111",
  Igrave: "\xCC",
  Im: "\u2111",
  Imacr: "\u012A",
  ImaginaryI: "\u2148",
  Implies: "\u21D2",
  Int: "\u222C",
  Integral: "\u222B",
  Intersection: "\u22C2",
  InvisibleComma: "\u2063",
  InvisibleTimes: "\u2062",
  Iogon: "\u012E",
  Iopf: "\u{1D540}",
  Iota: "\u0399",
  Iscr: "\u2110",
  Itilde: "\u0128",
  Iukcy: "\u0406",
  Iuml: "\xCF",
  Jcirc: "\u0134",
  Jcy: "\u0419",
  Jfr: "\u{1D50D}",
  Jopf: "\u{1D541}",
  Jscr: "\u{1D4A5}",
  Jsercy: "\u0408",
  Jukcy: "\u0404",
  KHcy: "\u0425",
  KJcy: "\u040C",
  Kappa: "\u039A",
  Kcedil: "\u0136",
  Kcy: "\u041A",
  Kfr: "\u{1D50E}",
  Kopf: "\u{1D542}",
  Kscr: "\u{1D4A6}",
  LJcy: "\u0409",
  LT: "<",
  Lacute: "\u0139",
  Lambda: "\u039B",
  Lang: "\u27EA",
  Laplacetrf: "\u2112",
  Larr: "\u219E",
  Lcaron: "\u013D",
  Lcedil: "\u013B",
  Lcy: "\u041B",
  LeftAngleBracket: "\u27E8",
  LeftArrow: "\u2190",
  LeftArrowBar: "\u21E4",
  LeftArrowRightArrow: "\u21C6",
  LeftCeiling: "\u2308",
  LeftDoubleBracket: "\u27E6",
  LeftDownTeeVector: "\u2961",
  LeftDownVector: "\u21C3",
  LeftDownVectorBar: "\u2959",
  LeftFloor: "\u230A",
  LeftRightArrow: "\u2194",
  LeftRightVector: "\u294E",
  LeftTee: "\u22A3",
  LeftTeeArrow: "\u21A4",
  LeftTeeVector: "\u295A",
  LeftTriangle: "\u22B2",
  LeftTriangleBar: "\u29CF",
  LeftTriangleEqual: "\u22B4",
  LeftUpDownVector: "\u2951",
  LeftUpTeeVector: "\u2960",
  LeftUpVector: "\u21BF",
  LeftUpVectorBar: "\u2958",
  LeftVector: "\u21BC",
  LeftVectorBar: "\u2952",
  Leftarrow: "\u21D0",
  Leftrightarrow: "\u21D4",
  LessEqualGreater: "\u22DA",
  LessFullEqual: "\u2266",
  LessGreater: "\u2276",
  LessLess: "\u2AA1",
  LessSlantEqual: "\u2A7D",
  LessTilde: "\u2272",
  Lfr: "\u{1D50F}",
  Ll: "\u22D8",
  Lleftarrow: "\u21DA",
  Lmidot: "\u013F",
  LongLeftArrow: "\u27F5",
  LongLeftRightArrow: "\u27F7",
  LongRightArrow: "\u27F6",
  Longleftarrow: "\u27F8",
  Longleftrightarrow: "\u27FA",
  Longrightarrow: "\u27F9",
  Lopf: "\u{1D543}",
  LowerLeftArrow: "\u2199",
  LowerRightArrow: "\u2198",
  Lscr: "\u2112",
  Lsh: "\u21B0",
  Lstrok: "\u0141",
  Lt: "\u226A",
  Map: "\u2905",
  Mcy: "\u041C",
  MediumSpace: "\u205F",
  Mellintrf: "\u2133",
  Mfr: "\u{1D510}",
  MinusPlus: "\u2213",
  Mopf: "\u{1D544}",
  Mscr: "\u2133",
  Mu: "\u039C",
  NJcy: "\u040A",
  Nacute: "\u0143",
  Ncaron: "\u0147",
  Ncedil: "\u0145",
  Ncy: "\u041D",
  NegativeMediumSpace: "\u200B",
  NegativeThickSpace: "\u200B",
  NegativeThinSpace: "\u200B",
  NegativeVeryThinSpace: "\u200B",
  NestedGreaterGreater: "\u226B",
  NestedLessLess: "\u226A",
  NewLine: "\n",
  Nfr: "\u{1D511}",
  NoBreak: "\u2060",
  NonBreakingSpace: "\xA0",
  Nopf: "\u2115",
  Not: "\u2AEC",
  NotCongruent: "\u2262",
  NotCupCap: "\u226D",
  NotDoubleVerticalBar: "\u2226",
  NotElement: "\u2209",
  NotEqual: "\u2260",
  NotEqualTilde: "\u2242\u0338",
  NotExists: "\u2204",
  NotGreater: "\u226F",
  NotGreaterEqual: "\u2271",
  NotGreaterFullEqual: "\u2267\u0338",
  NotGreaterGreater: "\u226B\u0338",
  NotGreaterLess: "\u2279",
  NotGreaterSlantEqual: "\u2A7E\u0338",
  NotGreaterTilde: "\u2275",
  NotHumpDownHump: "\u224E\u0338",
  NotHumpEqual: "\u224F\u0338",
  NotLeftTriangle: "\u22EA",
  NotLeftTriangleBar: "\u29CF\u0338",
  NotLeftTriangleEqual: "\u22EC",
  NotLess: "\u226E",
  NotLessEqual: "\u2270",
  NotLessGreater: "\u2278",
  NotLessLess: "\u226A\u0338",
  NotLessSlantEqual: "\u2A7D\u0338",
  NotLessTilde: "\u2274",
  NotNestedGreaterGreater: "\u2AA2\u0338",
  NotNestedLessLess: "\u2AA1\u0338",
  NotPrecedes: "\u2280",
  NotPrecedesEqual: "\u2AAF\u0338",
  NotPrecedesSlantEqual: "\u22E0",
  NotReverseElement: "\u220C",
  NotRightTriangle: "\u22EB",
  NotRightTriangleBar: "\u29D0\u0338",
  NotRightTriangleEqual: "\u22ED",
  NotSquareSubset: "\u228F\u0338",
  NotSquareSubsetEqual: "\u22E2",
  NotSquareSuperset: "\u2290\u0338",
  NotSquareSupersetEqual: "\u22E3",
  NotSubset: "\u2282\u20D2",
  NotSubsetEqual: "\u2288",
  NotSucceeds: "\u2281",
  NotSucceedsEqual: "\u2AB0\u0338",
  NotSucceedsSlantEqual: "\u22E1",
  NotSucceedsTilde: "\u227F\u0338",
  NotSuperset: "\u2283\u20D2",
  NotSupersetEqual: "\u2289",
  NotTilde: "\u2241",
  NotTildeEqual: "\u2244",
  NotTildeFullEqual: "\u2247",
  NotTildeTilde: "\u2249",
  NotVerticalBar: "\u2224",
  Nscr: "\u{1D4A9}",
  Ntilde: "\xD1",
  Nu: "\u039D",
  OElig: "\u0152",
  Oacute: "\xD3",
  Ocirc: "\xD4",
  Ocy: "\u041E",
  Odblac: "\u0150",
  Ofr: "\u{1D512}",
  Ograve: "\xD2",
  Omacr: "\u014C",
  Omega: "\u03A9",
  Omicron: "\u039F",
  Oopf: "\u{1D546}",
  OpenCurlyDoubleQuote: "\u201C",
  OpenCurlyQuote: "\u2018",
  Or: "\u2A54",
  Oscr: "\u{1D4AA}",
  Oslash: "\xD8",
  Otilde: "\xD5",
  Otimes: "\u2A37",
  Ouml: "\xD6",
  OverBar: "\u203E",
  OverBrace: "\u23DE",
  OverBracket: "\u23B4",
  OverParenthesis: "\u23DC",
  PartialD: "\u2202",
  Pcy: "\u041F",
  Pfr: "\u{1D513}",
  Phi: "\u03A6",
  Pi: "\u03A0",
  PlusMinus: "\xB1",
  Poincareplane: "\u210C",
  Popf: "\u2119",
  Pr: "\u2ABB",
  Precedes: "\u227A",
  PrecedesEqual: "\u2AAF",
  PrecedesSlantEqual: "\u227C",
  PrecedesTilde: "\u227E",
  Prime: "\u2033",
  Product: "\u220F",
  Proportion: "\u2237",
  Proportional: "\u221D",
  Pscr: "\u{1D4AB}",
  Psi: "\u03A8",
  QUOT: '"',
  Qfr: "\u{1D514}",
  Qopf: "\u211A",
  Qscr: "\u{1D4AC}",
  RBarr: "\u2910",
  REG: "\xAE",
  Racute: "\u0154",
  Rang: "\u27EB",
  Rarr: "\u21A0",
  Rarrtl: "\u2916",
  Rcaron: "\u0158",
  Rcedil: "\u0156",
  Rcy: "\u0420",
  Re: "\u211C",
  ReverseElement: "\u220B",
  ReverseEquilibrium: "\u21CB",
  ReverseUpEquilibrium: "\u296F",
  Rfr: "\u211C",
  Rho: "\u03A1",
  RightAngleBracket: "\u27E9",
  RightArrow: "\u2192",
  RightArrowBar: "\u21E5",
  RightArrowLeftArrow: "\u21C4",
  RightCeiling: "\u2309",
  RightDoubleBracket: "\u27E7",
  RightDownTeeVector: "\u295D",
  RightDownVector: "\u21C2",
  RightDownVectorBar: "\u2955",
  RightFloor: "\u230B",
  RightTee: "\u22A2",
  RightTeeArrow: "\u21A6",
  RightTeeVector: "\u295B",
  RightTriangle: "\u22B3",
  RightTriangleBar: "\u29D0",
  RightTriangleEqual: "\u22B5",
  RightUpDownVector: "\u294F",
  RightUpTeeVector: "\u295C",
  RightUpVector: "\u21BE",
  RightUpVectorBar: "\u2954",
  RightVector: "\u21C0",
  RightVectorBar: "\u2953",
  Rightarrow: "\u21D2",
  Ropf: "\u211D",
  RoundImplies: "\u2970",
  Rrightarrow: "\u21DB",
  Rscr: "\u211B",
  Rsh: "\u21B1",
  RuleDelayed: "\u29F4",
  SHCHcy: "\u0429",
  SHcy: "\u0428",
  SOFTcy: "\u042C",
  Sacute: "\u015A",
  Sc: "\u2ABC",
  Scaron: "\u0160",
  Scedil: "\u015E",
  Scirc: "\u015C",
  Scy: "\u0421",
  Sfr: "\u{1D516}",
  ShortDownArrow: "\u2193",
  ShortLeftArrow: "\u2190",
  ShortRightArrow: "\u2192",
  ShortUpArrow: "\u2191",
  Sigma: "\u03A3",
  SmallCircle: "\u2218",
  Sopf: "\u{1D54A}",
  Sqrt: "\u221A",
  Square: "\u25A1",
  SquareIntersection: "\u2293",
  SquareSubset: "\u228F",
  SquareSubsetEqual: "\u2291",
  SquareSuperset: "\u2290",
  SquareSupersetEqual: "\u2292",
  SquareUnion: "\u2294",
  Sscr: "\u{1D4AE}",
  Star: "\u22C6",
  Sub: "\u22D0",
  Subset: "\u22D0",
  SubsetEqual: "\u2286",
  Succeeds: "\u227B",
  SucceedsEqual: "\u2AB0",
  SucceedsSlantEqual: "\u227D",
  SucceedsTilde: "\u227F",
  SuchThat: "\u220B",
  Sum: "\u2211",
  Sup: "\u22D1",
  Superset: "\u2283",
  SupersetEqual: "\u2287",
  Supset: "\u22D1",
  THORN: "\xDE",
  TRADE: "\u2122",
  TSHcy: "\u040B",
  TScy: "\u0426",
  Tab: "	",
  Tau: "\u03A4",
  Tcaron: "\u0164",
  Tcedil: "\u0162",
  Tcy: "\u0422",
  Tfr: "\u{1D517}",
  Therefore: "\u2234",
  Theta: "\u0398",
  ThickSpace: "\u205F\u200A",
  ThinSpace: "\u2009",
  Tilde: "\u223C",
  TildeEqual: "\u2243",
  TildeFullEqual: "\u2245",
  TildeTilde: "\u2248",
  Topf: "\u{1D54B}",
  TripleDot: "\u20DB",
  Tscr: "\u{1D4AF}",
  Tstrok: "\u0166",
  Uacute: "\xDA",
  Uarr: "\u219F",
  Uarrocir: "\u2949",
  Ubrcy: "\u040E",
  Ubreve: "\u016C",
  Ucirc: "\xDB",
  Ucy: "\u0423",
  Udblac: "\u0170",
  Ufr: "\u{1D518}",
  Ugrave: "\xD9",
  Umacr: "\u016A",
  UnderBar: "_",
  UnderBrace: "\u23DF",
  UnderBracket: "\u23B5",
  UnderParenthesis: "\u23DD",
  Union: "\u22C3",
  UnionPlus: "\u228E",
  Uogon: "\u0172",
  Uopf: "\u{1D54C}",
  UpArrow: "\u2191",
  UpArrowBar: "\u2912",
  UpArrowDownArrow: "\u21C5",
  UpDownArrow: "\u2195",
  UpEquilibrium: "\u296E",
  UpTee: "\u22A5",
  UpTeeArrow: "\u21A5",
  Uparrow: "\u21D1",
  Updownarrow: "\u21D5",
  UpperLeftArrow: "\u2196",
  UpperRightArrow: "\u2197",
  Upsi: "\u03D2",
  Upsilon: "\u03A5",
  Uring: "\u016E",
  Uscr: "\u{1D4B0}",
  Utilde: "\u0168",
  Uuml: "\xDC",
  VDash: "\u22AB",
  Vbar: "\u2AEB",
  Vcy: "\u0412",
  Vdash: "\u22A9",
  Vdashl: "\u2AE6",
  Vee: "\u22C1",
  Verbar: "\u2016",
  Vert: "\u2016",
  VerticalBar: "\u2223",
  VerticalLine: "|",
  VerticalSeparator: "\u2758",
  VerticalTilde: "\u2240",
  VeryThinSpace: "\u200A",
  Vfr: "\u{1D519}",
  Vopf: "\u{1D54D}",
  Vscr: "\u{1D4B1}",
  Vvdash: "\u22AA",
  Wcirc: "\u0174",
  Wedge: "\u22C0",
  Wfr: "\u{1D51A}",
  Wopf: "\u{1D54E}",
  Wscr: "\u{1D4B2}",
  Xfr: "\u{1D51B}",
  Xi: "\u039E",
  Xopf: "\u{1D54F}",
  Xscr: "\u{1D4B3}",
  YAcy: "\u042F",
  YIcy: "\u0407",
  YUcy: "\u042E",
  Yacute: "\xDD",
  Ycirc: "\u0176",
  Ycy: "\u042B",
  Yfr: "\u{1D51C}",
  Yopf: "\u{1D550}",
  Yscr: "\u{1D4B4}",
  Yuml: "\u0178",
  ZHcy: "\u0416",
  Zacute: "\u0179",
  Zcaron: "\u017D",
  Zcy: "\u0417",
  Zdot: "\u017B",
  ZeroWidthSpace: "\u200B",
  Zeta: "\u0396",
  Zfr: "\u2128",
  Zopf: "\u2124",
  Zscr: "\u{1D4B5}",
  aacute: "\xE1",
  abreve: "\u0103",
  ac: "\u223E",
  acE: "\u223E\u0333",
  acd: "\u223F",
  acirc: "\xE2",
  acute: "\xB4",
  acy: "\u0430",
  aelig: "\xE6",
  af: "\u2061",
  afr: "\u{1D51E}",
  agrave: "\xE0",
  alefsym: "\u2135",
  aleph: "\u2135",
  alpha: "\u03B1",
  amacr: "\u0101",
  amalg: "\u2A3F",
  amp: "&",
  and: "\u2227",
  andand: "\u2A55",
  andd: "\u2A5C",
  andslope: "\u2A58",
  andv: "\u2A5A",
  ang: "\u2220",
  ange: "\u29A4",
  angle: "\u2220",
  angmsd: "\u2221",
  angmsdaa: "\u29A8",
  angmsdab: "\u29A9",
  angmsdac: "\u29AA",
  angmsdad: "\u29AB",
  angmsdae: "\u29AC",
  angmsdaf: "\u29AD",
  angmsdag: "\u29AE",
  angmsdah: "\u29AF",
  angrt: "\u221F",
  angrtvb: "\u22BE",
  angrtvbd: "\u299D",
  angsph: "\u2222",
  angst: "\xC5",
  angzarr: "\u237C",
  aogon: "\u0105",
  aopf: "\u{1D552}",
  ap: "\u2248",
  apE: "\u2A70",
  apacir: "\u2A6F",
  ape: "\u224A",
  apid: "\u224B",
  apos: "'",
  approx: "\u2248",
  approxeq: "\u224A",
  aring: "\xE5",
  ascr: "\u{1D4B6}",
  ast: "*",
  asymp: "\u2248",
  asympeq: "\u224D",
  atilde: "\xE3",
  auml: "\xE4",
  awconint: "\u2233",
  awint: "\u2A11",
  bNot: "\u2AED",
  backcong: "\u224C",
  backepsilon: "\u03F6",
  backprime: "\u2035",
  backsim: "\u223D",
  backsimeq: "\u22CD",
  barvee: "\u22BD",
  barwed: "\u2305",
  barwedge: "\u2305",
  bbrk: "\u23B5",
  bbrktbrk: "\u23B6",
  bcong: "\u224C",
  bcy: "\u0431",
  bdquo: "\u201E",
  becaus: "\u2235",
  because: "\u2235",
  bemptyv: "\u29B0",
  bepsi: "\u03F6",
  bernou: "\u212C",
  beta: "\u03B2",
  beth: "\u2136",
  between: "\u226C",
  bfr: "\u{1D51F}",
  bigcap: "\u22C2",
  bigcirc: "\u25EF",
  bigcup: "\u22C3",
  bigodot: "\u2A00",
  bigoplus: "\u2A01",
  bigotimes: "\u2A02",
  bigsqcup: "\u2A06",
  bigstar: "\u2605",
  bigtriangledown: "\u25BD",
  bigtriangleup: "\u25B3",
  biguplus: "\u2A04",
  bigvee: "\u22C1",
  bigwedge: "\u22C0",
  bkarow: "\u290D",
  blacklozenge: "\u29EB",
  blacksquare: "\u25AA",
  blacktriangle: "\u25B4",
  blacktriangledown: "\u25BE",
  blacktriangleleft: "\u25C2",
  blacktriangleright: "\u25B8",
  blank: "\u2423",
  blk12: "\u2592",
  blk14: "\u2591",
  blk34: "\u2593",
  block: "\u2588",
  bne: "=\u20E5",
  bnequiv: "\u2261\u20E5",
  bnot: "\u2310",
  bopf: "\u{1D553}",
  bot: "\u22A5",
  bottom: "\u22A5",
  bowtie: "\u22C8",
  boxDL: "\u2557",
  boxDR: "\u2554",
  boxDl: "\u2556",
  boxDr: "\u2553",
  boxH: "\u2550",
  boxHD: "\u2566",
  boxHU: "\u2569",
  boxHd: "\u2564",
  boxHu: "\u2567",
  boxUL: "\u255D",
  boxUR: "\u255A",
  boxUl: "\u255C",
  boxUr: "\u2559",
  boxV: "\u2551",
  boxVH: "\u256C",
  boxVL: "\u2563",
  boxVR: "\u2560",
  boxVh: "\u256B",
  boxVl: "\u2562",
  boxVr: "\u255F",
  boxbox: "\u29C9",
  boxdL: "\u2555",
  boxdR: "\u2552",
  boxdl: "\u2510",
  boxdr: "\u250C",
  boxh: "\u2500",
  boxhD: "\u2565",
  boxhU: "\u2568",
  boxhd: "\u252C",
  boxhu: "\u2534",
  boxminus: "\u229F",
  boxplus: "\u229E",
  boxtimes: "\u22A0",
  boxuL: "\u255B",
  boxuR: "\u2558",
  boxul: "\u2518",
  boxur: "\u2514",
  boxv: "\u2502",
  boxvH: "\u256A",
  boxvL: "\u2561",
  boxvR: "\u255E",
  boxvh: "\u253C",
  boxvl: "\u2524",
  boxvr: "\u251C",
  bprime: "\u2035",
  breve: "\u02D8",
  brvbar: "\xA6",
  bscr: "\u{1D4B7}",
  bsemi: "\u204F",
  bsim: "\u223D",
  bsime: "\u22CD",
  bsol: "\\",
  bsolb: "\u29C5",
  bsolhsub: "\u27C8",
  bull: "\u2022",
  bullet: "\u2022",
  bump: "\u224E",
  bumpE: "\u2AAE",
  bumpe: "\u224F",
  bumpeq: "\u224F",
  cacute: "\u0107",
  cap: "\u2229",
  capand: "\u2A44",
  capbrcup: "\u2A49",
  capcap: "\u2A4B",
  capcup: "\u2A47",
  capdot: "\u2A40",
  caps: "\u2229\uFE00",
  caret: "\u2041",
  caron: "\u02C7",
  ccaps: "\u2A4D",
  ccaron: "\u010D",
  ccedil: "\xE7",
  ccirc: "\u0109",
  ccups: "\u2A4C",
  ccupssm: "\u2A50",
  cdot: "\u010B",
  cedil: "\xB8",
  cemptyv: "\u29B2",
  cent: "\xA2",
  centerdot: "\xB7",
  cfr: "\u{1D520}",
  chcy: "\u0447",
  check: "\u2713",
  checkmark: "\u2713",
  chi: "\u03C7",
  cir: "\u25CB",
  cirE: "\u29C3",
  circ: "\u02C6",
  circeq: "\u2257",
  circlearrowleft: "\u21BA",
  circlearrowright: "\u21BB",
  circledR: "\xAE",
  circledS: "\u24C8",
  circledast: "\u229B",
  circledcirc: "\u229A",
  circleddash: "\u229D",
  cire: "\u2257",
  cirfnint: "\u2A10",
  cirmid: "\u2AEF",
  cirscir: "\u29C2",
  clubs: "\u2663",
  clubsuit: "\u2663",
  colon: ":",
  colone: "\u2254",
  coloneq: "\u2254",
  comma: ",",
  commat: "@",
  comp: "\u2201",
  compfn: "\u2218",
  complement: "\u2201",
  complexes: "\u2102",
  cong: "\u2245",
  congdot: "\u2A6D",
  conint: "\u222E",
  copf: "\u{1D554}",
  coprod: "\u2210",
  copy: "\xA9",
  copysr: "\u2117",
  crarr: "\u21B5",
  cross: "\u2717",
  cscr: "\u{1D4B8}",
  csub: "\u2ACF",
  csube: "\u2AD1",
  csup: "\u2AD0",
  csupe: "\u2AD2",
  ctdot: "\u22EF",
  cudarrl: "\u2938",
  cudarrr: "\u2935",
  cuepr: "\u22DE",
  cuesc: "\u22DF",
  cularr: "\u21B6",
  cularrp: "\u293D",
  cup: "\u222A",
  cupbrcap: "\u2A48",
  cupcap: "\u2A46",
  cupcup: "\u2A4A",
  cupdot: "\u228D",
  cupor: "\u2A45",
  cups: "\u222A\uFE00",
  curarr: "\u21B7",
  curarrm: "\u293C",
  curlyeqprec: "\u22DE",
  curlyeqsucc: "\u22DF",
  curlyvee: "\u22CE",
  curlywedge: "\u22CF",
  curren: "\xA4",
  curvearrowleft: "\u21B6",
  curvearrowright: "\u21B7",
  cuvee: "\u22CE",
  cuwed: "\u22CF",
  cwconint: "\u2232",
  cwint: "\u2231",
  cylcty: "\u232D",
  dArr: "\u21D3",
  dHar: "\u2965",
  dagger: "\u2020",
  daleth: "\u2138",
  darr: "\u2193",
  dash: "\u2010",
  dashv: "\u22A3",
  dbkarow: "\u290F",
  dblac: "\u02DD",
  dcaron: "\u010F",
  dcy: "\u0434",
  dd: "\u2146",
  ddagger: "\u2021",
  ddarr: "\u21CA",
  ddotseq: "\u2A77",
  deg: "\xB0",
  delta: "\u03B4",
  demptyv: "\u29B1",
  dfisht: "\u297F",
  dfr: "\u{1D521}",
  dharl: "\u21C3",
  dharr: "\u21C2",
  diam: "\u22C4",
  diamond: "\u22C4",
  diamondsuit: "\u2666",
  diams: "\u2666",
  die: "\xA8",
  digamma: "\u03DD",
  disin: "\u22F2",
  div: "\xF7",
  divide: "\xF7",
  divideontimes: "\u22C7",
  divonx: "\u22C7",
  djcy: "\u0452",
  dlcorn: "\u231E",
  dlcrop: "\u230D",
  dollar: "$",
  dopf: "\u{1D555}",
  dot: "\u02D9",
  doteq: "\u2250",
  doteqdot: "\u2251",
  dotminus: "\u2238",
  dotplus: "\u2214",
  dotsquare: "\u22A1",
  doublebarwedge: "\u2306",
  downarrow: "\u2193",
  downdownarrows: "\u21CA",
  downharpoonleft: "\u21C3",
  downharpoonright: "\u21C2",
  drbkarow: "\u2910",
  drcorn: "\u231F",
  drcrop: "\u230C",
  dscr: "\u{1D4B9}",
  dscy: "\u0455",
  dsol: "\u29F6",
  dstrok: "\u0111",
  dtdot: "\u22F1",
  dtri: "\u25BF",
  dtrif: "\u25BE",
  duarr: "\u21F5",
  duhar: "\u296F",
  dwangle: "\u29A6",
  dzcy: "\u045F",
  dzigrarr: "\u27FF",
  eDDot: "\u2A77",
  eDot: "\u2251",
  eacute: "\xE9",
  easter: "\u2A6E",
  ecaron: "\u011B",
  ecir: "\u2256",
  ecirc: "\xEA",
  ecolon: "\u2255",
  ecy: "\u044D",
  edot: "\u0117",
  ee: "\u2147",
  efDot: "\u2252",
  efr: "\u{1D522}",
  eg: "\u2A9A",
  egrave: "\xE8",
  egs: "\u2A96",
  egsdot: "\u2A98",
  el: "\u2A99",
  elinters: "\u23E7",
  ell: "\u2113",
  els: "\u2A95",
  elsdot: "\u2A97",
  emacr: "\u0113",
  empty: "\u2205",
  emptyset: "\u2205",
  emptyv: "\u2205",
  emsp13: "\u2004",
  emsp14: "\u2005",
  emsp: "\u2003",
  eng: "\u014B",
  ensp: "\u2002",
  eogon: "\u0119",
  eopf: "\u{1D556}",
  epar: "\u22D5",
  eparsl: "\u29E3",
  eplus: "\u2A71",
  epsi: "\u03B5",
  epsilon: "\u03B5",
  epsiv: "\u03F5",
  eqcirc: "\u2256",
  eqcolon: "\u2255",
  eqsim: "\u2242",
  eqslantgtr: "\u2A96",
  eqslantless: "\u2A95",
  equals: "=",
  equest: "\u225F",
  equiv: "\u2261",
  equivDD: "\u2A78",
  eqvparsl: "\u29E5",
  erDot: "\u2253",
  erarr: "\u2971",
  escr: "\u212F",
  esdot: "\u2250",
  esim: "\u2242",
  eta: "\u03B7",
  eth: "\xF0",
  euml: "\xEB",
  euro: "\u20AC",
  excl: "!",
  exist: "\u2203",
  expectation: "\u2130",
  exponentiale: "\u2147",
  fallingdotseq: "\u2252",
  fcy: "\u0444",
  female: "\u2640",
  ffilig: "\uFB03",
  fflig: "\uFB00",
  ffllig: "\uFB04",
  ffr: "\u{1D523}",
  filig: "\uFB01",
  fjlig: "fj",
  flat: "\u266D",
  fllig: "\uFB02",
  fltns: "\u25B1",
  fnof: "\u0192",
  fopf: "\u{1D557}",
  forall: "\u2200",
  fork: "\u22D4",
  forkv: "\u2AD9",
  fpartint: "\u2A0D",
  frac12: "\xBD",
  frac13: "\u2153",
  frac14: "\xBC",
  frac15: "\u2155",
  frac16: "\u2159",
  frac18: "\u215B",
  frac23: "\u2154",
  frac25: "\u2156",
  frac34: "\xBE",
  frac35: "\u2157",
  frac38: "\u215C",
  frac45: "\u2158",
  frac56: "\u215A",
  frac58: "\u215D",
  frac78: "\u215E",
  frasl: "\u2044",
  frown: "\u2322",
  fscr: "\u{1D4BB}",
  gE: "\u2267",
  gEl: "\u2A8C",
  gacute: "\u01F5",
  gamma: "\u03B3",
  gammad: "\u03DD",
  gap: "\u2A86",
  gbreve: "\u011F",
  gcirc: "\u011D",
  gcy: "\u0433",
  gdot: "\u0121",
  ge: "\u2265",
  gel: "\u22DB",
  geq: "\u2265",
  geqq: "\u2267",
  geqslant: "\u2A7E",
  ges: "\u2A7E",
  gescc: "\u2AA9",
  gesdot: "\u2A80",
  gesdoto: "\u2A82",
  gesdotol: "\u2A84",
  gesl: "\u22DB\uFE00",
  gesles: "\u2A94",
  gfr: "\u{1D524}",
  gg: "\u226B",
  ggg: "\u22D9",
  gimel: "\u2137",
  gjcy: "\u0453",
  gl: "\u2277",
  glE: "\u2A92",
  gla: "\u2AA5",
  glj: "\u2AA4",
  gnE: "\u2269",
  gnap: "\u2A8A",
  gnapprox: "\u2A8A",
  gne: "\u2A88",
  gneq: "\u2A88",
  gneqq: "\u2269",
  gnsim: "\u22E7",
  gopf: "\u{1D558}",
  grave: "`",
  gscr: "\u210A",
  gsim: "\u2273",
  gsime: "\u2A8E",
  gsiml: "\u2A90",
  gt: ">",
  gtcc: "\u2AA7",
  gtcir: "\u2A7A",
  gtdot: "\u22D7",
  gtlPar: "\u2995",
  gtquest: "\u2A7C",
  gtrapprox: "\u2A86",
  gtrarr: "\u2978",
  gtrdot: "\u22D7",
  gtreqless: "\u22DB",
  gtreqqless: "\u2A8C",
  gtrless: "\u2277",
  gtrsim: "\u2273",
  gvertneqq: "\u2269\uFE00",
  gvnE: "\u2269\uFE00",
  hArr: "\u21D4",
  hairsp: "\u200A",
  half: "\xBD",
  hamilt: "\u210B",
  hardcy: "\u044A",
  harr: "\u2194",
  harrcir: "\u2948",
  harrw: "\u21AD",
  hbar: "\u210F",
  hcirc: "\u0125",
  hearts: "\u2665",
  heartsuit: "\u2665",
  hellip: "\u2026",
  hercon: "\u22B9",
  hfr: "\u{1D525}",
  hksearow: "\u2925",
  hkswarow: "\u2926",
  hoarr: "\u21FF",
  homtht: "\u223B",
  hookleftarrow: "\u21A9",
  hookrightarrow: "\u21AA",
  hopf: "\u{1D559}",
  horbar: "\u2015",
  hscr: "\u{1D4BD}",
  hslash: "\u210F",
  hstrok: "\u0127",
  hybull: "\u2043",
  hyphen: "\u2010",
  iacute: "\xED",
  ic: "\u2063",
  icirc: "\xEE",
  icy: "\u0438",
  iecy: "\u0435",
  iexcl: "\xA1",
  iff: "\u21D4",
  ifr: "\u{1D526}",
  igrave: "\xEC",
  ii: "\u2148",
  iiiint: "\u2A0C",
  iiint: "\u222D",
  iinfin: "\u29DC",
  iiota: "\u2129",
  ijlig: "\u0133",
  imacr: "\u012B",
  image: "\u2111",
  imagline: "\u2110",
  imagpart: "\u2111",
  imath: "\u0131",
  imof: "\u22B7",
  imped: "\u01B5",
  in: "\u2208",
  incare: "\u2105",
  infin: "\u221E",
  infintie: "\u29DD",
  inodot: "\u0131",
  int: "\u222B",
  intcal: "\u22BA",
  integers: "\u2124",
  intercal: "\u22BA",
  intlarhk: "\u2A17",
  intprod: "\u2A3C",
  iocy: "\u0451",
  iogon: "\u012F",
  iopf: "\u{1D55A}",
  iota: "\u03B9",
  iprod: "\u2A3C",
  iquest: "\xBF",
  iscr: "\u{1D4BE}",
  isin: "\u2208",
  isinE: "\u22F9",
  isindot: "\u22F5",
  isins: "\u22F4",
  isinsv: "\u22F3",
  isinv: "\u2208",
  it: "\u2062",
  itilde: "\u0129",
  iukcy: "\u0456",
  iuml: "\xEF",
  jcirc: "\u0135",
  jcy: "\u0439",
  jfr: "\u{1D527}",
  jmath: "\u0237",
  jopf: "\u{1D55B}",
  jscr: "\u{1D4BF}",
  jsercy: "\u0458",
  jukcy: "\u0454",
  kappa: "\u03BA",
  kappav: "\u03F0",
  kcedil: "\u0137",
  kcy: "\u043A",
  kfr: "\u{1D528}",
  kgreen: "\u0138",
  khcy: "\u0445",
  kjcy: "\u045C",
  kopf: "\u{1D55C}",
  kscr: "\u{1D4C0}",
  lAarr: "\u21DA",
  lArr: "\u21D0",
  lAtail: "\u291B",
  lBarr: "\u290E",
  lE: "\u2266",
  lEg: "\u2A8B",
  lHar: "\u2962",
  lacute: "\u013A",
  laemptyv: "\u29B4",
  lagran: "\u2112",
  lambda: "\u03BB",
  lang: "\u27E8",
  langd: "\u2991",
  langle: "\u27E8",
  lap: "\u2A85",
  laquo: "\xAB",
  larr: "\u2190",
  larrb: "\u21E4",
  larrbfs: "\u291F",
  larrfs: "\u291D",
  larrhk: "\u21A9",
  larrlp: "\u21AB",
  larrpl: "\u2939",
  larrsim: "\u2973",
  larrtl: "\u21A2",
  lat: "\u2AAB",
  latail: "\u2919",
  late: "\u2AAD",
  lates: "\u2AAD\uFE00",
  lbarr: "\u290C",
  lbbrk: "\u2772",
  lbrace: "{",
  lbrack: "[",
  lbrke: "\u298B",
  lbrksld: "\u298F",
  lbrkslu: "\u298D",
  lcaron: "\u013E",
  lcedil: "\u013C",
  lceil: "\u2308",
  lcub: "{",
  lcy: "\u043B",
  ldca: "\u2936",
  ldquo: "\u201C",
  ldquor: "\u201E",
  ldrdhar: "\u2967",
  ldrushar: "\u294B",
  ldsh: "\u21B2",
  le: "\u2264",
  leftarrow: "\u2190",
  leftarrowtail: "\u21A2",
  leftharpoondown: "\u21BD",
  leftharpoonup: "\u21BC",
  leftleftarrows: "\u21C7",
  leftrightarrow: "\u2194",
  leftrightarrows: "\u21C6",
  leftrightharpoons: "\u21CB",
  leftrightsquigarrow: "\u21AD",
  leftthreetimes: "\u22CB",
  leg: "\u22DA",
  leq: "\u2264",
  leqq: "\u2266",
  leqslant: "\u2A7D",
  les: "\u2A7D",
  lescc: "\u2AA8",
  lesdot: "\u2A7F",
  lesdoto: "\u2A81",
  lesdotor: "\u2A83",
  lesg: "\u22DA\uFE00",
  lesges: "\u2A93",
  lessapprox: "\u2A85",
  lessdot: "\u22D6",
  lesseqgtr: "\u22DA",
  lesseqqgtr: "\u2A8B",
  lessgtr: "\u2276",
  lesssim: "\u2272",
  lfisht: "\u297C",
  lfloor: "\u230A",
  lfr: "\u{1D529}",
  lg: "\u2276",
  lgE: "\u2A91",
  lhard: "\u21BD",
  lharu: "\u21BC",
  lharul: "\u296A",
  lhblk: "\u2584",
  ljcy: "\u0459",
  ll: "\u226A",
  llarr: "\u21C7",
  llcorner: "\u231E",
  llhard: "\u296B",
  lltri: "\u25FA",
  lmidot: "\u0140",
  lmoust: "\u23B0",
  lmoustache: "\u23B0",
  lnE: "\u2268",
  lnap: "\u2A89",
  lnapprox: "\u2A89",
  lne: "\u2A87",
  lneq: "\u2A87",
  lneqq: "\u2268",
  lnsim: "\u22E6",
  loang: "\u27EC",
  loarr: "\u21FD",
  lobrk: "\u27E6",
  longleftarrow: "\u27F5",
  longleftrightarrow: "\u27F7",
  longmapsto: "\u27FC",
  longrightarrow: "\u27F6",
  looparrowleft: "\u21AB",
  looparrowright: "\u21AC",
  lopar: "\u2985",
  lopf: "\u{1D55D}",
  loplus: "\u2A2D",
  lotimes: "\u2A34",
  lowast: "\u2217",
  lowbar: "_",
  loz: "\u25CA",
  lozenge: "\u25CA",
  lozf: "\u29EB",
  lpar: "(",
  lparlt: "\u2993",
  lrarr: "\u21C6",
  lrcorner: "\u231F",
  lrhar: "\u21CB",
  lrhard: "\u296D",
  lrm: "\u200E",
  lrtri: "\u22BF",
  lsaquo: "\u2039",
  lscr: "\u{1D4C1}",
  lsh: "\u21B0",
  lsim: "\u2272",
  lsime: "\u2A8D",
  lsimg: "\u2A8F",
  lsqb: "[",
  lsquo: "\u2018",
  lsquor: "\u201A",
  lstrok: "\u0142",
  lt: "<",
  ltcc: "\u2AA6",
  ltcir: "\u2A79",
  ltdot: "\u22D6",
  lthree: "\u22CB",
  ltimes: "\u22C9",
  ltlarr: "\u2976",
  ltquest: "\u2A7B",
  ltrPar: "\u2996",
  ltri: "\u25C3",
  ltrie: "\u22B4",
  ltrif: "\u25C2",
  lurdshar: "\u294A",
  luruhar: "\u2966",
  lvertneqq: "\u2268\uFE00",
  lvnE: "\u2268\uFE00",
  mDDot: "\u223A",
  macr: "\xAF",
  male: "\u2642",
  malt: "\u2720",
  maltese: "\u2720",
  map: "\u21A6",
  mapsto: "\u21A6",
  mapstodown: "\u21A7",
  mapstoleft: "\u21A4",
  mapstoup: "\u21A5",
  marker: "\u25AE",
  mcomma: "\u2A29",
  mcy: "\u043C",
  mdash: "\u2014",
  measuredangle: "\u2221",
  mfr: "\u{1D52A}",
  mho: "\u2127",
  micro: "\xB5",
  mid: "\u2223",
  midast: "*",
  midcir: "\u2AF0",
  middot: "\xB7",
  minus: "\u2212",
  minusb: "\u229F",
  minusd: "\u2238",
  minusdu: "\u2A2A",
  mlcp: "\u2ADB",
  mldr: "\u2026",
  mnplus: "\u2213",
  models: "\u22A7",
  mopf: "\u{1D55E}",
  mp: "\u2213",
  mscr: "\u{1D4C2}",
  mstpos: "\u223E",
  mu: "\u03BC",
  multimap: "\u22B8",
  mumap: "\u22B8",
  nGg: "\u22D9\u0338",
  nGt: "\u226B\u20D2",
  nGtv: "\u226B\u0338",
  nLeftarrow: "\u21CD",
  nLeftrightarrow: "\u21CE",
  nLl: "\u22D8\u0338",
  nLt: "\u226A\u20D2",
  nLtv: "\u226A\u0338",
  nRightarrow: "\u21CF",
  nVDash: "\u22AF",
  nVdash: "\u22AE",
  nabla: "\u2207",
  nacute: "\u0144",
  nang: "\u2220\u20D2",
  nap: "\u2249",
  napE: "\u2A70\u0338",
  napid: "\u224B\u0338",
  napos: "\u0149",
  napprox: "\u2249",
  natur: "\u266E",
  natural: "\u266E",
  naturals: "\u2115",
  nbsp: "\xA0",
  nbump: "\u224E\u0338",
  nbumpe: "\u224F\u0338",
  ncap: "\u2A43",
  ncaron: "\u0148",
  ncedil: "\u0146",
  ncong: "\u2247",
  ncongdot: "\u2A6D\u0338",
  ncup: "\u2A42",
  ncy: "\u043D",
  ndash: "\u2013",
  ne: "\u2260",
  neArr: "\u21D7",
  nearhk: "\u2924",
  nearr: "\u2197",
  nearrow: "\u2197",
  nedot: "\u2250\u0338",
  nequiv: "\u2262",
  nesear: "\u2928",
  nesim: "\u2242\u0338",
  nexist: "\u2204",
  nexists: "\u2204",
  nfr: "\u{1D52B}",
  ngE: "\u2267\u0338",
  nge: "\u2271",
  ngeq: "\u2271",
  ngeqq: "\u2267\u0338",
  ngeqslant: "\u2A7E\u0338",
  nges: "\u2A7E\u0338",
  ngsim: "\u2275",
  ngt: "\u226F",
  ngtr: "\u226F",
  nhArr: "\u21CE",
  nharr: "\u21AE",
  nhpar: "\u2AF2",
  ni: "\u220B",
  nis: "\u22FC",
  nisd: "\u22FA",
  niv: "\u220B",
  njcy: "\u045A",
  nlArr: "\u21CD",
  nlE: "\u2266\u0338",
  nlarr: "\u219A",
  nldr: "\u2025",
  nle: "\u2270",
  nleftarrow: "\u219A",
  nleftrightarrow: "\u21AE",
  nleq: "\u2270",
  nleqq: "\u2266\u0338",
  nleqslant: "\u2A7D\u0338",
  nles: "\u2A7D\u0338",
  nless: "\u226E",
  nlsim: "\u2274",
  nlt: "\u226E",
  nltri: "\u22EA",
  nltrie: "\u22EC",
  nmid: "\u2224",
  nopf: "\u{1D55F}",
  not: "\xAC",
  notin: "\u2209",
  notinE: "\u22F9\u0338",
  notindot: "\u22F5\u0338",
  notinva: "\u2209",
  notinvb: "\u22F7",
  notinvc: "\u22F6",
  notni: "\u220C",
  notniva: "\u220C",
  notnivb: "\u22FE",
  notnivc: "\u22FD",
  npar: "\u2226",
  nparallel: "\u2226",
  nparsl: "\u2AFD\u20E5",
  npart: "\u2202\u0338",
  npolint: "\u2A14",
  npr: "\u2280",
  nprcue: "\u22E0",
  npre: "\u2AAF\u0338",
  nprec: "\u2280",
  npreceq: "\u2AAF\u0338",
  nrArr: "\u21CF",
  nrarr: "\u219B",
  nrarrc: "\u2933\u0338",
  nrarrw: "\u219D\u0338",
  nrightarrow: "\u219B",
  nrtri: "\u22EB",
  nrtrie: "\u22ED",
  nsc: "\u2281",
  nsccue: "\u22E1",
  nsce: "\u2AB0\u0338",
  nscr: "\u{1D4C3}",
  nshortmid: "\u2224",
  nshortparallel: "\u2226",
  nsim: "\u2241",
  nsime: "\u2244",
  nsimeq: "\u2244",
  nsmid: "\u2224",
  nspar: "\u2226",
  nsqsube: "\u22E2",
  nsqsupe: "\u22E3",
  nsub: "\u2284",
  nsubE: "\u2AC5\u0338",
  nsube: "\u2288",
  nsubset: "\u2282\u20D2",
  nsubseteq: "\u2288",
  nsubseteqq: "\u2AC5\u0338",
  nsucc: "\u2281",
  nsucceq: "\u2AB0\u0338",
  nsup: "\u2285",
  nsupE: "\u2AC6\u0338",
  nsupe: "\u2289",
  nsupset: "\u2283\u20D2",
  nsupseteq: "\u2289",
  nsupseteqq: "\u2AC6\u0338",
  ntgl: "\u2279",
  ntilde: "\xF1",
  ntlg: "\u2278",
  ntriangleleft: "\u22EA",
  ntrianglelefteq: "\u22EC",
  ntriangleright: "\u22EB",
  ntrianglerighteq: "\u22ED",
  nu: "\u03BD",
  num: "#",
  numero: "\u2116",
  numsp: "\u2007",
  nvDash: "\u22AD",
  nvHarr: "\u2904",
  nvap: "\u224D\u20D2",
  nvdash: "\u22AC",
  nvge: "\u2265\u20D2",
  nvgt: ">\u20D2",
  nvinfin: "\u29DE",
  nvlArr: "\u2902",
  nvle: "\u2264\u20D2",
  nvlt: "<\u20D2",
  nvltrie: "\u22B4\u20D2",
  nvrArr: "\u2903",
  nvrtrie: "\u22B5\u20D2",
  nvsim: "\u223C\u20D2",
  nwArr: "\u21D6",
  nwarhk: "\u2923",
  nwarr: "\u2196",
  nwarrow: "\u2196",
  nwnear: "\u2927",
  oS: "\u24C8",
  oacute: "\xF3",
  oast: "\u229B",
  ocir: "\u229A",
  ocirc: "\xF4",
  ocy: "\u043E",
  odash: "\u229D",
  odblac: "\u0151",
  odiv: "\u2A38",
  odot: "\u2299",
  odsold: "\u29BC",
  oelig: "\u0153",
  ofcir: "\u29BF",
  ofr: "\u{1D52C}",
  ogon: "\u02DB",
  ograve: "\xF2",
  ogt: "\u29C1",
  ohbar: "\u29B5",
  ohm: "\u03A9",
  oint: "\u222E",
  olarr: "\u21BA",
  olcir: "\u29BE",
  olcross: "\u29BB",
  oline: "\u203E",
  olt: "\u29C0",
  omacr: "\u014D",
  omega: "\u03C9",
  omicron: "\u03BF",
  omid: "\u29B6",
  ominus: "\u2296",
  oopf: "\u{1D560}",
  opar: "\u29B7",
  operp: "\u29B9",
  oplus: "\u2295",
  or: "\u2228",
  orarr: "\u21BB",
  ord: "\u2A5D",
  order: "\u2134",
  orderof: "\u2134",
  ordf: "\xAA",
  ordm: "\xBA",
  origof: "\u22B6",
  oror: "\u2A56",
  orslope: "\u2A57",
  orv: "\u2A5B",
  oscr: "\u2134",
  oslash: "\xF8",
  osol: "\u2298",
  otilde: "\xF5",
  otimes: "\u2297",
  otimesas: "\u2A36",
  ouml: "\xF6",
  ovbar: "\u233D",
  par: "\u2225",
  para: "\xB6",
  parallel: "\u2225",
  parsim: "\u2AF3",
  parsl: "\u2AFD",
  part: "\u2202",
  pcy: "\u043F",
  percnt: "%",
  period: ".",
  permil: "\u2030",
  perp: "\u22A5",
  pertenk: "\u2031",
  pfr: "\u{1D52D}",
  phi: "\u03C6",
  phiv: "\u03D5",
  phmmat: "\u2133",
  phone: "\u260E",
  pi: "\u03C0",
  pitchfork: "\u22D4",
  piv: "\u03D6",
  planck: "\u210F",
  planckh: "\u210E",
  plankv: "\u210F",
  plus: "+",
  plusacir: "\u2A23",
  plusb: "\u229E",
  pluscir: "\u2A22",
  plusdo: "\u2214",
  plusdu: "\u2A25",
  pluse: "\u2A72",
  plusmn: "\xB1",
  plussim: "\u2A26",
  plustwo: "\u2A27",
  pm: "\xB1",
  pointint: "\u2A15",
  popf: "\u{1D561}",
  pound: "\xA3",
  pr: "\u227A",
  prE: "\u2AB3",
  prap: "\u2AB7",
  prcue: "\u227C",
  pre: "\u2AAF",
  prec: "\u227A",
  precapprox: "\u2AB7",
  preccurlyeq: "\u227C",
  preceq: "\u2AAF",
  precnapprox: "\u2AB9",
  precneqq: "\u2AB5",
  precnsim: "\u22E8",
  precsim: "\u227E",
  prime: "\u2032",
  primes: "\u2119",
  prnE: "\u2AB5",
  prnap: "\u2AB9",
  prnsim: "\u22E8",
  prod: "\u220F",
  profalar: "\u232E",
  profline: "\u2312",
  profsurf: "\u2313",
  prop: "\u221D",
  propto: "\u221D",
  prsim: "\u227E",
  prurel: "\u22B0",
  pscr: "\u{1D4C5}",
  psi: "\u03C8",
  puncsp: "\u2008",
  qfr: "\u{1D52E}",
  qint: "\u2A0C",
  qopf: "\u{1D562}",
  qprime: "\u2057",
  qscr: "\u{1D4C6}",
  quaternions: "\u210D",
  quatint: "\u2A16",
  quest: "?",
  questeq: "\u225F",
  quot: '"',
  rAarr: "\u21DB",
  rArr: "\u21D2",
  rAtail: "\u291C",
  rBarr: "\u290F",
  rHar: "\u2964",
  race: "\u223D\u0331",
  racute: "\u0155",
  radic: "\u221A",
  raemptyv: "\u29B3",
  rang: "\u27E9",
  rangd: "\u2992",
  range: "\u29A5",
  rangle: "\u27E9",
  raquo: "\xBB",
  rarr: "\u2192",
  rarrap: "\u2975",
  rarrb: "\u21E5",
  rarrbfs: "\u2920",
  rarrc: "\u2933",
  rarrfs: "\u291E",
  rarrhk: "\u21AA",
  rarrlp: "\u21AC",
  rarrpl: "\u2945",
  rarrsim: "\u2974",
  rarrtl: "\u21A3",
  rarrw: "\u219D",
  ratail: "\u291A",
  ratio: "\u2236",
  rationals: "\u211A",
  rbarr: "\u290D",
  rbbrk: "\u2773",
  rbrace: "}",
  rbrack: "]",
  rbrke: "\u298C",
  rbrksld: "\u298E",
  rbrkslu: "\u2990",
  rcaron: "\u0159",
  rcedil: "\u0157",
  rceil: "\u2309",
  rcub: "}",
  rcy: "\u0440",
  rdca: "\u2937",
  rdldhar: "\u2969",
  rdquo: "\u201D",
  rdquor: "\u201D",
  rdsh: "\u21B3",
  real: "\u211C",
  realine: "\u211B",
  realpart: "\u211C",
  reals: "\u211D",
  rect: "\u25AD",
  reg: "\xAE",
  rfisht: "\u297D",
  rfloor: "\u230B",
  rfr: "\u{1D52F}",
  rhard: "\u21C1",
  rharu: "\u21C0",
  rharul: "\u296C",
  rho: "\u03C1",
  rhov: "\u03F1",
  rightarrow: "\u2192",
  rightarrowtail: "\u21A3",
  rightharpoondown: "\u21C1",
  rightharpoonup: "\u21C0",
  rightleftarrows: "\u21C4",
  rightleftharpoons: "\u21CC",
  rightrightarrows: "\u21C9",
  rightsquigarrow: "\u219D",
  rightthreetimes: "\u22CC",
  ring: "\u02DA",
  risingdotseq: "\u2253",
  rlarr: "\u21C4",
  rlhar: "\u21CC",
  rlm: "\u200F",
  rmoust: "\u23B1",
  rmoustache: "\u23B1",
  rnmid: "\u2AEE",
  roang: "\u27ED",
  roarr: "\u21FE",
  robrk: "\u27E7",
  ropar: "\u2986",
  ropf: "\u{1D563}",
  roplus: "\u2A2E",
  rotimes: "\u2A35",
  rpar: ")",
  rpargt: "\u2994",
  rppolint: "\u2A12",
  rrarr: "\u21C9",
  rsaquo: "\u203A",
  rscr: "\u{1D4C7}",
  rsh: "\u21B1",
  rsqb: "]",
  rsquo: "\u2019",
  rsquor: "\u2019",
  rthree: "\u22CC",
  rtimes: "\u22CA",
  rtri: "\u25B9",
  rtrie: "\u22B5",
  rtrif: "\u25B8",
  rtriltri: "\u29CE",
  ruluhar: "\u2968",
  rx: "\u211E",
  sacute: "\u015B",
  sbquo: "\u201A",
  sc: "\u227B",
  scE: "\u2AB4",
  scap: "\u2AB8",
  scaron: "\u0161",
  sccue: "\u227D",
  sce: "\u2AB0",
  scedil: "\u015F",
  scirc: "\u015D",
  scnE: "\u2AB6",
  scnap: "\u2ABA",
  scnsim: "\u22E9",
  scpolint: "\u2A13",
  scsim: "\u227F",
  scy: "\u0441",
  sdot: "\u22C5",
  sdotb: "\u22A1",
  sdote: "\u2A66",
  seArr: "\u21D8",
  searhk: "\u2925",
  searr: "\u2198",
  searrow: "\u2198",
  sect: "\xA7",
  semi: ";",
  seswar: "\u2929",
  setminus: "\u2216",
  setmn: "\u2216",
  sext: "\u2736",
  sfr: "\u{1D530}",
  sfrown: "\u2322",
  sharp: "\u266F",
  shchcy: "\u0449",
  shcy: "\u0448",
  shortmid: "\u2223",
  shortparallel: "\u2225",
  shy: "\xAD",
  sigma: "\u03C3",
  sigmaf: "\u03C2",
  sigmav: "\u03C2",
  sim: "\u223C",
  simdot: "\u2A6A",
  sime: "\u2243",
  simeq: "\u2243",
  simg: "\u2A9E",
  simgE: "\u2AA0",
  siml: "\u2A9D",
  simlE: "\u2A9F",
  simne: "\u2246",
  simplus: "\u2A24",
  simrarr: "\u2972",
  slarr: "\u2190",
  smallsetminus: "\u2216",
  smashp: "\u2A33",
  smeparsl: "\u29E4",
  smid: "\u2223",
  smile: "\u2323",
  smt: "\u2AAA",
  smte: "\u2AAC",
  smtes: "\u2AAC\uFE00",
  softcy: "\u044C",
  sol: "/",
  solb: "\u29C4",
  solbar: "\u233F",
  sopf: "\u{1D564}",
  spades: "\u2660",
  spadesuit: "\u2660",
  spar: "\u2225",
  sqcap: "\u2293",
  sqcaps: "\u2293\uFE00",
  sqcup: "\u2294",
  sqcups: "\u2294\uFE00",
  sqsub: "\u228F",
  sqsube: "\u2291",
  sqsubset: "\u228F",
  sqsubseteq: "\u2291",
  sqsup: "\u2290",
  sqsupe: "\u2292",
  sqsupset: "\u2290",
  sqsupseteq: "\u2292",
  squ: "\u25A1",
  square: "\u25A1",
  squarf: "\u25AA",
  squf: "\u25AA",
  srarr: "\u2192",
  sscr: "\u{1D4C8}",
  ssetmn: "\u2216",
  ssmile: "\u2323",
  sstarf: "\u22C6",
  star: "\u2606",
  starf: "\u2605",
  straightepsilon: "\u03F5",
  straightphi: "\u03D5",
  strns: "\xAF",
  sub: "\u2282",
  subE: "\u2AC5",
  subdot: "\u2ABD",
  sube: "\u2286",
  subedot: "\u2AC3",
  submult: "\u2AC1",
  subnE: "\u2ACB",
  subne: "\u228A",
  subplus: "\u2ABF",
  subrarr: "\u2979",
  subset: "\u2282",
  subseteq: "\u2286",
  subseteqq: "\u2AC5",
  subsetneq: "\u228A",
  subsetneqq: "\u2ACB",
  subsim: "\u2AC7",
  subsub: "\u2AD5",
  subsup: "\u2AD3",
  succ: "\u227B",
  succapprox: "\u2AB8",
  succcurlyeq: "\u227D",
  succeq: "\u2AB0",
  succnapprox: "\u2ABA",
  succneqq: "\u2AB6",
  succnsim: "\u22E9",
  succsim: "\u227F",
  sum: "\u2211",
  sung: "\u266A",
  sup1: "\xB9",
  sup2: "\xB2",
  sup3: "\xB3",
  sup: "\u2283",
  supE: "\u2AC6",
  supdot: "\u2ABE",
  supdsub: "\u2AD8",
  supe: "\u2287",
  supedot: "\u2AC4",
  suphsol: "\u27C9",
  suphsub: "\u2AD7",
  suplarr: "\u297B",
  supmult: "\u2AC2",
  supnE: "\u2ACC",
  supne: "\u228B",
  supplus: "\u2AC0",
  supset: "\u2283",
  supseteq: "\u2287",
  supseteqq: "\u2AC6",
  supsetneq: "\u228B",
  supsetneqq: "\u2ACC",
  supsim: "\u2AC8",
  supsub: "\u2AD4",
  supsup: "\u2AD6",
  swArr: "\u21D9",
  swarhk: "\u2926",
  swarr: "\u2199",
  swarrow: "\u2199",
  swnwar: "\u292A",
  szlig: "\xDF",
  target: "\u2316",
  tau: "\u03C4",
  tbrk: "\u23B4",
  tcaron: "\u0165",
  tcedil: "\u0163",
  tcy: "\u0442",
  tdot: "\u20DB",
  telrec: "\u2315",
  tfr: "\u{1D531}",
  there4: "\u2234",
  therefore: "\u2234",
  theta: "\u03B8",
  thetasym: "\u03D1",
  thetav: "\u03D1",
  thickapprox: "\u2248",
  thicksim: "\u223C",
  thinsp: "\u2009",
  thkap: "\u2248",
  thksim: "\u223C",
  thorn: "\xFE",
  tilde: "\u02DC",
  times: "\xD7",
  timesb: "\u22A0",
  timesbar: "\u2A31",
  timesd: "\u2A30",
  tint: "\u222D",
  toea: "\u2928",
  top: "\u22A4",
  topbot: "\u2336",
  topcir: "\u2AF1",
  topf: "\u{1D565}",
  topfork: "\u2ADA",
  tosa: "\u2929",
  tprime: "\u2034",
  trade: "\u2122",
  triangle: "\u25B5",
  triangledown: "\u25BF",
  triangleleft: "\u25C3",
  trianglelefteq: "\u22B4",
  triangleq: "\u225C",
  triangleright: "\u25B9",
  trianglerighteq: "\u22B5",
  tridot: "\u25EC",
  trie: "\u225C",
  triminus: "\u2A3A",
  triplus: "\u2A39",
  trisb: "\u29CD",
  tritime: "\u2A3B",
  trpezium: "\u23E2",
  tscr: "\u{1D4C9}",
  tscy: "\u0446",
  tshcy: "\u045B",
  tstrok: "\u0167",
  twixt: "\u226C",
  twoheadleftarrow: "\u219E",
  twoheadrightarrow: "\u21A0",
  uArr: "\u21D1",
  uHar: "\u2963",
  uacute: "\xFA",
  uarr: "\u2191",
  ubrcy: "\u045E",
  ubreve: "\u016D",
  ucirc: "\xFB",
  ucy: "\u0443",
  udarr: "\u21C5",
  udblac: "\u0171",
  udhar: "\u296E",
  ufisht: "\u297E",
  ufr: "\u{1D532}",
  ugrave: "\xF9",
  uharl: "\u21BF",
  uharr: "\u21BE",
  uhblk: "\u2580",
  ulcorn: "\u231C",
  ulcorner: "\u231C",
  ulcrop: "\u230F",
  ultri: "\u25F8",
  umacr: "\u016B",
  uml: "\xA8",
  uogon: "\u0173",
  uopf: "\u{1D566}",
  uparrow: "\u2191",
  updownarrow: "\u2195",
  upharpoonleft: "\u21BF",
  upharpoonright: "\u21BE",
  uplus: "\u228E",
  upsi: "\u03C5",
  upsih: "\u03D2",
  upsilon: "\u03C5",
  upuparrows: "\u21C8",
  urcorn: "\u231D",
  urcorner: "\u231D",
  urcrop: "\u230E",
  uring: "\u016F",
  urtri: "\u25F9",
  uscr: "\u{1D4CA}",
  utdot: "\u22F0",
  utilde: "\u0169",
  utri: "\u25B5",
  utrif: "\u25B4",
  uuarr: "\u21C8",
  uuml: "\xFC",
  uwangle: "\u29A7",
  vArr: "\u21D5",
  vBar: "\u2AE8",
  vBarv: "\u2AE9",
  vDash: "\u22A8",
  vangrt: "\u299C",
  varepsilon: "\u03F5",
  varkappa: "\u03F0",
  varnothing: "\u2205",
  varphi: "\u03D5",
  varpi: "\u03D6",
  varpropto: "\u221D",
  varr: "\u2195",
  varrho: "\u03F1",
  varsigma: "\u03C2",
  varsubsetneq: "\u228A\uFE00",
  varsubsetneqq: "\u2ACB\uFE00",
  varsupsetneq: "\u228B\uFE00",
  varsupsetneqq: "\u2ACC\uFE00",
  vartheta: "\u03D1",
  vartriangleleft: "\u22B2",
  vartriangleright: "\u22B3",
  vcy: "\u0432",
  vdash: "\u22A2",
  vee: "\u2228",
  veebar: "\u22BB",
  veeeq: "\u225A",
  vellip: "\u22EE",
  verbar: "|",
  vert: "|",
  vfr: "\u{1D533}",
  vltri: "\u22B2",
  vnsub: "\u2282\u20D2",
  vnsup: "\u2283\u20D2",
  vopf: "\u{1D567}",
  vprop: "\u221D",
  vrtri: "\u22B3",
  vscr: "\u{1D4CB}",
  vsubnE: "\u2ACB\uFE00",
  vsubne: "\u228A\uFE00",
  vsupnE: "\u2ACC\uFE00",
  vsupne: "\u228B\uFE00",
  vzigzag: "\u299A",
  wcirc: "\u0175",
  wedbar: "\u2A5F",
  wedge: "\u2227",
  wedgeq: "\u2259",
  weierp: "\u2118",
  wfr: "\u{1D534}",
  wopf: "\u{1D568}",
  wp: "\u2118",
  wr: "\u2240",
  wreath: "\u2240",
  wscr: "\u{1D4CC}",
  xcap: "\u22C2",
  xcirc: "\u25EF",
  xcup: "\u22C3",
  xdtri: "\u25BD",
  xfr: "\u{1D535}",
  xhArr: "\u27FA",
  xharr: "\u27F7",
  xi: "\u03BE",
  xlArr: "\u27F8",
  xlarr: "\u27F5",
  xmap: "\u27FC",
  xnis: "\u22FB",
  xodot: "\u2A00",
  xopf: "\u{1D569}",
  xoplus: "\u2A01",
  xotime: "\u2A02",
  xrArr: "\u27F9",
  xrarr: "\u27F6",
  xscr: "\u{1D4CD}",
  xsqcup: "\u2A06",
  xuplus: "\u2A04",
  xutri: "\u25B3",
  xvee: "\u22C1",
  xwedge: "\u22C0",
  yacute: "\xFD",
  yacy: "\u044F",
  ycirc: "\u0177",
  ycy: "\u044B",
  yen: "\xA5",
  yfr: "\u{1D536}",
  yicy: "\u0457",
  yopf: "\u{1D56A}",
  yscr: "\u{1D4CE}",
  yucy: "\u044E",
  yuml: "\xFF",
  zacute: "\u017A",
  zcaron: "\u017E",
  zcy: "\u0437",
  zdot: "\u017C",
  zeetrf: "\u2128",
  zeta: "\u03B6",
  zfr: "\u{1D537}",
  zhcy: "\u0436",
  zigrarr: "\u21DD",
  zopf: "\u{1D56B}",
  zscr: "\u{1D4CF}",
  zwj: "\u200D",
  zwnj: "\u200C"
};

// node_modules/decode-named-character-reference/index.js
var own = {}.hasOwnProperty;
function decodeNamedCharacterReference(value) {
  return own.call(characterEntities, value) ? characterEntities[value] : false;
}

// node_modules/micromark-util-decode-numeric-character-reference/index.js
function decodeNumericCharacterReference(value, base) {
  const code = Number.parseInt(value, base);
  if (
    // C0 except for HT, LF, FF, CR, space.
    code < 9 || code === 11 || code > 13 && code < 32 || // Control character (DEL) of C0, and C1 controls.
    code > 126 && code < 160 || // Lone high surrogates and low surrogates.
    code > 55295 && code < 57344 || // Noncharacters.
    code > 64975 && code < 65008 || /* eslint-disable no-bitwise */
    (code & 65535) === 65535 || (code & 65535) === 65534 || /* eslint-enable no-bitwise */
    // Out of range
    code > 1114111
  ) {
    return "\uFFFD";
  }
  return String.fromCodePoint(code);
}

// node_modules/micromark-util-decode-string/index.js
var characterEscapeOrReference = /\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;
function decodeString(value) {
  return value.replace(characterEscapeOrReference, decode);
}
function decode($0, $1, $2) {
  if ($1) {
    return $1;
  }
  const head = $2.charCodeAt(0);
  if (head === 35) {
    const head2 = $2.charCodeAt(1);
    const hex = head2 === 120 || head2 === 88;
    return decodeNumericCharacterReference($2.slice(hex ? 2 : 1), hex ? 16 : 10);
  }
  return decodeNamedCharacterReference($2) || $0;
}

// build/command/lesson/markdown/emphasis.js
var isSpace = (character) => /\s/.test(character);
var isPunctuation = (character) => /[\p{P}\p{S}]/u.test(character);
var flanks = (inner, outer) => !isSpace(inner) && (!isPunctuation(inner) || isSpace(outer) || isPunctuation(outer));
function runAt(prose, start, marks) {
  const { 0: before, 1: after } = [prose[start - 1] ?? " ", prose[start + marks.length] ?? " "];
  const { 0: left, 1: right } = [flanks(after, before), flanks(before, after)];
  const isStar = marks[0] === "*";
  const canOpen = left && (isStar || !right || isPunctuation(before));
  const canClose = right && (isStar || !left || isPunctuation(after));
  return { start, marks, spare: marks.length, canOpen, canClose };
}
function mayPair(opener, closer) {
  if (opener.marks[0] !== closer.marks[0])
    return false;
  const { 0: a, 1: b } = [opener.marks.length, closer.marks.length];
  return !(opener.canClose || closer.canOpen) || (a + b) % 3 !== 0 || b % 3 === 0;
}
function markRuns(prose) {
  const runs = [...prose.matchAll(/\*+|_+/g)].map((run) => runAt(prose, run.index, run[0]));
  const openers = [];
  const floors = /* @__PURE__ */ new Map();
  for (let list_1 = runs, index_1 = 0; index_1 < list_1.length; index_1++) {
    const run = list_1[index_1];
    {
      const sort = `${run.marks[0]}${run.marks.length % 3}${run.canOpen}`;
      const floor = floors.get(sort) ?? 0;
      let index = openers.length - 1;
      while (run.canClose && run.spare > 0 && index >= 0 && openers[index].start >= floor) {
        const opener = openers[index--];
        if (!mayPair(opener, run))
          continue;
        const used = Math.min(opener.spare, run.spare);
        opener.spare -= used;
        run.spare -= used;
        openers.length = index + (opener.spare > 0 ? 2 : 1);
      }
      if (run.spare === 0)
        continue;
      if (run.canClose)
        floors.set(sort, run.start);
      if (run.canOpen)
        openers.push(run);
    }
  }
  return runs;
}

// build/command/lesson/markdown/fence.js
var MARKS = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
var BARE_MARKS = /^ {0,3}(?:`+|~+)[ \t]*$/;
function fenceLine(text) {
  const found2 = MARKS.exec(text);
  if (!found2)
    return void 0;
  const info = text.slice(found2[0].length).trim();
  return { marks: found2[1], info, language: /^\S*/.exec(info)[0] };
}
var closesFence = (text, marks) => BARE_MARKS.test(text) && text.includes(marks);
function withoutFencedCode(lines) {
  let open2;
  return lines.map((line) => {
    const wasOpen = open2 !== void 0;
    if (open2 === void 0)
      open2 = fenceLine(line)?.marks;
    else if (closesFence(line, open2))
      open2 = void 0;
    return wasOpen || open2 !== void 0 ? "" : line;
  });
}

// node_modules/micromark-util-normalize-identifier/index.js
function normalizeIdentifier(value) {
  return value.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "").toLowerCase().toUpperCase();
}

// build/command/lesson/markdown/inline.js
var SPECIAL = /\\[!-/:-@[-`{-~]|`+|<|!?\[|\]/g;
var BACKTICKS = /`+/g;
var SPACE2 = String.raw`[ \t\n]`;
var HOST_PART = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
var WEB_AUTOLINK = /<[a-z][a-z\d+.-]{1,31}:[!-;=?-~\x80-\uffff]*>/iy;
var EMAIL_AUTOLINK = new RegExp(String.raw`<[#-'*+\--9=?a-z^-~]+@${HOST_PART}(?:\.${HOST_PART})*>`, "iy");
var VALUE = String.raw`"[^"]*"|'[^']*'|[^ \t\n"'=<>\x60][^ \t\n"'=<>\x60/]*`;
var ATTRIBUTE = String.raw`${SPACE2}+[a-z_:][\w.:-]*(?:${SPACE2}*=${SPACE2}*(?:${VALUE}))?`;
var TAG = new RegExp(String.raw`<[a-z][a-z\d-]*(?:${ATTRIBUTE})*${SPACE2}*/?>|</[a-z][a-z\d-]*${SPACE2}*>`, "iy");
var OTHER_HTML = /<!(?=--)[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<![A-Za-z][^>]*>/y;
var SPACES = new RegExp(`${SPACE2}*`, "y");
var ENCLOSED_ADDRESS = /<(?:[^<>\\\n]|\\[^\n])*>/y;
var TITLE = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^)\\]|\\[^])*\)/y;
var LABEL = /\[(?:[^[\]\\]|\\[^]){0,999}\]/y;
var MOST_OPEN = 32;
function endOf(pattern, text, from) {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : void 0;
}
function codeAt(text, start, length) {
  BACKTICKS.lastIndex = start + length;
  for (let run; run = BACKTICKS.exec(text); ) {
    if (run[0].length === length)
      return { kind: "code", start, end: BACKTICKS.lastIndex };
  }
  return void 0;
}
function angledAt(text, start) {
  const web = endOf(WEB_AUTOLINK, text, start);
  const link = web ?? endOf(EMAIL_AUTOLINK, text, start);
  if (link) {
    const url = (web ? "" : "mailto:") + text.slice(start + 1, link - 1);
    return { kind: "target", start, end: link, url, address: { start, end: link } };
  }
  const end = endOf(TAG, text, start) ?? endOf(OTHER_HTML, text, start);
  return end ? { kind: "html", start, end } : void 0;
}
function bareAddressEnd(text, from) {
  let open2 = 0;
  let index = from;
  for (; text.charCodeAt(index) > 32 && text[index] !== "\x7F"; index++) {
    const character = text[index];
    if (character === "\\" && /[()\\]/.test(text[index + 1] ?? ""))
      index++;
    else if (character === "(" && ++open2 > MOST_OPEN)
      return void 0;
    else if (character === ")" && open2-- === 0)
      return index;
  }
  return open2 === 0 ? index : void 0;
}
function addressAt(text, open2) {
  const start = endOf(SPACES, text, open2 + 1);
  const isEnclosed = text[start] === "<";
  const end = isEnclosed ? endOf(ENCLOSED_ADDRESS, text, start) : bareAddressEnd(text, start);
  if (end === void 0)
    return void 0;
  let close = endOf(SPACES, text, end);
  if (close > end)
    close = endOf(SPACES, text, endOf(TITLE, text, close) ?? close);
  if (text[close] !== ")")
    return void 0;
  const typed = isEnclosed ? text.slice(start + 1, end - 1) : text.slice(start, end);
  return { end: close + 1, url: decodeString(typed), address: { start, end } };
}
function referenceAt(text, open2, close, defined) {
  const end = text[close + 1] === "[" ? endOf(LABEL, text, close + 1) : close + 1;
  if (end === void 0)
    return void 0;
  const label = text.slice(close + 2, end - 1) || text.slice(open2 + 1, close);
  return defined.has(normalizeIdentifier(label)) ? { end } : void 0;
}
function scanSpans(typed, defined) {
  const text = typed.replaceAll("\0", "\uFFFD");
  const spans = [];
  const openers = [];
  let lastLink = -1;
  function closedAt(close) {
    const start = openers.pop();
    if (start === void 0)
      return void 0;
    const isImage = text[start] === "!";
    if (!isImage && start < lastLink)
      return void 0;
    const target = (text[close + 1] === "(" ? addressAt(text, close + 1) : void 0) ?? (defined.size > 0 ? referenceAt(text, start + Number(isImage), close, defined) : void 0);
    if (!target)
      return void 0;
    const label = { start: start + (isImage ? 2 : 1), end: close };
    if (!isImage) {
      lastLink = start;
      return { kind: "target", start: close, label, ...target };
    }
    while (spans.length > 0 && spans.at(-1).start > start)
      spans.pop();
    return { kind: "image", start, end: target.end, label, address: target.address };
  }
  SPECIAL.lastIndex = 0;
  for (let match2; match2 = SPECIAL.exec(text); ) {
    const { 0: mark, index } = match2;
    let span;
    if (mark[0] === "`")
      span = codeAt(text, index, mark.length);
    else if (mark === "<")
      span = angledAt(text, index);
    else if (mark === "]")
      span = closedAt(index);
    else if (mark[0] !== "\\")
      openers.push(index);
    if (span) {
      spans.push(span);
      SPECIAL.lastIndex = span.end;
    }
  }
  return spans;
}

// build/command/lesson/markdown/prose.js
var MASK = "\uFFFC";
function proseOf(source, markdown, leaf) {
  const { start, end } = rangeOf(source, leaf);
  const text = source.text.slice(start, end);
  if (!/[`<[\\]/.test(text))
    return text;
  return withMasks(text, markdown.spans(leaf), start);
}
function withSpansMasked(text, spans, offset = 0) {
  let masked2 = "";
  for (let list_1 = spans, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { start, end } = list_1[index_1];
    masked2 += text.slice(masked2.length, start - offset) + MASK.repeat(end - start);
  }
  return masked2 + text.slice(masked2.length);
}
var withMasks = (text, spans, offset = 0) => withSpansMasked(text, spans, offset).replace(/\\[!-/:-@[-`{-~]/g, MASK + MASK);

// build/command/lesson/shown.js
var MAY_HOLD_MARKUP = /[`*_~[<&\\\n]/;
var ONLY_PLAIN_CODE = /^(?:[^`*_~[<&\\\n]|`(?!\s)[^`\n]+(?<!\s)`(?!`))*$/;
var STYLE_MARK = /[*_~]/;
var FENCE_MARKS = /```|~~~/;
var STRUCK_OUT = /(?<!~)~~(?![~\s]).*?(?<![~\s])~~(?!~)/gs;
var NO_WIDTH = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
var NO_DEFINITIONS = /* @__PURE__ */ new Set();
var hidden = (start, length) => ({
  start,
  end: start + length,
  shown: ""
});
function fencedCode(text) {
  if (!FENCE_MARKS.test(text))
    return void 0;
  const [first, ...lines] = text.split("\n");
  const fence = fenceLine(first);
  if (!fence)
    return void 0;
  const closer = lines.findIndex((line) => closesFence(line, fence.marks));
  if (closer < 0)
    return lines.join("\n");
  return closer === lines.length - 1 ? lines.slice(0, closer).join("\n") : void 0;
}
function inlineCode(typed) {
  const marks = typed.search(/[^`]/);
  const code = typed.slice(marks, -marks).replaceAll("\n", " ");
  return code.startsWith(" ") && code.endsWith(" ") && code.trim() ? code.slice(1, -1) : code;
}
function ofSpan(text, { kind, start, end, label }) {
  const typed = text.slice(start, end);
  if (kind === "code")
    return [{ start, end, shown: inlineCode(typed) }];
  if (kind !== "target")
    return [{ start, end, shown: typed }];
  if (!label)
    return [{ start, end, shown: typed.slice(1, -1) }];
  return [hidden(label.start - 1, 1), hidden(start, typed.length)];
}
function drawn(text, styleMark) {
  if (!MAY_HOLD_MARKUP.test(text) || text.length > LIMITS.blockLength)
    return text;
  if (ONLY_PLAIN_CODE.test(text))
    return text.replaceAll("`", "");
  const code = fencedCode(text);
  if (code !== void 0)
    return code;
  const spans = scanSpans(text, NO_DEFINITIONS);
  const prose = withMasks(text, spans);
  const style = (start, length) => ({
    start,
    end: start + length,
    shown: styleMark.repeat(length)
  });
  const replacements = [
    ...spans.flatMap((span) => ofSpan(text, span)),
    ...markRuns(prose).map(({ start, marks, spare }) => style(start, marks.length - spare)),
    ...[...prose.matchAll(STRUCK_OUT)].flatMap(({ 0: struck, index }) => [
      style(index, 2),
      style(index + struck.length - 2, 2)
    ])
  ].sort((a, b) => a.start - b.start);
  const plain = (start, end) => decodeString(text.slice(start, end)).replace(/\n[ \t]*/g, " ");
  let shown = "";
  let from = 0;
  for (let list_1 = replacements, index_1 = 0; index_1 < list_1.length; index_1++) {
    const replacement = list_1[index_1];
    {
      shown += plain(from, replacement.start) + replacement.shown;
      from = replacement.end;
    }
  }
  return shown + plain(from);
}
var shownText = (text) => drawn(text, "");
var lookOf = ({ text, shown }) => {
  const look = shown !== void 0 && !STYLE_MARK.test(text) ? shown : drawn(text, MASK);
  return /[^ -~]/.test(look) ? look.normalize().replace(NO_WIDTH, "").replace(/\p{Zs}/gu, " ").trim() : look;
};

// build/command/lesson/choice.js
var correctCount = (gaps, needsGap) => needsGap ? gaps : Math.max(1, gaps);
function answerAt(source, item, text, correct) {
  const { line, endLine } = item;
  return {
    line,
    endLine,
    text,
    shown: shownText(text),
    correct,
    range: source.lineRange(line),
    item
  };
}
var correctAnswers = ({ answers }) => answers.filter(({ correct }) => correct);

// build/command/lesson/markdown/cut.js
function cutAtGaps(source, blocks, gaps) {
  const { text } = source;
  const parts = [];
  let part = "";
  let next = 0;
  for (let index = 0; index < blocks.length; index++) {
    if (index > 0)
      part += "\n";
    let from = source.offset(blocks[index].line);
    while (index + 1 < blocks.length && areNeighbours(source, blocks[index], blocks[index + 1]))
      index++;
    const end = source.lineEnd(blocks[index].endLine);
    for (; next < gaps.length && gaps[next] < end; next++) {
      if (gaps[next] < from)
        continue;
      parts.push(part + text.slice(from, gaps[next]));
      part = "";
      from = gaps[next] + GAP.length;
    }
    part += `${text.slice(from, end)}
`;
  }
  parts.push(part);
  return parts;
}
var areNeighbours = (source, above, below) => source.nextFilled(above.endLine) >= below.line;

// build/command/lesson/question.js
function readQuestion(source, markdown, { name, heading, blocks }, metadata) {
  const leaves = leavesOf(blocks);
  const marks = [];
  for (let list_1 = leaves, index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      if (rawText(source, leaf).includes("??"))
        findMarks(source, markdown, leaf, marks);
    }
  }
  const gaps = [];
  for (let list_2 = marks, index_2 = 0; index_2 < list_2.length; index_2++) {
    const { offset, length } = list_2[index_2];
    {
      for (let used = GAP.length; used <= length; used += GAP.length) {
        gaps.push(offset + used - GAP.length);
      }
    }
  }
  const lastGap = gaps.at(-1) ?? -1;
  const { asked: asked2, answers: items } = splitAnswers(blocks, (item) => lastGap >= source.offset(item.line));
  const headline2 = blocks.find((block) => isHeading(block, 3));
  const prompt = items.length > 0 ? [...blocks.slice(0, -1), ...asked2] : blocks;
  const correct = correctCount(gaps.length, !isQuiz(name));
  const answers = items.map((item, index) => answerAt(source, item, itemText(source, item), index < correct));
  const parts = cutAtGaps(source, prompt, gaps);
  const asking = askingOf(metadata, name);
  return {
    name,
    heading,
    blocks,
    headline: headline2,
    leaves,
    marks,
    gaps,
    asked: asked2,
    prompt,
    parts,
    asking,
    answers,
    correct
  };
}
function holdsGap(source, gaps, block) {
  const end = source.lineEnd(block.endLine);
  return (gaps.findLast((gap) => gap < end) ?? -1) >= source.offset(block.line);
}
function isGivenList(source, blocks, index) {
  const list = blocks[index];
  const lead = blocks[index - 1];
  if (lead?.type !== "paragraph" || list.children.length < 2)
    return false;
  const words2 = source.line(lead.endLine).replace(/[*_\s]/g, "");
  const asksForThem = /(?:\?{3}|answers?|options|choices|one):$/i.test(words2.slice(-10));
  return words2.endsWith(":") && !asksForThem && isBlank(source.line(list.endLine + 1));
}
function findMarks(source, markdown, leaf, marks) {
  let start = source.offset(leaf.line, leaf.column);
  let text = "";
  if (hasInlineContent(leaf)) {
    text = proseOf(source, markdown, leaf);
  } else if (leaf.type === "code") {
    const range2 = codeRange(source, leaf);
    start = range2.start;
    text = source.text.slice(start, range2.end);
  }
  for (let from = text.indexOf("??"); from >= 0; ) {
    let end = from + 2;
    while (text[end] === "?")
      end++;
    marks.push({ offset: start + from, length: end - from, leaf });
    from = text.indexOf("??", end);
  }
}

// node_modules/js-yaml/dist/js-yaml.mjs
var NOT_RESOLVED = /* @__PURE__ */ Symbol("NOT_RESOLVED");
function defineScalarTag(tagName, options) {
  return {
    tagName,
    nodeKind: "scalar",
    implicit: options.implicit ?? false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    implicitFirstChars: options.implicitFirstChars ?? null,
    resolve: options.resolve,
    checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
    identify: options.identify,
    represent: options.represent ?? ((data) => String(data)),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineSequenceTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "sequence",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addItem: options.addItem,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data) => data),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineMappingTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "mapping",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addPair: options.addPair,
    has: options.has,
    keys: options.keys,
    get: options.get,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data) => data),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
  resolve: (source) => source,
  identify: (data) => typeof data === "string"
});
var NULL_VALUES$1 = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES$1.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: ["n"],
  resolve: (source, isExplicit) => {
    if (source === "null" || isExplicit && source === "") return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var NULL_VALUES = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var TRUE_VALUES$2 = [
  "true",
  "True",
  "TRUE"
];
var FALSE_VALUES$2 = [
  "false",
  "False",
  "FALSE"
];
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "t",
    "T",
    "f",
    "F"
  ],
  resolve: (source) => {
    if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: ["t", "f"],
  resolve: (source) => {
    if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES = [
  "true",
  "True",
  "TRUE",
  "y",
  "Y",
  "yes",
  "Yes",
  "YES",
  "on",
  "On",
  "ON"
];
var FALSE_VALUES = [
  "false",
  "False",
  "FALSE",
  "n",
  "N",
  "no",
  "No",
  "NO",
  "off",
  "Off",
  "OFF"
];
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "y",
    "Y",
    "n",
    "N",
    "t",
    "T",
    "f",
    "F",
    "o",
    "O"
  ],
  resolve: (source) => {
    if (TRUE_VALUES.indexOf(source) !== -1) return true;
    if (FALSE_VALUES.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
  let value = source;
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$2(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger$2,
  checkPattern: checkYamlInteger$2,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
  let value = source;
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  return sign * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$1(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlInteger$1,
  checkPattern: checkYamlInteger$1,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
  let value = source.replace(/_/g, "");
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  if (value.includes(":")) {
    let result = 0;
    for (const part of value.split(":")) result = result * 60 + Number(part);
    return sign * result;
  }
  if (value !== "0" && value[0] === "0") return sign * parseInt(value, 8);
  return sign * parseInt(value, 10);
}
function checkYamlInteger(source) {
  return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
  if (!checkYamlInteger(source)) return NOT_RESOLVED;
  const result = parseYamlInteger(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger,
  checkPattern: checkYamlInteger,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
  return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
  if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
  let value = source.toLowerCase();
  const sign = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  const result = sign * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat$2,
  checkPattern: checkYamlFloat$2,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$2
});
var YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
  return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
    let value = source.toLowerCase();
    const sign = value[0] === "-" ? -1 : 1;
    if ("+-".includes(value[0])) value = value.slice(1);
    if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
    if (value === ".nan") return NaN;
    const result2 = sign * parseFloat(value);
    return Number.isFinite(result2) ? result2 : NOT_RESOLVED;
  }
  if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
  const result = Number(source);
  if (Number.isFinite(result)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlFloat$1,
  checkPattern: checkYamlFloat$1,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$1
});
var YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
  return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
  if (!checkYamlFloat(source)) return NOT_RESOLVED;
  let value = source.toLowerCase().replace(/_/g, "");
  const sign = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  let result = 0;
  if (value.includes(":")) {
    for (const part of value.split(":")) result = result * 60 + Number(part);
    result *= sign;
  } else result = sign * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat,
  checkPattern: checkYamlFloat,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat
});
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
  implicit: true,
  implicitFirstChars: ["<"],
  resolve: (source, isExplicit) => {
    if (source === "<<" || isExplicit && source === "") return "<<";
    return NOT_RESOLVED;
  },
  identify: () => false
});
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
  const input = source.replace(/\s/g, "");
  if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
  const binary = atob(input);
  const result = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
  return result;
}
function representYamlBinary(object) {
  let binary = "";
  for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
  return btoa(binary);
}
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
  resolve: resolveYamlBinary,
  identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
  represent: representYamlBinary
});
var YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
  const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
  date.setUTCFullYear(year, month, day);
  return date;
}
function checkYamlTimestamp(source) {
  return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
  let match2 = YAML_DATE_REGEXP.exec(source);
  if (match2 === null) match2 = YAML_TIMESTAMP_REGEXP.exec(source);
  if (match2 === null) return NOT_RESOLVED;
  const year = +match2[1];
  const month = +match2[2] - 1;
  const day = +match2[3];
  if (!match2[4]) {
    const date2 = makeUtcDate(year, month, day);
    if (date2.getUTCFullYear() !== year || date2.getUTCMonth() !== month || date2.getUTCDate() !== day) return NOT_RESOLVED;
    return date2;
  }
  const hour = +match2[4];
  const minute = +match2[5];
  const second = +match2[6];
  let fraction = 0;
  if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
  if (match2[7]) {
    let value = match2[7].slice(0, 3);
    while (value.length < 3) value += "0";
    fraction = +value;
  }
  const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
  if (match2[9]) {
    const offsetHour = +match2[10];
    const offsetMinute = +(match2[11] || 0);
    if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
    const offset = (offsetHour * 60 + offsetMinute) * 6e4;
    date.setTime(date.getTime() - (match2[9] === "-" ? -offset : offset));
  }
  return date;
}
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
  implicit: true,
  implicitFirstChars: [..."0123456789"],
  resolve: resolveYamlTimestamp,
  checkPattern: checkYamlTimestamp,
  identify: (object) => object instanceof Date,
  represent: (object) => object.toISOString()
});
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
  create: () => [],
  addItem: (container, item) => {
    container.push(item);
  },
  identify: Array.isArray
});
function isPlainObject(data) {
  if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
  const prototype = Object.getPrototypeOf(data);
  return prototype === null || prototype === Object.prototype;
}
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
  create: () => ({
    list: [],
    seen: /* @__PURE__ */ new Set()
  }),
  addItem: (carrier, item) => {
    let key;
    if (item instanceof Map) {
      if (item.size !== 1) return "cannot resolve an ordered map item";
      key = item.keys().next().value;
    } else if (isPlainObject(item)) {
      const itemKeys = Object.keys(item);
      if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
      key = itemKeys[0];
    } else return "cannot resolve an ordered map item";
    if (carrier.seen.has(key)) return "duplicate key in ordered map";
    carrier.seen.add(key);
    carrier.list.push(item);
    return "";
  },
  finalize: (carrier) => carrier.list,
  identify: () => false
});
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
  create: () => [],
  addItem: (container, item) => {
    if (item instanceof Map) {
      if (item.size !== 1) return "cannot resolve a pairs item";
      container.push(item.entries().next().value);
      return "";
    }
    if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
    const object = item;
    const keys = Object.keys(object);
    if (keys.length !== 1) return "cannot resolve a pairs item";
    container.push([keys[0], object[keys[0]]]);
    return "";
  },
  identify: () => false
});
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container, key, value) => {
    if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
    const normalizedKey = String(key);
    if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container[normalizedKey] = value;
    return "";
  },
  has: (container, key) => {
    if (key !== null && typeof key === "object") return false;
    return Object.prototype.hasOwnProperty.call(container, String(key));
  },
  keys: (container) => Object.keys(container),
  get: (container, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
    return container[normalizedKey];
  }
});
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
  create: () => /* @__PURE__ */ new Set(),
  identify: (data) => data instanceof Set,
  represent: (data) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of data) map.set(key, null);
    return map;
  },
  addPair: (container, key, value) => {
    if (value !== null) return "cannot resolve a set item";
    container.add(key);
    return "";
  },
  has: (container, key) => container.has(key),
  keys: (container) => container.keys(),
  get: () => null
});
function createTagDefinitionMap() {
  return {
    scalar: /* @__PURE__ */ Object.create(null),
    sequence: /* @__PURE__ */ Object.create(null),
    mapping: /* @__PURE__ */ Object.create(null)
  };
}
function createTagDefinitionListMap() {
  return {
    scalar: [],
    sequence: [],
    mapping: []
  };
}
function compileTags(tags) {
  const result = [];
  for (const tag of tags) {
    let index = result.length;
    for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
      const previous = result[previousIndex];
      if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
        index = previousIndex;
        break;
      }
    }
    result[index] = tag;
  }
  return result;
}
var Schema = class Schema2 {
  tags;
  /** @internal */
  implicitScalarTags;
  /**
  * Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
  * the resolvers that may match that key, in schema order; a key absent from
  * the map uses
  * {@link Schema.implicitScalarAnyFirstChar}
  * (resolvers that declared no first-char constraint, so they apply to any
  * first character).
  */
  implicitScalarByFirstChar;
  implicitScalarAnyFirstChar;
  /**
  * The default scalar tag (`!!str`), resolved once so the composer's fallback
  * for unresolved plain scalars avoids a keyed lookup per scalar.
  *
  * @internal
  */
  defaultScalarTag;
  /**
  * The default container tags (`!!seq` / `!!map`), used by the dumper: when a
  * value is identified by its default tag, the tag is implicit and not
  * printed. Undefined if the schema does not define them (then such values
  * can't be dumped).
  *
  * @internal
  */
  defaultSequenceTag;
  /** @internal */
  defaultMappingTag;
  exact;
  prefix;
  constructor(tags) {
    const compiledTags = compileTags(tags);
    const implicitScalarTags = [];
    const exact = createTagDefinitionMap();
    const prefix = createTagDefinitionListMap();
    for (const tag of compiledTags) {
      if (tag.nodeKind === "scalar" && tag.implicit) {
        if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
        implicitScalarTags.push(tag);
      }
      switch (tag.nodeKind) {
        case "scalar":
          if (tag.matchByTagPrefix) prefix.scalar.push(tag);
          else exact.scalar[tag.tagName] = tag;
          break;
        case "sequence":
          if (tag.matchByTagPrefix) prefix.sequence.push(tag);
          else exact.sequence[tag.tagName] = tag;
          break;
        case "mapping":
          if (tag.matchByTagPrefix) prefix.mapping.push(tag);
          else exact.mapping[tag.tagName] = tag;
      }
    }
    const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
    const keys = /* @__PURE__ */ new Set();
    for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
    const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
    for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
    const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
    if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
    this.tags = compiledTags;
    this.implicitScalarTags = implicitScalarTags;
    this.implicitScalarByFirstChar = implicitScalarByFirstChar;
    this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
    this.defaultScalarTag = defaultScalarTag;
    this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
    this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
    this.exact = exact;
    this.prefix = prefix;
  }
  /** @internal */
  lookupScalarTag(tagName) {
    const exactTag = this.exact.scalar[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupSequenceTag(tagName) {
    const exactTag = this.exact.sequence[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupMappingTag(tagName) {
    const exactTag = this.exact.mapping[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  resolveImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag2 of candidates) {
      const value = tag2.resolve(source, false, tag2.tagName);
      if (value !== NOT_RESOLVED) return {
        value,
        tag: tag2
      };
    }
    const tag = this.defaultScalarTag;
    return {
      value: tag.resolve(source, false, tag.tagName),
      tag
    };
  }
  /** @internal */
  checkImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag of candidates) if (tag.checkPattern(source)) return tag;
    return this.defaultScalarTag;
  }
  /**
  * Creates a new schema with the specified tags added. If a tag already
  * exists, it is replaced by the specified tag.
  *
  * @example
  *
  * ```javascript
  * import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
  *
  * const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
  * ```
  */
  withTags(...tags) {
    let flatTags = [];
    for (const tag of tags) flatTags = flatTags.concat(tag);
    return new Schema2([...this.tags, ...flatTags]);
  }
};
var FAILSAFE_SCHEMA = new Schema([
  strTag,
  seqTag,
  mapTag
]);
var JSON_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullJsonTag,
  boolJsonTag,
  intJsonTag,
  floatJsonTag
]);
var CORE_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullCoreTag,
  boolCoreTag,
  intCoreTag,
  floatCoreTag
]);
var YAML11_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullYaml11Tag,
  boolYaml11Tag,
  intYaml11Tag,
  floatYaml11Tag,
  timestampTag,
  mergeTag,
  binaryTag,
  omapTag,
  pairsTag,
  setTag
]);
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
  ...intYaml11Tag,
  checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
  ...floatYaml11Tag,
  checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
var realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => /* @__PURE__ */ new Map(),
  addPair: (container, key, value) => {
    container.set(key, value);
    return "";
  },
  has: (container, key) => container.has(key),
  keys: (container) => container.keys(),
  get: (container, key) => container.get(key),
  identify: (data) => data instanceof Map || isPlainObject(data),
  represent: (data) => {
    if (data instanceof Map) return data;
    const map = /* @__PURE__ */ new Map();
    const obj = data;
    for (const key of Object.keys(obj)) map.set(key, obj[key]);
    return map;
  }
});
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
  if (Array.isArray(key)) {
    let result = "";
    for (let index = 0; index < key.length; index++) {
      if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
      let item = key[index];
      if (Array.isArray(item)) return null;
      if (index > 0) result += ",";
      const remaining = MAX_SEQ_KEY_LENGTH - result.length;
      if (item === null || item === void 0) item = "";
      else if (typeof item === "object") {
        const cls = Object.prototype.toString.call(item);
        if (cls === "[object Object]") item = "[object Object]";
        else if (cls === "[object Uint8Array]") item = "[Binary]";
      }
      const part = String(item);
      if (part.length > remaining) return result + part.slice(0, remaining) + "...";
      result += part;
    }
    return result;
  }
  if (typeof key === "object" && key !== null) {
    const cls = Object.prototype.toString.call(key);
    if (cls === "[object Object]") return "[object Object]";
    if (cls === "[object Uint8Array]") return null;
  }
  return String(key);
}
var legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container, key, value) => {
    const normalizedKey = normalizeKey(key);
    if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
    if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container[normalizedKey] = value;
    return "";
  },
  has: (container, key) => {
    const normalizedKey = normalizeKey(key);
    return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container, normalizedKey);
  },
  keys: (container) => Object.keys(container),
  get: (container, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
    return container[normalizedKey];
  }
});
var DEFAULT_SNIPPET_OPTIONS = {
  maxLength: 79,
  indent: 1,
  linesBefore: 3,
  linesAfter: 2
};
function getLine(buffer, lineStart, lineEnd, position, maxLineLength) {
  let head = "";
  let tail = "";
  const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
  if (position - lineStart > maxHalfLength) {
    head = " ... ";
    lineStart = position - maxHalfLength + head.length;
  }
  if (lineEnd - position > maxHalfLength) {
    tail = " ...";
    lineEnd = position + maxHalfLength - tail.length;
  }
  return {
    str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "\u2192") + tail,
    pos: position - lineStart + head.length
  };
}
function padStart(string, max) {
  return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
  if (!mark.buffer) return null;
  const opts = {
    ...DEFAULT_SNIPPET_OPTIONS,
    ...options
  };
  const re = /\r?\n|\r|\0/g;
  const lineStarts = [0];
  const lineEnds = [];
  let match2;
  let foundLineNo = -1;
  while (match2 = re.exec(mark.buffer)) {
    lineEnds.push(match2.index);
    lineStarts.push(match2.index + match2[0].length);
    if (mark.position <= match2.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
  }
  if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
  let result = "";
  const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
  const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
  for (let i = 1; i <= opts.linesBefore; i++) {
    if (foundLineNo - i < 0) break;
    const line2 = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
    result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line2.str}
${result}`;
  }
  const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
  result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}
`;
  result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^
`;
  for (let i = 1; i <= opts.linesAfter; i++) {
    if (foundLineNo + i >= lineEnds.length) break;
    const line2 = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
    result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line2.str}
`;
  }
  return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
  let where = "";
  if (!exception.mark) return exception.reason;
  if (exception.mark.name) where += `in "${exception.mark.name}" `;
  where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
  if (!compact && exception.mark.snippet) where += `

${exception.mark.snippet}`;
  return `${exception.reason} ${where}`;
}
var YAMLException = class YAMLException2 extends Error {
  reason;
  mark;
  /**
  * Optional `mark` contains source snippet data. Usually, use
  * {@link YAMLException.throwAt} instead of passing it directly.
  */
  constructor(reason, mark) {
    super();
    this.name = "YAMLException";
    this.reason = reason;
    this.mark = mark;
    this.message = formatError(this, false);
    if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
  }
  /**
  * Returns the formatted error, omitting the source snippet in compact mode.
  */
  toString(compact) {
    return `${this.name}: ${formatError(this, compact)}`;
  }
  /**
  * Builds a YAMLException with a source snippet and throws it. `source` is
  * the raw input text; `position` is an offset into it.
  */
  static throwAt(source, position, message, filename = "") {
    let line = 0;
    let lineStart = 0;
    for (let index = 0; index < position; index++) {
      const ch = source.charCodeAt(index);
      if (ch === 10) {
        line++;
        lineStart = index + 1;
      } else if (ch === 13) {
        line++;
        if (source.charCodeAt(index + 1) === 10) index++;
        lineStart = index + 1;
      }
    }
    const mark = {
      name: filename,
      buffer: source,
      position,
      line,
      column: position - lineStart
    };
    mark.snippet = makeSnippet(mark);
    throw new YAMLException2(message, mark);
  }
};
var EVENT_ID = {
  DOCUMENT: 1,
  SEQUENCE: 2,
  MAPPING: 3,
  SCALAR: 4,
  ALIAS: 5,
  POP: 6
};
var SCALAR_STYLE = {
  PLAIN: 1,
  SINGLE_QUOTED: 2,
  DOUBLE_QUOTED: 3,
  LITERAL_BLOCK: 4,
  FOLDED_BLOCK: 5
};
var COLLECTION_STYLE = {
  BLOCK: 1,
  FLOW: 2
};
var CHOMPING_MODE = {
  CLIP: 1,
  STRIP: 2,
  KEEP: 3
};
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
  switch (c) {
    case 48:
      return "\0";
    case 97:
      return "\x07";
    case 98:
      return "\b";
    case 116:
      return "	";
    case 9:
      return "	";
    case 110:
      return "\n";
    case 118:
      return "\v";
    case 102:
      return "\f";
    case 114:
      return "\r";
    case 101:
      return "\x1B";
    case 32:
      return " ";
    case 34:
      return '"';
    case 47:
      return "/";
    case 92:
      return "\\";
    case 78:
      return "\x85";
    case 95:
      return "\xA0";
    case 76:
      return "\u2028";
    case 80:
      return "\u2029";
    default:
      return "";
  }
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
  simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
  simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
  if (c <= 65535) return String.fromCharCode(c);
  return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
  if (c >= 48 && c <= 57) return c - 48;
  return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  return 8;
}
function skipFoldedBreaks(input, position, end) {
  let breaks = 0;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 10) {
      breaks++;
      position++;
    } else if (ch === 13) {
      breaks++;
      position++;
      if (input.charCodeAt(position) === 10) position++;
    } else if (ch === 32 || ch === 9) position++;
    else break;
  }
  return {
    position,
    breaks
  };
}
function foldedBreaks(count2) {
  if (count2 === 1) return " ";
  return "\n".repeat(count2 - 1);
}
function getPlainValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 39) {
      result += input.slice(captureStart, position) + "'";
      position += 2;
      captureStart = captureEnd = position;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 92) {
      result += input.slice(captureStart, position);
      position++;
      const escaped = input.charCodeAt(position);
      if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
      else if (escaped < 256 && simpleEscapeCheck[escaped]) {
        result += simpleEscapeMap[escaped];
        position++;
      } else {
        let hexLength = escapedHexLen$1(escaped);
        let hexResult = 0;
        for (; hexLength > 0; hexLength--) {
          position++;
          const digit = fromHexCode$1(input.charCodeAt(position));
          hexResult = (hexResult << 4) + digit;
        }
        result += charFromCodepoint(hexResult);
        position++;
      }
      captureStart = captureEnd = position;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
  const textIndent = indent < 0 ? 0 : indent;
  const region = input.slice(start, end).replace(/\r\n?/g, "\n");
  const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
  let result = "";
  let didReadContent = false;
  let emptyLines = 0;
  let atMoreIndented = false;
  for (const line of lines) {
    let column = 0;
    while (column < textIndent && line.charCodeAt(column) === 32) column++;
    if (indent < 0 || column >= line.length) {
      emptyLines++;
      continue;
    }
    const content2 = line.slice(textIndent);
    const first = content2.charCodeAt(0);
    if (folded) {
      if (first === 32 || first === 9) {
        atMoreIndented = true;
        result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
      } else if (atMoreIndented) {
        atMoreIndented = false;
        result += "\n".repeat(emptyLines + 1);
      } else if (emptyLines === 0) {
        if (didReadContent) result += " ";
      } else result += "\n".repeat(emptyLines);
    } else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
    result += content2;
    didReadContent = true;
    emptyLines = 0;
  }
  if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
  else if (chomping !== CHOMPING_MODE.STRIP) {
    if (didReadContent) result += "\n";
  }
  return result;
}
function getScalarValue(input, scalar) {
  if (scalar.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd: valueEnd2 } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd2);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd2);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd2);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd2, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd2, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd2);
  }
}
var DEFAULT_TAG_HANDLERS = Object.assign(/* @__PURE__ */ Object.create(null), {
  "!": "!",
  "!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
function tagPercentDecode(source) {
  let result = "";
  let index = 0;
  while (index < source.length) {
    if (source.charCodeAt(index) !== 37) {
      result += source[index++];
      continue;
    }
    let ch = parseInt(source.slice(index + 1, index + 3), 16);
    index += 3;
    if (ch >= 192) {
      let remaining = ch < 224 ? 1 : ch < 240 ? 2 : 3;
      ch &= (1 << 6 - remaining) - 1;
      while (remaining-- > 0) {
        ch = ch << 6 | parseInt(source.slice(index + 1, index + 3), 16) & 63;
        index += 3;
      }
    }
    if (ch < 65536) result += String.fromCharCode(ch);
    else {
      ch -= 65536;
      result += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
    }
  }
  return result;
}
function tagNameFull(rawTag, tagHandlers) {
  if (rawTag.startsWith("!<") && rawTag.endsWith(">")) return tagPercentDecode(rawTag.slice(2, -1));
  const handleEnd = rawTag.indexOf("!", 1);
  const handle = handleEnd === -1 ? "!" : rawTag.slice(0, handleEnd + 1);
  return tagPercentDecode(tagHandlers?.[handle] ?? DEFAULT_TAG_HANDLERS[handle] ?? handle) + tagPercentDecode(rawTag.slice(handle.length));
}
var NO_RANGE$2 = -1;
var MERGE_TAG_NAME = "tag:yaml.org,2002:merge";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
  filename: "",
  schema: CORE_SCHEMA,
  json: false,
  maxTotalMergeKeys: 1e4,
  maxAliases: -1
};
function eventPosition$1(event) {
  if ("tagStart" in event && event.tagStart !== NO_RANGE$2) return event.tagStart;
  if ("anchorStart" in event && event.anchorStart !== NO_RANGE$2) return event.anchorStart;
  if ("valueStart" in event && event.valueStart !== NO_RANGE$2) return event.valueStart;
  if ("start" in event) return event.start;
  return 0;
}
function throwError$1(state, message) {
  YAMLException.throwAt(state.source, state.position, message, state.filename);
}
function finalizeCollection(state, position, tag, carrier) {
  try {
    return tag.finalize(carrier);
  } catch (error) {
    if (error instanceof YAMLException) throw error;
    YAMLException.throwAt(state.source, position, error instanceof Error ? error.message : String(error), state.filename);
  }
}
function constructScalar(state, event) {
  const source = getScalarValue(state.source, event);
  const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
  const strTag2 = state.schema.defaultScalarTag;
  if (rawTag !== "") {
    if (rawTag === "!") return {
      value: source,
      tag: strTag2
    };
    const tagName = tagNameFull(rawTag, state.tagHandlers);
    const scalarTag = state.schema.lookupScalarTag(tagName);
    if (scalarTag) {
      const result = scalarTag.resolve(source, true, tagName);
      if (result === NOT_RESOLVED) throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
      return {
        value: result,
        tag: scalarTag
      };
    }
    const collectionTagDef = state.schema.lookupMappingTag(tagName) ?? state.schema.lookupSequenceTag(tagName);
    if (collectionTagDef) {
      if (source !== "") throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
      const carrier = collectionTagDef.create(tagName);
      return {
        value: collectionTagDef.carrierIsResult ? carrier : finalizeCollection(state, state.position, collectionTagDef, carrier),
        tag: collectionTagDef
      };
    }
    throwError$1(state, `unknown scalar tag !<${tagName}>`);
  }
  if (event.style === SCALAR_STYLE.PLAIN) return state.schema.resolveImplicitScalarTag(source);
  return {
    value: strTag2.resolve(source, false, strTag2.tagName),
    tag: strTag2
  };
}
function collectionTagName(state, event, defaultTagName) {
  const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
  return rawTag === "" || rawTag === "!" ? defaultTagName : tagNameFull(rawTag, state.tagHandlers);
}
function isMappingTag(tag) {
  return tag.nodeKind === "mapping";
}
function chargeMergeWork(state) {
  state.totalMergeKeys++;
  if (state.maxTotalMergeKeys !== -1 && state.totalMergeKeys > state.maxTotalMergeKeys) throwError$1(state, `merge keys exceeded maxTotalMergeKeys (${state.maxTotalMergeKeys})`);
}
function mergeKeys(state, frame, source, sourceTag) {
  chargeMergeWork(state);
  for (const sourceKey of sourceTag.keys(source)) {
    chargeMergeWork(state);
    if (frame.tag.has(frame.value, sourceKey)) continue;
    const err = frame.tag.addPair(frame.value, sourceKey, sourceTag.get(source, sourceKey));
    if (err) throwError$1(state, err);
    frame.overridable ??= /* @__PURE__ */ new Set();
    frame.overridable.add(sourceKey);
  }
}
function mergeSource(state, frame, source, sourceTag) {
  state.position = frame.keyPosition;
  if (isMappingTag(sourceTag)) mergeKeys(state, frame, source, sourceTag);
  else if (sourceTag.nodeKind === "sequence" && Array.isArray(source)) {
    if (source.length > 100) throwError$1(state, "abnormal merge sequence size");
    for (const element of source) {
      const elementTag = state.nodeTags.get(element);
      if (!elementTag) throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
      mergeKeys(state, frame, element, elementTag);
    }
  } else throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
}
function addMappingValue(state, frame, key, value, tag) {
  state.position = frame.keyPosition;
  if (frame.keyIsMerge) {
    mergeSource(state, frame, value, tag);
    return;
  }
  if (!state.json && frame.tag.has(frame.value, key) && !frame.overridable?.has(key)) throwError$1(state, "duplicated mapping key");
  const err = frame.tag.addPair(frame.value, key, value);
  if (err) throwError$1(state, err);
  frame.overridable?.delete(key);
}
function addValue(state, value, tag) {
  const frame = state.frames[state.frames.length - 1];
  if (frame.kind === "document") {
    frame.value = value;
    frame.hasValue = true;
  } else if (frame.kind === "sequence") {
    if (isMappingTag(tag)) state.nodeTags.set(value, tag);
    const err = frame.tag.addItem(frame.value, value, frame.index++);
    if (err) throwError$1(state, err);
  } else if (frame.hasKey) {
    const key = frame.key;
    frame.key = void 0;
    frame.hasKey = false;
    addMappingValue(state, frame, key, value, tag);
  } else {
    frame.key = value;
    frame.keyPosition = state.position;
    frame.hasKey = true;
    frame.keyIsMerge = tag.tagName === MERGE_TAG_NAME;
  }
}
function storeAnchor(state, event, value, tag, isValueFinal) {
  if (event.anchorStart !== NO_RANGE$2) {
    const anchor = {
      value,
      tag,
      isValueFinal
    };
    state.anchors.set(state.source.slice(event.anchorStart, event.anchorEnd), anchor);
    return anchor;
  }
  return null;
}
function constructFromEvents(events, options) {
  const state = {
    ...DEFAULT_CONSTRUCTOR_OPTIONS,
    ...options,
    events,
    documents: [],
    eventIndex: 0,
    position: 0,
    frames: [],
    anchors: /* @__PURE__ */ new Map(),
    nodeTags: /* @__PURE__ */ new Map(),
    tagHandlers: /* @__PURE__ */ Object.create(null),
    totalMergeKeys: 0,
    aliasCount: 0
  };
  while (state.eventIndex < state.events.length) {
    const event = state.events[state.eventIndex++];
    state.position = eventPosition$1(event);
    switch (event.type) {
      case EVENT_ID.DOCUMENT:
        state.anchors = /* @__PURE__ */ new Map();
        state.nodeTags = /* @__PURE__ */ new Map();
        state.aliasCount = 0;
        state.tagHandlers = /* @__PURE__ */ Object.create(null);
        for (const directive of event.directives) if (directive.kind === "tag") state.tagHandlers[directive.handle] = directive.prefix;
        state.frames.push({
          kind: "document",
          position: state.position,
          value: void 0,
          hasValue: false
        });
        break;
      case EVENT_ID.SCALAR: {
        const { value, tag } = constructScalar(state, event);
        storeAnchor(state, event, value, tag, true);
        addValue(state, value, tag);
        break;
      }
      case EVENT_ID.SEQUENCE: {
        const tagName = collectionTagName(state, event, "tag:yaml.org,2002:seq");
        const tag = state.schema.lookupSequenceTag(tagName);
        if (!tag) throwError$1(state, `unknown sequence tag !<${tagName}>`);
        const value = tag.create(tagName);
        const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
        state.frames.push({
          kind: "sequence",
          position: state.position,
          value,
          tag,
          anchor,
          index: 0
        });
        break;
      }
      case EVENT_ID.MAPPING: {
        const tagName = collectionTagName(state, event, "tag:yaml.org,2002:map");
        const tag = state.schema.lookupMappingTag(tagName);
        if (!tag) throwError$1(state, `unknown mapping tag !<${tagName}>`);
        const value = tag.create(tagName);
        const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
        state.frames.push({
          kind: "mapping",
          position: state.position,
          value,
          tag,
          anchor,
          key: void 0,
          keyPosition: state.position,
          hasKey: false,
          keyIsMerge: false,
          overridable: null
        });
        break;
      }
      case EVENT_ID.ALIAS: {
        if (state.maxAliases !== -1 && ++state.aliasCount > state.maxAliases) throwError$1(state, `aliases exceeded maxAliases (${state.maxAliases})`);
        const name = state.source.slice(event.anchorStart, event.anchorEnd);
        const anchor = state.anchors.get(name);
        if (!anchor) throwError$1(state, `unidentified alias "${name}"`);
        if (!anchor.isValueFinal) throwError$1(state, `recursive alias "${name}" is not supported for tag ${anchor.tag.tagName} because it uses finalize()`);
        addValue(state, anchor.value, anchor.tag);
        break;
      }
      case EVENT_ID.POP: {
        const frame = state.frames.pop();
        if (frame.kind === "mapping" && frame.hasKey) {
          state.position = frame.keyPosition;
          throwError$1(state, "incomplete mapping pair in event stream");
        }
        if (frame.kind === "document") state.documents.push(frame.value);
        else {
          const value = frame.tag.carrierIsResult ? frame.value : finalizeCollection(state, frame.position, frame.tag, frame.value);
          if (frame.anchor) {
            frame.anchor.value = value;
            frame.anchor.isValueFinal = true;
          }
          addValue(state, value, frame.tag);
        }
        break;
      }
    }
  }
  return state.documents;
}
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
  filename: "",
  maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
  state.events.push({
    type: EVENT_ID.DOCUMENT,
    explicitStart,
    explicitEnd,
    directives: state.directives
  });
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.SEQUENCE,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.MAPPING,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function insertFlowPairMappingEvent(state, snapshot) {
  state.events.splice(snapshot.eventsLength, 0, {
    type: EVENT_ID.MAPPING,
    start: snapshot.position,
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1,
    style: COLLECTION_STYLE.FLOW
  });
}
function addScalarEvent(state, valueStart, valueEnd2, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
  state.events.push({
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd: valueEnd2,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style,
    chomping,
    indent,
    fast
  });
}
function addAliasEvent(state, anchorStart, anchorEnd) {
  state.events.push({
    type: EVENT_ID.ALIAS,
    anchorStart,
    anchorEnd
  });
}
function addPopEvent(state) {
  state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
  addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
  return {
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1
  };
}
function snapshotState(state) {
  return {
    position: state.position,
    line: state.line,
    lineStart: state.lineStart,
    lineIndent: state.lineIndent,
    firstTabInLine: state.firstTabInLine,
    eventsLength: state.events.length
  };
}
function restoreState(state, snapshot) {
  state.position = snapshot.position;
  state.line = snapshot.line;
  state.lineStart = snapshot.lineStart;
  state.lineIndent = snapshot.lineIndent;
  state.firstTabInLine = snapshot.firstTabInLine;
  state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
  YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
  return c === 10 || c === 13;
}
function isWhiteSpace(c) {
  return c === 9 || c === 32;
}
function isWsOrEol(c) {
  return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
  return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
  return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
  return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
  if (c >= 48 && c <= 57) return c - 48;
  const lc = c | 32;
  if (lc >= 97 && lc <= 102) return lc - 97 + 10;
  return -1;
}
function escapedHexLen(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  if (c === 85) return 8;
  return 0;
}
function isSimpleEscape(c) {
  return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
  if (state.input.charCodeAt(state.position) === 10) state.position++;
  else {
    state.position++;
    if (state.input.charCodeAt(state.position) === 10) state.position++;
  }
  state.line++;
  state.lineStart = state.position;
  state.lineIndent = 0;
  state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
  let lineBreaks = 0;
  let ch = state.input.charCodeAt(state.position);
  let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
  while (ch !== 0) {
    while (isWhiteSpace(ch)) {
      hasSeparation = true;
      if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
      ch = state.input.charCodeAt(++state.position);
    }
    if (allowComments && hasSeparation && ch === 35) do
      ch = state.input.charCodeAt(++state.position);
    while (!isEol(ch) && ch !== 0);
    if (!isEol(ch)) break;
    consumeLineBreak(state);
    lineBreaks++;
    hasSeparation = true;
    ch = state.input.charCodeAt(state.position);
    while (ch === 32) {
      state.lineIndent++;
      ch = state.input.charCodeAt(++state.position);
    }
  }
  return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
  const ch = state.input.charCodeAt(position);
  if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
    const following = state.input.charCodeAt(position + 3);
    return following === 0 || isWsOrEol(following);
  }
  return false;
}
function skipByteOrderMark(state) {
  if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
    state.position++;
    state.lineStart = state.position;
  }
}
function testDocumentBoundary(state) {
  if (state.position !== state.lineStart) return false;
  if (testDocumentSeparator(state)) return true;
  if (state.input.charCodeAt(state.position) !== 65279) return false;
  const snapshot = snapshotState(state);
  skipByteOrderMark(state);
  skipSeparationSpace(state, true);
  const ch = state.input.charCodeAt(state.position);
  const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
  restoreState(state, snapshot);
  return result;
}
function skipUntilLineEnd(state) {
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
  const match2 = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
  if (match2 !== null) {
    state.position = start + match2.index + match2[0].length - 1;
    throwError(state, "the stream contains non-printable characters");
  }
}
function readTagProperty(state, props, inFlow) {
  if (state.input.charCodeAt(state.position) !== 33) return false;
  if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
  const start = state.position;
  let isVerbatim = false;
  let isNamed = false;
  let tagHandle = "!";
  let ch = state.input.charCodeAt(++state.position);
  if (ch === 60) {
    isVerbatim = true;
    ch = state.input.charCodeAt(++state.position);
  } else if (ch === 33) {
    isNamed = true;
    tagHandle = "!!";
    ch = state.input.charCodeAt(++state.position);
  }
  let suffixStart = state.position;
  let tagName;
  if (isVerbatim) {
    while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
    if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
    tagName = state.input.slice(suffixStart, state.position);
    state.position++;
  } else {
    while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
      if (ch === 33) {
        if (!isNamed) {
          tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
          if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
          isNamed = true;
          suffixStart = state.position + 1;
        } else throwError(state, "tag suffix cannot contain exclamation marks");
      }
      ch = state.input.charCodeAt(++state.position);
    }
    tagName = state.input.slice(suffixStart, state.position);
    if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
  }
  if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
  if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
  props.tagStart = start;
  props.tagEnd = state.position;
  return true;
}
function readAnchorProperty(state, props) {
  if (state.input.charCodeAt(state.position) !== 38) return false;
  if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
  props.anchorStart = start;
  props.anchorEnd = state.position;
  return true;
}
function readAlias(state, props) {
  if (state.input.charCodeAt(state.position) !== 42) return false;
  if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
  addAliasEvent(state, start, state.position);
  return true;
}
function readFlowScalarBreak(state, nodeIndent) {
  skipSeparationSpace(state, false);
  if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 39) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 39) {
      if (state.input.charCodeAt(state.position + 1) === 39) {
        simple = false;
        state.position += 2;
        continue;
      }
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 34) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 34) {
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (ch === 92) {
      simple = false;
      const escaped = state.input.charCodeAt(++state.position);
      if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
      else if (isSimpleEscape(escaped)) state.position++;
      else {
        let hexLength = escapedHexLen(escaped);
        if (hexLength === 0) throwError(state, "unknown escape sequence");
        while (hexLength-- > 0) {
          state.position++;
          if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
        }
        state.position++;
      }
    } else if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  let chomping = CHOMPING_MODE.CLIP;
  let indent = -1;
  let detectedIndent = false;
  if (ch !== 124 && ch !== 62) return false;
  const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    const current = state.input.charCodeAt(state.position);
    const digit = fromDecimalCode(current);
    if (current === 43 || current === 45) {
      if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
      chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
      state.position++;
    } else if (digit >= 0) {
      if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
      if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
      indent = parentIndent + digit - 1;
      detectedIndent = true;
      state.position++;
    } else break;
  }
  let hadWhitespace = false;
  while (isWhiteSpace(state.input.charCodeAt(state.position))) {
    hadWhitespace = true;
    state.position++;
  }
  if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
  let contentIndent = detectedIndent ? indent : -1;
  let maxLeadingIndent = 0;
  const valueStart = state.position;
  let valueEnd2 = state.position;
  while (state.input.charCodeAt(state.position) !== 0) {
    const linePosition = state.position;
    let column = 0;
    while (state.input.charCodeAt(linePosition + column) === 32) column++;
    const first = state.input.charCodeAt(linePosition + column);
    if (first === 0) {
      if (contentIndent >= 0) {
        if (column > contentIndent) valueEnd2 = linePosition + column;
      } else if (column > 0) valueEnd2 = linePosition + column;
      break;
    }
    if (testDocumentBoundary(state)) break;
    if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
    if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
      if (first === 9 && column < parentIndent) {
        state.position = linePosition + column;
        throwError(state, "tab characters must not be used in indentation");
      }
      if (column >= parentIndent && column < maxLeadingIndent) {
        state.position = linePosition + column;
        throwError(state, "bad indentation of a mapping entry");
      }
    }
    if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
    const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
    if (first !== 0 && !isEol(first) && column < requiredIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    skipUntilLineEnd(state);
    valueEnd2 = state.position;
    if (isEol(state.input.charCodeAt(state.position))) {
      consumeLineBreak(state);
      valueEnd2 = state.position;
    }
  }
  checkPrintable(state, valueStart, valueEnd2);
  addScalarEvent(state, valueStart, valueEnd2, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
  return true;
}
function canStartPlainScalar(state, nodeContext) {
  const ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
  if (ch === 63 || ch === 45) {
    const following = state.input.charCodeAt(state.position + 1);
    if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
  }
  return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
  if (!canStartPlainScalar(state, nodeContext)) return false;
  const start = state.position;
  let end = state.position;
  let ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  let multiline = false;
  while (ch !== 0) {
    if (testDocumentBoundary(state)) break;
    if (ch === 58) {
      const following = state.input.charCodeAt(state.position + 1);
      if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
    } else if (ch === 35) {
      if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
    } else if (inFlow && isFlowIndicator(ch)) break;
    else if (isEol(ch)) {
      const savedPosition = state.position;
      const savedLine = state.line;
      const savedLineStart = state.lineStart;
      const savedLineIndent = state.lineIndent;
      skipSeparationSpace(state, false);
      if (state.lineIndent >= nodeIndent) {
        multiline = true;
        ch = state.input.charCodeAt(state.position);
        continue;
      }
      state.position = savedPosition;
      state.line = savedLine;
      state.lineStart = savedLineStart;
      state.lineIndent = savedLineIndent;
      break;
    }
    if (!isWhiteSpace(ch)) end = state.position + 1;
    ch = state.input.charCodeAt(++state.position);
  }
  if (end === start) return false;
  checkPrintable(state, start, end);
  addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
  return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
  const startLine = state.line;
  skipSeparationSpace(state, true);
  if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  const isMapping = ch === 123;
  const start = state.position;
  let readNext = true;
  if (ch !== 91 && ch !== 123) return false;
  const terminator = isMapping ? 125 : 93;
  if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    skipFlowSeparationSpace(state, nodeIndent);
    let ch2 = state.input.charCodeAt(state.position);
    if (ch2 === terminator) {
      state.position++;
      addPopEvent(state);
      return true;
    } else if (!readNext) throwError(state, "missed comma between flow collection entries");
    else if (ch2 === 44) throwError(state, "expected the node content, but found ','");
    let isPair = false;
    let isExplicitPair = false;
    if (ch2 === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
      isPair = isExplicitPair = true;
      state.position += 1;
      skipFlowSeparationSpace(state, nodeIndent);
    }
    const entryLine = state.line;
    const entryStart = snapshotState(state);
    const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
    skipFlowSeparationSpace(state, nodeIndent);
    ch2 = state.input.charCodeAt(state.position);
    if ((isMapping || isExplicitPair || state.line === entryLine) && ch2 === 58) {
      isPair = true;
      state.position++;
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) {
        insertFlowPairMappingEvent(state, entryStart);
        if (!keyWasRead) addEmptyScalarEvent(state);
      } else if (!keyWasRead) addEmptyScalarEvent(state);
      if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) addPopEvent(state);
    } else if (isMapping && isPair) {
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
    } else if (isMapping) addEmptyScalarEvent(state);
    else if (isPair) {
      insertFlowPairMappingEvent(state, entryStart);
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
      addPopEvent(state);
    }
    ch2 = state.input.charCodeAt(state.position);
    if (ch2 === 44) {
      readNext = true;
      state.position++;
    } else readNext = false;
  }
  throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
  if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
  addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
  while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
    if (state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const entryLine = state.line;
    state.position++;
    const hadBreak = skipSeparationSpace(state, true) > 0;
    if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
    if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
    else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
    skipSeparationSpace(state, true);
    if (state.lineIndent < nodeIndent || state.position >= state.length) break;
    if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
    if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
  }
  addPopEvent(state);
  return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
  let atExplicitKey = false;
  let detected = false;
  let mappingOpened = false;
  let pendingExplicitKey = false;
  if (state.firstTabInLine !== -1) return false;
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0) {
    if (!atExplicitKey && state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const following = state.input.charCodeAt(state.position + 1);
    const entryLine = state.line;
    if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
      if (!mappingOpened) {
        addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
        mappingOpened = true;
      }
      if (ch === 63) {
        if (atExplicitKey) addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = true;
      } else if (atExplicitKey) atExplicitKey = false;
      else {
        addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = false;
      }
      state.position += 1;
      pendingExplicitKey = true;
    } else {
      if (atExplicitKey) {
        addEmptyScalarEvent(state);
        atExplicitKey = false;
      }
      const beforeKey = snapshotState(state);
      if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
      if (state.line === entryLine) {
        ch = state.input.charCodeAt(state.position);
        while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
        if (ch === 58) {
          ch = state.input.charCodeAt(++state.position);
          if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
          if (!mappingOpened) {
            state.events.splice(beforeKey.eventsLength, 0, {
              type: EVENT_ID.MAPPING,
              start: beforeKey.position,
              anchorStart: props.anchorStart,
              anchorEnd: props.anchorEnd,
              tagStart: props.tagStart,
              tagEnd: props.tagEnd,
              style: COLLECTION_STYLE.BLOCK
            });
            mappingOpened = true;
          }
          detected = true;
          atExplicitKey = false;
          pendingExplicitKey = false;
        } else if (detected) throwError(state, "expected ':' after a mapping key");
        else {
          if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
            restoreState(state, beforeKey);
            return false;
          }
          return true;
        }
      } else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
      else {
        if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
          restoreState(state, beforeKey);
          return false;
        }
        return true;
      }
    }
    if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
    if (!atExplicitKey) {
      if (pendingExplicitKey) {
        addEmptyScalarEvent(state);
        pendingExplicitKey = false;
      }
    }
    skipSeparationSpace(state, true);
    ch = state.input.charCodeAt(state.position);
    if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
    else if (state.lineIndent < nodeIndent) break;
  }
  if (!detected) return false;
  if (atExplicitKey) addEmptyScalarEvent(state);
  if (mappingOpened) addPopEvent(state);
  return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
  if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
  state.depth++;
  let indentStatus = 1;
  let atNewLine = false;
  let hasContent = false;
  let propertyStart = null;
  const props = emptyProperties();
  let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
  let allowBlockCollections = allowBlockScalars;
  const allowBlockStyles = allowBlockScalars;
  if (allowToSeek && skipSeparationSpace(state, true)) {
    atNewLine = true;
    if (state.lineIndent > parentIndent) indentStatus = 1;
    else if (state.lineIndent === parentIndent) indentStatus = 0;
    else indentStatus = -1;
  }
  if (indentStatus === 1) while (true) {
    const ch = state.input.charCodeAt(state.position);
    if (ch !== 33 && ch !== 38) break;
    if (atNewLine && indentStatus !== 1) break;
    if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
      const fallbackState = snapshotState(state);
      const flowIndent = parentIndent + 1;
      if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
        state.depth--;
        return true;
      }
      restoreState(state, fallbackState);
    }
    if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
    const propertyState = snapshotState(state);
    if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
    if (propertyStart === null) propertyStart = propertyState;
    if (skipSeparationSpace(state, true)) {
      atNewLine = true;
      allowBlockCollections = allowBlockStyles;
      if (state.lineIndent > parentIndent) indentStatus = 1;
      else if (state.lineIndent === parentIndent) indentStatus = 0;
      else indentStatus = -1;
    } else allowBlockCollections = false;
  }
  if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
  if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
    const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
    const blockIndent = state.position - state.lineStart;
    if (indentStatus === 1) {
      if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
      else {
        const ch = state.input.charCodeAt(state.position);
        if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
          const fallbackState = snapshotState(state);
          const propertyIndent = propertyStart.position - propertyStart.lineStart;
          restoreState(state, propertyStart);
          if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
          else restoreState(state, fallbackState);
        }
        if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
      }
    } else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
  }
  allowBlockScalars = allowBlockScalars && !hasContent;
  if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
    addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
    hasContent = true;
  }
  state.depth--;
  return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
  if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
  state.position++;
  const nameStart = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
  const name = state.input.slice(nameStart, state.position);
  const args = [];
  if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
  while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
    while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
    if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
    const start = state.position;
    while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
    args.push(state.input.slice(start, state.position));
  }
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  if (name === "YAML") {
    if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
    if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
    const match2 = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
    if (match2 === null) throwError(state, "ill-formed argument of the YAML directive");
    if (parseInt(match2[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
    state.directives.push({
      kind: "yaml",
      version: args[0]
    });
  } else if (name === "TAG") {
    if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
    const [handle, prefix] = args;
    if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
    if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
    if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
    state.tagHandlers[handle] = prefix;
    state.directives.push({
      kind: "tag",
      handle,
      prefix
    });
  }
  return true;
}
function readDocument(state) {
  state.directives = [];
  state.tagHandlers = /* @__PURE__ */ Object.create(null);
  let hasDirectives = false;
  skipSeparationSpace(state, true);
  while (readDirective(state)) {
    hasDirectives = true;
    skipSeparationSpace(state, true);
  }
  let explicitStart = false;
  let explicitEnd = false;
  let allowCompact = true;
  if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
    explicitStart = true;
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    allowCompact = state.line > markerLine;
  } else if (hasDirectives) throwError(state, "directives end mark is expected");
  const documentEventIndex = state.events.length;
  if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    return;
  }
  addDocumentEvent(state, explicitStart, false);
  if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
  skipSeparationSpace(state, true);
  if (state.position === state.lineStart && testDocumentSeparator(state)) {
    explicitEnd = state.input.charCodeAt(state.position) === 46;
    if (explicitEnd) {
      const markerLine = state.line;
      state.position += 3;
      skipSeparationSpace(state, true);
      if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    }
  }
  const documentEvent = state.events[documentEventIndex];
  if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
  addPopEvent(state);
  if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
  const length = input.length;
  const state = {
    ...DEFAULT_PARSER_OPTIONS,
    ...options,
    input: `${input}\0`,
    length,
    position: 0,
    line: 0,
    lineStart: 0,
    lineIndent: 0,
    firstTabInLine: -1,
    depth: 0,
    directives: [],
    tagHandlers: /* @__PURE__ */ Object.create(null),
    events: []
  };
  const nullpos = input.indexOf("\0");
  if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
  while (state.position < state.length) {
    skipByteOrderMark(state);
    skipSeparationSpace(state, true);
    if (state.position >= state.length) break;
    const documentStart = state.position;
    readDocument(state);
    if (state.position === documentStart)
      throwError(state, "can not read a document");
  }
  return state.events;
}
var DEFAULT_LOAD_OPTIONS = {
  ...DEFAULT_PARSER_OPTIONS,
  ...DEFAULT_CONSTRUCTOR_OPTIONS
};
function hasBit(mask, bit) {
  return (mask & 1 << bit) !== 0;
}
var DEFAULT_SCALAR_STYLE_RULES = {
  applyQuoteFlowKeysOption,
  doubleQuoteForInvisibles,
  doubleQuoteWhitespaceOnly,
  applyForceQuotesOption,
  tryLongOrMultilineAsBlock,
  forbidRootBlockScalarWithIndentIndicator,
  quoteInvalidPlain,
  fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
  if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
  return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
  if (!layout.presenterOptions.quoteFlowKeys) return;
  if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
  layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
  if (!layout.presenterOptions.forceQuotes) return;
  if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
  if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
  layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
  if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
  const value = layout.node.value;
  const multiline = value.indexOf("\n") !== -1;
  if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
    if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
    return;
  }
  const w = layout.presenterOptions.lineWidth;
  if (w === -1) {
    if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
    return;
  }
  const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
  let position = 0;
  let shouldFold = false;
  while (position <= value.length) {
    let lineEnd = value.length;
    const nextLineBreak = value.indexOf("\n", position);
    if (nextLineBreak !== -1) lineEnd = nextLineBreak;
    const line = value.slice(position, lineEnd);
    if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
    if (nextLineBreak === -1) break;
    position = nextLineBreak + 1;
  }
  if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
  else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
  if (layout.parent !== null) return;
  if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
  if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
  if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
var NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
var NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
var NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
var NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
var NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
var NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
var BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
var DEFAULT_PRESENTER_OPTIONS = {
  indent: 2,
  seqNoIndent: false,
  seqInlineFirst: true,
  lineWidth: 80,
  flowBracketPadding: false,
  flowSkipCommaSpace: false,
  flowSkipColonSpace: false,
  quoteFlowKeys: false,
  quoteStyle: "single",
  forceQuotes: false,
  scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name)),
  tagBeforeAnchor: false
};
var DEFAULT_DUMP_OPTIONS = {
  ...DEFAULT_PRESENTER_OPTIONS,
  schema: DUMP_SCHEMA,
  skipInvalid: false,
  noRefs: false,
  flowLevel: -1,
  sortKeys: false,
  transform: () => {
  }
};
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
var EVENT_MAPPING = EVENT_ID.MAPPING;
var EVENT_SCALAR = EVENT_ID.SCALAR;
var EVENT_ALIAS = EVENT_ID.ALIAS;
var EVENT_POP = EVENT_ID.POP;
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;

// build/command/lesson/yaml/plain.js
var UNUSUAL = /[^\n -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
var WORD_KEY = String.raw`[A-Za-z][\w.-]{0,200}`;
var QUOTED_KEY = String.raw`'[\w.-]{1,200}'`;
var DIGITS = String.raw`0|[1-9]\d{0,8}`;
var KEY = new RegExp(`(?:${WORD_KEY}|${DIGITS}|${QUOTED_KEY}):(?= |$)`, "y");
var KEYWORD = /^(?:null|true|false)$/i;
var KEYWORDS = new Map(Object.entries({ null: null, true: true, false: false }));
var WHOLE_NUMBER = new RegExp(`^(?:${DIGITS})$`);
var TEXT_START = String.raw`[A-Za-z(/\xa1-\uffff]`;
var NUMBER_LETTER = "[eEox]";
var DIGITS_THEN_TEXT = String.raw`\d+(?!${NUMBER_LETTER})[ A-Za-z-]`;
var TEXT = new RegExp(`^(?:${TEXT_START}|${DIGITS_THEN_TEXT})`);
var NOT_ONLY_TEXT = /: | #|:$/;
var QUOTED = /^(?:'[^']*(?:''[^']*)*'|"[^"\\]*")$/;
var BLOCK_HEADER = /^[|>]-?$/;
var DEEPEST = 8;
var SPACE3 = 32;
var HASH = 35;
var DASH = 45;
function readPlainYaml(text) {
  return UNUSUAL.test(text) ? void 0 : new PlainReader(text).read();
}
function skipSpaces(line, from) {
  let index = from;
  while (index < line.length && line.charCodeAt(index) === SPACE3)
    index++;
  return index;
}
function restOf(line, from) {
  let end = line.length;
  while (end > from && line.charCodeAt(end - 1) === SPACE3)
    end--;
  return line.slice(skipSpaces(line, from), end);
}
function oneLineValue(text) {
  if (TEXT.test(text)) {
    if (text.length <= 5 && KEYWORD.test(text))
      return KEYWORDS.get(text);
    return NOT_ONLY_TEXT.test(text) ? void 0 : text;
  }
  if (QUOTED.test(text)) {
    const inner = text.slice(1, -1);
    return text[0] === '"' ? inner : inner.replaceAll("''", "'");
  }
  if (WHOLE_NUMBER.test(text))
    return Number(text);
  return text === "[]" ? [] : text === "{}" ? {} : void 0;
}
var PlainReader = class {
  lines;
  line = -1;
  /** Where the unread text on the current line starts, or -1 at the end. */
  indent = -1;
  constructor(text) {
    this.lines = text.split("\n");
  }
  read() {
    this.nextLine();
    return this.map(0, 0);
  }
  /** Passes over blank lines and comments. */
  nextLine() {
    while (++this.line < this.lines.length) {
      const line = this.lines[this.line];
      this.indent = skipSpaces(line, 0);
      if (this.indent < line.length && line.charCodeAt(this.indent) !== HASH)
        return;
    }
    this.indent = -1;
  }
  atItem() {
    const line = this.lines[this.line];
    const after = this.indent + 1;
    return line.charCodeAt(this.indent) === DASH && (after === line.length || line.charCodeAt(after) === SPACE3);
  }
  /** The column after the key's colon, or 0 where the line has no key. */
  keyEnd() {
    KEY.lastIndex = this.indent;
    return KEY.test(this.lines[this.line]) ? KEY.lastIndex : 0;
  }
  map(indent, depth) {
    const map = {};
    while (this.indent === indent) {
      const end = this.keyEnd();
      if (end === 0)
        return void 0;
      const line = this.lines[this.line];
      const key = line[indent] === "'" ? line.slice(indent + 1, end - 2) : line.slice(indent, end - 1);
      if (map[key] !== void 0 || key.length <= 5 && KEYWORD.test(key))
        return void 0;
      const value = this.value(restOf(line, end), indent, depth, true);
      if (value === void 0)
        return void 0;
      map[key] = value;
    }
    return this.indent > indent ? void 0 : map;
  }
  list(indent, depth) {
    const list = [];
    while (this.indent === indent && this.atItem()) {
      const line = this.lines[this.line];
      this.indent = skipSpaces(line, indent + 1);
      const value = this.keyEnd() > 0 ? this.map(this.indent, depth + 1) : this.value(restOf(line, this.indent), indent, depth, false);
      if (value === void 0)
        return void 0;
      list.push(value);
    }
    return this.indent > indent ? void 0 : list;
  }
  /** `text` is what follows the key or the dash, which stands at `indent`. */
  value(text, indent, depth, isKeyed) {
    if (text.length <= 2 && BLOCK_HEADER.test(text))
      return this.blockText(text, indent);
    this.nextLine();
    if (text !== "")
      return oneLineValue(text);
    if (this.indent < indent)
      return null;
    const isList = this.atItem();
    if (this.indent === indent && !(isKeyed && isList))
      return null;
    if (depth >= DEEPEST)
      return void 0;
    return isList ? this.list(this.indent, depth + 1) : this.map(this.indent, depth + 1);
  }
  blockText(header, outer) {
    const { lines } = this;
    const first = lines[this.line + 1] ?? "";
    const indent = skipSpaces(first, 0);
    if (indent <= outer || indent === first.length)
      return void 0;
    const isFolded = header[0] === ">";
    let text = first.slice(indent);
    let breaks = "\n";
    for (this.line++; this.line + 1 < lines.length; this.line++) {
      const line = lines[this.line + 1];
      const spaces = skipSpaces(line, 0);
      if (spaces === line.length && spaces <= indent) {
        breaks += "\n";
        continue;
      }
      if (spaces < indent) {
        if (spaces > outer)
          return void 0;
        break;
      }
      if (isFolded && (spaces > indent || breaks !== "\n"))
        return void 0;
      text += (isFolded ? " " : breaks) + line.slice(indent);
      breaks = "\n";
    }
    this.nextLine();
    return header.length === 2 ? text : `${text}
`;
  }
};

// build/command/lesson/yaml/schema.js
function onlyWhereExact(tag) {
  return {
    ...tag,
    resolve(source, isExplicit, tagName) {
      const value = tag.resolve(source, isExplicit, tagName);
      const exact = value !== NOT_RESOLVED && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
      return exact ? value : NOT_RESOLVED;
    }
  };
}
var SCHEMA = CORE_SCHEMA.withTags(onlyWhereExact(intCoreTag), onlyWhereExact(floatCoreTag), mergeTag);

// build/command/lesson/yaml/read.js
var yamlEvents = (text) => parseEvents(text, { maxDepth: LIMITS.nesting + 1 });
function readYaml(text) {
  const data = readPlainYaml(text);
  return data ? { data } : readAnyYaml(text);
}
var COMPLEX_KEY = /^ *(?:- +)*(?:\? |[[{].*[\]}] *:)|(?<=[:-] )\{\{/m;
function readAnyYaml(text) {
  try {
    const events = yamlEvents(text);
    const fault = aliasFault(text, events);
    if (fault)
      return { fault };
    const [data = null, ...more] = constructFromEvents(events, { source: text, schema: SCHEMA });
    if (more.some((document) => document !== null)) {
      const offset2 = Math.max(0, text.search(/^(?:\.\.\.|---)(?:\s|$)/m));
      return { fault: { kind: "syntax", reason: "a second YAML document starts here", offset: offset2 } };
    }
    if (data === null || isMap(data))
      return { data: data ?? {} };
    const offset = Math.max(0, text.search(/^[ \t]*[^\s#]/m));
    return { fault: { kind: "not-a-map", reason: 'expected lines of "key: value"', offset } };
  } catch (error) {
    if (!(error instanceof YAMLException))
      throw error;
    const kind = error.reason.includes("maxDepth") ? "too-deep" : "syntax";
    const position = error.reason.includes("complex keys") ? text.search(COMPLEX_KEY) : error.mark?.position;
    const offset = Math.min(Math.max(0, position ?? 0), text.length);
    return { fault: { kind, reason: error.reason, offset } };
  }
}
function aliasFault(text, events) {
  if (!events.some(({ type }) => type === EVENT_ID.ALIAS))
    return void 0;
  const anchors = /* @__PURE__ */ new Map();
  const open2 = [];
  let total = 0;
  const add = ({ size, depth }) => {
    const parent = open2.at(-1);
    if (!parent)
      return;
    parent.size += size;
    parent.depth = Math.max(parent.depth, depth + 1);
  };
  for (let list_1 = events, index_1 = 0; index_1 < list_1.length; index_1++) {
    const event = list_1[index_1];
    {
      if (event.type === EVENT_ID.POP) {
        add(open2.pop());
      } else if (event.type === EVENT_ID.DOCUMENT) {
        open2.push({ size: 0, depth: 0 });
      } else if (event.type === EVENT_ID.ALIAS) {
        const target = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
        if (!target)
          continue;
        const offset = event.anchorStart - 1;
        total += target.size;
        if (open2.includes(target) || total > LIMITS.expandedYaml) {
          return { kind: "too-large", reason: "its aliases expand too far", offset };
        }
        if (open2.length + target.depth > LIMITS.nesting + 1) {
          return { kind: "too-deep", reason: "its aliases nest too deep", offset };
        }
        add(target);
      } else {
        const isScalar = event.type === EVENT_ID.SCALAR;
        const extent = { size: 4 + (isScalar ? event.valueEnd - event.valueStart : 0), depth: 0 };
        if (event.anchorStart >= 0)
          anchors.set(text.slice(event.anchorStart, event.anchorEnd), extent);
        if (isScalar)
          add(extent);
        else
          open2.push(extent);
      }
    }
  }
  return void 0;
}

// build/command/lesson/yaml/locate.js
function layOut(text, base) {
  const at = (start, end) => ({ start: base + start, end: base + end });
  const stream = { range: at(0, 0), children: /* @__PURE__ */ new Map() };
  const open2 = [];
  const repeated = [];
  for (let list_1 = yamlEvents(text), index_1 = 0; index_1 < list_1.length; index_1++) {
    const event = list_1[index_1];
    {
      if (event.type === EVENT_ID.POP) {
        open2.pop();
        continue;
      }
      if (event.type === EVENT_ID.DOCUMENT) {
        open2.push({ place: stream, isMap: false });
        continue;
      }
      const parent = open2.at(-1);
      const place = { range: (parent.key ?? parent.place).range, children: /* @__PURE__ */ new Map() };
      if (event.type === EVENT_ID.ALIAS) {
        place.range = at(event.anchorStart - 1, event.anchorEnd);
      } else if (event.type !== EVENT_ID.SCALAR) {
        place.range = at(event.start, event.start + 1);
        open2.push({ place, isMap: event.type === EVENT_ID.MAPPING });
      } else if (event.valueStart >= 0) {
        const raw = text.slice(event.valueStart, event.valueEnd);
        const start = event.valueEnd - raw.trimStart().length;
        place.range = at(start, start + raw.trim().length);
        place.typed = getScalarValue(text, event);
      }
      const siblings = parent.place.children;
      if (!parent.isMap) {
        siblings.set(String(siblings.size), place);
      } else if (!parent.key) {
        parent.key = place;
      } else {
        const name = parent.key.typed ?? "";
        const first = siblings.get(name)?.key;
        place.key = parent.key.range;
        if (first)
          repeated.push({ name, range: place.key, first });
        else
          siblings.set(name, place);
        parent.key = void 0;
      }
    }
  }
  return { root: stream.children.get("0") ?? stream, repeated };
}
function placeAt(root, path2) {
  let place = root;
  for (let list_2 = path2, index_2 = 0; index_2 < list_2.length; index_2++) {
    const step = list_2[index_2];
    {
      const child = place.children.get(String(step));
      if (!child)
        break;
      place = child;
    }
  }
  return place;
}

// build/command/lesson/yaml/block.js
var YamlBlock = class {
  source;
  fences;
  text;
  /** The offset of `text` in the source. */
  start;
  /** Empty after a fault. */
  data;
  fault;
  /** It has no anchor or tag, no comment after a value, and no number that reads otherwise than typed. */
  isPlain;
  cachedLayout;
  constructor(source, fences) {
    this.source = source;
    this.fences = fences;
    this.start = source.offset(fences.open + 1);
    this.text = source.text.slice(this.start, source.offset(fences.close));
    const plain = readPlainYaml(this.text);
    const { data, fault } = plain ? { data: plain, fault: void 0 } : readAnyYaml(this.text);
    this.isPlain = plain !== void 0;
    this.data = data ?? {};
    this.fault = fault;
  }
  get layout() {
    return this.cachedLayout ??= layOut(this.text, this.start);
  }
  at(...path2) {
    return placeAt(this.layout.root, path2);
  }
  /** Where the key at a path stands. An item of a list has none, so it gives its own range. */
  keyAt(...path2) {
    const { key, range: range2 } = this.at(...path2);
    return key ?? range2;
  }
};

// build/command/lesson/document.js
var Document = class _Document {
  source;
  kind;
  reader;
  frontMatter;
  /** The first line after the front matter. */
  bodyLine;
  /** What others have worked out from it, each in a place of their own. */
  remembered = [];
  #yaml;
  #markdown;
  #outline;
  #headingLines;
  #sectionsByName;
  #questions;
  #footnotes;
  #checkedLeaves;
  #codeLines;
  constructor(source, kind, reader) {
    this.source = source;
    this.kind = kind;
    this.reader = reader;
    if (kind === "lesson")
      this.frontMatter = findFrontMatter(source);
    if (kind === "manifest")
      this.frontMatter = findManifestData(source);
    this.bodyLine = (this.frontMatter?.close ?? -1) + 1;
  }
  /** The same file with some lines edited. */
  edited(edits) {
    return new _Document(new Source(this.source.edited(edits)), this.kind, this.reader);
  }
  get yaml() {
    return this.#yaml ??= onFirstUse(yamlOf, this);
  }
  get markdown() {
    return this.#markdown ??= onFirstUse(markdownOf, this);
  }
  get blocks() {
    return this.markdown.blocks;
  }
  get outline() {
    return this.#outline ??= onFirstUse(outlineOf, this);
  }
  get questions() {
    return this.#questions ??= onFirstUse(questionsOf, this);
  }
  get footnoteBlocks() {
    return this.outline.sections.find(({ name }) => readingOf(name) === "footnotes")?.blocks ?? [];
  }
  get footnotes() {
    return this.#footnotes ??= onFirstUse(footnotesOf, this);
  }
  /** The leaves whose text the rules look into: all that are read as Markdown. */
  get checkedLeaves() {
    return this.#checkedLeaves ??= onFirstUse(checkedLeavesOf, this);
  }
  isCode(line) {
    return (this.#codeLines ??= codeLines(this.source, this.blocks))[line] === 1;
  }
  /** The name of the section that holds a line. */
  sectionAt(line) {
    const { sections } = this.outline;
    this.#headingLines ??= sections.map(({ heading }) => heading.line);
    return sections[lastUpTo(this.#headingLines, line)]?.name;
  }
  /** The first section of a name. A rule may ask once for each of thousands of sections. */
  section(name) {
    this.#sectionsByName ??= new Map(this.outline.sections.toReversed().map((section2) => [section2.name, section2]));
    return this.#sectionsByName.get(name);
  }
  readingAt(line) {
    return this.kind === "question" ? "question" : readingOf(this.sectionAt(line));
  }
};
var yamlOf = ({ source, frontMatter }) => frontMatter && new YamlBlock(source, frontMatter);
var markdownOf = ({ source, reader, bodyLine }) => reader(source, bodyLine);
var outlineOf = ({ source, kind, blocks }) => kind === "lesson" ? findSections(blocks, (heading) => headingText(source, heading)) : { preamble: blocks, sections: [] };
function questionParts({ source, kind, blocks, outline }) {
  if (kind !== "question")
    return outline.sections.filter(({ name: name2 }) => isQuestionName(name2));
  const heading = findQuestionName(blocks);
  const name = heading && headingText(source, heading) || "question";
  return [{ name, heading, blocks: blocks.filter((block) => block !== heading) }];
}
function questionsOf(document) {
  const { source, markdown, yaml } = document;
  return questionParts(document).map((part) => readQuestion(source, markdown, part, yaml?.data));
}
var footnotesOf = ({ source, footnoteBlocks }) => readFootnotes(source, footnoteBlocks);
function checkedLeavesOf({ outline }) {
  const leaves = leavesOf(outline.preamble);
  for (let list_1 = outline.sections, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { name, blocks } = list_1[index_1];
    {
      if (readingOf(name) !== "game")
        leavesOf(blocks, leaves);
    }
  }
  return leaves;
}

// build/command/rules/support/example.js
var FRONT_MATTER = "---\nauthor: enki\n---\n\n";
var OPENING = `${FRONT_MATTER}# Queues

---

## Content

`;
var LESSON = `${OPENING}First in, first out.
`;
function within(path2, language, complete, others = {}) {
  const sample = (text) => ({
    shown: { text, language },
    files: () => ({ ...others, [path2]: complete(text) })
  });
  return (wrong, right) => ({ wrong: sample(wrong), right: sample(right) });
}
var inLesson = (complete) => within("lesson.md", "md", complete);
var inOpening = inLesson((text) => `${text}

---

## Content

Text.
`);
var afterFrontMatter = inLesson((text) => `${FRONT_MATTER}${text}
`);
var inContent = inLesson((text) => `${OPENING}${text}
`);
var afterContent = inLesson((text) => `${LESSON}
${text}
`);
var inPractice = inLesson((text) => `${LESSON}
---

## Practice

${text}
`);
var inFootnotes = inLesson((text) => `${OPENING}A queue[1].

---

## Footnotes

${text}
`);
var inFrontMatter = within("lesson.md", "yaml", (text) => LESSON.replace("author: enki", text));
var described = (shown, files) => ({ shown, files });

// build/command/rules/file/file-unreadable.js
var fileUnreadable = {
  name: "file-unreadable",
  severity: "error",
  required: true,
  reason: "A file that cannot be read would otherwise be missing from the output with no word said.",
  example: {
    wrong: described("`lesson.md` is a symbolic link to a file that is gone.", () => ({
      "lesson.md": { linkTo: "gone.md" }
    })),
    right: described("`lesson.md` is the lesson itself.", () => ({ "lesson.md": LESSON }))
  }
};
var unreadable = (cause) => fileProblem(fileUnreadable, `This file cannot be read: ${cause}. Put the lesson itself here, or delete the file.`);

// build/command/rules/file/symlink-leaves-root.js
var symlinkLeavesRoot = {
  name: "symlink-leaves-root",
  severity: "error",
  required: true,
  reason: "A pull request could use a symbolic link to copy any file on the runner into the JSON, so a link that leaves the root is never followed. For a link to a folder this is a warning.",
  example: {
    wrong: described("`lesson.md` is a symbolic link to `../notes.md`, above the root.", () => ({
      "lesson.md": { linkTo: "../notes.md" },
      "../notes.md": LESSON
    })),
    right: described("It links to a file under the root.", () => ({
      "lesson.md": { linkTo: "notes.md" },
      "notes.md": LESSON
    }))
  }
};
var leavesRoot = (isFolder) => ({
  ...fileProblem(symlinkLeavesRoot, `This symbolic link leaves the curriculum's root, so it is not followed. Copy the ${isFolder ? "folder" : "file"} here instead.`),
  severity: isFolder ? "warning" : "error"
});

// build/command/text/order.js
var compareText = (a, b) => a < b ? -1 : Number(a > b);

// build/command/curriculum/paths.js
var isMarkdown = (path2) => /[^/]\.md$/i.test(path2);
var isReadme = (path2) => /(?:^|\/)readme\.md$/i.test(path2);
var isHidden = (path2) => /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path2);
var outputPathOf = (source, kind) => kind === "manifest" ? joinPath(parentOf(source), "README.json") : `${source.slice(0, -3)}.json`;
var byPath = (a, b) => compareText(a.path, b.path);
var pathParts = (path2) => path2.split("/").filter((part) => part !== "" && part !== ".");

// node_modules/balanced-match/dist/esm/index.js
var range = (a, b, str) => {
  let begs, beg, left, right = void 0, result;
  let ai = str.indexOf(a);
  let bi = str.indexOf(b, ai + 1);
  let i = ai;
  if (ai >= 0 && bi > 0) {
    if (a === b) {
      return [ai, bi];
    }
    begs = [];
    left = str.length;
    while (i >= 0 && !result) {
      if (i === ai) {
        begs.push(i);
        ai = str.indexOf(a, i + 1);
      } else if (begs.length === 1) {
        const r = begs.pop();
        if (r !== void 0)
          result = [r, bi];
      } else {
        beg = begs.pop();
        if (beg !== void 0 && beg < left) {
          left = beg;
          right = bi;
        }
        bi = str.indexOf(b, i + 1);
      }
      i = ai < bi && ai >= 0 ? ai : bi;
    }
    if (begs.length && right !== void 0) {
      result = [left, right];
    }
  }
  return result;
};

// node_modules/brace-expansion/dist/esm/index.js
var escSlash = "\0SLASH" + Math.random().toFixed(16) + "";
var escOpen = "\0OPEN" + Math.random().toFixed(16) + "";
var escClose = "\0CLOSE" + Math.random().toFixed(16) + "";
var escComma = "\0COMMA" + Math.random().toFixed(16) + "";
var escPeriod = "\0PERIOD" + Math.random().toFixed(16) + "";
var escRewrittenClose = "\0RCLOS" + Math.random().toFixed(16) + "";
var escSlashPattern = new RegExp(escSlash, "g");
var escOpenPattern = new RegExp(escOpen, "g");
var escClosePattern = new RegExp(escClose, "g");
var escCommaPattern = new RegExp(escComma, "g");
var escPeriodPattern = new RegExp(escPeriod, "g");
var escRewrittenClosePattern = new RegExp(escRewrittenClose, "g");
var slashPattern = /\\\\/g;
var openPattern = /\\{/g;
var closePattern = /\\}/g;
var commaPattern = /\\,/g;
var periodPattern = /\\\./g;
var EXPANSION_MAX = 1e5;
var EXPANSION_MAX_LENGTH = 4e6;
var EXPANSION_MAX_DEPTH = 1e3;
var EXPANSION_MAX_REWRITES = 1e3;
var EXPANSION_MAX_STEPS = 2e7;
var CALL_STEPS = 16;
function numeric(str) {
  return !isNaN(str) ? parseInt(str, 10) : str.charCodeAt(0);
}
function escapeBraces(str) {
  if (str.indexOf("\\") === -1) {
    return str;
  }
  return str.replace(slashPattern, escSlash).replace(openPattern, escOpen).replace(closePattern, escClose).replace(commaPattern, escComma).replace(periodPattern, escPeriod);
}
function unescapeBraces(str) {
  if (str.indexOf("\0") === -1) {
    return str;
  }
  return str.replace(escSlashPattern, "\\").replace(escOpenPattern, "{").replace(escClosePattern, "}").replace(escRewrittenClosePattern, "}").replace(escCommaPattern, ",").replace(escPeriodPattern, ".");
}
function pushAll(target, items) {
  for (let i = 0; i < items.length; i++) {
    target.push(items[i]);
  }
}
function unescapedLength(str, budget) {
  return budget.escaped || budget.rewrote ? unescapeBraces(str).length : str.length;
}
function balancedWithBudget(str, masked2, budget) {
  if (budget.remaining < 0) {
    return void 0;
  }
  const r = range("{", "}", masked2);
  const unmatched = r !== void 0 && masked2.indexOf("{") < r[0];
  budget.remaining -= r && !unmatched ? r[1] + 1 : str.length;
  if (!r || budget.remaining < 0) {
    return void 0;
  }
  return {
    end: r[1],
    pre: str.slice(0, r[0]),
    body: str.slice(r[0] + 1, r[1]),
    post: str.slice(r[1] + 1),
    unmatched
  };
}
function maskUnmatchedOpens(masked2, budget) {
  budget.remaining -= masked2.length;
  const open2 = [];
  for (let i = 0; i < masked2.length; i++) {
    const c = masked2.charCodeAt(i);
    if (c === 123) {
      open2.push(i);
    } else if (c === 125 && open2.length) {
      open2.pop();
    }
  }
  let out = "";
  let last = 0;
  for (let i = 0; i < open2.length; i++) {
    const at = open2[i];
    out += masked2.slice(last, at) + "\0";
    last = at + 1;
  }
  return out + masked2.slice(last);
}
function commaSetFollows(str, budget) {
  budget.remaining -= str.length;
  if (budget.remaining < 0) {
    return false;
  }
  let close = false;
  for (let i = str.length - 1; i >= 0; i--) {
    const c = str.charCodeAt(i);
    if (c === 125) {
      close = true;
    } else if (c === 10 || c === 13 || c === 8232 || c === 8233) {
      close = false;
    } else if (c === 44 && close && str.charCodeAt(i + 1) !== 44) {
      return true;
    }
  }
  return false;
}
var numericSequencePattern = /^[-+]?\d+\.\.[-+]?\d+(?:\.\.[-+]?\d+)?$/;
var alphaSequencePattern = /^[a-zA-Z]\.\.[a-zA-Z](?:\.\.[-+]?\d+)?$/;
function scanLiteralBody(body, maxInnerDepth, budget) {
  if (body.indexOf("..") === -1) {
    return "none";
  }
  budget.remaining -= body.length;
  if (budget.remaining < 0) {
    return "none";
  }
  const frames = [];
  let hasNested = false;
  for (let i = 0; i < body.length; i++) {
    const c = body.charCodeAt(i);
    if (c === 123) {
      const top = frames[frames.length - 1];
      if (top) {
        top.hasChild = true;
      }
      frames.push({
        start: i,
        dollar: i > 0 && body.charCodeAt(i - 1) === 36,
        hasChild: false,
        hasSeqDots: false,
        hasValid: false
      });
    } else if (c === 125) {
      const frame = frames.pop();
      if (!frame) {
        continue;
      }
      const frameDepth = frames.length + 1;
      let expands = false;
      if (!frame.dollar) {
        if (frame.hasChild) {
          expands = !frame.hasSeqDots && frame.hasValid;
        } else if (frame.hasSeqDots && frameDepth <= maxInnerDepth) {
          const inner = body.slice(frame.start + 1, i);
          expands = numericSequencePattern.test(inner) || alphaSequencePattern.test(inner);
        }
      }
      if (expands) {
        const parent = frames[frames.length - 1];
        if (parent) {
          parent.hasValid = true;
        } else {
          hasNested = true;
        }
      }
    } else if (c === 46 && body.charCodeAt(i + 1) === 46) {
      const top = frames[frames.length - 1];
      if (!top) {
        if (i + 2 < body.length && !body.startsWith(escRewrittenClose, i + 2)) {
          return "topLevelSeq";
        }
      } else if (body.charCodeAt(i + 2) !== 125 && !body.startsWith(escRewrittenClose, i + 2)) {
        top.hasSeqDots = true;
      }
    }
  }
  return hasNested ? "nestedSeq" : "none";
}
function runsPast(str, budget) {
  const limit = Math.min(str.length, budget.remaining + 1);
  let depth = 0;
  let separated = false;
  for (let i = 0; i < limit; i++) {
    const c = str.charCodeAt(i);
    if (c === 123) {
      depth++;
    } else if (c === 125) {
      if (depth > 0) {
        depth--;
      } else if (separated) {
        budget.remaining -= i + 1;
        return i;
      }
    } else if (depth === 0) {
      if (c === 44 || c === 46 && str.charCodeAt(i + 1) === 46 && str.charCodeAt(i + 2) !== 125 && !str.startsWith(escRewrittenClose, i + 2)) {
        separated = true;
      }
    }
  }
  budget.remaining -= str.length;
  return -1;
}
function parseCommaParts(str, budget) {
  const parts = [];
  let carry = "";
  for (; ; ) {
    const m = balancedWithBudget(str, str, budget);
    if (budget.remaining < 0) {
      return void 0;
    }
    if (!m) {
      const tail = str.split(",");
      tail[0] = carry + tail[0];
      pushAll(parts, tail);
      return parts;
    }
    const { pre, body, post } = m;
    const p = pre.split(",");
    p[0] = carry + p[0];
    p[p.length - 1] += "{" + body + "}";
    if (!post.length) {
      pushAll(parts, p);
      return parts;
    }
    carry = p.pop();
    pushAll(parts, p);
    str = post;
  }
}
function bound(value, fallback) {
  return value === void 0 || isNaN(value) ? fallback : value;
}
function expand(str, options = {}) {
  if (!str) {
    return [];
  }
  const max = bound(options.max, EXPANSION_MAX);
  const maxLength = bound(options.maxLength, EXPANSION_MAX_LENGTH);
  const maxDepth = bound(options.maxDepth, EXPANSION_MAX_DEPTH);
  const maxRewrites = bound(options.maxRewrites, EXPANSION_MAX_REWRITES);
  const maxSteps = bound(options.maxSteps, EXPANSION_MAX_STEPS);
  if (str.slice(0, 2) === "{}") {
    str = "\\{\\}" + str.slice(2);
  }
  const escaped = escapeBraces(str);
  const budget = {
    remaining: maxSteps,
    rewrote: false,
    escaped: escaped !== str
  };
  const out = expand_(escaped, max, maxLength, maxDepth, 0, maxRewrites, budget, true);
  if (escaped === str && !budget.rewrote) {
    return out;
  }
  return out.map(unescapeBraces);
}
function embrace(str) {
  return "{" + str + "}";
}
function isPadded(el) {
  return /^-?0\d/.test(el);
}
function lte(i, y) {
  return i <= y;
}
function gte(i, y) {
  return i >= y;
}
function combine(acc, accLengths, pre, values, max, maxLength, dropEmpties, budget, lengths = []) {
  const out = [];
  let length = 0;
  let nonEmpty;
  const measure = budget.escaped || budget.rewrote;
  const preLength = unescapedLength(pre, budget);
  const valueLengths = [];
  const nonEmptyLengths = [];
  outer: for (let a = 0; a < acc.length; a++) {
    const prefix = acc[a] + pre;
    const prefixLength = measure ? (accLengths[a] ?? acc[a].length) + preLength : prefix.length;
    let vs = values;
    let vLengths = valueLengths;
    if (dropEmpties && !prefix) {
      if (!nonEmpty)
        nonEmpty = values.filter((v) => v);
      vs = nonEmpty;
      vLengths = nonEmptyLengths;
    }
    for (let v = 0; v < vs.length; v++) {
      if (out.length >= max)
        break outer;
      const value = vs[v];
      const valueLength = measure ? vLengths[v] ??= unescapeBraces(value).length : value.length;
      const expansionLength = prefixLength + valueLength;
      if (length + expansionLength > maxLength)
        break outer;
      out.push(prefix + value);
      if (measure)
        lengths.push(expansionLength);
      length += expansionLength;
    }
  }
  budget.remaining -= out.length;
  return out;
}
function expandSequence(body, isAlphaSequence, max, maxLength, budget) {
  const n = body.split(/\.\./);
  const N = [];
  if (n[0] === void 0 || n[1] === void 0) {
    return N;
  }
  const x = numeric(n[0]);
  const y = numeric(n[1]);
  const width = Math.max(n[0].length, n[1].length);
  let incr = n.length === 3 && n[2] !== void 0 ? Math.max(Math.abs(numeric(n[2])), 1) : 1;
  let test = lte;
  const reverse = y < x;
  if (reverse) {
    incr *= -1;
    test = gte;
  }
  const pad = isPadded(n[0]) || isPadded(n[1]);
  const cost = pad ? width : 1;
  let length = 0;
  for (let i = x; test(i, y) && N.length < max; i += incr) {
    budget.remaining -= cost;
    if (budget.remaining < 0) {
      return void 0;
    }
    let c;
    if (isAlphaSequence) {
      c = String.fromCharCode(i);
      if (c === "\\") {
        c = "";
      }
    } else {
      c = String(i);
      if (pad) {
        const need = width - c.length;
        if (need > 0) {
          const z = new Array(need + 1).join("0");
          if (i < 0) {
            c = "-" + z + c.slice(1);
          } else {
            c = z + c;
          }
        }
      }
    }
    if (length + c.length > maxLength)
      break;
    N.push(c);
    length += c.length;
  }
  return N;
}
function expand_(str, max, maxLength, maxDepth, depth, maxRewrites, budget, isTop) {
  budget.remaining -= CALL_STEPS;
  if (depth > maxDepth) {
    return [str];
  }
  let acc = [""];
  let accLengths = [];
  let rewrites = 0;
  let dropEmpties = false;
  let firstGroup = true;
  let masked2 = str;
  let noCommaSet = false;
  let noRunsPast = false;
  let pending = "";
  for (; ; ) {
    const m = balancedWithBudget(str, masked2, budget);
    if (!m) {
      const tail = pending + str;
      return combine(acc, accLengths, tail, [""], max, maxLength, dropEmpties, budget);
    }
    if (m.unmatched) {
      masked2 = maskUnmatchedOpens(masked2, budget);
    }
    const pre = pending + m.pre;
    const literal = () => combine(acc, accLengths, pre + "{" + m.body + "}" + m.post, [""], max, maxLength, dropEmpties, budget);
    if (/\$$/.test(m.pre)) {
      pending = "";
      const lengths2 = [];
      acc = combine(acc, accLengths, pre + "{" + m.body + "}", [""], max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
      accLengths = lengths2;
      firstGroup = false;
      if (!m.post.length)
        break;
      str = m.post;
      masked2 = masked2.slice(m.end + 1);
      continue;
    }
    const isNumericSequence = numericSequencePattern.test(m.body);
    const isAlphaSequence = alphaSequencePattern.test(m.body);
    const isSequence = isNumericSequence || isAlphaSequence;
    const isOptions = m.body.indexOf(",") >= 0;
    if (!isSequence && !isOptions) {
      const bodyInfo = scanLiteralBody(m.body, maxDepth - depth, budget);
      if (budget.remaining < 0) {
        return literal();
      }
      if (m.post.length && bodyInfo !== "topLevelSeq") {
        if (!noCommaSet && rewrites < maxRewrites) {
          if (commaSetFollows(m.post, budget)) {
            rewrites++;
            budget.rewrote = true;
            str = m.pre + "{" + m.body + escRewrittenClose + m.post;
            masked2 = masked2.slice(0, m.end) + escRewrittenClose + masked2.slice(m.end + 1);
            isTop = true;
            continue;
          }
          if (budget.remaining < 0) {
            return literal();
          }
          noCommaSet = true;
        }
        if (!noRunsPast) {
          const past = runsPast(m.post, budget);
          if (budget.remaining < 0) {
            return literal();
          }
          if (past >= 0) {
            firstGroup = false;
            pending = pre + "{" + m.body + "}" + m.post.slice(0, past + 1);
            str = m.post.slice(past + 1);
            masked2 = masked2.slice(m.end + 1 + past + 1);
            continue;
          }
          noRunsPast = true;
        }
      }
      if (bodyInfo === "nestedSeq") {
        const inner = expand_(m.body, max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal();
        }
        pending = "";
        firstGroup = false;
        const lengths2 = [];
        const next2 = combine(acc, accLengths, pre, inner.map(embrace), max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
        if (budget.remaining < 0) {
          return literal();
        }
        acc = next2;
        accLengths = lengths2;
        if (!m.post.length)
          break;
        str = m.post;
        masked2 = masked2.slice(m.end + 1);
        continue;
      }
      firstGroup = false;
      pending = pre + "{" + m.body + "}";
      str = m.post;
      masked2 = masked2.slice(m.end + 1);
      continue;
    }
    pending = "";
    if (firstGroup) {
      dropEmpties = isTop && !isSequence;
      firstGroup = false;
    }
    let values;
    if (isSequence) {
      values = expandSequence(m.body, isAlphaSequence, max, maxLength, budget);
      if (!values) {
        return literal();
      }
    } else {
      let n = parseCommaParts(m.body, budget);
      if (!n) {
        return literal();
      }
      if (n.length === 1 && n[0] !== void 0) {
        n = expand_(n[0], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false).map(embrace);
        if (budget.remaining < 0) {
          return literal();
        }
        if (n.length === 1) {
          const lengths2 = [];
          const next2 = combine(acc, accLengths, pre + n[0], [""], max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
          if (budget.remaining < 0) {
            return literal();
          }
          acc = next2;
          accLengths = lengths2;
          if (!m.post.length)
            break;
          str = m.post;
          masked2 = masked2.slice(m.end + 1);
          continue;
        }
      }
      let dropsEmpties = dropEmpties && !m.post.length && !pre;
      for (let d = 0; dropsEmpties && d < acc.length; d++) {
        if (acc[d]) {
          dropsEmpties = false;
        }
      }
      values = [];
      let valuesLength = 0;
      outer: for (let j = 0; j < n.length; j++) {
        const expanded = expand_(n[j], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal();
        }
        for (let k = 0; k < expanded.length; k++) {
          const v = expanded[k];
          if (dropsEmpties && !v)
            continue;
          const vLength = unescapedLength(v, budget);
          if (values.length >= max || valuesLength + vLength > maxLength) {
            break outer;
          }
          values.push(v);
          valuesLength += vLength;
        }
      }
    }
    const lengths = [];
    const next = combine(acc, accLengths, pre, values, max, maxLength, dropEmpties && !m.post.length, budget, lengths);
    if (budget.remaining < 0) {
      return literal();
    }
    acc = next;
    accLengths = lengths;
    if (!m.post.length)
      break;
    str = m.post;
    masked2 = masked2.slice(m.end + 1);
  }
  return acc;
}

// node_modules/minimatch/dist/esm/assert-valid-pattern.js
var MAX_PATTERN_LENGTH = 1024 * 64;
var assertValidPattern = (pattern) => {
  if (typeof pattern !== "string") {
    throw new TypeError("invalid pattern");
  }
  if (pattern.length > MAX_PATTERN_LENGTH) {
    throw new TypeError("pattern is too long");
  }
};

// node_modules/minimatch/dist/esm/brace-expressions.js
var posixClasses = {
  "[:alnum:]": ["\\p{L}\\p{Nl}\\p{Nd}", true],
  "[:alpha:]": ["\\p{L}\\p{Nl}", true],
  "[:ascii:]": ["\\x00-\\x7f", false],
  "[:blank:]": ["\\p{Zs}\\t", true],
  "[:cntrl:]": ["\\p{Cc}", true],
  "[:digit:]": ["\\p{Nd}", true],
  "[:graph:]": ["\\p{Z}\\p{C}", true, true],
  "[:lower:]": ["\\p{Ll}", true],
  "[:print:]": ["\\p{C}", true],
  "[:punct:]": ["\\p{P}", true],
  "[:space:]": ["\\p{Z}\\t\\r\\n\\v\\f", true],
  "[:upper:]": ["\\p{Lu}", true],
  "[:word:]": ["\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}", true],
  "[:xdigit:]": ["A-Fa-f0-9", false]
};
var braceEscape = (s) => s.replace(/[[\]\\-]/g, "\\$&");
var regexpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
var rangesToString = (ranges) => ranges.join("");
var parseClass = (glob, position) => {
  const pos = position;
  if (glob.charAt(pos) !== "[") {
    throw new Error("not in a brace expression");
  }
  const ranges = [];
  const negs = [];
  let i = pos + 1;
  let sawStart = false;
  let uflag = false;
  let escaping = false;
  let negate = false;
  let endPos = pos;
  let rangeStart = "";
  WHILE: while (i < glob.length) {
    const c = glob.charAt(i);
    if ((c === "!" || c === "^") && i === pos + 1) {
      negate = true;
      i++;
      continue;
    }
    if (c === "]" && sawStart && !escaping) {
      endPos = i + 1;
      break;
    }
    sawStart = true;
    if (c === "\\") {
      if (!escaping) {
        escaping = true;
        i++;
        continue;
      }
    }
    if (c === "[" && !escaping) {
      for (const [cls, [unip, u, neg]] of Object.entries(posixClasses)) {
        if (glob.startsWith(cls, i)) {
          if (rangeStart) {
            return ["$.", false, glob.length - pos, true];
          }
          i += cls.length;
          if (neg)
            negs.push(unip);
          else
            ranges.push(unip);
          uflag = uflag || u;
          continue WHILE;
        }
      }
    }
    escaping = false;
    if (rangeStart) {
      if (c > rangeStart) {
        ranges.push(braceEscape(rangeStart) + "-" + braceEscape(c));
      } else if (c === rangeStart) {
        ranges.push(braceEscape(c));
      }
      rangeStart = "";
      i++;
      continue;
    }
    if (glob.startsWith("-]", i + 1)) {
      ranges.push(braceEscape(c + "-"));
      i += 2;
      continue;
    }
    if (glob.startsWith("-", i + 1)) {
      rangeStart = c;
      i += 2;
      continue;
    }
    ranges.push(braceEscape(c));
    i++;
  }
  if (endPos < i) {
    return ["", false, 0, false];
  }
  if (!ranges.length && !negs.length) {
    return ["$.", false, glob.length - pos, true];
  }
  if (negs.length === 0 && ranges.length === 1 && /^\\?.$/.test(ranges[0]) && !negate) {
    const r = ranges[0].length === 2 ? ranges[0].slice(-1) : ranges[0];
    return [regexpEscape(r), false, endPos - pos, false];
  }
  const sranges = "[" + (negate ? "^" : "") + rangesToString(ranges) + "]";
  const snegs = "[" + (negate ? "" : "^") + rangesToString(negs) + "]";
  const comb = ranges.length && negs.length ? "(" + sranges + "|" + snegs + ")" : ranges.length ? sranges : snegs;
  return [comb, uflag, endPos - pos, true];
};

// node_modules/minimatch/dist/esm/unescape.js
var unescape = (s, { windowsPathsNoEscape = false, magicalBraces = true } = {}) => {
  if (magicalBraces) {
    return windowsPathsNoEscape ? s.replace(/\[([^/\\])\]/g, "$1") : s.replace(/((?!\\).|^)\[([^/\\])\]/g, "$1$2").replace(/\\([^/])/g, "$1");
  }
  return windowsPathsNoEscape ? s.replace(/\[([^/\\{}])\]/g, "$1") : s.replace(/((?!\\).|^)\[([^/\\{}])\]/g, "$1$2").replace(/\\([^/{}])/g, "$1");
};

// node_modules/minimatch/dist/esm/ast.js
var _a;
var types = /* @__PURE__ */ new Set(["!", "?", "+", "*", "@"]);
var isExtglobType = (c) => types.has(c);
var isExtglobAST = (c) => isExtglobType(c.type);
var adoptionMap = /* @__PURE__ */ new Map([
  ["!", ["@"]],
  ["?", ["?", "@"]],
  ["@", ["@"]],
  ["*", ["*", "+", "?", "@"]],
  ["+", ["+", "@"]]
]);
var adoptionWithSpaceMap = /* @__PURE__ */ new Map([
  ["!", ["?"]],
  ["@", ["?"]],
  ["+", ["?", "*"]]
]);
var adoptionAnyMap = /* @__PURE__ */ new Map([
  ["!", ["?", "@"]],
  ["?", ["?", "@"]],
  ["@", ["?", "@"]],
  ["*", ["*", "+", "?", "@"]],
  ["+", ["+", "@", "?", "*"]]
]);
var usurpMap = /* @__PURE__ */ new Map([
  ["!", /* @__PURE__ */ new Map([["!", "@"]])],
  [
    "?",
    /* @__PURE__ */ new Map([
      ["*", "*"],
      ["+", "*"]
    ])
  ],
  [
    "@",
    /* @__PURE__ */ new Map([
      ["!", "!"],
      ["?", "?"],
      ["@", "@"],
      ["*", "*"],
      ["+", "+"]
    ])
  ],
  [
    "+",
    /* @__PURE__ */ new Map([
      ["?", "*"],
      ["*", "*"]
    ])
  ]
]);
var startNoTraversal = "(?!(?:^|/)\\.\\.?(?:$|/))";
var startNoDot = "(?!\\.)";
var addPatternStart = /* @__PURE__ */ new Set(["[", "."]);
var justDots = /* @__PURE__ */ new Set(["..", "."]);
var reSpecials = new Set("().*{}+?[]^$\\!");
var regExpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
var qmark = "[^/]";
var star = qmark + "*?";
var starNoEmpty = qmark + "+?";
var ID = 0;
var AST = class {
  type;
  #root;
  #hasMagic;
  #uflag = false;
  #parts = [];
  #parent;
  #parentIndex;
  #negs;
  #filledNegs = false;
  #options;
  #toString;
  // set to true if it's an extglob with no children
  // (which really means one child of '')
  #emptyExt = false;
  id = ++ID;
  get depth() {
    return (this.#parent?.depth ?? -1) + 1;
  }
  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")]() {
    return {
      "@@type": "AST",
      id: this.id,
      type: this.type,
      root: this.#root.id,
      parent: this.#parent?.id,
      depth: this.depth,
      partsLength: this.#parts.length,
      parts: this.#parts
    };
  }
  constructor(type, parent, options = {}) {
    this.type = type;
    if (type)
      this.#hasMagic = true;
    this.#parent = parent;
    this.#root = this.#parent ? this.#parent.#root : this;
    this.#options = this.#root === this ? options : this.#root.#options;
    this.#negs = this.#root === this ? [] : this.#root.#negs;
    if (type === "!" && !this.#root.#filledNegs)
      this.#negs.push(this);
    this.#parentIndex = this.#parent ? this.#parent.#parts.length : 0;
  }
  get hasMagic() {
    if (this.#hasMagic !== void 0)
      return this.#hasMagic;
    for (const p of this.#parts) {
      if (typeof p === "string")
        continue;
      if (p.type || p.hasMagic)
        return this.#hasMagic = true;
    }
    return this.#hasMagic;
  }
  // reconstructs the pattern
  toString() {
    return this.#toString !== void 0 ? this.#toString : !this.type ? this.#toString = this.#parts.map((p) => String(p)).join("") : this.#toString = this.type + "(" + this.#parts.map((p) => String(p)).join("|") + ")";
  }
  #fillNegs() {
    if (this !== this.#root)
      throw new Error("should only call on root");
    if (this.#filledNegs)
      return this;
    this.toString();
    this.#filledNegs = true;
    let n;
    while (n = this.#negs.pop()) {
      if (n.type !== "!")
        continue;
      let p = n;
      let pp = p.#parent;
      while (pp) {
        for (let i = p.#parentIndex + 1; !pp.type && i < pp.#parts.length; i++) {
          for (const part of n.#parts) {
            if (typeof part === "string") {
              throw new Error("string part in extglob AST??");
            }
            part.copyIn(pp.#parts[i]);
          }
        }
        p = pp;
        pp = p.#parent;
      }
    }
    return this;
  }
  push(...parts) {
    for (const p of parts) {
      if (p === "")
        continue;
      if (typeof p !== "string" && !(p instanceof _a && p.#parent === this)) {
        throw new Error("invalid part: " + p);
      }
      this.#parts.push(p);
    }
  }
  toJSON() {
    const ret = this.type === null ? this.#parts.slice().map((p) => typeof p === "string" ? p : p.toJSON()) : [this.type, ...this.#parts.map((p) => p.toJSON())];
    if (this.isStart() && !this.type)
      ret.unshift([]);
    if (this.isEnd() && (this === this.#root || this.#root.#filledNegs && this.#parent?.type === "!")) {
      ret.push({});
    }
    return ret;
  }
  isStart() {
    if (this.#root === this)
      return true;
    if (!this.#parent?.isStart())
      return false;
    if (this.#parentIndex === 0)
      return true;
    const p = this.#parent;
    for (let i = 0; i < this.#parentIndex; i++) {
      const pp = p.#parts[i];
      if (!(pp instanceof _a && pp.type === "!")) {
        return false;
      }
    }
    return true;
  }
  isEnd() {
    if (this.#root === this)
      return true;
    if (this.#parent?.type === "!")
      return true;
    if (!this.#parent?.isEnd())
      return false;
    if (!this.type)
      return this.#parent?.isEnd();
    const pl = this.#parent ? this.#parent.#parts.length : 0;
    return this.#parentIndex === pl - 1;
  }
  copyIn(part) {
    if (typeof part === "string")
      this.push(part);
    else
      this.push(part.clone(this));
  }
  clone(parent) {
    const c = new _a(this.type, parent);
    for (const p of this.#parts) {
      c.copyIn(p);
    }
    return c;
  }
  static #parseAST(str, ast, pos, opt, extDepth) {
    const maxDepth = opt.maxExtglobRecursion ?? 2;
    let escaping = false;
    let inBrace = false;
    let braceStart = -1;
    let braceNeg = false;
    if (ast.type === null) {
      let i2 = pos;
      let acc2 = "";
      while (i2 < str.length) {
        const c = str.charAt(i2++);
        if (escaping || c === "\\") {
          escaping = !escaping;
          acc2 += c;
          continue;
        }
        if (inBrace) {
          if (i2 === braceStart + 1) {
            if (c === "^" || c === "!") {
              braceNeg = true;
            }
          } else if (c === "]" && !(i2 === braceStart + 2 && braceNeg)) {
            inBrace = false;
          }
          acc2 += c;
          continue;
        } else if (c === "[") {
          inBrace = true;
          braceStart = i2;
          braceNeg = false;
          acc2 += c;
          continue;
        }
        const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i2) === "(" && extDepth <= maxDepth;
        if (doRecurse) {
          ast.push(acc2);
          acc2 = "";
          const ext2 = new _a(c, ast);
          i2 = _a.#parseAST(str, ext2, i2, opt, extDepth + 1);
          ast.push(ext2);
          continue;
        }
        acc2 += c;
      }
      ast.push(acc2);
      return i2;
    }
    let i = pos + 1;
    let part = new _a(null, ast);
    const parts = [];
    let acc = "";
    while (i < str.length) {
      const c = str.charAt(i++);
      if (escaping || c === "\\") {
        escaping = !escaping;
        acc += c;
        continue;
      }
      if (inBrace) {
        if (i === braceStart + 1) {
          if (c === "^" || c === "!") {
            braceNeg = true;
          }
        } else if (c === "]" && !(i === braceStart + 2 && braceNeg)) {
          inBrace = false;
        }
        acc += c;
        continue;
      } else if (c === "[") {
        inBrace = true;
        braceStart = i;
        braceNeg = false;
        acc += c;
        continue;
      }
      const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i) === "(" && /* c8 ignore start - the maxDepth is sufficient here */
      (extDepth <= maxDepth || ast && ast.#canAdoptType(c));
      if (doRecurse) {
        const depthAdd = ast && ast.#canAdoptType(c) ? 0 : 1;
        part.push(acc);
        acc = "";
        const ext2 = new _a(c, part);
        part.push(ext2);
        i = _a.#parseAST(str, ext2, i, opt, extDepth + depthAdd);
        continue;
      }
      if (c === "|") {
        part.push(acc);
        acc = "";
        parts.push(part);
        part = new _a(null, ast);
        continue;
      }
      if (c === ")") {
        if (acc === "" && ast.#parts.length === 0) {
          ast.#emptyExt = true;
        }
        part.push(acc);
        acc = "";
        ast.push(...parts, part);
        return i;
      }
      acc += c;
    }
    ast.type = null;
    ast.#hasMagic = void 0;
    ast.#parts = [str.substring(pos - 1)];
    return i;
  }
  #canAdoptWithSpace(child) {
    return this.#canAdopt(child, adoptionWithSpaceMap);
  }
  #canAdopt(child, map = adoptionMap) {
    if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null) {
      return false;
    }
    const gc = child.#parts[0];
    if (!gc || typeof gc !== "object" || gc.type === null) {
      return false;
    }
    return this.#canAdoptType(gc.type, map);
  }
  #canAdoptType(c, map = adoptionAnyMap) {
    return !!map.get(this.type)?.includes(c);
  }
  #adoptWithSpace(child, index) {
    const gc = child.#parts[0];
    const blank = new _a(null, gc, this.options);
    blank.#parts.push("");
    gc.push(blank);
    this.#adopt(child, index);
  }
  #adopt(child, index) {
    const gc = child.#parts[0];
    this.#parts.splice(index, 1, ...gc.#parts);
    for (const p of gc.#parts) {
      if (typeof p === "object")
        p.#parent = this;
    }
    this.#toString = void 0;
  }
  #canUsurpType(c) {
    const m = usurpMap.get(this.type);
    return !!m?.has(c);
  }
  #canUsurp(child) {
    if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null || this.#parts.length !== 1) {
      return false;
    }
    const gc = child.#parts[0];
    if (!gc || typeof gc !== "object" || gc.type === null) {
      return false;
    }
    return this.#canUsurpType(gc.type);
  }
  #usurp(child) {
    const m = usurpMap.get(this.type);
    const gc = child.#parts[0];
    const nt = m?.get(gc.type);
    if (!nt)
      return false;
    this.#parts = gc.#parts;
    for (const p of this.#parts) {
      if (typeof p === "object") {
        p.#parent = this;
      }
    }
    this.type = nt;
    this.#toString = void 0;
    this.#emptyExt = false;
  }
  static fromGlob(pattern, options = {}) {
    const ast = new _a(null, void 0, options);
    _a.#parseAST(pattern, ast, 0, options, 0);
    return ast;
  }
  // returns the regular expression if there's magic, or the unescaped
  // string if not.
  toMMPattern() {
    if (this !== this.#root)
      return this.#root.toMMPattern();
    const glob = this.toString();
    const [re, body, hasMagic, uflag] = this.toRegExpSource();
    const anyMagic = hasMagic || this.#hasMagic || this.#options.nocase && !this.#options.nocaseMagicOnly && glob.toUpperCase() !== glob.toLowerCase();
    if (!anyMagic) {
      return body;
    }
    const flags = (this.#options.nocase ? "i" : "") + (uflag ? "u" : "");
    return Object.assign(new RegExp(`^${re}$`, flags), {
      _src: re,
      _glob: glob
    });
  }
  get options() {
    return this.#options;
  }
  // returns the string match, the regexp source, whether there's magic
  // in the regexp (so a regular expression is required) and whether or
  // not the uflag is needed for the regular expression (for posix classes)
  // TODO: instead of injecting the start/end at this point, just return
  // the BODY of the regexp, along with the start/end portions suitable
  // for binding the start/end in either a joined full-path makeRe context
  // (where we bind to (^|/), or a standalone matchPart context (where
  // we bind to ^, and not /).  Otherwise slashes get duped!
  //
  // In part-matching mode, the start is:
  // - if not isStart: nothing
  // - if traversal possible, but not allowed: ^(?!\.\.?$)
  // - if dots allowed or not possible: ^
  // - if dots possible and not allowed: ^(?!\.)
  // end is:
  // - if not isEnd(): nothing
  // - else: $
  //
  // In full-path matching mode, we put the slash at the START of the
  // pattern, so start is:
  // - if first pattern: same as part-matching mode
  // - if not isStart(): nothing
  // - if traversal possible, but not allowed: /(?!\.\.?(?:$|/))
  // - if dots allowed or not possible: /
  // - if dots possible and not allowed: /(?!\.)
  // end is:
  // - if last pattern, same as part-matching mode
  // - else nothing
  //
  // Always put the (?:$|/) on negated tails, though, because that has to be
  // there to bind the end of the negated pattern portion, and it's easier to
  // just stick it in now rather than try to inject it later in the middle of
  // the pattern.
  //
  // We can just always return the same end, and leave it up to the caller
  // to know whether it's going to be used joined or in parts.
  // And, if the start is adjusted slightly, can do the same there:
  // - if not isStart: nothing
  // - if traversal possible, but not allowed: (?:/|^)(?!\.\.?$)
  // - if dots allowed or not possible: (?:/|^)
  // - if dots possible and not allowed: (?:/|^)(?!\.)
  //
  // But it's better to have a simpler binding without a conditional, for
  // performance, so probably better to return both start options.
  //
  // Then the caller just ignores the end if it's not the first pattern,
  // and the start always gets applied.
  //
  // But that's always going to be $ if it's the ending pattern, or nothing,
  // so the caller can just attach $ at the end of the pattern when building.
  //
  // So the todo is:
  // - better detect what kind of start is needed
  // - return both flavors of starting pattern
  // - attach $ at the end of the pattern when creating the actual RegExp
  //
  // Ah, but wait, no, that all only applies to the root when the first pattern
  // is not an extglob. If the first pattern IS an extglob, then we need all
  // that dot prevention biz to live in the extglob portions, because eg
  // +(*|.x*) can match .xy but not .yx.
  //
  // So, return the two flavors if it's #root and the first child is not an
  // AST, otherwise leave it to the child AST to handle it, and there,
  // use the (?:^|/) style of start binding.
  //
  // Even simplified further:
  // - Since the start for a join is eg /(?!\.) and the start for a part
  // is ^(?!\.), we can just prepend (?!\.) to the pattern (either root
  // or start or whatever) and prepend ^ or / at the Regexp construction.
  toRegExpSource(allowDot) {
    const dot = allowDot ?? !!this.#options.dot;
    if (this.#root === this) {
      this.#flatten();
      this.#fillNegs();
    }
    if (!isExtglobAST(this)) {
      const noEmpty = this.isStart() && this.isEnd() && !this.#parts.some((s) => typeof s !== "string");
      const src = this.#parts.map((p) => {
        const [re, _, hasMagic, uflag] = typeof p === "string" ? _a.#parseGlob(p, this.#hasMagic, noEmpty) : p.toRegExpSource(allowDot);
        this.#hasMagic = this.#hasMagic || hasMagic;
        this.#uflag = this.#uflag || uflag;
        return re;
      }).join("");
      let start2 = "";
      if (this.isStart()) {
        if (typeof this.#parts[0] === "string") {
          const dotTravAllowed = this.#parts.length === 1 && justDots.has(this.#parts[0]);
          if (!dotTravAllowed) {
            const aps = addPatternStart;
            const needNoTrav = (
              // dots are allowed, and the pattern starts with [ or .
              dot && aps.has(src.charAt(0)) || // the pattern starts with \., and then [ or .
              src.startsWith("\\.") && aps.has(src.charAt(2)) || // the pattern starts with \.\., and then [ or .
              src.startsWith("\\.\\.") && aps.has(src.charAt(4))
            );
            const needNoDot = !dot && !allowDot && aps.has(src.charAt(0));
            start2 = needNoTrav ? startNoTraversal : needNoDot ? startNoDot : "";
          }
        }
      }
      let end = "";
      if (this.isEnd() && this.#root.#filledNegs && this.#parent?.type === "!") {
        end = "(?:$|\\/)";
      }
      const final2 = start2 + src + end;
      return [
        final2,
        unescape(src),
        this.#hasMagic = !!this.#hasMagic,
        this.#uflag
      ];
    }
    const repeated = this.type === "*" || this.type === "+";
    const start = this.type === "!" ? "(?:(?!(?:" : "(?:";
    let body = this.#partsToRegExp(dot);
    if (this.isStart() && this.isEnd() && !body && this.type !== "!") {
      const s = this.toString();
      const me = this;
      me.#parts = [s];
      me.type = null;
      me.#hasMagic = void 0;
      return [s, unescape(this.toString()), false, false];
    }
    let bodyDotAllowed = !repeated || allowDot || dot || !startNoDot ? "" : this.#partsToRegExp(true);
    if (bodyDotAllowed === body) {
      bodyDotAllowed = "";
    }
    if (bodyDotAllowed) {
      body = `(?:${body})(?:${bodyDotAllowed})*?`;
    }
    let final = "";
    if (this.type === "!" && this.#emptyExt) {
      final = (this.isStart() && !dot ? startNoDot : "") + starNoEmpty;
    } else {
      const close = this.type === "!" ? (
        // !() must match something,but !(x) can match ''
        "))" + (this.isStart() && !dot && !allowDot ? startNoDot : "") + star + ")"
      ) : this.type === "@" ? ")" : this.type === "?" ? ")?" : this.type === "+" && bodyDotAllowed ? ")" : this.type === "*" && bodyDotAllowed ? `)?` : `)${this.type}`;
      final = start + body + close;
    }
    return [
      final,
      unescape(body),
      this.#hasMagic = !!this.#hasMagic,
      this.#uflag
    ];
  }
  #flatten() {
    if (!isExtglobAST(this)) {
      for (const p of this.#parts) {
        if (typeof p === "object") {
          p.#flatten();
        }
      }
    } else {
      let iterations = 0;
      let done = false;
      do {
        done = true;
        for (let i = 0; i < this.#parts.length; i++) {
          const c = this.#parts[i];
          if (typeof c === "object") {
            c.#flatten();
            if (this.#canAdopt(c)) {
              done = false;
              this.#adopt(c, i);
            } else if (this.#canAdoptWithSpace(c)) {
              done = false;
              this.#adoptWithSpace(c, i);
            } else if (this.#canUsurp(c)) {
              done = false;
              this.#usurp(c);
            }
          }
        }
      } while (!done && ++iterations < 10);
    }
    this.#toString = void 0;
  }
  #partsToRegExp(dot) {
    return this.#parts.map((p) => {
      if (typeof p === "string") {
        throw new Error("string type in extglob ast??");
      }
      const [re, _, _hasMagic, uflag] = p.toRegExpSource(dot);
      this.#uflag = this.#uflag || uflag;
      return re;
    }).filter((p) => !(this.isStart() && this.isEnd()) || !!p).join("|");
  }
  static #parseGlob(glob, hasMagic, noEmpty = false) {
    let escaping = false;
    let re = "";
    let uflag = false;
    let inStar = false;
    for (let i = 0; i < glob.length; i++) {
      const c = glob.charAt(i);
      if (escaping) {
        escaping = false;
        re += (reSpecials.has(c) ? "\\" : "") + c;
        continue;
      }
      if (c === "*") {
        if (inStar)
          continue;
        inStar = true;
        re += noEmpty && /^[*]+$/.test(glob) ? starNoEmpty : star;
        hasMagic = true;
        continue;
      } else {
        inStar = false;
      }
      if (c === "\\") {
        if (i === glob.length - 1) {
          re += "\\\\";
        } else {
          escaping = true;
        }
        continue;
      }
      if (c === "[") {
        const [src, needUflag, consumed, magic] = parseClass(glob, i);
        if (consumed) {
          re += src;
          uflag = uflag || needUflag;
          i += consumed - 1;
          hasMagic = hasMagic || magic;
          continue;
        }
      }
      if (c === "?") {
        re += qmark;
        hasMagic = true;
        continue;
      }
      re += regExpEscape(c);
    }
    return [re, unescape(glob), !!hasMagic, uflag];
  }
};
_a = AST;

// node_modules/minimatch/dist/esm/escape.js
var escape = (s, { windowsPathsNoEscape = false, magicalBraces = false } = {}) => {
  if (magicalBraces) {
    return windowsPathsNoEscape ? s.replace(/[?*()[\]{}]/g, "[$&]") : s.replace(/[?*()[\]\\{}]/g, "\\$&");
  }
  return windowsPathsNoEscape ? s.replace(/[?*()[\]]/g, "[$&]") : s.replace(/[?*()[\]\\]/g, "\\$&");
};

// node_modules/minimatch/dist/esm/index.js
var minimatch = (p, pattern, options = {}) => {
  assertValidPattern(pattern);
  if (!options.nocomment && pattern.charAt(0) === "#") {
    return false;
  }
  return new Minimatch(pattern, options).match(p);
};
var starDotExtRE = /^\*+([^+@!?*[(]*)$/;
var starDotExtTest = (ext2) => (f) => !f.startsWith(".") && f.endsWith(ext2);
var starDotExtTestDot = (ext2) => (f) => f.endsWith(ext2);
var starDotExtTestNocase = (ext2) => {
  ext2 = ext2.toLowerCase();
  return (f) => !f.startsWith(".") && f.toLowerCase().endsWith(ext2);
};
var starDotExtTestNocaseDot = (ext2) => {
  ext2 = ext2.toLowerCase();
  return (f) => f.toLowerCase().endsWith(ext2);
};
var starDotStarRE = /^\*+\.\*+$/;
var starDotStarTest = (f) => !f.startsWith(".") && f.includes(".");
var starDotStarTestDot = (f) => f !== "." && f !== ".." && f.includes(".");
var dotStarRE = /^\.\*+$/;
var dotStarTest = (f) => f !== "." && f !== ".." && f.startsWith(".");
var starRE = /^\*+$/;
var starTest = (f) => f.length !== 0 && !f.startsWith(".");
var starTestDot = (f) => f.length !== 0 && f !== "." && f !== "..";
var qmarksRE = /^\?+([^+@!?*[(]*)?$/;
var qmarksTestNocase = ([$0, ext2 = ""]) => {
  const noext = qmarksTestNoExt([$0]);
  if (!ext2)
    return noext;
  ext2 = ext2.toLowerCase();
  return (f) => noext(f) && f.toLowerCase().endsWith(ext2);
};
var qmarksTestNocaseDot = ([$0, ext2 = ""]) => {
  const noext = qmarksTestNoExtDot([$0]);
  if (!ext2)
    return noext;
  ext2 = ext2.toLowerCase();
  return (f) => noext(f) && f.toLowerCase().endsWith(ext2);
};
var qmarksTestDot = ([$0, ext2 = ""]) => {
  const noext = qmarksTestNoExtDot([$0]);
  return !ext2 ? noext : (f) => noext(f) && f.endsWith(ext2);
};
var qmarksTest = ([$0, ext2 = ""]) => {
  const noext = qmarksTestNoExt([$0]);
  return !ext2 ? noext : (f) => noext(f) && f.endsWith(ext2);
};
var qmarksTestNoExt = ([$0]) => {
  const len = $0.length;
  return (f) => f.length === len && !f.startsWith(".");
};
var qmarksTestNoExtDot = ([$0]) => {
  const len = $0.length;
  return (f) => f.length === len && f !== "." && f !== "..";
};
var defaultPlatform = typeof process === "object" && process ? typeof process.env === "object" && process.env && process.env.__MINIMATCH_TESTING_PLATFORM__ || process.platform : "posix";
var path = {
  win32: { sep: "\\" },
  posix: { sep: "/" }
};
var sep = defaultPlatform === "win32" ? path.win32.sep : path.posix.sep;
minimatch.sep = sep;
var GLOBSTAR = /* @__PURE__ */ Symbol("globstar **");
minimatch.GLOBSTAR = GLOBSTAR;
var qmark2 = "[^/]";
var star2 = qmark2 + "*?";
var twoStarDot = "(?:(?!(?:\\/|^)(?:\\.{1,2})($|\\/)).)*?";
var twoStarNoDot = "(?:(?!(?:\\/|^)\\.).)*?";
var filter = (pattern, options = {}) => (p) => minimatch(p, pattern, options);
minimatch.filter = filter;
var ext = (a, b = {}) => Object.assign({}, a, b);
var defaults = (def) => {
  if (!def || typeof def !== "object" || !Object.keys(def).length) {
    return minimatch;
  }
  const orig = minimatch;
  const m = (p, pattern, options = {}) => orig(p, pattern, ext(def, options));
  return Object.assign(m, {
    Minimatch: class Minimatch extends orig.Minimatch {
      constructor(pattern, options = {}) {
        super(pattern, ext(def, options));
      }
      static defaults(options) {
        return orig.defaults(ext(def, options)).Minimatch;
      }
    },
    AST: class AST extends orig.AST {
      /* c8 ignore start */
      constructor(type, parent, options = {}) {
        super(type, parent, ext(def, options));
      }
      /* c8 ignore stop */
      static fromGlob(pattern, options = {}) {
        return orig.AST.fromGlob(pattern, ext(def, options));
      }
    },
    unescape: (s, options = {}) => orig.unescape(s, ext(def, options)),
    escape: (s, options = {}) => orig.escape(s, ext(def, options)),
    filter: (pattern, options = {}) => orig.filter(pattern, ext(def, options)),
    defaults: (options) => orig.defaults(ext(def, options)),
    makeRe: (pattern, options = {}) => orig.makeRe(pattern, ext(def, options)),
    braceExpand: (pattern, options = {}) => orig.braceExpand(pattern, ext(def, options)),
    match: (list, pattern, options = {}) => orig.match(list, pattern, ext(def, options)),
    sep: orig.sep,
    GLOBSTAR
  });
};
minimatch.defaults = defaults;
var braceExpand = (pattern, options = {}) => {
  assertValidPattern(pattern);
  if (options.nobrace || !/\{(?:(?!\{).)*\}/.test(pattern)) {
    return [pattern];
  }
  return expand(pattern, { max: options.braceExpandMax });
};
minimatch.braceExpand = braceExpand;
var makeRe = (pattern, options = {}) => new Minimatch(pattern, options).makeRe();
minimatch.makeRe = makeRe;
var match = (list, pattern, options = {}) => {
  const mm = new Minimatch(pattern, options);
  list = list.filter((f) => mm.match(f));
  if (mm.options.nonull && !list.length) {
    list.push(pattern);
  }
  return list;
};
minimatch.match = match;
var globMagic = /[?*]|[+@!]\(.*?\)|\[|\]/;
var regExpEscape2 = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
var Minimatch = class {
  options;
  set;
  pattern;
  windowsPathsNoEscape;
  nonegate;
  negate;
  comment;
  empty;
  preserveMultipleSlashes;
  partial;
  globSet;
  globParts;
  nocase;
  isWindows;
  platform;
  windowsNoMagicRoot;
  maxGlobstarRecursion;
  regexp;
  constructor(pattern, options = {}) {
    assertValidPattern(pattern);
    options = options || {};
    this.options = options;
    this.maxGlobstarRecursion = options.maxGlobstarRecursion ?? 200;
    this.pattern = pattern;
    this.platform = options.platform || defaultPlatform;
    this.isWindows = this.platform === "win32";
    const awe = "allowWindowsEscape";
    this.windowsPathsNoEscape = !!options.windowsPathsNoEscape || options[awe] === false;
    if (this.windowsPathsNoEscape) {
      this.pattern = this.pattern.replace(/\\/g, "/");
    }
    this.preserveMultipleSlashes = !!options.preserveMultipleSlashes;
    this.regexp = null;
    this.negate = false;
    this.nonegate = !!options.nonegate;
    this.comment = false;
    this.empty = false;
    this.partial = !!options.partial;
    this.nocase = !!this.options.nocase;
    this.windowsNoMagicRoot = options.windowsNoMagicRoot !== void 0 ? options.windowsNoMagicRoot : !!(this.isWindows && this.nocase);
    this.globSet = [];
    this.globParts = [];
    this.set = [];
    this.make();
  }
  hasMagic() {
    if (this.options.magicalBraces && this.set.length > 1) {
      return true;
    }
    for (const pattern of this.set) {
      for (const part of pattern) {
        if (typeof part !== "string")
          return true;
      }
    }
    return false;
  }
  debug(..._) {
  }
  make() {
    const pattern = this.pattern;
    const options = this.options;
    if (!options.nocomment && pattern.charAt(0) === "#") {
      this.comment = true;
      return;
    }
    if (!pattern) {
      this.empty = true;
      return;
    }
    this.parseNegate();
    this.globSet = [...new Set(this.braceExpand())];
    if (options.debug) {
      this.debug = (...args) => console.error(...args);
    }
    this.debug(this.pattern, this.globSet);
    const rawGlobParts = this.globSet.map((s) => this.slashSplit(s));
    this.globParts = this.preprocess(rawGlobParts);
    this.debug(this.pattern, this.globParts);
    let set = this.globParts.map((s, _, __) => {
      if (this.isWindows && this.windowsNoMagicRoot) {
        const isUNC = s[0] === "" && s[1] === "" && (s[2] === "?" || !globMagic.test(s[2])) && !globMagic.test(s[3]);
        const isDrive = /^[a-z]:/i.test(s[0]);
        if (isUNC) {
          return [
            ...s.slice(0, 4),
            ...s.slice(4).map((ss) => this.parse(ss))
          ];
        } else if (isDrive) {
          return [s[0], ...s.slice(1).map((ss) => this.parse(ss))];
        }
      }
      return s.map((ss) => this.parse(ss));
    });
    this.debug(this.pattern, set);
    this.set = set.filter((s) => s.indexOf(false) === -1);
    if (this.isWindows) {
      for (let i = 0; i < this.set.length; i++) {
        const p = this.set[i];
        if (p[0] === "" && p[1] === "" && this.globParts[i][2] === "?" && typeof p[3] === "string" && /^[a-z]:$/i.test(p[3])) {
          p[2] = "?";
        }
      }
    }
    this.debug(this.pattern, this.set);
  }
  // various transforms to equivalent pattern sets that are
  // faster to process in a filesystem walk.  The goal is to
  // eliminate what we can, and push all ** patterns as far
  // to the right as possible, even if it increases the number
  // of patterns that we have to process.
  preprocess(globParts) {
    if (this.options.noglobstar) {
      for (const partset of globParts) {
        for (let j = 0; j < partset.length; j++) {
          if (partset[j] === "**") {
            partset[j] = "*";
          }
        }
      }
    }
    const { optimizationLevel = 1 } = this.options;
    if (optimizationLevel >= 2) {
      globParts = this.firstPhasePreProcess(globParts);
      globParts = this.secondPhasePreProcess(globParts);
    } else if (optimizationLevel >= 1) {
      globParts = this.levelOneOptimize(globParts);
    } else {
      globParts = this.adjascentGlobstarOptimize(globParts);
    }
    return globParts;
  }
  // just get rid of adjascent ** portions
  adjascentGlobstarOptimize(globParts) {
    return globParts.map((parts) => {
      let gs = -1;
      while (-1 !== (gs = parts.indexOf("**", gs + 1))) {
        let i = gs;
        while (parts[i + 1] === "**") {
          i++;
        }
        if (i !== gs) {
          parts.splice(gs, i - gs);
        }
      }
      return parts;
    });
  }
  // get rid of adjascent ** and resolve .. portions
  levelOneOptimize(globParts) {
    return globParts.map((parts) => {
      parts = parts.reduce((set, part) => {
        const prev = set[set.length - 1];
        if (part === "**" && prev === "**") {
          return set;
        }
        if (part === "..") {
          if (prev && prev !== ".." && prev !== "." && prev !== "**") {
            set.pop();
            return set;
          }
        }
        set.push(part);
        return set;
      }, []);
      return parts.length === 0 ? [""] : parts;
    });
  }
  levelTwoFileOptimize(parts) {
    if (!Array.isArray(parts)) {
      parts = this.slashSplit(parts);
    }
    let didSomething = false;
    do {
      didSomething = false;
      if (!this.preserveMultipleSlashes) {
        for (let i = 1; i < parts.length - 1; i++) {
          const p = parts[i];
          if (i === 1 && p === "" && parts[0] === "")
            continue;
          if (p === "." || p === "") {
            didSomething = true;
            parts.splice(i, 1);
            i--;
          }
        }
        if (parts[0] === "." && parts.length === 2 && (parts[1] === "." || parts[1] === "")) {
          didSomething = true;
          parts.pop();
        }
      }
      let dd = 0;
      while (-1 !== (dd = parts.indexOf("..", dd + 1))) {
        const p = parts[dd - 1];
        if (p && p !== "." && p !== ".." && p !== "**" && !(this.isWindows && /^[a-z]:$/i.test(p))) {
          didSomething = true;
          parts.splice(dd - 1, 2);
          dd -= 2;
        }
      }
    } while (didSomething);
    return parts.length === 0 ? [""] : parts;
  }
  // First phase: single-pattern processing
  // <pre> is 1 or more portions
  // <rest> is 1 or more portions
  // <p> is any portion other than ., .., '', or **
  // <e> is . or ''
  //
  // **/.. is *brutal* for filesystem walking performance, because
  // it effectively resets the recursive walk each time it occurs,
  // and ** cannot be reduced out by a .. pattern part like a regexp
  // or most strings (other than .., ., and '') can be.
  //
  // <pre>/**/../<p>/<p>/<rest> -> {<pre>/../<p>/<p>/<rest>,<pre>/**/<p>/<p>/<rest>}
  // <pre>/<e>/<rest> -> <pre>/<rest>
  // <pre>/<p>/../<rest> -> <pre>/<rest>
  // **/**/<rest> -> **/<rest>
  //
  // **/*/<rest> -> */**/<rest> <== not valid because ** doesn't follow
  // this WOULD be allowed if ** did follow symlinks, or * didn't
  firstPhasePreProcess(globParts) {
    let didSomething = false;
    do {
      didSomething = false;
      for (let parts of globParts) {
        let gs = -1;
        while (-1 !== (gs = parts.indexOf("**", gs + 1))) {
          let gss = gs;
          while (parts[gss + 1] === "**") {
            gss++;
          }
          if (gss > gs) {
            parts.splice(gs + 1, gss - gs);
          }
          let next = parts[gs + 1];
          const p = parts[gs + 2];
          const p2 = parts[gs + 3];
          if (next !== "..")
            continue;
          if (!p || p === "." || p === ".." || !p2 || p2 === "." || p2 === "..") {
            continue;
          }
          didSomething = true;
          parts.splice(gs, 1);
          const other = parts.slice(0);
          other[gs] = "**";
          globParts.push(other);
          gs--;
        }
        if (!this.preserveMultipleSlashes) {
          for (let i = 1; i < parts.length - 1; i++) {
            const p = parts[i];
            if (i === 1 && p === "" && parts[0] === "")
              continue;
            if (p === "." || p === "") {
              didSomething = true;
              parts.splice(i, 1);
              i--;
            }
          }
          if (parts[0] === "." && parts.length === 2 && (parts[1] === "." || parts[1] === "")) {
            didSomething = true;
            parts.pop();
          }
        }
        let dd = 0;
        while (-1 !== (dd = parts.indexOf("..", dd + 1))) {
          const p = parts[dd - 1];
          if (p && p !== "." && p !== ".." && p !== "**") {
            didSomething = true;
            const needDot = dd === 1 && parts[dd + 1] === "**";
            const splin = needDot ? ["."] : [];
            parts.splice(dd - 1, 2, ...splin);
            if (parts.length === 0)
              parts.push("");
            dd -= 2;
          }
        }
      }
    } while (didSomething);
    return globParts;
  }
  // second phase: multi-pattern dedupes
  // {<pre>/*/<rest>,<pre>/<p>/<rest>} -> <pre>/*/<rest>
  // {<pre>/<rest>,<pre>/<rest>} -> <pre>/<rest>
  // {<pre>/**/<rest>,<pre>/<rest>} -> <pre>/**/<rest>
  //
  // {<pre>/**/<rest>,<pre>/**/<p>/<rest>} -> <pre>/**/<rest>
  // ^-- not valid because ** doens't follow symlinks
  secondPhasePreProcess(globParts) {
    for (let i = 0; i < globParts.length - 1; i++) {
      for (let j = i + 1; j < globParts.length; j++) {
        const matched = this.partsMatch(globParts[i], globParts[j], !this.preserveMultipleSlashes);
        if (matched) {
          globParts[i] = [];
          globParts[j] = matched;
          break;
        }
      }
    }
    return globParts.filter((gs) => gs.length);
  }
  partsMatch(a, b, emptyGSMatch = false) {
    let ai = 0;
    let bi = 0;
    let result = [];
    let which = "";
    while (ai < a.length && bi < b.length) {
      if (a[ai] === b[bi]) {
        result.push(which === "b" ? b[bi] : a[ai]);
        ai++;
        bi++;
      } else if (emptyGSMatch && a[ai] === "**" && b[bi] === a[ai + 1]) {
        result.push(a[ai]);
        ai++;
      } else if (emptyGSMatch && b[bi] === "**" && a[ai] === b[bi + 1]) {
        result.push(b[bi]);
        bi++;
      } else if (a[ai] === "*" && b[bi] && (this.options.dot || !b[bi].startsWith(".")) && b[bi] !== "**") {
        if (which === "b")
          return false;
        which = "a";
        result.push(a[ai]);
        ai++;
        bi++;
      } else if (b[bi] === "*" && a[ai] && (this.options.dot || !a[ai].startsWith(".")) && a[ai] !== "**") {
        if (which === "a")
          return false;
        which = "b";
        result.push(b[bi]);
        ai++;
        bi++;
      } else {
        return false;
      }
    }
    return a.length === b.length && result;
  }
  parseNegate() {
    if (this.nonegate)
      return;
    const pattern = this.pattern;
    let negate = false;
    let negateOffset = 0;
    for (let i = 0; i < pattern.length && pattern.charAt(i) === "!"; i++) {
      negate = !negate;
      negateOffset++;
    }
    if (negateOffset)
      this.pattern = pattern.slice(negateOffset);
    this.negate = negate;
  }
  // set partial to true to test if, for example,
  // "/a/b" matches the start of "/*/b/*/d"
  // Partial means, if you run out of file before you run
  // out of pattern, then that's fine, as long as all
  // the parts match.
  matchOne(file, pattern, partial = false) {
    let fileStartIndex = 0;
    let patternStartIndex = 0;
    if (this.isWindows) {
      const fileDrive = typeof file[0] === "string" && /^[a-z]:$/i.test(file[0]);
      const fileUNC = !fileDrive && file[0] === "" && file[1] === "" && file[2] === "?" && /^[a-z]:$/i.test(file[3]);
      const patternDrive = typeof pattern[0] === "string" && /^[a-z]:$/i.test(pattern[0]);
      const patternUNC = !patternDrive && pattern[0] === "" && pattern[1] === "" && pattern[2] === "?" && typeof pattern[3] === "string" && /^[a-z]:$/i.test(pattern[3]);
      const fdi = fileUNC ? 3 : fileDrive ? 0 : void 0;
      const pdi = patternUNC ? 3 : patternDrive ? 0 : void 0;
      if (typeof fdi === "number" && typeof pdi === "number") {
        const [fd, pd] = [
          file[fdi],
          pattern[pdi]
        ];
        if (fd.toLowerCase() === pd.toLowerCase()) {
          pattern[pdi] = fd;
          patternStartIndex = pdi;
          fileStartIndex = fdi;
        }
      }
    }
    const { optimizationLevel = 1 } = this.options;
    if (optimizationLevel >= 2) {
      file = this.levelTwoFileOptimize(file);
    }
    if (pattern.includes(GLOBSTAR)) {
      return this.#matchGlobstar(file, pattern, partial, fileStartIndex, patternStartIndex);
    }
    return this.#matchOne(file, pattern, partial, fileStartIndex, patternStartIndex);
  }
  #matchGlobstar(file, pattern, partial, fileIndex, patternIndex) {
    const firstgs = pattern.indexOf(GLOBSTAR, patternIndex);
    const lastgs = pattern.lastIndexOf(GLOBSTAR);
    const [head, body, tail] = partial ? [
      pattern.slice(patternIndex, firstgs),
      pattern.slice(firstgs + 1),
      []
    ] : [
      pattern.slice(patternIndex, firstgs),
      pattern.slice(firstgs + 1, lastgs),
      pattern.slice(lastgs + 1)
    ];
    if (head.length) {
      const fileHead = file.slice(fileIndex, fileIndex + head.length);
      if (!this.#matchOne(fileHead, head, partial, 0, 0)) {
        return false;
      }
      fileIndex += head.length;
      patternIndex += head.length;
    }
    let fileTailMatch = 0;
    if (tail.length) {
      if (tail.length + fileIndex > file.length)
        return false;
      let tailStart = file.length - tail.length;
      if (this.#matchOne(file, tail, partial, tailStart, 0)) {
        fileTailMatch = tail.length;
      } else {
        if (file[file.length - 1] !== "" || fileIndex + tail.length === file.length) {
          return false;
        }
        tailStart--;
        if (!this.#matchOne(file, tail, partial, tailStart, 0)) {
          return false;
        }
        fileTailMatch = tail.length + 1;
      }
    }
    if (!body.length) {
      let sawSome = !!fileTailMatch;
      for (let i2 = fileIndex; i2 < file.length - fileTailMatch; i2++) {
        const f = String(file[i2]);
        sawSome = true;
        if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) {
          return false;
        }
      }
      return partial || sawSome;
    }
    const bodySegments = [[[], 0]];
    let currentBody = bodySegments[0];
    let nonGsParts = 0;
    const nonGsPartsSums = [0];
    for (const b of body) {
      if (b === GLOBSTAR) {
        nonGsPartsSums.push(nonGsParts);
        currentBody = [[], 0];
        bodySegments.push(currentBody);
      } else {
        currentBody[0].push(b);
        nonGsParts++;
      }
    }
    let i = bodySegments.length - 1;
    const fileLength = file.length - fileTailMatch;
    for (const b of bodySegments) {
      b[1] = fileLength - (nonGsPartsSums[i--] + b[0].length);
    }
    return !!this.#matchGlobStarBodySections(file, bodySegments, fileIndex, 0, partial, 0, !!fileTailMatch);
  }
  // return false for "nope, not matching"
  // return null for "not matching, cannot keep trying"
  #matchGlobStarBodySections(file, bodySegments, fileIndex, bodyIndex, partial, globStarDepth, sawTail) {
    const bs = bodySegments[bodyIndex];
    if (!bs) {
      for (let i = fileIndex; i < file.length; i++) {
        sawTail = true;
        const f = file[i];
        if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) {
          return false;
        }
      }
      return sawTail;
    }
    const [body, after] = bs;
    while (fileIndex <= after) {
      const m = this.#matchOne(file.slice(0, fileIndex + body.length), body, partial, fileIndex, 0);
      if (m && globStarDepth < this.maxGlobstarRecursion) {
        const sub = this.#matchGlobStarBodySections(file, bodySegments, fileIndex + body.length, bodyIndex + 1, partial, globStarDepth + 1, sawTail);
        if (sub !== false) {
          return sub;
        }
      }
      const f = file[fileIndex];
      if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) {
        return false;
      }
      fileIndex++;
    }
    return partial || null;
  }
  #matchOne(file, pattern, partial, fileIndex, patternIndex) {
    let fi;
    let pi;
    let pl;
    let fl;
    for (fi = fileIndex, pi = patternIndex, fl = file.length, pl = pattern.length; fi < fl && pi < pl; fi++, pi++) {
      this.debug("matchOne loop");
      let p = pattern[pi];
      let f = file[fi];
      this.debug(pattern, p, f);
      if (p === false || p === GLOBSTAR) {
        return false;
      }
      let hit;
      if (typeof p === "string") {
        hit = f === p;
        this.debug("string match", p, f, hit);
      } else {
        hit = p.test(f);
        this.debug("pattern match", p, f, hit);
      }
      if (!hit)
        return false;
    }
    if (fi === fl && pi === pl) {
      return true;
    } else if (fi === fl) {
      return partial;
    } else if (pi === pl) {
      return fi === fl - 1 && file[fi] === "";
    } else {
      throw new Error("wtf?");
    }
  }
  braceExpand() {
    return braceExpand(this.pattern, this.options);
  }
  parse(pattern) {
    assertValidPattern(pattern);
    const options = this.options;
    if (pattern === "**")
      return GLOBSTAR;
    if (pattern === "")
      return "";
    let m;
    let fastTest = null;
    if (m = pattern.match(starRE)) {
      fastTest = options.dot ? starTestDot : starTest;
    } else if (m = pattern.match(starDotExtRE)) {
      fastTest = (options.nocase ? options.dot ? starDotExtTestNocaseDot : starDotExtTestNocase : options.dot ? starDotExtTestDot : starDotExtTest)(m[1]);
    } else if (m = pattern.match(qmarksRE)) {
      fastTest = (options.nocase ? options.dot ? qmarksTestNocaseDot : qmarksTestNocase : options.dot ? qmarksTestDot : qmarksTest)(m);
    } else if (m = pattern.match(starDotStarRE)) {
      fastTest = options.dot ? starDotStarTestDot : starDotStarTest;
    } else if (m = pattern.match(dotStarRE)) {
      fastTest = dotStarTest;
    }
    const re = AST.fromGlob(pattern, this.options).toMMPattern();
    if (fastTest && typeof re === "object") {
      Reflect.defineProperty(re, "test", { value: fastTest });
    }
    return re;
  }
  makeRe() {
    if (this.regexp || this.regexp === false)
      return this.regexp;
    const set = this.set;
    if (!set.length) {
      this.regexp = false;
      return this.regexp;
    }
    const options = this.options;
    const twoStar = options.noglobstar ? star2 : options.dot ? twoStarDot : twoStarNoDot;
    const flags = new Set(options.nocase ? ["i"] : []);
    let re = set.map((pattern) => {
      const pp = pattern.map((p) => {
        if (p instanceof RegExp) {
          for (const f of p.flags.split(""))
            flags.add(f);
        }
        return typeof p === "string" ? regExpEscape2(p) : p === GLOBSTAR ? GLOBSTAR : p._src;
      });
      pp.forEach((p, i) => {
        const next = pp[i + 1];
        const prev = pp[i - 1];
        if (p !== GLOBSTAR || prev === GLOBSTAR) {
          return;
        }
        if (prev === void 0) {
          if (next !== void 0 && next !== GLOBSTAR) {
            pp[i + 1] = "(?:\\/|" + twoStar + "\\/)?" + next;
          } else {
            pp[i] = twoStar;
          }
        } else if (next === void 0) {
          pp[i - 1] = prev + "(?:\\/|\\/" + twoStar + ")?";
        } else if (next !== GLOBSTAR) {
          pp[i - 1] = prev + "(?:\\/|\\/" + twoStar + "\\/)" + next;
          pp[i + 1] = GLOBSTAR;
        }
      });
      const filtered = pp.filter((p) => p !== GLOBSTAR);
      if (this.partial && filtered.length >= 1) {
        const prefixes = [];
        for (let i = 1; i <= filtered.length; i++) {
          prefixes.push(filtered.slice(0, i).join("/"));
        }
        return "(?:" + prefixes.join("|") + ")";
      }
      return filtered.join("/");
    }).join("|");
    const [open2, close] = set.length > 1 ? ["(?:", ")"] : ["", ""];
    re = "^" + open2 + re + close + "$";
    if (this.partial) {
      re = "^(?:\\/|" + open2 + re.slice(1, -1) + close + ")$";
    }
    if (this.negate)
      re = "^(?!" + re + ").+$";
    try {
      this.regexp = new RegExp(re, [...flags].join(""));
    } catch {
      this.regexp = false;
    }
    return this.regexp;
  }
  slashSplit(p) {
    if (this.preserveMultipleSlashes) {
      return p.split("/");
    } else if (this.isWindows && /^\/\/[^/]+/.test(p)) {
      return ["", ...p.split(/\/+/)];
    } else {
      return p.split(/\/+/);
    }
  }
  match(f, partial = this.partial) {
    this.debug("match", f, this.pattern);
    if (this.comment) {
      return false;
    }
    if (this.empty) {
      return f === "";
    }
    if (f === "/" && partial) {
      return true;
    }
    const options = this.options;
    if (this.isWindows) {
      f = f.split("\\").join("/");
    }
    const ff = this.slashSplit(f);
    this.debug(this.pattern, "split", ff);
    const set = this.set;
    this.debug(this.pattern, "set", set);
    let filename = ff[ff.length - 1];
    if (!filename) {
      for (let i = ff.length - 2; !filename && i >= 0; i--) {
        filename = ff[i];
      }
    }
    for (const pattern of set) {
      let file = ff;
      if (options.matchBase && pattern.length === 1) {
        file = [filename];
      }
      const hit = this.matchOne(file, pattern, partial);
      if (hit) {
        if (options.flipNegate) {
          return true;
        }
        return !this.negate;
      }
    }
    if (options.flipNegate) {
      return false;
    }
    return this.negate;
  }
  static defaults(def) {
    return minimatch.defaults(def).Minimatch;
  }
};
minimatch.AST = AST;
minimatch.Minimatch = Minimatch;
minimatch.escape = escape;
minimatch.unescape = unescape;

// build/command/curriculum/patterns.js
function patternFault(pattern) {
  const glob = pattern.replace(/^!/, "");
  if (glob === "")
    return "is empty";
  if (glob.startsWith("/") || glob.split("/").includes(".."))
    return "must stay under the root, with no leading / and no ..";
  return void 0;
}
var bareGlob = (pattern) => pathParts(pattern.replace(/^!/, "")).join("/") || "**";
function matcher(patterns) {
  const options = { dot: true, nocomment: true, nonegate: true, noext: true };
  const globs = patterns.map((pattern) => ({
    includes: !pattern.startsWith("!"),
    itself: new Minimatch(bareGlob(pattern), options),
    below: new Minimatch(`${bareGlob(pattern)}/**`, options)
  }));
  const byDefault = !globs.some(({ includes }) => includes);
  return (path2) => {
    const plain = globs.length > 0 ? path2.replace(/\.md$/i, ".md") : path2;
    const last = globs.findLast(({ itself, below }) => itself.match(path2) || below.match(path2) || plain !== path2 && itself.match(plain));
    return last?.includes ?? byDefault;
  };
}

// build/command/lesson/markdown/syntax.js
var THEMATIC_BREAK = /([-*_])[ \t]*(?:\1[ \t]*){2,}$/y;
var ATX_HEADING = /#{1,6}(?=[ \t]|$)/y;
var SETEXT_UNDERLINE = /(?:-+|=+)[ \t]*$/y;
var LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
var TABLE_DELIMITER = /(?=.*[|:])(?:\|[ \t]*)?:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*(?:\|[ \t]*)?$/y;
var BLOCK_TAGS = "address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead title tr track ul";
var BARE_VALUE = String.raw`[ \t]*=[ \t]*(?:[^ \t"'=<>\x60/]+|(?=/))`;
var QUOTED_VALUE = String.raw`[ \t]*=[ \t]*(?:'[^']*'|"[^"]*")`;
var ATTRIBUTE2 = String.raw`[ \t]+[a-z_:][\w.:-]*(?:${BARE_VALUE})*(?:${QUOTED_VALUE})?`;
var LONE_TAG = new RegExp(String.raw`(?:<[a-z][a-z\d-]*(?:${ATTRIBUTE2})*[ \t]*/?>|</[a-z][a-z\d-]*[ \t]*>)[ \t]*$`, "iy");
var HTML_KINDS = [
  {
    start: /<(?:pre|script|style|textarea)(?=[ \t>]|$)/iy,
    end: /<\/(?:pre|script|style|textarea)>/i
  },
  { start: /<!--/y, end: /-->/ },
  { start: /<\?/y, end: /\?>/ },
  { start: /<![a-z]/iy, end: />/ },
  { start: /<!\[CDATA\[/y, end: /\]\]>/ },
  {
    start: new RegExp(`</?(?:${BLOCK_TAGS.replaceAll(" ", "|")})(?=[ \\t>]|/>|$)`, "iy")
  },
  { start: LONE_TAG }
];
function tableCells(row, from) {
  const cells = [];
  let start = row[from] === "|" ? from + 1 : from;
  for (let index = start; index < row.length; index++) {
    if (row[index] === "\\")
      index++;
    else if (row[index] === "|") {
      cells.push({ start, end: index });
      start = index + 1;
    }
  }
  if (/[^ \t]/.test(row.slice(start)))
    cells.push({ start, end: row.length });
  return cells;
}
var LABEL2 = /\[((?:[^[\]\\]|\\[^]){1,999})\]:[ \t]*\n?/y;
var ENCLOSED_DESTINATION = /<(?:[^<>\\\n]|\\[^\n])*>/y;
var TITLE2 = /(?:[ \t]*\n|[ \t]+)(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^)\\]|\\[^])*\))[ \t]*(?=\n|$)/y;
var LINE_REST = /[ \t]*(?=\n|$)/y;
function endOf2(pattern, text, from) {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : void 0;
}
function destinationEnd(text, from) {
  if (text[from] === "<")
    return endOf2(ENCLOSED_DESTINATION, text, from);
  let open2 = 0;
  let index = from;
  for (; text.charCodeAt(index) > 32 && text[index] !== "\x7F"; index++) {
    const character = text[index];
    if (character === "\\" && /[()\\]/.test(text[index + 1] ?? ""))
      index++;
    else if (character === "(")
      open2++;
    else if (character === ")" && open2-- === 0)
      return void 0;
  }
  return index > from && open2 === 0 ? index : void 0;
}
function definitionAt(text, from) {
  LABEL2.lastIndex = from;
  const label = LABEL2.exec(text)?.[1];
  if (label === void 0 || !/[^ \t\n]/.test(label))
    return void 0;
  const destination = destinationEnd(text, LABEL2.lastIndex);
  if (destination === void 0)
    return void 0;
  const end = endOf2(TITLE2, text, destination) ?? endOf2(LINE_REST, text, destination);
  return end === void 0 ? void 0 : { label, end };
}

// build/command/lesson/markdown/containers.js
var GREATER_THAN = 62;
var PLAIN_ITEM = /[-+*] [^-* \t]/y;
var mayStartList = (code) => code === 45 || code === 42 || code === 43 || code >= 48 && code <= 57;
var Containers = class {
  cursor;
  closeLeaf;
  blocks = [];
  stack = [];
  continued = 0;
  constructor(cursor, closeLeaf) {
    this.cursor = cursor;
    this.closeLeaf = closeLeaf;
  }
  /** Whether the line lacks the prefix of an open container. */
  get lazy() {
    return this.continued < this.stack.length;
  }
  get areClosed() {
    return this.stack.length === 0;
  }
  /** Where a new block goes. */
  get siblings() {
    const { stack } = this;
    return stack.length > 0 ? stack[stack.length - 1].holder.children : this.blocks;
  }
  /** Takes the prefixes of open containers off the line. */
  continue(line) {
    const { cursor, stack } = this;
    for (this.continued = 0; this.continued < stack.length; this.continued++) {
      const container = stack[this.continued];
      if (container.marker === "") {
        if (!this.takeQuoteMarker())
          return;
        this.extend(line, this.continued + 1);
      } else if (cursor.blank) {
        if (container.state === "empty")
          container.state = "ended";
      } else if (container.state !== "ended" && cursor.indent >= container.width) {
        container.state = "filled";
        cursor.skipIndent(container.width);
      } else {
        const marker = this.listMarker(false);
        if (!marker?.endsWith(container.marker))
          return;
        this.continued++;
        this.closeUncontinued();
        this.startItem(container, marker, line);
        return;
      }
    }
  }
  /** Opens the containers that start on this line. One past the limit is enough for a rule to see. */
  open(line, interrupting) {
    while (this.continued <= LIMITS.nesting) {
      const column = this.cursor.next;
      const marker = this.takeQuoteMarker() ? "" : this.listMarker(interrupting);
      if (marker === void 0)
        return;
      this.closeUncontinued();
      const block = makeBlock(marker ? "list" : "blockquote", line, column);
      block.ordered = marker.length > 1;
      this.siblings.push(block);
      const container = {
        block,
        holder: block,
        marker: marker.slice(-1),
        width: 0,
        state: "filled"
      };
      this.continued = this.stack.push(container);
      if (marker)
        this.startItem(container, marker, line);
      else
        this.extend(line);
    }
  }
  keepOpen() {
    this.continued = this.stack.length;
  }
  closeUncontinued() {
    this.closeLeaf();
    while (this.stack.length > this.continued)
      this.stack.pop();
  }
  /** Makes `line` the last line of the outermost `count` containers. */
  extend(line, count2 = this.stack.length) {
    for (let index = 0; index < count2; index++) {
      const container = this.stack[index];
      container.block.endLine = container.holder.endLine = line;
    }
  }
  takeQuoteMarker() {
    const { cursor } = this;
    if (cursor.code !== GREATER_THAN || cursor.indent > 3)
      return false;
    cursor.skipMarker(1);
    cursor.skipIndent(1);
    return true;
  }
  listMarker(interrupting) {
    const { cursor } = this;
    if (!mayStartList(cursor.code) || cursor.indent > 3)
      return void 0;
    if (cursor.sees(PLAIN_ITEM))
      return cursor.text[cursor.next];
    const marker = cursor.match(LIST_MARKER)?.[0];
    if (marker === void 0 || cursor.sees(THEMATIC_BREAK))
      return void 0;
    if (interrupting && !cursor.sees(/(?:[-+*]|1[.)])[ \t]+[^ \t]/y))
      return void 0;
    return marker;
  }
  startItem(container, marker, line) {
    const { cursor } = this;
    container.holder = makeBlock("listItem", line, cursor.next);
    container.block.children.push(container.holder);
    const before = cursor.indent;
    cursor.skipMarker(marker.length);
    const after = cursor.blank || cursor.indent > 4 ? 1 : cursor.indent;
    cursor.skipIndent(after);
    container.width = before + marker.length + after;
    container.state = cursor.blank ? "empty" : "filled";
    this.extend(line);
  }
};

// build/command/lesson/markdown/scanner.js
var isLetter = (code) => code >= 65 && code <= 90 || code >= 97 && code <= 122;
function scanBlocks(source, firstLine3) {
  return new Scanner(source).scan(firstLine3);
}
var Scanner = class {
  source;
  cursor = new Cursor();
  containers = new Containers(this.cursor, () => this.closeLeaf());
  labels = [];
  columns = [];
  line = 0;
  leaf = "none";
  block = makeBlock("paragraph", 0, 0);
  htmlEnd;
  lastLineMayHeadTable = false;
  constructor(source) {
    this.source = source;
  }
  scan(firstLine3) {
    const { lines } = this.source;
    while (this.columns.length < firstLine3)
      this.columns.push(0);
    for (this.line = firstLine3; this.line < lines.length; this.line++) {
      const text = lines[this.line];
      if (this.containers.areClosed && this.readPlainLine(text)) {
        this.columns.push(0);
        continue;
      }
      this.cursor.reset(text);
      this.readLine();
      this.columns.push(this.cursor.next);
    }
    this.closeLeaf();
    return { blocks: this.containers.blocks, labels: this.labels, columns: this.columns };
  }
  /** A short way for most lines outside lists and quotes: empty ones, words, and code in a fence. */
  readPlainLine(text) {
    const { leaf } = this;
    if (leaf === "none" && text === "")
      return true;
    if (leaf === "fence") {
      if (text === "")
        return true;
      if (text.includes(this.block.fence.marks) || isBlank(text))
        return false;
      this.block.endLine = this.line;
      return true;
    }
    if (leaf !== "none" && leaf !== "paragraph")
      return false;
    if (text === "") {
      this.closeLeaf();
      return true;
    }
    if (!isLetter(text.charCodeAt(0)))
      return false;
    this.lastLineMayHeadTable = true;
    if (leaf === "paragraph") {
      this.block.endLine = this.line;
    } else {
      this.leaf = "paragraph";
      this.containers.blocks.push(this.block = makeBlock("paragraph", this.line, 0));
    }
    return true;
  }
  readLine() {
    const { containers, cursor } = this;
    containers.continue(this.line);
    const continued = !containers.lazy;
    if (continued && this.leaf === "fence")
      return this.continueFence();
    if (continued && this.leaf === "html")
      return this.continueHtml();
    containers.open(this.line, continued && (this.leaf === "paragraph" || this.leaf === "indented"));
    if (cursor.blank) {
      if (containers.lazy || this.leaf !== "indented")
        containers.closeUncontinued();
    } else if (cursor.indent > 3 || !this.readMarkedLine()) {
      this.readText();
    }
  }
  readMarkedLine() {
    switch (this.cursor.text[this.cursor.next]) {
      case "#":
        return this.startHeading();
      case "`":
      case "~":
        return this.startFence();
      case "<":
        return this.startHtml();
      case "-":
        return this.underlineParagraph() || this.startBreak() || this.startTable();
      case "=":
        return this.underlineParagraph();
      case "*":
      case "_":
        return this.startBreak();
      case "|":
      case ":":
        return this.startTable();
      default:
        return false;
    }
  }
  readText() {
    if (this.leaf === "paragraph")
      return this.continueParagraph();
    const { lazy } = this.containers;
    const isCode = this.cursor.indent > 3;
    if (!lazy && this.leaf === (isCode ? "indented" : "table"))
      return this.extend();
    if (isCode)
      return this.start("code", lazy ? "none" : "indented");
    this.lastLineMayHeadTable = this.leaf !== "table";
    this.start("paragraph", "paragraph");
  }
  start(type, leaf) {
    this.containers.closeUncontinued();
    this.block = makeBlock(type, this.line, this.cursor.next);
    this.leaf = leaf;
    this.containers.siblings.push(this.block);
    this.containers.extend(this.line);
  }
  extend() {
    this.block.endLine = this.line;
    this.containers.extend(this.line);
  }
  closeLeaf() {
    if (this.leaf === "paragraph")
      this.takeDefinitions();
    this.leaf = "none";
  }
  continueParagraph() {
    this.lastLineMayHeadTable = this.cursor.indent < 4;
    this.extend();
  }
  startHeading() {
    const marks = this.cursor.match(ATX_HEADING)?.[0];
    if (!marks)
      return false;
    this.start("heading", "none");
    this.block.depth = marks.length;
    return true;
  }
  startBreak() {
    if (!this.cursor.sees(THEMATIC_BREAK))
      return false;
    this.start("thematicBreak", "none");
    return true;
  }
  startFence() {
    const opener = fenceLine(this.cursor.text.slice(this.cursor.next));
    if (!opener)
      return false;
    this.start("code", "fence");
    this.block.fence = {
      marks: opener.marks,
      info: opener.info,
      language: opener.language,
      closed: false
    };
    return true;
  }
  continueFence() {
    const { cursor } = this;
    const fence = this.block.fence;
    if (cursor.blank)
      return;
    this.extend();
    fence.closed = cursor.indent < 4 && closesFence(cursor.text.slice(cursor.next), fence.marks);
    if (fence.closed)
      this.leaf = "none";
  }
  startHtml() {
    const kind = HTML_KINDS.find(({ start }) => this.cursor.sees(start));
    if (!kind)
      return false;
    if (this.leaf === "paragraph" && kind.start === LONE_TAG) {
      if (!this.containers.lazy)
        return false;
      if (this.line + 1 < this.source.lines.length)
        this.containers.keepOpen();
    }
    this.start("html", "html");
    this.htmlEnd = kind.end;
    this.continueHtml();
    return true;
  }
  continueHtml() {
    const { cursor, htmlEnd: htmlEnd2 } = this;
    if (!cursor.blank)
      this.extend();
    if (htmlEnd2 ? htmlEnd2.test(cursor.text.slice(cursor.next)) : cursor.blank)
      this.leaf = "none";
  }
  underlineParagraph() {
    if (this.leaf !== "paragraph" || this.containers.lazy)
      return false;
    if (!this.cursor.sees(SETEXT_UNDERLINE))
      return false;
    this.leaf = "none";
    if (!this.takeDefinitions())
      return false;
    this.block.type = "heading";
    this.block.depth = this.cursor.text[this.cursor.next] === "=" ? 1 : 2;
    this.extend();
    return true;
  }
  /** A delimiter row makes a table's head of the paragraph line above it. */
  startTable() {
    const { cursor, containers, line } = this;
    if (this.leaf !== "paragraph" || containers.lazy || !this.lastLineMayHeadTable)
      return false;
    if (!cursor.sees(TABLE_DELIMITER))
      return false;
    const column = this.columns[line - 1];
    const head = tableCells(this.source.line(line - 1), column);
    if (head.length !== tableCells(cursor.text, cursor.next).length)
      return false;
    if (this.block.line < line - 1) {
      this.block.endLine--;
    } else {
      containers.siblings.pop();
      this.leaf = "none";
    }
    LONE_TAG.lastIndex = column;
    const type = LONE_TAG.test(this.source.line(line - 1)) ? "html" : "table";
    this.htmlEnd = void 0;
    this.start(type, type);
    this.block.line = line - 1;
    this.block.column = column;
    return true;
  }
  /** Splits link definitions off the start of the paragraph, and tells whether any of it is left. */
  takeDefinitions() {
    const { block, columns, source } = this;
    if (source.line(block.line)[block.column] !== "[")
      return true;
    if (!source.slice(block.line, block.endLine).includes("]:"))
      return true;
    const text = source.lines.slice(block.line, block.endLine + 1).map((line, row) => line.slice(columns[block.line + row])).join("\n");
    const { siblings } = this.containers;
    siblings.pop();
    let from = 0;
    for (let found2; found2 = definitionAt(text, from); from = found2.end + 1) {
      const definition = makeBlock("definition", block.line, block.column);
      block.line += text.slice(from, found2.end).split("\n").length;
      block.column = columns[block.line] ?? 0;
      definition.endLine = block.line - 1;
      siblings.push(definition);
      this.labels.push(found2.label);
    }
    if (block.line > block.endLine)
      return false;
    siblings.push(block);
    return true;
  }
};

// build/command/lesson/markdown/fast-reader.js
function fastReader(source, firstLine3) {
  const { blocks, labels, columns } = scanBlocks(source, firstLine3);
  const defined = new Set(labels.map(normalizeIdentifier));
  const spansOfRun = (text, offset) => scanSpans(text, defined).map((span) => movedSpan(span, offset));
  let read3;
  function spans(leaf) {
    read3 ??= /* @__PURE__ */ new Map();
    if (!read3.has(leaf))
      read3.set(leaf, spansOfLeaf(leaf));
    return read3.get(leaf);
  }
  function spansOfLeaf(leaf) {
    const text = withoutQuoteMarkers(source, leaf, columns);
    let offset = source.offset(leaf.line, leaf.column);
    if (leaf.type !== "table")
      return spansOfRun(text, offset);
    return text.split("\n").flatMap((row) => {
      const rowStart = offset;
      offset += row.length + 1;
      return tableCells(row, 0).flatMap(({ start, end }) => spansOfRun(row.slice(start, end), rowStart + start));
    });
  }
  return { blocks, spans };
}
function withoutQuoteMarkers(source, leaf, columns) {
  const text = rawText(source, leaf);
  if (leaf.line === leaf.endLine || !text.includes(">"))
    return text;
  return text.split("\n").map((line, row) => row === 0 ? line : line.slice(columns[leaf.line + row]).padStart(line.length)).join("\n");
}

// build/command/text/nearest.js
var LONGEST = 80;
function distance(a, b) {
  let twoAbove = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      let best = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        best = Math.min(best, twoAbove[j - 2] + 1);
      }
      row.push(best);
    }
    twoAbove = above;
    above = row;
  }
  return above[b.length];
}
function nearest(word, names, mostEdits = LONGEST) {
  const typed = word.slice(0, LONGEST).toLowerCase();
  let best;
  let bestEdits = mostEdits + 1;
  for (const name of names) {
    const candidate = name.slice(0, LONGEST).toLowerCase();
    if (Math.abs(candidate.length - typed.length) >= bestEdits)
      continue;
    const edits = distance(typed, candidate);
    if (edits < bestEdits)
      [best, bestEdits] = [name, edits];
  }
  return best;
}
var misspelling = (word, names) => nearest(word, names, word.length <= 5 ? 1 : 2);
function near(word, names) {
  const lengthOf = (name) => Math.min(nameOf(name).length, LONGEST);
  const best = nearest(word, names, Math.ceil(lengthOf(word) / 2));
  const leeway = Math.floor(Math.max(lengthOf(word), lengthOf(best ?? "")) / 3);
  return best && nearest(word, [best], Math.max(1, leeway));
}
var MOST_SUGGESTIONS = 50;
function suggester() {
  let made = 0;
  return (word, names) => made++ < MOST_SUGGESTIONS ? near(word, names) : void 0;
}

// build/command/lesson/game/game.js
var GAME_TYPES = [
  "fillTheGap",
  "evaluateThis",
  "bugSpot",
  "tetris",
  "bugScroll",
  "refactor"
];
var isGameType = (type) => GAME_TYPES.includes(type);
var hasRounds = (type) => isGameType(type) && type !== "bugScroll" && type !== "refactor";
var SLIPS = [
  "divider-unseen",
  "divider-misspelt",
  "divider-extra",
  "divider-between-sides",
  "divider-as-item",
  "marker-unseen",
  "marker-indented",
  "opener-joined",
  "explanation-empty",
  "fence-in-bare-code",
  "labels-crossed"
];
var isSlip = ({ kind }) => SLIPS.includes(kind);

// build/command/lesson/game/lines.js
var DIVIDER = "---";
var OPENER = "%exp";
var CLOSER = "%";
var ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;
var BULLET = /^[-*+](?:\s|$)/;
var CODE_INDENT = 4;
function kindOf(bare, indent) {
  if (bare === "")
    return "blank";
  if (bare === OPENER)
    return "opener";
  if (bare === CLOSER)
    return "closer";
  if (bare === DIVIDER && indent < CODE_INDENT)
    return "divider";
  return BULLET.test(bare) ? "bullet" : "text";
}
function classify(text) {
  const bare = text.replace(ZERO_WIDTH, "").trim();
  const indent = Math.max(0, text.search(/[^ \t]/));
  const fence = indent < CODE_INDENT && fenceLine(bare);
  if (fence)
    return { kind: "fence", text, bare, indent, marks: fence.marks, info: fence.info };
  return { kind: kindOf(bare, indent), text, bare, indent, marks: "", info: "" };
}
var OUTSIDE = classify("");
var isFilled = ({ kind }) => kind !== "blank";
var isDivider = ({ kind }) => kind === "divider";
var isOpener = ({ kind }) => kind === "opener";
var isCloser = ({ kind }) => kind === "closer";
var isFence = ({ kind }) => kind === "fence";
var isBullet = ({ kind }) => kind === "bullet";
var isBareFence = ({ kind, info }) => kind === "fence" && info === "";
var holdsUnseen = ({ text }) => /[^\t -~]/.test(text);
var endsComment = ({ text }) => text.includes("-->");
var matches = (line, marks) => line.marks.startsWith(marks);
var GameLines = class {
  source;
  first;
  /** The line after the last. A search that finds nothing gives it. */
  end;
  faults = [];
  dividers = [];
  lines;
  tables = /* @__PURE__ */ new Map();
  partners;
  constructor(source, { line, endLine }) {
    this.source = source;
    this.first = line;
    this.end = endLine + 1;
    this.lines = source.lines.slice(line, this.end).map(classify);
  }
  /** Blank outside the text. */
  at(line) {
    return this.lines[line - this.first] ?? OUTSIDE;
  }
  /** The first line below `line` that passes a test. The test must be a constant. */
  next(test, line) {
    let table = this.tables.get(test);
    if (!table) {
      table = new Int32Array(this.lines.length);
      for (let each = this.end - 1, found2 = this.end; each >= this.first; each--) {
        if (test(this.at(each)))
          found2 = each;
        table[each - this.first] = found2;
      }
      this.tables.set(test, table);
    }
    return table[line + 1 - this.first] ?? this.end;
  }
  /**
   * Reads each line with text from `start` on. `read` gives the last line that it took, or nothing
   * to stop. Gives the line where it stopped.
   */
  walk(start, read3) {
    let line = this.next(isFilled, start - 1);
    while (line < this.end) {
      const last = read3(line);
      if (last === void 0)
        break;
      line = this.next(isFilled, last);
    }
    return line;
  }
  /** The nearest line with text below `line`. */
  below(line) {
    return this.at(this.next(isFilled, line));
  }
  previousFilled(line) {
    let previous = line - 1;
    while (previous >= this.first && !isFilled(this.at(previous)))
      previous--;
    return previous;
  }
  /** The next fence line that `matches` the one on `line`. If it has a tag, it closes nothing. */
  partner(line) {
    if (!this.partners) {
      this.partners = /* @__PURE__ */ new Map();
      const waiting = { "`": [], "~": [] };
      for (let each = this.first; each < this.end; each++) {
        const fence = this.at(each);
        if (!isFence(fence))
          continue;
        const open2 = waiting[fence.marks[0]];
        while (open2.length > 0 && matches(fence, this.at(open2.at(-1)).marks)) {
          this.partners.set(open2.pop(), each);
        }
        open2.push(each);
      }
    }
    return this.partners.get(line) ?? this.end;
  }
  /** The last line of the HTML comment that starts on `line`, if no text follows it there. */
  commentEnd(line) {
    if (!this.at(line).bare.startsWith("<!--"))
      return void 0;
    const last = this.next(endsComment, line - 1);
    return this.at(last).bare.endsWith("-->") ? last : void 0;
  }
  /** Each line from `first` up to `end`, less at most `indent` of its indentation. */
  outdented(first, end, indent) {
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => {
      const line = this.at(first + index);
      return line.text.slice(Math.min(indent, isFilled(line) ? line.indent : indent));
    });
  }
  /** Deletes lines, and one of two blank lines that would be left together. */
  deletion(line, last = line) {
    const isBetweenBlanks = line > this.first && !isFilled(this.at(line - 1)) && !isFilled(this.at(last + 1));
    return deleteLines(isBetweenBlanks ? line - 1 : line, last);
  }
  fault(kind, line, ...edits) {
    this.faults.push({ kind, line, edits: edits.length > 0 ? edits : void 0 });
  }
};

// build/command/lesson/game/explanation.js
var LONGEST_MARKER = "## %explanation:".length;
var AROUND_WORD = /[%\\#:\s]/g;
var MISSPELT_CLOSER = /^(?:[\\/]|#+ )?%[%/. ]?(?:end|exp)?%?$/i;
var JOINED_CLOSER = /[^\d%]%$/;
var isMisspeltOpener = ({ bare }) => {
  if (bare.length > LONGEST_MARKER || !(bare.includes("%") || bare === "exp"))
    return false;
  const word = bare.replace(AROUND_WORD, "");
  return nearest(word, ["exp", "explain", "explanation"], 1) !== void 0;
};
var isNearOpener = (line) => line.bare.startsWith(OPENER) || isMisspeltOpener(line);
function hasCloserAhead(lines, line) {
  const closer = lines.next(isCloser, line);
  return closer < lines.next(isNearOpener, line) && closer < lines.next(isDivider, line);
}
function opensExplanation(lines, line) {
  const here = lines.at(line);
  if (isOpener(here))
    return true;
  if (isCloser(here)) {
    const below = lines.below(line);
    return !isCloser(below) && !isFence(below) && hasCloserAhead(lines, line);
  }
  if (!isNearOpener(here))
    return false;
  return hasCloserAhead(lines, line) || here.bare.startsWith(`${OPENER} `);
}
function scan(lines, first, limit) {
  const found2 = {};
  let hiddenCloser;
  for (let line = first; line < limit; line++) {
    const here = lines.at(line);
    if (isCloser(here))
      return { ...found2, closer: line };
    if (isDivider(here))
      found2.divider ??= line;
    if (!isFence(here))
      continue;
    const partner = lines.partner(line);
    if (partner >= limit || !isBareFence(lines.at(partner))) {
      found2.looseFence ??= line;
      continue;
    }
    const closer = lines.next(isCloser, line);
    if (closer < partner)
      hiddenCloser ??= { ...found2, closer, looseFence: line };
    line = partner;
  }
  return hiddenCloser ?? found2;
}
function closed(lines, closer, found2, inTetris) {
  const { divider, looseFence } = found2;
  if (looseFence !== void 0) {
    const fence = lines.at(looseFence);
    if (isBareFence(fence) && (lines.next(isFilled, looseFence) === closer || inTetris)) {
      lines.fault("fence-stray", looseFence, lines.deletion(looseFence));
    } else {
      lines.fault("fence-unclosed", looseFence, insertLines(closer, fence.marks));
    }
  } else if (divider !== void 0 && !inTetris) {
    lines.fault("divider-in-round", divider, lines.deletion(divider));
  }
  return { end: closer, endLine: closer };
}
var standsForCloser = (lines, line) => isOpener(lines.at(line)) && lines.next(isCloser, line) >= lines.next(isOpener, line) && lines.next(isCloser, lines.first) < lines.end;
function unclosed(lines, start, bound2, inTetris) {
  for (let line = start + 1; line <= bound2; line++) {
    const { bare, text } = lines.at(line);
    if (line === bound2 ? standsForCloser(lines, line) : MISSPELT_CLOSER.test(bare)) {
      lines.fault("closer-misspelt", line, replaceLine(line, CLOSER));
      return { end: line, endLine: line };
    }
    if (line < bound2 && JOINED_CLOSER.test(bare)) {
      const tail = text.slice(0, text.lastIndexOf(CLOSER)).trimEnd();
      lines.fault("closer-joined", line, replaceLine(line, tail, CLOSER));
      return { end: line, endLine: line, tail };
    }
  }
  let last = lines.previousFilled(bound2);
  const isNextItem = inTetris && isOpener(lines.at(bound2)) && last > start;
  if (isNextItem)
    last = lines.previousFilled(last);
  const blank = isDivider(lines.at(last + 1)) ? [""] : [];
  lines.fault("explanation-unclosed", start, insertLines(last + 1, CLOSER, ...blank));
  return { end: last + 1, endLine: last };
}
function searchLimit(lines, start) {
  const opener = lines.at(start);
  if (isCloser(opener))
    return lines.next(isCloser, start) + 1;
  return lines.next(isOpener(opener) ? isOpener : isNearOpener, start);
}
function findEnding(lines, start, sideMarks) {
  const limit = searchLimit(lines, start);
  const found2 = scan(lines, start + 1, limit);
  const inTetris = sideMarks !== void 0;
  if (found2.closer !== void 0)
    return closed(lines, found2.closer, found2, inTetris);
  const { divider, looseFence = limit } = found2;
  const endsSide = inTetris && matches(lines.at(looseFence), sideMarks);
  const bound2 = inTetris ? endsSide ? looseFence : limit : divider ?? limit;
  return unclosed(lines, start, bound2, inTetris);
}
var joinText = (text) => text.slice(Math.max(0, text.findIndex((line) => line.trim() !== ""))).join("\n").trimEnd();
function checkMarkers(lines, start, closer, text) {
  if (lines.at(start).indent > 0) {
    const blank = isBullet(lines.at(start - 1)) ? [""] : [];
    const insert = [...blank, OPENER, ...text, CLOSER];
    lines.fault("marker-indented", start, { line: start, remove: closer - start + 1, insert });
    return;
  }
  for (let list_1 = [start, closer], index_1 = 0; index_1 < list_1.length; index_1++) {
    const line = list_1[index_1];
    {
      const marker = lines.at(line);
      const edit = replaceLine(line, marker.bare);
      if (holdsUnseen(marker))
        lines.fault("marker-unseen", line, edit);
      else if (marker.indent > 0)
        lines.fault("marker-indented", line, edit);
    }
  }
}
function readExplanation(lines, start, sideMarks) {
  const opener = lines.at(start);
  const head = [];
  if (!isOpener(opener) && (isCloser(opener) || isMisspeltOpener(opener))) {
    lines.fault("opener-misspelt", start, replaceLine(start, OPENER));
  } else if (!isOpener(opener)) {
    const joined = opener.bare.slice(OPENER.length).replace(/^[:\s]+/, "");
    if (JOINED_CLOSER.test(joined) && !hasCloserAhead(lines, start)) {
      const text2 = joined.slice(0, -CLOSER.length).trimEnd();
      lines.fault("closer-joined", start, replaceLine(start, OPENER, text2, CLOSER));
      return { line: start, endLine: start, text: text2 };
    }
    lines.fault("opener-joined", start, replaceLine(start, OPENER, joined));
    head.push(joined);
  }
  const { end, endLine, tail } = findEnding(lines, start, sideMarks);
  const body = lines.outdented(start + 1, end, opener.indent);
  const text = joinText([...head, ...body, tail ?? ""]);
  if (isOpener(opener) && isCloser(lines.at(endLine))) {
    if (text === "")
      lines.fault("explanation-empty", start, lines.deletion(start, endLine));
    else
      checkMarkers(lines, start, endLine, body);
  }
  return { line: start, endLine, text };
}
function readUnopened(lines, start) {
  const endLine = lines.next(isCloser, start);
  lines.fault("opener-missing", start, insertLines(start, OPENER));
  return { line: start, endLine, text: joinText(lines.outdented(start, endLine, 0)) };
}

// build/command/lesson/game/rounds.js
var NEAR_DIVIDER = /^(?:-{2,}|-*[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]*|\*{3,}|_{3,})$/;
var SPACED_RULE = /^([-*_])(?: \1){2,}$/;
var isNearDivider = ({ bare }) => NEAR_DIVIDER.test(bare) || SPACED_RULE.test(bare);
var dividerAt = (lines, line) => isFilled(lines.at(line - 1)) ? ["", DIVIDER] : [DIVIDER];
function checkDivider(lines, line) {
  const divider = lines.at(line);
  const edit = replaceLine(line, ...dividerAt(lines, line));
  if (isDivider(divider) && holdsUnseen(divider))
    lines.fault("divider-unseen", line, edit);
  else if (!isDivider(divider))
    lines.fault("divider-misspelt", line, edit);
  else
    lines.dividers.push(line);
}
function settleFaults({ faults }, from) {
  const found2 = faults.splice(from);
  const grave = found2.find((fault) => !isSlip(fault));
  for (let list_1 = grave ? [grave] : found2, index_1 = 0; index_1 < list_1.length; index_1++) {
    const fault = list_1[index_1];
    faults.push(fault);
  }
  return grave === void 0;
}
function readRounds(lines, reader) {
  const rounds = [];
  let above = "divider";
  let roundEnd = -1;
  for (let line = lines.next(isFilled, lines.first - 1); line < lines.end; ) {
    const commentEnd = reader.commentEnd(lines, line);
    const here = lines.at(line);
    if (commentEnd !== void 0) {
      above = "comment";
      line = lines.next(isFilled, commentEnd);
    } else if (isDivider(here) || line === roundEnd && isNearDivider(here)) {
      const next = lines.next(isFilled, line);
      if (above === "divider" || next === lines.end) {
        lines.fault("divider-extra", line, lines.deletion(line));
      } else {
        checkDivider(lines, line);
      }
      above = "divider";
      line = next;
    } else {
      if (above === "round" && rounds.at(-1).isSound) {
        lines.fault("divider-missing", line, insertLines(line, ...dividerAt(lines, line), ""));
      }
      const known = lines.faults.length;
      const { round, next } = reader.read(lines, line);
      round.isSound = settleFaults(lines, known);
      rounds.push(round);
      above = "round";
      line = roundEnd = next;
    }
  }
  return rounds;
}

// build/command/lesson/game/bug.js
var CORRECTION = "//";
var LEADING_UNSEEN = new RegExp(`^${ZERO_WIDTH.source}+`);
var ONE_SPACE = /^ \S/;
var isCorrection = ({ text }) => text.replace(LEADING_UNSEEN, "").startsWith(CORRECTION);
function commentedRounds(lines, line) {
  const last = lines.commentEnd(line);
  return last !== void 0 && lines.next(isDivider, line) < last ? last : void 0;
}
function partsTwoBugs(lines, line, round) {
  return isNearDivider(lines.at(line)) && !isFilled(lines.at(line - 1)) && !isFilled(lines.at(line + 1)) && lines.next(isCorrection, round.line) < line && !isCorrection(lines.below(line)) && lines.next(isCorrection, line) < lines.next(isDivider, line);
}
function correctionOf(comment, faulty) {
  const text = comment.slice(CORRECTION.length).trimEnd();
  return ONE_SPACE.test(text) && !ONE_SPACE.test(faulty) ? text.slice(1) : text;
}
function readCodeLine(lines, line, { code }) {
  const here = lines.at(line);
  const above = code.at(-1);
  if (isCloser(here)) {
    lines.fault("closer-stray", line);
  } else if (!isCorrection(here)) {
    code.push({ line, text: here.text, correction: void 0 });
  } else if (!above) {
    lines.fault("correction-stray", line);
  } else {
    const comment = here.text.replace(LEADING_UNSEEN, "");
    if (comment !== here.text)
      lines.fault("marker-unseen", line, replaceLine(line, comment));
    const text = correctionOf(comment, above.text);
    above.correction = above.correction === void 0 ? text : `${above.correction}
${text}`;
  }
}
function readRest(lines, line) {
  const here = lines.at(line);
  if (isNearDivider(here))
    return void 0;
  if (opensExplanation(lines, line)) {
    lines.fault("explanation-stray", line);
    return readExplanation(lines, line).endLine;
  }
  if (isCloser(here))
    lines.fault("closer-stray", line, lines.deletion(line));
  else if (isBareFence(here))
    lines.fault("fence-stray", line, lines.deletion(line));
  else if (lines.next(isCorrection, line) < lines.next(isDivider, line))
    return void 0;
  else
    lines.fault("text-in-bug", line);
  return line;
}
function readPart(lines, line, round) {
  if (isDivider(lines.at(line)))
    return void 0;
  if (round.explanation)
    return lines.commentEnd(line) ?? readRest(lines, line);
  if (opensExplanation(lines, line)) {
    if (line === round.line)
      lines.fault("explanation-stray", line);
    round.explanation = readExplanation(lines, line);
    return round.explanation.endLine;
  }
  if (partsTwoBugs(lines, line, round))
    lines.fault("divider-as-code", line, replaceLine(line, DIVIDER));
  const commentEnd = commentedRounds(lines, line);
  if (commentEnd === void 0)
    readCodeLine(lines, line, round);
  return commentEnd ?? line;
}
function checkFences(lines, { code }) {
  const edits = code.filter(({ line }) => lines.at(line).marks.startsWith("`")).map(({ line }) => deleteLines(line));
  if (edits[0])
    lines.faults.push({ kind: "fence-in-bare-code", line: edits[0].line, edits });
}
function read(lines, start) {
  const round = { line: start, code: [], explanation: void 0, isSound: true };
  const next = lines.walk(start, (line) => readPart(lines, line, round));
  checkFences(lines, round);
  return { round, next };
}
var readBugRounds = (lines) => readRounds(lines, { read, commentEnd: commentedRounds });

// build/command/lesson/comments.js
var OPEN = "<!--";
var CLOSE = "-->";
var SECTION_HEADING = new RegExp(`^(?:${OPEN})? {0,3}## +(?:${SECTION_NAMES.join("|")})[ \\t]*(?:${CLOSE})?[ \\t]*$`, "m");
var EMPTY_COMMENT = /^<!--\s*-->\s*$/;
function isOnlyComments(text) {
  let rest = text.trim();
  if (rest === "")
    return false;
  while (rest.startsWith(OPEN)) {
    const close = rest.indexOf(CLOSE, 2);
    if (close < 0)
      return false;
    rest = rest.slice(close + CLOSE.length).trimStart();
  }
  return rest === "";
}
function isComment(source, block) {
  if (block?.type !== "html")
    return false;
  const text = rawText(source, block);
  return isOnlyComments(text) && !source.slice(block.line + 1, block.endLine).includes(OPEN);
}
function commentRuns(source, blocks) {
  const runs = [];
  for (let first = 0; first < blocks.length; first++) {
    let end = first;
    while (isComment(source, blocks[end]))
      end++;
    if (end > first)
      runs.push({ first, end });
    first = end;
  }
  return runs;
}
function removal(source, first, last, mayJoin) {
  const end = isBlank(source.line(first - 1)) ? source.nextFilled(last) : last + 1;
  const touches = !isBlank(source.line(first - 1)) && !isBlank(source.line(end));
  return { line: first, remove: end - first, insert: touches && !mayJoin ? [""] : [] };
}
function amongSections(document) {
  const { source, blocks, outline, kind } = document;
  const firstSection = kind === "lesson" ? outline.sections[0]?.heading.line ?? Infinity : 0;
  return commentRuns(source, blocks).flatMap(({ first, end }) => {
    const { 0: line, 1: last } = [blocks[first].line, blocks[end - 1].endLine];
    if (kind !== "lesson")
      return kind === "glossary" && first === 0 ? [removal(source, line, last, false)] : [];
    if (!document.frontMatter) {
      const hidesIt = first === 0 && isFrontMatterFence(source.line(source.nextFilled(last)));
      return hidesIt ? [removal(source, line, last, true)] : [];
    }
    const divider = blocks[first - 1]?.type === "thematicBreak" ? blocks[first - 1] : void 0;
    const isRound2 = blocks[end] && isUnderlined(blocks[end]) && document.readingAt(line) === "game";
    if (divider && isHeading(blocks[end], 2) && !isRound2)
      return [removal(source, line, last, false)];
    const text = source.slice(line, last);
    const section2 = text.search(SECTION_HEADING);
    if (section2 < 0)
      return line < firstSection ? [removal(source, line, last, false)] : [];
    const ownsDivider = divider && /^\s*(?:<!--)?\s*$/.test(text.slice(0, section2));
    return [removal(source, ownsDivider ? divider.line : line, last, false)];
  });
}
function insideAnswer(source, item) {
  return leavesOf(item.children).flatMap((leaf) => {
    if (leaf.line > item.line && isComment(source, leaf))
      return [removal(source, leaf.line, leaf.endLine, true)];
    const text = source.line(leaf.endLine);
    if (leaf.type !== "paragraph" || !text.trimEnd().endsWith(CLOSE))
      return [];
    const open2 = text.replace(/(`+)[^`]*\1|\\./g, (code) => " ".repeat(code.length)).indexOf(OPEN);
    const ends = open2 > leaf.column && isOnlyComments(text.slice(open2));
    return ends ? [replaceLine(leaf.endLine, text.slice(0, open2).trimEnd())] : [];
  });
}
function amongAnswers(source, blocks) {
  const runs = commentRuns(source, blocks).filter(({ first, end }) => {
    if (!isBulletList(blocks[first - 1]))
      return false;
    if (end === blocks.length)
      return true;
    const partsLists = EMPTY_COMMENT.test(rawText(source, blocks[first])) && isGivenList(source, blocks, first - 1);
    return isBulletList(blocks[end]) && !partsLists;
  });
  if (runs.length > 0) {
    return runs.map(({ first, end }) => removal(source, blocks[first].line, blocks[end - 1].endLine, end < blocks.length));
  }
  const list = blocks.at(-1);
  return isBulletList(list) ? list.children.flatMap((item) => insideAnswer(source, item)) : [];
}
function inSection(source, reading, blocks) {
  if (reading === "question")
    return amongAnswers(source, blocks);
  const run = reading === "footnotes" ? commentRuns(source, blocks)[0] : void 0;
  return run?.first === 0 ? [removal(source, blocks[0].line, blocks[run.end - 1].endLine, false)] : [];
}
function commentEdits(document) {
  const { source, kind } = document;
  if (kind === "manifest" || !source.text.includes(OPEN))
    return [];
  if (kind === "question")
    return amongAnswers(source, document.blocks);
  const outer = amongSections(document);
  if (outer.length > 0)
    return outer;
  return document.outline.sections.flatMap(({ name, blocks }) => inSection(source, readingOf(name), blocks));
}
var PASSES = 4;
function withoutComments(document, onEdit) {
  for (let pass = 0; pass < PASSES; pass++) {
    const edits = commentEdits(document);
    if (edits.length === 0)
      break;
    onEdit?.(edits);
    document = document.edited(edits);
  }
  return document;
}

// build/command/lesson/game/prompt.js
var MISTYPED_FENCE = /^(?:[`~]+\w*|['´]{3})$/;
var followsAnswers = (line) => isDivider(line) || isOpener(line);
function answersStart(lines, start) {
  let first = lines.next(followsAnswers, start);
  let above = lines.previousFilled(first);
  while (above > start && isBullet(lines.at(above))) {
    first = above;
    above = lines.previousFilled(first);
  }
  return first;
}
function readUnclosed(lines, start) {
  const { marks, indent } = lines.at(start);
  const last = lines.previousFilled(answersStart(lines, start));
  const code = lines.outdented(start + 1, last + 1, indent);
  const { bare, text } = lines.at(last);
  let edit = insertLines(last + 1, marks);
  if (last > start && MISTYPED_FENCE.test(bare)) {
    code.pop();
    edit = replaceLine(last, marks);
  } else if (last > start && bare.endsWith(marks)) {
    const kept = text.slice(0, text.lastIndexOf(marks));
    code.splice(-1, 1, kept);
    edit = replaceLine(last, kept, marks);
  }
  lines.fault("fence-unclosed", start, edit);
  return { code: code.join("\n"), next: last + 1 };
}
function readFenced(lines, start) {
  const { info, indent } = lines.at(start);
  const language = info.split(/\s/, 1)[0] || void 0;
  const closer = lines.partner(start);
  const isClosed = isBareFence(lines.at(closer)) && (closer < lines.next(followsAnswers, start) || isBullet(lines.below(closer)));
  if (!isClosed)
    return { language, ...readUnclosed(lines, start) };
  return {
    language,
    code: lines.outdented(start + 1, closer, indent).join("\n"),
    next: closer + 1
  };
}
function readUnfenced(lines, start) {
  if (isBullet(lines.at(start)) || isOpener(lines.at(start))) {
    lines.fault("prompt-missing", start);
    return { language: void 0, code: "", next: start };
  }
  const last = lines.previousFilled(answersStart(lines, start));
  const { marks } = lines.at(last);
  const hasCloser = isBareFence(lines.at(last));
  const isMistyped = MISTYPED_FENCE.test(lines.at(start).bare);
  if (!hasCloser) {
    const edits = [insertLines(start, "```"), insertLines(last + 1, "```")];
    lines.fault("prompt-missing", start, ...isBullet(lines.below(last)) ? edits : []);
  } else if (isMistyped) {
    const tag = lines.at(start).bare.replace(/^\W+/, "");
    lines.fault("fence-unopened", start, replaceLine(start, marks + tag));
  } else {
    lines.fault("fence-unopened", start, insertLines(start, marks));
  }
  const code = lines.outdented(isMistyped ? start + 1 : start, hasCloser ? last : last + 1, 0);
  return { language: void 0, code: code.join("\n"), next: last + 1 };
}
function readPrompt(lines, start) {
  const here = lines.at(start);
  if (isFence(here)) {
    const below = lines.below(start);
    if (!isBareFence(here) || !isFence(below) || isBareFence(below))
      return readFenced(lines, start);
    lines.fault("fence-stray", start, lines.deletion(start));
    return readFenced(lines, lines.next(isFilled, start));
  }
  const fence = lines.next(isFence, start);
  const opensBelow = fence < Math.min(lines.next(followsAnswers, start), lines.next(isBullet, start - 1)) && !isOpener(here) && !(isBareFence(lines.at(fence)) && isBullet(lines.below(fence)));
  if (!opensBelow)
    return readUnfenced(lines, start);
  lines.fault("text-in-choice", start);
  return readFenced(lines, fence);
}

// build/command/lesson/game/choice.js
var ANSWER_INDENT = "- ".length;
var UNSPACED_BULLET = /^[-*+][^\s*]/;
function opensPrompt(lines, line) {
  const closer = lines.partner(line);
  return isBareFence(lines.at(closer)) && isBullet(lines.below(closer));
}
function cutsRound(lines, line, round) {
  const below = lines.below(line);
  return !round.explanation && (round.answers.length === 0 ? isBullet(below) : isOpener(below));
}
function withoutEndComment(answer) {
  const open2 = answer.indexOf("<!--");
  const text = answer.slice(0, Math.max(0, open2)).trimEnd();
  return text !== "" && isOnlyComments(answer.slice(open2)) ? text : answer;
}
function readAnswer(lines, line, round) {
  const { text, bare, indent } = lines.at(line);
  let endLine = line;
  for (let next = lines.next(isFilled, line); ; next = lines.next(isFilled, next)) {
    const below = lines.at(next);
    if (below.indent < indent + ANSWER_INDENT || isBullet(below) || isCloser(below))
      break;
    if (isNearDivider(below) || opensExplanation(lines, next))
      break;
    if (lines.commentEnd(next) !== void 0)
      break;
    endLine = next;
  }
  const first = text.slice(text.search(/[-*+]/) + 1);
  const rest = lines.outdented(line + 1, endLine + 1, indent + ANSWER_INDENT);
  const isEmpty = endLine === line && bare.length === 1;
  const answer = isEmpty ? "" : withoutEndComment([first, ...rest].join("\n").trim());
  round.answers.push(answerAt(lines.source, { line, endLine }, answer, round.answers.length < round.correct));
  return endLine;
}
function skipStray(lines, line, round) {
  const here = lines.at(line);
  const below = lines.below(line);
  if (isCloser(here)) {
    lines.fault("closer-stray", line, lines.deletion(line));
  } else if (isBareFence(here) && (below.kind !== "text" || isNearDivider(below))) {
    lines.fault("fence-stray", line, lines.deletion(line));
  } else if (!round.explanation && UNSPACED_BULLET.test(here.bare)) {
    const spaced = replaceLine(line, `${here.bare[0]} ${here.bare.slice(1)}`);
    lines.fault("answer-unspaced", line, .../^.[\d.]/.test(here.bare) ? [] : [spaced]);
  } else {
    lines.fault("text-in-choice", line);
    if (isFence(here) && isBareFence(lines.at(lines.partner(line))))
      return lines.partner(line);
  }
  return line;
}
function readPart2(lines, line, round) {
  const here = lines.at(line);
  const hasAnswers = round.answers.length > 0;
  if (isNearDivider(here)) {
    if (!cutsRound(lines, line, round))
      return void 0;
    lines.fault("divider-in-round", line, lines.deletion(line));
    return line;
  }
  if (opensExplanation(lines, line)) {
    if (round.explanation)
      lines.fault("explanation-stray", line);
    const explanation = readExplanation(lines, line);
    round.explanation ??= explanation;
    return explanation.endLine;
  }
  if (isBullet(here) && !(hasAnswers && round.explanation))
    return readAnswer(lines, line, round);
  if (hasAnswers && !round.explanation && !isCloser(here) && hasCloserAhead(lines, line)) {
    round.explanation = readUnopened(lines, line);
    return round.explanation.endLine;
  }
  const isNextRound = hasAnswers && isFence(here) && opensPrompt(lines, line);
  return isNextRound ? void 0 : skipStray(lines, line, round);
}
function read2(lines, start) {
  const { language, code, next } = readPrompt(lines, start);
  const parts = code.split(GAP);
  const round = {
    line: start,
    language,
    code,
    parts,
    asking: askingOf(),
    correct: correctCount(parts.length - 1, false),
    answers: [],
    explanation: void 0,
    isSound: true
  };
  const end = lines.walk(next, (line) => lines.commentEnd(line) ?? readPart2(lines, line, round));
  return { round, next: end };
}
var readChoiceRounds = (lines) => readRounds(lines, { read: read2, commentEnd: (_, line) => lines.commentEnd(line) });

// build/command/lesson/game/tetris.js
var SIDE_TAGS = { left: "false", right: "true" };
var SIDES = ["left", "right"];
var MISTYPED_CLOSER = /^`{1,2}$/;
var sideOf = (tag) => SIDES.find((side) => SIDE_TAGS[side] === tag);
var areCrossed = ({ left, right }) => sideOf(left.toLowerCase()) === "right" && sideOf(right.toLowerCase()) === "left";
var TetrisReader = class {
  lines;
  labels = { ...SIDE_TAGS };
  rounds = [];
  fences = [];
  sides = /* @__PURE__ */ new Set();
  /** The lines of the fences whose tag names no side. */
  untagged = [];
  /** The line that closed the fence above. */
  closer;
  hasText = false;
  constructor(lines) {
    this.lines = lines;
    lines.walk(lines.first, (line) => lines.commentEnd(line) ?? this.readOutside(line));
    for (let list_1 = this.untagged, index_1 = 0; index_1 < list_1.length; index_1++) {
      const line = list_1[index_1];
      this.reportTag(line);
    }
  }
  readOutside(line) {
    const { lines } = this;
    const here = lines.at(line);
    if (isNearDivider(here)) {
      lines.fault("divider-between-sides", line, lines.deletion(line));
      return line;
    }
    const isFirst = !this.hasText;
    this.hasText = true;
    if (isFence(here))
      return this.readFence(line);
    const fence = lines.next(isFence, line);
    const lacksOpener = isBareFence(lines.at(fence)) && !this.opensSide(fence);
    if (isFirst && (!lacksOpener || here.bare.includes(":")))
      return this.readLabels(line);
    if (!lacksOpener) {
      lines.fault("text-in-tetris", line);
      return fence - 1;
    }
    if (this.closer === line - 1) {
      lines.fault("fence-stray", this.closer, deleteLines(this.closer));
    } else {
      lines.fault("fence-unopened", line);
    }
    const known = lines.faults.length;
    const last = this.readItems(line - 1, lines.at(fence).marks, void 0);
    lines.faults.length = known;
    return last;
  }
  /** Whether a fence without a tag has items under it, and a closer of its own. */
  opensSide(line) {
    const { lines } = this;
    const partner = lines.partner(line);
    return lines.next(isFilled, line) < partner && isBareFence(lines.at(partner));
  }
  readLabels(line) {
    const [left = "", ...rest] = this.lines.at(line).bare.split(":");
    const labels = { left: left.trim(), right: rest.join(":").trim() };
    const areNames = labels.left !== "" && labels.right !== "" && labels.left !== labels.right;
    if (areNames)
      this.labels = labels;
    if (!areNames || rest.length > 1)
      this.lines.fault("labels", line);
    else if (areCrossed(labels))
      this.lines.fault("labels-crossed", line, replaceLine(line, `${labels.right}:${labels.left}`));
    return line;
  }
  readFence(line) {
    const { lines } = this;
    const { marks, info } = lines.at(line);
    const below = lines.below(line);
    if (info === "" && (isFence(below) || !isFilled(below))) {
      lines.fault("fence-stray", line, lines.deletion(line));
      return line;
    }
    this.fences.push(line);
    const side = sideOf(info);
    if (side)
      this.sides.add(side);
    else
      this.untagged.push(line);
    return this.readItems(line, marks, side);
  }
  /** Reads the items under line `opener`, and gives the last line of their fence. */
  readItems(opener, marks, side) {
    const { lines, rounds } = this;
    let item;
    const end = lines.walk(opener + 1, (line) => {
      const here = lines.at(line);
      if (matches(here, marks) || this.isMistypedCloser(line, marks))
        return void 0;
      const known = lines.faults.length;
      let last = line;
      if (opensExplanation(lines, line) && !this.isItem(line)) {
        const explanation = readExplanation(lines, line, marks);
        last = explanation.endLine;
        if (item && !item.explanation)
          item.explanation = explanation;
        else
          lines.faults.splice(known, Infinity, {
            kind: "explanation-stray",
            line,
            edits: void 0
          });
      } else if (isCloser(here) && !this.isItem(line)) {
        lines.fault("closer-stray", line);
      } else {
        if (isDivider(here))
          lines.fault("divider-as-item", line, lines.deletion(line));
        const isSound = side !== void 0 && !isDivider(here);
        item = {
          line,
          text: here.text.trim(),
          side: side ?? "left",
          explanation: void 0,
          isSound
        };
        rounds.push(item);
      }
      if (item && !lines.faults.slice(known).every(isSlip))
        item.isSound = false;
      return last;
    });
    return this.closeFence(opener, marks, end);
  }
  closeFence(opener, marks, end) {
    const { lines } = this;
    const found2 = lines.at(end);
    if (isBareFence(found2) && matches(found2, marks)) {
      this.closer = end;
      return end;
    }
    if (this.isMistypedCloser(end, marks)) {
      lines.fault("fence-unclosed", opener, replaceLine(end, marks));
      return end;
    }
    lines.fault("fence-unclosed", opener, insertLines(lines.previousFilled(end) + 1, marks));
    return end - 1;
  }
  /** Too few backticks, or a tag, on a line that has no more items under it. */
  isMistypedCloser(line, marks) {
    const here = this.lines.at(line);
    const below = this.lines.below(line);
    const isLast = !isFilled(below) || isFence(below) && !isBareFence(below);
    return isLast && (MISTYPED_CLOSER.test(here.bare) || matches(here, marks));
  }
  /** `%` is an operator too. It is an item if it has an explanation, or if no item has one. */
  isItem(line) {
    const { lines } = this;
    return isCloser(lines.at(line)) && (isOpener(lines.below(line)) || lines.next(isOpener, lines.first) === lines.end);
  }
  reportTag(line) {
    const { marks, info } = this.lines.at(line);
    const names = (side2) => [SIDE_TAGS[side2], side2, this.labels[side2]];
    const meant = misspelling(info, SIDES.flatMap(names));
    const unused = SIDES.filter((side2) => !this.sides.has(side2));
    const side = SIDES.find((each) => meant !== void 0 && names(each).includes(meant)) ?? (unused.length === 1 && this.untagged.length === 1 ? unused[0] : void 0);
    const edits = side ? [replaceLine(line, marks + SIDE_TAGS[side])] : [];
    this.lines.fault("side-unknown", line, ...edits);
  }
};
function readTetris(lines) {
  const { labels, fences, rounds } = new TetrisReader(lines);
  return { labels, fences, rounds };
}

// build/command/lesson/game/read.js
function readRounds2(type, lines) {
  switch (type) {
    case "fillTheGap":
    case "evaluateThis":
      return { type, rounds: readChoiceRounds(lines) };
    case "bugSpot":
      return { type, rounds: readBugRounds(lines) };
    case "tetris":
      return { type, ...readTetris(lines) };
    case "bugScroll":
    case "refactor":
      return { type, rounds: [] };
  }
}
function readGame(type, source, stretch = { line: 0, endLine: source.lines.length - 1 }) {
  const lines = new GameLines(source, stretch);
  return { ...readRounds2(type, lines), faults: lines.faults, dividers: lines.dividers };
}
var gameSection = ({ outline }) => outline.sections.find(({ name }) => readingOf(name) === "game");
var stretchOf = ({ heading, blocks }) => ({
  line: heading.endLine + 1,
  endLine: (blocks.at(-1) ?? heading).endLine
});
var games = /* @__PURE__ */ new WeakMap();
function gameOf(document) {
  const type = document.yaml?.data.type;
  if (!isGameType(type))
    return void 0;
  const section2 = gameSection(document);
  if (section2 && !games.has(document)) {
    games.set(document, readGame(type, document.source, stretchOf(section2)));
  }
  return games.get(document);
}

// build/command/rules/support/look-alikes.js
var ODD_SPACES = "\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000\\ufeff";
var ZERO_WIDTH_SPACES = "\\u200b\\u2060\\ufeff";
var ODD_DASHES = "\\u2010-\\u2015\\u2212\\u2500\\uff0d";
var ODD_BULLETS = "\\u00b7\\u2022\\u2023\\u2043\\u25aa\\u25a0\\u25cb\\u25cf\\u25e6\\uf0b7";
var NO_WIDTH2 = "\\u00ad\\u200c\\u200e\\u200f\\u2800\\u3164";
var NAMES = [
  [/[\u00a0\u202f]/, "a non-breaking space"],
  [new RegExp(`[${ZERO_WIDTH_SPACES}]`), "a zero-width space"],
  [new RegExp(`[${ODD_SPACES}]`), "a typographic space"],
  [/\u2013/, "an en dash"],
  [/\u2014/, "an em dash"],
  [/\u2212/, "a minus sign"],
  [new RegExp(`[${ODD_DASHES}]`), "a typographic dash"],
  [/[\u2018\u2019\u201c\u201d]/, "a curly quote"],
  [new RegExp(`[${ODD_BULLETS}]`), "a bullet sign"],
  [new RegExp(`[${NO_WIDTH2}]`), "an invisible character"],
  [/[\uff01-\uff5e]/, "a full-width character"]
];
var EACH_ZERO_WIDTH = new RegExp(`[${ZERO_WIDTH_SPACES}]`, "g");
var withoutZeroWidth = (text) => text.replace(EACH_ZERO_WIDTH, "");
function nameLookAlike(text) {
  for (let list_1 = text.match(/[^\0-\x7f]/g) ?? [], index_1 = 0; index_1 < list_1.length; index_1++) {
    const character = list_1[index_1];
    {
      const name = NAMES.find(({ 0: characters }) => characters.test(character))?.[1];
      const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
      if (name)
        return `${name} (U+${code})`;
    }
  }
  return void 0;
}
function lookAlikeNote(text) {
  const name = nameLookAlike(text);
  return name ? ` It holds ${name}.` : "";
}
var DASHES_ONLY = new RegExp(`^[ \\t${ODD_SPACES}]*[-${ODD_DASHES}][-${ODD_DASHES} \\t${ODD_SPACES}]*$`);
var isDashLine = (line) => DASHES_ONLY.test(line);
var UNSEEN = new RegExp(`[\\s${ODD_SPACES}${NO_WIDTH2}]+|&(?:nbsp|#160|#xa0|#8203|#x200b);|<br ?/?>`, "gi");
var isUnseen = (text) => text.replace(UNSEEN, "") === "";

// build/command/rules/support/markdown.js
var firstLine = (source, block) => ({
  start: source.offset(block.line, block.column),
  end: source.lineEnd(block.line)
});
var BULLET_LINE = /^ {0,3}[-*+](?:[ \t]|$)/;
var SECTIONS2 = new Map(SECTION_NAMES.map((name) => [name.toLowerCase(), name]));
var sectionNamed = (text) => SECTIONS2.get(text.toLowerCase());
var bareHeading = (text) => text.replace(/[*_`:]/g, "").trim();
var sectionLike = (text) => misspelling(bareHeading(text), SECTION_NAMES);
function findSectionOpening(source, first, last) {
  for (let line = first + 1; line <= last; line++) {
    if (!source.line(line).startsWith("##"))
      continue;
    const rule = source.previousFilled(line);
    const name = isDashLine(source.line(rule)) && sectionLike(source.line(line).replace(/^#+/, ""));
    if (name && rule >= first)
      return { line: rule, name };
  }
  return void 0;
}
function findClosingBullets(source, first, last) {
  let found2;
  for (let line = source.previousFilled(last + 1); line >= first; line = source.previousFilled(line)) {
    if (!BULLET_LINE.test(source.line(line)))
      break;
    found2 = line;
  }
  return found2;
}
function htmlEnd(source, block) {
  if (block.type !== "html")
    return void 0;
  return HTML_KINDS.find(({ start }) => {
    start.lastIndex = block.column;
    return start.test(source.line(block.line));
  })?.end;
}
var placesTaken = 0;
function perDocument(find) {
  const place = placesTaken++;
  return (document) => document.remembered[place] ??= find(document);
}
var leavesOfType = ({ checkedLeaves }, type) => checkedLeaves.filter((leaf) => leaf.type === type);

// build/command/rules/prose/passages.js
var Passage = class {
  document;
  leaf;
  offset;
  text;
  #prose;
  constructor(document, leaf) {
    this.document = document;
    this.leaf = leaf;
    this.offset = document.source.offset(leaf.line, leaf.column);
    this.text = rawText(document.source, leaf);
  }
  /** The text, with all that is not prose masked. */
  get prose() {
    return this.#prose ??= proseOf(this.document.source, this.document.markdown, this.leaf);
  }
  get isAnswer() {
    return answerLines(this.document).has(this.leaf.line);
  }
  spans(...kinds) {
    return this.document.markdown.spans(this.leaf).filter(({ kind }) => kinds.includes(kind)).map((span) => movedSpan(span, -this.offset));
  }
  /** The range in the source. */
  at(start, end) {
    return { start: this.offset + start, end: this.offset + end };
  }
};
var answerLines = perDocument(({ questions }) => {
  const lines = /* @__PURE__ */ new Map();
  for (let list_1 = questions.flatMap(({ answers }) => answers), index_1 = 0; index_1 < list_1.length; index_1++) {
    const { item } = list_1[index_1];
    {
      for (let line = item.line; line <= item.endLine; line++)
        lines.set(line, item);
    }
  }
  return lines;
});
var passagesAmong = (document, leaves) => leaves.filter(hasInlineContent).map((leaf) => new Passage(document, leaf));
var passagesOf = perDocument((document) => passagesAmong(document, document.checkedLeaves));
var masked = (text) => MASK.repeat(text.length);
function runsOf({ leaf, prose }) {
  if (leaf.type !== "table")
    return [{ start: 0, end: prose.length }];
  return [...prose.matchAll(/[^|\n]+/g)].map(({ 0: cell, index }) => ({
    start: index,
    end: index + cell.length
  }));
}

// build/command/rules/rule.js
var citing = (line, words2) => ({ line, words: words2 });
var fixWith = (edits, isSafe) => isSafe ? { fix: edits } : { unsafeFix: edits };
var ALL_KINDS = ["lesson", "question", "glossary", "manifest"];
var MARKDOWN_KINDS = ["lesson", "question", "glossary"];
var QUESTION_KINDS = ["lesson", "question"];
var YAML_KINDS = ["lesson", "manifest"];
var onlyIf = (gate, rules) => rules.map((rule) => ({ ...rule, onlyIf: gate }));

// build/command/lesson/course-order.js
function nextCourses(folder, { next }) {
  const topic = parentOf(folder);
  return asList(next).flatMap((name) => {
    const [inTopic, course, ...more] = typeof name === "string" ? name.split(":") : [];
    if (!inTopic || !course || more.length > 0)
      return [];
    return topic === "" ? course : joinPath(parentOf(topic), `${inTopic}/${course}`);
  });
}
function coursesFrom(start, manifestAt) {
  const reached = /* @__PURE__ */ new Set([start]);
  for (const folder of reached)
    for (let list_1 = nextCourses(folder, manifestAt(folder) ?? {}), index_1 = 0; index_1 < list_1.length; index_1++) {
      const next = list_1[index_1];
      reached.add(next);
    }
  return [...reached];
}

// build/command/lesson/manifest.js
var isWorkout = (data) => "insights" in data;
var isCourse = (data) => "sections" in data && !isWorkout(data);
var found = /* @__PURE__ */ new WeakMap();
function referencesIn(yaml) {
  if (!found.has(yaml))
    found.set(yaml, findReferences(yaml));
  return found.get(yaml);
}
function findReferences(yaml) {
  const { data } = yaml;
  const references = [];
  function add(to, value, path2, lacksList = false) {
    if (value === void 0)
      return;
    const isItem = typeof path2.at(-1) === "number";
    if (value === null && !(isItem && /^null$/i.test(yaml.at(...path2).typed ?? "")))
      return;
    const name = typeof value === "string" ? value : yaml.at(...path2).typed;
    references.push({ to, name, path: path2, lacksList });
  }
  function addEach(to, value, path2) {
    if (!Array.isArray(value))
      add(to, value, path2, true);
    else
      value.forEach((entry, index) => add(to, entry, [...path2, index]));
  }
  for (let list_1 = ["insights", "exercises"], index_1 = 0; index_1 < list_1.length; index_1++) {
    const key = list_1[index_1];
    addEach("lesson", data[key], [key]);
  }
  (Array.isArray(data.game) ? addEach : add)("lesson", data.game, ["game"]);
  if (isMap(data.sections)) {
    for (let list_2 = Object.entries(data.sections), index_2 = 0; index_2 < list_2.length; index_2++) {
      const { 0: key, 1: list } = list_2[index_2];
      addEach("workout", list, ["sections", key]);
    }
  } else {
    addEach("workout", data.sections, ["sections"]);
  }
  if (isCourse(data)) {
    for (let list_3 = ["next", "prerequisites"], index_3 = 0; index_3 < list_3.length; index_3++) {
      const key = list_3[index_3];
      addEach("course", data[key], [key]);
    }
  }
  if (Array.isArray(data.startingPoints)) {
    data.startingPoints.forEach((point, index) => {
      if (isMap(point))
        add("starting point", point.workout, ["startingPoints", index, "workout"]);
    });
  }
  return references;
}
var valueAt = (data, path2) => path2.reduce((holder, step) => holder[step], data);
function typedColor({ data, text }) {
  if (typeof data.color !== "number" && data.color !== null)
    return void 0;
  return /^['"]?color['"]?[ \t]*:\s+(#[\da-f]{3,8}\b|[\d+.-]\S*)/im.exec(text)?.[1];
}
function manifestData(yaml) {
  const color = typedColor(yaml);
  const data = color ? { ...yaml.data, color } : yaml.data;
  const retyped = referencesIn(yaml).filter(({ name, path: path2 }) => name !== void 0 && valueAt(data, path2) !== name);
  if (retyped.length === 0)
    return data;
  const copy = JSON.parse(JSON.stringify(data));
  for (let list_4 = retyped, index_4 = 0; index_4 < list_4.length; index_4++) {
    const { name, path: path2 } = list_4[index_4];
    valueAt(copy, path2.slice(0, -1))[path2.at(-1)] = name;
  }
  return copy;
}

// build/command/rules/across-files/course-order.js
var otherCores = ({ folder, folders }) => [...folders.foldersIn(parentOf(folder))].sort().map((name) => joinPath(parentOf(folder), name)).filter((each) => each !== folder && folders.manifestAt(each)?.core === true);
function checkCore(yaml, place, context) {
  const { core } = yaml.data;
  if (core !== void 0 && core !== null && typeof core !== "boolean")
    return context.report({
      at: yaml.keyAt("core"),
      message: '"core" is true or false, with no quotes. Any other value starts no topic.'
    });
  const { 0: first } = core === true && place.folder !== "" ? otherCores(place) : [];
  if (first === void 0 || first > place.folder)
    return;
  context.report({
    at: yaml.keyAt("core"),
    message: `A topic starts at one core course, and ${quote(nameOf(first))} is core too. Take "core" from one, and lead to it with "next".`
  });
}
function checkCircle(yaml, place, context) {
  const { folder, folders } = place;
  if (!folder.includes("/") || !yaml.data.next)
    return;
  const manifestAt = (each) => each === folder ? yaml.data : folders.manifestAt(each);
  const leadsHere = (each) => coursesFrom(each, manifestAt).includes(folder);
  const back = nextCourses(folder, yaml.data).find(leadsHere);
  if (back === void 0)
    return;
  const circle = coursesFrom(back, manifestAt).filter(leadsHere).sort();
  const core = [...folders.foldersIn(parentOf(circle[0]))].sort().map((name) => joinPath(parentOf(circle[0]), name)).find((each) => manifestAt(each)?.core === true);
  const met = [
    ...core ? coursesFrom(core, manifestAt) : [],
    ...coursesFrom(circle[0], manifestAt)
  ];
  if ([...new Set(met)].findLast((each) => circle.includes(each)) !== folder)
    return;
  context.report({
    at: yaml.keyAt("next"),
    message: `"next" leads back to ${quote(nameOf(back))}, so the courses go round in a circle. Take that name out.`
  });
}
var courseOrder = {
  name: "course-order",
  severity: "warning",
  kinds: ["manifest"],
  reason: "A topic starts at its one course with `core: true`, and goes on by each course's `next`. A second core course, or a `next` that leads in a circle, leaves no order.",
  example: within("data/trees/README.md", "yaml", (text) => `${text}
`, {
    "data/lists/README.md": "name: Lists\ncore: true\nnext: [data:trees]\nsections:\n"
  })("name: Trees\ncore: true\nsections:", "name: Trees\nsections:"),
  check({ yaml }, context) {
    if (!yaml || !context.place || !isCourse(yaml.data))
      return;
    checkCore(yaml, context.place, context);
    checkCircle(yaml, context.place, context);
  }
};

// build/command/lesson/links.js
var DEFAULT_NATURE = "website";
var NATURE = /\{([^{}]*)\}$/;
var NAMED = /^\[([^]*)\]\s*\(/;
var PLAIN = /^\[([^\s\]]+(?: [^\s\]]+)*)\]\(([^\s()<]+)\)(?:\{([a-z]+)\})?$/;
var dropSpaces = (text) => text.replace(/\s+/g, "");
var TITLE3 = /\s(?:"(?:[^"\\]|\\[^]){0,500}"|'[^']*'|\([^()]*\)|“[^“”]*”)$/;
function addressIn(destination) {
  const address = destination.trim().replace(TITLE3, "").trimEnd();
  const isEnclosed = address.startsWith("<") && address.endsWith(">");
  return isEnclosed ? address.slice(1, -1).trim().replace(/\s/g, "%20") : dropSpaces(address);
}
function parseLink(typed) {
  const plain = PLAIN.exec(typed);
  if (plain)
    return { name: plain[1], url: plain[2], nature: plain[3] ?? DEFAULT_NATURE };
  let text = typed.trim();
  const braces = NATURE.exec(text);
  const nature = dropSpaces(braces?.[1] ?? "") || DEFAULT_NATURE;
  if (braces)
    text = text.slice(0, braces.index).trimEnd();
  const named2 = NAMED.exec(text);
  if (!named2) {
    const url2 = addressIn(text);
    const name2 = /^[a-z][a-z\d+.-]*:\/\//i.test(url2) && URL.canParse(url2) && new URL(url2).hostname;
    return name2 ? { name: name2, url: url2, nature } : void 0;
  }
  const name = named2[1].replace(/\s+/g, " ").trim();
  const url = addressIn(text.slice(named2[0].length, -1));
  const isTwo = /\] ?\(\w+:\/\//.test(name);
  const closesEarly = /^[^(]*\)[({[]/.test(url);
  const sound3 = text.endsWith(")") && name && url && !isTwo && !closesEarly;
  return sound3 ? { name, url, nature } : void 0;
}
function toLink(entry) {
  if (typeof entry === "string")
    return parseLink(entry);
  if (typeof entry !== "object" || entry === null)
    return void 0;
  const { name, url, nature = DEFAULT_NATURE } = entry;
  const complete = typeof name === "string" && typeof url === "string" && typeof nature === "string";
  return complete ? { ...entry, name, url, nature } : void 0;
}
function withLinks(data) {
  if (!Array.isArray(data.links))
    return data;
  return { ...data, links: data.links.map((entry) => toLink(entry) ?? entry) };
}
var GLOSSARY_URL = /^(?:https?:\/\/|\/\/)?(?:www\.)?enki\.com\/glossary\/([^?#\s]*)/i;
function glossaryPath(url) {
  return GLOSSARY_URL.exec(url)?.[1].split("/").filter(Boolean).join("/") || void 0;
}

// build/command/rules/across-files/links-in.js
function linksIn({ source, markdown, checkedLeaves, yaml }, mention, bare) {
  const links = [];
  for (let list_1 = checkedLeaves, index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      const text = rawText(source, leaf);
      if (leaf.type === "code" || leaf.type === "html" || !mention.test(text))
        continue;
      const start = source.offset(leaf.line, leaf.column);
      const isInline = hasInlineContent(leaf);
      for (let list_2 = isInline ? markdown.spans(leaf) : [], index_2 = 0; index_2 < list_2.length; index_2++) {
        const span = list_2[index_2];
        {
          if (span.url)
            links.push({ at: () => span, url: span.url });
        }
      }
      for (const { 0: url, index } of (isInline ? proseOf(source, markdown, leaf) : text).matchAll(bare)) {
        links.push({ at: () => ({ start: start + index, end: start + index + url.length }), url });
      }
    }
  }
  const listed = yaml?.data.links;
  if (yaml && Array.isArray(listed)) {
    listed.forEach((entry, index) => links.push({ at: () => yaml.at("links", index).range, url: toLink(entry)?.url ?? "" }));
  }
  return links;
}

// build/command/rules/across-files/glossary-link.js
var MENTION = /enki\.com\/glossary\//i;
var BARE_URL = /(?<![\w./-])(?:https?:\/\/)?(?:www\.)?enki\.com\/glossary\/[\w/-]+(?:\.[\w-]+)*/gi;
function glossariesAbove({ folder, folders }) {
  const found2 = [];
  for (let above = folder; ; above = parentOf(above)) {
    if (folders.foldersIn(above).has("glossary"))
      found2.push(joinPath(above, "glossary"));
    if (above === "")
      return found2;
  }
}
function entriesUnder(folders, folder) {
  const below = [...folders.foldersIn(folder)].flatMap((group) => entriesUnder(folders, joinPath(folder, group)).map((entry) => `${group}/${entry}`));
  return [...folders.markdownIn(folder).keys(), ...below];
}
var listings = /* @__PURE__ */ new WeakMap();
function entriesOf(folders, glossaries) {
  if (!listings.has(folders))
    listings.set(folders, /* @__PURE__ */ new Map());
  const byNearest = listings.get(folders);
  const key = glossaries[0];
  if (!byNearest.has(key))
    byNearest.set(key, new Set(glossaries.flatMap((folder) => entriesUnder(folders, folder))));
  return byNearest.get(key);
}
var glossaryLink = {
  name: "glossary-link",
  severity: "warning",
  kinds: ["lesson", "glossary"],
  reason: "A link to a glossary entry that is not there leads nowhere. Links are checked where a `glossary` folder lies beside the file or a folder above it.",
  example: within("lesson.md", "md", (text) => `${LESSON}
${text}
`, {
    "glossary/general/queue.md": "# Queue\n\nA waiting line.\n"
  })("See [queue](https://enki.com/glossary/general/queues).", "See [queue](https://enki.com/glossary/general/queue)."),
  check(document, context) {
    const { place } = context;
    if (!place)
      return;
    const glossaries = glossariesAbove(place);
    if (glossaries.length === 0)
      return;
    const entries = entriesOf(place.folders, glossaries);
    const suggest = suggester();
    for (let list_1 = linksIn(document, MENTION, BARE_URL), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { at, url } = list_1[index_1];
      {
        const path2 = glossaryPath(url);
        if (!path2 || entries.has(path2))
          continue;
        const near2 = [...entries].find((entry) => nameOf(entry) === nameOf(path2)) ?? suggest(path2, entries);
        context.report({
          at: at(),
          message: `The glossary has no entry ${quote(path2)}. ${near2 ? `The nearest is "${near2}". ` : ""}Correct the link, or write the entry.`,
          target: `${glossaries[0]}/${path2}.md`
        });
      }
    }
  }
};

// build/command/rules/across-files/lesson-link.js
var MENTION2 = /enki\.com\/insights\//i;
var BARE_URL2 = /(?<![\w./-])(?:https?:\/\/)?app\.enki\.com\/insights\/[\w-]+/gi;
var SLUG = /^(?:https?:\/\/)?app\.enki\.com\/insights\/([^/?#\s]+)/i;
var IS_ID = /^[\da-f]{24}$/;
var mentionsLesson = (text) => MENTION2.test(text);
var slugsOf = /* @__PURE__ */ new WeakMap();
var lessonLink = {
  name: "lesson-link",
  severity: "warning",
  kinds: ["lesson", "glossary"],
  reason: "The app finds a lesson by its file's name, so a link to `app.enki.com/insights/\u2026` breaks when that file is renamed, archived or deleted. Links are not checked where the root is one topic, course or workout.",
  example: within("lesson.md", "md", (text) => `${LESSON}
${text}
`, { "stacks.md": LESSON })("See [stacks](https://app.enki.com/insights/stack).", "See [stacks](https://app.enki.com/insights/stacks)."),
  check(document, context) {
    const folders = context.place?.folders;
    if (!folders || folders.hasManifest(""))
      return;
    const suggest = suggester();
    for (let list_1 = linksIn(document, MENTION2, BARE_URL2), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { at, url } = list_1[index_1];
      {
        const slug = SLUG.exec(url)?.[1];
        if (!slug || IS_ID.test(slug))
          continue;
        if (!slugsOf.has(folders))
          slugsOf.set(folders, new Set(folders.pathsOf("lesson").map((path2) => encodeURI(nameOf(path2).slice(0, -3)))));
        const slugs = slugsOf.get(folders);
        if (slugs.has(slug) || slugs.has(encodeURI(slug)))
          continue;
        const near2 = suggest(slug, slugs);
        context.report({
          at: at(),
          message: `No lesson of this curriculum is named ${quote(slug)}. ${near2 ? `The nearest is ${quote(near2)}. ` : ""}Correct the link, or take it out.`,
          target: `**/${slug}.md`
        });
      }
    }
  }
};

// build/command/rules/across-files/lesson-unlisted.js
var lessonUnlisted = {
  name: "lesson-unlisted",
  severity: "warning",
  reason: "Learners see only the lessons that a workout's manifest lists. For drafts, turn this rule off by path.",
  example: within("README.md", "yaml", (text) => `${text}
`, {
    "queues.md": LESSON,
    "deques.md": LESSON
  })("name: Data structures\ninsights:\n  - queues", "name: Data structures\ninsights:\n  - queues\n  - deques"),
  check({ source, yaml, outline }, context) {
    const { place } = context;
    if (!place || place.folders.listedIn(place.folder)?.has(composed(place.slug)) !== false)
      return;
    if (place.folders.listedIn(place.folder).has(composed(`${place.slug}.md`)))
      return;
    const isGame2 = outline.sections.some(({ name }) => name === "Game Content");
    const key = isGame2 ? "game" : yaml?.data.type === "exercise" ? "exercises" : "insights";
    context.report({
      at: source.lineRange(0),
      message: `The README.md in this folder does not list ${quote(place.slug)}, so learners never see it. Add it under "${key}" there.`
    });
  }
};

// build/command/rules/across-files/manifest-formatted.js
var JOINED_SECTION = /^(['"]?\d+['"]?:) (?:(#.*?) )?- (\S.*)$/;
var OPENS_FOLDED_TEXT = /^\w+: [>|][-+]?$/;
var RESPACED_LIST = /:\n\n- /;
function joinedSections(source) {
  if (!source.text.includes("sections:\n"))
    return [];
  const damage = [];
  let inSections = false;
  source.lines.forEach((text, line) => {
    const { 1: key, 2: comment, 3: items } = inSections && JOINED_SECTION.exec(text) || [];
    if (key === void 0) {
      if (startsWithYamlKey(text))
        inSections = text.trimEnd() === "sections:";
      return;
    }
    const list = items.split(" - ").map((item) => `    - ${item}`);
    damage.push({
      what: "joined these lines",
      undo: replaceLine(line, `  ${key}`, ...comment ? [`    ${comment}`] : [], ...list)
    });
  });
  return damage;
}
var hasJoinedSections = (source) => joinedSections(source).length > 0;
function movedLines(source) {
  const damage = [];
  let under;
  source.lines.forEach((text, line) => {
    const found2 = (what, mended) => void damage.push({ what, undo: replaceLine(line, mended) });
    if (line === 0 && text === "***") {
      found2("turned --- into ***", "---");
    } else if (text === "- > -") {
      found2("split the >- on this line", "- >-");
      under = "name";
    } else if (text.startsWith("- ")) {
      under = startsWithYamlKey(text.slice(2)) ? void 0 : "name";
    } else if (isBlank(text) || startsWithYamlKey(text)) {
      under = OPENS_FOLDED_TEXT.test(text) ? "folded text" : void 0;
    } else if (under === "folded text") {
      if (!text.startsWith(" "))
        found2("taken this line's indentation away", `  ${text}`);
    } else if (under && text.startsWith("  ") && startsWithYamlKey(text.slice(2))) {
      found2("moved this key into the list above it", text.slice(2));
    }
  });
  return damage;
}
var manifestFormatted = {
  name: "manifest-formatted",
  severity: "error",
  required: true,
  fatal: true,
  kinds: ["manifest"],
  fixes: {
    unsafe: "Puts back the lines that the formatter moved, if the YAML can then be read. Other indentation that it took away cannot be seen, so the version in git is surer."
  },
  reason: "A manifest is YAML in a file named `.md`, and a Markdown formatter such as Prettier moves its lines. Keep it off manifests with the line `README.md` in `.prettierignore`.",
  example: within("README.md", "yaml", (text) => `${text}
`, {
    "queues/README.md": "name: Queues\n",
    "stacks/README.md": "name: Stacks\n"
  })("name: Data structures\nsections:\n'0': - queues - stacks", "name: Data structures\nsections:\n  '0':\n    - queues\n    - stacks"),
  check({ source, yaml }, context) {
    const joined = joinedSections(source);
    const isFormatted = joined.length > 0 || yaml?.fault && RESPACED_LIST.test(source.text);
    if (!isFormatted)
      return;
    const damage = [...joined, ...movedLines(source)].sort((a, b) => a.undo.line - b.undo.line);
    const { 0: first } = damage;
    if (!first)
      return;
    const edits = damage.map(({ undo }) => undo);
    const undone = source.edited(edits);
    context.report({
      at: source.lineRange(first.undo.line),
      message: `A Markdown formatter such as Prettier has ${first.what}, but a manifest is YAML. Restore the file, and keep the formatter off manifests: add the line README.md to .prettierignore.`,
      unsafeFix: readYaml(undone).fault ? void 0 : edits
    });
  }
};

// build/command/rules/support/certain-slip.js
var lettersOf = (name) => name.toLowerCase().replace(/[-_\s]/g, "");
var undoubled = (word) => word.replace(/(.)\1+/g, "$1");
var sortedLetters = (word) => [...word].sort().join("");
var LONG_WORD = 7;
var SHORT_WORD = 4;
var respelling = (typed, names) => names.find((name) => lettersOf(name) === lettersOf(typed));
function isCertainSlip(typed, meant, names) {
  const { 0: word, 1: name } = [lettersOf(typed), lettersOf(meant)];
  if (word === name)
    return true;
  const rivals = names.filter((other) => other !== meant).map(lettersOf);
  if (!nearest(word, [name], 1) || nearest(word, rivals, 1))
    return false;
  if (word[0] !== name[0] || /\d/.test(word))
    return false;
  if (name.length >= LONG_WORD)
    return true;
  if (sortedLetters(word) === sortedLetters(name) || undoubled(word) === undoubled(name))
    return true;
  const isInnerLetterLostOrAdded = word.length !== name.length && word.at(-1) === name.at(-1);
  return name.length > SHORT_WORD && isInnerLetterLostOrAdded;
}

// build/command/rules/support/rewrite.js
var LONGEST_LINES = 2e3;
function rewrite(source, { start, end }, text) {
  const { 0: first, 1: last } = [source.lineAt(start), source.lineAt(end)];
  const { 0: from, 1: to } = [source.offset(first), source.lineEnd(last)];
  if (start - from + text.length + (to - end) > LONGEST_LINES)
    return [];
  const lines = source.text.slice(from, start) + text + source.text.slice(end, to);
  return [{ line: first, remove: last - first + 1, insert: lines.split("\n") }];
}

// build/command/rules/metadata/metadata-key.js
var MISSPELT_KEY_FIX = "Types the nearest known key, unless that is set too. A key of your own may be meant.";
var keyMeant = (key, known) => known.includes(key) ? void 0 : respelling(key, known) ?? misspelling(key, known);
function reportMisspeltKeys(yaml, known, context, path2 = [], map = yaml.data) {
  let renamed;
  for (const key in map) {
    const meant = keyMeant(key, known);
    if (!meant)
      continue;
    const at = yaml.keyAt(...path2, key);
    const source = yaml.source;
    const isFree = !(meant in map) && !renamed?.has(meant);
    const isHere = source.text.slice(at.start, at.end) === key;
    (renamed ??= /* @__PURE__ */ new Set()).add(meant);
    context.report({
      at,
      message: `Unknown key ${quote(key)}. Did you mean "${meant}"?`,
      unsafeFix: isFree && isHere ? rewrite(source, at, meant) : []
    });
  }
}
function reportUnknownKeys(yaml, known, context, path2, map, advice2) {
  for (const key in map) {
    if (known.includes(key) || keyMeant(key, known))
      continue;
    context.report({ at: yaml.keyAt(...path2, key), message: `${quote(key)} ${advice2(key)}.` });
  }
  reportMisspeltKeys(yaml, known, context, path2, map);
}
var hasKeyLike = (map, key, known) => key in map || Object.keys(map).some((typed) => keyMeant(typed, known) === key);
var metadataKey = {
  name: "metadata-key",
  severity: "warning",
  fixes: { unsafe: MISSPELT_KEY_FIX },
  reason: "The app passes over a misspelt key. A key unlike any known one is left alone.",
  example: inFrontMatter("auhtor: enki", "author: enki"),
  check({ yaml }, context) {
    if (yaml)
      reportMisspeltKeys(yaml, context.known.metadataKeys, context);
  }
};

// build/command/rules/metadata/yaml-values.js
var singleQuoted = (text) => `'${text.replaceAll("'", "''")}'`;
var PLAIN2 = /^(?!(?:true|false|null)$)[a-z](?:[\w ./-]|:(?=\S))*$/i;
var asYaml = (text) => PLAIN2.test(text) ? text : singleQuoted(text);
function styleOf(source, { range: range2 }) {
  let before = range2.start - 1;
  while (/\s/.test(source.text[before] ?? ""))
    before--;
  const mark = source.text[before];
  if (mark === "'" || mark === '"')
    return mark;
  const lead = source.text.slice(Math.max(0, before - 80), before + 1);
  return /\s[>|][-+\d]*(?:[ \t]+#.*)?$/.test(lead) ? "block" : "plain";
}
function rewriteValue(source, place, typed, value) {
  if (place.typed !== typed)
    return [];
  const written = {
    "'": value.replaceAll("'", "''"),
    '"': value.replace(/["\\]/g, "\\$&"),
    block: value,
    plain: asYaml(value)
  };
  return rewrite(source, place.range, written[styleOf(source, place)]);
}
function rewritePart(source, place, part, text) {
  const { start, end } = place.range;
  const found2 = source.text.slice(start, end).lastIndexOf(part);
  if (found2 < 0)
    return [];
  return rewrite(source, { start: start + found2, end: start + found2 + part.length }, text);
}
function rewriteAsList(source, place, items) {
  const { key, range: range2 } = place;
  const style = styleOf(source, place);
  if (!key || place.typed === void 0 || style === "block")
    return [];
  const lead = source.text.slice(source.offset(source.lineAt(key.start)), key.start);
  const colon = source.text.indexOf(":", key.end);
  if (!/^ *$/.test(lead))
    return [];
  const end = style === "plain" ? range2.end : source.text.indexOf(style, range2.end) + 1;
  const list = items.map((item) => `
${lead}  - ${asYaml(item)}`).join("");
  return rewrite(source, { start: colon + 1, end }, list);
}
function scalarsUnder(root) {
  const scalars = [];
  function visit(place, path2) {
    if (place.children.size === 0 && path2.length > 0)
      scalars.push({ path: path2, place });
    for (const { 0: name, 1: child } of place.children)
      visit(child, [...path2, child.key ? name : Number(name)]);
  }
  visit(root, []);
  return scalars;
}

// build/command/rules/front-matter/yaml-edits.js
var indentOf = (line) => Math.max(0, line.search(/[^ ]/));
function startsWithQuotation(value) {
  const mark = /^(['"])[^[\s'"](?:[^'"]*[^\s'"])?\1[\s,.:;!?]/.exec(value)?.[1];
  const withoutApostrophes = value.replace(/(?<=\w)'(?=\w)/g, "");
  return mark !== void 0 && withoutApostrophes.split(mark).length % 2 === 1;
}
function quoteValue(source, line, column) {
  const text = source.line(line);
  let value = text.slice(column).trimEnd();
  const mark = startsWithQuotation(value) ? void 0 : /^['"]/.exec(value)?.[0];
  if (mark) {
    const closer = /['"\u2019\u201d]$/.test(value.slice(1)) ? -1 : void 0;
    const inner = value.slice(1, closer);
    const isEarly = closer === void 0 && inner.split(mark).length === 2 && !/\w['"]\w/.test(inner);
    value = isEarly ? inner.replace(mark, "") : inner;
    value = mark === "'" ? value.replaceAll("''", "'") : value.replaceAll('\\"', '"');
  } else if (/^\[.*[)}]['"]$/.test(value)) {
    value = value.slice(0, -1);
  }
  return [replaceLine(line, text.slice(0, column) + singleQuoted(value))];
}
var indentTo = (source, line, indent) => replaceLine(line, " ".repeat(indent) + source.line(line).trimStart());
function withoutTabs(source, first, end) {
  const edits = [];
  for (let line = first; line < end; line++) {
    const text = source.line(line);
    const spaced = text.replace(/^[ \t]+/, (lead) => lead.replaceAll("	", "  "));
    if (spaced !== text && !isBlank(text))
      edits.push(replaceLine(line, spaced));
  }
  return edits;
}
var withPlainLead = (text) => text.replace(new RegExp(`^( *)[${ODD_DASHES}\\u2022]`), "$1-").replace(/^( *[\w-]+)\uff1a ?/, "$1: ").replace(new RegExp(`^( *(?:-|[\\w-]+:))[${ODD_SPACES}]`), "$1 ");
function otherIndents(source, line, first) {
  const isItem = (at) => /^ *- /.test(source.line(at));
  const indents = /* @__PURE__ */ new Set();
  for (let above = source.previousFilled(line); above >= first; above = source.previousFilled(above)) {
    const indent = indentOf(source.line(above));
    if (isItem(above) === isItem(line))
      indents.add(indent);
    if (indent === 0 && !isItem(above))
      break;
  }
  indents.delete(indentOf(source.line(line)));
  return [...indents].slice(0, 3).map((indent) => [indentTo(source, line, indent)]);
}
var MOST_LINES = 1e3;
function readsWith(source, first, end, edits) {
  if (edits.length === 0 || end - first > MOST_LINES)
    return false;
  const moved2 = edits.map((edit) => ({ ...edit, line: edit.line - first }));
  const lines = applyEdits(source.lines.slice(first, end), moved2, ({ insert }) => insert);
  const text = `${lines.join("\n")}
`;
  const { fault } = readYaml(text);
  if (!fault)
    return true;
  if (fault.reason === "duplicated mapping key")
    return true;
  const last = edits.at(-1);
  const stopped = first + text.slice(0, fault.offset).split("\n").length - 1;
  return fault.kind === "syntax" && stopped > source.nextFilled(last.line + last.insert.length - 1);
}

// build/command/rules/metadata/code-block.js
function asCodeBlock(source, line, last, lines) {
  const { 0: lead, 1: indent = "" } = /^( *(?:- +)*)[^:]+:(?= |$)/.exec(source.line(line)) ?? [];
  if (!lead)
    return [];
  const code = lines.map((text) => text.trim() && " ".repeat(indent.length + 2) + text.trimEnd());
  return [{ line, remove: last - line + 1, insert: [`${lead} |`, ...code] }];
}
function linesOfValue(typed) {
  const [first = "", ...rest] = typed.split("\n");
  const shared = rest.reduce((least, text) => text.trim() ? Math.min(least, indentOf(text)) : least, Infinity);
  return [first, ...rest.map((text) => text.slice(shared))];
}

// build/command/lesson/starter-code.js
var STARTER_KEYS = {
  setupCode: { startingPoint: void 0 },
  webSetupCode: { startingHtml: "html", startingCss: "css", startingJs: "js" }
};

// build/command/rules/metadata/fields.js
var TEXT_KEYS = ["author", "name", "description"];
var NAMES_CODE = /(?:^c|[-_]c|C)ode$|[Ss]nippet$|^starting(?:Point|Html|Css|Js)$/;
var isCodeKey = (key) => typeof key === "string" && NAMES_CODE.test(key) && !(key in STARTER_KEYS);
var isInSettings = (path2) => SETTINGS_KEYS.some(({ key }) => key === path2[0]);
var isInRubric = (path2) => path2[1] === "rubric" && isInSettings(path2);
var isStarterCode = (path2) => path2.length === 2 && Object.hasOwn(STARTER_KEYS, path2[0]) && isCodeKey(path2[1]);
function holdsText(path2) {
  const { 0: top, 2: part = "" } = path2;
  if (isInRubric(path2))
    return path2.length === 3 ? part === "expectedPoint" : path2.length === 4 && Object.hasOwn(RUBRIC_LISTS, part) && typeof path2[3] === "number";
  if (path2.length === 2 && top === "tags")
    return typeof path2[1] === "number";
  return isStarterCode(path2) || path2.length === 1 && TEXT_KEYS.includes(top);
}
var CHECKED_KEYS = /* @__PURE__ */ new Set([
  ...["links", "link", "type", "category", "levels", "aspects", "color", "standards"],
  ...["insights", "exercises", "game", "sections", "next", "prerequisites", "startingPoints"]
]);
var CHECKED_SETTINGS = ["formats", "preferredFormat", "context"];
var hasOwnRule = (path2) => CHECKED_KEYS.has(path2[0]) || CHECKED_SETTINGS.includes(path2[1]) && isInSettings(path2);
var fieldsOf = perDocument(({ yaml }) => {
  const fields = [];
  function visit(holder, above) {
    for (const key in holder) {
      const value = holder[key];
      const path2 = [...above, Array.isArray(holder) ? Number(key) : key];
      if (hasOwnRule(path2))
        continue;
      fields.push({ path: path2, value, holder });
      if (typeof value === "object" && value !== null && !holdsText(path2))
        visit(value, path2);
    }
  }
  visit(yaml?.data ?? {}, []);
  return fields;
});

// build/command/rules/front-matter/yaml-causes.js
var LEAD = /^([ \t]*)((?:- +)*)((?:[\w.-]+|'[^']*'|"[^"]*") *:(?: +|$))?/;
var QUOTED2 = /^(?:'(?:[^']|'')*'(?!')|"(?:[^"\\]|\\[^])*")/;
function valueEnd(source, line, indent, end) {
  let next = source.nextFilled(line);
  while (next < end && indentOf(source.line(next)) > indent)
    next = source.nextFilled(next);
  return Math.min(next, end);
}
function standsAmongKeys(source, line, end) {
  const indent = indentOf(source.line(line));
  let above = source.previousFilled(line);
  while (above >= 0 && indentOf(source.line(above)) > indent)
    above = source.previousFilled(above);
  const below = valueEnd(source, line, indent, end);
  return [above, below].some((near2) => near2 < end && indentOf(source.line(near2)) === indent && startsWithYamlKey(source.line(near2).trimStart()));
}
function findCause(source, first, last, end) {
  let isFirst = true;
  for (let line = first; line <= last && line < end; line++) {
    const text = source.line(line);
    if (isBlank(text) || /^\s*#/.test(text))
      continue;
    const { 0: lead, 1: spaces = "", 2: dashes = "", 3: key = "" } = LEAD.exec(text);
    const value = text.slice(lead.length);
    const here = (message, mended) => ({
      line,
      column: lead.length,
      message,
      edits: mended === void 0 ? void 0 : [replaceLine(line, mended)]
    });
    const below = source.nextFilled(line);
    if (spaces.includes("	")) {
      const message = "YAML cannot be indented with a tab. Use spaces.";
      return { line, column: 0, message, edits: withoutTabs(source, line, end) };
    }
    if (isFirst && spaces && key && !dashes && source.lines.slice(line, end).some(startsWithYamlKey)) {
      const message = "The first key is indented, unlike the rest. Delete the spaces before it.";
      return { line, column: spaces.length, message, edits: [indentTo(source, line, 0)] };
    }
    isFirst = false;
    const lookAlike2 = key ? void 0 : nameLookAlike(/^[\w-]*:?./.exec(value)?.[0] ?? "");
    if (lookAlike2) {
      return here(`This line holds ${lookAlike2}, which YAML does not know. Type the plain character.`, withPlainLead(text));
    }
    if (!lead.trim()) {
      if (/^\* /.test(value))
        return here("In YAML, a list item starts with a dash.", text.replace("*", "-"));
      if (/^-\S/.test(value))
        return here("A list item needs a space after its dash.", text.replace("-", "- "));
      if (/^[\w-]+:[^\s/]/.test(value))
        return here("A key needs a space after its colon.", text.replace(":", ": "));
      if (!spaces && /^\w[\w-]*[;.]?\s*$/.test(value) && below < end && /^(?: +\S|- )/.test(source.line(below))) {
        return here("This key has no colon. Add one after it.", text.replace(/[;.]?\s*$/, ":"));
      }
      const words2 = /^([\w-]+)(?:(?: ?[;=] ?| )(\S.*?)|[;.]?)\s*$/.exec(value);
      if (spaces && words2 && standsAmongKeys(source, line, end)) {
        return here("This key has no colon. Add one after it.", `${spaces}${words2[1]}:${words2[2] ? ` ${words2[2]}` : ""}`);
      }
      if (!spaces && !/^[[\]{}?&*!'"-]/.test(value)) {
        const pair = /^(\w[\w-]*)(?: ?[;=] ?| )(\S+)\s*$/.exec(value);
        return here('This line is no "key: value". Add the colon, or indent it under the line it goes on from.', pair ? `${pair[1]}: ${pair[2]}` : void 0);
      }
    }
    if (value === "" || value[0] === "#" || /^[&*!]/.test(value) && line < last)
      continue;
    const stop = valueEnd(source, line, spaces.length + (key ? dashes.length : 0), end);
    const cause = valueCause(source, line, lead.length, stop, end);
    if (cause)
      return cause;
    line = stop - 1;
  }
  return void 0;
}
function valueCause(source, line, column, stop, end) {
  const value = source.line(line).slice(column);
  const here = (message, edits = quoteValue(source, line, column)) => ({
    line,
    column,
    message,
    edits
  });
  if (/^['"]/.test(value))
    return runOnCause(source, line, column, stop, end) ?? quoteCause(source, line, column, stop);
  if (/^[|>][-+\d]*\s*$/.test(value))
    return blockTextCause(source, line, stop, end);
  if (/^\[.*\]\s*\(/.test(value))
    return here("To YAML, [ starts a list. Put the whole link in 'single quotes'.");
  if (/^[[{]/.test(value)) {
    const closer = value[0] === "[" ? "]" : "}";
    const isTextAfter = /^(?:\[[^[\]]*\]|\{[^{}]*\}) *[^\s#,\]}]|^\{\{/.test(value);
    if (isTextAfter)
      return here(`To YAML, ${value[0]} starts ${closer === "]" ? "a list" : "an object"}. Put the whole text in 'single quotes'.`);
    const closes = source.slice(line, Math.min(stop, end - 1)).includes(closer);
    return closes ? void 0 : here(`The ${value[0]} that opens here does not close. Add ${closer}.`, [
      replaceLine(line, source.line(line).trimEnd() + closer)
    ]);
  }
  if (/^[`@%,\]}|>]/.test(value) || /^[*!].* |^[*!]\S*$/.test(value) && !source.text.includes(`&${value.slice(1)}`))
    return here(`A value cannot start with ${value[0]}. Put it in 'single quotes'.`);
  if (/:(?:\s|$)/.test(value.split(" #")[0])) {
    return here("To YAML, the colon in this value starts another key. Put the value in 'single quotes'.");
  }
  for (let below = line + 1; below < stop; below++) {
    const text = source.line(below);
    if (!startsWithYamlKey(text.trim()))
      continue;
    const message = "This key is indented under a value. Line it up with the key above it.";
    const keyColumn = /^ *(?:- +)*/.exec(source.line(line))[0].length;
    return {
      line: below,
      column: indentOf(text),
      message,
      edits: [indentTo(source, below, keyColumn)]
    };
  }
  return void 0;
}
function runOnCause(source, line, column, stop, end) {
  const start = source.offset(line, column);
  const quoted = QUOTED2.exec(source.text.slice(start, source.lineEnd(end - 1)))?.[0];
  const last = source.lineAt(start + (quoted?.length ?? 0));
  if (!quoted || last < stop || source.text.slice(start + quoted.length, source.lineEnd(last)).trim())
    return void 0;
  const { 2: dashes = "", 3: key = "" } = LEAD.exec(source.line(line));
  const isCode = isCodeKey(key.replace(/ *: *$/, ""));
  const stray = source.line(stop);
  if (stray.trimStart().startsWith("- ") || /^\s*[\w-]+:(?: |$)/.test(stray) && !(isCode && /^\s*(?:else|try|finally):/.test(stray)))
    return void 0;
  const indent = indentOf(source.line(line)) + dashes.length + 2;
  const code = quoted.slice(1, -1).replaceAll("''", "'");
  const indented = Array.from({ length: last - stop + 1 }, (_, index) => indentTo(source, stop + index, indent));
  return {
    line: stop,
    column: indentOf(stray),
    message: `The quoted text above goes on here, so this line must be indented further than its ${key ? "key" : "dash"}.${isCode ? " To keep the lines of code apart, put them below a | with no quotes." : ""}`,
    edits: isCode && !(quoted[0] === '"' && code.includes("\\")) ? asCodeBlock(source, line, last, linesOfValue(code)) : indented
  };
}
function quoteCause(source, line, column, stop) {
  const start = source.offset(line, column);
  const text = source.text.slice(start, source.lineEnd(stop - 1));
  const mark = text[0];
  const quoted = QUOTED2.exec(text)?.[0];
  const after = quoted === void 0 ? "" : text.slice(quoted.length).split("\n", 1)[0];
  if (quoted !== void 0 && /^\s*(?:$|\s#|:)/.test(after))
    return void 0;
  const edits = stop === source.nextFilled(line) ? quoteValue(source, line, column) : void 0;
  if (quoted === void 0 || /\n\s*(?:-|[\w-]+:) +.$/.test(quoted)) {
    return {
      line,
      column,
      message: `The quote that opens here does not close. End the value with ${mark}.`,
      edits
    };
  }
  if (startsWithQuotation(text.split("\n", 1)[0])) {
    const message2 = "To YAML, a value that starts with a quote ends at the next one. Put the whole text in 'single quotes'.";
    return { line, column, message: message2, edits };
  }
  const offset = start + quoted.length - 1;
  const at = source.lineAt(offset);
  const closesLater = text.includes(mark, quoted.length);
  const advice2 = mark === "'" ? "This apostrophe ends the quoted text. Double it: ''." : 'This " ends the quoted text. Type \\" instead.';
  const message = closesLater ? advice2 : `Text follows this closing quote. Move the ${mark} to the end of the value.`;
  return { line: at, column: offset - source.offset(at), message, edits };
}
function blockTextCause(source, line, stop, end) {
  const first = source.nextFilled(line);
  let stray = first;
  while (stray < stop && indentOf(source.line(stray)) >= indentOf(source.line(first))) {
    stray = source.nextFilled(stray);
  }
  const text = source.line(stray);
  if (stray >= end || /^\s*(?:- |#)/.test(text) || startsWithYamlKey(text.trim()))
    return void 0;
  const isKeyWithoutColon = stray > first && /^\w+ *$/.test(text) && /^ +\S/.test(source.line(stray + 1));
  if (isKeyWithoutColon)
    return void 0;
  const message = "Folded text must be indented under its dash or key, each line alike. Indent this line further.";
  const indent = stray === first ? indentOf(source.line(line)) + 2 : indentOf(source.line(first));
  return { line: stray, column: indentOf(text), message, edits: [indentTo(source, stray, indent)] };
}

// build/command/rules/front-matter/yaml-duplicate-key.js
var isRepeatedKey = (fault) => fault.reason === "duplicated mapping key";
var MOST_FIXED = 50;
function linesUnder(source, line, end) {
  const indent = indentOf(source.line(line));
  let next = valueEnd(source, line, indent, end);
  while (next < end && source.line(next).startsWith(`${" ".repeat(indent)}- `)) {
    next = valueEnd(source, next, indent, end);
  }
  return source.lines.slice(line + 1, source.previousFilled(next) + 1);
}
function keepOne(source, earlier, later, end) {
  if (![earlier, later].every((line) => startsWithYamlKey(source.line(line).trimStart())))
    return void 0;
  if (earlier === later)
    return void 0;
  const { 0: above, 1: below } = [linesUnder(source, earlier, end), linesUnder(source, later, end)];
  const dropLater = deleteLines(later, later + below.length);
  if (below.length === 0 && /:\s*$/.test(source.line(later)))
    return [dropLater];
  const { 0: dashAbove, 1: dashBelow } = [above, below].map((lines) => lines.find((text) => text.trim())?.search(/(?<=^ *)- /) ?? -1);
  if (dashAbove < 0 || dashBelow < 0)
    return [deleteLines(earlier, earlier + above.length)];
  const moved2 = below.map((text) => text && " ".repeat(dashAbove) + text.slice(dashBelow));
  const isSame = moved2.join("\n") === above.join("\n");
  return isSame ? [dropLater] : [replaceLine(earlier + above.length, above.at(-1), ...moved2), dropLater];
}
var yamlDuplicateKey = {
  name: "yaml-duplicate-key",
  severity: "error",
  required: true,
  kinds: YAML_KINDS,
  fixes: { unsafe: "Joins two lists. Of two values it keeps the later." },
  reason: "JSON holds one value for a key, so one of the two would be lost.",
  example: inFrontMatter("category: tip\ncategory: feature", "category: feature"),
  check({ source, yaml }, context) {
    if (!yaml?.fault || yaml.fault.kind !== "syntax")
      return;
    const start = yaml.start + yaml.fault.offset;
    const repeated = isRepeatedKey(yaml.fault) ? yaml.layout.repeated : [];
    if (repeated.length === 0) {
      const message = `The YAML cannot be read here: ${yaml.fault.reason.slice(0, 200)}. Delete or mend this line.`;
      context.report({ at: source.lineRange(source.lineAt(start)), message });
    }
    for (let list_1 = repeated, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { name, range: range2, first } = list_1[index_1];
      {
        const line = source.lineAt(range2.start);
        const renamed = `${source.text.slice(source.offset(line), range2.end)}-again-${range2.end}`;
        const unsafeFix = repeated.length > MOST_FIXED ? void 0 : keepOne(source, source.lineAt(first.start), line, yaml.fences.close);
        const apart = name ? [replaceLine(line, renamed + source.text.slice(range2.end, source.lineEnd(line)))] : [];
        context.report({
          at: range2,
          message: citing(source.lineAt(first.start), (onLine) => `The key ${quote(name)} is already set ${onLine}. Keep one of the two.`),
          unsafeFix,
          // The fixes of several repeats may overlap.
          repair: repeated.length === 1 && unsafeFix || apart
        });
      }
    }
  }
};

// build/command/rules/front-matter/yaml-syntax.js
var yamlSyntax = {
  name: "yaml-syntax",
  severity: "error",
  required: true,
  kinds: YAML_KINDS,
  fixes: {
    unsafe: "Mends the indentation, the quotes, or a missing colon or space, if the YAML then reads."
  },
  reason: "Front matter and manifests are YAML, and none of it can be read until all of it is sound.",
  example: inFrontMatter("links:\n  - '[A queue's life](https://example.org){article}'", "links:\n  - '[A queue''s life](https://example.org){article}'"),
  check({ source, yaml }, context) {
    const fault = yaml?.fault;
    if (!fault || fault.kind === "too-deep" || fault.kind === "too-large" || isRepeatedKey(fault))
      return;
    const { open: open2, close } = yaml.fences;
    const gaveUp = Math.min(source.lineAt(yaml.start + fault.offset), source.previousFilled(close));
    const cause = findCause(source, open2 + 1, gaveUp, close);
    const line = cause?.line ?? gaveUp;
    const text = source.line(line);
    const partEnd = (edits) => valueEnd(source, Math.max(line, ...edits.map((edit) => edit.line + edit.remove - 1)), indentOf(text), close);
    const guesses = cause ? [cause.edits ?? []] : otherIndents(source, line, open2 + 1);
    const unsafeFix = guesses.find((edits) => readsWith(source, open2 + 1, cause ? partEnd(edits) : close, edits));
    const startsPart = (at) => startsWithYamlKey(source.line(at)) || cause !== void 0 && /^\s*- /.test(source.line(at));
    let first = line;
    while (first > open2 + 1 && !startsPart(first))
      first--;
    const end = valueEnd(source, line, indentOf(source.line(first)), close);
    let last = end - 1;
    while (startsWithYamlKey(source.line(first)) && last + 1 < close && source.line(last + 1).startsWith("- ")) {
      last = valueEnd(source, last + 1, 0, close) - 1;
    }
    context.report({
      at: {
        start: source.offset(line, cause?.column ?? indentOf(text)),
        end: source.lineEnd(line)
      },
      message: cause?.message ?? `The YAML cannot be read here: ${fault.reason.slice(0, 200)}.${lookAlikeNote(text)} Check this line's indentation, and put text with punctuation in 'single quotes'.`,
      unsafeFix,
      repair: unsafeFix ?? [deleteLines(first, last)]
    });
  }
};

// build/command/rules/metadata/misread.js
var MUST_BE_READ = /* @__PURE__ */ new Set([
  ...["links", "insights", "exercises", "game"],
  ...["sections", "next", "prerequisites"]
]);
var severityUnder = ({ 0: topKey }) => MUST_BE_READ.has(String(topKey)) ? { severity: "error" } : {};
var mayHaveLostKeys = (context) => context.erred([yamlSyntax, yamlDuplicateKey]);

// build/command/rules/across-files/manifest-key.js
var manifestKey = {
  name: "manifest-key",
  severity: "warning",
  kinds: ["manifest"],
  fixes: { unsafe: MISSPELT_KEY_FIX },
  reason: "The app passes over a misspelt key, and with it all that the key lists. A key unlike any known one is left alone. Every manifest needs its `name`.",
  example: within("README.md", "yaml", (text) => `${text}
`)("name: Queues\ndescripton: Waiting in line.", "name: Queues\ndescription: Waiting in line."),
  check({ yaml }, context) {
    if (!yaml)
      return;
    const { manifestKeys } = context.known;
    const known = isMap(yaml.data.section) ? manifestKeys.filter((key) => key !== "section") : manifestKeys;
    reportMisspeltKeys(yaml, known, context);
    const isUnnamed = "name" in yaml.data ? (yaml.data.name ?? "") === "" : !hasKeyLike(yaml.data, "name", known);
    if (!isUnnamed || yaml.fault || mayHaveLostKeys(context) || /^name: +#/m.test(yaml.text))
      return;
    context.report({
      at: yaml.layout.root.children.get("name")?.key ?? yaml.source.lineRange(yaml.source.nextFilled(yaml.fences.open)),
      message: 'This manifest has no name, so an app has no title to show. Add a line such as "name: Queues".'
    });
  }
};

// build/command/rules/across-files/manifest-reference.js
var MOST_ADVISED = 50;
function folderNamesUnder(folders, folder) {
  return [...folders.foldersIn(folder)].flatMap((name) => [
    name,
    ...folderNamesUnder(folders, joinPath(folder, name))
  ]);
}
function missingCourse(name, { folder, folders }) {
  const [topic, course, ...more] = name.split(":");
  if (!topic || !course || more.length > 0) {
    return { problem: `A course is named as "topic:course", not ${quote(name)}`, others: [] };
  }
  if (!folder.includes("/"))
    return void 0;
  const base = parentOf(parentOf(folder));
  const coursesIn = (each) => folders.foldersIn(joinPath(base, each));
  const topics = folders.foldersIn(base);
  if (topics.has(topic) && coursesIn(topic).has(course))
    return void 0;
  return {
    problem: `There is no course ${quote(name)}`,
    target: joinPath(base, `${topic}/${course}`),
    others: [...topics].flatMap((each) => [...coursesIn(each)].map((found2) => `${each}:${found2}`))
  };
}
function findMissing(to, name, place, inTopic) {
  const { folder, folders } = place;
  if (to === "course")
    return missingCourse(name, place);
  if (to === "lesson") {
    const files = folders.markdownIn(folder);
    if (files.has(name) && !/^readme$/i.test(name))
      return void 0;
    return {
      problem: `There is no lesson ${quote(name)} in this folder`,
      target: joinPath(folder, `${name}.md`),
      others: [...files.keys()].filter((slug) => !/^readme$/i.test(slug))
    };
  }
  const others = to === "workout" ? folders.foldersIn(folder) : inTopic();
  if (others.has(name))
    return void 0;
  return {
    problem: `There is no workout ${quote(name)} in this ${to === "workout" ? "course" : "topic"}`,
    target: joinPath(folder, to === "workout" ? name : `**/${name}`),
    others
  };
}
function renameAdvice({ to, name }, near2, { folder, folders }) {
  if (near2 !== void 0 && composed(near2) === composed(name)) {
    const form2 = (text) => text === composed(text) ? "as one character (NFC)" : "apart from its letter (NFD)";
    return `One looks the same, but differs in Unicode form: an accent is stored ${form2(name)} here, and ${form2(near2)} there. Rename it with the name from this line, or paste its name here.`;
  }
  const file = to === "lesson" ? withOtherEnding(name, folders.filesIn(folder)) : void 0;
  if (file === void 0 || file === name && /\.\w+$/.test(name))
    return void 0;
  return `There is ${quote(file)}, but only a name that ends in .md is read. Rename it to ${quote(`${name}.md`)}.`;
}
function adviceOn(reference, others, isOnlyOne, place) {
  const { to, name } = reference;
  const { folder, folders } = place;
  const twin = others.find((other) => composed(other) === composed(name));
  const rename = renameAdvice(reference, twin, place);
  if (rename)
    return { advice: rename };
  const bare = name.replace(/\.md$|\/$/i, "");
  if (others.includes(bare))
    return {
      advice: `A name has no ${name.slice(bare.length)}. Type ${quote(bare)}.`,
      meant: bare
    };
  const listed = to === "lesson" ? folders.listedIn(folder) : to === "workout" ? folders.workoutsListedIn(folder) : void 0;
  const unlisted = others.filter((other) => !listed?.has(composed(other)));
  const slip = near(name, unlisted);
  if (slip)
    return {
      advice: `The nearest name is ${quote(slip)}. Correct the name, or delete this line.`,
      meant: slip
    };
  if (listed && unlisted.length === 1 && isOnlyOne)
    return {
      advice: `${quote(unlisted[0])} is not listed, and may be its new name. Type that, or delete this line.`,
      meant: unlisted[0]
    };
  const repeated = near(name, others);
  if (repeated)
    return {
      advice: `The nearest name is ${quote(repeated)}, which is listed already. Correct the name, or delete this line.`
    };
  const some = listed && unlisted.length > 0 ? `Not listed here: ${unlisted.slice(0, 3).map(quote).join(", ")}${unlisted.length > 3 ? " and more" : ""}. ` : "";
  return { advice: `${some}Correct the name, or delete this line.` };
}
var manifestReference = {
  name: "manifest-reference",
  severity: "error",
  kinds: ["manifest"],
  fixes: {
    unsafe: "Types the name without its `.md`, the nearest name that is not listed yet, or the only such name."
  },
  reason: "The app looks up each lesson, workout and course that a manifest names, and breaks on one that is not there.",
  example: within("README.md", "yaml", (text) => `${text}
`, { "queues.md": LESSON })("name: Data structures\ninsights:\n  - queues.md", "name: Data structures\ninsights:\n  - queues"),
  check({ yaml }, context) {
    const { place } = context;
    if (!yaml || !place)
      return;
    let topic;
    const inTopic = () => topic ??= new Set(folderNamesUnder(place.folders, place.folder));
    const wrong = [];
    for (let list_1 = referencesIn(yaml), index_1 = 0; index_1 < list_1.length; index_1++) {
      const reference = list_1[index_1];
      {
        const { to, name, path: path2 } = reference;
        if (name === void 0) {
          context.report({
            at: yaml.at(...path2).range,
            message: "This must be one name. Type it after the dash, with no colon and space in it."
          });
          continue;
        }
        const missing = findMissing(to, name, place, inTopic);
        if (missing)
          wrong.push({ reference: { ...reference, name }, missing });
      }
    }
    wrong.forEach(({ reference, missing }, index) => {
      const others = index < MOST_ADVISED ? [...missing.others] : [];
      const { advice: advice2, meant } = adviceOn(reference, others, wrong.length === 1, place);
      const at = yaml.at(...reference.path);
      context.report({
        at: at.range,
        message: `${missing.problem}. ${advice2}`,
        target: missing.target,
        unsafeFix: meant === void 0 ? void 0 : rewriteValue(yaml.source, at, reference.name, meant),
        // The rules after it read the folder, which a repair of this text would not agree with.
        repair: []
      });
    });
  }
};

// build/command/rules/across-files/manifest-list.js
var ONE_VALUE = /^( *)((?:[\w-]+|'[^']*'|"[^"]*") *: +)?(['"]?)$/;
function asList2(source, { range: range2 }) {
  const line = source.lineAt(range2.start);
  const text = source.line(line);
  const parts = ONE_VALUE.exec(text.slice(0, range2.start - source.offset(line)));
  const isFolded = /[>|][-+]?\s*$/.test(source.line(source.previousFilled(line)));
  if (!parts || isFolded || range2.end > source.lineEnd(line))
    return void 0;
  const { 1: indent = "", 2: key = "" } = parts;
  const value = text.slice(indent.length + key.length);
  return key ? [replaceLine(line, `${indent}${key.trimEnd()}`, `${indent}  - ${value}`)] : [replaceLine(line, `${indent}- ${value}`)];
}
var manifestList = {
  name: "manifest-list",
  severity: "warning",
  kinds: ["manifest"],
  fixes: { unsafe: "Makes a list of the one name. It changes the shape of JSON that compiles." },
  reason: "Lessons, workouts and courses are named in lists, also where there is only one. Without its dash, the JSON holds a string where the app expects a list.",
  example: within("README.md", "yaml", (text) => `${text}
`, { "queues.md": LESSON })("name: Data structures\ninsights: queues", "name: Data structures\ninsights:\n  - queues"),
  check({ source, yaml }, context) {
    for (let list_1 = yaml ? referencesIn(yaml) : [], index_1 = 0; index_1 < list_1.length; index_1++) {
      const { name, path: path2, lacksList } = list_1[index_1];
      {
        if (!lacksList || name === void 0)
          continue;
        const place = yaml.at(...path2);
        const line = source.lineAt(place.range.start);
        if (context.erred([manifestReference], line, line))
          continue;
        context.report({
          at: place.range,
          message: `${quote(String(path2.at(-1)))} is a list, also with one name in it. Put ${quote(`- ${name}`)} on a line of its own below the key.`,
          unsafeFix: asList2(source, place)
        });
      }
    }
  }
};

// build/command/rules/across-files/manifest-lost.js
var BUILT = {
  "compiled/README.json": "{}",
  "compiled/_index.json": JSON.stringify({
    version: 1,
    format: "standard",
    complete: true,
    files: [{ path: "README.json", source: "README.md", kind: "manifest", sha256: "" }]
  })
};
var manifestLost = {
  name: "manifest-lost",
  severity: "error",
  reason: "A README that reads as prose is skipped. If it was a manifest, the app would lose all that it listed, so its last good JSON is kept. It is an error where an earlier build holds that JSON, and a warning where only a change shows it.",
  example: {
    wrong: described("`README.md` was built as a manifest, and now holds only a heading.", () => ({
      ...BUILT,
      "README.md": "# Queues\n"
    })),
    right: described("It holds `name: Queues` again.", () => ({
      ...BUILT,
      "README.md": "name: Queues\n"
    }))
  }
};
var NO_LONGER = 'This README was a manifest, and no longer reads as one. Restore its lines, such as "name: \u2026".';
var keptManifest = (path2, store) => fileProblem(manifestLost, `${NO_LONGER} Its last good JSON is kept. To let that go, delete ${path2} from ${store}, or delete this file.`);
var formerManifest = () => ({
  ...fileProblem(manifestLost, `${NO_LONGER} As it is, it gets no JSON.`),
  severity: "warning"
});

// build/command/rules/across-files/manifest-missing.js
var COURSE = {
  "README.md": "name: Basics\nsections:\n  '0':\n    - queues\n",
  "queues/fifo.md": LESSON
};
var manifestMissing = {
  name: "manifest-missing",
  severity: "warning",
  kinds: ["manifest"],
  reason: "A workout or a course is known by its manifest. An app cannot show a folder that has none, nor any lesson in it.",
  example: {
    wrong: described("A course lists `queues`, and that folder has only lessons.", () => COURSE),
    right: described("It has a `README.md` that lists them.", () => ({
      ...COURSE,
      "queues/README.md": "name: Queues\ninsights: [fifo]\n"
    }))
  },
  check({ yaml }, context) {
    const { place } = context;
    if (!yaml || !place)
      return;
    const { folder, folders } = place;
    for (let list_1 = referencesIn(yaml), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { to, name, path: path2 } = list_1[index_1];
      {
        if (name === void 0 || to !== "workout" && (to !== "course" || !folder.includes("/")))
          continue;
        const named2 = to === "workout" ? joinPath(folder, name) : nextCourses(folder, { next: name })[0];
        if (!named2 || !folders.foldersIn(parentOf(named2)).has(nameOf(named2)) || folders.hasManifest(named2))
          continue;
        context.report({
          at: yaml.at(...path2).range,
          message: `The ${to} ${quote(name)} has no manifest, so an app cannot show it. Give its folder a README.md with "name" and "${to === "workout" ? "insights" : "sections"}", or delete this line.`,
          target: joinPath(named2, "README.md")
        });
      }
    }
  }
};

// build/command/rules/across-files/manifest-text.js
var manifestText = {
  name: "manifest-text",
  severity: "error",
  kinds: ["manifest"],
  reason: "A `---` line ends a manifest, and what follows is not in the JSON. Where that is prose, this is a warning.",
  example: within("README.md", "yaml", (text) => `${text}
`)("name: Queues\n---\ndescription: Waiting in line.", "name: Queues\ndescription: Waiting in line."),
  check({ source, bodyLine }, context) {
    const line = source.nextFilled(bodyLine - 1);
    if (line >= source.lines.length)
      return;
    const isKey = startsWithYamlKey(source.line(line));
    context.report({
      at: source.lineRange(line),
      message: citing(bodyLine - 1, (onLine) => `The manifest ends at the --- ${onLine}, so this is left out of the JSON. ${isKey ? "Delete that ---" : 'Move it under "description", or delete it'}.`),
      severity: isKey ? "error" : "warning"
    });
  }
};

// build/command/rules/across-files/workout-unlisted.js
var workoutUnlisted = {
  name: "workout-unlisted",
  severity: "warning",
  kinds: ["manifest"],
  reason: "Learners get only the workouts that a course's manifest lists. For drafts, turn this rule off by path.",
  example: within("README.md", "yaml", (text) => `${text}
`, {
    "queues/README.md": "name: Queues\ninsights: []\n",
    "stacks/README.md": "name: Stacks\ninsights: []\n"
  })("name: Data structures\nsections:\n  '0':\n    - queues", "name: Data structures\nsections:\n  '0':\n    - queues\n    - stacks"),
  check({ source, yaml }, context) {
    const { place } = context;
    if (!yaml || !place?.folder || !isWorkout(yaml.data))
      return;
    const name = nameOf(place.folder);
    const course = parentOf(place.folder);
    const listed = place.folders.workoutsListedIn(course);
    if (!listed || listed.has(composed(name)))
      return;
    const workouts = place.folders.foldersIn(course);
    const missing = [...listed].filter((each) => !workouts.has(each));
    if (misspelling(name, missing))
      return;
    context.report({
      at: source.lineRange(0),
      message: `The course's README.md, one folder up, does not list the workout ${quote(name)}, so no learner gets it. Add it under "sections" there.`
    });
  }
};

// build/command/rules/across-files/all.js
var MANIFEST_SYNTAX_RULES = [manifestFormatted];
var MANIFEST_RULES = [
  manifestLost,
  manifestText,
  manifestKey,
  manifestReference,
  // After the references: a name that leads nowhere is the one problem of its line.
  manifestList,
  manifestMissing,
  workoutUnlisted,
  courseOrder
];
var mentionsEnki = ({ source }) => /enki\.com\/(?:glossary|insights)\//i.test(source.text);
var AMONG_OTHERS_RULES = [
  lessonUnlisted,
  ...onlyIf(mentionsEnki, [glossaryLink, lessonLink])
];

// build/command/rules/file/artifact-path.js
var artifactPath = {
  name: "artifact-path",
  severity: "error",
  required: true,
  kinds: ALL_KINDS,
  reason: 'One path with `" : < > | * ? \\` or a line break in it spoils a whole artifact. The action checks this when it uploads one.',
  example: {
    wrong: described("`what-is-a-queue?.md`", () => ({ "what-is-a-queue?.md": LESSON })),
    right: described("`what-is-a-queue.md`", () => ({ "what-is-a-queue.md": LESSON }))
  },
  check({ source }, context) {
    const character = context.place?.forArtifact && /[":<>|*?\\\r\n]/.exec(context.place.path)?.[0];
    if (!character)
      return;
    const name = /\s/.test(character) ? "a line break" : `the character ${character}`;
    context.report({
      at: source.lineRange(0),
      message: `An artifact cannot hold a path with ${name} in it. Rename the file or its folder.`
    });
  }
};

// build/command/rules/file/block-length.js
function checkBlocks(source, blocks, context) {
  for (let list_1 = blocks, index_1 = 0; index_1 < list_1.length; index_1++) {
    const block = list_1[index_1];
    {
      const { start, end } = rangeOf(source, block);
      if (end - start <= LIMITS.blockLength || block.type === "code" || block.type === "html")
        continue;
      if (block.type === "blockquote") {
        checkBlocks(source, block.children, context);
        continue;
      }
      context.report({
        at: firstLine(source, block),
        message: `This ${block.type} is ${end - start} characters long, and the limit is ${LIMITS.blockLength}. Split it, and link to images instead of pasting them in.`
      });
    }
  }
}
var blockLength = {
  name: "block-length",
  severity: "error",
  required: true,
  fatal: true,
  kinds: MARKDOWN_KINDS,
  reason: `One paragraph, list or table may hold ${LIMITS.blockLength} characters. Markdown parsers slow sharply on longer ones.`,
  example: {
    wrong: described("A paragraph of 4,000 words.", () => ({
      "lesson.md": `${LESSON}
${"Word ".repeat(4e3)}
`
    })),
    right: described("The same words in 40 paragraphs.", () => ({
      "lesson.md": LESSON + `
${"Word ".repeat(100)}
`.repeat(40)
    }))
  },
  check(document, context) {
    const { source } = document;
    if (source.text.length > LIMITS.blockLength)
      checkBlocks(source, document.blocks, context);
  }
};

// build/command/rules/file/file-encoding.js
var ADVICE = "Save it as UTF-8.";
var NOT_TEXT = /\0|\x1b\$[@B()]/;
var fileEncoding = {
  name: "file-encoding",
  severity: "error",
  required: true,
  fatal: true,
  kinds: ALL_KINDS,
  reason: "UTF-8 and UTF-16 are read. The bytes of a legacy code page do not say which one it is, and a wrong guess would garble the lesson.",
  example: {
    wrong: described('A lesson that holds "caf\xE9", saved as Windows-1252.', () => ({
      "lesson.md": Uint8Array.from(`${LESSON}
A caf\xE9 has one.
`, (letter) => letter.charCodeAt(0))
    })),
    right: described("The same, saved as UTF-8.", () => ({
      "lesson.md": `${LESSON}
A caf\xE9 has one.
`
    }))
  },
  check({ source }, context) {
    if (!source.text.includes("\0") && !source.text.includes("\x1B"))
      return;
    const start = source.text.search(NOT_TEXT);
    if (start < 0)
      return;
    const cause = source.text[start] === "\0" ? "holds a NUL character (U+0000), so it is binary, or UTF-16 with no byte-order mark" : "is saved as ISO-2022";
    context.report({ at: { start, end: start + 1 }, message: `This file ${cause}. ${ADVICE}` });
  }
};
function undecodable({ refused, readable }) {
  const { lines } = new Source(readable);
  const message = `This file is ${refused}. ${ADVICE}`;
  return fileProblem(fileEncoding, message, lines.length, lines.at(-1).length + 1);
}

// build/command/rules/file/file-size.js
var LIMIT = `${LIMITS.fileBytes / 1024} KiB`;
var fileSize = {
  name: "file-size",
  severity: "error",
  required: true,
  reason: `A file may hold ${LIMIT}. A larger one is not read, so it cannot hold up the others.`,
  example: {
    wrong: described("A lesson of 300 KiB.", () => ({
      "lesson.md": LESSON.padEnd(300 * 1024, "\nText.\n")
    })),
    right: described("The same text as several lessons.", () => ({
      "i.md": LESSON,
      "ii.md": LESSON
    }))
  }
};
var tooLarge = (bytes) => fileProblem(fileSize, `This file is ${Math.ceil(bytes / 1024)} KiB, and the limit is ${LIMIT}. Split it, and link to images instead of pasting them in.`);

// build/command/rules/file/merge-conflict.js
var OPEN2 = /^<{7}(?: |$)/;
var DIVIDER2 = /^(?:={7}|\|{7})(?: |$)/;
var TEACHES = /\b(?:merge|rebase)[ -]conflict|\bconflict markers?\b|\bgit\b.{0,200}\b(?:merg|conflict)|\b(?:merg|conflict).{0,200}\bgit\b/i;
var CLOSE2 = /^>{7}(?: |$)/;
function conflictAt(source, first) {
  let divider;
  for (let line = first + 1; line < source.lines.length && !OPEN2.test(source.line(line)); line++) {
    if (DIVIDER2.test(source.line(line)))
      divider ??= line;
    if (CLOSE2.test(source.line(line))) {
      return { last: line, repair: [deleteLines(first), deleteLines(divider ?? line, line)] };
    }
  }
  return { last: first, repair: [deleteLines(first), ...divider ? [deleteLines(divider)] : []] };
}
var mergeConflict = {
  name: "merge-conflict",
  severity: "error",
  reshapes: true,
  kinds: ALL_KINDS,
  reason: "Conflict markers would reach learners, with both versions of the text. A lesson about merging in git may show them in a code block.",
  example: inContent("<<<<<<< HEAD\nThe oldest item leaves first.\n=======\nItems leave in order.\n>>>>>>> rewording", "The oldest item leaves first."),
  onlyIf: ({ source: { text } }) => text.includes("<<<<<<<") || text.includes(">>>>>>>"),
  check(document, context) {
    const { source } = document;
    const teachesConflicts = TEACHES.test(source.text.slice(0, 16384));
    for (let line = 0; line < source.lines.length; line++) {
      const opens = OPEN2.test(source.line(line));
      if (!opens && !CLOSE2.test(source.line(line)))
        continue;
      const { last, repair } = opens ? conflictAt(source, line) : { last: line, repair: [deleteLines(line)] };
      const isPlayed = !teachesConflicts && document.readingAt(line) === "game";
      const isCode = document.isCode(line) && !isPlayed;
      const mayBeShown = isCode && (teachesConflicts || last === line);
      if (!mayBeShown) {
        context.report({
          at: source.lineRange(line),
          message: "This is an unresolved merge conflict. Keep the right text, and delete the <<<<<<<, ======= and >>>>>>> lines.",
          severity: isCode ? "warning" : "error",
          repair
        });
      }
      line = last;
    }
  }
};

// build/command/rules/file/nesting-depth.js
function tooDeep(source, blocks, depth) {
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    const inner = depth + (block.type === "list" || block.type === "blockquote" ? 1 : 0);
    if (inner > LIMITS.nesting)
      return source.offset(block.line, block.column);
    const found2 = hasInlineContent(block) ? deepBracket(source, block) : tooDeep(source, block.children, inner);
    if (found2 !== void 0)
      return found2;
  }
  return void 0;
}
var PAIRS = [
  /\\.|`[^`\n]*`|(\[)|(\])/g,
  /`[^`\n]*`|(<!--)|(-->)/g,
  /`[^`\n]*`|(<\?)|(\?>)/g,
  /`[^`\n]*`|(<!\[CDATA\[)|(\]\]>)/g,
  /`[^`\n]*`|(<![a-z])|(>)/gi
];
var MANY_OPENERS = new RegExp(`^(?:[^[<]*[[<]){${LIMITS.nesting + 1}}`);
function deepBracket(source, leaf) {
  const { start, end } = rangeOf(source, leaf);
  if (end - start < 512 || !MANY_OPENERS.test(source.text.slice(start, end)))
    return void 0;
  for (let list_1 = PAIRS, index_1 = 0; index_1 < list_1.length; index_1++) {
    const pair = list_1[index_1];
    {
      let open2 = 0;
      for (const { 1: opens, 2: closes, index } of source.text.slice(start, end).matchAll(pair)) {
        if (opens && ++open2 > LIMITS.nesting)
          return start + index;
        if (closes && open2 > 0)
          open2--;
      }
    }
  }
  return void 0;
}
var nestingDepth = {
  name: "nesting-depth",
  severity: "error",
  required: true,
  fatal: true,
  kinds: MARKDOWN_KINDS,
  reason: `Lists and quotes may nest ${LIMITS.nesting} deep, and so may the square brackets in one paragraph. Of HTML, only a \`<!--\`, \`<?\` or \`<!\` that is still open counts as a level; tags such as \`<div>\` do not. Markdown parsers run out of time or stack on much more.`,
  example: {
    wrong: described("A quote 40 levels deep.", () => ({
      "lesson.md": `${LESSON}
${"> ".repeat(40)}Text.
`
    })),
    right: described("A quote in a quote.", () => ({ "lesson.md": `${LESSON}
> > Text.
` }))
  },
  check({ source, blocks }, context) {
    const start = tooDeep(source, blocks, 0);
    if (start === void 0)
      return;
    context.report({
      at: { start, end: start + 1 },
      message: `This is nested more than ${LIMITS.nesting} levels deep, which is the limit. Flatten it, or put it in a code block.`
    });
  }
};

// build/command/rules/file/output-clash.js
function readmesAmong(siblings) {
  const readmes = [];
  siblings.forEach((files, name) => {
    if (name.toLowerCase() === "readme")
      readmes.push(...files);
  });
  return readmes;
}
function rivalOf({ path: path2, folder, slug, folders }, isManifest2) {
  if (path2.startsWith("_index.json/") || folder === "" && slug === "_index")
    return "the index";
  const siblings = folders.markdownIn(folder);
  const names = isManifest2 ? readmesAmong(siblings) : siblings.get(slug) ?? [];
  if (names.length > 1)
    return quote(names.find((name) => !path2.endsWith(name)));
  const output = `${isManifest2 ? "README" : slug}.json`;
  return folders.foldersIn(folder).has(output) ? `the folder ${quote(output)}` : void 0;
}
var outputClash = {
  name: "output-clash",
  severity: "error",
  required: true,
  kinds: ALL_KINDS,
  reason: "Where two sources map to one output path, one of them would be lost.",
  example: {
    wrong: described("`_index.md` in the root, or `queues.md` beside `queues.MD`.", () => ({
      "_index.md": LESSON
    })),
    right: described("Each under a name of its own.", () => ({ "overview.md": LESSON }))
  },
  check({ source, kind }, context) {
    const rival = context.place && rivalOf(context.place, kind === "manifest");
    if (!rival)
      return;
    context.report({
      at: source.lineRange(0),
      message: `This file and ${rival} would be written to the same path. Rename this file.`
    });
  }
};

// build/command/rules/file/output-conflict.js
var outputConflict = {
  name: "output-conflict",
  severity: "error",
  required: true,
  reason: "A file in the output folder that `_index.json` does not list belongs to someone else, and is never overwritten.",
  example: {
    wrong: described("Another tool has written `compiled/lesson.json`.", () => ({
      "lesson.md": LESSON,
      "compiled/lesson.json": "{}"
    })),
    right: described("Its file has another name.", () => ({
      "lesson.md": LESSON,
      "compiled/settings.json": "{}"
    }))
  }
};
var inTheWay = (path2) => fileProblem(outputConflict, `The JSON was not written: "${path2}" is in the output folder, and compile-json did not put it there. Move or delete it, or build into another folder.`);

// build/command/rules/footnote/references.js
var REFERENCE = /\[(\d{1,9})\]/g;
var ADDRESS_WITH_INDEX = /https?:\/\/[^\s?]{1,500}\?[^\s]{0,500}\[\d+\][=&[]/g;
var findReferences2 = perDocument((document) => {
  const { source, markdown } = document;
  const references = [];
  if (source.text.search(REFERENCE) < 0)
    return references;
  for (let list_1 = document.checkedLeaves, index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      if (!hasInlineContent(leaf) || rawText(source, leaf).search(REFERENCE) < 0)
        continue;
      for (const match2 of proseOf(source, markdown, leaf).replace(ADDRESS_WITH_INDEX, (address) => MASK.repeat(address.length)).matchAll(REFERENCE)) {
        const start = source.offset(leaf.line, leaf.column) + match2.index;
        references.push({ number: Number(match2[1]), start, end: start + match2[0].length });
      }
    }
  }
  return references;
});
var numbersMeant = perDocument(({ source: { text } }) => {
  const numbers = /* @__PURE__ */ new Set();
  const defined = new Set(Array.from(text.matchAll(/^\[(\d{1,9})\]:/gm), (match2) => match2[1]));
  for (const { 1: caret, 2: number } of text.matchAll(/(?<=.)\[(\^?)(\d{1,9})\]/g)) {
    if (caret || defined.has(number))
      numbers.add(Number(number));
  }
  return numbers;
});
var numbersInProse = perDocument((document) => new Set(findReferences2(document).map(({ number }) => number)));
var isReferredTo = (document, number) => numbersInProse(document).has(Number(number)) || numbersMeant(document).has(Number(number));

// build/command/rules/footnote/footnote-syntax.js
var WRONG_SEPARATOR = /^\[[\s^]*(\d+)(\s*[.:;,)=\uff1a\u2013-]\s*|\s+)([^\]]*\p{L}[^\]]*)\](?![([])(.*)$/u;
var NAME_OUTSIDE = /^\[\^?(\d+)\](\s*:|(?=\s|$))\s*(.*)$/;
var WRONG_BRACKETS = /^(?:[[({](\d+):\s*(.*?)[)}]?|(\d+):\s*(.*)\])$/;
function attemptAt(document, line, taken) {
  const { source } = document;
  const text = source.line(line).trim();
  const startsParagraph = isBlank(source.line(line - 1)) || line === document.footnoteBlocks[0].line;
  const isNew = (number2) => !taken.has(Number(number2));
  const inside = WRONG_SEPARATOR.exec(text);
  const isRange = inside && inside[4].trim() !== "" && !isReferredTo(document, inside[1]);
  if (inside && !isRange && (startsParagraph || isNew(inside[1]))) {
    const { 1: number2 = "", 2: separator = "", 3: name = "", 4: rest = "" } = inside;
    const mayBeText = /^[\s,]*$/.test(separator) || /["',]/.test(name) && !/[.:]/.test(separator);
    return {
      number: number2,
      name: name.trim(),
      rest,
      // With more after it, it may be a range in a sentence, as in "[2 - n] in all".
      isCertain: !mayBeText && rest.trim() === "",
      mayBeText
    };
  }
  const outside = NAME_OUTSIDE.exec(text);
  if (outside && (outside[2] || startsParagraph && isNew(outside[1]))) {
    const { 1: number2 = "", 2: colon, 3: name = "" } = outside;
    const isUrl = /^<?(?:\w+:\/\/|www\.)/.test(name);
    if (isUrl && source.text.includes(`][${number2}]`))
      return void 0;
    const below = source.line(source.nextFilled(line));
    const hasText = source.nextFilled(line) <= document.footnoteBlocks.at(-1).endLine && !/^\[\^?\d/.test(below);
    if (!hasText || isUrl || name === "")
      return {
        number: number2,
        name: "Name",
        rest: ` ${name}`,
        isCertain: false,
        isNameless: true,
        mayBeText: colon === "" && name !== "" && !isUrl
      };
    const bare = name.replace(/^\[(.*)\]$/, "$1");
    return {
      number: number2,
      name: bare,
      rest: "",
      mayBeText: colon === "",
      isCertain: colon !== "" && bare.length <= 80 && !/[[\]]/.test(bare)
    };
  }
  const loose = WRONG_BRACKETS.exec(text);
  const number = loose?.[1] ?? loose?.[3];
  if (!loose || !number || !(startsParagraph || text[0] === "["))
    return void 0;
  return {
    number,
    name: (loose[2] ?? loose[4] ?? "").replace(/[[\]]/g, ""),
    rest: "",
    isCertain: false,
    // A footnote may show `{1: "a"}` or `(10:30)`, and nothing then waits for that number.
    mayBeText: text[0] !== "[" && !(isNew(number) && isReferredTo(document, number))
  };
}
var footnoteSyntax = {
  name: "footnote-syntax",
  severity: "error",
  fixes: {
    safe: "Writes `[N: Name]`, where the text refers to N and no other footnote has it.",
    unsafe: "The same for any other line that looks like a label."
  },
  reason: "Only `[N: Name]` starts a footnote. In any other form it is lost, or joins the footnote above. Where the line could be a printed list or map, this is a warning.",
  example: inFootnotes("[1. FIFO]\nFirst in, first out.", "[1: FIFO]\nFirst in, first out."),
  check(document, context) {
    const { source, footnoteBlocks: blocks } = document;
    if (blocks.length === 0)
      return;
    const taken = new Set(document.footnotes.map(({ number }) => Number(number)));
    for (let line = blocks[0].line; line <= blocks.at(-1).endLine; line++) {
      const text = source.line(line);
      if (text.length > 1e3 || !/^ {0,3}[[({\d]/.test(text) || footnoteLabel(text) || document.isCode(line))
        continue;
      const attempt = attemptAt(document, line, taken);
      if (!attempt)
        continue;
      const label = `[${attempt.number}: ${attempt.name}]`;
      const edits = [replaceLine(line, label + attempt.rest)];
      const isSafe = attempt.isCertain && !taken.has(Number(attempt.number)) && isReferredTo(document, attempt.number);
      context.report({
        at: source.lineRange(line),
        message: `A footnote starts with [${attempt.number}: Name].${lookAlikeNote(text.slice(0, attempt.number.length + 3))} Type ${quote(label)}, with its text below.`,
        // On the first line it would belong to no footnote, so there it can only be a label.
        severity: attempt.mayBeText && line > blocks[0].line ? "warning" : "error",
        ...attempt.isNameless ? { repair: edits } : fixWith(edits, isSafe)
      });
    }
  }
};

// build/command/rules/footnote/footnote-empty.js
var footnoteEmpty = {
  name: "footnote-empty",
  severity: "error",
  reason: "A footnote with no text opens an empty card.",
  example: inFootnotes("[1: FIFO]", "[1: FIFO]\nFirst in, first out."),
  check({ source, footnotes: footnotes2 }, context) {
    for (let list_1 = footnotes2, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { text, line, number } = list_1[index_1];
      {
        if (text.trim() !== "" || context.erred([footnoteSyntax], line, line))
          continue;
        context.report({
          at: source.lineRange(line),
          message: `Footnote ${number} has no text. Type it on the next line, outside the brackets.`
        });
      }
    }
  }
};

// build/command/rules/footnote/footnote-number.js
var lesson = (second) => `In[1] and out[2].

---

## Footnotes

[1: Enqueue]
To add.

[${second}: Dequeue]
To take.`;
var MOST_COMPARED = 100;
function numbersWanted(document) {
  const wanted = new Set(findReferences2(document).map(({ number }) => number));
  for (let list_1 = document.footnotes, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { number } = list_1[index_1];
    wanted.delete(Number(number));
  }
  return [...wanted].filter((number) => number > 0).sort((a, b) => a - b);
}
function checkSwapped(document, context) {
  const { source, footnotes: footnotes2 } = document;
  if (footnotes2.length < 2 || footnotes2.length > MOST_COMPARED)
    return;
  const plain = (text) => ` ${text.replace(/[^\p{L}\d]+/gu, " ").trim().toLowerCase()}`;
  const names = footnotes2.map(({ number, name }) => ({
    number: Number(number),
    name: plain(name)
  }));
  const strays = findReferences2(document).slice(0, MOST_COMPARED).flatMap((reference) => {
    const before = plain(source.text.slice(Math.max(0, reference.start - 80), reference.start));
    const named2 = names.filter(({ name }) => name !== " " && before.endsWith(name));
    const isOwn = named2.some(({ number }) => number === reference.number);
    return named2[0] && !isOwn ? { reference, meant: named2[0].number } : [];
  });
  for (let list_2 = strays, index_2 = 0; index_2 < list_2.length; index_2++) {
    const { reference, meant } = list_2[index_2];
    {
      if (reference.number > meant || !strays.some((other) => other.reference.number === meant && other.meant === reference.number))
        continue;
      context.report({
        at: reference,
        message: `[${reference.number}] and [${meant}] each lead to the footnote of the other's word. Swap the two numbers.`,
        severity: "warning"
      });
    }
  }
}
var footnoteNumber = {
  name: "footnote-number",
  severity: "error",
  fixes: { unsafe: "Gives the second a number that the text refers to and no footnote has." },
  reason: "A reference finds its footnote by number, so a second one with that number is never shown. Two numbers that seem to be swapped are a warning.",
  example: inContent(lesson(1), lesson(2)),
  check(document, context) {
    const { source, footnotes: footnotes2 } = document;
    checkSwapped(document, context);
    let wanted;
    const lines = /* @__PURE__ */ new Map();
    for (let list_3 = footnotes2, index_3 = 0; index_3 < list_3.length; index_3++) {
      const { number, line, start } = list_3[index_3];
      {
        const at = {
          start: source.offset(line, start + 1),
          end: source.offset(line, start + 1 + number.length)
        };
        const first = lines.get(Number(number));
        if (number.length > 9) {
          context.report({
            at,
            message: "This number is too long for a footnote. Count them from 1."
          });
        } else if (first === void 0) {
          lines.set(Number(number), line);
        } else {
          const message = citing(first, (onLine) => `The number ${number} is taken by the footnote ${onLine}. Give this one its own, here and where the text refers to it.`);
          wanted ??= numbersWanted(document);
          const meant = wanted.shift();
          const unsafeFix = meant === void 0 ? void 0 : rewrite(source, at, String(meant));
          context.report({ at, message, unsafeFix });
        }
      }
    }
  }
};

// build/command/rules/footnote/footnote-stray-text.js
var footnoteStrayText = {
  name: "footnote-stray-text",
  severity: "error",
  reason: "Text above the first `[N: Name]` belongs to no footnote, so the app never shows it.",
  example: inFootnotes("Some terms:\n\n[1: FIFO]\nFirst in, first out.", "[1: FIFO]\nFirst in, first out."),
  check({ source, footnoteBlocks: { 0: first }, footnotes: footnotes2 }, context) {
    if (!first || footnotes2[0]?.line === first.line)
      return;
    context.report({
      at: firstLine(source, first),
      message: 'This text belongs to no footnote. Put a line such as "[1: Name]" above it, or delete it.'
    });
  }
};

// build/command/rules/support/edits.js
var replaceBlock = ({ line, endLine }, ...insert) => ({
  line,
  remove: endLine - line + 1,
  insert
});
function deleteBlock(source, first, last = first) {
  const isFollowed = !isBlank(source.line(last + 1));
  return deleteLines(isFollowed ? first : source.previousFilled(first) + 1, last);
}
var setApart = (source, line, ...lines) => isBlank(source.line(line - 1)) ? lines : ["", ...lines];
var sectionOpening = (source, line, name) => setApart(source, line, "---", "", `## ${name}`, "");

// build/command/rules/structure/section-signs.js
var MOST_LINES2 = 200;
function linesUnder2(document, heading) {
  const { source } = document;
  const lines = [];
  const end = Math.min(source.lines.length, heading + MOST_LINES2);
  for (let line = heading + 1; line < end; line++) {
    const text = source.line(line);
    const isDivider2 = isDashLine(text) && text.trim() !== "-";
    if ((isDivider2 || /^##[^#]/.test(text)) && !document.isCode(line))
      break;
    if (!isBlank(text))
      lines.push(text);
  }
  return lines;
}
function asks(lines, name = "") {
  const isAsking = (text) => text.includes(GAP) || isQuiz(name) && /^###.*\?\s*$/.test(text);
  return BULLET_LINE.test(lines.at(-1) ?? "") && lines.slice(0, -1).some(isAsking);
}
function fits(lines, name) {
  const reading = readingOf(name);
  if (reading === "footnotes")
    return /^\[\d+:/.test(lines[0] ?? "");
  return reading === "question" && asks(lines, name);
}
function isPlainSlip(typed, name) {
  const word = bareHeading(typed);
  if (respelling(word, [name]))
    return true;
  const mayBeWord = word.length === name.length ? sortedLetters(word.toLowerCase()) !== sortedLetters(name.toLowerCase()) : /[sd]$/i.test(word);
  return !mayBeWord && isCertainSlip(word, name, [...SECTION_NAMES]);
}
function isSurelySection(document, line, typed, name) {
  if (fits(linesUnder2(document, line), name))
    return true;
  if (!isPlainSlip(typed, name))
    return false;
  if (readingOf(name) !== "prose")
    return readingOf(name) === "game";
  const above = document.sectionAt(line - 1);
  const { source } = document;
  let last = source.previousFilled(line);
  if (isDashLine(source.line(last)))
    last = source.previousFilled(last);
  return above === void 0 || readingOf(above) === "question" && BULLET_LINE.test(source.line(last));
}
var freeName = (document, ...names) => names.find((name) => !document.section(name));

// build/command/rules/structure/unknown-section.js
function guess(document, { name, heading }, lines, taken) {
  const fitting = SECTION_NAMES.filter((other) => other !== "Quiz" && fits(lines, other));
  if (fitting.length === 0 && hasRounds(document.yaml?.data.type) && !taken.has("Game Content")) {
    fitting.push("Game Content");
  }
  const above = document.sectionAt(heading.line - 1);
  const free = (fitting.length === 0 && above === void 0 ? ["Content"] : fitting).find((other) => !taken.has(other));
  if (free) {
    taken.add(free);
    const title = free === "Content" && name ? ["", `### ${name}`] : [];
    return [replaceBlock(heading, `## ${free}`, ...title)];
  }
  const isInProse = fitting.length === 0 && above !== void 0 && readingOf(above) === "prose";
  return isInProse && name ? [replaceBlock(heading, `### ${name}`)] : void 0;
}
var unknownSection = {
  name: "unknown-section",
  severity: "error",
  required: true,
  fixes: {
    safe: "Corrects a name that is a plain slip, or has text under it that only that section holds.",
    unsafe: "Takes the nearest name where the typed one is a word of its own. Else it names the section by its text, or makes the heading a `###`."
  },
  reason: "The JSON has a key for each of seven sections, and no place for any other.",
  example: afterContent("---\n\n## Excercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source, outline } = document;
    let taken;
    for (let list_1 = outline.sections, index_1 = 0; index_1 < list_1.length; index_1++) {
      const section2 = list_1[index_1];
      {
        const { name, heading } = section2;
        if (isSectionName(name))
          continue;
        taken ??= new Set(outline.sections.map((other) => other.name));
        const lines = linesUnder2(document, heading.endLine);
        const meant = sectionLike(name);
        const advice2 = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(SECTION_NAMES)}. For a subheading, type ### or delete the --- above.`;
        const fixes = meant && !taken.has(meant) ? fixWith([replaceBlock(heading, `## ${meant}`)], isPlainSlip(name, meant) || fits(lines, meant)) : { unsafeFix: guess(document, section2, lines, taken), repair: [] };
        context.report({
          at: headingRange(source, heading),
          message: `Unknown section ${quote(name)}.${lookAlikeNote(name)} ${advice2}`,
          ...fixes
        });
        if (meant)
          taken.add(meant);
      }
    }
  }
};

// build/command/rules/footnote/footnote-undefined.js
var footnoteUndefined = {
  name: "footnote-undefined",
  severity: "warning",
  reason: "A reference with no footnote leads nowhere. Code, `[0]` and answers are left alone.",
  example: inContent("A queue[1].", "A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out."),
  check(document, context) {
    const references = findReferences2(document);
    if (references.length === 0 || context.erred([footnoteNumber, footnoteStrayText]))
      return;
    const { source, footnotes: footnotes2, questions } = document;
    if (footnotes2.length === 0 && context.erred([unknownSection]))
      return;
    const defined = new Set(footnotes2.map(({ number }) => Number(number)));
    const isAnswer = (line) => questions.some(({ answers }) => line >= (answers[0]?.line ?? Infinity) && line <= answers.at(-1).endLine);
    for (let list_1 = references, index_1 = 0; index_1 < list_1.length; index_1++) {
      const reference = list_1[index_1];
      {
        const { number, start } = reference;
        const isList = defined.size === 0 && number > 2 && /[\s(]/.test(source.text[start - 1] ?? "");
        if (number === 0 || isList || defined.has(number) || isAnswer(source.lineAt(start)))
          continue;
        context.report({
          at: reference,
          message: `There is no footnote ${number}. Add "[${number}: Name]" under "## Footnotes", or put this in backticks if it is code.`
        });
      }
    }
  }
};

// build/command/rules/structure/fence-causes.js
var SHOWS_MARKDOWN = /^(?:md|markdown|mdx)$/i;
function openedTwice(source, { line, fence }) {
  const second = source.nextFilled(line);
  const again = fenceLine(source.line(second));
  if (!again?.info || again.marks !== fence.marks || SHOWS_MARKDOWN.test(fence.language) && again.info !== fence.info)
    return void 0;
  return {
    at: source.lineRange(fence.info ? second : line),
    message: "The fence opens twice. Delete this line.",
    unsafeFix: [fence.info ? deleteLines(line + 1, second) : deleteLines(line, second - 1)]
  };
}
function holdsAFence(source, { line, fence }) {
  const { marks, language } = fence;
  let open2 = 1;
  let previous = line;
  for (let at = line + 1; at < source.lines.length; at++) {
    const inner = fenceLine(source.line(at));
    if (inner?.marks !== marks)
      continue;
    open2 += inner.info ? 1 : -1;
    if (open2 > 0) {
      previous = at;
      continue;
    }
    const isCloser2 = source.previousFilled(at) === previous ? isBlank(source.line(at + 1)) : SHOWS_MARKDOWN.test(language);
    if (previous === line || !isCloser2 || !SHOWS_MARKDOWN.test(language) && findSectionOpening(source, line, at))
      return void 0;
    const longer = (each) => replaceLine(each, source.line(each).replace(marks, marks + marks[0]));
    return {
      at: source.lineRange(line),
      message: citing(at, (onLine) => `This block shows a fence, which would close it. Type ${marks + marks[0]} here, and ${onLine}.`),
      unsafeFix: [longer(line), longer(at)]
    };
  }
  return void 0;
}
function outdentedCloser(source, line) {
  const opener = BULLET_LINE.test(source.line(line)) && fenceLine(source.line(line).trimStart().slice(1).trimStart());
  if (!opener || !/^\S/.test(source.line(line + 1)))
    return void 0;
  for (let at = line + 1; at < source.lines.length && !BULLET_LINE.test(source.line(at)); at++) {
    if (fenceLine(source.line(at)))
      return closesFence(source.line(at), opener.marks) ? at : void 0;
  }
  return void 0;
}
function notIndented(source, item) {
  const edits = [];
  for (let line = item.line, closer; closer = outdentedCloser(source, line); line = source.nextFilled(closer)) {
    const indent = " ".repeat(source.line(line).search(/[`~]/));
    const code = source.lines.slice(line + 1, closer).map((text) => text && indent + text);
    edits.push({
      line: line + 1,
      remove: closer - line,
      insert: [...code, indent + source.line(closer).trim()]
    });
  }
  if (edits.length === 0)
    return void 0;
  return {
    at: source.lineRange(item.line + 1),
    message: "This code is not indented, so it is no part of the item above. Indent it, and its closing fence, as far as the fence that opens it.",
    unsafeFix: edits
  };
}

// build/command/rules/structure/fence-end.js
var SHORT_FENCE = /^(?:`+|~+)$/;
var QUOTES = /^(?:'{3}|´{3}|’{3})$/;
var MARKDOWN = /^(?:!\[.*\]\(|#{3,6} |> (?:[A-Z]|\p{Extended_Pictographic})|---$|[A-Z][\w ]+:$)/u;
var SENTENCE = /^(?:[-*] )?[*_]{0,2}[A-Z][a-z']*[*_,]{0,2}(?: [^\s={};]+){2,}(?<![,([\\])$/;
var LONGEST_SENTENCE = 1e3;
function isProse(line) {
  if (line.length > LONGEST_SENTENCE)
    return false;
  const text = line.trimEnd();
  return MARKDOWN.test(text) || SENTENCE.test(text.replace(/`[^`]+`/g, "Code"));
}
function atMistypedFence(source, first, end, marks) {
  const quotes = [];
  for (let line = first; line <= end; line++) {
    const text = source.line(line).trim();
    if (line < end && SHORT_FENCE.test(text))
      return replaceLine(line, marks);
    if (line < end && QUOTES.test(text))
      quotes.push(line);
    if (text === marks)
      continue;
    if (text.startsWith(marks) && isBlank(source.line(line + 1))) {
      const rest = text.slice(marks.length).trim();
      return replaceLine(line, marks, .../\w\w/.test(rest) && rest.includes(" ") ? ["", rest] : []);
    }
    if (text.endsWith(marks)) {
      return replaceLine(line, source.line(line).trimEnd().slice(0, -marks.length), marks);
    }
  }
  return quotes.length === 1 ? replaceLine(quotes[0], marks) : void 0;
}
function closeFence(source, opener, marks, end) {
  const mistyped = atMistypedFence(source, opener + 1, end, marks);
  if (mistyped)
    return mistyped;
  let next = source.nextFilled(opener) + 1;
  while (next < end && !(isBlank(source.line(next - 1)) && isProse(source.line(next))))
    next++;
  const line = Math.max(opener, source.previousFilled(Math.min(next, end))) + 1;
  return insertLines(line, marks);
}

// build/command/rules/structure/fence-unclosed.js
function readFence(source, block) {
  const { fence } = block;
  if (!fence)
    return void 0;
  let innerOpener;
  for (let line = block.endLine - (fence.closed ? 1 : 0); line > block.line; line--) {
    const text = source.line(line);
    if (text.startsWith(fence.marks) && fenceLine(text)?.info)
      innerOpener = line;
  }
  return { marks: fence.marks, info: fence.info, closed: fence.closed, block, innerOpener };
}
function culprit(source, fences, last) {
  let index = last;
  for (; index > 0 && fences[index].info === ""; index--) {
    const opener = fences[index].block.line;
    const closerAbove = fences[index - 1].block.endLine;
    if (source.previousFilled(opener) === closerAbove)
      break;
    const swallows = findSectionOpening(source, fences[index - 1].block.line, closerAbove);
    const openerEndsCode = !isBlank(source.line(opener - 1)) && isBlank(source.line(opener + 1));
    const closerStartsCode = isBlank(source.line(closerAbove - 1)) && !isBlank(source.line(closerAbove + 1));
    const neitherHasBlanks = !isBlank(source.line(opener - 1)) && !isBlank(source.line(closerAbove + 1));
    if (!swallows && !openerEndsCode && !closerStartsCode && !neitherHasBlanks)
      break;
  }
  return index;
}
function diagnose(document, fence, above) {
  const { source } = document;
  const { block, marks } = fence;
  const at = firstLine(source, block);
  const reading = document.readingAt(block.line);
  const section2 = document.kind === "lesson" ? findSectionOpening(source, block.line + 1, block.endLine) : void 0;
  if (reading === "game" && !section2)
    return void 0;
  const nextOpener = fence.innerOpener ?? (fence.closed ? block.endLine : void 0);
  const end = Math.min(section2?.line ?? Infinity, nextOpener ?? block.endLine + 1);
  const answers = reading === "question" && end !== nextOpener ? findClosingBullets(source, block.line + 1, end - 1) : void 0;
  const swallowsFootnote = reading === "footnotes" && /^\[\d+:.*[a-z]/im.test(source.slice(block.line, block.endLine));
  const swallowed = section2 ? `the ${section2.name} section` : answers ? "the answers" : swallowsFootnote && "a footnote";
  const effect = swallowed ? ` and swallows ${swallowed}` : "";
  const severity = swallowed || fence.closed ? "error" : "warning";
  const followsCloser = above?.block.endLine === source.previousFilled(block.line);
  const opensNothing = isBlank(source.line(block.line + 1)) || above?.block.endLine === block.line - 1;
  if (fence.info === "" && followsCloser && opensNothing) {
    const message2 = citing(above.block.endLine, (onLine) => `This extra fence opens a new code block${effect}. The one above is closed ${onLine}, so delete this line.`);
    return { at, message: message2, severity, unsafeFix: [deleteBlock(source, block.line)] };
  }
  const message = `The code fence that opens here never closes${effect}. Add a line with only ${marks} after the code.`;
  return {
    at,
    message,
    severity,
    unsafeFix: [closeFence(source, block.line, marks, answers ?? end)]
  };
}
var fenceUnclosed = {
  name: "fence-unclosed",
  severity: "error",
  reshapes: true,
  fixes: {
    unsafe: "Closes the fence where the code seems to end, deletes a fence too many, lengthens one that shows another, or indents code under its bullet."
  },
  kinds: MARKDOWN_KINDS,
  reason: "An open fence turns all below it into code, so sections and answers vanish from the JSON. One that merely runs to the end of the file is a warning. To show a fence inside a code block, give the outer one four backticks.",
  example: inContent("```js\nqueue.shift();\n\n---\n\n## Exercise\n\nBuild a queue.", "```js\nqueue.shift();\n```\n\n---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    const fences = [];
    for (let list_1 = document.blocks, index_1 = 0; index_1 < list_1.length; index_1++) {
      const block = list_1[index_1];
      {
        const isList = block.type === "list" && document.readingAt(block.line) !== "game";
        const outdented = isList && notIndented(source, block.children.at(-1));
        if (outdented)
          return context.report({
            ...outdented,
            severity: document.readingAt(block.line) === "question" ? "error" : "warning"
          });
        const fence = readFence(source, block);
        if (!fence)
          continue;
        fences.push(fence);
        if (fence.closed && fence.innerOpener === void 0)
          continue;
        const cause = fence.innerOpener !== void 0 && document.readingAt(block.line) !== "game" && (holdsAFence(source, block) ?? openedTwice(source, block));
        if (cause)
          return context.report(cause);
        const index = culprit(source, fences, fences.length - 1);
        const finding = diagnose(document, fences[index], fences[index - 1]);
        if (finding)
          return context.report(finding);
      }
    }
  }
};

// build/command/rules/footnote/footnote-unused.js
var footnoteUnused = {
  name: "footnote-unused",
  severity: "warning",
  reason: "Learners reach a footnote only through a reference to it in prose.",
  example: inFootnotes("[1: FIFO]\nFirst in, first out.\n\n[2: LIFO]\nLast in, first out.", "[1: FIFO]\nFirst in, first out."),
  check(document, context) {
    const { source, footnotes: footnotes2 } = document;
    if (footnotes2.length === 0 || context.erred([fenceUnclosed]))
      return;
    for (let list_1 = footnotes2, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { number, line, start, end } = list_1[index_1];
      {
        if (isReferredTo(document, number))
          continue;
        context.report({
          at: { start: source.offset(line, start), end: source.offset(line, end) },
          message: `Nothing refers to footnote ${number}. Type [${number}] in the prose where it belongs, outside code, or delete the footnote.`
        });
      }
    }
  }
};

// build/command/rules/structure/unopened.js
var HEADING = /^ {0,3}(-{3,}[ \t]*)?(#{1,6})[ \t]*([^#].{2,30})$/;
var dividerAt2 = (source, line) => setApart(source, line, "---");
function dividerAbove({ source, bodyLine }, above) {
  const text = source.line(above);
  if (above < bodyLine)
    return "missing";
  if (/^-{3,}[ \t]*$/.test(text))
    return "under-text";
  const isAnswer = BULLET_LINE.test(text) && (text.trim() !== "-" || !isBlank(source.line(above - 1)));
  if (isAnswer)
    return "missing";
  if (isDashLine(text))
    return "malformed";
  if (/^(?:-{3,} ?[^\s|-]{1,2}|[^\s|-]-{3,}|--[^\s|-]-?)$/.test(text.trim()) && text.trim() !== "-->")
    return "stray";
  return /[^\s|-][ \t]?-{3}$/.test(text.trimEnd()) ? "joined" : "missing";
}
function unopenedAt(document, line, block) {
  const { source } = document;
  const { 1: joined, 2: marks, 3: typed } = HEADING.exec(source.line(line)) ?? [];
  const name = typed && (marks === "##" || sectionNamed(typed.trim())) && sectionLike(typed);
  if (!name || document.isCode(line) || htmlEnd(source, block))
    return void 0;
  const above = joined ? line : source.previousFilled(line);
  const divider = joined ? "joined" : dividerAbove(document, above);
  const signs = [divider !== "missing", marks === "##", sectionNamed(typed.trim()) !== void 0];
  const shown = signs.filter(Boolean).length;
  if (shown < 2 && !(marks === "##" && document.readingAt(line) === "question"))
    return void 0;
  const isCertain = shown === signs.length || isSurelySection(document, line, typed, name);
  return { name, line, above, divider, isCertain };
}
var findUnopened = perDocument((document) => {
  const { source, blocks, outline } = document;
  const found2 = [];
  let next = 0;
  let line = document.bodyLine - 1;
  for (let mark; (mark = source.text.indexOf("#", source.offset(line + 1))) >= 0; ) {
    line = source.lineAt(mark);
    while (blocks[next] && blocks[next].endLine < line)
      next++;
    const block = blocks[next];
    const isOpened = block.line === line && blocks[next - 1]?.type === "thematicBreak";
    if (isOpened || block.type === "code" || block === outline.preamble[0] && block.depth === 1)
      continue;
    const unopened = unopenedAt(document, line, block);
    if (unopened)
      found2.push(unopened);
  }
  return found2;
});

// build/command/rules/footnote/footnotes-heading-missing.js
var footnotesHeadingMissing = {
  name: "footnotes-heading-missing",
  severity: "error",
  fixes: {
    safe: "Adds the heading between a divider and a label that the text refers to.",
    unsafe: "The same with no divider or no reference, where more of the section above may follow."
  },
  reason: "A footnote counts only in the Footnotes section. Anywhere else it is plain text in the section above.",
  example: inContent("A queue[1].\n\n---\n\n[1: FIFO]\nFirst in, first out.", "A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out."),
  onlyIf: ({ source }) => /\[\d+:/.test(source.text),
  check(document, context) {
    const { source, outline: { sections } } = document;
    const footnotes2 = document.section("Footnotes");
    for (let list_1 = sections, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { name, blocks } = list_1[index_1];
      {
        if (name === "Footnotes" || !isSectionName(name))
          continue;
        const index = blocks.findIndex((block2, at2) => {
          const text = source.line(block2.line);
          if (text[block2.column] !== "[")
            return false;
          const label2 = block2.type === "paragraph" && footnoteLabel(text);
          if (!label2 || !/\p{L}/u.test(label2.name) || text[label2.end] === "(")
            return false;
          const isUsed = isReferredTo(document, label2.number);
          if (!label2.name.startsWith(" ") && text.slice(label2.end).trim() && !isUsed)
            return false;
          return blocks[at2 - 1]?.type === "thematicBreak" || readingOf(name) !== "game" && isUsed;
        });
        const block = blocks[index];
        if (!block)
          continue;
        const at = firstLine(source, block);
        if (footnotes2) {
          const message = citing(footnotes2.heading.line, (onLine) => `This footnote stands outside the Footnotes section, which opens ${onLine}. Move it there.`);
          context.report({ at, message, severity: "warning" });
          continue;
        }
        const above = blocks[index - 1];
        if (above && above.line === above.endLine && sectionLike(source.line(above.line).replace(/^ *#+/, "")) === "Footnotes") {
          const opening = blocks[index - 2]?.type === "thematicBreak" ? [] : [...dividerAt2(source, above.line), ""];
          return context.report({
            at: firstLine(source, above),
            message: 'This heading opens no section. Type --- and "## Footnotes" here.',
            unsafeFix: [replaceLine(above.line, ...opening, "## Footnotes")]
          });
        }
        const hasDivider = blocks[index - 1]?.type === "thematicBreak";
        const lead = hasDivider ? setApart(source, block.line) : [...dividerAt2(source, block.line), ""];
        const label = footnoteLabel(source.line(block.line));
        const isAlone = isBlank(source.line(block.line).slice(label.end));
        const edits = [insertLines(block.line, ...lead, "## Footnotes", "")];
        return context.report({
          at,
          message: `"## Footnotes" is missing above this line. Add it${hasDivider ? "" : ", with --- above it"}.`,
          ...fixWith(edits, hasDivider && isAlone && isReferredTo(document, label.number))
        });
      }
    }
  }
};

// build/command/rules/front-matter/front-matter-missing.js
var frontMatterMissing = {
  name: "front-matter-missing",
  severity: "error",
  required: true,
  reason: "The app needs each lesson's metadata. A Markdown file that is no lesson belongs under `ignore` in the config.",
  example: inOpening("# Queues", "---\nauthor: enki\n---\n\n# Queues"),
  check({ source }, context) {
    const first = source.nextFilled(-1);
    if (isFrontMatterFence(source.line(first)))
      return;
    const isEmpty = first === source.lines.length;
    context.report({
      at: source.lineRange(0),
      message: `${isEmpty ? "This file is empty" : "This lesson has no front matter"}. Start it with a --- line, then lines such as "author: your-name", then another --- line.${context.place ? ' If it is no lesson, list it under "ignore" in compile-json.yml.' : ""}`,
      repair: [isEmpty ? insertLines(0, ...LESSON.split("\n")) : insertLines(first, "---", "---")]
    });
  }
};

// build/command/lesson/is-manifest.js
var keyAmong = (names) => new RegExp(`^ {0,3}['"]?(?:${names})['"]?[ \\t]*:`);
var LIST_KEY = keyAmong("insights|exercises|sections|startingPoints");
var NAMING_KEY = keyAmong("name|description");
var OTHER_KEY = keyAmong("slug|type|icon|color|language|core|aspects|availableAspects|learnType|standards|game|section|next|prerequisites");
var FITS_YAML = /^(?:[#\s-]|[<=>]{7})/;
var LABEL3 = /^(?!Name|Description)[A-Z]/;
function firstLine2(source) {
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
  for (const { 0: index, 1: line } of withoutFencedCode(lines).entries()) {
    if (isBlank(line))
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
function fenceAroundManifest(source) {
  const first = source.nextFilled(-1);
  const isReply = /^[^#].*:\s*$/.test(source.line(first)) && !startsWithYamlKey(source.line(first));
  const line = isReply ? source.nextFilled(first) : first;
  const fence = fenceLine(source.line(line));
  if (!fence)
    return void 0;
  let endLine = line + 1;
  while (endLine < source.lines.length && !closesFence(source.line(endLine), fence.marks))
    endLine++;
  const isAll = source.nextFilled(source.nextFilled(endLine)) >= source.lines.length;
  return isAll && hasManifestKeys(new Source(source.slice(line + 1, endLine - 1))) ? { line, endLine } : void 0;
}
function isManifest(source) {
  if (fenceAroundManifest(source))
    return true;
  const first = firstLine2(source);
  if (!startsWithYamlKey(first))
    return hasManifestKeys(source);
  if (!LABEL3.test(first) || hasManifestKeys(source))
    return true;
  return isFrontMatterFence(source.line(source.nextFilled(-1))) || !readYaml(source.text).fault;
}

// build/command/rules/front-matter/front-matter-start.js
var REPLY = /^(?:sure|certainly|of course|absolutely|okay|here(?:['’]s| is| you go)|below is)\b/i;
function unwrap(source, first, opener) {
  const { marks } = fenceLine(source.line(opener));
  const mayClose = (line) => closesFence(source.line(line), marks);
  const belowYaml = source.nextFilled(nextFence(source, source.nextFilled(opener)));
  const fences = source.lines.flatMap((text, line) => line > opener && fenceLine(text)?.marks.startsWith(marks) ? [line] : []);
  const wrapsYaml = mayClose(belowYaml);
  const closer = wrapsYaml ? belowYaml : fences.at(-1) ?? -1;
  const last = wrapsYaml ? closer : source.previousFilled(source.lines.length);
  const closes = fences.length % 2 === 1 && mayClose(closer) && !findSectionOpening(source, closer, last);
  const isReply = first < opener || closes && closer < last;
  return {
    message: isReply ? `The lesson is inside a reply and its code block. Delete all above the opening ---${closes ? ", and all from the fence that closes the block" : ""}.` : `${wrapsYaml ? "The front matter" : "The whole lesson"} is inside a code block. Delete this line${closes ? ", and the fence that closes it" : ""}.`,
    unsafeFix: [deleteLines(first, opener), ...closes ? [deleteLines(closer, last)] : []]
  };
}
function diagnose2(source, first) {
  const text = source.line(first);
  const keyBelow = (line) => startsWithYamlKey(source.line(source.nextFilled(line)));
  const fence = nextFence(source, first);
  const opener = source.previousFilled(fence);
  if (fenceLine(source.line(opener)) && (opener === first || keyBelow(fence)) && !startsWithYamlKey(text) && fence < source.lines.length)
    return unwrap(source, first, opener);
  if (isDashLine(text) && keyBelow(first)) {
    return {
      message: `The front matter must open with exactly ---, not ${quote(text)}.${lookAlikeNote(text)} Type three plain hyphens.`,
      fix: [replaceLine(first, "---")]
    };
  }
  if (text.startsWith("---") && startsWithYamlKey(text.slice(3).trim())) {
    return {
      message: "The opening --- must stand alone. Start a new line after it.",
      fix: [replaceLine(first, "---", text.slice(3).trim())]
    };
  }
  if (/---|\+\+\+/.test(text) && keyBelow(first) && !startsWithYamlKey(text)) {
    const stray = text.replace("---", "").trim();
    return {
      message: `${quote(stray)} stands ${text.startsWith("---") ? "after" : "before"} the opening ---.${lookAlikeNote(text)} Leave only --- on this line.`,
      unsafeFix: [replaceLine(first, "---")]
    };
  }
  if (keyBelow(fence)) {
    const headline2 = source.lines.slice(first, fence).filter((line) => line.startsWith("# "));
    const close = nextFence(source, fence);
    const isOnlyHeadline = headline2.length === 1 && source.nextFilled(first) === fence && close < source.lines.length;
    const edits = [
      deleteLines(first, fence - 1),
      insertLines(close + 1, ...headline2.flatMap((line) => ["", line]))
    ];
    return {
      message: `${quote(text)} stands before the opening ---.${lookAlikeNote(text)} The front matter comes first: move this below it, or delete it.`,
      ...isOnlyHeadline || REPLY.test(text) ? { unsafeFix: edits } : { repair: edits }
    };
  }
  if (!startsWithYamlKey(text))
    return void 0;
  return {
    message: "The front matter has no opening ---. Add that line above this one.",
    unsafeFix: [insertLines(first, "---")]
  };
}
function checkManifest(source, context) {
  const fence = fenceAroundManifest(source);
  if (!fence)
    return;
  const { 0: first, 1: last } = [source.nextFilled(-1), source.previousFilled(source.lines.length)];
  context.report({
    at: source.lineRange(first),
    message: "This manifest is inside a code block. Delete all but the YAML between its fences.",
    unsafeFix: [
      deleteLines(first, fence.line),
      ...fence.endLine <= last ? [deleteLines(fence.endLine, last)] : []
    ]
  });
}
var frontMatterStart = {
  name: "front-matter-start",
  severity: "error",
  required: true,
  reshapes: true,
  kinds: YAML_KINDS,
  fixes: {
    safe: "Types the opening `---` again, on a line of its own.",
    unsafe: "Adds a missing `---`, drops what shares its line, moves a headline below the front matter, or takes a whole lesson out of its code fence and a chat assistant's reply."
  },
  reason: "Front matter counts only when the first line with text is `---` and nothing else. A manifest needs no `---`, but cannot stand in a code block.",
  example: inOpening("\u2014\nauthor: enki\n---\n\n# Queues", "---\nauthor: enki\n---\n\n# Queues"),
  check({ source, kind }, context) {
    const first = source.nextFilled(-1);
    if (kind === "manifest")
      return checkManifest(source, context);
    const finding = !isFrontMatterFence(source.line(first)) && diagnose2(source, first);
    if (finding)
      context.report({ at: source.lineRange(first), ...finding });
  }
};

// build/command/rules/front-matter/front-matter-unclosed.js
var HEADLINE = /^(?:---\s*)?#(?!#|\s*compile-json:)/;
var FIRST_SECTION = /^## (?:Content|Exercise)\s*$/;
function swallowedBody(source, open2) {
  const close = nextFence(source, open2);
  const closed2 = close < source.lines.length;
  const inside = source.lines.slice(open2 + 1, close);
  const section2 = inside.findIndex((line) => FIRST_SECTION.test(line));
  if (closed2 && section2 < 0 && !source.line(source.nextFilled(close)).startsWith("##"))
    return void 0;
  const above = section2 < 0 ? inside : inside.slice(0, section2);
  const headline2 = above.findLastIndex((line) => HEADLINE.test(line));
  const isComment2 = startsWithYamlKey(source.line(source.nextFilled(open2 + 1 + headline2)));
  if (headline2 >= 0 && !isComment2)
    return open2 + 1 + headline2;
  if (section2 >= 0)
    return open2 + 1 + section2;
  return closed2 ? void 0 : close;
}
var isPlainlyClosed = ({ source, yaml, bodyLine }) => yaml?.text.includes("## ") === false && source.line(source.nextFilled(bodyLine - 1)).startsWith("# ");
var frontMatterUnclosed = {
  name: "front-matter-unclosed",
  severity: "error",
  required: true,
  reshapes: true,
  fixes: {
    safe: "Types a closing line of other dashes again.",
    unsafe: "Adds the closing `---` above the headline, or drops what shares its line."
  },
  reason: "Without its closing `---`, the front matter takes in the headline and runs to the first section.",
  example: inOpening("---\nauthor: enki\n--\n\n# Queues", "---\nauthor: enki\n---\n\n# Queues"),
  onlyIf: (document) => !isPlainlyClosed(document),
  check({ source }, context) {
    const open2 = source.nextFilled(-1);
    const body = swallowedBody(source, open2);
    if (body === void 0)
      return;
    const last = source.previousFilled(body);
    const text = source.line(last);
    if (last > open2 && (isDashLine(text) || /^\.\.\.\s*$|^\S?---\S?\s*$/.test(text))) {
      const edits = [replaceLine(last, "---")];
      context.report({
        at: source.lineRange(last),
        message: `The front matter never closes: it must end with exactly ---, not ${quote(text)}.${lookAlikeNote(text)} Type three plain hyphens.`,
        ...fixWith(edits, isDashLine(text) && !/^\s|^-(?:\s|$)/.test(text))
      });
      return;
    }
    const rest = source.line(body).replace(/^---\s*/, "");
    const hasNoDividers = nextFence(source, open2) === source.lines.length;
    const dividers = source.lines.flatMap((heading, line) => hasNoDividers && line > body && FIRST_SECTION.test(heading) ? [insertLines(line, "", "---")] : []);
    context.report({
      at: source.lineRange(open2),
      message: `The front matter that opens here never closes. Add a line with only --- after its last key${dividers.length > 0 ? ", and another above the first section" : ""}.`,
      unsafeFix: [
        rest === source.line(body) ? insertLines(last + 1, "---") : replaceLine(body, "---", rest),
        ...dividers
      ]
    });
  }
};

// build/command/rules/front-matter/rule-comment.js
var RULE_COMMENT = /(?<=^|[ \t])# *compile-json\b:?(.*)$/gm;
var FORM = '"# compile-json: off rule-name, another-rule"';
var REASON = / -- .*/;
function ruleComments({ yaml }) {
  if (!yaml?.text.includes("compile-json"))
    return [];
  const data = JSON.stringify(yaml.data);
  const mayBeData = data.includes("compile-json");
  return [...yaml.text.matchAll(RULE_COMMENT)].flatMap(({ 0: whole, 1: rest = "", index }) => {
    if (mayBeData && data.includes(JSON.stringify(whole.replace(/['"]?\s*$/, "")).slice(1, -1)))
      return [];
    const at = { start: yaml.start + index, end: yaml.start + index + whole.length };
    const [verb, ...names] = [...rest.replace(REASON, "").matchAll(/[^\s,]+/g)].map(({ 0: text, index: index2 }) => {
      const start = at.end - rest.length + index2;
      return { text, start, end: start + text.length };
    });
    const isProse2 = !whole.includes("compile-json:") && verb?.text !== "off";
    const isSound = verb?.text === "off" && names.length > 0;
    return isProse2 ? [] : [{ at, names: isSound ? names : void 0 }];
  });
}
var namesTurnedOff = (document) => ruleComments(document).flatMap(({ names = [] }) => names.map(({ text }) => text));
var MOST_NAMES = 200;
var ruleComment = (rules) => ({
  name: "rule-comment",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Puts in the nearest name, which may not be the rule that was meant." },
  reason: `A YAML comment such as \`# compile-json: off footnote-undefined, gap-two-marks\` turns rules off for its own file, and never reaches the JSON. One that does nothing is reported. A rule that cannot be lowered stays on.`,
  example: inFrontMatter("author: enki\n# compile-json: off footnote-undefind", "author: enki\n# compile-json: off footnote-undefined"),
  check(document, context) {
    let seen = 0;
    for (let list_1 = ruleComments(document), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { at, names } = list_1[index_1];
      {
        if (!names)
          context.report({ at, message: `This comment turns nothing off. Type ${FORM}.` });
        for (let list_2 = names ?? [], index_2 = 0; index_2 < list_2.length; index_2++) {
          const word = list_2[index_2];
          {
            if (++seen > MOST_NAMES)
              return;
            const rule = rules().find(({ name }) => name === word.text);
            if (rule?.required) {
              const message = `"${rule.name}" cannot be turned off: no JSON can be made of a file that breaks it. Take it out of this comment.`;
              context.report({ at: word, message });
            } else if (!rule) {
              const known = rules().map(({ name }) => name);
              const meant = near(word.text, known);
              context.report({
                at: word,
                message: `Unknown rule ${quote(word.text)}. ${meant ? `Did you mean "${meant}"?` : '"compile-json explain" lists all.'}`,
                unsafeFix: meant ? rewrite(document.source, word, meant) : void 0
              });
            }
          }
        }
      }
    }
  }
});

// build/command/rules/front-matter/yaml-growth.js
var SIZE = `${LIMITS.expandedYaml / 1024 / 1024} MiB`;
var yamlGrowth = {
  name: "yaml-growth",
  severity: "error",
  required: true,
  kinds: YAML_KINDS,
  reason: `JSON has no aliases, so each is written out in full. They may expand to ${SIZE}, and YAML may nest ${LIMITS.nesting} deep.`,
  example: inFrontMatter("tags: &all [queue, *all]", "tags: &all [queue]\ntopics: *all"),
  check({ source, yaml }, context) {
    const kind = yaml?.fault?.kind;
    if (kind !== "too-deep" && kind !== "too-large")
      return;
    const start = yaml.start + yaml.fault.offset;
    context.report({
      at: { start, end: source.lineEnd(source.lineAt(start)) },
      message: kind === "too-deep" ? `The YAML is nested more than ${LIMITS.nesting} levels deep, which is the limit. Flatten it.` : `This alias makes the YAML grow past the limit of ${SIZE}. Write the value out instead.`
    });
  }
};

// build/command/rules/front-matter/yaml-unseen-indent.js
var ANY = new RegExp(`[${ODD_SPACES}]`);
var LEAD2 = new RegExp(`^[ ${ODD_SPACES}]+(?=- |[\\w-]+:(?:\\s|$))`);
var BLOCK_TEXT = /^( *).* [|>][-+\d]*\s*(?:#.*)?$/;
function linesOfText(yaml, badlyIndented) {
  const { source } = yaml;
  const lines = /* @__PURE__ */ new Map();
  for (let list_1 = scalarsUnder(yaml.layout.root), index_1 = 0; index_1 < list_1.length; index_1++) {
    const { place } = list_1[index_1];
    {
      const style = styleOf(source, place);
      const { 0: first, 1: last } = [source.lineAt(place.range.start), source.lineAt(place.range.end - 1)];
      if (style === "plain" && badlyIndented.has(first))
        continue;
      for (let line = style === "block" ? first : first + 1; line <= last; line++)
        lines.set(line, style === "plain" ? "maybe" : "surely");
    }
  }
  return lines;
}
function linesUnderBlockMarks({ source, fences }) {
  const lines = /* @__PURE__ */ new Map();
  let markIndent = Infinity;
  for (let line = fences.open + 1; line < fences.close; line++) {
    const text = source.line(line);
    if (text === "" || text.search(/[^ ]/) > markIndent)
      lines.set(line, "surely");
    else
      markIndent = BLOCK_TEXT.exec(text)?.[1]?.length ?? Infinity;
  }
  return lines;
}
var lesson2 = (indent) => () => ({
  "lesson.md": LESSON.replace("enki", `enki
tags:
${indent}- queues`)
});
var yamlUnseenIndent = {
  name: "yaml-unseen-indent",
  severity: "error",
  kinds: YAML_KINDS,
  fixes: {
    safe: "Indents with plain spaces.",
    unsafe: "The same where the line may be the rest of the text above it."
  },
  reason: "Text pasted from a web page may be indented with non-breaking spaces. To YAML they are letters, so the line becomes a key of its own and the key above is left empty. Where it continues the text above it, this is a warning.",
  example: {
    wrong: described("A list item indented with two non-breaking spaces (U+00A0).", lesson2("\xA0\xA0")),
    right: described("The same item indented with two plain spaces.", lesson2("  "))
  },
  onlyIf: ({ yaml }) => ANY.test(yaml?.text ?? ""),
  check({ source, yaml }, context) {
    if (!yaml)
      return;
    const lines = [];
    for (let line = yaml.fences.open + 1; line < yaml.fences.close; line++)
      if (ANY.test(LEAD2.exec(source.line(line))?.[0] ?? ""))
        lines.push(line);
    const inText = yaml.fault ? linesUnderBlockMarks(yaml) : linesOfText(yaml, new Set(lines));
    const slips = lines.filter((line) => inText.get(line) !== "surely");
    const { 0: first } = slips;
    if (first === void 0)
      return;
    const edits = slips.map((line) => {
      const text = source.line(line);
      const indent = (lead) => " ".repeat(withoutZeroWidth(lead).length);
      return replaceLine(line, text.replace(LEAD2, indent));
    });
    const others = slips.length > 1 ? `, here and on ${slips.length - 1} more below` : "";
    context.report({
      at: { start: source.offset(first), end: source.lineEnd(first) },
      message: `This line is indented with ${nameLookAlike(source.line(first))}, which does not indent YAML. Type plain spaces${others}.`,
      severity: slips.every((line) => inText.has(line)) ? "warning" : "error",
      ...fixWith(edits, !slips.some((line) => inText.has(line)))
    });
  }
};

// build/command/rules/support/repeats.js
function repeats(items, textOf) {
  const firsts = /* @__PURE__ */ new Map();
  const found2 = [];
  items.forEach((again, index) => {
    const text = textOf(again);
    const first = firsts.get(text);
    if (first)
      found2.push({ first, again, index });
    else if (text !== "")
      firsts.set(text, again);
  });
  return found2;
}

// build/command/rules/choice/answers.js
var LEAST_ANSWERS = 2;
var correctOnceMended = ({ correct }) => correct || 1;
function deleteAnswer(source, { answers }, index) {
  const { line, endLine } = answers[index];
  const next = answers[index + 1];
  return next ? deleteLines(line, next.line - 1) : deleteBlock(source, line, endLine);
}
function lackOfAnswers({ answers, correct }, noun, least) {
  if (answers.length >= Math.max(least, correct))
    return void 0;
  const listed = answers.length === 0 ? "no answers" : `only ${count(answers.length, "answer")}`;
  return correct > 1 ? `This ${noun} has ${correct} gaps and ${listed}. List one for each gap, in the order of the gaps.` : `This ${noun} has ${listed}. List at least two under the prompt, each after "- ", with the correct one first.`;
}
var MAY_SHOW_NOTHING = /^(?:$|[^!-~]|[[<]|```|~~~)/;
var NAMELESS_LINK = /^\[\s*\]\([^()]*\)$/;
var IN_BACKTICKS = "If it is code, put it in backticks.";
function hiddenBecause(text) {
  if (definitionAt(text, 0)?.end === text.length)
    return `Markdown reads it as a link definition. ${IN_BACKTICKS}`;
  if (isOnlyComments(text))
    return `It is an HTML comment. ${IN_BACKTICKS}`;
  if (NAMELESS_LINK.test(text))
    return `It is a link with no name. ${IN_BACKTICKS}`;
  if (fencedCode(text)?.trim() === "")
    return "It is a code block with no code: what follows the opening backticks names the language. Type the answer in single backticks.";
  return void 0;
}
function emptyAnswers(source, choice) {
  return choice.answers.filter(({ text }) => MAY_SHOW_NOTHING.test(text)).flatMap((answer) => {
    const { text, range: range2 } = answer;
    const index = choice.answers.indexOf(answer);
    const isEmpty = !/^[&<]/.test(text) && isUnseen(text);
    const cause = isEmpty ? void 0 : hiddenBecause(text);
    if (!isEmpty && !cause)
      return [];
    const mayGo = isEmpty && index >= correctOnceMended(choice) && choice.answers.length > LEAST_ANSWERS;
    const finding = {
      at: range2,
      message: cause ? `This answer shows as nothing. ${cause}` : `This answer is empty.${lookAlikeNote(text)} Type it after the bullet${mayGo ? ", or delete the line" : ""}.`,
      // Markup that shows as nothing may be the very thing that is asked for.
      ...cause && fencedCode(text) === void 0 && { severity: "warning" },
      unsafeFix: mayGo ? [deleteAnswer(source, choice, index)] : void 0
    };
    return [{ answer, finding }];
  });
}
var YES_OR_NO = /^(?:true|false|yes|no)\.?$/i;
var hasDecoys = (key) => key.length > 1 && (new Set(key).size < key.length || key.every((text) => YES_OR_NO.test(text)));
function unseenIn(first, again) {
  const name = first.shown !== again.shown && nameLookAlike(first.shown + again.shown);
  return name ? ` They differ only by ${name}.` : "";
}
function repeatedAnswers(source, choice) {
  const { answers, correct } = choice;
  if (correct === 0)
    return [];
  const repeated = repeats(answers, lookOf).filter(({ first, again }) => !again.correct && (first.correct || correct === 1));
  if (repeated.length === 0 || hasDecoys(correctAnswers(choice).map(({ shown }) => shown)))
    return [];
  const leavesEnough = answers.length - repeated.length >= LEAST_ANSWERS;
  const advice2 = `Reword this one${leavesEnough ? ", or delete it" : ""}.`;
  return repeated.map(({ first, again, index }) => ({
    at: again.range,
    message: citing(first.line, (onLine) => first.correct ? `${quote(again.shown)} is a wrong answer here, and the correct one ${onLine}.${unseenIn(first, again)} ${advice2}` : `The wrong answer ${quote(again.shown)} is already ${onLine}.${unseenIn(first, again)} ${advice2}`),
    unsafeFix: leavesEnough ? [deleteAnswer(source, choice, index)] : void 0
  }));
}

// build/command/rules/game/examples.js
var gameLesson = (typeLine, text) => `${LESSON.replace("author: enki\n", `author: enki
${typeLine}
`)}
---

## Game Content

${text}
`;
var inGame = (type) => within("lesson.md", "md", (text) => gameLesson(`type: ${type}`, text));
var FENCE = "```";
var PROMPT = `${FENCE}js
queue.???();
${FENCE}`;
var CHOICE = `${PROMPT}

- shift
- pop`;
var NEXT_CHOICE = `${FENCE}js
queue.???(job);
${FENCE}

- push
- unshift`;
var sides = (left, right, labels = "stack:queue") => `${labels}

${FENCE}false
${left}
${FENCE}

${FENCE}true
${right}
${FENCE}`;
var BUG = "const jobs = [];\njobs.push[job];\n//jobs.push(job);";

// build/command/rules/structure/html-unclosed.js
function closeComment(source, block) {
  let last = block.line;
  while (last < block.endLine && !isBlank(source.line(last + 1)))
    last++;
  return replaceLine(last, `${source.line(last).trimEnd().replace(/ ?(?:->|--)$/, "")} -->`);
}
var htmlUnclosed = {
  name: "html-unclosed",
  severity: "error",
  reshapes: true,
  fixes: { unsafe: "Closes a comment at the end of its paragraph." },
  kinds: MARKDOWN_KINDS,
  reason: "A line that starts with `<!--`, `<?`, `<script>`, `<style>`, `<pre>` or `<textarea>` opens HTML that runs until it is closed, over any section below. Where it swallows no section this is a warning.",
  example: inContent("<!-- say more here\n\n---\n\n## Exercise\n\nBuild a queue.", "<!-- say more here -->\n\n---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.blocks, index_1 = 0; index_1 < list_1.length; index_1++) {
      const block = list_1[index_1];
      {
        const end = htmlEnd(source, block);
        if (!end || block.line === block.endLine)
          continue;
        const opener = /<[^\s>]{1,9}>?/.exec(source.line(block.line))?.[0] ?? "<";
        const closed2 = end.test(source.line(block.endLine));
        const section2 = findSectionOpening(source, block.line + 1, block.endLine);
        const isComment2 = opener.startsWith("<!--") && !source.slice(block.line + 1, block.endLine).includes("<!--");
        if (section2 ? closed2 && isComment2 : closed2 || document.readingAt(block.line) === "game")
          continue;
        context.report({
          at: firstLine(source, block),
          message: `${quote(opener)} opens HTML that swallows ${section2 ? `the ${section2.name} section` : "the rest of the file"}. Close it, or put it in a code block.`,
          severity: section2 ? "error" : "warning",
          unsafeFix: opener.startsWith("<!--") ? [closeComment(source, block)] : void 0,
          repair: [replaceLine(block.line, source.line(block.line).replace("<", "\\<"))]
        });
      }
    }
  }
};

// build/command/rules/game/game-to-check.js
function gameToCheck(document, context) {
  const game = gameOf(document);
  if (!game)
    return void 0;
  const { line, endLine } = stretchOf(gameSection(document));
  return context.erred([fenceUnclosed, htmlUnclosed, mergeConflict], line, endLine) ? void 0 : game;
}
var choiceRounds = (game) => game?.type === "fillTheGap" || game?.type === "evaluateThis" ? game.rounds.filter(({ isSound }) => isSound) : [];

// build/command/rules/game/game-answer-empty.js
var gameAnswerEmpty = {
  name: "game-answer-empty",
  severity: "warning",
  fixes: { unsafe: "Deletes a wrong answer that is empty, though its text may have been lost." },
  reason: "An empty answer is a blank button. It is an error where that is the correct answer, or the only wrong one.",
  example: inGame("fillTheGap")(`${CHOICE}
-`, CHOICE),
  check(document, context) {
    for (let list_1 = choiceRounds(gameToCheck(document, context)), index_1 = 0; index_1 < list_1.length; index_1++) {
      const round = list_1[index_1];
      {
        if (round.answers.length < LEAST_ANSWERS)
          continue;
        const filled2 = round.answers.filter(({ text }) => text !== "").length;
        for (let list_2 = emptyAnswers(document.source, round), index_2 = 0; index_2 < list_2.length; index_2++) {
          const { answer, finding } = list_2[index_2];
          {
            const isNeeded = answer.text === "" && (answer.correct || filled2 < LEAST_ANSWERS);
            context.report(isNeeded ? { ...finding, severity: "error", unsafeFix: void 0 } : finding);
          }
        }
      }
    }
  }
};

// build/command/rules/choice/mark-words.js
var RIGHT_WORD = "(?:the |this is (?:the )?)?(?:correct|right)(?: answer| one| option)?|answer|this one";
var WRONG_WORD = "(?:incorrect|wrong)(?: answer)?|distractor";
var RIGHT_SIGN = "(?:[\\u2713\\u2714\\u2705\\u2611]\\ufe0f?|\\ud83d\\uddf8|:(?:white|heavy)_check_mark:)";
var WRONG_SIGN = "[\\u2715-\\u2718\\u274c\\u274e\\u2610\\u2612]\\ufe0f?";
var POINTER = "-{1,2}|[\\u2013\\u2014\\u2190]|<[-=]{1,3}|[-=]>|//|#";

// build/command/rules/choice/marks.js
function markPattern(word, sign, box) {
  const enclosed = `[*_]{0,2}[([](?:${word}|${sign})!?[)\\]][*_]{0,2}|<!-- ?(?:${word}|${sign})!? ?-->`;
  const label = `[*_]{0,2}(?:${word})[*_]{0,2}:[*_]{0,2}`;
  const before = `^(?:(?:\\[${box}\\]|\\(${box}\\)) +(?=[a-z\\d\`"']|[^\\0-\\x7f])|(?:${enclosed}|${label}) +|${sign} *)`;
  const after = `(?: (?:${enclosed}|(?:${POINTER}) ?(?:${word})!?)| ?${sign}(?: (?:${word}))?)$`;
  return new RegExp(`${before}|${after}`, "i");
}
var RIGHT = markPattern(RIGHT_WORD, RIGHT_SIGN, "(?: ?x ?)");
var WRONG = markPattern(WRONG_WORD, WRONG_SIGN, " ");
var TICKED_BOX = /^(?:\[ ?x ?\]|\( ?x ?\)) /i;
var EMPTY_BOX = /^(?:\[ ?\]|\( ?\)) +(?=\S)/;
var BOX = String.raw`[[(] ?[x ] ?[)\]] +[a-z\d\x60"'\x80-\uffff]`;
var SIGN = String.raw`_check_mark:|[\u2610-\u2612\u2705-\u274e]|\ud83d\uddf8`;
var WORD = String.raw`(?:correct|right|wrong|answer|[st] one|t option|distractor)(?:[*_]*:|!?[)\]]|!? ?-->|!?\s*$)`;
var MAY_BE_MARKED = new RegExp(`${BOX}|${SIGN}|${WORD}`, "im");
var SIDES2 = /\bleft\b/i;
var IS_CODE = /^(?:(?:right|answer): |\(x\) )/;
var IS_VERDICT = /(?:^|\s)[*_]{0,2}(?:[([]|<!-- ?|(?:<[-=]+|←) ?)(?:the |this is (?:the )?)?(?:(?:in)?correct|wrong|right (?:answer|one|option)|this one)/i;
var IS_VARIABLE = /\b(?:(?:el)?if|while|until|unless|switch|return|raise|throw|assert) \(\w+\)|\w ?[=,] [([]\w+[)\]]|^[([]\w+[)\]] [=?{]/;
var FRAMES = [/ \([a-z]+\)$/i, / \[[a-z]+\]$/i, / <- /];
var ENDS_IN_TICK = new RegExp(` ${RIGHT_SIGN}$`);
var SHOWS_MARKS = /\b(?:print|output|shows?\b|display|logs?\b|report|render|status|pass|fail|markdown|task|to-?do|check ?(?:box|list|mark)|tick|emoji|icon)/i;
function readMarks(source, answers) {
  const hasBoxes = answers.some(({ text }) => TICKED_BOX.test(text)) && answers.some(({ text }) => EMPTY_BOX.test(text));
  const hasWrongLabel = answers.some(({ text }) => /^wrong: /.test(text));
  return answers.map((item) => {
    const { 1: lead = "", 2: text = "" } = /^(\s*\S\s*)(.*)$/s.exec(source.line(item.line).trimEnd());
    const plain = { item, lead, text, bare: text, says: void 0 };
    if (hasBoxes && EMPTY_BOX.test(text))
      return { ...plain, bare: text.replace(EMPTY_BOX, ""), says: "wrong" };
    if (!MAY_BE_MARKED.test(text) || IS_CODE.test(text) && !hasBoxes && !hasWrongLabel)
      return plain;
    for (let list_1 = [
      ["right", RIGHT],
      ["wrong", WRONG]
    ], index_1 = 0; index_1 < list_1.length; index_1++) {
      const { 0: says, 1: pattern } = list_1[index_1];
      {
        const bare = text.replace(pattern, "").replace(pattern, "").trim();
        if (bare !== text && bare !== "")
          return { ...plain, bare, says };
      }
    }
    return plain;
  });
}
function areVerdicts(marked, plain) {
  const isShared = (frame) => [marked, plain].every((answers) => answers.some(({ text }) => frame.test(text)));
  return marked.every(({ text }) => IS_VERDICT.test(text) && !IS_VARIABLE.test(text)) && !FRAMES.some(isShared);
}
function areSurelyMarks(all, { parts, correct }) {
  if (SHOWS_MARKS.test([...parts, ...all.map(({ bare }) => bare)].join(" ")))
    return false;
  const marked = all.filter(({ says }) => says);
  const plain = all.filter(({ says }) => !says);
  if (areVerdicts(marked, plain))
    return true;
  if (marked.length === correct && marked.every(({ text }) => ENDS_IN_TICK.test(text)))
    return true;
  const hasBoth = new Set(marked.map(({ says }) => says)).size === 2;
  return hasBoth && all.every(({ text }) => TICKED_BOX.test(text) || EMPTY_BOX.test(text));
}
function emptyBoxes(source, { answers, parts }, all) {
  if (!all.every(({ text }) => /^[[(] [)\]] /.test(text)) || SHOWS_MARKS.test(parts.join(" ")))
    return void 0;
  return {
    at: answers[0].range,
    message: "Learners see these boxes, and pick an answer by a tap. Take the boxes out, and put the correct answer first.",
    severity: "warning",
    unsafeFix: rewrite2(source, answers, all)
  };
}
var BOLD = /^\*\*(?!\s)([^*]+)(?<!\s)\*\*$/;
function boldMarks(all, correct) {
  const plain = all.filter(({ bare }) => !BOLD.test(bare));
  if (plain.length === 0 || all.length - plain.length !== correct)
    return void 0;
  if (plain.some(({ bare }) => /^[*_~]|\*\*/.test(bare)))
    return void 0;
  return all.map((answer) => {
    const bare = BOLD.exec(answer.bare)?.[1];
    return bare ? { ...answer, bare, says: "right" } : answer;
  });
}
function rewrite2(source, answers, order) {
  return answers.map((place, index) => {
    const { item, lead, bare } = order[index];
    const insert = [lead + bare, ...source.lines.slice(item.line + 1, item.endLine + 1)];
    return { line: place.line, remove: place.endLine - place.line + 1, insert };
  });
}
function markFinding(source, choice) {
  const { answers } = choice;
  const correct = correctOnceMended(choice);
  const text = answers.length > 0 ? source.slice(answers[0].line, answers.at(-1).endLine) : "";
  if (!MAY_BE_MARKED.test(text) && !text.includes("**"))
    return void 0;
  const read3 = readMarks(source, answers);
  const bold = read3.some(({ says }) => says) ? void 0 : boldMarks(read3, correct);
  const all = bold ?? read3;
  const ticked = all.filter(({ says }) => says === "right");
  const crossed = all.filter(({ says }) => says === "wrong");
  const meant = ticked.length > 0 ? ticked : all.filter(({ says }) => !says);
  if (ticked.length + crossed.length === 0)
    return void 0;
  const distinct = (key) => new Set(all.map((answer) => answer[key])).size;
  if (distinct("bare") < distinct("text"))
    return void 0;
  if (meant.length === 0)
    return emptyBoxes(source, choice, all);
  if (ticked.length === all.length && all.length > correct)
    return void 0;
  if (!bold && crossed.length === 0 && SIDES2.test(text) && ticked.every(({ text: text2, bare }) => /right/i.test(text2.replace(bare, ""))))
    return void 0;
  const misplaced = all.slice(correct).find(({ says }) => says === "right") ?? all.slice(0, correct).find(({ says }) => says === "wrong");
  const order = misplaced ? [...meant, ...all.filter(({ says }) => says !== meant[0].says)] : all;
  const tooMany = ticked.length > correct;
  const advice2 = tooMany ? `${ticked.length} are marked, and each takes a gap: put them first, with ${count(ticked.length, "gap")} and no marks.` : `Put the correct ${correct === 1 ? "answer" : "answers"} first, with no marks.`;
  const mark = bold ? "Bold type" : "A mark";
  return {
    at: source.lineRange((misplaced ?? ticked[0] ?? crossed[0]).item.line),
    message: misplaced ? `${mark} does not say which answer is correct; the order does, so ${quote(all[0].bare)} would be correct. ${advice2}` : `Learners see this ${bold ? "bold type" : "mark"}, and it gives the answer away. The first answers are the correct ones: take the marks out.`,
    severity: misplaced && !bold && areSurelyMarks(all, choice) ? "error" : "warning",
    unsafeFix: !misplaced || meant.length === correct ? rewrite2(source, answers, order) : void 0
  };
}

// build/command/rules/game/game-answer-marked.js
var gameAnswerMarked = {
  name: "game-answer-marked",
  severity: "error",
  fixes: {
    unsafe: "Moves the marked answers to the top, and takes the marks out, though a mark may belong to the answer."
  },
  reason: "In a round, as in a question, the first answer is the correct one whatever is ticked, and the player sees the mark. Where the marked answer does come first, or the mark could belong to the answer, this is a warning.",
  example: inGame("fillTheGap")(`${PROMPT}

- [ ] pop
- [x] shift`, CHOICE),
  check(document, context) {
    for (let list_1 = choiceRounds(gameToCheck(document, context)), index_1 = 0; index_1 < list_1.length; index_1++) {
      const round = list_1[index_1];
      {
        const finding = markFinding(document.source, round);
        if (finding)
          context.report(finding);
      }
    }
  }
};

// build/command/rules/game/faults.js
function reportFaults(document, context, wordings) {
  const { source } = document;
  for (let list_1 = gameToCheck(document, context)?.faults ?? [], index_1 = 0; index_1 < list_1.length; index_1++) {
    const { kind, line, edits } = list_1[index_1];
    {
      const wording2 = wordings[kind];
      if (!wording2)
        continue;
      const { message, isCertain = false, mayBeMeant } = wording2;
      context.report({
        at: source.lineRange(line),
        message: typeof message === "string" ? message : message(source.line(line)),
        severity: mayBeMeant ? "warning" : void 0,
        ...edits && fixWith(edits, typeof isCertain === "function" ? isCertain(source, line) : isCertain),
        // The reader has gone on as if the fault were mended.
        repair: []
      });
    }
  }
}
function withFaults(wordings, rule) {
  return {
    ...rule,
    faults: Object.keys(wordings),
    check(document, context) {
      reportFaults(document, context, wordings);
      rule.check?.(document, context);
    }
  };
}

// build/command/rules/game/game-bare-code.js
var WORDINGS = {
  "fence-in-bare-code": {
    message: "The code of bugSpot is bare, so the player sees a fence as one of its lines. Delete the fences of this round."
  }
};
var gameBareCode = withFaults(WORDINGS, {
  name: "game-bare-code",
  severity: "warning",
  fixes: {
    unsafe: "Deletes the fence lines, though a round about Markdown may mean to show them."
  },
  reason: "In `bugSpot` every line of a round is shown as code, and so is a fence.",
  example: inGame("bugSpot")(`${FENCE}js
${BUG}
${FENCE}`, BUG)
});

// build/command/rules/game/repeats.js
var MOST_REPEATED_ITEMS = 1e3;
function repeatedItems({ rounds }, side) {
  return repeats(rounds.filter(({ isSound }) => isSound), ({ text }) => text).filter(({ first, again }) => first.side === again.side === (side === "same")).slice(0, MOST_REPEATED_ITEMS);
}

// build/command/rules/game/game-both-sides.js
var gameBothSides = {
  name: "game-both-sides",
  severity: "error",
  reason: "The player cannot know which way to send an item that is listed on both sides.",
  example: inGame("tetris")(sides("pop\npush", "shift\npush"), sides("pop", "shift")),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "tetris")
      return;
    for (let list_1 = repeatedItems(game, "other"), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { first, again } = list_1[index_1];
      {
        context.report({
          at: document.source.lineRange(again.line),
          message: citing(first.line, (onLine) => `${quote(again.text)} goes ${again.side} here, and ${first.side} ${onLine}. Delete it from one side.`)
        });
      }
    }
  }
};

// build/command/rules/game/game-bug-missing.js
var WORDINGS2 = {
  "correction-stray": {
    message: "A line that starts with // corrects the line above it, and this one has none. Move it under the faulty line. To show a comment, indent it."
  }
};
function diagnose3(source, { line, code }) {
  const indented = code.slice(1).filter(({ text: text2 }) => text2.trimStart().startsWith(CORRECTION));
  if (indented.length !== 1) {
    return {
      at: source.lineRange(line),
      message: "This round has no bug. Under the faulty line, type // in the first column and then the correct line."
    };
  }
  const { text, line: meant } = indented[0];
  const { 0: indent, 1: correction } = [
    text.slice(0, text.indexOf(CORRECTION)),
    text.trim().slice(CORRECTION.length).trimStart()
  ];
  return {
    at: source.lineRange(meant),
    message: "This round has no bug, because an indented // is shown as code. If this is the correction, move its // to the first column.",
    unsafeFix: [replaceLine(meant, CORRECTION + indent + correction)],
    repair: []
  };
}
var gameBugMissing = withFaults(WORDINGS2, {
  name: "game-bug-missing",
  severity: "error",
  fixes: {
    unsafe: "Moves the only `//` of the round to the first column, though it may be a comment."
  },
  reason: "In `bugSpot` a line that starts with `//` marks the line above it as the bug, in any language. Without one, the player can tap nothing that is right.",
  example: inGame("bugSpot")("if (job)\n  jobs.push[job];\n  //jobs.push(job);", "if (job)\n  jobs.push[job];\n//  jobs.push(job);"),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "bugSpot")
      return;
    for (let list_1 = game.rounds, index_1 = 0; index_1 < list_1.length; index_1++) {
      const round = list_1[index_1];
      {
        if (round.isSound && round.code.every(({ correction }) => correction === void 0))
          context.report(diagnose3(document.source, round));
      }
    }
  }
});

// build/command/rules/game/game-content-missing.js
var gameContentMissing = {
  name: "game-content-missing",
  severity: "error",
  reason: "The app takes the rounds of a game from Game Content, and from no other section.",
  example: inFrontMatter("type: tetris", "type: normal"),
  check(document, context) {
    const { yaml, outline } = document;
    const type = yaml?.data.type;
    if (!isGameType(type) || gameSection(document))
      return;
    if (!outline.sections.every(({ name }) => isSectionName(name)))
      return;
    context.report({
      at: yaml.at("type").range,
      message: `A game of type ${type} needs its rounds in a section of their own. Add --- and "## Game Content" above them, or change the type to normal.`
    });
  }
};

// build/command/rules/game/game-correction.js
var gameCorrection = {
  name: "game-correction",
  severity: "warning",
  reason: "In `bugSpot`, a line that equals its own correction has no bug for the player to find.",
  example: inGame("bugSpot")(BUG.replace("[job]", "(job)"), BUG),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "bugSpot")
      return;
    for (let list_1 = game.rounds.flatMap(({ code }) => code), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { line, text, correction } = list_1[index_1];
      {
        if (correction !== text.trimEnd())
          continue;
        context.report({
          at: document.source.lineRange(line),
          message: "This line is marked as the bug, but the correction under it says the same. Put the bug in, or mend the correction."
        });
      }
    }
  }
};

// build/command/rules/game/game-divider-slip.js
var WORDINGS3 = {
  "divider-unseen": {
    message: (text) => `An unseen character hides this --- from the app.${lookAlikeNote(text)} Type the line again.`,
    isCertain: true
  },
  "divider-misspelt": {
    message: (text) => `Only three plain dashes part two rounds.${lookAlikeNote(text)} Type ---.`,
    // Right under an answer, dashes may be one more that has lost its bullet.
    isCertain: (source, line) => !BULLET_LINE.test(source.line(line - 1))
  },
  "divider-extra": {
    message: "This --- has no round on one side, so the app finds an empty one. Delete it.",
    isCertain: true
  },
  "divider-between-sides": {
    message: "In tetris each item is a round, and no line parts them. Delete this one.",
    isCertain: true
  },
  "divider-as-item": {
    message: "In tetris no line parts the rounds, so this --- is played as an item. Delete it."
  }
};
function checkUnderText(document, context) {
  const dividers = gameToCheck(document, context)?.dividers ?? [];
  if (dividers.length === 0)
    return;
  const underlines = new Set(document.blocks.filter(({ type }) => type === "heading").map(({ endLine }) => endLine));
  for (let list_1 = dividers.filter((divider) => underlines.has(divider)), index_1 = 0; index_1 < list_1.length; index_1++) {
    const line = list_1[index_1];
    {
      context.report({
        at: document.source.lineRange(line),
        message: "To Markdown, this --- makes a heading of the text above it, and a formatter then deletes it. Add a blank line above it.",
        fix: [insertLines(line, "")]
      });
    }
  }
}
var explained = `${CHOICE}

%exp
The oldest job leaves.
%`;
var gameDividerSlip = withFaults(WORDINGS3, {
  name: "game-divider-slip",
  severity: "warning",
  fixes: {
    safe: "Types a plain `---` under a blank line, or deletes one that parts nothing. The rounds stay as they were read.",
    unsafe: "The same for other dashes, which may be an answer, or among the items of tetris, where `---` may be an item."
  },
  reason: "The rounds can be told apart here, but an app or a formatter that reads the text may join them: the `---` stands right under text, is mistyped or holds an unseen character. Or it parts nothing.",
  example: inGame("fillTheGap")(`${explained}
---

${NEXT_CHOICE}`, `${explained}

---

${NEXT_CHOICE}`),
  check: checkUnderText
});

// build/command/rules/game/game-divider.js
var WORDINGS4 = {
  "divider-missing": {
    message: "A new round seems to start here. Put a line --- above it, between blank lines."
  },
  "divider-in-round": {
    message: "A line --- ends the round, and this one cuts it in two. Delete it."
  },
  "divider-as-code": {
    message: "This line seems to part two rounds, but is shown as code. Type three plain dashes: ---.",
    mayBeMeant: true
  }
};
var gameDivider = withFaults(WORDINGS4, {
  name: "game-divider",
  severity: "error",
  fixes: { unsafe: "Adds or deletes the `---`. Where a round ends is a guess." },
  reason: "A line `---` parts the rounds of a game. Without it two rounds are played as one, and inside a round it cuts off the answers or the explanation.",
  example: inGame("fillTheGap")(`${CHOICE}

${NEXT_CHOICE}`, `${CHOICE}

---

${NEXT_CHOICE}`)
});

// build/command/rules/game/game-empty.js
var CHOICE_ADVICE = "Write a fenced prompt, and list its answers under it.";
var ADVICE2 = {
  fillTheGap: CHOICE_ADVICE,
  evaluateThis: CHOICE_ADVICE,
  bugSpot: "Write some code, and under the faulty line // and its correction.",
  tetris: `List items in a ${FENCE}false fence for the left side, and in a ${FENCE}true fence for the right.`
};
var gameEmpty = {
  name: "game-empty",
  severity: "error",
  reason: "A game with no rounds, or a round with an empty prompt, leaves nothing to play.",
  example: inGame("fillTheGap")(CHOICE.replace("queue.???();\n", ""), CHOICE),
  check(document, context) {
    const { source } = document;
    const game = gameToCheck(document, context);
    if (!game || !hasRounds(game.type))
      return;
    if (game.rounds.length === 0 && game.faults.every(isSlip)) {
      context.report({
        at: headingRange(source, gameSection(document).heading),
        message: `This game has no rounds. ${ADVICE2[game.type]}`
      });
    }
    for (let list_1 = choiceRounds(game), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { code, line } = list_1[index_1];
      {
        if (code.trim() !== "")
          continue;
        const message = "This prompt is empty. Write the question between its fences.";
        context.report({ at: source.lineRange(line), message });
      }
    }
  }
};

// build/command/rules/game/game-explanation-slip.js
var WORDINGS5 = {
  "marker-unseen": {
    message: (text) => `An unseen character hides this marker from the app.${lookAlikeNote(text)} Type the line again.`,
    isCertain: true
  },
  "marker-indented": {
    message: "The app looks for %exp and % at the start of a line. Delete the indentation.",
    isCertain: true
  },
  "opener-joined": {
    message: "The app looks for %exp on a line of its own. Start the text on the next line.",
    isCertain: true
  },
  "explanation-empty": {
    message: "This explanation is empty. Write it, or delete its %exp and %.",
    isCertain: true
  }
};
var gameExplanationSlip = withFaults(WORDINGS5, {
  name: "game-explanation-slip",
  severity: "warning",
  fixes: {
    safe: "Puts each marker alone at the start of its line, or deletes a pair with nothing between them. No text changes."
  },
  reason: "The explanation can be read here, but an app that reads the text may miss it: a marker is indented, shares its line or holds an unseen character. Or it is empty.",
  example: inGame("fillTheGap")(`${CHOICE}

%exp The oldest job leaves.
%`, `${CHOICE}

%exp
The oldest job leaves.
%`)
});

// build/command/rules/game/game-explanation.js
var WORDINGS6 = {
  "explanation-unclosed": {
    message: "This explanation never closes. Add a line with only % after its text."
  },
  "opener-misspelt": { message: "An explanation opens with a line that has only %exp. Type that." },
  "opener-missing": {
    message: "This text ends like an explanation, but nothing opens it. Add a line %exp above it."
  },
  "closer-misspelt": { message: "An explanation closes with a line that has only %. Type that." },
  "closer-joined": {
    message: "This % closes nothing, because it shares its line. Put it on a line of its own."
  },
  "closer-stray": {
    message: "This % closes no explanation. Delete it, or add a line %exp above the explanation."
  },
  "explanation-stray": {
    message: "This explanation belongs to no round. Each round has at most one, right under its answers, code or item: move it there, or join the two."
  }
};
var gameExplanation = withFaults(WORDINGS6, {
  name: "game-explanation",
  severity: "error",
  fixes: {
    unsafe: "Types the marker that is missing or mistyped. Where the explanation starts and ends is a guess."
  },
  reason: "An explanation runs from a line `%exp` to a line `%`. With a marker missing or mistyped, it is shown as part of the round, or swallows the next one.",
  example: inGame("fillTheGap")(`${CHOICE}

%exp
The oldest job leaves.`, `${CHOICE}

%exp
The oldest job leaves.
%`)
});

// build/command/rules/game/game-fence.js
var WORDINGS7 = {
  "fence-unclosed": {
    message: (text) => `The fence that opens here never closes. End the block with a line that has only ${fenceLine(text)?.marks ?? FENCE}.`
  },
  "fence-unopened": {
    message: `The fence below closes a block that never opens. Start the block with a line ${FENCE} and its tag.`
  },
  "fence-stray": { message: "This fence has no partner, or ends its block too early. Delete it." },
  "prompt-missing": {
    message: `A round starts with its prompt between two lines ${FENCE}, even where it is prose. Add them.`
  }
};
var gameFence = withFaults(WORDINGS7, {
  name: "game-fence",
  severity: "error",
  fixes: { unsafe: "Adds or deletes a fence line. Where the block starts and ends is a guess." },
  reason: "Fences hold the prompt of a round, and the items of a side in tetris. With one missing or spare, answers are shown as code and items are lost.",
  example: inGame("fillTheGap")(CHOICE.replace(`
${FENCE}
`, "\n"), CHOICE)
});

// build/command/rules/game/game-labels-crossed.js
var WORDINGS8 = {
  "labels-crossed": {
    message: "The items of a true fence go right, and that side is labelled false here. Type false:true."
  }
};
var gameLabelsCrossed = withFaults(WORDINGS8, {
  name: "game-labels-crossed",
  severity: "warning",
  fixes: { unsafe: "Swaps the labels, though the fences may have been tagged to fit them." },
  reason: "In `tetris` the tags `false` and `true` mean left and right, whatever the labels say. Under the labels `true:false`, every item tagged `true` must be played as false.",
  example: inGame("tetris")(sides("1 > 2", "1 < 2", "true:false"), sides("1 > 2", "1 < 2", "false:true"))
});

// build/command/rules/game/game-merge-mark.js
var MERGE_MARK = "=======";
var gameMergeMark = {
  name: "game-merge-mark",
  severity: "warning",
  fixes: { unsafe: "Deletes the line, though the game may mean to show it." },
  reason: "A line `=======` is what remains of a merge conflict that was half cleared. The player gets it as an item, as code or in an explanation.",
  example: inGame("tetris")(sides("pop", `shift
${MERGE_MARK}`), sides("pop", "shift")),
  check(document, context) {
    const { source } = document;
    if (!source.text.includes(MERGE_MARK) || source.text.includes("<<<<<<<"))
      return;
    const game = gameToCheck(document, context);
    if (!game?.rounds.length)
      return;
    const faulty = new Set(game.faults.map(({ line }) => line));
    const { line: first, endLine } = stretchOf(gameSection(document));
    for (let line = first; line <= endLine; line++) {
      if (source.line(line).trimEnd() !== MERGE_MARK || faulty.has(line))
        continue;
      context.report({
        at: source.lineRange(line),
        message: "This line looks left over from a merge conflict. Delete it, and check the lines around it.",
        unsafeFix: [deleteLines(line)]
      });
    }
  }
};

// build/command/rules/game/game-one-side.js
var sound = sides("a pile of plates", "a ticket line");
var gameOneSide = {
  name: "game-one-side",
  severity: "warning",
  reason: "Where every item of `tetris` goes the same way, a fence most likely has the wrong tag.",
  example: inGame("tetris")(sound.replace("true", "false"), sound),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "tetris" || !game.faults.every(isSlip))
      return;
    const used = game.rounds[0]?.side;
    if (!used || game.rounds.some(({ side }) => side !== used))
      return;
    const unused = used === "left" ? "right" : "left";
    context.report({
      at: document.source.lineRange(game.fences.at(-1)),
      message: `Every item goes ${used}. Put those that go ${unused} in a fence that opens with ${FENCE}${SIDE_TAGS[unused]}.`
    });
  }
};

// build/command/rules/game/game-repeat.js
function checkItems(source, game, context) {
  for (let list_1 = repeatedItems(game, "same"), index_1 = 0; index_1 < list_1.length; index_1++) {
    const { first, again } = list_1[index_1];
    {
      if (again.text === MERGE_MARK)
        continue;
      const losesText = again.explanation && again.explanation.text !== first.explanation?.text;
      context.report({
        at: source.lineRange(again.line),
        message: citing(first.line, (onLine) => `The item ${quote(again.text)} is also listed ${onLine}. Change it, or delete it.`),
        unsafeFix: losesText ? void 0 : [deleteLines(again.line, again.explanation?.endLine)]
      });
    }
  }
}
var gameRepeat = {
  name: "game-repeat",
  severity: "warning",
  fixes: { unsafe: "Deletes the second one, though another may have been meant in its place." },
  reason: "Of two equal answers the player may pick the one that counts as wrong. An item that is listed twice is played twice.",
  example: inGame("fillTheGap")(`${CHOICE}
- shift`, CHOICE),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type === "tetris")
      checkItems(document.source, game, context);
    for (let list_2 = choiceRounds(game), index_2 = 0; index_2 < list_2.length; index_2++) {
      const round = list_2[index_2];
      for (let list_3 = repeatedAnswers(document.source, round), index_3 = 0; index_3 < list_3.length; index_3++) {
        const finding = list_3[index_3];
        context.report(finding);
      }
    }
  }
};

// build/command/rules/game/game-side.js
var WORDINGS9 = {
  "side-unknown": {
    message(text) {
      const tag = fenceLine(text)?.info;
      const fault = tag ? `The tag ${quote(tag)} names no side` : "This fence has no tag";
      return `${fault}, so the app sends its items left. Type false for the left side, or true for the right.`;
    }
  },
  labels: {
    message: "The first line names the two sides, as left:right. Type two different names, with one colon between them."
  }
};
var sound2 = sides("a pile of plates", "a ticket line");
var gameSide = withFaults(WORDINGS9, {
  name: "game-side",
  severity: "error",
  fixes: {
    unsafe: "Types the tag that the wrong one resembles, or that of the only side without a fence."
  },
  reason: "In `tetris` the first line names the sides, and a fence is tagged `false` for the left or `true` for the right. A formatter may rewrite these tags, and every item then goes left.",
  example: inGame("tetris")(sound2.replace("true", "plain-text"), sound2)
});

// build/command/rules/game/game-stray-text.js
var WORDINGS10 = {
  "answer-unspaced": { message: "This line is no answer. Start it with a dash and a space." },
  "text-in-choice": {
    message: 'The player never sees this text. Move it into the fenced prompt, start it with "- " to make it an answer, or put it between %exp and %.'
  },
  "text-in-bug": {
    message: "This text stands under the explanation, which ends the round. Move it up, or start a new round with ---."
  },
  "text-in-tetris": {
    message: "The player never sees this text. Only the labels stand outside the fences, on the first line: move it into a fence, or into Content."
  }
};
var gameStrayText = withFaults(WORDINGS10, {
  name: "game-stray-text",
  severity: "error",
  fixes: { unsafe: "Puts a space after the dash of an answer, though the dash may be part of it." },
  reason: "Text that is no prompt, answer, item or explanation has no place in a round, and is lost.",
  example: inGame("fillTheGap")(`${CHOICE}
-slice`, `${CHOICE}
- slice`)
});

// build/command/rules/game/game-too-few-answers.js
var gameTooFewAnswers = {
  name: "game-too-few-answers",
  severity: "error",
  reason: "A round needs two answers to choose from, and one for each of its gaps.",
  example: inGame("fillTheGap")(`${PROMPT}

- shift`, CHOICE),
  check(document, context) {
    for (let list_1 = choiceRounds(gameToCheck(document, context)), index_1 = 0; index_1 < list_1.length; index_1++) {
      const round = list_1[index_1];
      {
        const message = lackOfAnswers(round, "round", LEAST_ANSWERS);
        if (message)
          context.report({ at: document.source.lineRange(round.line), message });
      }
    }
  }
};

// build/command/rules/game/likely-type.js
function hasPlayableRound(game) {
  switch (game.type) {
    case "fillTheGap":
    case "evaluateThis":
      return game.rounds.some(({ isSound, answers }) => isSound && answers.length >= LEAST_ANSWERS);
    case "bugSpot":
      return !game.faults.some(({ kind }) => kind === "fence-in-bare-code") && game.rounds.some(({ isSound, code }) => isSound && code.some(({ correction }) => correction !== void 0));
    case "tetris":
      return game.rounds.some(({ isSound }) => isSound);
    case "bugScroll":
    case "refactor":
      return false;
  }
}
var RANKS = { tetris: 1, fillTheGap: 2, evaluateThis: 3, bugSpot: 4 };
var BY_RANK = GAME_TYPES.filter(hasRounds).sort((a, b) => RANKS[a] - RANKS[b]);
function likelyType(document) {
  const stretch = stretchOf(gameSection(document));
  return BY_RANK.find((type) => hasPlayableRound(readGame(type, document.source, stretch)));
}

// build/command/rules/game/game-type.js
var READ_TYPES = GAME_TYPES.filter(hasRounds);
function typeEdit({ source, yaml }, type) {
  const { key } = yaml.at("type");
  if (!("type" in yaml.data))
    return /^\s*\{/.test(yaml.text) ? void 0 : [insertLines(yaml.fences.close, `type: ${type}`)];
  const line = key && source.lineAt(key.start);
  const isWhole = line !== void 0 && line === source.lineAt(yaml.at("type").range.end);
  const { 1: head, 2: comment = "" } = isWhole && /^(type:) *[\w'"~]* *?( #.*)?$/.exec(source.line(line)) || [];
  return head ? [replaceLine(line, `type: ${type}${comment}`)] : void 0;
}
var gameType = {
  name: "game-type",
  severity: "error",
  fixes: {
    unsafe: "Sets the type that the rounds are written for. `evaluateThis` is written like `fillTheGap`, and may be meant."
  },
  reason: "The `type` tells the app how to read Game Content. With no type, with `normal` or `exercise`, or with that of another game, the rounds are never played. A type that the config adds keeps its text unread.",
  example: within("lesson.md", "yaml", (type) => gameLesson(type, sides("pop", "shift")))("type: normal", "type: tetris"),
  check(document, context) {
    const { source, yaml } = document;
    const section2 = yaml && !yaml.fault && gameSection(document);
    if (!section2 || context.erred([frontMatterMissing, yamlSyntax]))
      return;
    const type = yaml.data.type ?? "";
    const game = gameOf(document);
    const isNoGame = type === "" || type === "normal" || type === "exercise";
    if (!isNoGame && !(game && hasRounds(game.type) && !hasPlayableRound(game)))
      return;
    const likely = likelyType(document);
    if (game && !likely)
      return;
    const advice2 = likely ? `Put "type: ${likely}" in the front matter.` : `In the front matter, set "type" to ${anyOf(READ_TYPES)}.`;
    context.report({
      at: "type" in yaml.data ? yaml.at("type").range : headingRange(source, section2.heading),
      message: game ? `The Game Content is not written for ${game.type}. ${advice2}` : `Only a game plays its Game Content. ${advice2}`,
      unsafeFix: likely && typeEdit(document, likely)
    });
  }
};

// build/command/lesson/game/excerpts.js
var LEAD3 = /^ {0,3}/;
var isMarker = (line, marker) => line.replace(LEAD3, "").trimEnd() === marker;
function excerptsOf(lesson3) {
  const { source, reader } = lesson3;
  const excerpts = [];
  function add(kind, first, last) {
    const offset = source.lineEnd(first - 1);
    const text = source.text.slice(offset, source.lineEnd(last));
    excerpts.push({
      document: new Document(new Source(text), kind, reader),
      line: first - 1,
      offset
    });
  }
  const rounds = gameOf(lesson3)?.rounds ?? [];
  for (let list_1 = rounds, index_1 = 0; index_1 < list_1.length; index_1++) {
    const round = list_1[index_1];
    {
      if (!round.isSound)
        continue;
      const lastAnswer = "answers" in round && round.answers.at(-1);
      if (lastAnswer)
        add("question", round.line, lastAnswer.endLine);
      if (!round.explanation?.text)
        continue;
      const { line, endLine } = round.explanation;
      if (isMarker(source.line(line), OPENER) && isMarker(source.line(endLine), CLOSER))
        add("glossary", line + 1, endLine - 1);
    }
  }
  return excerpts;
}

// build/command/rules/prose/in-games.js
var isWithinLimits = ({ document }) => document.source.text.length <= LIMITS.blockLength && tooDeep(document.source, document.blocks, 0) === void 0;
var excerptsIn = perDocument(excerptsOf);
var checkedExcerpts = perDocument((lesson3) => excerptsIn(lesson3).filter(isWithinLimits));
function inLesson2(finding, { line, offset }) {
  const { at, message, fix, unsafeFix } = finding;
  const moved2 = (edits) => edits?.map((edit) => ({ ...edit, line: edit.line + line }));
  return {
    at: { start: at.start + offset, end: at.end + offset },
    message: typeof message === "string" ? message : { ...message, line: message.line + line },
    fix: moved2(fix),
    unsafeFix: moved2(unsafeFix)
  };
}
var contextOf = (excerpt, lesson3) => ({
  known: lesson3.known,
  place: lesson3.place,
  hasComments: false,
  asWritten: (line, end) => excerpt.document.source.lines.slice(line, end),
  passages: () => lesson3.passages(excerpt.document),
  report: (finding) => lesson3.report(inLesson2(finding, excerpt)),
  erred: () => false
});
function alsoInGames(rule) {
  const check2 = rule.check;
  return {
    ...rule,
    check(lesson3, context) {
      check2(lesson3, context);
      const excerpts = checkedExcerpts(lesson3);
      if (excerpts.length === 0 || !gameToCheck(lesson3, context))
        return;
      for (let list_1 = excerpts, index_1 = 0; index_1 < list_1.length; index_1++) {
        const excerpt = list_1[index_1];
        check2(excerpt.document, contextOf(excerpt, context));
      }
    }
  };
}

// build/command/rules/game/game-unchecked.js
var explained2 = (quote2) => sides(`pop
%exp
${quote2} The newest leaves.
%`, "shift");
var gameUnchecked = {
  name: "game-unchecked",
  severity: "warning",
  reason: `The rules on prose pass over an explanation, or a prompt with its answers, of more than ${LIMITS.blockLength} characters or ${LIMITS.nesting} levels of nesting. It still reaches the JSON.`,
  example: inGame("tetris")(explained2(">".repeat(LIMITS.nesting + 1)), explained2(">")),
  check(document, context) {
    if (!gameToCheck(document, context))
      return;
    for (let list_1 = excerptsIn(document), index_1 = 0; index_1 < list_1.length; index_1++) {
      const excerpt = list_1[index_1];
      {
        if (isWithinLimits(excerpt))
          continue;
        context.report({
          at: document.source.lineRange(excerpt.line + 1),
          message: `This text is over ${LIMITS.blockLength} characters long, or nested more than ${LIMITS.nesting} deep, so its wording and links were not checked. Shorten or flatten it.`
        });
      }
    }
  }
};

// build/command/rules/game/all.js
var LISTED = [
  // First, because its repair decides how the others read the rounds.
  gameType,
  gameContentMissing,
  gameFence,
  gameDivider,
  gameExplanation,
  gameStrayText,
  gameSide,
  gameEmpty,
  gameTooFewAnswers,
  gameBugMissing,
  gameBothSides,
  gameAnswerEmpty,
  gameAnswerMarked,
  gameRepeat,
  gameOneSide,
  gameLabelsCrossed,
  gameCorrection,
  gameBareCode,
  gameMergeMark,
  gameDividerSlip,
  gameExplanationSlip,
  gameUnchecked
];
var GAME_RULES = LISTED;

// build/command/rules/game/game-type-misspelt.js
var gameTypeMisspelt = {
  name: "game-type-misspelt",
  severity: "error",
  fixes: { safe: "Corrects a type that is one slip away from that of a game, and from no other." },
  reason: "The app does not know the type, so the game is never played, and its rounds go unchecked.",
  example: within("lesson.md", "yaml", (type) => gameLesson(type, CHOICE))("type: fillthegap", "type: fillTheGap"),
  check(document, context) {
    const { source, yaml } = document;
    const type = yaml?.data.type;
    const { types: types2 } = context.known;
    if (typeof type !== "string" || types2.includes(type) || !gameSection(document))
      return;
    const meant = GAME_TYPES.find((name) => isCertainSlip(type, name, types2));
    if (!meant)
      return;
    const at = yaml.at("type").range;
    context.report({
      at,
      message: `No game has the type ${quote(type)}. Type ${meant}.`,
      fix: rewrite(source, at, meant)
    });
  }
};

// build/command/rules/question/places.js
var LONE_GAP = /^\s*(?:answer:\s*)?\?{3}\s*$/i;
var questionHeading = (source, { heading, blocks }) => heading ? headingRange(source, heading) : source.lineRange(blocks[0]?.line ?? 0);
var explainedBy = (rules, { blocks }, context) => context.erred(rules, blocks[0].line, blocks.at(-1).endLine);
var mayBeAnswers = ({ source }, { gaps }, block) => isBulletList(block) && !holdsGap(source, gaps, block.children.at(-1));

// build/command/rules/question/answers-split.js
var showsNothing = (source, block) => block?.type === "definition" || (block?.type === "paragraph" || block?.type === "html") && isUnseen(rawText(source, block));
var answersSplit = {
  name: "answers-split",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    safe: "Deletes a line of nothing but invisible characters that cuts off a single answer.",
    unsafe: "Deletes such a line between two longer lists, or `&nbsp;` or `<br>`. It may be there to keep the lists apart."
  },
  reason: "A line that shows as nothing still ends a list. Only the last list holds answers, so the correct one stays in the question and a wrong one takes its place. Where the line may be meant, this is a warning.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\n\n\xA0\n\n- newest", "The ??? item leaves first.\n\n- oldest\n\n- newest"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { blocks } = question2;
        const below = blocks.length - 1;
        let above = below - 1;
        while (showsNothing(source, blocks[above]))
          above--;
        if (above === below - 1 || !isBulletList(blocks[below]))
          continue;
        if (!mayBeAnswers(document, question2, blocks[above]) || isGivenList(source, blocks, above))
          continue;
        const unseen = blocks.slice(above + 1, below);
        const text = source.slice(unseen[0].line, unseen.at(-1).endLine);
        const defines = unseen.some(({ type }) => type === "definition");
        const edits = [deleteLines(unseen[0].line, blocks[below].line - 1)];
        const mayBeMeant = /[&<\\]/.test(text) || [above, below].every((list) => blocks[list].children.length > 1);
        const what = defines ? "A link definition" : `This line holds ${nameLookAlike(text) ?? "nothing that shows"}, which`;
        context.report({
          at: firstLine(source, unseen[0]),
          message: `${what} splits the answers in two lists, so the first answer below it would be correct. ${defines ? "Move it above the answers" : "Delete the line"}.`,
          severity: defines || mayBeMeant ? "warning" : "error",
          ...defines ? { repair: edits } : fixWith(edits, !mayBeMeant)
        });
      }
    }
  }
};

// build/command/rules/question/answer-count.js
function findingOf(source, { asking, answers, gaps, correct }) {
  const { 0: first, 1: second } = answers;
  if (isAskedAs(asking, "free-form")) {
    if (asking.formats.length > 1)
      return void 0;
    if (gaps.length > 1) {
      return {
        at: source.lineRange(source.lineAt(gaps[1])),
        message: "A free-form question has one field to write in. Leave one ???, on a line of its own, and one model answer."
      };
    }
    return second && {
      at: second.range,
      message: 'A free-form question has one model answer, and no options. Move this to the rubric, under "acceptedAnswers" or "incorrectExamples".'
    };
  }
  if (!first || second || correct !== 1 || asking.rubric || !isAskedAs(asking, "fill-in-the-gap"))
    return void 0;
  return {
    at: first.range,
    message: "This is the only option, so there is nothing to choose from. Add a wrong answer below it."
  };
}
var answerCount = {
  name: "answer-count",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: "A learner who picks needs at least two options. One who writes, in a `free-form` question, gets one field and no options: its one answer is the model answer.",
  example: inPractice("The ??? item leaves first.\n\n- oldest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    if (context.erred())
      return;
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const finding = findingOf(source, question2);
        if (!finding)
          continue;
        const runsOn = question2.answers.some(({ item }) => /^\S|^\s+[-*+] /.test(source.line(item.line + 1)) && item.endLine > item.line);
        const isCutShort = /^ {0,3}[-*] /.test(source.line(source.nextFilled(question2.blocks.at(-1)?.endLine ?? 0)));
        const isSplit = question2.prompt.some((block, index) => isBulletList(block) && showsNothing(source, question2.prompt[index + 1]));
        if (!runsOn && !isCutShort && !isSplit)
          context.report(finding);
      }
    }
  }
};

// build/command/rules/metadata/exercise-link.js
var NEEDED = { link: "the address at which it is done", linkType: "the name of that site" };
var exerciseLink = {
  name: "exercise-link",
  severity: "warning",
  reason: "The app sends the learner to the `link` of an exercise, and shows it by its `linkType`.",
  example: inFrontMatter("type: exercise", "type: exercise\nlink: https://example.org/queues\nlinkType: website"),
  check({ yaml }, context) {
    if (yaml?.data.type !== "exercise")
      return;
    const { data } = yaml;
    if (data.link && data.linkType)
      return;
    const misspelt = Object.keys(data).map((key) => keyMeant(key, context.known.metadataKeys));
    const missing = Object.entries(NEEDED).filter(({ 0: key }) => !data[key] && !misspelt.includes(key));
    if (missing.length === 0)
      return;
    context.report({
      at: yaml.at("type").range,
      message: `An exercise needs ${missing.map(({ 0: key, 1: meaning }) => `"${key}", ${meaning}`).join(", and ")}. Add ${missing.length > 1 ? "both" : "it"} to the front matter.`
    });
  }
};

// build/command/rules/metadata/link-key.js
function reportEmptyLinks(yaml, context) {
  const at = yaml.keyAt("links");
  const line = yaml.source.lineAt(at.start);
  context.report({
    at,
    message: 'With nothing under it, "links" is null in the JSON, and no list. Add a link, or delete the key.',
    unsafeFix: /^links: *(?:null|~)? *$/.test(yaml.source.line(line)) ? [deleteLines(line)] : []
  });
}
var linkKey = {
  name: "link-key",
  severity: "warning",
  fixes: {
    unsafe: "Renames the key to `links`, unless that is set too. An exercise may have been meant. Deletes an empty `links`."
  },
  reason: "`link` is the one address at which an exercise is done. Further reading goes under `links`, and is not shown from anywhere else. An empty `links` is null in the JSON.",
  example: inFrontMatter("link:\n  - '[Queues](https://example.org){article}'", "links:\n  - '[Queues](https://example.org){article}'"),
  check({ source, yaml }, context) {
    if (yaml?.data.links === null && !mayHaveLostKeys(context))
      reportEmptyLinks(yaml, context);
    const link = yaml?.data.link;
    if (!yaml || !link)
      return;
    const { data } = yaml;
    const isList = Array.isArray(link);
    if (!isList && (data.type === "exercise" || "linkType" in data))
      return;
    const place = yaml.at("link");
    const at = place.key ?? place.range;
    if (data.type === "exercise") {
      const message = `An exercise's "link" is one address, not a list. Put further reading under "links".`;
      return context.report({ at, message });
    }
    const { 0: edit } = isList ? rewrite(source, at, "link") : rewriteAsList(source, place, [place.typed?.trim() ?? ""]);
    const insert = edit?.insert.with(0, edit.insert[0].replace("link", "links"));
    const isFree = !("links" in data) && source.text.slice(at.start, at.end) === "link";
    context.report({
      at,
      message: `Only an exercise has a "link", so this is not shown. ${isFree ? 'Type "links", with a list under it' : 'Move it under "links"'}.`,
      unsafeFix: edit && insert && isFree ? [{ ...edit, insert }] : []
    });
  }
};

// build/command/rules/metadata/listed-links.js
var listedLinks = perDocument(({ yaml }) => {
  const links = yaml?.data.links;
  return Array.isArray(links) ? links.map((entry) => ({ entry, link: toLink(entry) })) : [];
});

// build/command/rules/metadata/link-nature.js
var linkNature = {
  name: "link-nature",
  severity: "warning",
  fixes: {
    safe: 'Corrects capitals, or one slip that makes no word of its own, as in "vidoe".',
    unsafe: 'Types the nearest known nature. A word such as "vlog" may be meant as it stands.'
  },
  reason: "The app tells links apart by their nature, and does not know a misspelt one. A nature unlike any known one is left alone.",
  example: inFrontMatter("links:\n  - '[Queues](https://example.org){vidoe}'", "links:\n  - '[Queues](https://example.org){video}'"),
  check(document, context) {
    const { source, yaml } = document;
    const { linkNatures } = context.known;
    listedLinks(document).forEach(({ entry, link }, index) => {
      const nature = link?.nature;
      const meant = nature && !linkNatures.includes(nature) && misspelling(nature, linkNatures);
      if (!meant)
        return;
      const message = `Unknown link nature ${quote(nature)}. Did you mean "${meant}"?`;
      const { range: range2 } = yaml.at("links", index, "nature");
      const typed = source.text.slice(range2.start, range2.end);
      const from = typeof entry === "string" ? typed.lastIndexOf("{") : 0;
      const found2 = from < 0 ? -1 : typed.indexOf(nature, from);
      if (found2 < 0)
        return context.report({ at: range2, message });
      const at = { start: range2.start + found2, end: range2.start + found2 + nature.length };
      const isSafe = isCertainSlip(nature, meant, linkNatures);
      context.report({ at, message, ...fixWith(rewrite(source, at, meant), isSafe) });
    });
  }
};

// build/command/rules/metadata/link-guess.js
var ADDRESS = /(?:https?:\/\/|www\.)(?:[^\s()[\]{}<>]|\([^\s()[\]{}]*\))+/gi;
var FULL_WIDTH_BRACKETS = /[（）［］｛｝]/g;
var NATURE2 = /(?:^|[\s()[\]{}<>])([a-z]+)[\s)\]}>.,;]*$/i;
var LONGEST2 = 1e3;
function nameIn(text) {
  const name = text.replace(/^[\s!'"“‘•*-]*[[({]?/, "").replace(/[\s:–-]*$/, "").trim();
  const opener = { "]": "[", ")": "(", "}": "{" }[name.at(-1) ?? ""];
  const isPaired = opener && name.split(opener).length >= name.split(name.at(-1)).length;
  return opener && !isPaired ? name.slice(0, -1).trim() : name;
}
function guessLink(entry, natures) {
  if (entry.length > LONGEST2)
    return void 0;
  const text = entry.replace(FULL_WIDTH_BRACKETS, (bracket) => bracket.normalize("NFKC")).replace(/\s+/g, " ").trim();
  const addresses = [...text.matchAll(ADDRESS)];
  const whole = addresses.filter(({ 0: address2 }) => /^http/i.test(address2));
  const [address, ...more] = whole.length > 0 ? whole : addresses;
  if (!address || more.length > 0)
    return void 0;
  const url = address[0].replace(/^www\./i, "https://$&");
  const before = nameIn(text.slice(0, address.index).replace(/[\s([{<]*$/, ""));
  let after = text.slice(address.index + address[0].length);
  const last = NATURE2.exec(after);
  const isNature = last && (natures.includes(last[1]) || /[{}]/.test(last[0]));
  if (isNature)
    after = after.slice(0, last.index);
  after = after.replace(/^[\s)\]}>.,;:'"”’]*/, "").replace(/[\s{(]*$/, "");
  if (before && after)
    return void 0;
  const name = before || nameIn(after);
  const guess2 = (name ? `[${name}](${url})` : url) + (isNature ? `{${last[1]}}` : "");
  return toLink(guess2)?.url === url ? guess2 : void 0;
}

// build/command/rules/metadata/link-syntax.js
var FORM2 = "'[name](url){nature}'";
function describe(entry) {
  if (entry === null)
    return `This link is empty. Delete it, or type ${FORM2}.`;
  if (typeof entry !== "string")
    return `YAML does not read this link as text. Type it in quotes: ${FORM2}.`;
  const problem = /^\s*\(.*\)\s*\[/s.test(entry) ? "has its brackets swapped" : "is not a link";
  return `${quote(entry)} ${problem}.${lookAlikeNote(entry.trim().slice(0, 1))} Type ${FORM2}.`;
}
var linkSyntax = {
  name: "link-syntax",
  severity: "error",
  required: true,
  fixes: {
    unsafe: "Puts the words, the address and the nature in their brackets, or a lone link in a list. Which part is which is a guess."
  },
  reason: "Each entry under `links` becomes a name, a URL and a nature. A bare URL with its scheme will do too.",
  example: inFrontMatter("links:\n  - '(Queues)[https://example.org]{article}'", "links:\n  - '[Queues](https://example.org){article}'"),
  check(document, context) {
    const { source, yaml } = document;
    const links = yaml?.data.links;
    if (!yaml || links === void 0 || links === null)
      return;
    if (!Array.isArray(links)) {
      const place = yaml.at("links");
      const isLink = typeof links === "string" && toLink(links);
      return context.report({
        at: place.range,
        message: `"links" must be a list. Put each link on a line of its own, as - ${FORM2}.`,
        unsafeFix: isLink ? rewriteAsList(source, place, [links.trim()]) : []
      });
    }
    listedLinks(document).forEach(({ entry, link }, index) => {
      if (link)
        return;
      const place = yaml.at("links", index);
      const guess2 = typeof entry === "string" && guessLink(entry, context.known.linkNatures);
      context.report({
        at: place.range,
        message: describe(entry),
        unsafeFix: guess2 ? rewriteValue(source, place, entry, guess2) : []
      });
    });
  }
};

// build/command/rules/support/address.js
var HOST = String.raw`(?:[a-z\d-]+\.)+[a-z]{2,}`;
var PLAIN_ADDRESS = String.raw`https?://${HOST}(?:/(?:[\w/.~+=?#%&:,@-]*[\w/](?<!%20))?)?`;
var IS_PLAIN = new RegExp(`^${PLAIN_ADDRESS}$`);
var STARTS_WITH_HOST = new RegExp(String.raw`^(?://)?${HOST}(?::\d+)?(?:[/?#]|$)`, "i");
var FILE_NAME = /^[^/]*\.(?:md|png|jpe?g|gif|svg|webp|pdf|html?|txt|js|py|json)(?:[?#]|$)/i;
var EMAIL = new RegExp(String.raw`^[\w.+-]+@${HOST}$`, "i");
var WITHOUT_HOST = /^(?:mailto|tel|sms|data|urn|about):./i;
var SCHEME = /^([a-z]{3,7})(:\/*|;?\/+|:\\+)(?=[^/\\])/i;
var DOUBLED_SCHEME = /^https?:\/\/(?=https?:?\/\/)/i;
var WRAPPED = /^[("'`<[{“‘]+(?=https?:|www\.)/i;
var NATURE_AT_END = /\{\w*\}$/;
var JUNK = `,;:"'\`*\\<>|\u201C\u201D\u2018\u2019\u200B\xA0`;
var OPENER_OF = { ")": "(", "]": "[", "}": "{" };
var MAY_END_IN_MARK = /\/wiki\/|:~:text=|[?&]q=/;
var MOST_JUNK = 8;
var times = (text, mark) => text.split(mark).length - 1;
function junkAtEnd(url) {
  const last = url.at(-1) ?? "";
  if (url.endsWith("%20"))
    return "%20";
  const nature = last === "}" && !/[/=]\{\w*\}$/.test(url) && NATURE_AT_END.exec(url)?.[0];
  if (nature)
    return nature;
  const opener = OPENER_OF[last];
  if (opener)
    return times(url, last) > times(url, opener) ? last : void 0;
  if (MAY_END_IN_MARK.test(url) && /[.,:'*]/.test(last))
    return void 0;
  return last && (JUNK + ".([{").includes(last) ? last : void 0;
}
function withoutJunk(url) {
  let bare = url.replace(WRAPPED, "");
  for (let round = 0, junk; round < MOST_JUNK && (junk = junkAtEnd(bare)); round++) {
    bare = bare.slice(0, -junk.length);
  }
  return bare;
}
function withScheme(url) {
  if (DOUBLED_SCHEME.test(url))
    return withScheme(url.replace(DOUBLED_SCHEME, ""));
  const { 0: typed = "", 1: word = "", 2: marks = "" } = SCHEME.exec(url) ?? [];
  const isOther = marks === "://" && /^(?:s?ftps?|wss?)$/i.test(word);
  const scheme = !isOther && word && nearest(word, ["https", "http"], 1);
  if (scheme) {
    const isSound = marks === "://" && word.toLowerCase() === scheme;
    return isSound ? url : `${scheme}://${url.slice(typed.length)}`;
  }
  if (/^[a-z][a-z\d+.-]*:\/\/./i.test(url))
    return url;
  if (EMAIL.test(url))
    return `mailto:${url}`;
  const isHost = STARTS_WITH_HOST.test(url) && !FILE_NAME.test(url);
  return isHost ? `https://${url.replace(/^\/\//, "")}` : void 0;
}
function hasRealHost(url) {
  if (!/^https?:/i.test(url))
    return true;
  if (!URL.canParse(url))
    return false;
  const { hostname, port } = new URL(url);
  return hostname === "localhost" || port !== "" || /[^.]\.[^.]|:/.test(hostname);
}
var LONGEST3 = 4e3;
function addressFault(url, noun) {
  if (url.length > LONGEST3 || IS_PLAIN.test(url) || WITHOUT_HOST.test(url))
    return void 0;
  const bare = withoutJunk(url);
  const meant = glossaryPath(bare) ? bare : withScheme(bare);
  if (meant === void 0 || !hasRealHost(meant)) {
    const problem = /^#?$/.test(url) ? `This ${noun} has no address.` : `${quote(url)} is no web address, so this ${noun} leads nowhere.`;
    return { message: `${problem} Type one that starts with https://, or delete the ${noun}.` };
  }
  if (meant === url)
    return void 0;
  if (meant === bare) {
    const junk = url.startsWith(bare) ? `ends in ${quote(url.slice(bare.length))}` : "";
    return {
      message: junk ? `This address ${junk}, which is hardly part of it. Delete that.` : `The marks around this address become part of it. Type ${quote(meant)} alone.`,
      meant
    };
  }
  const scheme = /^\w+:(?:\/\/)?/.exec(meant)[0];
  return {
    message: `An address starts with ${scheme}, or the app cannot open it. Type ${quote(meant)}.`,
    meant
  };
}
var isSwapped = (name, url) => /^(?:https?:\/\/|www\.)\S+$/i.test(name) && /^\p{L}/u.test(url) && !/\w[.:/]\S/.test(url);

// build/command/rules/metadata/yaml-curly-quotes.js
var CURLY_QUOTED = /^[“”‘’„]([^“”„]*)[“”‘’„"']$/;
function inCurlyQuotes(source, place) {
  const inner = CURLY_QUOTED.exec(place.typed ?? "")?.[1];
  if (inner === void 0 || inner.includes("\u2018"))
    return void 0;
  return styleOf(source, place) === "plain" ? inner : void 0;
}
var yamlCurlyQuotes = {
  name: "yaml-curly-quotes",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Types straight quotes. The curly ones may be meant as part of the text." },
  reason: "YAML knows only straight quotes, so curly ones around a value become part of it. Around a link, or a name that a manifest lists, this is an error.",
  example: inFrontMatter("tags:\n  - \u2018queues\u2019", "tags:\n  - 'queues'"),
  onlyIf: ({ yaml }) => /(?<![a-z])[“”‘’„]/.test(yaml?.text ?? ""),
  check({ source, yaml }, context) {
    if (!yaml || yaml.fault)
      return;
    for (let list_1 = scalarsUnder(yaml.layout.root), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { path: path2, place } = list_1[index_1];
      {
        const inner = inCurlyQuotes(source, place);
        if (inner === void 0)
          continue;
        context.report({
          at: place.range,
          message: `Curly quotes become part of the value ${quote(inner)}. Type straight ones: '\u2026'.`,
          unsafeFix: rewrite(source, place.range, singleQuoted(inner)),
          ...severityUnder(path2)
        });
      }
    }
  }
};

// build/command/rules/metadata/yaml-list.js
var BULLETS = `-${ODD_DASHES}\\u2022`;
var ITEM = new RegExp(`^([ \\t]*)[${BULLETS}]\\s*(?=[^\\s-])(.*)$`);
var DASH_IN_TEXT = new RegExp(`(?:^| )[${BULLETS}]`);
var GLUED_DASH = String.raw`[ \t]*(?:-[^ \n]|(?!-)[${BULLETS}])`;
var DEEPER_DASH = String.raw`( *)- .*\n(?:(?:\1[ \t].*)?\n)*?\1[ \t]+-`;
var MAY_BE_MISREAD = new RegExp(`\\n(?:${GLUED_DASH}|${DEEPER_DASH})`);
function misreadList(source, place) {
  const { typed, range: range2 } = place;
  if (typed === void 0 || !Number.isNaN(Number(typed)))
    return void 0;
  if (!DASH_IN_TEXT.test(typed) || styleOf(source, place) !== "plain")
    return void 0;
  const { 0: first, 1: last } = [source.lineAt(range2.start), source.lineAt(range2.end)];
  const isOnOwnLine = source.lineRange(first).start === range2.start;
  if (place.key ? !isOnOwnLine : first === last)
    return void 0;
  const indent = ITEM.exec(source.line(first))?.[1];
  if (indent === void 0)
    return void 0;
  const edits = [];
  for (let line = place.key ? first : first + 1; line <= last; line++) {
    const text = ITEM.exec(source.line(line))?.[2];
    if (text)
      edits.push(replaceLine(line, `${indent}- ${text}`));
  }
  if (edits.length === 0)
    return void 0;
  const message = place.key ? `YAML reads this as the one text ${quote(typed)}, not as a list.${lookAlikeNote(typed[0])} Start each item with a plain dash and a space.` : `This item is indented further than the one above, so YAML joins them: ${quote(typed)}. Line up the dashes.`;
  return { line: edits[0].line, message, edits };
}
var yamlList = {
  name: "yaml-list",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Lines up the dashes, with a space after each. A dash may belong to the text." },
  reason: "Without a space after each dash, or with the dashes out of line, YAML reads a list as one text. Under `links`, or where a manifest lists names, this is an error.",
  example: inFrontMatter("tags:\n  -queues\n  -stacks", "tags:\n  - queues\n  - stacks"),
  onlyIf: ({ yaml }) => MAY_BE_MISREAD.test(yaml?.text ?? ""),
  check({ source, yaml }, context) {
    if (!yaml || yaml.fault)
      return;
    for (let list_1 = scalarsUnder(yaml.layout.root), index_1 = 0; index_1 < list_1.length; index_1++) {
      const scalar = list_1[index_1];
      {
        const slip = misreadList(source, scalar.place);
        if (!slip)
          continue;
        context.report({
          at: source.lineRange(slip.line),
          message: slip.message,
          unsafeFix: slip.edits,
          ...severityUnder(scalar.path)
        });
      }
    }
  }
};

// build/command/rules/metadata/known-values.js
var isMisread = (source, place) => inCurlyQuotes(source, place) !== void 0 || misreadList(source, place) !== void 0;
function checkName({ source, yaml }, path2, value, { noun, names, isOpen, isSettled }, context) {
  if (value === void 0 || value === null || value === "")
    return;
  if (typeof value === "string" && names.includes(value))
    return;
  const place = yaml.at(...path2);
  if (isMisread(source, place))
    return;
  if (typeof value === "object") {
    const message = `A ${noun} is one name, with no dash, bracket or colon. Type ${anyOf(names)}.`;
    return context.report({ at: place.key ?? place.range, message });
  }
  const typed = place.typed ?? (typeof value === "string" ? value : JSON.stringify(value));
  const meant = respelling(typed, names) ?? misspelling(typed, names);
  const advice2 = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(names)}${isOpen ? ', or add it under "known" in the config' : ""}.`;
  context.report({
    at: place.range,
    message: `Unknown ${noun} ${quote(typed)}. ${advice2}`,
    ...meant && fixWith(rewriteValue(source, place, typed, meant), isSettled && isCertainSlip(typed, meant, names))
  });
}
function itemsAt({ source, yaml }, path2, value, context, areNames = true) {
  if (Array.isArray(value))
    return value;
  if (value === void 0 || value === null)
    return [];
  const place = yaml.at(...path2);
  if (isMisread(source, place))
    return [];
  const { typed = "" } = place;
  const items = areNames ? typed.split(/[,\n]|(?:^|\s)-\s|^-/).map((item) => item.trim()) : [typed];
  context.report({
    at: place.key ?? place.range,
    message: `"${path2.at(-1)}" is a list. Put each item on a line of its own, after a dash and a space.`,
    unsafeFix: rewriteAsList(source, place, items.filter(Boolean))
  });
  return [];
}
function checkNames(document, path2, value, allowed, context) {
  itemsAt(document, path2, value, context).forEach((item, index) => checkName(document, [...path2, index], item, allowed, context));
}

// build/command/rules/metadata/link-url.js
var TEMPLATE = /^https?:\/\/(?:www\.)?(?:example|your-?(?:url|link|site|website|domain)(?:-here)?)\.com\/?$/i;
var LEFT_FROM_TEMPLATE = {
  message: "This is a template's address. Type a real one, or delete the link."
};
function checkExerciseLink({ source, yaml }, context) {
  const { type, link } = yaml.data;
  if (type !== "exercise" || typeof link !== "string" || link === "")
    return;
  const fault = addressFault(link.trim(), "link");
  if (!fault)
    return;
  const place = yaml.at("link");
  if (isMisread(source, place))
    return;
  const named2 = link.startsWith("[") ? toLink(link) : void 0;
  const meant = named2?.url ?? fault.meant;
  context.report({
    at: place.range,
    message: named2 ? `An exercise's "link" is a bare address. Type it with no name.` : fault.message,
    unsafeFix: meant ? rewriteValue(source, place, link, meant) : []
  });
}
var linkUrl = {
  name: "link-url",
  severity: "warning",
  fixes: {
    unsafe: "Adds or corrects the scheme, drops stray marks, or swaps name and address. No address is tried, so each is a guess."
  },
  reason: "The app opens each `url` under `links`, and an exercise's `link`, as typed. One with no scheme, a placeholder, or a stray mark at its end leads nowhere.",
  example: inFrontMatter("links:\n  - '[Queues](example.org/queues){article}'", "links:\n  - '[Queues](https://example.org/queues){article}'"),
  check(document, context) {
    const { source, yaml } = document;
    if (!yaml)
      return;
    checkExerciseLink(document, context);
    listedLinks(document).forEach(({ entry, link }, index) => {
      const fault = link && (TEMPLATE.test(link.url) ? LEFT_FROM_TEMPLATE : addressFault(link.url, "link"));
      if (!fault)
        return;
      const place = yaml.at("links", index, "url");
      if (typeof entry === "string" && isSwapped(link.name, link.url)) {
        const guess2 = guessLink(entry, context.known.linkNatures);
        return context.report({
          at: place.range,
          message: "The name goes first, and the address in round brackets: [name](url).",
          unsafeFix: guess2 ? rewriteValue(source, place, entry, guess2) : []
        });
      }
      context.report({
        at: place.range,
        message: fault.message,
        unsafeFix: fault.meant ? rewritePart(source, place, link.url, fault.meant) : []
      });
    });
  }
};

// build/command/rules/metadata/misread-text.js
var AFTER_DASH = /^ *- +/;
var AFTER_KEY = /^ *(?:- +)*[^:]+: +/;
function onOneLine(source, { range: range2, key }) {
  const line = source.lineAt(range2.start);
  const text = source.line(line);
  const lead = (key ? AFTER_KEY : AFTER_DASH).exec(text)?.[0];
  const indent = key ? key.start - source.offset(line) : indentOf(text);
  const goesOn = indentOf(source.line(source.nextFilled(line))) > indent;
  if (!lead || indent < 0 || goesOn)
    return void 0;
  return {
    start: source.offset(line, lead.length),
    end: source.offset(line, text.trimEnd().length)
  };
}
function quoting(source, place, cause, at = onOneLine(source, place)) {
  return {
    at: at ?? place.range,
    message: `${cause}. Put the text in 'single quotes'.`,
    unsafeFix: at && rewrite(source, at, singleQuoted(source.text.slice(at.start, at.end)))
  };
}
function isSentenceWithColon({ value, holder }, place, source) {
  if (!Array.isArray(holder) || !isMap(value))
    return false;
  const { 0: entry, 1: second } = Object.entries(value);
  if (!entry || second || typeof entry[1] === "object" && entry[1] !== null)
    return false;
  const isAmongTexts = holder.slice(0, 20).some((item) => typeof item === "string");
  if (!entry[0].includes(" ") && !(isAmongTexts && /^\p{Lu}/u.test(entry[0])))
    return false;
  const at = onOneLine(source, place());
  return at !== void 0 && !/['"{]/.test(source.text[at.start]);
}
function asCollection(source, { path: path2, value }, place) {
  const at = onOneLine(source, place);
  const opener = source.text[at?.start ?? place.range.start];
  if (at && (opener === "[" || opener === "{"))
    return quoting(source, place, `To YAML, ${opener} starts ${opener === "[" ? "a list" : "an object"}`);
  if (isMap(value) && !place.key)
    return quoting(source, place, "To YAML, the colon in this text makes it an object");
  const { key = place.range } = place;
  const line = source.lineAt(key.start);
  const hasBareKey = place.key && source.line(line).trimEnd().endsWith(":");
  return {
    at: key,
    message: `YAML reads this as ${isMap(value) ? "an object" : "a list"}, and it must be one text. Put the text below a | on this line.`,
    unsafeFix: hasBareKey && (isMap(value) || isStarterCode(path2)) ? [replaceLine(line, `${source.line(line).trimEnd()} |`)] : void 0
  };
}
function findingOf2(yaml, field) {
  const { source } = yaml;
  const { path: path2, value } = field;
  if (yaml.isPlain && typeof value === "string")
    return void 0;
  const place = () => yaml.at(...path2);
  const isText = holdsText(path2);
  if (typeof value === "object" && value !== null) {
    const isMisread2 = isText || isSentenceWithColon(field, place, source);
    return isMisread2 ? asCollection(source, field, place()) : void 0;
  }
  if (typeof value === "string") {
    const at = isText && onOneLine(source, place());
    const mark = at && /^[&!]\S*/.exec(source.text.slice(at.start, at.end))?.[0];
    const isMeant = mark && (mark === "!!str" || yaml.text.includes(`*${mark.slice(1)}`));
    return mark && !isMeant ? quoting(source, place(), `YAML drops the ${quote(mark)} at the start`) : void 0;
  }
  if (!isText && (yaml.isPlain || typeof value !== "number"))
    return void 0;
  const { typed, range: range2 } = place();
  const json = JSON.stringify(value);
  if (!typed || !isText && typed === json)
    return void 0;
  const kind = typeof value === "number" ? "the number" : "the value";
  return quoting(source, place(), `YAML reads ${quote(typed)} as ${kind} ${json}, and not as text`, range2);
}
function reportMisreadTexts(document, context) {
  for (let list_1 = fieldsOf(document), index_1 = 0; index_1 < list_1.length; index_1++) {
    const field = list_1[index_1];
    {
      const finding = findingOf2(document.yaml, field);
      if (finding)
        context.report(finding);
    }
  }
}

// build/command/rules/metadata/metadata-value.js
var open = (noun, names, isSettled) => ({
  noun,
  names,
  isOpen: true,
  isSettled
});
var metadataValue = {
  name: "metadata-value",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: {
    safe: "Corrects a level or an aspect that is one slip away from a known one, and no word of its own.",
    unsafe: "Types the nearest known name, though a new one may be meant. Turns text into a list, cut at its commas. Puts misread text in quotes."
  },
  reason: "The app sorts and shows lessons by `type`, `category`, `levels` and `aspects`, and knows a fixed set of each. The last two and `tags` are lists. At any depth, YAML makes an object of text with a colon, and a number of `1.10`.",
  example: inFrontMatter("category: must know", "category: must-know"),
  check(document, context) {
    const data = document.yaml?.data;
    if (!data)
      return;
    reportMisreadTexts(document, context);
    if (document.kind === "manifest")
      return;
    const { types: types2, categories, levels, aspects } = context.known;
    checkName(document, ["type"], data.type, open("type", types2, false), context);
    checkName(document, ["category"], data.category, open("category", categories, false), context);
    checkNames(document, ["levels"], data.levels, open("level", levels, true), context);
    checkNames(document, ["aspects"], data.aspects, open("aspect", aspects, true), context);
    itemsAt(document, ["tags"], data.tags, context);
  }
};

// build/command/rules/support/known.js
var words = (text) => text.split(" ");
var KNOWN = {
  metadataKeys: words("author type category links tags levels aspects standards parent notes stub inAlgoPool practiceQuestion revisionQuestion link linkType answer setupCode webSetupCode solution"),
  manifestKeys: words("name description slug type icon color language core aspects availableAspects learnType standards insights exercises game section sections next prerequisites startingPoints"),
  types: ["normal", "exercise", ...GAME_TYPES],
  categories: words("must-know how-to feature tip best-practice hack caveats pattern thought unclassified coding discussion"),
  levels: words("beginner basic medium advanced"),
  aspects: words("introduction workout new deep obscura"),
  linkNatures: words("website documentation video article discussion blog tutorial walkthrough code marketplace"),
  // Of two names that are equally near a misspelt one, the earlier is suggested.
  languages: words("python py javascript js jsx ts bash sh shell html css java kotlin lua r sql go swift csharp cpp json md perl dockerfile plain-text pseudo typescript tsx markdown yaml yml xml c cs ruby rust php scala haskell dart elixir solidity graphql powershell scss diff toml text"),
  formats: [...QUESTION_FORMATS],
  settings: words("formats preferredFormat context rubric")
};
var QUESTION_CONTEXTS = words("standalone relative");
var OTHER_LANGUAGES = words("plaintext json5 jsonc jsonl jsonp bson cson hjson cython ipython jython sass less pcss xhtml haml xaml raml psql tsql plsql pgsql mysql mssql fsharp batch dash cshtml pseudocode test mscript gdscript luau perl6 raku sparql shellsession rest hlsl qsharp typoscript graphqls");

// build/command/rules/metadata/question-rubric.js
var REFUSED = ["tooVagueExamples", "incorrectExamples"];
var wording = (text) => text.trim().replace(/\s+/g, " ").replace(/\.$/, "");
function checkLists(document, path2, rubric, context) {
  const { source, questions } = document;
  const yaml = document.yaml;
  const lists = new Map(Object.keys(RUBRIC_LISTS).map((list) => [
    list,
    itemsAt(document, [...path2, list], rubric[list], context, false)
  ]));
  const accepted = /* @__PURE__ */ new Map();
  lists.get("acceptedAnswers").forEach((item, index) => {
    if (typeof item === "string")
      accepted.set(wording(item), () => yaml.at(...path2, "acceptedAnswers", index).range);
  });
  const model = questions.find(({ name }) => settingsKeyOf(name) === path2[0])?.answers[0];
  if (model)
    accepted.set(wording(model.text), () => model.range);
  for (const { 0: list, 1: items } of lists) {
    const isEmpty = (item, index) => item === "" || item === null && !yaml.at(...path2, list, index).typed;
    if (items.some(isEmpty) && !/- +#\S/.test(yaml.text)) {
      context.report({
        at: yaml.keyAt(...path2, list),
        message: `"${list}" has an empty item. Write it, or delete its dash.`
      });
    }
  }
  for (let list_1 = REFUSED, index_1 = 0; index_1 < list_1.length; index_1++) {
    const list = list_1[index_1];
    {
      lists.get(list).forEach((item, index) => {
        const twin = typeof item === "string" && item !== "" ? accepted.get(wording(item)) : void 0;
        if (twin === void 0)
          return;
        context.report({
          at: yaml.at(...path2, list, index).range,
          message: citing(source.lineAt(twin().start), (onLine) => `This is also a correct answer, ${onLine}. Change one of the two.`)
        });
      });
    }
  }
}
function checkRubric(document, key, rubric, context) {
  const yaml = document.yaml;
  const path2 = [key, "rubric"];
  const added = context.known.settings.filter((name) => !KNOWN.settings.includes(name));
  const known = [...RUBRIC_KEYS, ...added];
  reportUnknownKeys(yaml, known, context, path2, rubric, (name) => KNOWN.settings.includes(name) ? 'is no part of a rubric. Line it up with "rubric"' : `is no part of a rubric. Use ${anyOf(RUBRIC_KEYS)}, or add it to "settings" under "known" in the config`);
  const hasPoint = "expectedPoint" in rubric ? (rubric.expectedPoint ?? "") !== "" : hasKeyLike(rubric, "expectedPoint", known);
  if (!hasPoint && !mayHaveLostKeys(context) && !/expectedPoint: +#\S/.test(yaml.text)) {
    context.report({
      at: yaml.keyAt(...path2, "expectedPoint"),
      message: 'This rubric does not say what a good answer is. Write that after "expectedPoint:".'
    });
  }
  checkLists(document, path2, rubric, context);
}
function checkFormat(yaml, key, asking, context) {
  const settings = yaml.data[key];
  const { settings: known } = context.known;
  const { formats, rubric } = asking;
  const at = (...path2) => yaml.keyAt(key, ...path2);
  const report3 = (where, message) => context.report({ at: where, message });
  const hasStrayKey = Object.keys(settings).some((name) => !known.includes(name) && (keyMeant(name, known) ?? RUBRIC_KEYS.some((each) => each === name)));
  if (hasStrayKey || "rubric" in yaml.data || mayHaveLostKeys(context))
    return;
  if (!isAskedAs(asking, "free-form")) {
    if (rubric && formats.every((format2) => KNOWN.formats.includes(format2)))
      report3(at("rubric"), 'Only a free-form question is judged by a rubric. List free-form under "formats", or delete the rubric.');
    return;
  }
  const format = at("formats", formats.indexOf("free-form"));
  if (!rubric) {
    report3("rubric" in settings ? at("rubric") : format, 'A free-form answer cannot be judged without a rubric. Under "rubric:", indent "expectedPoint" and lists such as "acceptedAnswers".');
  } else if (formats.some((other) => other !== "free-form" && KNOWN.formats.includes(other))) {
    report3(format, "A free-form question is asked in no other way. List free-form alone.");
  }
}
var example = (accepted) => `practiceQuestion:
  formats:
    - free-form
  rubric:
    expectedPoint: Jobs run in the order they came.
    ${accepted}:
      - Nobody jumps the line.`;
var questionRubric = {
  name: "question-rubric",
  severity: "warning",
  fixes: { unsafe: `${MISSPELT_KEY_FIX} Makes a list of a lone text.` },
  reason: "The app judges a `free-form` answer by its `rubric`: the text `expectedPoint`, and lists of texts. A list may be left out, but one with a misspelt name is lost.",
  example: within("lesson.md", "yaml", (text) => `${LESSON.replace("author: enki", text)}
---

## Practice

Why is a queue fair?

???

- It keeps the order.
`)(example("acceptedAnswer"), example("acceptedAnswers")),
  check(document, context) {
    const { yaml } = document;
    for (let list_2 = SETTINGS_KEYS, index_2 = 0; index_2 < list_2.length; index_2++) {
      const { section: section2, key } = list_2[index_2];
      {
        if (!isMap(yaml?.data[key]))
          continue;
        const asking = askingOf(yaml.data, section2);
        checkFormat(yaml, key, asking, context);
        if (asking.rubric)
          checkRubric(document, key, asking.rubric, context);
      }
    }
  }
};

// build/command/rules/question/empty-question.js
var emptyQuestion = {
  name: "empty-question",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes the section. The author may be about to write it." },
  reason: "A question section with nothing in it cannot be answered.",
  example: afterContent("---\n\n## Revision\n\n---\n\n## Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check({ source, questions, outline }, context) {
    let byHeading;
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        if (question2.blocks.length > 0)
          continue;
        byHeading ??= new Map(outline.sections.map((section3) => [section3.heading, section3]));
        const section2 = byHeading.get(question2.heading);
        context.report({
          at: questionHeading(source, question2),
          message: "This section is empty. Write a question with ??? and a list of answers, or delete the heading and the --- above it.",
          unsafeFix: section2 && [deleteBlock(source, section2.divider.line, section2.heading.endLine)],
          repair: []
        });
      }
    }
  }
};

// build/command/rules/structure/duplicate-section.js
var duplicateSection = {
  name: "duplicate-section",
  severity: "error",
  required: true,
  fixes: {
    unsafe: 'Calls a second Practice "Revision" and the reverse, or joins two prose sections that follow each other.'
  },
  reason: "The JSON has one key for each section, so one of the two would be lost.",
  example: afterFrontMatter("# Queues\n\n---\n\n## Content\n\nFirst in.\n\n---\n\n## Content\n\nFirst out.", "# Queues\n\n---\n\n## Content\n\nFirst in.\n\nFirst out."),
  check(document, context) {
    const { source, outline } = document;
    if (new Set(outline.sections.map(({ name }) => name)).size === outline.sections.length)
      return;
    const firstLines = /* @__PURE__ */ new Map();
    let free = freeName(document, "Revision", "Practice");
    outline.sections.forEach(({ name, divider, heading }, index) => {
      const first = firstLines.get(name);
      if (first === void 0)
        firstLines.set(name, heading.line);
      if (first === void 0 || !isSectionName(name))
        return;
      const renamed = name === "Practice" || name === "Revision" ? free : void 0;
      const mayJoin = !isQuestionName(name) && outline.sections[index - 1].name === name;
      if (renamed)
        free = void 0;
      context.report({
        at: headingRange(source, heading),
        message: citing(first, (onLine) => `A ${name} section already opens ${onLine}. ${renamed ? `Call this one "${renamed}", or delete it` : "Join the two, or delete one"}.`),
        unsafeFix: renamed ? [replaceBlock(heading, `## ${renamed}`)] : mayJoin ? [deleteBlock(source, divider.line, heading.endLine)] : void 0,
        repair: []
      });
    });
  }
};

// build/command/rules/structure/headline-missing.js
var LONGEST_TITLE = 80;
var headlineMissing = {
  name: "headline-missing",
  severity: "error",
  required: true,
  fixes: {
    safe: "Gives a lone title of another level its one `#`.",
    unsafe: "The same, where the `#` may belong to the word, as in `#define` or `#DIV/0!`, or a short first line has none."
  },
  reason: "The `#` headline, between the front matter and the first section, is the title that the app shows.",
  example: afterFrontMatter("#Queues\n\n---\n\n## Content\n\nText.", "# Queues\n\n---\n\n## Content\n\nText."),
  check({ source, outline, blocks, bodyLine }, context) {
    const headline2 = outline.preamble.find((block) => isHeading(block, 1));
    if (headline2) {
      if (headingText(source, headline2) !== "")
        return;
      return context.report({
        at: firstLine(source, headline2),
        message: "The headline is empty. Type the lesson's title after the #."
      });
    }
    const first = blocks[0];
    const at = first ? firstLine(source, first) : source.lineRange(Math.max(0, bodyLine - 1));
    const mayBeTitle = first && first === outline.preamble[0] && (first.type === "heading" || first.type === "paragraph");
    const typed = mayBeTitle ? source.line(first.line).trim() : "";
    const title = typed.replace(/^#+\s*/, "");
    if (!first || !title) {
      const message = 'A headline must come before the first section. Add a line such as "# Title" below the front matter.';
      return context.report({
        at,
        message,
        repair: [insertLines(first?.line ?? bodyLine, "# Title")]
      });
    }
    const isMarked = /^#+\s/.test(typed);
    const isLikeTitle = first.line === first.endLine && title.length <= LONGEST_TITLE && !/[.:]$/.test(title);
    const edits = [replaceLine(first.line, `# ${title}`)];
    context.report({
      at,
      message: `The lesson has no headline, which starts with one # and a space. If this is it, type ${quote(`# ${title}`)}.`,
      ...typed.startsWith("#") || isLikeTitle ? fixWith(edits, isMarked && outline.preamble.length === 1) : { repair: edits }
    });
  }
};

// build/command/rules/structure/empty-section.js
var emptySection = {
  name: "empty-section",
  severity: "warning",
  fixes: { unsafe: "Deletes the heading and its divider." },
  reason: "An empty section, or a lesson with none, shows learners a blank card.",
  example: inContent("First in, first out.\n\n---\n\n## Footnotes", "First in, first out."),
  check({ source, yaml, outline: { preamble, sections } }, context) {
    if (sections.length === 0 && preamble.length === 1 && !context.erred([frontMatterMissing, headlineMissing])) {
      const message = 'This lesson has no section. Add ---, "## Content" and its text below the headline.';
      context.report({ at: firstLine(source, preamble[0]), message });
    }
    for (let list_1 = sections, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { name, divider, heading, blocks } = list_1[index_1];
      {
        if (blocks.length > 0 || !isSectionName(name) || isQuestionName(name))
          continue;
        if (readingOf(name) === "game" && hasRounds(yaml?.data.type))
          continue;
        context.report({
          at: headingRange(source, heading),
          message: `The ${name} section is empty. Write it, or delete the heading and the --- above it.`,
          unsafeFix: sections.length > 1 ? [deleteBlock(source, divider.line, heading.endLine)] : void 0,
          repair: []
        });
      }
    }
  }
};

// build/command/rules/structure/question-in-content.js
var MAY_ASK = /\?(?:\?\?|\s*$)/m;
var ANNOUNCES = /^(?:practi[cs]e|revis|review|quiz|questions?\b|test yourself|check yourself)/i;
var ONLY_ANNOUNCES = /^\W*(?:practi[cs]e|revision|review|quiz|questions?|(?:test|check) yourself)(?: questions?| time)?[\W\d]*$/i;
function titleOf(source, block) {
  if (block.type === "heading")
    return headingText(source, block);
  const text = source.line(block.line).trim();
  const isShortLine = block.type === "paragraph" && block.line === block.endLine && text.length < 16;
  return isShortLine && isQuestionName(sectionLike(text) ?? "") ? text : void 0;
}
function partsOf(source, blocks) {
  const parts = [];
  blocks.forEach((block, index) => {
    const title = titleOf(source, block);
    const isLoud = title !== void 0 && (block.depth === 2 || ANNOUNCES.test(title.replace(/^\W+/, "")));
    const last = parts.at(-1);
    const isHeadline = last?.isLoud && last.blocks.length === 0 && block.depth === 3;
    if (block.type === "thematicBreak" || title !== void 0 && !isHeadline) {
      parts.push({ opener: block, above: blocks[index - 1], isLoud, title, blocks: [] });
    } else {
      last?.blocks.push(block);
    }
  });
  return parts;
}
function holdsQuestion(document, { name, heading }, part) {
  const end = part.blocks.findLastIndex(isBulletList) + 1;
  if (end === 0 || end < part.blocks.length && !part.isLoud)
    return false;
  const blocks = part.blocks.slice(0, end);
  if (sectionLike(part.title ?? "") === "Quiz" && asks(linesUnder2(document, part.opener.endLine), "Quiz"))
    return true;
  const read3 = readQuestion(document.source, document.markdown, { name, heading, blocks });
  return read3.gaps.length > 0 && read3.answers.length > 0;
}
function underHeading(document, { opener: heading, above, title = "" }, home) {
  const { source } = document;
  const like = sectionLike(title);
  const likely = like === "Revision" || like === "Quiz" ? [like] : [];
  const name = freeName(document, ...likely, "Practice", "Revision");
  const hasDivider = above?.type === "thematicBreak";
  const advice2 = name ? `Type ${hasDivider ? "" : "--- and "}"## ${name}" here.` : "The lesson has its Practice and its Revision already: move this question to another lesson.";
  const opening = hasDivider ? [`## ${name}`] : setApart(source, heading.line, "---", "", `## ${name}`);
  return {
    at: firstLine(source, heading),
    message: `${quote(title)} opens no section, so its question would stay in ${home}, answers and all. ${advice2}`,
    severity: ONLY_ANNOUNCES.test(title) ? "error" : "warning",
    unsafeFix: name && [replaceBlock(heading, ...opening)]
  };
}
function underDivider(document, first, home) {
  const name = freeName(document, "Practice", "Revision");
  return {
    at: firstLine(document.source, first),
    message: `This looks like a question, but it is part of ${home}. Add "## Practice" or "## Revision" above it.`,
    unsafeFix: name && [insertLines(first.line, `## ${name}`, "")]
  };
}
var questionInContent = {
  name: "question-in-content",
  severity: "warning",
  fixes: { unsafe: "Opens the first of Practice and Revision that the lesson lacks." },
  reason: 'A gap and a bullet list after a divider in Content or Exercise are most likely a question that has lost its heading. Under a heading such as "Review" they surely are one, and that is an error.',
  example: afterContent("---\n\nThe ??? item leaves first.\n\n- oldest\n- newest", "---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest"),
  check(document, context) {
    for (let list_1 = document.outline.sections, index_1 = 0; index_1 < list_1.length; index_1++) {
      const section2 = list_1[index_1];
      {
        const { name, blocks } = section2;
        if (readingOf(name) !== "prose" || !blocks.some(isBulletList))
          continue;
        if (!MAY_ASK.test(document.source.slice(blocks[0].line, blocks.at(-1).endLine)))
          continue;
        const part = partsOf(document.source, blocks).find((each) => holdsQuestion(document, section2, each));
        if (!part)
          continue;
        return context.report(part.title === void 0 ? underDivider(document, part.blocks[0], name) : underHeading(document, part, name));
      }
    }
  }
};

// build/command/rules/metadata/question-settings-unused.js
var HIDE_A_SECTION = [
  ...[fenceUnclosed, htmlUnclosed, unknownSection, duplicateSection],
  ...[emptySection, emptyQuestion, questionInContent]
];
var questionSettingsUnused = {
  name: "question-settings-unused",
  severity: "warning",
  reason: "The app takes `practiceQuestion` or `revisionQuestion` as the promise of a question.",
  example: inFrontMatter("author: enki\nrevisionQuestion:\n  context: relative", "author: enki"),
  check({ yaml, outline }, context) {
    if (!yaml)
      return;
    for (let list_1 = SETTINGS_KEYS, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { section: section2, key } = list_1[index_1];
      {
        if (!(key in yaml.data) || outline.sections.some(({ name }) => name === section2))
          continue;
        if (context.erred(HIDE_A_SECTION))
          return;
        context.report({
          at: yaml.keyAt(key),
          message: `There is no ${section2} section. Add "## ${section2}" with its question, or delete "${key}".`
        });
      }
    }
  }
};

// build/command/rules/metadata/question-settings.js
var withPractice = within("lesson.md", "yaml", (text) => `${LESSON.replace("author: enki", text)}
---

## Practice

The ??? item leaves first.

- oldest
- newest
`);
var CONTEXT = {
  noun: "context",
  names: QUESTION_CONTEXTS,
  isOpen: false,
  isSettled: true
};
function checkOutdented({ source, yaml }, context) {
  const { settings } = context.known;
  const keys = Object.keys(yaml.data);
  const first = keys.findIndex((key) => settings.includes(key));
  const owner = SETTINGS_KEYS.find(({ key }) => key === keys[first - 1])?.key;
  const at = owner && yaml.at(keys[first]).key;
  if (!at)
    return;
  const edits = [];
  const belongs = (text) => /^(?:\s|-|$)/.test(text) || settings.includes(text.split(":", 1)[0].trim());
  for (let line = source.lineAt(at.start); line < yaml.fences.close; line++) {
    const text = source.line(line);
    if (!belongs(text))
      break;
    if (text.trim())
      edits.push(replaceLine(line, `  ${text}`));
  }
  context.report({
    at,
    message: `"${keys[first]}" is not indented, so it is no part of "${owner}". Indent it by two spaces.`,
    unsafeFix: edits
  });
}
function checkSettings(document, key, context) {
  const yaml = document.yaml;
  const settings = yaml.data[key];
  if (!isMap(settings)) {
    return context.report({
      at: yaml.keyAt(key),
      message: `"${key}" holds the keys "formats" and "context". Indent each under it, with a colon and a space.`
    });
  }
  const { settings: known, formats, metadataKeys } = context.known;
  reportUnknownKeys(yaml, known, context, [key], settings, (name) => {
    let advice2 = `Use ${anyOf(known)}, or add it to "settings" under "known" in the config`;
    if (metadataKeys.includes(name))
      advice2 = "Take away its indentation";
    if (RUBRIC_KEYS.some((each) => each === name))
      advice2 = 'Indent it under "rubric"';
    return `is no setting of a question. ${advice2}`;
  });
  const format = { noun: "format", names: formats, isOpen: true, isSettled: true };
  checkNames(document, [key, "formats"], settings.formats, format, context);
  checkName(document, [key, "preferredFormat"], settings.preferredFormat, format, context);
  checkName(document, [key, "context"], settings.context, CONTEXT, context);
  if (!settings.preferredFormat)
    return;
  const listed = asList(settings.formats);
  const preferred = formats.find((name) => name === settings.preferredFormat);
  const areKnown = listed.every((name) => formats.includes(name));
  if (preferred && areKnown && listed.length > 0 && !listed.includes(preferred)) {
    context.report({
      at: yaml.at(key, "preferredFormat").range,
      message: `The question is never asked as ${preferred}. List that under "formats", or prefer one that is there.`
    });
  }
}
var questionSettings = {
  name: "question-settings",
  severity: "warning",
  fixes: {
    safe: "Corrects a format or a context that is one slip away from a known one.",
    unsafe: "Types the nearest key or name, makes a list of `formats`, or indents a setting."
  },
  reason: "`practiceQuestion` and `revisionQuestion` tell the app how to ask. `formats` lists `fill-in-the-gap`, `type-in-the-gap` or both, or else `free-form`. `context` is `standalone` or `relative`. The config can add formats and settings.",
  example: withPractice("practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relatve", "practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relative"),
  check(document, context) {
    const data = document.yaml?.data;
    if (!data)
      return;
    checkOutdented(document, context);
    for (let list_1 = SETTINGS_KEYS, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { key } = list_1[index_1];
      {
        const settings = data[key] ?? null;
        if (settings !== null)
          checkSettings(document, key, context);
      }
    }
  }
};

// build/command/rules/metadata/starter-code.js
var KEYS = Object.keys(STARTER_KEYS);
function checkParts(yaml, key, context) {
  const parts = Object.keys(STARTER_KEYS[key]);
  const value = yaml.data[key];
  const map = isMap(value) ? value : {};
  reportUnknownKeys(yaml, parts, context, [key], map, () => `is no part of "${key}". Use ${anyOf(parts)}`);
  const hasOtherKey = Object.keys(map).some((part) => !parts.includes(part));
  if (hasOtherKey || parts.some((part) => (map[part] ?? null) !== null))
    return;
  if (/^ +starting\w+: +#/m.test(yaml.text) || mayHaveLostKeys(context))
    return;
  context.report({
    at: yaml.keyAt(key),
    message: `This gives the editor no code. Under "${key}", indent the line "${parts[0]}: |", and the code under that.`
  });
}
var starterCode = {
  name: "starter-code",
  severity: "warning",
  fixes: { unsafe: MISSPELT_KEY_FIX },
  reason: "A lesson of the category `coding` opens an editor, with the `startingPoint` of its `setupCode`. A web exercise has `startingHtml`, `startingCss` or `startingJs` under `webSetupCode`.",
  example: inFrontMatter("category: coding\nsetupCode:\n  startingPont: |\n    jobs = []", "category: coding\nsetupCode:\n  startingPoint: |\n    jobs = []"),
  check({ yaml }, context) {
    if (!yaml)
      return;
    const { data } = yaml;
    for (let list_1 = KEYS, index_1 = 0; index_1 < list_1.length; index_1++) {
      const key = list_1[index_1];
      if (key in data)
        checkParts(yaml, key, context);
    }
    const { metadataKeys } = context.known;
    if (data.category !== "coding" || KEYS.some((key) => hasKeyLike(data, key, metadataKeys)))
      return;
    if (mayHaveLostKeys(context) || data.type === "exercise")
      return;
    context.report({
      at: yaml.at("category").range,
      message: 'A coding lesson has starter code. Add "setupCode" with "startingPoint: |" and the code, or change the category.'
    });
  }
};

// build/command/rules/metadata/typed-gap.js
var typedGap = {
  name: "typed-gap",
  severity: "warning",
  reason: "With `type-in-the-gap`, the app puts an input field only in a fenced code block. A gap anywhere else cannot be filled.",
  example: withPractice("practiceQuestion:\n  formats:\n    - type-in-the-gap", "practiceQuestion:\n  formats:\n    - fill-in-the-gap"),
  check({ questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { name, asking, marks } = list_1[index_1];
      {
        const outside = isAskedAs(asking, "type-in-the-gap") && marks.find(({ length, leaf }) => length >= GAP.length && !leaf.fence);
        if (!outside)
          continue;
        context.report({
          at: { start: outside.offset, end: outside.offset + outside.length },
          message: `A typed gap gets no input field outside a fenced code block. Move it into one, or list only fill-in-the-gap under "${settingsKeyOf(name)}".`
        });
      }
    }
  }
};

// build/command/rules/metadata/yaml-comment.js
var LEADS_ON = String.raw`\b(?:[Tt]he|an?|with|and|or|of|by|in|to|[Uu]se|[Uu]sing)`;
var BREAKS_OFF = new RegExp(`${LEADS_ON}$`);
var NOTE = /^# ?(?:todo|fixme|note|compile-json)\b/i;
var TEXT_KEYS2 = ["name", "description", "notes", "tags", "answer", "solution"];
var EMPTY_ITEM = /^[ \t]*-[ \t]+(?=#[^\s#])/;
function cutOf(source, { path: path2, place }) {
  const { typed, range: range2, key } = place;
  const from = typed === void 0 ? key?.end : range2.end;
  if (from === void 0 || typed !== void 0 && styleOf(source, place) !== "plain")
    return;
  const after = typed === void 0 ? /:[ \t]+(?=#)/y : /[ \t](?=#)/y;
  after.lastIndex = from;
  if (!after.test(source.text))
    return void 0;
  const hash = after.lastIndex;
  const isGlued = /[^\s#]/.test(source.text[hash + 1] ?? "");
  const isCutShort = isStarterCode(path2) || isInRubric(path2) && /[^.!?]$/.test(typed ?? "") || BREAKS_OFF.test(typed ?? "");
  if (!isGlued && !isCutShort)
    return void 0;
  return { start: typed === void 0 ? hash : range2.start, hash, kept: typed ?? "" };
}
function commentItems({ source, fences }, list) {
  const cuts = [];
  const first = source.lineAt(list.range.start);
  const indent = indentOf(source.line(first));
  for (let line = first; line < fences.close; line = source.nextFilled(line)) {
    const text = source.line(line);
    if (indentOf(text) > indent)
      continue;
    if (indentOf(text) < indent || !/[-#]/.test(text[indent]))
      break;
    const dash = EMPTY_ITEM.exec(text)?.[0];
    const hash = source.offset(line, dash?.length);
    if (dash)
      cuts.push({ start: hash, hash, kept: "" });
  }
  return cuts;
}
var yamlComment = {
  name: "yaml-comment",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Puts the whole text in quotes. A comment may have been meant." },
  reason: "To YAML, a `#` after a space starts a comment, and the rest of the line is dropped. A comment with a space after its `#` is left alone, unless it breaks off a sentence.",
  example: inFrontMatter("notes: Our #1 lesson", "notes: 'Our #1 lesson'"),
  onlyIf: ({ yaml }) => yaml?.isPlain === false && /[ \t]#/.test(yaml.text),
  check(document, context) {
    const { source, yaml } = document;
    if (!yaml || yaml.fault)
      return;
    const { metadataKeys, manifestKeys } = context.known;
    const isFreeText = (path2) => {
      const key = String(path2[0]);
      if (TEXT_KEYS2.includes(key) || path2.length > 1)
        return !hasOwnRule(path2);
      return !metadataKeys.includes(key) && !manifestKeys.includes(key);
    };
    const cuts = scalarsUnder(yaml.layout.root).filter(({ path: path2 }) => isFreeText(path2)).flatMap((scalar) => cutOf(source, scalar) ?? []);
    for (let list_1 = fieldsOf(document), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { path: path2, value } = list_1[index_1];
      {
        if (Array.isArray(value) && value.includes(null))
          cuts.push(...commentItems(yaml, yaml.at(...path2)));
      }
    }
    for (let list_2 = cuts, index_2 = 0; index_2 < list_2.length; index_2++) {
      const { start, hash, kept } = list_2[index_2];
      {
        const end = source.lineEnd(source.lineAt(hash));
        const dropped = source.text.slice(hash, end).trimEnd();
        if (NOTE.test(dropped))
          continue;
        context.report({
          at: { start: hash, end },
          message: `To YAML this # starts a comment, so ${quote(dropped)} is dropped. Put the whole value in 'single quotes'.`,
          unsafeFix: rewrite(source, { start, end }, singleQuoted(`${kept} ${dropped}`.trim()))
        });
      }
    }
  }
};

// build/command/rules/metadata/yaml-line-breaks.js
var CODE_LINE = /[;{}]$|\w\([^()]*\):?$|^[\w.]+ [-+]?= |^(?:\/\/|import |return )/;
var STRING_OR_BREAK = /"(?:[^"\\]|\\.){0,500}"|(?<!\w)'(?:[^'\\]|\\.){0,500}'|\/[^/ ]{1,80}\/| ?\\n ?(?! )| ?\\n/g;
var PROSE_KEYS = ["name", "description", "author", "tags"];
var filledLines = (text) => text.split("\n").filter((line) => line.trim() !== "");
function findingOf3(source, place, value, isCode) {
  const { key, range: range2 } = place;
  const typed = source.text.slice(range2.start, range2.end);
  const style = styleOf(source, place);
  if (place.typed !== value || style === '"' && typed.includes("\\n"))
    return void 0;
  const at = key ?? range2;
  const { 0: line, 1: last } = [source.lineAt(at.start), source.lineAt(range2.end)];
  const asBlock = (lines2) => key ? asCodeBlock(source, line, last, lines2) : [];
  const lines = filledLines(typed);
  if (lines.length > filledLines(value).length) {
    if (!isCode && !lines.every((text) => CODE_LINE.test(text.trim())))
      return void 0;
    const message = `${style === "block" ? "After >," : "Here"} YAML joins the lines of this code into one. Put the code below a |, which keeps them.`;
    if (style !== "block")
      return {
        at,
        message,
        unsafeFix: asBlock(linesOfValue(style === "'" ? typed.replaceAll("''", "'") : typed))
      };
    const header = source.previousFilled(source.lineAt(range2.start));
    return {
      at,
      message,
      unsafeFix: [replaceLine(header, source.line(header).replace(/(?<=\s)>/, "|"))]
    };
  }
  if (!isCode || value.includes("\n"))
    return void 0;
  const broken = value.replace(STRING_OR_BREAK, (found2) => found2.trim() === "\\n" ? "\n" : found2);
  if (broken === value)
    return void 0;
  return {
    at,
    message: "Outside double quotes, \\n is two characters and no line break. Put the code below a |, a line for each.",
    unsafeFix: asBlock(broken.trimEnd().split("\n"))
  };
}
var yamlLineBreaks = {
  name: "yaml-line-breaks",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Puts the code in a `|` block. Its indentation is a guess." },
  reason: "YAML joins the lines under `>`, in quotes and in bare text, and only `|` keeps them. This is reported for starter code, under a key such as `sampleCode`, and wherever every line looks like code.",
  example: inFrontMatter("setupCode:\n  startingPoint: >\n    jobs = []\n    print(jobs)", "setupCode:\n  startingPoint: |\n    jobs = []\n    print(jobs)"),
  check(document, context) {
    for (let list_1 = fieldsOf(document), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { path: path2, value } = list_1[index_1];
      {
        if (typeof value !== "string" || PROSE_KEYS.includes(path2[0]))
          continue;
        if (document.yaml.isPlain && value.trimEnd().includes("\n"))
          continue;
        const isCode = isCodeKey(path2.at(-1));
        if (!isCode && (!/[;{}(=]/.test(value) || document.yaml.text.includes(value)))
          continue;
        const finding = findingOf3(document.source, document.yaml.at(...path2), value, isCode);
        if (finding)
          context.report(finding);
      }
    }
  }
};

// build/command/rules/metadata/all.js
var METADATA_RULES = [
  // How YAML was read comes first: its repairs spare the rules on what it says.
  yamlList,
  yamlCurlyQuotes,
  yamlComment,
  yamlLineBreaks,
  linkSyntax,
  linkUrl,
  linkNature,
  linkKey,
  exerciseLink,
  metadataKey,
  metadataValue,
  questionSettings,
  questionRubric,
  starterCode
];
var SETTINGS_RULES = [questionSettingsUnused, typedGap, answerCount];

// build/command/rules/code/filled-code.js
function filled(source, leaf, question2) {
  const { start, end } = codeRange(source, leaf);
  const { gaps = [], answers = [] } = question2 ?? {};
  const fillings = [];
  let code = "";
  let from = start;
  for (let index = lastUpTo(gaps, start - 1) + 1; index < gaps.length && gaps[index] < end; index++) {
    const { 0: gap, 1: answer } = [gaps[index], answers[index]];
    if (!answer)
      return void 0;
    code += source.text.slice(from, gap);
    fillings.push({ answer, gap, start: code.length, end: code.length + answer.shown.length });
    code += answer.shown;
    from = gap + GAP.length;
  }
  code += source.text.slice(from, end);
  function offsetOf(index) {
    const above = fillings.findLast((filling) => filling.start <= index);
    if (!above)
      return start + index;
    return index < above.end ? above.gap : above.gap + GAP.length + index - above.end;
  }
  return { leaf, language: leaf.fence?.language ?? "", code, fillings, offsetOf };
}
var filledCodeOf = perDocument((document) => {
  const { source, questions } = document;
  const blocks = [];
  const starts = questions.map(({ blocks: blocks2, heading }) => (blocks2[0] ?? heading)?.line ?? 0);
  for (let list_1 = leavesOfType(document, "code"), index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      const above = questions[lastUpTo(starts, leaf.line)];
      const question2 = above && leaf.line <= (above.blocks.at(-1)?.endLine ?? -1) ? above : void 0;
      const isAnswer = leaf.line >= (question2?.answers[0]?.line ?? Infinity);
      const block = !isAnswer && filled(source, leaf, question2);
      if (block)
        blocks.push(block);
    }
  }
  return blocks;
});

// build/command/rules/code/lexer.js
var DOUBLE = String.raw`"(?:[^"\\\n]|\\[^]){0,2000}"`;
var SINGLE = String.raw`'(?:[^'\\\n]|\\[^]){0,2000}'`;
var TRIPLE = String.raw`"""[^]*?(?:"""|$)`;
var BACKTICKS2 = String.raw`\x60(?:[^\x60\\]|\\[^]){0,4000}\x60`;
var SLASHES = String.raw`//[^\n]*|/\*[^]*?(?:\*/|$)`;
var HASH2 = String.raw`#[^\n]*`;
var DASHES2 = String.raw`--[^\n]*`;
var REGEXP = String.raw`(?<=(?:^|[\n=(,:;!&|?[{>]|return) {0,8})/(?:\[(?:[^\]\\\n]|\\.){0,200}\]|[^/\\\n[]|\\.){1,200}/`;
var JSX_TEXT = String.raw`(?<=[^\s=]>)[^<>{}]{1,500}(?=</)`;
var LONG_DOUBLE = String.raw`"(?:[^"\\]|\\[^]){0,2000}"`;
var SYNTAXES = [
  ["js javascript jsx ts typescript tsx", [SLASHES, DOUBLE, SINGLE, BACKTICKS2, REGEXP, JSX_TEXT]],
  ["py python python3", [HASH2, TRIPLE, String.raw`'{3}[^]*?(?:'{3}|$)`, DOUBLE, SINGLE]],
  ["java kt kotlin swift scala dart c cpp c++ solidity", [SLASHES, TRIPLE, DOUBLE, SINGLE]],
  ["cs csharp c#", [SLASHES, HASH2, TRIPLE, String.raw`@"[^"]*"`, DOUBLE, SINGLE]],
  ["go golang", [SLASHES, String.raw`\x60[^\x60]*(?:\x60|$)`, DOUBLE, SINGLE]],
  [
    "rs rust",
    [SLASHES, String.raw`\br(#{0,9})"[^]*?(?:"\1|$)`, LONG_DOUBLE, String.raw`'(?:\\.|[^'\\])'`]
  ],
  ["json", [SLASHES, DOUBLE]],
  ["css scss", [String.raw`/\*[^]*?(?:\*/|$)|(?<!\S)//[^\n]*|\\.`, DOUBLE, SINGLE]],
  // A # also starts the name of a temporary table, and some operators.
  [
    "sql mysql postgresql sqlite",
    [DASHES2, String.raw`(?:(?<![^\n])#|#(?=\s))[^\n]*`, SLASHES, `'[^']*'`, `"[^"]*"`]
  ],
  ["r", [HASH2, DOUBLE, SINGLE]],
  ["lua", [String.raw`(?:--)?\[(={0,9})\[[^]*?(?:\]\1\]|$)`, DASHES2, DOUBLE, SINGLE]]
];
var FREE_TEXT = new Map(SYNTAXES.flatMap(({ 0: tags, 1: freeText }) => {
  const pattern = new RegExp(freeText.join("|"), "g");
  return tags.split(" ").map((tag) => [tag, pattern]);
}));
var freeTextOf = (language) => FREE_TEXT.get(language.toLowerCase());
function withoutStrings(code, language) {
  const pattern = freeTextOf(language);
  return pattern && code.replace(pattern, masked);
}

// build/command/rules/code/code-brackets.js
var BRACKET = /[()[\]{}]/g;
var CLOSERS = { "(": ")", "[": "]", "{": "}" };
var IS_EXCERPT = /(?<![\w)\]])(?:\.\.\.|…)(?![\w$[({\ufffc])|\w(?:\.\.\.|…)$/m;
var SHOWS_AN_ERROR = /syntax ?error|invalid|incorrect|wrong|missing|mistake|\bbug|\bfix\b|not valid|won't|❌|\bwhich\b.{0,80}\b(?:correct|valid|syntax)/i;
var OPTION_LABEL = /^\((?=\w\. )|\)(?<=^\w\))(?= )/gm;
var IS_SESSION = /^\s*(?:>>>|>) /;
var OUTPUT = /^(?!\s{0,20}(?:>>>|>|\.\.\.|\+) ).+/gm;
function unpaired(code) {
  const open2 = [];
  for (BRACKET.lastIndex = 0; BRACKET.test(code); ) {
    const index = BRACKET.lastIndex - 1;
    const bracket = code[index];
    if (bracket in CLOSERS) {
      open2.push(index);
      continue;
    }
    const last = open2.pop();
    if (last === void 0)
      return index;
    if (CLOSERS[code[last]] === bracket)
      continue;
    return open2.some((outer) => CLOSERS[code[outer]] === bracket) ? last : index;
  }
  return open2.at(-1);
}
function bareOf({ code, language }) {
  const typed = IS_SESSION.test(code) ? code.replace(OUTPUT, masked) : code;
  return withoutStrings(typed, language)?.replace(OPTION_LABEL, masked);
}
function isOneStep(blocks, index) {
  const squeezed = ({ code }) => code.replace(/\s/g, "");
  const near2 = (from, to) => blocks.slice(Math.max(0, from), to + 1);
  const isCompleted = near2(index + 1, index + 5).some((later) => later.code.length > blocks[index].code.length && squeezed(later).startsWith(squeezed(blocks[index])) && later.fillings.length === 0);
  const pairsUp = (from, to) => unpaired(near2(from, to).map(bareOf).join("")) === void 0;
  return isCompleted || pairsUp(index - 2, index) || pairsUp(index - 1, index + 1) || pairsUp(index, index + 2);
}
function bracketFinding({ source }, blocks, place) {
  const { leaf, code, language, fillings, offsetOf } = blocks[place];
  const freeText = freeTextOf(language);
  if (!freeText || unpaired(code.replace(freeText, "")) === void 0)
    return void 0;
  const bare = bareOf(blocks[place]);
  const index = unpaired(bare);
  if (index === void 0)
    return void 0;
  if (/["'`“”‘’]/.test(/^(?:rs|rust)$/i.test(language) ? bare.replaceAll("'", "") : bare))
    return void 0;
  const lead = source.slice(Math.max(0, source.previousFilled(leaf.line) - 1), leaf.line);
  const said = code.replace(freeText, (text) => /^["'`]/.test(text) ? masked(text) : text);
  if (IS_EXCERPT.test(said) || SHOWS_AN_ERROR.test(lead + said) || isOneStep(blocks, place))
    return void 0;
  const bracket = code[index];
  const fault = bracket in CLOSERS ? `this ${bracket} never closes. Add its ${CLOSERS[bracket]}` : `this ${bracket} closes nothing. Delete it, or add its partner`;
  const start = offsetOf(index);
  return {
    at: { start, end: start + 1 },
    message: `${fillings.length > 0 ? "With the correct answer filled in," : "In this code,"} ${fault}. If it is an excerpt, show that with "...".`
  };
}
function doubledQuotes({ code, fillings }) {
  const isDoubled = ({ start, end }) => end - start > 2 && /^(['"])\1{3}$/.test(code.slice(start - 1, start + 1) + code.slice(end - 1, end + 1));
  return fillings.filter(isDoubled).map(({ answer, start, end }) => ({
    at: answer.range,
    message: `The gap already stands in quotes, so this answer makes ${code.slice(start - 1, end + 1).slice(0, 60)}. Take the quotes out of one of the two.`
  }));
}
var codeBrackets = {
  name: "code-brackets",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  reason: "Code whose brackets do not pair does not run. They are counted outside strings and comments, where the fence names a language in which that is sound, and in a question with its correct answers filled in. An answer that doubles the quotes around its gap is reported too. Excerpts with `...`, code that is built up over several blocks, and code that is called wrong are left alone.",
  example: inContent("```python\nprint(len(queue)\n```", "```python\nprint(len(queue))\n```"),
  check(document, context) {
    if (context.erred())
      return;
    const blocks = filledCodeOf(document);
    blocks.forEach((block, place) => {
      const finding = bracketFinding(document, blocks, place);
      for (let list_1 = finding ? [finding] : doubledQuotes(block), index_1 = 0; index_1 < list_1.length; index_1++) {
        const each = list_1[index_1];
        context.report(each);
      }
    });
  }
};

// build/command/rules/prose/answer-html.js
var ONE_TAG = /^<(?:\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?|![a-z][^<>]*|\?[^<>]*\?)>$/i;
var TAGS = /^<\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>.*>$/i;
var ONE_ENTITY = /^&#?\w+;$/;
var MAY_BE_MEANT = /\ssrc\s*=/i;
function htmlAnswer(source, { children, line, endLine }) {
  const { 0: leaf } = children;
  if (!leaf || line !== endLine)
    return void 0;
  const start = source.offset(line, leaf.column);
  if (source.text[start] !== "<" && source.text[start] !== "&")
    return void 0;
  const text = source.line(line).slice(leaf.column).trimEnd();
  const isEntity = ONE_ENTITY.test(text) && decodeString(text) !== text;
  const isHtml = isEntity || ONE_TAG.test(text) || TAGS.test(text);
  return isHtml ? { start, end: start + text.length } : void 0;
}
var answerHtml = {
  name: "answer-html",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    safe: "Puts a lone tag in backticks. On its own it could show nothing.",
    unsafe: "The same for an entity, or tags around text. The sign or the styling may be meant."
  },
  reason: "Markdown reads a bare tag as HTML, and an entity as the sign that it stands for. Neither answer is shown as typed.",
  example: inPractice("A list item is ???.\n\n- <li>\n- `<item>`", "A list item is ???.\n\n- `<li>`\n- `<item>`"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { answers } = list_1[index_1];
      {
        for (let list_2 = answers, index_2 = 0; index_2 < list_2.length; index_2++) {
          const { item } = list_2[index_2];
          {
            const at = htmlAnswer(source, item);
            if (!at)
              continue;
            const text = source.text.slice(at.start, at.end);
            const code = text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
            context.report({
              at,
              message: text.startsWith("&") ? `${quote(text)} shows as the sign itself. Put it in backticks to show it as typed, or type the sign.` : `Markdown reads ${quote(text)} as HTML, so it is not shown as typed. Put it in backticks.`,
              ...fixWith(rewrite(source, at, code), ONE_TAG.test(text) && !MAY_BE_MEANT.test(text))
            });
          }
        }
      }
    }
  }
};

// build/command/rules/prose/filters.js
function passagesAt(document, pattern) {
  const { source, checkedLeaves } = document;
  const leaves = [];
  let found2 = -1;
  for (let list_1 = checkedLeaves, index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      if (!hasInlineContent(leaf))
        continue;
      const { start, end } = rangeOf(source, leaf);
      if (found2 < start) {
        pattern.lastIndex = start;
        if (!pattern.test(source.text))
          break;
        if (pattern.sticky && pattern.lastIndex === source.text.length)
          break;
        found2 = pattern.lastIndex;
      }
      if (found2 <= end)
        leaves.push(leaf);
    }
  }
  return passagesAmong(document, leaves);
}
var proseWithout = (pattern) => (document) => passagesAt(document, pattern);
var MARKS2 = String.raw`\x60*_<&|[\]\\/`;
var LONE_MARK = String.raw`(?<=[a-zA-Z\d])_(?=[a-zA-Z\d])|(?<!:|[)}]\([\w.-]{1,80})/|[<&](?= )`;
var CODE = String.raw`\x60(?!\s)[^\x60\n|]+(?<!\s)\x60(?!\x60)`;
var EMPHASIS = String.raw`(?<![^\s(])(\*\*?|_)(?!\s)(?:[^${MARKS2}\n]|${CODE}|${LONE_MARK})+(?<!\s)\1(?![^\s.,:;!?)[-])`;
var LINK = String.raw`(?<!! )\[(?:[^${MARKS2}\n]|${CODE}|${LONE_MARK})+\]\(${PLAIN_ADDRESS}(?<!\.(?:png|jpe?g|gif|svg|webp))\)(?![{)])`;
var FOOTNOTE = String.raw`(?<!!)\[\d+(?::[^${MARKS2}\n]*)?\](?![([])(?<!(?<!\S)\[\d+\](?=:)|>\[\d+\])`;
var PLAIN_RUN = new RegExp(`(?:${[`[^${MARKS2}]+`, CODE, EMPHASIS, LINK, FOOTNOTE, LONE_MARK].join("|")})*`, "iy");
var wellFormedProse = perDocument((document) => passagesAt(document, PLAIN_RUN));

// build/command/rules/prose/table-pipe.js
var CODE2 = /\\.|(?<!`)(`{1,3})(?!`).{1,300}?(?<!`)\1(?!`)/g;
var BARE_PIPE = /\\.|\|/g;
var LEAD4 = /^[\s>]*/;
var escapePipes = (code) => code.replace(BARE_PIPE, (mark) => mark === "|" ? "\\|" : mark);
function cutRow(text, offset, columns) {
  const from = LEAD4.exec(text)[0].length;
  const cells = tableCells(text, from);
  const row = { start: offset, end: offset + text.length };
  const code = (text.includes("`") ? [...text.matchAll(CODE2)] : []).find(({ 0: typed }) => escapePipes(typed) !== typed);
  if (code) {
    const escaped = text.replace(CODE2, escapePipes);
    const fits2 = tableCells(escaped, from).length === columns;
    const mayPartCells = cells.length <= columns && /\s\||\|\s/.test(code[0]);
    const at = { start: offset + code.index, end: offset + code.index + code[0].length };
    return mayPartCells ? void 0 : { row, at, escaped, fits: fits2 };
  }
  const lost = cells.slice(columns).find(({ start, end }) => text.slice(start, end).trim());
  return lost && { row, at: { start: offset + lost.start, end: row.end }, fits: false };
}
function cutRowsIn({ text, offset, leaf }) {
  if (!text.includes("|"))
    return [];
  const rows = text.split("\n");
  const dashes = rows[1]?.replace(LEAD4, "") ?? "";
  TABLE_DELIMITER.lastIndex = 0;
  if (leaf.type !== "table" && !TABLE_DELIMITER.test(dashes))
    return [];
  const columns = tableCells(dashes, 0).length;
  return rows.flatMap((row) => {
    const cut = cutRow(row, offset, columns);
    offset += row.length + 1;
    return cut && (cut.escaped || leaf.type === "table") ? cut : [];
  });
}
var cutLines = perDocument((document) => new Set((document.source.text.includes("|") ? passagesOf(document) : []).flatMap(cutRowsIn).map(({ row }) => document.source.lineAt(row.start))));
function checkDashes(source, { leaf }, context) {
  const cellsOn = (line) => tableCells(source.line(line).slice(line === leaf.line ? leaf.column : 0).replace(LEAD4, "").replace(CODE2, escapePipes), 0).length;
  for (let line = leaf.line + 1; line <= leaf.endLine; line++) {
    const text = source.line(line);
    TABLE_DELIMITER.lastIndex = LEAD4.exec(text)[0].length;
    if (!TABLE_DELIMITER.test(text) || !text.includes("|") || !source.line(line - 1).includes("|"))
      continue;
    const { 0: head, 1: dashes } = [cellsOn(line - 1), cellsOn(line)];
    if (head === dashes)
      continue;
    const blamesHead = line < leaf.endLine && cellsOn(line + 1) === dashes;
    const { 0: here, 1: other } = blamesHead ? [head, dashes] : [dashes, head];
    context.report({
      at: source.lineRange(blamesHead ? line - 1 : line),
      message: `This line has ${count(here, "cell")} and the one ${blamesHead ? "below" : "above"} has ${other}, so none of this is a table. Give both as many.`,
      unsafeFix: blamesHead ? [] : [replaceLine(line, `${LEAD4.exec(text)[0]}|${" --- |".repeat(head)}`)]
    });
  }
}
function checkTextBelow(source, { leaf }, context) {
  let line = leaf.endLine + 1;
  while (line - 1 > leaf.line + 1 && !source.line(line - 1).includes("|"))
    line--;
  if (line > leaf.endLine)
    return;
  context.report({
    at: source.lineRange(line),
    message: "With no blank line above it, this text becomes a row of the table. Add one.",
    unsafeFix: [insertLines(line, LEAD4.exec(source.line(line))[0].trimEnd())]
  });
}
var tablePipe = {
  name: "table-pipe",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    safe: "Escapes the pipes in code, where the row then has a cell for each column.",
    unsafe: "The same where it does not, so that one of the pipes may be meant to end a cell. Gives the row of dashes a cell for each column, or puts a blank line under the table."
  },
  reason: "In a table, a pipe ends the cell even between backticks. Cells past the last column are not shown. The row of dashes needs a cell for each column, and text right under a table becomes a row.",
  example: inContent("| Sign | Meaning |\n| --- | --- |\n| `a|b` | either |", "| Sign | Meaning |\n| --- | --- |\n| `a\\|b` | either |"),
  skips: wellFormedProse,
  check(document, context) {
    const { source } = document;
    const passages = context.passages().filter(({ text }) => text.includes("|"));
    for (let list_1 = passages, index_1 = 0; index_1 < list_1.length; index_1++) {
      const passage = list_1[index_1];
      {
        if (passage.leaf.type === "table")
          checkTextBelow(source, passage, context);
        else
          checkDashes(source, passage, context);
      }
    }
    for (let list_2 = passages.flatMap(cutRowsIn), index_2 = 0; index_2 < list_2.length; index_2++) {
      const { row, at, escaped, fits: fits2 } = list_2[index_2];
      {
        if (escaped) {
          const message = "A pipe ends the cell, even in code. Type \\| for it.";
          context.report({ at, message, ...fixWith(rewrite(source, row, escaped), fits2) });
          continue;
        }
        const lost = source.text.slice(at.start, at.end).replace(/\|\s*$/, "");
        context.report({
          at,
          message: `${quote(lost.trim())} is past the last column, and is not shown. Type \\| for a pipe that is text, or add a column.`
        });
      }
    }
  }
};

// build/command/rules/prose/backtick-unpaired.js
var WORD2 = /[\p{L}\d]/u;
var BEFORE_MENTION = /(?:^|[\s([])["'“‘]?$/;
var AFTER_MENTION = /^(?:[\s)\],]|["'”’](?![^\s.,:;!?)\]])|[.:;!?](?!\S)|$)/;
var CONTRACTION = /^\p{L}`(?:s|t|d|m|re|ve|ll)(?![\p{L}\d`])/u;
var TERM = String.raw`(?:\([^()\n]*\)|\[[^[\]\n]*\]|[^\s()[\]\x60])+`;
var { 0: TERM_AFTER, 1: TERM_BEFORE } = [new RegExp(`^${TERM}`), new RegExp(`(?<![^\\s(])${TERM}$`)];
var LONGEST_TERM = 80;
function shiftedBy({ text }, spans, hasSpare) {
  for (let list_1 = spans, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { start, end } = list_1[index_1];
    {
      const code = text.slice(start + 1, end - 1);
      const endsAtOpener = /\s[("]?$/.test(code) && /[^\s.,:;!?)]/.test(text[end] ?? " ");
      const startsAtCloser = /^[.,:;)]?\s/.test(code) && /[^\s("]/.test(text[start - 1] ?? " ");
      if (endsAtOpener && (hasSpare || WORD2.test(code) && WORD2.test(text[end])))
        return start;
      if (hasSpare && startsAtCloser)
        return start;
    }
  }
  return void 0;
}
function spareIn({ prose, text }, { start, end }) {
  const spare = [...prose.slice(start, end).matchAll(/`+/g)].find(({ 0: marks, index }) => {
    const { 0: from, 1: to } = [start + index, start + index + marks.length];
    const isMention = BEFORE_MENTION.test(text.slice(Math.max(0, from - 2), from)) && AFTER_MENTION.test(text.slice(to, to + 2));
    return !isMention;
  });
  return spare && WORD2.test(text.slice(start, end)) ? start + spare.index : void 0;
}
function codeAround({ text, prose, isAnswer }, index) {
  const marks = /^`+/.exec(text.slice(index))[0];
  const from = index + marks.length;
  const { 0: before, 1: after } = [
    text.slice(Math.max(0, index - LONGEST_TERM), index),
    text.slice(from, from + LONGEST_TERM)
  ];
  const opens = !/[^\s("*_]$/.test(before) && /^\S/.test(after);
  const { 0: uneven, 1: closer } = opens && /^[^`\n]*[^`\s](`+)/.exec(after) || [];
  const isWhole = uneven && (closer !== marks || !prose.slice(from, from + uneven.length).includes(MASK));
  if (uneven && isWhole)
    return { start: index, end: from + uneven.length };
  const isAtEdge = index === 0 || from === text.length;
  if (isAnswer && isAtEdge && !/[`\n]/.test(text.slice(0, index) + text.slice(from)))
    return { start: 0, end: text.length };
  const term = opens ? TERM_AFTER.exec(after)?.[0].replace(/[.,:;!?*]+$/, "") : TERM_BEFORE.exec(before)?.[0];
  if (!term)
    return void 0;
  return opens ? { start: index, end: from + term.length } : { start: index - term.length, end: from };
}
function inBackticks(typed) {
  const code = typed.replace(/^`+|`+$/g, "");
  const isQuoted = code.split("'").length > 2;
  const bare = isQuoted ? code : code.replace(typed.startsWith("`") ? /['´’]$/ : /^['´‘]/, "");
  return `\`${bare}\``;
}
var backtickUnpaired = {
  name: "backtick-unpaired",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Adds the partner around the nearest word, or the whole answer. The code may be longer."
  },
  reason: "A backtick with no partner is shown as typed, and can turn the prose after it into code. One that stands alone between spaces or brackets is left alone.",
  example: inContent("Call `shift() to take one.", "Call `shift()` to take one."),
  skips: wellFormedProse,
  check(document, context) {
    const { source } = document;
    for (let list_2 = context.passages(), index_2 = 0; index_2 < list_2.length; index_2++) {
      const passage = list_2[index_2];
      {
        const { text } = passage;
        if (!text.includes("`"))
          continue;
        const spans = passage.spans("code").filter(({ start }) => text[start + 1] !== "`");
        let next = 0;
        for (let list_3 = runsOf(passage), index_3 = 0; index_3 < list_3.length; index_3++) {
          const run = list_3[index_3];
          {
            const first = next;
            while (next < spans.length && spans[next].start < run.end)
              next++;
            const hasSpare = passage.prose.slice(run.start, run.end).includes("`");
            const index = shiftedBy(passage, spans.slice(first, next), hasSpare) ?? spareIn(passage, run);
            if (index === void 0)
              continue;
            const at = passage.at(index, index + 1);
            if (cutLines(document).has(source.lineAt(at.start)))
              continue;
            if (CONTRACTION.test(text.slice(index - 1, index + 4))) {
              const message = "This backtick stands for an apostrophe. Type '.";
              context.report({ at, message, unsafeFix: rewrite(source, at, "'") });
              continue;
            }
            const code = codeAround(passage, index);
            const typed = code ? text.slice(code.start, code.end) : "";
            const mayClose = code && !text.slice(code.start, code.end + GAP.length).includes(GAP);
            context.report({
              at,
              message: /^`+[^`]+`+$/.test(typed) ? "This code has more backticks at one end than at the other. Put as many on each side." : "This backtick has no partner. Put as many on each side of the code, or type \\` for the sign itself.",
              unsafeFix: mayClose ? rewrite(source, passage.at(code.start, code.end), inBackticks(typed)) : []
            });
          }
        }
      }
    }
  }
};

// build/command/rules/prose/chat-leftover.js
var CITATION = new RegExp([
  String.raw`(?:&#8203;|\u200b)?:?contentReference\[oaicite:\d+\](?:\{index=\d+\})?`,
  String.raw`\[oai_?cit(?:e|ation):[^\]\n]{0,200}\](?:\([^()\s]{0,500}\))?`,
  String.raw`【[\d:]{1,12}†[^】\n]{0,200}】`,
  String.raw`\ue200[^\ue201\n]{0,300}\ue201`,
  String.raw`(?:file)?cite(?:turn\d+[a-z]+\d+)+`,
  String.raw`\[cite_(?:start|end)\]|\[cite: \d[\d, -]{0,60}\]`,
  String.raw`(?<![\w\])])\[(?:citation|web):\d+\]`
].map((mark) => ` ?(?:${mark})`).join("|"), "g");
var SIGNS_OF_CITATION = ["[cit", "[oai", "[web:", "citeturn", "\u2020", "\uE200"];
var SIGN_OFF = /^(?:let me know if you|(?:would you like|do you want) me to|if you(?:['’]d like| want), I can|(?:I )?hope (?:this|that|it) helps(?=[.!]))\b/i;
function checkCitations({ source }, context) {
  let reportedTo = -1;
  for (const { 0: mark, index } of source.text.matchAll(CITATION)) {
    if (index < reportedTo)
      continue;
    const line = source.lineAt(index);
    const { start, end } = source.lineRange(line);
    reportedTo = end;
    if (source.text.slice(start, index).split("`").length % 2 === 0)
      continue;
    context.report({
      at: { start: index + mark.search(/[^ ]/), end: index + mark.length },
      message: `${quote(mark.trim())} is a chat assistant's citation mark, which learners would see. Delete it.`,
      unsafeFix: rewrite(source, { start, end }, source.text.slice(start, end).replace(CITATION, "").trim())
    });
  }
}
function signOffOf(document) {
  const { source, kind } = document;
  const last = kind === "manifest" ? void 0 : document.blocks.at(-1);
  return last?.type === "paragraph" && SIGN_OFF.test(source.line(last.line)) ? last : void 0;
}
function checkSignOff(document, context) {
  const last = signOffOf(document);
  if (!last)
    return;
  const { source, blocks } = document;
  const above = blocks.at(-2);
  context.report({
    at: firstLine(source, last),
    message: "This reads like the end of a chat assistant's reply, and learners would see it. Delete it.",
    unsafeFix: [
      deleteBlock(source, above?.type === "thematicBreak" ? above.line : last.line, last.endLine)
    ]
  });
}
var chatLeftover = {
  name: "chat-leftover",
  severity: "warning",
  kinds: ALL_KINDS,
  fixes: { unsafe: "Deletes it. A lesson about chat assistants may mean to show it." },
  reason: 'Text that is copied from a chat assistant brings its citation marks, and an offer such as "Would you like me to\u2026" at its end. A mark in backticks is left alone.',
  example: inContent("First in, first out.\u30104:0\u2020source\u3011", "First in, first out."),
  onlyIf: (document) => SIGNS_OF_CITATION.some((sign) => document.source.text.includes(sign)) || signOffOf(document) !== void 0,
  check(document, context) {
    checkCitations(document, context);
    checkSignOff(document, context);
  }
};

// build/command/rules/prose/code-curly-quotes.js
var CURLY = /[“”„‘’]/;
var EACH_CURLY = new RegExp(CURLY, "g");
var FREE_TEXT2 = new RegExp([
  String.raw`("""|''')[^]*?(?:\1|$)`,
  String.raw`/\*[^]*?(?:\*/|$)|<!--[^]*?(?:-->|$)`,
  String.raw`(?<![\p{L}\d]{3}|\\)(["'])(?:\\.|(?!\2)[^\\\n]){0,500}\2`,
  String.raw`\x60[^\x60]{0,2000}\x60(?!\x60)`,
  String.raw`/\[[^\]\n]{0,100}\]`,
  String.raw`(?<!\S)(?:#|//|--(?=\s)).*`,
  String.raw`(?<=[\w"'”’/}])>[^<>{}=]{0,500}<(?=[/a-zA-Z])`
].join("|"), "gu");
var OPENS_VALUE = /(?:[=[{]\s*|[\w?]\(\s*|[\d'"\])],\s*|\w,)[“”„‘’]/;
var IN_TAG = /<[a-z?][^<>]{0,500}=\s*(?:["'][^<>"']{0,200})?[“”„‘’]/i;
var MORE_THAN_APOSTROPHE = /[“”„‘’](?<![a-z]’(?=[a-z]))/i;
var APOSTROPHE = /(?<=\p{L}{2}|\bI)’(?=\p{L})/gu;
var MESSAGE = /^[\s>]*(?:[\w./-]+(?: \w+){0,2}: \w|Error|Warning)/;
var REACH = 200;
var MARKUP = /^(?:x?html|xml|svg|vue)$/;
var TEXT2 = /^(?:|plain-?text|plain|te?xt|pseudo(?:code)?|md|markdown|diff|console|output)$/;
function breaksCode(line, language) {
  if (MARKUP.test(language))
    return IN_TAG.test(line) || /(?:[\w?]\(\s*|\w=)[“”„‘’]/.test(line);
  if (/^ya?ml$/.test(language))
    return /[:-] +[“„‘]/.test(line);
  if (TEXT2.test(language))
    return OPENS_VALUE.test(line);
  return OPENS_VALUE.test(line) || !MESSAGE.test(line) && CURLY.test(line.replace(APOSTROPHE, ""));
}
var withoutFreeText = (code) => code.replace(FREE_TEXT2, (text) => /^['"]\w+[’”], ?[‘’“”]\w+['"]$/.test(text) ? text : text.replace(/.+/g, masked));
function report({ source }, range2, code, context) {
  const typed = source.text.slice(range2.start, range2.end);
  const kept = code.replace(APOSTROPHE, masked);
  const straight = typed.replace(EACH_CURLY, (mark, index) => {
    if (kept[index] !== mark)
      return mark;
    return "\u2018\u2019".includes(mark) ? "'" : '"';
  });
  const start = range2.start + Math.max(0, kept.search(CURLY));
  context.report({
    at: { start, end: start + 1 },
    message: `Code with curly quotes does not run. Type straight ones: ' or ".`,
    unsafeFix: straight === typed ? [] : rewrite(source, range2, straight)
  });
}
function checkBlocks2(document, context) {
  const { source } = document;
  for (let list_1 = leavesOfType(document, "code"), index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      const language = leaf.fence?.language ?? "";
      const range2 = codeRange(source, leaf);
      const text = source.text.slice(range2.start, range2.end);
      if (!CURLY.test(text))
        continue;
      let { start } = range2;
      for (let list_2 = withoutFreeText(text).split("\n"), index_2 = 0; index_2 < list_2.length; index_2++) {
        const line = list_2[index_2];
        {
          if (CURLY.test(line) && breaksCode(line, language.toLowerCase()))
            report(document, { start, end: start + line.length }, line, context);
          start += line.length + 1;
        }
      }
    }
  }
}
function checkInline(document, context) {
  for (let list_3 = context.passages(), index_3 = 0; index_3 < list_3.length; index_3++) {
    const passage = list_3[index_3];
    {
      if (!CURLY.test(passage.text))
        continue;
      for (let list_4 = passage.spans("code"), index_4 = 0; index_4 < list_4.length; index_4++) {
        const { start, end } = list_4[index_4];
        {
          const { 1: marks = "", 2: text = "" } = /^(`+)([^]*)/.exec(passage.text.slice(start, end));
          const code = withoutFreeText(text.slice(0, -marks.length));
          const isString = /^[“”‘’][^“”‘’]+[“”‘’]$/.test(code) && /[\p{L}\d]/u.test(code);
          if (isString || OPENS_VALUE.test(code) || /\w[’”], ?[‘’“”]/.test(code))
            report(document, passage.at(start + marks.length, end - marks.length), code, context);
        }
      }
    }
  }
}
function checkKey(document, context) {
  for (let list_5 = filledCodeOf(document), index_5 = 0; index_5 < list_5.length; index_5++) {
    const { code, language, fillings } = list_5[index_5];
    {
      for (let list_6 = fillings, index_6 = 0; index_6 < list_6.length; index_6++) {
        const { answer, start, end } = list_6[index_6];
        {
          if (answer.text.includes("`") || answer.line !== answer.endLine || !CURLY.test(answer.text))
            continue;
          const from = code.lastIndexOf("\n", start) + 1;
          const line = withoutFreeText(code.slice(from, end + REACH).split("\n", 1)[0]);
          if (CURLY.test(line.slice(start - from, end - from).replace(APOSTROPHE, "")) && breaksCode(line, language.toLowerCase()))
            report(document, answer.range, document.source.text.slice(answer.range.start, answer.range.end), context);
        }
      }
    }
  }
}
var codeCurlyQuotes = {
  name: "code-curly-quotes",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Types straight quotes. The lesson may mean to show code that is wrong." },
  reason: "Word processors turn quotes into curly ones, which no language takes for a string. Those inside a string, a comment or plain text are left alone. A correct answer that fills a gap in code counts as code.",
  example: inContent("```js\nqueue.push(\u2018a\u2019);\n```", "```js\nqueue.push('a');\n```"),
  onlyIf: ({ source }) => MORE_THAN_APOSTROPHE.test(source.text),
  check(document, context) {
    checkBlocks2(document, context);
    checkInline(document, context);
    checkKey(document, context);
  }
};

// build/command/rules/prose/code-language.js
var SHORTEST = 4;
var LONG = 8;
var MOST_UNKNOWN = 100;
function languageMeant(typed, languages) {
  const lower = typed.toLowerCase();
  if (languages.includes(lower) || OTHER_LANGUAGES.includes(lower))
    return lower;
  const respelt = respelling(typed.replace(/^[.'"]|[.,:;'"]$/g, ""), languages);
  if (respelt || typed.length < SHORTEST || !/^[a-z-]+$/.test(lower))
    return respelt;
  const isShuffled = (name) => sortedLetters(name) === sortedLetters(lower);
  const near2 = nearest(typed, languages, 2);
  const isNear = near2 && (typed.length >= LONG || isShuffled(near2) || nearest(typed, [near2], 1));
  return isNear ? near2 : void 0;
}
var codeLanguage = {
  name: "code-language",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    safe: 'Corrects capitals, or one slip that makes no word of its own, as in "pyhton".',
    unsafe: "Types the nearest known language. One that is not known may be meant."
  },
  reason: "The app colours code by the name after the fence, and does not know one that is misspelt or has capitals. A name unlike any known one is left alone.",
  example: inContent("```pyhton\nqueue.pop(0)\n```", "```python\nqueue.pop(0)\n```"),
  check(document, context) {
    const { languages } = context.known;
    let meanings;
    for (let list_1 = document.checkedLeaves, index_1 = 0; index_1 < list_1.length; index_1++) {
      const leaf = list_1[index_1];
      {
        const language = leaf.fence?.language ?? "";
        if (language === "" || languages.includes(language))
          continue;
        meanings ??= /* @__PURE__ */ new Map();
        if (!meanings.has(language) && meanings.size < MOST_UNKNOWN)
          meanings.set(language, languageMeant(language, languages));
        const meant = meanings.get(language);
        if (!meant || meant === language)
          continue;
        const at = languageRange(document.source, leaf);
        context.report({
          at,
          message: `Unknown language ${quote(language)}, so this code is not coloured. Did you mean "${meant}"?`,
          ...fixWith(rewrite(document.source, at, meant), isCertainSlip(language, meant, languages))
        });
      }
    }
  }
};

// build/command/rules/prose/emphasis-unpaired.js
var BARE_ADDRESS = /(?:https?:\/\/|www\.)[^\s*]+/g;
var STARTS_TEXT = /^(?:["“(]?[\p{L}\ufffc]|\[|\?{3}|\d+\s?\p{L})/u;
var ENDS_TEXT = /[\p{L}\d\ufffc?][)\]"”]?[.,:;!?]?[)"”]?$/u;
var STARRED_AFTER = /^(?:(?:k?w?args|nix|ptr)\b|(?:this|\p{L})(?!\p{L}| \p{L}{2}))/u;
var STARRED_BEFORE = /(?:\b(?:function|yield|char|int|void|float|double|long|FILE|SELECT|\p{L})|\d|\w\.\w+\.)$/u;
var STARRED_NAME = /(?<!\*)\*{1,2}\w+/g;
var WORD3 = /[\p{L}\d]/u;
var JOINS_NAMES = /(?:,|\b(?:and|or|not|with|to|an?|the|of|then|than|vs\.?|as|in|into|is|use))\s$/i;
var REACH2 = 12;
var hasStarredNote = perDocument((document) => passagesOf(document).some(({ text }) => /^\\?\*[^*]+$/.test(text)));
var hasStarredWord = perDocument((document) => passagesOf(document).some(({ text }) => /^[^*]+[^\s*]\*[^*]*$/.test(text)));
var starredInCode = perDocument((document) => new Set(leavesOfType(document, "code").flatMap((leaf) => rawText(document.source, leaf).match(STARRED_NAME) ?? [])));
var isStarredName = (document, prose, { start }) => starredInCode(document).has(/^\*+\w+/.exec(prose.slice(start))?.[0] ?? "");
function sideOf2(prose, { start, marks }) {
  const end = start + marks.length;
  const { 0: before, 1: after } = [
    prose.slice(Math.max(0, start - REACH2), start),
    prose.slice(end, end + REACH2)
  ];
  if (!/[^\s(["“]$/.test(before) && STARTS_TEXT.test(after))
    return STARRED_AFTER.test(after) ? void 0 : "opens";
  if (ENDS_TEXT.test(before) && /^(?:[\s)\]"”,;!?[]|[.:](?!\S)|$)/.test(after))
    return STARRED_BEFORE.test(before) ? void 0 : "closes";
  return void 0;
}
function isBadlySpaced(prose, first, second) {
  const { marks, start } = first;
  const end = second.start + marks.length;
  const inner = prose.slice(start + marks.length, second.start);
  const areUnused = second.marks === marks && first.spare + second.spare === 2 * marks.length;
  if (!areUnused || /[^\s(["“]/.test(prose[start - 1] ?? "") || !/\p{L}{2}/u.test(inner))
    return false;
  const { 0: isLooseStart, 1: isLooseEnd } = [/^\s/.test(inner), /\s$/.test(inner)];
  if (isLooseStart && isLooseEnd)
    return marks.length > 1 && start === 0 && end === prose.length;
  if (isLooseStart)
    return marks.length > 1 ? ENDS_TEXT.test(inner.slice(-REACH2)) : !!sideOf2(prose, second);
  if (!sideOf2(prose, first))
    return false;
  if (WORD3.test(prose[end] ?? ""))
    return /[:.!?]$/.test(inner) || isLooseEnd && !JOINS_NAMES.test(inner) && !STARRED_AFTER.test(prose.slice(end));
  return isLooseEnd && !/[^\s.,:;!?)]/.test(prose[end] ?? "");
}
function isSlip2(document, passage, prose, runs) {
  const { 0: run, 1: next } = runs;
  const side = sideOf2(prose, run);
  if (!side)
    return run.spare < run.marks.length && /^\s?$/.test(prose[run.start - 1] ?? "");
  if (run.spare < run.marks.length)
    return true;
  if (side === "opens" && next && sideOf2(prose, next) === "closes")
    return true;
  if (run.marks[0] === "_" || run.marks.length > 3)
    return false;
  const isOneWord = !/\s/.test(prose.trim()) && passage.leaf.type !== "table";
  if (isOneWord || isStarredName(document, prose, run))
    return false;
  if (run.marks.length > 1)
    return true;
  if (passage.isAnswer)
    return false;
  if (side === "closes")
    return !hasStarredNote(document);
  return run.start > 0 || !hasStarredWord(document);
}
function findingIn(document, passage, range2) {
  const typed = passage.prose.slice(range2.start, range2.end);
  if (!/[*_]/.test(typed))
    return void 0;
  const prose = typed.replace(BARE_ADDRESS, (address) => masked(address.replace(/_+$/, "")).padEnd(address.length, "_"));
  const runs = markRuns(prose).filter(({ spare }) => spare > 0);
  for (const { 0: index, 1: run } of runs.entries()) {
    const { marks } = run;
    const next = runs[index + 1];
    const start = range2.start + run.start;
    const at = passage.at(start, start + marks.length);
    if (next && isBadlySpaced(prose, run, next) && !isStarredName(document, prose, run)) {
      const close = range2.start + next.start;
      const space = WORD3.test(prose[next.start + marks.length] ?? "") ? " " : "";
      const meant = marks + passage.text.slice(start + marks.length, close).trim() + marks + space;
      return {
        at,
        message: `These marks are shown as typed. Each ${marks} must touch the text inside, with a space outside.`,
        unsafeFix: rewrite(document.source, passage.at(start, close + marks.length), meant)
      };
    }
    if (!isSlip2(document, passage, prose, runs.slice(index, index + 2)))
      continue;
    const noun = marks[0] === "*" ? "star" : "underscore";
    const spare = run.spare > 1 ? `${run.spare} ${noun}s are` : `One ${noun} is`;
    return {
      at,
      message: `${spare} left over here, and shown as typed. Put as many on each side of the text, or type \\${marks[0]} for the sign itself.`
    };
  }
  return void 0;
}
var emphasisUnpaired = {
  name: "emphasis-unpaired",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Moves a space from inside the marks to outside. They may be meant as signs."
  },
  reason: "A star or an underscore that finds no partner is shown as typed. Operators, wildcards and names such as `*args` or `_id` are left alone.",
  example: inContent("A queue is **fair **.", "A queue is **fair**."),
  skips: wellFormedProse,
  check(document, context) {
    for (let list_1 = context.passages(), index_1 = 0; index_1 < list_1.length; index_1++) {
      const passage = list_1[index_1];
      {
        if (!/[*_]/.test(passage.text) || passage.prose.includes("`"))
          continue;
        for (let list_2 = runsOf(passage), index_2 = 0; index_2 < list_2.length; index_2++) {
          const range2 = list_2[index_2];
          {
            const finding = findingIn(document, passage, range2);
            if (finding && !cutLines(document).has(document.source.lineAt(finding.at.start)))
              context.report(finding);
          }
        }
      }
    }
  }
};

// build/command/rules/prose/footnote-caret.js
var REFERENCE2 = /\[\^([\w-]{1,40})\]/g;
var NOTE2 = /^ {0,3}\[\^([\w-]{1,40})\]:[ \t]*(.*)$/;
var LAST_WORD = /([\p{L}\d][\p{L}\d'’-]*)[^\p{L}\d]*$/u;
var MOST_MOVED = 50;
function notesIn(document) {
  const { source } = document;
  const notes = /* @__PURE__ */ new Map();
  for (let list_1 = document.checkedLeaves, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { type, line, endLine } = list_1[index_1];
    {
      if (type !== "paragraph" && type !== "definition")
        continue;
      let note;
      for (let at = line; at <= endLine; at++) {
        const { 1: label, 2: text = source.line(at).trim() } = NOTE2.exec(source.line(at)) ?? [];
        if (label)
          notes.set(label, note = { first: at, last: at, lines: [] });
        note?.lines.push(text);
        if (note)
          note.last = at;
      }
    }
  }
  return notes;
}
function referencesIn2(document, notes) {
  const { source } = document;
  return passagesOf(document).flatMap((passage) => {
    const { text } = passage;
    if (!text.includes("[^"))
      return [];
    return [...text.matchAll(REFERENCE2)].flatMap(({ 0: typed, 1: label = "", index }) => {
      const at = passage.at(index, index + typed.length);
      const isNote = text[index + typed.length] === ":" && source.lineRange(source.lineAt(at.start)).start === at.start;
      if (isNote || passage.prose[index] !== "[")
        return [];
      const before = text.slice(Math.max(0, index - 40), index);
      const isNumber = /^[1-9]\d?$/.test(label) && !passage.isAnswer && /[\p{L}`*)][.,:;!?]?$/u.test(before);
      const word = LAST_WORD.exec(before.replace(/\[\^?[\w-]+\]/g, ""))?.[1];
      return notes.has(label) || isNumber ? { ...at, label, word } : [];
    });
  });
}
function deletions(source, notes) {
  const blocks = [];
  for (let list_2 = notes.toSorted((a, b) => a.first - b.first), index_2 = 0; index_2 < list_2.length; index_2++) {
    const { first, last } = list_2[index_2];
    {
      const above = blocks.at(-1);
      if (above?.last === first - 1)
        above.last = last;
      else
        blocks.push({ first, last });
    }
  }
  return blocks.map(({ first, last }) => deleteBlock(source, first, last));
}
function conversion(document, references, notes) {
  const { source, footnotes: footnotes2 } = document;
  const numbers = /* @__PURE__ */ new Map();
  const taken = new Set(footnotes2.map(({ number }) => Number(number)));
  const moved2 = [];
  const added = [];
  const noteLines = [...notes.values()].flatMap(({ lines }) => lines);
  if (references.length + notes.size > MOST_MOVED || noteLines.join().includes("[^"))
    return [];
  for (let list_3 = references, index_3 = 0; index_3 < list_3.length; index_3++) {
    const { label, word } = list_3[index_3];
    {
      const note = notes.get(label);
      if (numbers.has(label))
        continue;
      if (!note) {
        if (!taken.has(Number(label)))
          return [];
        numbers.set(label, Number(label));
        continue;
      }
      const goesOn = /^(?: {4}|\t)/.test(source.line(source.nextFilled(note.last)));
      if (!word || goesOn || note.lines.join("") === "")
        return [];
      const number = Math.max(0, ...taken) + 1;
      taken.add(number);
      numbers.set(label, number);
      added.push("", `[${number}: ${word}]`, ...note.lines.filter((line) => !isBlank(line)));
      moved2.push(note);
    }
  }
  const edits = deletions(source, moved2);
  for (const line of new Set(references.map(({ start }) => source.lineAt(start)))) {
    const renumbered = source.line(line).replace(REFERENCE2, (typed, label, column) => references.some(({ start }) => start === source.offset(line, column)) ? `[${numbers.get(label)}]` : typed);
    edits.push(replaceLine(line, renumbered));
  }
  if (added.length === 0)
    return edits;
  const section2 = document.section("Footnotes");
  const last = section2 ? (section2.blocks.at(-1) ?? section2.heading).endLine : source.previousFilled(source.lines.length);
  const opening = section2 ? [] : ["", "---", "", "## Footnotes"];
  return [...edits, insertLines(last + 1, ...opening, ...added)];
}
var footnoteCaret = {
  name: "footnote-caret",
  severity: "warning",
  fixes: {
    unsafe: "Rewrites all such footnotes of the lesson, and names each by the word that it follows. A better name may be wanted."
  },
  reason: "The app does not know GitHub's footnotes, and shows `[^1]` as typed.",
  example: inContent("A queue[^1].\n\n[^1]: First in, first out.", "A queue[1].\n\n---\n\n## Footnotes\n\n[1: queue]\nFirst in, first out."),
  onlyIf: ({ source }) => source.text.includes("[^"),
  check(document, context) {
    const { source } = document;
    const notes = notesIn(document);
    const references = referencesIn2(document, notes);
    const message = 'This is a footnote on GitHub, but not in the app. Type [1] in the prose, and "[1: Name]" with its text under "## Footnotes".';
    references.forEach(({ start, end }, index) => {
      const unsafeFix = index === 0 ? conversion(document, references, notes) : [];
      context.report({ at: { start, end }, message, unsafeFix });
    });
    const used = new Set(references.map(({ label }) => label));
    for (const { 0: label, 1: { first } } of notes) {
      if (!used.has(label) && document.readingAt(first) !== "footnotes")
        context.report({ at: source.lineRange(first), message });
    }
  }
};

// build/command/rules/prose/latex-formula.js
var FORMULA = /(?<!\\)(?:\\\((.{1,300}?)\\\)|\\\[(.{1,300}?)\\\])|\$\$([^$]{1,300})\$\$|(?<![\w$\\])\$(?!\s)([^$\n]{1,300})(?<!\s)\$(?!\w)/gs;
var IS_LATEX = /\\[a-z]{2,}|[\w)}]\^[\w{]|\w_\{/;
var IS_MATHS = /^\s.*\s$|^[a-z]$|^O\(|^\w+ ?= ?\w/s;
var IS_SHORT_MATHS = /^[a-zA-Z](?:_\w)?$|^O\([\w +*]+\)$/;
function isFormula(inner, isInline) {
  if (IS_LATEX.test(inner))
    return true;
  if (isInline)
    return IS_SHORT_MATHS.test(inner);
  return inner.trim() !== "" && !/\p{L}{4} \p{L}{4}/u.test(inner) && IS_MATHS.test(inner);
}
var formulasIn = (prose) => [...prose.matchAll(FORMULA)].filter(({ 1: round, 2: square, 3: block, 4: inline }) => isFormula(round ?? square ?? block ?? inline, inline !== void 0));
var latexFormula = {
  name: "latex-formula",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  reason: "The app draws no LaTeX. Markdown drops the backslashes of `\\(` and `\\[`, and shows the rest as typed. Prices and escaped brackets are left alone.",
  example: inContent("A search takes \\( O(n^2) \\) steps.", "A search takes `O(n^2)` steps."),
  skips: proseWithout(/\\[([]|\$/g),
  check(_, context) {
    for (let list_1 = context.passages(), index_1 = 0; index_1 < list_1.length; index_1++) {
      const passage = list_1[index_1];
      {
        const text = withSpansMasked(passage.text, passage.spans("code", "target", "image"));
        for (let list_2 = formulasIn(text), index_2 = 0; index_2 < list_2.length; index_2++) {
          const { 0: typed, index } = list_2[index_2];
          {
            const effect = typed.startsWith("$") ? "shows it as typed" : "drops the backslashes around it";
            context.report({
              at: passage.at(index, index + typed.length),
              message: `This is LaTeX, and Markdown ${effect} and draws no formula. Write it in plain signs, between backticks.`
            });
          }
        }
      }
    }
  }
};

// build/command/rules/prose/definitions.js
var definitionsOf = perDocument((document) => {
  const { source } = document;
  const definitions = /* @__PURE__ */ new Map();
  for (let list_1 = leavesOfType(document, "definition"), index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      const { label, address } = definitionParts(source, leaf);
      const key = normalizeIdentifier(label);
      if (!definitions.has(key))
        definitions.set(key, []);
      definitions.get(key).push({
        line: leaf.line,
        at: address,
        destination: source.text.slice(address.start, source.lineEnd(leaf.endLine)).trim().replace(/\s+/g, " ")
      });
    }
  }
  return definitions;
});

// build/command/rules/prose/link-address.js
var WORDS_AS_ADDRESS = /\](?<!:\/\/\S{1,200}\])\(([\w -]{1,40})\)/g;
var PLACEHOLDER = /\b(?:link|url|address|here|todo|tbd|placeholder)\b/i;
var IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp)$/i;
var PAGE_OF_A_FILE = /\/(?:blob|wiki)\//;
var IF_CODE = " If this is code, put it in backticks.";
var REACH3 = 500;
function faultAt({ source }, at, noun) {
  const isEnclosed = source.text[at.start] === "<" && source.text[at.end - 1] === ">";
  const inner = isEnclosed ? { start: at.start + 1, end: at.end - 1 } : at;
  const url = source.text.slice(inner.start, inner.end).replace(/\\(?=[!-/:-@[-`{-~])/g, "");
  const fault = addressFault(url.replaceAll(" ", "%20"), noun);
  const isExact = isEnclosed && source.text[at.start - 1] !== url.at(-1);
  if (!fault || isExact && fault.meant && url.startsWith(fault.meant))
    return void 0;
  const unsafeFix = fault.meant ? rewrite(source, inner, fault.meant) : [];
  return { at, message: fault.message, unsafeFix };
}
function autolinkFault(document, passage, span) {
  const fault = faultAt(document, passage.at(span.start, span.end), "link");
  if (!fault || span.url?.startsWith("mailto:"))
    return void 0;
  return span.url?.includes("//") ? fault : { ...fault, message: fault.message + IF_CODE };
}
function inlineFault(document, passage, span) {
  const { source } = document;
  const { text } = passage;
  const isImage = span.kind === "image";
  const { label, address } = span;
  if (!label || !address)
    return void 0;
  const fault = faultAt(document, passage.at(address.start, address.end), isImage ? "image" : "link");
  const { 0: name, 1: url } = [text.slice(label.start, label.end), text.slice(address.start, address.end)];
  const open2 = label.start - 1;
  const whole = passage.at(open2, span.end);
  if (fault && isSwapped(name, url)) {
    const message2 = "The name goes first, and the address in round brackets: [name](address).";
    return { at: whole, message: message2, unsafeFix: rewrite(source, whole, `[${url}](${name})`) };
  }
  const mayBeCode = !isImage && /[\w\])]/.test(text[open2 - 1] ?? "") && !fault?.unsafeFix?.length;
  if (fault)
    return mayBeCode ? { ...fault, message: fault.message + IF_CODE } : fault;
  if (isImage)
    return void 0;
  if (name.trim() === "" && !passage.isAnswer) {
    const message2 = "This link has no name, so nothing shows. Type one between [ and ].";
    return { at: whole, message: message2 };
  }
  if (!IMAGE_FILE.test(url))
    return void 0;
  if (!/(?<!\S)! $/.test(text.slice(Math.max(0, open2 - 3), open2))) {
    const standsAlone2 = open2 === 0 && span.end === text.trimEnd().length && passage.leaf.column === 0 && !name.startsWith("!");
    const message2 = "This is a link to a picture. To show the picture, start it with a !.";
    return standsAlone2 && !PAGE_OF_A_FILE.test(url) ? { at: whole, message: message2, unsafeFix: rewrite(source, passage.at(open2, open2), "!") } : void 0;
  }
  const at = passage.at(open2 - 2, open2);
  const message = "With a space after the !, this is a link and no image. Delete the space.";
  return { at, message, unsafeFix: rewrite(source, at, "!") };
}
function junkAfter(document, passage, { end }, natures) {
  const { 0: typed, 1: nature } = /^\)|^\{(\w+)\}/.exec(passage.text.slice(end, end + 30)) ?? [];
  if (!typed)
    return void 0;
  const isMeant = nature ? !natures.includes(nature) : passage.prose.slice(Math.max(0, end - REACH3), end).includes("(");
  if (isMeant)
    return void 0;
  const at = passage.at(end, end + typed.length);
  const cause = nature ? 'Only an entry under "links" has a nature' : "The link is already closed";
  return {
    at,
    message: `${cause}, so ${quote(typed)} is shown as typed. Delete it.`,
    unsafeFix: rewrite(document.source, at, "")
  };
}
function checkPlaceholders(passage, context) {
  for (const { 1: words2 = "", index } of passage.prose.matchAll(WORDS_AS_ADDRESS)) {
    if (!PLACEHOLDER.test(words2))
      continue;
    const at = passage.at(index + 2, index + 2 + words2.length);
    context.report({
      at,
      message: `${quote(words2)} is no web address. Type one that starts with https://.`
    });
  }
}
function checkDefinitions(document, context) {
  for (const { 0: label, 1: definitions } of definitionsOf(document)) {
    for (let list_1 = definitions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { line, at } = list_1[index_1];
      {
        const isFootnote = label.startsWith("^") || /^\d+$/.test(label) && document.readingAt(line) === "footnotes";
        const fault = !isFootnote && !answerLines(document).has(line) && faultAt(document, at, "link");
        if (fault)
          context.report(fault);
      }
    }
  }
}
var linkAddress = {
  name: "link-address",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Adds or corrects the scheme, drops stray marks, or swaps name and address. No address is tried, so each is a guess."
  },
  reason: "The app has no page around a lesson and no files beside it. A link or an image with `#`, a path, a placeholder, no scheme or a stray mark at its end leads nowhere.",
  example: inContent("See [queues](www.example.org/queues).", "See [queues](https://www.example.org/queues)."),
  skips: wellFormedProse,
  check(document, context) {
    for (let list_2 = context.passages(), index_2 = 0; index_2 < list_2.length; index_2++) {
      const passage = list_2[index_2];
      {
        if (!/\]\(|<\w+:/.test(passage.text))
          continue;
        checkPlaceholders(passage, context);
        for (let list_3 = passage.spans("target", "image"), index_3 = 0; index_3 < list_3.length; index_3++) {
          const span = list_3[index_3];
          {
            const faultOf = span.label ? inlineFault : autolinkFault;
            const finding = faultOf(document, passage, span) ?? junkAfter(document, passage, span, context.known.linkNatures);
            if (finding)
              context.report(finding);
          }
        }
      }
    }
    checkDefinitions(document, context);
  }
};

// build/command/rules/prose/link-brackets.js
var BARE_HOST = String.raw`(?<=[[({（])(?=(?:[a-z\d-]{1,63}\.){1,4}(?:(?:com|org|edu|gov)(?![\w-]|\.\w|\()|(?:net|io|dev)/))`;
var ADDRESS2 = new RegExp(String.raw`(?:https?://|\bwww\.|mailto:|${BARE_HOST})(?:[^\s()[\]{}<>（）\ufffc]|\([^\s()[\]]{0,100}\))+`, "gi");
var REACH4 = 200;
var SPACE4 = String.raw`\s[\s>]*`;
var NAME = String.raw`(?<name>(?:[^[\]]|\[[^[\]]*\])+)`;
var ROUND_NAME = String.raw`(?<name>[^()]+)`;
var LAST_WORD2 = String.raw`(?<name>[^\s[\]()!]+)`;
var form = (before, after, problem) => ({
  before: new RegExp(`(?<bang>!?)${before}$`),
  after,
  problem
});
var ROUND = "The address goes in round brackets";
var SQUARE = "The name goes in square brackets";
var FORMS = [
  { ...form(String.raw`\[${NAME}\]\[`, /^\](?!\()/, ROUND), isCertain: true },
  form(String.raw`\[${NAME}\](?:${SPACE4}\[|\s*[{（])\s*`, /^\s*[\]}）)](?!\()/, ROUND),
  form(String.raw`\[${NAME}\]\[`, /^\)/, ROUND),
  form(String.raw`\(${ROUND_NAME}\)(?:${SPACE4})?\[`, /^\](?!\()/, "The brackets have changed places"),
  form(String.raw`[({]${ROUND_NAME}[)}]\(`, /^\)/, SQUARE),
  form(String.raw`\[${NAME}\]${SPACE4}\(`, /^\)/, "No space or line break goes between ] and ("),
  form(String.raw`\[${NAME}\]\(\s*`, /^ +["'“‘](?<title>[^"“”()\n]+?)["'”’]?\)/, "A title goes in straight quotes"),
  form(String.raw`\[${NAME}\][\]!]\(`, /^\)/, "Nothing goes between ] and ("),
  form(String.raw`\[${NAME}\]\(\s*`, /^(?<rest>(?: +[^\s()]+){1,5}?)\)/, "An address has no spaces"),
  form(String.raw`\[${NAME}\]\(\s*`, /^[\]}）]?/, "The closing ) is missing"),
  form(String.raw`\[${NAME}\]\(\(`, /^\)/, "One ( is too many"),
  form(String.raw`\[${NAME}\]`, /^\)?/, ROUND),
  form(String.raw`\[(?<name>[^[\]()]+?)[)}]?\(`, /^\)(?![^[]*\])\)?/, "The ] after the name is missing"),
  form(String.raw`[({]${ROUND_NAME}\]\(`, /^\)/, SQUARE),
  form(String.raw`${LAST_WORD2}\]\(`, /^\)/, "The [ before the name is missing"),
  form(String.raw`(?<=^|\s)!(?<name>)\(`, /^\)/, "An image starts with its description")
];
var withScheme2 = (url) => /^(?:https?|mailto):/i.test(url) ? url : `https://${url}`;
function addressWith(url, rest) {
  const isPath = /[/.]\w+\/?$/.test(rest) || !rest.trim().includes(" ");
  return isPath ? url + rest.replaceAll(" ", "%20") : void 0;
}
function slipAround({ prose, text }, url, index) {
  const from = Math.max(0, index - REACH4);
  const before = prose.slice(from, index);
  if (!/[[\]({（]\s*$/.test(before))
    return void 0;
  if (/\\\[[^[\]]*\]\($/.test(text.slice(from, index)))
    return void 0;
  const after = prose.slice(index + url.length, index + url.length + REACH4);
  for (let list_1 = FORMS, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { problem, isCertain = false, ...patterns } = list_1[index_1];
    {
      const tail = patterns.after.exec(after);
      const head = tail && patterns.before.exec(before);
      if (!head)
        continue;
      const { bang = "", name = "" } = head.groups;
      if (/^\^?\d+(?::|$)/.test(name))
        return void 0;
      const { rest, title } = tail.groups ?? {};
      const own2 = tail[0] === "" ? url.replace(/[.,:;!?*]+$/, "") : url;
      const address = rest ? addressWith(url, rest) : own2;
      if (!address)
        continue;
      const start = from + head.index;
      const nameAt = start + head[0].indexOf(name, bang.length);
      const isImage = head[0].startsWith("!") && !(bang && /\w/.test(prose[start - 1] ?? ""));
      return {
        start: bang && !isImage ? start + 1 : start,
        end: index + own2.length + tail[0].length,
        meant: `${isImage ? "!" : ""}[${text.slice(nameAt, nameAt + name.length)}](${withScheme2(address)}${title ? ` "${title}"` : ""})`,
        problem,
        // Right after a word, the brackets may be indexes, as in cache[host][https://example.org].
        isCertain: isCertain && /^http/.test(url) && !/:\/\//.test(name) && !/\w/.test(prose[start - 1] ?? "")
      };
    }
  }
  return void 0;
}
function swappedAround({ prose, text }, url, index) {
  const from = index + url.length;
  const tail = /^\]\(([^()/\n]+)\)/.exec(prose.slice(from, from + REACH4));
  if (prose[index - 1] !== "[" || !tail)
    return void 0;
  const end = from + tail[0].length;
  return {
    start: index - 1,
    end,
    meant: `[${text.slice(from + 2, end - 1)}](${withScheme2(url)})`,
    problem: "The name goes first, and the address in round brackets",
    isCertain: false
  };
}
var linkBrackets = {
  name: "link-brackets",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    safe: "Turns `[name][https://\u2026]` into `[name](https://\u2026)`.",
    unsafe: "Puts name and address in their brackets. Where each starts and ends is a guess."
  },
  reason: "A link is `[name](address)`, and an image the same after a `!`. With any other brackets, learners see the marks and the bare address.",
  example: inContent("See (queues)[https://example.org/queues].", "See [queues](https://example.org/queues)."),
  skips: wellFormedProse,
  check(document, context) {
    for (let list_2 = context.passages(), index_2 = 0; index_2 < list_2.length; index_2++) {
      const passage = list_2[index_2];
      {
        if (passage.text.search(ADDRESS2) < 0)
          continue;
        let reported = 0;
        for (const { 0: url, index } of passage.prose.matchAll(ADDRESS2)) {
          const slip = swappedAround(passage, url, index) ?? slipAround(passage, url, index);
          if (!slip || slip.start < reported)
            continue;
          if (definitionsOf(document).has(normalizeIdentifier(url)))
            continue;
          reported = slip.end;
          const at = passage.at(slip.start, slip.end);
          const form2 = slip.meant.startsWith("!") ? "![description](address)" : "[name](address)";
          context.report({
            at,
            message: `${slip.problem}. Type it as ${form2}.`,
            ...fixWith(rewrite(document.source, at, slip.meant), slip.isCertain)
          });
        }
      }
    }
  }
};

// build/command/rules/prose/link-reference.js
var REFERENCE3 = /(!?)\[((?:[^[\]]|\[\d+\]){0,300})\](?:\[([^[\]]{0,300})\])?(?!\()/g;
var partsOf2 = perDocument(({ source, outline, questions, footnotes: footnotes2 }) => {
  const parts = new Uint32Array(source.lines.length);
  const starts = [
    ...outline.sections.map(({ heading }) => heading),
    ...questions.flatMap(({ answers }) => answers),
    ...footnotes2
  ];
  for (let list_1 = starts, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { line } = list_1[index_1];
    parts[line] = line;
  }
  for (let line = 1; line < parts.length; line++)
    parts[line] ||= parts[line - 1];
  return parts;
});
var labelsByPart = perDocument((document) => {
  const parts = partsOf2(document);
  return new Set([...definitionsOf(document)].flatMap(({ 0: label, 1: definitions }) => definitions.map(({ line }) => `${parts[line]} ${label}`)));
});
function withReferences(passage) {
  let shown = "";
  for (let list_2 = passage.spans("code", "html", "target"), index_2 = 0; index_2 < list_2.length; index_2++) {
    const { kind, start, end } = list_2[index_2];
    {
      const typed = passage.text.slice(start, end);
      if (kind === "target" && typed.endsWith("]"))
        continue;
      shown += passage.text.slice(shown.length, start) + masked(typed);
    }
  }
  return (shown + passage.text.slice(shown.length)).replace(/\\[[\]\\!]/g, MASK + MASK);
}
var DEFINITION_LINE = /^[ >]*\[([^[\]^]{1,300})\]: +<?(?:https?:\/\/|www\.)\S+(?: +["'(].*)?$/;
var swallowedDefinitions = perDocument((document) => {
  const lines = /* @__PURE__ */ new Map();
  for (let list_3 = leavesOfType(document, "paragraph"), index_3 = 0; index_3 < list_3.length; index_3++) {
    const { line: first, endLine } = list_3[index_3];
    {
      for (let line = first + 1; line <= endLine; line++) {
        const label = DEFINITION_LINE.exec(document.source.line(line))?.[1];
        if (label)
          lines.set(normalizeIdentifier(label), line);
      }
    }
  }
  return lines;
});
function checkSwallowed(document, context) {
  const { source } = document;
  const lines = new Set(swallowedDefinitions(document).values());
  for (const line of lines) {
    if (lines.has(line - 1))
      continue;
    context.report({
      at: source.lineRange(line),
      message: "With no blank line above it, this definition is text, and makes no link. Add one.",
      unsafeFix: [insertLines(line, /^[ >]*/.exec(source.line(line))[0].trimEnd())]
    });
  }
}
function findingOf4(document, passage, match2) {
  const { source } = document;
  const { text } = passage;
  const { 0: whole, 1: bang = "", 2: name = "", 3: label, index } = match2;
  const at = passage.at(index, index + whole.length);
  const nameEnd = index + bang.length + name.length + 2;
  const typed = label ? text.slice(nameEnd + 1, nameEnd + 1 + label.length) : text.slice(nameEnd - 1 - name.length, nameEnd - 1);
  const key = normalizeIdentifier(typed);
  if (key.startsWith("^"))
    return void 0;
  const { 0: definition } = definitionsOf(document).get(key) ?? [];
  if (definition) {
    const part = partsOf2(document)[source.lineAt(at.start)];
    if (labelsByPart(document).has(`${part} ${key}`))
      return void 0;
    if (label === void 0 && /^\d+$/.test(key))
      return void 0;
    return {
      at,
      message: citing(definition.line, (onLine) => `${quote(typed)} is defined ${onLine}, but each section, answer and footnote is shown alone, so this link is dead. Type the address here: [name](address).`),
      unsafeFix: rewrite(source, at, `${text.slice(index, nameEnd)}(${definition.destination})`)
    };
  }
  const message = swallowedDefinitions(document).has(key) ? void 0 : undefinedBecause(passage, match2);
  return message === void 0 ? void 0 : { at, message };
}
function undefinedBecause(passage, match2) {
  const { 0: whole, 1: bang, 2: name = "", 3: label = "", index } = match2;
  const end = index + whole.length;
  if (/[^\s(*_]/.test(passage.text[index - 1] ?? "") || passage.isAnswer)
    return void 0;
  const hasAddress = /:\/\/|www\./.test(whole) || /^\s*[([{（!\]]|^\S*:\/\//.test(passage.text.slice(end, end + 12));
  if (hasAddress || /^\d*$/.test(name))
    return void 0;
  if (bang)
    return "This image has no address. Type it as ![description](address).";
  const isPhrase = /\p{L}{3}/u.test(name) && name.includes(" ");
  const isName = /^\p{L}[\p{L}\d -]+$/u.test(label) && !/^.-.$/.test(label);
  if (!isPhrase || !isName)
    return void 0;
  return `Nothing defines ${quote(label)}, so this is no link. Type it as [name](address), or put it in backticks if it is code.`;
}
var linkReference = {
  name: "link-reference",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Types the address that is defined elsewhere in place. The brackets may be meant as text. Puts a blank line above a definition."
  },
  reason: "Each section, answer and footnote is a text of its own in the JSON. `[name][label]` is a link only where the same text holds `[label]: address`.",
  example: inContent("See [queues][q].\n\n---\n\n## Exercise\n\nBuild one.\n\n[q]: https://example.org", "See [queues](https://example.org).\n\n---\n\n## Exercise\n\nBuild one.\n\n[q]: https://example.org"),
  onlyIf: ({ source }) => /\][:[]|!\[[^[\]]*(?:\[|\](?!\())/.test(source.text),
  check(document, context) {
    if (document.source.text.includes("]: "))
      checkSwallowed(document, context);
    const hasDefinitions = definitionsOf(document).size > 0;
    for (let list_4 = context.passages(), index_4 = 0; index_4 < list_4.length; index_4++) {
      const passage = list_4[index_4];
      {
        if (!hasDefinitions && !/\]\[|!\[[^[\]]*\](?!\()/.test(passage.text))
          continue;
        for (const match2 of withReferences(passage).matchAll(REFERENCE3)) {
          const finding = findingOf4(document, passage, match2);
          if (finding)
            context.report(finding);
        }
      }
    }
  }
};

// build/command/rules/prose/name-as-bold.js
var anyName = (names) => `__(?:${names.replaceAll(" ", "|")})__`;
var NO_WORDS = anyName("init proto repr str len iter eq ne lt gt le ge del mro dict bool mul pycache builtins (?:get|set|del)(?:attr|attribute|item)");
var WORDS = anyName("main name new call next all doc file class slots hash enter exit add get set contains future");
var { 0: IS_NAME, 1: MAY_BE_NAME } = [new RegExp(NO_WORDS), new RegExp(WORDS)];
var UNDERSCORED = /(?<![\w\\])(?<owner>(?:\w[\w-]{0,40}[./]){0,5})(?<name>__[a-z]{1,20}__)(?!\w)(?<tail>\(\)|\.py\b)?/g;
var IN_ADDRESS = /(?::\/\/|www\.)\S*$/;
var REACH5 = 200;
var hasNames = perDocument(({ source }) => IS_NAME.test(source.text));
var nameAsBold = {
  name: "name-as-bold",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Puts the name in backticks. The code may be longer." },
  reason: 'Markdown shows `__init__` as a bold "init", without its underscores. Other words between double underscores are taken to be meant as bold.',
  example: inContent("A queue starts in __init__.", "A queue starts in `__init__`."),
  skips: wellFormedProse,
  check(document, context) {
    for (let list_1 = context.passages(), index_1 = 0; index_1 < list_1.length; index_1++) {
      const passage = list_1[index_1];
      {
        if (!passage.text.includes("__") || passage.prose.includes("`"))
          continue;
        for (const { 0: code, index, groups } of passage.prose.matchAll(UNDERSCORED)) {
          const { owner = "", name = "", tail } = groups;
          const isCode = owner.endsWith(".") || tail !== void 0 || IS_NAME.test(name);
          if (!isCode && !(MAY_BE_NAME.test(name) && hasNames(document)))
            continue;
          if (IN_ADDRESS.test(passage.prose.slice(Math.max(0, index - REACH5), index + owner.length)))
            continue;
          const at = passage.at(index, index + code.length);
          const touchesCode = [index - 1, index + code.length].some((at2) => passage.text[at2] === "`");
          context.report({
            at,
            message: `Markdown shows ${quote(name)} as a bold ${quote(name.slice(2, -2))}, without its underscores. Put ${quote(code)} in backticks.`,
            unsafeFix: touchesCode ? [] : rewrite(document.source, at, `\`${code}\``)
          });
        }
      }
    }
  }
};

// build/command/rules/prose/tag-in-prose.js
var TAG2 = /^<(\/?)([a-z][a-z\d-]*)[^<>]*>/i;
var NEEDS_NO_END = /^<(?:[bw]b?r\s*\/?>|(?:img|source|embed|track)\s[^<>]*src)/i;
var REACH6 = 60;
var nameOf2 = (tag) => TAG2.exec(tag)?.slice(1).join("").toLowerCase() ?? "";
var tagNames = perDocument((document) => {
  const { source } = document;
  const html = [
    ...leavesOfType(document, "html").map(({ line, endLine }) => source.slice(line, endLine)),
    ...passagesOf(document).flatMap((passage) => passage.text.includes("<") ? passage.spans("html").map(({ start, end }) => passage.text.slice(start, end)) : [])
  ];
  return new Set(html.join("").toLowerCase().match(/(?<=<)\/?[a-z][a-z\d-]*/g));
});
function isStray(document, tag, leaf) {
  const name = nameOf2(tag);
  if (name === "" || NEEDS_NO_END.test(tag) || tag.includes(GAP))
    return false;
  const answer = answerLines(document).get(leaf.line);
  if (answer && htmlAnswer(document.source, answer))
    return false;
  return !tagNames(document).has(name.startsWith("/") ? name.slice(1) : `/${name}`);
}
function codeAround2(text, { start, end }) {
  const before = text.slice(Math.max(0, start - REACH6), start);
  const after = text.slice(end, end + REACH6);
  const lead = /(?:[a-z\d][\w.:/=<-]*(?:<[\w.?]+, ?[\w.<]*)?|[$/.-][\w.:/=-]*)?$/i.exec(before)[0];
  const tail = /^(?:, ?\w+(?:<\w+>)?>|<\w+>|>|\[\]|\(\)|[./:-]?\w)*/.exec(after)[0];
  return { start: start - lead.length, end: end + tail.length };
}
function report2({ source }, tag, code, context) {
  const typed = source.text.slice(code.start, code.end);
  const touchesCode = source.text[code.start - 1] === "`" || source.text[code.end] === "`";
  context.report({
    at: tag,
    message: `Markdown reads ${quote(source.text.slice(tag.start, tag.end))} as an HTML tag. Put ${quote(typed)} in backticks.`,
    unsafeFix: touchesCode || /[`\n]/.test(typed) ? [] : rewrite(source, code, `\`${typed}\``)
  });
}
function checkBlock(document, leaf, context) {
  const { source } = document;
  const text = source.line(leaf.line).slice(leaf.column).trimEnd();
  const { 0: tag } = TAG2.exec(text) ?? [];
  if (!tag || /^<hr\s*\/?>$/i.test(text))
    return;
  const runsOn = htmlEnd(source, leaf) && leaf.endLine > leaf.line;
  if (runsOn || source.slice(leaf.line, leaf.endLine).includes(GAP))
    return;
  const start = source.offset(leaf.line, leaf.column);
  const at = { start, end: start + tag.length };
  if (isStray(document, tag, leaf))
    report2(document, at, at, context);
}
var tagInProse = {
  name: "tag-in-prose",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Puts the tag in backticks, with the name it is part of. The code may be longer."
  },
  reason: "Markdown reads the `<T>` of `Box<T>`, or a placeholder such as `<name>`, as an HTML tag, which most viewers do not show. Tags in pairs, `<br>` and images are left alone.",
  example: inContent("A Queue<Job> holds jobs.", "A `Queue<Job>` holds jobs."),
  skips: wellFormedProse,
  check(document, context) {
    const { source } = document;
    for (let list_1 = leavesOfType(document, "html"), index_1 = 0; index_1 < list_1.length; index_1++) {
      const leaf = list_1[index_1];
      checkBlock(document, leaf, context);
    }
    for (let list_2 = context.passages(), index_2 = 0; index_2 < list_2.length; index_2++) {
      const passage = list_2[index_2];
      {
        const { text, leaf } = passage;
        if (!text.includes("<") || passage.prose.includes("`"))
          continue;
        let reported = 0;
        for (let list_3 = passage.spans("html"), index_3 = 0; index_3 < list_3.length; index_3++) {
          const span = list_3[index_3];
          {
            const tag = passage.at(span.start, span.end);
            if (span.start < reported || cutLines(document).has(source.lineAt(tag.start)))
              continue;
            if (!isStray(document, text.slice(span.start, span.end), leaf))
              continue;
            const code = codeAround2(text, span);
            reported = code.end;
            report2(document, tag, passage.at(code.start, code.end), context);
          }
        }
      }
    }
  }
};

// build/command/rules/prose/word-repeated.js
var TWICE = /\b([a-z]{1,20})(?: | *\n[ >]*)\1\b/gi;
var MAYBE_TWICE = /[ \n]([a-z])(?=([a-z]*))(?<=\b(?:\1|[A-Z])\2[ \n>]+.)(?=\2\b)/g;
var JOINED_BEFORE = /[\p{L}\d'’"“‘./\\@#$%&=<_-]$/u;
var JOINED_AFTER = /^(?:[\p{L}\d'’"”/\\@(=>_-]|\.\w)/u;
var MAY_DOUBLE = new Set("that had her do many much very really so long far big no yes bye ha bla blah knock tick beep foo hello".split(" "));
var BELONGS_BEFORE = /\b(?:(?:log|sign|check|opt|built|plug|fill|turn|switch|rel[yi]|mov|work|pass)\w* (?:it |them )?(?:in|on)|(?:what|all|why|how) (?:\w+ ){1,3}(?:is|was))$/i;
var REACH7 = 40;
function isSlip3(prose, { 0: both, 1: word = "", index }) {
  const second = both.slice(-word.length);
  const isLowerCase = second === second.toLowerCase() && word.slice(1) === second.slice(1);
  if (!isLowerCase || MAY_DOUBLE.has(second) || word.length === 1 && second !== "a")
    return false;
  const before = prose.slice(Math.max(0, index - REACH7), index);
  const after = prose.slice(index + both.length, index + both.length + REACH7);
  if (word !== second && /[\p{L}\d,] +[*_]*$/u.test(before))
    return false;
  const isRefrain = /(\w+)\s$/.exec(before)?.[1].toLowerCase() === second || /^\s(\w+)/.exec(after)?.[1] === second;
  if (isRefrain || JOINED_BEFORE.test(before) || JOINED_AFTER.test(after))
    return false;
  return !BELONGS_BEFORE.test(before + word);
}
var isSentence = (text) => text.split(/\s+/).length > 4;
var wordRepeated = {
  name: "word-repeated",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Deletes one of the two. Another word may have been meant in its place." },
  reason: 'A word that is typed twice is easy to read past. Code, short answers and words that English doubles, as in "that that", are left alone.',
  example: inContent("Take the the oldest item.", "Take the oldest item."),
  skips: proseWithout(MAYBE_TWICE),
  check(document, context) {
    for (let list_1 = context.passages(), index_1 = 0; index_1 < list_1.length; index_1++) {
      const passage = list_1[index_1];
      {
        if (passage.text.search(TWICE) < 0)
          continue;
        if (passage.isAnswer && !isSentence(passage.text))
          continue;
        for (const match2 of passage.prose.matchAll(TWICE)) {
          if (!isSlip3(passage.prose, match2))
            continue;
          const { 0: both, 1: word = "", index } = match2;
          const at = passage.at(index, index + both.length);
          context.report({
            at,
            message: `"${word}" is typed twice. Delete one.`,
            unsafeFix: rewrite(document.source, at, word)
          });
        }
      }
    }
  }
};

// build/command/rules/prose/all.js
var PROSE_RULES = [
  ...[
    tablePipe,
    backtickUnpaired,
    emphasisUnpaired,
    nameAsBold,
    answerHtml,
    tagInProse,
    linkBrackets,
    linkAddress,
    linkReference,
    latexFormula,
    wordRepeated,
    codeLanguage,
    codeCurlyQuotes,
    codeBrackets
  ].map(alsoInGames),
  // A game has no footnotes to offer in its place.
  footnoteCaret,
  chatLeftover
];

// build/command/rules/choice/choices.js
var choicesOf = (document, context) => {
  const game = gameToCheck(document, context);
  return game ? [...document.questions, ...choiceRounds(game)] : document.questions;
};

// build/command/rules/choice/lost-signs.js
var NEEDLESS_ESCAPE = /(?<!\\|^\d+)\\[.(){}"'/^?=,:;@%]/;
var HAS_OWN_BACKSLASH = /(?<!\\)\\[a-zA-Z]/;
var ESCAPE = /\\[!-/:-@[-`{-~]/;
var SET_OFF = /[\s"'“”‘’()[\].,:;!?\ufffc-]/;
function losesBackslash(prose) {
  return NEEDLESS_ESCAPE.test(prose) || HAS_OWN_BACKSLASH.test(prose) && ESCAPE.test(prose);
}
function losesStars(prose) {
  const paired = markRuns(prose).filter(({ marks, spare }) => marks[0] === "*" && spare < marks.length);
  if (paired.length > 0 && !/[\p{L}\d\ufffc]/u.test(prose))
    return true;
  const isInside = ({ start, marks }) => {
    const sides2 = [prose[start - 1] ?? " ", prose[start + marks.length] ?? " "];
    return sides2.every((side) => !SET_OFF.test(side)) && (marks.length === 1 || sides2.every((side) => /\d/.test(side)));
  };
  return paired.filter(isInside).length > 1;
}
function lostSigns({ text, shown }) {
  if (text === shown || text.includes("\n") || !/[*\\]/.test(text))
    return void 0;
  const spans = scanSpans(text, /* @__PURE__ */ new Set());
  const prose = withSpansMasked(text, spans);
  if (formulasIn(prose).length > 0)
    return void 0;
  if (losesBackslash(prose))
    return `Markdown drops a backslash, so this shows as ${quote(shown)}.`;
  if (losesStars(withMasks(text, spans)))
    return `Markdown takes the stars for emphasis, so this shows as ${quote(shown)}.`;
  return void 0;
}

// build/command/rules/question/answer-bare-marker.js
var ONLY_MARKUP = /^(?:[-+*]|>+|#{1,6}|\d{1,9}[.)]|\*{3,}|_{3,}|-{2,})$/;
var LIKE_DIVIDER = /^ {0,3}[-*] +(-{2,}|\*{2,})\s*$/;
var COMPARISON = /^>+(?:=| ?\d[\d.]*$)/;
var OPENS = {
  blockquote: "a quote",
  heading: "a heading",
  list: "a list"
};
function inBackticks2(source, line, text, effect, isSafe, ...below) {
  const start = source.line(line).lastIndexOf(text);
  const mended = `${source.line(line).slice(0, start)}\`${text}\``;
  return {
    at: { start: source.offset(line, start), end: source.offset(line, start + text.length) },
    message: `${effect} Put the answer in backticks: \`${text.slice(0, 60)}\`.`,
    ...!text.includes("`") && fixWith([replaceLine(line, mended, ...below)], isSafe)
  };
}
function checkDividers(document, context) {
  const { source, blocks } = document;
  blocks.forEach(({ type, line }, index) => {
    const text = type === "thematicBreak" && LIKE_DIVIDER.exec(source.line(line))?.[1];
    if (!text || document.readingAt(line) !== "question")
      return;
    const isAmongAnswers = [line - 1, line + 1].some((near2) => BULLET_LINE.test(source.line(near2)));
    const effect = "This line is a divider like ---, not an answer.";
    if (!isHeading(blocks[index + 1], 2)) {
      context.report({
        ...inBackticks2(source, line, text, effect, isAmongAnswers),
        severity: "error"
      });
    } else {
      const finding = inBackticks2(source, line, text, effect, false, "", "---");
      const message = `${effect} If it is one, put it in backticks and add --- below. Otherwise type --- here.`;
      context.report({ ...finding, message, severity: isAmongAnswers ? "error" : "warning" });
    }
  });
}
function blockFinding(source, { item, text, line, endLine }) {
  const { 0: block } = item.children;
  if (line !== endLine || block?.type === "paragraph")
    return void 0;
  if (ONLY_MARKUP.test(text))
    return inBackticks2(source, line, text, `A bare ${text.slice(0, 60)} shows as nothing.`, true);
  const opened = block && !block.ordered && !text.includes("`") && OPENS[block.type];
  if (!opened)
    return void 0;
  return inBackticks2(source, line, text, `The ${text[0]} starts ${opened}, and does not show.`, COMPARISON.test(text));
}
var answerBareMarker = {
  name: "answer-bare-marker",
  severity: "warning",
  fixes: {
    safe: "Puts a lone sign or a comparison in backticks, since as Markdown it shows nothing or loses its sign.",
    unsafe: "The same where a quote, a heading, emphasis, an escape or a divider may be meant."
  },
  kinds: QUESTION_KINDS,
  reason: "Outside backticks an answer is Markdown, and may not show as typed. A `+`, `-`, `*`, `>` or `#` at its start opens a block, `2*3*4` loses its stars, and `\\(` its backslash. The line `- --` is a divider that cuts the list in two, which is an error.",
  example: inPractice("2 ??? 3 is 6.\n\n- *\n- plus", "2 ??? 3 is 6.\n\n- `*`\n- plus"),
  check(document, context) {
    const { source, questions } = document;
    checkDividers(document, context);
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { answers } = list_1[index_1];
      {
        for (let list_2 = answers, index_2 = 0; index_2 < list_2.length; index_2++) {
          const answer = list_2[index_2];
          {
            const finding = blockFinding(source, answer);
            if (finding)
              context.report(finding);
          }
        }
      }
    }
    for (let list_3 = choicesOf(document, context), index_3 = 0; index_3 < list_3.length; index_3++) {
      const { answers } = list_3[index_3];
      {
        for (let list_4 = answers, index_4 = 0; index_4 < list_4.length; index_4++) {
          const answer = list_4[index_4];
          {
            const effect = lostSigns(answer);
            if (effect)
              context.report(inBackticks2(source, answer.line, answer.text, effect, false));
          }
        }
      }
    }
  }
};

// build/command/rules/question/answer-bullet.js
var NEAR_BULLET = new RegExp(`^([ ${ODD_SPACES}]?)([-*+${ODD_BULLETS}${ODD_DASHES}])([ \\t${ODD_SPACES}]*)(\\S.*)$`);
var IS_DASH = new RegExp(`[${ODD_DASHES}]`);
var IS_BULLET_SIGN = new RegExp(`[${ODD_BULLETS}]`);
var ENDS_QUOTATION = /^\s*>|["\u201d\u00bb][*_.]*\s*$/;
var LIKELY_OWNS_ITS_SIGN = /^(?:\.|\d|[-+*=>]|[a-z]{1,2}(?:$|\s)|inf|webkit-|moz-|ms-)/i;
var PHRASE = /^(\p{L}{3,})(?: \p{L}+){2}/u;
var optionsIn = perDocument(({ source }) => new Set(source.text.match(/(?<=[ `"'(]-)\p{L}+/gu) ?? []));
function nearBullets({ source }, { leaves, blocks }) {
  const found2 = [];
  for (let index = leaves.length - 1; index >= 0; index--) {
    const leaf = leaves[index];
    const isText = leaf.type === "paragraph";
    for (let line = leaf.endLine; line >= leaf.line; line--) {
      const text = source.line(line);
      if (text.includes(GAP))
        return found2.reverse();
      if (BULLET_LINE.test(text) || isBlank(text) || text.startsWith("  "))
        continue;
      const { 1: indent = "", 2: sign, 3: space = "", 4: rest = "" } = isText && NEAR_BULLET.exec(text) || [];
      const isEmphasis = sign === "*" && rest.includes("*");
      if (!sign || isEmphasis || line === blocks[0].line)
        return found2.reverse();
      found2.push({ line, indent: indent === " " ? indent : "", sign, space, rest });
    }
  }
  return found2.reverse();
}
function standsApart(source, { line }) {
  const next = source.nextFilled(line);
  return next > line + 1 && BULLET_LINE.test(source.line(next)) && !isBlank(source.line(next + 1));
}
function belongsToQuestion(source, near2, { answers }) {
  const first = answers[0];
  if (!first || source.nextFilled(near2.line) !== first.line || IS_BULLET_SIGN.test(near2.sign))
    return false;
  const above = source.line(source.previousFilled(near2.line));
  if (IS_DASH.test(near2.sign) && ENDS_QUOTATION.test(above))
    return true;
  const isLikeTheOthers = near2.sign === source.line(first.line)[first.item.column];
  const isLedTo = first.line > near2.line + 1 && /:[*_\s]*$/.test(above);
  return isLikeTheOthers ? isLedTo && standsApart(source, near2) : isLedTo || standsApart(source, near2);
}
function isSurelyBullet(document, near2, isAmongBullets) {
  const { sign, space, rest } = near2;
  if (IS_BULLET_SIGN.test(sign))
    return true;
  if (space !== "")
    return !IS_DASH.test(sign) || !isAmongBullets;
  if (rest.startsWith("`"))
    return true;
  const word = PHRASE.exec(rest)?.[1];
  return sign === "-" && isAmongBullets && word !== void 0 && !optionsIn(document).has(word);
}
var answerBullet = {
  name: "answer-bullet",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    safe: "Types the plain bullet and its space, where the line stands among the answers and its first character can only be a bullet.",
    unsafe: "The same where the sign may belong to the answer, as in `-1`, `-name` or `*.txt`, or where the line may belong to the question."
  },
  reason: "A bullet is a plain `-` and a space. Anything else is text, so the answer joins the one above it or the question.",
  example: inPractice("First to leave is ???.\n\n-the oldest item\n- the newest item", "First to leave is ???.\n\n- the oldest item\n- the newest item"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const lines = nearBullets(document, question2);
        const { 0: first } = lines;
        if (!first)
          continue;
        if (belongsToQuestion(source, first, question2))
          lines.shift();
        if (lines.length === 0)
          continue;
        const sound3 = question2.answers.map(({ line }) => source.line(line).trimStart());
        const bullet = sound3[0]?.[0] ?? ("-*+".includes(lines[0].sign) ? lines[0].sign : "-");
        const othersHaveSigns = sound3.some((text) => /^\S\s+-/.test(text));
        const likelyOwnsSign = ({ sign, space, rest }) => space === "" && !IS_BULLET_SIGN.test(sign) && (othersHaveSigns || LIKELY_OWNS_ITS_SIGN.test(rest) || sign !== bullet || sign !== "-" && /^\w+$/.test(rest));
        const mayOwnSign = (near2) => likelyOwnsSign(near2) || !isSurelyBullet(document, near2, sound3.length > 0);
        const keepsSign = (near2) => sound3.length > 0 && likelyOwnsSign(near2) && !(/^[A-Z]\s*$/.test(near2.rest) && !othersHaveSigns) && (near2.sign === "-" ? true : near2.sign !== bullet && !IS_DASH.test(near2.sign));
        const mended = lines.map((near2) => `${near2.indent}${bullet} ${keepsSign(near2) ? near2.sign : ""}${near2.rest}`);
        const top = lines[0];
        const mayBeText = standsApart(source, top) || ENDS_QUOTATION.test(source.line(source.previousFilled(top.line))) && IS_DASH.test(top.sign);
        const lookAlike2 = nameLookAlike(source.line(top.line).slice(0, 3).replace(top.rest[0], ""));
        const cause = lookAlike2 ? `This bullet holds ${lookAlike2}` : "A bullet needs a space after it";
        const readings = top.space === "" && mayOwnSign(top) ? `${quote(`${bullet} ${top.rest}`)}, or ${quote(`${bullet} ${top.sign}${top.rest}`)} if the ${top.sign} belongs to the answer` : quote(mended[0].trim());
        context.report({
          at: source.lineRange(top.line),
          message: `${cause}. Type ${readings}${lines.length > 1 ? ", and likewise below" : ""}.`,
          severity: mayBeText && sound3.length > 0 && lines.length === 1 ? "warning" : "error",
          ...fixWith(lines.map(({ line }, index) => replaceLine(line, mended[index])), !mayBeText && !lines.some(mayOwnSign))
        });
      }
    }
  }
};

// build/command/rules/question/answer-comment.js
var COMMENT = /<!--([^\n]{1,200}?)-->/g;
var verdict = (word, sign) => new RegExp(`^(?:(?:${POINTER}) ?)?(?:${word}|${sign})[.!]?$`, "i");
var RIGHT2 = verdict(RIGHT_WORD, RIGHT_SIGN);
var WRONG2 = verdict(WRONG_WORD, WRONG_SIGN);
var NAMING = new RegExp(`^(?:the )?(?:${RIGHT_WORD}|solution)(?: is:? | ?[:=] ?)(.+)$`, "i");
var LETTER = /^\(?([a-h])\)?$/i;
function named(name, texts) {
  const bare = name.replace(/\.$/, "").replace(/^(["'`])(.+)\1$/, "$2");
  for (let list_1 = [name, bare], index_1 = 0; index_1 < list_1.length; index_1++) {
    const spelling = list_1[index_1];
    {
      const found2 = texts.flatMap((text, index2) => text === spelling ? [index2] : []);
      if (found2.length > 0)
        return found2;
    }
  }
  const index = "abcdefgh".indexOf(LETTER.exec(bare)?.[1].toLowerCase() ?? "?");
  const isPosition = index >= 0 && index < texts.length && !texts.some((text) => LETTER.test(text));
  return isPosition ? [index] : [];
}
function claimsIn(text, beside, texts) {
  return [...text.matchAll(COMMENT)].flatMap(({ 1: inner }) => {
    const words2 = inner.trim();
    if (RIGHT2.test(words2) || WRONG2.test(words2))
      return [{ about: beside, isRight: RIGHT2.test(words2) }];
    const name = NAMING.exec(words2)?.[1];
    return name ? [{ about: named(name, texts), isRight: true }] : [];
  });
}
var MOST_ANSWERS = 100;
function claimsAmong(source, answers, context) {
  const texts = answers.map(({ shown }) => shown);
  return answers.flatMap(({ line, endLine }, index) => {
    const [own2 = "", ...below] = context.asWritten(line, source.nextFilled(endLine));
    const kept = source.line(line);
    if (!own2.startsWith(kept))
      return [];
    const around = index + 1 < answers.length ? [index, index + 1] : [index];
    const rest = below.filter((text) => text.trimStart().startsWith("<!--")).join("\n");
    return [...claimsIn(own2.slice(kept.length), [index], texts), ...claimsIn(rest, around, texts)];
  });
}
var answerComment = {
  name: "answer-comment",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: "A comment among the answers, such as `<!-- correct -->` or `<!-- answer: oldest -->`, changes nothing: the first answers are the correct ones. One that agrees with the order is left alone.",
  example: inPractice("The ??? item leaves first.\n\n- newest\n- oldest <!-- correct -->", "The ??? item leaves first.\n\n- oldest <!-- correct -->\n- newest"),
  check({ source, questions }, context) {
    if (!context.hasComments)
      return;
    for (let list_2 = questions, index_2 = 0; index_2 < list_2.length; index_2++) {
      const { answers, correct } = list_2[index_2];
      {
        if (correct === 0 || answers.length > MOST_ANSWERS)
          continue;
        const denied = claimsAmong(source, answers, context).find(({ about, isRight }) => about.length > 0 && about.every((index) => index < correct !== isRight));
        if (!denied)
          continue;
        const { 0: says, 1: made } = denied.isRight ? ["correct", "wrong"] : ["wrong", "correct"];
        const first = answers.slice(0, correct).map(({ shown }) => quote(shown));
        context.report({
          at: answers[denied.about[0]].range,
          message: `A comment calls this answer ${says}, but the order makes it ${made}: the key is ${first.join(", ")}. Put the correct ${correct === 1 ? "answer" : "answers"} first, or delete the comment.`
        });
      }
    }
  }
};

// build/command/rules/question/answer-empty.js
var answerEmpty = {
  name: "answer-empty",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes an empty wrong answer. The author may have meant to type one there." },
  reason: "An empty answer shows learners a blank choice. So does an empty code block or an invisible character. A comment, a link definition or a link with no name may be meant, and is a warning.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\n-\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      for (let list_2 = emptyAnswers(source, question2), index_2 = 0; index_2 < list_2.length; index_2++) {
        const { finding } = list_2[index_2];
        context.report(finding);
      }
    }
  }
};

// build/command/rules/question/answer-marked.js
var answerMarked = {
  name: "answer-marked",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Moves the marked answers to the top, and takes the marks out. What looks like a mark may belong to the answer, and several answers may go in another order."
  },
  reason: 'A ticked box, a check mark or a word such as "(correct)" marks nothing: the first answers are the correct ones, and learners see the mark. Where the marked answers do come first, or the mark could belong to the answer, as bold type or a status sign can, this is a warning.',
  example: inPractice("The ??? item leaves first.\n\n- [ ] newest\n- [x] oldest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const finding = markFinding(source, question2);
        if (finding)
          context.report(finding);
      }
    }
  }
};

// build/command/rules/question/answer-order.js
var OPTIONS = "(?:answers?|options?|choices?|ones?|statements?)";
var BY_POSITION = new RegExp([
  `^(?:all|none|both|neither|either|any)(?: (?:of|from))?(?: (?:the|these))?(?: ${OPTIONS})? (?:above|below|previous|preceding)(?: ${OPTIONS})?(?: (?:is|are) \\w+)?$`,
  `^(?:the )?(?:first|second|third|last)(?: (?:answers?|choices?)|(?: two| three) (?:answers|choices|options))(?: (?:is|are) \\w+)?$`
].join("|"), "i");
var listOf = (label) => String.raw`\(?${label}\)?(?:(?:,? (?:and|or|nor|&)|,) \(?${label}\)?){1,4}`;
var BY_LETTER = new RegExp(String.raw`^(?:(?:[Bb]oth|[Nn]either|[Ee]ither) ${listOf("[A-E]")}|(?:[Bb]oth )?(?:[Oo]ptions|[Aa]nswers) ${listOf("[A-E1-5]")})(?: (?:is|are) \w+)?\.?$`);
var LABEL4 = /^(?:\*\*)?(?:Option |\(|(?!.:)|(?=[A-H]))([a-hA-H1-8])[.):](?:\*\*)? +(?=\S)/;
var SEQUENCES = ["abcdefgh", "ABCDEFGH", "12345678"];
function areLabelled({ answers }) {
  if (answers.length < 2 || !LABEL4.test(answers[0].text))
    return false;
  const labels = answers.map(({ text }) => LABEL4.exec(text)?.[1] ?? "?").sort().join("");
  return SEQUENCES.some((sequence) => sequence.startsWith(labels));
}
function pointsAtOthers({ shown, text }, { parts, answers }) {
  if (text.startsWith("`") || !shown.includes(" "))
    return false;
  if (BY_POSITION.test(shown.replace(/[.!]$/, "")))
    return true;
  if (!BY_LETTER.test(shown))
    return false;
  const others = [
    ...parts,
    ...answers.filter((other) => !BY_LETTER.test(other.shown)).map((other) => other.shown)
  ];
  return !/\b[B-E]\b/.test(others.join(" "));
}
var answerOrder = {
  name: "answer-order",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: 'The app shuffles the options. "All of the above" may then come first, and a letter in front of each answer stays with it, so that A is always correct.',
  example: inPractice("A queue can hold ???.\n\n- all of the above\n- numbers\n- jobs", "A queue can hold ???.\n\n- any of these\n- numbers\n- jobs"),
  check(document, context) {
    for (let list_1 = choicesOf(document, context), index_1 = 0; index_1 < list_1.length; index_1++) {
      const choice = list_1[index_1];
      {
        if (areLabelled(choice)) {
          context.report({
            at: choice.answers[0].range,
            message: "Options are shuffled, and these labels stay with them. Take the labels out, and put the correct answer first."
          });
          continue;
        }
        for (let list_2 = choice.answers, index_2 = 0; index_2 < list_2.length; index_2++) {
          const answer = list_2[index_2];
          {
            if (!pointsAtOthers(answer, choice))
              continue;
            context.report({
              at: answer.range,
              message: `Options are shuffled, so ${quote(answer.shown)} points at nothing. Say it in words that fit any order, such as "all of these" or "none of these".`
            });
          }
        }
      }
    }
  }
};

// build/command/rules/question/answer-repeated.js
var answerRepeated = {
  name: "answer-repeated",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes the later one. The author may have meant another answer there." },
  reason: "Learners cannot tell two equal options apart. A correct answer that is also a wrong one is reported, and so is the same wrong answer twice where there is one gap. Two gaps may take the same text; there, and among several true-or-false gaps, spare copies are left alone.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\n- newest\n- oldest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      for (let list_2 = repeatedAnswers(source, question2), index_2 = 0; index_2 < list_2.length; index_2++) {
        const finding = list_2[index_2];
        context.report(finding);
      }
    }
  }
};

// build/command/rules/question/answer-runs-on.js
function diagnose4(text, line, bullet) {
  if (isUnseen(text)) {
    return {
      message: `This line holds ${nameLookAlike(text) ?? "nothing that shows"}, and is part of the answer above it. Delete the line.`,
      unsafeFix: [deleteLines(line)]
    };
  }
  return {
    message: 'This line is part of the answer above it. Start it with "- " for an answer of its own, or indent it if it belongs there.',
    unsafeFix: [replaceLine(line, bullet + text)]
  };
}
var answerRunsOn = {
  name: "answer-runs-on",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Makes the line an answer of its own. It may be the rest of the one above." },
  reason: "A line with no bullet, or an indented bullet, becomes part of the answer above it.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\nnewest\n- largest", "The ??? item leaves first.\n\n- oldest\n- newest\n- largest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { answers } = list_1[index_1];
      {
        for (let list_2 = answers, index_2 = 0; index_2 < list_2.length; index_2++) {
          const { item } = list_2[index_2];
          {
            for (let line = item.line + 1; line <= item.endLine; line++) {
              const text = source.line(line);
              const nested = item.children.find((child) => child.type === "list" && child.line === line);
              if (!nested && (isBlank(text) || /^[ \t]/.test(text)))
                continue;
              const bullet = `${source.line(item.line).slice(0, item.column + 1)} `;
              const at = source.lineRange(line);
              if (nested) {
                context.report({
                  at,
                  message: "This indented bullet is part of the answer above it. For an answer of its own, take the indentation out.",
                  unsafeFix: nested.children.map(({ line: line2 }) => replaceLine(line2, source.line(line2).replace(/^\s*\S+\s*/, bullet)))
                });
              } else {
                context.report({ at, ...diagnose4(text, line, bullet) });
              }
              break;
            }
          }
        }
      }
    }
  }
};

// build/command/rules/question/answers-labelled.js
var NOUN = "(?:answers?|options?|choices?|ones?)";
var RIGHT3 = `(?:the )?(?:(?:correct|right)(?: ${NOUN})?|answers?|solution)`;
var WRONG3 = `(?:the )?(?:(?:wrong|incorrect|not correct)(?: ${NOUN})?|other ${NOUN}|distractors?|decoys?)`;
var LABEL5 = new RegExp(`^(#{2,6} |[-*+] )?[*_]{0,2}(?:(${RIGHT3})|${WRONG3})[*_]{0,2}(?::[*_]{0,2}(?: +(.+))?)?$`, "i");
var MAY_HOLD_LABEL = new RegExp(`^[-*+#_ ]*(?:${RIGHT3}|${WRONG3})[*_]*(?::|\\s*$)`, "im");
var ITEM2 = /^\s*[-*+] +(\S.*)$/;
function labelAt(source, line) {
  const { 0: whole, 1: lead = "", 2: right, 3: inline } = LABEL5.exec(source.line(line).trimEnd()) ?? [];
  if (!whole || inline?.includes(GAP))
    return void 0;
  const isItem = /^[-*+]/.test(lead);
  const label = { line, isRight: right !== void 0, end: line + 1 };
  if (inline)
    return isItem ? void 0 : { ...label, texts: [inline] };
  const texts = [];
  for (let next = source.nextFilled(line); ITEM2.test(source.line(next)); next = source.nextFilled(next)) {
    if (isItem && !/^\s/.test(source.line(next)))
      break;
    texts.push(ITEM2.exec(source.line(next))[1]);
    label.end = next + 1;
  }
  return texts.length > 0 ? { ...label, texts } : void 0;
}
function labelsIn(document, { blocks }) {
  const { source } = document;
  const { 0: first, 1: last } = [blocks[0]?.line ?? 0, blocks.at(-1)?.endLine ?? -1];
  if (last < 0 || !MAY_HOLD_LABEL.test(source.slice(first, last)))
    return [];
  const labels = [];
  for (let line = first; line <= last; line++) {
    const label = document.isCode(line) ? void 0 : labelAt(source, line);
    if (!label)
      continue;
    labels.push(label);
    line = label.end - 1;
  }
  return labels;
}
var isVerdict = (source, { line }) => /correct|right answer/i.test(source.line(line));
var namesAnAnswer = (source, label) => isVerdict(source, label) && !/^\W*correct\W*:\W*\d/i.test(source.line(label.line));
function oneList(source, first, last, texts) {
  const insert = setApart(source, first, ...texts.map((text) => `- ${text}`));
  return [{ line: first, remove: last - first + 1, insert }];
}
function twoLists(source, question2, labels) {
  const { 0: a, 1: b } = labels.slice(-2);
  const last = question2.blocks.at(-1).endLine;
  if (!a || !b || a.isRight === b.isRight || b.end <= last)
    return void 0;
  const { 0: right, 1: wrong } = a.isRight ? [a, b] : [b, a];
  const fits2 = right.texts.length === correctOnceMended(question2) && source.nextFilled(a.end - 1) === b.line;
  const edits = oneList(source, a.line, last, [...right.texts, ...wrong.texts]);
  return {
    at: source.lineRange(a.line),
    message: "Labels do not say which answers are correct, and only the last list holds answers. Make one list, with the correct answers first and no labels.",
    severity: fits2 && isVerdict(source, right) ? "error" : "warning",
    unsafeFix: fits2 ? edits : void 0,
    repair: edits
  };
}
function namedAnswer(source, question2, labels) {
  const { blocks } = question2;
  const label = labels.findLast(({ isRight, texts }) => isRight && texts.length === 1);
  const list = blocks.findLast(({ type, ordered, children }) => type === "list" && !ordered && children.length > 1);
  if (!label || !list || correctOnceMended(question2) !== 1)
    return void 0;
  const bare = (text) => text.replace(/[`*_]|\.$/g, "").trim().toLowerCase();
  const named2 = list.children.find((item) => bare(itemText(source, item)) === bare(label.texts[0]));
  const isBelow = label.line > list.line && label.end > blocks.at(-1).endLine;
  const isAbove = list === blocks.at(-1) && source.nextFilled(label.end - 1) === list.line;
  if (!named2 || !(isBelow || isAbove))
    return void 0;
  const items = [named2, ...list.children.filter((item) => item !== named2)];
  const lines = items.flatMap(({ line, endLine }) => source.lines.slice(line, isBelow ? Math.min(endLine + 1, label.line) : endLine + 1));
  const { 0: first, 1: last } = [Math.min(label.line, list.line), blocks.at(-1).endLine];
  const isAdjacent = isAbove || source.previousFilled(label.line) <= list.endLine;
  const insert = setApart(source, first, ...lines);
  return {
    at: source.lineRange(label.line),
    message: `This line does not say which answer is correct; the order does. Put ${quote(shownText(itemText(source, named2)))} first in the list, and delete this line.`,
    severity: isAbove && (named2 === list.children[0] || !namesAnAnswer(source, label)) ? "warning" : "error",
    unsafeFix: isAdjacent ? [{ line: first, remove: last - first + 1, insert }] : void 0
  };
}
var answersLabelled = {
  name: "answers-labelled",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes one list with the correct answers first, and deletes the labels. What looks like a label may belong to the question."
  },
  reason: 'There is one list of answers, and its first ones are correct. Lists labelled "Correct" and "Wrong", or a line such as "Answer: oldest", change nothing in that, and learners see the label. Where the label could be part of the question, this is a warning.',
  example: inPractice("The ??? item leaves first.\n\nCorrect:\n\n- oldest\n\nWrong:\n\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const labels = labelsIn(document, question2);
        if (labels.length === 0)
          continue;
        const finding = twoLists(source, question2, labels) ?? namedAnswer(source, question2, labels);
        if (finding)
          context.report(finding);
      }
    }
  }
};

// build/command/rules/question/answers-missing.js
var COUNTED = /^ {0,3}(?:\d{1,2}[.)]|\(?[a-h]\)|[a-h]\.) +(?=\S)/i;
function toBullets(source, block) {
  if (!block.ordered && block.type !== "paragraph" || rawText(source, block).includes(GAP))
    return void 0;
  const edits = [];
  for (let line = block.line; line <= block.endLine; line = source.nextFilled(line)) {
    if (!COUNTED.test(source.line(line)))
      return void 0;
    edits.push(replaceLine(line, source.line(line).replace(COUNTED, "- ")));
  }
  return edits.length > 1 ? edits : void 0;
}
var answersMissing = {
  name: "answers-missing",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes bullets of a numbered or lettered list. The list may belong to the question, and its first item may not be the correct one."
  },
  reason: "A question cannot be answered without a bullet list to choose from.",
  example: inPractice("The ??? item leaves first.\n\n1. oldest\n2. newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { blocks, asked: asked2, answers } = question2;
        if (blocks.length === 0 || asked2.length > 0 || answers.length > 0)
          continue;
        const unsafeFix = blocks.length > 1 ? toBullets(source, blocks.at(-1)) : void 0;
        const advice2 = unsafeFix || blocks.at(-1).ordered ? 'Start each with "- ", not with a number or a letter, and put the correct ones first.' : 'End it with a blank line and one "- answer" line for each, the correct ones first.';
        context.report({
          at: questionHeading(source, question2),
          message: `This question needs a bullet list of answers. ${advice2}`,
          unsafeFix
        });
      }
    }
  }
};

// build/command/rules/question/answers-mixed-bullets.js
var isTight = ({ children: { 0: first, 1: second } }) => second?.line === first.endLine + 1;
function brokenList(document, question2) {
  const { blocks } = question2;
  let first = blocks.length - 1;
  if (!isBulletList(blocks[first]))
    return [];
  for (; mayBeAnswers(document, question2, blocks[first - 1]); first--) {
    const above = blocks[first - 1];
    if (isGivenList(document.source, blocks, first - 1))
      break;
    if (blocks[first].line > above.endLine + 1 && isTight(above) && isTight(blocks[first]))
      break;
  }
  return blocks.slice(first);
}
function isOneList(source, lists) {
  const lead = source.line(source.previousFilled(lists[0].line));
  const mayBeGiven = /:[*_\s]*$/.test(lead) && lists[0].children.length > 1;
  const items = lists.flatMap(({ children }) => children);
  return !mayBeGiven && items.slice(1).every(({ line }, index) => line === items[index].endLine + 1);
}
var reordered = (source, items, order) => items.map((place, index) => {
  const { line, endLine } = order[index];
  return replaceBlock(place, source.line(line).replace(/[-*+]/, "-"), ...source.lines.slice(line + 1, endLine + 1));
});
var answersMixedBullets = {
  name: "answers-mixed-bullets",
  severity: "error",
  fixes: {
    safe: "Gives all answers one bullet, where they stand together as one list and only the correct answer has another.",
    unsafe: "The same where the odd bullet may mark an answer, or the first list may belong to the question. An answer with a lone `+` moves to the top."
  },
  kinds: QUESTION_KINDS,
  reason: "A new bullet character starts a new list. Only the last list holds answers, so a wrong answer becomes the correct one.",
  example: inPractice("The ??? item leaves first.\n\n* oldest\n- newest\n- largest", "The ??? item leaves first.\n\n- oldest\n- newest\n- largest"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const lists = brokenList(document, question2);
        if (lists.length < 2)
          continue;
        const items = lists.flatMap(({ children }) => children);
        const bulletOf = ({ line, column }) => source.line(line)[column];
        const uses = (bullet) => items.filter((item) => bulletOf(item) === bullet).length;
        const usual = ["-", "*", "+"].sort((a, b) => uses(b) - uses(a))[0];
        const second = lists[1];
        const start = source.offset(second.line, second.column);
        const edits = items.filter((item) => bulletOf(item) !== usual).map((item) => replaceLine(item.line, source.line(item.line).replace(bulletOf(item), usual)));
        if (edits.length === 0)
          continue;
        const odd = items.filter((item) => bulletOf(item) !== usual);
        const correct = correctOnceMended(question2);
        const marksNoOther = odd.length < items.length - odd.length && odd.every((item) => items.indexOf(item) < correct);
        if (!marksNoOther && usual === "-" && odd.length === correct && odd.every((item) => bulletOf(item) === "+")) {
          context.report({
            at: firstLine(source, odd[0]),
            message: "A + does not say which answer is correct; the order does, and a new bullet starts a second list. Start every answer with -, and put the correct one first.",
            unsafeFix: reordered(source, items, [
              ...odd,
              ...items.filter((item) => !odd.includes(item))
            ])
          });
          continue;
        }
        context.report({
          at: { start, end: start + 1 },
          message: `The bullet changes from ${bulletOf(lists[0])} to ${bulletOf(second)} here, which starts a second list and would make the wrong answer correct. Start every answer with ${usual}.`,
          ...fixWith(edits, marksNoOther && isOneList(source, lists))
        });
      }
    }
  }
};

// build/command/rules/question/gap-extra-marks.js
var gapExtraMarks = {
  name: "gap-extra-marks",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Leaves the gap, with a space before a question mark that ends a sentence. Two gaps may be meant."
  },
  reason: "Every three question marks are a gap, and learners see the ones left over.",
  example: inPractice("The ???? item leaves first.\n\n- oldest\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { marks } = list_1[index_1];
      {
        for (let list_2 = marks, index_2 = 0; index_2 < list_2.length; index_2++) {
          const { offset, length, leaf } = list_2[index_2];
          {
            const extra = length % GAP.length;
            if (length < GAP.length || extra === 0)
              continue;
            const at = { start: offset, end: offset + length };
            const endsSentence = leaf.type !== "code" && extra === 1 && offset > source.offset(source.lineAt(offset)) && /^(?:\s*$|\s+\p{Lu}|\s*\n)/u.test(source.text.slice(at.end, at.end + 3));
            context.report({
              at,
              unsafeFix: rewrite(source, at, "?".repeat(length - extra) + (endsSentence ? " ?" : "")),
              message: `These ${length} marks are ${count(Math.floor(length / GAP.length), "gap")} and ${count(extra, "question mark")}. Type ??? for a gap, and put a space before a question mark that is meant.`
            });
          }
        }
      }
    }
  }
};

// build/command/rules/question/hidden-gaps.js
function gapsInSpans({ source, markdown }, question2, kinds) {
  const found2 = [];
  const answersLine = question2.answers[0]?.line ?? Infinity;
  for (let list_1 = question2.leaves, index_1 = 0; index_1 < list_1.length; index_1++) {
    const leaf = list_1[index_1];
    {
      if (leaf.line >= answersLine)
        break;
      if (!hasInlineContent(leaf))
        continue;
      const text = rawText(source, leaf);
      if (!text.includes(GAP) || !/[`<[]/.test(text))
        continue;
      for (let list_2 = markdown.spans(leaf), index_2 = 0; index_2 < list_2.length; index_2++) {
        const { kind, start, end } = list_2[index_2];
        {
          const index = kinds.includes(kind) ? source.text.slice(start, end).indexOf(GAP) : -1;
          if (index >= 0)
            found2.push({
              start: start + index,
              end: start + index + GAP.length,
              span: { start, end },
              leaf
            });
        }
      }
    }
  }
  return found2;
}
var lostGapSeverity = ({ correct }) => correct === 0 ? "error" : "warning";

// build/command/rules/question/gap-in-inline-code.js
function freed(source, { span, leaf }) {
  const text = source.text.slice(span.start, span.end);
  const marks = /^`+/.exec(text)[0];
  const code = text.slice(marks.length, -marks.length).trim();
  const standsAlone2 = leaf.column === 0 && source.text.slice(source.offset(leaf.line), rangeOf(source, leaf).end).trim() === text;
  if (standsAlone2 && code !== GAP && !code.includes("```"))
    return `\`\`\`
${code}
\`\`\``;
  const pad = marks.length > 1 ? " " : "";
  return code.split(GAP).map((part) => part.replace(/\S(?:.*\S)?/s, (core) => marks + pad + core + pad + marks)).join(GAP);
}
function freeAll(source, found2) {
  const edits = [];
  for (let index = 0; index < found2.length; ) {
    const { leaf, span: first } = found2[index];
    let { 0: text, 1: end } = ["", first.start];
    for (; found2[index]?.leaf === leaf; end = found2[index++].span.end)
      text += source.text.slice(end, found2[index].span.start) + freed(source, found2[index]);
    edits.push(...rewrite(source, { start: first.start, end }, text));
  }
  return edits;
}
var gapInInlineCode = {
  name: "gap-in-inline-code",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes a code block of code that stands alone, or else takes the gap out of the backticks. That makes one more answer correct, and `???` may be meant as text."
  },
  reason: "A gap counts in prose and in code blocks, but not between backticks. Where the question has another gap, this is a warning.",
  example: inPractice("Call:\n\n`queue.???()`\n\n- shift\n- pop", "Call:\n\n```\nqueue.???()\n```\n\n- shift\n- pop"),
  check(document, context) {
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const severity = lostGapSeverity(question2);
        const found2 = gapsInSpans(document, question2, ["code"]);
        for (let list_2 = severity === "error" ? found2.slice(0, 1) : found2, index_2 = 0; index_2 < list_2.length; index_2++) {
          const at = list_2[index_2];
          {
            const message = "A gap in inline code does not count. Use a code block, or move the ??? outside the backticks.";
            const unsafeFix = freeAll(document.source, severity === "error" ? found2 : [at]);
            context.report({ at, message, severity, unsafeFix, repair: [] });
          }
        }
      }
    }
  }
};

// build/command/rules/question/gap-in-last-answer.js
var gapInLastAnswer = {
  name: "gap-in-last-answer",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  reason: "A list item that holds a gap belongs to the question, and the answers are the items after it.",
  example: inPractice("- Add with ???\n- Take with ???", "- Add with ???\n- Take with ???\n\n- push\n- shift"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { asked: asked2, answers } = list_1[index_1];
      {
        if (asked2.length === 0 || answers.length > 0)
          continue;
        context.report({
          at: firstLine(source, asked2.at(-1)),
          message: "This item holds a gap, so it belongs to the question, and no answers follow it. List the answers below it, or take the ??? out."
        });
      }
    }
  }
};

// build/command/rules/question/gap-in-html.js
var ADVICE3 = "Put it in a code block, between two ``` lines.";
function intendedEnd(source, block) {
  let line = block.line + 1;
  while (line <= block.endLine && !isBlank(source.line(line)) && !BULLET_LINE.test(source.line(line)))
    line++;
  return line;
}
var gapInHtml = {
  name: "gap-in-html",
  severity: "error",
  kinds: QUESTION_KINDS,
  reshapes: true,
  fixes: {
    unsafe: "Puts the HTML in a code block, which ends at the next blank line. It may go on past that."
  },
  reason: "Markdown reads `<???` as the start of raw HTML, where a gap does not count, and which can run on over the answers. Where the answers survive and another gap counts, this is a warning.",
  example: inPractice('<??? href="/">Home</a>\n\n- a\n- link', '```html\n<??? href="/">Home</a>\n```\n\n- a\n- link'),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const severity = lostGapSeverity(question2);
        for (let list_2 = question2.leaves, index_2 = 0; index_2 < list_2.length; index_2++) {
          const block = list_2[index_2];
          {
            if (block.type !== "html" || block.line >= (question2.answers[0]?.line ?? Infinity))
              continue;
            const end = intendedEnd(source, block);
            if (!source.slice(block.line, end - 1).includes(GAP) || rawText(source, block).startsWith("<!--"))
              continue;
            const swallows = findClosingBullets(source, end, block.endLine) ?? findSectionOpening(source, end, block.endLine);
            context.report({
              at: firstLine(source, block),
              message: `This reads as HTML, so its gap does not count${swallows ? " and it swallows the answers" : ""}. ${ADVICE3}`,
              severity: swallows ? "error" : severity,
              unsafeFix: block.column === 0 ? [insertLines(block.line, "```html"), insertLines(end, "```")] : void 0
            });
          }
        }
        for (let list_3 = gapsInSpans(document, question2, ["html"]), index_3 = 0; index_3 < list_3.length; index_3++) {
          const at = list_3[index_3];
          {
            context.report({
              at,
              message: `This reads as HTML, so its gap does not count. ${ADVICE3}`,
              severity
            });
          }
        }
      }
    }
  }
};

// build/command/rules/question/gap-two-marks.js
var WITHOUT_OPERATOR = /^(?:sql|py|python|html|css|r|lua|java|kotlin|c|cpp|c\+\+|go|git|bash|sh|shell)$/i;
var KEYWORD2 = /\b(?:return|const|let|var|new|class|function|case|else|await|async|import|export|public|private|static)$/;
var FILE_COMMAND = /(?:^|[\s$])(?:ls|rm|cp|mv|find|echo|cat|grep)\s/;
var isAttached = (before, after) => /(?:[\p{L}\p{N}_*/\\)\]]|\*\.)$/u.test(before) || /^(?:[\p{L}\p{N}_*/=]|\.[a-z\d*]{1,4}(?:$|[\s"']))/u.test(after);
function isOperator(before, after, language) {
  if (language === void 0) {
    const betweenNames = /(?:^|\W)[a-z] $/i.test(before) && /^ [a-z](?:\W|$)/i.test(after);
    return betweenNames || /\b(?:null|undefined|nil|operator) $/.test(before) || /^ operator\b/.test(after);
  }
  if (WITHOUT_OPERATOR.test(language) || KEYWORD2.test(before.trimEnd()))
    return false;
  return /[\w)\]'"`?] +$/.test(before) && /^(?: +[\w(['"`{$!@?-]|\s*$)/.test(after);
}
function standsAlone(source, { offset, leaf }) {
  const line = source.lineAt(offset);
  const before = source.text.slice(Math.max(source.offset(line), offset - 80), offset);
  const after = source.text.slice(offset + 2, Math.min(source.lineEnd(line), offset + 80));
  const language = leaf.type === "code" ? leaf.fence?.language ?? "" : void 0;
  if (language !== void 0 && FILE_COMMAND.test(before))
    return false;
  return !isAttached(before, after) && !isOperator(before, after, language);
}
var gapTwoMarks = {
  name: "gap-two-marks",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Adds the third mark. That makes one more answer correct, and `??` may be meant."
  },
  reason: "A `??` that stands alone is most likely a gap with a mark missing, and shifts the answers. The operator in `a ?? b` and globs are left alone. Where the question has no gap at all, this is an error.",
  example: inPractice("Add with ???, take with ??.\n\n- push\n- shift", "Add with ???, take with ???.\n\n- push\n- shift"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const answersStart2 = question2.answers[0] ? source.offset(question2.answers[0].line) : Infinity;
        for (let list_2 = question2.marks, index_2 = 0; index_2 < list_2.length; index_2++) {
          const marks = list_2[index_2];
          {
            if (marks.length !== 2 || marks.offset >= answersStart2 || !standsAlone(source, marks))
              continue;
            const at = { start: marks.offset, end: marks.offset + 2 };
            context.report({
              at,
              unsafeFix: rewrite(source, at, GAP),
              repair: [],
              message: "This ?? looks like a gap, but a gap has three question marks. Type ???.",
              severity: lostGapSeverity(question2)
            });
          }
        }
      }
    }
  }
};

// build/command/rules/question/gap-missing.js
var BLANK = /(?<![\w*])_{3,}(?![\w*])|\[blank\]|\? \? \?/gi;
function addGap({ source, markdown }, { leaves, answers }) {
  const first = answers[0]?.line;
  const asked2 = leaves.filter(({ line }) => line < (first ?? 0));
  if (first === void 0 || asked2.length === 0)
    return void 0;
  const blanks = asked2.flatMap((leaf) => {
    if (rawText(source, leaf).search(BLANK) < 0)
      return [];
    const text2 = hasInlineContent(leaf) ? proseOf(source, markdown, leaf) : rawText(source, leaf);
    const start = source.offset(leaf.line, leaf.column);
    return [...text2.matchAll(BLANK)].map(({ 0: blank, index }) => ({
      start: start + index,
      end: start + index + blank.length
    }));
  });
  if (blanks.length === 0)
    return [insertLines(first, ...setApart(source, first, GAP, ""))];
  const { 0: from, 1: to } = [blanks[0].start, blanks.at(-1).end];
  const text = blanks.map(({ start }, index) => source.text.slice(blanks[index - 1]?.end ?? from, start) + GAP);
  return rewrite(source, { start: from, end: to }, text.join(""));
}
var gapMissing = {
  name: "gap-missing",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Puts gaps in place of blanks such as `___`, or else one gap above the answers. That makes the first answer correct, which may not be meant."
  },
  reason: "The gaps say how many answers are correct, so with none every answer is wrong. Only a Quiz may go without.",
  example: inPractice("Which item leaves first?\n\n- the oldest\n- the newest", "Which item leaves first?\n\n???\n\n- the oldest\n- the newest"),
  check(document, context) {
    const { source, questions } = document;
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { correct, blocks } = question2;
        if (correct > 0 || blocks.length === 0)
          continue;
        if (explainedBy([gapInHtml, gapInInlineCode, gapTwoMarks], question2, context))
          continue;
        const isHidden2 = source.slice(blocks[0].line, blocks.at(-1).endLine).includes(GAP);
        context.report({
          at: questionHeading(source, question2),
          message: `This question has no gap, so no answer is correct. Type ??? where the answer goes, or on a line of its own above the answers.${isHidden2 ? " The ??? it has is escaped, or inside code, HTML or a link." : ""}`,
          unsafeFix: isHidden2 ? void 0 : addGap(document, question2),
          repair: []
        });
      }
    }
  }
};

// build/command/rules/question/gap-spare.js
var ASKS_OR_LEADS_ON = /\?|:\s*$|^\W*(?:name|pick|choose|select|mark|true or false)\b/i;
function asksMore(rest, leaf) {
  if (leaf.type === "code")
    return /\p{L}.?\?[ \t]*$/mu.test(rest);
  const sentenceEnd = rest.search(/[.!?]\s|\n/);
  return /:[*_\s]*$/.test(rest) || sentenceEnd >= 0 && ASKS_OR_LEADS_ON.test(rest.slice(sentenceEnd + 1));
}
function isSpare(source, { leaves, gaps }, index) {
  const { 0: earlier, 1: gap } = [gaps[index - 1], gaps[index]];
  const { 0: earlierLine, 1: line } = [source.lineAt(earlier), source.lineAt(gap)];
  const first = leaves.findIndex(({ endLine }) => endLine >= earlierLine);
  const last = leaves.findIndex(({ endLine }) => endLine >= line);
  const { 0: holder, 1: own2 } = [leaves[first], leaves[last]];
  if (holder.type !== "code" && LONE_GAP.test(source.line(earlierLine)))
    return false;
  if (own2.type !== "paragraph" || own2.endLine !== line)
    return false;
  const rest = source.text.slice(earlier + GAP.length, Math.min(source.lineEnd(holder.endLine), source.offset(line)));
  if (own2 === holder)
    return /[.!?]\s*$/.test(rest) && !asksMore(rest.trimEnd(), holder);
  if (own2.line !== line || asksMore(rest, holder))
    return false;
  const between = leaves.slice(first + 1, last);
  if (between.some((leaf) => leaf.type !== "code" && /[\p{L}\p{N}]/u.test(rawText(source, leaf))))
    return false;
  return between.length === 0 || !leaves.slice(0, first + 1).some(({ type }) => type === "code");
}
var MOST_TRIES = 20;
var gapSpare = {
  name: "gap-spare",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes the lone gap. The author may have meant to ask something more there." },
  reason: "Every gap makes one more answer correct. A lone `???` is for a question that has no gap in its text, so under one that has, it marks a wrong answer correct. A second gap with a question of its own is fine. Where no answer is left for it, this is an error.",
  example: inPractice("The ??? item leaves first.\n\n???\n\n- oldest\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { gaps, answers } = question2;
        if (answers.length === 0)
          continue;
        for (let index = 1, tries = 0; index < gaps.length && tries < MOST_TRIES; index++) {
          const line = source.lineAt(gaps[index]);
          if (source.line(line).length > 80 || !LONE_GAP.test(source.line(line)))
            continue;
          tries++;
          if (!isSpare(source, question2, index))
            continue;
          const added = answers[gaps.length - 1];
          const effect = added ? `makes ${quote(added.shown)} correct too` : "has no answer left to fill it";
          const standsApart2 = source.previousFilled(line) < line - 1;
          context.report({
            at: source.lineRange(line),
            message: `The question already has its ${index === 1 ? "gap" : "gaps"}, and this one ${effect}. Delete this line, or write its own question above it.`,
            severity: added ? "warning" : "error",
            unsafeFix: [standsApart2 ? deleteBlock(source, line) : deleteLines(line)]
          });
          break;
        }
      }
    }
  }
};

// build/command/rules/question/quiz-headline.js
var quizHeadline = {
  name: "quiz-headline",
  severity: "error",
  required: true,
  fixes: {
    unsafe: "Makes a headline of a first line that is a heading or a question. It may be meant as text."
  },
  reason: "A Quiz's JSON has a headline of its own, from the section's first `###` line.",
  example: afterContent("---\n\n## Quiz\n\nWhich item leaves first?\n\n- the oldest\n- the newest", "---\n\n## Quiz\n\n### Which item leaves first?\n\n- the oldest\n- the newest"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const first = question2.blocks[0];
        if (question2.name !== "Quiz" || !first)
          continue;
        const { headline: headline2 } = question2;
        if (headline2 && headingText(source, headline2) !== "")
          continue;
        const isAttempt = source.line(first.line).trimStart().startsWith("#");
        const title = source.line(first.line).replace(/^\s*#+/, "").trim().replace(/^\*\*([^*]+)\*\*$/, "$1");
        const isQuestion = first.type === "paragraph" && first.line === first.endLine && /[^?]\?$/.test(title);
        const mayBeHeadline = !headline2 && title !== "" && !title.includes(GAP) && (isAttempt || isQuestion);
        context.report({
          at: isAttempt ? firstLine(source, first) : questionHeading(source, question2),
          message: `A quiz starts with a headline. ${isAttempt ? "Type three #, a space and its text" : 'Add a line such as "### What does this print?" right under this heading'}.`,
          unsafeFix: mayBeHeadline ? [replaceLine(first.line, `### ${title}`)] : void 0
        });
      }
    }
  }
};

// build/command/rules/question/quiz-two-questions.js
function asksFor(source, blocks, list) {
  let above = list - 1;
  while (blocks[above]?.type === "code")
    above--;
  const words2 = blocks[above];
  if (words2?.type !== "paragraph" && words2?.type !== "heading")
    return false;
  return /\?[*_\s]*$/.test(rawText(source, words2).slice(-20));
}
var quizTwoQuestions = {
  name: "quiz-two-questions",
  severity: "error",
  reason: "A Quiz holds one question, and only its last list holds answers. With two, the first question would get the answers of the second. Where the first list could be part of one question, this is a warning.",
  example: afterContent("---\n\n## Quiz\n\n### Which leaves first?\n\n- the oldest\n- the newest\n\n### Which call adds?\n\n- push\n- shift", "---\n\n## Quiz\n\n### Which leaves first?\n\n- the oldest\n- the newest"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { name, blocks, answers } = question2;
        if (name !== "Quiz" || answers.length === 0)
          continue;
        for (let index = 1; index < blocks.length - 2; index++) {
          const list = blocks[index];
          if (!mayBeAnswers(document, question2, list) || list.children.length < 2)
            continue;
          const next = blocks[index + (blocks[index + 1].type === "thematicBreak" ? 2 : 1)];
          if (isBulletList(next))
            continue;
          const bothAsk = asksFor(source, blocks, index) && asksFor(source, blocks, blocks.length - 1);
          if (next.type !== "heading" && !bothAsk)
            continue;
          const isSure = next.type === "heading" && next.depth <= 3 && bothAsk;
          context.report({
            at: firstLine(source, next),
            message: citing(list.line, (onLine) => `A Quiz holds one question, and this starts a second. The list ${onLine} would stay in the text, and the first question would get the answers of this one. Move one of them to Practice, Revision or another lesson.`),
            severity: isSure ? "error" : "warning",
            repair: [deleteLines(list.endLine + 1, blocks.at(-1).endLine)]
          });
          break;
        }
      }
    }
  }
};

// build/command/rules/question/text-after-answers.js
var TELLS_THE_ANSWER = /\b(?:answer|correct|explanation|because|solution)\b/i;
function diagnose5(source, list, after) {
  const { 0: first, 1: last } = [after[0].line, after.at(-1).endLine];
  const text = source.slice(first, last);
  const repair = [deleteLines(list.endLine + 1, last)];
  if (isUnseen(text)) {
    const message = `The answers must come last, and this line only looks blank.${lookAlikeNote(text)} Delete it.`;
    return { message, fix: repair };
  }
  if (after[0].type === "thematicBreak") {
    const message = "The answers must come last, and this --- opens no section. Delete it, or put a ## heading under it.";
    return {
      message,
      repair,
      unsafeFix: after.every(({ type }) => type === "thematicBreak") ? repair : void 0
    };
  }
  const mayMove = after.every(({ type }) => type !== "thematicBreak" && type !== "heading") && !TELLS_THE_ANSWER.test(text);
  const moved2 = setApart(source, list.line, ...source.lines.slice(first, last + 1), "");
  return {
    message: "The answers must come last. Move this above them, or delete it.",
    repair,
    unsafeFix: mayMove ? [insertLines(list.line, ...moved2), ...repair] : void 0
  };
}
function strayGap(source, { blocks, gaps }, list) {
  const { 0: answers, 1: gap } = [blocks[list], blocks.at(-1)];
  const text = source.slice(blocks[list + 1].line, gap.endLine);
  if (list === 0 || !LONE_GAP.test(text) || isGivenList(source, blocks, list))
    return void 0;
  const deleted = deleteLines(answers.endLine + 1, gap.endLine);
  if (gaps.length > 1) {
    const message = "The answers must come last, and the question has its gap. Delete this one.";
    return { message, unsafeFix: [deleted] };
  }
  const moved2 = insertLines(answers.line, ...setApart(source, answers.line, text.trim(), ""));
  return {
    message: "The answers must come last. Move this gap above them, or, if that list belongs to the question, list the answers below it.",
    unsafeFix: [moved2, deleted]
  };
}
var textAfterAnswers = {
  name: "text-after-answers",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  fixes: {
    safe: "Deletes a line that shows as nothing.",
    unsafe: "Moves the text above the answers, or deletes a spare gap or a `---` with nothing under it. The text may belong to another section."
  },
  reason: "The answers are the list that ends the section. With anything below it, the question has none.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\n- newest\n\nThink of a bus stop.", "The ??? item leaves first.\n\nThink of a bus stop.\n\n- oldest\n- newest"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { blocks, gaps } = question2;
        const list = blocks.findLastIndex(isBulletList);
        const after = blocks[list + 1];
        if (!after || !mayBeAnswers(document, question2, blocks[list]))
          continue;
        const finding = (gaps.at(-1) ?? -1) >= source.offset(after.line) ? strayGap(source, question2, list) : diagnose5(source, blocks[list], blocks.slice(list + 1));
        if (finding)
          context.report({ at: firstLine(source, after), ...finding });
      }
    }
  }
};

// build/command/rules/question/too-few-answers.js
var tooFewAnswers = {
  name: "too-few-answers",
  severity: "error",
  kinds: QUESTION_KINDS,
  reason: "Each gap takes an answer of its own, even where two gaps take the same word.",
  example: inPractice("First ???, first ???.\n\n- in", "First ???, first ???.\n\n- in\n- out"),
  check({ source, questions }, context) {
    for (let list_1 = questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const message = question2.answers.length > 0 && lackOfAnswers(question2, "question", 1);
        if (message)
          context.report({ at: questionHeading(source, question2), message });
      }
    }
  }
};

// build/command/rules/question/two-questions.js
function asRevision(document, name, next) {
  const { source, outline } = document;
  if (name !== "Practice" || outline.sections.length === 0)
    return void 0;
  if (document.section("Revision"))
    return void 0;
  return next.type === "thematicBreak" ? [insertLines(next.line + 1, "", "## Revision")] : [insertLines(next.line, ...sectionOpening(source, next.line, "Revision"))];
}
var twoQuestions = {
  name: "two-questions",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes the second question the Revision, where there is none. The two may be meant as one question."
  },
  reason: "A section holds one question. A list of answers half-way stays in the question, and its gap is filled from the last list. A list that a colon leads to belongs to the question.",
  example: inPractice("Add with ???.\n\n- push\n- shift\n\nTake with ???.\n\n- shift\n- push", "Add with ???.\n\n- push\n- shift\n\n---\n\n## Revision\n\nTake with ???.\n\n- shift\n- push"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = document.questions, index_1 = 0; index_1 < list_1.length; index_1++) {
      const question2 = list_1[index_1];
      {
        const { blocks, gaps, name } = question2;
        for (let index = 1; index < blocks.length - 1; index++) {
          const block = blocks[index];
          if (!isBulletList(block) || holdsGap(source, gaps, block))
            continue;
          const start = source.offset(block.line);
          const { 0: gapAbove, 1: gapBelow } = [(gaps[0] ?? Infinity) < start, (gaps.at(-1) ?? -1) > start];
          const listBelow = isBulletList(blocks[index + 1]);
          if (!gapAbove && !(isQuiz(name) && listBelow))
            continue;
          if (!gapBelow && !listBelow && !holdsGap(source, gaps, blocks[index - 1]))
            continue;
          if (isGivenList(source, blocks, index) || showsNothing(source, blocks[index + 1]))
            continue;
          context.report({
            at: firstLine(source, block),
            message: "This looks like a first list of answers, but only the last list counts. Put all answers in that one, or move a question to a section of its own.",
            unsafeFix: gapBelow && !listBelow ? asRevision(document, name, blocks[index + 1]) : void 0
          });
        }
      }
    }
  }
};

// build/command/rules/question/all.js
var QUESTION_RULES = [
  // Which items are the answers. The last two report only what no cause above explains.
  emptyQuestion,
  quizHeadline,
  answerBullet,
  answerBareMarker,
  answersLabelled,
  answersSplit,
  quizTwoQuestions,
  answersMixedBullets,
  textAfterAnswers,
  answersMissing,
  // Gaps. The rules that explain why a gap does not count come before those that only count gaps.
  gapInLastAnswer,
  gapInInlineCode,
  gapTwoMarks,
  gapExtraMarks,
  gapMissing,
  gapSpare,
  tooFewAnswers,
  // The answers themselves. Two are compared once their marks are gone.
  answerEmpty,
  answerRunsOn,
  answerMarked,
  answerComment,
  answerRepeated,
  answerOrder,
  twoQuestions
];

// build/command/rules/structure/duplicate-headline.js
var duplicateHeadline = {
  name: "duplicate-headline",
  severity: "error",
  fixes: { unsafe: "Makes it a `###` subheading, or deletes it where it repeats the headline." },
  kinds: ["lesson", "glossary"],
  reason: "A lesson or a glossary entry has one title. A second `#` is a subheading at the wrong level, or code that has lost its fence.",
  example: inContent("# In practice\n\nPrinters use one.", "### In practice\n\nPrinters use one."),
  check(document, context) {
    const { source } = document;
    let first;
    for (let list_1 = document.blocks, index_1 = 0; index_1 < list_1.length; index_1++) {
      const block = list_1[index_1];
      {
        if (!isHeading(block, 1))
          continue;
        first ??= block;
        if (block === first || document.readingAt(block.line) === "game")
          continue;
        const title = headingText(source, block);
        const advice2 = isUnderlined(block) ? "The === under this text makes another: delete it." : "For a subheading, type ###.";
        context.report({
          at: firstLine(source, block),
          message: citing(first.line, (onLine) => `There is one # headline, and it is ${onLine}. ${advice2}`),
          unsafeFix: [
            title === headingText(source, first) ? deleteBlock(source, block.line, block.endLine) : replaceBlock(block, `### ${title}`)
          ],
          repair: []
        });
      }
    }
  }
};

// build/command/rules/structure/glossary-heading.js
var glossaryHeading = {
  name: "glossary-heading",
  severity: "error",
  required: true,
  fixes: { unsafe: "Gives a heading of another level its one `#`." },
  kinds: ["glossary"],
  reason: "A glossary entry has no front matter, and starts with the `#` heading that names its term.",
  example: within("glossary/general/queue.md", "md", (text) => `${text}
`)("## Queue\n\nA list that is read from its oldest end.", "# Queue\n\nA list that is read from its oldest end."),
  check({ source, blocks: { 0: first } }, context) {
    if (first && isHeading(first, 1) && headingText(source, first) !== "")
      return;
    const term = first && /^ {0,3}#+[ \t]*([^#\s].*)/.exec(source.line(first.line))?.[1];
    const advice2 = first?.type === "thematicBreak" ? "It has no front matter: delete this." : 'Start it with a line such as "# Term".';
    context.report({
      at: first ? firstLine(source, first) : source.lineRange(0),
      message: `A glossary entry starts with its # heading. ${advice2}`,
      unsafeFix: first && term ? [replaceLine(first.line, `# ${term}`)] : void 0
    });
  }
};

// build/command/rules/structure/headline-misplaced.js
var headlineMisplaced = {
  name: "headline-misplaced",
  severity: "error",
  required: true,
  fixes: { unsafe: "Moves the headline above the first section." },
  reason: "The headline comes first. Inside a section it is only text, and the lesson has no title.",
  example: afterFrontMatter("## Content\n\n# Queues\n\nText.", "# Queues\n\n---\n\n## Content\n\nText."),
  check({ source, blocks }, context) {
    const hasDivider = blocks[0]?.type === "thematicBreak";
    const { 0: heading, 1: headline2 } = blocks.slice(hasDivider ? 1 : 0, hasDivider ? 3 : 2);
    if (!heading || !headline2 || !isHeading(heading, 2) || !isHeading(headline2, 1))
      return;
    const name = sectionLike(headingText(source, heading));
    if (!name)
      return;
    const top = blocks[0].line;
    const lines = source.lines.slice(headline2.line, headline2.endLine + 1);
    context.report({
      at: firstLine(source, headline2),
      message: citing(heading.line, (onLine) => `The headline goes above the first section. Move it above "## ${name}" ${onLine}, with --- between them.`),
      unsafeFix: [
        insertLines(top, ...isBlank(source.line(top - 1)) ? [] : [""], ...lines, "", ...hasDivider ? [] : ["---", ""]),
        deleteBlock(source, headline2.line, headline2.endLine)
      ]
    });
  }
};

// build/command/rules/structure/look-alike.js
var ANY2 = new RegExp(`[${ODD_SPACES}\\uff03\\uff1f]`);
var SPACES2 = new RegExp(`[ \\t${ODD_SPACES}]+`, "g");
var HEADING2 = new RegExp(`^([ ${ODD_SPACES}]{0,3}([#\\uff03]{1,6})[ \\t${ODD_SPACES}]+)(.*)$`);
var WIDE_GAP = /\uff1f{3}/g;
function inHeading(document, line) {
  const text = document.source.line(line);
  const { 1: lead, 2: marks = "", 3: rest = "" } = HEADING2.exec(text) ?? [];
  if (!lead)
    return void 0;
  const plain = withoutZeroWidth(rest).replace(SPACES2, " ").trim();
  const namesSection = marks.length === 2 && sectionLike(plain) !== void 0;
  const lookAlike2 = nameLookAlike(namesSection ? text : lead);
  const section2 = document.sectionAt(line);
  if (!lookAlike2 || document.readingAt(line) === "game" && !namesSection)
    return void 0;
  const mended = `${"#".repeat(marks.length)} ${namesSection ? plain : rest}`;
  const isHeadline = section2 === void 0 && !document.blocks.some((block) => isHeading(block, 1));
  const isQuizHeadline = section2 === "Quiz" && !document.questions.some(({ name, headline: headline2 }) => name === "Quiz" && headline2);
  const isNeeded = namesSection || isHeadline || isQuizHeadline;
  return {
    message: `This heading holds ${lookAlike2}, which only looks like the plain character. Type it again.`,
    severity: isNeeded ? "error" : "warning",
    ...fixWith(mended === text ? [] : [replaceLine(line, mended)], isNeeded)
  };
}
var ODD_SPACE = new RegExp(`[${ODD_SPACES}]`, "g");
function inCode({ source }, leaf) {
  const range2 = codeRange(source, leaf);
  const code = source.text.slice(range2.start, range2.end);
  const language = leaf.fence?.language ?? "";
  if (!ANY2.test(code) || /^(?:plain-?text|plain|te?xt|md|markdown|pseudo|output|console)$/i.test(language))
    return void 0;
  const bare = withoutStrings(code, language) ?? code.replace(/\S.*/g, masked);
  const index = bare.search(ODD_SPACE);
  if (index < 0)
    return void 0;
  const plain = code.replace(ODD_SPACE, (space, at) => bare[at] === space ? " ".repeat(withoutZeroWidth(space).length) : space);
  return {
    at: { start: range2.start + index, end: range2.start + index + 1 },
    message: `This code holds ${nameLookAlike(bare[index])}, and fails when it is copied. Type plain spaces.`,
    severity: "warning",
    unsafeFix: rewrite(source, range2, plain)
  };
}
var lookAlike = {
  name: "look-alike",
  severity: "error",
  fixes: {
    safe: "Types the plain character in a heading or a gap that the lesson lacks without it.",
    unsafe: "The same anywhere else, where the character may be meant."
  },
  kinds: MARKDOWN_KINDS,
  reason: "Pasted text brings characters that look like a space, `#` or `?` and are not: a non-breaking space (U+00A0) after `##`, or the full-width marks (U+FF1F) below. In a heading or a gap they change the meaning unseen. In code, in an ordinary subheading, or beside a sound gap, this is a warning.",
  example: inPractice("The \uFF1F\uFF1F\uFF1F item leaves first.\n\n- oldest\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  onlyIf: ({ source }) => ANY2.test(source.text),
  check(document, context) {
    const { source } = document;
    for (let list_1 = leavesOfType(document, "code"), index_1 = 0; index_1 < list_1.length; index_1++) {
      const leaf = list_1[index_1];
      {
        const finding = inCode(document, leaf);
        if (finding)
          context.report(finding);
      }
    }
    for (let line = document.bodyLine; line < source.lines.length; line++) {
      const text = source.line(line);
      if (!ANY2.test(text))
        continue;
      const finding = !document.isCode(line) && inHeading(document, line);
      if (finding)
        context.report({ at: source.lineRange(line), ...finding });
      const gap = text.search(WIDE_GAP);
      const question2 = gap >= 0 && document.questions.findLast(({ heading }) => (heading?.line ?? -1) < line);
      if (finding || !question2 || document.readingAt(line) !== "question")
        continue;
      const isPunctuation2 = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(text[gap - 1] ?? "");
      const isOnlyGap = question2.correct === 0;
      if (isPunctuation2 && !isOnlyGap)
        continue;
      context.report({
        at: { start: source.offset(line, gap), end: source.offset(line, gap + 3) },
        message: "This gap is made of full-width question marks (U+FF1F). Type ??? with plain ones.",
        severity: isOnlyGap ? "error" : "warning",
        ...fixWith([replaceLine(line, text.replace(WIDE_GAP, "???"))], isOnlyGap && !isPunctuation2)
      });
    }
  }
};

// build/command/rules/structure/section-heading.js
var sectionHeading = {
  name: "section-heading",
  severity: "error",
  fixes: {
    safe: "Writes the heading with `## `, where it can only open a section.",
    unsafe: "The same, where the heading may be meant as a subheading."
  },
  reason: "Only `## ` after a divider opens a section, and so does a heading underlined with dashes. With another number of `#`, or no space, its text lands in the section above. Where no divider stands above it, `### Practice` is an ordinary subheading.",
  example: afterContent("---\n\n### Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source, blocks } = document;
    for (let index = 1; index < blocks.length; index++) {
      const block = blocks[index];
      if (blocks[index - 1].type !== "thematicBreak" || isHeading(block, 2))
        continue;
      if (block.type === "heading" ? isUnderlined(block) : block.type !== "paragraph")
        continue;
      const line = source.line(block.line).trim();
      const typed = line.replace(/^#+|[ \t]#+$|\*\*/g, "").trim();
      const name = /^##[^#]/.test(line) ? sectionLike(typed) : sectionNamed(typed);
      if (!name)
        continue;
      const edits = [replaceLine(block.line, `## ${name}`)];
      const isTaken = document.section(name) !== void 0;
      if (isTaken && asks(linesUnder2(document, block.line)))
        continue;
      context.report({
        at: firstLine(source, block),
        message: `A section heading has two # and a space. Type "## ${name}"${isTaken ? ", or delete the --- above if this is a subheading" : ""}.`,
        ...isTaken ? { severity: "warning" } : fixWith(edits, isSurelySection(document, block.line, typed, name))
      });
    }
  }
};

// build/command/rules/structure/section-rule-malformed.js
function checkUnderHeadings({ source, outline }, context) {
  for (let list_1 = outline.sections, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { name, blocks: { 0: first, 1: second } } = list_1[index_1];
    {
      if (first?.type !== "thematicBreak" || !second || readingOf(name) === "game" || !isDashLine(source.line(first.line)))
        continue;
      if (sectionLike(source.line(second.line).replace(/^#+/, "")))
        continue;
      context.report({
        at: firstLine(source, first),
        message: "A divider goes above the heading only. Here learners see it as a line, so delete it.",
        severity: "warning",
        unsafeFix: [deleteBlock(source, first.line)]
      });
    }
  }
}
var sectionRuleMalformed = {
  name: "section-rule-malformed",
  severity: "error",
  fixes: {
    safe: "Puts `---` on a line of its own.",
    unsafe: "The same, where that drops a character or cuts a line of text, or the heading may be a subheading."
  },
  reason: "A divider is three plain dashes on a line of their own; `***` and `___` serve too. Without one, the section is swallowed by the one above. A second one, under the heading, is a warning.",
  example: afterContent("--\n\n## Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    checkUnderHeadings(document, context);
    for (let list_2 = findUnopened(document), index_2 = 0; index_2 < list_2.length; index_2++) {
      const { divider, above, line, name, isCertain } = list_2[index_2];
      {
        const text = source.line(above);
        const at = source.lineRange(above);
        if (divider === "malformed" || divider === "stray") {
          const edits = [replaceLine(above, ...dividerAt2(source, above))];
          const mayBeAnswer = text.trim() === "-" || !isBlank(source.line(above - 1)) || document.isCode(above);
          context.report({
            at,
            message: `The rule above ${name} needs three plain dashes ${divider === "stray" ? "and nothing else on" : "at the start of"} the line.${lookAlikeNote(text)} Type ---.`,
            ...fixWith(edits, isCertain && divider === "malformed" && !mayBeAnswer)
          });
        } else if (divider === "joined") {
          const isOnHeading = above === line;
          const lines = isOnHeading ? [...dividerAt2(source, above), text.slice(text.indexOf("#"))] : [text.trimEnd().slice(0, -3).trimEnd(), "", "---"];
          context.report({
            at,
            message: `The --- above ${name} must stand on a line of its own, with a blank line above it.`,
            ...fixWith([replaceLine(above, ...lines)], isCertain && isOnHeading)
          });
        }
      }
    }
  }
};

// build/command/rules/structure/section-rule-missing.js
var sectionRuleMissing = {
  name: "section-rule-missing",
  severity: "error",
  fixes: {
    safe: "Adds `---`, where the heading can only open a section.",
    unsafe: "The same, where the heading may be meant as a subheading."
  },
  reason: "With no `---` above it, a section heading is an ordinary subheading, and its text lands in the section above. Inside Content, where the lesson has that section elsewhere, this is a warning.",
  example: afterContent("## Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    for (let list_1 = findUnopened(document), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { divider, above, line, name, isCertain } = list_1[index_1];
      {
        if (divider !== "missing")
          continue;
        const at = source.lineRange(line);
        const mayBeDivider = isDashLine(source.line(above));
        const opened = document.section(name);
        const edits = [insertLines(line, ...dividerAt2(source, line), "")];
        if (opened && document.sectionAt(line) === "Content") {
          if (asks(linesUnder2(document, line)))
            continue;
          const message = citing(opened.heading.line, (onLine) => `This subheading looks like the ${name} section, which opens ${onLine}. Reword it, or make it ###.`);
          context.report({ at, message, severity: "warning" });
        } else {
          const message = `--- is missing above this heading, so it does not open ${name}. Add a blank line and --- above it.`;
          context.report({
            at,
            message,
            ...opened ? { repair: edits } : fixWith(edits, isCertain && !mayBeDivider)
          });
        }
      }
    }
  }
};

// build/command/rules/structure/section-rule-under-text.js
var sectionRuleUnderText = {
  name: "section-rule-under-text",
  severity: "error",
  fixes: {
    safe: "Adds a blank line above the `---`.",
    unsafe: "The same, where the heading may be meant as a subheading."
  },
  reason: "Right under a line of text, `---` underlines it as a heading, and the section below never opens.",
  example: inContent("First in, first out.\n---\n\n## Exercise\n\nBuild a queue.", "First in, first out.\n\n---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    for (let list_1 = findUnopened(document), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { divider, above, name, isCertain } = list_1[index_1];
      {
        if (divider !== "under-text" || isBlank(source.line(above - 1)))
          continue;
        const effect = source.line(above - 1).trimEnd().endsWith(">") ? "becomes part of the HTML" : "turns the text into a heading";
        context.report({
          at: source.lineRange(above),
          message: `With no blank line above it, this --- ${effect} and does not open ${name}. Add a blank line above it.`,
          ...fixWith([insertLines(above, "")], isCertain)
        });
      }
    }
  }
};

// build/command/rules/structure/stray-text.js
function intoContent(document, first, stray) {
  const { source, outline } = document;
  const opening = first === stray ? sectionOpening(source, stray.line, "Content") : setApart(source, stray.line, "## Content", "");
  const opens = insertLines(stray.line, ...opening);
  const next = outline.sections[0];
  if (next?.name === "Content") {
    return [opens, deleteBlock(source, next.divider.line, next.heading.endLine)];
  }
  return freeName(document, "Content") && [opens];
}
var strayText = {
  name: "stray-text",
  severity: "error",
  required: true,
  fixes: {
    unsafe: "Opens Content above the text, or moves the opening of Content up to it. Deletes a divider that opens nothing."
  },
  reason: "Text outside every section has no place in the JSON, and would be lost.",
  example: afterFrontMatter("# Queues\n\nFirst in, first out.", "# Queues\n\n---\n\n## Content\n\nFirst in, first out."),
  check(document, context) {
    const { source, outline: { preamble, sections } } = document;
    if (preamble.length < 2)
      return;
    const headline2 = preamble.findIndex((block) => isHeading(block, 1));
    const hasContent = sections.some(({ name }) => name === "Content" || name === "Exercise");
    for (let list_1 = [preamble.slice(0, headline2), preamble.slice(headline2 + 1)], index_1 = 0; index_1 < list_1.length; index_1++) {
      const run = list_1[index_1];
      {
        const stray = run.find(({ type }) => type !== "thematicBreak") ?? run[0];
        if (!stray || context.erred([duplicateHeadline], stray.line, stray.line))
          continue;
        const advice2 = hasContent ? "Move it into one, or delete it." : 'Put --- and "## Content" above it, below the headline.';
        context.report({
          at: firstLine(source, stray),
          message: stray.type === "thematicBreak" ? "This rule opens no section. Delete it." : `This text belongs to no section. ${advice2}`,
          unsafeFix: stray.type === "thematicBreak" ? run.map(({ line }) => deleteBlock(source, line)) : stray.line > (preamble[headline2]?.line ?? Infinity) ? intoContent(document, run[0], stray) : void 0,
          repair: []
        });
      }
    }
  }
};

// build/command/rules/style/code-language-missing.js
var codeLanguageMissing = {
  name: "code-language-missing",
  severity: "warning",
  optIn: true,
  kinds: MARKDOWN_KINDS,
  reason: "Code with no language is coloured as its topic's, even where it is output or another language. Enki's house style names one on every fence.",
  example: inContent("```\nqueue.shift();\n```", "```js\nqueue.shift();\n```"),
  check(document, context) {
    for (let list_1 = document.checkedLeaves, index_1 = 0; index_1 < list_1.length; index_1++) {
      const leaf = list_1[index_1];
      {
        if (leaf.fence?.language !== "")
          continue;
        context.report({
          at: firstLine(document.source, leaf),
          message: "This fence names no language. Type one after it, or plain-text for no colours."
        });
      }
    }
  }
};

// build/command/rules/style/code-line-length.js
var LONGEST4 = 44;
var codeLineLength = {
  name: "code-line-length",
  severity: "warning",
  optIn: true,
  kinds: MARKDOWN_KINDS,
  reason: `A phone shows ${LONGEST4} characters of a line of code. Enki's house style keeps each line to that, so that learners need not scroll sideways.`,
  example: inContent("```js\nconst oldest = queueOfWaitingCustomers.shift();\n```", "```js\nconst oldest =\n  queueOfWaitingCustomers.shift();\n```"),
  check(document, context) {
    const { source } = document;
    for (let list_1 = leavesOfType(document, "code"), index_1 = 0; index_1 < list_1.length; index_1++) {
      const leaf = list_1[index_1];
      {
        for (let line = leaf.line + (leaf.fence ? 1 : 0); line <= leaf.endLine; line++) {
          const text = source.line(line);
          if (text.length <= LONGEST4)
            continue;
          const lead = line === leaf.line ? leaf.column : text.search(/[^\s>]|$/);
          const from = Math.min(lead, leaf.column);
          const characters = [...text.slice(from).trimEnd()];
          if (characters.length <= LONGEST4)
            continue;
          const fitting = characters.slice(0, LONGEST4).join("");
          context.report({
            at: { start: source.offset(line, from + fitting.length), end: source.lineEnd(line) },
            message: `This line of code has ${characters.length} characters, and a phone shows ${LONGEST4}. Break it, or shorten it.`
          });
        }
      }
    }
  }
};

// build/command/rules/style/question-settings-missing.js
var USUAL = ["  formats:", "    - fill-in-the-gap", "  context: relative"];
var questionSettingsMissing = {
  name: "question-settings-missing",
  severity: "warning",
  optIn: true,
  fixes: {
    unsafe: "Adds the key with `fill-in-the-gap` and `relative`. The question may stand alone."
  },
  reason: "Enki's house style gives a Practice section its `practiceQuestion`, and a Revision its `revisionQuestion`, which tell the app how to ask.",
  example: withPractice("author: enki", ["author: enki", "practiceQuestion:", ...USUAL].join("\n")),
  check({ source, yaml, outline }, context) {
    if (!yaml || yaml.fault)
      return;
    const { data, fences } = yaml;
    const misspelt = Object.keys(data).map((key) => keyMeant(key, context.known.metadataKeys));
    const isBlockMap = /^[\w'"]/m.test(yaml.text) && !/^\s*\{/.test(yaml.text);
    for (let list_1 = SETTINGS_KEYS, index_1 = 0; index_1 < list_1.length; index_1++) {
      const { section: section2, key } = list_1[index_1];
      {
        const heading = outline.sections.find(({ name }) => name === section2)?.heading;
        if (!heading || data[key] || misspelt.includes(key))
          continue;
        const mayAdd = isBlockMap && !(key in data);
        context.report({
          at: firstLine(source, heading),
          message: `This section has no settings. Add "${key}", with "formats" and "context", to the front matter.`,
          unsafeFix: mayAdd ? [insertLines(fences.close, `${key}:`, ...USUAL)] : []
        });
      }
    }
  }
};

// build/command/rules/style/slug.js
var slugOf = ({ kind }, { slug, folder }) => kind === "manifest" ? nameOf(folder) : slug;

// build/command/rules/style/slug-characters.js
var SLUG2 = /^[a-z\d-]*$/;
function advice(slug) {
  const plain = slug.normalize("NFKD").replace(/\p{M}|['’]/gu, "").replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase().match(/[a-z\d]+/g);
  return plain ? `, as in ${quote(plain.join("-"))}` : "";
}
var slugCharacters = {
  name: "slug-characters",
  severity: "warning",
  optIn: true,
  kinds: ALL_KINDS,
  reason: "A slug, the name of a lesson's file or of a manifest's folder, ends up in addresses. Enki's house style keeps it to lower-case letters, digits and dashes.",
  example: {
    wrong: described("`Priority_Queues.md`", () => ({ "Priority_Queues.md": LESSON })),
    right: described("`priority-queues.md`", () => ({ "priority-queues.md": LESSON }))
  },
  check(document, context) {
    const { source, yaml, kind } = document;
    const problem = (slug2) => `The slug ${quote(slug2)} may hold only lower-case letters, digits and dashes${advice(slug2)}.`;
    const slug = context.place ? slugOf(document, context.place) : "";
    if (!SLUG2.test(slug)) {
      const message = `${problem(slug)} Rename the ${kind === "manifest" ? "folder" : "file"}, and whatever names it.`;
      context.report({ at: source.lineRange(0), message });
    }
    const given = kind === "manifest" ? yaml?.data.slug : void 0;
    if (typeof given === "string" && given !== slug && !SLUG2.test(given))
      context.report({ at: yaml.at("slug").range, message: problem(given) });
  }
};

// build/command/rules/style/slug-duplicate.js
function bySlug(paths, slugAt) {
  const groups = /* @__PURE__ */ new Map();
  for (let list_1 = paths, index_1 = 0; index_1 < list_1.length; index_1++) {
    const path2 = list_1[index_1];
    {
      const slug = composed(slugAt(path2));
      if (!groups.has(slug))
        groups.set(slug, []);
      groups.get(slug).push(path2);
    }
  }
  return groups;
}
var indexes = /* @__PURE__ */ new WeakMap();
function pathsWith(folders, slug, isManifest2) {
  if (!indexes.has(folders)) {
    indexes.set(folders, {
      lessons: bySlug(folders.pathsOf("lesson"), (path2) => nameOf(path2).slice(0, -3)),
      manifests: bySlug(folders.pathsOf("manifest"), (path2) => nameOf(parentOf(path2)))
    });
  }
  return indexes.get(folders)[isManifest2 ? "manifests" : "lessons"].get(composed(slug)) ?? [];
}
var EXCUSED = LESSON.replace("author: enki", "$&\n# compile-json: off slug-duplicate");
var slugDuplicate = {
  name: "slug-duplicate",
  severity: "warning",
  optIn: true,
  kinds: YAML_KINDS,
  reason: "Enki's app finds a lesson by its file's name, and a workout by its folder's, in whatever topic. Each of two that share a name is reported.",
  example: {
    wrong: described("`queues/intro.md` and `stacks/intro.md`", () => ({
      "queues/intro.md": EXCUSED,
      "stacks/intro.md": LESSON
    })),
    right: described("`queues/queues-intro.md` and `stacks/stacks-intro.md`", () => ({
      "queues/queues-intro.md": LESSON,
      "stacks/stacks-intro.md": LESSON
    }))
  },
  check(document, context) {
    const { source, yaml, kind } = document;
    const { place } = context;
    const isManifest2 = kind === "manifest";
    if (!place || isManifest2 && !isWorkout(yaml?.data ?? {}))
      return;
    const { folders } = place;
    const slug = slugOf(document, place);
    const [first, ...more] = pathsWith(folders, slug, isManifest2).filter((path2) => parentOf(path2) !== place.folder && (!isManifest2 || folders.listedIn(parentOf(path2))));
    if (first === void 0)
      return;
    const others = more.length > 0 ? `, and of ${count(more.length, "other")}` : "";
    context.report({
      at: source.lineRange(0),
      message: `${quote(slug)} is also the slug of "${isManifest2 ? parentOf(first) : first}"${others}. Rename one of the ${isManifest2 ? "folders" : "files"}, and whatever names it.`
    });
  }
};

// build/command/rules/style/all.js
var STYLE_RULES = [
  questionSettingsMissing,
  slugCharacters,
  slugDuplicate,
  codeLineLength,
  codeLanguageMissing
];

// build/command/rules/all.js
var hasYamlFault = ({ yaml }) => yaml?.fault !== void 0;
var mayHaveHtml = ({ source }) => source.text.includes("<");
var hasChoices = (document) => document.questions.length > 0 || isGame(document);
var hasFootnotes = ({ footnoteBlocks }) => footnoteBlocks.length > 0;
var isGame = (document) => gameSection(document) !== void 0 || isGameType(document.yaml?.data.type);
var RULES = [
  // Found while reading and writing files, in any order.
  fileSize,
  fileUnreadable,
  symlinkLeavesRoot,
  outputConflict,
  // The file as a whole. Conflict marks would be taken for many other mistakes.
  outputClash,
  artifactPath,
  fileEncoding,
  mergeConflict,
  // Where the front matter is, then whether it parses, and only then what it says.
  frontMatterStart,
  frontMatterMissing,
  frontMatterUnclosed,
  yamlUnseenIndent,
  ...MANIFEST_SYNTAX_RULES,
  ...onlyIf(hasYamlFault, [yamlSyntax, yamlDuplicateKey, yamlGrowth]),
  ruleComment(() => RULES),
  gameTypeMisspelt,
  // Its repair spares the warning on an unknown type.
  ...METADATA_RULES,
  ...MANIFEST_RULES,
  // Limits, before any rule looks at inline text.
  nestingDepth,
  blockLength,
  // What swallows sections. A gap in HTML is a narrower cause than an unclosed tag.
  fenceUnclosed,
  ...onlyIf(mayHaveHtml, [gapInHtml, htmlUnclosed]),
  // What opens a section: its characters, its divider, its heading, its name.
  lookAlike,
  headlineMisplaced,
  sectionRuleUnderText,
  sectionRuleMalformed,
  sectionRuleMissing,
  sectionHeading,
  unknownSection,
  footnotesHeadingMissing,
  // The sections as opened. A missing headline would otherwise show as stray text.
  duplicateSection,
  headlineMissing,
  glossaryHeading,
  questionInContent,
  // Its heading may be a second #.
  duplicateHeadline,
  strayText,
  emptySection,
  ...onlyIf(hasChoices, QUESTION_RULES),
  ...onlyIf(isGame, GAME_RULES),
  // Footnotes: how each is written, before whether it is there and used.
  ...onlyIf(hasFootnotes, [footnoteSyntax, footnoteStrayText, footnoteEmpty, footnoteNumber]),
  footnoteUndefined,
  footnoteUnused,
  ...SETTINGS_RULES,
  // The wording, once every section is what it was meant to be.
  ...PROSE_RULES,
  ...STYLE_RULES,
  // The lesson among others.
  ...AMONG_OTHERS_RULES
];

// build/command/rules/by-name.js
var RULE_NAMES = RULES.map(({ name }) => name);
var ruleNamed = (name) => RULES.find((rule) => rule.name === name);
var nearestRuleName = (typed) => nearest(typed, RULE_NAMES);

// build/command/rules/draft.js
var Draft = class {
  original;
  source;
  origins;
  constructor(original) {
    this.original = original;
    this.source = original;
  }
  repair(edits) {
    const origins = this.source.lines.map((_, line) => this.origin(line));
    this.origins = applyEdits(origins, edits, ({ line, remove, insert }) => insert.map((_, index) => ({
      line: this.origin(line + Math.min(index, Math.max(0, remove - 1))).line,
      untouched: false
    })));
    this.source = new Source(this.source.edited(edits));
  }
  originalLine(line) {
    return this.origin(line).line;
  }
  /** The lines as the author typed them, for the repaired lines from `line` up to, and without, `end`. */
  originalLines(line, end) {
    const to = end < this.source.lines.length ? this.originalLine(end) : void 0;
    return this.original.lines.slice(this.originalLine(line), to);
  }
  /** Where a range stands in the author's file. A problem is marked on its first line only. */
  position({ start, end }) {
    const { source, original } = this;
    const here = source.lineAt(start);
    const lastLine = Math.max(0, original.lines.length - (original.text.endsWith("\n") ? 2 : 1));
    const line = Math.min(this.originalLine(here), lastLine);
    const columnOf = (offset) => Math.min(offset - source.offset(here), original.line(line).length) + 1;
    return {
      line: line + 1,
      column: columnOf(start),
      endLine: line + 1,
      endColumn: columnOf(Math.max(start, end))
    };
  }
  /** The same edits on the author's file, unless a repair has changed one of their lines. */
  originalEdits(edits) {
    const applies = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => this.origin(line + index)).every((origin, index) => origin.untouched && origin.line === this.originalLine(line) + index);
    if (!edits.every(applies))
      return void 0;
    return edits.map((edit) => ({ ...edit, line: this.originalLine(edit.line) }));
  }
  origin(line) {
    if (!this.origins)
      return { line, untouched: true };
    return this.origins[line] ?? { line: this.original.lines.length - 1, untouched: false };
  }
};

// build/command/rules/fixes/guesses.js
var partStarts = ({ bodyLine, outline }) => [
  0,
  bodyLine,
  ...outline.sections.map(({ divider }) => divider.line)
];
var Guesses = class {
  draft;
  /** Lines of the author's file. */
  doubted = /* @__PURE__ */ new Set();
  allDoubtedFrom = Infinity;
  constructor(draft) {
    this.draft = draft;
  }
  /** Call it before the draft is repaired. With `reachesOn`, all that follows is in doubt too. */
  add(document, repairs, reachesOn) {
    const starts = partStarts(document);
    for (const part of new Set(repairs.map(({ line }) => lastUpTo(starts, line)))) {
      const first = this.draft.originalLine(starts[part]);
      const last = this.draft.originalLine((starts[part + 1] ?? document.source.lines.length) - 1);
      if (reachesOn)
        this.allDoubtedFrom = Math.min(this.allDoubtedFrom, first);
      else
        for (let line = first; line <= last; line++)
          this.doubted.add(line);
    }
  }
  /** `edits` are on the author's file. */
  underlie(edits) {
    return edits.some(({ line }) => line >= this.allDoubtedFrom || this.doubted.has(line));
  }
};

// build/command/rules/checker.js
var MOST_REPAIR_ROUNDS = 30;
var MOST_LINES_READ_AGAIN = 3e5;
var Checker = class {
  options;
  known;
  place;
  hasComments = false;
  draft;
  problems = /* @__PURE__ */ new Map();
  errorLines = /* @__PURE__ */ new Map();
  /** The rules so far after whose error nothing more is read. */
  limits = [];
  rule;
  guesses;
  document;
  turnedOff = [];
  hasSettings = false;
  repairs = [];
  /** Those of the waiting repairs that are no safe fix. */
  guessedRepairs = [];
  rounds = 0;
  linesReadAgain = 0;
  stopped = false;
  constructor(document, options) {
    this.options = options;
    this.known = options.known ?? KNOWN;
    this.place = options.place;
    this.draft = new Draft(document.source);
    this.guesses = new Guesses(this.draft);
    this.read(document);
  }
  passes(onlyIf2) {
    return !this.stopped && (this.options.unfiltered === true || onlyIf2(this.document));
  }
  take({ rule, check: check2, optIn, fatal }) {
    if (this.stopped || (this.hasSettings ? !this.isOn(rule) : optIn))
      return;
    if (fatal)
      this.limits.push(rule);
    this.rule = rule;
    check2(this.document, this);
    if (this.repairs.length > 0)
      this.settle(rule);
  }
  passages(document = this.document) {
    const filter2 = this.options.unfiltered ? void 0 : this.rule.skips;
    return (filter2 ?? passagesOf)(document);
  }
  result() {
    const problems = [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    return { problems, isCutShort: this.stopped, reads: 1 + this.rounds };
  }
  asWritten(line, end) {
    return this.draft.originalLines(line, end);
  }
  report(finding) {
    const { rule, draft } = this;
    const level = this.options.levels?.get(rule.name);
    const severity = level ?? finding.severity ?? rule.severity;
    const position = draft.position(finding.at);
    const key = `${rule.name} ${position.line}:${position.column}`;
    if (!this.problems.has(key)) {
      const problem = {
        ...position,
        severity,
        rule: rule.name,
        ...this.wording(finding)
      };
      const offered = finding.fix ?? finding.unsafeFix;
      const edits = offered?.length ? draft.originalEdits(offered) : void 0;
      if (edits)
        problem.fix = toFix(edits, !!finding.fix && !this.guesses.underlie(edits));
      if (finding.target !== void 0)
        problem.target = finding.target;
      this.problems.set(key, problem);
    }
    if (severity !== "error")
      return;
    const repair = finding.repair ?? finding.fix ?? finding.unsafeFix ?? [];
    for (let list_1 = repair, index_1 = 0; index_1 < list_1.length; index_1++) {
      const edit = list_1[index_1];
      this.repairs.push(edit);
    }
    if (repair !== finding.fix)
      for (let list_2 = repair, index_2 = 0; index_2 < list_2.length; index_2++) {
        const edit = list_2[index_2];
        this.guessedRepairs.push(edit);
      }
    if (!this.errorLines.has(rule.name))
      this.errorLines.set(rule.name, []);
    this.errorLines.get(rule.name).push(position.line - 1);
    if (rule.fatal)
      this.stopped = true;
  }
  erred(rules, first, last) {
    if (this.errorLines.size === 0)
      return false;
    const from = first === void 0 ? 0 : this.draft.originalLine(first);
    const to = last === void 0 ? Infinity : this.draft.originalLine(last);
    const names = rules?.map(({ name }) => name) ?? [...this.errorLines.keys()];
    return names.some((name) => this.errorLines.get(name)?.some((line) => line >= from && line <= to));
  }
  wording({ message }) {
    if (typeof message === "string")
      return { message };
    const relatedLine = this.draft.originalLine(message.line) + 1;
    const messageFor = (line) => message.words(`on line ${line}`);
    return { message: messageFor(relatedLine), relatedLine, messageFor };
  }
  isOn({ name, required, optIn }) {
    const level = this.options.levels?.get(name);
    if (level ? level === "off" : optIn)
      return false;
    return required === true || !this.turnedOff.includes(name);
  }
  /** Reads the repaired text, and runs the rule again, until it has no more repairs. */
  settle(rule) {
    while (this.repairs.length > 0 && !this.stopped) {
      this.readRepaired(rule);
      for (let list_3 = this.limits, index_3 = 0; index_3 < list_3.length; index_3++) {
        const limit = list_3[index_3];
        this.apply(limit);
      }
      this.apply(rule);
    }
  }
  apply(rule) {
    if (this.stopped)
      return;
    this.rule = rule;
    rule.check(this.document, this);
  }
  read(document) {
    this.document = withoutComments(document, (edits) => this.draft.repair(edits));
    if (this.document !== document)
      this.hasComments = true;
    this.turnedOff = namesTurnedOff(this.document);
    this.hasSettings = this.options.levels !== void 0 || this.turnedOff.length > 0;
  }
  readRepaired(rule) {
    this.guesses.add(this.document, this.guessedRepairs, rule.reshapes === true);
    this.draft.repair(this.repairs);
    this.repairs = [];
    this.guessedRepairs = [];
    this.read(new Document(this.draft.source, this.document.kind, this.document.reader));
    this.linesReadAgain += this.draft.source.lines.length;
    if (++this.rounds > MOST_REPAIR_ROUNDS || this.linesReadAgain > MOST_LINES_READ_AGAIN) {
      this.stopped = true;
    }
  }
};

// build/command/compile/compilers.js
var wrap = (rawText2, format) => format === "enki-10" ? { rawText: rawText2 } : rawText2;
function headline(node, { texts, format }) {
  return wrap(texts.heading(node), format);
}
function content(blocks, { texts, format }) {
  return wrap(texts.blocks(blocks), format);
}
function exercise(blocks, { texts }) {
  const rawText2 = texts.blocks(blocks);
  return { rawText: rawText2, question: rawText2 };
}
function answersJson(answers) {
  let gap = 0;
  return answers.map(({ text, correct }) => ({
    text,
    correct,
    correctIndex: correct ? gap++ : null
  }));
}
function asked(blocks, { texts, format }) {
  const question2 = texts.blocks(blocks);
  return format === "structured" ? { question: question2, parts: texts.parts(blocks) } : { question: question2 };
}
function question(parts, context) {
  const { texts } = context;
  return {
    rawText: texts.blocks(parts.blocks),
    ...asked(parts.asked, context),
    answers: answersJson(parts.answers)
  };
}
function quiz(parts, context) {
  const { texts } = context;
  const blocks = parts.asked.filter((block) => block !== parts.headline);
  return {
    rawText: texts.blocks(parts.blocks),
    headline: texts.heading(parts.headline),
    ...asked(blocks, context),
    answers: answersJson(parts.answers)
  };
}
function footnotes(blocks, { texts, format }) {
  const rawText2 = texts.blocks(blocks);
  const source = new Source(rawText2);
  const notes = readFootnotes(source, scanBlocks(source, 0).blocks);
  if (format === "enki-10" || format === "enki-6")
    return { rawText: rawText2, items: notes.map(({ number, name, text }) => ({ number, name, text })) };
  const items = notes.map(({ number, name, text }) => ({
    number: Number(number),
    name: name.trim(),
    text: trimBlocks(text)
  }));
  return { rawText: rawText2, items };
}
function glossary(blocks, { texts }) {
  return {
    rawText: texts.blocks(blocks),
    headline: texts.heading(blocks[0]),
    content: trimBlocks(`

${texts.blocks(blocks.slice(1))}`)
  };
}
var SECTION_COMPILERS = {
  content: ({ blocks }, context) => content(blocks, context),
  gameContent: ({ blocks }, { texts }) => texts.blocks(blocks),
  practice: (parts, context) => question(parts.question(), context),
  revision: (parts, context) => question(parts.question(), context),
  quiz: (parts, context) => quiz(parts.question(), context),
  footnotes: ({ blocks }, context) => footnotes(blocks, context),
  exercise: ({ blocks }, context) => exercise(blocks, context)
};
function section(parts, context) {
  const { key } = SECTIONS[parts.name];
  return [key, SECTION_COMPILERS[key](parts, context)];
}

// build/command/compile/game.js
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
          answers: answersJson(round.answers),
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

// build/command/rules/fixes/safety.js
var gapsIn = ({ source }) => source.text.match(/[?\uff1f]{3}/g)?.length ?? 0;
function keepsBullets({ source }, edits) {
  return edits.every(({ line, remove, insert }) => source.lines.slice(line, line + remove).every((text) => {
    const answer = BULLET_LINE.test(text) ? text.trim().slice(1).trim() : "";
    const isKept = (added) => BULLET_LINE.test(added) && added.replaceAll("\\|", "|").includes(answer);
    return answer === "" || insert.some(isKept);
  }));
}
function codeOf({ source, markdown, checkedLeaves }) {
  const ranges = checkedLeaves.flatMap((leaf) => {
    if (leaf.type === "code")
      return codeRange(source, leaf);
    return hasInlineContent(leaf) ? markdown.spans(leaf).filter(({ kind }) => kind === "code") : [];
  });
  return ranges.map(({ start, end }) => source.text.slice(start, end)).join("");
}
function holdsInOrder(whole, part) {
  let from = 0;
  for (const character of part)
    if ((from = whole.indexOf(character, from) + 1) === 0)
      return false;
  return true;
}
var equalAnswers = ({ questions }) => questions.flatMap(({ answers }) => repeats(answers, lookOf)).length;
var roundsOf = perDocument((document) => {
  const game = gameOf(document);
  const played = (key, value) => {
    if (key === "explanation" || key === "language")
      return void 0;
    return key === "answers" ? value.map(({ text }) => shownText(text)) : value;
  };
  return game && JSON.stringify(gameJson(game), played);
});
function keepsWhatWasTyped(written, edits, edited = written.edited(edits)) {
  const inBody = edits.filter(({ line }) => line >= written.bodyLine);
  if (gapsIn(edited) !== gapsIn(written) || !keepsBullets(written, inBody))
    return false;
  if (written.kind === "manifest" || written.bodyLine !== edited.bodyLine && inBody.length < edits.length)
    return true;
  const { 0: before, 1: after } = [withoutComments(written), withoutComments(edited)];
  const rounds = roundsOf(before);
  return holdsInOrder(codeOf(after), codeOf(before)) && equalAnswers(after) <= equalAnswers(before) && (rounds === void 0 || rounds === roundsOf(after));
}

// build/command/rules/fixes/trial.js
var MOST_READ = 4e5;
var MOST_PROBLEMS = 2e3;
var BATCH_TEXT = 5e4;
var linesOf = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => line + index);
function compatible(problems) {
  const taken = /* @__PURE__ */ new Set();
  return problems.filter(({ fix }) => {
    const lines = editsOf(fix).flatMap(linesOf);
    if (lines.some((line) => taken.has(line)))
      return false;
    for (let list_1 = lines, index_1 = 0; index_1 < list_1.length; index_1++) {
      const line = list_1[index_1];
      taken.add(line);
    }
    return true;
  });
}
var editsOfAll = (problems) => problems.flatMap(({ fix }) => editsOf(fix));
function isImproved(source, before, fixed, after) {
  if (after.length === 0)
    return true;
  const edits = editsOfAll(fixed);
  const edited = new Set(edits.flatMap(linesOf));
  const keyOf = ({ rule, severity }, line) => `${rule} ${severity} ${edited.has(line) ? "edited" : line}`;
  const left = /* @__PURE__ */ new Map();
  const add = (problem, step) => {
    const key = keyOf(problem, problem.line - 1);
    left.set(key, (left.get(key) ?? 0) + step);
  };
  for (let list_2 = before.problems, index_2 = 0; index_2 < list_2.length; index_2++) {
    const problem = list_2[index_2];
    add(problem, 1);
  }
  for (let list_3 = fixed, index_3 = 0; index_3 < list_3.length; index_3++) {
    const problem = list_3[index_3];
    add(problem, -1);
  }
  const draft = new Draft(source);
  draft.repair(edits);
  return after.every((problem) => {
    const line = draft.originalLine(problem.line - 1);
    const key = keyOf(problem, line);
    const room = left.get(key);
    left.set(key, (room ?? 0) - 1);
    return (room ?? 0) > 0 || before.isCutShort && !edited.has(line) && (room === void 0 || room < 0);
  });
}
var Trials = class {
  run;
  waiting = [];
  waitingText = 0;
  constructor(run) {
    this.run = run;
  }
  /** The problems of each. They have their fixes once `finish` has run. */
  check(jobs) {
    return this.run(jobs).map((checked, index) => this.holdBack(jobs[index], checked));
  }
  finish() {
    const attempts = this.waiting;
    this.waiting = [];
    this.waitingText = 0;
    if (attempts.length > 0)
      this.attempt(attempts);
  }
  holdBack(job, before) {
    const shown = /* @__PURE__ */ new Map();
    const problems = before.problems.map((problem) => {
      const { fix, ...bare } = problem;
      if (fix)
        shown.set(problem, bare);
      return bare;
    });
    if (shown.size === 0 || problems.length > MOST_PROBLEMS)
      return problems;
    const offered = [...shown.keys()];
    const { length } = job.document.source.text;
    const attemptOf = (fixed) => ({ job, before, fixed, shown });
    const room = Math.floor(MOST_READ / (length * before.reads + 1));
    if (offered.length > room && this.attempt([attemptOf(compatible(offered))]))
      return problems;
    for (let list_4 = offered.slice(0, room), index_4 = 0; index_4 < list_4.length; index_4++) {
      const problem = list_4[index_4];
      {
        this.waiting.push(attemptOf([problem]));
        this.waitingText += length;
        if (this.waitingText > BATCH_TEXT)
          this.finish();
      }
    }
    return problems;
  }
  /** Offers the fixes that hold, as unsafe where they may lose something. Tells whether any did. */
  attempt(attempts) {
    const copies = attempts.map(({ job, fixed }) => ({
      document: job.document.edited(editsOfAll(fixed)),
      options: job.options
    }));
    let holds = false;
    this.run(copies).forEach((after, index) => {
      const { job, before, fixed, shown } = attempts[index];
      if (!isImproved(job.document.source, before, fixed, after.problems))
        return;
      holds = true;
      const safe = fixed.filter(({ fix }) => fix.safe);
      const copy = safe.length === fixed.length ? copies[index].document : void 0;
      const keepsAll = safe.length > 0 && keepsWhatWasTyped(job.document, editsOfAll(safe), copy);
      for (let list_5 = fixed, index_5 = 0; index_5 < list_5.length; index_5++) {
        const problem = list_5[index_5];
        shown.get(problem).fix = { ...problem.fix, safe: problem.fix.safe && keepsAll };
      }
    });
    return holds;
  }
};

// build/command/rules/check.js
var stepsOf = (rules, kind) => rules.flatMap((rule) => {
  const { check: check2, onlyIf: onlyIf2, kinds = ["lesson"], optIn = false, fatal = false } = rule;
  return check2 && kinds.includes(kind) ? { rule, check: check2, onlyIf: onlyIf2, optIn, fatal } : [];
});
function runnerOf(rules) {
  const steps = new Map(ALL_KINDS.map((kind) => [kind, stepsOf(rules, kind)]));
  return (jobs) => runRules(steps, jobs);
}
function runRules(steps, jobs) {
  const checkers = jobs.map(({ document, options }) => new Checker(document, options));
  for (let list_1 = ALL_KINDS, index_1 = 0; index_1 < list_1.length; index_1++) {
    const kind = list_1[index_1];
    {
      const group = checkers.filter((_, index) => jobs[index].document.kind === kind);
      let gate;
      let concerned = group;
      for (let list_2 = group.length > 0 ? steps.get(kind) : [], index_2 = 0; index_2 < list_2.length; index_2++) {
        const step = list_2[index_2];
        {
          const { onlyIf: onlyIf2 } = step;
          if (onlyIf2 !== gate)
            concerned = onlyIf2 ? group.filter((checker) => checker.passes(onlyIf2)) : group;
          gate = onlyIf2;
          for (let list_3 = concerned, index_3 = 0; index_3 < list_3.length; index_3++) {
            const checker = list_3[index_3];
            checker.take(step);
          }
        }
      }
    }
  }
  return checkers.map((checker) => checker.result());
}
var runAllRules = runnerOf(RULES);
function check(document, options = {}, run = runAllRules) {
  const trials = new Trials(run);
  const { 0: problems } = trials.check([{ document, options }]);
  trials.finish();
  return problems;
}

// build/command/rules/settings.js
var LEVELS = ["error", "warning", "off"];
var LISTS = {
  "metadata-keys": "metadataKeys",
  "manifest-keys": "manifestKeys",
  types: "types",
  categories: "categories",
  levels: "levels",
  aspects: "aspects",
  "link-natures": "linkNatures",
  languages: "languages",
  formats: "formats",
  settings: "settings"
};
var KNOWN_LISTS = LISTS;

// build/command/curriculum/config-syntax.js
var CONFIG_RULE = "config";
function parseConfig(file, text) {
  const source = new Source(text);
  const document = new Document(source, "manifest", fastReader);
  const reader = new ConfigReader(source, document.yaml);
  const syntax = check(document).filter(isError).map(plainProblem);
  const data = reader.read();
  const problems = [...syntax, ...reader.problems].sort((a, b) => a.line - b.line);
  if (problems.length > 0)
    throw new ConfigError(file, problems, source.lines);
  return data;
}
var ConfigReader = class {
  source;
  yaml;
  problems = [];
  constructor(source, yaml) {
    this.source = source;
    this.yaml = yaml;
  }
  read() {
    const top = this.map(this.yaml.data, [], "key", ["rules", "overrides", "ignore", "known"]);
    const known = { ...KNOWN };
    for (let list_1 = Object.entries(this.map(top.known, ["known"], "list", Object.keys(KNOWN_LISTS))), index_1 = 0; index_1 < list_1.length; index_1++) {
      const { 0: key, 1: names } = list_1[index_1];
      {
        const list = KNOWN_LISTS[key];
        known[list] = [...known[list], ...this.strings(names, ["known", key])];
      }
    }
    return {
      rules: this.levels(top.rules, ["rules"]),
      overrides: this.overrides(top.overrides ?? []),
      ignore: this.globs(top.ignore, ["ignore"]),
      known
    };
  }
  overrides(value) {
    if (!Array.isArray(value)) {
      this.report(["overrides"], '"overrides" must be a list, each item with "files" and "rules".');
      return [];
    }
    return value.map((item, index) => {
      const path2 = ["overrides", index];
      const before = this.problems.length;
      const { files, rules } = this.map(item, path2, "key", ["files", "rules"]);
      const override = {
        files: this.globs(files, [...path2, "files"]),
        rules: this.levels(rules, [...path2, "rules"])
      };
      if (this.problems.length === before && (override.files.length === 0 || !rules)) {
        this.report(path2, 'An override needs both "files" and "rules".');
      }
      return override;
    });
  }
  levels(value, path2) {
    const levels = /* @__PURE__ */ new Map();
    for (let list_2 = Object.entries(this.map(value, path2, "rule", RULE_NAMES)), index_2 = 0; index_2 < list_2.length; index_2++) {
      const { 0: name, 1: typed } = list_2[index_2];
      {
        const level = LEVELS.find((known) => known === typed);
        if (!level) {
          this.report([...path2, name], `Set the rule to ${anyOf(LEVELS)}.`);
        } else if (level !== "error" && ruleNamed(name).required) {
          this.report([...path2, name], `"${name}" cannot be lowered: no JSON can be made of a file that breaks it. Delete this line, or list the files under "ignore".`);
        } else {
          levels.set(name, level);
        }
      }
    }
    return levels;
  }
  /** The entries of a map whose keys are among `keys`. */
  map(value, path2, noun, keys) {
    if (value === null || value === void 0)
      return {};
    if (!isMap(value)) {
      this.report(path2, `Expected lines of "${noun}: value" here.`);
      return {};
    }
    for (let list_3 = Object.keys(value).filter((key) => !keys.includes(key)), index_3 = 0; index_3 < list_3.length; index_3++) {
      const key = list_3[index_3];
      {
        const meant = nearest(key, keys, keys.length > 10 ? void 0 : 3);
        const advice2 = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(keys)}.`;
        this.report([...path2, key], `Unknown ${noun} ${quote(key)}. ${advice2}`, "key");
      }
    }
    return Object.fromEntries(Object.entries(value).filter(({ 0: key }) => keys.includes(key)));
  }
  strings(value, path2, faultOf) {
    if (value === null || value === void 0)
      return [];
    const items = Array.isArray(value) ? value : [value];
    return items.filter((item, index) => {
      const fault = typeof item === "string" ? faultOf?.(item) : "must be text: put it in 'single quotes'";
      if (fault)
        this.report([...path2, index], `This entry ${fault}.`);
      return !fault;
    });
  }
  globs(value, path2) {
    return this.strings(value, path2, patternFault);
  }
  report(path2, message, part = "value") {
    const { key, range: range2 } = this.yaml.at(...path2);
    const position = new Draft(this.source).position(part === "key" && key || range2);
    this.problems.push({ ...position, severity: "error", rule: CONFIG_RULE, message });
  }
};

export {
  RunError,
  ConfigError,
  errorCode,
  errorMessage,
  systemCause,
  plainMessage,
  plainProblem,
  isError,
  joinPath,
  parentOf,
  nameOf,
  composed,
  withOtherEnding,
  isMap,
  asList,
  coursesFrom,
  fenceLine,
  withoutFencedCode,
  applyEdits,
  Source,
  LIMITS,
  isManifest,
  isWorkout,
  isCourse,
  referencesIn,
  manifestData,
  quote,
  count,
  anyOf,
  courseOrder,
  nearest,
  misspelling,
  onFirstUse,
  GAP,
  isHeading,
  headingText,
  SETTINGS_KEYS,
  isAskedAs,
  rubricParts,
  decodeNamedCharacterReference,
  decodeNumericCharacterReference,
  decodeString,
  normalizeIdentifier,
  fencedCode,
  shownText,
  cutAtGaps,
  Document,
  withLinks,
  glossaryPath,
  mentionsLesson,
  lessonUnlisted,
  keptManifest,
  formerManifest,
  workoutUnlisted,
  withoutComments,
  gameOf,
  headline,
  question,
  glossary,
  section,
  gameJson,
  hasJoinedSections,
  undecodable,
  tooLarge,
  unreadable,
  inTheWay,
  leavesRoot,
  RULES,
  Draft,
  compatible,
  editsOfAll,
  isImproved,
  Trials,
  runAllRules,
  check,
  compareText,
  isMarkdown,
  isReadme,
  isHidden,
  outputPathOf,
  byPath,
  fastReader,
  ruleNamed,
  nearestRuleName,
  matcher,
  CONFIG_RULE,
  parseConfig
};
