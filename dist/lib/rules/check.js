import { withoutComments } from '../lesson/comments.js';
import { Document } from '../lesson/document.js';
import { RULES } from './all.js';
import { Draft } from './draft.js';
import { namesTurnedOff } from './front-matter/rule-comment.js';
import { Guesses } from './guesses.js';
import { toFix } from './problem.js';
import { KNOWN } from './support/known.js';
/** Each round reads the file again, so their number is bounded. The rest shows on the next run. */
const MOST_REPAIR_ROUNDS = 30;
const rulesFor = (kind) => RULES.filter((rule) => rule.check && (rule.kinds ?? ['lesson']).includes(kind));
const RULES_BY_KIND = {
    lesson: rulesFor('lesson'),
    question: rulesFor('question'),
    glossary: rulesFor('glossary'),
    manifest: rulesFor('manifest'),
};
/** Every problem in a document, in the order of its lines. */
export function check(document, options = {}) {
    return new Checker(document, options).run();
}
class Checker {
    options;
    known;
    place;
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
    stopped = false;
    constructor(document, options) {
        this.options = options;
        this.known = options.known ?? KNOWN;
        this.place = options.place;
        this.draft = new Draft(document.source);
        this.guesses = new Guesses(this.draft);
        this.read(document);
    }
    run() {
        const rules = RULES_BY_KIND[this.document.kind];
        for (let index = 0; index < rules.length && !this.stopped; index++) {
            const rule = rules[index];
            if (!this.isOn(rule))
                continue;
            this.apply(rule);
            while (this.repairs.length > 0 && !this.stopped) {
                this.readRepaired(rule);
                // A repair can turn code into prose, which the limits have not seen yet.
                for (const limit of rules.slice(0, index))
                    if (limit.fatal)
                        this.apply(limit);
                this.apply(rule);
            }
        }
        return [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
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
        if (!this.errorLines.has(rule))
            this.errorLines.set(rule, []);
        this.errorLines.get(rule).push(position.line - 1);
        if (rule.fatal)
            this.stopped = true;
    }
    erred(rules, first, last) {
        const from = first === undefined ? 0 : this.draft.originalLine(first);
        const to = last === undefined ? Infinity : this.draft.originalLine(last);
        return rules.some((rule) => this.errorLines.get(rule)?.some((line) => line >= from && line <= to));
    }
    wording({ message, }) {
        if (typeof message === 'string')
            return { message };
        const relatedLine = this.draft.originalLine(message.line) + 1;
        const messageFor = (line) => message.words(`on line ${line}`);
        return { message: messageFor(relatedLine), relatedLine, messageFor };
    }
    isOn({ name, optIn, required }) {
        if (this.turnedOff.length > 0 && !required && this.turnedOff.includes(name))
            return false;
        const level = this.options.levels?.get(name);
        return level ? level !== 'off' : !optIn;
    }
    apply(rule) {
        if (this.stopped)
            return;
        this.rule = rule;
        rule.check(this.document, this);
    }
    read(document) {
        this.document = withoutComments(document, (edits) => this.draft.repair(edits));
        this.turnedOff = namesTurnedOff(this.document);
    }
    readRepaired(rule) {
        this.guesses.add(this.document, this.guessedRepairs, rule.reshapes === true);
        this.draft.repair(this.repairs);
        this.repairs = [];
        this.guessedRepairs = [];
        this.read(new Document(this.draft.source, this.document.kind, this.document.reader));
        if (++this.rounds > MOST_REPAIR_ROUNDS)
            this.stopped = true;
    }
}
