import { jsonReport } from '../report/json.js';
import { countProblems, describeProblems, type Reported } from '../report/reported.js';
import { sarifReport } from '../report/sarif.js';
import { fixedLine, problemLine } from '../report/text.js';
import { isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import type { Arguments } from './arguments.js';
import { fixHints } from './hint.js';
import { asLines, print, screenOf } from './terminal.js';

export interface Outcome {
  checked: number;
  problems: Reported[];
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

export function verdict({ quiet, failOn }: Arguments, { checked, problems }: Outcome): string {
  const opening = `Checked ${count(checked, 'file')}`;
  const { errors, warnings } = countProblems(problems);
  if (!quiet) return `${opening}: ${describeProblems(problems)}.`;
  // What fails the run is counted, even where it is not shown.
  const hidden = warnings > 0 && failOn === 'warning';
  const unseen = hidden ? `, and ${count(warnings, 'warning')} that --quiet hides` : '';
  return `${opening}: ${errors > 0 ? count(errors, 'error') : 'no errors'}${unseen}.`;
}

/** Only the text reporter puts anything but its problems on standard output. */
export async function report(args: Arguments, outcome: Outcome): Promise<void> {
  const { reporter, quiet } = args;
  const { checked, fixed, closing } = outcome;
  const { stdout, stderr } = process;
  const shown = quiet ? outcome.problems.filter(isError) : outcome.problems;
  if (reporter === 'json') return print(jsonReport(checked, shown, fixed));

  const { paint } = screenOf(reporter === 'text' ? stdout : stderr);
  const changes = asLines((fixed ?? []).map((problem) => fixedLine(problem, paint)));
  if (reporter === 'sarif') {
    stderr.write(changes);
    return print(sarifReport(shown));
  }
  const problems = await problemsAsText(shown, reporter, stdout);
  const summary = asLines([verdict(args, outcome), ...closing, ...fixHints(args, shown)]);
  if (reporter === 'text') return print(`${changes && `${changes}\n`}${problems}${summary}`);
  stderr.write(changes);
  print(problems);
  stderr.write(summary);
}
