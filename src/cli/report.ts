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
  /** Only with a second reader. */
  reading?: Reading;
  /** Only with `--fix`. */
  fixed?: Reported[];
  /** What else the run did, a sentence each. */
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
  // What fails the run is counted, even where it is not shown.
  const hidden = warnings > 0 && failOn === 'warning';
  const unseen = hidden ? `, and ${count(warnings, 'warning')} that --quiet hides` : '';
  return `${opening}: ${errors > 0 ? count(errors, 'error') : 'no errors'}${unseen}.`;
}

const fixedLines = ({ fixed = [] }: Outcome, stream: NodeJS.WriteStream): string =>
  asLines(fixed.map((problem) => fixedLine(problem, screenOf(stream).paint)));

const readingLines = ({ reading }: Outcome): string[] =>
  reading ? [readingSentence(reading), ...readingNotes(reading)].map(printable) : [];

/** The verdict, with the second reader's counts on the same line, and then what else the run did. */
export function closingLines(args: Arguments, outcome: Outcome): string[] {
  const [counts, ...notes] = readingLines(outcome);
  return [[verdict(args, outcome), counts ?? []].flat().join(' '), ...notes, ...outcome.closing];
}

const summary = (args: Arguments, outcome: Outcome): string =>
  asLines([...closingLines(args, outcome), ...fixHints(args, outcome.problems)]);

type Reporter = (args: Arguments, outcome: Outcome, shown: Reported[]) => void | Promise<void>;

/** Only the text reporter puts anything but its problems on standard output. */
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
