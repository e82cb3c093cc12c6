import { yamlDuplicateKey } from '../front-matter/yaml-duplicate-key.js';
import { yamlSyntax } from '../front-matter/yaml-syntax.js';
const MUST_BE_READ = new Set([
    ...['links', 'insights', 'exercises', 'game'],
    ...['sections', 'next', 'prerequisites'],
]);
/**
 * Raises a problem to an error under the keys that list links or names. A misread value there would
 * fail a later rule anyway, with a message that does not name the cause.
 */
export const severityUnder = ([topKey]) => MUST_BE_READ.has(String(topKey)) ? { severity: 'error' } : {};
/**
 * Whether the repair of a YAML error may have dropped a key. If so, no rule should report a key as
 * missing.
 */
export const mayHaveLostKeys = (context) => context.erred([yamlSyntax, yamlDuplicateKey]);
