/** Reads the front matter settings that say how the app asks a question. */
import { asList, isMap } from './yaml/map.js';
/** The sections that can have settings, each with the front matter key that holds the settings. */
export const SETTINGS_KEYS = [
    { section: 'Practice', key: 'practiceQuestion' },
    { section: 'Revision', key: 'revisionQuestion' },
];
export const QUESTION_FORMATS = ['fill-in-the-gap', 'type-in-the-gap', 'free-form'];
/** The title that is displayed for each list in a rubric. */
export const RUBRIC_LISTS = {
    requiredConcepts: 'Must cover',
    acceptedAnswers: 'Accepted',
    hints: 'Hints',
    tooVagueExamples: 'Too vague',
    incorrectExamples: 'Incorrect',
};
export const RUBRIC_KEYS = ['expectedPoint', ...Object.keys(RUBRIC_LISTS)];
export const settingsKeyOf = (section) => SETTINGS_KEYS.find((each) => each.section === section)?.key;
/**
 * Reads the settings of a section's question. A Quiz and a game round have no settings, so they get
 * the defaults.
 */
export function askingOf(metadata = {}, section = '') {
    const key = settingsKeyOf(section);
    const settings = key && isMap(metadata[key]) ? metadata[key] : {};
    const listed = asList(settings.formats).filter((format) => typeof format === 'string');
    return {
        formats: listed.length > 0 ? listed : ['fill-in-the-gap'],
        rubric: isMap(settings.rubric) ? settings.rubric : undefined,
    };
}
export const isAskedAs = ({ formats }, format) => formats.includes(format);
/**
 * Returns one field of the rubric as lines to display. An entry that YAML did not read as a string
 * is displayed as JSON.
 */
export const rubricLines = ({ rubric }, key) => asList(rubric?.[key]).map((item) => typeof item === 'string' ? item : JSON.stringify(item));
/** Returns the fields of the rubric that are not empty, each with its title. */
export const rubricParts = (asking) => RUBRIC_KEYS.map((key) => ({
    key,
    title: key === 'expectedPoint' ? 'Expected point' : RUBRIC_LISTS[key],
    lines: rubricLines(asking, key),
})).filter(({ lines }) => lines.length > 0);
