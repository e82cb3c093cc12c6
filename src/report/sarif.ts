import type * as Sarif from 'sarif';
import { RULES } from '../rules/all.js';
import type { Fix, FixEdit } from '../rules/problem.js';
import type { Rule } from '../rules/rule.js';
import { HOME_URL, VERSION } from '../version.js';
import { inertJson } from './printable.js';
import { ruleUrl, type Reported } from './reported.js';

export const encodePath = (path: string): string =>
  path
    .split('/')
    .map((part) =>
      encodeURIComponent(part).replace(/[()*!']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
    )
    .join('/');

const describeRule = ({ name, reason, severity, optIn }: Rule): Sarif.ReportingDescriptor => ({
  id: name,
  shortDescription: { text: name.replaceAll('-', ' ') },
  fullDescription: { text: reason },
  help: { text: `${reason} ${ruleUrl(name)}` },
  helpUri: ruleUrl(name),
  defaultConfiguration: { level: severity, ...(optIn && { enabled: false }) },
});

/**
 * Converts an edit of whole lines to a SARIF replacement. The replaced region includes the line break
 * after each line. The file's last line has no line break after it, so an edit of that line includes the
 * line break before the edit instead.
 */
function replacement(edit: FixEdit, lines: string[], lineEnd: string): Sarif.Replacement {
  const { line, deleteCount, insert } = edit;
  const endLine = line + deleteCount;
  if (endLine <= lines.length) {
    return {
      deletedRegion: { startLine: line, startColumn: 1, endLine, endColumn: 1 },
      insertedContent: { text: insert.map((text) => text + lineEnd).join('') },
    };
  }
  const after = (number: number): number => (lines[number - 1]?.length ?? 0) + 1;
  const start =
    line > 1
      ? { startLine: line - 1, startColumn: after(line - 1) }
      : { startLine: 1, startColumn: 1 };
  return {
    deletedRegion: { ...start, endLine: lines.length, endColumn: after(lines.length) },
    insertedContent: { text: [...(line > 1 ? [''] : []), ...insert].join(lineEnd) },
  };
}

/** Merges adjacent edits, since the line break between two edits can belong to only one SARIF region. */
function joined(edits: FixEdit[]): FixEdit[] {
  const runs: FixEdit[] = [];
  for (const { line, deleteCount, insert } of edits) {
    const last = runs.at(-1);
    if (last && last.line + last.deleteCount === line) {
      last.deleteCount += deleteCount;
      last.insert = last.insert.concat(insert);
    } else runs.push({ line, deleteCount, insert });
  }
  return runs;
}

function describeFix({ safe, edits }: Fix, { file, lines, lineEnd = '\n' }: Reported): Sarif.Fix {
  return {
    description: { text: safe ? 'Safe fix' : 'Unsafe fix: a guess at what was meant' },
    artifactChanges: [
      {
        artifactLocation: { uri: encodePath(file) },
        replacements: joined(edits).map((edit) => replacement(edit, lines!, lineEnd)),
      },
    ],
    properties: { safe },
  };
}

function describeProblem(problem: Reported): Sarif.Result {
  const { file, rule, severity, message, line, column, endLine, endColumn } = problem;
  const { relatedLine, fix, lines } = problem;
  const at = (region: Sarif.Region): Sarif.Location[] => [
    { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } },
  ];
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ name }) => name === rule),
    level: severity,
    // Square brackets are escaped, because they make a link in a SARIF message.
    message: { text: message.replace(/[[\]]/g, '\\$&') },
    locations: at({ startLine: line, startColumn: column, endLine, endColumn }),
    relatedLocations: relatedLine === undefined ? undefined : at({ startLine: relatedLine }),
    fixes: fix && lines && [describeFix(fix, problem)],
  };
}

export function sarifReport(problems: Reported[]): string {
  const rules = RULES.map(describeRule);
  const driver = { name: 'compile-json', version: VERSION, informationUri: HOME_URL, rules };
  return inertJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver }, columnKind: 'utf16CodeUnits', results: problems.map(describeProblem) },
    ],
  } satisfies Sarif.Log);
}
