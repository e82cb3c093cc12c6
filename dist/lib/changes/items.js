/**
 * Groups the changes in a comparison into the items that a report lists, and ranks the items. Every report
 * format is built from these items.
 */
import { parentOf } from '../text/paths.js';
import { hasUnknownManifest } from './versions.js';
/**
 * The ranks of a change, from the most serious to the least. `flipped` means that answers have changed roles
 * or gaps, and `key` is any other change to an answer key. `lost` means that learners lose a lesson or a
 * question, and `unknown` that the file's earlier text is unavailable.
 */
export const RANKS = ['flipped', 'key', 'lost', 'unknown', 'new', 'other'];
export const isContainer = ({ noun }) => noun !== 'lesson' && noun !== 'glossary entry';
/**
 * The place in the curriculum at which an item is reported. It is the earlier place for a file that learners
 * no longer get or that has moved, and the present place for any other file.
 */
export const spotOf = ({ event, before, after }) => (event === 'left' || event === 'moved' ? before : after);
/**
 * Whether the item only says that a manifest has stopped or started to compile, while its path and whether
 * it is listed have not changed. Any lessons that learners lose or gain as a result have items of their own.
 */
export const isManifestAlone = ({ event, before, after }) => (event === 'left' || event === 'arrived') &&
    before !== undefined &&
    isContainer(before) &&
    before.path === after?.path &&
    before.isListed === after.isListed;
export const withInside = (items) => items.flatMap((item) => [item, ...item.inside]);
const has = (file, kind) => file?.found.some(({ change }) => change.kind === kind) ?? false;
/** What has happened to a file as a whole. Returns undefined for a file that is unchanged or only edited. */
function eventOf({ before, after, file }, knowsReach) {
    if (has(file, 'unknown'))
        return 'unknown';
    if (!after || has(file, 'broken'))
        return 'left';
    if (!before || has(file, 'mended'))
        return 'arrived';
    if (knowsReach && before.isReached !== after.isReached)
        return after.isReached ? 'arrived' : 'left';
    return before.path === after.path ? undefined : 'moved';
}
function wholeItems({ sides, files, versions }) {
    const byFormerPath = new Map(files.map((file) => [file.before?.path, file]));
    const pairs = [
        ...[...sides.before.spots.values()].flatMap((before) => {
            if (versions.unknown.has(before.path) && sides.after.spots.has(before.path))
                return [];
            const file = byFormerPath.get(before.path);
            return { before, after: sides.after.spots.get(file?.path ?? before.path), file };
        }),
        ...files
            .filter(({ before }) => !before)
            .map((file) => ({ before: undefined, after: sides.after.spots.get(file.path), file })),
    ];
    const knowsReach = !hasUnknownManifest(versions);
    return pairs.flatMap((pair) => {
        const event = eventOf(pair, knowsReach);
        if (!event)
            return [];
        const ranks = {
            left: pair.before?.isReached ? 'lost' : 'other',
            arrived: pair.before && isContainer(pair.before) && pair.before.isReached ? 'other' : 'new',
            unknown: 'unknown',
            moved: 'other',
            edited: 'other',
        };
        return { ...pair, event, rank: ranks[event], found: [], inside: [] };
    });
}
/**
 * Nests each item in the item of the outermost topic, course or workout that had the same event. For
 * example, the lessons of a removed course go inside the course's item.
 */
function nested(items) {
    const holders = new Map();
    for (const item of items) {
        const spot = spotOf(item);
        if (isContainer(spot) && !isManifestAlone(item))
            holders.set(`${item.event} ${parentOf(spot.path)}`, item);
    }
    function holderOf(item, event, { path }) {
        const above = (folder) => folder === '' ? [''] : [...above(parentOf(folder)), folder];
        return above(parentOf(path))
            .map((folder) => holders.get(`${event} ${folder}`))
            .find((holder) => holder && holder !== item);
    }
    function movedAlong(item) {
        const holder = holderOf(item, 'moved', item.before);
        const within = (spot, of) => spot.path.slice(parentOf(of.path).length);
        const isAlong = holder &&
            item.after.path === parentOf(holder.after.path) + within(item.before, holder.before);
        return isAlong ? holder : holderOf(item, 'arrived', item.after);
    }
    const top = items.filter((item) => {
        if (item.event === 'unknown')
            return true;
        const holder = item.event === 'moved' ? movedAlong(item) : holderOf(item, item.event, spotOf(item));
        holder?.inside.push(item);
        return !holder;
    });
    // Items are nested only one level deep. If a workout has moved into a new course, the course's item lists
    // both the workout and its lessons.
    for (const item of top)
        item.inside = withInside(item.inside);
    for (const each of top.flatMap(({ inside }) => inside))
        each.inside = [];
    return top.map((item) => {
        const losesNothing = item.rank === 'lost' &&
            isContainer(item.before) &&
            !item.inside.some(({ rank, before }) => rank === 'lost' && !isContainer(before));
        return losesNothing ? { ...item, rank: 'other' } : item;
    });
}
function rankOf({ change }, wasReached) {
    switch (change.kind) {
        case 'key':
            return change.flipped ? 'flipped' : 'key';
        case 'question-removed':
            return wasReached ? 'lost' : 'other';
        case 'question-added':
            return 'new';
        case 'question':
        case 'settings':
        case 'text':
        case 'metadata':
        case 'listed':
        case 'unlisted':
        case 'reordered':
            return 'other';
        // These kinds concern the file as a whole, and `wholeItems` ranks them.
        case 'added':
        case 'removed':
        case 'moved':
        case 'broken':
        case 'mended':
        case 'unknown':
            return undefined;
    }
}
/**
 * Takes a change that adds names to a manifest's list or removes them, and drops the names whose files are
 * in `reported`. Those files have items of their own, so the report would mention them twice.
 */
function withoutMirrored(found, reported) {
    const { change, listed } = found;
    if (!listed || (change.kind !== 'listed' && change.kind !== 'unlisted'))
        return [found];
    const isNews = (_, index) => !reported.has(listed.sources[index].toLowerCase());
    const [names, sources] = [change.names.filter(isNews), listed.sources.filter(isNews)];
    return names.length > 0 ? [{ change: { ...change, names }, listed: { ...listed, sources } }] : [];
}
function editItems({ sides, files }, whole) {
    const reported = new Set(whole.flatMap(({ before, after }) => [before, after].flatMap((spot) => spot?.path.toLowerCase() ?? [])));
    return files.flatMap((file) => {
        const items = [];
        const before = file.before && sides.before.spots.get(file.before.path);
        const after = sides.after.spots.get(file.path);
        for (const found of file.found.flatMap((each) => withoutMirrored(each, reported))) {
            const rank = rankOf(found, before?.isReached === true);
            if (!rank)
                continue;
            const same = rank === 'other' && items.find((item) => item.rank === rank);
            if (same)
                same.found.push(found);
            else
                items.push({ rank, event: 'edited', before, after, file, found: [found], inside: [] });
        }
        return items;
    });
}
/** A tiny step in the sort order, so that any number of removed files fit between two files that stay. */
const BETWEEN = 1e-6;
/**
 * Sorts items in the order in which a learner now meets them. A removed or unlisted file has no such place,
 * so it follows the nearest file that came before it and is still there.
 */
function inLearnersOrder(items, { sides }) {
    const presentOrder = new Map();
    let last = -1;
    for (const spot of sides.before.spots.values()) {
        const stays = sides.after.spots.get(spot.path);
        last = stays?.isListed === spot.isListed ? stays.order : last + BETWEEN;
        presentOrder.set(spot, last);
    }
    const orderOf = (spot) => presentOrder.get(spot) ?? spot.order;
    const sorted = (some, spotIn) => some.toSorted((a, b) => orderOf(spotIn(a)) - orderOf(spotIn(b)));
    return sorted(items, spotOf).map((item) => ({
        ...item,
        inside: sorted(item.inside, (each) => (item.event === 'arrived' ? each.after : spotOf(each))),
    }));
}
const known = new WeakMap();
/**
 * Returns the items for everything that a change does, in the order in which a learner meets the files. The
 * result is cached, since a run asks for it several times.
 */
export function itemsOf(comparison) {
    if (!known.has(comparison)) {
        const whole = wholeItems(comparison);
        const edits = editItems(comparison, whole);
        known.set(comparison, inLearnersOrder([...nested(whole), ...edits], comparison));
    }
    return known.get(comparison);
}
