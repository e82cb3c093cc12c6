/** Works out the advice for a name in a manifest that matches no file or folder. */
import { firstUnreached } from '../../lesson/course-order.js';
import { near } from '../../text/nearest.js';
import { inNfc, joinPath, nameOf, parentOf, withOtherEnding } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { coursesOf } from './course-unreached.js';
/** The other folders that have a lesson or a workout of this name. */
function foldersWith({ to, name }, { folders }) {
    if (to !== 'lesson' && to !== 'workout')
        return [];
    return folders
        .pathsOf(to === 'lesson' ? 'lesson' : 'manifest')
        .map((path) => (to === 'lesson' ? path.slice(0, -'.md'.length) : parentOf(path)))
        .filter((path) => nameOf(path) === name)
        .map(parentOf);
}
const movedTo = (folder) => ({
    advice: `There is one with that name in ${quote(folder || '.')}. If it has moved there, delete this line.`,
    meant: null,
});
/**
 * Suggests a replacement for a "next" that names a deleted course. If exactly one chain of courses is now
 * cut off from learners, the first course of that chain most likely came after the deleted course.
 */
function successorOf({ to, name, path }, { folder, folders }) {
    const topic = parentOf(folder);
    if (to !== 'course' || path[0] !== 'next' || !name.startsWith(`${nameOf(topic)}:`))
        return undefined;
    const [head, ...others] = firstUnreached(coursesOf(topic, folders), folders.manifestAt);
    const isOnlyOne = head !== undefined && others.length === 0 && head !== folder;
    return isOnlyOne ? `${nameOf(topic)}:${nameOf(head)}` : undefined;
}
/**
 * Returns advice to rename the file, for cases where the manifest is right and the file's name has
 * another Unicode form or the wrong extension.
 */
function renameAdvice({ to, name }, near, { folder, folders }) {
    if (near !== undefined && inNfc(near) === inNfc(name)) {
        const form = (text) => text === inNfc(text) ? 'as one character (NFC)' : 'apart from its letter (NFD)';
        return `One looks the same, but differs in Unicode form: an accent is stored ${form(name)} here, and ${form(near)} there. Rename it with the name from this line, or paste its name here.`;
    }
    const file = to === 'lesson' ? withOtherEnding(name, folders.filesIn(folder)) : undefined;
    if (file === undefined || (file === name && /\.\w+$/.test(name)))
        return undefined;
    return `There is ${quote(file)}, but only a name that ends in .md is read. Rename it to ${quote(`${name}.md`)}.`;
}
/**
 * Guesses why a listed name matches nothing, such as a typo, a rename or a move, and returns
 * advice. `others` are the names that do exist.
 */
export function adviceOn(reference, others, isOnlyOne, place) {
    const { to, name } = reference;
    const { folder, folders } = place;
    const twin = others.find((other) => inNfc(other) === inNfc(name));
    const rename = renameAdvice(reference, twin, place);
    if (rename)
        return { advice: rename };
    const bare = name.replace(/\.md$|\/$/i, '');
    if (others.includes(bare))
        return {
            advice: `Leave out the ${name.slice(bare.length)} at the end. Type ${quote(bare)}.`,
            meant: bare,
        };
    // The causes are tried from the most likely to the least: a move within the topic, then a typo,
    // then a move to another topic.
    const elsewhere = foldersWith(reference, place);
    const topic = to === 'lesson' ? parentOf(parentOf(folder)) : parentOf(folder);
    const inTopic = elsewhere.find((each) => `${each}/`.startsWith(joinPath(topic, '')));
    if (inTopic !== undefined)
        return movedTo(inTopic);
    const successor = successorOf(reference, place);
    if (successor !== undefined && near(name, [successor]) === undefined)
        return {
            advice: `Nothing leads to ${quote(successor)} now. Type that here, or learners lose it and every course after it.`,
            meant: successor,
        };
    const listed = to === 'lesson'
        ? folders.listedIn(folder)
        : to === 'workout'
            ? folders.workoutsListedIn(folder)
            : undefined;
    const unlisted = others.filter((other) => !listed?.has(inNfc(other)));
    const nearName = near(name, unlisted);
    if (nearName)
        return {
            advice: `The nearest name is ${quote(nearName)}. Correct the name, or delete this line.`,
            meant: nearName,
        };
    if (elsewhere.length > 0)
        return movedTo(elsewhere[0]);
    if (listed && unlisted.length === 1 && isOnlyOne)
        return {
            advice: `${quote(unlisted[0])} is not listed, and may be its new name. Type that, or delete this line.`,
            meant: unlisted[0],
        };
    const repeated = near(name, others);
    if (repeated)
        return {
            advice: `The nearest name is ${quote(repeated)}, which is listed already. Correct the name, or delete this line.`,
        };
    const some = listed && unlisted.length > 0
        ? `Not listed here: ${unlisted.slice(0, 3).map(quote).join(', ')}${unlisted.length > 3 ? ' and more' : ''}. `
        : '';
    return { advice: `${some}Correct the name, or delete this line.` };
}
