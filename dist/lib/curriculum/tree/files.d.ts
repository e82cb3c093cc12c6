/** From sources and their JSON to what the tree needs of each. */
import type { SourceKind } from '../../compile/json.js';
import { Document } from '../../lesson/document.js';
import { type YamlMap } from '../../lesson/yaml/map.js';
import type { TreeFile } from './tree.js';
/** A manifest's name, or a headline as plain text. */
export declare function titleOf(document: Document): string | undefined;
export declare function nameIn(data: YamlMap | undefined): string | undefined;
/** For JSON of any format that an earlier build has left. */
export declare function readStored(kind: SourceKind, json: unknown): Pick<TreeFile, 'title' | 'data'>;
