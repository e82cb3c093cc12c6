import type { Reading } from '../questions/reading.js';
import { jsonReport } from '../report/json.js';
import { inertJson, printable } from '../report/printable.js';
import { readingJson, readingNotes, readingSentence } from '../report/reading.js';
import { countProblems, describeProblems, type Reported } from '../report/reported.js';
import { sarifReport } from '../report/sarif.js';
import { countByRule, statisticsLines } from '../report/statistics.js';
import { fixedLine, problemLine } from '../report/text.js';
import { isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import type { Arguments } from './arguments.js';
import { fixHints } from './hint.js';
import { asLines, print, screenOf } from './terminal.js';

export interface Outcome {
  checked: number;
  problems: Reported[];
  /**
   * The results of the second reader (a person or model who answers the questions without seeing the
   * answer keys). They are set if `--answers` or `--model` was given.
   */
  reading?: Reading;
  /** The problems that were fixed, if `--fix` was given. */
  fixed?: Reported[];
  /** Sentences on what else the run did, which are printed below the count of problems. */
  closing: string[];
}

export async function problemsAsText(
  problems: Reported[],
  reporter: Arguments['reporter'],
  stream: NodeJS.WriteStream,
): Promise<string> {
  if (problems.length === 0) return '';
  const screen = screenOf(stream);
  if (reporter === 'compact')
    return asLines(problems.map((each) => problemLine(each, screen.paint)));
  const { textReport } = await import('../report/frames.js');
  return textReport(problems, screen);
}

function verdict({ quiet, failOn }: Arguments, { checked, problems }: Outcome): string {
  const opening = `Checked ${count(checked, 'file')}`;
  const { errors, warnings } = countProblems(problems);
  const old = problems.filter(({ isOld }) => isOld).length;
  if (!quiet)
    return `${opening}: ${describeProblems(problems)}${old > 0 ? `, ${old} of them from before this change` : ''}.`;
  // `--quiet` hides warnings. If they make the run fail, their number is still shown, because otherwise
  // the failure would have no visible cause.
  const hidden = warnings > 0 && failOn === 'warning';
  const unseen = hidden ? `, and ${count(warnings, 'warning')} that --quiet hides` : '';
  return `${opening}: ${errors > 0 ? count(errors, 'error') : 'no errors'}${unseen}.`;
}

const fixedLines = ({ fixed = [] }: Outcome, stream: NodeJS.WriteStream): string =>
  asLines(fixed.map((problem) => fixedLine(problem, screenOf(stream).paint)));

const readingLines = ({ reading }: Outcome): string[] =>
  reading ? [readingSentence(reading), ...readingNotes(reading)].map(printable) : [];

/** Returns the last lines of a report: first the counts of problems and questions, then the notes. */
export function closingLines(args: Arguments, outcome: Outcome): string[] {
  const [counts, ...notes] = readingLines(outcome);
  return [[verdict(args, outcome), counts ?? []].flat().join(' '), ...notes, ...outcome.closing];
}

const summary = (args: Arguments, outcome: Outcome): string =>
  asLines([...closingLines(args, outcome), ...fixHints(args, outcome.problems)]);

type Reporter = (args: Arguments, outcome: Outcome, shown: Reported[]) => void | Promise<void>;

/**
 * Only the text reporter prints its summary on standard output, because programs parse what the other
 * reporters print there.
 */
const REPORTERS: Record<Arguments['reporter'], Reporter> = {
  async text(args, outcome, shown) {
    const fixed = fixedLines(outcome, process.stdout);
    const problems = await problemsAsText(shown, 'text', process.stdout);
    print(`${fixed && `${fixed}\n`}${problems}${summary(args, outcome)}`);
  },
  async compact(args, outcome, shown) {
    process.stderr.write(fixedLines(outcome, process.stderr));
    print(await problemsAsText(shown, 'compact', process.stdout));
    process.stderr.write(summary(args, outcome));
  },
  json: (_, { checked, fixed, reading }, shown) =>
    print(jsonReport(checked, shown, fixed, reading)),
  sarif(_, outcome, shown) {
    process.stderr.write(fixedLines(outcome, process.stderr));
    print(sarifReport(shown));
    process.stderr.write(asLines(readingLines(outcome)));
  },
};

const reportStatistics: Reporter = (args, outcome, shown) => {
  const statistics = countByRule(shown);
  const questions = outcome.reading && readingJson(outcome.reading);
  if (args.reporter === 'json')
    return print(inertJson({ files: outcome.checked, statistics, questions }));
  process.stderr.write(fixedLines(outcome, process.stderr));
  print(asLines(statisticsLines(statistics)));
  if (args.reporter === 'text') print(summary(args, outcome));
  else process.stderr.write(summary(args, outcome));
};

export async function report(args: Arguments, outcome: Outcome): Promise<void> {
  const shown = args.quiet ? outcome.problems.filter(isError) : outcome.problems;
  await (args.statistics ? reportStatistics : REPORTERS[args.reporter])(args, outcome, shown);
}
