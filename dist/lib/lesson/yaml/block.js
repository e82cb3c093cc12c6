import { layOut, placeAt } from './locate.js';
import { readYaml } from './read.js';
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
    cachedLayout;
    constructor(source, fences) {
        this.source = source;
        this.fences = fences;
        this.start = source.offset(fences.open + 1);
        this.text = source.text.slice(this.start, source.offset(fences.close));
        const { data, fault } = readYaml(this.text);
        this.data = data ?? {};
        this.fault = fault;
    }
    get layout() {
        return (this.cachedLayout ??= layOut(this.text, this.start));
    }
    at(...path) {
        return placeAt(this.layout.root, path);
    }
}
