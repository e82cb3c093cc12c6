import { yamlDuplicateKey } from '../front-matter/yaml-duplicate-key.js';
import { yamlSyntax } from '../front-matter/yaml-syntax.js';
const MUST_BE_READ = new Set([
    ...['links', 'insights', 'exercises', 'game'],
    ...['sections', 'next', 'prerequisites'],
]);
/**
 * Makes a problem an error if it is under a key that lists links or names. If YAML misreads a value
 * there, a later rule would report an error anyway, but its message would not name the cause.
 */
export const severityUnder = ([topKey]) => MUST_BE_READ.has(String(topKey)) ? { severity: 'error' } : {};
/**
 * Whether the repair of a YAML error may have dropped a key. If so, no rule should report a key as
 * missing.
 */
export const mayHaveLostKeys = (context) => context.erred([yamlSyntax, yamlDuplicateKey]);
