import {
  Draft,
  gameOf,
  withoutComments
} from "./M44DULIQ.index.js";

// build/tsc/questions/answer-lines.js
function answerLinesIn(written) {
  const draft = new Draft(written.source);
  const document = withoutComments(written, (edits) => draft.repair(edits));
  return ({ section, round = 1 }) => {
    const asked = section === "game" ? gameOf(document).rounds[round - 1] : document.questions.find(({ name }) => name.toLowerCase() === section);
    const answers = "answers" in asked ? asked.answers : "side" in asked ? [asked] : asked.code.filter(({ correction }) => correction !== void 0);
    const lines = answers.length > 0 || !("line" in asked) ? answers : [asked];
    return lines.map(({ line }) => draft.originalLine(line) + 1);
  };
}

export {
  answerLinesIn
};
