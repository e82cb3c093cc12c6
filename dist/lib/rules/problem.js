/** A problem of a whole file, or of one spot in a file that could not be read. */
export function fileProblem(rule, message, line = 1, column = 1) {
    const { name, severity } = rule;
    return { line, column, endLine: line, endColumn: column, severity, rule: name, message };
}
export function plainProblem(problem) {
    const { line, column, endLine, endColumn, severity, rule, message } = problem;
    return { line, column, endLine, endColumn, severity, rule, message };
}
export const isError = ({ severity }) => severity === 'error';
