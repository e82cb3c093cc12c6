import { CORE_SCHEMA, floatCoreTag, intCoreTag, mergeTag, NOT_RESOLVED, } from 'js-yaml';
/**
 * Changes a YAML number tag so that a number which JSON cannot hold exactly, such as `.inf` or a
 * 20-digit id, stays a string.
 */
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
/** The YAML 1.2 core schema, in which dates stay strings, plus support for `<<` merge keys. */
export const SCHEMA = CORE_SCHEMA.withTags(onlyWhereExact(intCoreTag), onlyWhereExact(floatCoreTag), mergeTag);
