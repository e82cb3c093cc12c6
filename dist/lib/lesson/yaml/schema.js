import { CORE_SCHEMA, floatCoreTag, intCoreTag, mergeTag, NOT_RESOLVED, } from 'js-yaml';
/** A number that JSON would change, such as `.inf` or a 20-digit id, stays the string typed. */
function onlyWhereExact(tag) {
    return {
        ...tag,
        resolve(source, isExplicit, tagName) {
            const value = tag.resolve(source, isExplicit, tagName);
            const exact = value !== NOT_RESOLVED && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
            return exact ? value : NOT_RESOLVED;
        },
    };
}
/** YAML 1.2, which leaves dates as typed, with `<<` merges. */
export const SCHEMA = CORE_SCHEMA.withTags(onlyWhereExact(intCoreTag), onlyWhereExact(floatCoreTag), mergeTag);
