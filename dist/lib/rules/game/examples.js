import { LESSON, within } from '../support/example.js';
export const gameLesson = (typeLine, text) => `${LESSON.replace('author: enki\n', `author: enki\n${typeLine}\n`)}\n---\n\n## Game Content\n\n${text}\n`;
/**
 * Returns a function that builds a rule's example from the wrong and the right Game Content of a
 * game of this type.
 */
export const inGame = (type) => within('lesson.md', 'md', (text) => gameLesson(`type: ${type}`, text));
export const FENCE = '```';
export const PROMPT = `${FENCE}js\nqueue.???();\n${FENCE}`;
export const CHOICE = `${PROMPT}\n\n- shift\n- pop`;
export const NEXT_CHOICE = `${FENCE}js\nqueue.???(job);\n${FENCE}\n\n- push\n- unshift`;
export const sides = (left, right, labels = 'stack:queue') => `${labels}\n\n${FENCE}false\n${left}\n${FENCE}\n\n${FENCE}true\n${right}\n${FENCE}`;
export const BUG = 'const jobs = [];\njobs.push[job];\n//jobs.push(job);';
