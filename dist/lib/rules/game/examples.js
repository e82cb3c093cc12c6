import { LESSON, within } from '../support/example.js';
export const gameLesson = (typeLine, text) => `${LESSON.replace('author: enki\n', `author: enki\n${typeLine}\n`)}\n---\n\n## Game Content\n\n${text}\n`;
/**
 * Returns a function that builds a rule's example for a game of this type. That function takes a wrong
 * and a right text for the lesson's "Game Content" section.
 */
export const inGame = (type) => within('lesson.md', 'md', (text) => gameLesson(`type: ${type}`, text));
export const FENCE = '```';
export const PROMPT = `${FENCE}js\nqueue.???();\n${FENCE}`;
export const CHOICE = `${PROMPT}\n\n- shift\n- pop`;
export const NEXT_CHOICE = `${FENCE}js\nqueue.???(job);\n${FENCE}\n\n- push\n- unshift`;
export const sides = (left, right, labels = 'stack:queue') => `${labels}\n\n${FENCE}false\n${left}\n${FENCE}\n\n${FENCE}true\n${right}\n${FENCE}`;
export const BUG = 'const jobs = [];\njobs.push[job];\n//jobs.push(job);';
