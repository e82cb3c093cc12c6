/** Compares what two versions of a curriculum compile to. */
import { compileAll } from '../curriculum/build.js';
import { Curriculum, isSource } from '../curriculum/curriculum.js';
import { byPath } from '../curriculum/paths.js';
import { deserialize } from '../curriculum/serialize.js';
import { nameOf } from '../text/paths.js';
import { compareEntries, compareLessons } from './lessons.js';
import { compareManifests } from './manifests.js';
import { pairMoves, slugOf } from './moves.js';
import { bystanders } from './versions.js';
/** The sources among `paths` that a version has and reads. */
function compiled(curriculum, paths) {
    const present = curriculum.select(paths.filter((path) => curriculum.files.entry(path)));
    return new Map(compileAll(curriculum, present)
        .filter(isSource)
        .map((file) => [file.path, file]));
}
const versionOf = (curriculum, { path, kind, title, json }) => ({
    curriculum,
    path,
    kind,
    title: title ?? (kind === 'manifest' ? path : nameOf(path)),
    json: json && deserialize(json),
});
const only = (kind) => [{ change: { kind } }];
function compareFiles(before, after, toldTopics) {
    if (!before.json || !after.json)
        return before.json ? only('broken') : after.json ? only('mended') : [];
    if (after.kind === 'manifest')
        return compareManifests(before, after, toldTopics);
    return after.kind === 'lesson'
        ? compareLessons(before.json, after.json)
        : compareEntries(before.json, after.json);
}
const isSameJson = (a, b) => a?.length === b?.length && (!a || a.every((byte, index) => byte === b[index]));
export function compare(versions) {
    const { before, after, isUnknown } = versions;
    const edited = new Set(versions.paths);
    const paths = [...new Set([...edited, ...bystanders(versions)])];
    const [earlier, later] = [compiled(before, paths), compiled(after, paths)];
    const files = [];
    const unchanged = [];
    const added = [];
    const toldTopics = new Set();
    for (const [path, result] of later) {
        const former = earlier.get(path);
        if (isUnknown(path)) {
            files.push({
                path,
                before: undefined,
                after: versionOf(after, result),
                found: only('unknown'),
            });
        }
        else if (!former) {
            added.push(versionOf(after, result));
        }
        else {
            const pair = isSameJson(former.json, result.json)
                ? undefined
                : { before: versionOf(before, former), after: versionOf(after, result) };
            const found = pair ? compareFiles(pair.before, pair.after, toldTopics) : [];
            if (found.length > 0)
                files.push({ path, ...pair, found });
            else if (edited.has(path))
                unchanged.push(path);
        }
    }
    // What a sparse checkout leaves out is not gone.
    const removed = [...earlier.values()]
        .filter(({ path }) => !later.has(path) && (after.files.entry(path) || !after.hasSource(path)))
        .map((result) => versionOf(before, result));
    const moves = pairMoves(removed, added);
    for (const [to, from] of moves.pairs) {
        const change = {
            kind: 'moved',
            from: from.path,
            slugChanged: slugOf(from) !== slugOf(to),
        };
        files.push({
            path: to.path,
            before: from,
            after: to,
            found: [{ change }, ...compareFiles(from, to, toldTopics)],
        });
    }
    for (const version of moves.later)
        files.push({ path: version.path, before: undefined, after: version, found: only('added') });
    for (const version of moves.earlier)
        files.push({ path: version.path, before: version, after: undefined, found: only('removed') });
    return { files: files.sort(byPath), unchanged };
}
