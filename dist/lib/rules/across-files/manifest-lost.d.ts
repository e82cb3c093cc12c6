import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const manifestLost: Rule;
/** `store` names the folder or the branch that holds the JSON at `path`. */
export declare const keptManifest: (path: string, store: string) => Problem;
export declare const formerManifest: () => Problem;
