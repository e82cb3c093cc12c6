import {
  ALL_KINDS,
  ATX_HEADING,
  BULLET_LINE,
  CLOSER,
  CORRECTION,
  Cursor,
  Document,
  Draft,
  GAME_TYPES,
  HTML_KINDS,
  LESSON,
  LIST_MARKER,
  LONE_TAG,
  MARKDOWN_KINDS,
  ODD_BULLETS,
  ODD_DASHES,
  ODD_SPACES,
  OPENER,
  OPINION_RULES,
  QUESTION_KINDS,
  SETEXT_UNDERLINE,
  SIDE_TAGS,
  Source,
  TABLE_DELIMITER,
  THEMATIC_BREAK,
  YAML_KINDS,
  afterContent,
  afterFrontMatter,
  answerLines,
  applyEdits,
  bareHeading,
  citing,
  codeRange,
  correctAnswers,
  definitionAt,
  definitionParts,
  deleteLines,
  described,
  editsOf,
  fileEncoding,
  fileProblem,
  fileSize,
  findClosingBullets,
  findSectionOpening,
  firstLine,
  fixWith,
  footnoteLabel,
  gameOf,
  gameSection,
  hasRounds,
  headingRange,
  headingText,
  holdsGap,
  htmlEnd,
  inContent,
  inFootnotes,
  inFrontMatter,
  inOpening,
  inPractice,
  insertLines,
  isBlank,
  isDashLine,
  isError,
  isFrontMatterFence,
  isGameType,
  isGivenList,
  isMinor,
  isOnlyComments,
  isUnderlined,
  isUnseen,
  itemText,
  languageRange,
  lastUpTo,
  leavesOfType,
  lookAlikeNote,
  masked,
  nameLookAlike,
  namesTurnedOff,
  nextFence,
  oneLine,
  onlyIf,
  passagesAmong,
  passagesOf,
  perDocument,
  plainProblem,
  readFootnotes,
  readGame,
  readQuestion,
  readYaml,
  replaceLine,
  rewrite,
  ruleComment,
  runsOf,
  sectionLike,
  sectionNamed,
  startsWithYamlKey,
  stretchOf,
  tableCells,
  toFix,
  trimBlocks,
  within,
  withoutComments,
  withoutZeroWidth
} from "./M44DULIQ.index.js";
import {
  ConfigError,
  GAP,
  LIMITS,
  MASK,
  QUESTION_FORMATS,
  RUBRIC_KEYS,
  RUBRIC_LISTS,
  SECTIONS,
  SECTION_NAMES,
  SETTINGS_KEYS,
  anyOf,
  asList,
  askingOf,
  closesFence,
  compareText,
  count,
  decodeString,
  fenceLine,
  fencedCode,
  hasInlineContent,
  inNfc,
  isAskedAs,
  isBulletList,
  isHeading,
  isMap,
  isQuestionName,
  isQuiz,
  isSectionName,
  joinPath,
  lookOf,
  makeBlock,
  markRuns,
  misspelling,
  movedSpan,
  nameOf,
  near,
  nearest,
  normalizeIdentifier,
  parentOf,
  proseOf,
  quote,
  rangeOf,
  rawText,
  readingOf,
  scanSpans,
  settingsKeyOf,
  shownText,
  suggester,
  withMasks,
  withOtherEnding,
  withSpansMasked,
  withoutFencedCode
} from "./YMRJC2RY.index.js";

// build/tsc/curriculum/paths.js
var isMarkdown = (path2) => /[^/]\.md$/i.test(path2);
var isReadme = (path2) => /(?:^|\/)readme\.md$/i.test(path2);
var isHidden = (path2) => /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path2);
var outputPathOf = (source, kind) => kind === "manifest" ? joinPath(parentOf(source), "README.json") : `${source.slice(0, -3)}.json`;
var byPath = (a, b) => compareText(a.path, b.path);
var pathParts = (path2) => path2.split("/").filter((part) => part !== "" && part !== ".");

// build/tsc/lesson/manifest.js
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
  for (const key of ["insights", "exercises"])
    addEach("lesson", data[key], [key]);
  (Array.isArray(data.game) ? addEach : add)("lesson", data.game, ["game"]);
  if (isMap(data.sections)) {
    for (const [key, list] of Object.entries(data.sections))
      addEach("workout", list, ["sections", key]);
  } else {
    addEach("workout", data.sections, ["sections"]);
  }
  if (isCourse(data)) {
    for (const key of ["next", "prerequisites"])
      addEach("course", data[key], [key]);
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
  for (const { name, path: path2 } of retyped)
    valueAt(copy, path2.slice(0, -1))[path2.at(-1)] = name;
  return copy;
}

// build/tsc/lesson/course-order.js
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
    for (const next of nextCourses(folder, manifestAt(folder) ?? {}))
      reached.add(next);
  return [...reached];
}
var coursesReached = (folders, manifestAt) => folders.filter((folder) => manifestAt(folder)?.core === true).flatMap((core) => coursesFrom(core, manifestAt));
function firstUnreached(courses, manifestAt) {
  const reached = new Set(coursesReached(courses, manifestAt));
  const chains = courses.filter((course) => !reached.has(course)).map((course) => coursesFrom(course, manifestAt));
  const heads = [];
  for (const chain of chains.sort((a, b) => b.length - a.length)) {
    if (!reached.has(chain[0]))
      heads.push(chain[0]);
    for (const course of chain)
      reached.add(course);
  }
  return heads;
}

// build/tsc/rules/across-files/manifest-lost.js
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
  summary: "a manifest that now reads as prose",
  severity: "error",
  reason: "A README that reads as prose is skipped. If it used to be a manifest, the app would lose all that it listed, so its last good JSON is kept. This is an error if an earlier build holds that JSON, and a warning if only the earlier version of the file shows that it was a manifest.",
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
var keptManifest = (path2, store) => fileProblem(manifestLost, `${NO_LONGER} Its last good JSON is kept. To remove that JSON, delete ${path2} from ${store}, or delete this file.`);
var formerManifest = () => ({
  ...fileProblem(manifestLost, `${NO_LONGER} As it is, it gets no JSON.`),
  severity: "warning"
});

// build/tsc/rules/file/symlink-leaves-root.js
var symlinkLeavesRoot = {
  name: "symlink-leaves-root",
  summary: "a symbolic link out of the root",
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

// build/tsc/rules/across-files/course-order.js
var otherCores = ({ folder, folders }) => [...folders.foldersIn(parentOf(folder))].sort().map((name) => joinPath(parentOf(folder), name)).filter((each) => each !== folder && folders.manifestAt(each)?.core === true);
function checkCore(yaml, place, context) {
  const { core } = yaml.data;
  if (core !== void 0 && core !== null && typeof core !== "boolean")
    return context.report({
      at: yaml.keyAt("core"),
      message: '"core" is true or false, with no quotes. With any other value, the topic does not start at this course.'
    });
  const [first] = core === true && place.folder !== "" ? otherCores(place) : [];
  if (first === void 0 || first > place.folder)
    return;
  context.report({
    at: yaml.keyAt("core"),
    message: `A topic starts at one core course, and ${quote(nameOf(first))} is core too. Remove "core" from one of the two, and list that course under "next" in the other.`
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
  summary: "a faulty `core` or `next`",
  severity: "warning",
  kinds: ["manifest"],
  reason: "A topic starts at its one course with `core: true`, and goes on by each course's `next`. With a second core course, or a `next` that leads in a circle, the order of the courses is unclear.",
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

// build/tsc/rules/across-files/course-unreached.js
function coursesOf(topic, folders) {
  const data = folders.manifestAt(topic);
  if (!data || isCourse(data) || isWorkout(data))
    return [];
  return [...folders.foldersIn(topic)].sort().map((name) => joinPath(topic, name)).filter((folder) => isCourse(folders.manifestAt(folder) ?? {}));
}
var hasUnreadManifest = (topic, folders) => [...folders.foldersIn(topic)].map((name) => joinPath(topic, name)).some((folder) => folders.hasManifest(folder) && !folders.manifestAt(folder));
function withoutCore(topic, folders) {
  const courses = coursesOf(topic, folders);
  if (courses.length === 0 || courses.some((each) => folders.manifestAt(each).core))
    return void 0;
  const [first] = firstUnreached(courses, folders.manifestAt);
  return `No course of this topic has "core: true", so learners get none of them. Add that line to the first course, such as ${quote(folders.readmeIn(first))}.`;
}
function notLedTo(course, folders) {
  const topic = parentOf(course);
  const courses = coursesOf(topic, folders);
  const reached = coursesReached(courses, folders.manifestAt);
  const last = reached.findLast((each) => courses.includes(each));
  const heads = firstUnreached(courses, folders.manifestAt);
  if (last === void 0 || !heads.includes(course))
    return void 0;
  const isGone = (folder) => parentOf(folder) === topic && !folders.foldersIn(topic).has(nameOf(folder));
  if (heads.length === 1 && reached.some(isGone))
    return void 0;
  const { source, yaml } = folders.manifestIn(last);
  const name = `${nameOf(topic) || "TOPIC"}:${nameOf(course)}`;
  const file = quote(folders.readmeIn(last));
  const edit = "next" in yaml.data ? `Add ${quote(name)} under "next" on line ${source.lineAt(yaml.keyAt("next").start) + 1} of ${file}` : `Add the line "next: [${name}]" to ${file}`;
  return `Nothing leads to this course, so no learner gets it. ${edit}, which is the topic's last course.`;
}
var courseUnreached = {
  name: "course-unreached",
  summary: "a course that no learner gets",
  severity: "warning",
  kinds: ["manifest"],
  reason: "A topic starts at its course with `core: true`, and goes on by each course's `next`. Learners get no course that this chain leaves out. For drafts, turn this rule off by path.",
  example: within("data/lists/README.md", "yaml", (text) => `${text}
`, {
    "data/README.md": "name: Data\n",
    "data/trees/README.md": "name: Trees\nsections:\n"
  })("name: Lists\ncore: true\nsections:", "name: Lists\ncore: true\nnext: [data:trees]\nsections:"),
  check({ source, yaml }, context) {
    const { place } = context;
    if (!yaml || !place)
      return;
    const { folder, folders } = place;
    const isInTopic = isCourse(yaml.data) && folder !== "";
    const message = isInTopic ? notLedTo(folder, folders) : withoutCore(folder, folders);
    if (message && !hasUnreadManifest(isInTopic ? parentOf(folder) : folder, folders))
      context.report({ at: source.lineRange(0), message });
  }
};

// build/tsc/lesson/links.js
var DEFAULT_NATURE = "website";
var NATURE = /\{([^{}]*)\}$/;
var NAMED = /^\[([^]*)\]\s*\(/;
var PLAIN = /^\[([^\s\]]+(?: [^\s\]]+)*)\]\(([^\s()<]+)\)(?:\{([a-z]+)\})?$/;
var dropSpaces = (text) => text.replace(/\s+/g, "");
var TITLE = /\s(?:"(?:[^"\\]|\\[^]){0,500}"|'[^']*'|\([^()]*\)|“[^“”]*”)$/;
function addressIn(destination) {
  const address = destination.trim().replace(TITLE, "").trimEnd();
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
  const isValid = text.endsWith(")") && name && url && !isTwo && !closesEarly;
  return isValid ? { name, url, nature } : void 0;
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

// build/tsc/rules/across-files/glossary.js
function glossariesAbove(folders, folder) {
  const own = folders.foldersIn(folder).has("glossary") ? [joinPath(folder, "glossary")] : [];
  return folder === "" ? own : [...own, ...glossariesAbove(folders, parentOf(folder))];
}
function findEntry(folders, folder, entry) {
  return glossariesAbove(folders, folder).flatMap((glossary2) => {
    const group = parentOf(`${glossary2}/${entry}`);
    const name = folders.markdownIn(group).get(nameOf(entry))?.[0];
    return name === void 0 ? [] : joinPath(group, name);
  })[0];
}

// build/tsc/rules/across-files/links-in.js
function linksIn({ source, markdown, checkedLeaves, yaml }, mention, bare) {
  const links = [];
  for (const leaf of checkedLeaves) {
    const text = rawText(source, leaf);
    if (leaf.type === "code" || leaf.type === "html" || !mention.test(text))
      continue;
    const start = source.offset(leaf.line, leaf.column);
    const isInline = hasInlineContent(leaf);
    for (const span of isInline ? markdown.spans(leaf) : []) {
      if (span.url)
        links.push({ at: () => span, url: span.url });
    }
    for (const { 0: url, index } of (isInline ? proseOf(source, markdown, leaf) : text).matchAll(bare)) {
      links.push({ at: () => ({ start: start + index, end: start + index + url.length }), url });
    }
  }
  const listed = yaml?.data.links;
  if (yaml && Array.isArray(listed)) {
    listed.forEach((entry, index) => links.push({ at: () => yaml.at("links", index).range, url: toLink(entry)?.url ?? "" }));
  }
  return links;
}

// build/tsc/rules/across-files/glossary-link.js
var MENTION = /enki\.com\/glossary\//i;
var BARE_URL = /(?<![\w./-])(?:https?:\/\/)?(?:www\.)?enki\.com\/glossary\/[\w/-]+(?:\.[\w-]+)*/gi;
function entriesUnder(folders, folder) {
  const below = [...folders.foldersIn(folder)].flatMap((group) => entriesUnder(folders, joinPath(folder, group)).map((entry) => `${group}/${entry}`));
  return [...folders.markdownIn(folder).keys(), ...below];
}
var glossaryLink = {
  name: "glossary-link",
  summary: "a link to a missing glossary entry",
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
    const { folder, folders } = place;
    const glossaries = glossariesAbove(folders, folder);
    if (glossaries.length === 0)
      return;
    const suggest = suggester();
    let entries;
    for (const { at, url } of linksIn(document, MENTION, BARE_URL)) {
      const path2 = glossaryPath(url);
      if (!path2 || findEntry(folders, folder, path2))
        continue;
      entries ??= glossaries.flatMap((glossary2) => entriesUnder(folders, glossary2));
      const near2 = entries.find((entry) => nameOf(entry) === nameOf(path2)) ?? suggest(path2, entries);
      context.report({
        at: at(),
        message: `The glossary has no entry ${quote(path2)}. ${near2 ? `The nearest is "${near2}". ` : ""}Correct the link, or write the entry.`
      });
    }
  }
};

// build/tsc/rules/across-files/lesson-link.js
var MENTION2 = /enki\.com\/insights\//i;
var BARE_URL2 = /(?<![\w./-])(?:https?:\/\/)?app\.enki\.com\/insights\/[\w-]+/gi;
var SLUG = /^(?:https?:\/\/)?app\.enki\.com\/insights\/([^/?#\s]+)/i;
var IS_ID = /^[\da-f]{24}$/;
var slugsOf = /* @__PURE__ */ new WeakMap();
var lessonLink = {
  name: "lesson-link",
  summary: "a link to a missing lesson",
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
    for (const { at, url } of linksIn(document, MENTION2, BARE_URL2)) {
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
        message: `No lesson of this curriculum is named ${quote(slug)}. ${near2 ? `The nearest is ${quote(near2)}. ` : ""}Correct the link, or take it out.`
      });
    }
  }
};

// build/tsc/rules/across-files/list-edits.js
var valueAt2 = (data, path2) => path2.reduce((holder, step) => holder?.[step], data);
function withNamesAt(data, [step, ...rest], names) {
  if (step === void 0)
    return JSON.stringify(names);
  const { [step]: inner, ...others } = isMap(data) ? data : {};
  return JSON.stringify(others) + withNamesAt(inner, rest, names);
}
function firstThatGives(manifest, path2, names, candidates) {
  const expected = withNamesAt(manifestData(manifest.yaml), path2, names);
  const found2 = candidates.find((edit) => {
    const { yaml } = manifest.edited([edit]);
    const data = yaml && !yaml.fault && manifestData(yaml);
    return data && withNamesAt(data, path2, asList(valueAt2(data, path2))) === expected;
  });
  return found2 && [found2];
}
function newKeyLines([key, section2], name) {
  if (key === "game")
    return [`game: ${name}`];
  return section2 === void 0 ? [`${key}:`, `  - ${name}`] : [`${key}:`, `  '${section2}':`, `    - ${name}`];
}
function waysToAdd({ source, yaml }, path2, length, name) {
  if (length > 0) {
    const line2 = source.lineAt(yaml.at(...path2, length - 1).range.end);
    const text = source.line(line2);
    return [
      insertLines(line2 + 1, `${/^\s*-\s+/.exec(text)?.[0] ?? ""}${name}`),
      replaceLine(line2, text.replace(/\s*\](?=[^\]]*$)/, () => `, ${name}]`))
    ];
  }
  const line = source.lineAt(yaml.keyAt(...path2).start);
  const bare = source.line(line).replace(/:\s*(?:\[\s*\]|\{\s*\})/, ":");
  const [first, ...rest] = newKeyLines(path2, name);
  return [
    replaceLine(line, rest.length > 0 ? bare : first, ...rest),
    replaceLine(line, bare, `${/^ */.exec(bare)[0]}  - ${name}`),
    insertLines(source.previousFilled(yaml.fences.close) + 1, first, ...rest)
  ];
}
function addName(manifest, path2, name) {
  if (!manifest.yaml || manifest.yaml.fault)
    return void 0;
  const names = asList(valueAt2(manifestData(manifest.yaml), path2));
  const isPlain = /^[a-z][\w-]*$/i.test(name) && !/^(?:null|true|false)$/i.test(name);
  const typed = isPlain ? name : `'${name.replaceAll("'", "''")}'`;
  const ways = waysToAdd(manifest, path2, names.length, typed);
  return firstThatGives(manifest, path2, [...names, name], ways);
}
function dropName(manifest, path2) {
  const { source, yaml } = manifest;
  const index = path2.at(-1);
  const listPath = typeof index === "number" ? path2.slice(0, -1) : path2;
  const names = asList(valueAt2(manifestData(yaml), listPath));
  const { start, end } = yaml.at(...path2).range;
  const line = source.lineAt(start);
  const before = source.text.slice(source.offset(line), start).replace(/['"]$/, "");
  const after = source.text.slice(end, source.lineEnd(line)).replace(/^['"]/, "");
  const kept = names.filter((_, each) => each !== (typeof index === "number" ? index : 0));
  return firstThatGives(manifest, listPath, kept, [
    deleteLines(line),
    replaceLine(line, before.replace(/,\s*$/, "") + after),
    replaceLine(line, before + after.replace(/^\s*,\s*/, ""))
  ].filter((edit) => !/\[\s*,/.test(edit.insert.join())));
}

// build/tsc/rules/across-files/listing-fix.js
function listingFix(folders, folder, name, listOf2) {
  const editsOn = (manifest2) => manifest2.yaml && !referencesIn(manifest2.yaml).some((each) => each.name === name) ? addName(manifest2, listOf2(manifest2.yaml.data), name) : void 0;
  const manifest = folders.manifestIn(folder);
  return manifest && editsOn(manifest) && { path: folders.readmeIn(folder), editsOn };
}

// build/tsc/rules/across-files/lesson-unlisted.js
var lessonUnlisted = {
  name: "lesson-unlisted",
  summary: "a lesson that its workout leaves out",
  severity: "warning",
  fixes: {
    unsafe: "Adds the name to the end of its list in the workout's manifest. The lesson may be a draft."
  },
  reason: "Learners see only the lessons that a workout's manifest lists. For drafts, turn this rule off by path.",
  example: within("README.md", "yaml", (text) => `${text}
`, {
    "queues.md": LESSON,
    "deques.md": LESSON
  })("name: Data structures\ninsights:\n  - queues", "name: Data structures\ninsights:\n  - queues\n  - deques"),
  check({ source, yaml, outline }, context) {
    const { place } = context;
    if (!place || place.folders.listedIn(place.folder)?.has(inNfc(place.slug)) !== false)
      return;
    if (place.folders.listedIn(place.folder).has(inNfc(`${place.slug}.md`)))
      return;
    const isGame2 = outline.sections.some(({ name }) => name === "Game Content");
    const key = isGame2 ? "game" : yaml?.data.type === "exercise" ? "exercises" : "insights";
    context.report({
      at: source.lineRange(0),
      message: `The README.md in this folder does not list ${quote(place.slug)}, so learners never see it. Add it under "${key}" there.`,
      fixElsewhere: listingFix(place.folders, place.folder, place.slug, () => [key])
    });
  }
};

// build/tsc/rules/across-files/manifest-formatted.js
var JOINED_SECTION = /^(['"]?\d+['"]?:) (?:(#.*?) )?- (\S.*)$/;
var OPENS_FOLDED_TEXT = /^\w+: [>|][-+]?$/;
var RESPACED_LIST = /:\n\n- /;
function joinedSections(source) {
  if (!source.text.includes("sections:\n"))
    return [];
  const damage = [];
  let inSections = false;
  source.lines.forEach((text, line) => {
    const [, key, comment, items] = inSections && JOINED_SECTION.exec(text) || [];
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
    const found2 = (what, fixed) => void damage.push({ what, undo: replaceLine(line, fixed) });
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
  summary: "a manifest that a formatter has broken",
  severity: "error",
  required: true,
  fatal: true,
  kinds: ["manifest"],
  fixes: {
    unsafe: "Puts back the lines that the formatter moved, if the YAML can then be read. The formatter may have removed other indentation too, so restoring the file from git is safer."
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
    const [first] = damage;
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

// build/tsc/rules/support/certain-typo.js
var lettersOf = (name) => name.toLowerCase().replace(/[-_\s]/g, "");
var undoubled = (word) => word.replace(/(.)\1+/g, "$1");
var sortedLetters = (word) => [...word].sort().join("");
var LONG_WORD = 7;
var SHORT_WORD = 4;
var respelling = (typed, names) => names.find((name) => lettersOf(name) === lettersOf(typed));
function isCertainTypo(typed, meant, names) {
  const [word, name] = [lettersOf(typed), lettersOf(meant)];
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

// build/tsc/rules/metadata/metadata-key.js
var MISSPELT_KEY_FIX = "Types the nearest known key, unless the file has that key already. The author may have meant a key of their own.";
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
  summary: "a misspelt key in the front matter",
  severity: "warning",
  fixes: { unsafe: MISSPELT_KEY_FIX },
  reason: "The app ignores a misspelt key. A key unlike any known one is left alone.",
  example: inFrontMatter("auhtor: enki", "author: enki"),
  check({ yaml }, context) {
    if (yaml)
      reportMisspeltKeys(yaml, context.known.metadataKeys, context);
  }
};

// build/tsc/rules/metadata/yaml-values.js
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
    for (const [name, child] of place.children)
      visit(child, [...path2, child.key ? name : Number(name)]);
  }
  visit(root, []);
  return scalars;
}

// build/tsc/rules/front-matter/yaml-edits.js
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
  const moved = edits.map((edit) => ({ ...edit, line: edit.line - first }));
  const lines = applyEdits(source.lines.slice(first, end), moved, ({ insert }) => insert);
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

// build/tsc/rules/metadata/code-block.js
function asCodeBlock(source, line, last, lines) {
  const [lead, indent = ""] = /^( *(?:- +)*)[^:]+:(?= |$)/.exec(source.line(line)) ?? [];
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

// build/tsc/lesson/starter-code.js
var STARTER_KEYS = {
  setupCode: { startingPoint: void 0 },
  webSetupCode: { startingHtml: "html", startingCss: "css", startingJs: "js" }
};

// build/tsc/rules/metadata/fields.js
var TEXT_KEYS = ["author", "name", "description"];
var NAMES_CODE = /(?:^c|[-_]c|C)ode$|[Ss]nippet$|^starting(?:Point|Html|Css|Js)$/;
var isCodeKey = (key) => typeof key === "string" && NAMES_CODE.test(key) && !(key in STARTER_KEYS);
var isInSettings = (path2) => SETTINGS_KEYS.some(({ key }) => key === path2[0]);
var isInRubric = (path2) => path2[1] === "rubric" && isInSettings(path2);
var isStarterCode = (path2) => path2.length === 2 && Object.hasOwn(STARTER_KEYS, path2[0]) && isCodeKey(path2[1]);
function holdsText(path2) {
  const [top, , part = ""] = path2;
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

// build/tsc/rules/front-matter/yaml-causes.js
var LEAD = /^([ \t]*)((?:- +)*)((?:[\w.-]+|'[^']*'|"[^"]*") *:(?: +|$))?/;
var QUOTED = /^(?:'(?:[^']|'')*'(?!')|"(?:[^"\\]|\\[^])*")/;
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
    const [lead, spaces = "", dashes = "", key = ""] = LEAD.exec(text);
    const value = text.slice(lead.length);
    const here = (message, fixed) => ({
      line,
      column: lead.length,
      message,
      edits: fixed === void 0 ? void 0 : [replaceLine(line, fixed)]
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
        return here('This line is not of the form "key: value". Add the colon, or indent the line if it continues the one above.', pair ? `${pair[1]}: ${pair[2]}` : void 0);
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
  const quoted = QUOTED.exec(source.text.slice(start, source.lineEnd(end - 1)))?.[0];
  const last = source.lineAt(start + (quoted?.length ?? 0));
  if (!quoted || last < stop || source.text.slice(start + quoted.length, source.lineEnd(last)).trim())
    return void 0;
  const [, , dashes = "", key = ""] = LEAD.exec(source.line(line));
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
  const quoted = QUOTED.exec(text)?.[0];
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
  const message = "Text after > or | must be indented under its dash or key, by the same amount on each line. Indent this line further.";
  const indent = stray === first ? indentOf(source.line(line)) + 2 : indentOf(source.line(first));
  return { line: stray, column: indentOf(text), message, edits: [indentTo(source, stray, indent)] };
}

// build/tsc/rules/front-matter/yaml-duplicate-key.js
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
  const [above, below] = [linesUnder(source, earlier, end), linesUnder(source, later, end)];
  const dropLater = deleteLines(later, later + below.length);
  if (below.length === 0 && /:\s*$/.test(source.line(later)))
    return [dropLater];
  const [dashAbove, dashBelow] = [above, below].map((lines) => lines.find((text) => text.trim())?.search(/(?<=^ *)- /) ?? -1);
  if (dashAbove < 0 || dashBelow < 0)
    return [deleteLines(earlier, earlier + above.length)];
  const moved = below.map((text) => text && " ".repeat(dashAbove) + text.slice(dashBelow));
  const isSame = moved.join("\n") === above.join("\n");
  return isSame ? [dropLater] : [replaceLine(earlier + above.length, above.at(-1), ...moved), dropLater];
}
var yamlDuplicateKey = {
  name: "yaml-duplicate-key",
  summary: "a key that is given twice",
  severity: "error",
  required: true,
  kinds: YAML_KINDS,
  fixes: { unsafe: "Joins the two values if both are lists, and otherwise keeps the later one." },
  reason: "JSON holds one value for a key, so one of the two would be lost.",
  example: inFrontMatter("category: tip\ncategory: feature", "category: feature"),
  check({ source, yaml }, context) {
    if (!yaml?.fault || yaml.fault.kind !== "syntax")
      return;
    const start = yaml.start + yaml.fault.offset;
    const repeated = isRepeatedKey(yaml.fault) ? yaml.layout.repeated : [];
    if (repeated.length === 0) {
      const message = `The YAML cannot be read here: ${yaml.fault.reason.slice(0, 200)}. Delete or fix this line.`;
      context.report({ at: source.lineRange(source.lineAt(start)), message });
    }
    for (const { name, range: range2, first } of repeated) {
      const line = source.lineAt(range2.start);
      const renamed = `${source.text.slice(source.offset(line), range2.end)}-again-${range2.end}`;
      const unsafeFix = repeated.length > MOST_FIXED ? void 0 : keepOne(source, source.lineAt(first.start), line, yaml.fences.close);
      const apart = name ? [replaceLine(line, renamed + source.text.slice(range2.end, source.lineEnd(line)))] : [];
      context.report({
        at: range2,
        message: citing(source.lineAt(first.start), (onLine) => `The key ${quote(name)} is already set ${onLine}. Keep one of the two.`),
        unsafeFix,
        // The fixes for several repeated keys may overlap, so in that case the repair only renames
        // each key.
        repair: repeated.length === 1 && unsafeFix || apart
      });
    }
  }
};

// build/tsc/rules/front-matter/yaml-syntax.js
var yamlSyntax = {
  name: "yaml-syntax",
  summary: "invalid YAML",
  severity: "error",
  required: true,
  kinds: YAML_KINDS,
  fixes: {
    unsafe: "Fixes the indentation, the quotes, or a missing colon or space, if the YAML is then valid."
  },
  reason: "Front matter and manifests are YAML, and none of it can be read until all of it is valid.",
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

// build/tsc/rules/metadata/misread.js
var MUST_BE_READ = /* @__PURE__ */ new Set([
  ...["links", "insights", "exercises", "game"],
  ...["sections", "next", "prerequisites"]
]);
var severityUnder = ([topKey]) => MUST_BE_READ.has(String(topKey)) ? { severity: "error" } : {};
var mayHaveLostKeys = (context) => context.erred([yamlSyntax, yamlDuplicateKey]);

// build/tsc/rules/across-files/manifest-key.js
var manifestKey = {
  name: "manifest-key",
  summary: "a misspelt key in a manifest",
  severity: "warning",
  kinds: ["manifest"],
  fixes: { unsafe: MISSPELT_KEY_FIX },
  reason: "The app ignores a misspelt key, and all that the key lists. A key unlike any known one is left alone. Every manifest needs its `name`.",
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

// build/tsc/rules/across-files/missing-name.js
function foldersWith({ to, name }, { folders }) {
  if (to !== "lesson" && to !== "workout")
    return [];
  return folders.pathsOf(to === "lesson" ? "lesson" : "manifest").map((path2) => to === "lesson" ? path2.slice(0, -".md".length) : parentOf(path2)).filter((path2) => nameOf(path2) === name).map(parentOf);
}
var movedTo = (folder) => ({
  advice: `There is one with that name in ${quote(folder || ".")}. If it has moved there, delete this line.`,
  meant: null
});
function successorOf({ to, name, path: path2 }, { folder, folders }) {
  const topic = parentOf(folder);
  if (to !== "course" || path2[0] !== "next" || !name.startsWith(`${nameOf(topic)}:`))
    return void 0;
  const [head, ...others] = firstUnreached(coursesOf(topic, folders), folders.manifestAt);
  const isOnlyOne = head !== void 0 && others.length === 0 && head !== folder;
  return isOnlyOne ? `${nameOf(topic)}:${nameOf(head)}` : void 0;
}
function renameAdvice({ to, name }, near2, { folder, folders }) {
  if (near2 !== void 0 && inNfc(near2) === inNfc(name)) {
    const form2 = (text) => text === inNfc(text) ? "as one character (NFC)" : "apart from its letter (NFD)";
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
  const twin = others.find((other) => inNfc(other) === inNfc(name));
  const rename = renameAdvice(reference, twin, place);
  if (rename)
    return { advice: rename };
  const bare = name.replace(/\.md$|\/$/i, "");
  if (others.includes(bare))
    return {
      advice: `Leave out the ${name.slice(bare.length)} at the end. Type ${quote(bare)}.`,
      meant: bare
    };
  const elsewhere = foldersWith(reference, place);
  const topic = to === "lesson" ? parentOf(parentOf(folder)) : parentOf(folder);
  const inTopic = elsewhere.find((each) => `${each}/`.startsWith(joinPath(topic, "")));
  if (inTopic !== void 0)
    return movedTo(inTopic);
  const successor = successorOf(reference, place);
  if (successor !== void 0 && near(name, [successor]) === void 0)
    return {
      advice: `Nothing leads to ${quote(successor)} now. Type that here, or learners lose it and every course after it.`,
      meant: successor
    };
  const listed = to === "lesson" ? folders.listedIn(folder) : to === "workout" ? folders.workoutsListedIn(folder) : void 0;
  const unlisted = others.filter((other) => !listed?.has(inNfc(other)));
  const nearName = near(name, unlisted);
  if (nearName)
    return {
      advice: `The nearest name is ${quote(nearName)}. Correct the name, or delete this line.`,
      meant: nearName
    };
  if (elsewhere.length > 0)
    return movedTo(elsewhere[0]);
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

// build/tsc/rules/across-files/manifest-reference.js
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
      others: [...files.keys()].filter((slug) => !/^readme$/i.test(slug))
    };
  }
  const others = to === "workout" ? folders.foldersIn(folder) : inTopic();
  if (others.has(name))
    return void 0;
  return {
    problem: `There is no workout ${quote(name)} in this ${to === "workout" ? "course" : "topic"}`,
    others
  };
}
var manifestReference = {
  name: "manifest-reference",
  summary: "a manifest names something missing",
  severity: "error",
  kinds: ["manifest"],
  fixes: {
    unsafe: "Removes `.md` from the name, or replaces the name with the likeliest one that is not listed yet. For a deleted course, it puts in the course that came next. It deletes the name of a lesson or workout that has moved."
  },
  reason: "The app looks up each lesson, workout and course that a manifest names, and breaks on one that is not there.",
  example: within("README.md", "yaml", (text) => `${text}
`, { "queues.md": LESSON })("name: Data structures\ninsights:\n  - queues.md", "name: Data structures\ninsights:\n  - queues"),
  check(document, context) {
    const { yaml } = document;
    const { place } = context;
    if (!yaml || !place)
      return;
    let topic;
    const inTopic = () => topic ??= new Set(folderNamesUnder(place.folders, place.folder));
    const wrong = [];
    for (const reference of referencesIn(yaml)) {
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
    wrong.forEach(({ reference, missing }, index) => {
      const { advice: advice2, meant } = index < MOST_ADVISED ? adviceOn(reference, [...missing.others], wrong.length === 1, place) : { advice: "Correct the name, or delete this line." };
      const at = yaml.at(...reference.path);
      context.report({
        at: at.range,
        message: `${missing.problem}. ${advice2}`,
        unsafeFix: meant === null ? dropName(document, reference.path) : meant === void 0 ? void 0 : rewriteValue(yaml.source, at, reference.name, meant),
        // The empty repair keeps the fix from being applied in memory. Later rules also read this
        // manifest through `place.folders`, which would still give the old names, so the two versions
        // would disagree.
        repair: []
      });
    });
  }
};

// build/tsc/rules/across-files/manifest-list.js
var ONE_VALUE = /^( *)((?:[\w-]+|'[^']*'|"[^"]*") *: +)?(['"]?)$/;
function asList2(source, { range: range2 }) {
  const line = source.lineAt(range2.start);
  const text = source.line(line);
  const parts = ONE_VALUE.exec(text.slice(0, range2.start - source.offset(line)));
  const isFolded = /[>|][-+]?\s*$/.test(source.line(source.previousFilled(line)));
  if (!parts || isFolded || range2.end > source.lineEnd(line))
    return void 0;
  const [, indent = "", key = ""] = parts;
  const value = text.slice(indent.length + key.length);
  return key ? [replaceLine(line, `${indent}${key.trimEnd()}`, `${indent}  - ${value}`)] : [replaceLine(line, `${indent}- ${value}`)];
}
var manifestList = {
  name: "manifest-list",
  summary: "a malformed list in a manifest",
  severity: "warning",
  kinds: ["manifest"],
  fixes: {
    unsafe: "Turns the name into a list of one. That changes the JSON from a string to a list."
  },
  reason: "Lessons, workouts and courses are named in lists, even if there is only one. Without its dash, the JSON holds a string where the app expects a list.",
  example: within("README.md", "yaml", (text) => `${text}
`, { "queues.md": LESSON })("name: Data structures\ninsights: queues", "name: Data structures\ninsights:\n  - queues"),
  check({ source, yaml }, context) {
    for (const { name, path: path2, lacksList } of yaml ? referencesIn(yaml) : []) {
      if (!lacksList || name === void 0)
        continue;
      const place = yaml.at(...path2);
      const line = source.lineAt(place.range.start);
      if (context.erred([manifestReference], line, line))
        continue;
      context.report({
        at: place.range,
        message: `${quote(String(path2.at(-1)))} must be a list, even with only one name in it. Put ${quote(`- ${name}`)} on a line of its own below the key.`,
        unsafeFix: asList2(source, place)
      });
    }
  }
};

// build/tsc/rules/across-files/manifest-missing.js
var COURSE = {
  "README.md": "name: Basics\nsections:\n  '0':\n    - queues\n",
  "queues/fifo.md": LESSON
};
var manifestMissing = {
  name: "manifest-missing",
  summary: "a workout or course with no manifest",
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
    for (const { to, name, path: path2 } of referencesIn(yaml)) {
      if (name === void 0 || to !== "workout" && (to !== "course" || !folder.includes("/")))
        continue;
      const named2 = to === "workout" ? joinPath(folder, name) : nextCourses(folder, { next: name })[0];
      if (!named2 || !folders.foldersIn(parentOf(named2)).has(nameOf(named2)) || folders.hasManifest(named2))
        continue;
      context.report({
        at: yaml.at(...path2).range,
        message: `The ${to} ${quote(name)} has no manifest, so an app cannot show it. Give its folder a README.md with "name" and "${to === "workout" ? "insights" : "sections"}", or delete this line.`
      });
    }
  }
};

// build/tsc/rules/across-files/manifest-text.js
var manifestText = {
  name: "manifest-text",
  summary: "text after the end of a manifest",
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

// build/tsc/rules/across-files/workout-unlisted.js
var lastSection = ({ sections }) => Array.isArray(sections) && sections.length > 0 ? ["sections"] : ["sections", Object.keys(isMap(sections) ? sections : {}).at(-1) ?? "0"];
var workoutUnlisted = {
  name: "workout-unlisted",
  summary: "a workout that its course leaves out",
  severity: "warning",
  kinds: ["manifest"],
  fixes: { unsafe: "Adds the name to the course's last section. The workout may be a draft." },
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
    if (!listed || listed.has(inNfc(name)))
      return;
    const workouts = place.folders.foldersIn(course);
    const missing = [...listed].filter((each) => !workouts.has(each));
    if (misspelling(name, missing))
      return;
    context.report({
      at: source.lineRange(0),
      message: `The course's README.md, one folder up, does not list the workout ${quote(name)}, so no learner gets it. Add it under "sections" there.`,
      fixElsewhere: listingFix(place.folders, course, name, lastSection)
    });
  }
};

// build/tsc/rules/across-files/all.js
var MANIFEST_SYNTAX_RULES = [manifestFormatted];
var MANIFEST_RULES = [
  manifestLost,
  manifestText,
  manifestKey,
  manifestReference,
  // manifest-list runs after manifest-reference, so that it can skip a line whose name is already
  // reported as missing.
  manifestList,
  manifestMissing,
  workoutUnlisted,
  courseOrder,
  courseUnreached
];
var mentionsEnki = ({ source }) => /enki\.com\/(?:glossary|insights)\//i.test(source.text);
var AMONG_OTHERS_RULES = [
  lessonUnlisted,
  ...onlyIf(mentionsEnki, [glossaryLink, lessonLink])
];

// build/tsc/rules/file/artifact-path.js
var artifactPath = {
  name: "artifact-path",
  summary: "a path that an artifact cannot hold",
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

// build/tsc/rules/file/block-length.js
function checkBlocks(source, blocks, context) {
  for (const block of blocks) {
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
var blockLength = {
  name: "block-length",
  summary: "a paragraph, list or table is too long",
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
  check: ({ source, blocks }, context) => checkBlocks(source, blocks, context)
};

// build/tsc/rules/file/file-unreadable.js
var fileUnreadable = {
  name: "file-unreadable",
  summary: "a file that cannot be read",
  severity: "error",
  required: true,
  reason: "A file that cannot be read would otherwise be missing from the output without any notice.",
  example: {
    wrong: described("`lesson.md` is a symbolic link to a file that is gone.", () => ({
      "lesson.md": { linkTo: "gone.md" }
    })),
    right: described("`lesson.md` is the lesson itself.", () => ({ "lesson.md": LESSON }))
  }
};
var unreadable = (cause) => fileProblem(fileUnreadable, `This file cannot be read: ${cause}. Put the lesson itself here, or delete the file.`);

// build/tsc/rules/file/merge-conflict.js
var OPEN = /^<{7}(?: |$)/;
var DIVIDER = /^(?:={7}|\|{7})(?: |$)/;
var TEACHES = /\b(?:merge|rebase)[ -]conflict|\bconflict markers?\b|\bgit\b.{0,200}\b(?:merg|conflict)|\b(?:merg|conflict).{0,200}\bgit\b/i;
var CLOSE = /^>{7}(?: |$)/;
function conflictAt(source, first) {
  let divider;
  for (let line = first + 1; line < source.lines.length && !OPEN.test(source.line(line)); line++) {
    if (DIVIDER.test(source.line(line)))
      divider ??= line;
    if (CLOSE.test(source.line(line))) {
      return { last: line, repair: [deleteLines(first), deleteLines(divider ?? line, line)] };
    }
  }
  return { last: first, repair: [deleteLines(first), ...divider ? [deleteLines(divider)] : []] };
}
var mergeConflict = {
  name: "merge-conflict",
  summary: "conflict markers from git",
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
      const opens = OPEN.test(source.line(line));
      if (!opens && !CLOSE.test(source.line(line)))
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

// build/tsc/rules/file/nesting-depth.js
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
function deepBracket(source, leaf) {
  const { start, end } = rangeOf(source, leaf);
  if (end - start < 512)
    return void 0;
  for (const pair of PAIRS) {
    let open2 = 0;
    for (const { 1: opens, 2: closes, index } of source.text.slice(start, end).matchAll(pair)) {
      if (opens && ++open2 > LIMITS.nesting)
        return start + index;
      if (closes && open2 > 0)
        open2--;
    }
  }
  return void 0;
}
var nestingDepth = {
  name: "nesting-depth",
  summary: "lists or quotes nested too deeply",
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

// build/tsc/rules/file/output-clash.js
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
  summary: "two files with one output path",
  severity: "error",
  required: true,
  kinds: ALL_KINDS,
  reason: "If two files would be written to the same output path, one of them would be lost.",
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

// build/tsc/rules/file/output-conflict.js
var outputConflict = {
  name: "output-conflict",
  summary: "another file is in the output's place",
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

// build/tsc/lesson/footnote-references.js
var REFERENCE = /\[(\d{1,9})\]/g;
var ADDRESS_WITH_INDEX = /https?:\/\/[^\s?]{1,500}\?[^\s]{0,500}\[\d+\][=&[]/g;
function referencesIn2(text, offset, spans) {
  const prose = spans ? withMasks(text, spans, offset) : withMasks(text, scanSpans(text, /* @__PURE__ */ new Set()));
  const outsideAddresses = prose.replace(ADDRESS_WITH_INDEX, ({ length }) => MASK.repeat(length));
  return Array.from(outsideAddresses.matchAll(REFERENCE), ({ 0: typed, 1: number, index }) => ({
    number: Number(number),
    start: offset + index,
    end: offset + index + typed.length
  }));
}

// build/tsc/rules/footnote/references.js
var referencesAmong = ({ markdown }, passages) => passages.flatMap(({ text, offset, leaf }) => referencesIn2(text, offset, markdown.spans(leaf)));
var findReferences2 = perDocument((document) => referencesAmong(document, passagesOf(document)));
var numbersMeant = perDocument(({ source: { text } }) => {
  const numbers = /* @__PURE__ */ new Set();
  const defined = new Set(Array.from(text.matchAll(/^\[(\d{1,9})\]:/gm), (match2) => match2[1]));
  for (const [, caret, number] of text.matchAll(/(?<=.)\[(\^?)(\d{1,9})\]/g)) {
    if (caret || defined.has(number))
      numbers.add(Number(number));
  }
  return numbers;
});
var numbersInProse = perDocument((document) => new Set(findReferences2(document).map(({ number }) => number)));
var isReferredTo = (document, number) => numbersInProse(document).has(Number(number)) || numbersMeant(document).has(Number(number));

// build/tsc/rules/footnote/footnote-syntax.js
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
    const [, number2 = "", separator = "", name = "", rest = ""] = inside;
    const mayBeText = /^[\s,]*$/.test(separator) || /["',]/.test(name) && !/[.:]/.test(separator);
    const mayBeOwnSign = /^\s+[.:-]$/.test(separator);
    return {
      number: number2,
      name: name.trim(),
      rest,
      // If text follows the bracket, the line may be a sentence with a range, as in "[2 - n] in
      // all".
      isCertain: !mayBeText && !mayBeOwnSign && rest.trim() === "",
      mayBeText
    };
  }
  const outside = NAME_OUTSIDE.exec(text);
  if (outside && (outside[2] || startsParagraph && isNew(outside[1]))) {
    const [, number2 = "", colon, name = ""] = outside;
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
    // A footnote's text may hold `{1: "a"}` or `(10:30)`. Such a line is surely a label only if the
    // lesson refers to its number and no other footnote has that number.
    mayBeText: text[0] !== "[" && !(isNew(number) && isReferredTo(document, number))
  };
}
var footnoteSyntax = {
  name: "footnote-syntax",
  summary: "a malformed [N: Name]",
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
        // A line that may be ordinary text gets only a warning. The section's first line is the
        // exception, since text there would belong to no footnote.
        severity: attempt.mayBeText && line > blocks[0].line ? "warning" : "error",
        ...attempt.isNameless ? { repair: edits } : fixWith(edits, isSafe)
      });
    }
  }
};

// build/tsc/rules/footnote/footnote-empty.js
var footnoteEmpty = {
  name: "footnote-empty",
  summary: "a footnote with no text",
  severity: "error",
  reason: "A footnote with no text opens an empty card.",
  example: inFootnotes("[1: FIFO]", "[1: FIFO]\nFirst in, first out."),
  check({ source, footnotes: footnotes2 }, context) {
    for (const { text, line, number } of footnotes2) {
      if (text.trim() !== "" || context.erred([footnoteSyntax], line, line))
        continue;
      context.report({
        at: source.lineRange(line),
        message: `Footnote ${number} has no text. Type it on the next line, outside the brackets.`
      });
    }
  }
};

// build/tsc/rules/footnote/footnote-number.js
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
  for (const { number } of document.footnotes)
    wanted.delete(Number(number));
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
  for (const { reference, meant } of strays) {
    if (reference.number > meant || !strays.some((other) => other.reference.number === meant && other.meant === reference.number))
      continue;
    context.report({
      at: reference,
      message: `[${reference.number}] and [${meant}] each lead to the footnote of the other's word. Swap the two numbers.`,
      severity: "warning"
    });
  }
}
var footnoteNumber = {
  name: "footnote-number",
  summary: "a footnote number that is used twice",
  severity: "error",
  fixes: {
    unsafe: "Gives the second footnote a number that the text refers to and that no other footnote has."
  },
  reason: "A reference finds its footnote by number, so a second one with that number is never shown. Two numbers that seem to be swapped are a warning.",
  example: inContent(lesson(1), lesson(2)),
  check(document, context) {
    const { source, footnotes: footnotes2 } = document;
    checkSwapped(document, context);
    let wanted;
    const lines = /* @__PURE__ */ new Map();
    for (const { number, line, start } of footnotes2) {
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
};

// build/tsc/rules/footnote/footnote-stray-text.js
var footnoteStrayText = {
  name: "footnote-stray-text",
  summary: "text above the first footnote",
  severity: "error",
  reason: "Text above the first `[N: Name]` belongs to no footnote, so the app never shows it.",
  example: inFootnotes("Some terms:\n\n[1: FIFO]\nFirst in, first out.", "[1: FIFO]\nFirst in, first out."),
  check({ source, footnoteBlocks: [first], footnotes: footnotes2 }, context) {
    if (!first || footnotes2[0]?.line === first.line)
      return;
    context.report({
      at: firstLine(source, first),
      message: 'This text belongs to no footnote. Put a line such as "[1: Name]" above it, or delete it.'
    });
  }
};

// build/tsc/rules/support/address.js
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
  const [typed = "", word = "", marks = ""] = SCHEME.exec(url) ?? [];
  const isOther = marks === "://" && /^(?:s?ftps?|wss?)$/i.test(word);
  const scheme = !isOther && word && nearest(word, ["https", "http"], 1);
  if (scheme) {
    const isValid = marks === "://" && word.toLowerCase() === scheme;
    return isValid ? url : `${scheme}://${url.slice(typed.length)}`;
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
var LONGEST = 4e3;
function addressFault(url, noun) {
  if (url.length > LONGEST || IS_PLAIN.test(url) || WITHOUT_HOST.test(url))
    return void 0;
  const bare = withoutJunk(url);
  const meant = glossaryPath(bare) ? bare : withScheme(bare);
  if (meant === void 0 || !hasRealHost(meant)) {
    const problem = /^#?$/.test(url) ? `This ${noun} has no address.` : `${quote(url)} is not a web address, so this ${noun} leads nowhere.`;
    return { message: `${problem} Type one that starts with https://, or delete the ${noun}.` };
  }
  if (meant === url)
    return void 0;
  if (meant === bare) {
    const junk = url.startsWith(bare) ? `ends in ${quote(url.slice(bare.length))}` : "";
    return {
      message: junk ? `This address ${junk}, which is probably not part of it. Delete that.` : `The marks around this address become part of it. Type ${quote(meant)} alone.`,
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

// build/tsc/rules/prose/filters.js
function passagesAt(document, pattern) {
  const { source, checkedLeaves } = document;
  const leaves = [];
  let found2 = -1;
  for (const leaf of checkedLeaves) {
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
  return passagesAmong(document, leaves);
}
var proseWithout = (pattern) => (document) => passagesAt(document, pattern);
var MARKS = String.raw`\x60*_<&|[\]\\/`;
var LONE_MARK = String.raw`(?<=[a-zA-Z\d])_(?=[a-zA-Z\d])|(?<!:|[)}]\([\w.-]{1,80})/|[<&](?= )`;
var CODE = String.raw`\x60(?!\s)[^\x60\n|]+(?<!\s)\x60(?!\x60)`;
var EMPHASIS = String.raw`(?<![^\s(])(\*\*?|_)(?!\s)(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+(?<!\s)\1(?![^\s.,:;!?)[-])`;
var LINK = String.raw`(?<!! )\[(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+\]\(${PLAIN_ADDRESS}(?<!\.(?:png|jpe?g|gif|svg|webp))\)(?![{)])`;
var FOOTNOTE = String.raw`(?<!!)\[\d+(?::[^${MARKS}\n]*)?\](?![([])(?<!(?<!\S)\[\d+\](?=:)|>\[\d+\])`;
var PLAIN_RUN = new RegExp(`(?:${[`[^${MARKS}]+`, CODE, EMPHASIS, LINK, FOOTNOTE, LONE_MARK].join("|")})*`, "iy");
var wellFormedProse = perDocument((document) => passagesAt(document, PLAIN_RUN));

// build/tsc/rules/support/edits.js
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

// build/tsc/rules/structure/section-signs.js
var MOST_LINES2 = 200;
function linesUnder2(document, heading) {
  const { source } = document;
  const lines = [];
  const end = Math.min(source.lines.length, heading + MOST_LINES2);
  for (let line = heading + 1; line < end; line++) {
    const text = source.line(line);
    const isDivider = isDashLine(text) && text.trim() !== "-";
    if ((isDivider || /^##[^#]/.test(text)) && !document.isCode(line))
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
function isPlainTypo(typed, name) {
  const word = bareHeading(typed);
  if (respelling(word, [name]))
    return true;
  const mayBeWord = word.length === name.length ? sortedLetters(word.toLowerCase()) !== sortedLetters(name.toLowerCase()) : /[sd]$/i.test(word);
  return !mayBeWord && isCertainTypo(word, name, [...SECTION_NAMES]);
}
function isSurelySection(document, line, typed, name) {
  if (fits(linesUnder2(document, line), name))
    return true;
  if (!isPlainTypo(typed, name))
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

// build/tsc/rules/structure/unknown-section.js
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
  summary: "a section with an unknown name",
  severity: "error",
  required: true,
  fixes: {
    safe: "Corrects the name if it is an obvious typo, or if the text under it fits only that section.",
    unsafe: "Types the nearest section name, though the typed name is a real word. If no name is near, it names the section after what it holds, or makes the heading a `###`."
  },
  reason: "The JSON has a key for each of seven sections, and no place for any other.",
  example: afterContent("---\n\n## Excercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source, outline } = document;
    let taken;
    for (const section2 of outline.sections) {
      const { name, heading } = section2;
      if (isSectionName(name))
        continue;
      taken ??= new Set(outline.sections.map((other) => other.name));
      const lines = linesUnder2(document, heading.endLine);
      const meant = sectionLike(name);
      const advice2 = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(SECTION_NAMES)}. For a subheading, type ### or delete the --- above.`;
      const fixes = meant && !taken.has(meant) ? fixWith([replaceBlock(heading, `## ${meant}`)], isPlainTypo(name, meant) || fits(lines, meant)) : { unsafeFix: guess(document, section2, lines, taken), repair: [] };
      context.report({
        at: headingRange(source, heading),
        message: `Unknown section ${quote(name)}.${lookAlikeNote(name)} ${advice2}`,
        ...fixes
      });
      if (meant)
        taken.add(meant);
    }
  }
};

// build/tsc/rules/footnote/footnote-undefined.js
var footnoteUndefined = {
  name: "footnote-undefined",
  summary: "a reference to a missing footnote",
  severity: "warning",
  reason: "A reference with no footnote leads nowhere. Code, `[0]` and answers are left alone.",
  example: inContent("A queue[1].", "A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out."),
  skips: proseWithout(/\[\d+\]/g),
  check(document, context) {
    const references = referencesAmong(document, context.passages());
    if (references.length === 0 || context.erred([footnoteNumber, footnoteStrayText]))
      return;
    const { source, footnotes: footnotes2, questions } = document;
    if (footnotes2.length === 0 && context.erred([unknownSection]))
      return;
    const defined = new Set(footnotes2.map(({ number }) => Number(number)));
    const isAnswer = (line) => questions.some(({ answers }) => line >= (answers[0]?.line ?? Infinity) && line <= answers.at(-1).endLine);
    for (const reference of references) {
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
};

// build/tsc/rules/structure/fence-causes.js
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
    const isCloser = source.previousFilled(at) === previous ? isBlank(source.line(at + 1)) : SHOWS_MARKDOWN.test(language);
    if (previous === line || !isCloser || !SHOWS_MARKDOWN.test(language) && findSectionOpening(source, line, at))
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
    message: "This code is not indented, so it does not belong to the item above. Indent it, and its closing fence, as far as the fence that opens it.",
    unsafeFix: edits
  };
}

// build/tsc/rules/structure/fence-end.js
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

// build/tsc/rules/structure/fence-unclosed.js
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
  summary: "a code block that is never closed",
  severity: "error",
  reshapes: true,
  fixes: {
    unsafe: "Closes the fence where the code seems to end, deletes an extra fence, lengthens a fence whose code shows another fence, or indents code under its bullet."
  },
  kinds: MARKDOWN_KINDS,
  reason: "An open fence turns all below it into code, so sections and answers vanish from the JSON. One that merely runs to the end of the file is a warning. To show a fence inside a code block, give the outer one four backticks.",
  example: inContent("```js\nqueue.shift();\n\n---\n\n## Exercise\n\nBuild a queue.", "```js\nqueue.shift();\n```\n\n---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    const fences = [];
    for (const block of document.blocks) {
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
};

// build/tsc/rules/footnote/footnote-unused.js
var footnoteUnused = {
  name: "footnote-unused",
  summary: "a footnote that nothing refers to",
  severity: "warning",
  reason: "Learners reach a footnote only through a reference to it in prose.",
  example: inFootnotes("[1: FIFO]\nFirst in, first out.\n\n[2: LIFO]\nLast in, first out.", "[1: FIFO]\nFirst in, first out."),
  check(document, context) {
    const { source, footnotes: footnotes2 } = document;
    if (footnotes2.length === 0 || context.erred([fenceUnclosed]))
      return;
    for (const { number, line, start, end } of footnotes2) {
      if (isReferredTo(document, number))
        continue;
      context.report({
        at: { start: source.offset(line, start), end: source.offset(line, end) },
        message: `Nothing refers to footnote ${number}. Type [${number}] in the prose where it belongs, outside code, or delete the footnote.`
      });
    }
  }
};

// build/tsc/rules/structure/unopened.js
var HEADING = /^ {0,3}(-{3,}[ \t]*)?(#{1,6})[ \t]*([^#].{2,30})$/;
var dividerAt = (source, line) => setApart(source, line, "---");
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
  const [, joined, marks, typed] = HEADING.exec(source.line(line)) ?? [];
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

// build/tsc/rules/footnote/footnotes-heading-missing.js
var footnotesHeadingMissing = {
  name: "footnotes-heading-missing",
  summary: "footnotes outside their section",
  severity: "error",
  fixes: {
    safe: "Adds the heading between a divider and a label that the text refers to.",
    unsafe: "The same if there is no divider or no reference, though the text below may belong to the section above."
  },
  reason: "A footnote counts only in the Footnotes section. Anywhere else it is plain text in the section above.",
  example: inContent("A queue[1].\n\n---\n\n[1: FIFO]\nFirst in, first out.", "A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out."),
  onlyIf: ({ source }) => /\[\d+:/.test(source.text),
  check(document, context) {
    const { source, outline: { sections } } = document;
    const footnotes2 = document.section("Footnotes");
    for (const { name, blocks } of sections) {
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
        const opening = blocks[index - 2]?.type === "thematicBreak" ? [] : [...dividerAt(source, above.line), ""];
        return context.report({
          at: firstLine(source, above),
          message: 'This heading opens no section. Type --- and "## Footnotes" here.',
          unsafeFix: [replaceLine(above.line, ...opening, "## Footnotes")]
        });
      }
      const hasDivider = blocks[index - 1]?.type === "thematicBreak";
      const lead = hasDivider ? setApart(source, block.line) : [...dividerAt(source, block.line), ""];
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
};

// build/tsc/rules/front-matter/front-matter-missing.js
var frontMatterMissing = {
  name: "front-matter-missing",
  summary: "a lesson with no front matter",
  severity: "error",
  required: true,
  reason: "The app needs each lesson's metadata. A Markdown file that is not a lesson belongs under `ignore` in the config.",
  example: inOpening("# Queues", "---\nauthor: enki\n---\n\n# Queues"),
  check({ source }, context) {
    const first = source.nextFilled(-1);
    if (isFrontMatterFence(source.line(first)))
      return;
    const isEmpty = first === source.lines.length;
    context.report({
      at: source.lineRange(0),
      message: `${isEmpty ? "This file is empty" : "This lesson has no front matter"}. Start it with a --- line, then lines such as "author: your-name", then another --- line.${context.place ? ' If it is not a lesson, list it under "ignore" in compile-json.yml.' : ""}`,
      repair: [isEmpty ? insertLines(0, ...LESSON.split("\n")) : insertLines(first, "---", "---")]
    });
  }
};

// build/tsc/lesson/is-manifest.js
var keyAmong = (names) => new RegExp(`^ {0,3}['"]?(?:${names})['"]?[ \\t]*:`);
var LIST_KEY = keyAmong("insights|exercises|sections|startingPoints");
var NAMING_KEY = keyAmong("name|description");
var OTHER_KEY = keyAmong("slug|type|icon|color|language|core|aspects|availableAspects|learnType|standards|game|section|next|prerequisites");
var FITS_YAML = /^(?:[#\s-]|[<=>]{7})/;
var LABEL = /^(?!Name|Description)[A-Z]/;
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
  let hasTypicalKey = false;
  for (const [index, line] of withoutFencedCode(lines).entries()) {
    if (isBlank(line))
      continue;
    const opensList = LIST_KEY.test(line);
    if (opensList && /:\s*$/.test(line) && /^\s+['"\d-]/.test(lines[index + 1] ?? ""))
      return true;
    hasTypicalKey ||= opensList || NAMING_KEY.test(line);
    if (opensList || NAMING_KEY.test(line) || OTHER_KEY.test(line))
      keys++;
    else if (!FITS_YAML.test(line) && !startsWithYamlKey(line))
      prose++;
  }
  return hasTypicalKey && keys >= prose;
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
  if (!LABEL.test(first) || hasManifestKeys(source))
    return true;
  return isFrontMatterFence(source.line(source.nextFilled(-1))) || !readYaml(source.text).fault;
}

// build/tsc/rules/front-matter/front-matter-start.js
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
    message: isReply ? `The lesson is inside a reply and its code block. Delete everything above the opening ---${closes ? ", and everything from the fence that closes the block" : ""}.` : `${wrapsYaml ? "The front matter" : "The whole lesson"} is inside a code block. Delete this line${closes ? ", and the fence that closes it" : ""}.`,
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
  const [first, last] = [source.nextFilled(-1), source.previousFilled(source.lines.length)];
  context.report({
    at: source.lineRange(first),
    message: "This manifest is inside a code block. Delete everything except the YAML between its fences.",
    unsafeFix: [
      deleteLines(first, fence.line),
      ...fence.endLine <= last ? [deleteLines(fence.endLine, last)] : []
    ]
  });
}
var frontMatterStart = {
  name: "front-matter-start",
  summary: "front matter that opens wrongly",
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

// build/tsc/rules/front-matter/front-matter-unclosed.js
var HEADLINE = /^(?:---\s*)?#(?!#|\s*compile-json:)/;
var FIRST_SECTION = /^## (?:Content|Exercise)\s*$/;
function swallowedBody(source, open2) {
  const close = nextFence(source, open2);
  const closed = close < source.lines.length;
  const inside = source.lines.slice(open2 + 1, close);
  const section2 = inside.findIndex((line) => FIRST_SECTION.test(line));
  if (closed && section2 < 0 && !source.line(source.nextFilled(close)).startsWith("##"))
    return void 0;
  const above = section2 < 0 ? inside : inside.slice(0, section2);
  const headline2 = above.findLastIndex((line) => HEADLINE.test(line));
  const isComment2 = startsWithYamlKey(source.line(source.nextFilled(open2 + 1 + headline2)));
  if (headline2 >= 0 && !isComment2)
    return open2 + 1 + headline2;
  if (section2 >= 0)
    return open2 + 1 + section2;
  return closed ? void 0 : close;
}
var frontMatterUnclosed = {
  name: "front-matter-unclosed",
  summary: "front matter with no closing ---",
  severity: "error",
  required: true,
  reshapes: true,
  fixes: {
    safe: "Replaces a closing line of the wrong dashes with `---`.",
    unsafe: "Adds the closing `---` above the headline, or drops what shares its line."
  },
  reason: "Without its closing `---`, the front matter takes in the headline and runs to the first section.",
  example: inOpening("---\nauthor: enki\n--\n\n# Queues", "---\nauthor: enki\n---\n\n# Queues"),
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

// build/tsc/rules/front-matter/yaml-growth.js
var SIZE = `${LIMITS.expandedYaml / 1024 / 1024} MiB`;
var yamlGrowth = {
  name: "yaml-growth",
  summary: "aliases that grow too large",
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

// build/tsc/rules/front-matter/yaml-unseen-indent.js
var ANY = new RegExp(`[${ODD_SPACES}]`);
var LEAD2 = new RegExp(`^[ ${ODD_SPACES}]+(?=- |[\\w-]+:(?:\\s|$))`);
var BLOCK_TEXT = /^( *).* [|>][-+\d]*\s*(?:#.*)?$/;
function linesOfText(yaml, badlyIndented) {
  const { source } = yaml;
  const lines = /* @__PURE__ */ new Map();
  for (const { place } of scalarsUnder(yaml.layout.root)) {
    const style = styleOf(source, place);
    const [first, last] = [source.lineAt(place.range.start), source.lineAt(place.range.end - 1)];
    if (style === "plain" && badlyIndented.has(first))
      continue;
    for (let line = style === "block" ? first : first + 1; line <= last; line++)
      lines.set(line, style === "plain" ? "maybe" : "surely");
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
  summary: "an indent of non-breaking spaces",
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
    const mistakes = lines.filter((line) => inText.get(line) !== "surely");
    const [first] = mistakes;
    if (first === void 0)
      return;
    const edits = mistakes.map((line) => {
      const text = source.line(line);
      const indent = (lead) => " ".repeat(withoutZeroWidth(lead).length);
      return replaceLine(line, text.replace(LEAD2, indent));
    });
    const others = mistakes.length > 1 ? `, here and on ${mistakes.length - 1} more below` : "";
    context.report({
      at: { start: source.offset(first), end: source.lineEnd(first) },
      message: `This line is indented with ${nameLookAlike(source.line(first))}, which does not indent YAML. Type plain spaces${others}.`,
      severity: mistakes.every((line) => inText.has(line)) ? "warning" : "error",
      ...fixWith(edits, !mistakes.some((line) => inText.has(line)))
    });
  }
};

// build/tsc/rules/support/repeats.js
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

// build/tsc/rules/choice/answers.js
var LEAST_ANSWERS = 2;
var correctOnceFixed = ({ correct }) => correct || 1;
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
  return choice.answers.flatMap((answer, index) => {
    const { text, range: range2 } = answer;
    const isEmpty = !/^[&<]/.test(text) && isUnseen(text);
    const cause = isEmpty ? void 0 : hiddenBecause(text);
    if (!isEmpty && !cause)
      return [];
    const mayGo = isEmpty && index >= correctOnceFixed(choice) && choice.answers.length > LEAST_ANSWERS;
    const finding = {
      at: range2,
      message: cause ? `This answer shows as nothing. ${cause}` : `This answer is empty.${lookAlikeNote(text)} Type it after the bullet${mayGo ? ", or delete the line" : ""}.`,
      // An answer that is an HTML comment, a link definition or a link with no text gets only a warning,
      // because the question may be about that very syntax.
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

// build/tsc/rules/game/examples.js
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

// build/tsc/rules/structure/html-unclosed.js
function closeComment(source, block) {
  let last = block.line;
  while (last < block.endLine && !isBlank(source.line(last + 1)))
    last++;
  return replaceLine(last, `${source.line(last).trimEnd().replace(/ ?(?:->|--)$/, "")} -->`);
}
var htmlUnclosed = {
  name: "html-unclosed",
  summary: "HTML that is never closed",
  severity: "error",
  reshapes: true,
  fixes: { unsafe: "Closes a comment at the end of its paragraph." },
  kinds: MARKDOWN_KINDS,
  reason: "A line that starts with `<!--`, `<?`, `<script>`, `<style>`, `<pre>` or `<textarea>` opens HTML that runs until it is closed, over any section below. Where it swallows no section this is a warning.",
  example: inContent("<!-- say more here\n\n---\n\n## Exercise\n\nBuild a queue.", "<!-- say more here -->\n\n---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    for (const block of document.blocks) {
      const end = htmlEnd(source, block);
      if (!end || block.line === block.endLine)
        continue;
      const opener = /<[^\s>]{1,9}>?/.exec(source.line(block.line))?.[0] ?? "<";
      const closed = end.test(source.line(block.endLine));
      const section2 = findSectionOpening(source, block.line + 1, block.endLine);
      const isComment2 = opener.startsWith("<!--") && !source.slice(block.line + 1, block.endLine).includes("<!--");
      if (section2 ? closed && isComment2 : closed || document.readingAt(block.line) === "game")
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
};

// build/tsc/rules/game/game-to-check.js
function gameToCheck(document, context) {
  const game = gameOf(document);
  if (!game)
    return void 0;
  const { line, endLine } = stretchOf(gameSection(document));
  return context.erred([fenceUnclosed, htmlUnclosed, mergeConflict], line, endLine) ? void 0 : game;
}
var choiceRounds = (game) => game?.type === "fillTheGap" || game?.type === "evaluateThis" ? game.rounds.filter(({ isValid }) => isValid) : [];

// build/tsc/rules/game/game-answer-empty.js
var gameAnswerEmpty = {
  name: "game-answer-empty",
  summary: "an empty answer in a round",
  severity: "warning",
  fixes: { unsafe: "Deletes a wrong answer that is empty, though its text may have been lost." },
  reason: "An empty answer is a blank button. It is an error where that is the correct answer, or the only wrong one.",
  example: inGame("fillTheGap")(`${CHOICE}
-`, CHOICE),
  check(document, context) {
    for (const round of choiceRounds(gameToCheck(document, context))) {
      if (round.answers.length < LEAST_ANSWERS)
        continue;
      const filled2 = round.answers.filter(({ text }) => text !== "").length;
      for (const { answer, finding } of emptyAnswers(document.source, round)) {
        const isNeeded = answer.text === "" && (answer.correct || filled2 < LEAST_ANSWERS);
        context.report(isNeeded ? { ...finding, severity: "error", unsafeFix: void 0 } : finding);
      }
    }
  }
};

// build/tsc/rules/choice/mark-words.js
var RIGHT_WORD = "(?:the |this is (?:the )?)?(?:correct|right)(?: answer| one| option)?|answer|this one";
var WRONG_WORD = "(?:incorrect|wrong)(?: answer)?|distractor";
var RIGHT_SIGN = "(?:[\\u2713\\u2714\\u2705\\u2611]\\ufe0f?|\\ud83d\\uddf8|:(?:white|heavy)_check_mark:)";
var WRONG_SIGN = "[\\u2715-\\u2718\\u274c\\u274e\\u2610\\u2612]\\ufe0f?";
var POINTER = "-{1,2}|[\\u2013\\u2014\\u2190]|<[-=]{1,3}|[-=]>|//|#";

// build/tsc/rules/choice/marks.js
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
var SIDES = /\bleft\b/i;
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
    const [, lead = "", text = ""] = /^(\s*\S\s*)(.*)$/s.exec(source.line(item.line).trimEnd());
    const plain = { item, lead, text, bare: text, says: void 0 };
    if (hasBoxes && EMPTY_BOX.test(text))
      return { ...plain, bare: text.replace(EMPTY_BOX, ""), says: "wrong" };
    if (IS_CODE.test(text) && !hasBoxes && !hasWrongLabel)
      return plain;
    for (const [says, pattern] of [
      ["right", RIGHT],
      ["wrong", WRONG]
    ]) {
      const bare = text.replace(pattern, "").replace(pattern, "").trim();
      if (bare !== text && bare !== "")
        return { ...plain, bare, says };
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
  const correct = correctOnceFixed(choice);
  const read = readMarks(source, answers);
  const bold = read.some(({ says }) => says) ? void 0 : boldMarks(read, correct);
  const all = bold ?? read;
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
  if (!bold && crossed.length === 0 && answers.some(({ text }) => SIDES.test(text)) && ticked.every(({ text, bare }) => /right/i.test(text.replace(bare, ""))))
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

// build/tsc/rules/game/game-answer-marked.js
var gameAnswerMarked = {
  name: "game-answer-marked",
  summary: "a round's answer marked as correct",
  severity: "error",
  fixes: {
    unsafe: "Moves the marked answers to the top, and takes the marks out, though a mark may belong to the answer."
  },
  reason: "In a round, as in a question, the first answer is the correct one whatever is ticked, and the player sees the mark. Where the marked answer does come first, or the mark could belong to the answer, this is a warning.",
  example: inGame("fillTheGap")(`${PROMPT}

- [ ] pop
- [x] shift`, CHOICE),
  check(document, context) {
    for (const round of choiceRounds(gameToCheck(document, context))) {
      const finding = markFinding(document.source, round);
      if (finding)
        context.report(finding);
    }
  }
};

// build/tsc/rules/game/faults.js
function reportFaults(document, context, wordings) {
  const { source } = document;
  for (const { kind, line, edits } of gameToCheck(document, context)?.faults ?? []) {
    const wording2 = wordings[kind];
    if (!wording2)
      continue;
    const { message, isCertain = false, mayBeMeant } = wording2;
    context.report({
      at: source.lineRange(line),
      message: typeof message === "string" ? message : message(source.line(line)),
      severity: mayBeMeant ? "warning" : void 0,
      ...edits && fixWith(edits, typeof isCertain === "function" ? isCertain(source, line) : isCertain),
      // No repair is needed, because the parser has already read the rest of the game as if the fault
      // were fixed.
      repair: []
    });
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

// build/tsc/rules/game/game-bare-code.js
var WORDINGS = {
  "fence-in-bare-code": {
    message: "In bugSpot, code is written without fences, so the player sees a fence as a line of the code. Delete the fences of this round."
  }
};
var gameBareCode = withFaults(WORDINGS, {
  name: "game-bare-code",
  summary: "a fence in a bugSpot round",
  severity: "warning",
  fixes: {
    unsafe: "Deletes the fence lines, though a round about Markdown may mean to show them."
  },
  reason: "In `bugSpot` every line of a round is shown as code, and so is a fence.",
  example: inGame("bugSpot")(`${FENCE}js
${BUG}
${FENCE}`, BUG)
});

// build/tsc/rules/game/repeats.js
var MOST_REPEATED_ITEMS = 1e3;
function repeatedItems({ rounds }, side) {
  return repeats(rounds.filter(({ isValid }) => isValid), ({ text }) => text).filter(({ first, again }) => first.side === again.side === (side === "same")).slice(0, MOST_REPEATED_ITEMS);
}

// build/tsc/rules/game/game-both-sides.js
var gameBothSides = {
  name: "game-both-sides",
  summary: "a tetris item on both sides",
  severity: "error",
  reason: "The player cannot know which way to send an item that is listed on both sides.",
  example: inGame("tetris")(sides("pop\npush", "shift\npush"), sides("pop", "shift")),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "tetris")
      return;
    for (const { first, again } of repeatedItems(game, "other")) {
      context.report({
        at: document.source.lineRange(again.line),
        message: citing(first.line, (onLine) => `${quote(again.text)} goes ${again.side} here, and ${first.side} ${onLine}. Delete it from one side.`)
      });
    }
  }
};

// build/tsc/rules/game/game-bug-missing.js
var WORDINGS2 = {
  "correction-stray": {
    message: "A line that starts with // corrects the line above it, but there is no line for this one to correct. Move it under the faulty line. To show a comment, indent it."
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
  const [indent, correction] = [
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
  summary: "a bugSpot round with no bug marked",
  severity: "error",
  fixes: {
    unsafe: "Moves the only `//` of the round to the first column, though it may be a comment."
  },
  reason: "In `bugSpot` a line that starts with `//` marks the line above it as the bug, in any language. Without such a line, the round has no bug for the player to tap.",
  example: inGame("bugSpot")("if (job)\n  jobs.push[job];\n  //jobs.push(job);", "if (job)\n  jobs.push[job];\n//  jobs.push(job);"),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "bugSpot")
      return;
    for (const round of game.rounds) {
      if (round.isValid && round.code.every(({ correction }) => correction === void 0))
        context.report(diagnose3(document.source, round));
    }
  }
});

// build/tsc/rules/game/game-content-missing.js
var gameContentMissing = {
  name: "game-content-missing",
  summary: "a game with no Game Content",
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

// build/tsc/rules/game/game-correction.js
var gameCorrection = {
  name: "game-correction",
  summary: "a correction that changes nothing",
  severity: "warning",
  reason: "In `bugSpot`, a line that equals its own correction has no bug for the player to find.",
  example: inGame("bugSpot")(BUG.replace("[job]", "(job)"), BUG),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "bugSpot")
      return;
    for (const { line, text, correction } of game.rounds.flatMap(({ code }) => code)) {
      if (correction !== text.trimEnd())
        continue;
      context.report({
        at: document.source.lineRange(line),
        message: "This line is marked as the bug, but the correction under it says the same. Put the bug in, or change the correction."
      });
    }
  }
};

// build/tsc/rules/game/game-divider-slip.js
var WORDINGS3 = {
  "divider-unseen": {
    message: (text) => `An invisible character hides this --- from the app.${lookAlikeNote(text)} Type the line again.`,
    isCertain: true
  },
  "divider-misspelt": {
    message: (text) => `Only three plain dashes separate two rounds.${lookAlikeNote(text)} Type ---.`,
    // Right under an answer, a line of dashes may be another answer that has lost its bullet, so
    // the fix is unsafe there.
    isCertain: (source, line) => !BULLET_LINE.test(source.line(line - 1))
  },
  "divider-extra": {
    message: "This --- has no round on one side, so the app finds an empty one. Delete it.",
    isCertain: true
  },
  "divider-between-sides": {
    message: "In tetris each item is a round, and rounds need no divider. Delete this line.",
    // A line `--` may be one of the game's items, typed outside its code fence, so deleting it is unsafe.
    isCertain: (source, line) => source.line(line).trim() !== "--"
  },
  "divider-as-item": {
    message: "In tetris, rounds have no divider, so this --- is played as an item. Delete it."
  }
};
function checkUnderText(document, context) {
  const dividers = gameToCheck(document, context)?.dividers ?? [];
  if (dividers.length === 0)
    return;
  const underlines = new Set(document.blocks.filter(({ type }) => type === "heading").map(({ endLine }) => endLine));
  for (const line of dividers.filter((divider) => underlines.has(divider))) {
    context.report({
      at: document.source.lineRange(line),
      message: "To Markdown, this --- makes a heading of the text above it, and a formatter then deletes it. Add a blank line above it.",
      fix: [insertLines(line, "")]
    });
  }
}
var explained = `${CHOICE}

%exp
The oldest job leaves.
%`;
var gameDividerSlip = withFaults(WORDINGS3, {
  name: "game-divider-slip",
  summary: "a mistyped divider between rounds",
  severity: "warning",
  fixes: {
    safe: "Types a plain `---` under a blank line, or deletes one that separates nothing. The rounds stay as they were read.",
    unsafe: "The same for other dashes, which may be an answer, or among the items of tetris, where `---` may be an item."
  },
  reason: "An app or a formatter may join two rounds if the `---` between them stands right under text, is mistyped or holds an invisible character, although compile-json reads them correctly. A `---` that separates nothing is reported too.",
  example: inGame("fillTheGap")(`${explained}
---

${NEXT_CHOICE}`, `${explained}

---

${NEXT_CHOICE}`),
  check: checkUnderText
});

// build/tsc/rules/game/game-divider.js
var WORDINGS4 = {
  "divider-missing": {
    message: "A new round seems to start here. Put a line --- above it, between blank lines."
  },
  "divider-in-round": {
    message: "A line --- ends the round, and this one cuts it in two. Delete it."
  },
  "divider-as-code": {
    message: "This line seems to separate two rounds, but is shown as code. Type three plain dashes: ---.",
    mayBeMeant: true
  }
};
var gameDivider = withFaults(WORDINGS4, {
  name: "game-divider",
  summary: "a missing or misplaced divider",
  severity: "error",
  fixes: { unsafe: "Adds or deletes the `---`. Where a round ends is a guess." },
  reason: "A line `---` separates the rounds of a game. Without it two rounds are played as one, and inside a round it cuts off the answers or the explanation.",
  example: inGame("fillTheGap")(`${CHOICE}

${NEXT_CHOICE}`, `${CHOICE}

---

${NEXT_CHOICE}`)
});

// build/tsc/rules/game/game-empty.js
var CHOICE_ADVICE = "Write a fenced prompt, and list its answers under it.";
var ADVICE = {
  fillTheGap: CHOICE_ADVICE,
  evaluateThis: CHOICE_ADVICE,
  bugSpot: "Write some code, and under the faulty line // and its correction.",
  tetris: `List items in a ${FENCE}false fence for the left side, and in a ${FENCE}true fence for the right.`
};
var gameEmpty = {
  name: "game-empty",
  summary: "a game or a round with nothing in it",
  severity: "error",
  reason: "A game with no rounds, or a round with an empty prompt, leaves nothing to play.",
  example: inGame("fillTheGap")(CHOICE.replace("queue.???();\n", ""), CHOICE),
  check(document, context) {
    const { source } = document;
    const game = gameToCheck(document, context);
    if (!game || !hasRounds(game.type))
      return;
    if (game.rounds.length === 0 && game.faults.every(isMinor)) {
      context.report({
        at: headingRange(source, gameSection(document).heading),
        message: `This game has no rounds. ${ADVICE[game.type]}`
      });
    }
    for (const { code, line } of choiceRounds(game)) {
      if (code.trim() !== "")
        continue;
      const message = "This prompt is empty. Write the question between its fences.";
      context.report({ at: source.lineRange(line), message });
    }
  }
};

// build/tsc/rules/game/game-explanation-slip.js
var WORDINGS5 = {
  "marker-unseen": {
    message: (text) => `An invisible character hides this marker from the app.${lookAlikeNote(text)} Type the line again.`,
    isCertain: true
  },
  "marker-indented": {
    message: "The app looks for %exp and % at the start of a line. Delete the indentation.",
    isCertain: true
  },
  "opener-joined": {
    message: "The app looks for %exp on a line of its own. Start the text on the next line.",
    // The fix is unsafe for "%explain why" or "%exp:hover", where it is unknown where the marker
    // ends and the text begins.
    isCertain: (source, line) => /%exp:?[\s\p{Lu}`]/u.test(source.line(line))
  },
  // The fixes for an empty explanation are never safe. The author may have put the explanation's text
  // above or below the `%exp` and `%` lines, where the app takes it for one of the game's items or for
  // code.
  "explanation-empty": {
    message: "This explanation is empty. Write it, or delete its %exp and %."
  },
  "explanation-below": {
    message: "This explanation is empty, and the text below it is played as an item. Move that text between %exp and %, or delete the two marks."
  }
};
var gameExplanationSlip = withFaults(WORDINGS5, {
  name: "game-explanation-slip",
  summary: "a mistyped %exp or %",
  severity: "warning",
  fixes: {
    safe: "Puts each marker alone at the start of its line. No text changes.",
    unsafe: "Moves the sentence below an empty pair of markers between them, or else deletes the pair. Text beside them may be an item or the explanation."
  },
  reason: "An app may miss an explanation if its `%exp` or `%` is indented, shares its line or holds an invisible character, although compile-json reads it correctly. An empty explanation is reported too.",
  example: inGame("fillTheGap")(`${CHOICE}

%exp The oldest job leaves.
%`, `${CHOICE}

%exp
The oldest job leaves.
%`)
});

// build/tsc/rules/game/game-explanation.js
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
  summary: "a malformed explanation",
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

// build/tsc/rules/game/game-fence.js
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
  summary: "a missing or malformed fence",
  severity: "error",
  fixes: { unsafe: "Adds or deletes a fence line. Where the block starts and ends is a guess." },
  reason: "Fences hold the prompt of a round, and the items of a side in tetris. With one missing or spare, answers are shown as code and items are lost.",
  example: inGame("fillTheGap")(CHOICE.replace(`
${FENCE}
`, "\n"), CHOICE)
});

// build/tsc/rules/game/game-labels-crossed.js
var WORDINGS8 = {
  "labels-crossed": {
    message: "The items of a true fence go right, and that side is labelled false here. Type false:true."
  }
};
var gameLabelsCrossed = withFaults(WORDINGS8, {
  name: "game-labels-crossed",
  summary: "tetris labels on the wrong sides",
  severity: "warning",
  fixes: { unsafe: "Swaps the labels, though the fences may have been tagged to fit them." },
  reason: "In `tetris` the tags `false` and `true` mean left and right, whatever the labels say. Under the labels `true:false`, every item tagged `true` must be played as false.",
  example: inGame("tetris")(sides("1 > 2", "1 < 2", "true:false"), sides("1 > 2", "1 < 2", "false:true"))
});

// build/tsc/rules/game/game-merge-mark.js
var MERGE_MARK = "=======";
var gameMergeMark = {
  name: "game-merge-mark",
  summary: "a leftover of a merge conflict",
  severity: "warning",
  fixes: { unsafe: "Deletes the line, though the game may mean to show it." },
  reason: "A line `=======` is what remains of a merge conflict that was half cleared. The player gets it as an item, as code or in an explanation.",
  example: inGame("tetris")(sides("pop", `shift
${MERGE_MARK}`), sides("pop", "shift")),
  check(document, context) {
    const { source } = document;
    if (source.text.includes("<<<<<<<"))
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

// build/tsc/rules/game/game-one-side.js
var valid = sides("a pile of plates", "a ticket line");
var gameOneSide = {
  name: "game-one-side",
  summary: "all tetris items on one side",
  severity: "warning",
  reason: "Where every item of `tetris` goes the same way, a fence most likely has the wrong tag.",
  example: inGame("tetris")(valid.replace("true", "false"), valid),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type !== "tetris" || !game.faults.every(isMinor))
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

// build/tsc/rules/game/game-repeat.js
function checkItems(source, game, context) {
  for (const { first, again } of repeatedItems(game, "same")) {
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
var gameRepeat = {
  name: "game-repeat",
  summary: "an answer or an item is repeated",
  severity: "warning",
  fixes: { unsafe: "Deletes the second one, though another may have been meant in its place." },
  reason: "Of two equal answers the player may pick the one that counts as wrong. An item that is listed twice is played twice.",
  example: inGame("fillTheGap")(`${CHOICE}
- shift`, CHOICE),
  check(document, context) {
    const game = gameToCheck(document, context);
    if (game?.type === "tetris")
      checkItems(document.source, game, context);
    for (const round of choiceRounds(game))
      for (const finding of repeatedAnswers(document.source, round))
        context.report(finding);
  }
};

// build/tsc/rules/game/game-side.js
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
var valid2 = sides("a pile of plates", "a ticket line");
var gameSide = withFaults(WORDINGS9, {
  name: "game-side",
  summary: "a tetris side that is not named",
  severity: "error",
  fixes: {
    unsafe: "Types `true` or `false`: whichever the wrong tag resembles, or else the one that no other fence has."
  },
  reason: "In `tetris` the first line names the sides, and a fence is tagged `false` for the left or `true` for the right. A formatter may rewrite these tags, and every item then goes left.",
  example: inGame("tetris")(valid2.replace("true", "plain-text"), valid2)
});

// build/tsc/rules/game/game-stray-text.js
var WORDINGS10 = {
  "answer-unspaced": {
    message: "This line does not count as an answer. Start it with a dash and a space."
  },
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
  summary: "text with no place in a round",
  severity: "error",
  fixes: { unsafe: "Puts a space after the dash of an answer, though the dash may be part of it." },
  reason: "Text that is not a prompt, an answer, an item or an explanation has no place in a round, and is lost.",
  example: inGame("fillTheGap")(`${CHOICE}
-slice`, `${CHOICE}
- slice`)
});

// build/tsc/rules/game/game-too-few-answers.js
var gameTooFewAnswers = {
  name: "game-too-few-answers",
  summary: "a round with too few answers",
  severity: "error",
  reason: "A round needs two answers to choose from, and one for each of its gaps.",
  example: inGame("fillTheGap")(`${PROMPT}

- shift`, CHOICE),
  check(document, context) {
    for (const round of choiceRounds(gameToCheck(document, context))) {
      const message = lackOfAnswers(round, "round", LEAST_ANSWERS);
      if (message)
        context.report({ at: document.source.lineRange(round.line), message });
    }
  }
};

// build/tsc/rules/game/likely-type.js
function hasPlayableRound(game) {
  switch (game.type) {
    case "fillTheGap":
    case "evaluateThis":
      return game.rounds.some(({ isValid, answers }) => isValid && answers.length >= LEAST_ANSWERS);
    case "bugSpot":
      return !game.faults.some(({ kind }) => kind === "fence-in-bare-code") && game.rounds.some(({ isValid, code }) => isValid && code.some(({ correction }) => correction !== void 0));
    case "tetris":
      return game.rounds.some(({ isValid }) => isValid);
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

// build/tsc/rules/game/game-type.js
var READ_TYPES = GAME_TYPES.filter(hasRounds);
function typeEdit({ source, yaml }, type) {
  const { key } = yaml.at("type");
  if (!("type" in yaml.data))
    return /^\s*\{/.test(yaml.text) ? void 0 : [insertLines(yaml.fences.close, `type: ${type}`)];
  const line = key && source.lineAt(key.start);
  const isWhole = line !== void 0 && line === source.lineAt(yaml.at("type").range.end);
  const [, head, comment = ""] = isWhole && /^(type:) *[\w'"~]* *?( #.*)?$/.exec(source.line(line)) || [];
  return head ? [replaceLine(line, `type: ${type}${comment}`)] : void 0;
}
var gameType = {
  name: "game-type",
  summary: "a type that does not fit the game",
  severity: "error",
  fixes: {
    unsafe: "Sets the type that the rounds are written for. `evaluateThis` is written like `fillTheGap`, and may be meant."
  },
  reason: "The `type` tells the app how to read Game Content. With no type, with `normal` or `exercise`, or with that of another game, the rounds are never played. For a type that the config adds, Game Content is kept as text and not checked.",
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
      message: game ? `The Game Content is not written for ${game.type}. ${advice2}` : `Game Content is played only if the lesson has the type of a game. ${advice2}`,
      unsafeFix: likely && typeEdit(document, likely)
    });
  }
};

// build/tsc/lesson/game/excerpts.js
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
  for (const round of rounds) {
    if (!round.isValid)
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
  return excerpts;
}

// build/tsc/rules/prose/in-games.js
var isWithinLimits = ({ document }) => document.source.text.length <= LIMITS.blockLength && tooDeep(document.source, document.blocks, 0) === void 0;
var excerptsIn = perDocument(excerptsOf);
var checkedExcerpts = perDocument((lesson3) => excerptsIn(lesson3).filter(isWithinLimits));
function inLesson(finding, { line, offset }) {
  const { at, message, fix, unsafeFix } = finding;
  const moved = (edits) => edits?.map((edit) => ({ ...edit, line: edit.line + line }));
  return {
    at: { start: at.start + offset, end: at.end + offset },
    message: typeof message === "string" ? message : { ...message, line: message.line + line },
    fix: moved(fix),
    unsafeFix: moved(unsafeFix)
  };
}
var contextOf = (excerpt, lesson3) => ({
  known: lesson3.known,
  place: lesson3.place,
  hasComments: false,
  asWritten: (line, end) => excerpt.document.source.lines.slice(line, end),
  passages: () => lesson3.passages(excerpt.document),
  report: (finding) => lesson3.report(inLesson(finding, excerpt)),
  erred: () => false
});
function alsoInGames(rule) {
  const { onlyIf: onlyIf2 } = rule;
  const check2 = rule.check;
  return {
    ...rule,
    onlyIf: onlyIf2 && ((lesson3) => onlyIf2(lesson3) || checkedExcerpts(lesson3).some(({ document }) => onlyIf2(document))),
    check(lesson3, context) {
      check2(lesson3, context);
      const excerpts = checkedExcerpts(lesson3);
      if (excerpts.length === 0 || !gameToCheck(lesson3, context))
        return;
      for (const excerpt of excerpts)
        check2(excerpt.document, contextOf(excerpt, context));
    }
  };
}

// build/tsc/rules/game/game-unchecked.js
var explained2 = (quote2) => sides(`pop
%exp
${quote2} The newest leaves.
%`, "shift");
var gameUnchecked = {
  name: "game-unchecked",
  summary: "part of a round is too big to check",
  severity: "warning",
  reason: `The rules on prose skip an explanation, or a prompt with its answers, of more than ${LIMITS.blockLength} characters or ${LIMITS.nesting} levels of nesting. It still reaches the JSON.`,
  example: inGame("tetris")(explained2(">".repeat(LIMITS.nesting + 1)), explained2(">")),
  check(document, context) {
    if (!gameToCheck(document, context))
      return;
    for (const excerpt of excerptsIn(document)) {
      if (isWithinLimits(excerpt))
        continue;
      context.report({
        at: document.source.lineRange(excerpt.line + 1),
        message: `This text is over ${LIMITS.blockLength} characters long, or nested more than ${LIMITS.nesting} deep, so its wording and links were not checked. Shorten or flatten it.`
      });
    }
  }
};

// build/tsc/rules/game/all.js
var LISTED = [
  // game-type runs first, because its repair sets the game's type, and the other rules need that type to
  // parse the game's rounds.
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

// build/tsc/rules/game/game-type-misspelt.js
var gameTypeMisspelt = {
  name: "game-type-misspelt",
  summary: "a misspelt game type",
  severity: "error",
  fixes: { safe: "Corrects a single typo in the type of a game, if no other type is as close." },
  reason: "The app does not know the type, so the game is never played, and its rounds go unchecked.",
  example: within("lesson.md", "yaml", (type) => gameLesson(type, CHOICE))("type: fillthegap", "type: fillTheGap"),
  check(document, context) {
    const { source, yaml } = document;
    const type = yaml?.data.type;
    const { types: types2 } = context.known;
    if (typeof type !== "string" || types2.includes(type) || !gameSection(document))
      return;
    const meant = GAME_TYPES.find((name) => isCertainTypo(type, name, types2));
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

// build/tsc/rules/question/places.js
var LONE_GAP = /^\s*(?:answer:\s*)?\?{3}\s*$/i;
var questionHeading = (source, { heading, blocks }) => heading ? headingRange(source, heading) : source.lineRange(blocks[0]?.line ?? 0);
var explainedBy = (rules, { blocks }, context) => context.erred(rules, blocks[0].line, blocks.at(-1).endLine);
var mayBeAnswers = ({ source }, { gaps }, block) => isBulletList(block) && !holdsGap(source, gaps, block.children.at(-1));

// build/tsc/rules/question/answers-split.js
var showsNothing = (source, block) => block?.type === "definition" || (block?.type === "paragraph" || block?.type === "html") && isUnseen(rawText(source, block));
var answersSplit = {
  name: "answers-split",
  summary: "a list of answers that is cut in two",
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
    for (const question2 of document.questions) {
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
};

// build/tsc/rules/question/answer-count.js
function findingOf(source, { asking, answers, gaps, correct }) {
  const [first, second] = answers;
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
  summary: "too few or too many options",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: "A learner who picks needs at least two options. One who writes, in a `free-form` question, gets one field and no options: its one answer is the model answer.",
  example: inPractice("The ??? item leaves first.\n\n- oldest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    if (context.erred())
      return;
    for (const question2 of questions) {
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
};

// build/tsc/rules/metadata/exercise-link.js
var NEEDED = { link: "the address at which it is done", linkType: "the name of that site" };
var exerciseLink = {
  name: "exercise-link",
  summary: "an exercise without a usable link",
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
    const missing = Object.entries(NEEDED).filter(([key]) => !data[key] && !misspelt.includes(key));
    if (missing.length === 0)
      return;
    context.report({
      at: yaml.at("type").range,
      message: `An exercise needs ${missing.map(([key, meaning]) => `"${key}", ${meaning}`).join(", and ")}. Add ${missing.length > 1 ? "both" : "it"} to the front matter.`
    });
  }
};

// build/tsc/rules/metadata/link-key.js
function reportEmptyLinks(yaml, context) {
  const at = yaml.keyAt("links");
  const line = yaml.source.lineAt(at.start);
  context.report({
    at,
    message: 'With nothing under it, "links" is null in the JSON, and not a list. Add a link, or delete the key.',
    unsafeFix: /^links: *(?:null|~)? *$/.test(yaml.source.line(line)) ? [deleteLines(line)] : []
  });
}
var linkKey = {
  name: "link-key",
  summary: "`link` confused with `links`",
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
    const [edit] = isList ? rewrite(source, at, "link") : rewriteAsList(source, place, [place.typed?.trim() ?? ""]);
    const insert = edit?.insert.with(0, edit.insert[0].replace("link", "links"));
    const isFree = !("links" in data) && source.text.slice(at.start, at.end) === "link";
    context.report({
      at,
      message: `Only an exercise has a "link", so this is not shown. ${isFree ? 'Type "links", with a list under it' : 'Move it under "links"'}.`,
      unsafeFix: edit && insert && isFree ? [{ ...edit, insert }] : []
    });
  }
};

// build/tsc/rules/metadata/listed-links.js
var listedLinks = perDocument(({ yaml }) => {
  const links = yaml?.data.links;
  return Array.isArray(links) ? links.map((entry) => ({ entry, link: toLink(entry) })) : [];
});

// build/tsc/rules/metadata/link-nature.js
var linkNature = {
  name: "link-nature",
  summary: "an unknown nature, such as {vidoe}",
  severity: "warning",
  fixes: {
    safe: 'Corrects capitals, or a single typo that does not make another word, as in "vidoe".',
    unsafe: 'Types the nearest known nature. A word such as "vlog" may be meant as it stands.'
  },
  reason: "The nature of a link, such as `{video}`, tells the app what kind of link it is, and the app does not know a misspelt one. A nature unlike any known one is left alone.",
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
      const isSafe = isCertainTypo(nature, meant, linkNatures);
      context.report({ at, message, ...fixWith(rewrite(source, at, meant), isSafe) });
    });
  }
};

// build/tsc/rules/metadata/link-guess.js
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
  const whole = addresses.filter(([address2]) => /^http/i.test(address2));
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

// build/tsc/rules/metadata/link-syntax.js
var FORM = "'[name](url){nature}'";
function describe(entry) {
  if (entry === null)
    return `This link is empty. Delete it, or type ${FORM}.`;
  if (typeof entry !== "string")
    return `YAML does not read this link as text. Type it in quotes: ${FORM}.`;
  const problem = /^\s*\(.*\)\s*\[/s.test(entry) ? "has its brackets swapped" : "is not a link";
  return `${quote(entry)} ${problem}.${lookAlikeNote(entry.trim().slice(0, 1))} Type ${FORM}.`;
}
var linkSyntax = {
  name: "link-syntax",
  summary: "a malformed entry under `links`",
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
        message: `"links" must be a list. Put each link on a line of its own, as - ${FORM}.`,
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

// build/tsc/rules/metadata/yaml-curly-quotes.js
var CURLY_QUOTED = /^[“”‘’„]([^“”„]*)[“”‘’„"']$/;
function inCurlyQuotes(source, place) {
  const inner = CURLY_QUOTED.exec(place.typed ?? "")?.[1];
  if (inner === void 0 || inner.includes("\u2018"))
    return void 0;
  return styleOf(source, place) === "plain" ? inner : void 0;
}
var yamlCurlyQuotes = {
  name: "yaml-curly-quotes",
  summary: "curly quotes around a value",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Types straight quotes. The curly ones may be meant as part of the text." },
  reason: "YAML knows only straight quotes, so curly ones around a value become part of it. Around a link, or a name that a manifest lists, this is an error.",
  example: inFrontMatter("tags:\n  - \u2018queues\u2019", "tags:\n  - 'queues'"),
  onlyIf: ({ yaml }) => /[“”‘’„]/.test(yaml?.text ?? ""),
  check({ source, yaml }, context) {
    if (!yaml || yaml.fault)
      return;
    for (const { path: path2, place } of scalarsUnder(yaml.layout.root)) {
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
};

// build/tsc/rules/metadata/yaml-list.js
var BULLETS = `-${ODD_DASHES}\\u2022`;
var ITEM = new RegExp(`^([ \\t]*)[${BULLETS}]\\s*(?=[^\\s-])(.*)$`);
var GLUED_DASH = String.raw`[ \t]*(?:-[^ \n]|(?!-)[${BULLETS}])`;
var DEEPER_DASH = String.raw`( *)- .*\n(?:(?:\1[ \t].*)?\n)*?\1[ \t]+-`;
var MAY_BE_MISREAD = new RegExp(`\\n(?:${GLUED_DASH}|${DEEPER_DASH})`);
function misreadList(source, place) {
  const { typed, range: range2 } = place;
  if (typed === void 0 || !Number.isNaN(Number(typed)))
    return void 0;
  if (styleOf(source, place) !== "plain")
    return void 0;
  const [first, last] = [source.lineAt(range2.start), source.lineAt(range2.end)];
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
  summary: "a list that YAML reads as one text",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Lines up the dashes, with a space after each. A dash may belong to the text." },
  reason: "Without a space after each dash, or with the dashes out of line, YAML reads a list as one text. Under `links`, or where a manifest lists names, this is an error.",
  example: inFrontMatter("tags:\n  -queues\n  -stacks", "tags:\n  - queues\n  - stacks"),
  onlyIf: ({ yaml }) => MAY_BE_MISREAD.test(yaml?.text ?? ""),
  check({ source, yaml }, context) {
    if (!yaml || yaml.fault)
      return;
    for (const scalar of scalarsUnder(yaml.layout.root)) {
      const mistake = misreadList(source, scalar.place);
      if (!mistake)
        continue;
      context.report({
        at: source.lineRange(mistake.line),
        message: mistake.message,
        unsafeFix: mistake.edits,
        ...severityUnder(scalar.path)
      });
    }
  }
};

// build/tsc/rules/metadata/known-values.js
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
    ...meant && fixWith(rewriteValue(source, place, typed, meant), isSettled && isCertainTypo(typed, meant, names))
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

// build/tsc/rules/metadata/link-url.js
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
  summary: "a bad address in the front matter",
  severity: "warning",
  fixes: {
    unsafe: "Adds or corrects the scheme, drops stray marks, or swaps name and address. The new address is not opened to test it, so it is a guess."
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

// build/tsc/rules/metadata/misread-text.js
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
  const [entry, second] = Object.entries(value);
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
  for (const field of fieldsOf(document)) {
    const finding = findingOf2(document.yaml, field);
    if (finding)
      context.report(finding);
  }
}

// build/tsc/rules/metadata/metadata-value.js
var open = (noun, names, isSettled) => ({
  noun,
  names,
  isOpen: true,
  isSettled
});
var metadataValue = {
  name: "metadata-value",
  summary: "an unknown type, category or level",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: {
    safe: "Corrects a single typo in a level or an aspect, if the typo does not make another word.",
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

// build/tsc/rules/support/known.js
var words = (text) => text.split(" ");
var KNOWN = {
  metadataKeys: words("author type category links tags levels aspects standards parent notes stub inAlgoPool practiceQuestion revisionQuestion link linkType answer setupCode webSetupCode solution"),
  manifestKeys: words("name description slug type icon color language core aspects availableAspects learnType standards insights exercises game section sections next prerequisites startingPoints"),
  types: ["normal", "exercise", ...GAME_TYPES],
  categories: words("must-know how-to feature tip best-practice hack caveats pattern thought unclassified coding discussion"),
  levels: words("beginner basic medium advanced"),
  aspects: words("introduction workout new deep obscura"),
  linkNatures: words("website documentation video article discussion blog tutorial walkthrough code marketplace"),
  // The order matters: if two names are equally similar to a misspelt name, the earlier one is
  // suggested.
  languages: words("python py javascript js jsx ts bash sh shell html css java kotlin lua r sql go swift csharp cpp json md perl dockerfile plain-text pseudo typescript tsx markdown yaml yml xml c cs ruby rust php scala haskell dart elixir solidity graphql powershell scss diff toml text"),
  formats: [...QUESTION_FORMATS],
  settings: words("formats preferredFormat context rubric")
};
var QUESTION_CONTEXTS = words("standalone relative");
var OTHER_LANGUAGES = words("plaintext json5 jsonc jsonl jsonp bson cson hjson cython ipython jython sass less pcss xhtml haml xaml raml psql tsql plsql pgsql mysql mssql fsharp batch dash cshtml pseudocode test mscript gdscript luau perl6 raku sparql shellsession rest hlsl qsharp typoscript graphqls");

// build/tsc/rules/metadata/question-rubric.js
var REFUSED = ["tooVagueExamples", "incorrectExamples"];
var MOST_HINTS = 20;
var wording = (text) => text.trim().replace(/\s+/g, " ").replace(/\.$/, "");
var wordsOf = (text) => (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).filter((word) => !/^(?:an?|the)$/.test(word));
var LEAST_WORDS_TO_QUOTE = 3;
var givesAway = (hint, answer) => answer.length > 0 && (answer.length >= LEAST_WORDS_TO_QUOTE || answer.length === hint.length) && ` ${hint.join(" ")} `.includes(` ${answer.join(" ")} `);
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
  for (const [list, items] of lists) {
    const isEmpty = (item, index) => item === "" || item === null && !yaml.at(...path2, list, index).typed;
    if (items.some(isEmpty) && !/- +#\S/.test(yaml.text)) {
      context.report({
        at: yaml.keyAt(...path2, list),
        message: `"${list}" has an empty item. Write it, or delete its dash.`
      });
    }
  }
  for (const list of REFUSED) {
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
  const answers = [...accepted].map(([text, at]) => ({ words: wordsOf(text), at }));
  if (typeof rubric.expectedPoint === "string")
    answers.push({
      words: wordsOf(rubric.expectedPoint),
      at: () => yaml.at(...path2, "expectedPoint").range
    });
  lists.get("hints").slice(0, MOST_HINTS).forEach((hint, index) => {
    const words2 = typeof hint === "string" ? wordsOf(hint) : [];
    const given = answers.find((answer) => givesAway(words2, answer.words));
    if (!given)
      return;
    context.report({
      at: yaml.at(...path2, "hints", index).range,
      message: citing(source.lineAt(given.at().start), (onLine) => `This hint gives away the answer ${onLine}. Write one that only points the way.`)
    });
  });
}
function checkRubric(document, key, rubric, context) {
  const yaml = document.yaml;
  const path2 = [key, "rubric"];
  const added = context.known.settings.filter((name) => !KNOWN.settings.includes(name));
  const known = [...RUBRIC_KEYS, ...added];
  reportUnknownKeys(yaml, known, context, path2, rubric, (name) => KNOWN.settings.includes(name) ? 'does not belong in a rubric. Line it up with "rubric"' : `does not belong in a rubric. Use ${anyOf(RUBRIC_KEYS)}, or add it to "settings" under "known" in the config`);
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
    report3(format, "A free-form question cannot have another format too. List only free-form.");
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
  summary: "a missing or malformed rubric",
  severity: "warning",
  fixes: { unsafe: `${MISSPELT_KEY_FIX} Turns a single text into a list.` },
  reason: "The app judges a `free-form` answer by its `rubric`: the text `expectedPoint`, and lists of texts. A list may be left out, but one with a misspelt name is lost. No example of a wrong answer may be a correct one, and no hint may hold a correct answer word for word.",
  example: within("lesson.md", "yaml", (text) => `${LESSON.replace("author: enki", text)}
---

## Practice

Why is a queue fair?

???

- It keeps the order.
`)(example("acceptedAnswer"), example("acceptedAnswers")),
  check(document, context) {
    const { yaml } = document;
    for (const { section: section2, key } of SETTINGS_KEYS) {
      if (!isMap(yaml?.data[key]))
        continue;
      const asking = askingOf(yaml.data, section2);
      checkFormat(yaml, key, asking, context);
      if (asking.rubric)
        checkRubric(document, key, asking.rubric, context);
    }
  }
};

// build/tsc/rules/question/empty-question.js
var emptyQuestion = {
  name: "empty-question",
  summary: "a question with nothing in it",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes the section. The author may be about to write it." },
  reason: "A question section with nothing in it cannot be answered.",
  example: afterContent("---\n\n## Revision\n\n---\n\n## Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check({ source, questions, outline }, context) {
    let byHeading;
    for (const question2 of questions) {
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
};

// build/tsc/rules/structure/duplicate-section.js
var duplicateSection = {
  name: "duplicate-section",
  summary: "a section that is there twice",
  severity: "error",
  required: true,
  fixes: {
    unsafe: 'Calls a second Practice "Revision" and the reverse, or joins two prose sections that follow each other.'
  },
  reason: "The JSON has one key for each section, so one of the two would be lost.",
  example: afterFrontMatter("# Queues\n\n---\n\n## Content\n\nFirst in.\n\n---\n\n## Content\n\nFirst out.", "# Queues\n\n---\n\n## Content\n\nFirst in.\n\nFirst out."),
  check(document, context) {
    const { source, outline } = document;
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

// build/tsc/rules/structure/headline-missing.js
var LONGEST_TITLE = 80;
var headlineMissing = {
  name: "headline-missing",
  summary: "a lesson with no headline",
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

// build/tsc/rules/structure/empty-section.js
var emptySection = {
  name: "empty-section",
  summary: "a section with nothing in it",
  severity: "warning",
  fixes: { unsafe: "Deletes the heading and its divider." },
  reason: "An empty section, or a lesson with none, shows learners a blank card.",
  example: inContent("First in, first out.\n\n---\n\n## Footnotes", "First in, first out."),
  check({ source, yaml, outline: { preamble, sections } }, context) {
    if (sections.length === 0 && preamble.length === 1 && !context.erred([frontMatterMissing, headlineMissing])) {
      const message = 'This lesson has no section. Add ---, "## Content" and its text below the headline.';
      context.report({ at: firstLine(source, preamble[0]), message });
    }
    for (const { name, divider, heading, blocks } of sections) {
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
};

// build/tsc/rules/structure/question-in-content.js
var ANNOUNCES = /^(?:practi[cs]e|revis|review|quiz|questions?\b|test yourself|check yourself)/i;
var NAMES_A_SECTION = /^\W*(?:practi[cs]e|revision|quiz)(?: question)?\W*$/i;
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
  const read = readQuestion(document.source, document.markdown, { name, heading, blocks });
  return read.gaps.length > 0 && read.answers.length > 0;
}
var MAY_USE_THE_MARKS = /^(?:|scala|sc|bash|sh|shell|zsh|console|powershell|bat|cmd|plain-text|te?xt)$/i;
function isSurelyGap(source, { offset, length, leaf }) {
  if (length !== GAP.length)
    return false;
  if (leaf.type === "code" && MAY_USE_THE_MARKS.test(leaf.fence?.language ?? ""))
    return false;
  const { start, end } = source.lineRange(source.lineAt(offset));
  const before = source.text.slice(Math.max(start, offset - 3), offset);
  const endsLine = /^[\s*_]*$/.test(source.text.slice(offset + length, end));
  return !(endsLine ? /[\p{L}\d`*_)"”]\s?$/u : /[\p{L}\d`)]$/u).test(before);
}
function isSurelyQuestion({ source, markdown }, { opener, title = "", blocks }) {
  if (!NAMES_A_SECTION.test(title))
    return false;
  const { marks, answers } = readQuestion(source, markdown, {
    name: title,
    heading: opener,
    blocks
  });
  return answers.length >= LEAST_ANSWERS && marks.some((each) => isSurelyGap(source, each));
}
function underHeading(document, part, home) {
  const { opener: heading, above, title = "" } = part;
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
    severity: isSurelyQuestion(document, part) ? "error" : "warning",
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
  summary: "a question that has lost its heading",
  severity: "warning",
  fixes: {
    unsafe: "Starts a Practice section there, or a Revision section if the lesson already has a Practice."
  },
  reason: "A gap and a bullet list after a divider in Content or Exercise are most likely a question that has lost its heading. Under a title that names the section, such as `### Practice`, that is an error, unless the `???` may be punctuation or code, or text follows the list.",
  example: afterContent("---\n\nThe ??? item leaves first.\n\n- oldest\n- newest", "---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest"),
  check(document, context) {
    for (const section2 of document.outline.sections) {
      const { name, blocks } = section2;
      if (readingOf(name) !== "prose")
        continue;
      const part = partsOf(document.source, blocks).find((each) => holdsQuestion(document, section2, each));
      if (!part)
        continue;
      return context.report(part.title === void 0 ? underDivider(document, part.blocks[0], name) : underHeading(document, part, name));
    }
  }
};

// build/tsc/rules/metadata/question-settings-unused.js
var HIDE_A_SECTION = [
  ...[fenceUnclosed, htmlUnclosed, unknownSection, duplicateSection],
  ...[emptySection, emptyQuestion, questionInContent]
];
var questionSettingsUnused = {
  name: "question-settings-unused",
  summary: "settings for a missing question",
  severity: "warning",
  reason: "If a lesson has `practiceQuestion` or `revisionQuestion`, the app expects it to have that question.",
  example: inFrontMatter("author: enki\nrevisionQuestion:\n  context: relative", "author: enki"),
  check({ yaml, outline }, context) {
    if (!yaml)
      return;
    for (const { section: section2, key } of SETTINGS_KEYS) {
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
};

// build/tsc/rules/metadata/question-settings.js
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
    message: `"${keys[first]}" is not indented, so it does not belong to "${owner}". Indent it by two spaces.`,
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
    return `is not a setting of a question. ${advice2}`;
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
      message: `The question is never asked as ${preferred}. List that under "formats", or set "preferredFormat" to a format that is listed.`
    });
  }
}
var questionSettings = {
  name: "question-settings",
  summary: "malformed settings of a question",
  severity: "warning",
  fixes: {
    safe: "Corrects a single typo in a format or a context.",
    unsafe: "Types the nearest key or name, makes a list of `formats`, or indents a setting."
  },
  reason: "`practiceQuestion` and `revisionQuestion` tell the app how to ask. `formats` lists `fill-in-the-gap`, `type-in-the-gap` or both, or else `free-form`. `context` is `standalone` or `relative`. The config can add formats and settings.",
  example: withPractice("practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relatve", "practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relative"),
  check(document, context) {
    const data = document.yaml?.data;
    if (!data)
      return;
    checkOutdented(document, context);
    for (const { key } of SETTINGS_KEYS) {
      const settings = data[key] ?? null;
      if (settings !== null)
        checkSettings(document, key, context);
    }
  }
};

// build/tsc/rules/metadata/starter-code.js
var KEYS = Object.keys(STARTER_KEYS);
function checkParts(yaml, key, context) {
  const parts = Object.keys(STARTER_KEYS[key]);
  const value = yaml.data[key];
  const map = isMap(value) ? value : {};
  reportUnknownKeys(yaml, parts, context, [key], map, () => `does not belong under "${key}". Use ${anyOf(parts)}`);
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
  summary: "a coding lesson with no starter code",
  severity: "warning",
  fixes: { unsafe: MISSPELT_KEY_FIX },
  reason: "A lesson of the category `coding` opens an editor, with the `startingPoint` of its `setupCode`. A web exercise has `startingHtml`, `startingCss` or `startingJs` under `webSetupCode`.",
  example: inFrontMatter("category: coding\nsetupCode:\n  startingPont: |\n    jobs = []", "category: coding\nsetupCode:\n  startingPoint: |\n    jobs = []"),
  check({ yaml }, context) {
    if (!yaml)
      return;
    const { data } = yaml;
    for (const key of KEYS)
      if (key in data)
        checkParts(yaml, key, context);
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

// build/tsc/rules/code/filled-code.js
function filled(source, leaf, question2) {
  const { start, end } = codeRange(source, leaf);
  const { gaps = [], answers = [] } = question2 ?? {};
  const fillings = [];
  let code = "";
  let from = start;
  for (let index = lastUpTo(gaps, start - 1) + 1; index < gaps.length && gaps[index] < end; index++) {
    const [gap, answer] = [gaps[index], answers[index]];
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
  return { leaf, question: question2, language: leaf.fence?.language ?? "", code, fillings, offsetOf };
}
var filledCodeOf = perDocument((document) => {
  const { source, questions } = document;
  const blocks = [];
  const starts = questions.map(({ blocks: blocks2, heading }) => (blocks2[0] ?? heading)?.line ?? 0);
  for (const leaf of leavesOfType(document, "code")) {
    const above = questions[lastUpTo(starts, leaf.line)];
    const question2 = above && leaf.line <= (above.blocks.at(-1)?.endLine ?? -1) ? above : void 0;
    const isAnswer = leaf.line >= (question2?.answers[0]?.line ?? Infinity);
    const block = !isAnswer && filled(source, leaf, question2);
    if (block)
      blocks.push(block);
  }
  return blocks;
});

// build/tsc/rules/code/lexer.js
var DOUBLE = String.raw`"(?:[^"\\\n]|\\[^]){0,2000}"`;
var SINGLE = String.raw`'(?:[^'\\\n]|\\[^]){0,2000}'`;
var TRIPLE = String.raw`"""[^]*?(?:"""|$)`;
var BACKTICKS = String.raw`\x60(?:[^\x60\\]|\\[^]){0,4000}\x60`;
var SLASHES = String.raw`//[^\n]*|/\*[^]*?(?:\*/|$)`;
var HASH = String.raw`#[^\n]*`;
var DASHES = String.raw`--[^\n]*`;
var REGEXP = String.raw`(?<=(?:^|[\n=(,:;!&|?[{>]|return) {0,8})/(?:\[(?:[^\]\\\n]|\\.){0,200}\]|[^/\\\n[]|\\.){1,200}/`;
var JSX_TEXT = String.raw`(?<=[^\s=]>)[^<>{}]{1,500}(?=</)`;
var LONG_DOUBLE = String.raw`"(?:[^"\\]|\\[^]){0,2000}"`;
var SYNTAXES = [
  ["js javascript jsx ts typescript tsx", [SLASHES, DOUBLE, SINGLE, BACKTICKS, REGEXP, JSX_TEXT]],
  ["py python python3", [HASH, TRIPLE, String.raw`'{3}[^]*?(?:'{3}|$)`, DOUBLE, SINGLE]],
  ["java kt kotlin swift scala dart c cpp c++ solidity", [SLASHES, TRIPLE, DOUBLE, SINGLE]],
  ["cs csharp c#", [SLASHES, HASH, TRIPLE, String.raw`@"[^"]*"`, DOUBLE, SINGLE]],
  ["go golang", [SLASHES, String.raw`\x60[^\x60]*(?:\x60|$)`, DOUBLE, SINGLE]],
  [
    "rs rust",
    [SLASHES, String.raw`\br(#{0,9})"[^]*?(?:"\1|$)`, LONG_DOUBLE, String.raw`'(?:\\.|[^'\\])'`]
  ],
  ["json", [SLASHES, DOUBLE]],
  ["css scss", [String.raw`/\*[^]*?(?:\*/|$)|(?<!\S)//[^\n]*|\\.`, DOUBLE, SINGLE]],
  // In SQL, a # starts a comment only at the start of a line or before a space. Elsewhere it starts
  // an operator or the name of a temporary table.
  [
    "sql mysql postgresql sqlite",
    [DASHES, String.raw`(?:(?<![^\n])#|#(?=\s))[^\n]*`, SLASHES, `'[^']*'`, `"[^"]*"`]
  ],
  ["r", [HASH, DOUBLE, SINGLE]],
  ["lua", [String.raw`(?:--)?\[(={0,9})\[[^]*?(?:\]\1\]|$)`, DASHES, DOUBLE, SINGLE]]
];
var FREE_TEXT = new Map(SYNTAXES.flatMap(([tags, freeText]) => {
  const pattern = new RegExp(freeText.join("|"), "g");
  return tags.split(" ").map((tag) => [tag, pattern]);
}));
var freeTextOf = (language) => FREE_TEXT.get(language.toLowerCase());
function withoutStrings(code, language) {
  const pattern = freeTextOf(language);
  return pattern && code.replace(pattern, masked);
}
var USUAL_FREE_TEXT = new RegExp([
  String.raw`<!--[^]*?(?:-->|$)|(?<!\S)(?:#|//) [^\n]*`,
  DOUBLE,
  String.raw`(?<!\w)${SINGLE}`,
  JSX_TEXT
].join("|"), "g");
var likelyFreeTextOf = (language) => freeTextOf(language) ?? USUAL_FREE_TEXT;
var isComment = (freeText) => /^(?:\/[/*]|#|--|<!--)/.test(freeText);

// build/tsc/rules/code/filled-gaps.js
var REACH = 120;
function gapsIn({ code, language, fillings }) {
  if (fillings.length === 0)
    return [];
  const freeTexts = [...code.matchAll(likelyFreeTextOf(language))];
  const starts = freeTexts.map(({ index }) => index);
  function within2(start) {
    const text = freeTexts[lastUpTo(starts, code[start - 1] === ">" ? start : start - 1)];
    if (!text || text.index + text[0].length <= start)
      return "code";
    if (text.index === start && /^["'`]/.test(text[0]))
      return "code";
    return isComment(text[0]) ? "comment" : "string";
  }
  return fillings.map(({ answer, start, end }) => ({
    answer,
    language: language.toLowerCase(),
    before: code.slice(Math.max(0, start - REACH), start).split("\n").at(-1),
    after: code.slice(end, end + REACH).split("\n")[0],
    within: within2(start)
  }));
}
var filledGapsOf = perDocument((document) => filledCodeOf(document).flatMap(gapsIn));
var withOwnQuotes = (code) => quote(code).slice(1, -1);

// build/tsc/rules/code/other-spelling.js
var HAS_EITHER_QUOTE = /^(?:jsx?|javascript|tsx?|typescript|py|python3?|r|lua|dart|php|ruby|rb|perl|s?css|html|xml|ya?ml|bash|sh|shell|zsh)$/;
var NEEDS_ITS_QUOTES = /["'`\\]|\$[\w({]|#\{/;
var STYLE_SHEET = /^s?css$/;
var OPERAND_END = String.raw`[\w)\]}\ufffc]`;
var OPERAND_START = String.raw`[\w$([{\ufffc]`;
var OPERATOR = String.raw`(?:[=!]==?|[-+*/%<>:~]?=|[-=]>|<-|&&|\|\||\*\*|[-+*/%<>&|])`;
var TIGHT_OPERATOR = String.raw`(?:[=!]==?|[-+*/%<>:~]?=|=>|<-|&&|\|\||\*\*|[+*/%]|[-<>](?=\d))`;
var IN_CODE = {
  loose: new RegExp(String.raw`(?<=${OPERAND_END}) ${OPERATOR}(?: |$)|^${OPERATOR} |[,:;] (?=\S)|\{ | \}|(?<=\S) \{`, "g"),
  tight: new RegExp(String.raw`(?<=${OPERAND_END})${TIGHT_OPERATOR}(?=${OPERAND_START})|,(?=[^\s,)\]])`, "g")
};
var IN_STYLES = { loose: /[,:;] (?=\S)| > |\{ | \}| \{/g, tight: /,(?=\S)/g };
function withOtherQuotes({ answer, language, within: within2 }) {
  if (within2 !== "code" || !HAS_EITHER_QUOTE.test(language))
    return void 0;
  const other = answer.shown.replace(likelyFreeTextOf(language), (text) => {
    const inner = text.slice(1, -1);
    if (!/^["']/.test(text) || NEEDS_ITS_QUOTES.test(inner))
      return text;
    return text.startsWith('"') ? `'${inner}'` : `"${inner}"`;
  });
  return other === answer.shown ? void 0 : other;
}
function withOtherSpacing(gap) {
  const { answer, language, within: within2, before, after } = gap;
  const isFreelySpaced = language === "" ? /[(){};]|:$/.test(before + after) : freeTextOf(language);
  if (within2 !== "code" || !isFreelySpaced)
    return void 0;
  const typed = answer.shown.trim();
  const bare = typed.replace(likelyFreeTextOf(language), masked);
  const { loose, tight } = STYLE_SHEET.test(language) ? IN_STYLES : IN_CODE;
  function respaced(pattern, spaced) {
    let [other, from] = ["", 0];
    for (const { 0: sign, index } of bare.matchAll(pattern)) {
      other += typed.slice(from, index) + spaced(sign);
      from = index + sign.length;
    }
    return from === 0 ? void 0 : other + typed.slice(from);
  }
  return respaced(loose, (sign) => sign.trim()) ?? respaced(tight, (sign) => sign === "," ? ", " : ` ${sign} `);
}

// build/tsc/rules/code/untaught-word.js
var WORD = /\p{L}{3,}/gu;
var FILE_OR_ADDRESS = /\w:\/\/\S+|(?<![\w./-])[\w./-]+\.(?:txt|csv|json|md|html|css|js|py|sh|png|jpe?g|gif|svg|pdf|zip)(?![\w(])/g;
var HAS_BARE_PATHS = /^(?:bash|sh|shell|zsh|console|dockerfile|s?css|html)$/;
var DECLARES_A_NAME = /\b(?:let|const|var|val|local|def|fun|func|function|class) +$/;
var IS_RESULT = /==\s*["']?$/;
var textShown = perDocument((document) => {
  const answers = answerLines(document);
  return document.source.lines.filter((_, line) => !answers.has(line)).join("\n").toLowerCase();
});
function freelyChosen({ answer: { shown }, language, within: within2, before }) {
  if (within2 === "comment" || IS_RESULT.test(before))
    return [];
  if (within2 === "string")
    return [shown];
  if (DECLARES_A_NAME.test(before))
    return /^[a-z]\w*$/i.test(shown) ? [shown] : [];
  return [
    ...shown.match(likelyFreeTextOf(language)) ?? [],
    ...HAS_BARE_PATHS.test(language) && shown.match(FILE_OR_ADDRESS) || []
  ];
}
function untaughtWord(document, gap) {
  const words2 = freelyChosen(gap).join(" ").replace(/\\\w|(?<=\p{Ll})(?=\p{Lu})/gu, " ").match(WORD);
  return words2?.find((word) => !textShown(document).includes(word.toLowerCase()));
}

// build/tsc/rules/metadata/typed-gap.js
function wordingOf({ source }, prompt) {
  const prose = prompt.filter(hasInlineContent).map((block) => rawText(source, block)).join(" ");
  return {
    asksForOutput: /\b(?:output|prints?|printed|logs?|logged|results?|returns?|evaluates?)\b/i.test(prose),
    namesQuotes: /\b(?:single|double)\W{1,3}quot/i.test(prose)
  };
}
function unfairness(document, gap, wording2) {
  if ((gap.before + gap.after).trim() === "" && wording2.asksForOutput)
    return void 0;
  const word = untaughtWord(document, gap);
  if (word)
    return `Nothing in the lesson says ${quote(word)}, so a learner cannot know what to type. Give the text in the question`;
  const requoted = !wording2.namesQuotes && withOtherQuotes(gap);
  if (requoted)
    return `A learner who types ${withOwnQuotes(requoted)} is marked wrong. Move the quotes out of the answer and into the code`;
  const respaced = withOtherSpacing(gap);
  if (respaced)
    return `A learner who types ${quote(respaced)} is marked wrong. Make the gap smaller, so that it holds one name or sign`;
  return void 0;
}
var isTyped = ({ asking }) => isAskedAs(asking, "type-in-the-gap");
var typedGap = {
  name: "typed-gap",
  summary: "a gap that is unfair to type",
  severity: "warning",
  reason: "With `type-in-the-gap`, the app puts an input field only in a fenced code block, and a learner must type the answer exactly, without seeing the options. That is unfair where other quotes or other spacing give the same code, or where the answer is a string, a file or a new name that the lesson never shows. Output, numbers, keywords and the names of a library are left alone.",
  example: withPractice("practiceQuestion:\n  formats:\n    - type-in-the-gap", "practiceQuestion:\n  formats:\n    - fill-in-the-gap"),
  check(document, context) {
    for (const { name, marks, answers, prompt } of document.questions.filter(isTyped)) {
      const otherwise = `or list only fill-in-the-gap under "${settingsKeyOf(name)}".`;
      const outside = marks.find(({ length, leaf }) => length >= GAP.length && !leaf.fence);
      if (outside) {
        context.report({
          at: { start: outside.offset, end: outside.offset + outside.length },
          message: `A typed gap gets no input field outside a fenced code block. Move it into one, ${otherwise}`
        });
        continue;
      }
      const own = new Set(answers);
      const wording2 = wordingOf(document, prompt);
      for (const gap of filledGapsOf(document)) {
        const reason = own.has(gap.answer) && unfairness(document, gap, wording2);
        if (reason)
          context.report({ at: gap.answer.range, message: `${reason}, ${otherwise}` });
      }
    }
  }
};

// build/tsc/rules/metadata/yaml-comment.js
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
  summary: "a # that cuts a value short",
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
    for (const { path: path2, value } of fieldsOf(document)) {
      if (Array.isArray(value) && value.includes(null))
        cuts.push(...commentItems(yaml, yaml.at(...path2)));
    }
    for (const { start, hash, kept } of cuts) {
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
};

// build/tsc/rules/metadata/yaml-line-breaks.js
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
  const [line, last] = [source.lineAt(at.start), source.lineAt(range2.end)];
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
    message: "Outside double quotes, \\n is two characters and not a line break. Put the code below a |, with real line breaks.",
    unsafeFix: asBlock(broken.trimEnd().split("\n"))
  };
}
var yamlLineBreaks = {
  name: "yaml-line-breaks",
  summary: "lines of a value that YAML joins",
  severity: "warning",
  kinds: YAML_KINDS,
  fixes: { unsafe: "Puts the code in a `|` block. Its indentation is a guess." },
  reason: "YAML joins the lines under `>`, in quotes and in bare text, and only `|` keeps them. This is reported for starter code, under a key such as `sampleCode`, and wherever every line looks like code.",
  example: inFrontMatter("setupCode:\n  startingPoint: >\n    jobs = []\n    print(jobs)", "setupCode:\n  startingPoint: |\n    jobs = []\n    print(jobs)"),
  check(document, context) {
    for (const { path: path2, value } of fieldsOf(document)) {
      if (typeof value !== "string" || PROSE_KEYS.includes(path2[0]))
        continue;
      if (document.yaml.isPlain && value.trimEnd().includes("\n"))
        continue;
      const isCode = isCodeKey(path2.at(-1));
      if (!isCode && !/[;{}(=]/.test(value))
        continue;
      const finding = findingOf3(document.source, document.yaml.at(...path2), value, isCode);
      if (finding)
        context.report(finding);
    }
  }
};

// build/tsc/rules/metadata/all.js
var METADATA_RULES = [
  // The first rules find YAML that is valid, but does not parse as the author meant. They run first so
  // that the later rules see the repaired values.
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

// build/tsc/rules/code/answer-doubles-code.js
var EDGE = "\0";
var isUnknown = (language) => freeTextOf(language) === void 0;
function isInLoopHead(left) {
  const head = /\bfor\b[^{]*$/.exec(left)?.[0];
  if (head === void 0)
    return false;
  return !/^for *\(/.test(head) || head.split("(").length > head.split(")").length;
}
var callsResults = perDocument(({ source }) => /\)\(|closure|curr(?:y|ied)|higher.order|return(?:s|ed|ing)? (?:\w+ ){0,2}(?:function|lambda)|=>.{0,40}=>|return lambda/i.test(source.text));
var DOUBLINGS = [
  {
    // Two semicolons are valid in `for (;;)`, and at the end of a `case` branch in a shell script.
    pattern: /(;) *\0 *;/,
    isValid: (left, language) => isUnknown(language) || isInLoopHead(left)
  },
  {
    // Two commas are valid in a JavaScript array with a hole, as in `[1, , 3]`.
    pattern: /(,) *\0 *,/,
    isValid: (left, language) => isUnknown(language) || /\[[^\]()]*$/.test(left)
  },
  // Two dots before a name are a mistake, except in a Dart cascade such as `list..add(1)`. A range
  // such as `1..n` does not match.
  { pattern: /(?<![.\d])(\.)\0\.(?=[a-z_$])/i, isValid: (_, language) => language === "dart" },
  { pattern: /(?<!::.*)(:)\0:(?!\S)/, isValid: (_, language) => isUnknown(language) },
  { pattern: /(?<![^\w\s)\]])(=|=>|->)(?: +\0 *|\0 +)\1(?![=>])/ },
  { pattern: /(?<!\S)(--)\0--?[a-z]/ },
  {
    pattern: /([@#])\0\1\w/,
    isValid: (_, language) => !/^(?:s?css|py|python|java|kotlin)$/.test(language)
  },
  // This matches a doubled word, except the listed words, which may stand twice, as in `long long`.
  // A word in mixed case does not match, since `Color Color` may be a type and a name.
  {
    pattern: /(?<![\w$.-])(?!(?:long|not|end|END|echo|help|man|await)\b)([a-z]{2,}|[A-Z]{2,})(?: +\0 *|\0 +)\1(?![\w$.-])/
  },
  {
    pattern: /\w(?<!\bfunc|\boperator)(?:(\(\))\0\(|\([^()]+\)\0(\(\)))/,
    isValid: (_, __, document) => callsResults(document)
  }
];
function doubledPair({ answer: { shown }, before, after }) {
  const pair = before.slice(-1) + after.slice(0, 1);
  if (shown.length <= 2 || pair !== shown[0] + shown.at(-1))
    return void 0;
  return { '""': "quotes", "''": "quotes", "<>": "angle brackets" }[pair];
}
function doubledAtEdge(document, gap) {
  const { answer, language, before, after, within: within2 } = gap;
  if (within2 !== "code")
    return void 0;
  const edges = [
    [before, (answer.shown + after).slice(0, REACH)],
    [(before + answer.shown).slice(-REACH), after]
  ];
  for (const [left, right] of edges) {
    for (const { pattern, isValid } of DOUBLINGS) {
      const found2 = pattern.exec(left + EDGE + right);
      if (found2 && !isValid?.(left, language, document))
        return found2[1] ?? found2[2];
    }
  }
  return void 0;
}
var answerDoublesCode = {
  name: "answer-doubles-code",
  summary: "an answer repeats the code beside it",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: "A correct answer that repeats what stands beside its gap makes broken code: two semicolons, dots, commas, keywords, calls or pairs of quotes. Where the language allows the pair, as in `for (;;)` or a range, it is left alone.",
  example: inPractice("```js\nconst job = queue.???;\n```\n\n- `shift();`\n- `pop();`", "```js\nconst job = queue.???;\n```\n\n- `shift()`\n- `pop()`"),
  check(document, context) {
    let reported;
    for (const gap of filledGapsOf(document)) {
      const { answer, before, after } = gap;
      const pair = doubledPair(gap);
      const sign = pair ? void 0 : doubledAtEdge(document, gap);
      const isShared = reported && before.trimEnd().endsWith(reported.answer.shown);
      reported = pair || sign ? gap : void 0;
      if (!reported || sign && isShared)
        continue;
      const line = (/\S* *$/.exec(before)[0] + answer.shown + after).trim();
      context.report({
        at: answer.range,
        message: pair ? `The gap already stands in ${pair}, so this answer makes ${withOwnQuotes(before.at(-1) + answer.shown + after[0])}. Take the ${pair} out of one of the two.` : `Both this answer and the code beside its gap have ${quote(sign)}, which makes ${quote(line)}. Take it out of one of the two.`
      });
    }
  }
};

// build/tsc/rules/code/code-brackets.js
var BRACKET = /[()[\]{}]/g;
var CLOSERS = { "(": ")", "[": "]", "{": "}" };
var IS_EXCERPT = /(?<![\w)\]])(?:\.\.\.|…)(?![\w$[({\ufffc])|\w(?:\.\.\.|…)$/m;
var SHOWS_AN_ERROR = /syntax ?error|invalid|incorrect|wrong|missing|mistake|\bbug|\bfix\b|not valid|won't|❌|\bwhich\b.{0,80}\b(?:correct|valid|syntax)/i;
var ASKS_IF_IT_WORKS = /\b(?:which|will|does|do|why)\b[^?\n]{0,80}\b(?:compiles?|parses?|runs?|works?|fails?|errors?|broken|legal|valid|right)\b[^?\n]{0,40}\?(?!\?)/i;
var JUDGES_CODE = /^(?:(?:Option|Snippet|Line) \w|[A-E])$|[Ss]yntax ?[Ee]rror|(?:not|n['’]t) compile|[Cc]ompil\w+(?:.time)? [Ee]rror/;
var OPTION_LABEL = /^(?:\(\w\.|\w\))(?= )/gm;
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
  const squeezed2 = ({ code }) => code.replace(/\s/g, "");
  const near2 = (from, to) => blocks.slice(Math.max(0, from), to + 1);
  const isCompleted = near2(index + 1, index + 5).some((later) => later.code.length > blocks[index].code.length && squeezed2(later).startsWith(squeezed2(blocks[index])) && later.fillings.length === 0);
  const pairsUp = (from, to) => unpaired(near2(from, to).map(bareOf).join("")) === void 0;
  return isCompleted || pairsUp(index - 2, index) || pairsUp(index - 1, index + 1) || pairsUp(index, index + 2);
}
var judgingQuestions = perDocument(({ questions }) => questions.filter(({ answers, parts }) => JUDGES_CODE.test(answers[0]?.shown ?? "") || parts.some((part) => ASKS_IF_IT_WORKS.test(part))));
function bracketFinding(document, blocks, place) {
  const { source } = document;
  const { leaf, question: question2, code, language, fillings, offsetOf } = blocks[place];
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
  if (question2 && fillings.length === 0 && judgingQuestions(document).includes(question2))
    return void 0;
  const bracket = code[index];
  const fault = bracket in CLOSERS ? `this ${bracket} never closes. Add its ${CLOSERS[bracket]}` : `this ${bracket} closes nothing. Delete it, or add its partner`;
  const start = offsetOf(index);
  return {
    at: { start, end: start + 1 },
    message: `${fillings.length > 0 ? "With the correct answer filled in," : "In this code,"} ${fault}. If it is an excerpt, show that with "...".`
  };
}
var codeBrackets = {
  name: "code-brackets",
  summary: "brackets in code that do not pair",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  reason: "Code whose brackets do not pair does not run. Brackets are counted outside strings and comments, and only if the fence names a language whose syntax this rule knows. In a question, the correct answers are filled in first. Excerpts with `...`, code that is built up over several blocks, code that is called wrong, and code that a question asks to judge are left alone.",
  example: inContent("```python\nprint(len(queue)\n```", "```python\nprint(len(queue))\n```"),
  check(document, context) {
    if (context.erred())
      return;
    const blocks = filledCodeOf(document);
    for (const place of blocks.keys()) {
      const finding = bracketFinding(document, blocks, place);
      if (finding)
        context.report(finding);
    }
  }
};

// build/tsc/rules/prose/answer-html.js
var ONE_TAG = /^<(?:\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?|![a-z][^<>]*|\?[^<>]*\?)>$/i;
var TAGS = /^<\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>.*>$/i;
var ONE_ENTITY = /^&#?\w+;$/;
var MAY_BE_MEANT = /\ssrc\s*=/i;
function htmlAnswer(source, { children, line, endLine }) {
  const [leaf] = children;
  if (!leaf || line !== endLine)
    return void 0;
  const start = source.offset(line, leaf.column);
  const text = source.line(line).slice(leaf.column).trimEnd();
  const isEntity = ONE_ENTITY.test(text) && decodeString(text) !== text;
  const isHtml = isEntity || ONE_TAG.test(text) || TAGS.test(text);
  return isHtml ? { start, end: start + text.length } : void 0;
}
var answerHtml = {
  name: "answer-html",
  summary: "an answer that is read as HTML",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    safe: "Puts a lone tag in backticks. On its own it could show nothing.",
    unsafe: "The same for an entity, or tags around text. The sign or the styling may be meant."
  },
  reason: "Markdown reads a bare tag as HTML, and an entity as the sign that it stands for. Neither answer is shown as typed.",
  example: inPractice("A list item is ???.\n\n- <li>\n- `<item>`", "A list item is ???.\n\n- `<li>`\n- `<item>`"),
  check({ source, questions }, context) {
    for (const { answers } of questions) {
      for (const { item } of answers) {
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
};

// build/tsc/rules/prose/table-pipe.js
var CODE2 = /\\.|(?<!`)(`{1,3})(?!`).{1,300}?(?<!`)\1(?!`)/g;
var BARE_PIPE = /\\.|\|/g;
var LEAD4 = /^[\s>]*/;
var escapePipes = (code) => code.replace(BARE_PIPE, (mark) => mark === "|" ? "\\|" : mark);
function cutRow(text, offset, columns) {
  const from = LEAD4.exec(text)[0].length;
  const cells = tableCells(text, from);
  const row = { start: offset, end: offset + text.length };
  const code = [...text.matchAll(CODE2)].find(([typed]) => escapePipes(typed) !== typed);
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
var cutLines = perDocument((document) => new Set(passagesOf(document).flatMap(cutRowsIn).map(({ row }) => document.source.lineAt(row.start))));
function checkDashes(source, { leaf }, context) {
  const cellsOn = (line) => tableCells(source.line(line).slice(line === leaf.line ? leaf.column : 0).replace(LEAD4, "").replace(CODE2, escapePipes), 0).length;
  for (let line = leaf.line + 1; line <= leaf.endLine; line++) {
    const text = source.line(line);
    TABLE_DELIMITER.lastIndex = LEAD4.exec(text)[0].length;
    if (!TABLE_DELIMITER.test(text) || !text.includes("|") || !source.line(line - 1).includes("|"))
      continue;
    const [head, dashes] = [cellsOn(line - 1), cellsOn(line)];
    if (head === dashes)
      continue;
    const blamesHead = line < leaf.endLine && cellsOn(line + 1) === dashes;
    const [here, other] = blamesHead ? [head, dashes] : [dashes, head];
    context.report({
      at: source.lineRange(blamesHead ? line - 1 : line),
      message: `This line has ${count(here, "cell")} and the one ${blamesHead ? "below" : "above"} has ${other}, so none of this is a table. Give both the same number of cells.`,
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
    message: "With no blank line above it, this text becomes a row of the table. Add a blank line.",
    unsafeFix: [insertLines(line, LEAD4.exec(source.line(line))[0].trimEnd())]
  });
}
var tablePipe = {
  name: "table-pipe",
  summary: "a | in code that splits a table's cell",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    safe: "Escapes the pipes in code, where the row then has a cell for each column.",
    unsafe: "The same if the row then has too few or too many cells, though a pipe may be meant to end a cell. Gives the row of dashes a cell for each column, or puts a blank line under the table."
  },
  reason: "In a table, a pipe ends the cell even between backticks. Cells past the last column are not shown. The row of dashes needs a cell for each column, and text right under a table becomes a row.",
  example: inContent("| Sign | Meaning |\n| --- | --- |\n| `a|b` | either |", "| Sign | Meaning |\n| --- | --- |\n| `a\\|b` | either |"),
  skips: wellFormedProse,
  check(document, context) {
    const { source } = document;
    const passages = context.passages().filter(({ text }) => text.includes("|"));
    for (const passage of passages) {
      if (passage.leaf.type === "table")
        checkTextBelow(source, passage, context);
      else
        checkDashes(source, passage, context);
    }
    for (const { row, at, escaped, fits: fits2 } of passages.flatMap(cutRowsIn)) {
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
};

// build/tsc/rules/prose/backtick-unpaired.js
var WORD2 = /[\p{L}\d]/u;
var BEFORE_MENTION = /(?:^|[\s([])["'“‘]?$/;
var AFTER_MENTION = /^(?:[\s)\],]|["'”’](?![^\s.,:;!?)\]])|[.:;!?](?!\S)|$)/;
var CONTRACTION = /^\p{L}`(?:s|t|d|m|re|ve|ll)(?![\p{L}\d`])/u;
var TERM = String.raw`(?:\([^()\n]*\)|\[[^[\]\n]*\]|[^\s()[\]\x60])+`;
var [TERM_AFTER, TERM_BEFORE] = [new RegExp(`^${TERM}`), new RegExp(`(?<![^\\s(])${TERM}$`)];
var LONGEST_TERM = 80;
function shiftedBy({ text }, spans, hasSpare) {
  for (const { start, end } of spans) {
    const code = text.slice(start + 1, end - 1);
    const endsAtOpener = /\s[("]?$/.test(code) && /[^\s.,:;!?)]/.test(text[end] ?? " ");
    const startsAtCloser = /^[.,:;)]?\s/.test(code) && /[^\s("]/.test(text[start - 1] ?? " ");
    if (endsAtOpener && (hasSpare || WORD2.test(code) && WORD2.test(text[end])))
      return start;
    if (hasSpare && startsAtCloser)
      return start;
  }
  return void 0;
}
function spareIn({ prose, text }, { start, end }) {
  const spare = [...prose.slice(start, end).matchAll(/`+/g)].find(({ 0: marks, index }) => {
    const [from, to] = [start + index, start + index + marks.length];
    const isMention = BEFORE_MENTION.test(text.slice(Math.max(0, from - 2), from)) && AFTER_MENTION.test(text.slice(to, to + 2));
    return !isMention;
  });
  return spare && WORD2.test(text.slice(start, end)) ? start + spare.index : void 0;
}
function codeAround({ text, prose, isAnswer }, index) {
  const marks = /^`+/.exec(text.slice(index))[0];
  const from = index + marks.length;
  const [before, after] = [
    text.slice(Math.max(0, index - LONGEST_TERM), index),
    text.slice(from, from + LONGEST_TERM)
  ];
  const opens = !/[^\s("*_]$/.test(before) && /^\S/.test(after);
  const [uneven, closer] = opens && /^[^`\n]*[^`\s](`+)/.exec(after) || [];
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
  summary: "a backtick with no partner",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Adds the missing backtick, so that the nearest word or the whole answer is code. The code may be longer."
  },
  reason: "A backtick with no partner is shown as typed, and can turn the prose after it into code. One that stands alone between spaces or brackets is left alone.",
  example: inContent("Call `shift() to take one.", "Call `shift()` to take one."),
  skips: wellFormedProse,
  check(document, context) {
    const { source } = document;
    for (const passage of context.passages()) {
      const { text } = passage;
      const spans = passage.spans("code").filter(({ start }) => text[start + 1] !== "`");
      let next = 0;
      for (const run of runsOf(passage)) {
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
          message: /^`+[^`]+`+$/.test(typed) ? "This code has more backticks at one end than at the other. Put the same number on each side." : "This backtick has no partner. Put the same number on each side of the code, or type \\` for the sign itself.",
          unsafeFix: mayClose ? rewrite(source, passage.at(code.start, code.end), inBackticks(typed)) : []
        });
      }
    }
  }
};

// build/tsc/rules/prose/chat-leftover.js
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
  summary: "leftovers from a chat assistant",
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

// build/tsc/rules/prose/code-curly-quotes.js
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
var APOSTROPHE = /(?<=\p{L}{2}|\bI)’(?=\p{L})/gu;
var MESSAGE = /^[\s>]*(?:[\w./-]+(?: \w+){0,2}: \w|Error|Warning)/;
var REACH2 = 200;
var MARKUP = /^(?:x?html|xml|svg|vue)$/;
var TEXT = /^(?:|plain-?text|plain|te?xt|pseudo(?:code)?|md|markdown|diff|console|output)$/;
function breaksCode(line, language) {
  if (MARKUP.test(language))
    return IN_TAG.test(line) || /(?:[\w?]\(\s*|\w=)[“”„‘’]/.test(line);
  if (/^ya?ml$/.test(language))
    return /[:-] +[“„‘]/.test(line);
  if (TEXT.test(language))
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
  for (const leaf of leavesOfType(document, "code")) {
    const language = leaf.fence?.language ?? "";
    const range2 = codeRange(source, leaf);
    const text = source.text.slice(range2.start, range2.end);
    let { start } = range2;
    for (const line of withoutFreeText(text).split("\n")) {
      if (breaksCode(line, language.toLowerCase()))
        report(document, { start, end: start + line.length }, line, context);
      start += line.length + 1;
    }
  }
}
function checkInline(document, context) {
  for (const passage of context.passages()) {
    for (const { start, end } of passage.spans("code")) {
      const [, marks = "", text = ""] = /^(`+)([^]*)/.exec(passage.text.slice(start, end));
      const code = withoutFreeText(text.slice(0, -marks.length));
      const isString = /^[“”‘’][^“”‘’]+[“”‘’]$/.test(code) && /[\p{L}\d]/u.test(code);
      if (isString || OPENS_VALUE.test(code) || /\w[’”], ?[‘’“”]/.test(code))
        report(document, passage.at(start + marks.length, end - marks.length), code, context);
    }
  }
}
function checkKey(document, context) {
  for (const { code, language, fillings } of filledCodeOf(document)) {
    for (const { answer, start, end } of fillings) {
      if (answer.text.includes("`") || answer.line !== answer.endLine || !CURLY.test(answer.text))
        continue;
      const from = code.lastIndexOf("\n", start) + 1;
      const line = withoutFreeText(code.slice(from, end + REACH2).split("\n", 1)[0]);
      if (CURLY.test(line.slice(start - from, end - from).replace(APOSTROPHE, "")) && breaksCode(line, language.toLowerCase()))
        report(document, answer.range, document.source.text.slice(answer.range.start, answer.range.end), context);
    }
  }
}
var codeCurlyQuotes = {
  name: "code-curly-quotes",
  summary: "curly quotes in code",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Types straight quotes. The lesson may mean to show code that is wrong." },
  reason: "Word processors turn quotes into curly ones, which no programming language accepts around a string. Those inside a string, a comment or plain text are left alone. A correct answer that fills a gap in code counts as code.",
  example: inContent("```js\nqueue.push(\u2018a\u2019);\n```", "```js\nqueue.push('a');\n```"),
  onlyIf: ({ source }) => CURLY.test(source.text),
  check(document, context) {
    checkBlocks2(document, context);
    checkInline(document, context);
    checkKey(document, context);
  }
};

// build/tsc/rules/prose/code-language.js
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
var STARTS_CODE = /^(?:[a-z_$][\w$.]*(?: [-+*/:]?= |\(|.*;$)|(?:import|from|def|class|const|let|var|val|fun|function|local|select|echo) \S)/i;
var STARTS_TEXT = /^(?:[A-Z]\w* \w+(?![\w=])|<[a-z!]|(?:#|\/\/|\$) \S)/;
var isDistinct = (name) => name.length > 2 || name === "js" || name === "py";
function joinedCode({ source }, leaf, languages) {
  const { info, language } = leaf.fence;
  if ([...languages, ...OTHER_LANGUAGES].includes(language.toLowerCase()))
    return void 0;
  const [name] = languages.filter((each) => isDistinct(each) && language.startsWith(each)).sort((a, b) => b.length - a.length);
  if (!name)
    return void 0;
  const code = info.slice(name.length);
  if (!STARTS_CODE.test(code) && !STARTS_TEXT.test(code))
    return void 0;
  const at = languageRange(source, leaf);
  const end = at.start + name.length;
  const indent = source.line(leaf.line).slice(0, leaf.column).replace(/[^>\t]/g, " ");
  return {
    at,
    message: `A line break is missing after "${name}", so ${quote(code)} is not shown. Start the code on the next line.`,
    unsafeFix: rewrite(source, { start: end, end }, `
${indent}`)
  };
}
var codeLanguage = {
  name: "code-language",
  summary: "a misspelt language after a fence",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    safe: 'Corrects capitals, or a single typo that does not make another word, as in "pyhton".',
    unsafe: "Types the nearest known language, or moves code off the fence. A language that is not known may be meant, and a letter after the name may be code."
  },
  reason: "The app colours code by the name after the fence, and does not know one that is misspelt or has capitals, or that the first line of code is joined to. A name unlike any known one is left alone.",
  example: inContent("```pyhton\nqueue.pop(0)\n```", "```python\nqueue.pop(0)\n```"),
  check(document, context) {
    const { languages } = context.known;
    let meanings;
    for (const leaf of document.checkedLeaves) {
      const language = leaf.fence?.language ?? "";
      if (language === "" || languages.includes(language))
        continue;
      const joined = joinedCode(document, leaf, languages);
      if (joined) {
        context.report(joined);
        continue;
      }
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
        ...fixWith(rewrite(document.source, at, meant), isCertainTypo(language, meant, languages))
      });
    }
  }
};

// build/tsc/rules/prose/emphasis-unpaired.js
var BARE_ADDRESS = /(?:https?:\/\/|www\.)[^\s*]+/g;
var STARTS_TEXT2 = /^(?:["“(]?[\p{L}\ufffc]|\[|\?{3}|\d+\s?\p{L})/u;
var ENDS_TEXT = /[\p{L}\d\ufffc?][)\]"”]?[.,:;!?]?[)"”]?$/u;
var STARRED_AFTER = /^(?:(?:k?w?args|nix|ptr)\b|(?:this|\p{L})(?!\p{L}| \p{L}{2}))/u;
var STARRED_BEFORE = /(?:\b(?:function|yield|char|int|void|float|double|long|FILE|SELECT|\p{L})|\d|\w\.\w+\.)$/u;
var STARRED_NAME = /(?<!\*)\*{1,2}\w+/g;
var WORD3 = /[\p{L}\d]/u;
var JOINS_NAMES = /(?:,|\b(?:and|or|not|with|to|an?|the|of|then|than|vs\.?|as|in|into|is|use))\s$/i;
var REACH3 = 12;
var hasStarredNote = perDocument((document) => passagesOf(document).some(({ text }) => /^\\?\*[^*]+$/.test(text)));
var hasStarredWord = perDocument((document) => passagesOf(document).some(({ text }) => /^[^*]+[^\s*]\*[^*]*$/.test(text)));
var starredInCode = perDocument((document) => new Set(leavesOfType(document, "code").flatMap((leaf) => rawText(document.source, leaf).match(STARRED_NAME) ?? [])));
var isStarredName = (document, prose, { start }) => starredInCode(document).has(/^\*+\w+/.exec(prose.slice(start))?.[0] ?? "");
function sideOf(prose, { start, marks }) {
  const end = start + marks.length;
  const [before, after] = [
    prose.slice(Math.max(0, start - REACH3), start),
    prose.slice(end, end + REACH3)
  ];
  if (!/[^\s(["“]$/.test(before) && STARTS_TEXT2.test(after))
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
  const [isLooseStart, isLooseEnd] = [/^\s/.test(inner), /\s$/.test(inner)];
  if (isLooseStart && isLooseEnd)
    return marks.length > 1 && start === 0 && end === prose.length;
  if (isLooseStart)
    return marks.length > 1 ? ENDS_TEXT.test(inner.slice(-REACH3)) : !!sideOf(prose, second);
  if (!sideOf(prose, first))
    return false;
  if (WORD3.test(prose[end] ?? ""))
    return /[:.!?]$/.test(inner) || isLooseEnd && !JOINS_NAMES.test(inner) && !STARRED_AFTER.test(prose.slice(end));
  return isLooseEnd && !/[^\s.,:;!?)]/.test(prose[end] ?? "");
}
function isMistake(document, passage, prose, runs) {
  const [run, next] = runs;
  const side = sideOf(prose, run);
  if (!side)
    return run.spare < run.marks.length && /^\s?$/.test(prose[run.start - 1] ?? "");
  if (run.spare < run.marks.length)
    return true;
  if (side === "opens" && next && sideOf(prose, next) === "closes")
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
  const prose = typed.replace(BARE_ADDRESS, (address) => masked(address.replace(/_+$/, "")).padEnd(address.length, "_"));
  const runs = markRuns(prose).filter(({ spare }) => spare > 0);
  for (const [index, run] of runs.entries()) {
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
    if (!isMistake(document, passage, prose, runs.slice(index, index + 2)))
      continue;
    const noun = marks[0] === "*" ? "star" : "underscore";
    const spare = run.spare > 1 ? `${run.spare} ${noun}s are` : `One ${noun} is`;
    return {
      at,
      message: `${spare} left over here, and shown as typed. Put the same number on each side of the text, or type \\${marks[0]} for the sign itself.`
    };
  }
  return void 0;
}
var emphasisUnpaired = {
  name: "emphasis-unpaired",
  summary: "a * or _ with no partner",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Moves a space from inside the marks to outside. They may be meant as signs."
  },
  reason: "A star or an underscore that finds no partner is shown as typed. Operators, wildcards and names such as `*args` or `_id` are left alone.",
  example: inContent("A queue is **fair **.", "A queue is **fair**."),
  skips: wellFormedProse,
  check(document, context) {
    for (const passage of context.passages()) {
      if (passage.prose.includes("`"))
        continue;
      for (const range2 of runsOf(passage)) {
        const finding = findingIn(document, passage, range2);
        if (finding && !cutLines(document).has(document.source.lineAt(finding.at.start)))
          context.report(finding);
      }
    }
  }
};

// build/tsc/rules/prose/footnote-caret.js
var REFERENCE2 = /\[\^([\w-]{1,40})\]/g;
var NOTE2 = /^ {0,3}\[\^([\w-]{1,40})\]:[ \t]*(.*)$/;
var LAST_WORD = /([\p{L}\d][\p{L}\d'’-]*)[^\p{L}\d]*$/u;
var MOST_MOVED = 50;
function notesIn(document) {
  const { source } = document;
  const notes = /* @__PURE__ */ new Map();
  for (const { type, line, endLine } of document.checkedLeaves) {
    if (type !== "paragraph" && type !== "definition")
      continue;
    let note;
    for (let at = line; at <= endLine; at++) {
      const [, label, text = source.line(at).trim()] = NOTE2.exec(source.line(at)) ?? [];
      if (label)
        notes.set(label, note = { first: at, last: at, lines: [] });
      note?.lines.push(text);
      if (note)
        note.last = at;
    }
  }
  return notes;
}
function referencesIn3(document, notes) {
  const { source } = document;
  return passagesOf(document).flatMap((passage) => {
    const { text } = passage;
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
  for (const { first, last } of notes.toSorted((a, b) => a.first - b.first)) {
    const above = blocks.at(-1);
    if (above?.last === first - 1)
      above.last = last;
    else
      blocks.push({ first, last });
  }
  return blocks.map(({ first, last }) => deleteBlock(source, first, last));
}
function conversion(document, references, notes) {
  const { source, footnotes: footnotes2 } = document;
  const numbers = /* @__PURE__ */ new Map();
  const taken = new Set(footnotes2.map(({ number }) => Number(number)));
  const moved = [];
  const added = [];
  const noteLines = [...notes.values()].flatMap(({ lines }) => lines);
  if (references.length + notes.size > MOST_MOVED || noteLines.join().includes("[^"))
    return [];
  for (const { label, word } of references) {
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
    moved.push(note);
  }
  const edits = deletions(source, moved);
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
  summary: "a footnote in GitHub's [^1] style",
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
    const references = referencesIn3(document, notes);
    const message = 'This is a footnote on GitHub, but not in the app. Type [1] in the prose, and "[1: Name]" with its text under "## Footnotes".';
    references.forEach(({ start, end }, index) => {
      const unsafeFix = index === 0 ? conversion(document, references, notes) : [];
      context.report({ at: { start, end }, message, unsafeFix });
    });
    const used = new Set(references.map(({ label }) => label));
    for (const [label, { first }] of notes) {
      if (!used.has(label) && document.readingAt(first) !== "footnotes")
        context.report({ at: source.lineRange(first), message });
    }
  }
};

// build/tsc/rules/prose/latex-formula.js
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
var formulasIn = (prose) => [...prose.matchAll(FORMULA)].filter(([, round, square, block, inline]) => isFormula(round ?? square ?? block ?? inline, inline !== void 0));
var latexFormula = {
  name: "latex-formula",
  summary: "LaTeX, which the app does not draw",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  reason: "The app draws no LaTeX. Markdown drops the backslashes of `\\(` and `\\[`, and shows the rest as typed. Prices and escaped brackets are left alone.",
  example: inContent("A search takes \\( O(n^2) \\) steps.", "A search takes `O(n^2)` steps."),
  skips: proseWithout(/\\[([]|\$/g),
  check(_, context) {
    for (const passage of context.passages()) {
      const text = withSpansMasked(passage.text, passage.spans("code", "target", "image"));
      for (const { 0: typed, index } of formulasIn(text)) {
        const effect = typed.startsWith("$") ? "shows it as typed" : "drops the backslashes around it";
        context.report({
          at: passage.at(index, index + typed.length),
          message: `This is LaTeX, and Markdown ${effect} and draws no formula. Write it in plain signs, between backticks.`
        });
      }
    }
  }
};

// build/tsc/rules/prose/definitions.js
var definitionsOf = perDocument((document) => {
  const { source } = document;
  const definitions = /* @__PURE__ */ new Map();
  for (const leaf of leavesOfType(document, "definition")) {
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
  return definitions;
});

// build/tsc/rules/prose/link-address.js
var WORDS_AS_ADDRESS = /\](?<!:\/\/\S{1,200}\])\(([\w -]{1,40})\)/g;
var PLACEHOLDER = /\b(?:link|url|address|here|todo|tbd|placeholder)\b/i;
var IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp)$/i;
var PAGE_OF_A_FILE = /\/(?:blob|wiki)\//;
var IF_CODE = " If this is code, put it in backticks.";
var REACH4 = 500;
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
  const [name, url] = [text.slice(label.start, label.end), text.slice(address.start, address.end)];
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
  const message = "With a space after the !, this is a link and not an image. Delete the space.";
  return { at, message, unsafeFix: rewrite(source, at, "!") };
}
function junkAfter(document, passage, { end }, natures) {
  const [typed, nature] = /^\)|^\{(\w+)\}/.exec(passage.text.slice(end, end + 30)) ?? [];
  if (!typed)
    return void 0;
  const isMeant = nature ? !natures.includes(nature) : passage.prose.slice(Math.max(0, end - REACH4), end).includes("(");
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
      message: `${quote(words2)} is not a web address. Type one that starts with https://.`
    });
  }
}
function checkDefinitions(document, context) {
  for (const [label, definitions] of definitionsOf(document)) {
    for (const { line, at } of definitions) {
      const isFootnote = label.startsWith("^") || /^\d+$/.test(label) && document.readingAt(line) === "footnotes";
      const fault = !isFootnote && !answerLines(document).has(line) && faultAt(document, at, "link");
      if (fault)
        context.report(fault);
    }
  }
}
var linkAddress = {
  name: "link-address",
  summary: "a link with no full web address",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Adds or corrects the scheme, drops stray marks, or swaps name and address. The new address is not opened to test it, so it is a guess."
  },
  reason: "In the app, a link or an image needs a full web address. It leads nowhere if its address is a `#` anchor, a file path or a placeholder, lacks `https://`, or ends in a stray mark.",
  example: inContent("See [queues](www.example.org/queues).", "See [queues](https://www.example.org/queues)."),
  skips: wellFormedProse,
  check(document, context) {
    for (const passage of context.passages()) {
      checkPlaceholders(passage, context);
      for (const span of passage.spans("target", "image")) {
        const faultOf = span.label ? inlineFault : autolinkFault;
        const finding = faultOf(document, passage, span) ?? junkAfter(document, passage, span, context.known.linkNatures);
        if (finding)
          context.report(finding);
      }
    }
    checkDefinitions(document, context);
  }
};

// build/tsc/rules/prose/link-brackets.js
var BARE_HOST = String.raw`(?<=[[({（])(?=(?:[a-z\d-]{1,63}\.){1,4}(?:(?:com|org|edu|gov)(?![\w-]|\.\w|\()|(?:net|io|dev)/))`;
var ADDRESS2 = new RegExp(String.raw`(?:https?://|\bwww\.|mailto:|${BARE_HOST})(?:[^\s()[\]{}<>（）\ufffc]|\([^\s()[\]]{0,100}\))+`, "gi");
var REACH5 = 200;
var SPACE = String.raw`\s[\s>]*`;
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
  form(String.raw`\[${NAME}\](?:${SPACE}\[|\s*[{（])\s*`, /^\s*[\]}）)](?!\()/, ROUND),
  form(String.raw`\[${NAME}\]\[`, /^\)/, ROUND),
  form(String.raw`\(${ROUND_NAME}\)(?:${SPACE})?\[`, /^\](?!\()/, "The brackets have changed places"),
  form(String.raw`[({]${ROUND_NAME}[)}]\(`, /^\)/, SQUARE),
  form(String.raw`\[${NAME}\]${SPACE}\(`, /^\)/, "No space or line break goes between ] and ("),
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
function mistakeAround({ prose, text }, url, index) {
  const from = Math.max(0, index - REACH5);
  const before = prose.slice(from, index);
  if (!/[[\]({（]\s*$/.test(before))
    return void 0;
  if (/\\\[[^[\]]*\]\($/.test(text.slice(from, index)))
    return void 0;
  const after = prose.slice(index + url.length, index + url.length + REACH5);
  for (const { problem, isCertain = false, ...patterns } of FORMS) {
    const tail = patterns.after.exec(after);
    const head = tail && patterns.before.exec(before);
    if (!head)
      continue;
    const { bang = "", name = "" } = head.groups;
    if (/^\^?\d+(?::|$)/.test(name))
      return void 0;
    const { rest, title } = tail.groups ?? {};
    const own = tail[0] === "" ? url.replace(/[.,:;!?*]+$/, "") : url;
    const address = rest ? addressWith(url, rest) : own;
    if (!address)
      continue;
    const start = from + head.index;
    const nameAt = start + head[0].indexOf(name, bang.length);
    const isImage = head[0].startsWith("!") && !(bang && /\w/.test(prose[start - 1] ?? ""));
    return {
      start: bang && !isImage ? start + 1 : start,
      end: index + own.length + tail[0].length,
      meant: `${isImage ? "!" : ""}[${text.slice(nameAt, nameAt + name.length)}](${withScheme2(address)}${title ? ` "${title}"` : ""})`,
      problem,
      // Right after a word, the brackets may be array indexes, as in
      // cache[host][https://example.org], so the fix is unsafe there.
      isCertain: isCertain && /^http/.test(url) && !/:\/\//.test(name) && !/\w/.test(prose[start - 1] ?? "")
    };
  }
  return void 0;
}
function swappedAround({ prose, text }, url, index) {
  const from = index + url.length;
  const tail = /^\]\(([^()/\n]+)\)/.exec(prose.slice(from, from + REACH5));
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
  summary: "a malformed link or image",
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
    for (const passage of context.passages()) {
      let reported = 0;
      for (const { 0: url, index } of passage.prose.matchAll(ADDRESS2)) {
        const mistake = swappedAround(passage, url, index) ?? mistakeAround(passage, url, index);
        if (!mistake || mistake.start < reported)
          continue;
        if (definitionsOf(document).has(normalizeIdentifier(url)))
          continue;
        reported = mistake.end;
        const at = passage.at(mistake.start, mistake.end);
        const form2 = mistake.meant.startsWith("!") ? "![description](address)" : "[name](address)";
        context.report({
          at,
          message: `${mistake.problem}. Type it as ${form2}.`,
          ...fixWith(rewrite(document.source, at, mistake.meant), mistake.isCertain)
        });
      }
    }
  }
};

// build/tsc/rules/prose/link-reference.js
var REFERENCE3 = /(!?)\[((?:[^[\]]|\[\d+\]){0,300})\](?:\[([^[\]]{0,300})\])?(?!\()/g;
var partsOf2 = perDocument(({ source, outline, questions, footnotes: footnotes2 }) => {
  const parts = new Uint32Array(source.lines.length);
  const starts = [
    ...outline.sections.map(({ heading }) => heading),
    ...questions.flatMap(({ answers }) => answers),
    ...footnotes2
  ];
  for (const { line } of starts)
    parts[line] = line;
  for (let line = 1; line < parts.length; line++)
    parts[line] ||= parts[line - 1];
  return parts;
});
var labelsByPart = perDocument((document) => {
  const parts = partsOf2(document);
  return new Set([...definitionsOf(document)].flatMap(([label, definitions]) => definitions.map(({ line }) => `${parts[line]} ${label}`)));
});
function withReferences(passage) {
  let shown = "";
  for (const { kind, start, end } of passage.spans("code", "html", "target")) {
    const typed = passage.text.slice(start, end);
    if (kind === "target" && typed.endsWith("]"))
      continue;
    shown += passage.text.slice(shown.length, start) + masked(typed);
  }
  return (shown + passage.text.slice(shown.length)).replace(/\\[[\]\\!]/g, MASK + MASK);
}
var DEFINITION_LINE = /^[ >]*\[([^[\]^]{1,300})\]: +<?(?:https?:\/\/|www\.)\S+(?: +["'(].*)?$/;
var swallowedDefinitions = perDocument((document) => {
  const lines = /* @__PURE__ */ new Map();
  for (const { line: first, endLine } of leavesOfType(document, "paragraph")) {
    for (let line = first + 1; line <= endLine; line++) {
      const label = DEFINITION_LINE.exec(document.source.line(line))?.[1];
      if (label)
        lines.set(normalizeIdentifier(label), line);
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
      message: "With no blank line above it, this definition is text, and makes no link. Add a blank line.",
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
  const [definition] = definitionsOf(document).get(key) ?? [];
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
  return `Nothing defines ${quote(label)}, so this is not a link. Type it as [name](address), or put it in backticks if it is code.`;
}
var linkReference = {
  name: "link-reference",
  summary: "a link defined in another section",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: {
    unsafe: "Types the address that is defined elsewhere in place. The brackets may be meant as text. Puts a blank line above a definition."
  },
  reason: "Each section, answer and footnote is a text of its own in the JSON. `[name][label]` is a link only where the same text holds `[label]: address`.",
  example: inContent("See [queues][q].\n\n---\n\n## Exercise\n\nBuild one.\n\n[q]: https://example.org", "See [queues](https://example.org).\n\n---\n\n## Exercise\n\nBuild one.\n\n[q]: https://example.org"),
  onlyIf: ({ source }) => /\][:[]|!\[[^[\]]*(?:\[|\](?!\())/.test(source.text),
  check(document, context) {
    checkSwallowed(document, context);
    for (const passage of context.passages()) {
      for (const match2 of withReferences(passage).matchAll(REFERENCE3)) {
        const finding = findingOf4(document, passage, match2);
        if (finding)
          context.report(finding);
      }
    }
  }
};

// build/tsc/rules/prose/name-as-bold.js
var anyName = (names) => `__(?:${names.replaceAll(" ", "|")})__`;
var NO_WORDS = anyName("init proto repr str len iter eq ne lt gt le ge del mro dict bool mul pycache builtins (?:get|set|del)(?:attr|attribute|item)");
var WORDS = anyName("main name new call next all doc file class slots hash enter exit add get set contains future");
var [IS_NAME, MAY_BE_NAME] = [new RegExp(NO_WORDS), new RegExp(WORDS)];
var UNDERSCORED = /(?<![\w\\])(?<owner>(?:\w[\w-]{0,40}[./]){0,5})(?<name>__[a-z]{1,20}__)(?!\w)(?<tail>\(\)|\.py\b)?/g;
var IN_ADDRESS = /(?::\/\/|www\.)\S*$/;
var REACH6 = 200;
var hasNames = perDocument(({ source }) => IS_NAME.test(source.text));
var nameAsBold = {
  name: "name-as-bold",
  summary: "a name like __init__ shown as bold",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Puts the name in backticks. The code may be longer." },
  reason: 'Markdown shows `__init__` as a bold "init", without its underscores. Other words between double underscores are taken to be meant as bold.',
  example: inContent("A queue starts in __init__.", "A queue starts in `__init__`."),
  skips: wellFormedProse,
  check(document, context) {
    for (const passage of context.passages()) {
      if (passage.prose.includes("`"))
        continue;
      for (const { 0: code, index, groups } of passage.prose.matchAll(UNDERSCORED)) {
        const { owner = "", name = "", tail } = groups;
        const isCode = owner.endsWith(".") || tail !== void 0 || IS_NAME.test(name);
        if (!isCode && !(MAY_BE_NAME.test(name) && hasNames(document)))
          continue;
        if (IN_ADDRESS.test(passage.prose.slice(Math.max(0, index - REACH6), index + owner.length)))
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
};

// build/tsc/rules/prose/tag-in-prose.js
var TAG = /^<(\/?)([a-z][a-z\d-]*)[^<>]*>/i;
var NEEDS_NO_END = /^<(?:[bw]b?r\s*\/?>|(?:img|source|embed|track)\s[^<>]*src)/i;
var REACH7 = 60;
var nameOf2 = (tag) => TAG.exec(tag)?.slice(1).join("").toLowerCase() ?? "";
var tagNames = perDocument((document) => {
  const { source } = document;
  const html = [
    ...leavesOfType(document, "html").map(({ line, endLine }) => source.slice(line, endLine)),
    ...passagesOf(document).flatMap((passage) => passage.spans("html").map(({ start, end }) => passage.text.slice(start, end)))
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
  const before = text.slice(Math.max(0, start - REACH7), start);
  const after = text.slice(end, end + REACH7);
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
  const [tag] = TAG.exec(text) ?? [];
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
  summary: "a <word> that is read as HTML",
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
    for (const leaf of leavesOfType(document, "html"))
      checkBlock(document, leaf, context);
    for (const passage of context.passages()) {
      const { text, leaf } = passage;
      if (passage.prose.includes("`"))
        continue;
      let reported = 0;
      for (const span of passage.spans("html")) {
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
};

// build/tsc/rules/prose/text-repeated.js
var LEAST_WORDS = 5;
var LONGEST_STRETCH = 4;
var SENTENCE_END = /[.!?]\s+/g;
var squeezed = (text) => text.replace(/\s{2,}|[\t\n]/g, " ").trim();
var isParagraph = ({ leaf, isAnswer }) => leaf.type === "paragraph" && !isAnswer;
var isSentence = (prose) => !prose.includes(GAP) && (prose.match(/(?<!\S)\p{L}+/gu) ?? []).length >= LEAST_WORDS;
function repeatsAt(texts, start, length) {
  if (start < length || start + length > texts.length)
    return false;
  for (let index = start; index < start + length; index++)
    if (texts[index] !== texts[index - length])
      return false;
  return true;
}
function isSecondOfTwo(texts, start, length) {
  return repeatsAt(texts, start, length) && !repeatsAt(texts, start - length, length) && !repeatsAt(texts, start + length, length);
}
function checkBlocks3(document, passages, context) {
  const { source, checkedLeaves: leaves } = document;
  const paragraphs = new Map(passages.map((passage) => [passage.leaf, passage]));
  const answers = answerLines(document);
  const texts = leaves.map(({ type, line, endLine }) => type === "paragraph" ? squeezed(source.slice(line, endLine)) : source.slice(line, endLine));
  for (let start = 1; start < leaves.length; start++) {
    for (let length = 1; length <= LONGEST_STRETCH; length++) {
      if (!isSecondOfTwo(texts, start, length))
        continue;
      const copy = leaves.slice(start, start + length);
      const { line: first } = leaves[start - length];
      if (document.sectionAt(first) !== document.sectionAt(copy.at(-1).line))
        continue;
      if (copy.some(({ line }, index) => answers.has(line) || texts[start + index].includes(GAP)))
        continue;
      if (!copy.some((leaf) => isSentence(paragraphs.get(leaf)?.prose ?? "")))
        continue;
      const subject = length === 1 ? "This paragraph repeats the one" : `These ${length} blocks repeat those`;
      context.report({
        at: firstLine(source, copy[0]),
        message: citing(first, (onLine) => `${subject} ${onLine}. Delete one copy.`),
        unsafeFix: [deleteBlock(source, copy[0].line, copy.at(-1).endLine)]
      });
      start += length - 1;
      break;
    }
  }
}
function checkSentences({ source }, passage, context) {
  const { text } = passage;
  const breaks = [...text.matchAll(SENTENCE_END)];
  if (breaks.length === 0)
    return;
  const starts = [0, ...breaks.map(({ 0: found2, index }) => index + found2.length)];
  const ends = [...breaks.map(({ index }) => index + 1), text.trimEnd().length];
  const sentences = starts.map((start, index) => squeezed(text.slice(start, ends[index])));
  starts.forEach((start, index) => {
    const end = ends[index];
    if (!isSecondOfTwo(sentences, index, 1) || !isSentence(passage.prose.slice(start, end)))
      return;
    context.report({
      at: passage.at(start, end),
      message: "This sentence repeats the one before it. Delete one copy.",
      unsafeFix: rewrite(source, passage.at(ends[index - 1], end), "")
    });
  });
}
function hasSentenceTwice(document) {
  const sentences = passagesOf(document).filter(isParagraph).flatMap(({ text }) => `${squeezed(text)} `.split(SENTENCE_END)).filter((sentence) => /\p{L}/u.test(sentence));
  return new Set(sentences).size < sentences.length;
}
var textRepeated = {
  name: "text-repeated",
  summary: "text that is pasted twice",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Deletes the second copy. Other text may have been meant in its place." },
  reason: "A sentence, a paragraph or a few blocks that stand twice in a row were most likely pasted twice. Answers, text with a gap, text of under five words and text that stands three times are left alone.",
  example: inContent("The oldest item leaves first.\n\nThe oldest item leaves first.", "The oldest item leaves first."),
  onlyIf: hasSentenceTwice,
  check(document, context) {
    const paragraphs = context.passages().filter(isParagraph);
    checkBlocks3(document, paragraphs, context);
    for (const paragraph of paragraphs)
      checkSentences(document, paragraph, context);
  }
};

// build/tsc/rules/prose/word-repeated.js
var TWICE = /\b([a-z]{1,20})(?: | *\n[ >]*)\1\b/gi;
var JOINED_BEFORE = /[\p{L}\d'’"“‘./\\@#$%&=<_-]$/u;
var JOINED_AFTER = /^(?:[\p{L}\d'’"”/\\@(=>_-]|\.\w)/u;
var MAY_DOUBLE = new Set("that had her do many much very really so long far big no yes bye ha bla blah knock tick beep foo hello".split(" "));
var BELONGS_BEFORE = /\b(?:(?:log|sign|check|opt|built|plug|fill|turn|switch|rel[yi]|mov|work|pass)\w* (?:it |them )?(?:in|on)|(?:what|all|why|how) (?:\w+ ){1,3}(?:is|was))$/i;
var REACH8 = 40;
function isMistake2(prose, { 0: both, 1: word = "", index }) {
  const second = both.slice(-word.length);
  const isLowerCase = second === second.toLowerCase() && word.slice(1) === second.slice(1);
  if (!isLowerCase || MAY_DOUBLE.has(second) || word.length === 1 && second !== "a")
    return false;
  const before = prose.slice(Math.max(0, index - REACH8), index);
  const after = prose.slice(index + both.length, index + both.length + REACH8);
  if (word !== second && /[\p{L}\d,] +[*_]*$/u.test(before))
    return false;
  const isRefrain = /(\w+)\s$/.exec(before)?.[1].toLowerCase() === second || /^\s(\w+)/.exec(after)?.[1] === second;
  if (isRefrain || JOINED_BEFORE.test(before) || JOINED_AFTER.test(after))
    return false;
  return !BELONGS_BEFORE.test(before + word);
}
var isSentence2 = (text) => text.split(/\s+/).length > 4;
var wordRepeated = {
  name: "word-repeated",
  summary: "a word that is typed twice",
  severity: "warning",
  kinds: MARKDOWN_KINDS,
  fixes: { unsafe: "Deletes one of the two. Another word may have been meant in its place." },
  reason: 'A word that is typed twice is easy to read past. Code, short answers and words that English doubles, as in "that that", are left alone.',
  example: inContent("Take the the oldest item.", "Take the oldest item."),
  skips: proseWithout(/(?<![a-z])([a-z]+)[ \n>]+\1(?![a-z])/gi),
  check(document, context) {
    for (const passage of context.passages()) {
      if (passage.isAnswer && !isSentence2(passage.text))
        continue;
      for (const match2 of passage.prose.matchAll(TWICE)) {
        if (!isMistake2(passage.prose, match2))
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
};

// build/tsc/rules/prose/all.js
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
    textRepeated,
    codeLanguage,
    codeCurlyQuotes,
    codeBrackets,
    answerDoublesCode
  ].map(alsoInGames),
  // footnote-caret does not run inside games, because a game has no footnotes that `[^1]` could be
  // turned into.
  footnoteCaret,
  chatLeftover
];

// build/tsc/rules/choice/choices.js
var choicesOf = (document, context) => {
  const game = gameToCheck(document, context);
  return game ? [...document.questions, ...choiceRounds(game)] : document.questions;
};

// build/tsc/rules/choice/lost-signs.js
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
  if (text === shown || text.includes("\n"))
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

// build/tsc/rules/question/answer-bare-marker.js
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
  const fixed = `${source.line(line).slice(0, start)}\`${text}\``;
  return {
    at: { start: source.offset(line, start), end: source.offset(line, start + text.length) },
    message: `${effect} Put the answer in backticks: \`${text.slice(0, 60)}\`.`,
    ...!text.includes("`") && fixWith([replaceLine(line, fixed, ...below)], isSafe)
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
  const [block] = item.children;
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
  summary: "an answer that is read as Markdown",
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
    for (const { answers } of questions) {
      for (const answer of answers) {
        const finding = blockFinding(source, answer);
        if (finding)
          context.report(finding);
      }
    }
    for (const { answers } of choicesOf(document, context)) {
      for (const answer of answers) {
        const effect = lostSigns(answer);
        if (effect)
          context.report(inBackticks2(source, answer.line, answer.text, effect, false));
      }
    }
  }
};

// build/tsc/rules/support/own-sign.js
var WORD_OR_SENTENCE = /^(?:\p{L}+\s*$|\p{Lu}\p{Ll})/u;
function mayOwnSign(sign, rest) {
  const text = rest.trimStart();
  if (text.startsWith("`"))
    return false;
  return text === rest || sign === "+" || !WORD_OR_SENTENCE.test(text);
}

// build/tsc/rules/question/answer-bullet.js
var NEAR_BULLET = new RegExp(`^([ ${ODD_SPACES}]?)([-*+${ODD_BULLETS}${ODD_DASHES}])([ \\t${ODD_SPACES}]*)(\\S.*)$`);
var IS_DASH = new RegExp(`[${ODD_DASHES}]`);
var IS_BULLET_SIGN = new RegExp(`[${ODD_BULLETS}]`);
var ENDS_QUOTATION = /^\s*>|["\u201d\u00bb][*_.]*\s*$/;
var LIKELY_OWNS_ITS_SIGN = /^(?:\.|\d|[-+*=>]|[a-z]{1,2}(?:$|\s)|inf|webkit-|moz-|ms-)/i;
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
      const [, indent = "", sign, space = "", rest = ""] = isText && NEAR_BULLET.exec(text) || [];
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
function isSurelyBullet({ sign, space, rest }, areAllAlike) {
  if (IS_BULLET_SIGN.test(sign))
    return true;
  if (space !== "")
    return !IS_DASH.test(sign) || areAllAlike;
  return !mayOwnSign(sign, rest);
}
var answerBullet = {
  name: "answer-bullet",
  summary: "an answer with a mistyped bullet",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    safe: "Types the plain bullet and its space, where the line stands among the answers and its first character can only be a bullet.",
    unsafe: "The same where the sign may belong to the answer, as in `-1`, `-exec runs a command` or `*.txt`, or where the line may belong to the question."
  },
  reason: "A bullet is a plain `-` and a space. Anything else is text, so the answer joins the one above it or the question.",
  example: inPractice("First to leave is ???.\n\n-the oldest item\n- the newest item", "First to leave is ???.\n\n- the oldest item\n- the newest item"),
  check(document, context) {
    const { source } = document;
    for (const question2 of document.questions) {
      const lines = nearBullets(document, question2);
      const [first] = lines;
      if (!first)
        continue;
      if (belongsToQuestion(source, first, question2))
        lines.shift();
      if (lines.length === 0)
        continue;
      const valid3 = question2.answers.map(({ line }) => source.line(line).trimStart());
      const bullet = valid3[0]?.[0] ?? ("-*+".includes(lines[0].sign) ? lines[0].sign : "-");
      const othersHaveSigns = valid3.some((text) => /^\S\s+-/.test(text));
      const likelyOwnsSign = ({ sign, space, rest }) => space === "" && !IS_BULLET_SIGN.test(sign) && (othersHaveSigns || LIKELY_OWNS_ITS_SIGN.test(rest) || sign !== bullet || sign !== "-" && /^\w+$/.test(rest));
      const hasTwoReadings = (near2) => likelyOwnsSign(near2) || !isSurelyBullet(near2, valid3.length === 0 && lines.length > 1);
      const keepsSign = (near2) => valid3.length > 0 && likelyOwnsSign(near2) && !(/^[A-Z]\s*$/.test(near2.rest) && !othersHaveSigns) && (near2.sign === "-" ? true : near2.sign !== bullet && !IS_DASH.test(near2.sign));
      const fixed = lines.map((near2) => `${near2.indent}${bullet} ${keepsSign(near2) ? near2.sign : ""}${near2.rest}`);
      const top = lines[0];
      const mayBeText = standsApart(source, top) || ENDS_QUOTATION.test(source.line(source.previousFilled(top.line))) && IS_DASH.test(top.sign);
      const lookAlike2 = nameLookAlike(source.line(top.line).slice(0, 3).replace(top.rest[0], ""));
      const cause = lookAlike2 ? `This bullet holds ${lookAlike2}` : "A bullet needs a space after it";
      const readings = top.space === "" && hasTwoReadings(top) ? `${quote(`${bullet} ${top.rest}`)}, or ${quote(`${bullet} ${top.sign}${top.rest}`)} if the ${top.sign} belongs to the answer` : quote(fixed[0].trim());
      context.report({
        at: source.lineRange(top.line),
        message: `${cause}. Type ${readings}${lines.length > 1 ? ", and likewise below" : ""}.`,
        severity: mayBeText && valid3.length > 0 && lines.length === 1 ? "warning" : "error",
        ...fixWith(lines.map(({ line }, index) => replaceLine(line, fixed[index])), !mayBeText && !lines.some(hasTwoReadings))
      });
    }
  }
};

// build/tsc/rules/question/answer-comment.js
var COMMENT = /<!--([^\n]{1,200}?)-->/g;
var verdict = (word, sign) => new RegExp(`^(?:(?:${POINTER}) ?)?(?:${word}|${sign})[.!]?$`, "i");
var RIGHT2 = verdict(RIGHT_WORD, RIGHT_SIGN);
var WRONG2 = verdict(WRONG_WORD, WRONG_SIGN);
var NAMING = new RegExp(`^(?:the )?(?:${RIGHT_WORD}|solution)(?: is:? | ?[:=] ?)(.+)$`, "i");
var LETTER = /^\(?([a-h])\)?$/i;
function named(name, texts) {
  const bare = name.replace(/\.$/, "").replace(/^(["'`])(.+)\1$/, "$2");
  for (const spelling of [name, bare]) {
    const found2 = texts.flatMap((text, index2) => text === spelling ? [index2] : []);
    if (found2.length > 0)
      return found2;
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
    const [own = "", ...below] = context.asWritten(line, source.nextFilled(endLine));
    const kept = source.line(line);
    if (!own.startsWith(kept))
      return [];
    const around = index + 1 < answers.length ? [index, index + 1] : [index];
    const rest = below.filter((text) => text.trimStart().startsWith("<!--")).join("\n");
    return [...claimsIn(own.slice(kept.length), [index], texts), ...claimsIn(rest, around, texts)];
  });
}
var answerComment = {
  name: "answer-comment",
  summary: "a comment among the answers",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: "A comment among the answers, such as `<!-- correct -->` or `<!-- answer: oldest -->`, changes nothing: the first answers are the correct ones. One that agrees with the order is left alone.",
  example: inPractice("The ??? item leaves first.\n\n- newest\n- oldest <!-- correct -->", "The ??? item leaves first.\n\n- oldest <!-- correct -->\n- newest"),
  check({ source, questions }, context) {
    if (!context.hasComments)
      return;
    for (const { answers, correct } of questions) {
      if (correct === 0 || answers.length > MOST_ANSWERS)
        continue;
      const denied = claimsAmong(source, answers, context).find(({ about, isRight }) => about.length > 0 && about.every((index) => index < correct !== isRight));
      if (!denied)
        continue;
      const [says, made] = denied.isRight ? ["correct", "wrong"] : ["wrong", "correct"];
      const first = answers.slice(0, correct).map(({ shown }) => quote(shown));
      context.report({
        at: answers[denied.about[0]].range,
        message: `A comment calls this answer ${says}, but the order makes it ${made}: the answer key is ${first.join(", ")}. Put the correct ${correct === 1 ? "answer" : "answers"} first, or delete the comment.`
      });
    }
  }
};

// build/tsc/rules/question/answer-empty.js
var answerEmpty = {
  name: "answer-empty",
  summary: "an empty answer",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes an empty wrong answer. The author may have meant to type one there." },
  reason: "An empty answer shows learners a blank choice. So does an empty code block or an invisible character. A comment, a link definition or a link with no name may be meant, and is a warning.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\n-\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (const question2 of questions)
      for (const { finding } of emptyAnswers(source, question2))
        context.report(finding);
  }
};

// build/tsc/rules/question/answer-giveaway.js
var LEAST_LEAD = 20;
var HAS_FIXED_WORDING = /\w\((?!s\))|[;={}] |:\/\/|^(?:Uncaught )?[\w.]*(?:Error|Exception)\b:|^[[{<]|^(["']).*\1, \1/;
var isProse2 = ({ text, shown }) => fencedCode(text) === void 0 && !HAS_FIXED_WORDING.test(shown) && !/^[!-~]+$/.test(shown);
var answerGiveaway = {
  name: "answer-giveaway",
  summary: "the correct answer gives itself away",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: "A learner who knows nothing picks the option that is far longer than the rest. The one correct answer is reported if it is at least twice as long as every wrong one, and 20 characters longer. Code and error messages are left alone.",
  example: inPractice("Why is a queue fair?\n\n???\n\n- Every job runs in the order in which it came\n- It is fast\n- It is small", "Why is a queue fair?\n\n???\n\n- Jobs run in order\n- Short jobs run first\n- New jobs run first"),
  check(document, context) {
    for (const choice of choicesOf(document, context)) {
      const [answer, ...others] = choice.answers;
      const wrong = others.filter(({ shown }) => shown !== answer.shown);
      if (correctOnceFixed(choice) !== 1 || wrong.length === 0)
        continue;
      if (!isAskedAs(choice.asking, "fill-in-the-gap"))
        continue;
      const { length } = answer.shown;
      const longest = wrong.reduce((most, { shown }) => Math.max(most, shown.length), 0);
      if (length < Math.max(2 * longest, longest + LEAST_LEAD) || !isProse2(answer))
        continue;
      context.report({
        at: answer.range,
        message: `The correct answer has ${length} characters and no wrong one has over ${longest}, so its length gives it away. Shorten it, or write a wrong answer that is as long.`
      });
    }
  }
};

// build/tsc/rules/question/answer-marked.js
var answerMarked = {
  name: "answer-marked",
  summary: "an answer that is marked as correct",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Moves the marked answers to the top, and takes the marks out. What looks like a mark may belong to the answer, and several answers may go in another order."
  },
  reason: 'A ticked box, a check mark or a word such as "(correct)" marks nothing: the first answers are the correct ones, and learners see the mark. Where the marked answers do come first, or the mark could belong to the answer, as bold type or a status sign can, this is a warning.',
  example: inPractice("The ??? item leaves first.\n\n- [ ] newest\n- [x] oldest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (const question2 of questions) {
      const finding = markFinding(source, question2);
      if (finding)
        context.report(finding);
    }
  }
};

// build/tsc/rules/question/answer-order.js
var OPTIONS = "(?:answers?|options?|choices?|ones?|statements?)";
var BY_POSITION = new RegExp([
  `^(?:all|none|both|neither|either|any)(?: (?:of|from))?(?: (?:the|these))?(?: ${OPTIONS})? (?:above|below|previous|preceding)(?: ${OPTIONS})?(?: (?:is|are) \\w+)?$`,
  `^(?:the )?(?:first|second|third|last)(?: (?:answers?|choices?)|(?: two| three) (?:answers|choices|options))(?: (?:is|are) \\w+)?$`
].join("|"), "i");
var listOf = (label) => String.raw`\(?${label}\)?(?:(?:,? (?:and|or|nor|&)|,) \(?${label}\)?){1,4}`;
var BY_LETTER = new RegExp(String.raw`^(?:(?:[Bb]oth|[Nn]either|[Ee]ither) ${listOf("[A-E]")}|(?:[Bb]oth )?(?:[Oo]ptions|[Aa]nswers) ${listOf("[A-E1-5]")})(?: (?:is|are) \w+)?\.?$`);
var LABEL2 = /^(?:\*\*)?(?:Option |\(|(?!.:)|(?=[A-H]))([a-hA-H1-8])[.):](?:\*\*)? +(?=\S)/;
var SEQUENCES = ["abcdefgh", "ABCDEFGH", "12345678"];
function areLabelled({ answers }) {
  if (answers.length < 2)
    return false;
  const labels = answers.map(({ text }) => LABEL2.exec(text)?.[1] ?? "?").sort().join("");
  return SEQUENCES.some((sequence) => sequence.startsWith(labels));
}
function pointsAtOthers({ shown, text }, { parts, answers }) {
  if (text.startsWith("`"))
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
  summary: "an answer that relies on the order",
  severity: "warning",
  kinds: QUESTION_KINDS,
  reason: 'The app shuffles the options. "All of the above" may then come first, and a letter in front of each answer stays with it, so that A is always correct.',
  example: inPractice("A queue can hold ???.\n\n- all of the above\n- numbers\n- jobs", "A queue can hold ???.\n\n- any of these\n- numbers\n- jobs"),
  check(document, context) {
    for (const choice of choicesOf(document, context)) {
      if (areLabelled(choice)) {
        context.report({
          at: choice.answers[0].range,
          message: "Options are shuffled, and these labels stay with them. Take the labels out, and put the correct answer first."
        });
        continue;
      }
      for (const answer of choice.answers) {
        if (!pointsAtOthers(answer, choice))
          continue;
        context.report({
          at: answer.range,
          message: `Options are shuffled, so ${quote(answer.shown)} points at nothing. Say it in words that fit any order, such as "all of these" or "none of these".`
        });
      }
    }
  }
};

// build/tsc/rules/question/answer-repeated.js
var answerRepeated = {
  name: "answer-repeated",
  summary: "two options that look the same",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes the later one. The author may have meant another answer there." },
  reason: "Learners cannot tell two equal options apart. A correct answer that is also a wrong one is reported, and so is the same wrong answer twice where there is one gap. Extra copies are left alone if two gaps take the same text, or if there are several true-or-false gaps.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\n- newest\n- oldest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (const question2 of questions)
      for (const finding of repeatedAnswers(source, question2))
        context.report(finding);
  }
};

// build/tsc/rules/question/answer-runs-on.js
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
  summary: "a line that joins the answer above",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Makes the line an answer of its own. It may be the rest of the one above." },
  reason: "A line with no bullet, or an indented bullet, becomes part of the answer above it.",
  example: inPractice("The ??? item leaves first.\n\n- oldest\nnewest\n- largest", "The ??? item leaves first.\n\n- oldest\n- newest\n- largest"),
  check({ source, questions }, context) {
    for (const { answers } of questions) {
      for (const { item } of answers) {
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
};

// build/tsc/rules/question/answers-labelled.js
var NOUN = "(?:answers?|options?|choices?|ones?)";
var RIGHT3 = `(?:the )?(?:(?:correct|right)(?: ${NOUN})?|answers?|solution)`;
var WRONG3 = `(?:the )?(?:(?:wrong|incorrect|not correct)(?: ${NOUN})?|other ${NOUN}|distractors?|decoys?)`;
var LABEL3 = new RegExp(`^(#{2,6} |[-*+] )?[*_]{0,2}(?:(${RIGHT3})|${WRONG3})[*_]{0,2}(?::[*_]{0,2}(?: +(.+))?)?$`, "i");
var ITEM2 = /^\s*[-*+] +(\S.*)$/;
function labelAt(source, line) {
  const [whole, lead = "", right, inline] = LABEL3.exec(source.line(line).trimEnd()) ?? [];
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
  const [first, last] = [blocks[0]?.line ?? 0, blocks.at(-1)?.endLine ?? -1];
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
  const [a, b] = labels.slice(-2);
  const last = question2.blocks.at(-1).endLine;
  if (!a || !b || a.isRight === b.isRight || b.end <= last)
    return void 0;
  const [right, wrong] = a.isRight ? [a, b] : [b, a];
  const fits2 = right.texts.length === correctOnceFixed(question2) && source.nextFilled(a.end - 1) === b.line;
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
  if (!label || !list || correctOnceFixed(question2) !== 1)
    return void 0;
  const bare = (text) => text.replace(/[`*_]|\.$/g, "").trim().toLowerCase();
  const named2 = list.children.find((item) => bare(itemText(source, item)) === bare(label.texts[0]));
  const isBelow = label.line > list.line && label.end > blocks.at(-1).endLine;
  const isAbove = list === blocks.at(-1) && source.nextFilled(label.end - 1) === list.line;
  if (!named2 || !(isBelow || isAbove))
    return void 0;
  const items = [named2, ...list.children.filter((item) => item !== named2)];
  const lines = items.flatMap(({ line, endLine }) => source.lines.slice(line, isBelow ? Math.min(endLine + 1, label.line) : endLine + 1));
  const [first, last] = [Math.min(label.line, list.line), blocks.at(-1).endLine];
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
  summary: "answers split up under labels",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes one list with the correct answers first, and deletes the labels. What looks like a label may belong to the question."
  },
  reason: 'There is one list of answers, and its first ones are correct. Lists labelled "Correct" and "Wrong", or a line such as "Answer: oldest", change nothing in that, and learners see the label. Where the label could be part of the question, this is a warning.',
  example: inPractice("The ??? item leaves first.\n\nCorrect:\n\n- oldest\n\nWrong:\n\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check(document, context) {
    const { source } = document;
    for (const question2 of document.questions) {
      const labels = labelsIn(document, question2);
      if (labels.length === 0)
        continue;
      const finding = twoLists(source, question2, labels) ?? namedAnswer(source, question2, labels);
      if (finding)
        context.report(finding);
    }
  }
};

// build/tsc/rules/question/answers-missing.js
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
  summary: "a question with no answers",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes bullets of a numbered or lettered list. The list may belong to the question, and its first item may not be the correct one."
  },
  reason: "A question cannot be answered without a bullet list to choose from.",
  example: inPractice("The ??? item leaves first.\n\n1. oldest\n2. newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (const question2 of questions) {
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
};

// build/tsc/rules/question/answers-mixed-bullets.js
var isTight = ({ children: [first, second] }) => second?.line === first.endLine + 1;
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
  summary: "answers with different bullets",
  severity: "error",
  fixes: {
    safe: "Gives all answers one bullet, where they stand together as one list and only the correct answer has another.",
    unsafe: "The same where the odd bullet may mark an answer or be its own sign, as in `+ added line`, or the first list may belong to the question. An answer with a lone `+` moves to the top."
  },
  kinds: QUESTION_KINDS,
  reason: "A new bullet character starts a new list. Only the last list holds answers, so a wrong answer becomes the correct one.",
  example: inPractice("The ??? item leaves first.\n\n* oldest\n- newest\n- largest", "The ??? item leaves first.\n\n- oldest\n- newest\n- largest"),
  check(document, context) {
    const { source } = document;
    for (const question2 of document.questions) {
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
      const correct = correctOnceFixed(question2);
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
};

// build/tsc/rules/question/gap-extra-marks.js
var gapExtraMarks = {
  name: "gap-extra-marks",
  summary: "a gap with too many question marks",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Deletes the extra marks, or puts a space before a question mark that ends a sentence. Two gaps may be meant."
  },
  reason: "Every three question marks are a gap, and learners see the ones left over.",
  example: inPractice("The ???? item leaves first.\n\n- oldest\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (const { marks } of questions) {
      for (const { offset, length, leaf } of marks) {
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
};

// build/tsc/rules/question/hidden-gaps.js
function gapsInSpans({ source, markdown }, question2, kinds) {
  const found2 = [];
  const answersLine = question2.answers[0]?.line ?? Infinity;
  for (const leaf of question2.leaves) {
    if (leaf.line >= answersLine)
      break;
    if (!hasInlineContent(leaf))
      continue;
    for (const { kind, start, end } of markdown.spans(leaf)) {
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
  return found2;
}
var lostGapSeverity = ({ correct }) => correct === 0 ? "error" : "warning";

// build/tsc/rules/question/gap-in-inline-code.js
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
    let [text, end] = ["", first.start];
    for (; found2[index]?.leaf === leaf; end = found2[index++].span.end)
      text += source.text.slice(end, found2[index].span.start) + freed(source, found2[index]);
    edits.push(...rewrite(source, { start: first.start, end }, text));
  }
  return edits;
}
var GAP_IN_CODE = /^[^`]*`.*(?<!\?)\?{3}(?!\?).*`/;
var TEACHES_THE_MARKS = /wildcard|\bglob(?:s|bing)?\b|\bscala\b/i;
function checkAnswers(document, context) {
  const marked = choicesOf(document, context).flatMap(({ answers }) => answers).filter(({ text }) => GAP_IN_CODE.test(text));
  if (marked.length === 0 || TEACHES_THE_MARKS.test(document.source.text))
    return;
  const { source } = document;
  const content2 = document.section("Content")?.blocks ?? [];
  if (content2.some((block) => rawText(source, block).includes(GAP)))
    return;
  for (const { range: range2 } of marked) {
    context.report({
      at: range2,
      message: "An answer has no gaps, so learners see this ??? as it is. Type the text that belongs in its place.",
      severity: "warning"
    });
  }
}
var gapInInlineCode = {
  name: "gap-in-inline-code",
  summary: "a gap between backticks",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Makes a code block of code that stands alone, or else takes the gap out of the backticks. That makes one more answer correct, and `???` may be meant as text."
  },
  reason: "A gap counts in prose and in code blocks, but not between backticks. Where the question has another gap, this is a warning. So is a `???` that is left in an answer, unless the lesson teaches it as code.",
  example: inPractice("Call:\n\n`queue.???()`\n\n- shift\n- pop", "Call:\n\n```\nqueue.???()\n```\n\n- shift\n- pop"),
  check(document, context) {
    for (const question2 of document.questions) {
      const severity = lostGapSeverity(question2);
      const found2 = gapsInSpans(document, question2, ["code"]);
      for (const at of severity === "error" ? found2.slice(0, 1) : found2) {
        const message = "A gap in inline code does not count. Use a code block, or move the ??? outside the backticks.";
        const unsafeFix = freeAll(document.source, severity === "error" ? found2 : [at]);
        context.report({ at, message, severity, unsafeFix, repair: [] });
      }
    }
    checkAnswers(document, context);
  }
};

// build/tsc/rules/question/gap-in-last-answer.js
var gapInLastAnswer = {
  name: "gap-in-last-answer",
  summary: "a gap among the answers",
  severity: "error",
  required: true,
  kinds: QUESTION_KINDS,
  reason: "A list item that holds a gap belongs to the question, and the answers are the items after it.",
  example: inPractice("- Add with ???\n- Take with ???", "- Add with ???\n- Take with ???\n\n- push\n- shift"),
  check({ source, questions }, context) {
    for (const { asked: asked2, answers } of questions) {
      if (asked2.length === 0 || answers.length > 0)
        continue;
      context.report({
        at: firstLine(source, asked2.at(-1)),
        message: "This item holds a gap, so it belongs to the question, and no answers follow it. List the answers below it, or take the ??? out."
      });
    }
  }
};

// build/tsc/rules/question/gap-in-html.js
var ADVICE2 = "Put it in a code block, between two ``` lines.";
function intendedEnd(source, block) {
  let line = block.line + 1;
  while (line <= block.endLine && !isBlank(source.line(line)) && !BULLET_LINE.test(source.line(line)))
    line++;
  return line;
}
var gapInHtml = {
  name: "gap-in-html",
  summary: "a gap that is read as HTML",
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
    for (const question2 of document.questions) {
      const severity = lostGapSeverity(question2);
      for (const block of question2.leaves) {
        if (block.type !== "html" || block.line >= (question2.answers[0]?.line ?? Infinity))
          continue;
        const end = intendedEnd(source, block);
        if (!source.slice(block.line, end - 1).includes(GAP) || rawText(source, block).startsWith("<!--"))
          continue;
        const swallows = findClosingBullets(source, end, block.endLine) ?? findSectionOpening(source, end, block.endLine);
        context.report({
          at: firstLine(source, block),
          message: `This reads as HTML, so its gap does not count${swallows ? " and it swallows the answers" : ""}. ${ADVICE2}`,
          severity: swallows ? "error" : severity,
          unsafeFix: block.column === 0 ? [insertLines(block.line, "```html"), insertLines(end, "```")] : void 0
        });
      }
      for (const at of gapsInSpans(document, question2, ["html"])) {
        context.report({
          at,
          message: `This reads as HTML, so its gap does not count. ${ADVICE2}`,
          severity
        });
      }
    }
  }
};

// build/tsc/rules/question/gap-two-marks.js
var WITHOUT_OPERATOR = /^(?:sql|py|python|html|css|r|lua|java|kotlin|c|cpp|c\+\+|go|git|bash|sh|shell)$/i;
var KEYWORD = /\b(?:return|const|let|var|new|class|function|case|else|await|async|import|export|public|private|static)$/;
var FILE_COMMAND = /(?:^|[\s$])(?:ls|rm|cp|mv|find|echo|cat|grep)\s/;
var isAttached = (before, after) => /(?:[\p{L}\p{N}_*/\\)\]]|\*\.)$/u.test(before) || /^(?:[\p{L}\p{N}_*/=]|\.[a-z\d*]{1,4}(?:$|[\s"']))/u.test(after);
function isOperator(before, after, language) {
  if (language === void 0) {
    const betweenNames = /(?:^|\W)[a-z] $/i.test(before) && /^ [a-z](?:\W|$)/i.test(after);
    return betweenNames || /\b(?:null|undefined|nil|operator) $/.test(before) || /^ operator\b/.test(after);
  }
  if (WITHOUT_OPERATOR.test(language) || KEYWORD.test(before.trimEnd()))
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
  summary: "a gap with only two question marks",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Adds the third mark. That makes one more answer correct, and `??` may be meant."
  },
  reason: "A `??` that stands alone is most likely a gap with a mark missing, and shifts the answers. The operator in `a ?? b` and globs are left alone. Where the question has no gap at all, this is an error.",
  example: inPractice("Add with ???, take with ??.\n\n- push\n- shift", "Add with ???, take with ???.\n\n- push\n- shift"),
  check({ source, questions }, context) {
    for (const question2 of questions) {
      const answersStart = question2.answers[0] ? source.offset(question2.answers[0].line) : Infinity;
      for (const marks of question2.marks) {
        if (marks.length !== 2 || marks.offset >= answersStart || !standsAlone(source, marks))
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
};

// build/tsc/rules/question/gap-missing.js
var BLANK = /(?<![\w*])_{3,}(?![\w*])|\[blank\]|\? \? \?/gi;
function addGap({ source, markdown }, { leaves, answers }) {
  const first = answers[0]?.line;
  const asked2 = leaves.filter(({ line }) => line < (first ?? 0));
  if (first === void 0 || asked2.length === 0)
    return void 0;
  const blanks = asked2.flatMap((leaf) => {
    const text2 = hasInlineContent(leaf) ? proseOf(source, markdown, leaf) : rawText(source, leaf);
    const start = source.offset(leaf.line, leaf.column);
    return [...text2.matchAll(BLANK)].map(({ 0: blank, index }) => ({
      start: start + index,
      end: start + index + blank.length
    }));
  });
  if (blanks.length === 0)
    return [insertLines(first, ...setApart(source, first, GAP, ""))];
  const [from, to] = [blanks[0].start, blanks.at(-1).end];
  const text = blanks.map(({ start }, index) => source.text.slice(blanks[index - 1]?.end ?? from, start) + GAP);
  return rewrite(source, { start: from, end: to }, text.join(""));
}
var gapMissing = {
  name: "gap-missing",
  summary: "a question with no gap",
  severity: "error",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Puts gaps in place of blanks such as `___`, or else one gap above the answers. That makes the first answer correct, which may not be meant."
  },
  reason: "The gaps say how many answers are correct, so with none every answer is wrong. Only a Quiz needs no gap.",
  example: inPractice("Which item leaves first?\n\n- the oldest\n- the newest", "Which item leaves first?\n\n???\n\n- the oldest\n- the newest"),
  check(document, context) {
    const { source, questions } = document;
    for (const question2 of questions) {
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
};

// build/tsc/rules/question/gap-spare.js
var ASKS_OR_LEADS_ON = /\?|:\s*$|^\W*(?:name|pick|choose|select|mark|true or false)\b/i;
function asksMore(rest, leaf) {
  if (leaf.type === "code")
    return /\p{L}.?\?[ \t]*$/mu.test(rest);
  const sentenceEnd = rest.search(/[.!?]\s|\n/);
  return /:[*_\s]*$/.test(rest) || sentenceEnd >= 0 && ASKS_OR_LEADS_ON.test(rest.slice(sentenceEnd + 1));
}
function isSpare(source, { leaves, gaps }, index) {
  const [earlier, gap] = [gaps[index - 1], gaps[index]];
  const [earlierLine, line] = [source.lineAt(earlier), source.lineAt(gap)];
  const first = leaves.findIndex(({ endLine }) => endLine >= earlierLine);
  const last = leaves.findIndex(({ endLine }) => endLine >= line);
  const [holder, own] = [leaves[first], leaves[last]];
  if (holder.type !== "code" && LONE_GAP.test(source.line(earlierLine)))
    return false;
  if (own.type !== "paragraph" || own.endLine !== line)
    return false;
  const rest = source.text.slice(earlier + GAP.length, Math.min(source.lineEnd(holder.endLine), source.offset(line)));
  if (own === holder)
    return /[.!?]\s*$/.test(rest) && !asksMore(rest.trimEnd(), holder);
  if (own.line !== line || asksMore(rest, holder))
    return false;
  const between = leaves.slice(first + 1, last);
  if (between.some((leaf) => leaf.type !== "code" && /[\p{L}\p{N}]/u.test(rawText(source, leaf))))
    return false;
  return between.length === 0 || !leaves.slice(0, first + 1).some(({ type }) => type === "code");
}
var MOST_TRIES = 20;
var gapSpare = {
  name: "gap-spare",
  summary: "a gap that is probably not meant",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Deletes the lone gap. The author may have meant to ask something more there." },
  reason: "Every gap makes one more answer correct. A lone `???` is for a question that has no gap in its text, so under one that has, it marks a wrong answer correct. A second gap with a question of its own is fine. Where no answer is left for it, this is an error.",
  example: inPractice("The ??? item leaves first.\n\n???\n\n- oldest\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  check({ source, questions }, context) {
    for (const question2 of questions) {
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
};

// build/tsc/rules/question/headline-split.js
var ENDS_SENTENCE = /[?!.:][*_"')]*$/;
var ENDS_OPEN = /(?:,| (?:the|an?|and|or|your|its|their|between))$/;
var STARTS_QUESTION = /^(?:what|which|who|why|how|when|where|can|do|does|is|are) /i;
var ONLY_CODE = /^(?:`[^`]+`|<\w+>)$/;
var MOST_PIECES = 8;
function restOf(source, below) {
  const pieces = [];
  for (const block of below.slice(0, MOST_PIECES)) {
    if (block.type !== "paragraph" && block.type !== "html")
      return void 0;
    const piece = oneLine(rawText(source, block));
    if (piece.includes(GAP))
      return void 0;
    pieces.push(piece);
    if (ENDS_SENTENCE.test(piece))
      return pieces;
  }
  return void 0;
}
function continues(title, pieces) {
  if (ENDS_OPEN.test(title))
    return true;
  const words2 = pieces.find((piece) => !ONLY_CODE.test(piece));
  if (!/^[\p{Ll},?!.]/u.test(words2))
    return false;
  return STARTS_QUESTION.test(title) || pieces.length > 1 && title.split(" ").length > 3;
}
var headlineSplit = {
  name: "headline-split",
  summary: "a question's headline on two lines",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: { unsafe: "Joins the lines. What is below the headline may be meant as the question." },
  reason: "A question's headline is one line. Where its sentence goes on below, the app shows half of it as the headline, and the rest as part of the question.",
  example: afterContent("---\n\n## Quiz\n\n### Do you know the\n`shift` method?\n\nWhich item does it take?\n\n- the oldest\n- the newest", "---\n\n## Quiz\n\n### Do you know the `shift` method?\n\nWhich item does it take?\n\n- the oldest\n- the newest"),
  check({ source, questions }, context) {
    for (const { headline: headline2, blocks } of questions) {
      if (!headline2)
        continue;
      const title = headingText(source, headline2);
      const below = blocks.slice(blocks.indexOf(headline2) + 1);
      const pieces = !ENDS_SENTENCE.test(title) && restOf(source, below);
      if (!pieces || !continues(title, pieces))
        continue;
      const rest = pieces.map((piece) => /^[,?!.](?!\w)/.test(piece) ? piece : ` ${piece}`).join("");
      const { line } = headline2;
      const remove = below[pieces.length - 1].endLine - line + 1;
      context.report({
        at: firstLine(source, headline2),
        message: `This headline stops in mid-sentence, because a headline is one line. Move ${quote(rest.trim())} up to its end.`,
        unsafeFix: [{ line, remove, insert: [`### ${title}${rest}`] }]
      });
    }
  }
};

// build/tsc/rules/question/quiz-headline.js
var quizHeadline = {
  name: "quiz-headline",
  summary: "a Quiz with no ### headline",
  severity: "error",
  required: true,
  fixes: {
    unsafe: "Makes a headline of a first line that is a heading or a question. It may be meant as text."
  },
  reason: "A Quiz's JSON has a headline of its own, from the section's first `###` line.",
  example: afterContent("---\n\n## Quiz\n\nWhich item leaves first?\n\n- the oldest\n- the newest", "---\n\n## Quiz\n\n### Which item leaves first?\n\n- the oldest\n- the newest"),
  check({ source, questions }, context) {
    for (const question2 of questions) {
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
};

// build/tsc/rules/question/quiz-two-questions.js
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
  summary: "two questions in a Quiz",
  severity: "error",
  reason: "A Quiz holds one question, and only its last list holds answers. With two, the first question would get the answers of the second. Where the first list could be part of one question, this is a warning.",
  example: afterContent("---\n\n## Quiz\n\n### Which leaves first?\n\n- the oldest\n- the newest\n\n### Which call adds?\n\n- push\n- shift", "---\n\n## Quiz\n\n### Which leaves first?\n\n- the oldest\n- the newest"),
  check(document, context) {
    const { source } = document;
    for (const question2 of document.questions) {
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
};

// build/tsc/rules/question/text-after-answers.js
var TELLS_THE_ANSWER = /\b(?:answer|correct|explanation|because|solution)\b/i;
function diagnose5(source, list, after) {
  const [first, last] = [after[0].line, after.at(-1).endLine];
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
  const moved = setApart(source, list.line, ...source.lines.slice(first, last + 1), "");
  return {
    message: "The answers must come last. Move this above them, or delete it.",
    repair,
    unsafeFix: mayMove ? [insertLines(list.line, ...moved), ...repair] : void 0
  };
}
function strayGap(source, { blocks, gaps }, list) {
  const [answers, gap] = [blocks[list], blocks.at(-1)];
  const text = source.slice(blocks[list + 1].line, gap.endLine);
  if (list === 0 || !LONE_GAP.test(text) || isGivenList(source, blocks, list))
    return void 0;
  const deleted = deleteLines(answers.endLine + 1, gap.endLine);
  if (gaps.length > 1) {
    const message = "The answers must come last, and the question already has a gap. Delete this one.";
    return { message, unsafeFix: [deleted] };
  }
  const moved = insertLines(answers.line, ...setApart(source, answers.line, text.trim(), ""));
  return {
    message: "The answers must come last. Move this gap above them, or, if that list belongs to the question, list the answers below it.",
    unsafeFix: [moved, deleted]
  };
}
var textAfterAnswers = {
  name: "text-after-answers",
  summary: "text below the answers",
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
    for (const question2 of document.questions) {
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
};

// build/tsc/rules/question/too-few-answers.js
var tooFewAnswers = {
  name: "too-few-answers",
  summary: "fewer answers than gaps",
  severity: "error",
  kinds: QUESTION_KINDS,
  reason: "Each gap takes an answer of its own, even where two gaps take the same word.",
  example: inPractice("First ???, first ???.\n\n- in", "First ???, first ???.\n\n- in\n- out"),
  check({ source, questions }, context) {
    for (const question2 of questions) {
      const message = question2.answers.length > 0 && lackOfAnswers(question2, "question", 1);
      if (message)
        context.report({ at: questionHeading(source, question2), message });
    }
  }
};

// build/tsc/rules/question/two-questions.js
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
  summary: "two questions in one section",
  severity: "warning",
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe: "Moves the second question to a new Revision section, if the lesson has none. The two may be meant as one question."
  },
  reason: "A section holds one question. A list of answers half-way stays in the question, and its gap is filled from the last list. A list that is introduced by a colon belongs to the question.",
  example: inPractice("Add with ???.\n\n- push\n- shift\n\nTake with ???.\n\n- shift\n- push", "Add with ???.\n\n- push\n- shift\n\n---\n\n## Revision\n\nTake with ???.\n\n- shift\n- push"),
  check(document, context) {
    const { source } = document;
    for (const question2 of document.questions) {
      const { blocks, gaps, name } = question2;
      for (let index = 1; index < blocks.length - 1; index++) {
        const block = blocks[index];
        if (!isBulletList(block) || holdsGap(source, gaps, block))
          continue;
        const start = source.offset(block.line);
        const [gapAbove, gapBelow] = [(gaps[0] ?? Infinity) < start, (gaps.at(-1) ?? -1) > start];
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
};

// build/tsc/rules/question/all.js
var QUESTION_RULES = [
  // The first rules settle which list items are the answers. text-after-answers and answers-missing
  // come last among them, so that they report only what no earlier rule explains.
  emptyQuestion,
  quizHeadline,
  headlineSplit,
  answerBullet,
  answerBareMarker,
  answersLabelled,
  answersSplit,
  quizTwoQuestions,
  answersMixedBullets,
  textAfterAnswers,
  answersMissing,
  // The next rules check the gaps. Those that explain why a gap does not count come before those
  // that only count gaps.
  gapInLastAnswer,
  gapInInlineCode,
  gapTwoMarks,
  gapExtraMarks,
  gapMissing,
  gapSpare,
  tooFewAnswers,
  // The last rules check the answers themselves. answer-repeated runs after answer-marked, so that it
  // compares the answers without any mark, such as "(correct)", that the author added to one.
  answerEmpty,
  answerRunsOn,
  answerMarked,
  answerComment,
  answerRepeated,
  answerOrder,
  twoQuestions,
  answerGiveaway
];

// build/tsc/rules/structure/duplicate-headline.js
var duplicateHeadline = {
  name: "duplicate-headline",
  summary: "a second headline",
  severity: "error",
  fixes: { unsafe: "Makes it a `###` subheading, or deletes it where it repeats the headline." },
  kinds: ["lesson", "glossary"],
  reason: "A lesson or a glossary entry has one title. A second `#` is a subheading at the wrong level, or code that has lost its fence.",
  example: inContent("# In practice\n\nPrinters use one.", "### In practice\n\nPrinters use one."),
  check(document, context) {
    const { source } = document;
    let first;
    for (const block of document.blocks) {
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
};

// build/tsc/rules/structure/glossary-heading.js
var glossaryHeading = {
  name: "glossary-heading",
  summary: "a glossary entry with a wrong start",
  severity: "error",
  required: true,
  fixes: { unsafe: "Gives a heading of another level its one `#`." },
  kinds: ["glossary"],
  reason: "A glossary entry has no front matter, and starts with the `#` heading that names its term.",
  example: within("glossary/general/queue.md", "md", (text) => `${text}
`)("## Queue\n\nA list that is read from its oldest end.", "# Queue\n\nA list that is read from its oldest end."),
  check({ source, blocks: [first] }, context) {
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

// build/tsc/rules/structure/headline-misplaced.js
var headlineMisplaced = {
  name: "headline-misplaced",
  summary: "a headline that does not come first",
  severity: "error",
  required: true,
  fixes: { unsafe: "Moves the headline above the first section." },
  reason: "The headline comes first. Inside a section it is only text, and the lesson has no title.",
  example: afterFrontMatter("## Content\n\n# Queues\n\nText.", "# Queues\n\n---\n\n## Content\n\nText."),
  check({ source, blocks }, context) {
    const hasDivider = blocks[0]?.type === "thematicBreak";
    const [heading, headline2] = blocks.slice(hasDivider ? 1 : 0, hasDivider ? 3 : 2);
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

// build/tsc/rules/structure/look-alike.js
var ANY2 = new RegExp(`[${ODD_SPACES}\\uff03\\uff1f]`);
var SPACES = new RegExp(`[ \\t${ODD_SPACES}]+`, "g");
var HEADING2 = new RegExp(`^([ ${ODD_SPACES}]{0,3}([#\\uff03]{1,6})[ \\t${ODD_SPACES}]+)(.*)$`);
var WIDE_GAP = /\uff1f{3}/g;
function inHeading(document, line) {
  const text = document.source.line(line);
  const [, lead, marks = "", rest = ""] = HEADING2.exec(text) ?? [];
  if (!lead)
    return void 0;
  const plain = withoutZeroWidth(rest).replace(SPACES, " ").trim();
  const namesSection = marks.length === 2 && sectionLike(plain) !== void 0;
  const lookAlike2 = nameLookAlike(namesSection ? text : lead);
  const section2 = document.sectionAt(line);
  if (!lookAlike2 || document.readingAt(line) === "game" && !namesSection)
    return void 0;
  const fixed = `${"#".repeat(marks.length)} ${namesSection ? plain : rest}`;
  const isHeadline = section2 === void 0 && !document.blocks.some((block) => isHeading(block, 1));
  const isQuizHeadline = section2 === "Quiz" && !document.questions.some(({ name, headline: headline2 }) => name === "Quiz" && headline2);
  const isNeeded = namesSection || isHeadline || isQuizHeadline;
  return {
    message: `This heading holds ${lookAlike2}, which only looks like the plain character. Type it again.`,
    severity: isNeeded ? "error" : "warning",
    ...fixWith(fixed === text ? [] : [replaceLine(line, fixed)], isNeeded)
  };
}
var ODD_SPACE = new RegExp(`[${ODD_SPACES}]`, "g");
function inCode({ source }, leaf) {
  const range2 = codeRange(source, leaf);
  const code = source.text.slice(range2.start, range2.end);
  const language = leaf.fence?.language ?? "";
  if (/^(?:plain-?text|plain|te?xt|md|markdown|pseudo|output|console)$/i.test(language))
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
  summary: "a character that only looks like markup",
  severity: "error",
  fixes: {
    safe: "Types the plain character, if the lesson would otherwise lack a section, a headline or a gap.",
    unsafe: "The same anywhere else, where the character may be meant."
  },
  kinds: MARKDOWN_KINDS,
  reason: "Pasted text brings characters that look like a space, `#` or `?` and are not: a non-breaking space (U+00A0) after `##`, or the full-width marks (U+FF1F) below. In a heading or a gap they change the meaning, though the text looks right. In code, in an ordinary subheading, or beside a valid gap, this is a warning.",
  example: inPractice("The \uFF1F\uFF1F\uFF1F item leaves first.\n\n- oldest\n- newest", "The ??? item leaves first.\n\n- oldest\n- newest"),
  onlyIf: ({ source }) => ANY2.test(source.text),
  check(document, context) {
    const { source } = document;
    for (const leaf of leavesOfType(document, "code")) {
      const finding = inCode(document, leaf);
      if (finding)
        context.report(finding);
    }
    for (let line = document.bodyLine; line < source.lines.length; line++) {
      const text = source.line(line);
      const finding = !document.isCode(line) && inHeading(document, line);
      if (finding)
        context.report({ at: source.lineRange(line), ...finding });
      const gap = text.search(WIDE_GAP);
      const question2 = gap >= 0 && document.questions.findLast(({ heading }) => (heading?.line ?? -1) < line);
      if (finding || !question2 || document.readingAt(line) !== "question")
        continue;
      const isPunctuation = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(text[gap - 1] ?? "");
      const isOnlyGap = question2.correct === 0;
      if (isPunctuation && !isOnlyGap)
        continue;
      context.report({
        at: { start: source.offset(line, gap), end: source.offset(line, gap + 3) },
        message: "This gap is made of full-width question marks (U+FF1F). Type ??? with plain ones.",
        severity: isOnlyGap ? "error" : "warning",
        ...fixWith([replaceLine(line, text.replace(WIDE_GAP, "???"))], isOnlyGap && !isPunctuation)
      });
    }
  }
};

// build/tsc/rules/structure/section-heading.js
var sectionHeading = {
  name: "section-heading",
  summary: "a malformed section heading",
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

// build/tsc/rules/structure/section-rule-malformed.js
function checkUnderHeadings({ source, outline }, context) {
  for (const { name, blocks: [first, second] } of outline.sections) {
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
var sectionRuleMalformed = {
  name: "section-rule-malformed",
  summary: "a mistyped --- above a section",
  severity: "error",
  fixes: {
    safe: "Puts `---` on a line of its own.",
    unsafe: "The same, where that drops a character or cuts a line of text, or the heading may be a subheading."
  },
  reason: "A divider is three plain dashes on a line of their own; `***` and `___` work too. Without one, the section is swallowed by the one above. A second one, under the heading, is a warning.",
  example: afterContent("--\n\n## Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    checkUnderHeadings(document, context);
    for (const { divider, above, line, name, isCertain } of findUnopened(document)) {
      const text = source.line(above);
      const at = source.lineRange(above);
      if (divider === "malformed" || divider === "stray") {
        const edits = [replaceLine(above, ...dividerAt(source, above))];
        const mayBeAnswer = text.trim() === "-" || !isBlank(source.line(above - 1)) || document.isCode(above);
        context.report({
          at,
          message: `The divider above ${name} needs three plain dashes ${divider === "stray" ? "and nothing else on" : "at the start of"} the line.${lookAlikeNote(text)} Type ---.`,
          ...fixWith(edits, isCertain && divider === "malformed" && !mayBeAnswer)
        });
      } else if (divider === "joined") {
        const isOnHeading = above === line;
        const lines = isOnHeading ? [...dividerAt(source, above), text.slice(text.indexOf("#"))] : [text.trimEnd().slice(0, -3).trimEnd(), "", "---"];
        context.report({
          at,
          message: `The --- above ${name} must stand on a line of its own, with a blank line above it.`,
          ...fixWith([replaceLine(above, ...lines)], isCertain && isOnHeading)
        });
      }
    }
  }
};

// build/tsc/rules/structure/section-rule-missing.js
var sectionRuleMissing = {
  name: "section-rule-missing",
  summary: "no --- above a section",
  severity: "error",
  fixes: {
    safe: "Adds `---`, where the heading can only open a section.",
    unsafe: "The same, where the heading may be meant as a subheading."
  },
  reason: "With no `---` above it, a section heading is an ordinary subheading, and its text lands in the section above. Inside Content, where the lesson has that section elsewhere, this is a warning.",
  example: afterContent("## Exercise\n\nBuild a queue.", "---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    for (const { divider, above, line, name, isCertain } of findUnopened(document)) {
      if (divider !== "missing")
        continue;
      const at = source.lineRange(line);
      const mayBeDivider = isDashLine(source.line(above));
      const opened = document.section(name);
      const edits = [insertLines(line, ...dividerAt(source, line), "")];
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
};

// build/tsc/rules/structure/section-rule-under-text.js
var sectionRuleUnderText = {
  name: "section-rule-under-text",
  summary: "a --- right under a line of text",
  severity: "error",
  fixes: {
    safe: "Adds a blank line above the `---`.",
    unsafe: "The same, where the heading may be meant as a subheading."
  },
  reason: "Right under a line of text, `---` underlines it as a heading, and the section below never opens.",
  example: inContent("First in, first out.\n---\n\n## Exercise\n\nBuild a queue.", "First in, first out.\n\n---\n\n## Exercise\n\nBuild a queue."),
  check(document, context) {
    const { source } = document;
    for (const { divider, above, name, isCertain } of findUnopened(document)) {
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
};

// build/tsc/rules/structure/stray-text.js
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
  summary: "text outside every section",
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
    for (const run of [preamble.slice(0, headline2), preamble.slice(headline2 + 1)]) {
      const stray = run.find(({ type }) => type !== "thematicBreak") ?? run[0];
      if (!stray || context.erred([duplicateHeadline], stray.line, stray.line))
        continue;
      const advice2 = hasContent ? "Move it into one, or delete it." : 'Put --- and "## Content" above it, below the headline.';
      context.report({
        at: firstLine(source, stray),
        message: stray.type === "thematicBreak" ? "This divider opens no section. Delete it." : `This text belongs to no section. ${advice2}`,
        unsafeFix: stray.type === "thematicBreak" ? run.map(({ line }) => deleteBlock(source, line)) : stray.line > (preamble[headline2]?.line ?? Infinity) ? intoContent(document, run[0], stray) : void 0,
        repair: []
      });
    }
  }
};

// build/tsc/rules/style/code-language-missing.js
var codeLanguageMissing = {
  name: "code-language-missing",
  summary: "a code block with no language",
  severity: "warning",
  optIn: true,
  kinds: MARKDOWN_KINDS,
  reason: "Code with no language is coloured as its topic's, even where it is output or another language. Enki's house style names one on every fence.",
  example: inContent("```\nqueue.shift();\n```", "```js\nqueue.shift();\n```"),
  check(document, context) {
    for (const leaf of document.checkedLeaves) {
      if (leaf.fence?.language !== "")
        continue;
      context.report({
        at: firstLine(document.source, leaf),
        message: "This fence names no language. Type one after it, or plain-text for no colours."
      });
    }
  }
};

// build/tsc/rules/style/code-line-length.js
var LONGEST3 = 44;
var codeLineLength = {
  name: "code-line-length",
  summary: "a line of code too long for a phone",
  severity: "warning",
  optIn: true,
  kinds: MARKDOWN_KINDS,
  reason: `A phone shows ${LONGEST3} characters of a line of code. Enki's house style keeps each line to that, so that learners need not scroll sideways.`,
  example: inContent("```js\nconst oldest = queueOfWaitingCustomers.shift();\n```", "```js\nconst oldest =\n  queueOfWaitingCustomers.shift();\n```"),
  check(document, context) {
    const { source } = document;
    for (const leaf of leavesOfType(document, "code")) {
      for (let line = leaf.line + (leaf.fence ? 1 : 0); line <= leaf.endLine; line++) {
        const text = source.line(line);
        if (text.length <= LONGEST3)
          continue;
        const lead = line === leaf.line ? leaf.column : text.search(/[^\s>]|$/);
        const from = Math.min(lead, leaf.column);
        const characters = [...text.slice(from).trimEnd()];
        if (characters.length <= LONGEST3)
          continue;
        const fitting = characters.slice(0, LONGEST3).join("");
        context.report({
          at: { start: source.offset(line, from + fitting.length), end: source.lineEnd(line) },
          message: `This line of code has ${characters.length} characters, and a phone shows ${LONGEST3}. Break it, or shorten it.`
        });
      }
    }
  }
};

// build/tsc/rules/style/question-settings-missing.js
var USUAL = ["  formats:", "    - fill-in-the-gap", "  context: relative"];
var questionSettingsMissing = {
  name: "question-settings-missing",
  summary: "a question with no settings",
  severity: "warning",
  optIn: true,
  fixes: {
    unsafe: "Adds the key with `fill-in-the-gap` and `relative`. The question may need `standalone` instead."
  },
  reason: "Enki's house style gives a Practice section its `practiceQuestion`, and a Revision its `revisionQuestion`, which tell the app how to ask.",
  example: withPractice("author: enki", ["author: enki", "practiceQuestion:", ...USUAL].join("\n")),
  check({ source, yaml, outline }, context) {
    if (!yaml || yaml.fault)
      return;
    const { data, fences } = yaml;
    const misspelt = Object.keys(data).map((key) => keyMeant(key, context.known.metadataKeys));
    const isBlockMap = /^[\w'"]/m.test(yaml.text) && !/^\s*\{/.test(yaml.text);
    for (const { section: section2, key } of SETTINGS_KEYS) {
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
};

// build/tsc/rules/style/slug.js
var slugOf = ({ kind }, { slug, folder }) => kind === "manifest" ? nameOf(folder) : slug;

// build/tsc/rules/style/slug-characters.js
var SLUG2 = /^[a-z\d-]*$/;
function advice(slug) {
  const plain = slug.normalize("NFKD").replace(/\p{M}|['’]/gu, "").replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase().match(/[a-z\d]+/g);
  return plain ? `, as in ${quote(plain.join("-"))}` : "";
}
var slugCharacters = {
  name: "slug-characters",
  summary: "a name with unusual characters",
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

// build/tsc/rules/style/slug-duplicate.js
function bySlug(paths, slugAt) {
  const groups = /* @__PURE__ */ new Map();
  for (const path2 of paths) {
    const slug = inNfc(slugAt(path2));
    if (!groups.has(slug))
      groups.set(slug, []);
    groups.get(slug).push(path2);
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
  return indexes.get(folders)[isManifest2 ? "manifests" : "lessons"].get(inNfc(slug)) ?? [];
}
var EXCUSED = LESSON.replace("author: enki", "$&\n# compile-json: off slug-duplicate");
var slugDuplicate = {
  name: "slug-duplicate",
  summary: "a name that is used twice",
  severity: "warning",
  optIn: true,
  kinds: YAML_KINDS,
  reason: "Enki's app finds a lesson by its file's name, and a workout by its folder's, in whatever topic. If two share a name, both are reported.",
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

// build/tsc/rules/style/all.js
var STYLE_RULES = [
  questionSettingsMissing,
  slugCharacters,
  slugDuplicate,
  codeLineLength,
  codeLanguageMissing
];

// build/tsc/rules/all.js
var hasYamlFault = ({ yaml }) => yaml?.fault !== void 0;
var mayHaveHtml = ({ source }) => source.text.includes("<");
var hasChoices = (document) => document.questions.length > 0 || isGame(document);
var hasFootnotes = ({ footnoteBlocks }) => footnoteBlocks.length > 0;
var isGame = (document) => gameSection(document) !== void 0 || isGameType(document.yaml?.data.type);
var RULES = [
  // These four rules have no `check` function, so their order does not matter. The code that reads and
  // writes files reports their problems.
  fileSize,
  fileUnreadable,
  symlinkLeavesRoot,
  outputConflict,
  // These rules check the file as a whole. They run early, since merge conflict markers would be
  // taken for many other mistakes.
  outputClash,
  artifactPath,
  fileEncoding,
  mergeConflict,
  // The next rules check where the front matter is, then whether it parses, and only then what it
  // says.
  frontMatterStart,
  frontMatterMissing,
  frontMatterUnclosed,
  yamlUnseenIndent,
  ...MANIFEST_SYNTAX_RULES,
  ...onlyIf(hasYamlFault, [yamlSyntax, yamlDuplicateKey, yamlGrowth]),
  ruleComment(() => RULES),
  // This rule repairs a misspelt game type first, so that metadata-value does not report the same
  // typo.
  gameTypeMisspelt,
  ...METADATA_RULES,
  ...MANIFEST_RULES,
  // The limits on depth and length are checked before any rule parses inline text, because parsing text
  // that exceeds these limits is slow.
  nestingDepth,
  blockLength,
  // An unclosed fence or HTML tag swallows the sections below it. gap-in-html runs before
  // html-unclosed, because it names the more specific cause.
  fenceUnclosed,
  ...onlyIf(mayHaveHtml, [gapInHtml, htmlUnclosed]),
  // These rules check the opening of each section: its characters, divider, heading and name.
  lookAlike,
  headlineMisplaced,
  sectionRuleUnderText,
  sectionRuleMalformed,
  sectionRuleMissing,
  sectionHeading,
  unknownSection,
  footnotesHeadingMissing,
  // These rules check the sections themselves. headline-missing runs before stray-text, since a
  // mistyped headline would otherwise be reported as stray text.
  duplicateSection,
  headlineMissing,
  glossaryHeading,
  // A question under "# Practice" must be reported before duplicate-headline takes that line for a
  // second headline.
  questionInContent,
  duplicateHeadline,
  strayText,
  emptySection,
  ...onlyIf(hasChoices, QUESTION_RULES),
  ...onlyIf(isGame, GAME_RULES),
  // The syntax of each footnote is checked first, since a mistyped footnote would otherwise count
  // as missing.
  ...onlyIf(hasFootnotes, [footnoteSyntax, footnoteStrayText, footnoteEmpty, footnoteNumber]),
  footnoteUndefined,
  footnoteUnused,
  ...SETTINGS_RULES,
  // The wording is checked late, when the repairs have put all text in the section that it was
  // meant for.
  ...PROSE_RULES,
  ...STYLE_RULES,
  // The last rules check the lesson against other files, and report the opinions of the second reader (a
  // person or model who answers the questions blind).
  ...AMONG_OTHERS_RULES,
  ...OPINION_RULES
];

// build/tsc/rules/fixes/guesses.js
var partStarts = ({ bodyLine, outline }) => [
  0,
  bodyLine,
  ...outline.sections.map(({ divider }) => divider.line)
];
var Guesses = class {
  draft;
  /** The lines of every part that was repaired by a guess, numbered as in the author's file. */
  doubted = /* @__PURE__ */ new Set();
  allDoubtedFrom = Infinity;
  constructor(draft) {
    this.draft = draft;
  }
  /**
   * Records that each part of the file that `repairs` touch was repaired by a guess. If `reachesOn` is
   * true, everything below that part is recorded too. Call this before the repairs are applied to the
   * draft.
   */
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
  /**
   * Whether any of the edits touches a part that was repaired by a guess. The edits' line numbers
   * refer to the author's file.
   */
  underlie(edits) {
    return edits.some(({ line }) => line >= this.allDoubtedFrom || this.doubted.has(line));
  }
};

// build/tsc/rules/rule-failure.js
var ISSUES_URL = "https://github.com/enki/compile-json/issues";
var LONGEST_CAUSE = 200;
function failure(rule, error, severity, effect) {
  const cause = String(error).slice(0, LONGEST_CAUSE).replace(/\s+/g, " ");
  const message = `The rule "${rule.name}" failed (${cause}). This is a bug in compile-json, and not a mistake in this file. Please report it at ${ISSUES_URL}. ${effect}`;
  return { ...fileProblem(rule, message), severity };
}
function wayOn({ name, required }, { frontMatter }) {
  if (required)
    return "No JSON can be made without this rule.";
  const comment = frontMatter ? `, or add "# compile-json: off ${name}" to this file's YAML` : "";
  return `To go on without this rule, set it to off under "rules" in the config${comment}.`;
}
var checkFailure = (rule, error, document, level = "error") => failure(rule, error, level, `The file is not fully checked. ${wayOn(rule, document)}`);
var filterFailure = (rule, error) => failure(rule, error, "warning", "The file was checked all the same.");

// build/tsc/rules/checker.js
var MOST_REPAIR_ROUNDS = 30;
var MOST_LINES_READ_AGAIN = 3e5;
var Checker = class {
  options;
  known;
  place;
  hasComments = false;
  draft;
  problems = /* @__PURE__ */ new Map();
  /** For each rule that has thrown an exception, the problem that reports the exception. */
  failures = /* @__PURE__ */ new Map();
  errorLines = /* @__PURE__ */ new Map();
  /**
   * The fatal rules (those whose error ends the check of the file) that have run so far. They run again
   * each time that the text is repaired.
   */
  fatalRules = [];
  rule;
  guesses;
  document;
  turnedOff = [];
  hasSettings = false;
  repairs = [];
  /** The edits in `repairs` that are guesses, which means that they do not come from a safe fix. */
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
  passes({ rule, onlyIf: onlyIf2 }) {
    try {
      return !this.stopped && (this.options.unfiltered === true || onlyIf2(this.document));
    } catch (error) {
      if (this.isOn(rule))
        this.failures.set(rule.name, filterFailure(rule, error));
      return true;
    }
  }
  take({ rule, optIn, fatal }) {
    if (this.stopped || (this.hasSettings ? !this.isOn(rule) : optIn))
      return;
    if (fatal)
      this.fatalRules.push(rule);
    this.apply(rule);
    if (this.repairs.length > 0)
      this.settle(rule);
  }
  passages(document = this.document) {
    const filter2 = this.options.unfiltered ? void 0 : this.rule.skips;
    return (filter2 ?? passagesOf)(document);
  }
  result() {
    const problems = [...this.failures.values(), ...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    return {
      problems,
      isCutShort: this.stopped,
      hasFailed: this.failures.size > 0,
      reads: 1 + this.rounds
    };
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
      if (finding.fixElsewhere)
        problem.fixElsewhere = finding.fixElsewhere;
      this.problems.set(key, problem);
    }
    if (severity !== "error")
      return;
    const repair = finding.repair ?? finding.fix ?? finding.unsafeFix ?? [];
    for (const edit of repair)
      this.repairs.push(edit);
    if (repair !== finding.fix)
      for (const edit of repair)
        this.guessedRepairs.push(edit);
    if (!this.errorLines.has(rule.name))
      this.errorLines.set(rule.name, []);
    this.errorLines.get(rule.name).push(position.line - 1);
    if (rule.fatal)
      this.stopped = true;
  }
  erred(rules, first, last) {
    if (this.errorLines.size === 0 || this.options.withoutWaiting)
      return false;
    const from = first === void 0 ? 0 : this.draft.originalLine(first);
    const to = last === void 0 ? Infinity : this.draft.originalLine(last);
    const names = rules?.map(({ name }) => name) ?? [...this.errorLines.keys()];
    return names.some((name) => this.errorLines.get(name)?.some((line) => line >= from && line <= to));
  }
  wording({ message }) {
    if (typeof message === "string")
      return { message };
    const relatedLine = this.draft.typedLine(message.line) + 1;
    const messageFor = (line) => message.words(`on line ${line}`);
    return { message: messageFor(relatedLine), relatedLine, messageFor };
  }
  isOn({ name, required, optIn }) {
    const level = this.options.levels?.get(name);
    if (level ? level === "off" : optIn)
      return false;
    return required === true || !this.turnedOff.includes(name);
  }
  /**
   * Applies the rule's repairs and runs the rule again on the result, until the rule asks for no
   * more repairs.
   */
  settle(rule) {
    while (this.repairs.length > 0 && !this.stopped) {
      try {
        this.readRepaired(rule);
      } catch (error) {
        this.fail(rule, error);
        this.stopped = true;
      }
      for (const fatal of this.fatalRules)
        this.apply(fatal);
      this.apply(rule);
    }
  }
  apply(rule) {
    if (this.stopped)
      return;
    this.rule = rule;
    try {
      rule.check(this.document, this);
    } catch (error) {
      this.fail(rule, error);
    }
  }
  fail(rule, error) {
    const level = this.options.levels?.get(rule.name);
    this.failures.set(rule.name, checkFailure(rule, error, this.document, level));
    if (rule.fatal)
      this.stopped = true;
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

// build/tsc/lesson/markdown/containers.js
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
  /**
   * Whether the current line lacks the `>` or the indentation of an open quote or list. CommonMark
   * calls such a line "lazy".
   */
  get lazy() {
    return this.continued < this.stack.length;
  }
  get areClosed() {
    return this.stack.length === 0;
  }
  /** The list of blocks to which a new block is added. */
  get siblings() {
    const { stack } = this;
    return stack.length > 0 ? stack[stack.length - 1].holder.children : this.blocks;
  }
  /**
   * Moves the cursor past the `>` characters and the indentation that keep this line inside the
   * open quotes and lists.
   */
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
  /**
   * Opens the lists and quotes that start on this line. Nesting stops one level past the limit,
   * which is enough for the rule `nesting-depth` to report it.
   */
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

// build/tsc/lesson/markdown/scanner.js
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
  /**
   * A fast path for the most common lines outside lists and quotes: empty lines, lines that start
   * with a letter, and fenced code. Returns false if the line needs the full reader.
   */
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
  /**
   * Starts a table if this line is a delimiter row such as `|---|---|`. The paragraph line above
   * becomes the header row.
   */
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
  /**
   * Splits link definitions off the start of the current paragraph. Returns whether any of the
   * paragraph is left.
   */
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

// build/tsc/compile/compilers.js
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

// build/tsc/rules/fixes/safety.js
var gapsIn2 = ({ source }) => source.text.match(/[?\uff1f]{3}/g)?.length ?? 0;
function keepsBullets({ source }, edits) {
  return edits.every(({ line, remove, insert }) => source.lines.slice(line, line + remove).every((text) => {
    const answer = BULLET_LINE.test(text) ? text.trim().slice(1).trim() : "";
    const isKept = (added) => BULLET_LINE.test(added) && added.replaceAll("\\|", "|").includes(answer);
    return answer === "" || insert.some(isKept);
  }));
}
var SIGN_AND_REST = /^\s*([-+*])(.*)$/;
var ONLY_SIGNS = /^ {0,3}(?:--|[*_]{2,})\s*$/;
function spendsSign(text, added) {
  const [, sign, rest = ""] = SIGN_AND_REST.exec(text) ?? [];
  const [, bullet, answer = ""] = SIGN_AND_REST.exec(added) ?? [];
  if (!sign || !BULLET_LINE.test(added) || answer.trim() !== rest.trim())
    return false;
  const wasThatBullet = sign === bullet && !/^\S/.test(rest);
  return !wasThatBullet && mayOwnSign(sign, rest);
}
var fenceIn = (text) => fenceLine(text.replace(/^[^`~]*/, ""));
function cutsFenceLine(text, added) {
  const [fence, language] = [fenceIn(text), fenceIn(added)?.language.toLowerCase()];
  if (!fence || !language || fence.language.length <= language.length)
    return false;
  const isPunctuation = /^[.,:;]$/.test(fence.info.slice(language.length));
  return fence.language.toLowerCase().startsWith(language) && !isPunctuation;
}
function keepsSigns({ source }, edits) {
  return edits.every(({ line, remove, insert }) => source.lines.slice(line, line + remove).every((text, index) => {
    if (ONLY_SIGNS.test(text) && BULLET_LINE.test(source.line(line + index - 1)))
      return insert.includes(text);
    return !insert.some((added) => spendsSign(text, added) || cutsFenceLine(text, added));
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
function keepsWhatWasTyped(written, edits) {
  const edited = written.edited(edits);
  const inBody = edits.filter(({ line }) => line >= written.bodyLine);
  if (gapsIn2(edited) !== gapsIn2(written) || !keepsBullets(written, inBody) || !keepsSigns(written, inBody))
    return false;
  if (written.kind === "manifest" || written.bodyLine !== edited.bodyLine && inBody.length < edits.length)
    return true;
  const [before, after] = [withoutComments(written), withoutComments(edited)];
  const rounds = roundsOf(before);
  return holdsInOrder(codeOf(after), codeOf(before)) && equalAnswers(after) <= equalAnswers(before) && (rounds === void 0 || rounds === roundsOf(after));
}

// build/tsc/rules/fixes/trial.js
var MOST_READ = 4e5;
var MOST_PROBLEMS = 2e3;
var linesOf = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => line + index);
function compatible(problems) {
  const taken = /* @__PURE__ */ new Set();
  return problems.filter(({ fix }) => {
    const lines = editsOf(fix).flatMap(linesOf);
    if (lines.some((line) => taken.has(line)))
      return false;
    for (const line of lines)
      taken.add(line);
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
  for (const problem of before.problems)
    add(problem, 1);
  for (const problem of fixed)
    add(problem, -1);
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
function tryGroups({ document, options }, before, groups, run) {
  const copies = groups.map((fixed) => ({ document: document.edited(editsOfAll(fixed)), options }));
  const held = /* @__PURE__ */ new Map();
  for (const [index, after] of run(copies).entries()) {
    const fixed = groups[index];
    if (after.hasFailed || !isImproved(document.source, before, fixed, after.problems))
      continue;
    const safe = fixed.filter(({ fix }) => fix.safe);
    const keepsAll = safe.length > 0 && keepsWhatWasTyped(document, editsOfAll(safe));
    for (const problem of fixed)
      held.set(problem, { ...problem.fix, safe: problem.fix.safe && keepsAll });
  }
  return held;
}
function withWaitingWarnings({ document, options }, checked, run) {
  if (!checked.problems.some(isError))
    return checked;
  const keyOf = ({ rule, line, column }) => `${rule} ${line}:${column}`;
  const reported = new Set(checked.problems.map(keyOf));
  const [all] = run([{ document, options: { ...options, withoutWaiting: true } }]);
  const waiting = all.problems.filter((each) => !isError(each) && !reported.has(keyOf(each)));
  return { ...checked, problems: [...checked.problems, ...waiting] };
}
function fixesThatHold(job, checked, run) {
  const offered = checked.problems.filter(({ fix }) => fix);
  if (offered.length === 0 || checked.problems.length > MOST_PROBLEMS)
    return /* @__PURE__ */ new Map();
  const before = withWaitingWarnings(job, checked, run);
  const room = Math.floor(MOST_READ / (job.document.source.text.length * before.reads + 1));
  if (offered.length > room) {
    const together = tryGroups(job, before, [compatible(offered)], run);
    if (together.size > 0)
      return together;
  }
  const alone = offered.slice(0, room).map((problem) => [problem]);
  return tryGroups(job, before, alone, run);
}
function withTriedFixes(job, before, run) {
  let held = /* @__PURE__ */ new Map();
  try {
    held = fixesThatHold(job, before, run);
  } catch {
  }
  return before.problems.map((problem) => {
    const { fix, ...bare } = problem;
    return fix && held.has(problem) ? { ...bare, fix: held.get(problem) } : bare;
  });
}

// build/tsc/rules/check.js
var stepsOf = (rules, kind) => rules.flatMap((rule) => {
  const { check: check2, onlyIf: onlyIf2, kinds = ["lesson"], optIn = false, fatal = false } = rule;
  return check2 && kinds.includes(kind) ? { rule, onlyIf: onlyIf2, optIn, fatal } : [];
});
function runnerOf(rules) {
  const steps = new Map(ALL_KINDS.map((kind) => [kind, stepsOf(rules, kind)]));
  return (jobs) => runRules(steps, jobs);
}
function runRules(steps, jobs) {
  const checkers = jobs.map(({ document, options }) => new Checker(document, options));
  for (const kind of ALL_KINDS) {
    const group = checkers.filter((_, index) => jobs[index].document.kind === kind);
    let gate;
    let concerned = group;
    for (const step of group.length > 0 ? steps.get(kind) : []) {
      const { onlyIf: onlyIf2 } = step;
      if (onlyIf2 !== gate)
        concerned = onlyIf2 ? group.filter((checker) => checker.passes(step)) : group;
      gate = onlyIf2;
      for (const checker of concerned)
        checker.take(step);
    }
  }
  return checkers.map((checker) => checker.result());
}
var runAllRules = runnerOf(RULES);
var checkAll = (jobs, run = runAllRules) => run(jobs).map((checked, index) => withTriedFixes(jobs[index], checked, run));
var check = (document, options = {}, run) => checkAll([{ document, options }], run)[0];

// build/tsc/lesson/markdown/fast-reader.js
function fastReader(source, firstLine3) {
  const { blocks, labels, columns } = scanBlocks(source, firstLine3);
  const defined = new Set(labels.map(normalizeIdentifier));
  const spansOfRun = (text, offset) => scanSpans(text, defined).map((span) => movedSpan(span, offset));
  let read;
  function spans(leaf) {
    read ??= /* @__PURE__ */ new Map();
    if (!read.has(leaf))
      read.set(leaf, spansOfLeaf(leaf));
    return read.get(leaf);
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

// build/tsc/curriculum/patterns.js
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

// build/tsc/rules/by-name.js
var RULE_NAMES = RULES.map(({ name }) => name);
var ruleNamed = (name) => RULES.find((rule) => rule.name === name);
var nearestRuleName = (typed) => nearest(typed, RULE_NAMES);

// build/tsc/rules/settings.js
var LEVELS = ["error", "warning", "off"];
var levelsOf = ({ required, opinion }) => required ? ["error"] : opinion ? ["warning", "off"] : LEVELS;
function levelFault(rule, value) {
  const { name, required } = rule;
  if (levelsOf(rule).includes(value))
    return void 0;
  if (!LEVELS.includes(value))
    return `Set "${name}" to ${anyOf(levelsOf(rule))}.`;
  return required ? `"${name}" cannot be lowered: no JSON can be made of a file that breaks it. Delete this setting, or list the files under "ignore".` : `"${name}" cannot be an error: it reports a reader's opinion, which never withholds JSON. Set it to warning or off.`;
}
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

// build/tsc/curriculum/config-syntax.js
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
    for (const [key, names] of Object.entries(this.map(top.known, ["known"], "list", Object.keys(KNOWN_LISTS)))) {
      const list = KNOWN_LISTS[key];
      known[list] = [...known[list], ...this.strings(names, ["known", key])];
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
    for (const [name, typed] of Object.entries(this.map(value, path2, "rule", RULE_NAMES))) {
      const fault = levelFault(ruleNamed(name), typed);
      if (fault)
        this.report([...path2, name], fault);
      else
        levels.set(name, typed);
    }
    return levels;
  }
  /**
   * Returns the entries of a map whose keys are in `keys`, and reports every other key as unknown.
   */
  map(value, path2, noun, keys) {
    if (value === null || value === void 0)
      return {};
    if (!isMap(value)) {
      this.report(path2, `Expected lines of "${noun}: value" here.`);
      return {};
    }
    for (const key of Object.keys(value).filter((key2) => !keys.includes(key2))) {
      const meant = nearest(key, keys, keys.length > 10 ? void 0 : 3);
      const advice2 = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(keys)}.`;
      this.report([...path2, key], `Unknown ${noun} ${quote(key)}. ${advice2}`, "key");
    }
    return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key)));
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
  withLinks,
  glossaryPath,
  isWorkout,
  isCourse,
  referencesIn,
  manifestData,
  scanBlocks,
  headline,
  question,
  glossary,
  section,
  gameJson,
  coursesFrom,
  coursesReached,
  findEntry,
  lessonUnlisted,
  hasJoinedSections,
  keptManifest,
  formerManifest,
  workoutUnlisted,
  MANIFEST_SYNTAX_RULES,
  MANIFEST_RULES,
  AMONG_OTHERS_RULES,
  unreadable,
  inTheWay,
  leavesRoot,
  referencesIn2,
  isManifest,
  METADATA_RULES,
  SETTINGS_RULES,
  PROSE_RULES,
  QUESTION_RULES,
  STYLE_RULES,
  RULES,
  compatible,
  editsOfAll,
  isImproved,
  checkAll,
  check,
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
