/** One of the two versions in a comparison: its affected files, and the place of each file in the curriculum. */
import type { SourceKind, StructuredFile } from '../compile/json.js';
import { type Progress } from '../curriculum/build.js';
import { type Curriculum, type SourceResult } from '../curriculum/curriculum.js';
export type Noun = 'topic' | 'course' | 'workout' | 'lesson' | 'glossary entry';
/** Where a file stands in the curriculum. */
export interface Spot {
    path: string;
    /** The title as plain text, without Markdown. */
    title: string;
    noun: Noun;
    /** The titles of the topic, course and workout that contain the file. */
    trail: string[];
    /** The file's position in the order in which a learner meets the files. */
    order: number;
    /** Whether the file is listed in its manifest, and each manifest above it is listed in turn. */
    isListed: boolean;
    /** Whether a learner gets the file. It must be listed, and a lesson or a glossary entry must also compile. */
    isReached: boolean;
    /** Whether a manifest above the file has a mistake in its YAML, so that nothing is known of what it lists. */
    isUnderUnreadable: boolean;
}
/** One version of a file. */
export interface Version {
    curriculum: Curriculum;
    path: string;
    kind: SourceKind;
    /** The title as plain text, without Markdown. */
    title: string;
    /** The compiled file, or undefined if the file has an error. */
    json: StructuredFile | undefined;
}
export declare const compiles: ({ problems }: SourceResult) => boolean;
export declare class Side {
    readonly curriculum: Curriculum;
    readonly results: Map<string, SourceResult>;
    /**
     * Where each file of `results` stands in the curriculum. The map is keyed by path, and is in the order in
     * which a learner meets the files.
     */
    readonly spots: Map<string, Spot>;
    constructor(curriculum: Curriculum, affected: string[], progress?: Progress);
    version({ path, kind }: SourceResult): Version;
    private isUnreadable;
    private addSpots;
}
