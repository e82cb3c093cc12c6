import type { FrontMatter } from '../front-matter.js';
import type { Range, Source } from '../source.js';
import { layOut, placeAt, type YamlLayout, type YamlPath, type YamlPlace } from './locate.js';
import { readPlainYaml } from './plain.js';
import { readAnyYaml, type YamlFault, type YamlMap } from './read.js';

/**
 * A block of YAML in a source file. The positions of its keys and values are computed only when
 * they are first needed.
 */
export class YamlBlock {
  readonly text: string;
  /** The offset of `text` in the source. */
  readonly start: number;
  /** The parsed YAML, or an empty map if the YAML cannot be read. */
  readonly data: YamlMap;
  readonly fault: YamlFault | undefined;
  /**
   * Whether the fast reader in plain.ts could read the YAML. If so, the YAML has no anchor, no tag,
   * no comment after a value, and no number that parsing changes (such as 1.10).
   */
  readonly isPlain: boolean;
  private cachedLayout: YamlLayout | undefined;

  constructor(
    readonly source: Source,
    readonly fences: FrontMatter,
  ) {
    this.start = source.offset(fences.open + 1);
    this.text = source.text.slice(this.start, source.offset(fences.close));
    const plain = readPlainYaml(this.text);
    const { data, fault } = plain ? { data: plain, fault: undefined } : readAnyYaml(this.text);
    this.isPlain = plain !== undefined;
    this.data = data ?? {};
    this.fault = fault;
  }

  get layout(): YamlLayout {
    return (this.cachedLayout ??= layOut(this.text, this.start));
  }

  at(...path: YamlPath): YamlPlace {
    return placeAt(this.layout.root, path);
  }

  /**
   * Returns the range of the key at a path. A list item has no key, so the item's own range is
   * returned.
   */
  keyAt(...path: YamlPath): Range {
    const { key, range } = this.at(...path);
    return key ?? range;
  }
}
