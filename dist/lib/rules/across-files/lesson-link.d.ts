import type { Rule } from '../rule.js';
export declare const mentionsLesson: (text: string) => boolean;
export declare const lessonLink: Rule;
