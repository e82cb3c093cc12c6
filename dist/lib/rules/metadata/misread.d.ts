/** Helpers for the rules that check YAML which is valid, but does not say what the author meant. */
import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { Context, Finding } from '../rule.js';
/**
 * Makes a problem an error if it is under a key that lists links or names. If YAML misreads a value
 * there, a later rule would report an error anyway, but its message would not name the cause.
 */
export declare const severityUnder: ([topKey]: YamlPath) => Pick<Finding, "severity">;
/**
 * Whether the repair of a YAML error may have dropped a key. If so, no rule should report a key as
 * missing.
 */
export declare const mayHaveLostKeys: (context: Context) => boolean;
