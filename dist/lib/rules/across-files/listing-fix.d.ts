import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { YamlMap } from '../../lesson/yaml/map.js';
import type { Folders } from '../place.js';
import type { FixElsewhere } from '../rule.js';
/**
 * Returns a fix that adds `name` to the folder's manifest, or undefined if no edit works. `listOf`
 * chooses the list to add it to.
 */
export declare function listingFix(folders: Folders, folder: string, name: string, listOf: (data: YamlMap) => YamlPath): FixElsewhere | undefined;
