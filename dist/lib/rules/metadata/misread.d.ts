/** What the rules on YAML that parses, but not as meant, have in common. */
import type { Finding } from '../rule.js';
/** A link or a name that is misread is an error in any case, and is best reported by its cause. */
export declare const severityUnder: (topKey: string) => Pick<Finding, "severity">;
