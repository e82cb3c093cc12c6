/** Takes a rule on prose into the prompts, answers and explanations of a game. */
import { excerptsOf } from '../../lesson/game/excerpts.js';
import { LIMITS } from '../../lesson/limits.js';
import { tooDeep } from '../file/nesting-depth.js';
import { gameToCheck } from '../game/game-to-check.js';
import { perDocument } from '../support/markdown.js';
/** The limits that keep these rules quick have not seen what a game has in its fences. */
const isWithinLimits = ({ document }) => document.source.text.length <= LIMITS.blockLength &&
    tooDeep(document.source, document.blocks, 0) === undefined;
export const checkedExcerpts = perDocument((lesson) => excerptsOf(lesson).filter(isWithinLimits));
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
    report: (finding) => lesson.report(inLesson(finding, excerpt)),
    erred: () => false,
});
export const alsoInGames = (rule) => ({
    ...rule,
    check(lesson, context) {
        rule.check(lesson, context);
        const excerpts = checkedExcerpts(lesson);
        if (excerpts.length === 0 || !gameToCheck(lesson, context))
            return;
        for (const excerpt of excerpts)
            rule.check(excerpt.document, contextOf(excerpt, context));
    },
});
