/** The code that a coding lesson puts in the learner's editor. */
import { isMap } from './yaml/map.js';
/**
 * For each front matter key that holds starter code, its subkeys and the language of each.
 * `undefined` means the topic's language.
 */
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
