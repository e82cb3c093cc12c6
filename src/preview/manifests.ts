import { Curriculum } from '../curriculum/curriculum.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import { parentOf } from '../text/paths.js';

/** Reads the YAML and not the JSON, since a manifest that is out of scope or has an error still orders its folder. */
export class Manifests {
  /** `known` may hold manifests from an earlier reading that are still good. */
  constructor(
    readonly curriculum: Curriculum,
    private readonly known = new Map<string, YamlMap | undefined>(),
  ) {}

  at(folder: string): YamlMap | undefined {
    if (!this.known.has(folder)) this.known.set(folder, this.curriculum.manifestAt(folder));
    return this.known.get(folder);
  }

  languageIn(folder: string): string | undefined {
    const language = this.at(folder)?.language;
    if (typeof language === 'string' && language.trim()) return language.trim();
    return folder ? this.languageIn(parentOf(folder)) : undefined;
  }
}
