import { compileDocument } from '../compile/from-source.js';
import { onFirstUse } from '../lesson/first-use.js';
import { check, runAllRules } from '../rules/check.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import { Trials } from '../rules/fixes/trial.js';
import { isError } from '../rules/problem.js';
import { composed, joinPath, nameOf, parentOf } from '../text/paths.js';
import { FileSource } from './file-source.js';
import { manifestFacts } from './manifest-facts.js';
import { hasFrontMatter, isNote } from './notes.js';
import { isHidden, isMarkdown, isReadme, outputPathOf } from './paths.js';
import { serialize } from './serialize.js';
import { kindOf, loadSource } from './source-file.js';
import { titleOf } from './tree/files.js';
/** The files under a root: which of them count, and what each one compiles to. */
export class Curriculum {
    files;
    options;
    results = new Map();
    /** A manifest is read once for its own check and for those of the files around it, and then let go. */
    manifests = new Map();
    facts = new Map();
    trials = new Trials(runAllRules);
    constructor(files, options) {
        this.files = files;
        this.options = options;
    }
    /** Whether a path is one to check. Its name decides, unless that looks like a note's or a dot file's. */
    selects(path) {
        return this.whyNotSelected(path) === undefined;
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
    /** The paths to check among files that exist, in a stable order. */
    select(paths) {
        return paths
            .filter((path) => (isMarkdown(path) || this.files.linksToOutsideFolder(path)) && this.selects(path))
            .sort();
    }
    /** Whether a source still exists, selected or not. One that a sparse checkout or a link hides counts too. */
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
    /** Checks and compiles a file, once. One that is skipped for what it holds gives `undefined`. */
    compile(path) {
        if (!this.results.has(path))
            this.compileBatch([path]);
        this.trials.finish();
        return this.results.get(path);
    }
    /** Does the work of `compile` for several files: each kind of work for all, which is faster. */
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
        const found = this.trials.check(opened);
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
    check(path, document) {
        return check(document, this.checkOptions(path));
    }
    /** A skipped README with a problem that no check of its text finds, at the config's level. */
    resultWith(path, problem) {
        const level = this.options.config.levelsFor(path)?.get(problem.rule) ?? problem.severity;
        if (level === 'off')
            return undefined;
        return { path, kind: 'manifest', problems: [{ ...problem, severity: level }] };
    }
    pathsOf(kind) {
        return this.files.walk().filter((path) => {
            if (!isMarkdown(path) || kindOf(this.files, path) !== kind)
                return false;
            const skip = this.whyNotSelected(path);
            return skip === undefined || skip === 'not chosen';
        });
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
        const file = readme === undefined ? undefined : this.load(readme);
        return file && 'document' in file ? file.document.yaml : undefined;
    }
    /** The data of a folder's manifest as the JSON has it, also where that has an error. Nothing if it cannot be read. */
    manifestAt = (folder) => this.factsOf(folder)?.data;
    hasManifest(folder) {
        return this.factsOf(folder) !== undefined;
    }
    /** What the tree needs of a file that this curriculum has compiled. */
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
        const slug = composed(nameOf(path).slice(0, -3));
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
    /** Whether it is Markdown that came with a tool or a dependency, and that CI never sees. */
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
    /** A file that is ready to be checked, or the result of one that cannot be. */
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
