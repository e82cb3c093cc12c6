/** From the results of a build to the files that the page shows. */
import type { StructuredFile } from '../compile/json.js';
import type { FileResult } from '../curriculum/curriculum.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { glossaryPath } from '../lesson/links.js';
import type { Problem } from '../rules/problem.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import type { Manifests } from './manifests.js';
import type { PageFile, PageProblem } from './page/data.js';

/** The lines shown of one problem's range, and those on each side of it. */
const MOST_LINES = 6;
const CONTEXT_LINES = 1;

/** In JSON text, an address ends at a space, a closing bracket, a quote or an escape. */
const GLOSSARY_ADDRESS = /(?:https?:)?(?:\/\/)?(?:www\.)?enki\.com\/glossary\/[^\s)>\]"\\]+/gi;

function pageProblem(problem: Problem): PageProblem {
  const { line, column, endLine, endColumn, severity, rule, message, fix } = problem;
  const place = { line, column, endLine, endColumn };
  return { ...place, severity, rule, message, fix: fix && (fix.safe ? 'safe' : 'unsafe') };
}

/** A file of which only its problems are shown. */
export function problemFile(path: string, problems: Problem[], source: string[] = []): PageFile {
  const lines: PageFile['lines'] = {};
  for (const { line, endLine } of problems) {
    const last = Math.min(endLine + CONTEXT_LINES, line + MOST_LINES - 1, source.length);
    for (let number = Math.max(1, line - CONTEXT_LINES); number <= last; number++)
      lines[number] = source[number - 1]!;
  }
  return { path, problems: problems.map(pageProblem), lines, glossary: {} };
}

/** The entry in the nearest `glossary` folder beside `folder` or above it. */
function findEntry(curriculum: DiskCurriculum, folder: string, entry: string): string | undefined {
  const path = joinPath(folder, `glossary/${entry}`);
  const name = curriculum.markdownIn(parentOf(path)).get(nameOf(path))?.[0];
  if (name) return joinPath(parentOf(path), name);
  return folder ? findEntry(curriculum, parentOf(folder), entry) : undefined;
}

function glossaryLinks(
  curriculum: DiskCurriculum,
  from: string,
  json: string,
): PageFile['glossary'] {
  const links: PageFile['glossary'] = {};
  for (const address of new Set(json.match(GLOSSARY_ADDRESS))) {
    const entry = glossaryPath(address);
    const path = entry && findEntry(curriculum, parentOf(from), entry);
    if (path && !curriculum.options.config.ignores(path)) links[address] = path;
  }
  return links;
}

function pageFile(curriculum: DiskCurriculum, manifests: Manifests, result: FileResult): PageFile {
  const { path, kind, title, problems, lines } = result;
  const json = result.json && new TextDecoder().decode(result.json);
  return {
    ...problemFile(path, problems, lines),
    kind,
    title,
    json: json === undefined ? undefined : (JSON.parse(json) as StructuredFile),
    glossary: glossaryLinks(curriculum, path, json ?? ''),
    language: manifests.languageIn(parentOf(path)),
  };
}

/**
 * Compiles the files at `paths` one by one, and then the glossary entries that they link to.
 * `curriculum` must compile to `structured`.
 */
export function* pageFiles(
  curriculum: DiskCurriculum,
  manifests: Manifests,
  paths: Iterable<string>,
): Generator<PageFile> {
  // A set's iterator also visits what is added on the way.
  const wanted = new Set(paths);
  for (const path of wanted) {
    const result = curriculum.compile(path);
    if (!result) continue;
    const file = pageFile(curriculum, manifests, result);
    for (const entry of Object.values(file.glossary)) wanted.add(entry);
    yield file;
  }
}
