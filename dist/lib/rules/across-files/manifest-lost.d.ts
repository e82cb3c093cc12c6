import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const manifestLost: Rule;
/**
 * Reports a former manifest whose last good JSON is kept. `store` names the folder or branch that
 * holds that JSON, at `path`.
 */
export declare const keptManifest: (path: string, store: string) => Problem;
export declare const formerManifest: () => Problem;
