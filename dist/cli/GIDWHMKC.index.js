import {
  printable,
  printableInLine,
  problemLine,
  tint
} from "./B7IBA7GW.index.js";
import {
  describeProblems
} from "./6TY4KBVA.index.js";
import "./UZAR7DG6.index.js";
import {
  isError
} from "./M44DULIQ.index.js";
import {
  count
} from "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";

// node_modules/get-east-asian-width/lookup-data.js
var ambiguousMinimalCodePoint = 161;
var ambiguousMaximumCodePoint = 1114109;
var ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];
var fullwidthMinimalCodePoint = 12288;
var fullwidthMaximumCodePoint = 65510;
var fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];
var wideMinimalCodePoint = 4352;
var wideMaximumCodePoint = 262141;
var wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];

// node_modules/get-east-asian-width/utilities.js
var isInRange = (ranges, codePoint) => {
  let low = 0;
  let high = Math.floor(ranges.length / 2) - 1;
  while (low <= high) {
    const mid = Math.floor((low + high) / 2);
    const i = mid * 2;
    if (codePoint < ranges[i]) {
      high = mid - 1;
    } else if (codePoint > ranges[i + 1]) {
      low = mid + 1;
    } else {
      return true;
    }
  }
  return false;
};

// node_modules/get-east-asian-width/lookup.js
var commonCjkCodePoint = 19968;
var [wideFastPathStart, wideFastPathEnd] = /* @__PURE__ */ findWideFastPathRange(wideRanges);
function findWideFastPathRange(ranges) {
  let fastPathStart = ranges[0];
  let fastPathEnd = ranges[1];
  for (let index = 0; index < ranges.length; index += 2) {
    const start = ranges[index];
    const end = ranges[index + 1];
    if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) {
      return [start, end];
    }
    if (end - start > fastPathEnd - fastPathStart) {
      fastPathStart = start;
      fastPathEnd = end;
    }
  }
  return [fastPathStart, fastPathEnd];
}
var isAmbiguous = (codePoint) => {
  if (codePoint < ambiguousMinimalCodePoint || codePoint > ambiguousMaximumCodePoint) {
    return false;
  }
  return isInRange(ambiguousRanges, codePoint);
};
var isFullwidth = (codePoint) => {
  if (codePoint < fullwidthMinimalCodePoint || codePoint > fullwidthMaximumCodePoint) {
    return false;
  }
  return isInRange(fullwidthRanges, codePoint);
};
var isWide = (codePoint) => {
  if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) {
    return true;
  }
  if (codePoint < wideMinimalCodePoint || codePoint > wideMaximumCodePoint) {
    return false;
  }
  return isInRange(wideRanges, codePoint);
};

// node_modules/get-east-asian-width/index.js
function validate(codePoint) {
  if (!Number.isSafeInteger(codePoint)) {
    throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
  }
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
  validate(codePoint);
  if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous(codePoint)) {
    return 2;
  }
  return 1;
}

// build/tsc/report/excerpt.js
var UNITS_PER_CELL = 12;
var NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027]*$/;
var APART = /^[ -\u02ff\u200b\u2010-\u2027\u2190-\u27bf\u{1f400}-\u{1f6ff}]*$/u;
var UNSEEN = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;
var MADE_WIDE = /\ufe0f|\ud83c[\udde6-\uddff]/;
function cellsIn(glyph) {
  if (NARROW.test(glyph))
    return 1;
  if (UNSEEN.test(glyph))
    return 0;
  return MADE_WIDE.test(glyph) ? 2 : eastAsianWidth(glyph.codePointAt(0));
}
var segmenter;
function glyphsOf(line, from, to) {
  const text = printableInLine(line.slice(from, to).replaceAll("	", " "));
  if (NARROW.test(text))
    return [...text].map((each, index) => ({ text: each, offset: from + index, cells: 1 }));
  if (APART.test(text)) {
    return Array.from(text.matchAll(/./gsu), ({ 0: glyph, index }) => ({
      text: glyph,
      offset: from + index,
      cells: cellsIn(glyph)
    }));
  }
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment, index }) => ({
    text: segment,
    offset: from + index,
    cells: cellsIn(segment)
  }));
}
var cellsOf = (glyphs) => glyphs.reduce((sum, { cells }) => sum + cells, 0);
function fitting(glyphs, room) {
  let used = 0;
  const end = glyphs.findIndex(({ cells }) => (used += cells) > room);
  return end < 0 ? glyphs : glyphs.slice(0, end);
}
function excerpt(line, width, start = 0, end = start) {
  if (line.length < width && start <= end && end <= line.length && NARROW.test(line)) {
    const text2 = printableInLine(line);
    return { text: text2, indent: start, marked: Math.max(1, end - start) };
  }
  const reach = width * UNITS_PER_CELL;
  const glyphs = glyphsOf(line, Math.max(0, start - reach), start + reach);
  let before = glyphs.filter(({ offset, text: text2 }) => offset + text2.length <= start);
  let rest = glyphs.slice(before.length);
  const wanted = Math.max(1, Math.min(cellsOf(rest), Math.floor(width / 4)));
  const isCutInFront = start > reach || cellsOf(before) + wanted > width;
  if (isCutInFront)
    before = fitting(before.reverse(), Math.floor(width * 0.4)).reverse();
  const indent = cellsOf(before) + Number(isCutInFront);
  const isCutBehind = line.length > start + reach || indent + cellsOf(rest) > width;
  if (isCutBehind)
    rest = fitting(rest, width - indent - 1);
  const text = [...before, ...rest].map((glyph) => glyph.text).join("");
  return {
    text: `${isCutInFront ? "\u2026" : ""}${text}${isCutBehind ? "\u2026" : ""}`,
    indent,
    marked: Math.max(1, cellsOf(rest.filter(({ offset }) => offset < end)))
  };
}

// build/tsc/report/frames.js
var LINES_ABOVE = 2;
var MOST_PER_FILE = 50;
var MOST_FIX_LINES = 12;
var LEAST_WIDTH = 10;
var Gutter = class {
  screen;
  room;
  digits;
  constructor(lastLine, screen) {
    this.screen = screen;
    this.digits = String(lastLine).length;
    this.room = Math.max(LEAST_WIDTH, screen.columns - this.digits - "   | ".length);
  }
  row(line, text, bar = "|") {
    const label = this.screen.paint.dim(`  ${String(line ?? "").padStart(this.digits)} ${bar}`);
    return `${label} ${text}`.trimEnd();
  }
};
function codeFrame(problem, lines, gutter, paint) {
  const { line, column, endColumn } = problem;
  const frame = [];
  for (let above = Math.max(1, line - LINES_ABOVE); above < line; above++)
    frame.push(gutter.row(above, excerpt(lines[above - 1] ?? "", gutter.room).text));
  const own = excerpt(lines[line - 1] ?? "", gutter.room, column - 1, endColumn - 1);
  const carets = " ".repeat(own.indent) + tint(problem, paint)("^".repeat(own.marked));
  return [...frame, gutter.row(line, own.text), gutter.row(void 0, carets)];
}
function firstDifference(a, b) {
  let offset = 0;
  while (offset < a.length && a[offset] === b[offset])
    offset++;
  return offset;
}
function guessFrame(edits, lines, gutter, paint) {
  const rows = edits.flatMap(({ line, deleteCount, insert }) => {
    const removed = lines.slice(line - 1, line - 1 + deleteCount);
    const focus = (index) => deleteCount === insert.length ? firstDifference(removed[index] ?? "", insert[index]) : 0;
    return [
      ...removed.map((text, index) => ({ bar: "-", at: line + index, text, focus: focus(index) })),
      ...insert.map((text, index) => ({
        bar: "+",
        at: deleteCount === 0 && index === 0 ? line : void 0,
        text,
        focus: focus(index)
      }))
    ];
  });
  const shown = rows.slice(0, MOST_FIX_LINES).map(({ bar, at, text, focus }) => {
    const cut = excerpt(text, gutter.room, focus).text;
    return gutter.row(at, cut && (bar === "-" ? paint.red : paint.green)(cut), bar);
  });
  const more = rows.length - shown.length;
  return [
    "  Unsafe fix (a guess):",
    ...shown,
    ...more > 0 ? [`  \u2026 ${count(more, "more line")}`] : []
  ];
}
function framed(problem, screen) {
  const { lines, line, fix } = problem;
  const { paint } = screen;
  const guess = fix?.safe === false ? fix.edits : [];
  const last = guess.at(-1);
  const gutter = new Gutter(Math.max(line, last ? last.line + last.deleteCount : 0), screen);
  return [
    problemLine(problem, paint),
    ...lines ? codeFrame(problem, lines, gutter, paint) : [],
    ...lines && last ? guessFrame(guess, lines, gutter, paint) : []
  ].join("\n");
}
function oneFile(problems, screen) {
  const ranked = problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  const hidden = new Set(ranked.slice(MOST_PER_FILE));
  const frames = problems.filter((each) => !hidden.has(each)).map((each) => framed(each, screen));
  if (hidden.size === 0)
    return frames;
  const rest = `${count(hidden.size, "more problem")} (${describeProblems([...hidden])})`;
  return [...frames, `${printable(problems[0].file)} has ${rest}. --reporter compact lists all.`];
}
function textReport(problems, screen) {
  const byFile = /* @__PURE__ */ new Map();
  for (const problem of problems) {
    if (!byFile.has(problem.file))
      byFile.set(problem.file, []);
    byFile.get(problem.file).push(problem);
  }
  const parts = [...byFile.values()].flatMap((same) => oneFile(same, screen));
  return parts.map((part) => `${part}

`).join("");
}
export {
  textReport
};
