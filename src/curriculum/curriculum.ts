import { compileDocument } from '../compile/from-source.js';
import type { Format, SourceKind, StructuredFile } from '../compile/json.js';
import type { ManifestAt } from '../lesson/course-order.js';
import type { Document } from '../lesson/document.js';
import { onFirstUse } from '../lesson/first-use.js';
import { check, checkAll, type CheckOptions } from '../rules/check.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import { isError, type Diagnostic, type Problem } from '../rules/problem.js';
import type { Folders } from '../rules/rule.js';
import { inNfc, joinPath, nameOf, parentOf } from '../text/paths.js';
import type { Config } from './config.js';
import { FileSource } from './file-source.js';
import { manifestFacts, type ManifestFacts } from './manifest-facts.js';
import { hasFrontMatter, isNote } from './notes.js';
import { isHidden, isMarkdown, isReadme, outputPathOf } from './paths.js';
import type { Matcher } from './patterns.js';
import { deserialize, serialize } from './serialize.js';
import { kindOf, loadSource, type SourceFile } from './source-file.js';
import { titleOf } from './tree/files.js';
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
export type Skip =
  | 'output'
  | 'hidden'
  | 'root note'
  | 'ignored'
  | 'not chosen'
  | 'not Markdown'
  | 'prose README'
  | 'ignored by git';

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

interface Opened {
  path: string;
  kind: SourceKind;
  /** The file's text, with its original line ends. */
  text: string;
  document: Document;
  options: CheckOptions;
}

/**
 * The files under a root folder. This class decides which files belong to the curriculum, and
 * checks and compiles them.
 */
export class Curriculum implements Folders {
  private readonly results = new Map<string, FileResult | undefined>();
  /**
   * A cache of manifests, which the checks of neighbouring files also read. An entry is dropped
   * when the manifest itself is checked, to save memory.
   */
  private readonly manifests = new Map<string, SourceFile | undefined>();
  private readonly facts = new Map<string, ManifestFacts | undefined>();

  constructor(
    readonly files: FileSource,
    readonly options: CurriculumOptions,
  ) {}

  /**
   * Copies the cached results from an earlier `Curriculum` of the same root, except for the files
   * in `except`.
   */
  reuse(earlier: Curriculum, except: string[] = []): this {
    for (const [path, result] of earlier.results) this.results.set(path, result);
    for (const [folder, facts] of earlier.facts) this.facts.set(folder, facts);
    for (const path of except) {
      this.results.delete(path);
      if (isReadme(path)) this.facts.delete(parentOf(path));
    }
    return this;
  }

  /**
   * Whether a path should be checked. The file's name usually decides, but two kinds of file are
   * checked despite their names: a dot file that a manifest lists, and a file named like NOTES.md that
   * a manifest lists or that contains a lesson.
   */
  selects(path: string): boolean {
    return this.whyNotSelected(path) === undefined;
  }

  /**
   * Whether a path belongs to the curriculum, even if the `chooses` filter leaves it out of this
   * run.
   */
  isPart(path: string): boolean {
    const skip = this.whyNotSelected(path);
    return skip === undefined || skip === 'not chosen';
  }

  whySkipped(path: string): Skip | undefined {
    const reason = this.whyNotSelected(path);
    if (reason) return reason;
    if (!isMarkdown(path) && !this.files.linksToOutsideFolder(path)) return 'not Markdown';
    if (this.compile(path)) return undefined;
    return isReadme(path) ? 'prose README' : 'ignored by git';
  }

  /** Filters existing `paths` down to the files to check, and sorts them. */
  select(paths: string[]): string[] {
    return paths
      .filter(
        (path) => (isMarkdown(path) || this.files.linksToOutsideFolder(path)) && this.selects(path),
      )
      .sort();
  }

  /**
   * Whether a source file still exists, even if it is not selected. A file that is left out by a
   * sparse checkout, or is behind a link to an outside folder, counts as existing.
   */
  hasSource(path: string): boolean {
    if (this.files.entry(path)) return true;
    for (let folder = parentOf(path); folder !== ''; folder = parentOf(folder))
      if (this.files.linksToOutsideFolder(folder)) return true;
    return this.files.hides(path);
  }

  load(path: string): SourceFile | undefined {
    if (!isReadme(path)) return loadSource(this.files, path);
    if (!this.manifests.has(path)) this.manifests.set(path, loadSource(this.files, path));
    return this.manifests.get(path);
  }

  /**
   * Checks and compiles a file, and caches the result. Returns `undefined` for a file that is
   * skipped because of its content, such as a README that is prose.
   */
  compile(path: string): FileResult | undefined {
    if (!this.results.has(path)) this.compileBatch([path]);
    return this.results.get(path);
  }

  /**
   * Does the work of `compile` for several files. Reading all of them, then checking all, then
   * compiling all is faster than going file by file.
   */
  compileBatch(paths: string[]): void {
    const opened: Opened[] = [];
    for (const path of paths) {
      if (this.results.has(path)) continue;
      const file = this.open(path);
      if (file && 'document' in file) opened.push(file);
      else this.results.set(path, file);
      if (isReadme(path)) this.factsOf(parentOf(path));
      this.manifests.delete(path);
    }
    const { format } = this.options;
    const found = checkAll(opened);
    opened.forEach(({ path, kind, text, document }, index) => {
      const problems = found[index]!;
      const json =
        format && !problems.some(isError) ? compileDocument(document, format) : undefined;
      const result: FileResult = {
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
  structuredJson(path: string): StructuredFile | undefined {
    const result = this.compile(path);
    if (!result || result.problems.some(isError)) return undefined;
    if (this.options.format === 'structured') return result.json && deserialize(result.json);
    const document = this.documentAt(path);
    return document && (compileDocument(document, 'structured') as StructuredFile);
  }

  documentAt(path: string): Document | undefined {
    const file = this.load(path);
    return file && 'document' in file ? file.document : undefined;
  }

  check(path: string, document: Document): Diagnostic[] {
    return check(document, this.checkOptions(path));
  }

  /**
   * Makes a result that reports `problem` on a README that was skipped because it is prose and not a
   * manifest. The config sets the severity. Returns `undefined` if the config turns the rule off.
   */
  resultWith(path: string, problem: Problem): FileResult | undefined {
    const level = this.options.config.levelsFor(path)?.get(problem.rule) ?? problem.severity;
    if (level === 'off') return undefined;
    return { path, kind: 'manifest', problems: [{ ...problem, severity: level }] };
  }

  pathsOf(kind: SourceKind): string[] {
    return this.files
      .walk()
      .filter((path) => isMarkdown(path) && kindOf(this.files, path) === kind && this.isPart(path));
  }

  filesIn(folder: string): Iterable<string> {
    return this.files.list(folder).files.keys();
  }

  markdownIn(folder: string): Map<string, string[]> {
    return this.files.list(folder).markdown;
  }

  foldersIn(folder: string): Set<string> {
    return this.files.list(folder).folders;
  }

  /** The path of the README in a folder, in whatever letter case. */
  readmeIn(folder: string): string | undefined {
    const name = [...this.files.list(folder).files.keys()].find(isReadme);
    return name && joinPath(folder, name);
  }

  manifestIn(folder: string): Document | undefined {
    const readme = this.readmeIn(folder);
    return readme === undefined ? undefined : this.documentAt(readme);
  }

  /**
   * Returns the data of a folder's manifest, even if the manifest has errors. Returns `undefined`
   * if there is no manifest or its YAML cannot be read.
   */
  readonly manifestAt: ManifestAt = (folder) => this.factsOf(folder)?.data;

  hasManifest(folder: string): boolean {
    return this.factsOf(folder) !== undefined;
  }

  /** Converts a compiled file to the form from which the curriculum tree is built. */
  treeFile(
    { path: source, kind, title, json }: SourceResult,
    sha256: string | undefined,
  ): TreeFile {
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

  listedIn(folder: string): Set<string> | undefined {
    return this.factsOf(folder)?.lessons;
  }

  workoutsListedIn(folder: string): Set<string> | undefined {
    return this.factsOf(folder)?.workouts;
  }

  private whyNotSelected(path: string): Skip | undefined {
    const { config, chooses, outFolder, workingFolder } = this.options;
    if (outFolder && path.startsWith(`${outFolder}/`)) return 'output';
    if (isHidden(path) && (isHidden(parentOf(path)) || !this.isListed(path))) return 'hidden';
    if (config.ignores(path)) return 'ignored';
    const folder = parentOf(path);
    if (
      (folder === '' || folder === workingFolder) &&
      isNote(this.files, path) &&
      !this.isListed(path)
    )
      return 'root note';
    return chooses?.(path) === false ? 'not chosen' : undefined;
  }

  private isListed(path: string): boolean {
    const slug = inNfc(nameOf(path).slice(0, -3));
    return isMarkdown(path) && this.listedIn(parentOf(path))?.has(slug) === true;
  }

  private factsOf(folder: string): ManifestFacts | undefined {
    if (!this.facts.has(folder)) this.facts.set(folder, onFirstUse(this.readFacts, folder));
    return this.facts.get(folder);
  }

  private readonly readFacts = (folder: string): ManifestFacts | undefined => {
    const readme = this.readmeIn(folder);
    const file = readme === undefined ? undefined : this.load(readme);
    return (
      file &&
      manifestFacts('document' in file ? file.document.yaml : undefined, this.options.config.known)
    );
  };

  /**
   * Whether a file is stray Markdown that git ignores, such as a tool's own notes. CI never sees
   * such a file, so local runs skip it too.
   */
  private isLocalNote(path: string, file: SourceFile): boolean {
    if (file.kind !== 'lesson' || ('document' in file && file.document.frontMatter)) return false;
    return (
      !hasFrontMatter(this.files, path) && !this.isListed(path) && this.files.isIgnoredByGit(path)
    );
  }

  private checkOptions(path: string): CheckOptions {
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
  private open(path: string): Opened | FileResult | undefined {
    if (!isMarkdown(path)) return { path, kind: undefined, problems: [leavesRoot(true)] };
    const file = this.load(path);
    if (!file || this.isLocalNote(path, file)) return undefined;
    if ('problem' in file) return { path, kind: file.kind, problems: [file.problem] };
    const { kind, decoded, document } = file;
    return { path, kind, text: decoded.text, document, options: this.checkOptions(path) };
  }
}

export type SourceResult = FileResult & { kind: SourceKind };

export const isSource = (file: FileResult): file is SourceResult => file.kind !== undefined;
