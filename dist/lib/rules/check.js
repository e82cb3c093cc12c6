import { withoutComments } from '../lesson/comments.js';
import { Document } from '../lesson/document.js';
import { Draft } from './draft.js';
import { namesTurnedOff } from './front-matter/rule-comment.js';
import { Guesses } from './guesses.js';
import { toFix } from './problem.js';
import { stagesFor } from './steps.js';
import { KNOWN } from './support/known.js';
/** Each round reads the file again, so their number is bounded. The rest shows on the next run. */
const MOST_REPAIR_ROUNDS = 30;
/** A file of over 10,000 lines gets fewer rounds. */
const MOST_LINES_READ_AGAIN = 300_000;
/** Every problem in a document, in the order of its lines. */
export function check(document, options = {}) {
    return checkEach([{ document, options }])[0];
}
/**
 * What `check` gives for each. One rule takes all the documents before the next rule starts, so its
 * code stays in the processor's cache.
 */
export function checkEach(jobs) {
    const alike = new Map();
    const checkers = jobs.map(({ document, options }) => {
        const checker = new Checker(document, options);
        const stages = stagesFor(document.kind, options.levels);
        if (!alike.get(stages)?.push(checker))
            alike.set(stages, [checker]);
        return checker;
    });
    for (const [stages, group] of alike) {
        for (const { mayApply, steps } of stages) {
            const concerned = mayApply ? group.filter((checker) => checker.passes(mayApply)) : group;
            if (concerned.length > 0)
                for (const step of steps)
                    takeStep(step, concerned);
        }
    }
    return checkers.map((checker) => checker.result());
}
function takeStep(step, checkers) {
    for (let index = 0; index < checkers.length; index++)
        checkers[index].take(step);
}
class Checker {
    options;
    known;
    place;
    hasComments = false;
    draft;
    problems = new Map();
    errorLines = new Map();
    rule;
    guesses;
    document;
    turnedOff = [];
    repairs = [];
    /** Those of the waiting repairs that are no safe fix. */
    guessedRepairs = [];
    rounds = 0;
    linesReadAgain = 0;
    stopped = false;
    constructor(document, options) {
        this.options = options;
        this.known = options.known ?? KNOWN;
        this.place = options.place;
        this.draft = new Draft(document.source);
        this.guesses = new Guesses(this.draft);
        this.read(document);
    }
    passes(test) {
        return !this.stopped && test(this.document);
    }
    take(step) {
        if (this.stopped || (this.turnedOff.length > 0 && this.isTurnedOff(step.rule)))
            return;
        this.rule = step.rule;
        step.check(this.document, this);
        if (this.repairs.length > 0)
            this.settle(step);
    }
    result() {
        if (this.problems.size === 0)
            return [];
        return [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    }
    asWritten(line, end) {
        return this.draft.originalLines(line, end);
    }
    report(finding) {
        const { rule, draft } = this;
        const level = this.options.levels?.get(rule.name);
        const severity = level ?? finding.severity ?? rule.severity;
        const position = draft.position(finding.at);
        const key = `${rule.name} ${position.line}:${position.column}`;
        if (!this.problems.has(key)) {
            const problem = {
                ...position,
                severity,
                rule: rule.name,
                ...this.wording(finding),
            };
            const offered = finding.fix ?? finding.unsafeFix;
            const edits = offered?.length ? draft.originalEdits(offered) : undefined;
            if (edits)
                problem.fix = toFix(edits, !!finding.fix && !this.guesses.underlie(edits));
            if (finding.target !== undefined)
                problem.target = finding.target;
            this.problems.set(key, problem);
        }
        // Only a file that gets no JSON is repaired, so JSON always comes from the text as written.
        if (severity !== 'error')
            return;
        const repair = finding.repair ?? finding.fix ?? finding.unsafeFix ?? [];
        for (const edit of repair)
            this.repairs.push(edit);
        if (repair !== finding.fix)
            for (const edit of repair)
                this.guessedRepairs.push(edit);
        if (!this.errorLines.has(rule.name))
            this.errorLines.set(rule.name, []);
        this.errorLines.get(rule.name).push(position.line - 1);
        if (rule.fatal)
            this.stopped = true;
    }
    erred(rules, first, last) {
        if (this.errorLines.size === 0)
            return false;
        const from = first === undefined ? 0 : this.draft.originalLine(first);
        const to = last === undefined ? Infinity : this.draft.originalLine(last);
        return rules.some((rule) => this.errorLines.get(rule.name)?.some((line) => line >= from && line <= to));
    }
    wording({ message, }) {
        if (typeof message === 'string')
            return { message };
        const relatedLine = this.draft.originalLine(message.line) + 1;
        const messageFor = (line) => message.words(`on line ${line}`);
        return { message: messageFor(relatedLine), relatedLine, messageFor };
    }
    isTurnedOff({ name, required }) {
        return !required && this.turnedOff.includes(name);
    }
    /** Reads the repaired text, and runs the rule again, until it has no more repairs. */
    settle({ rule, limits }) {
        while (this.repairs.length > 0 && !this.stopped) {
            this.readRepaired(rule);
            // A repair can turn code into prose, which the limits have not seen yet.
            for (const limit of limits)
                this.apply(limit);
            this.apply(rule);
        }
    }
    apply(rule) {
        if (this.stopped)
            return;
        this.rule = rule;
        rule.check(this.document, this);
    }
    read(document) {
        this.document = withoutComments(document, (edits) => this.draft.repair(edits));
        if (this.document !== document)
            this.hasComments = true;
        this.turnedOff = namesTurnedOff(this.document);
    }
    readRepaired(rule) {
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
