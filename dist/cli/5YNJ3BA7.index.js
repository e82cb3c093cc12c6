import {
  configNotes,
  encodePath,
  print,
  screenOf,
  settingOf,
  shownPath,
  tell
} from "./SE6IMDQU.index.js";
import {
  inertJson,
  printable
} from "./UXBZWRGS.index.js";
import {
  compare,
  versionsBetween,
  versionsSince
} from "./WAA43BJ5.index.js";
import "./3ACTOCAM.index.js";
import {
  GRAVITIES,
  TITLES,
  describeItem,
  headlineOf,
  keyInQuestion,
  placeOf,
  rank,
  replacementsIn,
  shortened,
  unchangedNote
} from "./RJPCDGXE.index.js";
import "./SEMSNYZ6.index.js";
import "./B5UDB2ZM.index.js";
import {
  changesJson,
  documentOf,
  latest
} from "./IPHTHAKP.index.js";
import {
  DiskCurriculum,
  kindOfManifest,
  nameIn
} from "./2CYKCYCN.index.js";
import {
  Draft,
  GAP,
  RunError,
  anyOf,
  byPath,
  count,
  gameOf,
  isAskedAs,
  nameOf,
  parentOf,
  quote,
  rubricParts,
  withoutComments
} from "./TFQ4CXLV.index.js";
import "./BNZTUUHP.index.js";

// build/command/report/markdown-text.js
var escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
var escapeMarkdown = (text) => escapeHtml(printable(text)).replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replace(/\/(?=\/)|(?<=www)\.|@/gi, "$&<!---->");
var backticksAround = (text, least) => "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
var PLAIN_WORD = /^["'(]*(?:\p{L}+(?:['-]\p{L}+)*|\d{1,6})["'),.;:?!]*$/u;
var QUOTATION_OR_WORD = /"[^"]{1,200}"[.,;:?]?(?= |$)|[^ ]+/g;
var QUOTED = /^"([^"]+)"([.,;:?]?)$/;
var BARE = /^(.+?)([.,;]?)$/;
function codeSpan(text) {
  const mark = backticksAround(text, 1);
  const padding = mark.length > 1 ? " " : "";
  return `${mark}${padding}${text}${padding}${mark}`;
}
function inertWords(text) {
  const pieces = printable(text).match(QUOTATION_OR_WORD) ?? [];
  return pieces.map((piece) => {
    if (piece.split(" ").every((word) => PLAIN_WORD.test(word)))
      return piece;
    const { 1: code = "", 2: punctuation = "" } = QUOTED.exec(piece) ?? BARE.exec(piece);
    return codeSpan(code) + punctuation;
  }).join(" ");
}

// build/command/report/changes/changelog.js
var HEADINGS = ["Added", "Changed", "Archived", "Fixed"];
function headingOf({ found }) {
  const has = (...kinds) => found.some(({ change }) => kinds.includes(change.kind));
  if (has("added"))
    return "Added";
  if (has("removed"))
    return "Archived";
  return has("key", "mended") ? "Fixed" : "Changed";
}
function topicOf({ curriculum, path }) {
  for (let folder = parentOf(path); ; folder = parentOf(folder)) {
    const data = curriculum.manifestAt(folder);
    if (data && kindOfManifest(data) === "topic")
      return nameIn(data) ?? nameOf(folder);
    if (folder === "")
      return path.includes("/") ? path.split("/")[0] : void 0;
  }
}
function changelog(comparison, url) {
  const items = /* @__PURE__ */ new Map();
  for (let list_1 = Object.values(rank(comparison)).flat(), index_1 = 0; index_1 < list_1.length; index_1++) {
    const { file, found } = list_1[index_1];
    items.set(file, { file, found: [...items.get(file)?.found ?? [], ...found] });
  }
  function lineOf2(item) {
    const version = latest(item.file);
    const what = describeItem(item, (text) => text, false);
    const names = new Set([topicOf(version) ?? [], version.title].flat());
    const label = [...names, what[0].toUpperCase() + what.slice(1)].join(" - ");
    return `- [${escapeMarkdown(label)}](${url})
`;
  }
  const sorted = [...items.values()].sort((a, b) => byPath(a.file, b.file));
  return HEADINGS.flatMap((heading) => {
    const lines = sorted.filter((item) => headingOf(item) === heading).map(lineOf2);
    return lines.length > 0 ? `### ${heading}

${lines.join("")}` : [];
  }).join("\n");
}

// build/command/changes/key-line.js
function keyLine(version, { section, round = 1, before, after }) {
  const written = documentOf(version);
  const draft = new Draft(written.source);
  const document = withoutComments(written, (edits) => draft.repair(edits));
  const gap = Math.max(0, after.findIndex((text, index) => text !== before[index]));
  const asked = section === "game" ? gameOf(document).rounds[round - 1] : document.questions.find(({ name }) => name.toLowerCase() === section);
  const lines = "answers" in asked ? asked.answers : "side" in asked ? [asked] : asked.code.filter(({ correction }) => correction !== void 0);
  return draft.originalLine((lines[gap] ?? lines[0])?.line ?? 0) + 1;
}

// build/command/report/key-parts.js
var asCode = (text) => `<code>${escapeHtml(printable(text.replaceAll("\n", " ")))}</code>`;
var asCorrect = (text) => `<ins><b>${escapeHtml(text)}</b></ins>`;
var titledBlock = (title, html, note = "") => `<p><b>${escapeHtml(title)}</b>${note && `, ${escapeHtml(printable(note))}`}</p>

<pre>${html}</pre>

`;
function choiceKey(title, choice, note = "") {
  const { parts, answers, correct, asking } = choice;
  const texts = answers.map(({ shown }) => shown);
  const answer = (index) => asCorrect(texts[index] ?? GAP);
  const filled = parts.map((part, index) => (index > 0 ? answer(index - 1) : "") + escapeHtml(part)).join("").trimEnd();
  const under = correct >= parts.length ? `

${answer(0)}` : "";
  const wrong = texts.slice(correct).map(asCode).join(", ") || "none";
  const rubric = rubricParts(asking).map(({ title: title2, lines }) => `<p>${title2}: ${lines.map(asCode).join(", ")}</p>

`);
  const hasOptions = !isAskedAs(asking, "free-form") || answers.length > correct;
  return titledBlock(title, filled + under, note) + (hasOptions ? `<p>Wrong answers: ${wrong}</p>

` : "") + rubric.join("");
}

// build/command/report/game-key.js
var roundTitle = (index) => `Round ${index + 1}`;
function codeLineKey({ text, correction }) {
  if (correction === void 0)
    return escapeHtml(text);
  return `<del>${escapeHtml(text)}</del>${correction && `
${asCorrect(correction)}`}`;
}
function sidesKey({ labels, rounds }) {
  if (rounds.length === 0)
    return [];
  return ["left", "right"].map((side) => {
    const items = rounds.filter((round) => round.side === side).map(({ text }) => asCode(text));
    return `<p><b>Goes ${side}</b>, to ${asCode(labels[side])}: ${items.join(", ") || "none"}</p>

`;
  });
}
function gameKey(game) {
  switch (game.type) {
    case "fillTheGap":
    case "evaluateThis":
      return game.rounds.map((round, index) => choiceKey(roundTitle(index), round));
    case "bugSpot":
      return game.rounds.map(({ code }, index) => titledBlock(roundTitle(index), code.map(codeLineKey).join("\n")));
    case "tetris":
      return sidesKey(game);
    case "bugScroll":
    case "refactor":
      return [];
  }
}

// build/command/report/answer-key.js
var WAYS = {
  "fill-in-the-gap": "picked from options (fill-in-the-gap)",
  "type-in-the-gap": "typed (type-in-the-gap)",
  "free-form": "written freely (free-form)"
};
var howAsked = ({ formats }) => anyOf(formats.map((format) => Object.hasOwn(WAYS, format) ? WAYS[format] : `asked as ${quote(format)}`));
function answerKey(written) {
  const document = withoutComments(written);
  const game = gameOf(document);
  const keys = [
    ...game ? gameKey(game) : [],
    ...document.questions.filter(({ answers }) => answers.length > 0).map((question) => choiceKey(question.name, question, howAsked(question.asking)))
  ];
  return keys.join("");
}

// build/command/report/page.js
var Page = class {
  room;
  text = "";
  /** Headings and the lines about what was cut come on top of `room`. */
  constructor(room) {
    this.room = room;
  }
  addText(paragraph) {
    if (paragraph)
      this.text += `${paragraph}

`;
  }
  /** `bytes` and `entries` bound this list alone. */
  addList({ heading, entries, cut }, most = {}) {
    if (entries.length === 0)
      return;
    const floor = Math.max(0, most.bytes === void 0 ? 0 : this.room - most.bytes);
    let list = heading;
    for (const { 0: index, 1: entry2 } of entries.entries()) {
      const text = index === most.entries ? void 0 : entry2.text();
      if (text === void 0 || this.room - Buffer.byteLength(text) < floor) {
        list += `
${cut(entries.slice(index).reduce((sum, { size }) => sum + size, 0))}`;
        break;
      }
      this.room -= Buffer.byteLength(text);
      list += text;
    }
    this.addText(list.trimEnd());
  }
};

// build/command/report/changes/markdown.js
var MOST_UNFOLDED = 3;
var LONGEST_TITLE = 100;
var inHtml = (text) => escapeHtml(printable(`|${text}`).slice(1));
var MARKS = {
  plain: inHtml,
  former: (text) => `<del>${inHtml(text)}</del>`,
  current: (text) => `<ins><b>${inHtml(text)}</b></ins>`
};
var quote2 = (text) => codeSpan(printable(text) || " ");
function nameOfFile(file, { shownAs, blobUrl }, line) {
  const title = shortened(latest(file).title, LONGEST_TITLE).split(" - ").map(inertWords).join(" - ");
  const path = shownAs(file.path);
  if (!blobUrl || !file.after)
    return `${title} (${quote2(path)})`;
  return `[${title}](${blobUrl}/${encodePath(path)}${line ? `?plain=1#L${line}` : ""})`;
}
var lineOf = (item, links) => `- ${nameOfFile(item.file, links)}: ${describeItem(item, quote2)}
`;
var questionBlock = ({ asked }) => `<pre>${keyInQuestion(asked, MARKS).join("\n")}</pre>

`;
function keyEntry({ file, found: { 0: found } }, links) {
  const line = found.change.kind === "key" ? keyLine(file.after, found.change) : void 0;
  return `${nameOfFile(file, links, line)}, ${placeOf(found)}

${questionBlock(found)}`;
}
function keyEntries(items, links) {
  const groups = /* @__PURE__ */ new Map();
  for (let list_1 = items, index_1 = 0; index_1 < list_1.length; index_1++) {
    const item = list_1[index_1];
    {
      const { before, after } = item.found[0].texts;
      const replaced = replacementsIn(before, after).map((pair) => pair.map((text) => text.trim()).join("\0"));
      const name = [...new Set(replaced)].sort().join("\0") || `${groups.size}`;
      groups.set(name, [...groups.get(name) ?? [], item]);
    }
  }
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (others.length < 2)
      return [first, ...others].map((item) => entry(() => keyEntry(item, links)));
    const folded = () => `<details><summary>The same replacement in ${count(others.length, "more key")}</summary>

${others.map((item) => lineOf(item, links)).join("")}
</details>

`;
    return [entry(() => keyEntry(first, links)), entry(folded, others.length)];
  });
}
function newEntry(item, links, isUnfolded) {
  const { file, found } = item;
  const document = file.after.json && file.after.kind === "lesson" && documentOf(file.after);
  const keys = found[0].asked ? found.map((each) => `${questionBlock(each)}<p>Wrong answers: ${each.asked.after.wrong.map(asCode).join(", ") || "none"}</p>

`).join("") : document && answerKey(document);
  const details = keys ? `<details${isUnfolded ? " open" : ""}><summary>Answer key</summary>

${keys}</details>

` : "";
  return `${nameOfFile(file, links)}: ${describeItem(item, quote2)}

${details}`;
}
var entry = (text, size = 1) => ({ text, size });
var ADVICE = {
  flipped: "An answer that stays has changed sides or gaps. The former key is struck out.\n\n",
  key: "The former key is struck out.\n\n"
};
function changeLists(ranked, links, isShort = false) {
  const lines = (items) => items.map((item) => entry(() => lineOf(item, links)));
  const entries = {
    flipped: ranked.flipped.map((item) => entry(() => keyEntry(item, links))),
    key: isShort ? lines(ranked.key) : keyEntries(ranked.key, links),
    lost: lines(ranked.lost),
    unknown: lines(ranked.unknown),
    new: isShort ? lines(ranked.new) : ranked.new.map((item) => entry(() => newEntry(item, links, ranked.new.length <= MOST_UNFOLDED))),
    other: lines(ranked.other)
  };
  return GRAVITIES.map((gravity) => ({
    heading: `### ${TITLES[gravity]}

${!isShort && ADVICE[gravity] || ""}`,
    entries: entries[gravity],
    cut: (left) => `And ${left} more.`
  }));
}
function changesMarkdown(comparison, links) {
  const ranked = rank(comparison);
  const page = new Page(Infinity);
  page.addText(headlineOf(ranked));
  for (let list_2 = changeLists(ranked, links), index_2 = 0; index_2 < list_2.length; index_2++) {
    const list = list_2[index_2];
    page.addList(list);
  }
  page.addText(unchangedNote(comparison));
  return page.text;
}

// build/command/report/changes/text.js
function changesText(comparison, shownAs, paint) {
  const ranked = rank(comparison);
  const marks = {
    plain: (text) => text,
    former: (text) => `[-${text}-]`,
    current: (text) => `{+${text}+}`
  };
  const tinted = (line) => line.replace(/\[-.*?-\]/g, paint.red).replace(/\{\+.*?\+\}/g, paint.green);
  function linesOf(item) {
    const { file, found } = item;
    const { change } = found[0];
    const line = change.kind === "key" ? `:${keyLine(file.after, change)}` : "";
    const place = paint.bold(printable(`${shownAs(file.path)}${line}:`));
    const questions = found.flatMap(({ change: { kind }, asked }) => kind === "key" || kind === "question-added" ? keyInQuestion(asked, marks) : []);
    return [
      `  ${place} ${printable(describeItem(item, (text) => `"${text}"`))}`,
      ...questions.map((text) => `    ${tinted(printable(`| ${text}`))}`)
    ];
  }
  const groups = GRAVITIES.filter((gravity) => ranked[gravity].length > 0).map((gravity) => [paint.bold(TITLES[gravity]), ...ranked[gravity].flatMap(linesOf), ""].join("\n"));
  return `${[...groups, headlineOf(ranked), unchangedNote(comparison) ?? []].flat().join("\n")}
`;
}

// build/command/cli/changes.js
var REPORTERS = {
  text: (comparison, shownAs) => changesText(comparison, shownAs, screenOf(process.stdout).paint),
  markdown: (comparison, shownAs) => changesMarkdown(comparison, { shownAs, blobUrl: void 0 }),
  json: (comparison, shownAs) => inertJson(changesJson(comparison, shownAs)),
  changelog: (comparison, _, { url = "PULL_REQUEST_URL" }) => changelog(comparison, url)
};
function refuseUnknownPaths({ named }, { before, after }) {
  if (named.length === 0)
    return;
  const paths = [...before.files.walk(), ...after.files.walk()];
  const unknown = named.find(({ matches }) => !paths.some(matches));
  if (unknown)
    throw new RunError(`No file of either version matches ${unknown.typed}.`);
}
function runChanges(args) {
  const setting = settingOf(args);
  configNotes(setting).forEach(tell);
  const curriculum = new DiskCurriculum(setting.options);
  const versions = args.until ? versionsBetween(args.since, args.until, curriculum) : versionsSince(args.since, curriculum);
  refuseUnknownPaths(setting, versions);
  const shownAs = (path) => shownPath(curriculum.disk.absolute(path));
  print(REPORTERS[args.changesReporter](compare(versions), shownAs, args));
}
export {
  runChanges
};
