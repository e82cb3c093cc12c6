/** The job summary, and the short form of it for a comment. */

import type { Comparison } from '../changes/found.js';
import { rank, type Ranked } from '../changes/gravity.js';
import type { Reading } from '../questions/reading.js';
import { OPINION_RULES } from '../rules/opinion/all.js';
import { isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import { changeLists, type Links } from './changes/markdown.js';
import { headlineOf, unchangedNote } from './changes/words.js';
import { codeSpan, escapeMarkdown, inertWords } from './markdown-text.js';
import { entriesOf, Page, type List } from './page.js';
import { printable } from './printable.js';
import { readingSentence } from './reading.js';
import { describeProblems, ruleUrl, type Reported } from './reported.js';
import { encodePath } from './sarif.js';

/** GitHub drops a summary over 1 MiB whole. The margin is for the lines that say what was cut. */
const MOST_BYTES = 1024 * 1024 - 8 * 1024;

/** A comment may have 65,536 characters. */
const MOST_COMMENT_BYTES = 50_000;
const MOST_IN_COMMENT = 5;

export interface Summary extends Links {
  hasPassed: boolean;
  compiled: number;
  problems: Reported[];
  /** Whether old problems leave the verdict alone. */
  onlyNew: boolean;
  /** Where the run is of a change. */
  comparison: Comparison | undefined;
  /** Where a second reader was asked. */
  reading: Reading | undefined;
  previewUrl: string | undefined;
  /** Where the whole curriculum went, such as `the branch "compiled"`. Absent where nothing was to be published. */
  published: string[] | undefined;
  /** What stopped a delivery, or the run. */
  failures: string[];
  notes: string[];
  /** Files that fail, and so have old JSON or none, though the run goes on. */
  leftBehind: { file: string; outcome: string }[];
  /** Markdown: for each file, the fixes that no comment suggests. */
  fixes: string[];
}

/** The whole run in one line. */
function firstLine(summary: Summary, ranked: Ranked | undefined): string {
  const { hasPassed, compiled, problems, onlyNew, published, leftBehind, previewUrl } = summary;
  const old = problems.filter(({ isOld }) => isOld).length;
  const allOld = old === problems.length ? `all from before` : `${old} of them from before`;
  const age = old > 0 ? `, ${allOld} this change${onlyNew ? ' and so not counted' : ''}` : '';
  return [
    hasPassed ? '**Passed.**' : '**Failed.**',
    ranked && headlineOf(ranked),
    `${count(compiled, 'file')} compiled; ${describeProblems(problems)}${age}.`,
    summary.reading && readingSentence(summary.reading, inertWords),
    published &&
      (published.length > 0
        ? `Published to ${published.map(inertWords).join(' and ')}.`
        : 'Nothing was published.'),
    leftBehind.length > 0 && `${count(leftBehind.length, 'file')} left out for an error.`,
    previewUrl && `**[Open the preview](${previewUrl})**`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Errors come before warnings, and of each the new ones first. */
const byUrgency = (problems: Reported[]): Reported[] =>
  problems.toSorted(
    (a, b) =>
      Number(isError(b)) - Number(isError(a)) || Number(a.isOld ?? 0) - Number(b.isOld ?? 0),
  );

function problemList({ problems, blobUrl }: Summary): List {
  const link = (file: string, line: number): string =>
    blobUrl
      ? `[${escapeMarkdown(file)}:${line}](${blobUrl}/${encodePath(file)}?plain=1#L${line})`
      : `${escapeMarkdown(file)}:${line}`;
  const row = ({ file, line, severity, message, rule, isOld }: Reported): string =>
    `| ${link(file, line)} | ${isOld ? 'old ' : ''}${severity} | ${escapeMarkdown(message)} | [${rule}](${ruleUrl(rule)}) |\n`;
  return {
    heading: '### Problems\n\n| Line | Severity | Problem | Rule |\n| --- | --- | --- | --- |\n',
    entries: entriesOf(byUrgency(problems).map(row)),
    cut: inLog('problem'),
  };
}

const inLog =
  (noun: string) =>
  (left: number): string =>
    `${count(left, `more ${noun}`)} did not fit here. The log lists all.`;

const bullets = (heading: string, texts: string[], noun: string): List => ({
  heading,
  entries: entriesOf(texts.map((text) => `- ${text}\n`)),
  cut: inLog(noun),
});

export function summaryMarkdown(summary: Summary): string {
  const { comparison, failures, notes, leftBehind, fixes } = summary;
  const ranked = comparison && rank(comparison);
  const page = new Page(MOST_BYTES);
  page.addText('## compile-json');
  page.addText(firstLine(summary, ranked));
  page.addList(
    bullets(
      '',
      failures.map((text) => `**Failed:** ${escapeMarkdown(text)}`),
      'failure',
    ),
  );

  for (const list of ranked ? changeLists(ranked, summary) : []) {
    const cut = (left: number): string =>
      `${left} more did not fit here. The output "changes-file" has all.`;
    page.addList({ ...list, cut }, { bytes: MOST_BYTES / 10 });
  }
  page.addText(comparison && unchangedNote(comparison));

  const outcomes = leftBehind.map(({ file, outcome }) => escapeMarkdown(`${file} ${outcome}`));
  page.addList(bullets('### Not updated\n\n', outcomes, 'file'), { bytes: MOST_BYTES / 8 });
  const forLater = Math.min(Buffer.byteLength([...fixes, ...notes].join('')) * 2, MOST_BYTES / 4);
  page.addList(problemList(summary), { bytes: page.room - forLater });
  page.addList(bullets('### This run\n\n', notes.map(escapeMarkdown), 'note'));
  page.addList({
    heading: '### Fixes\n\nTake out the lines with `-`, and type those with `+`.\n\n',
    entries: entriesOf(fixes),
    cut: (left) => `The fixes of ${count(left, 'more file')} did not fit here.`,
  });
  return page.text;
}

/** `name` tells the jobs of a matrix apart, and `runUrl` leads to the summary. */
export function commentMarkdown(
  summary: Summary,
  name: string | undefined,
  runUrl: string,
): string {
  const { comparison, failures, problems, blobUrl } = summary;
  const ranked = comparison && rank(comparison);
  const page = new Page(MOST_COMMENT_BYTES);
  const most = { entries: MOST_IN_COMMENT };
  const cut = (left: number): string => `And ${left} more.`;
  page.addText(`## compile-json${name ? ` (${inertWords(name)})` : ''}`);
  page.addText(firstLine(summary, ranked));
  page.addList(
    {
      ...bullets(
        '',
        failures.map((text) => `**Failed:** ${inertWords(text)}`),
        '',
      ),
      cut,
    },
    most,
  );
  for (const list of ranked ? changeLists(ranked, summary, true) : []) page.addList(list, most);
  page.addText(comparison && unchangedNote(comparison));

  function lineOf({ file, line, message, isOld }: Reported): string {
    const place = codeSpan(printable(`${file}:${line}`));
    const link = blobUrl ? `[${place}](${blobUrl}/${encodePath(file)}?plain=1#L${line})` : place;
    return `${link}${isOld ? ', from before this change' : ''}: ${inertWords(message)}`;
  }
  const errors = byUrgency(problems.filter(isError)).map(lineOf);
  const opinions = problems.filter(({ rule }) => OPINION_RULES.some(({ name }) => name === rule));
  page.addList({ ...bullets('### Errors\n\n', errors, ''), cut }, most);
  page.addList({ ...bullets('### The second reader\n\n', opinions.map(lineOf), ''), cut }, most);
  page.addText(`[The job summary](${runUrl}) has the rest.`);
  return page.text.trimEnd();
}
