import {
  inertJson
} from "./B7IBA7GW.index.js";
import {
  HOME_URL,
  VERSION,
  ruleUrl
} from "./6TY4KBVA.index.js";
import {
  RULES,
  compatible,
  editsOfAll,
  isImproved
} from "./UZAR7DG6.index.js";
import {
  Draft,
  applyEdits
} from "./M44DULIQ.index.js";

// build/tsc/rules/apply-fixes.js
var MOST_ROUNDS = 20;
function editText(text, edits) {
  const mark = /^\ufeff*/.exec(text)[0];
  const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
  const usualEnd = parts[1] ?? "\n";
  const lines = parts.flatMap((line, index) => index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []);
  const edited = applyEdits(lines, edits, ({ line, insert }) => insert.map((added) => ({ line: added, end: lines[line]?.end })));
  return mark + edited.map(({ line, end = usualEnd }, index) => index < edited.length - 1 ? line + end : line).join("");
}
function roundsOfFixes(document, { check, unsafe }) {
  const rounds = [];
  let problems = check(document);
  while (rounds.length <= MOST_ROUNDS) {
    let due = compatible(problems.filter(({ fix }) => fix && (fix.safe || unsafe)));
    if (due.length === 0)
      return rounds;
    let next = document.edited(editsOfAll(due));
    let left = check(next);
    const before = { problems, isCutShort: false };
    if (due.length > 1 && due.length <= MOST_ROUNDS / 2 && !isImproved(document.source, before, due, left)) {
      due = due.slice(0, 1);
      next = document.edited(editsOfAll(due));
      left = check(next);
    }
    rounds.push(due);
    [document, problems] = [next, left];
  }
  return void 0;
}
function applyFixes(text, document, options) {
  const rounds = roundsOfFixes(document, options);
  const draft = new Draft(document.source);
  const fixed = [];
  for (const due of rounds ?? []) {
    for (const problem of due) {
      const line = draft.originalLine(problem.line - 1) + 1;
      fixed.push({ ...problem, line, endLine: line });
    }
    const edits = editsOfAll(due);
    draft.repair(edits);
    text = editText(text, edits);
  }
  return { text, fixed: fixed.sort((a, b) => a.line - b.line), isSettled: rounds !== void 0 };
}

// build/tsc/report/sarif.js
var encodePath = (path) => path.split("/").map((part) => encodeURIComponent(part).replace(/[()*!']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)).join("/");
var describeRule = ({ name, reason, severity, optIn }) => ({
  id: name,
  shortDescription: { text: name.replaceAll("-", " ") },
  fullDescription: { text: reason },
  help: { text: `${reason} ${ruleUrl(name)}` },
  helpUri: ruleUrl(name),
  defaultConfiguration: { level: severity, ...optIn && { enabled: false } }
});
function replacement(edit, lines, lineEnd) {
  const { line, deleteCount, insert } = edit;
  const endLine = line + deleteCount;
  if (endLine <= lines.length) {
    return {
      deletedRegion: { startLine: line, startColumn: 1, endLine, endColumn: 1 },
      insertedContent: { text: insert.map((text) => text + lineEnd).join("") }
    };
  }
  const after = (number) => (lines[number - 1]?.length ?? 0) + 1;
  const start = line > 1 ? { startLine: line - 1, startColumn: after(line - 1) } : { startLine: 1, startColumn: 1 };
  return {
    deletedRegion: { ...start, endLine: lines.length, endColumn: after(lines.length) },
    insertedContent: { text: [...line > 1 ? [""] : [], ...insert].join(lineEnd) }
  };
}
function joined(edits) {
  const runs = [];
  for (const { line, deleteCount, insert } of edits) {
    const last = runs.at(-1);
    if (last && last.line + last.deleteCount === line) {
      last.deleteCount += deleteCount;
      last.insert = last.insert.concat(insert);
    } else
      runs.push({ line, deleteCount, insert });
  }
  return runs;
}
function describeFix({ safe, edits }, { file, lines, lineEnd = "\n" }) {
  return {
    description: { text: safe ? "Safe fix" : "Unsafe fix: a guess at what was meant" },
    artifactChanges: [
      {
        artifactLocation: { uri: encodePath(file) },
        replacements: joined(edits).map((edit) => replacement(edit, lines, lineEnd))
      }
    ],
    properties: { safe }
  };
}
function describeProblem(problem) {
  const { file, rule, severity, message, line, column, endLine, endColumn } = problem;
  const { relatedLine, fix, lines } = problem;
  const at = (region) => [
    { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } }
  ];
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ name }) => name === rule),
    level: severity,
    // Square brackets are escaped, because they make a link in a SARIF message.
    message: { text: message.replace(/[[\]]/g, "\\$&") },
    locations: at({ startLine: line, startColumn: column, endLine, endColumn }),
    relatedLocations: relatedLine === void 0 ? void 0 : at({ startLine: relatedLine }),
    fixes: fix && lines && [describeFix(fix, problem)]
  };
}
function sarifReport(problems) {
  const rules = RULES.map(describeRule);
  const driver = { name: "compile-json", version: VERSION, informationUri: HOME_URL, rules };
  return inertJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      { tool: { driver }, columnKind: "utf16CodeUnits", results: problems.map(describeProblem) }
    ]
  });
}

export {
  editText,
  applyFixes,
  encodePath,
  sarifReport
};
