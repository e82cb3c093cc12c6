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
  /** The `language` of the nearest manifest that has one, in the file's folder or a parent folder. */
  language?: string;
  /**
   * True on the entry that the browser code adds to the file list for a removed file. Node never sets it.
   */
  isRemoved?: boolean;
}

export interface Folder {
  path: string;
  name: string;
  /** Folders and the paths of files, in the order that a learner meets them. */
  children: (Folder | string)[];
  /** The index of the first child that is not listed through the folder's manifest, if there is one. */
  unlistedFrom?: number;
  /** The index of the first child that was removed since the earlier version. Only browser code sets it. */
  removedFrom?: number;
  /**
   * True if this entry is not a real folder, but a placeholder for a lesson that a workout lists
   * and the page does not include.
   */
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
  /**
   * The file's label in the page's list of files. `flipped` means that an answer key now
   * contradicts the old one, for example because a wrong answer became correct. `lost` means that
   * learners can no longer get to the file. `unknown` means that the earlier text is not available.
   */
  mark: 'flipped' | 'answer-key' | 'lost' | 'unknown' | 'new' | 'removed' | 'moved' | 'changed';
  notes: PageNote[];
  /**
   * The file as it was before the change. This is set for every removed file. For any other file,
   * it is set only if the old version compiled and its JSON has since changed.
   */
  former?: PageFile;
  /**
   * For a manifest, everything in its folder before and after the change, including the files that
   * the page does not show.
   */
  contents?: { before: ContentsEntry[]; after: ContentsEntry[] };
}

/** What differs for learners from an earlier version. */
export interface PageChanges {
  headline: string;
  /** The same report sections as in the GitHub Actions job summary. */
  sections: PageSection[];
  /**
   * The changed files by path. This includes removed files, and unedited files that learners can no
   * longer get to, or can newly get to.
   */
  files: Record<string, PageChange>;
  /** The earlier version's tree of files, with only the files that have since been removed. */
  removed: Folder;
  /** The earlier versions of the glossary entries that the `former` files in `files` link to. */
  formerEntries: PageFile[];
  unchanged?: string;
}

/** The reason why the live preview cannot show the most recently saved files. */
export interface Fault {
  message: string;
  /** The config with its problems, if a mistake in the config is the cause. */
  config?: PageFile;
  /**
   * True if the server cannot watch a folder for changes. The page may still be up to date, but it
   * will not update when a file in that folder is saved.
   */
  isOfWatcher?: boolean;
}

/** The page's data about the whole set of files, as opposed to any one file. */
export interface Overview {
  title: string;
  outline: Folder;
  changes?: PageChanges;
  /**
   * Notices for the user about things that they might wrongly expect to have an effect, such as a
   * config file that is not in use.
   */
  notes: string[];
}

export interface PageData extends Overview {
  /** Append a rule's name to this address to link to the rule's description. */
  rulesUrl: string;
  /** The files that are being previewed, and the glossary entries that they link to. */
  files: PageFile[];
  /**
   * This is set only if the page comes from the preview server. The page sends the version back, so
   * that the server can tell whether the page has missed an update.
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
  /** True if the update replaces all files and the whole overview. False if it holds only what changed. */
  isWhole: boolean;
  files: PageFile[];
  removed: string[];
  fault?: Fault;
}
