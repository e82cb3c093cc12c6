import {
  changedQuestions,
  leftOutNote,
  narrowed,
  posedLessons,
  survey
} from "./D3WXZIEO.index.js";
import {
  writeAtomically
} from "./IZV6JYOB.index.js";
import {
  didYouMean,
  nearestPath
} from "./GID6SRRJ.index.js";
import {
  askingProgress
} from "./3T6GA5YK.index.js";
import "./B7IBA7GW.index.js";
import {
  misfit,
  readOpinion
} from "./T36IAJ5B.index.js";
import "./CFLW6SK4.index.js";
import {
  answerLinesIn
} from "./EWSBFQFG.index.js";
import {
  decode
} from "./BF37SYRS.index.js";
import {
  Draft,
  OPINION_RULES,
  answerAlsoRight,
  answerAlsoRightMessage,
  keyDisputed,
  keyDisputedMessage,
  namesTurnedOff,
  questionFlawed,
  questionFlawedMessage,
  withoutComments
} from "./M44DULIQ.index.js";
import "./UJZ5RKNG.index.js";
import {
  RunError,
  errorCode,
  errorMessage,
  isMap,
  lookOf,
  quote,
  shownText,
  systemCause,
  visibleText
} from "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/cli/reader.js
import { resolve } from "node:path";

// build/tsc/reader/answers-file.js
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
var FORM = '{ "answers": [{ "id": "\u2026", "pick": [1] }] }';
var AnswersFile = class {
  path;
  name;
  exists;
  opinions;
  text;
  /** The whole parsed file, which is kept so that saving does not drop keys that the user added. */
  json;
  /**
   * `name` is the path to show in messages. A missing or empty file is treated as having no
   * answers.
   */
  constructor(path, name) {
    this.path = path;
    this.name = name;
    this.exists = existsSync(path);
    this.text = this.exists ? this.read() : "";
    this.json = this.text.trim() === "" ? { answers: [] } : this.parse();
    this.opinions = this.json.answers.map((entry, index) => {
      const opinion = readOpinion(entry);
      if (typeof opinion === "string")
        throw this.entryError(index, opinion);
      return opinion;
    });
  }
  /** Throws if an answer's option numbers do not fit the question with the same id. */
  refuseMisfits(questions) {
    for (const [index, opinion] of this.opinions.entries()) {
      const question = questions.get(opinion.id);
      const fault = question && misfit(opinion, question);
      if (fault)
        throw this.entryError(index, fault);
    }
  }
  /**
   * Adds answers and saves the file atomically, so that a killed run never leaves a half-written
   * file.
   */
  add(opinions) {
    const { path, json } = this;
    json.answers.push(...opinions);
    const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${process.pid}.tmp`);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeAtomically(path, Buffer.from(`${JSON.stringify(json, null, 2)}
`), temporary);
    } catch (error) {
      throw new RunError(`Cannot write the answers to ${this.name}: ${systemCause(error)}.`);
    }
  }
  read() {
    try {
      const decoded = decode(readFileSync(this.path));
      if ("text" in decoded)
        return decoded.text.replace(/^\ufeff/, "");
      throw new RunError(`${this.name} is ${decoded.refused}. Save it as UTF-8.`);
    } catch (error) {
      if (!errorCode(error))
        throw error;
      throw new RunError(`Cannot read the answers in ${this.name}: ${systemCause(error)}.`);
    }
  }
  parse() {
    let json;
    try {
      json = JSON.parse(this.text);
    } catch (error) {
      const position = /at position (\d+)/.exec(errorMessage(error))?.[1];
      const place = this.placeAt(position === void 0 ? -1 : Number(position));
      throw new RunError(`${place}: This is not valid JSON. The file must have the form ${FORM}.`);
    }
    if (isMap(json) && Array.isArray(json.answers))
      return { ...json, answers: json.answers };
    throw new RunError(`${this.name} has no list "answers". It must have the form ${FORM}.`);
  }
  entryError(index, fault) {
    const entry = this.json.answers[index];
    const id = isMap(entry) && typeof entry.id === "string" ? entry.id : void 0;
    const place = this.placeAt(id === void 0 ? -1 : this.text.indexOf(JSON.stringify(id)));
    const named = id === void 0 ? "" : `, with the id ${quote(id)},`;
    return new RunError(`${place}: Answer ${index + 1}${named} is not valid: ${fault}.`);
  }
  /** Returns `name:line` for an offset in the file, or only the name if the offset is -1. */
  placeAt(offset) {
    return offset < 0 ? this.name : `${this.name}:${this.text.slice(0, offset).split("\n").length}`;
  }
};

// build/tsc/questions/judge.js
var answerKeyOf = (answers) => [...answers.keys()].filter((index) => answers[index].correct).sort((a, b) => answers[a].correctIndex - answers[b].correctIndex);
var fillsGap = (given, expected) => typeof given === "string" ? visibleText(given).trim() === visibleText(shownText(expected.text)).trim() : lookOf(given) === lookOf(expected);
function judge({ answers }, given) {
  const gaps = answerKeyOf(answers).map((expected, gap) => {
    const each = given[gap];
    const tried = typeof each === "number" ? answers[each] : each;
    return tried !== void 0 && tried !== null && fillsGap(tried, answers[expected]);
  });
  const hasSpare = given.slice(gaps.length).some((each) => each !== void 0 && each !== null);
  return { correct: gaps.length > 0 && gaps.every(Boolean) && !hasSpare, gaps };
}

// build/tsc/questions/objection.js
var inWords = (texts) => texts.map(quote).join(" then ");
function objectionIn({ pick, also, sure, flaw }, { asked, order }) {
  const tries = [pick, ...also].filter((options) => options.length > 0).map((options) => {
    const given = options.map((option) => order[option - 1]);
    const { correct, gaps } = judge(asked, given);
    const words = inWords(given.map((index) => shownText(asked.answers[index].text)));
    return { given, correct, words, firstWrongGap: gaps.indexOf(false) };
  });
  const wrong = tries.find(({ correct }) => !correct);
  const answerKey = inWords(asked.answerKey);
  const objection = (rule, answer, message) => ({
    rule,
    answer,
    message: flaw ? `${message} The reader says: "${flaw.replaceAll('"', "'")}"` : message
  });
  if (!tries.some(({ correct }) => correct)) {
    if (!sure && !flaw)
      return "unsure";
    return objection(keyDisputed, wrong?.firstWrongGap ?? 0, keyDisputedMessage(answerKey, wrong?.words));
  }
  if (wrong) {
    const answer = wrong.given[wrong.firstWrongGap];
    return objection(answerAlsoRight, answer, answerAlsoRightMessage(answerKey, wrong.words));
  }
  return flaw ? objection(questionFlawed, 0, questionFlawedMessage(answerKey)) : "agreed";
}

// build/tsc/questions/reading.js
function opinionRulesOn(curriculum, path) {
  const levels = curriculum.options.config.levelsFor(path);
  const document = curriculum.documentAt(path);
  const turnedOff = document ? namesTurnedOff(withoutComments(document)) : [];
  return OPINION_RULES.filter(({ name }) => levels?.get(name) !== "off" && !turnedOff.includes(name));
}
function withWarnings(curriculum, file, objections) {
  const document = curriculum.documentAt(file.path);
  const { source } = document;
  const linesOf = answerLinesIn(document);
  const warnings = objections.map(({ rule, message, place, answer }) => ({
    ...new Draft(source).position(source.lineRange(linesOf(place)[answer] - 1)),
    severity: "warning",
    rule: rule.name,
    message,
    isOfChange: true
  }));
  const problems = [...file.problems, ...warnings].sort((a, b) => a.line - b.line);
  return { ...file, problems, lines: source.lines };
}
var withObjections = (curriculum, build, objections) => ({
  ...build,
  files: build.files.map((file) => {
    const own = objections.get(file.path) ?? [];
    return own.length > 0 ? withWarnings(curriculum, file, own) : file;
  })
});

// build/tsc/reader/second-reader.js
var questionsIn = (lessons) => lessons.flatMap(({ questions }) => questions);
async function readQuestions(curriculum, build, { wants, file, model, onProgress }) {
  const all = survey(curriculum, build.files);
  const known = new Map(questionsIn(posedLessons(all)).map(({ blind }) => [blind.id, blind]));
  file?.refuseMisfits(known);
  const opinions = /* @__PURE__ */ new Map();
  function note(added) {
    for (const each of added)
      opinions.set(each.id, [...opinions.get(each.id) ?? [], each]);
  }
  note(file?.opinions ?? []);
  const surveyed = narrowed(all, wants);
  const rules = new Map(surveyed.lessons.map(({ path }) => [path, opinionRulesOn(curriculum, path)]));
  const lessons = posedLessons(surveyed).filter((lesson) => rules.get(lesson.file).length > 0);
  const open = [...new Set(questionsIn(lessons).map(({ blind }) => blind.id))].filter((id) => !opinions.has(id));
  let causes = /* @__PURE__ */ new Map();
  if (model && open.length > 0) {
    file?.add([]);
    const { askModel } = await import("./R4YROIES.index.js");
    const onOpinions = (added) => {
      note(added);
      file?.add(added);
    };
    causes = await askModel(model, lessons, open, { onOpinions, onProgress });
  }
  const reading = {
    answered: 0,
    unanswered: /* @__PURE__ */ new Map(),
    unsure: 0,
    skipped: file?.opinions.filter(({ id }) => !known.has(id)).length ?? 0,
    leftOut: leftOutNote(surveyed, true)
  };
  const notInFile = file?.exists ? "not in the answers file" : "the answers file does not exist";
  function objectionsTo(question) {
    const { blind, asked } = question;
    const verdicts = opinions.get(blind.id)?.map((opinion) => objectionIn(opinion, question));
    if (!verdicts) {
      const cause = causes.get(blind.id) ?? notInFile;
      reading.unanswered.set(cause, (reading.unanswered.get(cause) ?? 0) + 1);
      return [];
    }
    reading.answered++;
    const objection = verdicts.find((verdict) => typeof verdict === "object");
    if (!objection && verdicts.includes("unsure"))
      reading.unsure++;
    return objection ? [{ ...objection, place: asked.place }] : [];
  }
  const objections = new Map(lessons.map(({ file: path, questions }) => [
    path,
    questions.flatMap(objectionsTo).filter(({ rule }) => rules.get(path).includes(rule))
  ]));
  return { build: withObjections(curriculum, build, objections), reading };
}

// build/tsc/cli/reader.js
function withSecondReader(args, selection) {
  const { answers, model } = args;
  const file = answers === void 0 ? void 0 : new AnswersFile(resolve(answers), answers);
  if (file && !file.exists && !model)
    throw new RunError(`The answers file ${file.name} does not exist.${didYouMean(nearestPath(file.name))}`);
  return readQuestions(selection.curriculum, selection.build, {
    wants: changedQuestions(selection.comparisons),
    file,
    model,
    onProgress: askingProgress()
  });
}
export {
  withSecondReader
};
