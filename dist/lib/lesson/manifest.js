import { isMap } from './yaml/read.js';
export const isWorkout = (data) => 'insights' in data;
export const isCourse = (data) => 'sections' in data && !isWorkout(data);
const found = new WeakMap();
/** Returns every lesson, workout and course that a manifest refers to. */
export function referencesIn(yaml) {
    if (!found.has(yaml))
        found.set(yaml, findReferences(yaml));
    return found.get(yaml);
}
function findReferences(yaml) {
    const { data } = yaml;
    const references = [];
    function add(to, value, path, lacksList = false) {
        if (value === undefined)
            return;
        // In a list, the word `null` counts as a name, because a lesson may be named "null". Outside a
        // list, `null` means that there is no value.
        const isItem = typeof path.at(-1) === 'number';
        if (value === null && !(isItem && /^null$/i.test(yaml.at(...path).typed ?? '')))
            return;
        // The name is taken as typed, because YAML would turn a slug such as 1.10 into the number 1.1.
        const name = typeof value === 'string' ? value : yaml.at(...path).typed;
        references.push({ to, name, path, lacksList });
    }
    function addEach(to, value, path) {
        if (!Array.isArray(value))
            add(to, value, path, true);
        else
            value.forEach((entry, index) => add(to, entry, [...path, index]));
    }
    for (const key of ['insights', 'exercises'])
        addEach('lesson', data[key], [key]);
    // A workout usually has one game, so `game` may be a single name without a list.
    (Array.isArray(data.game) ? addEach : add)('lesson', data.game, ['game']);
    if (isMap(data.sections)) {
        for (const [key, list] of Object.entries(data.sections))
            addEach('workout', list, ['sections', key]);
    }
    else {
        addEach('workout', data.sections, ['sections']);
    }
    if (isCourse(data)) {
        for (const key of ['next', 'prerequisites'])
            addEach('course', data[key], [key]);
    }
    if (Array.isArray(data.startingPoints)) {
        data.startingPoints.forEach((point, index) => {
            if (isMap(point))
                add('starting point', point.workout, ['startingPoints', index, 'workout']);
        });
    }
    return references;
}
const valueAt = (data, path) => path.reduce((holder, step) => holder[step], data);
/**
 * Recovers a `color` that YAML misreads: 000000 becomes the number 0, and #fff becomes a comment.
 */
function typedColor({ data, text }) {
    if (typeof data.color !== 'number' && data.color !== null)
        return undefined;
    return /^['"]?color['"]?[ \t]*:\s+(#[\da-f]{3,8}\b|[\d+.-]\S*)/im.exec(text)?.[1];
}
/**
 * Returns a manifest's data for the JSON. The `color` and the names of lessons, workouts and
 * courses are kept as typed, even if YAML reads them as numbers.
 */
export function manifestData(yaml) {
    const color = typedColor(yaml);
    const data = color ? { ...yaml.data, color } : yaml.data;
    const retyped = referencesIn(yaml).filter(({ name, path }) => name !== undefined && valueAt(data, path) !== name);
    if (retyped.length === 0)
        return data;
    // The copy goes through JSON so that a list shared by a YAML alias becomes two lists. Changing
    // one then leaves the other alone.
    const copy = JSON.parse(JSON.stringify(data));
    for (const { name, path } of retyped)
        valueAt(copy, path.slice(0, -1))[path.at(-1)] = name;
    return copy;
}
