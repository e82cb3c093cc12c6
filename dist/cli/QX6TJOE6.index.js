import {
  asCode,
  blockAsHtml,
  blockAsText,
  codeSpan,
  escapeMarkdown,
  inertHtml,
  inertWords,
  linesAsHtml,
  linesAsText
} from "./UAIJW73X.index.js";
import {
  encodePath
} from "./47TXNSBZ.index.js";
import {
  configNotes,
  settingOf,
  shownPath
} from "./WR3U3KXR.index.js";
import {
  versionsBetween,
  versionsSince
} from "./DPP54Q6J.index.js";
import "./4N7CLZ7D.index.js";
import "./PZBP3ETH.index.js";
import "./GID6SRRJ.index.js";
import {
  print,
  printNotice,
  screenOf
} from "./3T6GA5YK.index.js";
import {
  inertJson,
  printable
} from "./B7IBA7GW.index.js";
import {
  byPlace,
  headlineOf,
  isContainer,
  isManifestAlone,
  itemsOf,
  labelOf,
  plainPhrase,
  sectionsWithNewErrors,
  shortened,
  spotOf,
  tally,
  unchangedNote,
  withInside
} from "./S2CS4OVJ.index.js";
import "./WEH2KKGY.index.js";
import "./SEMSNYZ6.index.js";
import {
  ruleUrl
} from "./6TY4KBVA.index.js";
import {
  changesJson,
  compare
} from "./SQVWUPVF.index.js";
import "./OER3AUJ2.index.js";
import "./TVHPHMXM.index.js";
import {
  DiskCurriculum
} from "./ADCG2A4S.index.js";
import "./UZAR7DG6.index.js";
import "./EWSBFQFG.index.js";
import "./BF37SYRS.index.js";
import "./M44DULIQ.index.js";
import "./UJZ5RKNG.index.js";
import {
  RunError,
  allOf
} from "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/cli/changes.js
import { join } from "node:path";

// build/tsc/report/changelog/entry.js
var MOST_LINES = 8;
var MOST_TITLES = 3;
var LONGEST_TITLE = 120;
var HEADINGS = ["Added", "Changed", "Archived", "Fixed"];
var isLostByError = ({ after, file }) => after !== void 0 && (after.isUnderUnreadable || file !== void 0 && !file.after.json);
function headingOf(item) {
  const { event, rank, before, file } = item;
  if (event === "left")
    return isLostByError(item) ? "Changed" : "Archived";
  if (event === "arrived")
    return before && (before.isUnderUnreadable || file && !file.before.json) ? "Fixed" : "Added";
  return rank === "flipped" || rank === "key" ? "Fixed" : "Changed";
}
var concernsLearners = (item) => !isManifestAlone(item) && withInside([item]).some(({ before, after }) => before?.isReached || after?.isReached);
function subjectsOf(comparison) {
  const subjects = /* @__PURE__ */ new Map();
  for (const item of itemsOf(comparison).filter(concernsLearners)) {
    const key = (item.after ?? item.before).path;
    const subject = subjects.get(key) ?? { heading: "Changed", spot: spotOf(item), items: [] };
    subject.items.push(item);
    if (subject.heading === "Changed")
      subject.heading = headingOf(item);
    subjects.set(key, subject);
  }
  return [...subjects.values()];
}
function whatHappened(item) {
  const { event, rank, found, inside } = item;
  const { noun } = spotOf(item);
  const lessons = inside.map(({ before, after }) => after ?? before).filter((spot) => !isContainer(spot));
  const contents = lessons.length > 0 ? `, with ${tally(lessons)}` : "";
  if (event === "arrived")
    return headingOf(item) === "Fixed" ? "restore" : `new ${noun}${contents}`;
  if (event === "left")
    return isLostByError(item) ? "unavailable for now" : `archive ${noun}${contents}`;
  if (event === "unknown")
    return "update";
  if (event === "moved")
    return `${item.before.trail.join() === item.after.trail.join() ? "rename" : "move"} ${noun}`;
  if (found.every(({ listed }) => listed))
    return found.every(({ listed }) => listed.order) ? "change the order" : "update the contents";
  const parts = [
    ...new Set(found.map((each) => plainPhrase(labelOf(each)).replaceAll('"', "")).filter(Boolean))
  ];
  const verbs = {
    flipped: "fix",
    key: "fix",
    lost: "remove",
    new: "add",
    other: "update",
    unknown: "update"
  };
  const object = rank === "flipped" || rank === "key" ? `the ${parts[0]} answer key` : allOf(parts.slice(0, MOST_TITLES));
  return `${verbs[rank]} ${object}`;
}
var VERBS = {
  Added: "add",
  Changed: "update",
  Archived: "archive",
  Fixed: "fix"
};
function lineFor(subjects) {
  const [{ heading, spot: first, items }] = subjects;
  if (subjects.length === 1) {
    const what = [...new Set(items.map(whatHappened))].slice(0, MOST_TITLES).join("; ");
    return { place: [.../* @__PURE__ */ new Set([...first.trail.slice(0, 1), first.title])], what };
  }
  const spots = subjects.map(({ spot }) => spot);
  const ways = spots.map(({ trail, title }) => [...trail, title]);
  const differing = ways[0].findIndex((title, index) => ways.some((way) => way[index] !== title));
  const shared = ways[0].slice(0, differing < 0 ? void 0 : differing);
  const topics = [...new Set(ways.map(([topic]) => topic))];
  const titles = spots.length <= MOST_TITLES ? `: ${allOf(spots.map(({ title }) => title))}` : "";
  const place = shared.length > 0 ? [shared[0], shared.at(-1)] : [topics.length > MOST_TITLES ? `${topics.length} topics` : allOf(topics)];
  const isFlat = spots.every(({ trail }) => trail.length === 0);
  return {
    place: isFlat ? [] : [...new Set(place)],
    what: `${VERBS[heading]} ${tally(spots)}${titles}`
  };
}
function groupsOf(subjects) {
  const byHeading = HEADINGS.map((heading) => {
    const topics = /* @__PURE__ */ new Map();
    for (const subject of subjects.filter((each) => each.heading === heading)) {
      const { trail, title } = subject.spot;
      const topic = trail[0] ?? (isContainer(subject.spot) ? title : void 0);
      topics.set(topic, [...topics.get(topic) ?? [], subject]);
    }
    return [...topics.values()];
  }).filter((groups) => groups.length > 0);
  while (byHeading.length + byHeading.flat().length > MOST_LINES) {
    const longest = byHeading.toSorted((a, b) => b.length - a.length)[0];
    longest.splice(0, longest.length, longest.flat());
  }
  return byHeading;
}
function entryOf(comparison, url, title) {
  const byHeading = groupsOf(subjectsOf(comparison));
  const own = byHeading.flat().length === 1 ? title : void 0;
  return byHeading.map((groups) => ({
    heading: groups[0][0].heading,
    lines: groups.map((subjects) => {
      const { place, what } = lineFor(subjects);
      const said = own ?? what[0].toUpperCase() + what.slice(1);
      const label = [...place, said].map((text) => shortened(text, LONGEST_TITLE)).join(" - ");
      return `[${escapeMarkdown(label)}](${url})`;
    })
  }));
}

// build/tsc/report/changelog/days.js
var MONTHS = [
  ...["January", "February", "March", "April", "May", "June"],
  ...["July", "August", "September", "October", "November", "December"]
];
var MONTH = `(?<month>${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")})`;
var DAY = String.raw`(?<day>\d{1,2})(?<ordinal>st|nd|rd|th)?`;
var YEAR = String.raw`(?<year>\d{4})`;
var FORMS = [
  String.raw`${YEAR}[-/.](?<month>\d\d)[-/.](?<day>\d\d)`,
  String.raw`${MONTH}\.? ${DAY},? ${YEAR}`,
  String.raw`${DAY}\.? (?:of )?${MONTH}\.?,? ${YEAR}`
].map((form) => new RegExp(String.raw`\b${form}\b`, "di"));

// build/tsc/report/changelog/insert.js
var entryText = (entry) => entry.map(({ heading, lines }) => `### ${heading}

${lines.map((line) => `- ${line}
`).join("")}`).join("\n");

// build/tsc/report/changes/markdown.js
var MARKDOWN = {
  words: inertWords,
  code: (text) => codeSpan(printable(text) || " "),
  link: (label, url) => `[${label}](${url})`
};
var HTML = {
  words: inertHtml,
  code: asCode,
  link: (label, url) => `<a href="${url}">${label}</a>`
};
var LEAST_SHARE = 2e3;
var sizeOf = (text) => Buffer.byteLength(text);
function nameOf({ file, rule }, { shownAs, blobUrl }, { words, code, link }) {
  if (!file)
    return "";
  const path = rule ? file.path : shownAs(file.path);
  const title = rule ? code(file.title) : words(file.title);
  if (!blobUrl)
    return rule ? title : `${title} (${code(path)})`;
  if (file.isGone)
    return title;
  return link(title, `${blobUrl}/${encodePath(path)}${file.line ? `?plain=1#L${file.line}` : ""}`);
}
function sentenceOf(row, links, inline) {
  const what = row.what.map((piece) => typeof piece === "string" ? piece : "code" in piece ? inline.code(piece.code) : inline.words(piece.words)).join("");
  const rule = row.rule ? ` (${inline.link(row.rule, ruleUrl(row.rule))})` : "";
  return [nameOf(row, links, inline), what].filter(Boolean).join(": ") + rule;
}
var fold = (summary, body) => `<details><summary>${summary}</summary>

${body.trim()}

</details>

`;
function rowText(row, layout, share) {
  const bytes = Math.max(share, LEAST_SHARE);
  const { lines = [], keys = [], rows = [] } = layout.isShort ? {} : row.more ?? {};
  const fitted = (html) => sizeOf(html) > bytes ? "Too long to show here.\n\n" : html;
  const body = fitted(linesAsHtml(lines) + keys.map(blockAsHtml).join("")) + (rows.length > 0 ? `<blockquote>

${rowsText(rows, layout, bytes)}</blockquote>` : "");
  if (body !== "")
    return fold(sentenceOf(row, layout, HTML), body);
  const sentence = sentenceOf(row, layout, MARKDOWN);
  return row.lines ? `${sentence}

${fitted(linesAsHtml(row.lines))}` : `- ${sentence}
`;
}
function rowsText(rows, layout, bytes) {
  const blocks = [];
  let room = bytes;
  let left = rows.length;
  for (const { place, rows: own } of byPlace(rows)) {
    for (const [index, row] of own.entries()) {
      const heading = index === 0 && place.length > 0 ? `**${place.map(inertWords).join(" \u203A ")}**

` : "";
      const text = heading + rowText(row, layout, room / left * Math.min(left, 3) * 0.9);
      if (sizeOf(text) > room)
        return `${blocks.join("").trimEnd()}

${left} more did not fit here.

`;
      const endsList = blocks.at(-1)?.endsWith("\n\n") === false && !text.startsWith("- ");
      blocks.push(endsList ? `
${text}` : text);
      room -= sizeOf(text);
      left--;
    }
  }
  return `${blocks.join("").trimEnd()}

`;
}
function openCount(rows, openLines) {
  let used = 0;
  const beyond = rows.findIndex((row, index) => {
    const hasHeading = row.place.length > 0 && row.place.join() !== rows[index - 1]?.place.join();
    used += Number(hasHeading) + 1 + (row.lines?.length ?? 0);
    return index > 0 && used > openLines;
  });
  return beyond < 0 || beyond === rows.length - 1 && !rows.at(-1).lines ? rows.length : beyond;
}
function sectionMarkdown({ title, note, rows }, layout) {
  const ordered = byPlace(rows).flatMap((group) => group.rows);
  const open = openCount(ordered, layout.openLines);
  const rest = ordered.slice(open);
  const shown = rowsText(ordered.slice(0, open), layout, layout.bytes * (rest.length > 0 ? 0.5 : 1));
  const more = () => layout.isShort ? `And ${rest.length} more.

` : fold(`And ${rest.length} more`, rowsText(rest, layout, layout.bytes - sizeOf(shown)));
  return `### ${title}

${note ? `${note}

` : ""}${shown}${rest.length > 0 ? more() : ""}`;
}
var OPEN_LINES = 48;
var LEAST_OPEN_LINES = 5;
function sectionsMarkdown(sections, links, bytes = Infinity, isShort = false) {
  const openLines = Math.max(LEAST_OPEN_LINES, (isShort ? OPEN_LINES / 2 : OPEN_LINES) / sections.length);
  let room = bytes;
  return sections.map((section, index) => {
    const text = sectionMarkdown(section, {
      ...links,
      openLines,
      isShort,
      bytes: room / (sections.length - index)
    });
    room -= sizeOf(text);
    return text;
  }).join("");
}

// build/tsc/report/changes/text.js
var indented = (lines) => lines.map((line) => `  ${line}`);
function sentenceOf2({ file, what, rule }, { shownAs, paint }) {
  const said = printable([file?.title, plainPhrase(what)].filter(Boolean).join(": "));
  const source = rule ?? (file && `${shownAs(file.path)}${file.line ? `:${file.line}` : ""}`);
  return source ? `${said} ${paint.dim(`(${printable(source)})`)}` : said;
}
function rowLines(row, terminal, isOpen) {
  const { paint } = terminal;
  const { lines = [], keys = [], rows = [] } = row.more ?? {};
  const opened = isOpen ? [...keys.flatMap((block) => blockAsText(block, paint)), ...rowsLines(rows, terminal, true)] : [];
  return [
    sentenceOf2(row, terminal),
    ...indented([...linesAsText([...row.lines ?? [], ...lines], paint), ...opened])
  ];
}
var rowsLines = (rows, terminal, isOpen) => byPlace(rows).flatMap(({ place, rows: own }) => {
  const lines = own.flatMap((row) => rowLines(row, terminal, isOpen));
  return place.length > 0 ? [printable(place.join(" \u203A ")), ...indented(lines)] : lines;
});
function sectionsText(sections, terminal) {
  const { bold } = terminal.paint;
  const details = sections.flatMap(({ rows }) => rows.filter(({ more }) => more?.keys ?? more?.rows));
  const parts = [
    ...sections.map(({ title, rows }) => [
      bold(title),
      ...indented(rowsLines(rows, terminal, false))
    ]),
    ...details.length > 0 ? [[bold("In detail"), ...indented(rowsLines(details, terminal, true))]] : []
  ];
  return parts.map((lines) => `${lines.join("\n")}

`).join("");
}

// build/tsc/cli/changes.js
var framed = (comparison, sections) => `${`${headlineOf(comparison)}

${sections}${unchangedNote(comparison) ?? ""}`.trimEnd()}
`;
var REPORTERS = {
  text(comparison, shownAs) {
    const { paint } = screenOf(process.stdout);
    return framed(comparison, sectionsText(sectionsWithNewErrors(comparison, shownAs), { shownAs, paint }));
  },
  markdown(comparison, shownAs) {
    const links = { shownAs, blobUrl: void 0 };
    return framed(comparison, sectionsMarkdown(sectionsWithNewErrors(comparison, shownAs), links));
  },
  json: (comparison, shownAs) => inertJson(changesJson(comparison, shownAs)),
  changelog: (comparison, _, { url = "PULL_REQUEST_URL", title }) => entryText(entryOf(comparison, url, title))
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
  configNotes(setting).forEach(printNotice);
  const { options } = setting;
  const versions = args.until ? versionsBetween(args.since, args.until, options, printNotice) : versionsSince(args.since, new DiskCurriculum(options), printNotice);
  refuseUnknownPaths(setting, versions);
  const shownAs = (path) => shownPath(join(options.root, path));
  print(REPORTERS[args.changesReporter](compare(versions), shownAs, args));
}
export {
  runChanges
};
