import type { Problem } from '../rules/problem.js';
/** The run cannot go on, and the message tells the user why. */
export declare class RunError extends Error {
}
export declare class ConfigError extends RunError {
    /** Absolute. */
    readonly file: string;
    readonly problems: Problem[];
    readonly lines: string[];
    constructor(
    /** Absolute. */
    file: string, problems: Problem[], lines: string[]);
}
export declare const errorCode: (error: unknown) => string | undefined;
export declare const errorMessage: (error: unknown) => string;
/** Why a system call failed, in plain words and with its code. */
export declare function systemCause(error: unknown): string;
/** An error's message, in which a system call that nothing has explained names its path and cause. */
export declare function plainMessage(error: unknown): string;
