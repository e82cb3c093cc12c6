import {
  treeAround
} from "./OER3AUJ2.index.js";
import {
  compileAll,
  coursesListed,
  lessonsListed,
  workoutsListed
} from "./TVHPHMXM.index.js";
import {
  hasUnknownManifest,
  isSource
} from "./ADCG2A4S.index.js";
import {
  byPath,
  isHidden,
  isReadme,
  referencesIn2 as referencesIn,
  scanBlocks
} from "./UZAR7DG6.index.js";
import {
  Cursor,
  Source,
  headingText,
  isError,
  isMinor,
  outdent,
  readGame,
  tableCells
} from "./M44DULIQ.index.js";
import {
  askedIn,
  backticksAround,
  fenced,
  keyedQuestion,
  placeName,
  questionsOf,
  roundsOf
} from "./UJZ5RKNG.index.js";
import {
  GAP,
  RUBRIC_LISTS,
  SETTINGS_KEYS,
  STRUCK_OUT,
  compareText,
  decodeString,
  fenceLine,
  isMap,
  joinPath,
  lookOf,
  markRuns,
  nameOf,
  normalizeIdentifier,
  parentOf,
  rawText,
  rubricLines,
  scanSpans,
  shownText,
  visibleText,
  withMasks
} from "./YMRJC2RY.index.js";

// build/tsc/changes/found.js
var documentOf = ({ curriculum, path }) => curriculum.documentAt(path);
function newQuestionsOf({ after, found }) {
  if (after?.kind !== "lesson" || !after.json)
    return [];
  const isNew = found.some(({ change }) => change.kind === "added" || change.kind === "mended");
  return isNew ? askedIn(after.json) : found.flatMap(({ change, asked }) => change.kind === "question-added" ? asked.after : []);
}
var changesJson = ({ files, unchanged, lost, gained }, shownAs = (path) => path) => ({
  changes: files.flatMap(({ path, found }) => found.map(({ change }) => ({
    file: shownAs(path),
    ...change,
    ...change.kind === "moved" && { from: shownAs(change.from) }
  }))),
  unchanged: unchanged.map(shownAs),
  lost: lost.map(shownAs),
  gained: gained.map(shownAs),
  newQuestions: files.flatMap((file) => newQuestionsOf(file).map((asked) => ({ file: shownAs(file.path), ...keyedQuestion(asked) })))
});

// build/tsc/changes/affected.js
var presenceOf = (curriculum, path) => curriculum.files.entry(path) && curriculum.isPart(path);
function editsInPlace({ before, after, touched }) {
  const isManifest = (path) => isReadme(path) && [before, after].some((version) => version.hasManifest(parentOf(path)));
  const isInPlace = (path) => !isManifest(path) && presenceOf(after, path) !== void 0 && presenceOf(before, path) === presenceOf(after, path);
  return before.options.config.text === after.options.config.text && touched.every((path) => isHidden(parentOf(path)) || isInPlace(path));
}
var affectedPaths = (versions) => editsInPlace(versions) ? versions.touched : [.../* @__PURE__ */ new Set([...versions.before.files.walk(), ...versions.after.files.walk()])];

// build/tsc/text/likeness.js
var MOST_SCORED = 25e4;
var wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
function likeness(a, b) {
  let shared = 0;
  for (const item of a)
    if (b.has(item))
      shared++;
  return shared && 2 * shared / (a.size + b.size);
}
var Pairing = class {
  /** Maps each paired item of the later list to its partner in the earlier list. */
  pairs = /* @__PURE__ */ new Map();
  /** `earlier` and `later` hold the items that have no partner yet. */
  earlier;
  later;
  constructor(earlier, later) {
    this.earlier = new Set(earlier);
    this.later = new Set(later);
  }
  /** Pairs items with the same key, in their order. */
  byKey(keyOf) {
    for (const [earlier, later] of this.groups(keyOf))
      for (const [index, item] of later.slice(0, earlier.length).entries())
        this.pair(earlier[index], item);
    return this;
  }
  /** Pairs the items that score highest, among those with the same key. A score of 0 is no match. */
  byScore(scoreOf, keyOf = () => 0) {
    for (const [earlier, later] of this.groups(keyOf)) {
      if (earlier.length * later.length > MOST_SCORED)
        continue;
      const scored = earlier.flatMap((a) => later.map((b) => ({ a, b, score: scoreOf(a, b) })).filter(({ score }) => score > 0));
      for (const { a, b } of scored.sort((one, other) => other.score - one.score))
        if (this.earlier.has(a) && this.later.has(b))
          this.pair(a, b);
    }
    return this;
  }
  pair(earlier, later) {
    this.pairs.set(later, earlier);
    this.earlier.delete(earlier);
    this.later.delete(later);
  }
  groups(keyOf) {
    const groups = /* @__PURE__ */ new Map();
    const isOver = this.earlier.size === 0 || this.later.size === 0;
    for (const [side, items] of isOver ? [] : [this.earlier, this.later].entries()) {
      for (const item of items) {
        const key = JSON.stringify(keyOf(item));
        if (!groups.has(key))
          groups.set(key, [[], []]);
        groups.get(key)[side].push(item);
      }
    }
    return groups.values();
  }
};

// build/tsc/changes/restyle.js
var NO_TARGETS = { footnotes: /* @__PURE__ */ new Set(), links: /* @__PURE__ */ new Set() };
var CODE_INDENT = 4;
var BREAK = /(?:(?<! ) {2,}|\\|\n)\n+/g;
var MAY_HOLD_MARKUP = /[`*_~[\]<&\\\n]/;
var LIKE_MARKUP = /[`~](?<=`|~~)|~(?=~)|\\(?![\w ])|(?<! )\*|\*(?! )|(?<![\p{L}\p{N}_])_|_(?![\p{L}\p{N}_])|\](?=\()|<(?=[a-z/!?])|&(?=#?\w+;)/giu;
var LIKE_BLOCK_START = /^(?=(?:#{1,6}|-)(?: |$)|>|---$)|(?=\.(?: |$))(?<=^\d{1,9})/gm;
var visibleCode = (code) => code.split("\n").map((line) => line.trimEnd()).join("\n").trimEnd();
var unwrapped = (text) => text.replace(/[ \t\n]+/g, " ");
function plainText(typed, { footnotes, links }) {
  return unwrapped(decodeString(typed)).replace(LIKE_MARKUP, "\\$&").replace(/\[(?:(\d+)\])?/g, (bracket, number) => links.size > 0 || footnotes.has(Number(number)) ? `\\${bracket}` : bracket);
}
function codeSpan(typed) {
  const code = shownText(typed.replaceAll("\n", " "));
  const [marks, pad] = [backticksAround(code, 1), /^`|`$|^ (?=.* $) *\S/.test(code) ? " " : ""];
  return marks + pad + code + pad + marks;
}
function markupOfSpan(text, { kind, start, end, label, address }) {
  const typed = text.slice(start, end);
  if (kind === "code")
    return [{ start, end, text: codeSpan(typed) }];
  if (!label)
    return [{ start, end, text: unwrapped(typed) }];
  const opener = { start: label.start - 1, end: label.start, text: "[" };
  if (!address)
    return [opener, { start: label.end, end, text: text.slice(label.end, end) }];
  const url = decodeString(text.slice(address.start, address.end).replace(/^<(.*)>$/, "$1"));
  const title = decodeString(text.slice(address.end, end - 1).trim()).slice(1, -1);
  if (kind === "target" && !title && url.includes("://") && text.slice(label.start, start) === url)
    return [{ start: opener.start, end, text: `<${url}>` }];
  return [opener, { start: label.end, end, text: `](${url}${title && ` "${title}"`})` }];
}
function markupOfRun({ start, marks, spare, canClose }, at, runs) {
  const touches = (other) => other?.marks === "*" && Math.abs(other.start - start) === 1;
  const isNested = marks === "_" && [runs[at - 1], runs[at + 1]].some(touches);
  const text = (isNested ? "_" : "*").repeat(marks.length - spare);
  const from = canClose ? start : start + spare;
  return text ? [{ start: from, end: from + text.length, text }] : [];
}
function restyledInline(typed, targets = NO_TARGETS) {
  const text = typed.trim().replace(/\n[ \t]+/g, "\n");
  if (!MAY_HOLD_MARKUP.test(text))
    return unwrapped(text);
  const spans = scanSpans(text, targets.links);
  const prose = withMasks(text, spans);
  const markups = [
    ...spans.flatMap((span) => markupOfSpan(text, span)),
    ...markRuns(prose).flatMap(markupOfRun),
    ...[...prose.matchAll(STRUCK_OUT)].flatMap(({ 0: struck, index }) => [index, index + struck.length - 2].map((start) => ({ start, end: start + 2, text: "~~" }))),
    ...Array.from(prose.matchAll(BREAK), ({ 0: typed2, index: start }) => ({
      start,
      end: start + typed2.length,
      text: "\n"
    })),
    ...referencesIn(text, 0, spans).map((each) => ({ ...each, text: `[${each.number}]` }))
  ].sort((a, b) => a.start - b.start);
  let [restyled2, from] = ["", 0];
  for (const { start, end, text: markup } of markups) {
    if (start < from)
      continue;
    restyled2 += plainText(text.slice(from, start), targets) + markup;
    from = end;
  }
  return restyled2 + plainText(text.slice(from), targets);
}
var linesOf = ({ lines }, { line, endLine }) => lines.slice(line, endLine + 1);
function codeBlock(source, block) {
  const { fence, column } = block;
  const lines = linesOf(source, block).slice(fence ? 1 : 0, fence?.closed ? -1 : void 0);
  const code = lines.map((line) => outdent(line, fence ? column : CODE_INDENT)).join("\n");
  return fenced(fence?.info ?? "", [visibleCode(code)]);
}
function table(source, block, targets) {
  const rows = linesOf(source, block).map((line, row) => tableCells(line.trim(), 0).map(({ start, end }) => {
    const cell = line.trim().slice(start, end).trim();
    if (row === 1)
      return cell.replace(/-+/, "---");
    return restyledInline(cell, targets).replace(/(?<!\\)\|/g, "\\|");
  }));
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
var quotedText = (lines) => lines.map((line) => line.replace(/^ {0,3}> ?/, "")).join("\n");
function itemText([first, ...below]) {
  const marker = /^\s*\S+/.exec(first)[0];
  const cursor = new Cursor();
  cursor.reset(first);
  cursor.skipMarker(marker.trim().length);
  const width = marker.length + (cursor.blank || cursor.indent > CODE_INDENT ? 1 : cursor.indent);
  const lines = [" ".repeat(marker.length) + first.slice(marker.length), ...below];
  return lines.map((line) => outdent(line, width)).join("\n");
}
function list(source, block, targets) {
  const marker = block.ordered ? `${parseInt(source.line(block.line))}. ` : "- ";
  const items = block.children.map((item) => restyled(itemText(linesOf(source, item)), targets));
  const indent = " ".repeat(marker.length);
  return items.map((item) => marker + item.replace(/\n(?!\n)/g, `
${indent}`)).join("\n");
}
function restyledBlock(source, block, targets) {
  switch (block.type) {
    case "paragraph":
      return restyledInline(rawText(source, block), targets).replace(LIKE_BLOCK_START, "\\");
    case "heading":
      return `${"#".repeat(block.depth)} ${restyledInline(headingText(source, block), targets)}`;
    case "thematicBreak":
      return "---";
    case "code":
      return codeBlock(source, block);
    case "table":
      return table(source, block, targets);
    case "list":
      return list(source, block, targets);
    case "blockquote":
      return restyled(quotedText(linesOf(source, block)), targets).replace(/^/gm, "> ");
    case "definition":
      return unwrapped(rawText(source, block)).trim();
    case "html":
    case "listItem":
      return visibleCode(rawText(source, block));
  }
}
function restyled(markdown, outer = NO_TARGETS) {
  const source = new Source(markdown);
  const { blocks, labels } = scanBlocks(source, 0);
  const links = /* @__PURE__ */ new Set([...outer.links, ...labels.map(normalizeIdentifier)]);
  return blocks.map((block) => restyledBlock(source, block, { ...outer, links })).join("\n\n");
}

// build/tsc/changes/same.js
var isSameList = (a, b) => a.length === b.length && a.every((item, index) => item === b[index]);
var sortedEntries = (map) => Object.entries(map).sort(([a], [b]) => compareText(a, b));
var canonical = (data) => JSON.stringify(data, (_, value) => {
  if (typeof value === "string")
    return visibleCode(value);
  return isMap(value) ? Object.fromEntries(sortedEntries(value)) : value;
});
var differingKeys = (before, after) => [.../* @__PURE__ */ new Set([...Object.keys(before), ...Object.keys(after)])].filter((key) => canonical(before[key]) !== canonical(after[key])).sort();
function valueLines(path, value) {
  if (value === void 0)
    return [];
  if (Array.isArray(value))
    return value.flatMap((item) => valueLines(path, item));
  if (isMap(value))
    return sortedEntries(value).flatMap(([key, each]) => valueLines(`${path}.${key}`, each));
  const text = typeof value === "string" ? visibleCode(value) : JSON.stringify(value);
  return [`${path}:${text.includes("\n") ? "\n" : " "}${text}`.trimEnd()];
}
function valueTexts(before, after, keys) {
  const pairs = keys.map((key) => {
    const values = [before[key], after[key]];
    const [was, is] = values.map((value) => valueLines(key, value).join("\n"));
    if (was !== is)
      return [was, is];
    return values.map((value) => value === void 0 ? "" : `${key}: ${canonical(value)}`);
  });
  const textOf = (side) => pairs.flatMap((pair) => pair[side] || []).join("\n");
  return { before: textOf(0), after: textOf(1) };
}

// build/tsc/changes/gaps.js
var CLAUSE_END = /\n|[.,;!?](?=\s|$)|(?<=^|\S) (?:and|or|but|while|whereas|then)(?= )/;
var ARTICLE = /\b(?:an?|the) (?=[\p{L}`]|$)/giu;
var BARE_LINE = /^(?:\d+[.)] |[-*+] )?[\0\s,;.]*$/;
var FARTHEST_WORD = 16;
var LEAST_LIKENESS = { inPlace: 0.25, moved: 0.75 };
var KEPT_ANSWER = 0.25;
var MOST_PAIRS = 1e4;
var tokensOf = (text) => text.replace(ARTICLE, "").split(CLAUSE_END).map((clause) => clause.toLowerCase().match(/[\p{L}\p{N}_]+|[^\s`~]/gu) ?? []).filter((tokens, at, all) => tokens.length > 0 || at === 0 || at === all.length - 1).flatMap((tokens) => ["", "", ...tokens]).slice(2);
function contextsOf(parts) {
  return parts.slice(1).map((following, gap) => {
    const leading = parts[gap].slice(gap > 0 ? Math.max(0, parts[gap].search(CLAUSE_END)) : 0);
    const sides = [tokensOf(leading).reverse(), tokensOf(following.split(CLAUSE_END, 1)[0])];
    const context = /* @__PURE__ */ new Map();
    for (const [side, tokens] of sides.entries())
      for (const [steps, token] of tokens.slice(0, FARTHEST_WORD).entries())
        for (const name of token ? [token, `${side} ${token}`] : [])
          context.set(name, (context.get(name) ?? 0) + 2 ** -steps);
    return context;
  });
}
function likenessOf(a, b) {
  let shared = 0;
  for (const [name, weight] of a)
    shared += Math.min(weight, b.get(name) ?? 0);
  const total = [...a.values(), ...b.values()].reduce((sum, weight) => sum + weight, 0);
  return total === 0 ? 1 : 2 * shared / total;
}
function winnerOf(scores) {
  const best = Math.max(...scores);
  return scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : -1;
}
var linesOf2 = (parts) => parts.join("\0").split("\n").flatMap((line) => line.split("\0").slice(1).map((_, gap) => line.trim() + "\0".repeat(gap)));
function recognised(before, after) {
  const [was, is] = [before.typedParts, after.typedParts];
  if (was.length * is.length > MOST_PAIRS)
    return [];
  const isSameCount = was.length === is.length;
  const [earlier, formerLines, lines] = [contextsOf(was), linesOf2(was), linesOf2(is)];
  const scores = contextsOf(is).map((context, gap) => earlier.map((each, former) => {
    const isSameLine = formerLines[former] === lines[gap] && !BARE_LINE.test(lines[gap]);
    const hasKeptAnswer = !isSameCount && before.answerKey[former] === after.answerKey[gap];
    return likenessOf(each, context) + Number(isSameLine) + (hasKeptAnswer ? KEPT_ANSWER : 0);
  }));
  return scores.map((row, gap) => {
    const former = winnerOf(row);
    if (former < 0 || winnerOf(scores.map((each) => each[former])) !== gap)
      return void 0;
    const isInPlace = former === gap && isSameCount;
    return row[former] > LEAST_LIKENESS[isInPlace ? "inPlace" : "moved"] ? former : void 0;
  });
}
function isRearranged(before, after) {
  const [was, is] = [linesOf2(before), linesOf2(after)];
  if (!isSameList(was, is) && isSameList(was.sort(), is.sort()))
    return true;
  const surplus = /* @__PURE__ */ new Map();
  for (const [parts, step] of [[before, -1], [after, 1]]) {
    for (const [index, part] of parts.entries()) {
      for (const token of tokensOf(part).filter(Boolean)) {
        const counts = surplus.get(token) ?? surplus.set(token, []).get(token);
        counts[index] = (counts[index] ?? 0) + step;
      }
    }
  }
  const signs = [...surplus.values()].map((counts) => Object.values(counts).map((count) => count > 0 ? "+" : count < 0 ? "-" : "").join(""));
  return signs.some((each) => each.includes("-+")) && signs.some((each) => each.includes("+-"));
}
function byAnswers(before, after, known) {
  const taken = new Set(known);
  const formerGaps = after.answerKey.map((answer, gap) => {
    if (known[gap] !== void 0)
      return known[gap];
    const former = before.answerKey.findIndex((each, index) => each === answer && !taken.has(index));
    taken.add(former);
    return former < 0 ? void 0 : former;
  });
  const staying = [...formerGaps.keys()].filter((gap) => formerGaps[gap] !== void 0);
  const isUncertain = staying.slice(1).some((gap, at) => {
    const previous = staying[at];
    const isGuessed = known[gap] === void 0 || known[previous] === void 0;
    return isGuessed && formerGaps[previous] > formerGaps[gap];
  });
  return { formerGaps, isUncertain };
}
function matchGaps(before, after) {
  const inOrder = [...after.answerKey.keys()];
  const isSameCount = before.answerKey.length === after.answerKey.length;
  if (isSameCount && (after.answerKey.length < 2 || isSameList(before.parts, after.parts)))
    return { formerGaps: inOrder, isUncertain: false };
  const known = recognised(before, after);
  if (!isSameCount)
    return byAnswers(before, after, known);
  const formerGaps = inOrder.map((gap) => known[gap] ?? gap);
  const unknown = inOrder.filter((gap) => known[gap] === void 0);
  const [earlier, later] = [contextsOf(before.parts), contextsOf(after.parts)];
  const rewordings = unknown.map((gap) => [earlier[gap], later[gap]].map((context) => [...context.keys()].join(" "))).filter(([was, is]) => was !== is);
  const isUncertain = isSameList(formerGaps, inOrder) ? new Set(rewordings.map(String)).size > 1 || isRearranged(before.parts, after.parts) : unknown.length > 1 || new Set(formerGaps).size < formerGaps.length;
  if (!isUncertain)
    return { formerGaps, isUncertain };
  return {
    formerGaps: inOrder,
    isUncertain: (/* @__PURE__ */ new Set([...before.answerKey, ...after.answerKey])).size > 1
  };
}

// build/tsc/changes/answer-keys.js
var ACCEPTING = ["expectedPoint", "requiredConcepts", "acceptedAnswers"];
var REFUSING = ["tooVagueExamples", "incorrectExamples"];
var RUBRIC_TITLES = { expectedPoint: "Expected point", ...RUBRIC_LISTS };
var keyChange = ({ place }, details) => ({ kind: "key", ...place, ...details });
function gains(before, after) {
  const counts = /* @__PURE__ */ new Map();
  for (const text of before)
    counts.set(text, (counts.get(text) ?? 0) - 1);
  for (const text of after)
    counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}
function changedSides(before, after) {
  const [inKey, inWrong] = [
    gains(before.answerKey, after.answerKey),
    gains(before.wrong, after.wrong)
  ];
  return [...inKey].flatMap(([text, gain]) => gain * (inWrong.get(text) ?? 0) < 0 ? text : []);
}
function compareGaps(before, after) {
  const { formerGaps, isUncertain } = matchGaps(before, after);
  const isSameCount = before.answerKey.length === after.answerKey.length;
  const held = formerGaps.map((former) => before.answerKey[former ?? -1]);
  const staying = new Set(formerGaps);
  const answers = [
    ...before.answerKey.flatMap((was, gap) => staying.has(gap) ? [] : [[was, ""]]),
    ...after.answerKey.flatMap((is, gap) => held[gap] === is ? [] : [[held[gap] ?? "", is]])
  ];
  if (answers.length === 0 && !isUncertain)
    return [];
  const left = new Set(answers.map(([was]) => was));
  const hasChangedGaps = answers.some(([, is]) => is !== "" && left.has(is));
  const change = keyChange(after, {
    before: isSameCount ? held.map((text) => text ?? "") : before.answerKey,
    after: after.answerKey,
    flipped: changedSides(before, after).length > 0 || hasChangedGaps && !isUncertain,
    ...isUncertain && { uncertain: true }
  });
  return [{ change, asked: { before, after, formerGaps }, answers }];
}
function pairLines(before, after) {
  const around = new Map([before, after].flatMap((lines) => lines.map((line, at) => [line, [lines[at - 1]?.text.trim(), lines[at + 1]?.text.trim()]])));
  return new Pairing(before, after).byKey((line) => [line.text, around.get(line)]).byKey((line) => [line.text.trim(), around.get(line)]).byKey((line) => [line.text.trim(), around.get(line)[0]]).byKey((line) => [line.text.trim(), around.get(line)[1]]).byKey((line) => [line.text.trim(), line.bug]).byKey((line) => line.text.trim());
}
function compareFaultyLines(before, after) {
  const { pairs } = pairLines(before.lines, after.lines);
  const flipped = [...pairs].some(([is, was]) => is.bug !== was.bug);
  if (!flipped && isSameList(before.answerKey.toSorted(), after.answerKey.toSorted()))
    return [];
  const noteOf = ({ bug, correction }) => bug ? ` \u2190 faulty: ${correction?.trim() || "delete it"}` : "";
  const numbers = new Map(after.lines.map((line, at) => [pairs.get(line), at + 1]));
  const codeOf = ({ lines }) => lines.map((line, at) => `${numbers.get(line) ?? at + 1}: ${line.text.trimEnd()}${noteOf(line)}`).join("\n");
  const only2 = (one, other) => one.answerKey.filter((text) => !other.answerKey.includes(text)).join("\n");
  const change = keyChange(after, { before: before.answerKey, after: after.answerKey, flipped });
  const texts = { before: codeOf(before), after: codeOf(after) };
  return [{ change, texts, answers: [[only2(before, after), only2(after, before)]] }];
}
function compareSides(before, after) {
  if (before.side === after.side)
    return [];
  const change = keyChange(after, {
    before: before.answerKey,
    after: after.answerKey,
    flipped: true
  });
  const answers = [[before.answerKey[0], after.answerKey[0]]];
  return [{ change, asked: { before, after, formerGaps: [0] }, answers }];
}
var rubricItemId = (text) => text.toLowerCase().replace(/\s+/g, " ").trim().replace(/\.$/, "");
function rubricItems({ asking }) {
  return [...ACCEPTING, ...REFUSING].flatMap((list2, order) => rubricLines(asking, list2).map((text, index) => ({
    list: list2,
    index,
    text: text.trim(),
    isAccepted: order < ACCEPTING.length
  })));
}
function compareRubrics(before, after) {
  const itemsOf = (asked, side) => rubricItems(asked).flatMap(({ text, isAccepted }) => isAccepted === side ? text : []);
  const sidesOf = (asked) => ({
    answerKey: itemsOf(asked, true).map(rubricItemId),
    wrong: itemsOf(asked, false).map(rubricItemId)
  });
  const moved = new Set(changedSides(sidesOf(before), sidesOf(after)));
  if (moved.size === 0)
    return [];
  const hasMoved = (text) => moved.has(rubricItemId(text));
  const textOf = (asked) => rubricItems(asked).filter(({ text }) => hasMoved(text)).sort((a, b) => compareText(rubricItemId(a.text), rubricItemId(b.text))).map(({ list: list2, text }) => `${RUBRIC_TITLES[list2]}: ${text}`).join("\n");
  const [was, is] = [before, after].map((asked) => itemsOf(asked, true).filter(hasMoved));
  const change = keyChange(after, { before: was, after: is, flipped: true, rubric: true });
  return [{ change, texts: { before: textOf(before), after: textOf(after) } }];
}
var compareAnswerKeys = (before, after) => (after.lines ? compareFaultyLines : after.side ? compareSides : compareGaps)(before, after);

// build/tsc/changes/questions.js
var LEAST_LIKENESS2 = 0.5;
var MARGIN = 0.15;
var GAP_MARK = "?\0?";
var restyledPrompt = ({ parts, isCode }, targets) => isCode ? visibleCode(parts.join(GAP_MARK)) : restyled(parts.join(GAP_MARK), targets);
function pairAsked(before, after) {
  const sectionOf = ({ place }) => place.section;
  const answersOf = ({ answerKey, wrong }) => [...answerKey, ...wrong].sort();
  const promptOf = (asked) => restyledPrompt(asked).replace(/^### .*\n\n/, "");
  const words = /* @__PURE__ */ new Map();
  function wordsIn(asked) {
    const { parts, explanation } = asked;
    if (!words.has(asked))
      words.set(asked, new Set(wordsOf([...parts, ...answersOf(asked), explanation].join(" "))));
    return words.get(asked);
  }
  return new Pairing(before, after).byKey((each) => [
    sectionOf(each),
    each.parts,
    each.answerKey,
    answersOf(each),
    each.explanation
  ]).byKey((each) => [promptOf(each), each.answerKey, answersOf(each)]).byKey((each) => [sectionOf(each), promptOf(each), answersOf(each)]).byKey((each) => [promptOf(each), answersOf(each)]).byScore((a, b) => {
    const isMove = sectionOf(a) !== sectionOf(b);
    const bonus = isMove ? -MARGIN : isSameList(a.parts, b.parts) ? MARGIN : 0;
    const score = likeness(wordsIn(a), wordsIn(b)) + bonus;
    return score < LEAST_LIKENESS2 ? 0 : score;
  }).byKey((each) => [sectionOf(each), each.parts]);
}
var restyledAnswer = ({ text }) => text.includes("\n") && text.split("\n").some(fenceLine) ? restyled(text) : restyledInline(text);
function answerNamer(questions) {
  const names = /* @__PURE__ */ new Map();
  const markdownOfLook = /* @__PURE__ */ new Map();
  const ambiguous = /* @__PURE__ */ new Set();
  for (const { answers } of questions) {
    const lookOfShown = /* @__PURE__ */ new Map();
    for (const answer of answers) {
      const text = restyledAnswer(answer);
      const [shown, look] = [visibleText(shownText(text)), lookOf({ text })];
      if ((lookOfShown.get(shown) ?? look) !== look)
        ambiguous.add(shown);
      lookOfShown.set(shown, look);
      markdownOfLook.set(look, text);
      names.set(answer, { shown, look });
    }
  }
  return (answer) => {
    const { shown, look } = names.get(answer);
    return ambiguous.has(shown) ? markdownOfLook.get(look) : shown;
  };
}
function comparable(questions, targets) {
  const nameOf2 = answerNamer(questions);
  return questions.map((asked) => {
    const { explanation, answers } = asked;
    const named = (side) => answers.filter(({ correct }) => correct === side).map(nameOf2);
    return {
      ...asked,
      typedParts: asked.parts,
      parts: restyledPrompt(asked, targets).split(GAP_MARK),
      explanation: restyled(explanation, targets),
      ...answers.length > 0 && { answerKey: named(true), wrong: named(false) }
    };
  });
}
function answerEdits(before, after) {
  const listed = ({ answers, answerKey, wrong }) => {
    const names = [...answerKey, ...wrong];
    return answers.map((each, at) => ({ ...each, name: names[at], style: restyledAnswer(each) }));
  };
  const pairing = new Pairing(listed(before), listed(after)).byKey(({ style, correct }) => [style, correct]).byKey(({ name, correct }) => [name, correct]).byKey(({ style }) => style).byKey(({ name }) => name);
  const restyledPairs = [...pairing.pairs].filter(([is, was]) => is.style !== was.style);
  const [gone, come] = [pairing.earlier, pairing.later].map((unpaired) => [...unpaired].filter(({ correct }) => !correct).map(({ style }) => ({ style })));
  const { pairs, earlier } = new Pairing(gone, come).byScore((a, b) => likeness(new Set(wordsOf(a.style)), new Set(wordsOf(b.style)))).byKey(() => "any");
  return {
    "wrong answers": [
      ...[...earlier].map(({ style }) => [style, ""]),
      ...come.map((is) => [pairs.get(is)?.style ?? "", is.style])
    ],
    "answer style": restyledPairs.map(([is, was]) => [was.text, is.text])
  };
}
function textsOf(asked, corrections) {
  const { place, language, parts, explanation } = asked;
  const explained = [
    ...corrections.map((text) => `Correction: ${visibleCode(text) || "delete the line"}`),
    ...explanation ? [`Explanation: ${explanation}`] : []
  ];
  return /* @__PURE__ */ new Map([
    ["section", `Section: ${placeName({ section: place.section })}`],
    ["language", `Language: ${language ?? "none"}`],
    ["wording", parts.map((part) => part.replaceAll(GAP, `\\${GAP}`)).join(GAP)],
    ["explanation", explained.join("\n")]
  ]);
}
function compareParts(before, after, isSameAnswerKey) {
  const correctionsOf = ({ lines = [] }) => isSameAnswerKey ? lines.flatMap(({ correction }) => correction ?? []) : [];
  const [was, is] = [textsOf(before, correctionsOf(before)), textsOf(after, correctionsOf(after))];
  const edits = answerEdits(before, after);
  const inText = [...is.keys()].filter((part) => was.get(part) !== is.get(part));
  const inAnswers = ["wrong answers", "answer style"].filter((part) => edits[part].length > 0);
  if (inText.length + inAnswers.length === 0)
    return [];
  const change = {
    kind: "question",
    ...after.place,
    parts: [...inText, ...inAnswers],
    ...inText.includes("section") && { formerSection: before.place.section }
  };
  const textOf = (texts2) => [...texts2].flatMap(([part, text]) => (part === "wording" || inText.includes(part)) && text || []).join("\n");
  const texts = { before: textOf(was), after: textOf(is) };
  return [{ change, texts, answers: Object.values(edits).flat() }];
}
function comparePair(earlier, later, targets) {
  const sourceOf = (asked) => JSON.stringify({ ...asked, place: asked.place.section });
  if (sourceOf(earlier) === sourceOf(later))
    return [];
  const [before, after] = comparable([earlier, later], targets);
  const keys = compareAnswerKeys(before, after);
  return [
    ...keys,
    ...compareRubrics(before, after),
    ...compareParts(before, after, keys.length === 0)
  ];
}
function compareAsked({ pairs, earlier: removed }, later, targets) {
  const whole = (kind, question) => {
    const [asked] = comparable([question], targets);
    const change = { kind, ...question.place };
    return { change, asked: kind === "question-added" ? { after: asked } : { before: asked } };
  };
  return [
    ...later.flatMap((after) => {
      const before = pairs.get(after);
      return before ? comparePair(before, after, targets) : whole("question-added", after);
    }),
    ...[...removed].map((before) => whole("question-removed", before))
  ];
}

// build/tsc/changes/games.js
var LEAST_LIKENESS3 = 0.5;
var labelsOf = (game) => game?.type === "tetris" ? game.labels : void 0;
function likenessOfLabels(a, b) {
  const piecesOf = (label) => {
    const letters = [...` ${label.toLowerCase()}`];
    return /* @__PURE__ */ new Set([label, ...letters.map((letter, at) => letter + (letters[at + 1] ?? " "))]);
  };
  return likeness(piecesOf(a), piecesOf(b));
}
function haveChangedPlaces(was, is) {
  const across = [likenessOfLabels(was.left, is.right), likenessOfLabels(was.right, is.left)];
  const inPlace = likenessOfLabels(was.left, is.left) + likenessOfLabels(was.right, is.right);
  return Math.max(...across) >= LEAST_LIKENESS3 && across[0] + across[1] > inPlace;
}
function compareOrder({ pairs }, later) {
  const kept = later.filter((round) => pairs.has(round) && pairs.get(round).side === round.side);
  const numbers = kept.map((round) => pairs.get(round).place.round);
  if (numbers.every((number, at) => at === 0 || numbers[at - 1] < number))
    return [];
  const textOf = (rounds) => rounds.map(({ place }, at) => `${placeName(place)}: ${kept[at].parts.join(GAP).split("\n")[0]}`).join("\n");
  const texts = { before: textOf(kept.map((round) => pairs.get(round))), after: textOf(kept) };
  return [{ change: { kind: "question", section: "game", parts: ["order"] }, texts }];
}
function unreadIn({ game, gameContent = "" }) {
  if (!game?.rounds.length)
    return visibleCode(gameContent);
  const { faults } = readGame(game.type, new Source(gameContent));
  return faults.flatMap((fault) => isMinor(fault) ? fault.kind : []).join();
}
function compareGames(before, after, targets) {
  const [was, is] = [labelsOf(before.game), labelsOf(after.game)];
  const [earlier, later] = [roundsOf(before.game), roundsOf(after.game)];
  if (was && is && haveChangedPlaces(was, is))
    for (const item of earlier)
      item.side = item.side === "left" ? "right" : "left";
  const kindOf = ([round]) => round?.lines ? "bug" : round?.side ? "item" : "";
  const pairing = kindOf(earlier) === kindOf(later) ? pairAsked(earlier, later) : new Pairing(earlier, later);
  const found = [...compareAsked(pairing, later, targets), ...compareOrder(pairing, later)];
  if (was && is && (was.left !== is.left || was.right !== is.right)) {
    const texts = { before: `${was.left} : ${was.right}`, after: `${is.left} : ${is.right}` };
    found.push({ change: { kind: "question", section: "game", parts: ["labels"] }, texts });
  }
  const [former, present] = [before, after].map(({ gameContent = "" }) => visibleCode(gameContent));
  if (former !== present && unreadIn(before) !== unreadIn(after)) {
    const texts = { before: former, after: present };
    found.push({ change: { kind: "text", section: "game" }, texts });
  }
  return found;
}

// build/tsc/changes/lessons.js
var textComparer = (section, textOf, restyle = restyled) => (earlier, later, targets) => {
  const [was = "", is = ""] = [textOf(earlier), textOf(later)];
  if (was === is)
    return [];
  const [before, after] = [restyle(was, targets), restyle(is, targets)];
  return before === after ? [] : [{ change: { kind: "text", section }, texts: { before, after } }];
};
var compareHeadlines = textComparer("headline", (file) => file.headline, restyledInline);
var compareContents = textComparer("content", (file) => file.content);
var footnotesOf = ({ footnotes }) => footnotes?.items.toSorted((a, b) => a.number - b.number).map(({ number, name, text }) => `[${number}: ${name}]

${text}`).join("\n\n");
var SECTIONS = {
  content: compareContents,
  exercise: textComparer("exercise", ({ exercise }) => exercise?.question),
  gameContent: compareGames,
  footnotes: textComparer("footnotes", footnotesOf)
};
function compareMetadata(before, after, others) {
  const keys = differingKeys(before, after).filter((key) => !others.includes(key));
  if (keys.length === 0)
    return [];
  return [{ change: { kind: "metadata", keys }, texts: valueTexts(before, after, keys) }];
}
function compareFrontMatter(before, after, { pairs }) {
  const found = [];
  const reported = [];
  for (const { section: name, key } of SETTINGS_KEYS) {
    const section = name.toLowerCase();
    const [own, is] = [before.metadata[key] ?? {}, after.metadata[key] ?? {}];
    if (!isMap(own) || !isMap(is) || !before[section] && !after[section])
      continue;
    reported.push(key);
    const [, former] = [...pairs].find(([{ place }]) => place.section === section) ?? [];
    if (!former)
      continue;
    const formerSettings = before.metadata[`${former.place.section}Question`];
    const was = isMap(formerSettings) ? formerSettings : {};
    const keys = differingKeys(was, is);
    if (keys.length > 0)
      found.push({ change: { kind: "settings", section, keys }, texts: valueTexts(was, is, keys) });
  }
  return [...found, ...compareMetadata(before.metadata, after.metadata, reported)];
}
function compareLessons(before, after) {
  const notes = [before, after].flatMap(({ footnotes }) => footnotes?.items ?? []);
  const targets = { ...NO_TARGETS, footnotes: new Set(notes.map(({ number }) => number)) };
  const questions = questionsOf(after);
  const pairing = pairAsked(questionsOf(before), questions).byKey(({ place }) => place.section);
  return [
    ...compareHeadlines(before, after, targets),
    ...Object.values(SECTIONS).flatMap((compare2) => compare2(before, after, targets)),
    ...compareAsked(pairing, questions, targets),
    ...compareFrontMatter(before, after, pairing)
  ];
}
var compareEntries = (before, after) => [compareHeadlines, compareContents].flatMap((compare2) => compare2(before, after, NO_TARGETS));

// build/tsc/changes/manifests.js
var LIST_KEYS = ["insights", "exercises", "game", "sections"];
var ORDER_KEYS = ["core", "next"];
var byName = (listed) => new Map(listed.filter(({ name }, index) => listed.findIndex((each) => each.name === name) === index).map((each) => [each.name, each]));
var sourcesOf = (list2, folder) => list2.map(({ kind, name }) => joinPath(folder, kind === "lesson" ? `${name}.md` : `${name}/README.md`));
var namesOf = (list2) => list2.map(({ name }) => name);
function compareLists(earlier, later, folders) {
  const [before, after] = [byName(earlier), byName(later)];
  const pick = (one, other, isInOther) => [...one.values()].filter(({ name }) => other.has(name) === isInOther);
  const alone = (kind, list2, folder) => list2.length > 0 ? [{ change: { kind, names: namesOf(list2) }, listed: { sources: sourcesOf(list2, folder) } }] : [];
  const order = { before: pick(before, after, true), after: pick(after, before, true) };
  const isReordered = order.after.some(({ name, section, role }, index) => {
    const was = order.before[index];
    return name !== was.name || section !== was.section || role !== was.role;
  });
  const reordered = {
    change: { kind: "reordered", names: namesOf(order.after) },
    listed: { sources: sourcesOf(order.after, folders[1]), order }
  };
  return [
    ...alone("unlisted", pick(before, after, false), folders[0]),
    ...alone("listed", pick(after, before, false), folders[1]),
    ...isReordered ? [reordered] : []
  ];
}
var dataOf = ({ json }) => json.metadata;
var childrenOf = (data) => [...lessonsListed(data), ...workoutsListed(data)];
function coursesAround({ curriculum, path }) {
  const topic = parentOf(parentOf(path));
  const folders = [...curriculum.foldersIn(topic)].sort().map((name) => joinPath(topic, name));
  return coursesListed(topic, folders, curriculum.manifestAt);
}
function compareManifests(before, after, reportedTopics) {
  const [was, is] = [dataOf(before), dataOf(after)];
  const folders = [parentOf(before.path), parentOf(after.path)];
  const topic = parentOf(folders[1]);
  const isRelinked = differingKeys(was, is).some((key) => ORDER_KEYS.includes(key));
  const courses = isRelinked && topic === parentOf(folders[0]) && folders[1] !== "" && !reportedTopics.has(topic) ? compareLists(coursesAround(before), coursesAround(after), [topic, topic]) : [];
  if (courses.length > 0)
    reportedTopics.add(topic);
  return [
    ...compareLists(childrenOf(was), childrenOf(is), folders),
    ...courses,
    ...compareMetadata(was, is, [...LIST_KEYS, ...courses.length > 0 ? ORDER_KEYS : []])
  ];
}

// build/tsc/changes/moves.js
var LEAST_LIKENESS4 = 0.6;
var LEAST_LIKENESS_BY_NAME = 0.3;
var slugOf = ({ kind, path }) => kind === "manifest" ? nameOf(parentOf(path)) : nameOf(path).slice(0, -".md".length);
function ownText(version) {
  const document = documentOf(version);
  const lines = document?.source.lines.slice(version.kind === "lesson" ? document.bodyLine : 0) ?? [];
  return lines.filter((line) => !line.startsWith("## ")).join("\n");
}
function pairMoves(removed, added) {
  const cache = /* @__PURE__ */ new Map();
  function wordPairsOf(version) {
    if (!cache.has(version)) {
      const words = wordsOf(ownText(version));
      cache.set(version, new Set(words.map((word, index) => `${words[index - 1]} ${word}`)));
    }
    return cache.get(version);
  }
  const atLeast = (least) => (a, b) => {
    const score = likeness(wordPairsOf(a), wordPairsOf(b));
    return score < least ? 0 : score + Number(a.json !== void 0 && b.json === void 0);
  };
  const contentOf = ({ json, path }) => json ?? path;
  return new Pairing(removed, added).byKey((each) => [contentOf(each), slugOf(each)]).byKey(contentOf).byScore(atLeast(LEAST_LIKENESS_BY_NAME), (each) => [each.kind, slugOf(each)]).byScore(atLeast(LEAST_LIKENESS_BY_NAME), ({ kind, title }) => [kind, title]).byScore(atLeast(LEAST_LIKENESS4), ({ kind }) => kind);
}

// build/tsc/curriculum/tree/reach.js
function reachedNodes({ children }, isUnderManifest = false) {
  return children.filter(({ listed }) => listed || !isUnderManifest).flatMap((node) => [node, ...reachedNodes(node, isUnderManifest || node.kind !== "folder")]);
}

// build/tsc/changes/side.js
var compiles = ({ problems }) => !problems.some(isError);
function nounOf({ kind }, parent) {
  if (kind === "folder")
    return void 0;
  if (kind === "glossary")
    return "glossary entry";
  if (kind !== "topic")
    return kind;
  return parent === "course" ? "workout" : parent === "topic" ? "course" : "topic";
}
var Side = class {
  curriculum;
  results;
  /**
   * Where each file of `results` stands in the curriculum. The map is keyed by path, and is in the order in
   * which a learner meets the files.
   */
  spots = /* @__PURE__ */ new Map();
  constructor(curriculum, affected, progress) {
    this.curriculum = curriculum;
    const present = curriculum.select(affected.filter((path) => curriculum.files.entry(path)));
    const results = compileAll(curriculum, present, progress).filter(isSource);
    this.results = new Map(results.map((file) => [file.path, file]));
    const tree = treeAround(curriculum, [...this.results.keys()]);
    this.addSpots(tree.children, [], void 0, new Set(reachedNodes(tree)));
  }
  version({ path, kind }) {
    const { curriculum } = this;
    const { title } = this.spots.get(path);
    return { curriculum, path, kind, title, json: curriculum.structuredJson(path) };
  }
  isUnreadable(folder) {
    const { curriculum } = this;
    if (curriculum.hasManifest(folder) && !curriculum.manifestAt(folder))
      return true;
    return folder !== "" && this.isUnreadable(parentOf(folder));
  }
  addSpots(nodes, trail, parent, listed) {
    for (const node of nodes) {
      const noun = nounOf(node, parent);
      const result = this.results.get(node.source ?? "");
      const isLeaf = noun === "lesson" || noun === "glossary entry";
      const title = isLeaf ? result?.title ?? node.slug : shownText(node.title);
      if (result) {
        const { path } = result;
        const isListed = listed.has(node);
        const isReached = isListed && (!isLeaf || compiles(result));
        this.spots.set(path, {
          path,
          title: title || path,
          noun,
          trail,
          order: this.spots.size,
          isListed,
          isReached,
          isUnderUnreadable: !isListed && this.isUnreadable(parentOf(isLeaf ? path : parentOf(path)))
        });
      }
      this.addSpots(node.children, title ? [...trail, title] : trail, noun, listed);
    }
  }
};

// build/tsc/changes/compare.js
var only = (kind) => [{ change: { kind } }];
function compareFiles(before, after, reportedTopics) {
  if (!before.json || !after.json)
    return before.json ? only("broken") : after.json ? only("mended") : [];
  if (after.kind === "manifest")
    return compareManifests(before, after, reportedTopics);
  return after.kind === "lesson" ? compareLessons(before.json, after.json) : compareEntries(before.json, after.json);
}
function compareSides2(earlier, later, { touched, unknown }) {
  const edited = new Set(touched);
  const files = [];
  const unchanged = [];
  const added = [];
  const reportedTopics = /* @__PURE__ */ new Set();
  for (const [path, result] of later.results) {
    const former = earlier.results.get(path);
    if (unknown.has(path)) {
      files.push({ path, before: void 0, after: later.version(result), found: only("unknown") });
    } else if (!former) {
      added.push(later.version(result));
    } else if (edited.has(path) || compiles(former) !== compiles(result)) {
      const [before, after] = [earlier.version(former), later.version(result)];
      const found = compareFiles(before, after, reportedTopics);
      if (found.length > 0)
        files.push({ path, before, after, found });
      else
        unchanged.push(path);
    }
  }
  const removed = [...earlier.results.values()].filter(({ path }) => !later.results.has(path));
  const moves = pairMoves(removed.map((result) => earlier.version(result)), added);
  for (const [after, before] of moves.pairs) {
    const slugChanged = slugOf(before) !== slugOf(after);
    const moved = { change: { kind: "moved", from: before.path, slugChanged } };
    const found = [moved, ...compareFiles(before, after, reportedTopics)];
    files.push({ path: after.path, before, after, found });
  }
  for (const after of moves.later)
    files.push({ path: after.path, before: void 0, after, found: only("added") });
  for (const before of moves.earlier)
    files.push({ path: before.path, before, after: void 0, found: only("removed") });
  return { files: files.sort(byPath), unchanged };
}
function compare(versions, progress) {
  const affected = affectedPaths(versions);
  const later = new Side(versions.after, affected, progress);
  const earlier = new Side(versions.before, affected, progress);
  const { files, unchanged } = compareSides2(earlier, later, versions);
  const movedTo = new Map(files.map(({ before, path }) => [before?.path, path]));
  const pathNow = (former) => movedTo.get(former) ?? former;
  const [reachedBefore, reachedNow] = [earlier, later].map((side) => [...side.spots.values()].filter(({ noun, isReached, path }) => noun === "lesson" && isReached && !versions.unknown.has(path)).map(({ path }) => path).sort());
  const [stays, stayed] = [new Set(reachedNow), new Set(reachedBefore.map(pathNow))];
  const lost = reachedBefore.filter((path) => !stays.has(pathNow(path)));
  const gained = reachedNow.filter((path) => !stayed.has(path));
  const reach = hasUnknownManifest(versions) ? { lost: [], gained: [] } : { lost, gained };
  return {
    versions,
    sides: { before: earlier, after: later },
    affected,
    files,
    unchanged,
    ...reach
  };
}

export {
  wordsOf,
  likeness,
  Pairing,
  editsInPlace,
  isSameList,
  rubricItemId,
  rubricItems,
  documentOf,
  changesJson,
  slugOf,
  compare
};
