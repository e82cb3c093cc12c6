import { isReadme } from '../curriculum/paths.js';
import { nameOf, parentOf } from '../text/paths.js';
import type { Manifests } from './manifests.js';
import type { Folder } from './page/data.js';

type Child = Folder | string;

/** Where the children of a folder stand. Those that its manifest lists take the places from 0 up. */
const PLACE = { manifest: -1, coreCourse: 1e9, unlisted: 1e9 + 1, glossary: 1e9 + 2 };

const collator = new Intl.Collator('en', { numeric: true });
const labelOf = (child: Child): string => (typeof child === 'string' ? nameOf(child) : child.name);
const byName = (a: Child, b: Child): number => collator.compare(labelOf(a), labelOf(b));

/** The folders that hold `paths`, each in its manifest's order and then by name. */
export function outlineOf(paths: Iterable<string>, manifests: Manifests): Folder {
  const folders = new Map<string, Folder>();
  function folderAt(path: string): Folder {
    let folder = folders.get(path);
    if (folder) return folder;
    folder = { path, name: manifests.of(path).name ?? nameOf(path), children: [] };
    folders.set(path, folder);
    if (path !== '') folderAt(parentOf(path)).children.push(folder);
    return folder;
  }
  const root = folderAt('');
  for (const path of [...paths].sort()) folderAt(parentOf(path)).children.push(path);
  for (const folder of folders.values()) order(folder, manifests);
  return root;
}

function order(folder: Folder, manifests: Manifests): void {
  const { listed } = manifests.of(folder.path);
  const places = new Map([...new Set(listed)].map((name, place) => [name, place]));
  function placeOf(child: Child): number {
    if (typeof child === 'string') {
      if (isReadme(child)) return PLACE.manifest;
      return places.get(nameOf(child).replace(/\.md$/i, '')) ?? PLACE.unlisted;
    }
    const name = nameOf(child.path);
    if (name === 'glossary') return PLACE.glossary;
    return (
      places.get(name) ?? (manifests.of(child.path).isCore ? PLACE.coreCourse : PLACE.unlisted)
    );
  }
  folder.children.sort((a, b) => placeOf(a) - placeOf(b) || byName(a, b));
}
