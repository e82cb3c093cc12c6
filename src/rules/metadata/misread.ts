/** What the rules on YAML that parses, but not as meant, have in common. */
import type { Finding } from '../rule.js';
import { ODD_DASHES } from '../support/look-alikes.js';

const CURLY = '“”‘’„';
/** Text in quotes of which at least the first is curly. */
export const CURLY_QUOTED = new RegExp(`^[${CURLY}]([^“”„]*)[${CURLY}"']$`);

/** For use inside a character class: what is typed or pasted as a list's dash. */
export const BULLETS = `-${ODD_DASHES}\\u2022`;
const DASHED = new RegExp(`^[${BULLETS}]`);

/** Whether YAML has read a value amiss, so that a rule on what it says would report it twice. */
export const isMisread = (value: string): boolean =>
  CURLY_QUOTED.test(value) || DASHED.test(value) || /^\S+ -\s?\S/.test(value);

const MUST_BE_READ = new Set([
  ...['links', 'insights', 'exercises', 'game'],
  ...['sections', 'next', 'prerequisites'],
]);

/** A link or a name that is misread is an error in any case, and is best reported by its cause. */
export const severityUnder = (topKey: string): Pick<Finding, 'severity'> =>
  MUST_BE_READ.has(topKey) ? { severity: 'error' } : {};
