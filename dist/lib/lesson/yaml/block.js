import { layOut, placeAt } from './locate.js';
import { readPlainYaml } from './plain.js';
import { readAnyYaml } from './read.js';
/** The YAML between two lines of a source. Places are worked out only when something asks for one. */
export class YamlBlock {
    source;
    fences;
    text;
    /** The offset of `text` in the source. */
    start;
    /** Empty after a fault. */
    data;
    fault;
    /** It has no anchor or tag, no comment after a value, and no number that reads otherwise than typed. */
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
    /** Where the key at a path stands. An item of a list has none, so it gives its own range. */
    keyAt(...path) {
        const { key, range } = this.at(...path);
        return key ?? range;
    }
}
