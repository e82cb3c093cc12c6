import { withoutComments } from '../lesson/comments.js';
import { Document } from '../lesson/document.js';
import { Draft } from './draft.js';
import { Guesses } from './fixes/guesses.js';
import { namesTurnedOff } from './front-matter/rule-comment.js';
import { toFix } from './problem.js';
import { Passage, passagesOf } from './prose/passages.js';
import { KNOWN } from './support/known.js';
/** Each round reads the file again, so their number is bounded. The rest shows on the next run. */
const MOST_REPAIR_ROUNDS = 30;
/** A file of over 10,000 lines gets fewer rounds. */
const MOST_LINES_READ_AGAIN = 300_000;
/** Takes one document through the rules. Its fixes are as the rules made them, and not yet tried. */
export class Checker {
    options;
    known;
    place;
    hasComments = false;
    draft;
    problems = new Map();
    errorLines = new Map();
    /** The rules so far after whose error nothing more is read. */
    limits = [];
    rule;
    guesses;
    document;
    turnedOff = [];
    hasSettings = false;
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
    passes(onlyIf) {
        return !this.stopped && (this.options.unfiltered === true || onlyIf(this.document));
    }
    take({ rule, check, optIn, fatal }) {
        if (this.stopped || (this.hasSettings ? !this.isOn(rule) : optIn))
            return;
        if (fatal)
            this.limits.push(rule);
        this.rule = rule;
        check(this.document, this);
        if (this.repairs.length > 0)
            this.settle(rule);
    }
    passages(document = this.document) {
        const filter = this.options.unfiltered ? undefined : this.rule.skips;
        return (filter ?? passagesOf)(document);
    }
    result() {
        const problems = [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
        return { problems, isCutShort: this.stopped, reads: 1 + this.rounds };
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
        const names = rules?.map(({ name }) => name) ?? [...this.errorLines.keys()];
        return names.some((name) => this.errorLines.get(name)?.some((line) => line >= from && line <= to));
    }
    wording({ message, }) {
        if (typeof message === 'string')
            return { message };
        const relatedLine = this.draft.originalLine(message.line) + 1;
        const messageFor = (line) => message.words(`on line ${line}`);
        return { message: messageFor(relatedLine), relatedLine, messageFor };
    }
    isOn({ name, required, optIn }) {
        const level = this.options.levels?.get(name);
        if (level ? level === 'off' : optIn)
            return false;
        return required === true || !this.turnedOff.includes(name);
    }
    /** Reads the repaired text, and runs the rule again, until it has no more repairs. */
    settle(rule) {
        while (this.repairs.length > 0 && !this.stopped) {
            this.readRepaired(rule);
            // A repair can turn code into prose, which the limits have not seen yet.
            for (const limit of this.limits)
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
