/** Separates the problems that a change has brought from those that were there before it. */
import { lastUpTo, Source } from '../lesson/source.js';
import { isError } from '../rules/problem.js';
import { likeness, Pairing, wordsOf } from '../text/likeness.js';
import { hasUnknownManifest } from './versions.js';
/**
 * Splits a file into parts, each with its problems. A game is split at the `---` lines between its rounds,
 * because rounds often have identical lines, and a line's text alone would not identify a problem.
 */
function partsOf({ problems, lines = [] }) {
    const source = new Source(lines.join('\n'));
    const isGame = /^## +Game Content/m.test(source.text);
    const starts = [
        0,
        ...lines.flatMap((text, line) => (isGame && text.trim() === '---' ? line + 1 : [])),
    ];
    const parts = starts.map((start, index) => {
        const text = lines.slice(start, starts[index + 1]).join('\n');
        return { text, words: new Set(isGame ? wordsOf(text) : ['all']), problems: [] };
    });
    for (const problem of problems) {
        const line = problem.line - 1;
        const [above, text, below] = [source.previousFilled(line), line, source.nextFilled(line)].map((each) => source.line(each).trim());
        parts[lastUpTo(starts, line)].problems.push({
            problem,
            text: text,
            around: [above, below],
        });
    }
    return parts;
}
/**
 * A problem's rule and message. Line numbers are taken out of the message, since the line that it names may
 * have moved.
 */
const wordsOfProblem = ({ problem: { rule, message } }) => [
    rule,
    message.replace(/\b(lines?) \d+/g, '$1'),
];
/**
 * Returns the problems of `after` that `before` had too. A problem is old only if we recognise its line in
 * the earlier version, though the line may have been moved or edited. If we are unsure, the problem counts
 * as new.
 */
function oldAmong(before, after) {
    const { pairs } = new Pairing(before, after)
        .byKey((each) => [wordsOfProblem(each), each.text, each.around])
        .byKey((each) => [wordsOfProblem(each), each.text])
        .byKey(({ problem: { rule, column }, text }) => [rule, column, text])
        .byKey((each) => [wordsOfProblem(each), each.around])
        .byScore((a, b) => {
        const score = likeness(new Set(wordsOf(a.text)), new Set(wordsOf(b.text)));
        return score > 0.7 ? score : 0;
    }, wordsOfProblem);
    // A warning that has become an error is new.
    return [...pairs].flatMap(([now, then]) => isError(now.problem) && !isError(then.problem) ? [] : now.problem);
}
function oldProblemsOf(before, after) {
    const { pairs } = new Pairing(partsOf(before), partsOf(after))
        .byKey(({ text }) => text)
        .byScore((a, b) => likeness(a.words, b.words));
    return new Set([...pairs].flatMap(([now, then]) => oldAmong(then.problems, now.problems)));
}
/** Returns a function that takes a file's result, and sets `isOld` on each problem that the earlier version had too. */
export function oldProblemMarker({ versions, files, }) {
    const { before, touched, unknown } = versions;
    const formerPaths = new Map(files.map((file) => [file.path, file.before?.path]));
    // If a manifest's earlier text is unavailable, the earlier problems of untouched files cannot be worked
    // out, so only touched files get problems marked as old.
    const comparable = hasUnknownManifest(versions) ? new Set(touched) : undefined;
    return (file) => {
        const path = formerPaths.get(file.path) ?? file.path;
        if (file.problems.length === 0 || unknown.has(path) || comparable?.has(path) === false)
            return file;
        const former = before.files.entry(path) && before.selects(path) && before.compile(path);
        const old = former ? oldProblemsOf(former, file) : new Set();
        return {
            ...file,
            problems: file.problems.map((each) => (old.has(each) ? { ...each, isOld: true } : each)),
        };
    };
}
/**
 * Marks the old problems in a build of the whole curriculum, so that reports can set the change's own
 * problems apart.
 */
export const withOldProblems = (build, comparison) => ({
    ...build,
    files: build.files.map(oldProblemMarker(comparison)),
});
