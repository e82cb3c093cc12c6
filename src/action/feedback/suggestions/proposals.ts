/** The corrections for the files in scope, on the text that the author has. */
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

/** git counts no line there, and a lesson does. */
const LONE_RETURN = /\r(?!\n)/;

export interface Proposal {
  /** As the repository names it. */
  file: string;
  source: Source;
  corrections: Correction[];
  /** Whether GitHub takes a comment on these lines. */
  isInDiff: (first: number, last: number) => boolean;
  /** Whether the author's text could not be read, and the checkout's stands in. */
  isInDoubt: boolean;
}

export async function propose(job: Job, scope: Scope, heads: HeadTexts): Promise<Proposal[]> {
  const { curriculum, checkout, event, inputs } = job;
  const isOnPullRequest = event.pullRequest !== undefined && checkout.isOnGitHub;
  const proposals = new Map<string, Proposal>();
  for (const result of faultyFiles(scope.build)) {
    if (!result.problems.some(({ fix }) => fix)) continue;
    // A link's text is mended where it lies.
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

/** A check that passes over what the run has not reported, such as a mistake that the base has mended. */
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
