/** Works out which children a manifest lists, and in what order. */
import { coursesReached } from '../../lesson/course-order.js';
import { isCourse } from '../../lesson/manifest.js';
import { asList, isMap } from '../../lesson/yaml/map.js';
import { nameOf, parentOf } from '../../text/paths.js';
const ROLES = { insights: 'insight', exercises: 'exercise', game: 'game' };
const namesIn = (value) => asList(value).filter((name) => typeof name === 'string');
export const kindOfManifest = (data) => isCourse(data) ? 'course' : Object.keys(ROLES).some((key) => key in data) ? 'workout' : 'topic';
export const lessonsListed = (data) => Object.entries(ROLES).flatMap(([key, role]) => namesIn(data[key]).map((name) => ({ kind: 'lesson', name, role })));
export function workoutsListed({ sections }) {
    if (!isMap(sections))
        return namesIn(sections).map((name) => ({ kind: 'workout', name }));
    const numberOf = (key) => Number.isNaN(Number(key)) ? Number.MAX_VALUE : Number(key);
    return Object.keys(sections)
        .sort((a, b) => numberOf(a) - numberOf(b))
        .flatMap((section) => namesIn(sections[section]).map((name) => ({ kind: 'workout', name, section })));
}
/**
 * Returns a topic's courses in the learner's order. `folders` holds the paths of the topic's
 * subfolders, sorted by name.
 */
export const coursesListed = (topic, folders, manifestAt) => coursesReached(folders, manifestAt)
    .filter((folder) => parentOf(folder) === topic && (topic !== '' || folders.includes(folder)))
    .map((folder) => ({ kind: 'course', name: nameOf(folder) }));
