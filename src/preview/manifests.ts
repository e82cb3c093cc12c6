import { DiskCurriculum } from '../files/disk-curriculum.js';
import { referencesIn } from '../lesson/manifest.js';
import { parentOf } from '../text/paths.js';

/** What a folder's manifest says of it. A folder without one has nothing to say. */
export interface FolderFacts {
  name?: string;
  language?: string;
  isCore: boolean;
  /** The names of its workouts or lessons, without `.md`. */
  listed: string[];
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number'
    ? String(value).trim() || undefined
    : undefined;

/** Reads the YAML and not the JSON, since a manifest that is out of scope or has an error still orders its folder. */
export function readFolderFacts(curriculum: DiskCurriculum, folder: string): FolderFacts {
  const yaml = curriculum.manifestIn(folder);
  if (!yaml) return { isCore: false, listed: [] };
  return {
    name: textOf(yaml.data.name),
    language: textOf(yaml.data.language),
    isCore: yaml.data.core === true,
    listed: referencesIn(yaml)
      .filter(({ to }) => to === 'lesson' || to === 'workout')
      .flatMap(({ name }) => name ?? []),
  };
}

/** The facts of each folder, read once. */
export class Manifests {
  /** `known` may hold facts from an earlier reading that are still good. */
  constructor(
    private readonly curriculum: DiskCurriculum,
    private readonly known = new Map<string, FolderFacts>(),
  ) {}

  of(folder: string): FolderFacts {
    let facts = this.known.get(folder);
    if (!facts) this.known.set(folder, (facts = readFolderFacts(this.curriculum, folder)));
    return facts;
  }

  languageIn(folder: string): string | undefined {
    return this.of(folder).language ?? (folder ? this.languageIn(parentOf(folder)) : undefined);
  }
}
