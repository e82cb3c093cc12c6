/** The run cannot go on, and the message tells the user why. */
export class RunError extends Error {
}
export class ConfigError extends RunError {
    file;
    problems;
    lines;
    constructor(
    /** The absolute path of the config file. */
    file, problems, lines) {
        super('The config has a mistake, so nothing was checked.');
        this.file = file;
        this.problems = problems;
        this.lines = lines;
    }
}
export const errorCode = (error) => error?.code;
export const errorMessage = (error) => error?.message ?? String(error);
const CAUSES = {
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EFBIG: 'the file would be larger than the system allows',
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    EROFS: 'the disk is read-only',
    EEXIST: 'a file is in the way',
    ENOTDIR: 'a file is in the way',
    EISDIR: 'a folder is in the way',
    EBUSY: 'another program is using it',
    ENAMETOOLONG: 'a name is too long',
};
/** Why a system call failed, in plain words and with its code. */
export function systemCause(error) {
    const code = errorCode(error) ?? '';
    return CAUSES[code] ? `${CAUSES[code]} (${code})` : errorMessage(error);
}
/**
 * Returns an error's message for the user. A raw file system error is reworded as "Cannot open
 * PATH: CAUSE."
 */
export function plainMessage(error) {
    const path = errorCode(error) && error.path;
    return path ? `Cannot open ${path}: ${systemCause(error)}.` : errorMessage(error);
}
