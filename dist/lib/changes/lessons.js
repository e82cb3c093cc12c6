import { SETTINGS_KEYS } from '../lesson/asking.js';
import { isMap } from '../lesson/yaml/map.js';
import { askedIn } from './asked.js';
import { compareGames } from './games.js';
import { compareAsked } from './questions.js';
import { differingKeys, isSameInline, isSameMarkdown, visibleCode } from './same.js';
function compareText(section, before = '', after = '', isSame = isSameMarkdown) {
    return isSame(before, after)
        ? []
        : [{ change: { kind: 'text', section }, texts: { before, after } }];
}
const footnoteText = (items = []) => items
    .toSorted((a, b) => a.number - b.number)
    .map(({ number, name, text }) => `${number}: ${name}\n\n${text}`)
    .join('\n\n');
/** Game Content that gives no rounds. */
const unreadGame = ({ game, gameContent }) => game?.rounds.length ? undefined : gameContent;
const compareQuestion = (section) => (before, after) => compareAsked({ section }, before[section] && askedIn(before[section]), after[section] && askedIn(after[section]));
/** A section that is missing here fails the type check. */
const SECTIONS = {
    content: (before, after) => compareText('content', before.content, after.content),
    exercise: (before, after) => compareText('exercise', before.exercise?.question, after.exercise?.question),
    gameContent: (before, after) => [
        ...compareText('game', unreadGame(before), unreadGame(after), (a, b) => visibleCode(a) === visibleCode(b)),
        ...compareGames(before.game, after.game),
    ],
    footnotes: (before, after) => compareText('footnotes', footnoteText(before.footnotes?.items), footnoteText(after.footnotes?.items)),
    practice: compareQuestion('practice'),
    revision: compareQuestion('revision'),
    quiz: compareQuestion('quiz'),
};
function valuesOf(data, keys) {
    const textOf = (value) => isMap(value)
        ? Object.entries(value)
            .map(([key, each]) => `${key}: ${textOf(each)}`)
            .join('\n')
        : Array.isArray(value)
            ? value.map(textOf).join('\n')
            : String(value);
    return textOf(Object.fromEntries(Object.entries(data)
        .filter(([key]) => keys.includes(key))
        .sort()));
}
/** `others` are the keys that another kind of change tells of. */
export function compareMetadata(before, after, others) {
    const keys = differingKeys(before, after).filter((key) => !others.includes(key));
    const texts = { before: valuesOf(before, keys), after: valuesOf(after, keys) };
    return keys.length > 0 ? [{ change: { kind: 'metadata', keys }, texts }] : [];
}
function compareFrontMatter(before, after) {
    const found = [];
    const told = [];
    for (const { section: name, key } of SETTINGS_KEYS) {
        const section = name.toLowerCase();
        const [was, is] = [before.metadata[key] ?? {}, after.metadata[key] ?? {}];
        if (!isMap(was) || !isMap(is) || (!before[section] && !after[section]))
            continue;
        told.push(key);
        // The settings of a question that comes or goes are a part of that.
        const keys = before[section] && after[section] ? differingKeys(was, is) : [];
        const texts = { before: valuesOf(was, keys), after: valuesOf(is, keys) };
        if (keys.length > 0)
            found.push({ change: { kind: 'settings', section, keys }, texts });
    }
    return [...found, ...compareMetadata(before.metadata, after.metadata, told)];
}
export const compareLessons = (before, after) => [
    ...compareText('headline', before.headline, after.headline, isSameInline),
    ...Object.values(SECTIONS).flatMap((compare) => compare(before, after)),
    ...compareFrontMatter(before, after),
];
export const compareEntries = (before, after) => [
    ...compareText('headline', before.headline, after.headline, isSameInline),
    ...compareText('content', before.content, after.content),
];
