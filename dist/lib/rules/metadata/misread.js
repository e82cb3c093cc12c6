const MUST_BE_READ = new Set([
    ...['links', 'insights', 'exercises', 'game'],
    ...['sections', 'next', 'prerequisites'],
]);
/** A link or a name that is misread is an error in any case, and is best reported by its cause. */
export const severityUnder = (topKey) => MUST_BE_READ.has(topKey) ? { severity: 'error' } : {};
