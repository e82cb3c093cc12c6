/** The code that a coding lesson puts in the learner's editor. */
import { isMap } from './yaml/map.js';
/** The keys under each key of the front matter, with their language. Without one, it is the topic's. */
export const STARTER_KEYS = {
    setupCode: { startingPoint: undefined },
    webSetupCode: { startingHtml: 'html', startingCss: 'css', startingJs: 'js' },
};
export function starterCodeOf(metadata) {
    return Object.entries(STARTER_KEYS).flatMap(([key, parts]) => Object.entries(parts).flatMap(([part, language]) => {
        const code = isMap(metadata[key]) && metadata[key][part];
        return typeof code === 'string' ? [{ code, language }] : [];
    }));
}
