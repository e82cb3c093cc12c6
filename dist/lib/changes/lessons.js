/** Compares two versions of a lesson or a glossary entry, section by section. */
import { SETTINGS_KEYS } from '../lesson/asking.js';
import { isMap } from '../lesson/yaml/map.js';
import { questionsOf } from '../questions/asked.js';
import { compareGames } from './games.js';
import { compareAsked, pairAsked } from './questions.js';
import { NO_TARGETS, restyled, restyledInline } from './restyle.js';
import { differingKeys, valueTexts } from './same.js';
/**
 * Makes a function that compares one section of two files. `textOf` picks the section's text, and `restyle`
 * rewrites it in one fixed style, so that a change of formatting alone does not count.
 */
const textComparer = (section, textOf, restyle = restyled) => (earlier, later, targets) => {
    const [was = '', is = ''] = [textOf(earlier), textOf(later)];
    if (was === is)
        return [];
    const [before, after] = [restyle(was, targets), restyle(is, targets)];
    return before === after
        ? []
        : [{ change: { kind: 'text', section }, texts: { before, after } }];
};
const compareHeadlines = textComparer('headline', (file) => file.headline, restyledInline);
const compareContents = textComparer('content', (file) => file.content);
const footnotesOf = ({ footnotes }) => footnotes?.items
    .toSorted((a, b) => a.number - b.number)
    .map(({ number, name, text }) => `[${number}: ${name}]\n\n${text}`)
    .join('\n\n');
/**
 * The comparer for each section. The type makes `tsc` fail if a section is missing. Practice, Revision and
 * Quiz are compared together elsewhere, since a question may move between them.
 */
const SECTIONS = {
    content: compareContents,
    exercise: textComparer('exercise', ({ exercise }) => exercise?.question),
    gameContent: compareGames,
    footnotes: textComparer('footnotes', footnotesOf),
};
/** Compares the YAML keys of two files, except for `others`, which are reported as another kind of change. */
export function compareMetadata(before, after, others) {
    const keys = differingKeys(before, after).filter((key) => !others.includes(key));
    if (keys.length === 0)
        return [];
    return [{ change: { kind: 'metadata', keys }, texts: valueTexts(before, after, keys) }];
}
/**
 * Compares the front matter. If a question has moved, as from Practice to Revision, its settings are compared
 * with those of its former section.
 */
function compareFrontMatter(before, after, { pairs }) {
    const found = [];
    const reported = [];
    for (const { section: name, key } of SETTINGS_KEYS) {
        const section = name.toLowerCase();
        const [own, is] = [before.metadata[key] ?? {}, after.metadata[key] ?? {}];
        if (!isMap(own) || !isMap(is) || (!before[section] && !after[section]))
            continue;
        reported.push(key);
        // We do not report the settings of an added or removed question, because we report the whole question.
        const [, former] = [...pairs].find(([{ place }]) => place.section === section) ?? [];
        if (!former)
            continue;
        const formerSettings = before.metadata[`${former.place.section}Question`];
        const was = isMap(formerSettings) ? formerSettings : {};
        const keys = differingKeys(was, is);
        if (keys.length > 0)
            found.push({ change: { kind: 'settings', section, keys }, texts: valueTexts(was, is, keys) });
    }
    return [...found, ...compareMetadata(before.metadata, after.metadata, reported)];
}
export function compareLessons(before, after) {
    const notes = [before, after].flatMap(({ footnotes }) => footnotes?.items ?? []);
    const targets = { ...NO_TARGETS, footnotes: new Set(notes.map(({ number }) => number)) };
    const questions = questionsOf(after);
    // If a question's text matches no earlier question, we pair it by its section. A completely rewritten
    // Practice question is then reported as an edit.
    const pairing = pairAsked(questionsOf(before), questions).byKey(({ place }) => place.section);
    return [
        ...compareHeadlines(before, after, targets),
        ...Object.values(SECTIONS).flatMap((compare) => compare(before, after, targets)),
        ...compareAsked(pairing, questions, targets),
        ...compareFrontMatter(before, after, pairing),
    ];
}
export const compareEntries = (before, after) => [compareHeadlines, compareContents].flatMap((compare) => compare(before, after, NO_TARGETS));
