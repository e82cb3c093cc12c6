/** Whether a change can make the question at `place` wrong or unfair. */
function concerns({ change }, { section, round }) {
    switch (change.kind) {
        case 'added':
        case 'mended':
        case 'unknown':
            return true;
        case 'settings':
            return (change.section === section &&
                change.keys.some((key) => key === 'formats' || key === 'rubric'));
        case 'question':
        case 'key':
        case 'question-added': {
            const isOnlyExplained = 'parts' in change && change.parts.join() === 'explanation';
            return change.section === section && change.round === round && !isOnlyExplained;
        }
        default:
            return false;
    }
}
/**
 * Returns a filter that accepts a question only if each of `comparisons` finds it new or changed. If a
 * lesson's earlier text is unavailable, all its questions count as changed. With no comparisons, the filter
 * accepts every question.
 */
export function changedQuestions(comparisons) {
    const byPath = comparisons.map(({ files }) => new Map(files.map((file) => [file.path, file.found])));
    return (path, place) => byPath.every((files) => files.get(path)?.some((found) => concerns(found, place)));
}
