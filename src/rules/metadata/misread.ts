/** What the rules on YAML that parses, but not as meant, have in common. */
import type { Finding } from '../rule.js';

const MUST_BE_READ = new Set([
  ...['links', 'insights', 'exercises', 'game'],
  ...['sections', 'next', 'prerequisites'],
]);

/** A link or a name that is misread is an error in any case, and is best reported by its cause. */
export const severityUnder = (topKey: string): Pick<Finding, 'severity'> =>
  MUST_BE_READ.has(topKey) ? { severity: 'error' } : {};
