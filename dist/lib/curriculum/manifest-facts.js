import { isCourse, isWorkout, manifestData, referencesIn } from '../lesson/manifest.js';
import { YamlBlock } from '../lesson/yaml/block.js';
import { hasJoinedSections } from '../rules/across-files/manifest-formatted.js';
import { misspelling } from '../text/nearest.js';
import { inNfc } from '../text/paths.js';
export function manifestFacts(yaml, { manifestKeys }) {
    const data = yaml && !yaml.fault ? manifestData(yaml) : undefined;
    if (!yaml || hasJoinedSections(yaml.source))
        return { data };
    const listed = new Set();
    const add = (name) => {
        if (typeof name === 'string')
            listed.add(inNfc(name));
    };
    for (const { name } of referencesIn(yaml))
        add(name);
    // Names under a misspelt key still count as listed. The misspelling is then reported once,
    // instead of every lesson being reported as unlisted.
    for (const key in yaml.data) {
        if (!manifestKeys.includes(key) && misspelling(key, manifestKeys))
            [yaml.data[key]].flat().forEach(add);
    }
    if (isWorkout(yaml.data))
        return { data, lessons: listed };
    return isCourse(yaml.data) ? { data, workouts: listed } : { data };
}
