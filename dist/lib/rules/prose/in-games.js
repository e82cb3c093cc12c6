/** Makes a rule on prose also check the prompts, answers and explanations of a game. */
import { excerptsOf } from '../../lesson/game/excerpts.js';
import { LIMITS } from '../../lesson/limits.js';
import { tooDeep } from '../file/nesting-depth.js';
import { gameToCheck } from '../game/game-to-check.js';
import { perDocument } from '../support/markdown.js';
/**
 * Whether a text from a game is short enough, and nested shallowly enough, to parse as Markdown. The
 * block-length and nesting-depth rules cannot ensure that, because they skip text inside code fences.
 */
export const isWithinLimits = ({ document }) => document.source.text.length <= LIMITS.blockLength &&
    tooDeep(document.source, document.blocks, 0) === undefined;
export const excerptsIn = perDocument(excerptsOf);
const checkedExcerpts = perDocument((lesson) => excerptsIn(lesson).filter(isWithinLimits));
function inLesson(finding, { line, offset }) {
    const { at, message, fix, unsafeFix } = finding;
    const moved = (edits) => edits?.map((edit) => ({ ...edit, line: edit.line + line }));
    return {
        at: { start: at.start + offset, end: at.end + offset },
        message: typeof message === 'string' ? message : { ...message, line: message.line + line },
        fix: moved(fix),
        unsafeFix: moved(unsafeFix),
    };
}
const contextOf = (excerpt, lesson) => ({
    known: lesson.known,
    place: lesson.place,
    hasComments: false,
    asWritten: (line, end) => excerpt.document.source.lines.slice(line, end),
    passages: () => lesson.passages(excerpt.document),
    report: (finding) => lesson.report(inLesson(finding, excerpt)),
    erred: () => false,
});
export function alsoInGames(rule) {
    const { onlyIf } = rule;
    const check = rule.check;
    return {
        ...rule,
        onlyIf: onlyIf &&
            ((lesson) => onlyIf(lesson) || checkedExcerpts(lesson).some(({ document }) => onlyIf(document))),
        check(lesson, context) {
            check(lesson, context);
            const excerpts = checkedExcerpts(lesson);
            if (excerpts.length === 0 || !gameToCheck(lesson, context))
                return;
            for (const excerpt of excerpts)
                check(excerpt.document, contextOf(excerpt, context));
        },
    };
}
