import { answerBareMarker } from './answer-bare-marker.js';
import { answerBullet } from './answer-bullet.js';
import { answerComment } from './answer-comment.js';
import { answerEmpty } from './answer-empty.js';
import { answerGiveaway } from './answer-giveaway.js';
import { answerMarked } from './answer-marked.js';
import { answerOrder } from './answer-order.js';
import { answerRepeated } from './answer-repeated.js';
import { answerRunsOn } from './answer-runs-on.js';
import { answersLabelled } from './answers-labelled.js';
import { answersMissing } from './answers-missing.js';
import { answersMixedBullets } from './answers-mixed-bullets.js';
import { answersSplit } from './answers-split.js';
import { emptyQuestion } from './empty-question.js';
import { gapExtraMarks } from './gap-extra-marks.js';
import { gapInInlineCode } from './gap-in-inline-code.js';
import { gapInLastAnswer } from './gap-in-last-answer.js';
import { gapMissing } from './gap-missing.js';
import { gapSpare } from './gap-spare.js';
import { gapTwoMarks } from './gap-two-marks.js';
import { headlineSplit } from './headline-split.js';
import { quizHeadline } from './quiz-headline.js';
import { quizTwoQuestions } from './quiz-two-questions.js';
import { textAfterAnswers } from './text-after-answers.js';
import { tooFewAnswers } from './too-few-answers.js';
import { twoQuestions } from './two-questions.js';
export const QUESTION_RULES = [
    // The first rules settle which list items are the answers. text-after-answers and answers-missing
    // come last among them, so that they report only what no earlier rule explains.
    emptyQuestion,
    quizHeadline,
    headlineSplit,
    answerBullet,
    answerBareMarker,
    answersLabelled,
    answersSplit,
    quizTwoQuestions,
    answersMixedBullets,
    textAfterAnswers,
    answersMissing,
    // The next rules check the gaps. Those that explain why a gap does not count come before those
    // that only count gaps.
    gapInLastAnswer,
    gapInInlineCode,
    gapTwoMarks,
    gapExtraMarks,
    gapMissing,
    gapSpare,
    tooFewAnswers,
    // The last rules check the answers themselves. answer-repeated runs after answer-marked, so that it
    // compares the answers without any mark, such as "(correct)", that the author added to one.
    answerEmpty,
    answerRunsOn,
    answerMarked,
    answerComment,
    answerRepeated,
    answerOrder,
    twoQuestions,
    answerGiveaway,
];
