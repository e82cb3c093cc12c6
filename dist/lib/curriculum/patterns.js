import { Minimatch } from 'minimatch';
import { pathParts } from './paths.js';
/** Why a glob cannot name files under the root, if it cannot. */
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
 * Matches paths under the root against globs. A folder stands for all in it, `!` excludes, and the
 * last glob that matches decides. With only exclusions, or no globs, the rest is included.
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
        // `*.md` is meant to find `.MD` too.
        const plain = globs.length > 0 ? path.replace(/\.md$/i, '.md') : path;
        const last = globs.findLast(({ itself, below }) => itself.match(path) || below.match(path) || (plain !== path && itself.match(plain)));
        return last?.includes ?? byDefault;
    };
}
