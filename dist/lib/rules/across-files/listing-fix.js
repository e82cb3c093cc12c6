import { referencesIn } from '../../lesson/manifest.js';
import { addName } from './list-edits.js';
/**
 * Returns a fix that adds `name` to the folder's manifest, or undefined if no edit works. `listOf`
 * chooses the list to add it to.
 */
export function listingFix(folders, folder, name, listOf) {
    // By the time this fix is applied, another fix may already have added the name to the manifest.
    const editsOn = (manifest) => manifest.yaml && !referencesIn(manifest.yaml).some((each) => each.name === name)
        ? addName(manifest, listOf(manifest.yaml.data), name)
        : undefined;
    const manifest = folders.manifestIn(folder);
    return manifest && editsOn(manifest) && { path: folders.readmeIn(folder), editsOn };
}
