import type { Problem } from '../rules/problem.js';
/** The run cannot go on, and the message tells the user why. */
export declare class RunError extends Error {
}
export declare class ConfigError extends RunError {
    /** The absolute path of the config file. */
    readonly file: string;
    readonly problems: Problem[];
    readonly lines: string[];
    constructor(
    /** The absolute path of the config file. */
    file: string, problems: Problem[], lines: string[]);
}
export declare const errorCode: (error: unknown) => string | undefined;
export declare const errorMessage: (error: unknown) => string;
/** Why a system call failed, in plain words and with its code. */
export declare function systemCause(error: unknown): string;
/**
 * Returns an error's message for the user. A raw file system error is reworded as "Cannot open
 * PATH: CAUSE."
 */
export declare function plainMessage(error: unknown): string;
