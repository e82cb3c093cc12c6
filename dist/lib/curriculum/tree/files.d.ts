/**
 * Extracts the titles and manifest data that the curriculum tree needs, from sources or from stored
 * JSON.
 */
import type { SourceKind } from '../../compile/json.js';
import { Document } from '../../lesson/document.js';
import { type YamlMap } from '../../lesson/yaml/map.js';
import type { TreeFile } from './tree.js';
/** A manifest's name, or a headline as plain text. */
export declare function titleOf(document: Document): string | undefined;
export declare function nameIn(data: YamlMap | undefined): string | undefined;
/** Reads the title and the manifest data from JSON that an earlier build wrote, in any format. */
export declare function readStored(kind: SourceKind, json: unknown): Pick<TreeFile, 'title' | 'data'>;
