/**
 * Works out the corrections for the files that the run has checked. On a pull request it uses each file's
 * text at the head commit, because that is the text that a suggestion edits.
 */
import { faultyFiles } from '../../../curriculum/build.js';
import type { FileResult } from '../../../curriculum/curriculum.js';
import { pathInside, realPath } from '../../../files/paths.js';
import { Document } from '../../../lesson/document.js';
import { Source } from '../../../lesson/source.js';
import type { Diagnostic } from '../../../rules/problem.js';
import { hunkTest } from '../../changes/patch.js';
import type { Scope } from '../../changes/scope.js';
import type { Job } from '../../job.js';
import type { HeadText, HeadTexts } from '../head-texts.js';
import { correctionsOf, type Correction } from './corrections.js';

/**
 * Our parser treats a carriage return without a line feed as a line break, and git does not. In a file that
 * has one, our line numbers would not match those of the diff.
 */
const LONE_RETURN = /\r(?!\n)/;

export interface Proposal {
  /** The file's path from the repository's top. */
  file: string;
  source: Source;
  corrections: Correction[];
  /** Whether GitHub accepts a review comment on the lines from `first` to `last`. */
  isInDiff: (first: number, last: number) => boolean;
  /**
   * True if we could not read the file at the pull request's head commit, and used the checkout's version.
   */
  isInDoubt: boolean;
}

export async function propose(job: Job, scope: Scope, heads: HeadTexts): Promise<Proposal[]> {
  const { curriculum, checkout, event, inputs } = job;
  const isOnPullRequest = event.pullRequest !== undefined && checkout.isOnGitHub;
  const proposals = new Map<string, Proposal>();
  for (const result of faultyFiles(scope.build)) {
    if (!result.problems.some(({ fix }) => fix)) continue;
    // For a symbolic link, the fix is proposed for the file that the link points to.
    const path = pathInside(inputs.root, realPath(curriculum.disk.absolute(result.path)));
    const loaded = curriculum.load(result.path);
    if (path === undefined || proposals.has(path) || !loaded || 'problem' in loaded) continue;

    const listed = isOnPullRequest ? scope.changed?.get(path) : undefined;
    const head: HeadText = listed ? await heads.read(path) : 'absent';
    const hasHead = typeof head !== 'string';
    const source = hasHead ? new Source(head.text) : loaded.document.source;
    const document = new Document(source, loaded.kind, loaded.document.reader);
    const isInDiff = hunkTest(hasHead && !LONE_RETURN.test(head.text) ? listed!.patch : undefined);
    proposals.set(path, {
      file: checkout.inRepository(path),
      source,
      corrections: correctionsOf(document, {
        check: reportedOnly(job, result, document),
        isInDiff: (line) => isInDiff(line, line),
      }),
      isInDiff,
      isInDoubt: head === 'unknown',
    });
  }
  return [...proposals.values()];
}

/**
 * Returns a function that checks `given` (the author's version of the file) or a fixed copy of it. The
 * function ignores any problem of `given` that the run has not reported, such as a mistake that the base
 * branch has already fixed.
 */
function reportedOnly(
  { curriculum }: Job,
  { path, problems, lines = [] }: FileResult,
  given: Document,
): (document: Document) => Diagnostic[] {
  const spot = ({ rule, line }: Diagnostic, text: string[]): string => `${rule} ${text[line - 1]}`;
  const reported = new Set(problems.map((problem) => spot(problem, lines)));
  const atFirst = curriculum.check(path, given);
  const unreported = new Set(
    atFirst.map((problem) => spot(problem, given.source.lines)).filter((at) => !reported.has(at)),
  );
  return (document) =>
    (document === given ? atFirst : curriculum.check(path, document)).filter(
      (problem) => !unreported.has(spot(problem, document.source.lines)),
    );
}
