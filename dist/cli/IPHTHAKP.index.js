import {
  nameOf,
  parentOf
} from "./TFQ4CXLV.index.js";

// build/command/changes/found.js
var latest = ({ before, after }) => after ?? before;
function documentOf({ curriculum, path }) {
  const file = curriculum.load(path);
  return file && "document" in file ? file.document : void 0;
}
var changesJson = ({ files, unchanged }, shownAs = (path) => path) => ({
  changes: files.flatMap(({ path, found }) => found.map(({ change }) => ({
    file: shownAs(path),
    ...change,
    ...change.kind === "moved" && { from: shownAs(change.from) }
  }))),
  unchanged: unchanged.map(shownAs)
});

// build/command/text/likeness.js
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
  /** Each later item's earlier one. */
  pairs = /* @__PURE__ */ new Map();
  /** Those that have no partner yet. */
  earlier;
  later;
  constructor(earlier, later) {
    this.earlier = new Set(earlier);
    this.later = new Set(later);
  }
  /** Pairs items with the same key, in their order. */
  byKey(keyOf) {
    for (const { 0: earlier, 1: later } of this.groups(keyOf))
      for (const { 0: index, 1: item } of later.slice(0, earlier.length).entries())
        this.pair(earlier[index], item);
    return this;
  }
  /** Pairs the items that score highest, among those with the same key. A score of 0 is no match. */
  byScore(scoreOf, keyOf = () => 0) {
    for (const { 0: earlier, 1: later } of this.groups(keyOf)) {
      if (earlier.length * later.length > MOST_SCORED)
        continue;
      const scored = earlier.flatMap((a) => later.map((b) => ({ a, b, score: scoreOf(a, b) })).filter(({ score }) => score > 0));
      for (let list_1 = scored.sort((one, other) => other.score - one.score), index_1 = 0; index_1 < list_1.length; index_1++) {
        const { a, b } = list_1[index_1];
        if (this.earlier.has(a) && this.later.has(b))
          this.pair(a, b);
      }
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
    for (const { 0: side, 1: items } of isOver ? [] : [this.earlier, this.later].entries()) {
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

// build/command/changes/moves.js
var LEAST_LIKENESS = 0.6;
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
    return score < least ? 0 : score;
  };
  const contentOf = ({ json, path }) => json ?? path;
  return new Pairing(removed, added).byKey((each) => [contentOf(each), slugOf(each)]).byKey(contentOf).byScore(atLeast(LEAST_LIKENESS_BY_NAME), (each) => [each.kind, slugOf(each)]).byScore(atLeast(LEAST_LIKENESS_BY_NAME), ({ kind, title }) => [kind, title]).byScore(atLeast(LEAST_LIKENESS), ({ kind }) => kind);
}

export {
  wordsOf,
  likeness,
  Pairing,
  latest,
  documentOf,
  changesJson,
  slugOf,
  pairMoves
};
