import { layOut, placeAt } from './locate.js';
import { readPlainYaml } from './plain.js';
import { readAnyYaml } from './read.js';
/**
 * A block of YAML in a source file. The positions of its keys and values are computed only when
 * they are first needed.
 */
export class YamlBlock {
    source;
    fences;
    text;
    /** The offset of `text` in the source. */
    start;
    /** The parsed YAML, or an empty map if the YAML cannot be read. */
    data;
    fault;
    /**
     * Whether the fast reader in plain.ts could read the YAML. If so, the YAML has no anchor, no tag,
     * no comment after a value, and no number that parsing changes (such as 1.10).
     */
    isPlain;
    cachedLayout;
    constructor(source, fences) {
        this.source = source;
        this.fences = fences;
        this.start = source.offset(fences.open + 1);
        this.text = source.text.slice(this.start, source.offset(fences.close));
        const plain = readPlainYaml(this.text);
        const { data, fault } = plain ? { data: plain, fault: undefined } : readAnyYaml(this.text);
        this.isPlain = plain !== undefined;
        this.data = data ?? {};
        this.fault = fault;
    }
    get layout() {
        return (this.cachedLayout ??= layOut(this.text, this.start));
    }
    at(...path) {
        return placeAt(this.layout.root, path);
    }
    /**
     * Returns the range of the key at a path. A list item has no key, so the item's own range is
     * returned.
     */
    keyAt(...path) {
        const { key, range } = this.at(...path);
        return key ?? range;
    }
}
