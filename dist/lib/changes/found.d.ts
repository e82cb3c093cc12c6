import type { Change, CurriculumChanges } from '../compile/changes-json.js';
import type { Listed } from '../curriculum/tree/order.js';
import type { Document } from '../lesson/document.js';
import { type Asked } from '../questions/asked.js';
import type { Side, Version } from './side.js';
import type { Versions } from './versions.js';
export type { Version };
type WithoutFile<Each> = Each extends unknown ? Omit<Each, 'file'> : never;
/** A change, with what a reporter needs to show it. */
export interface Found {
    change: WithoutFile<Change>;
    /**
     * The question, or round of a game, that was added or removed, or that has a new answer in a gap.
     * `formerGaps` gives each present gap's index in the earlier version, or undefined for a new gap.
     */
    asked?: {
        before?: Asked;
        after?: Asked;
        formerGaps?: (number | undefined)[];
    };
    /**
     * Both versions of the changed text. They are written in one fixed style, so every difference between them
     * is a real change.
     */
    texts?: {
        before: string;
        after: string;
    };
    /**
     * Each replaced answer with its replacement. `before` is '' for an added answer, and `after` is '' for a
     * removed one.
     */
    answers?: [before: string, after: string][];
    /**
     * For a change to a manifest's list, `sources` has the file path for each of the change's `names`. After a
     * reordering, `order` has the old and the new order.
     */
    listed?: {
        sources: string[];
        order?: {
            before: Listed[];
            after: Listed[];
        };
    };
}
export interface ComparedFile {
    /** The file's path in the later version, or in the earlier version if the file was removed. */
    path: string;
    before: Version | undefined;
    after: Version | undefined;
    found: Found[];
}
export interface Comparison {
    versions: Versions;
    sides: {
        before: Side;
        after: Side;
    };
    /**
     * The paths that were compared: only the touched files if lessons were just edited in place, and otherwise
     * all files.
     */
    affected: string[];
    /** The files that have changed for learners, sorted by path. */
    files: ComparedFile[];
    /** The paths of the files that were edited with no change for learners. */
    unchanged: string[];
    /** The earlier paths of the lessons that learners could get to before the change, and no longer can. */
    lost: string[];
    /** The present paths of the lessons that learners can get to now, and could not before the change. */
    gained: string[];
}
export declare const latest: ({ before, after }: ComparedFile) => Version;
export declare const documentOf: ({ curriculum, path }: Version) => Document | undefined;
/**
 * The questions of a file that are new to learners. If the lesson is new, or failed to compile before, these
 * are all its questions. Otherwise they are the questions that the change adds.
 */
export declare function newQuestionsOf({ after, found }: ComparedFile): Asked[];
/**
 * Converts a comparison to the public JSON. `shownAs` turns a path under the root into the path to show to
 * the user.
 */
export declare const changesJson: ({ files, unchanged, lost, gained }: Comparison, shownAs?: (path: string) => string) => CurriculumChanges;
