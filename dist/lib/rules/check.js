import { Document } from '../lesson/document.js';
import { RULES } from './all.js';
import { Draft } from './draft.js';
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
    document;
    options;
    known;
    place;
    draft;
    problems = new Map();
    errorLines = new Map();
    rule;
    repairs = [];
    rounds = 0;
    stopped = false;
    constructor(document, options) {
        this.document = document;
        this.options = options;
        this.known = options.known ?? KNOWN;
        this.place = options.place;
        this.draft = new Draft(document.source);
    }
    run() {
        const rules = RULES_BY_KIND[this.document.kind];
        for (let index = 0; index < rules.length && !this.stopped; index++) {
            const rule = rules[index];
            if (this.options.levels?.get(rule.name) === 'off')
                continue;
            this.apply(rule);
            while (this.repairs.length > 0 && !this.stopped) {
                this.readRepaired();
                // A repair can turn code into prose, which the limits have not seen yet.
                for (const limit of rules.slice(0, index))
                    if (limit.fatal)
                        this.apply(limit);
                this.apply(rule);
            }
        }
        return [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    }
    report({ at, message, severity: ownSeverity, fix, repair, target }) {
        const { rule, draft } = this;
        const level = this.options.levels?.get(rule.name);
        const severity = level ?? ownSeverity ?? rule.severity;
        const position = draft.position(at);
        const key = `${rule.name} ${position.line}:${position.column}`;
        if (!this.problems.has(key)) {
            const problem = { ...position, severity, rule: rule.name, message };
            const edits = fix && draft.originalEdits(fix);
            if (edits)
                problem.fix = edits;
            if (target !== undefined)
                problem.target = target;
            this.problems.set(key, problem);
        }
        // Only a file that gets no JSON is repaired, so JSON always comes from the text as written.
        if (severity !== 'error')
            return;
        for (const edit of repair ?? fix ?? [])
            this.repairs.push(edit);
        if (!this.errorLines.has(rule))
            this.errorLines.set(rule, []);
        this.errorLines.get(rule).push(position.line - 1);
        if (rule.fatal)
            this.stopped = true;
    }
    onLine(line) {
        return `on line ${this.draft.originalLine(line) + 1}`;
    }
    erred(rules, first, last) {
        const from = first === undefined ? 0 : this.draft.originalLine(first);
        const to = last === undefined ? Infinity : this.draft.originalLine(last);
        return rules.some((rule) => this.errorLines.get(rule)?.some((line) => line >= from && line <= to));
    }
    apply(rule) {
        if (this.stopped)
            return;
        this.rule = rule;
        rule.check(this.document, this);
    }
    readRepaired() {
        this.draft.repair(this.repairs);
        this.repairs = [];
        this.document = new Document(this.draft.source, this.document.kind, this.document.reader);
        if (++this.rounds > MOST_REPAIR_ROUNDS)
            this.stopped = true;
    }
}
