import { Minimatch } from 'minimatch';
import { pathParts } from './paths.js';
/** Returns the reason why a glob is invalid, or `undefined` if the glob is valid. */
export function patternFault(pattern) {
    const glob = pattern.replace(/^!/, '');
    if (glob === '')
        return 'is empty';
    if (glob.startsWith('/') || glob.split('/').includes('..'))
        return 'must stay under the root, with no leading / and no ..';
    return undefined;
}
export const bareGlob = (pattern) => pathParts(pattern.replace(/^!/, '')).join('/') || '**';
/**
 * Matches paths under the root against globs. A folder matches everything inside it, `!` excludes,
 * and the last matching glob decides. If no glob includes anything, every path that is not excluded
 * matches.
 */
export function matcher(patterns) {
    const options = { dot: true, nocomment: true, nonegate: true, noext: true };
    const globs = patterns.map((pattern) => ({
        includes: !pattern.startsWith('!'),
        itself: new Minimatch(bareGlob(pattern), options),
        below: new Minimatch(`${bareGlob(pattern)}/**`, options),
    }));
    const byDefault = !globs.some(({ includes }) => includes);
    return (path) => {
        // The extension is also tried in lower case, so that `*.md` matches `.MD` too.
        const plain = globs.length > 0 ? path.replace(/\.md$/i, '.md') : path;
        const last = globs.findLast(({ itself, below }) => itself.match(path) || below.match(path) || (plain !== path && itself.match(plain)));
        return last?.includes ?? byDefault;
    };
}
