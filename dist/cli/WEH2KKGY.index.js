import {
  isFreeForm,
  keyedQuestion,
  placeName
} from "./UJZ5RKNG.index.js";
import {
  GAP,
  anyOf,
  fenceLine,
  quote,
  rubricParts
} from "./YMRJC2RY.index.js";

// build/tsc/report/marked.js
var drawLine = (line, { plain, former, current }) => line.map((stretch) => typeof stretch === "string" ? plain(stretch) : [stretch[0] && former(stretch[0]), stretch[1] && current(stretch[1])].filter(Boolean).join(" ")).join("");
var isMarked = (line) => line.some((stretch) => typeof stretch !== "string");

// build/tsc/report/questions/answer-key.js
var WAYS = {
  "fill-in-the-gap": "picked from options (fill-in-the-gap)",
  "type-in-the-gap": "typed (type-in-the-gap)",
  "free-form": "written freely (free-form)"
};
var howAsked = ({ formats }) => anyOf(formats.map((format) => Object.hasOwn(WAYS, format) ? WAYS[format] : `asked as ${quote(format)}`));
function filledLines({ parts, answerKey, isCode }, fill) {
  const lines = [[]];
  function append([first = [], ...rest]) {
    lines.at(-1).push(...first);
    for (const line of rest)
      lines.push([...line]);
  }
  for (const [index, part] of parts.entries()) {
    if (index > 0)
      append(fill(index - 1));
    append(part.split("\n").map((text) => !isCode && fenceLine(text) ? [] : [text]));
  }
  for (let gap = parts.length - 1; gap < answerKey.length; gap++)
    append([[], ...fill(gap)]);
  return lines.filter((line) => isMarked(line) || line.join("").trim() !== "");
}
function linesWithAnswerKey(asked) {
  if (!asked.lines) {
    const answerIn = (gap) => asked.answerKey[gap] ?? GAP;
    return filledLines(asked, (gap) => answerIn(gap).split("\n").map((text) => [["", text]]));
  }
  return asked.lines.flatMap(({ text, bug, correction }) => {
    if (!bug)
      return [[text]];
    return correction ? [[[text, ""]], [["", correction]]] : [[[text, ""]]];
  });
}
function answerKeyBlock(asked) {
  const { place, asking, wrong, lines } = asked;
  const hasWrongAnswers = !lines && (wrong.length > 0 || !isFreeForm(asked));
  return {
    title: placeName(place),
    ...place.section !== "game" && { note: howAsked(asking) },
    lines: linesWithAnswerKey(asked),
    lists: [
      ...hasWrongAnswers ? [{ title: "Wrong answers", items: wrong }] : [],
      ...rubricParts(asking).map(({ title, lines: items }) => ({ title, items }))
    ]
  };
}
function sidesBlock(items) {
  const lists = ["left", "right"].flatMap((side) => {
    const own = items.filter((item) => item.side === side);
    if (own.length === 0)
      return [];
    return {
      title: `Goes ${side}, to`,
      label: own[0].answerKey[0],
      items: own.map(({ parts }) => parts[0])
    };
  });
  return { title: "Game", lines: [], lists };
}
function answerKeyBlocks(all) {
  const items = all.filter(({ side }) => side);
  return [
    ...items.length > 0 ? [sidesBlock(items)] : [],
    ...all.filter(({ side }) => !side).map(answerKeyBlock)
  ];
}
function questionJson(asked) {
  const { place, asking } = asked;
  const asWritten = (text) => text;
  const marks = { plain: asWritten, former: () => "", current: asWritten };
  const corrected = linesWithAnswerKey(asked).map((line) => drawLine(line, marks));
  return {
    ...keyedQuestion(asked),
    filled: corrected.filter((line) => line !== "").join("\n"),
    ...place.section !== "game" && { formats: asking.formats, rubric: asking.rubric }
  };
}

export {
  drawLine,
  isMarked,
  filledLines,
  linesWithAnswerKey,
  answerKeyBlock,
  answerKeyBlocks,
  questionJson
};
