/** Compares the questions of two versions of a lesson, or the rounds of two versions of a game. */
import { GAP } from '../lesson/grammar.js';
import { fenceLine } from '../lesson/markdown/fence.js';
import { lookOf, shownText, visibleText } from '../lesson/shown.js';
import { placeName } from '../questions/asked.js';
import { likeness, Pairing, wordsOf } from '../text/likeness.js';
import { compareAnswerKeys, compareRubrics } from './answer-keys.js';
import { restyled, restyledInline, visibleCode } from './restyle.js';
import { isSameList } from './same.js';
/** Two questions that share less of their words than this count as different questions, and not as an edit. */
const LEAST_LIKENESS = 0.5;
/**
 * Different questions often share many words, so we adjust the similarity score of an earlier and a present
 * question. It drops by this much if they are in different sections, and otherwise rises by this much if
 * their prompts are the same.
 */
const MARGIN = 0.15;
/**
 * Stands in for a gap while we rewrite a prompt in the fixed Markdown style. The NUL cannot occur in a
 * lesson. The question marks make a `*` or `_` next to the gap parse just as it would next to the real gap,
 * `???`.
 */
const GAP_MARK = '?\0?';
const restyledPrompt = ({ parts, isCode }, targets) => isCode ? visibleCode(parts.join(GAP_MARK)) : restyled(parts.join(GAP_MARK), targets);
/**
 * Pairs each question, or each round of a game, with its earlier version. We pair them by content, because a
 * question may move to another section and a round has no name.
 */
export function pairAsked(before, after) {
    const sectionOf = ({ place }) => place.section;
    const answersOf = ({ answerKey, wrong }) => [...answerKey, ...wrong].sort();
    // We compare prompts without their headline. Only a Quiz question has one, so with the headline we would
    // not recognise a question that has moved into or out of the Quiz section.
    const promptOf = (asked) => restyledPrompt(asked).replace(/^### .*\n\n/, '');
    const words = new Map();
    function wordsIn(asked) {
        const { parts, explanation } = asked;
        if (!words.has(asked))
            words.set(asked, new Set(wordsOf([...parts, ...answersOf(asked), explanation].join(' '))));
        return words.get(asked);
    }
    return new Pairing(before, after)
        .byKey((each) => [
        sectionOf(each),
        each.parts,
        each.answerKey,
        answersOf(each),
        each.explanation,
    ])
        .byKey((each) => [promptOf(each), each.answerKey, answersOf(each)])
        .byKey((each) => [sectionOf(each), promptOf(each), answersOf(each)])
        .byKey((each) => [promptOf(each), answersOf(each)])
        .byScore((a, b) => {
        const isMove = sectionOf(a) !== sectionOf(b);
        const bonus = isMove ? -MARGIN : isSameList(a.parts, b.parts) ? MARGIN : 0;
        const score = likeness(wordsIn(a), wordsIn(b)) + bonus;
        return score < LEAST_LIKENESS ? 0 : score;
    })
        .byKey((each) => [sectionOf(each), each.parts]);
}
const restyledAnswer = ({ text }) => text.includes('\n') && text.split('\n').some(fenceLine) ? restyled(text) : restyledInline(text);
/**
 * Returns a function that names each answer, so that answers which look alike get the same name. The name is
 * normally the text that a learner sees. If a question has that text in several styles, such as `**a**` and
 * `*a*`, the name is the Markdown instead.
 */
function answerNamer(questions) {
    const names = new Map();
    const markdownOfLook = new Map();
    const ambiguous = new Set();
    for (const { answers } of questions) {
        const lookOfShown = new Map();
        for (const answer of answers) {
            const text = restyledAnswer(answer);
            const [shown, look] = [visibleText(shownText(text)), lookOf({ text })];
            if ((lookOfShown.get(shown) ?? look) !== look)
                ambiguous.add(shown);
            lookOfShown.set(shown, look);
            markdownOfLook.set(look, text);
            names.set(answer, { shown, look });
        }
    }
    return (answer) => {
        const { shown, look } = names.get(answer);
        return ambiguous.has(shown) ? markdownOfLook.get(look) : shown;
    };
}
/** Rewrites the versions of one question in a fixed style, so that differences of formatting alone disappear. */
function comparable(questions, targets) {
    const nameOf = answerNamer(questions);
    return questions.map((asked) => {
        const { explanation, answers } = asked;
        const named = (side) => answers.filter(({ correct }) => correct === side).map(nameOf);
        return {
            ...asked,
            typedParts: asked.parts,
            parts: restyledPrompt(asked, targets).split(GAP_MARK),
            explanation: restyled(explanation, targets),
            ...(answers.length > 0 && { answerKey: named(true), wrong: named(false) }),
        };
    });
}
/** The wrong answers that were added, removed or reworded, and the answers that only changed their style. */
function answerEdits(before, after) {
    const listed = ({ answers, answerKey, wrong, }) => {
        const names = [...answerKey, ...wrong];
        return answers.map((each, at) => ({ ...each, name: names[at], style: restyledAnswer(each) }));
    };
    // Learners see the options shuffled, so their order is ignored. The last two passes pair an option that has
    // gone from wrong to correct or back.
    const pairing = new Pairing(listed(before), listed(after))
        .byKey(({ style, correct }) => [style, correct])
        .byKey(({ name, correct }) => [name, correct])
        .byKey(({ style }) => style)
        .byKey(({ name }) => name);
    const restyledPairs = [...pairing.pairs].filter(([is, was]) => is.style !== was.style);
    const [gone, come] = [pairing.earlier, pairing.later].map((unpaired) => [...unpaired].filter(({ correct }) => !correct).map(({ style }) => ({ style })));
    const { pairs, earlier } = new Pairing(gone, come)
        .byScore((a, b) => likeness(new Set(wordsOf(a.style)), new Set(wordsOf(b.style))))
        .byKey(() => 'any');
    return {
        'wrong answers': [
            ...[...earlier].map(({ style }) => [style, '']),
            ...come.map((is) => [pairs.get(is)?.style ?? '', is.style]),
        ],
        'answer style': restyledPairs.map(([is, was]) => [was.text, is.text]),
    };
}
/** The parts of a question that are text, each as it would be shown to a reviewer. */
function textsOf(asked, corrections) {
    const { place, language, parts, explanation } = asked;
    const explained = [
        ...corrections.map((text) => `Correction: ${visibleCode(text) || 'delete the line'}`),
        ...(explanation ? [`Explanation: ${explanation}`] : []),
    ];
    return new Map([
        ['section', `Section: ${placeName({ section: place.section })}`],
        ['language', `Language: ${language ?? 'none'}`],
        ['wording', parts.map((part) => part.replaceAll(GAP, `\\${GAP}`)).join(GAP)],
        ['explanation', explained.join('\n')],
    ]);
}
/**
 * Compares everything in a question but its answer key. In a round of a `bugSpot` game, the corrections of
 * the faulty lines are compared only if `isSameAnswerKey`, because the report of a changed key already shows
 * them.
 */
function compareParts(before, after, isSameAnswerKey) {
    const correctionsOf = ({ lines = [] }) => isSameAnswerKey ? lines.flatMap(({ correction }) => correction ?? []) : [];
    const [was, is] = [textsOf(before, correctionsOf(before)), textsOf(after, correctionsOf(after))];
    const edits = answerEdits(before, after);
    const inText = [...is.keys()].filter((part) => was.get(part) !== is.get(part));
    const inAnswers = ['wrong answers', 'answer style'].filter((part) => edits[part].length > 0);
    if (inText.length + inAnswers.length === 0)
        return [];
    const change = {
        kind: 'question',
        ...after.place,
        parts: [...inText, ...inAnswers],
        ...(inText.includes('section') && { formerSection: before.place.section }),
    };
    // The wording is included even if it is unchanged, so the reviewer can see which question is meant.
    const textOf = (texts) => [...texts]
        .flatMap(([part, text]) => ((part === 'wording' || inText.includes(part)) && text) || [])
        .join('\n');
    const texts = { before: textOf(was), after: textOf(is) };
    return [{ change, texts, answers: Object.values(edits).flat() }];
}
function comparePair(earlier, later, targets) {
    const sourceOf = (asked) => JSON.stringify({ ...asked, place: asked.place.section });
    if (sourceOf(earlier) === sourceOf(later))
        return [];
    const [before, after] = comparable([earlier, later], targets);
    const keys = compareAnswerKeys(before, after);
    return [
        ...keys,
        ...compareRubrics(before, after),
        ...compareParts(before, after, keys.length === 0),
    ];
}
/** Returns the changes to the `later` questions in their order, followed by the removed questions. */
export function compareAsked({ pairs, earlier: removed }, later, targets) {
    const whole = (kind, question) => {
        const [asked] = comparable([question], targets);
        const change = { kind, ...question.place };
        return { change, asked: kind === 'question-added' ? { after: asked } : { before: asked } };
    };
    return [
        ...later.flatMap((after) => {
            const before = pairs.get(after);
            return before ? comparePair(before, after, targets) : whole('question-added', after);
        }),
        ...[...removed].map((before) => whole('question-removed', before)),
    ];
}
