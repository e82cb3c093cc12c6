import type { Skip } from './curriculum.js';
/** Each reason completes a message such as "Skipped a.md: …". */
export declare const SKIP_REASONS: Record<Skip, string>;
