/** Helpers for the rules that check YAML which is valid, but does not say what the author meant. */
import type { YamlPath } from '../../lesson/yaml/locate.js';
import { yamlDuplicateKey } from '../front-matter/yaml-duplicate-key.js';
import { yamlSyntax } from '../front-matter/yaml-syntax.js';
import type { Context, Finding } from '../rule.js';

const MUST_BE_READ = new Set([
  ...['links', 'insights', 'exercises', 'game'],
  ...['sections', 'next', 'prerequisites'],
]);

/**
 * Makes a problem an error if it is under a key that lists links or names. If YAML misreads a value
 * there, a later rule would report an error anyway, but its message would not name the cause.
 */
export const severityUnder = ([topKey]: YamlPath): Pick<Finding, 'severity'> =>
  MUST_BE_READ.has(String(topKey)) ? { severity: 'error' } : {};

/**
 * Whether the repair of a YAML error may have dropped a key. If so, no rule should report a key as
 * missing.
 */
export const mayHaveLostKeys = (context: Context): boolean =>
  context.erred([yamlSyntax, yamlDuplicateKey]);
