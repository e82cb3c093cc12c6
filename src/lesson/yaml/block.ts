import type { FrontMatter } from '../front-matter.js';
import type { Range, Source } from '../source.js';
import { layOut, placeAt, type YamlLayout, type YamlPath, type YamlPlace } from './locate.js';
import { readPlainYaml } from './plain.js';
import { readAnyYaml, type YamlFault, type YamlMap } from './read.js';

/** The YAML between two lines of a source. Places are worked out only when something asks for one. */
export class YamlBlock {
  readonly text: string;
  /** The offset of `text` in the source. */
  readonly start: number;
  /** Empty after a fault. */
  readonly data: YamlMap;
  readonly fault: YamlFault | undefined;
  /** It has no anchor or tag, no comment after a value, and no number that reads otherwise than typed. */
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

  /** Where the key at a path stands. An item of a list has none, so it gives its own range. */
  keyAt(...path: YamlPath): Range {
    const { key, range } = this.at(...path);
    return key ?? range;
  }
}
