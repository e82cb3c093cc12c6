import {
  FileSource,
  LINK_MODE,
  NO_FETCH,
  SUBMODULE_MODE,
  WorkTree,
  entriesByFolder,
  needsText,
  pathInside,
  realPath,
  realPathOfLink,
  records,
  repositoryTop,
  versionsOf
} from "./ADCG2A4S.index.js";
import {
  isMarkdown,
  isReadme,
  leavesRoot,
  unreadable
} from "./UZAR7DG6.index.js";
import {
  contentsOfBytes
} from "./BF37SYRS.index.js";
import {
  LIMITS,
  RunError,
  joinPath,
  parentOf
} from "./YMRJC2RY.index.js";

// build/tsc/changes/changed-files.js
function filesOfSubmodule(curriculum, folder) {
  const { files } = curriculum;
  if (!curriculum.selects(folder) || [...files.entriesOf(folder)].length > 0)
    return files.walk(folder);
  throw new RunError(`The change updates the submodule ${folder}, which is not checked out, so its lessons cannot be read. Check it out, or list it under "ignore" in the config.`);
}
function withLinkedFiles(curriculum, { paths, added }) {
  const { files } = curriculum;
  const folders = paths.filter((path) => files.hasFolder(path));
  const inFolders = (isAdded) => folders.filter((folder) => added.has(folder) === isAdded).flatMap((folder) => filesOfSubmodule(curriculum, folder));
  const [inNew, inMoved] = [inFolders(true), inFolders(false)];
  const altered = /* @__PURE__ */ new Set([...paths, ...inNew, ...inMoved]);
  const links = files.trackedLinks().filter((path) => isMarkdown(path) && files.routeOf(path).some((step) => altered.has(step)));
  return {
    paths: [.../* @__PURE__ */ new Set([...altered, ...links])].filter((path) => !files.hasFolder(path)),
    added: /* @__PURE__ */ new Set([...added, ...inNew]),
    unknown: new Set(inMoved)
  };
}
function textsOf(files, paths) {
  const markdown = paths.filter(isMarkdown);
  const texts = /* @__PURE__ */ new Map();
  let batchEnd = 0;
  for (const [index, path] of markdown.entries()) {
    if (index === batchEnd)
      batchEnd = files.readAhead(markdown, index);
    const contents = files.entry(path) && files.read(path);
    if (contents)
      texts.set(path, "text" in contents ? contents.text : contents.problem.message);
  }
  return paths.map((path) => files.entry(path) && (texts.get(path) ?? ""));
}
function differingFiles(before, after) {
  const all = [.../* @__PURE__ */ new Set([...before.walk(), ...after.walk()])].filter((path) => after.entry(path) || !after.hides(path));
  const [earlier, later] = [textsOf(before, all), textsOf(after, all)];
  const paths = all.filter((_, index) => earlier[index] !== later[index]);
  return { paths, added: new Set(paths.filter((path) => !before.entry(path))) };
}

// build/tsc/files/git-files.js
import { basename, posix } from "node:path";

// build/tsc/files/git-blobs.js
var asInput = (ids) => ids.map((id) => `${id}
`).join("");
function sizesOf(tree, ids) {
  const { ok, stdout } = tree.git([...NO_FETCH, "cat-file", "--batch-check"], asInput(ids));
  const found = [...stdout.matchAll(/^(\w+) blob (\d+)$/gm)];
  if (!ok || found.length < ids.length)
    return void 0;
  return new Map(found.map(([, id, size]) => [id, Number(size)]));
}
function fetchAtOnce(tree, ids) {
  const setting = tree.git(["config", "--get-regexp", String.raw`^remote\..*\.promisor$`]).stdout;
  const remote = /^remote\.(.*)\.promisor true$/m.exec(setting)?.[1];
  if (remote === void 0)
    return;
  const fetch = ["-c", "fetch.negotiationAlgorithm=noop", "fetch", "--stdin", "--filter=blob:none"];
  const onlyObjects = ["--no-tags", "--no-write-fetch-head", "--recurse-submodules=no"];
  tree.git([...fetch, ...onlyObjects, "--", remote], asInput(ids));
}
function storedBlobs(tree, ids) {
  let sizes = sizesOf(tree, ids);
  if (!sizes) {
    fetchAtOnce(tree, ids);
    sizes = sizesOf(tree, ids);
  }
  if (!sizes)
    throw new RunError("Some of the files are missing from this clone, and git could not fetch them.");
  const small = ids.filter((id) => sizes.get(id) <= LIMITS.fileBytes);
  const { ok, bytes, stderr } = tree.git(["cat-file", "--batch"], asInput(small));
  if (!ok)
    throw new RunError(`git cannot read the files. ${stderr.split("\n")[0]}`);
  const blobs = new Map([...sizes].map(([id, size]) => [id, { bytes: bytes.subarray(0, 0), size }]));
  let end = -1;
  for (const id of small) {
    const blob = blobs.get(id);
    const start = bytes.indexOf("\n", end + 1) + 1;
    end = start + blob.size;
    blob.bytes = bytes.subarray(start, end);
  }
  return blobs;
}
function filteredBlob(tree, id, path) {
  const { ok, bytes, stderr } = tree.git(["cat-file", "--filters", `--path=${path}`, id]);
  if (ok && !/^error: /m.test(stderr))
    return { bytes, size: bytes.length };
  throw new RunError(`${path} cannot be read, because its git filter failed. ${stderr.split("\n")[0]}`);
}
function readBlobs(tree, files) {
  const stored = storedBlobs(tree, [...new Set(files.map(({ id }) => id))]);
  const filtered = tree.filteredAmong(files.map(({ path }) => path));
  return files.map(({ id, mode, path }) => filtered.has(path) && mode !== LINK_MODE ? filteredBlob(tree, id, path) : stored.get(id));
}

// build/tsc/files/git-files.js
var BATCH_FILES = 2e3;
var MOST_LINKS = 40;
var GitFiles = class extends FileSource {
  top;
  folder;
  /**
   * A commit does not contain the files of its submodules, so a path inside a submodule may exist
   * although it is not listed.
   */
  hides = (path) => path !== "" && (this.listing.get(path)?.mode === SUBMODULE_MODE || this.hides(parentOf(path)));
  isGlossary;
  /** The files under the root, keyed by their paths relative to the root. */
  listing = /* @__PURE__ */ new Map();
  folders;
  blobs = /* @__PURE__ */ new Map();
  /**
   * `top` runs git at the top of the repository. `folder` is the curriculum's root. Both `folder`
   * and the paths in `all` are relative to the top.
   */
  constructor(top, all, folder = "") {
    super();
    this.top = top;
    this.folder = folder;
    this.isGlossary = basename(folder || top.root) === "glossary";
    const prefix = joinPath(folder, "");
    for (const [path, entry] of all)
      if (path.startsWith(prefix))
        this.listing.set(path.slice(prefix.length), entry);
    const typeOf = (mode) => mode === SUBMODULE_MODE ? "folder" : mode === LINK_MODE ? "link" : "file";
    this.folders = entriesByFolder([...this.listing].map(([path, { mode }]) => [path, typeOf(mode)]));
  }
  entriesOf(folder) {
    return this.folders.get(folder)?.values() ?? [];
  }
  readAhead(paths, from) {
    const end = super.readAhead(paths, from);
    if (paths.slice(from, end).some((path) => this.isUnread(path)))
      this.load(paths.slice(from, from + BATCH_FILES));
    return end;
  }
  read(path) {
    const target = this.routeOf(path).at(-1);
    if (target.startsWith("../"))
      return { problem: leavesRoot(false) };
    if (this.listing.get(target)?.mode.startsWith("100") !== true)
      return { problem: unreadable("it is a symbolic link that leads nowhere") };
    const { bytes, size } = this.blobAt(target);
    return contentsOfBytes(bytes, size);
  }
  /**
   * Follows a symbolic link. If the link leads outside the root, the last entry of the result is
   * `../`.
   */
  routeOf(link) {
    const route = [];
    const steps = link.split("/");
    let reached = "";
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = posix.join(reached, steps.shift());
      if (next === "..")
        return [...route, "../"];
      if (this.listing.get(next)?.mode !== LINK_MODE) {
        reached = next;
        continue;
      }
      route.push(next);
      const target = this.blobAt(next).bytes.toString();
      if (target.startsWith("/"))
        return [...route, "../"];
      steps.unshift(...target.split("/"));
    }
    return [...route, reached];
  }
  isUnread(path) {
    const mode = this.listing.get(path)?.mode;
    return mode !== void 0 && mode !== SUBMODULE_MODE && !this.blobs.has(path);
  }
  blobAt(path) {
    if (this.isUnread(path))
      this.load(isReadme(path) ? [...this.listing.keys()].filter(isReadme) : [path]);
    return this.blobs.get(path);
  }
  load(paths) {
    const unread = paths.filter((path) => this.isUnread(path));
    const files = unread.map((path) => ({
      ...this.listing.get(path),
      path: joinPath(this.folder, path)
    }));
    for (const [index, blob] of readBlobs(this.top, files).entries())
      this.blobs.set(unread[index], blob);
  }
};

// build/tsc/files/git-listing.js
var MOST_NAMED = 100;
var STAGED = /^(\d+) (\w+) (\d)\t(.*)$/s;
function parseTree(listing) {
  return new Map(records(listing).map((record) => {
    const tab = record.indexOf("	");
    const [mode = "", , id = ""] = record.slice(0, tab).split(" ");
    return [record.slice(tab + 1), { mode, id }];
  }));
}
function commitListing(top, commit, only = []) {
  const named = only.length > MOST_NAMED ? [] : only;
  const listing = parseTree(top.output(["--literal-pathspecs", "ls-tree", "-r", "-z", commit, "--", ...named], `git cannot list the files of ${commit}.`));
  const isPartial = named.length > 0 && [...listing.values()].some(({ mode }) => mode === LINK_MODE);
  return isPartial ? commitListing(top, commit) : listing;
}
function stagedListing(top) {
  const failure = "git cannot list what is staged.";
  const listing = /* @__PURE__ */ new Map();
  for (const record of records(top.output(["ls-files", "-s", "-z"], failure))) {
    const [, mode = "", id = "", stage, path = ""] = STAGED.exec(record) ?? [];
    listing.set(path, { mode: stage === "0" ? mode : "conflict", id });
  }
  const emptyTree = top.git(["hash-object", "-t", "tree", "--stdin"], "").stdout.trim();
  const names = ["diff-index", "--cached", "--ita-invisible-in-index", "--name-only", "-z"];
  const committed = new Set(records(top.output([...names, emptyTree], failure)));
  const [conflict] = [...listing].find(([, { mode }]) => mode === "conflict") ?? [];
  if (conflict !== void 0)
    throw new RunError(`${conflict} has a merge conflict. Resolve it, and stage the file.`);
  return new Map([...listing].filter(([path]) => committed.has(path)));
}

// build/tsc/files/git-root.js
function readListed(top, listing, paths) {
  const files = new GitFiles(top, listing);
  return new Map(paths.map((path, index) => {
    files.readAhead(paths, index);
    return [path, files.entry(path) ? files.read(path) : files.hides(path) ? void 0 : null];
  }));
}
var configTextOf = (former) => former === null ? "" : former && "text" in former ? former.text : void 0;
var configPaths = (top, file) => [realPathOfLink(file), realPath(file)].flatMap((path) => pathInside(top, path) ?? []);
var GitRoot = class {
  /** Runs git at the repository's top. */
  top;
  /** The path of the curriculum's root, relative to the repository's top. */
  folder;
  index;
  /**
   * `option` is the command-line option that needs git, such as `--since`. Error messages name it.
   */
  constructor(root, option) {
    const failure = repositoryTop(root) ? `${option}: git cannot read the repository.` : `${option} needs the root to be in a git repository.`;
    const top = new WorkTree(root).output(["rev-parse", "--show-toplevel"], failure).slice(0, -1);
    this.top = new WorkTree(realPath(top));
    const folder = pathInside(this.top.root, root);
    if (folder === void 0)
      throw new RunError(failure);
    this.folder = folder;
  }
  /**
   * Returns the id of the commit that a branch, tag or other revision names, or `undefined` if git
   * does not know it.
   */
  resolve(name) {
    const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
    return this.top.git(args).stdout.trim() || void 0;
  }
  /** Lists the files of `commit`, or the staged files if no commit is given. */
  listing(commit, only) {
    if (commit !== void 0)
      return commitListing(this.top, commit, only);
    return this.index ??= stagedListing(this.top);
  }
  filesOf(listing) {
    return new GitFiles(this.top, listing, this.folder);
  }
  /**
   * Reads the config from `commit`, or from the staging area if no commit is given. Returns `null`
   * if the file is not there, and `undefined` if its path is outside the repository.
   */
  configAt(commit, file) {
    const [path] = configPaths(this.top.root, file);
    if (path === void 0)
      return void 0;
    return readListed(this.top, this.listing(commit, [path]), [path]).get(path);
  }
  /**
   * Takes paths relative to the repository's top, and returns those under the root, made relative
   * to the root.
   */
  underRoot(paths) {
    const prefix = joinPath(this.folder, "");
    return paths.flatMap((path) => path.startsWith(prefix) ? path.slice(prefix.length) : []);
  }
  /**
   * Returns the two versions to compare. The earlier version is `after` with each changed file
   * replaced by its content in `commit`.
   */
  versions(after, listed, commit, config, onUnavailable) {
    const changed = withLinkedFiles(after, listed);
    const paths = changed.paths.filter(needsText).map((path) => joinPath(this.folder, path));
    let former = /* @__PURE__ */ new Map();
    try {
      if (paths.length > 0)
        former = readListed(this.top, this.listing(commit, paths), paths);
    } catch (error) {
      if (!(error instanceof RunError))
        throw error;
      onUnavailable(`The earlier text of the changed files is unavailable: ${error.message}`);
    }
    const fileAt = (path) => former.get(joinPath(this.folder, path));
    return versionsOf(after, changed, { fileAt, config });
  }
};

export {
  differingFiles,
  configTextOf,
  configPaths,
  GitRoot
};
