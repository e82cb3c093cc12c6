/** Decides whether the `-`, `+` or `*` that starts a line is a bullet, or part of the answer's text. */
/**
 * Whether the `-`, `+` or `*` that starts a line may belong to its text, as in `-exec runs a command`,
 * `+ added line` or `* 2`. `rest` is all that follows the sign.
 */
export declare function mayOwnSign(sign: string, rest: string): boolean;
