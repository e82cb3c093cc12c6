/** The reader of games notes where the syntax is broken. These rules give each fault its words. */
import type { Document } from '../../lesson/document.js';
import type { FaultKind } from '../../lesson/game/game.js';
import { Source } from '../../lesson/source.js';
import { fixWith, type Context, type Rule } from '../rule.js';
import { gameToCheck } from './game-to-check.js';

export interface Wording {
  /** A function gets the text of the faulty line. */
  message: string | ((text: string) => string);
  /** Whether the reader's edits can be the only thing meant. */
  isCertain?: boolean | ((source: Source, line: number) => boolean);
  /** The text could be meant as it stands, so even an error's rule only warns. */
  mayBeMeant?: boolean;
}

type Wordings = Partial<Record<FaultKind, Wording>>;

function reportFaults(document: Document, context: Context, wordings: Wordings): void {
  const { source } = document;
  for (const { kind, line, edits } of gameToCheck(document, context)?.faults ?? []) {
    const wording = wordings[kind];
    if (!wording) continue;
    const { message, isCertain = false, mayBeMeant } = wording;
    context.report({
      at: source.lineRange(line),
      message: typeof message === 'string' ? message : message(source.line(line)),
      severity: mayBeMeant ? 'warning' : undefined,
      ...(edits &&
        fixWith(edits, typeof isCertain === 'function' ? isCertain(source, line) : isCertain)),
      // The reader has gone on as if the fault were mended.
      repair: [],
    });
  }
}

/** Makes a rule report some kinds of fault before its own check. Its type lets `all.ts` prove that no kind is left out. */
export function withFaults<Kind extends FaultKind>(
  wordings: Record<Kind, Wording>,
  rule: Rule,
): Rule & { faults: Kind[] } {
  return {
    ...rule,
    faults: Object.keys(wordings) as Kind[],
    check(document, context) {
      reportFaults(document, context, wordings);
      rule.check?.(document, context);
    },
  };
}
