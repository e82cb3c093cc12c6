import { withoutComments } from '../lesson/comments.js';
import { Document } from '../lesson/document.js';
import { Draft } from './draft.js';
import { Guesses } from './fixes/guesses.js';
import { namesTurnedOff } from './front-matter/rule-comment.js';
import { toFix } from './problem.js';
import { Passage, passagesOf } from './prose/passages.js';
import { checkFailure, filterFailure } from './rule-failure.js';
import { KNOWN } from './support/known.js';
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
export class Checker {
    options;
    known;
    place;
    hasComments = false;
    draft;
    problems = new Map();
    /** For each rule that has thrown an exception, the problem that reports the exception. */
    failures = new Map();
    errorLines = new Map();
    /**
     * The fatal rules (those whose error ends the check of the file) that have run so far. They run again
     * each time that the text is repaired.
     */
    fatalRules = [];
    rule;
    guesses;
    document;
    turnedOff = [];
    hasSettings = false;
    repairs = [];
    /** The edits in `repairs` that are guesses, which means that they do not come from a safe fix. */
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
    passes({ rule, onlyIf }) {
        try {
            return !this.stopped && (this.options.unfiltered === true || onlyIf(this.document));
        }
        catch (error) {
            if (this.isOn(rule))
                this.failures.set(rule.name, filterFailure(rule, error));
            return true;
        }
    }
    take({ rule, optIn, fatal }) {
        if (this.stopped || (this.hasSettings ? !this.isOn(rule) : optIn))
            return;
        if (fatal)
            this.fatalRules.push(rule);
        this.apply(rule);
        if (this.repairs.length > 0)
            this.settle(rule);
    }
    passages(document = this.document) {
        const filter = this.options.unfiltered ? undefined : this.rule.skips;
        return (filter ?? passagesOf)(document);
    }
    result() {
        const problems = [...this.failures.values(), ...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
        return {
            problems,
            isCutShort: this.stopped,
            hasFailed: this.failures.size > 0,
            reads: 1 + this.rounds,
        };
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
            if (finding.fixElsewhere)
                problem.fixElsewhere = finding.fixElsewhere;
            this.problems.set(key, problem);
        }
        // Only errors are repaired in memory. A file with an error is not compiled, so repaired text can
        // never end up in the JSON.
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
        if (this.errorLines.size === 0 || this.options.withoutWaiting)
            return false;
        const from = first === undefined ? 0 : this.draft.originalLine(first);
        const to = last === undefined ? Infinity : this.draft.originalLine(last);
        const names = rules?.map(({ name }) => name) ?? [...this.errorLines.keys()];
        return names.some((name) => this.errorLines.get(name)?.some((line) => line >= from && line <= to));
    }
    wording({ message, }) {
        if (typeof message === 'string')
            return { message };
        const relatedLine = this.draft.typedLine(message.line) + 1;
        const messageFor = (line) => message.words(`on line ${line}`);
        return { message: messageFor(relatedLine), relatedLine, messageFor };
    }
    isOn({ name, required, optIn }) {
        const level = this.options.levels?.get(name);
        if (level ? level === 'off' : optIn)
            return false;
        return required === true || !this.turnedOff.includes(name);
    }
    /**
     * Applies the rule's repairs and runs the rule again on the result, until the rule asks for no
     * more repairs.
     */
    settle(rule) {
        while (this.repairs.length > 0 && !this.stopped) {
            try {
                this.readRepaired(rule);
            }
            catch (error) {
                // Applying the repairs threw an exception half-way. Positions and fixes could be wrong from here
                // on, so the check stops.
                this.fail(rule, error);
                this.stopped = true;
            }
            // A repair can turn code into prose. The fatal rules, which enforce limits such as the nesting
            // depth, have not checked that prose yet, so run them again.
            for (const fatal of this.fatalRules)
                this.apply(fatal);
            this.apply(rule);
        }
    }
    apply(rule) {
        if (this.stopped)
            return;
        this.rule = rule;
        try {
            rule.check(this.document, this);
        }
        catch (error) {
            this.fail(rule, error);
        }
    }
    fail(rule, error) {
        const level = this.options.levels?.get(rule.name);
        this.failures.set(rule.name, checkFailure(rule, error, this.document, level));
        // A fatal rule checks something that the later rules rely on, such as a limit on nesting. If the
        // fatal rule has thrown, that check is incomplete, so the later rules must not run.
        if (rule.fatal)
            this.stopped = true;
    }
    read(document) {
        this.document = withoutComments(document, (edits) => this.draft.repair(edits));
        if (this.document !== document)
            this.hasComments = true;
        this.turnedOff = namesTurnedOff(this.document);
        this.hasSettings = this.options.levels !== undefined || this.turnedOff.length > 0;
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
