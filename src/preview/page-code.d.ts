/** scripts/bundle.js writes this module, from page/. Both texts are safe to put inside their tags. */
export declare const SCRIPT: string;
export declare const STYLE: string;
