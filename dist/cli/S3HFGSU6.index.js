import {
  asCode,
  blockAsHtml,
  blockAsText,
  codeSpan,
  inertWords,
  linesAsHtml,
  linesAsText
} from "./UAIJW73X.index.js";
import {
  readSelection
} from "./P2JU7EVE.index.js";
import {
  configNotes,
  settingOf,
  shownPath
} from "./WR3U3KXR.index.js";
import "./4N7CLZ7D.index.js";
import "./PZBP3ETH.index.js";
import {
  changedQuestions,
  leftOutNote,
  narrowed,
  posedLessons,
  survey
} from "./D3WXZIEO.index.js";
import "./GID6SRRJ.index.js";
import {
  print,
  printNotice,
  screenOf
} from "./3T6GA5YK.index.js";
import {
  inertJson,
  printable
} from "./B7IBA7GW.index.js";
import {
  sheetOf
} from "./CFLW6SK4.index.js";
import {
  answerKeyBlocks,
  questionJson
} from "./WEH2KKGY.index.js";
import {
  inLearnersOrder
} from "./OER3AUJ2.index.js";
import "./TVHPHMXM.index.js";
import "./ADCG2A4S.index.js";
import "./UZAR7DG6.index.js";
import {
  answerLinesIn
} from "./EWSBFQFG.index.js";
import "./BF37SYRS.index.js";
import "./M44DULIQ.index.js";
import {
  fenced,
  placeName
} from "./UJZ5RKNG.index.js";
import {
  count,
  shownText
} from "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";

// build/tsc/cli/questions.js
import { join } from "node:path";

// build/tsc/report/questions/listing.js
var listingOf = (curriculum, { lessons }) => lessons.map(({ path, json, questions }) => ({
  file: path,
  headline: json.headline,
  questions,
  lineFinder() {
    const linesOf2 = answerLinesIn(curriculum.documentAt(path));
    return ({ place }) => linesOf2(place)[0] ?? 1;
  }
}));
var titleAsText = (file, headline, paint) => paint.bold(printable(`${file}: ${shownText(headline)}`));
var titleAsMarkdown = (file, headline) => `## ${inertWords(shownText(headline))} (${codeSpan(printable(file))})

`;
function lessonJson({ file, headline, questions, lineFinder }) {
  const lineOf = lineFinder();
  return {
    file,
    headline,
    questions: questions.map((asked) => ({ ...questionJson(asked), line: lineOf(asked) }))
  };
}
function listingAs(format, lessons, paint) {
  if (format === "json")
    return inertJson({ lessons: lessons.map(lessonJson) });
  const parts = lessons.map(({ file, headline, questions }) => {
    const blocks = answerKeyBlocks(questions);
    if (format === "markdown")
      return titleAsMarkdown(file, headline) + blocks.map(blockAsHtml).join("");
    const lines = blocks.flatMap((block) => blockAsText(block, paint)).map((line) => `  ${line}`);
    return `${[titleAsText(file, headline, paint), ...lines].join("\n")}

`;
  });
  return parts.join("");
}

// build/tsc/report/questions/sheet.js
var linesOf = (text) => text.trimEnd().split("\n").map((line) => [line]);
var headingOf = (question) => `${placeName(question)}, id ${question.id}: pick ${count(question.picks, "option")}${question.typed ? ", which a learner may have to type" : ""}`;
function asText({ instructions, lessons }, paint) {
  const quoted = (text) => linesAsText(linesOf(text), paint).map((line) => `  ${line}`.trimEnd());
  const parts = lessons.flatMap(({ file, headline, content, questions }) => [
    [titleAsText(file, headline, paint), ...quoted(content)],
    ...questions.map((question) => [
      `  ${headingOf(question)}`,
      ...quoted(question.prompt),
      ...question.options.map((text, index) => printable(`  ${index + 1}. ${text.replaceAll("\n", " ")}`))
    ])
  ]);
  return [[instructions], ...parts].map((lines) => `${lines.join("\n")}

`).join("");
}
function asMarkdown({ instructions, lessons }) {
  const parts = lessons.flatMap(({ file, headline, content, questions }) => [
    titleAsMarkdown(file, headline),
    linesAsHtml(linesOf(content)),
    ...questions.flatMap((question) => [
      `### ${headingOf(question)}

`,
      linesAsHtml(linesOf(question.prompt)),
      `<ol>${question.options.map((text) => `<li>${asCode(text)}</li>`).join("")}</ol>

`
    ])
  ]);
  return `${fenced("text", [instructions])}

${parts.join("")}`;
}
var sheetAs = (format, sheet, paint) => format === "json" ? inertJson(sheet) : format === "text" ? asText(sheet, paint) : asMarkdown(sheet);

// build/tsc/cli/questions.js
async function runQuestions(args) {
  const { blind, since, questionsReporter: format } = args;
  const setting = settingOf(args);
  configNotes(setting).forEach(printNotice);
  const selection = await readSelection(args, setting);
  selection.notes.forEach(printNotice);
  const { curriculum, build, root } = selection;
  const wants = changedQuestions(selection.comparisons);
  const surveyed = narrowed(survey(curriculum, inLearnersOrder(curriculum, build.files)), wants);
  const { paint } = screenOf(process.stdout);
  const withShownPath = (lesson) => ({
    ...lesson,
    file: shownPath(join(root, lesson.file))
  });
  const posed = blind ? posedLessons(surveyed) : void 0;
  print(posed ? sheetAs(format, sheetOf(posed.map(withShownPath)), paint) : listingAs(format, listingOf(curriculum, surveyed).map(withShownPath), paint));
  const lessons = posed ?? surveyed.lessons;
  const total = lessons.reduce((sum, { questions }) => sum + questions.length, 0);
  const counts = `${count(total, since === void 0 ? "question" : "new or changed question")} in ${count(lessons.length, "lesson")}.`;
  printNotice([counts, leftOutNote(surveyed, blind) ?? []].flat().join(" "));
}
export {
  runQuestions
};
