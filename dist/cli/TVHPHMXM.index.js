import {
  byPath,
  coursesReached,
  isCourse
} from "./UZAR7DG6.index.js";
import {
  isError
} from "./M44DULIQ.index.js";
import {
  asList,
  compareText,
  isMap,
  nameOf,
  parentOf
} from "./YMRJC2RY.index.js";

// build/tsc/curriculum/tree/order.js
var ROLES = { insights: "insight", exercises: "exercise", game: "game" };
var namesIn = (value) => asList(value).filter((name) => typeof name === "string");
var kindOfManifest = (data) => isCourse(data) ? "course" : Object.keys(ROLES).some((key) => key in data) ? "workout" : "topic";
var lessonsListed = (data) => Object.entries(ROLES).flatMap(([key, role]) => namesIn(data[key]).map((name) => ({ kind: "lesson", name, role })));
function workoutsListed({ sections }) {
  if (!isMap(sections))
    return namesIn(sections).map((name) => ({ kind: "workout", name }));
  const numberOf = (key) => Number.isNaN(Number(key)) ? Number.MAX_VALUE : Number(key);
  return Object.keys(sections).sort((a, b) => numberOf(a) - numberOf(b)).flatMap((section) => namesIn(sections[section]).map((name) => ({ kind: "workout", name, section })));
}
var coursesListed = (topic, folders, manifestAt) => coursesReached(folders, manifestAt).filter((folder) => parentOf(folder) === topic && (topic !== "" || folders.includes(folder))).map((folder) => ({ kind: "course", name: nameOf(folder) }));

// build/tsc/curriculum/tree/tree.js
var bySlug = (a, b) => compareText(a.slug, b.slug);
var isGlossary = ({ kind, children }) => kind === "glossary" || kind === "folder" && children.length > 0 && children.every(isGlossary);
function groupByFolder(files) {
  const groups = /* @__PURE__ */ new Map([["", { files: [], folders: [] }]]);
  function groupOf(folder) {
    if (!groups.has(folder)) {
      groups.set(folder, { files: [], folders: [] });
      groupOf(parentOf(folder)).folders.push(folder);
    }
    return groups.get(folder);
  }
  for (const file of files.toSorted((a, b) => compareText(a.source, b.source))) {
    const group = groupOf(parentOf(file.source));
    if (file.kind === "manifest" && !group.manifest)
      group.manifest = file;
    else
      group.files.push(file);
  }
  return groups;
}
var nodeOf = (kind, slug, file, children = []) => ({
  kind,
  slug,
  title: file?.title ?? slug,
  source: file?.source ?? null,
  path: file?.path ?? null,
  state: file?.state ?? "ok",
  listed: false,
  sha256: file?.sha256,
  children
});
function leafOf(file) {
  const slug = nameOf(file.source).slice(0, -".md".length);
  return nodeOf(file.kind === "glossary" ? "glossary" : "lesson", slug, file);
}
var rootDigest = (children, hash) => hash(children.map((child) => hash(JSON.stringify(child))).join(""));
var TreeBuilder = class {
  hash;
  groups;
  constructor(files, hash) {
    this.hash = hash;
    this.groups = groupByFolder(files);
  }
  build() {
    const root = this.folderNode("");
    const children = root.kind === "folder" ? root.children : [this.hashed({ ...root, listed: true })];
    return { version: 1, digest: rootDigest(children, this.hash), children };
  }
  /**
   * Adds the digest to a node. The node's `listed`, `section` and `role` are set by its parent, so
   * they count in the parent's digest and not in its own.
   */
  hashed(node) {
    const { kind, slug, title, source, path, state, listed, section, role, sha256, children } = node;
    const places = children.map((child) => `${child.digest} ${child.listed} ${child.section} ${child.role}`);
    const digest = this.hash(JSON.stringify([kind, slug, title, source, state, sha256, places]));
    return {
      kind,
      slug,
      title,
      source,
      path,
      state,
      listed,
      ...section !== void 0 && { section },
      ...role && { role },
      digest,
      children
    };
  }
  folderNode(folder) {
    const { manifest, files, folders } = this.groups.get(folder);
    const found = [...files.map(leafOf), ...folders.map((each) => this.folderNode(each))].sort(bySlug);
    const kind = manifest ? this.kindOf(manifest, found) : "folder";
    const children = this.ordered(found, this.listedIn(folder, kind), manifest !== void 0).map((child) => this.hashed(child));
    return nodeOf(kind, nameOf(folder), manifest, children);
  }
  /**
   * Returns the kind of a manifest's folder. If the manifest cannot be read, the kind is guessed
   * from the folder's content.
   */
  kindOf({ data }, children) {
    if (data)
      return kindOfManifest(data);
    if (children.some(({ kind }) => kind === "lesson"))
      return "workout";
    return children.some(({ kind }) => kind === "workout") ? "course" : "topic";
  }
  listedIn(folder, kind) {
    const { manifest, folders } = this.groups.get(folder);
    const data = manifest?.data ?? {};
    if (kind === "workout")
      return lessonsListed(data);
    if (kind === "course")
      return workoutsListed(data);
    return coursesListed(folder, folders.toSorted(), (each) => this.groups.get(each)?.manifest?.data);
  }
  /**
   * Puts the listed children first, in the manifest's order. A name that is listed twice keeps its
   * first position.
   */
  ordered(found, names, hasManifest) {
    const keyOf = (kind, name) => `${kind === "lesson" || kind === "glossary"} ${name}`;
    const byKey = new Map(found.toReversed().map((node) => [keyOf(node.kind, node.slug), node]));
    const listed = /* @__PURE__ */ new Map();
    for (const { kind, name, section, role } of names) {
      const key = keyOf(kind, name);
      if (listed.has(key))
        continue;
      const node = byKey.get(key) ?? { ...nodeOf(kind, name), state: "missing" };
      listed.set(key, Object.assign(node, { listed: true, section, role }));
    }
    const others = found.filter((node) => !node.listed);
    for (const node of others) {
      const groupsTopics = node.kind === "folder" && node.children.some((child) => child.listed);
      node.listed = isGlossary(node) || !hasManifest && (node.kind === "topic" || groupsTopics);
    }
    return [
      ...listed.values(),
      ...others.filter((node) => node.listed),
      ...others.filter((node) => !node.listed)
    ];
  }
};
var treeOf = (files, hash) => new TreeBuilder(files, hash).build();
function* nodesOf({ children }) {
  for (const child of children) {
    yield child;
    yield* nodesOf(child);
  }
}

// build/tsc/curriculum/build.js
var FAIL_LEVELS = ["error", "warning", "never"];
function compileAll(curriculum, paths, progress) {
  for (let from = 0; from < paths.length; ) {
    progress?.(from, paths.length);
    const batch = paths.slice(from, curriculum.files.readAhead(paths, from));
    curriculum.compileBatch(batch);
    from += batch.length;
  }
  return paths.flatMap((path) => curriculum.compile(path) ?? []);
}
function buildFiles(curriculum, found, progress) {
  const paths = curriculum.select(found);
  const files = compileAll(curriculum, paths, progress);
  return { files, skipped: paths.filter((path) => !curriculum.compile(path)) };
}
function buildAll(curriculum, found, progress) {
  const built = buildFiles(curriculum, found, progress);
  return { complete: true, ...built, removed: [], affected: [], rechecked: 0 };
}
var faultyFiles = ({ files, affected }) => [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);
var withOnlyOldErrors = (files) => files.filter(({ problems }) => problems.some(isError) && problems.every((each) => each.isOld || !isError(each)));
var compiledCount = ({ files }) => files.filter(({ json }) => json !== void 0).length;
var hasLessons = ({ files }) => files.some(({ kind }) => kind === "lesson" || kind === "glossary");
function fails(all, level, onlyNew) {
  const problems = onlyNew ? all.filter(({ isOld }) => !isOld) : all;
  return level === "warning" ? problems.length > 0 : level === "error" && problems.some(isError);
}

export {
  kindOfManifest,
  lessonsListed,
  workoutsListed,
  coursesListed,
  rootDigest,
  treeOf,
  nodesOf,
  FAIL_LEVELS,
  compileAll,
  buildFiles,
  buildAll,
  faultyFiles,
  withOnlyOldErrors,
  compiledCount,
  hasLessons,
  fails
};
