import { askingOf, isAskedAs, RUBRIC_KEYS, RUBRIC_LISTS, SETTINGS_KEYS, settingsKeyOf, } from '../../lesson/asking.js';
import { Document } from '../../lesson/document.js';
import { YamlBlock } from '../../lesson/yaml/block.js';
import { isMap } from '../../lesson/yaml/map.js';
import { anyOf } from '../../text/words.js';
import { citing } from '../rule.js';
import { LESSON, within } from '../support/example.js';
import { KNOWN } from '../support/known.js';
import { itemsAt } from './known-values.js';
import { hasKeyLike, keyMeant, MISSPELT_KEY_FIX, reportUnknownKeys } from './metadata-key.js';
import { mayHaveLostKeys } from './misread.js';
const REFUSED = ['tooVagueExamples', 'incorrectExamples'];
/** Only this many hints are checked, because each hint is compared with every answer. */
const MOST_HINTS = 20;
/**
 * Normalises an answer for comparison: collapses its white space and drops a final full stop. Letter
 * case is kept, because the question may be about letter case.
 */
const wording = (text) => text.trim().replace(/\s+/g, ' ').replace(/\.$/, '');
/** Returns the words of a text in lower case, without "a", "an" and "the". */
const wordsOf = (text) => (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).filter((word) => !/^(?:an?|the)$/.test(word));
/**
 * A hint may contain an answer that has fewer words than this. For example, the hint "Is it first or
 * last?" does not give away the answer "first".
 */
const LEAST_WORDS_TO_QUOTE = 3;
/**
 * Whether a hint equals an answer, or quotes the whole answer word for word. Both arguments come
 * from `wordsOf`.
 */
const givesAway = (hint, answer) => answer.length > 0 &&
    (answer.length >= LEAST_WORDS_TO_QUOTE || answer.length === hint.length) &&
    ` ${hint.join(' ')} `.includes(` ${answer.join(' ')} `);
function checkLists(document, path, rubric, context) {
    const { source, questions } = document;
    const yaml = document.yaml;
    const lists = new Map(Object.keys(RUBRIC_LISTS).map((list) => [
        list,
        itemsAt(document, [...path, list], rubric[list], context, false),
    ]));
    const accepted = new Map();
    lists.get('acceptedAnswers').forEach((item, index) => {
        if (typeof item === 'string')
            accepted.set(wording(item), () => yaml.at(...path, 'acceptedAnswers', index).range);
    });
    const model = questions.find(({ name }) => settingsKeyOf(name) === path[0])?.answers[0];
    if (model)
        accepted.set(wording(model.text), () => model.range);
    for (const [list, items] of lists) {
        const isEmpty = (item, index) => item === '' || (item === null && !yaml.at(...path, list, index).typed);
        // An item such as `- #1` is empty because YAML reads `#1` as a comment. The yaml-comment rule
        // reports that mistake, so this rule does not.
        if (items.some(isEmpty) && !/- +#\S/.test(yaml.text)) {
            context.report({
                at: yaml.keyAt(...path, list),
                message: `"${list}" has an empty item. Write it, or delete its dash.`,
            });
        }
    }
    for (const list of REFUSED) {
        lists.get(list).forEach((item, index) => {
            const twin = typeof item === 'string' && item !== '' ? accepted.get(wording(item)) : undefined;
            if (twin === undefined)
                return;
            context.report({
                at: yaml.at(...path, list, index).range,
                message: citing(source.lineAt(twin().start), (onLine) => `This is also a correct answer, ${onLine}. Change one of the two.`),
            });
        });
    }
    const answers = [...accepted].map(([text, at]) => ({ words: wordsOf(text), at }));
    if (typeof rubric.expectedPoint === 'string')
        answers.push({
            words: wordsOf(rubric.expectedPoint),
            at: () => yaml.at(...path, 'expectedPoint').range,
        });
    lists
        .get('hints')
        .slice(0, MOST_HINTS)
        .forEach((hint, index) => {
        const words = typeof hint === 'string' ? wordsOf(hint) : [];
        const given = answers.find((answer) => givesAway(words, answer.words));
        if (!given)
            return;
        context.report({
            at: yaml.at(...path, 'hints', index).range,
            message: citing(source.lineAt(given.at().start), (onLine) => `This hint gives away the answer ${onLine}. Write one that only points the way.`),
        });
    });
}
function checkRubric(document, key, rubric, context) {
    const yaml = document.yaml;
    const path = [key, 'rubric'];
    const added = context.known.settings.filter((name) => !KNOWN.settings.includes(name));
    const known = [...RUBRIC_KEYS, ...added];
    reportUnknownKeys(yaml, known, context, path, rubric, (name) => KNOWN.settings.includes(name)
        ? 'does not belong in a rubric. Line it up with "rubric"'
        : `does not belong in a rubric. Use ${anyOf(RUBRIC_KEYS)}, or add it to "settings" under "known" in the config`);
    const hasPoint = 'expectedPoint' in rubric
        ? (rubric.expectedPoint ?? '') !== ''
        : hasKeyLike(rubric, 'expectedPoint', known);
    if (!hasPoint && !mayHaveLostKeys(context) && !/expectedPoint: +#\S/.test(yaml.text)) {
        context.report({
            at: yaml.keyAt(...path, 'expectedPoint'),
            message: 'This rubric does not say what a good answer is. Write that after "expectedPoint:".',
        });
    }
    checkLists(document, path, rubric, context);
}
/**
 * Checks that a free-form question has a rubric and no other format, and that only a free-form
 * question has a rubric.
 */
function checkFormat(yaml, key, asking, context) {
    const settings = yaml.data[key];
    const { settings: known } = context.known;
    const { formats, rubric } = asking;
    const at = (...path) => yaml.keyAt(key, ...path);
    const report = (where, message) => context.report({ at: where, message });
    // A misspelt or wrongly indented key gets its own warning, and leaves the settings too uncertain
    // to check here.
    const hasStrayKey = Object.keys(settings).some((name) => !known.includes(name) && (keyMeant(name, known) ?? RUBRIC_KEYS.some((each) => each === name)));
    if (hasStrayKey || 'rubric' in yaml.data || mayHaveLostKeys(context))
        return;
    if (!isAskedAs(asking, 'free-form')) {
        if (rubric && formats.every((format) => KNOWN.formats.includes(format)))
            report(at('rubric'), 'Only a free-form question is judged by a rubric. List free-form under "formats", or delete the rubric.');
        return;
    }
    const format = at('formats', formats.indexOf('free-form'));
    if (!rubric) {
        report('rubric' in settings ? at('rubric') : format, 'A free-form answer cannot be judged without a rubric. Under "rubric:", indent "expectedPoint" and lists such as "acceptedAnswers".');
    }
    else if (formats.some((other) => other !== 'free-form' && KNOWN.formats.includes(other))) {
        report(format, 'A free-form question cannot have another format too. List only free-form.');
    }
}
const example = (accepted) => `practiceQuestion:\n  formats:\n    - free-form\n  rubric:\n    expectedPoint: Jobs run in the order they came.\n    ${accepted}:\n      - Nobody jumps the line.`;
export const questionRubric = {
    name: 'question-rubric',
    summary: 'a missing or malformed rubric',
    severity: 'warning',
    fixes: { unsafe: `${MISSPELT_KEY_FIX} Turns a single text into a list.` },
    reason: 'The app judges a `free-form` answer by its `rubric`: the text `expectedPoint`, and lists of texts. A list may be left out, but one with a misspelt name is lost. No example of a wrong answer may be a correct one, and no hint may hold a correct answer word for word.',
    example: within('lesson.md', 'yaml', (text) => `${LESSON.replace('author: enki', text)}\n---\n\n## Practice\n\nWhy is a queue fair?\n\n???\n\n- It keeps the order.\n`)(example('acceptedAnswer'), example('acceptedAnswers')),
    check(document, context) {
        const { yaml } = document;
        for (const { section, key } of SETTINGS_KEYS) {
            if (!isMap(yaml?.data[key]))
                continue;
            const asking = askingOf(yaml.data, section);
            checkFormat(yaml, key, asking, context);
            if (asking.rubric)
                checkRubric(document, key, asking.rubric, context);
        }
    },
};
