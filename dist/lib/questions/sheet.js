/**
 * The question sheet holds lessons and their questions, with nothing that reveals an answer key. It is
 * given to a second reader, a person or model who answers the questions as a check on the answer keys.
 */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { isAskedAs } from '../lesson/asking.js';
import { GAP } from '../lesson/grammar.js';
import { fenced } from '../text/fence.js';
import { compareText } from '../text/order.js';
import { isFreeForm } from './asked.js';
import { INSTRUCTIONS } from './instructions.js';
const ID_LENGTH = 12;
const hashOf = (text) => bytesToHex(sha256(utf8ToBytes(text)));
/**
 * Whether a question can go on the question sheet, which must not reveal answer keys. A free-form question
 * cannot, because its only option is the answer. Rounds of `bugSpot` and `tetris` games cannot, because
 * they have no options.
 */
export const fitsSheet = (asked) => asked.answers.some(({ correct }) => correct) && !isFreeForm(asked);
/**
 * Prepares a question for the second reader, who must not see the answer key. The author's order of the
 * answers would reveal the key, so the id is computed from the sorted answers, and the options are ordered
 * by their hashes. That order looks random but is the same in every run.
 */
function pose(asked, lessonHash) {
    const { place, parts, isCode, language, answers, answerKey, asking } = asked;
    const text = parts.join(GAP);
    const prompt = isCode ? fenced(language ?? '', [text]) : text.trimEnd();
    const typed = isAskedAs(asking, 'type-in-the-gap') && parts.length > 1;
    const texts = answers.map((answer) => answer.text);
    const seen = [lessonHash, place.section, prompt, texts.toSorted(), answerKey.length, typed];
    const id = hashOf(JSON.stringify(seen)).slice(0, ID_LENGTH);
    const ranks = texts.map((each) => hashOf(id + each));
    const order = [...texts.keys()].sort((a, b) => compareText(ranks[a], ranks[b]));
    const options = order.map((index) => texts[index]);
    return { blind: { id, ...place, prompt, options, picks: answerKey.length, typed }, asked, order };
}
/**
 * Prepares a lesson for the question sheet (the questions without their answer keys). Each of `questions`
 * must come from this lesson and pass `fitsSheet`.
 */
export function poseLesson(file, { headline, content = '' }, questions) {
    const lessonHash = hashOf(JSON.stringify([headline, content]));
    return { file, headline, content, questions: questions.map((each) => pose(each, lessonHash)) };
}
export const sheetOf = (lessons) => ({
    instructions: INSTRUCTIONS,
    lessons: lessons.map((lesson) => ({
        ...lesson,
        questions: lesson.questions.map(({ blind }) => blind),
    })),
});
