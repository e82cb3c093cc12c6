import { withoutComments } from '../lesson/comments.js';
import { Document } from '../lesson/document.js';
import type { Edit } from '../lesson/source.js';
import { RULES } from './all.js';
import { Draft } from './draft.js';
import { namesTurnedOff } from './front-matter/rule-comment.js';
import { Guesses } from './guesses.js';
import { type Diagnostic, toFix } from './problem.js';
import type { Place } from './place.js';
import type { Context, Finding, Rule, Severity } from './rule.js';
import type { Level } from './settings.js';
import { KNOWN, type Known } from './support/known.js';

export type { Level };

export interface CheckOptions {
  levels?: ReadonlyMap<string, Level>;
  known?: Known;
  place?: Place;
}

/** Each round reads the file again, so their number is bounded. The rest shows on the next run. */
const MOST_REPAIR_ROUNDS = 30;

const rulesFor = (kind: Document['kind']): Rule[] =>
  RULES.filter((rule) => rule.check && (rule.kinds ?? ['lesson']).includes(kind));

const RULES_BY_KIND = {
  lesson: rulesFor('lesson'),
  question: rulesFor('question'),
  glossary: rulesFor('glossary'),
  manifest: rulesFor('manifest'),
};

/** Every problem in a document, in the order of its lines. */
export function check(document: Document, options: CheckOptions = {}): Diagnostic[] {
  return new Checker(document, options).run();
}

class Checker implements Context {
  readonly known: Known;
  readonly place: Place | undefined;
  private readonly draft: Draft;
  private readonly problems = new Map<string, Diagnostic>();
  private readonly errorLines = new Map<Rule, number[]>();
  private rule!: Rule;
  private readonly guesses: Guesses;
  private document!: Document;
  private turnedOff: string[] = [];
  private repairs: Edit[] = [];
  /** Those of the waiting repairs that are no safe fix. */
  private guessedRepairs: Edit[] = [];
  private rounds = 0;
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

  run(): Diagnostic[] {
    const rules = RULES_BY_KIND[this.document.kind];
    for (let index = 0; index < rules.length && !this.stopped; index++) {
      const rule = rules[index]!;
      if (!this.isOn(rule)) continue;
      this.apply(rule);
      while (this.repairs.length > 0 && !this.stopped) {
        this.readRepaired(rule);
        // A repair can turn code into prose, which the limits have not seen yet.
        for (const limit of rules.slice(0, index)) if (limit.fatal) this.apply(limit);
        this.apply(rule);
      }
    }
    return [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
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
      if (finding.target !== undefined) problem.target = finding.target;
      this.problems.set(key, problem);
    }

    // Only a file that gets no JSON is repaired, so JSON always comes from the text as written.
    if (severity !== 'error') return;
    const repair = finding.repair ?? finding.fix ?? finding.unsafeFix ?? [];
    for (const edit of repair) this.repairs.push(edit);
    if (repair !== finding.fix) for (const edit of repair) this.guessedRepairs.push(edit);
    if (!this.errorLines.has(rule)) this.errorLines.set(rule, []);
    this.errorLines.get(rule)!.push(position.line - 1);
    if (rule.fatal) this.stopped = true;
  }

  erred(rules: Rule[], first?: number, last?: number): boolean {
    const from = first === undefined ? 0 : this.draft.originalLine(first);
    const to = last === undefined ? Infinity : this.draft.originalLine(last);
    return rules.some((rule) =>
      this.errorLines.get(rule)?.some((line) => line >= from && line <= to),
    );
  }

  private wording({
    message,
  }: Finding): Pick<Diagnostic, 'message' | 'relatedLine' | 'messageFor'> {
    if (typeof message === 'string') return { message };
    const relatedLine = this.draft.originalLine(message.line) + 1;
    const messageFor = (line: number): string => message.words(`on line ${line}`);
    return { message: messageFor(relatedLine), relatedLine, messageFor };
  }

  private isOn({ name, optIn, required }: Rule): boolean {
    if (this.turnedOff.length > 0 && !required && this.turnedOff.includes(name)) return false;
    const level = this.options.levels?.get(name);
    return level ? level !== 'off' : !optIn;
  }

  private apply(rule: Rule): void {
    if (this.stopped) return;
    this.rule = rule;
    rule.check!(this.document, this);
  }

  private read(document: Document): void {
    this.document = withoutComments(document, (edits) => this.draft.repair(edits));
    this.turnedOff = namesTurnedOff(this.document);
  }

  private readRepaired(rule: Rule): void {
    this.guesses.add(this.document, this.guessedRepairs, rule.reshapes === true);
    this.draft.repair(this.repairs);
    this.repairs = [];
    this.guessedRepairs = [];
    this.read(new Document(this.draft.source, this.document.kind, this.document.reader));
    if (++this.rounds > MOST_REPAIR_ROUNDS) this.stopped = true;
  }
}
