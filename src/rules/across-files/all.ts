import type { Rule } from '../rule.js';
import { glossaryLink } from './glossary-link.js';
import { lessonUnlisted } from './lesson-unlisted.js';
import { manifestKey } from './manifest-key.js';
import { manifestReference } from './manifest-reference.js';
import { manifestText } from './manifest-text.js';

/** These run before YAML's own rules, which would name a symptom and not the cause. */
export const MANIFEST_SYNTAX_RULES: Rule[] = [];

export const MANIFEST_RULES: Rule[] = [manifestText, manifestKey, manifestReference];

export const AMONG_OTHERS_RULES: Rule[] = [lessonUnlisted, glossaryLink];
