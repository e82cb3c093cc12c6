/** Tells the problems that a change has brought from those that were there before it. */
import { Source } from '../lesson/source.js';
import { likeness, Pairing, wordsOf } from '../text/likeness.js';
function sightingsOf({ problems, lines = [] }) {
    const source = new Source(lines.join('\n'));
    return problems.map((problem) => {
        const line = problem.line - 1;
        const [above, text, below] = [source.previousFilled(line), line, source.nextFilled(line)].map((each) => source.line(each).trim());
        return { problem, text: text, around: [above, below] };
    });
}
/** A message may name another line, which may have moved too. */
const wordsOfProblem = ({ problem: { rule, severity, message } }) => [
    rule,
    severity,
    message.replace(/\b(lines?) \d+/g, '$1'),
];
/** The same problem in the same words is old only on the same line, edited or not. In doubt it is new. */
function oldAmong(before, after) {
    const { pairs } = new Pairing(sightingsOf(before), sightingsOf(after))
        .byKey((each) => [wordsOfProblem(each), each.text, each.around])
        .byKey((each) => [wordsOfProblem(each), each.text])
        .byKey(({ problem: { rule, severity, column }, text }) => [rule, severity, column, text])
        .byKey((each) => [wordsOfProblem(each), each.around])
        .byScore((a, b) => {
        const score = likeness(new Set(wordsOf(a.text)), new Set(wordsOf(b.text)));
        return score > 0.7 ? score : 0;
    }, wordsOfProblem);
    return new Set([...pairs.keys()].map(({ problem }) => problem));
}
/** The build with `isOld` on each problem that the earlier version had too. */
export function withOldProblems(build, { before, isUnknown }, { files }) {
    const formerPaths = new Map(files.map((file) => [file.path, file.before?.path]));
    function marked(file) {
        if (file.problems.length === 0)
            return file;
        const path = formerPaths.get(file.path) ?? file.path;
        const isKnown = !isUnknown(path) && before.files.entry(path) && before.selects(path);
        const former = isKnown && before.compile(path);
        if (!former)
            return file;
        const old = oldAmong(former, file);
        return {
            ...file,
            problems: file.problems.map((each) => (old.has(each) ? { ...each, isOld: true } : each)),
        };
    }
    return { ...build, files: build.files.map(marked), affected: build.affected.map(marked) };
}
