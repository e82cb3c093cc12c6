import type { Format, SourceKind, StructuredFile } from '../compile/json.js';
import type { ManifestAt } from '../lesson/course-order.js';
import type { Document } from '../lesson/document.js';
import { type Diagnostic, type Problem } from '../rules/problem.js';
import type { Folders } from '../rules/rule.js';
import type { Config } from './config.js';
import { FileSource } from './file-source.js';
import type { Matcher } from './patterns.js';
import { type SourceFile } from './source-file.js';
import type { TreeFile } from './tree/tree.js';
export interface CurriculumOptions {
    config: Config;
    /**
     * Limits which files are checked and published. Manifests and links may still refer to the other
     * files.
     */
    chooses?: Matcher;
    /** The path of the output folder relative to the root, if the folder is inside the root. */
    outFolder?: string;
    /**
     * The working folder, if the root is a higher folder that was found by looking for manifests. Files
     * such as CONTRIBUTING.md are skipped in the working folder, just as they are in the root.
     */
    workingFolder?: string;
    /** The output format. If no format is given, files are checked but not compiled. */
    format?: Format;
    forArtifact?: boolean;
}
/** Why a file is not checked. */
export type Skip = 'output' | 'hidden' | 'root note' | 'ignored' | 'not chosen' | 'not Markdown' | 'prose README' | 'ignored by git';
export interface FileResult {
    path: string;
    /** The kind of source, or `undefined` if the path is a symbolic link to a folder. */
    kind: SourceKind | undefined;
    problems: Diagnostic[];
    /**
     * The content of the output file, which is missing if the source has an error. It is kept as
     * bytes so that it stays off the JavaScript heap and is encoded only once.
     */
    json?: Uint8Array;
    /** The title for the tree and the preview. It is set even if the file has an error. */
    title?: string;
    /** The source's lines, kept only to show its problems. */
    lines?: string[];
    /** The line ending of the file's first line. It is set only when `lines` is set. */
    lineEnd?: string;
}
/**
 * The files under a root folder. This class decides which files belong to the curriculum, and
 * checks and compiles them.
 */
export declare class Curriculum implements Folders {
    readonly files: FileSource;
    readonly options: CurriculumOptions;
    private readonly results;
    /**
     * A cache of manifests, which the checks of neighbouring files also read. An entry is dropped
     * when the manifest itself is checked, to save memory.
     */
    private readonly manifests;
    private readonly facts;
    constructor(files: FileSource, options: CurriculumOptions);
    /**
     * Copies the cached results from an earlier `Curriculum` of the same root, except for the files
     * in `except`.
     */
    reuse(earlier: Curriculum, except?: string[]): this;
    /**
     * Whether a path should be checked. The file's name usually decides, but two kinds of file are
     * checked despite their names: a dot file that a manifest lists, and a file named like NOTES.md that
     * a manifest lists or that contains a lesson.
     */
    selects(path: string): boolean;
    /**
     * Whether a path belongs to the curriculum, even if the `chooses` filter leaves it out of this
     * run.
     */
    isPart(path: string): boolean;
    whySkipped(path: string): Skip | undefined;
    /** Filters existing `paths` down to the files to check, and sorts them. */
    select(paths: string[]): string[];
    /**
     * Whether a source file still exists, even if it is not selected. A file that is left out by a
     * sparse checkout, or is behind a link to an outside folder, counts as existing.
     */
    hasSource(path: string): boolean;
    load(path: string): SourceFile | undefined;
    /**
     * Checks and compiles a file, and caches the result. Returns `undefined` for a file that is
     * skipped because of its content, such as a README that is prose.
     */
    compile(path: string): FileResult | undefined;
    /**
     * Does the work of `compile` for several files. Reading all of them, then checking all, then
     * compiling all is faster than going file by file.
     */
    compileBatch(paths: string[]): void;
    /**
     * Returns a file's JSON in the `structured` format, whatever the build's format, or `undefined`
     * if the file has an error. The cached check is reused.
     */
    structuredJson(path: string): StructuredFile | undefined;
    documentAt(path: string): Document | undefined;
    check(path: string, document: Document): Diagnostic[];
    /**
     * Makes a result that reports `problem` on a README that was skipped because it is prose and not a
     * manifest. The config sets the severity. Returns `undefined` if the config turns the rule off.
     */
    resultWith(path: string, problem: Problem): FileResult | undefined;
    pathsOf(kind: SourceKind): string[];
    filesIn(folder: string): Iterable<string>;
    markdownIn(folder: string): Map<string, string[]>;
    foldersIn(folder: string): Set<string>;
    /** The path of the README in a folder, in whatever letter case. */
    readmeIn(folder: string): string | undefined;
    manifestIn(folder: string): Document | undefined;
    /**
     * Returns the data of a folder's manifest, even if the manifest has errors. Returns `undefined`
     * if there is no manifest or its YAML cannot be read.
     */
    readonly manifestAt: ManifestAt;
    hasManifest(folder: string): boolean;
    /** Converts a compiled file to the form from which the curriculum tree is built. */
    treeFile({ path: source, kind, title, json }: SourceResult, sha256: string | undefined): TreeFile;
    listedIn(folder: string): Set<string> | undefined;
    workoutsListedIn(folder: string): Set<string> | undefined;
    private whyNotSelected;
    private isListed;
    private factsOf;
    private readonly readFacts;
    /**
     * Whether a file is stray Markdown that git ignores, such as a tool's own notes. CI never sees
     * such a file, so local runs skip it too.
     */
    private isLocalNote;
    private checkOptions;
    /**
     * Loads a file for checking. Returns a finished result instead if the file cannot be read, or
     * `undefined` if the file is skipped.
     */
    private open;
}
export type SourceResult = FileResult & {
    kind: SourceKind;
};
export declare const isSource: (file: FileResult) => file is SourceResult;
