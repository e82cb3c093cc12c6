import { RUBRIC_KEYS, SETTINGS_KEYS } from '../../lesson/asking.js';
import { replaceLine } from '../../lesson/source.js';
import { asList } from '../../lesson/yaml/map.js';
import { isMap } from '../../lesson/yaml/read.js';
import { anyOf } from '../../text/words.js';
import { LESSON, within } from '../support/example.js';
import { QUESTION_CONTEXTS } from '../support/known.js';
import { checkName, checkNames } from './known-values.js';
import { reportUnknownKeys } from './metadata-key.js';
/**
 * Builds a rule's example from two front-matter fragments, each placed in a lesson with a Practice
 * question.
 */
export const withPractice = within('lesson.md', 'yaml', (text) => `${LESSON.replace('author: enki', text)}\n---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest\n`);
const CONTEXT = {
    noun: 'context',
    names: QUESTION_CONTEXTS,
    isOpen: false,
    isSettled: true,
};
/**
 * Reports settings such as `formats` that are not indented, and so no longer belong to the
 * question's key above them.
 */
function checkOutdented({ source, yaml }, context) {
    const { settings } = context.known;
    const keys = Object.keys(yaml.data);
    const first = keys.findIndex((key) => settings.includes(key));
    const owner = SETTINGS_KEYS.find(({ key }) => key === keys[first - 1])?.key;
    const at = owner && yaml.at(keys[first]).key;
    if (!at)
        return;
    const edits = [];
    const belongs = (text) => /^(?:\s|-|$)/.test(text) || settings.includes(text.split(':', 1)[0].trim());
    for (let line = source.lineAt(at.start); line < yaml.fences.close; line++) {
        const text = source.line(line);
        if (!belongs(text))
            break;
        if (text.trim())
            edits.push(replaceLine(line, `  ${text}`));
    }
    context.report({
        at,
        message: `"${keys[first]}" is not indented, so it does not belong to "${owner}". Indent it by two spaces.`,
        unsafeFix: edits,
    });
}
function checkSettings(document, key, context) {
    const yaml = document.yaml;
    const settings = yaml.data[key];
    if (!isMap(settings)) {
        return context.report({
            at: yaml.keyAt(key),
            message: `"${key}" holds the keys "formats" and "context". Indent each under it, with a colon and a space.`,
        });
    }
    const { settings: known, formats, metadataKeys } = context.known;
    reportUnknownKeys(yaml, known, context, [key], settings, (name) => {
        let advice = `Use ${anyOf(known)}, or add it to "settings" under "known" in the config`;
        if (metadataKeys.includes(name))
            advice = 'Take away its indentation';
        if (RUBRIC_KEYS.some((each) => each === name))
            advice = 'Indent it under "rubric"';
        return `is not a setting of a question. ${advice}`;
    });
    const format = { noun: 'format', names: formats, isOpen: true, isSettled: true };
    checkNames(document, [key, 'formats'], settings.formats, format, context);
    checkName(document, [key, 'preferredFormat'], settings.preferredFormat, format, context);
    checkName(document, [key, 'context'], settings.context, CONTEXT, context);
    if (!settings.preferredFormat)
        return;
    const listed = asList(settings.formats);
    const preferred = formats.find((name) => name === settings.preferredFormat);
    const areKnown = listed.every((name) => formats.includes(name));
    if (preferred && areKnown && listed.length > 0 && !listed.includes(preferred)) {
        context.report({
            at: yaml.at(key, 'preferredFormat').range,
            message: `The question is never asked as ${preferred}. List that under "formats", or set "preferredFormat" to a format that is listed.`,
        });
    }
}
export const questionSettings = {
    name: 'question-settings',
    summary: 'malformed settings of a question',
    severity: 'warning',
    fixes: {
        safe: 'Corrects a single typo in a format or a context.',
        unsafe: 'Types the nearest key or name, makes a list of `formats`, or indents a setting.',
    },
    reason: '`practiceQuestion` and `revisionQuestion` tell the app how to ask. `formats` lists `fill-in-the-gap`, `type-in-the-gap` or both, or else `free-form`. `context` is `standalone` or `relative`. The config can add formats and settings.',
    example: withPractice('practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relatve', 'practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relative'),
    check(document, context) {
        const data = document.yaml?.data;
        if (!data)
            return;
        checkOutdented(document, context);
        for (const { key } of SETTINGS_KEYS) {
            const settings = data[key] ?? null;
            if (settings !== null)
                checkSettings(document, key, context);
        }
    },
};
