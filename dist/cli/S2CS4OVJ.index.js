import {
  answerKeyBlock,
  answerKeyBlocks,
  drawLine,
  filledLines,
  isMarked,
  linesWithAnswerKey
} from "./WEH2KKGY.index.js";
import {
  diffArrays
} from "./SEMSNYZ6.index.js";
import {
  reported
} from "./6TY4KBVA.index.js";
import {
  documentOf,
  isSameList,
  likeness,
  rubricItemId,
  rubricItems,
  slugOf,
  wordsOf
} from "./SQVWUPVF.index.js";
import {
  hasUnknownManifest
} from "./ADCG2A4S.index.js";
import {
  answerLinesIn
} from "./EWSBFQFG.index.js";
import {
  OPINION_RULES,
  isError
} from "./M44DULIQ.index.js";
import {
  askedIn,
  placeName
} from "./UJZ5RKNG.index.js";
import {
  GAP,
  allOf,
  askingOf,
  count,
  fenceLine,
  parentOf,
  settingsKeyOf
} from "./YMRJC2RY.index.js";

// build/tsc/changes/items.js
var RANKS = ["flipped", "key", "lost", "unknown", "new", "other"];
var isContainer = ({ noun }) => noun !== "lesson" && noun !== "glossary entry";
var spotOf = ({ event, before, after }) => event === "left" || event === "moved" ? before : after;
var isManifestAlone = ({ event, before, after }) => (event === "left" || event === "arrived") && before !== void 0 && isContainer(before) && before.path === after?.path && before.isListed === after.isListed;
var withInside = (items) => items.flatMap((item) => [item, ...item.inside]);
var has = (file, kind) => file?.found.some(({ change }) => change.kind === kind) ?? false;
function eventOf({ before, after, file }, knowsReach) {
  if (has(file, "unknown"))
    return "unknown";
  if (!after || has(file, "broken"))
    return "left";
  if (!before || has(file, "mended"))
    return "arrived";
  if (knowsReach && before.isReached !== after.isReached)
    return after.isReached ? "arrived" : "left";
  return before.path === after.path ? void 0 : "moved";
}
function wholeItems({ sides, files, versions }) {
  const byFormerPath = new Map(files.map((file) => [file.before?.path, file]));
  const pairs = [
    ...[...sides.before.spots.values()].flatMap((before) => {
      if (versions.unknown.has(before.path) && sides.after.spots.has(before.path))
        return [];
      const file = byFormerPath.get(before.path);
      return { before, after: sides.after.spots.get(file?.path ?? before.path), file };
    }),
    ...files.filter(({ before }) => !before).map((file) => ({ before: void 0, after: sides.after.spots.get(file.path), file }))
  ];
  const knowsReach = !hasUnknownManifest(versions);
  return pairs.flatMap((pair) => {
    const event = eventOf(pair, knowsReach);
    if (!event)
      return [];
    const ranks = {
      left: pair.before?.isReached ? "lost" : "other",
      arrived: pair.before && isContainer(pair.before) && pair.before.isReached ? "other" : "new",
      unknown: "unknown",
      moved: "other",
      edited: "other"
    };
    return { ...pair, event, rank: ranks[event], found: [], inside: [] };
  });
}
function nested(items) {
  const holders = /* @__PURE__ */ new Map();
  for (const item of items) {
    const spot = spotOf(item);
    if (isContainer(spot) && !isManifestAlone(item))
      holders.set(`${item.event} ${parentOf(spot.path)}`, item);
  }
  function holderOf(item, event, { path }) {
    const above = (folder) => folder === "" ? [""] : [...above(parentOf(folder)), folder];
    return above(parentOf(path)).map((folder) => holders.get(`${event} ${folder}`)).find((holder) => holder && holder !== item);
  }
  function movedAlong(item) {
    const holder = holderOf(item, "moved", item.before);
    const within = (spot, of) => spot.path.slice(parentOf(of.path).length);
    const isAlong = holder && item.after.path === parentOf(holder.after.path) + within(item.before, holder.before);
    return isAlong ? holder : holderOf(item, "arrived", item.after);
  }
  const top = items.filter((item) => {
    if (item.event === "unknown")
      return true;
    const holder = item.event === "moved" ? movedAlong(item) : holderOf(item, item.event, spotOf(item));
    holder?.inside.push(item);
    return !holder;
  });
  for (const item of top)
    item.inside = withInside(item.inside);
  for (const each of top.flatMap(({ inside }) => inside))
    each.inside = [];
  return top.map((item) => {
    const losesNothing = item.rank === "lost" && isContainer(item.before) && !item.inside.some(({ rank, before }) => rank === "lost" && !isContainer(before));
    return losesNothing ? { ...item, rank: "other" } : item;
  });
}
function rankOf({ change }, wasReached) {
  switch (change.kind) {
    case "key":
      return change.flipped ? "flipped" : "key";
    case "question-removed":
      return wasReached ? "lost" : "other";
    case "question-added":
      return "new";
    case "question":
    case "settings":
    case "text":
    case "metadata":
    case "listed":
    case "unlisted":
    case "reordered":
      return "other";
    // These kinds concern the file as a whole, and `wholeItems` ranks them.
    case "added":
    case "removed":
    case "moved":
    case "broken":
    case "mended":
    case "unknown":
      return void 0;
  }
}
function withoutMirrored(found, reported2) {
  const { change, listed } = found;
  if (!listed || change.kind !== "listed" && change.kind !== "unlisted")
    return [found];
  const isNews = (_, index) => !reported2.has(listed.sources[index].toLowerCase());
  const [names, sources] = [change.names.filter(isNews), listed.sources.filter(isNews)];
  return names.length > 0 ? [{ change: { ...change, names }, listed: { ...listed, sources } }] : [];
}
function editItems({ sides, files }, whole) {
  const reported2 = new Set(whole.flatMap(({ before, after }) => [before, after].flatMap((spot) => spot?.path.toLowerCase() ?? [])));
  return files.flatMap((file) => {
    const items = [];
    const before = file.before && sides.before.spots.get(file.before.path);
    const after = sides.after.spots.get(file.path);
    for (const found of file.found.flatMap((each) => withoutMirrored(each, reported2))) {
      const rank = rankOf(found, before?.isReached === true);
      if (!rank)
        continue;
      const same = rank === "other" && items.find((item) => item.rank === rank);
      if (same)
        same.found.push(found);
      else
        items.push({ rank, event: "edited", before, after, file, found: [found], inside: [] });
    }
    return items;
  });
}
var BETWEEN = 1e-6;
function inLearnersOrder(items, { sides }) {
  const presentOrder = /* @__PURE__ */ new Map();
  let last = -1;
  for (const spot of sides.before.spots.values()) {
    const stays = sides.after.spots.get(spot.path);
    last = stays?.isListed === spot.isListed ? stays.order : last + BETWEEN;
    presentOrder.set(spot, last);
  }
  const orderOf = (spot) => presentOrder.get(spot) ?? spot.order;
  const sorted = (some, spotIn) => some.toSorted((a, b) => orderOf(spotIn(a)) - orderOf(spotIn(b)));
  return sorted(items, spotOf).map((item) => ({
    ...item,
    inside: sorted(item.inside, (each) => item.event === "arrived" ? each.after : spotOf(each))
  }));
}
var known = /* @__PURE__ */ new WeakMap();
function itemsOf(comparison) {
  if (!known.has(comparison)) {
    const whole = wholeItems(comparison);
    const edits = editItems(comparison, whole);
    known.set(comparison, inLearnersOrder([...nested(whole), ...edits], comparison));
  }
  return known.get(comparison);
}

// build/tsc/report/changes/word-diff.js
var MOST_EDITS = 300;
var LEAST_LIKENESS = 0.4;
var LONGEST_BRIDGE = 3;
var ENCLOSING = /^[`*~"'“”‘’()[\]]*$/;
var ENCLOSED = /^[^\s),.;:\]].{0,40}(?<!\s)$/;
var TOKEN = /\s*(?:[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:['’]\p{L}+)?|\S)|\s+/gu;
var UNSEEN = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
var ODD_UNSEEN = /(?! |\u200d|\ufe0f)[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
var SIGNS = { " ": "\xB7", "	": "\u2192", "\n": "\u21B5" };
function runsOf(before, after, matches) {
  const parts = diffArrays(before, after, { comparator: matches, maxEditLength: MOST_EDITS });
  if (!parts) {
    let at = 0;
    while (at < Math.min(before.length, after.length) && matches(before[at], after[at]))
      at++;
    return [
      { isMatched: true, before: before.slice(0, at), after: after.slice(0, at) },
      { isMatched: false, before: before.slice(at), after: after.slice(at) }
    ];
  }
  const runs = [];
  let [was, is] = [0, 0];
  for (const { count: count2, added, removed } of parts) {
    const isMatched = !added && !removed;
    if (runs.at(-1)?.isMatched !== isMatched)
      runs.push({ isMatched, before: [], after: [] });
    const run = runs.at(-1);
    if (!added)
      run.before = run.before.concat(before.slice(was, was += count2));
    if (!removed)
      run.after = run.after.concat(after.slice(is, is += count2));
  }
  return runs;
}
var seenIn = (text) => text.replace(UNSEEN, "");
var spaceOf = (text) => text.slice(0, text.length - text.trimStart().length);
var signOf = (character) => SIGNS[character] ?? `\u2039U+${character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}\u203A`;
function visibleEdit([before, after]) {
  const isUnseen = seenIn(before) === seenIn(after);
  function drawn(text) {
    if (isUnseen || !seenIn(text))
      return text.replace(UNSEEN, signOf);
    const indent = text.search(/[^ \t]/);
    return text.slice(0, indent) + text.slice(indent).replace(ODD_UNSEEN, signOf);
  }
  return [drawn(before), drawn(after)];
}
function append(line, stretch) {
  const last = line.at(-1);
  if (stretch.length === 0)
    return;
  if (typeof last === "string" && typeof stretch === "string")
    line.splice(-1, 1, last + stretch);
  else if (typeof last === "object" && typeof stretch === "object")
    line.splice(-1, 1, [last[0] + stretch[0], last[1] + stretch[1]]);
  else
    line.push(stretch);
}
function trimmed([before, after]) {
  const both = [before, after].filter(Boolean);
  if (seenIn(before) === seenIn(after))
    return [[before, after]];
  const spaces = both.map(spaceOf);
  const lead = spaces.every((each) => each === spaces[0]) ? spaces[0] : "";
  const tail = both.every((text) => text.endsWith(" ")) ? " " : "";
  const cut = (text) => text.slice(lead.length, text.length - tail.length);
  return [lead, [cut(before), cut(after)], tail];
}
function bridged(line) {
  const isWordy = (stretch) => typeof stretch === "object" && seenIn(stretch[0]) !== seenIn(stretch[1]);
  const joined2 = [];
  for (const [at, stretch] of line.entries()) {
    const edits = [line[at - 1], line[at + 1]];
    const isBridge = typeof stretch === "string" && edits.every(isWordy) && (stretch.trim().length <= LONGEST_BRIDGE || ENCLOSED.test(stretch) && ENCLOSING.test(seenIn(edits.flat().join(""))));
    append(joined2, isBridge ? [stretch, stretch] : stretch);
  }
  return joined2;
}
function indentDiff(before, after) {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared])
    shared++;
  const edit = before === after ? [] : [[before.slice(shared), after.slice(shared)]];
  return [before.slice(0, shared), ...edit].filter(Boolean);
}
function wordDiff(before, after) {
  const [earlier, later] = [before, after].map((text) => text.trimStart().match(TOKEN) ?? []);
  const words = [];
  for (const run of runsOf(earlier, later, (a, b) => a.trim() === b.trim())) {
    if (!run.isMatched)
      append(words, [run.before.join(""), run.after.join("")]);
    for (const [at, token] of run.isMatched ? run.after.entries() : []) {
      const [was, is] = [spaceOf(run.before[at]), spaceOf(token)];
      append(words, was === is ? is : [was, is]);
      append(words, token.trim());
    }
  }
  const line = [];
  for (const stretch of bridged(words))
    for (const each of typeof stretch === "string" ? [stretch] : trimmed(stretch))
      append(line, each);
  return [...indentDiff(spaceOf(before), spaceOf(after)), ...line];
}
function cutAtLineEnds(stretches) {
  const lines = [[]];
  for (const stretch of stretches) {
    const [first, ...rest] = typeof stretch === "string" ? stretch.split("\n") : [stretch];
    append(lines.at(-1), first);
    for (const text of rest)
      lines.push([text]);
  }
  return lines;
}
function placeDiff(before, after) {
  const [was, is] = [before.join("\n"), after.join("\n")];
  const isRebroken = seenIn(was) === seenIn(is) && !isSameList(before.map(seenIn), after.map(seenIn));
  if (isRebroken && !seenIn(is))
    return [[["\n".repeat(before.length), "\n".repeat(after.length)]]];
  if (isRebroken)
    return cutAtLineEnds(wordDiff(was, is));
  const withTokens = (text) => ({
    text,
    seen: seenIn(text),
    // All code fences get the same token, so a fence whose language changed is paired with its earlier version.
    tokens: new Set(fenceLine(text.trim()) ? ["```"] : text.match(TOKEN)?.map((token) => token.trim().toLowerCase()))
  });
  const isContinued = (start, whole) => start !== "" && whole.startsWith(start);
  const runs = runsOf(before.map(withTokens), after.map(withTokens), (a, b) => likeness(a.tokens, b.tokens) >= LEAST_LIKENESS || isContinued(a.seen, b.seen) || isContinued(b.seen, a.seen));
  return runs.flatMap((run) => run.isMatched ? run.after.map(({ text }, at) => wordDiff(run.before[at].text, text)) : [
    ...run.before.map(({ text }) => text ? [[text, ""]] : []),
    ...run.after.map(({ text }) => text ? [["", text]] : [])
  ]);
}
function lineDiff(before, after) {
  const [earlier, later] = [before, after].map((text) => text ? text.split("\n") : []);
  const runs = [];
  for (const run of runsOf(earlier, later, (a, b) => a === b)) {
    const [place, blank] = runs.slice(-2);
    if (run.isMatched || !blank || blank.after.some(Boolean))
      runs.push(run);
    else
      runs.splice(-2, 2, {
        isMatched: false,
        before: [...place.before, ...blank.before, ...run.before],
        after: [...place.after, ...blank.after, ...run.after]
      });
  }
  return runs.flatMap((run) => run.isMatched ? run.after.map((text) => [text]) : placeDiff(run.before, run.after));
}

// build/tsc/report/changes/excerpt.js
var MOST_LINES = 40;
var MOST_REMOVED_LINES = 16;
var MOST_STRETCHES = 25;
var LONGEST_MARK = 300;
var CUT = "\u2026";
var headOf = (text, length) => text.slice(0, length).replace(/(?<=\s)\S{1,20}$|\p{Cs}$/u, "");
var tailOf = (text, length) => text.slice(-length).replace(/^\S{1,20}(?=\s)|^\p{Cs}/u, "");
function shortLine(line, { characters }) {
  const shortMark = (text) => text.length > LONGEST_MARK ? headOf(text, LONGEST_MARK) + CUT : text;
  const kept = line.slice(0, MOST_STRETCHES).map((stretch, at) => {
    if (typeof stretch !== "string")
      return visibleEdit(stretch).map(shortMark);
    const [isFirst, isLast] = [at === 0, at === line.length - 1];
    if (stretch.length <= characters * (isFirst || isLast ? 1.5 : 2.5))
      return stretch;
    const head = isLast || !isFirst ? headOf(stretch, characters) : "";
    return head + CUT + (isLast ? "" : tailOf(stretch, characters));
  });
  return line.length > MOST_STRETCHES ? [...kept, CUT] : kept;
}
var hasText = (line) => isMarked(line) || line.join("").trim() !== "" && !fenceLine(line.join("").trim());
var isRemoved = ([first, ...rest]) => rest.length === 0 && typeof first === "object" && first[1] === "";
function excerptOf(lines, context) {
  const isShort2 = lines.filter(hasText).length <= context.lines;
  const shown = [];
  let skipped;
  let removed = 0;
  for (const [at, line] of lines.entries()) {
    if (hasText(line))
      removed = isRemoved(line) ? removed + 1 : 0;
    const isNear = [at - 1, at, at + 1].some((near) => isMarked(lines[near] ?? []));
    const hasRoom = shown.length < MOST_LINES && removed <= MOST_REMOVED_LINES;
    if (hasText(line) && hasRoom && (isNear || isShort2 || context.hasOpening && shown.length === 0)) {
      shown.push(...skipped ? [skipped] : [], shortLine(line, context));
      skipped = void 0;
    } else if (hasText(line))
      skipped = [CUT];
    else if (shown.length > 0)
      skipped ??= [""];
  }
  return skipped?.[0] === CUT ? [...shown, skipped] : shown;
}

// build/tsc/report/changes/in-question.js
var AROUND_ANSWER_KEY = { lines: 8, characters: 200, hasOpening: true };
var IN_FULL = { lines: 40, characters: 400, hasOpening: true };
var LONGEST_SHOWN_TWICE = 40;
var EMPTY = "(empty)";
var linesOf = (text, mark) => (text || EMPTY).split("\n").map((line) => line ? [mark(line)] : []);
var plain = (text) => linesOf(text, (line) => line);
var former = (text) => linesOf(text, (line) => [line, ""]);
var current = (text) => linesOf(text, (line) => ["", line]);
function replacedAnswer(was, is, isWhole) {
  const isOneLine = !(was + is).includes("\n");
  const isShort2 = isOneLine && Math.max(was.length, is.length) <= LONGEST_SHOWN_TWICE;
  if (!isShort2 && !isWhole && was !== is)
    return lineDiff(was, is);
  return isOneLine ? [[[was || EMPTY, is || EMPTY]]] : [...former(was), ...current(is)];
}
var filled = (asked, fill) => filledLines(asked, (gap) => fill(asked.answerKey[gap] ?? GAP, gap));
function struckOut(asked) {
  const asWritten = (text) => text;
  const marks = { plain: asWritten, former: asWritten, current: asWritten };
  const lines = asked.lines ? plain(asked.parts[0]) : filled(asked, plain);
  return lines.flatMap((line) => former(drawLine(line, marks)));
}
var beforeAndAfter = (before, after) => [
  ["Before:"],
  ...before,
  ["After:"],
  ...after
];
function answerKeyInQuestion({ change, asked }) {
  const { before, after, formerGaps = [] } = asked;
  if (!after)
    return excerptOf(struckOut(before), IN_FULL);
  if (!before)
    return excerptOf(after.lines ? linesWithAnswerKey(after) : filled(after, current), IN_FULL);
  if (change.kind === "key" && change.uncertain)
    return beforeAndAfter(excerptOf(filled(before, former), IN_FULL), excerptOf(filled(after, current), IN_FULL));
  const known3 = /* @__PURE__ */ new Set([...before.answerKey, ...before.wrong]);
  const present = filled(after, (is, gap) => {
    const was = before.answerKey[formerGaps[gap] ?? -1];
    if (was === void 0)
      return gap < after.answerKey.length ? current(is) : plain(is);
    return was === is && !after.side ? plain(is) : replacedAnswer(was, is, known3.has(is));
  });
  const kept = new Set(formerGaps);
  if (before.answerKey.every((_, gap) => kept.has(gap)))
    return excerptOf(present, AROUND_ANSWER_KEY);
  const past = filled(before, (was, gap) => kept.has(gap) ? plain(was) : former(was));
  if (!present.some(isMarked))
    return excerptOf(past, AROUND_ANSWER_KEY);
  return beforeAndAfter(excerptOf(past, AROUND_ANSWER_KEY), excerptOf(present, IN_FULL));
}

// build/tsc/report/changes/edits.js
var AROUND_WORDS = { lines: 4, characters: 60 };
var MOST_REPLACEMENTS = 3;
var MOST_WORDS = 6;
var LONGEST_REPLACEMENT = 60;
var BLOCK_MARKUP = /[\n↵]|```|(?:^| )\|(?: |$)|\]\(|^\s*(?:#+|>|-+|\d+\.)(?: |$)/;
var isEdit = (stretch) => typeof stretch === "object";
function answerLines({ answers = [] }) {
  return answers.flatMap(([was, is]) => {
    const isRestyled = wordsOf(was).join() === wordsOf(is).join();
    const lines = !was === !is ? replacedAnswer(was, is, isRestyled) : lineDiff(was, is);
    return lines.map((line, at) => [at === 0 ? "Answer: " : "", ...line].filter(Boolean));
  });
}
function markedLines(found) {
  const { change, asked, texts } = found;
  if (asked)
    return answerKeyInQuestion(found);
  const inText = texts ? lineDiff(texts.before, texts.after) : [];
  if (change.kind === "key")
    return excerptOf(inText, AROUND_ANSWER_KEY);
  return excerptOf([...inText, ...answerLines(found)], AROUND_WORDS);
}
function readable(line, at) {
  const edit = line[at];
  const isWordy = (text) => /\p{L}|\?{3}/u.test(text) && isBalanced(text);
  if (edit.filter(Boolean).every(isWordy))
    return edit;
  const textOf = (stretches, side) => stretches.map((each) => isEdit(each) ? each[side] : each).join("");
  const widened = [0, 1].map((side) => {
    const rest = edit[side] + /^\S*/.exec(textOf(line.slice(at + 1), side))[0];
    const near = textOf(line.slice(0, at), side).slice(-2 * LONGEST_REPLACEMENT);
    const hasLetter = /\p{L}/u.test(/\S*$/.exec(near)[0] + rest);
    return ((hasLetter ? /\S*$/ : /\S*\p{L}\P{L}*$|$/u).exec(near)[0] + rest).trimEnd();
  });
  return widened.every(isBalanced) ? widened : [textOf(line, 0), textOf(line, 1)];
}
var isBalanced = (text) => [/[()]/g, /[[\]]/g, /`/g, /"/g, /\*\*/g].every((marks) => (text.match(marks)?.length ?? 0) % 2 === 0);
var isShort = (text) => text.length <= LONGEST_REPLACEMENT && text.trim().split(/\s+/).length <= MOST_WORDS && !BLOCK_MARKUP.test(text);
function withWholeReplacement(lines) {
  const isWhole = (line, side) => line?.length === 1 && isEdit(line[0]) && line[0][1 - side] === "";
  return lines.flatMap((line, at) => {
    if (isWhole(line, 1) && isWhole(lines[at - 1], 0))
      return [];
    const isReplaced = isWhole(line, 0) && isWhole(lines[at + 1], 1);
    return [isReplaced ? [[line[0][0], lines[at + 1][0][1]]] : line];
  });
}
var wholeText = (asked) => asked ? [asked.parts.join(GAP), ...asked.answers.map(({ text }) => text)].join("\n") : "";
function replacementsIn(lines) {
  const distinct = /* @__PURE__ */ new Map();
  for (const marked of lines) {
    const line = marked.map((stretch) => isEdit(stretch) ? visibleEdit(stretch) : stretch);
    for (const at of [...line.keys()].filter((index) => isEdit(line[index]))) {
      const [was, is] = readable(line, at);
      const edit = [was.trim(), is.trim()];
      distinct.set(JSON.stringify(edit), edit);
      if (edit[0] === edit[1] || ![was, is].every(isShort) || distinct.size > MOST_REPLACEMENTS)
        return [];
    }
  }
  const edits = [...distinct.values()];
  return edits.some(([was, is]) => !is && distinct.has(JSON.stringify(["", was]))) ? [] : edits;
}
function briefEdit({ change, asked, texts, answers = [] }) {
  const key = change.kind === "key" ? change : void 0;
  const isWhole = asked && (!key || key.uncertain);
  const edits = isWhole ? [[wholeText(asked.before), wholeText(asked.after)]] : [
    ...texts && !(key && answers.length > 0) ? [[texts.before, texts.after]] : [],
    ...answers
  ];
  const lines = edits.flatMap((edit) => key?.flipped && answers.includes(edit) ? [[edit]] : withWholeReplacement(lineDiff(...edit)));
  const replacements = isWhole ? [] : replacementsIn(lines);
  if (replacements.length > 0)
    return { replacements };
  const marked = lines.flat().filter(isEdit);
  const count2 = (side) => wordsOf(marked.map((edit) => edit[side]).join(" ")).length;
  return { removedWords: count2(0), addedWords: count2(1) };
}

// build/tsc/report/changes/rows.js
function byPlace(rows) {
  const groups = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = row.place.join("\0");
    if (!groups.has(key))
      groups.set(key, { place: row.place, rows: [] });
    groups.get(key).rows.push(row);
  }
  return [...groups.values()];
}
var plainPhrase = (phrase) => phrase.map((piece) => typeof piece === "string" ? piece : "code" in piece ? `"${piece.code}"` : piece.words).join("");

// build/tsc/report/changes/phrases.js
var MOST_NAMED = 4;
var LONGEST_TITLE = 80;
var NOUNS = ["topic", "course", "workout", "lesson", "glossary entry"];
function shortened(text, longest = LONGEST_TITLE) {
  const characters = [
    ...text.slice(0, longest * 4).replace(/\s+/g, " ").trim()
  ];
  return characters.slice(0, longest).join("") + (characters.length > longest ? "\u2026" : "");
}
var joined = (phrases, between) => phrases.flatMap((phrase, index) => index > 0 ? [between, ...phrase] : phrase);
var titled = (title) => ["\u201C", { words: shortened(title) }, "\u201D"];
var code = (text) => ({ code: shortened(text) });
function firstFew(phrases, between = ", ") {
  const left = phrases.length - MOST_NAMED;
  return joined(left > 1 ? [...phrases.slice(0, MOST_NAMED), [`${left} more`]] : phrases, between);
}
var countOf = (number, noun) => count(number, noun).replace(/entrys$/, "entries");
var tally = (spots) => allOf(NOUNS.flatMap((noun) => {
  const { length } = spots.filter((spot) => spot.noun === noun);
  return length > 0 ? countOf(length, noun) : [];
}));
function labelOf({ change }) {
  switch (change.kind) {
    case "question": {
      const place = placeName(change);
      const parts = change.parts.filter((part) => part !== "section");
      const from = change.formerSection && `, which was the ${placeName({ section: change.formerSection })}`;
      const named = allOf(parts.map((part) => part === "order" ? "order of rounds" : part));
      return [`${place}${from ?? ""}${from && named ? "," : ""}${named && ` ${named}`}`];
    }
    case "settings":
      return [`${placeName(change)} settings`];
    case "metadata":
      return firstFew(change.keys.map((key) => [code(key)]));
    case "text":
      return [change.section[0].toUpperCase() + change.section.slice(1)];
    default:
      return "section" in change ? [placeName(change)] : [];
  }
}
function editOf(found) {
  const edit = briefEdit(found);
  if ("replacements" in edit) {
    const quoted = edit.replacements.map(([before, after]) => {
      if (before && after)
        return [{ code: before }, " \u2192 ", { code: after }];
      return [after ? "adds " : "drops ", { code: before || after }];
    });
    return { phrase: joined(quoted, ", "), isQuoted: true };
  }
  const { addedWords: added, removedWords: removed } = edit;
  const sizes = [
    ...added > 0 ? [`${count(added, "word")} added`] : [],
    ...removed > 0 ? [`${added > 0 ? removed : count(removed, "word")} removed`] : []
  ];
  return { phrase: sizes.length > 0 ? [sizes.join(", ")] : [], isQuoted: false };
}
function keyPhrase(found) {
  const { change } = found;
  if (change.kind !== "key")
    return [];
  const place = placeName(change);
  if (change.rubric)
    return [`${place} rubric now accepts what it refused, or the reverse`];
  if (change.uncertain)
    return [`${place} reworded, so check that its answer key still fits`];
  return [`${place} answer key ${change.flipped ? "flipped" : "changed"}`];
}
function reorderPhrase(found, titleOf) {
  const { before, after } = found.listed.order;
  const names = after.map(({ name }) => name);
  const moved = diffArrays(before.map(({ name }) => name), names).flatMap(({ added, value }) => added ? value : []);
  const moves = after.flatMap(({ name, section, role }, index) => {
    const was = before.find((each) => each.name === name);
    const title = titleOf(index);
    if (role !== was.role)
      return [[...title, ` is now ${role === "game" ? "the" : "an"} ${role}`]];
    if (section !== was.section)
      return [[...title, " is now in section ", code(section ?? "")]];
    if (!moved.includes(name))
      return [];
    return [
      index === 0 ? [...title, " now comes first"] : [...title, " now comes after ", ...titleOf(index - 1)]
    ];
  });
  return firstFew(moves, "; ");
}
function listPhrase(found, { sides }) {
  const { change, listed } = found;
  const side = change.kind === "unlisted" ? sides.before : sides.after;
  const names = "names" in change ? change.names : [];
  const titleOf = (index) => {
    const spot = side.spots.get(listed.sources[index]);
    return spot ? titled(spot.title) : [code(names[index])];
  };
  if (change.kind === "reordered")
    return reorderPhrase(found, titleOf);
  return [
    change.kind === "listed" ? "now lists " : "no longer lists ",
    ...firstFew(names.map((_, index) => titleOf(index)))
  ];
}
function destination({ trail, path }, from) {
  const differing = trail.findIndex((title, index) => title !== from.trail[index]);
  const folder = (spot) => parentOf(isContainer(from) ? parentOf(spot.path) : spot.path);
  if (differing < 0)
    return [code(`${folder({ path }) || "."}/`)];
  return titled(trail.slice(differing).join(" \u203A "));
}
function movePhrase({ before, after, file }, direction = "to") {
  const [was, is] = [slugOf(file.before), slugOf(file.after)];
  const parent = ({ path }) => parentOf(isContainer(before) ? parentOf(path) : path);
  const where = direction === "to" ? destination(after, before) : destination(before, after);
  const phrases = [];
  if (parent(before) !== parent(after))
    phrases.push([`moved ${direction} `, ...where]);
  if (was !== is)
    phrases.push(["renamed to ", code(is), ", so links to ", code(was), " break"]);
  return phrases.length > 0 ? joined(phrases, " and ") : ["renamed"];
}
function whyLeft(item) {
  const { before, after, file } = item;
  if (!after)
    return [before.isReached ? "removed" : "removed, which no learner reached"];
  const move = before.path === after.path ? [] : [...movePhrase(item), "; "];
  if (file?.after && !file.after.json)
    return [...move, "no longer compiles"];
  if (after.isUnderUnreadable)
    return [...move, "cut off by an error in a manifest above it"];
  if (move.length > 0)
    return [...move, "nothing leads to it there"];
  return [before.noun === "course" ? "cut off, as no course leads to it now" : "no longer listed"];
}
function whyArrived(item) {
  const { before, after, file } = item;
  const { noun, isListed } = after;
  const unreached = isListed ? "" : ", but nothing leads to it";
  if (!before)
    return [`new ${noun}${file.after.json ? unreached : ", which does not compile"}`];
  if (file?.before && !file.before.json)
    return [`compiles again${unreached}`];
  return before.path === after.path ? ["now reached by learners"] : movePhrase(item, "from");
}
function contentsOf({ event, inside }) {
  const movedIn = event === "arrived" ? inside.filter((each) => each.event === "moved") : [];
  const own = inside.filter((each) => !movedIn.includes(each)).map(({ before, after }) => after ?? before);
  const broken = event === "arrived" ? inside.filter(({ file }) => file?.after && !file.after.json).length : 0;
  return [
    own.length > 0 && tally(own),
    broken > 0 && `${broken} of which ${broken === 1 ? "does" : "do"} not compile`,
    movedIn.length > 0 && `${own.length > 0 ? "and " : ""}${tally(movedIn.map(({ after }) => after))} moved here`
  ].filter(Boolean).join(", ");
}
function eventPhrase(item) {
  const { event, before } = item;
  if (event === "unknown")
    return ["its earlier text is unavailable"];
  const contents = contentsOf(item);
  const why = event === "left" ? whyLeft(item) : event === "arrived" ? whyArrived(item) : movePhrase(item);
  const noun = before && isContainer(before) ? `${before.noun}${isManifestAlone(item) ? "'s manifest" : ""} ` : "";
  return [noun, ...why, contents && ` (${contents})`];
}

// build/tsc/report/changes/headline.js
var CLAUSES = {
  flipped: (things) => `flips ${things}`,
  key: (things) => `alters ${things}`,
  lost: (things) => `takes ${things} away from learners`,
  broken: (things) => `causes an error in ${things}`,
  new: (things) => `gives learners ${things}`,
  added: (things) => `adds ${things}`,
  unreached: (things) => `adds ${things} that no learner gets`,
  fixed: (things) => `fixes the errors of ${things}`,
  removed: (things) => `removes ${things}`,
  removedUnreached: (things) => `removes ${things} that no learner got`,
  unlisted: (things) => `no longer lists ${things}`,
  moved: (things) => `moves ${things}`,
  other: (things) => `edits ${things}`
};
function leafClause({ event, rank, before, after }) {
  if (event === "left")
    return rank === "lost" ? "lost" : after ? "broken" : "removedUnreached";
  return after.isReached ? "new" : before ? "fixed" : "unreached";
}
function containerClause(item) {
  const { event, after, inside } = item;
  if (isManifestAlone(item))
    return event === "left" ? "broken" : "fixed";
  const withLessons = event === "left" ? "lost" : "new";
  if (inside.some((each) => clauseOf(each, item) === withLessons))
    return withLessons;
  if (event === "left")
    return after ? "unlisted" : "removed";
  return after.isReached ? "added" : "unreached";
}
function clauseOf(item, holder) {
  const { event, rank } = item;
  if (event === "unknown" || rank === "unknown")
    return void 0;
  if (event === "edited")
    return rank === "new" && !item.after.isReached ? "unreached" : rank;
  if (event === "moved")
    return holder?.event === "moved" ? void 0 : "moved";
  if (!isContainer(spotOf(item)))
    return leafClause(item);
  return holder ? void 0 : containerClause(item);
}
function thingsIn(clause, items) {
  if (clause === "flipped" || clause === "key")
    return count(items.length, "answer key");
  const questions = clause === "other" ? [] : items.filter(({ event }) => event === "edited");
  const spots = items.filter((item) => !questions.includes(item)).map(spotOf);
  const holders = clause === "lost" || clause === "new" ? spots.filter(isContainer) : [];
  const files = tally(spots.filter((spot) => !holders.includes(spot)));
  return allOf([
    ...files ? [holders.length > 0 ? `${files} (${tally(holders)})` : files] : [],
    ...questions.length > 0 ? [count(questions.length, "question")] : []
  ]);
}
function clausesOf(items) {
  const counted = items.flatMap((item) => [
    { item, clause: clauseOf(item) },
    ...item.inside.map((each) => ({ item: each, clause: clauseOf(each, item) }))
  ]);
  return Object.keys(CLAUSES).flatMap((clause) => {
    const own = counted.filter((each) => each.clause === clause).map(({ item }) => item);
    return own.length > 0 ? CLAUSES[clause](thingsIn(clause, own)) : [];
  });
}
function headlineOf(comparison) {
  const items = itemsOf(comparison);
  const clauses = clausesOf(items);
  const unknown = items.filter(({ rank }) => rank === "unknown").length;
  const changesAnswerKey = items.some(({ rank }) => rank === "flipped" || rank === "key");
  if (clauses.length + unknown === 0)
    return "Nothing changes for learners.";
  const last = clauses.length > 1 ? `${clauses.length > 2 ? "," : ""} and ${clauses.at(-1)}` : "";
  return [
    clauses.length > 0 && `This change ${(last ? clauses.slice(0, -1) : clauses).join(", ")}${last}.`,
    unknown > 0 && `${count(unknown, "file")} could not be compared, so an answer key may have changed without being reported.`,
    unknown === 0 && !changesAnswerKey && "No answer key is changed."
  ].filter(Boolean).join(" ");
}
var unchangedNote = ({ unchanged }) => unchanged.length > 0 ? `${count(unchanged.length, "file")} edited with no change for learners.` : void 0;

// build/tsc/changes/answer-key-line.js
function rubricLine({ source, yaml }, change) {
  const [section, id] = [placeName(change), rubricItemId(change.after[0] ?? change.before[0])];
  const { list, index } = rubricItems({ asking: askingOf(yaml.data, section) }).find(({ text }) => rubricItemId(text) === id);
  return source.lineAt(yaml.at(settingsKeyOf(section), "rubric", list, index).range.start) + 1;
}
function answerKeyLine(version, change) {
  const document = documentOf(version);
  if (change.rubric)
    return rubricLine(document, change);
  const lines = answerLinesIn(document)(change);
  const gap = change.after.findIndex((text, index) => text !== change.before[index]);
  return lines[gap] ?? lines[0] ?? 1;
}

// build/tsc/report/changes/sections.js
var LEAST_SHARED = 3;
var HEADINGS = {
  flipped: {
    title: "Flipped answer keys",
    note: "A wrong answer has become correct, or answers have changed gaps. The former answer is struck out."
  },
  key: { title: "Changed answer keys", note: "The former answer is struck out." },
  lost: { title: "Lost to learners" },
  unknown: { title: "Not compared" },
  new: { title: "New" },
  other: { title: "Other changes" }
};
function rowAt(item, spot, what, more = {}) {
  const file = {
    path: (item.after ?? spot).path,
    title: shortened(spot.title),
    isGone: !item.after
  };
  return { place: spot.trail.map((title) => shortened(title)), file, what, ...more };
}
function answerKeysOf({ event, after }, { sides }) {
  const json = event === "arrived" && after.noun === "lesson" && sides.after.curriculum.structuredJson(after.path);
  return json ? answerKeyBlocks(askedIn(json)) : [];
}
function insideRow(item, holder, comparison) {
  const spot = holder.event === "arrived" ? item.after : spotOf(item);
  const isBroken = item.file?.after && !item.file.after.json;
  const holdsOthers = holder.inside.some((each) => (each.after ?? each.before).path !== spot.path && (each.after ?? each.before).path.startsWith(`${parentOf(spot.path)}/`));
  if (isContainer(spot) && holdsOthers && !isBroken)
    return [];
  const isUnlisted = holder.event === "arrived" && holder.after.isListed && !spot.isListed;
  const what = item.event !== holder.event ? movePhrase(item, "from") : [isBroken ? "does not compile" : isUnlisted ? "nothing leads to it" : ""].filter(Boolean);
  const keys = answerKeysOf(item, comparison);
  const row = rowAt(item, spot, what, keys.length > 0 ? { more: { keys } } : {});
  return [{ ...row, place: row.place.slice(spotOf(holder).trail.length + 1) }];
}
function wholeDraft(item, comparison) {
  const spot = spotOf(item);
  const keys = answerKeysOf(item, comparison);
  const rows = item.inside.flatMap((each) => insideRow(each, item, comparison));
  const more = rows.length > 0 ? { rows } : keys.length > 0 ? { keys } : void 0;
  const row = rowAt(item, spot, eventPhrase(item), { more });
  if (item.event !== "moved" || isContainer(spot))
    return { row, spot };
  const move = movePhrase(item);
  const key = JSON.stringify([parentOf(spot.path), move]);
  return { row, spot, shared: { key, what: (files) => [`${files} `, ...move] } };
}
var sameEditKey = (found) => {
  const { phrase, isQuoted } = editOf(found);
  const marked = isQuoted ? [] : markedLines(found).filter(isMarked).flat().filter(Array.isArray);
  return JSON.stringify([
    phrase.length > 0 ? plainPhrase(phrase).split(", ").sort() : labelOf(found),
    marked
  ]);
};
function questionDraft(item) {
  const [found] = item.found;
  const { change, asked } = found;
  const spot = item.after;
  if (change.kind === "question-added")
    return {
      spot,
      row: rowAt(item, spot, [...labelOf(found), " added"], {
        more: { keys: [answerKeyBlock(asked.after)] }
      })
    };
  const lines = markedLines(found);
  if (change.kind !== "key")
    return { spot, row: rowAt(item, spot, [...labelOf(found), " removed"], { lines }) };
  const row = rowAt(item, spot, keyPhrase(found), { lines });
  row.file.line = answerKeyLine(item.file.after, change);
  const { phrase, isQuoted } = editOf(found);
  if (change.flipped || change.uncertain || !isQuoted)
    return { spot, row };
  const what = (files) => [
    `The same edit to an answer key in ${files}: `,
    ...phrase
  ];
  return { spot, row, shared: { key: JSON.stringify(phrase), what } };
}
function editDrafts(item, comparison) {
  const spot = item.after;
  const groups = /* @__PURE__ */ new Map();
  for (const found of item.found.filter(({ listed }) => !listed)) {
    const key = sameEditKey(found);
    groups.set(key, [...groups.get(key) ?? [], found]);
  }
  const edits = [...groups].map(([key, all]) => {
    const { phrase, isQuoted } = editOf(all[0]);
    const label = joined(all.map(labelOf), ", ");
    const lines = isQuoted ? [] : markedLines(all[0]);
    const what = phrase.length > 0 ? [...phrase, " in ", ...label] : [...label, " changed"];
    const row = rowAt(item, spot, what, lines.length > 0 ? { more: { lines } } : {});
    return {
      spot,
      row,
      shared: {
        key,
        what: (files, isAlike) => [
          `The same edit in ${files}: `,
          ...isAlike || phrase.length === 0 ? what : phrase
        ]
      }
    };
  });
  const lists = item.found.filter(({ listed }) => listed).map((found) => ({ spot, row: rowAt(item, spot, listPhrase(found, comparison)) }));
  return [...lists, ...edits];
}
function sharedRow(drafts) {
  const [{ row: first, shared }] = drafts;
  const differing = first.place.findIndex((title, index) => drafts.some(({ row }) => row.place[index] !== title));
  const place = first.place.slice(0, differing < 0 ? void 0 : differing);
  const rows = drafts.map(({ row }) => ({
    ...row,
    place: row.place.slice(place.length),
    more: void 0
  }));
  const files = tally([...new Set(drafts.map(({ spot }) => spot))]);
  const isAlike = rows.every(({ what }) => plainPhrase(what) === plainPhrase(first.what));
  return { place, what: shared.what(files, isAlike), more: { lines: first.more?.lines, rows } };
}
function merged(drafts, rank) {
  const alike = /* @__PURE__ */ new Map();
  for (const draft of drafts.filter(({ shared }) => shared)) {
    if (!alike.has(draft.shared.key))
      alike.set(draft.shared.key, []);
    alike.get(draft.shared.key).push(draft);
  }
  const groups = [...alike.values()].filter((group) => new Set(group.map(({ spot }) => spot)).size >= LEAST_SHARED);
  const inGroups = new Set(groups.flat());
  const own = /* @__PURE__ */ new Map();
  for (const draft of drafts.filter((each) => !inGroups.has(each))) {
    const { row, spot } = draft;
    const key = rank === "other" ? spot : draft;
    const earlier = own.get(key);
    const lines = [earlier, row].flatMap((each) => each?.more?.lines ?? []);
    const more = lines.length > 0 ? { ...earlier?.more, ...row.more, lines } : earlier?.more ?? row.more;
    own.set(key, earlier ? { ...earlier, what: [...earlier.what, "; ", ...row.what], more } : row);
  }
  return [...groups.map(sharedRow), ...own.values()];
}
function draftsOf(item, comparison) {
  if (item.event !== "edited")
    return [wholeDraft(item, comparison)];
  return item.rank === "other" ? editDrafts(item, comparison) : [questionDraft(item)];
}
var known2 = /* @__PURE__ */ new WeakMap();
function changeSections(comparison) {
  const sectionOf = (rank) => {
    const drafts = itemsOf(comparison).filter((item) => item.rank === rank).flatMap((item) => draftsOf(item, comparison));
    return drafts.length > 0 ? [{ kind: rank, ...HEADINGS[rank], rows: merged(drafts, rank) }] : [];
  };
  if (!known2.has(comparison))
    known2.set(comparison, RANKS.flatMap(sectionOf));
  return known2.get(comparison);
}

// build/tsc/report/changes/problems.js
var isOpinion = ({ rule }) => OPINION_RULES.some(({ name }) => name === rule);
var rowOf = ({ file, line, message, rule, isOld }) => ({
  place: [],
  file: { path: file, title: `${file}:${line}`, line },
  what: [{ words: message }, isOld ? " It was there before this change." : ""],
  rule
});
function withProblems(changes, failing, opinions, title = "Errors") {
  const isAboutAnswerKeys = ({ kind }) => kind === "flipped" || kind === "key";
  const sections = [
    { kind: "failing", title, rows: failing.map(rowOf) },
    ...changes.filter(isAboutAnswerKeys),
    { kind: "opinions", title: "The second reader's warnings", rows: opinions.map(rowOf) },
    ...changes.filter((section) => !isAboutAnswerKeys(section))
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}
function sectionsWithNewErrors(comparison, shownAs) {
  const { files, sides } = comparison;
  const failing = files.flatMap(({ path, before, after }) => after && !after.json && (!before || before.json) ? sides.after.results.get(path) : []);
  return withProblems(changeSections(comparison), reported(failing, shownAs).filter(isError), []);
}

export {
  isContainer,
  spotOf,
  isManifestAlone,
  withInside,
  itemsOf,
  markedLines,
  byPlace,
  plainPhrase,
  shortened,
  titled,
  tally,
  labelOf,
  keyPhrase,
  listPhrase,
  movePhrase,
  eventPhrase,
  headlineOf,
  unchangedNote,
  changeSections,
  isOpinion,
  withProblems,
  sectionsWithNewErrors
};
