import {
  diffArrays
} from "./SEMSNYZ6.index.js";
import {
  latest,
  slugOf
} from "./IPHTHAKP.index.js";
import {
  kindOfManifest
} from "./2CYKCYCN.index.js";
import {
  GAP,
  composed,
  count,
  fenceLine,
  parentOf
} from "./TFQ4CXLV.index.js";

// build/command/changes/gravity.js
var GRAVITIES = ["flipped", "key", "lost", "unknown", "new", "other"];
function isListed(version) {
  const { curriculum, path, kind } = version;
  const folder = parentOf(path);
  const names = kind === "lesson" ? curriculum.listedIn(folder) : kind === "manifest" && folder !== "" ? curriculum.workoutsListedIn(parentOf(folder)) : void 0;
  return names?.has(composed(slugOf(version)));
}
var isMovedAway = ({ before, after }) => isListed(before) === true && isListed(after) !== true;
function gravityOf(file, { change }) {
  switch (change.kind) {
    case "key":
      return change.flipped ? "flipped" : "key";
    case "removed":
    case "unlisted":
    case "broken":
      return "lost";
    case "moved":
      return isMovedAway(file) ? "lost" : "other";
    case "unknown":
      return "unknown";
    case "added":
    case "mended":
    case "question-added":
      return "new";
    case "question":
    case "question-removed":
    case "settings":
    case "text":
    case "metadata":
    case "listed":
    case "reordered":
      return "other";
  }
}
function withoutImplied(found, cameOrWent) {
  const { change, listed } = found;
  if (!listed || !("names" in change))
    return [found];
  const names = change.names.filter((_, index) => !cameOrWent.has(listed.sources[index].toLowerCase()));
  return names.length > 0 ? [{ ...found, change: { ...change, names } }] : [];
}
function rank({ files }) {
  const cameOrWent = new Set(files.filter(({ before, after, found }) => before?.path !== after?.path && found[0].change.kind !== "unknown").flatMap(({ before, after }) => [before, after].flatMap((each) => each?.path.toLowerCase() ?? [])));
  const ranked = { flipped: [], key: [], lost: [], unknown: [], new: [], other: [] };
  for (let list_1 = files, index_1 = 0; index_1 < list_1.length; index_1++) {
    const file = list_1[index_1];
    {
      for (let list_2 = file.found.flatMap((each) => withoutImplied(each, cameOrWent)), index_2 = 0; index_2 < list_2.length; index_2++) {
        const found = list_2[index_2];
        {
          const items = ranked[gravityOf(file, found)];
          const last = items.at(-1);
          if (last?.file === file && found.change.kind !== "key")
            last.found.push(found);
          else
            items.push({ file, found: [found] });
        }
      }
    }
  }
  return ranked;
}

// build/command/report/changes/word-diff.js
var MOST_EDITS = 400;
var tokensOf = (text) => text.match(/(?:[\p{L}\p{N}_]+|\S)\s*/gu) ?? [];
function wordDiff(before, after) {
  const { 0: earlier, 1: later } = [tokensOf(before), tokensOf(after)];
  const trimmed = (tokens) => tokens.map((token) => token.trimEnd());
  const parts = diffArrays(trimmed(earlier), trimmed(later), { maxEditLength: MOST_EDITS });
  if (!parts)
    return [[before, after]];
  const stretches = [];
  for (let list_1 = parts, index_1 = 0; index_1 < list_1.length; index_1++) {
    const { count: length, added, removed } = list_1[index_1];
    {
      const was = added ? "" : earlier.splice(0, length).join("");
      const is = removed ? "" : later.splice(0, length).join("");
      const last = stretches.at(-1);
      if (!added && !removed)
        stretches.push(is);
      else if (typeof last === "object")
        stretches[stretches.length - 1] = [last[0] + was, last[1] + is];
      else
        stretches.push([was, is]);
    }
  }
  return joined(stretches);
}
function joined(stretches) {
  const kept = [];
  for (let list_2 = stretches, index_2 = 0; index_2 < list_2.length; index_2++) {
    const stretch = list_2[index_2];
    {
      const { 0: edit, 1: between } = kept.slice(-2);
      const isBridged = typeof stretch === "object" && typeof edit === "object" && typeof between === "string" && between.trim().length <= 3;
      if (isBridged)
        kept.splice(-2, 2, [edit[0] + between + stretch[0], edit[1] + between + stretch[1]]);
      else
        kept.push(stretch);
    }
  }
  return kept;
}
var replacementsIn = (before, after) => wordDiff(before, after).filter((stretch) => typeof stretch === "object");

// build/command/report/changes/in-question.js
var MOST_LINES = 8;
var LONGEST_LINE = 400;
var LONGEST_SHOWN_TWICE = 40;
function filledLines({ parts, key, isCode }, fill, { plain }) {
  const lines = [{ text: "", isChanged: false }];
  function append({ text, isChanged }) {
    const last = lines.at(-1);
    last.text += text;
    last.isChanged ||= isChanged;
  }
  for (const { 0: index, 1: part } of parts.entries()) {
    if (index > 0)
      append(fill(index - 1));
    for (const { 0: number, 1: text } of part.split("\n").entries()) {
      if (number > 0)
        lines.push({ text: "", isChanged: false });
      if (isCode || !fenceLine(text))
        append({ text: plain(text.slice(0, LONGEST_LINE)), isChanged: false });
    }
  }
  for (let gap = parts.length - 1; gap < key.length; gap++)
    lines.push(fill(gap));
  return lines.filter(({ text }) => text.trim() !== "");
}
function excerptOf(lines) {
  const isShown = (index) => lines.length <= MOST_LINES || index === 0 || [index - 1, index, index + 1].some((near) => lines[near]?.isChanged);
  return lines.flatMap(({ text }, index) => isShown(index) ? text : isShown(index - 1) ? "\u2026" : []);
}
function keyInQuestion({ before, after }, marks) {
  const oneLine = (text) => text.replaceAll("\n", " ");
  const { 0: former, 1: current } = [marks.former, marks.current].map((mark) => (text) => mark(oneLine(text)));
  function replaced(was, is) {
    const isReworded = is.length > LONGEST_SHOWN_TWICE && !before.wrong.includes(is) && !before.key.includes(is);
    return (isReworded ? wordDiff(was, is) : [[was, is]]).map((stretch) => typeof stretch === "string" ? marks.plain(oneLine(stretch)) : [
      stretch[0] && former(stretch[0].trimEnd()),
      stretch[1] && current(stretch[1].trimEnd())
    ].filter(Boolean).join(" ") + (/\s$/.test(stretch[1] || stretch[0]) ? " " : "")).join("");
  }
  const isAligned = before?.key.length === after.key.length;
  const fill = (gap) => {
    const { 0: was, 1: is = GAP } = [isAligned ? before.key[gap] : void 0, after.key[gap]];
    if (was === is)
      return { text: marks.plain(oneLine(is)), isChanged: false };
    return { text: was === void 0 ? current(is) : replaced(was, is), isChanged: true };
  };
  const lines = excerptOf(filledLines(after, fill, marks));
  return before && !isAligned ? [...lines, `Before: ${before.key.map(former).join(", ")}`] : lines;
}

// build/command/report/changes/words.js
var TITLES = {
  flipped: "Flipped keys",
  key: "Changed keys",
  lost: "Lost to learners",
  unknown: "Not compared",
  new: "New",
  other: "Other changes"
};
var SECTION_NAMES = {
  headline: "Headline",
  content: "Content",
  footnotes: "Footnotes",
  exercise: "Exercise",
  practice: "Practice",
  revision: "Revision",
  quiz: "Quiz",
  game: "Game"
};
var MOST_NAMES = 8;
var MOST_REPLACEMENTS = 2;
var LONGEST_QUOTED = 60;
var placeOf = ({ change }) => "round" in change ? `Round ${change.round}` : "section" in change ? SECTION_NAMES[change.section] : "";
function nounOf({ kind, json }) {
  if (kind !== "manifest")
    return kind === "lesson" ? "lesson" : "glossary entry";
  return json ? kindOfManifest(json.metadata) : "manifest";
}
function shortened(text, longest = LONGEST_QUOTED) {
  const characters = [
    ...text.slice(0, longest * 4).replace(/\s+/g, " ").trim()
  ];
  return characters.length > longest ? `${characters.slice(0, longest).join("")}\u2026` : characters.join("");
}
function listOf(texts, quote) {
  const shown = texts.slice(0, MOST_NAMES).map((text) => quote(shortened(text)));
  return (texts.length > MOST_NAMES ? [...shown, `${texts.length - MOST_NAMES} more`] : shown).join(", ") || "none";
}
function editsIn({ change, texts }, quote) {
  if (change.kind === "reordered")
    return `: ${listOf(texts.after.split("\n"), quote)}`;
  const isShort = (key) => key.join("").length <= LONGEST_QUOTED;
  if (change.kind === "key" && (change.flipped || isShort(change.after)))
    return `: ${listOf(change.before, quote)} \u2192 ${listOf(change.after, quote)}`;
  const edits = (texts ? replacementsIn(texts.before, texts.after) : []).map(({ 0: before, 1: after }) => before && after ? `${quote(shortened(before))} \u2192 ${quote(shortened(after))}` : `${after ? "adds" : "drops"} ${quote(shortened(before || after))}`);
  const distinct = [...new Set(edits)];
  const left = distinct.length - MOST_REPLACEMENTS;
  const shown = [
    ...distinct.slice(0, MOST_REPLACEMENTS),
    ...left > 0 ? [count(left, "more edit")] : []
  ];
  return shown.length > 0 ? `: ${shown.join(", ")}` : "";
}
function describeChange(file, found, quote) {
  const { change } = found;
  const place = placeOf(found);
  const version = latest(file);
  switch (change.kind) {
    case "key":
      return `${place} key ${change.flipped ? "flipped" : "changed"}`;
    case "question":
      return `${place} ${change.parts.join(" and ")} changed`;
    case "question-added":
      return `${place} added`;
    case "question-removed":
      return `${place} removed`;
    case "settings":
      return `${place} ${listOf(change.keys, quote)} changed`;
    case "text":
      return `${place} changed`;
    case "metadata":
      return `${listOf(change.keys, quote)} changed`;
    case "added":
      return `new ${nounOf(version)}${!version.json ? ", which does not compile" : isListed(version) === false ? ", which nothing lists" : ""}`;
    case "removed":
      return `${nounOf(version)} removed`;
    case "moved":
      return [
        `moved from ${quote(change.from)}`,
        ...isMovedAway(file) ? ["to where nothing lists it"] : [],
        ...change.slugChanged ? [
          `its slug is now ${quote(slugOf(version))}, so links to ${quote(slugOf(file.before))} break`
        ] : []
      ].join(", ");
    case "listed":
      return `now leads to ${listOf(change.names, quote)}`;
    case "unlisted":
      return `no longer leads to ${listOf(change.names, quote)}`;
    case "reordered":
      return "new order";
    case "broken":
      return "no longer compiles";
    case "mended":
      return "compiles again";
    case "unknown":
      return "its former text could not be had";
  }
}
function describeItem({ file, found }, quote, hasEdits = true) {
  const phrases = [];
  for (let list_1 = found.slice(0, MOST_NAMES), index_1 = 0; index_1 < list_1.length; index_1++) {
    const each = list_1[index_1];
    {
      const { 0: what, 1: edits } = [describeChange(file, each, quote), hasEdits ? editsIn(each, quote) : ""];
      const same = edits && phrases.find((phrase) => phrase.edits === edits);
      if (same)
        same.places.splice(-1, 1, same.places.at(-1).replace(/ changed$/, ""), what);
      else
        phrases.push({ places: [what], edits });
    }
  }
  const left = found.length - MOST_NAMES;
  return [
    ...phrases.map(({ places, edits }) => places.join(", ") + edits),
    ...left > 0 ? [count(left, "more change")] : []
  ].join("; ");
}
function tally(nouns) {
  const counts = /* @__PURE__ */ new Map();
  for (let list_2 = nouns, index_2 = 0; index_2 < list_2.length; index_2++) {
    const noun = list_2[index_2];
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
  }
  return [...counts].map(({ 0: noun, 1: number }) => count(number, noun).replace(/entrys$/, "entries")).join(" and ");
}
var nounsIn = (items) => items.flatMap(({ file, found }) => found.flatMap(({ change, listed }) => "names" in change ? change.names.map(() => listed.kind) : "section" in change ? "question" : nounOf(latest(file))));
function headlineOf(ranked) {
  const phrases = {
    flipped: `${count(ranked.flipped.length, "key")} flipped`,
    key: `${count(ranked.key.length, "key")} changed`,
    lost: `${tally(nounsIn(ranked.lost))} lost`,
    unknown: `${count(ranked.unknown.length, "file")} not compared`,
    new: `${tally(nounsIn(ranked.new))} new`,
    other: `${count(ranked.other.length, "file")} with other changes`
  };
  const said = GRAVITIES.filter((gravity) => ranked[gravity].length > 0).map((gravity) => phrases[gravity]);
  return said.length > 0 ? `For learners: ${said.join(", ")}.` : "Nothing changes for learners.";
}
var unchangedNote = ({ unchanged }) => unchanged.length > 0 ? `${count(unchanged.length, "file")} edited with no change for learners.` : void 0;

export {
  GRAVITIES,
  rank,
  wordDiff,
  replacementsIn,
  keyInQuestion,
  TITLES,
  placeOf,
  shortened,
  describeChange,
  describeItem,
  headlineOf,
  unchangedNote
};
