import { isMap } from './yaml/read.js';
export const isWorkout = (data) => 'insights' in data;
export const isCourse = (data) => 'sections' in data && !isWorkout(data);
const found = new WeakMap();
/** Everything that a manifest names. */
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
        // A list may well hold a lesson named "null". Anywhere else that word means none.
        const isItem = typeof path.at(-1) === 'number';
        if (value === null && !(isItem && /^null$/i.test(yaml.at(...path).typed ?? '')))
            return;
        // A slug such as 1.10 must not pass through a number.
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
    // A workout has one game as a rule, which needs no list.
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
/** YAML reads the `color` 000000 as 0, and #fff as a comment. */
function typedColor({ data, text }) {
    if (typeof data.color !== 'number' && data.color !== null)
        return undefined;
    return /^['"]?color['"]?[ \t]*:\s+(#[\da-f]{3,8}\b|[\d+.-]\S*)/im.exec(text)?.[1];
}
/** A manifest's data, with its `color` and the names that were checked as they were typed. */
export function manifestData(yaml) {
    const color = typedColor(yaml);
    const data = color ? { ...yaml.data, color } : yaml.data;
    const retyped = referencesIn(yaml).filter(({ name, path }) => name !== undefined && valueAt(data, path) !== name);
    if (retyped.length === 0)
        return data;
    // Through JSON, so that a list which an alias shares with another key becomes its own.
    const copy = JSON.parse(JSON.stringify(data));
    for (const { name, path } of retyped)
        valueAt(copy, path.slice(0, -1))[path.at(-1)] = name;
    return copy;
}
