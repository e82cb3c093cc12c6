import { ConfigError, plainMessage } from '../curriculum/errors.js';
import { VERSION } from '../version.js';
import { parseArguments, type Arguments } from './arguments.js';
import { runCheck } from './check.js';
import { explain } from './explain.js';
import { HELP } from './help.js';
import { shownPath } from './paths.js';
import { runPreview } from './preview.js';
import { problemsAsText } from './report.js';
import { print, printNotice } from './terminal.js';

export const CANNOT_RUN = 2;

/** Runs the command, and returns its exit status. */
export async function run(argv: string[]): Promise<number> {
  let args: Arguments | undefined;
  try {
    args = parseArguments(argv);
    const { command } = args;
    if (command === 'check' || command === 'build') return (await runCheck(args)) ? 0 : 1;
    if (command === 'preview') await runPreview(args);
    else if (command === 'changes') (await import('./changes.js')).runChanges(args);
    else if (command === 'questions') await (await import('./questions.js')).runQuestions(args);
    else if (command === 'explain') print(explain(args.operands));
    else print(command === 'help' ? HELP : `${VERSION}\n`);
    return 0;
  } catch (error) {
    if (error instanceof ConfigError) {
      const { problems, lines } = error;
      const placed = problems.map((each) => ({ ...each, file: shownPath(error.file), lines }));
      process.stderr.write(await problemsAsText(placed, args!.reporter, process.stderr));
    }
    printNotice(plainMessage(error));
    return CANNOT_RUN;
  }
}
