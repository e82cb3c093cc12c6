/**
 * Turns a second reader's answers into counts for the report and warnings on the lessons. A second reader
 * is a person or model who answers the questions without seeing the answer keys.
 */
import { withoutComments } from '../lesson/comments.js';
import { Draft } from '../rules/draft.js';
import { namesTurnedOff } from '../rules/front-matter/rule-comment.js';
import { OPINION_RULES } from '../rules/opinion/all.js';
import { answerLinesIn } from './answer-lines.js';
/**
 * Returns the rules that compare a second reader's answers with the answer keys, except those that are off
 * for this lesson. The config or a comment in the lesson can turn a rule off.
 */
export function opinionRulesOn(curriculum, path) {
    const levels = curriculum.options.config.levelsFor(path);
    const document = curriculum.documentAt(path);
    const turnedOff = document ? namesTurnedOff(withoutComments(document)) : [];
    return OPINION_RULES.filter(({ name }) => levels?.get(name) !== 'off' && !turnedOff.includes(name));
}
function withWarnings(curriculum, file, objections) {
    const document = curriculum.documentAt(file.path);
    const { source } = document;
    const linesOf = answerLinesIn(document);
    const warnings = objections.map(({ rule, message, place, answer }) => ({
        ...new Draft(source).position(source.lineRange(linesOf(place)[answer] - 1)),
        severity: 'warning',
        rule: rule.name,
        message,
        isOfChange: true,
    }));
    const problems = [...file.problems, ...warnings].sort((a, b) => a.line - b.line);
    return { ...file, problems, lines: source.lines };
}
/**
 * Returns the build with a warning added for each objection that the second reader has to a question or its
 * answer key. `objections` is keyed by the lesson's path.
 */
export const withObjections = (curriculum, build, objections) => ({
    ...build,
    files: build.files.map((file) => {
        const own = objections.get(file.path) ?? [];
        return own.length > 0 ? withWarnings(curriculum, file, own) : file;
    }),
});
