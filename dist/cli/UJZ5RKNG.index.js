import {
  GAP,
  askingOf,
  isAskedAs,
  shownText
} from "./YMRJC2RY.index.js";

// build/tsc/questions/asked.js
var QUESTION_SECTIONS = ["Practice", "Revision", "Quiz"];
function answersOf(answers) {
  const shown = (isCorrect) => answers.filter(({ correct }) => correct === isCorrect).map(({ text }) => shownText(text));
  return { answers, answerKey: shown(true), wrong: shown(false) };
}
var questionsOf = (lesson) => QUESTION_SECTIONS.flatMap((name) => {
  const section = name.toLowerCase();
  const question = lesson[section];
  if (!question)
    return [];
  const [first, ...rest] = question.parts;
  const headline = section === "quiz" ? `### ${lesson.quiz.headline}

` : "";
  return {
    place: { section },
    parts: [headline + first, ...rest],
    isCode: false,
    asking: askingOf(lesson.metadata, name),
    explanation: "",
    ...answersOf(question.answers)
  };
});
function roundsOf(game) {
  const round = (index, parts, explanation) => ({
    place: { section: "game", round: index + 1 },
    parts,
    isCode: true,
    asking: askingOf(),
    answers: [],
    explanation: explanation ?? ""
  });
  switch (game?.type) {
    case "fillTheGap":
    case "evaluateThis":
      return game.rounds.map(({ parts, answers, explanation, language }, index) => ({
        ...round(index, parts, explanation),
        ...answersOf(answers),
        language
      }));
    case "bugSpot":
      return game.rounds.map(({ lines, explanation }, index) => ({
        ...round(index, [lines.map(({ text }) => text).join("\n")], explanation),
        answerKey: lines.flatMap(({ text, bug }) => bug ? text.trim() : []),
        wrong: lines.flatMap(({ text, bug }) => bug ? [] : text.trim()),
        lines
      }));
    case "tetris":
      return game.rounds.map(({ text, side, explanation }, index) => ({
        ...round(index, [text], explanation),
        answerKey: [game.labels[side]],
        wrong: [game.labels[side === "left" ? "right" : "left"]],
        side
      }));
    case "bugScroll":
    case "refactor":
    case void 0:
      return [];
  }
}
var askedIn = (lesson) => [
  ...roundsOf(lesson.game),
  ...questionsOf(lesson)
];
var isFreeForm = ({ asking }) => isAskedAs(asking, "free-form");
var placeName = ({ section, round }) => round === void 0 ? section[0].toUpperCase() + section.slice(1) : `Round ${round}`;
var keyedQuestion = ({ place, parts, answerKey, wrong, lines }) => ({
  ...place,
  prompt: parts.join(GAP),
  correct: answerKey,
  wrong: lines ? [] : wrong
});

// build/tsc/text/fence.js
var backticksAround = (text, least) => "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
function fenced(language, lines) {
  const fence = backticksAround(lines.join("\n"), 3);
  return [fence + language, ...lines, fence].join("\n");
}

export {
  questionsOf,
  roundsOf,
  askedIn,
  isFreeForm,
  placeName,
  keyedQuestion,
  backticksAround,
  fenced
};
