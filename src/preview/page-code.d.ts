/**
 * scripts/bundle.js generates this module from page/. `SCRIPT` and `STYLE` are escaped, so they are safe
 * inside their HTML tags.
 */
export declare const SCRIPT: string;
export declare const STYLE: string;
