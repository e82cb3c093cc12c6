import type { Skip } from './curriculum.js';
/** Each follows "Skipped a.md:". */
export declare const SKIP_REASONS: Record<Skip, string>;
