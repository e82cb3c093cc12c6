/** What the rules on YAML that parses, but not as meant, have in common. */
import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { Context, Finding } from '../rule.js';
/** A link or a name that is misread is an error in any case, and is best reported by its cause. */
export declare const severityUnder: ([topKey]: YamlPath) => Pick<Finding, "severity">;
/** The repair of a syntax error may have dropped a key, so none can be called missing. */
export declare const mayHaveLostKeys: (context: Context) => boolean;
