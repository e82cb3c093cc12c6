/** Builds the job summary of a GitHub Actions run, and its short form for a pull request comment. */

import type { Comparison } from '../changes/found.js';
import { fails, type FailLevel } from '../curriculum/build.js';
import type { Reading } from '../questions/reading.js';
import { isError } from '../rules/problem.js';
import { fenced } from '../text/fence.js';
import { count } from '../text/words.js';
import { headlineOf, unchangedNote } from './changes/headline.js';
import { sectionsMarkdown, type Links } from './changes/markdown.js';
import { isOpinion, withProblems } from './changes/problems.js';
import type { Section } from './changes/rows.js';
import { changeSections } from './changes/sections.js';
import { escapeMarkdown, inertWords } from './markdown-text.js';
import { Page, type List } from './page.js';
import { readingSentence } from './reading.js';
import { describeProblems, ruleUrl, type Reported } from './reported.js';
import { encodePath } from './sarif.js';

/**
 * GitHub discards the whole summary if it is over 1 MiB. The margin leaves room for the lines that say what
 * was cut.
 */
const MOST_BYTES = 1024 * 1024 - 16 * 1024;

/** GitHub allows 65,536 characters in a comment, and this limit keeps well below that. */
const MOST_COMMENT_BYTES = 50_000;
const MOST_IN_COMMENT = 5;

export interface Summary extends Links {
  hasPassed: boolean;
  compiled: number;
  problems: Reported[];
  failOn: FailLevel;
  /** Whether only new problems can fail the run. */
  onlyNew: boolean;
  /**
   * How the change, such as a pull request, affects learners. It is undefined if the run is not for a
   * change, or if the versions before and after could not be compared.
   */
  comparison: Comparison | undefined;
  /**
   * The results of the second reader (a person or model who answers the questions blind), if there was
   * one.
   */
  reading: Reading | undefined;
  previewUrl: string | undefined;
  /** What was published. It is undefined if no branch or release was asked for. */
  published: Published | undefined;
  /** The changelog entry as Markdown in `text`, and the sentence that introduces it in `note`. */
  changelog: { note: string; text: string } | undefined;
  /** The message of each failure that stopped the whole run, or one step such as a push or an upload. */
  failures: string[];
  notes: string[];
  /** The files whose JSON is outdated or missing because they have an error, although the run went on. */
  leftBehind: { file: string; outcome: string }[];
  /** One Markdown diff per file, showing the fixes that were not posted as pull request suggestions. */
  fixes: string[];
}

export interface Published {
  /** Where the whole curriculum went, such as `the branch "compiled"`. */
  places: string[];
  files: number;
  /**
   * Whether the branch had no earlier build, so that this run published the curriculum for the first
   * time.
   */
  isFirst: boolean;
}

function publishedSentence({ places, files, isFirst }: Published): string {
  if (places.length === 0) return 'Nothing was published.';
  return `Published the whole curriculum, ${count(files, 'file')}, to ${places.map(inertWords).join(' and ')}${isFirst ? ' for the first time' : ''}.`;
}

/** Sums up the whole run in one line. */
function firstLine(summary: Summary): string {
  const {
    hasPassed,
    compiled,
    problems,
    onlyNew,
    comparison,
    reading,
    published,
    leftBehind,
    previewUrl,
  } = summary;
  const old = problems.filter(({ isOld }) => isOld).length;
  const allOld = old === problems.length ? `all from before` : `${old} of them from before`;
  const age = old > 0 ? `, ${allOld} this change${onlyNew ? ' and so not counted' : ''}` : '';
  const isEmpty =
    comparison?.files.length === 0 && comparison.lost.length + comparison.gained.length === 0;
  return [
    hasPassed ? '**Passed.**' : '**Failed.**',
    comparison && !(isEmpty && published?.isFirst) && headlineOf(comparison),
    (compiled > 0 || problems.length > 0) &&
      `${count(compiled, 'file')} compiled; ${describeProblems(problems)}${age}.`,
    reading && readingSentence(reading, inertWords),
    published && publishedSentence(published),
    leftBehind.length > 0 && `${count(leftBehind.length, 'file')} left out because of an error.`,
    previewUrl && `**[Open the preview](${previewUrl})**`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Sorts errors before warnings, and within each group new problems before old ones. */
const byUrgency = (problems: Reported[]): Reported[] =>
  problems.toSorted(
    (a, b) =>
      Number(isError(b)) - Number(isError(a)) || Number(a.isOld ?? 0) - Number(b.isOld ?? 0),
  );

/**
 * Splits the problems into those for the report's opening sections and the `others`. An error that the
 * change introduced goes in the opening sections even if it does not fail the run.
 */
function splitProblems({ problems, comparison, failOn, onlyNew }: Summary): {
  sections: Section[];
  others: Reported[];
} {
  const sorted = byUrgency(problems);
  const leads = (problem: Reported): boolean =>
    fails([problem], failOn, onlyNew) || (isError(problem) && !problem.isOld);
  const rest = sorted.filter((problem) => !leads(problem));
  const title = fails(problems, failOn, onlyNew) ? 'What failed the run' : 'Errors';
  const changes = comparison ? changeSections(comparison) : [];
  return {
    sections: withProblems(changes, sorted.filter(leads), rest.filter(isOpinion), title),
    others: rest.filter((problem) => !isOpinion(problem)),
  };
}

function problemTable(problems: Reported[], blobUrl: string | undefined): List {
  const link = (file: string, line: number): string =>
    blobUrl
      ? `[${escapeMarkdown(file)}:${line}](${blobUrl}/${encodePath(file)}?plain=1#L${line})`
      : `${escapeMarkdown(file)}:${line}`;
  const row = ({ file, line, severity, message, rule, isOld }: Reported): string =>
    `| ${link(file, line)} | ${isOld ? 'old ' : ''}${severity} | ${escapeMarkdown(message)} | [${rule}](${ruleUrl(rule)}) |\n`;
  return {
    title: 'Problems that do not fail the run',
    lead: '| Line | Severity | Problem | Rule |\n| --- | --- | --- | --- |\n',
    entries: problems.map(row),
    noun: 'problem',
  };
}

const bullets = (title: string | undefined, texts: string[], noun: string): List => ({
  title,
  entries: texts.map((text) => `- ${text}\n`),
  noun,
});

export function summaryMarkdown(summary: Summary): string {
  const { comparison, failures, notes, leftBehind, fixes, changelog } = summary;
  const { sections, others } = splitProblems(summary);
  const page = new Page(MOST_BYTES);
  page.addText('## compile-json');
  page.addText(firstLine(summary));
  page.addList(
    bullets(
      undefined,
      failures.map((text) => `**Failed:** ${escapeMarkdown(text)}`),
      'failure',
    ),
  );
  page.addText(sectionsMarkdown(sections, summary, MOST_BYTES / 2));
  page.addText(comparison && unchangedNote(comparison));
  page.addText(
    changelog &&
      `### Changelog\n\n${changelog.note}\n\n${fenced('md', [changelog.text.trimEnd().replaceAll('\n\n', '\n')])}`,
  );

  const outcomes = leftBehind.map(({ file, outcome }) => escapeMarkdown(`${file} ${outcome}`));
  page.addList(bullets('Not updated', outcomes, 'file'), MOST_BYTES / 8);
  const forLater = Math.min(Buffer.byteLength([...fixes, ...notes].join('')) * 2, MOST_BYTES / 4);
  page.addList(problemTable(others, summary.blobUrl), page.room - forLater);
  page.addList(bullets('This run', notes.map(escapeMarkdown), 'note'));
  page.addList({
    title: 'Fixes',
    lead: 'Remove the lines marked `-`, and add the lines marked `+`.\n\n',
    entries: fixes,
    noun: 'file',
  });
  return page.text;
}

/**
 * Returns the text of the pull request comment. `name` goes in the heading, to tell apart the jobs of a
 * GitHub Actions matrix. `runUrl` links to the job summary.
 */
export function commentMarkdown(
  summary: Summary,
  name: string | undefined,
  runUrl: string,
): string {
  const { comparison, failures } = summary;
  const page = new Page(MOST_COMMENT_BYTES);
  page.addText(`## compile-json${name ? ` (${inertWords(name)})` : ''}`);
  page.addText(firstLine(summary));
  const failed = failures
    .slice(0, MOST_IN_COMMENT)
    .map((text) => `**Failed:** ${inertWords(text)}`);
  page.addList(bullets(undefined, failed, 'failure'), MOST_COMMENT_BYTES / 4);
  page.addText(sectionsMarkdown(splitProblems(summary).sections, summary, page.room - 1000, true));
  page.addText(comparison && unchangedNote(comparison));
  page.addText(`[The job summary](${runUrl}) has the rest.`);
  return page.text.trimEnd();
}
