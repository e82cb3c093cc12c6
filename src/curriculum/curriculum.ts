import { compileDocument } from '../compile/from-source.js';
import type { Format, SourceKind } from '../compile/json.js';
import type { Document } from '../lesson/document.js';
import { referencesIn } from '../lesson/manifest.js';
import { check } from '../rules/check.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import { type Diagnostic, isError } from '../rules/problem.js';
import type { Folders } from '../rules/rule.js';
import { misspelling } from '../text/nearest.js';
import type { Config } from './config.js';
import { Disk, isSkippedFolder } from './disk.js';
import { isMarkdown, isReadme, pathInside } from './paths.js';
import type { Matcher } from './patterns.js';
import { isRepositoryDocument, loadSource, type SourceFile } from './source-file.js';

export interface CurriculumOptions {
  /** Absolute, with no symbolic link in it. */
  root: string;
  config: Config;
  /** Narrows what is checked and published, but not what references may name. */
  chooses?: Matcher;
  /** Absolute. */
  outDir?: string;
  /** Without one, files are only checked. */
  format?: Format;
  forArtifact?: boolean;
}

export interface FileResult {
  path: string;
  /** Absent for a link to a folder. */
  kind: SourceKind | undefined;
  problems: Diagnostic[];
  /** The output file, absent after an error. As bytes it stays off the heap, and is encoded once. */
  json?: Buffer;
  /** The source's lines, kept only to show its problems. */
  lines?: string[];
}

export const serialize = (json: object): Buffer =>
  Buffer.from(`${JSON.stringify(json, null, 2)}\n`);

/** The files under a root: which of them count, and what each one compiles to. */
export class Curriculum implements Folders {
  readonly disk: Disk;
  private readonly outPrefix: string | undefined;
  private readonly results = new Map<string, FileResult | undefined>();
  /** Both a manifest's own check and those of its lessons read it, one right after the other. */
  private lastManifest: { path: string; file: SourceFile | undefined } | undefined;
  private readonly listed = new Map<string, Set<string> | undefined>();

  constructor(readonly options: CurriculumOptions) {
    this.disk = new Disk(options.root);
    const outDir = options.outDir && pathInside(options.root, options.outDir);
    this.outPrefix = outDir ? `${outDir}/` : undefined;
  }

  /** Whether a path is one to check, by its name alone. */
  selects(path: string): boolean {
    const { config, chooses } = this.options;
    if (this.outPrefix && path.startsWith(this.outPrefix)) return false;
    if (/(?:^|\/)(?:\.|node_modules)/.test(path)) {
      const isHidden = path
        .split('/')
        .slice(0, isMarkdown(path) ? -1 : undefined)
        .some(isSkippedFolder);
      if (isHidden) return false;
    }
    return !isRepositoryDocument(path) && !config.ignores(path) && (chooses?.(path) ?? true);
  }

  /** The paths to check among files that exist, in a stable order. */
  select(paths: string[]): string[] {
    return paths
      .filter(
        (path) => (isMarkdown(path) || this.disk.linksToOutsideFolder(path)) && this.selects(path),
      )
      .sort();
  }

  /** Whether a source still exists, be it selected or not. */
  hasSource(path: string): boolean {
    return (
      this.disk.entry(path) !== undefined && (!isReadme(path) || this.load(path) !== undefined)
    );
  }

  load(path: string): SourceFile | undefined {
    if (!isReadme(path)) return loadSource(this.disk, path);
    if (this.lastManifest?.path !== path)
      this.lastManifest = { path, file: loadSource(this.disk, path) };
    return this.lastManifest.file;
  }

  /** Checks and compiles a file, once. A README that is no manifest gives `undefined`. */
  compile(path: string): FileResult | undefined {
    if (!this.results.has(path)) this.results.set(path, this.compileAfresh(path));
    return this.results.get(path);
  }

  check(path: string, document: Document): Diagnostic[] {
    const { config, forArtifact = false } = this.options;
    return check(document, {
      known: config.known,
      levels: config.levelsFor(path),
      place: {
        path,
        folder: parentOf(path),
        slug: nameOf(path).slice(0, -3),
        folders: this,
        forArtifact,
      },
    });
  }

  markdownIn(folder: string): Map<string, string[]> {
    return this.disk.list(folder).markdown;
  }

  foldersIn(folder: string): Set<string> {
    return this.disk.list(folder).folders;
  }

  /** The path of the README in a folder, in whatever letter case. */
  readmeIn(folder: string): string | undefined {
    const name = [...this.disk.list(folder).files.keys()].find(isReadme);
    return name && joinPath(folder, name);
  }

  listedIn(folder: string): Set<string> | undefined {
    if (!this.listed.has(folder)) this.listed.set(folder, this.readListed(folder));
    return this.listed.get(folder);
  }

  private readListed(folder: string): Set<string> | undefined {
    const readme = this.readmeIn(folder);
    const file = readme === undefined ? undefined : this.load(readme);
    const yaml = file && 'document' in file ? file.document.yaml : undefined;
    if (!yaml || !('insights' in yaml.data)) return undefined;
    // What a misspelt key lists is that key's problem, and not each lesson's.
    const { manifestKeys } = this.options.config.known;
    const misspelt = Object.keys(yaml.data).filter(
      (key) => !manifestKeys.includes(key) && misspelling(key, manifestKeys),
    );
    return new Set([
      ...referencesIn(yaml).map(({ name }) => name ?? ''),
      ...misspelt.flatMap((key) => yaml.data[key]).filter((name) => typeof name === 'string'),
    ]);
  }

  private compileAfresh(path: string): FileResult | undefined {
    if (!isMarkdown(path)) return { path, kind: undefined, problems: [leavesRoot(true)] };
    const file = this.load(path);
    if (!file) return undefined;
    if ('problem' in file) return { path, kind: file.kind, problems: [file.problem] };

    const { format } = this.options;
    const problems = this.check(path, file.document);
    return {
      path,
      kind: file.kind,
      problems,
      json:
        format && !problems.some(isError)
          ? serialize(compileDocument(file.document, format))
          : undefined,
      lines: problems.length > 0 ? file.document.source.lines : undefined,
    };
  }
}
