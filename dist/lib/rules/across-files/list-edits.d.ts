/**
 * Adds and removes names in a manifest's lists. YAML can write a list in many ways, so each
 * candidate edit is parsed again, and is used only if it changes nothing but that name.
 */
import type { Document } from '../../lesson/document.js';
import { type Edit } from '../../lesson/source.js';
import type { YamlPath } from '../../lesson/yaml/locate.js';
/** Adds a name to the end of the list at `path`. */
export declare function addName(manifest: Document, path: YamlPath, name: string): Edit[] | undefined;
/** Removes the name at `path`, which is either an item of a list or the only value of its key. */
export declare function dropName(manifest: Document, path: YamlPath): Edit[] | undefined;
