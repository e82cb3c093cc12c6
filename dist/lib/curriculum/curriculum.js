import { compileDocument } from '../compile/from-source.js';
import { onFirstUse } from '../lesson/first-use.js';
import { check, checkAll } from '../rules/check.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import { isError } from '../rules/problem.js';
import { inNfc, joinPath, nameOf, parentOf } from '../text/paths.js';
import { FileSource } from './file-source.js';
import { manifestFacts } from './manifest-facts.js';
import { hasFrontMatter, isNote } from './notes.js';
import { isHidden, isMarkdown, isReadme, outputPathOf } from './paths.js';
import { deserialize, serialize } from './serialize.js';
import { kindOf, loadSource } from './source-file.js';
import { titleOf } from './tree/files.js';
/**
 * The files under a root folder. This class decides which files belong to the curriculum, and
 * checks and compiles them.
 */
export class Curriculum {
    files;
    options;
    results = new Map();
    /**
     * A cache of manifests, which the checks of neighbouring files also read. An entry is dropped
     * when the manifest itself is checked, to save memory.
     */
    manifests = new Map();
    facts = new Map();
    constructor(files, options) {
        this.files = files;
        this.options = options;
    }
    /**
     * Copies the cached results from an earlier `Curriculum` of the same root, except for the files
     * in `except`.
     */
    reuse(earlier, except = []) {
        for (const [path, result] of earlier.results)
            this.results.set(path, result);
        for (const [folder, facts] of earlier.facts)
            this.facts.set(folder, facts);
        for (const path of except) {
            this.results.delete(path);
            if (isReadme(path))
                this.facts.delete(parentOf(path));
        }
        return this;
    }
    /**
     * Whether a path should be checked. The file's name usually decides, but two kinds of file are
     * checked despite their names: a dot file that a manifest lists, and a file named like NOTES.md that
     * a manifest lists or that contains a lesson.
     */
    selects(path) {
        return this.whyNotSelected(path) === undefined;
    }
    /**
     * Whether a path belongs to the curriculum, even if the `chooses` filter leaves it out of this
     * run.
     */
    isPart(path) {
        const skip = this.whyNotSelected(path);
        return skip === undefined || skip === 'not chosen';
    }
    whySkipped(path) {
        const reason = this.whyNotSelected(path);
        if (reason)
            return reason;
        if (!isMarkdown(path) && !this.files.linksToOutsideFolder(path))
            return 'not Markdown';
        if (this.compile(path))
            return undefined;
        return isReadme(path) ? 'prose README' : 'ignored by git';
    }
    /** Filters existing `paths` down to the files to check, and sorts them. */
    select(paths) {
        return paths
            .filter((path) => (isMarkdown(path) || this.files.linksToOutsideFolder(path)) && this.selects(path))
            .sort();
    }
    /**
     * Whether a source file still exists, even if it is not selected. A file that is left out by a
     * sparse checkout, or is behind a link to an outside folder, counts as existing.
     */
    hasSource(path) {
        if (this.files.entry(path))
            return true;
        for (let folder = parentOf(path); folder !== ''; folder = parentOf(folder))
            if (this.files.linksToOutsideFolder(folder))
                return true;
        return this.files.hides(path);
    }
    load(path) {
        if (!isReadme(path))
            return loadSource(this.files, path);
        if (!this.manifests.has(path))
            this.manifests.set(path, loadSource(this.files, path));
        return this.manifests.get(path);
    }
    /**
     * Checks and compiles a file, and caches the result. Returns `undefined` for a file that is
     * skipped because of its content, such as a README that is prose.
     */
    compile(path) {
        if (!this.results.has(path))
            this.compileBatch([path]);
        return this.results.get(path);
    }
    /**
     * Does the work of `compile` for several files. Reading all of them, then checking all, then
     * compiling all is faster than going file by file.
     */
    compileBatch(paths) {
        const opened = [];
        for (const path of paths) {
            if (this.results.has(path))
                continue;
            const file = this.open(path);
            if (file && 'document' in file)
                opened.push(file);
            else
                this.results.set(path, file);
            if (isReadme(path))
                this.factsOf(parentOf(path));
            this.manifests.delete(path);
        }
        const { format } = this.options;
        const found = checkAll(opened);
        opened.forEach(({ path, kind, text, document }, index) => {
            const problems = found[index];
            const json = format && !problems.some(isError) ? compileDocument(document, format) : undefined;
            const result = {
                path,
                kind,
                problems,
                json: json && serialize(json),
                title: titleOf(document),
            };
            if (problems.length > 0) {
                result.lines = document.source.lines;
                result.lineEnd = /\r\n?|\n/.exec(text)?.[0];
            }
            this.results.set(path, result);
        });
    }
    /**
     * Returns a file's JSON in the `structured` format, whatever the build's format, or `undefined`
     * if the file has an error. The cached check is reused.
     */
    structuredJson(path) {
        const result = this.compile(path);
        if (!result || result.problems.some(isError))
            return undefined;
        if (this.options.format === 'structured')
            return result.json && deserialize(result.json);
        const document = this.documentAt(path);
        return document && compileDocument(document, 'structured');
    }
    documentAt(path) {
        const file = this.load(path);
        return file && 'document' in file ? file.document : undefined;
    }
    check(path, document) {
        return check(document, this.checkOptions(path));
    }
    /**
     * Makes a result that reports `problem` on a README that was skipped because it is prose and not a
     * manifest. The config sets the severity. Returns `undefined` if the config turns the rule off.
     */
    resultWith(path, problem) {
        const level = this.options.config.levelsFor(path)?.get(problem.rule) ?? problem.severity;
        if (level === 'off')
            return undefined;
        return { path, kind: 'manifest', problems: [{ ...problem, severity: level }] };
    }
    pathsOf(kind) {
        return this.files
            .walk()
            .filter((path) => isMarkdown(path) && kindOf(this.files, path) === kind && this.isPart(path));
    }
    filesIn(folder) {
        return this.files.list(folder).files.keys();
    }
    markdownIn(folder) {
        return this.files.list(folder).markdown;
    }
    foldersIn(folder) {
        return this.files.list(folder).folders;
    }
    /** The path of the README in a folder, in whatever letter case. */
    readmeIn(folder) {
        const name = [...this.files.list(folder).files.keys()].find(isReadme);
        return name && joinPath(folder, name);
    }
    manifestIn(folder) {
        const readme = this.readmeIn(folder);
        return readme === undefined ? undefined : this.documentAt(readme);
    }
    /**
     * Returns the data of a folder's manifest, even if the manifest has errors. Returns `undefined`
     * if there is no manifest or its YAML cannot be read.
     */
    manifestAt = (folder) => this.factsOf(folder)?.data;
    hasManifest(folder) {
        return this.factsOf(folder) !== undefined;
    }
    /** Converts a compiled file to the form from which the curriculum tree is built. */
    treeFile({ path: source, kind, title, json }, sha256) {
        const data = kind === 'manifest' ? this.manifestAt(parentOf(source)) : undefined;
        return {
            source,
            kind,
            title,
            data,
            sha256,
            path: json ? outputPathOf(source, kind) : null,
            state: json ? 'ok' : 'failed',
        };
    }
    listedIn(folder) {
        return this.factsOf(folder)?.lessons;
    }
    workoutsListedIn(folder) {
        return this.factsOf(folder)?.workouts;
    }
    whyNotSelected(path) {
        const { config, chooses, outFolder, workingFolder } = this.options;
        if (outFolder && path.startsWith(`${outFolder}/`))
            return 'output';
        if (isHidden(path) && (isHidden(parentOf(path)) || !this.isListed(path)))
            return 'hidden';
        if (config.ignores(path))
            return 'ignored';
        const folder = parentOf(path);
        if ((folder === '' || folder === workingFolder) &&
            isNote(this.files, path) &&
            !this.isListed(path))
            return 'root note';
        return chooses?.(path) === false ? 'not chosen' : undefined;
    }
    isListed(path) {
        const slug = inNfc(nameOf(path).slice(0, -3));
        return isMarkdown(path) && this.listedIn(parentOf(path))?.has(slug) === true;
    }
    factsOf(folder) {
        if (!this.facts.has(folder))
            this.facts.set(folder, onFirstUse(this.readFacts, folder));
        return this.facts.get(folder);
    }
    readFacts = (folder) => {
        const readme = this.readmeIn(folder);
        const file = readme === undefined ? undefined : this.load(readme);
        return (file &&
            manifestFacts('document' in file ? file.document.yaml : undefined, this.options.config.known));
    };
    /**
     * Whether a file is stray Markdown that git ignores, such as a tool's own notes. CI never sees
     * such a file, so local runs skip it too.
     */
    isLocalNote(path, file) {
        if (file.kind !== 'lesson' || ('document' in file && file.document.frontMatter))
            return false;
        return (!hasFrontMatter(this.files, path) && !this.isListed(path) && this.files.isIgnoredByGit(path));
    }
    checkOptions(path) {
        const { config, forArtifact = false } = this.options;
        return {
            known: config.known,
            levels: config.levelsFor(path),
            place: {
                path,
                folder: parentOf(path),
                slug: nameOf(path).slice(0, -3),
                folders: this,
                forArtifact,
            },
        };
    }
    /**
     * Loads a file for checking. Returns a finished result instead if the file cannot be read, or
     * `undefined` if the file is skipped.
     */
    open(path) {
        if (!isMarkdown(path))
            return { path, kind: undefined, problems: [leavesRoot(true)] };
        const file = this.load(path);
        if (!file || this.isLocalNote(path, file))
            return undefined;
        if ('problem' in file)
            return { path, kind: file.kind, problems: [file.problem] };
        const { kind, decoded, document } = file;
        return { path, kind, text: decoded.text, document, options: this.checkOptions(path) };
    }
}
export const isSource = (file) => file.kind !== undefined;
