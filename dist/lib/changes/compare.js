/**
 * Compares two versions of a curriculum: the JSON that they compile to, and which lessons learners can get
 * to.
 */
import { byPath } from '../curriculum/paths.js';
import { affectedPaths } from './affected.js';
import { compareEntries, compareLessons } from './lessons.js';
import { compareManifests } from './manifests.js';
import { pairMoves, slugOf } from './moves.js';
import { compiles, Side } from './side.js';
import { hasUnknownManifest } from './versions.js';
const only = (kind) => [{ change: { kind } }];
function compareFiles(before, after, reportedTopics) {
    if (!before.json || !after.json)
        return before.json ? only('broken') : after.json ? only('mended') : [];
    if (after.kind === 'manifest')
        return compareManifests(before, after, reportedTopics);
    return after.kind === 'lesson'
        ? compareLessons(before.json, after.json)
        : compareEntries(before.json, after.json);
}
function compareSides(earlier, later, { touched, unknown }) {
    const edited = new Set(touched);
    const files = [];
    const unchanged = [];
    const added = [];
    const reportedTopics = new Set();
    for (const [path, result] of later.results) {
        const former = earlier.results.get(path);
        if (unknown.has(path)) {
            files.push({ path, before: undefined, after: later.version(result), found: only('unknown') });
        }
        else if (!former) {
            added.push(later.version(result));
        }
        else if (edited.has(path) || compiles(former) !== compiles(result)) {
            const [before, after] = [earlier.version(former), later.version(result)];
            const found = compareFiles(before, after, reportedTopics);
            if (found.length > 0)
                files.push({ path, before, after, found });
            else
                unchanged.push(path);
        }
    }
    const removed = [...earlier.results.values()].filter(({ path }) => !later.results.has(path));
    const moves = pairMoves(removed.map((result) => earlier.version(result)), added);
    for (const [after, before] of moves.pairs) {
        const slugChanged = slugOf(before) !== slugOf(after);
        const moved = { change: { kind: 'moved', from: before.path, slugChanged } };
        const found = [moved, ...compareFiles(before, after, reportedTopics)];
        files.push({ path: after.path, before, after, found });
    }
    for (const after of moves.later)
        files.push({ path: after.path, before: undefined, after, found: only('added') });
    for (const before of moves.earlier)
        files.push({ path: before.path, before, after: undefined, found: only('removed') });
    return { files: files.sort(byPath), unchanged };
}
export function compare(versions, progress) {
    const affected = affectedPaths(versions);
    const later = new Side(versions.after, affected, progress);
    const earlier = new Side(versions.before, affected, progress);
    const { files, unchanged } = compareSides(earlier, later, versions);
    const movedTo = new Map(files.map(({ before, path }) => [before?.path, path]));
    const pathNow = (former) => movedTo.get(former) ?? former;
    const [reachedBefore, reachedNow] = [earlier, later].map((side) => [...side.spots.values()]
        .filter(({ noun, isReached, path }) => noun === 'lesson' && isReached && !versions.unknown.has(path))
        .map(({ path }) => path)
        .sort());
    const [stays, stayed] = [new Set(reachedNow), new Set(reachedBefore.map(pathNow))];
    const lost = reachedBefore.filter((path) => !stays.has(pathNow(path)));
    const gained = reachedNow.filter((path) => !stayed.has(path));
    // If a manifest's earlier text is unavailable, we cannot tell which lessons learners could get to before,
    // so we report no lesson as lost or gained.
    const reach = hasUnknownManifest(versions) ? { lost: [], gained: [] } : { lost, gained };
    return {
        versions,
        sides: { before: earlier, after: later },
        affected,
        files,
        unchanged,
        ...reach,
    };
}
