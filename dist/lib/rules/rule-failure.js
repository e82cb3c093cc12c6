import { fileProblem } from './problem.js';
/**
 * This address repeats `HOME_URL` from version.ts, because the library is shipped without that file. A
 * test checks that the two agree.
 */
const ISSUES_URL = 'https://github.com/enki/compile-json/issues';
const LONGEST_CAUSE = 200;
function failure(rule, error, severity, effect) {
    const cause = String(error).slice(0, LONGEST_CAUSE).replace(/\s+/g, ' ');
    const message = `The rule "${rule.name}" failed (${cause}). This is a bug in compile-json, and not a mistake in this file. Please report it at ${ISSUES_URL}. ${effect}`;
    return { ...fileProblem(rule, message), severity };
}
function wayOn({ name, required }, { frontMatter }) {
    if (required)
        return 'No JSON can be made without this rule.';
    const comment = frontMatter ? `, or add "# compile-json: off ${name}" to this file's YAML` : '';
    return `To go on without this rule, set it to off under "rules" in the config${comment}.`;
}
/**
 * Reports that a rule's check threw. The problem is an error by default, because even a rule that
 * mostly warns may have missed an error. It is a warning if the config sets the rule to warning.
 */
export const checkFailure = (rule, error, document, level = 'error') => failure(rule, error, level, `The file is not fully checked. ${wayOn(rule, document)}`);
/**
 * Reports that a rule's `onlyIf` threw. This is only a warning, because the rule then runs anyway
 * and misses nothing.
 */
export const filterFailure = (rule, error) => failure(rule, error, 'warning', 'The file was checked all the same.');
