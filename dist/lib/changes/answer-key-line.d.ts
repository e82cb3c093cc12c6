import type { KeyChange } from '../compile/changes-json.js';
import { type Version } from './found.js';
/**
 * Returns the line number, counted from 1, at which to report a changed answer key. That is the line of the
 * first correct answer that differs, or of the rubric item that went from accepted to refused or back.
 */
export declare function answerKeyLine(version: Version, change: Omit<KeyChange, 'file'>): number;
