/** The code that a coding lesson puts in the learner's editor. */
import { isMap } from './yaml/map.js';
/**
 * The front matter keys that hold starter code. Each maps its subkeys to the programming language
 * of their code, where `undefined` means the topic's language.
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
