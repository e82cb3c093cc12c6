/**
 * The data that the page receives. The page and the Node code that writes it share only these types and those
 * in report-data.ts.
 */
import type { SourceKind, StructuredFile } from '../../compile/json.js';
import type { MarkedLine, PageSection, Phrase } from './report-data.js';

/** Lines and columns count from 1. `endColumn` is exclusive. */
export interface PageProblem {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  severity: 'error' | 'warning';
  rule: string;
  message: string;
  fix?: 'safe' | 'unsafe';
}

export interface PageFile {
  /** The path of the Markdown source, relative to the root. */
  path: string;
  kind?: SourceKind;
  /** The headline as plain text. It is set even if the file has an error. */
  title?: string;
  /** A file with an error has no JSON. */
  json?: StructuredFile;
  problems: PageProblem[];
  /** The source lines at and around the file's problems, by line number. */
  lines: Record<number, string>;
  /** For each address in the file that names a glossary entry, the path of that entry. */
  glossary: Record<string, string>;
  /** The `language` of the nearest manifest above that has one. */
  language?: string;
  /** Only the page sets this, on the entry that it adds to the list for a removed file. */
  isRemoved?: boolean;
}

export interface Folder {
  path: string;
  name: string;
  /** Folders and the paths of files, in the order that a learner meets them. */
  children: (Folder | string)[];
  /** The index of the first child that the manifest does not lead to, if there is one. */
  unlistedFrom?: number;
  /** The index of the first child that the change has removed. Only the page sets it. */
  removedFrom?: number;
  /** If this is set, the entry is not a folder. It only names a listed lesson that the page leaves out. */
  isOutside?: boolean;
}

/** One entry in the contents of a topic, course or workout. */
export interface ContentsEntry {
  /** The path of the lesson, or of the first file in the folder. */
  path: string;
  title: string;
  isListed: boolean;
}

/** One change to one file. */
export interface PageNote {
  what: Phrase;
  lines?: MarkedLine[];
}

export interface PageChange {
  /** The label that the file gets in the list. */
  mark: 'flipped' | 'answer-key' | 'lost' | 'unknown' | 'new' | 'removed' | 'moved' | 'changed';
  notes: PageNote[];
  /**
   * The file as it was. Every removed file has this. Any other file has it only if it compiled before, and to
   * different JSON.
   */
  former?: PageFile;
  /**
   * For a manifest, this lists all that its folder holds in each version, even the files that the page leaves
   * out.
   */
  contents?: { before: ContentsEntry[]; after: ContentsEntry[] };
}

/** What differs for learners from an earlier version. */
export interface PageChanges {
  headline: string;
  /** The same sections as in the job summary. */
  sections: PageSection[];
  /**
   * The changed files by path. They include removed files, and untouched files that learners lose or gain.
   */
  files: Record<string, PageChange>;
  /** The former tree, cut down to the files that are removed. */
  removed: Folder;
  /** The glossary entries that the former files link to, as they were. */
  formerEntries: PageFile[];
  unchanged?: string;
}

/** Why a served page cannot show the latest save. */
export interface Fault {
  message: string;
  /** The config with its problems, if a mistake in the config is the cause. */
  config?: PageFile;
  /**
   * This is set if a folder cannot be watched. The page may then still be current, but it would miss a save.
   */
  isOfWatcher?: boolean;
}

/** What the page knows of the files as a whole. */
export interface Overview {
  title: string;
  outline: Folder;
  changes?: PageChanges;
  /**
   * Notes on things that the reader might wrongly expect to take effect, such as a config that is not in use.
   */
  notes: string[];
}

export interface PageData extends Overview {
  /** Append a rule's name to this address to link to the rule's description. */
  rulesUrl: string;
  /** The files in scope, and the glossary entries that they link to. */
  files: PageFile[];
  /**
   * Only a served page has a version. It sends the version back, so the server knows whether the page has
   * missed an update.
   */
  version?: string;
  fault?: Fault;
}

/**
 * The message that the server sends after a change. It leaves out the parts of the overview that are
 * unchanged.
 */
export interface Update extends Partial<Overview> {
  version: string;
  /** Whether the update replaces all files and the whole overview, and does not just add to them. */
  isWhole: boolean;
  files: PageFile[];
  removed: string[];
  fault?: Fault;
}
