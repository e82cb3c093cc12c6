import type { Format, SourceKind } from '../compile/json.js';
import type { ManifestAt } from '../lesson/course-order.js';
import type { Document } from '../lesson/document.js';
import type { YamlBlock } from '../lesson/yaml/block.js';
import { type Diagnostic, type Problem } from '../rules/problem.js';
import type { Folders } from '../rules/rule.js';
import type { Config } from './config.js';
import { FileSource } from './file-source.js';
import type { Matcher } from './patterns.js';
import { type SourceFile } from './source-file.js';
import type { TreeFile } from './tree/tree.js';
export interface CurriculumOptions {
    config: Config;
    /** Narrows what is checked and published, but not what references may name. */
    chooses?: Matcher;
    /** The output folder, where it lies under the root. */
    outFolder?: string;
    /** A folder whose notes are skipped as the root's are, since the user takes it for the root. */
    workingFolder?: string;
    /** Without one, files are only checked. */
    format?: Format;
    forArtifact?: boolean;
}
/** Why a file is not checked. */
export type Skip = 'output' | 'hidden' | 'root note' | 'ignored' | 'not chosen' | 'not Markdown' | 'prose README' | 'ignored by git';
export interface FileResult {
    path: string;
    /** Absent for a link to a folder. */
    kind: SourceKind | undefined;
    problems: Diagnostic[];
    /** The output file, absent after an error. As bytes it stays off the heap, and is encoded once. */
    json?: Uint8Array;
    /** For the tree and the preview, also after an error. */
    title?: string;
    /** The source's lines, kept only to show its problems. */
    lines?: string[];
    /** With `lines`: what ends the first of them. */
    lineEnd?: string;
}
/** The files under a root: which of them count, and what each one compiles to. */
export declare class Curriculum implements Folders {
    readonly files: FileSource;
    readonly options: CurriculumOptions;
    private readonly results;
    /** A manifest is read once for its own check and for those of the files around it, and then let go. */
    private readonly manifests;
    private readonly facts;
    private readonly trials;
    constructor(files: FileSource, options: CurriculumOptions);
    /** Whether a path is one to check. Its name decides, unless that looks like a note's or a dot file's. */
    selects(path: string): boolean;
    whySkipped(path: string): Skip | undefined;
    /** The paths to check among files that exist, in a stable order. */
    select(paths: string[]): string[];
    /** Whether a source still exists, selected or not. One that a sparse checkout or a link hides counts too. */
    hasSource(path: string): boolean;
    load(path: string): SourceFile | undefined;
    /** Checks and compiles a file, once. One that is skipped for what it holds gives `undefined`. */
    compile(path: string): FileResult | undefined;
    /** Does the work of `compile` for several files: each kind of work for all, which is faster. */
    compileBatch(paths: string[]): void;
    check(path: string, document: Document): Diagnostic[];
    /** A skipped README with a problem that no check of its text finds, at the config's level. */
    resultWith(path: string, problem: Problem): FileResult | undefined;
    pathsOf(kind: SourceKind): string[];
    filesIn(folder: string): Iterable<string>;
    markdownIn(folder: string): Map<string, string[]>;
    foldersIn(folder: string): Set<string>;
    /** The path of the README in a folder, in whatever letter case. */
    readmeIn(folder: string): string | undefined;
    manifestIn(folder: string): YamlBlock | undefined;
    /** The data of a folder's manifest as the JSON has it, also where that has an error. Nothing if it cannot be read. */
    readonly manifestAt: ManifestAt;
    hasManifest(folder: string): boolean;
    /** What the tree needs of a file that this curriculum has compiled. */
    treeFile({ path: source, kind, title, json }: FileResult & {
        kind: SourceKind;
    }, sha256: string | undefined): TreeFile;
    listedIn(folder: string): Set<string> | undefined;
    workoutsListedIn(folder: string): Set<string> | undefined;
    private whyNotSelected;
    private isListed;
    private factsOf;
    private readonly readFacts;
    /** Whether it is Markdown that came with a tool or a dependency, and that CI never sees. */
    private isLocalNote;
    private checkOptions;
    /** A file that is ready to be checked, or the result of one that cannot be. */
    private open;
}
export declare const isSource: (file: FileResult) => file is FileResult & {
    kind: SourceKind;
};
