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

interface Opened {
  path: string;
  kind: SourceKind;
  /** With the line ends of the file. */
  text: string;
  document: Document;
  options: CheckOptions;
}

/** The files under a root: which of them count, and what each one compiles to. */
export class Curriculum implements Folders {
  private readonly results = new Map<string, FileResult | undefined>();
  /** A manifest is read once for its own check and for those of the files around it, and then let go. */
  private readonly manifests = new Map<string, SourceFile | undefined>();
  private readonly facts = new Map<string, ManifestFacts | undefined>();

  constructor(
    readonly files: FileSource,
    readonly options: CurriculumOptions,
  ) {}

  /** Takes over what an earlier reading of the same root worked out, but for the files in `except`. */
  reuse(earlier: Curriculum, except: string[] = []): this {
    for (const [path, result] of earlier.results) this.results.set(path, result);
    for (const [folder, facts] of earlier.facts) this.facts.set(folder, facts);
    for (const path of except) {
      this.results.delete(path);
      if (isReadme(path)) this.facts.delete(parentOf(path));
    }
    return this;
  }

  /** Whether a path is one to check. Its name decides, unless that looks like a note's or a dot file's. */
  selects(path: string): boolean {
    return this.whyNotSelected(path) === undefined;
  }

  /** Whether a path belongs to the curriculum, even if this run has not chosen it. */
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

  /** The paths to check among files that exist, in a stable order. */
  select(paths: string[]): string[] {
    return paths
      .filter(
        (path) => (isMarkdown(path) || this.files.linksToOutsideFolder(path)) && this.selects(path),
      )
      .sort();
  }

  /** Whether a source still exists, selected or not. One that a sparse checkout or a link hides counts too. */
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

  /** Checks and compiles a file, once. One that is skipped for what it holds gives `undefined`. */
  compile(path: string): FileResult | undefined {
    if (!this.results.has(path)) this.compileBatch([path]);
    return this.results.get(path);
  }

  /** Does the work of `compile` for several files: each kind of work for all, which is faster. */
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

  /** A file's JSON in the `structured` format, whatever the format of the build. It runs no rule a second time. */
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

  /** A skipped README with a problem that no check of its text finds, at the config's level. */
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

  /** The data of a folder's manifest as the JSON has it, also where that has an error. Nothing if it cannot be read. */
  readonly manifestAt: ManifestAt = (folder) => this.factsOf(folder)?.data;

  hasManifest(folder: string): boolean {
    return this.factsOf(folder) !== undefined;
  }

  /** What the tree needs of a file that this curriculum has compiled. */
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

  /** Whether it is Markdown that came with a tool or a dependency, and that CI never sees. */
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

  /** A file that is ready to be checked, or the result of one that cannot be. */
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
