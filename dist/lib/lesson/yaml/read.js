import { constructFromEvents, EVENT_ID, parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from '../limits.js';
import { isMap } from './map.js';
import { readPlainYaml } from './plain.js';
import { SCHEMA } from './schema.js';
export { isMap };
export const yamlEvents = (text) => parseEvents(text, { maxDepth: LIMITS.nesting + 1 });
/** Reads YAML that must hold one map. Empty text is an empty map. */
export function readYaml(text) {
    const data = readPlainYaml(text);
    return data ? { data } : readAnyYaml(text);
}
/**
 * js-yaml rejects a list or a map that is used as a key, but gives no position. This pattern finds
 * the position.
 */
const COMPLEX_KEY = /^ *(?:- +)*(?:\? |[[{].*[\]}] *:)|(?<=[:-] )\{\{/m;
/**
 * Reads any YAML with js-yaml. This is the reference that the fast reader in plain.ts is tested
 * against.
 */
export function readAnyYaml(text) {
    try {
        const events = yamlEvents(text);
        const fault = aliasFault(text, events);
        if (fault)
            return { fault };
        const [data = null, ...more] = constructFromEvents(events, { source: text, schema: SCHEMA });
        if (more.some((document) => document !== null)) {
            const offset = Math.max(0, text.search(/^(?:\.\.\.|---)(?:\s|$)/m));
            return { fault: { kind: 'syntax', reason: 'a second YAML document starts here', offset } };
        }
        if (data === null || isMap(data))
            return { data: data ?? {} };
        const offset = Math.max(0, text.search(/^[ \t]*[^\s#]/m));
        return { fault: { kind: 'not-a-map', reason: 'expected lines of "key: value"', offset } };
    }
    catch (error) {
        if (!(error instanceof YAMLException))
            throw error;
        const kind = error.reason.includes('maxDepth') ? 'too-deep' : 'syntax';
        const position = error.reason.includes('complex keys')
            ? text.search(COMPLEX_KEY)
            : error.mark?.position;
        const offset = Math.min(Math.max(0, position ?? 0), text.length);
        return { fault: { kind, reason: error.reason, offset } };
    }
}
/**
 * Returns a fault if expanding the aliases would make the data too large or too deep. The data is
 * only measured, never built.
 */
function aliasFault(text, events) {
    if (!events.some(({ type }) => type === EVENT_ID.ALIAS))
        return undefined;
    const anchors = new Map();
    const open = [];
    let total = 0;
    const add = ({ size, depth }) => {
        const parent = open.at(-1);
        if (!parent)
            return;
        parent.size += size;
        parent.depth = Math.max(parent.depth, depth + 1);
    };
    for (const event of events) {
        if (event.type === EVENT_ID.POP) {
            add(open.pop());
        }
        else if (event.type === EVENT_ID.DOCUMENT) {
            open.push({ size: 0, depth: 0 });
        }
        else if (event.type === EVENT_ID.ALIAS) {
            const target = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
            if (!target)
                continue;
            const offset = event.anchorStart - 1;
            total += target.size;
            if (open.includes(target) || total > LIMITS.expandedYaml) {
                return { kind: 'too-large', reason: 'its aliases expand to too much data', offset };
            }
            if (open.length + target.depth > LIMITS.nesting + 1) {
                return { kind: 'too-deep', reason: 'its aliases nest too deep', offset };
            }
            add(target);
        }
        else {
            const isScalar = event.type === EVENT_ID.SCALAR;
            const extent = { size: 4 + (isScalar ? event.valueEnd - event.valueStart : 0), depth: 0 };
            if (event.anchorStart >= 0)
                anchors.set(text.slice(event.anchorStart, event.anchorEnd), extent);
            if (isScalar)
                add(extent);
            else
                open.push(extent);
        }
    }
    return undefined;
}
