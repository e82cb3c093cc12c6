import type { KeyChange } from '../compile/changes-json.js';
import { type Version } from './found.js';
/** The line, from 1, of the first correct answer that has changed. */
export declare function keyLine(version: Version, { section, round, before, after }: Omit<KeyChange, 'file'>): number;
