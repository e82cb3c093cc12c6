import {
  fitsSheet,
  poseLesson
} from "./CFLW6SK4.index.js";
import {
  isError
} from "./M44DULIQ.index.js";
import {
  askedIn,
  isFreeForm
} from "./UJZ5RKNG.index.js";
import {
  allOf,
  count
} from "./YMRJC2RY.index.js";

// build/tsc/changes/changed-questions.js
function concerns({ change }, { section, round }) {
  switch (change.kind) {
    case "added":
    case "mended":
    case "unknown":
      return true;
    case "settings":
      return change.section === section && change.keys.some((key) => key === "formats" || key === "rubric");
    case "question":
    case "key":
    case "question-added": {
      const isOnlyExplained = "parts" in change && change.parts.join() === "explanation";
      return change.section === section && change.round === round && !isOnlyExplained;
    }
    default:
      return false;
  }
}
function changedQuestions(comparisons) {
  const byPath = comparisons.map(({ files }) => new Map(files.map((file) => [file.path, file.found])));
  return (path, place) => byPath.every((files) => files.get(path)?.some((found) => concerns(found, place)));
}

// build/tsc/questions/survey.js
function survey(curriculum, files) {
  const all = files.filter(({ kind }) => kind === "lesson");
  const lessons = all.flatMap(({ path }) => {
    const json = curriculum.structuredJson(path);
    return json ? { path, json, questions: askedIn(json) } : [];
  });
  return { lessons, broken: all.filter(({ problems }) => problems.some(isError)).length };
}
var narrowed = ({ lessons, broken }, wants) => ({
  lessons: lessons.flatMap((lesson) => {
    const questions = lesson.questions.filter(({ place }) => wants(lesson.path, place));
    return questions.length > 0 ? { ...lesson, questions } : [];
  }),
  broken
});
var posedLessons = ({ lessons }) => lessons.flatMap(({ path, json, questions }) => {
  const fitting = questions.filter(fitsSheet);
  return fitting.length > 0 ? poseLesson(path, json, fitting) : [];
});
function leftOutNote({ lessons, broken }, isBlind) {
  const unfit = lessons.flatMap(({ questions }) => questions.filter((asked) => isBlind && !fitsSheet(asked)));
  const freeForm = unfit.filter(isFreeForm).length;
  const rounds = unfit.length - freeForm;
  const parts = [
    ...freeForm > 0 ? [count(freeForm, "free-form question")] : [],
    ...rounds > 0 ? [`${count(rounds, "game round")} with no options`] : [],
    ...broken > 0 ? [`${count(broken, "lesson")} with an error`] : []
  ];
  return parts.length > 0 ? `Left out: ${allOf(parts)}.` : void 0;
}

export {
  changedQuestions,
  survey,
  narrowed,
  posedLessons,
  leftOutNote
};
