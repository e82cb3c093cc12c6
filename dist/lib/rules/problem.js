/**
 * Makes a problem without running a check, such as for a file that cannot be read. The problem points
 * at the start of the file unless a position is given.
 */
export function fileProblem(rule, message, line = 1, column = 1) {
    const { name, severity } = rule;
    return { line, column, endLine: line, endColumn: column, severity, rule: name, message };
}
export function plainProblem(problem) {
    const { line, column, endLine, endColumn, severity, rule, message, relatedLine, fix } = problem;
    return {
        ...{ line, column, endLine, endColumn, severity, rule, message },
        ...(relatedLine !== undefined && { relatedLine }),
        ...(fix && { fix }),
    };
}
export const isError = ({ severity }) => severity === 'error';
export const fixKindOf = ({ fix, fixElsewhere }) => fix?.safe ? 'safe' : (fix ?? fixElsewhere) && 'unsafe';
export const toFix = (edits, safe) => ({
    safe,
    edits: edits
        .toSorted((a, b) => a.line - b.line || a.remove - b.remove)
        .map(({ line, remove, insert }) => ({ line: line + 1, deleteCount: remove, insert })),
});
export const editsOf = ({ edits }) => edits.map(({ line, deleteCount, insert }) => ({ line: line - 1, remove: deleteCount, insert }));
