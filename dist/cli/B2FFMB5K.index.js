import {
  Pairing,
  likeness,
  wordsOf
} from "./SQVWUPVF.index.js";
import {
  hasUnknownManifest
} from "./ADCG2A4S.index.js";
import {
  Source,
  isError,
  lastUpTo
} from "./M44DULIQ.index.js";

// build/tsc/changes/old-problems.js
function partsOf({ problems, lines = [] }) {
  const source = new Source(lines.join("\n"));
  const isGame = /^## +Game Content/m.test(source.text);
  const starts = [
    0,
    ...lines.flatMap((text, line) => isGame && text.trim() === "---" ? line + 1 : [])
  ];
  const parts = starts.map((start, index) => {
    const text = lines.slice(start, starts[index + 1]).join("\n");
    return { text, words: new Set(isGame ? wordsOf(text) : ["all"]), problems: [] };
  });
  for (const problem of problems) {
    const line = problem.line - 1;
    const [above, text, below] = [source.previousFilled(line), line, source.nextFilled(line)].map((each) => source.line(each).trim());
    parts[lastUpTo(starts, line)].problems.push({
      problem,
      text,
      around: [above, below]
    });
  }
  return parts;
}
var wordsOfProblem = ({ problem: { rule, message } }) => [
  rule,
  message.replace(/\b(lines?) \d+/g, "$1")
];
function oldAmong(before, after) {
  const { pairs } = new Pairing(before, after).byKey((each) => [wordsOfProblem(each), each.text, each.around]).byKey((each) => [wordsOfProblem(each), each.text]).byKey(({ problem: { rule, column }, text }) => [rule, column, text]).byKey((each) => [wordsOfProblem(each), each.around]).byScore((a, b) => {
    const score = likeness(new Set(wordsOf(a.text)), new Set(wordsOf(b.text)));
    return score > 0.7 ? score : 0;
  }, wordsOfProblem);
  return [...pairs].flatMap(([now, then]) => isError(now.problem) && !isError(then.problem) ? [] : now.problem);
}
function oldProblemsOf(before, after) {
  const { pairs } = new Pairing(partsOf(before), partsOf(after)).byKey(({ text }) => text).byScore((a, b) => likeness(a.words, b.words));
  return new Set([...pairs].flatMap(([now, then]) => oldAmong(then.problems, now.problems)));
}
function oldProblemMarker({ versions, files }) {
  const { before, touched, unknown } = versions;
  const formerPaths = new Map(files.map((file) => [file.path, file.before?.path]));
  const comparable = hasUnknownManifest(versions) ? new Set(touched) : void 0;
  return (file) => {
    const path = formerPaths.get(file.path) ?? file.path;
    if (file.problems.length === 0 || unknown.has(path) || comparable?.has(path) === false)
      return file;
    const former = before.files.entry(path) && before.selects(path) && before.compile(path);
    const old = former ? oldProblemsOf(former, file) : /* @__PURE__ */ new Set();
    return {
      ...file,
      problems: file.problems.map((each) => old.has(each) ? { ...each, isOld: true } : each)
    };
  };
}
var withOldProblems = (build, comparison) => ({
  ...build,
  files: build.files.map(oldProblemMarker(comparison))
});

export {
  oldProblemMarker,
  withOldProblems
};
