/**
 * The parser of games in `lesson/game/` records syntax faults without messages. This file lets a rule
 * report those faults with its own messages.
 */
import type { Document } from '../../lesson/document.js';
import type { FaultKind } from '../../lesson/game/game.js';
import { Source } from '../../lesson/source.js';
import { fixWith, type Context, type Rule } from '../rule.js';
import { gameToCheck } from './game-to-check.js';

export interface Wording {
  /** The message, or a function that makes the message from the text of the faulty line. */
  message: string | ((text: string) => string);
  /**
   * Whether the edits that the parser of games proposes are the only possible correction, and so are a
   * safe fix.
   */
  isCertain?: boolean | ((source: Source, line: number) => boolean);
  /**
   * Whether the author may have written the text this way on purpose. The fault is then a warning, even
   * if the rule's severity is "error".
   */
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
      // No repair is needed, because the parser has already read the rest of the game as if the fault
      // were fixed.
      repair: [],
    });
  }
}

/**
 * Returns a rule that reports the given kinds of fault, and then runs its own check. The return
 * type lists those kinds, so that `all.ts` can prove that every kind has a rule.
 */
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
