import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const manifestLost: Rule;
/**
 * Reports a README that used to be a manifest, and whose JSON from the last good build is kept. `store`
 * names the folder or branch that holds that JSON, and `path` is the JSON file's path there.
 */
export declare const keptManifest: (path: string, store: string) => Problem;
export declare const formerManifest: () => Problem;
