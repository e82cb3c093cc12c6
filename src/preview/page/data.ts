/** What the page is given. This is all that it and the code that makes it share. */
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
  /** Of the source, under the root. */
  path: string;
  kind?: SourceKind;
  /** The headline as plain text, also after an error. */
  title?: string;
  /** Absent after an error. */
  json?: StructuredFile;
  problems: PageProblem[];
  /** The source's lines at and around its problems, by number. */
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
  /** It is no folder, but the name of a lesson that the page does not have. */
  isOutside?: boolean;
}

/** One entry in the contents of a topic, course or workout. */
export interface ContentsEntry {
  /** The lesson, or the first file in the folder. */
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
  mark: 'flipped' | 'key' | 'lost' | 'unknown' | 'new' | 'removed' | 'moved' | 'changed';
  notes: PageNote[];
  /** The file as it was. One that is still there has this only if it compiled, and to other JSON. */
  former?: PageFile;
  /** For a manifest, all that its folder held and holds, even what this page leaves out. */
  contents?: { before: ContentsEntry[]; after: ContentsEntry[] };
}

/** What differs for learners from an earlier version. */
export interface PageChanges {
  headline: string;
  /** The same sections as in the job summary. */
  sections: PageSection[];
  /** By path, also for files that are removed, and for untouched ones that learners lose or gain. */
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
  /** Where the config is to blame. */
  config?: PageFile;
  /** Set where the page may still be current, but a folder's saves would go unnoticed. */
  isOfWatcher?: boolean;
}

/** What the page knows of the files as a whole. */
export interface Overview {
  title: string;
  /** Lists the files in scope. */
  outline: Folder;
  changes?: PageChanges;
  /** What is left out that the reader may think is not, such as a config that is not in use. */
  notes: string[];
}

export interface PageData extends Overview {
  /** A rule's name after this gives the address of its description. */
  rulesUrl: string;
  /** Those in scope, and the glossary entries that they link to. */
  files: PageFile[];
  /** Only on a served page, which asks for what has changed since. */
  version?: string;
  fault?: Fault;
}

/** What a server sends after a change. Of the overview it has only the parts that are new. */
export interface Update extends Partial<Overview> {
  version: string;
  /** Whether it has all files and the whole overview, and not just what has changed. */
  isWhole: boolean;
  files: PageFile[];
  removed: string[];
  fault?: Fault;
}
