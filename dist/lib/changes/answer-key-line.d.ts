import type { KeyChange } from '../compile/changes-json.js';
import { type Version } from './found.js';
/**
 * The number, from 1, of the line to show for a changed answer key: that of the first correct answer that
 * differs, or of a rubric item that went from accepted to refused or back.
 */
export declare function answerKeyLine(version: Version, change: Omit<KeyChange, 'file'>): number;
