/** Turns the results of a build into the files that the page shows. */
import type { Curriculum, FileResult } from '../curriculum/curriculum.js';
import { glossaryPath } from '../lesson/links.js';
import { findEntry } from '../rules/across-files/glossary.js';
import { fixKindOf, type Problem } from '../rules/problem.js';
import { parentOf } from '../text/paths.js';
import type { PageFile, PageProblem } from './page/data.js';

/** The most source lines to include for one problem, so that a long range does not bloat the page. */
const MOST_LINES = 6;
const CONTEXT_LINES = 1;

/** In JSON text, an address ends at a space, a closing bracket, a quote or an escape. */
const GLOSSARY_ADDRESS = /(?:https?:)?(?:\/\/)?(?:www\.)?enki\.com\/glossary\/[^\s)>\]"\\]+/gi;

function pageProblem(problem: Problem): PageProblem {
  const { line, column, endLine, endColumn, severity, rule, message } = problem;
  const place = { line, column, endLine, endColumn };
  return { ...place, severity, rule, message, fix: fixKindOf(problem) };
}

/**
 * Builds a `PageFile` that has problems but no content, which is all that a config file needs. Only
 * the source lines near a problem are included, to keep the page small.
 */
export function problemFile(path: string, problems: Problem[], source: string[] = []): PageFile {
  const lines: PageFile['lines'] = {};
  for (const { line, endLine } of problems) {
    const last = Math.min(endLine + CONTEXT_LINES, line + MOST_LINES - 1, source.length);
    for (let number = Math.max(1, line - CONTEXT_LINES); number <= last; number++)
      lines[number] = source[number - 1]!;
  }
  return { path, problems: problems.map(pageProblem), lines, glossary: {} };
}

/**
 * Returns the `language` of the nearest manifest that has one. The page uses this language to
 * highlight code blocks that do not name their own.
 */
function languageIn(curriculum: Curriculum, folder: string): string | undefined {
  const language = curriculum.manifestAt(folder)?.language;
  if (typeof language === 'string' && language.trim()) return language.trim();
  return folder ? languageIn(curriculum, parentOf(folder)) : undefined;
}

function glossaryLinks(curriculum: Curriculum, from: string, json: string): PageFile['glossary'] {
  const links: PageFile['glossary'] = {};
  for (const address of new Set(json.match(GLOSSARY_ADDRESS))) {
    const entry = glossaryPath(address);
    const path = entry && findEntry(curriculum, parentOf(from), entry);
    if (path && !curriculum.options.config.ignores(path)) links[address] = path;
  }
  return links;
}

/** Builds the page's data for one file. Pass `json` if you have it, to avoid compiling the file again. */
export function pageFile(
  curriculum: Curriculum,
  result: FileResult,
  json = curriculum.structuredJson(result.path),
): PageFile {
  const { path, kind, title, problems, lines } = result;
  return {
    ...problemFile(path, problems, lines),
    kind,
    title,
    json,
    glossary: glossaryLinks(curriculum, path, JSON.stringify(json ?? '')),
    language: languageIn(curriculum, parentOf(path)),
  };
}

/** Compiles the files at `paths` one by one, and then the glossary entries that they link to. */
export function* pageFiles(curriculum: Curriculum, paths: Iterable<string>): Generator<PageFile> {
  // Linked glossary entries are added to this set during the loop, and a set's iterator visits those too.
  const wanted = new Set(paths);
  for (const path of wanted) {
    const result = curriculum.compile(path);
    if (!result) continue;
    const file = pageFile(curriculum, result);
    for (const entry of Object.values(file.glossary)) wanted.add(entry);
    yield file;
  }
}
