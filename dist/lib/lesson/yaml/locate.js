import { EVENT_ID, getScalarValue } from 'js-yaml';
import { yamlEvents } from './read.js';
/** Finds the position of every key and value in valid YAML. `base` is added to each offset. */
export function layOut(text, base) {
    const at = (start, end) => ({ start: base + start, end: base + end });
    const stream = { range: at(0, 0), children: new Map() };
    const open = [];
    const repeated = [];
    for (const event of yamlEvents(text)) {
        if (event.type === EVENT_ID.POP) {
            open.pop();
            continue;
        }
        if (event.type === EVENT_ID.DOCUMENT) {
            open.push({ place: stream, isMap: false });
            continue;
        }
        const parent = open.at(-1);
        const place = { range: (parent.key ?? parent.place).range, children: new Map() };
        if (event.type === EVENT_ID.ALIAS) {
            place.range = at(event.anchorStart - 1, event.anchorEnd);
        }
        else if (event.type !== EVENT_ID.SCALAR) {
            place.range = at(event.start, event.start + 1);
            open.push({ place, isMap: event.type === EVENT_ID.MAPPING });
        }
        else if (event.valueStart >= 0) {
            const raw = text.slice(event.valueStart, event.valueEnd);
            const start = event.valueEnd - raw.trimStart().length;
            place.range = at(start, start + raw.trim().length);
            place.typed = getScalarValue(text, event);
        }
        const siblings = parent.place.children;
        if (!parent.isMap) {
            siblings.set(String(siblings.size), place);
        }
        else if (!parent.key) {
            parent.key = place;
        }
        else {
            const name = parent.key.typed ?? '';
            const first = siblings.get(name)?.key;
            place.key = parent.key.range;
            if (first)
                repeated.push({ name, range: place.key, first });
            else
                siblings.set(name, place);
            parent.key = undefined;
        }
    }
    return { root: stream.children.get('0') ?? stream, repeated };
}
/**
 * Returns the position of the value at `path`. If that value is not written there, for example
 * because it comes from a YAML alias or a `<<` merge, returns the position of the nearest parent.
 */
export function placeAt(root, path) {
    let place = root;
    for (const step of path) {
        const child = place.children.get(String(step));
        if (!child)
            break;
        place = child;
    }
    return place;
}
