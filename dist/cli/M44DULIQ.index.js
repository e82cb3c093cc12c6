import {
  GAP,
  LIMITS,
  MASK,
  SECTION_NAMES,
  askingOf,
  codeLines,
  fenceLine,
  findQuestionName,
  findSections,
  hasInlineContent,
  isBulletList,
  isHeading,
  isMap,
  isQuestionName,
  isQuiz,
  leavesOf,
  misspelling,
  movedSpan,
  near,
  nearest,
  proseOf,
  quote,
  rawText,
  readingOf,
  shownText,
  splitAnswers
} from "./YMRJC2RY.index.js";

// build/tsc/rules/problem.js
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
var fixKindOf = ({ fix, fixElsewhere }) => fix?.safe ? "safe" : (fix ?? fixElsewhere) && "unsafe";
var toFix = (edits, safe) => ({
  safe,
  edits: edits.toSorted((a, b) => a.line - b.line || a.remove - b.remove).map(({ line, remove, insert }) => ({ line: line + 1, deleteCount: remove, insert }))
});
var editsOf = ({ edits }) => edits.map(({ line, deleteCount, insert }) => ({ line: line - 1, remove: deleteCount, insert }));

// build/tsc/lesson/first-use.js
var onFirstUse = (read3, from) => read3(from);

// build/tsc/lesson/markdown/cursor.js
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
  /** Matches `pattern` at the cursor. The pattern must have the sticky flag, `y`. */
  match(pattern) {
    pattern.lastIndex = this.next;
    return pattern.exec(this.text);
  }
  sees(pattern) {
    pattern.lastIndex = this.next;
    return pattern.test(this.text);
  }
};

// build/tsc/lesson/markdown/block-text.js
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
  const [, lead = "", label = "", address = ""] = DEFINITION.exec(rawText(source, block)) ?? [];
  const start = source.offset(block.line, block.column) + lead.length;
  return { label, address: { start, end: start + address.length } };
}

// build/tsc/lesson/source.js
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
  for (const edit of edits.toSorted((a, b) => a.line - b.line)) {
    if (edit.line < next)
      continue;
    while (next < Math.min(edit.line, lines.length))
      edited.push(lines[next++]);
    for (const made of make(edit))
      edited.push(made);
    next = edit.line + edit.remove;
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
  /** Returns the text of a line, or '' if the line number is out of range. */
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
  /** Returns the range of a line's text, without its indentation. */
  lineRange(line) {
    const indent = Math.max(0, this.line(line).search(/[^ \t]/));
    return { start: this.offset(line, indent), end: this.lineEnd(line) };
  }
  /** Returns the lines from `first` to `last` inclusive, without the final newline. */
  slice(first, last) {
    return this.text.slice(this.offset(first), this.lineEnd(last));
  }
  /** Returns the text with the edits applied. An edit that overlaps an earlier edit is skipped. */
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

// build/tsc/rules/support/example.js
var FRONT_MATTER = "---\nauthor: enki\n---\n\n";
var OPENING = `${FRONT_MATTER}# Queues

---

## Content

`;
var LESSON = `${OPENING}First in, first out.
`;
function within(path, language, complete, others = {}) {
  const sample = (text) => ({
    shown: { text, language },
    files: () => ({ ...others, [path]: complete(text) })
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

// build/tsc/rules/opinion/answer-also-right.js
var answerAlsoRight = {
  name: "answer-also-right",
  summary: "another answer is just as right",
  severity: "warning",
  opinion: true,
  reason: "A second reader, who did not see the answer key, picked the same answer, but finds another answer or another order just as right. A learner who gives that one is marked wrong.",
  example: inPractice("Which of these is first in, first out? ???\n\n- a queue\n- a pipe\n- a stack", "Which of these is first in, first out? ???\n\n- a queue\n- a set\n- a stack")
};
var answerAlsoRightMessage = (key, picked) => `A second reader finds ${picked} as right as the answer key, ${key}, but a learner who gives it is marked wrong. Reword the question or the answers so that only one fits.`;

// build/tsc/rules/opinion/key-disputed.js
var keyDisputed = {
  name: "key-disputed",
  summary: "the reader disputes the answer key",
  severity: "warning",
  opinion: true,
  reason: "A second reader, who did not see the answer key, picked something else, and is sure of it or names a flaw. The correct answers stand first, in the order of their gaps, so a wrong answer key often means only that the answers are in the wrong order.",
  example: inPractice("In a queue, the ??? item leaves first.\n\n- newest\n- oldest", "In a queue, the ??? item leaves first.\n\n- oldest\n- newest")
};
var keyDisputedMessage = (key, picked) => picked === void 0 ? `A second reader finds no option right, not even the answer key, ${key}. If that is so, correct the answer or the question.` : `A second reader picked ${picked}, but the answer key is ${key}. If the reader is right, put that first in the list of answers.`;

// build/tsc/rules/opinion/question-flawed.js
var questionFlawed = {
  name: "question-flawed",
  summary: "the reader finds a flaw in a question",
  severity: "warning",
  opinion: true,
  reason: "A second reader, who did not see the answer key, agrees with it but names a flaw: the filled-in text or code is broken, or a typed answer has another right spelling.",
  example: inPractice("Add a job:\n\n```js\njobs.???[job];\n```\n\n- `push`\n- `shift`", "Add a job:\n\n```js\njobs.???(job);\n```\n\n- `push`\n- `shift`")
};
var questionFlawedMessage = (key) => `A second reader picked the answer key, ${key}, but finds the question flawed.`;

// build/tsc/rules/opinion/all.js
var OPINION_RULES = [keyDisputed, answerAlsoRight, questionFlawed];

// build/tsc/lesson/markdown/cut.js
function rangesOf(source, blocks) {
  const ranges = [];
  blocks.forEach(({ line, endLine }, index) => {
    const end = source.lineEnd(endLine);
    if (index > 0 && source.nextFilled(blocks[index - 1].endLine) >= line)
      ranges.at(-1).end = end;
    else
      ranges.push({ start: source.offset(line), end });
  });
  return ranges;
}
function cutAtGaps(source, blocks, gaps) {
  const { text } = source;
  const parts = [];
  let part = "";
  let next = 0;
  rangesOf(source, blocks).forEach(({ start, end }, index) => {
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
  return [...parts, part];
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
  let match = YAML_DATE_REGEXP.exec(source);
  if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
  if (match === null) return NOT_RESOLVED;
  const year = +match[1];
  const month = +match[2] - 1;
  const day = +match[3];
  if (!match[4]) {
    const date2 = makeUtcDate(year, month, day);
    if (date2.getUTCFullYear() !== year || date2.getUTCMonth() !== month || date2.getUTCDate() !== day) return NOT_RESOLVED;
    return date2;
  }
  const hour = +match[4];
  const minute = +match[5];
  const second = +match[6];
  let fraction = 0;
  if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
  if (match[7]) {
    let value = match[7].slice(0, 3);
    while (value.length < 3) value += "0";
    fraction = +value;
  }
  const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
  if (match[9]) {
    const offsetHour = +match[10];
    const offsetMinute = +(match[11] || 0);
    if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
    const offset = (offsetHour * 60 + offsetMinute) * 6e4;
    date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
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
  let match;
  let foundLineNo = -1;
  while (match = re.exec(mark.buffer)) {
    lineEnds.push(match.index);
    lineStarts.push(match.index + match[0].length);
    if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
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
function foldedBreaks(count) {
  if (count === 1) return " ";
  return "\n".repeat(count - 1);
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
    const content = line.slice(textIndent);
    const first = content.charCodeAt(0);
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
    result += content;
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
  const { valueStart, valueEnd } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd);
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
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
  state.events.push({
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd,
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
  const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
  if (match !== null) {
    state.position = start + match.index + match[0].length - 1;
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
  let valueEnd = state.position;
  while (state.input.charCodeAt(state.position) !== 0) {
    const linePosition = state.position;
    let column = 0;
    while (state.input.charCodeAt(linePosition + column) === 32) column++;
    const first = state.input.charCodeAt(linePosition + column);
    if (first === 0) {
      if (contentIndent >= 0) {
        if (column > contentIndent) valueEnd = linePosition + column;
      } else if (column > 0) valueEnd = linePosition + column;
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
    valueEnd = state.position;
    if (isEol(state.input.charCodeAt(state.position))) {
      consumeLineBreak(state);
      valueEnd = state.position;
    }
  }
  checkPrintable(state, valueStart, valueEnd);
  addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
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
    const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
    if (match === null) throwError(state, "ill-formed argument of the YAML directive");
    if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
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

// build/tsc/lesson/yaml/plain.js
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
var SPACE2 = 32;
var HASH = 35;
var DASH = 45;
function readPlainYaml(text) {
  return UNUSUAL.test(text) ? void 0 : new PlainReader(text).read();
}
function skipSpaces(line, from) {
  let index = from;
  while (index < line.length && line.charCodeAt(index) === SPACE2)
    index++;
  return index;
}
function restOf(line, from) {
  let end = line.length;
  while (end > from && line.charCodeAt(end - 1) === SPACE2)
    end--;
  return line.slice(skipSpaces(line, from), end);
}
function oneLineValue(text) {
  if (TEXT.test(text)) {
    if (KEYWORD.test(text))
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
  /** The column where the unread text of the current line starts, or -1 after the last line. */
  indent = -1;
  constructor(text) {
    this.lines = text.split("\n");
  }
  read() {
    this.nextLine();
    return this.map(0, 0);
  }
  /** Moves to the next line that is not blank and not a comment. */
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
    return line.charCodeAt(this.indent) === DASH && (after === line.length || line.charCodeAt(after) === SPACE2);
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
      if (key in map || KEYWORD.test(key))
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
  /**
   * Reads the value of a key or a list item. `text` is the rest of the line after the colon or
   * dash, and `indent` is the column of the key or dash.
   */
  value(text, indent, depth, isKeyed) {
    if (BLOCK_HEADER.test(text))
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

// build/tsc/lesson/yaml/schema.js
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

// build/tsc/lesson/yaml/read.js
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
  const open = [];
  let total = 0;
  const add = ({ size, depth }) => {
    const parent = open.at(-1);
    if (!parent)
      return;
    parent.size += size;
    parent.depth = Math.max(parent.depth, depth + 1);
  };
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      add(open.pop());
    } else if (event.type === EVENT_ID.DOCUMENT) {
      open.push({ size: 0, depth: 0 });
    } else if (event.type === EVENT_ID.ALIAS) {
      const target = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
      if (!target)
        continue;
      const offset = event.anchorStart - 1;
      total += target.size;
      if (open.includes(target) || total > LIMITS.expandedYaml) {
        return { kind: "too-large", reason: "its aliases expand to too much data", offset };
      }
      if (open.length + target.depth > LIMITS.nesting + 1) {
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
        open.push(extent);
    }
  }
  return void 0;
}

// build/tsc/lesson/yaml/locate.js
function layOut(text, base) {
  const at = (start, end) => ({ start: base + start, end: base + end });
  const stream = { range: at(0, 0), children: /* @__PURE__ */ new Map() };
  const open = [];
  const repeated = [];
  for (const event of yamlEvents(text)) {
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    if (event.type === EVENT_ID.DOCUMENT) {
      open.push({ place: stream, isMap: false });
      continue;
    }
    const parent = open.at(-1);
    const place = { range: (parent.key ?? parent.place).range, children: /* @__PURE__ */ new Map() };
    if (event.type === EVENT_ID.ALIAS) {
      place.range = at(event.anchorStart - 1, event.anchorEnd);
    } else if (event.type !== EVENT_ID.SCALAR) {
      place.range = at(event.start, event.start + 1);
      open.push({ place, isMap: event.type === EVENT_ID.MAPPING });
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
  return { root: stream.children.get("0") ?? stream, repeated };
}
function placeAt(root, path) {
  let place = root;
  for (const step of path) {
    const child = place.children.get(String(step));
    if (!child)
      break;
    place = child;
  }
  return place;
}

// build/tsc/lesson/yaml/block.js
var YamlBlock = class {
  source;
  fences;
  text;
  /** The offset of `text` in the source. */
  start;
  /** The parsed YAML, or an empty map if the YAML cannot be read. */
  data;
  fault;
  /**
   * Whether the fast reader in plain.ts could read the YAML. If so, the YAML has no anchor, no tag,
   * no comment after a value, and no number that parsing changes (such as 1.10).
   */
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
  at(...path) {
    return placeAt(this.layout.root, path);
  }
  /**
   * Returns the range of the key at a path. A list item has no key, so the item's own range is
   * returned.
   */
  keyAt(...path) {
    const { key, range } = this.at(...path);
    return key ?? range;
  }
};

// build/tsc/lesson/footnotes.js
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
  let open = 1;
  for (let part; part = parts.exec(line); ) {
    if (part[0] === "[")
      open++;
    else if (part[0] === "]" && --open === 0)
      return part.index;
  }
  return line.indexOf("]", from);
}
function readFootnotes(source, blocks) {
  const last = blocks.at(-1)?.endLine;
  if (last === void 0)
    return [];
  const isCode = codeLines(source, blocks);
  const footnotes = [];
  let end = source.offset(last + 1);
  for (let line = last; line >= blocks[0].line; line--) {
    const label = isCode[line] ? void 0 : footnoteLabel(source.line(line));
    if (!label)
      continue;
    const text = source.text.slice(source.offset(line, label.end), end);
    const { number, name, start } = label;
    footnotes.push({ number, name, start, end: label.end, line, text });
    end = source.offset(line);
  }
  return footnotes.reverse();
}

// build/tsc/lesson/front-matter.js
var DASHES = /^---[ \t]*$/;
var isFrontMatterFence = (line) => DASHES.test(line);
function nextFence(source, line) {
  let next = line + 1;
  while (next < source.lines.length && !isFrontMatterFence(source.lines[next]))
    next++;
  return next;
}
function findFrontMatter(source) {
  const open = source.nextFilled(-1);
  if (!isFrontMatterFence(source.line(open)))
    return void 0;
  const close = nextFence(source, open);
  return close < source.lines.length ? { open, close } : void 0;
}
function findManifestData(source) {
  let first = source.nextFilled(-1);
  while (source.line(first).startsWith("#"))
    first = source.nextFilled(first);
  const open = isFrontMatterFence(source.line(first)) ? first : -1;
  return { open, close: nextFence(source, open) };
}
var startsWithYamlKey = (line) => /^(?:[\w-]+|'[\w -]+'|"[\w -]+")[ \t]*:(?:\s|$)/.test(line);

// build/tsc/lesson/choice.js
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

// build/tsc/lesson/question.js
function readQuestion(source, markdown, { name, heading, blocks }, metadata) {
  const leaves = leavesOf(blocks);
  const marks = [];
  for (const leaf of leaves) {
    if (rawText(source, leaf).includes("??"))
      findMarks(source, markdown, leaf, marks);
  }
  const gaps = [];
  for (const { offset, length } of marks) {
    for (let used = GAP.length; used <= length; used += GAP.length) {
      gaps.push(offset + used - GAP.length);
    }
  }
  const lastGap = gaps.at(-1) ?? -1;
  const { asked, answers: items } = splitAnswers(blocks, (item) => lastGap >= source.offset(item.line));
  const headline = blocks.find((block) => isHeading(block, 3));
  const prompt = items.length > 0 ? [...blocks.slice(0, -1), ...asked] : blocks;
  const correct = correctCount(gaps.length, !isQuiz(name));
  const answers = items.map((item, index) => answerAt(source, item, itemText(source, item), index < correct));
  const parts = cutAtGaps(source, prompt, gaps);
  const asking = askingOf(metadata, name);
  return {
    name,
    heading,
    blocks,
    headline,
    leaves,
    marks,
    gaps,
    asked,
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
  const words = source.line(lead.endLine).replace(/[*_\s]/g, "");
  const asksForThem = /(?:\?{3}|answers?|options|choices|one):$/i.test(words.slice(-10));
  return words.endsWith(":") && !asksForThem && isBlank(source.line(list.endLine + 1));
}
function findMarks(source, markdown, leaf, marks) {
  let start = source.offset(leaf.line, leaf.column);
  let text = "";
  if (hasInlineContent(leaf)) {
    text = proseOf(source, markdown, leaf);
  } else if (leaf.type === "code") {
    const range = codeRange(source, leaf);
    start = range.start;
    text = source.text.slice(start, range.end);
  }
  for (let from = text.indexOf("??"); from >= 0; ) {
    let end = from + 2;
    while (text[end] === "?")
      end++;
    marks.push({ offset: start + from, length: end - from, leaf });
    from = text.indexOf("??", end);
  }
}

// build/tsc/lesson/document.js
var Document = class _Document {
  source;
  kind;
  reader;
  frontMatter;
  /** The first line after the front matter. */
  bodyLine;
  /**
   * A cache for values that other modules compute from this document. Each such value has its own
   * index.
   */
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
  /** Returns a new document with the edits applied. */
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
  /**
   * The innermost blocks whose text the rules check. The `## Game Content` section is left out,
   * because it holds a game in its own syntax and not Markdown.
   */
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
  /**
   * Returns the first section with this name. The lookup uses a map, because a rule may call this
   * once for each of thousands of sections.
   */
  section(name) {
    this.#sectionsByName ??= new Map(this.outline.sections.toReversed().map((section) => [section.name, section]));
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
  for (const { name, blocks } of outline.sections) {
    if (readingOf(name) !== "game")
      leavesOf(blocks, leaves);
  }
  return leaves;
}

// build/tsc/lesson/comments.js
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
    const [line, last] = [blocks[first].line, blocks[end - 1].endLine];
    if (kind !== "lesson")
      return kind === "glossary" && first === 0 ? [removal(source, line, last, false)] : [];
    if (!document.frontMatter) {
      const hidesIt = first === 0 && isFrontMatterFence(source.line(source.nextFilled(last)));
      return hidesIt ? [removal(source, line, last, true)] : [];
    }
    const divider = blocks[first - 1]?.type === "thematicBreak" ? blocks[first - 1] : void 0;
    const isRound = blocks[end] && isUnderlined(blocks[end]) && document.readingAt(line) === "game";
    if (divider && isHeading(blocks[end], 2) && !isRound)
      return [removal(source, line, last, false)];
    const text = source.slice(line, last);
    const section = text.search(SECTION_HEADING);
    if (section < 0)
      return line < firstSection ? [removal(source, line, last, false)] : [];
    const ownsDivider = divider && /^\s*(?:<!--)?\s*$/.test(text.slice(0, section));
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
    const open = text.replace(/(`+)[^`]*\1|\\./g, (code) => " ".repeat(code.length)).indexOf(OPEN);
    const ends = open > leaf.column && isOnlyComments(text.slice(open));
    return ends ? [replaceLine(leaf.endLine, text.slice(0, open).trimEnd())] : [];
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

// build/tsc/lesson/game/lines.js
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
var hasInvisibleCharacter = ({ text }) => /[^\t -~]/.test(text);
var endsComment = ({ text }) => text.includes("-->");
var matches = (line, marks) => line.marks.startsWith(marks);
var GameLines = class {
  source;
  first;
  /** The line after the last line. A search that finds nothing returns this number. */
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
  /** Returns the line with this number, or a blank line if the number is outside the game. */
  at(line) {
    return this.lines[line - this.first] ?? OUTSIDE;
  }
  /**
   * Returns the first line below `line` that passes `test`, or `end`. Results are cached for each
   * test function, so pass a constant and not a new closure.
   */
  next(test, line) {
    let table = this.tables.get(test);
    if (!table) {
      table = new Int32Array(this.lines.length);
      for (let each = this.end - 1, found = this.end; each >= this.first; each--) {
        if (test(this.at(each)))
          found = each;
        table[each - this.first] = found;
      }
      this.tables.set(test, table);
    }
    return table[line + 1 - this.first] ?? this.end;
  }
  /**
   * Calls `read` on each non-blank line from `start` on. `read` returns the last line that it
   * consumed, or `undefined` to stop. Returns the line where the walk stopped.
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
  /**
   * Returns the next fence line that could close the fence on `line`, or `end` if there is none.
   * The caller must check that the returned line has no language tag, because a line such as
   * "```js" cannot close a code block.
   */
  partner(line) {
    if (!this.partners) {
      this.partners = /* @__PURE__ */ new Map();
      const waiting = { "`": [], "~": [] };
      for (let each = this.first; each < this.end; each++) {
        const fence = this.at(each);
        if (!isFence(fence))
          continue;
        const open = waiting[fence.marks[0]];
        while (open.length > 0 && matches(fence, this.at(open.at(-1)).marks)) {
          this.partners.set(open.pop(), each);
        }
        open.push(each);
      }
    }
    return this.partners.get(line) ?? this.end;
  }
  /**
   * If an HTML comment starts on `line`, returns the comment's last line. Returns `undefined` if
   * the comment is never closed, or if more text follows the `-->` on its last line.
   */
  commentEnd(line) {
    if (!this.at(line).bare.startsWith("<!--"))
      return void 0;
    const last = this.next(endsComment, line - 1);
    return this.at(last).bare.endsWith("-->") ? last : void 0;
  }
  /**
   * Returns the lines from `first` up to but not including `end`, each with up to `indent`
   * characters of indentation removed.
   */
  outdented(first, end, indent) {
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => {
      const line = this.at(first + index);
      return line.text.slice(Math.min(indent, isFilled(line) ? line.indent : indent));
    });
  }
  /**
   * Returns an edit that deletes lines. If two blank lines would end up together, the edit deletes
   * one of them too.
   */
  deletion(line, last = line) {
    const isBetweenBlanks = line > this.first && !isFilled(this.at(line - 1)) && !isFilled(this.at(last + 1));
    return deleteLines(isBetweenBlanks ? line - 1 : line, last);
  }
  fault(kind, line, ...edits) {
    this.faults.push({ kind, line, edits: edits.length > 0 ? edits : void 0 });
  }
};

// build/tsc/lesson/game/explanation.js
var LONGEST_MARKER = "## %explanation:".length;
var AROUND_WORD = /[%\\#:\s]/g;
var MISSPELT_CLOSER = /^(?:[\\/]|#+ )?%[%/. ]?(?:end|exp)?%?$/i;
var COLON_AFTER_OPENER = /^(?::(?!:)|\s+:(?!\S))/;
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
  const found = {};
  let hiddenCloser;
  for (let line = first; line < limit; line++) {
    const here = lines.at(line);
    if (isCloser(here))
      return { ...found, closer: line };
    if (isDivider(here))
      found.divider ??= line;
    if (!isFence(here))
      continue;
    const partner = lines.partner(line);
    if (partner >= limit || !isBareFence(lines.at(partner))) {
      found.looseFence ??= line;
      continue;
    }
    const closer = lines.next(isCloser, line);
    if (closer < partner)
      hiddenCloser ??= { ...found, closer, looseFence: line };
    line = partner;
  }
  return hiddenCloser ?? found;
}
function closed(lines, closer, found, inTetris) {
  const { divider, looseFence } = found;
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
function unclosed(lines, start, bound, inTetris) {
  for (let line = start + 1; line <= bound; line++) {
    const { bare, text } = lines.at(line);
    if (line === bound ? standsForCloser(lines, line) : MISSPELT_CLOSER.test(bare)) {
      lines.fault("closer-misspelt", line, replaceLine(line, CLOSER));
      return { end: line, endLine: line };
    }
    if (line < bound && JOINED_CLOSER.test(bare)) {
      const tail = text.slice(0, text.lastIndexOf(CLOSER)).trimEnd();
      lines.fault("closer-joined", line, replaceLine(line, tail, CLOSER));
      return { end: line, endLine: line, tail };
    }
  }
  let last = lines.previousFilled(bound);
  const isNextItem = inTetris && isOpener(lines.at(bound)) && last > start;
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
  const found = scan(lines, start + 1, limit);
  const inTetris = sideMarks !== void 0;
  if (found.closer !== void 0)
    return closed(lines, found.closer, found, inTetris);
  const { divider, looseFence = limit } = found;
  const endsSide = inTetris && matches(lines.at(looseFence), sideMarks);
  const bound = inTetris ? endsSide ? looseFence : limit : divider ?? limit;
  return unclosed(lines, start, bound, inTetris);
}
var joinText = (text) => text.slice(Math.max(0, text.findIndex((line) => line.trim() !== ""))).join("\n").trimEnd();
function checkMarkers(lines, start, closer, text) {
  if (lines.at(start).indent > 0) {
    const blank = isBullet(lines.at(start - 1)) ? [""] : [];
    const insert = [...blank, OPENER, ...text, CLOSER];
    lines.fault("marker-indented", start, { line: start, remove: closer - start + 1, insert });
    return;
  }
  for (const line of [start, closer]) {
    const marker = lines.at(line);
    const edit = replaceLine(line, marker.bare);
    if (hasInvisibleCharacter(marker))
      lines.fault("marker-unseen", line, edit);
    else if (marker.indent > 0)
      lines.fault("marker-indented", line, edit);
  }
}
var isSentence = ({ kind, bare }) => kind === "text" && /\s.*[.!?]$/.test(bare.slice(-200));
function reportEmpty(lines, start, closer) {
  const first = lines.next(isFilled, closer);
  let last = first - 1;
  while (isSentence(lines.at(last + 1)) && !isOpener(lines.below(last + 1)))
    last++;
  if (last < first)
    return lines.fault("explanation-empty", start, lines.deletion(start, closer));
  const insert = [OPENER, ...lines.outdented(first, last + 1, 0), CLOSER];
  lines.fault("explanation-below", start, { line: start, remove: last - start + 1, insert });
}
function readExplanation(lines, start, sideMarks) {
  const opener = lines.at(start);
  const head = [];
  if (!isOpener(opener) && (isCloser(opener) || isMisspeltOpener(opener))) {
    lines.fault("opener-misspelt", start, replaceLine(start, OPENER));
  } else if (!isOpener(opener)) {
    const joined = opener.bare.slice(OPENER.length).replace(COLON_AFTER_OPENER, "").trimStart();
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
      reportEmpty(lines, start, endLine);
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

// build/tsc/lesson/game/game.js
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
var MINOR_FAULTS = [
  "divider-unseen",
  "divider-misspelt",
  "divider-extra",
  "divider-between-sides",
  "divider-as-item",
  "marker-unseen",
  "marker-indented",
  "opener-joined",
  "explanation-empty",
  "explanation-below",
  "fence-in-bare-code",
  "labels-crossed"
];
var isMinor = ({ kind }) => MINOR_FAULTS.includes(kind);

// build/tsc/lesson/game/rounds.js
var NEAR_DIVIDER = /^(?:-{2,}|-*[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]*|\*{3,}|_{3,})$/;
var SPACED_RULE = /^([-*_])(?: \1){2,}$/;
var isNearDivider = ({ bare }) => NEAR_DIVIDER.test(bare) || SPACED_RULE.test(bare);
var dividerAt = (lines, line) => isFilled(lines.at(line - 1)) ? ["", DIVIDER] : [DIVIDER];
function checkDivider(lines, line) {
  const divider = lines.at(line);
  const edit = replaceLine(line, ...dividerAt(lines, line));
  if (isDivider(divider) && hasInvisibleCharacter(divider))
    lines.fault("divider-unseen", line, edit);
  else if (!isDivider(divider))
    lines.fault("divider-misspelt", line, edit);
  else
    lines.dividers.push(line);
}
function settleFaults({ faults }, from) {
  const found = faults.splice(from);
  const serious = found.find((fault) => !isMinor(fault));
  for (const fault of serious ? [serious] : found)
    faults.push(fault);
  return serious === void 0;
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
      if (above === "round" && rounds.at(-1).isValid) {
        lines.fault("divider-missing", line, insertLines(line, ...dividerAt(lines, line), ""));
      }
      const known = lines.faults.length;
      const { round, next } = reader.read(lines, line);
      round.isValid = settleFaults(lines, known);
      rounds.push(round);
      above = "round";
      line = roundEnd = next;
    }
  }
  return rounds;
}

// build/tsc/lesson/game/bug.js
var CORRECTION = "//";
var LEADING_INVISIBLE = new RegExp(`^${ZERO_WIDTH.source}+`);
var ONE_SPACE = /^ \S/;
var isCorrection = ({ text }) => text.replace(LEADING_INVISIBLE, "").startsWith(CORRECTION);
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
    const comment = here.text.replace(LEADING_INVISIBLE, "");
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
  const round = { line: start, code: [], explanation: void 0, isValid: true };
  const next = lines.walk(start, (line) => readPart(lines, line, round));
  checkFences(lines, round);
  return { round, next };
}
var readBugRounds = (lines) => readRounds(lines, { read, commentEnd: commentedRounds });

// build/tsc/lesson/game/prompt.js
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

// build/tsc/lesson/game/choice.js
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
  const open = answer.indexOf("<!--");
  const text = answer.slice(0, Math.max(0, open)).trimEnd();
  return text !== "" && isOnlyComments(answer.slice(open)) ? text : answer;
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
    isValid: true
  };
  const end = lines.walk(next, (line) => lines.commentEnd(line) ?? readPart2(lines, line, round));
  return { round, next: end };
}
var readChoiceRounds = (lines) => readRounds(lines, { read: read2, commentEnd: (_, line) => lines.commentEnd(line) });

// build/tsc/lesson/game/tetris.js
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
  /** The line numbers of the opening fences whose tag is not `true` or `false`. */
  untagged = [];
  /** The line number of the most recent closing fence. */
  closer;
  hasText = false;
  constructor(lines) {
    this.lines = lines;
    lines.walk(lines.first, (line) => lines.commentEnd(line) ?? this.readOutside(line));
    for (const line of this.untagged)
      this.reportTag(line);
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
  /**
   * Whether the fence on `line`, which has no tag, is an opening fence and not a closing one. It is
   * an opening fence if items follow it and a later fence closes it.
   */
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
  /** Reads the items below the line `opener`, and returns the last line of their fenced block. */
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
        const isValid = side !== void 0 && !isDivider(here);
        item = {
          line,
          text: here.text.trim(),
          side: side ?? "left",
          explanation: void 0,
          isValid
        };
        rounds.push(item);
      }
      if (item && !lines.faults.slice(known).every(isMinor))
        item.isValid = false;
      return last;
    });
    return this.closeFence(opener, marks, end);
  }
  closeFence(opener, marks, end) {
    const { lines } = this;
    const found = lines.at(end);
    if (isBareFence(found) && matches(found, marks)) {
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
  /**
   * Whether `line` is meant as a closing fence, even if it has too few backticks or has a tag. We
   * assume so only if the end of the game, or a fence with a tag, comes next.
   */
  isMistypedCloser(line, marks) {
    const here = this.lines.at(line);
    const below = this.lines.below(line);
    const isLast = !isFilled(below) || isFence(below) && !isBareFence(below);
    return isLast && (MISTYPED_CLOSER.test(here.bare) || matches(here, marks));
  }
  /**
   * Whether a `%` line is an item (the modulo operator) and not the end of an explanation. It is an
   * item if `%exp` follows it, or if the game has no `%exp` at all.
   */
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

// build/tsc/lesson/game/read.js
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
  const section = gameSection(document);
  if (section && !games.has(document)) {
    games.set(document, readGame(type, document.source, stretchOf(section)));
  }
  return games.get(document);
}

// build/tsc/lesson/markdown/syntax.js
var THEMATIC_BREAK = /([-*_])[ \t]*(?:\1[ \t]*){2,}$/y;
var ATX_HEADING = /#{1,6}(?=[ \t]|$)/y;
var SETEXT_UNDERLINE = /(?:-+|=+)[ \t]*$/y;
var LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
var TABLE_DELIMITER = /(?=.*[|:])(?:\|[ \t]*)?:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*(?:\|[ \t]*)?$/y;
var BLOCK_TAGS = "address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead title tr track ul";
var BARE_VALUE = String.raw`[ \t]*=[ \t]*(?:[^ \t"'=<>\x60/]+|(?=/))`;
var QUOTED_VALUE = String.raw`[ \t]*=[ \t]*(?:'[^']*'|"[^"]*")`;
var ATTRIBUTE = String.raw`[ \t]+[a-z_:][\w.:-]*(?:${BARE_VALUE})*(?:${QUOTED_VALUE})?`;
var LONE_TAG = new RegExp(String.raw`(?:<[a-z][a-z\d-]*(?:${ATTRIBUTE})*[ \t]*/?>|</[a-z][a-z\d-]*[ \t]*>)[ \t]*$`, "iy");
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
var LABEL = /\[((?:[^[\]\\]|\\[^]){1,999})\]:[ \t]*\n?/y;
var ENCLOSED_DESTINATION = /<(?:[^<>\\\n]|\\[^\n])*>/y;
var TITLE = /(?:[ \t]*\n|[ \t]+)(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^)\\]|\\[^])*\))[ \t]*(?=\n|$)/y;
var LINE_REST = /[ \t]*(?=\n|$)/y;
function endOf(pattern, text, from) {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : void 0;
}
function destinationEnd(text, from) {
  if (text[from] === "<")
    return endOf(ENCLOSED_DESTINATION, text, from);
  let open = 0;
  let index = from;
  for (; text.charCodeAt(index) > 32 && text[index] !== "\x7F"; index++) {
    const character = text[index];
    if (character === "\\" && /[()\\]/.test(text[index + 1] ?? ""))
      index++;
    else if (character === "(")
      open++;
    else if (character === ")" && open-- === 0)
      return void 0;
  }
  return index > from && open === 0 ? index : void 0;
}
function definitionAt(text, from) {
  LABEL.lastIndex = from;
  const label = LABEL.exec(text)?.[1];
  if (label === void 0 || !/[^ \t\n]/.test(label))
    return void 0;
  const destination = destinationEnd(text, LABEL.lastIndex);
  if (destination === void 0)
    return void 0;
  const end = endOf(TITLE, text, destination) ?? endOf(LINE_REST, text, destination);
  return end === void 0 ? void 0 : { label, end };
}

// build/tsc/rules/support/look-alikes.js
var ODD_SPACES = "\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000\\ufeff";
var ZERO_WIDTH_SPACES = "\\u200b\\u2060\\ufeff";
var ODD_DASHES = "\\u2010-\\u2015\\u2212\\u2500\\uff0d";
var ODD_BULLETS = "\\u00b7\\u2022\\u2023\\u2043\\u25aa\\u25a0\\u25cb\\u25cf\\u25e6\\uf0b7";
var NO_WIDTH = "\\u00ad\\u200c\\u200e\\u200f\\u2800\\u3164";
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
  [new RegExp(`[${NO_WIDTH}]`), "an invisible character"],
  [/[\uff01-\uff5e]/, "a full-width character"]
];
var EACH_ZERO_WIDTH = new RegExp(`[${ZERO_WIDTH_SPACES}]`, "g");
var withoutZeroWidth = (text) => text.replace(EACH_ZERO_WIDTH, "");
function nameLookAlike(text) {
  for (const character of text.match(/[^\0-\x7f]/g) ?? []) {
    const name = NAMES.find(([characters]) => characters.test(character))?.[1];
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    if (name)
      return `${name} (U+${code})`;
  }
  return void 0;
}
function lookAlikeNote(text) {
  const name = nameLookAlike(text);
  return name ? ` It holds ${name}.` : "";
}
var DASHES_ONLY = new RegExp(`^[ \\t${ODD_SPACES}]*[-${ODD_DASHES}][-${ODD_DASHES} \\t${ODD_SPACES}]*$`);
var isDashLine = (line) => DASHES_ONLY.test(line);
var UNSEEN = new RegExp(`[\\s${ODD_SPACES}${NO_WIDTH}]+|&(?:nbsp|#160|#xa0|#8203|#x200b);|<br ?/?>`, "gi");
var isUnseen = (text) => text.replace(UNSEEN, "") === "";

// build/tsc/rules/support/markdown.js
var firstLine = (source, block) => ({
  start: source.offset(block.line, block.column),
  end: source.lineEnd(block.line)
});
var BULLET_LINE = /^ {0,3}[-*+](?:[ \t]|$)/;
var SECTIONS = new Map(SECTION_NAMES.map((name) => [name.toLowerCase(), name]));
var sectionNamed = (text) => SECTIONS.get(text.toLowerCase());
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
  let found;
  for (let line = source.previousFilled(last + 1); line >= first; line = source.previousFilled(line)) {
    if (!BULLET_LINE.test(source.line(line)))
      break;
    found = line;
  }
  return found;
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

// build/tsc/rules/prose/passages.js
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
  /** The passage's text, with code, HTML and link addresses replaced by placeholder characters. */
  get prose() {
    return this.#prose ??= proseOf(this.document.source, this.document.markdown, this.leaf);
  }
  get isAnswer() {
    return answerLines(this.document).has(this.leaf.line);
  }
  spans(...kinds) {
    return this.document.markdown.spans(this.leaf).filter(({ kind }) => kinds.includes(kind)).map((span) => movedSpan(span, -this.offset));
  }
  /** Converts offsets in this passage to a range in the document's source. */
  at(start, end) {
    return { start: this.offset + start, end: this.offset + end };
  }
};
var answerLines = perDocument(({ questions }) => {
  const lines = /* @__PURE__ */ new Map();
  for (const { item } of questions.flatMap(({ answers }) => answers)) {
    for (let line = item.line; line <= item.endLine; line++)
      lines.set(line, item);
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

// build/tsc/rules/rule.js
var citing = (line, words) => ({ line, words });
var fixWith = (edits, isSafe) => isSafe ? { fix: edits } : { unsafeFix: edits };
var ALL_KINDS = ["lesson", "question", "glossary", "manifest"];
var MARKDOWN_KINDS = ["lesson", "question", "glossary"];
var QUESTION_KINDS = ["lesson", "question"];
var YAML_KINDS = ["lesson", "manifest"];
var onlyIf = (gate, rules) => rules.map((rule) => ({ ...rule, onlyIf: gate }));

// build/tsc/rules/file/file-encoding.js
var ADVICE = "Save it as UTF-8.";
var NOT_TEXT = /\0|\x1b\$[@B()]/;
var fileEncoding = {
  name: "file-encoding",
  summary: "a file that is not UTF-8 or UTF-16",
  severity: "error",
  required: true,
  fatal: true,
  kinds: ALL_KINDS,
  reason: "UTF-8 and UTF-16 are read. A file in an older encoding, such as Windows-1252, does not say which encoding it uses, and a wrong guess would garble the lesson.",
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

// build/tsc/rules/file/file-size.js
var LIMIT = `${LIMITS.fileBytes / 1024} KiB`;
var fileSize = {
  name: "file-size",
  summary: "a file over 256 KiB",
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

// build/tsc/rules/support/rewrite.js
var LONGEST_LINES = 2e3;
function rewrite(source, { start, end }, text) {
  const [first, last] = [source.lineAt(start), source.lineAt(end)];
  const [from, to] = [source.offset(first), source.lineEnd(last)];
  if (start - from + text.length + (to - end) > LONGEST_LINES)
    return [];
  const lines = source.text.slice(from, start) + text + source.text.slice(end, to);
  return [{ line: first, remove: last - first + 1, insert: lines.split("\n") }];
}

// build/tsc/rules/front-matter/rule-comment.js
var RULE_COMMENT = /(?<=^|[ \t])# *compile-json\b:?(.*)$/gm;
var FORM = '"# compile-json: off rule-name, another-rule"';
var REASON = / -- .*/;
function ruleComments({ yaml }) {
  const comments = [...yaml?.text.matchAll(RULE_COMMENT) ?? []];
  if (!yaml || comments.length === 0)
    return [];
  const data = JSON.stringify(yaml.data);
  return comments.flatMap(({ 0: whole, 1: rest = "", index }) => {
    if (data.includes(JSON.stringify(whole.replace(/['"]?\s*$/, "")).slice(1, -1)))
      return [];
    const at = { start: yaml.start + index, end: yaml.start + index + whole.length };
    const [verb, ...names] = [...rest.replace(REASON, "").matchAll(/[^\s,]+/g)].map(({ 0: text, index: index2 }) => {
      const start = at.end - rest.length + index2;
      return { text, start, end: start + text.length };
    });
    const isProse = !whole.includes("compile-json:") && verb?.text !== "off";
    const isValid = verb?.text === "off" && names.length > 0;
    return isProse ? [] : [{ at, names: isValid ? names : void 0 }];
  });
}
var namesTurnedOff = (document) => ruleComments(document).flatMap(({ names = [] }) => names.map(({ text }) => text));
var MOST_NAMES = 200;
var ruleComment = (rules) => ({
  name: "rule-comment",
  summary: "a faulty comment to turn rules off",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Puts in the nearest name, which may not be the rule that was meant." },
  reason: `A YAML comment such as \`# compile-json: off footnote-undefined, gap-two-marks\` turns rules off for its own file, and never reaches the JSON. One that does nothing is reported. A rule that cannot be lowered stays on.`,
  example: inFrontMatter("author: enki\n# compile-json: off footnote-undefind", "author: enki\n# compile-json: off footnote-undefined"),
  check(document, context) {
    let seen = 0;
    for (const { at, names } of ruleComments(document)) {
      if (!names)
        context.report({ at, message: `This comment turns nothing off. Type ${FORM}.` });
      for (const word of names ?? []) {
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
});

// build/tsc/rules/as-typed.js
var LONGEST_LINE = 2e3;
function sharedEnds(a, b) {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head])
    head++;
  while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail))
    tail++;
  return { head, tail };
}
function mostAlike(text, candidates) {
  const shares = candidates.map((candidate) => {
    const { head, tail } = sharedEnds(text, candidate);
    return head + tail;
  });
  const most = Math.max(...shares);
  return most > text.length / 2 ? shares.indexOf(most) : 0;
}
function typedColumns(repaired, typed, { start, end }) {
  if (repaired === typed || repaired.length > LONGEST_LINE)
    return { start, end };
  const marked = repaired.slice(start, end);
  const around = typed.split(marked);
  if (marked !== "" && around.length === repaired.split(marked).length) {
    const copy = repaired.slice(0, start).split(marked).length;
    const found = around.slice(0, copy).join(marked).length;
    return { start: found, end: found + marked.length };
  }
  const { head, tail } = sharedEnds(repaired, typed);
  const moved = (column) => column + typed.length - repaired.length;
  const tailStart = repaired.length - tail;
  const from = start >= tailStart ? moved(start) : Math.min(start, head);
  return { start: from, end: Math.max(from, end <= head ? end : moved(Math.max(end, tailStart))) };
}

// build/tsc/rules/draft.js
var MOST_MOVED_LINES = 100;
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
    const removed = edits.flatMap(({ line, remove }) => Array.from({ length: remove }, (_, index) => line + index));
    const movable = removed.length <= MOST_MOVED_LINES ? removed : [];
    this.origins = applyEdits(origins, edits, ({ line, remove, insert }) => insert.map((text, index) => {
      const place = line + Math.min(index, Math.max(0, remove - 1));
      const candidates = [place, ...movable];
      const from = candidates[mostAlike(text, candidates.map((each) => this.source.line(each)))];
      return { line: this.originalLine(place), typedOn: this.typedLine(from), untouched: false };
    }));
    this.source = new Source(this.source.edited(edits));
  }
  originalLine(line) {
    return this.origin(line).line;
  }
  /** Returns the line of the author's file on which the text of a repaired line was typed. */
  typedLine(line) {
    return this.origin(line).typedOn;
  }
  /** Returns the author's own lines for a range of repaired lines. `end` is exclusive. */
  originalLines(line, end) {
    const to = end < this.source.lines.length ? this.originalLine(end) : void 0;
    return this.original.lines.slice(this.originalLine(line), to);
  }
  /**
   * Converts a range of the repaired text to a position in the author's file. A range over several lines
   * is cut off at the end of its first line.
   */
  position({ start, end }) {
    const { source, original } = this;
    const here = source.lineAt(start);
    const lastLine = Math.max(0, original.lines.length - (original.text.endsWith("\n") ? 2 : 1));
    const line = Math.min(this.typedLine(here), lastLine);
    const typed = original.line(line);
    const columns = typedColumns(source.line(here), typed, {
      start: start - source.offset(here),
      end: Math.max(start, end) - source.offset(here)
    });
    return {
      line: line + 1,
      column: Math.min(columns.start, typed.length) + 1,
      endLine: line + 1,
      endColumn: Math.min(columns.end, typed.length) + 1
    };
  }
  /**
   * Converts edits on the repaired text to edits on the author's file. Returns undefined if a
   * repair has changed one of their lines.
   */
  originalEdits(edits) {
    const applies = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => this.origin(line + index)).every((origin, index) => origin.untouched && origin.line === this.originalLine(line) + index);
    if (!edits.every(applies))
      return void 0;
    return edits.map((edit) => ({ ...edit, line: this.originalLine(edit.line) }));
  }
  origin(line) {
    if (!this.origins)
      return { line, typedOn: line, untouched: true };
    const last = this.original.lines.length - 1;
    return this.origins[line] ?? { line: last, typedOn: last, untouched: false };
  }
};

export {
  fileProblem,
  plainProblem,
  isError,
  fixKindOf,
  toFix,
  editsOf,
  onFirstUse,
  footnoteLabel,
  readFootnotes,
  isFrontMatterFence,
  nextFence,
  startsWithYamlKey,
  Cursor,
  isUnderlined,
  headingRange,
  oneLine,
  headingText,
  itemText,
  outdent,
  trimBlocks,
  codeRange,
  languageRange,
  definitionParts,
  replaceLine,
  insertLines,
  deleteLines,
  isBlank,
  applyEdits,
  lastUpTo,
  Source,
  correctAnswers,
  cutAtGaps,
  readQuestion,
  holdsGap,
  isGivenList,
  readYaml,
  Document,
  isOnlyComments,
  withoutComments,
  OPENER,
  CLOSER,
  GAME_TYPES,
  isGameType,
  hasRounds,
  isMinor,
  CORRECTION,
  SIDE_TAGS,
  readGame,
  gameSection,
  stretchOf,
  gameOf,
  THEMATIC_BREAK,
  ATX_HEADING,
  SETEXT_UNDERLINE,
  LIST_MARKER,
  TABLE_DELIMITER,
  LONE_TAG,
  HTML_KINDS,
  tableCells,
  definitionAt,
  ODD_SPACES,
  ODD_DASHES,
  ODD_BULLETS,
  withoutZeroWidth,
  nameLookAlike,
  lookAlikeNote,
  isDashLine,
  isUnseen,
  firstLine,
  BULLET_LINE,
  sectionNamed,
  bareHeading,
  sectionLike,
  findSectionOpening,
  findClosingBullets,
  htmlEnd,
  perDocument,
  leavesOfType,
  answerLines,
  passagesAmong,
  passagesOf,
  masked,
  runsOf,
  citing,
  fixWith,
  ALL_KINDS,
  MARKDOWN_KINDS,
  QUESTION_KINDS,
  YAML_KINDS,
  onlyIf,
  LESSON,
  within,
  inOpening,
  afterFrontMatter,
  inContent,
  afterContent,
  inPractice,
  inFootnotes,
  inFrontMatter,
  described,
  rewrite,
  fileEncoding,
  undecodable,
  fileSize,
  tooLarge,
  namesTurnedOff,
  ruleComment,
  answerAlsoRight,
  answerAlsoRightMessage,
  keyDisputed,
  keyDisputedMessage,
  questionFlawed,
  questionFlawedMessage,
  OPINION_RULES,
  Draft
};
