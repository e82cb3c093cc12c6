import { toLink } from '../../lesson/links.js';
import { isMap } from '../../lesson/yaml/map.js';
import { isPlainAddress } from '../support/address.js';
import { KNOWN, QUESTION_SETTINGS } from '../support/known.js';
import { perDocument } from '../support/markdown.js';
/** Usual is: two `---` lines with no heading between them, and a headline below. */
export function hasUnusualFences({ source, yaml }) {
    if (!yaml || yaml.text.includes('##'))
        return true;
    return !source.line(source.nextFilled(yaml.fences.close)).startsWith('# ');
}
const isAmong = (names, value) => names.includes(value);
function isListOf(value, isUsual) {
    return Array.isArray(value) && value.every(isUsual);
}
const isText = (value) => typeof value === 'string';
const isLevel = (value) => isAmong(KNOWN.levels, value);
const isAspect = (value) => isAmong(KNOWN.aspects, value);
const isFormat = (value) => isAmong(QUESTION_SETTINGS.formats, value);
function isLink(entry) {
    const link = toLink(entry);
    return link !== undefined && isPlainAddress(link.url) && isAmong(KNOWN.linkNatures, link.nature);
}
function isUsualEntry(key, value) {
    switch (key) {
        case 'type':
            return isAmong(KNOWN.types, value);
        case 'category':
            return isAmong(KNOWN.categories, value);
        case 'levels':
            return isListOf(value, isLevel);
        case 'aspects':
            return isListOf(value, isAspect);
        case 'tags':
            return isListOf(value, isText);
        case 'links':
            return isListOf(value, isLink);
        case 'link':
            return typeof value === 'string' && isPlainAddress(value);
        case 'practiceQuestion':
        case 'revisionQuestion':
            return (isMap(value) &&
                Object.keys(value).length === 2 &&
                isListOf(value.formats, isFormat) &&
                isAmong(QUESTION_SETTINGS.context, value.context));
        default:
            return isAmong(KNOWN.metadataKeys, key);
    }
}
/** Usual is: known keys with known values, plain addresses, and a `link` in exercises alone. */
export const hasUnusualMetadata = perDocument(({ yaml }) => {
    if (!yaml)
        return true;
    const { data } = yaml;
    for (const key in data)
        if (!isUsualEntry(key, data[key]))
            return true;
    return data.type === 'exercise' ? !data.link || !data.linkType : data.link !== undefined;
});
