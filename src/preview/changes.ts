/** Turns a comparison of two versions into the data for the preview page's report of what changed. */

import type { Comparison } from '../changes/found.js';
import { oldProblemMarker } from '../changes/old-problems.js';
import type { FileResult } from '../curriculum/curriculum.js';
import { headlineOf, unchangedNote } from '../report/changes/headline.js';
import { isOpinion, withProblems } from '../report/changes/problems.js';
import { byPlace, type Row } from '../report/changes/rows.js';
import { changeSections } from '../report/changes/sections.js';
import { reported, type Reported } from '../report/reported.js';
import { isError } from '../rules/problem.js';
import { fileNotes } from './file-notes.js';
import { changedContents, formerEntries, formerFile, removedOutline } from './former.js';
import type { PageChanges } from './page/data.js';
import type { PageRow, PageSection, RowGroup } from './page/report-data.js';

const groupsOf = (all: Row[]): RowGroup[] =>
  byPlace(all).map(({ place, rows }) => ({ place, rows: rows.map(pageRow) }));

const pageRow = ({ file, what, rule, lines, more }: Row): PageRow => ({
  file: file && { path: file.path, title: file.title },
  what,
  rule,
  lines,
  more: more && {
    lines: more.lines,
    answerKeys: more.keys,
    groups: more.rows && groupsOf(more.rows),
  },
});

const isNewError = (problem: Reported): boolean => isError(problem) && !problem.isOld;

function sectionsOf(comparison: Comparison, results: FileResult[]): PageSection[] {
  const markOld = oldProblemMarker(comparison);
  // Finding which problems existed before the change is slow, so we do it only for files with an error.
  const marked = results.map((file) => (file.problems.some(isError) ? markOld(file) : file));
  const problems = reported(marked, (path) => path);
  const opinions = problems.filter((problem) => isOpinion(problem) && !isNewError(problem));
  return withProblems(changeSections(comparison), problems.filter(isNewError), opinions).map(
    ({ rows, ...heading }) => ({ ...heading, groups: groupsOf(rows) }),
  );
}

/**
 * `results` must hold the problems of the current version. That includes any warnings from the
 * second reader (a person or model who answers the questions without seeing the answer keys).
 */
export function pageChanges(comparison: Comparison, results: FileResult[]): PageChanges {
  const files: PageChanges['files'] = Object.fromEntries(fileNotes(comparison));
  const contents = changedContents(comparison);
  for (const file of comparison.files) {
    const { path } = file;
    files[path] = { ...files[path]!, former: formerFile(file), contents: contents.get(path) };
  }
  return {
    headline: headlineOf(comparison),
    sections: sectionsOf(comparison, results),
    files,
    removed: removedOutline(comparison),
    formerEntries: formerEntries(comparison, files),
    unchanged: unchangedNote(comparison),
  };
}
