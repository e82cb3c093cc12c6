/** Helpers for the rules on YAML that parses, but not as the author meant. */
import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { Context, Finding } from '../rule.js';
/**
 * Raises a problem to an error under the keys that list links or names. A misread value there would
 * fail a later rule anyway, with a message that does not name the cause.
 */
export declare const severityUnder: ([topKey]: YamlPath) => Pick<Finding, "severity">;
/**
 * Whether the repair of a YAML error may have dropped a key. If so, no rule should report a key as
 * missing.
 */
export declare const mayHaveLostKeys: (context: Context) => boolean;
