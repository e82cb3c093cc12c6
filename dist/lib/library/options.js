import { FORMATS, isFormat, } from '../compile/json.js';
export const contentTypes = Object.freeze({
    INSIGHT: 'insight',
    EXERCISE: 'exercise',
    QUESTION: 'question',
    GLOSSARY: 'glossary',
});
export function formatOf(options) {
    const format = options?.format ?? 'standard';
    if (isFormat(format))
        return format;
    throw new TypeError(`Unknown format "${String(format)}". Use one of ${FORMATS.join(', ')}.`);
}
export function kindOf(type) {
    if (type === 'insight' || type === 'exercise')
        return 'lesson';
    if (type === 'question' || type === 'glossary')
        return type;
    throw new TypeError(`Unknown content type "${String(type)}". Use one of ${Object.values(contentTypes).join(', ')}.`);
}
