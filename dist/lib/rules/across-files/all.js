import { onlyIf } from '../rule.js';
import { courseOrder } from './course-order.js';
import { courseUnreached } from './course-unreached.js';
import { glossaryLink } from './glossary-link.js';
import { lessonLink } from './lesson-link.js';
import { lessonUnlisted } from './lesson-unlisted.js';
import { manifestFormatted } from './manifest-formatted.js';
import { manifestKey } from './manifest-key.js';
import { manifestList } from './manifest-list.js';
import { manifestLost } from './manifest-lost.js';
import { manifestMissing } from './manifest-missing.js';
import { manifestReference } from './manifest-reference.js';
import { manifestText } from './manifest-text.js';
import { workoutUnlisted } from './workout-unlisted.js';
/**
 * These rules run before the general YAML rules, which would report a syntax error without naming
 * the formatter that caused it.
 */
export const MANIFEST_SYNTAX_RULES = [manifestFormatted];
export const MANIFEST_RULES = [
    manifestLost,
    manifestText,
    manifestKey,
    manifestReference,
    // manifest-list runs after manifest-reference, so that it can skip a line whose name is already
    // reported as missing.
    manifestList,
    manifestMissing,
    workoutUnlisted,
    courseOrder,
    courseUnreached,
];
const mentionsEnki = ({ source }) => /enki\.com\/(?:glossary|insights)\//i.test(source.text);
export const AMONG_OTHERS_RULES = [
    lessonUnlisted,
    ...onlyIf(mentionsEnki, [glossaryLink, lessonLink]),
];
