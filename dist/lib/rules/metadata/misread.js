import { yamlDuplicateKey } from '../front-matter/yaml-duplicate-key.js';
import { yamlSyntax } from '../front-matter/yaml-syntax.js';
const MUST_BE_READ = new Set([
    ...['links', 'insights', 'exercises', 'game'],
    ...['sections', 'next', 'prerequisites'],
]);
/** A link or a name that is misread is an error in any case, and is best reported by its cause. */
export const severityUnder = ([topKey]) => MUST_BE_READ.has(String(topKey)) ? { severity: 'error' } : {};
/** The repair of a syntax error may have dropped a key, so none can be called missing. */
export const mayHaveLostKeys = (context) => context.erred([yamlSyntax, yamlDuplicateKey]);
