import { isMap } from './yaml/read.js';
const isCourse = (data) => 'sections' in data && !('insights' in data);
/** Everything that a manifest names. */
export function referencesIn(yaml) {
    const { data } = yaml;
    const references = [];
    function add(to, value, path) {
        if (value === null || value === undefined)
            return;
        // A slug such as 1.10 must not pass through a number.
        const name = typeof value === 'string' ? value : yaml.at(...path).typed;
        references.push({ to, name, path });
    }
    function addEach(to, value, path) {
        if (!Array.isArray(value))
            add(to, value, path);
        else
            value.forEach((entry, index) => add(to, entry, [...path, index]));
    }
    for (const key of ['insights', 'exercises', 'game'])
        addEach('lesson', data[key], [key]);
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
/** A manifest's data, with `color` as typed: YAML reads `000000` as 0, and `#fff` as a comment. */
export function manifestData({ data, text }) {
    if (typeof data.color !== 'number' && data.color !== null)
        return data;
    const typed = /^['"]?color['"]?[ \t]*:\s+(#[\da-f]{3,8}\b|[\d+.-]\S*)/im.exec(text)?.[1];
    return typed ? { ...data, color: typed } : data;
}
