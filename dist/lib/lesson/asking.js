/** How the app asks a question, which the front matter says. */
import { asList, isMap } from './yaml/map.js';
/** Each section that has settings, with their key. */
export const SETTINGS_KEYS = [
    { section: 'Practice', key: 'practiceQuestion' },
    { section: 'Revision', key: 'revisionQuestion' },
];
export const QUESTION_FORMATS = ['fill-in-the-gap', 'type-in-the-gap', 'free-form'];
/** Each list of a rubric, with its title for people. */
export const RUBRIC_LISTS = {
    requiredConcepts: 'Must cover',
    acceptedAnswers: 'Accepted',
    hints: 'Hints',
    tooVagueExamples: 'Too vague',
    incorrectExamples: 'Incorrect',
};
export const RUBRIC_KEYS = ['expectedPoint', ...Object.keys(RUBRIC_LISTS)];
export const settingsKeyOf = (section) => SETTINGS_KEYS.find((each) => each.section === section)?.key;
/** A Quiz and a game's round have no settings. */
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
/** A part of the rubric as lines for people. What YAML has misread shows as the JSON that it gives. */
export const rubricLines = ({ rubric }, key) => asList(rubric?.[key]).map((item) => typeof item === 'string' ? item : JSON.stringify(item));
/** The parts of the rubric that have text, each under its title. */
export const rubricParts = (asking) => RUBRIC_KEYS.map((key) => ({
    key,
    title: key === 'expectedPoint' ? 'Expected point' : RUBRIC_LISTS[key],
    lines: rubricLines(asking, key),
})).filter(({ lines }) => lines.length > 0);
