import { withoutComments } from '../lesson/comments.js';
import { Document } from '../lesson/document.js';
import type { Edit } from '../lesson/source.js';
import { Draft } from './draft.js';
import { Guesses } from './fixes/guesses.js';
import { namesTurnedOff } from './front-matter/rule-comment.js';
import type { Place } from './place.js';
import { toFix, type Diagnostic } from './problem.js';
import { Passage, passagesOf } from './prose/passages.js';
import type { Context, Finding, Rule, Severity } from './rule.js';
import { checkFailure, filterFailure } from './rule-failure.js';
import type { Level } from './settings.js';
import { KNOWN, type Known } from './support/known.js';

export interface CheckOptions {
  levels?: ReadonlyMap<string, Level>;
  known?: Known;
  place?: Place;
  /**
   * Ignores every rule's `onlyIf` and `skips`. Tests use this to prove that those filters change no
   * result.
   */
  unfiltered?: boolean;
  /**
   * Makes `context.erred` always false, so that no rule skips its check because of an earlier error. The
   * result then includes the warnings that would appear once that error is fixed.
   */
  withoutWaiting?: boolean;
}

/**
 * A rule that has a `check` function. The fields that the checker reads for every document are copied
 * from the rule, for speed.
 */
export interface Step {
  rule: Rule;
  onlyIf: Rule['onlyIf'];
  optIn: boolean;
  fatal: boolean;
}

export interface Checked {
  problems: Diagnostic[];
  /** Whether the check stopped early, so that the file may have more problems. */
  isCutShort: boolean;
  /** Whether a rule has thrown. */
  hasFailed: boolean;
  /** How often the text was parsed: once at the start, and again after each round of repairs. */
  reads: number;
}

export interface CheckJob {
  document: Document;
  options: CheckOptions;
}

/** Runs a list of rules on some documents. The fixes in the result have not been tried yet. */
export type Runner = (jobs: CheckJob[]) => Checked[];

/**
 * The checker repairs errors in memory and then parses the file again, at most about this many times. Any
 * further problems are reported once the author has fixed the earlier ones.
 */
const MOST_REPAIR_ROUNDS = 30;
/**
 * Limits the total number of lines that are parsed again after repairs. A file of over 10,000 lines hits
 * this limit before it hits `MOST_REPAIR_ROUNDS`.
 */
const MOST_LINES_READ_AGAIN = 300_000;

/**
 * Runs the rules on one document and collects their problems. Fixes are stored as the rules made
 * them; `fixes/trial.ts` tries them afterwards.
 */
export class Checker implements Context {
  readonly known: Known;
  readonly place: Place | undefined;
  hasComments = false;
  private readonly draft: Draft;
  private readonly problems = new Map<string, Diagnostic>();
  /** For each rule that has thrown an exception, the problem that reports the exception. */
  private readonly failures = new Map<string, Diagnostic>();
  private readonly errorLines = new Map<string, number[]>();
  /**
   * The fatal rules (those whose error ends the check of the file) that have run so far. They run again
   * each time that the text is repaired.
   */
  private readonly fatalRules: Rule[] = [];
  private rule!: Rule;
  private readonly guesses: Guesses;
  private document!: Document;
  private turnedOff: string[] = [];
  private hasSettings = false;
  private repairs: Edit[] = [];
  /** The edits in `repairs` that are guesses, which means that they do not come from a safe fix. */
  private guessedRepairs: Edit[] = [];
  private rounds = 0;
  private linesReadAgain = 0;
  private stopped = false;

  constructor(
    document: Document,
    private readonly options: CheckOptions,
  ) {
    this.known = options.known ?? KNOWN;
    this.place = options.place;
    this.draft = new Draft(document.source);
    this.guesses = new Guesses(this.draft);
    this.read(document);
  }

  passes({ rule, onlyIf }: Step): boolean {
    try {
      return !this.stopped && (this.options.unfiltered === true || onlyIf!(this.document));
    } catch (error) {
      if (this.isOn(rule)) this.failures.set(rule.name, filterFailure(rule, error));
      return true;
    }
  }

  take({ rule, optIn, fatal }: Step): void {
    if (this.stopped || (this.hasSettings ? !this.isOn(rule) : optIn)) return;
    if (fatal) this.fatalRules.push(rule);
    this.apply(rule);
    if (this.repairs.length > 0) this.settle(rule);
  }

  passages(document: Document = this.document): Passage[] {
    const filter = this.options.unfiltered ? undefined : this.rule.skips;
    return (filter ?? passagesOf)(document);
  }

  result(): Checked {
    const problems = [...this.failures.values(), ...this.problems.values()].sort(
      (a, b) => a.line - b.line || a.column - b.column,
    );
    return {
      problems,
      isCutShort: this.stopped,
      hasFailed: this.failures.size > 0,
      reads: 1 + this.rounds,
    };
  }

  asWritten(line: number, end: number): string[] {
    return this.draft.originalLines(line, end);
  }

  report(finding: Finding): void {
    const { rule, draft } = this;
    const level = this.options.levels?.get(rule.name) as Severity | undefined;
    const severity = level ?? finding.severity ?? rule.severity;
    const position = draft.position(finding.at);

    const key = `${rule.name} ${position.line}:${position.column}`;
    if (!this.problems.has(key)) {
      const problem: Diagnostic = {
        ...position,
        severity,
        rule: rule.name,
        ...this.wording(finding),
      };
      const offered = finding.fix ?? finding.unsafeFix;
      const edits = offered?.length ? draft.originalEdits(offered) : undefined;
      if (edits) problem.fix = toFix(edits, !!finding.fix && !this.guesses.underlie(edits));
      if (finding.fixElsewhere) problem.fixElsewhere = finding.fixElsewhere;
      this.problems.set(key, problem);
    }

    // Only errors are repaired in memory. A file with an error is not compiled, so repaired text can
    // never end up in the JSON.
    if (severity !== 'error') return;
    const repair = finding.repair ?? finding.fix ?? finding.unsafeFix ?? [];
    for (const edit of repair) this.repairs.push(edit);
    if (repair !== finding.fix) for (const edit of repair) this.guessedRepairs.push(edit);
    if (!this.errorLines.has(rule.name)) this.errorLines.set(rule.name, []);
    this.errorLines.get(rule.name)!.push(position.line - 1);
    if (rule.fatal) this.stopped = true;
  }

  erred(rules?: Rule[], first?: number, last?: number): boolean {
    if (this.errorLines.size === 0 || this.options.withoutWaiting) return false;
    const from = first === undefined ? 0 : this.draft.originalLine(first);
    const to = last === undefined ? Infinity : this.draft.originalLine(last);
    const names = rules?.map(({ name }) => name) ?? [...this.errorLines.keys()];
    return names.some((name) =>
      this.errorLines.get(name)?.some((line) => line >= from && line <= to),
    );
  }

  private wording({
    message,
  }: Finding): Pick<Diagnostic, 'message' | 'relatedLine' | 'messageFor'> {
    if (typeof message === 'string') return { message };
    const relatedLine = this.draft.typedLine(message.line) + 1;
    const messageFor = (line: number): string => message.words(`on line ${line}`);
    return { message: messageFor(relatedLine), relatedLine, messageFor };
  }

  private isOn({ name, required, optIn }: Rule): boolean {
    const level = this.options.levels?.get(name);
    if (level ? level === 'off' : optIn) return false;
    return required === true || !this.turnedOff.includes(name);
  }

  /**
   * Applies the rule's repairs and runs the rule again on the result, until the rule asks for no
   * more repairs.
   */
  private settle(rule: Rule): void {
    while (this.repairs.length > 0 && !this.stopped) {
      try {
        this.readRepaired(rule);
      } catch (error) {
        // Applying the repairs threw an exception half-way. Positions and fixes could be wrong from here
        // on, so the check stops.
        this.fail(rule, error);
        this.stopped = true;
      }
      // A repair can turn code into prose. The fatal rules, which enforce limits such as the nesting
      // depth, have not checked that prose yet, so run them again.
      for (const fatal of this.fatalRules) this.apply(fatal);
      this.apply(rule);
    }
  }

  private apply(rule: Rule): void {
    if (this.stopped) return;

    this.rule = rule;
    try {
      rule.check!(this.document, this);
    } catch (error) {
      this.fail(rule, error);
    }
  }

  private fail(rule: Rule, error: unknown): void {
    const level = this.options.levels?.get(rule.name) as Severity | undefined;
    this.failures.set(rule.name, checkFailure(rule, error, this.document, level));
    // A fatal rule checks something that the later rules rely on, such as a limit on nesting. If the
    // fatal rule has thrown, that check is incomplete, so the later rules must not run.
    if (rule.fatal) this.stopped = true;
  }

  private read(document: Document): void {
    this.document = withoutComments(document, (edits) => this.draft.repair(edits));
    if (this.document !== document) this.hasComments = true;
    this.turnedOff = namesTurnedOff(this.document);
    this.hasSettings = this.options.levels !== undefined || this.turnedOff.length > 0;
  }

  private readRepaired(rule: Rule): void {
    this.guesses.add(this.document, this.guessedRepairs, rule.reshapes === true);
    this.draft.repair(this.repairs);
    this.repairs = [];
    this.guessedRepairs = [];
    this.read(new Document(this.draft.source, this.document.kind, this.document.reader));
    this.linesReadAgain += this.draft.source.lines.length;
    if (++this.rounds > MOST_REPAIR_ROUNDS || this.linesReadAgain > MOST_LINES_READ_AGAIN) {
      this.stopped = true;
    }
  }
}
