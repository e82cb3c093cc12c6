import { inFrontMatter } from '../support/example.js';
import { keyMeant } from './metadata-key.js';
const NEEDED = { link: 'the address at which it is done', linkType: 'the name of that site' };
export const exerciseLink = {
    name: 'exercise-link',
    summary: 'an exercise without a usable link',
    severity: 'warning',
    reason: 'The app sends the learner to the `link` of an exercise, and shows it by its `linkType`.',
    example: inFrontMatter('type: exercise', 'type: exercise\nlink: https://example.org/queues\nlinkType: website'),
    check({ yaml }, context) {
        if (yaml?.data.type !== 'exercise')
            return;
        const { data } = yaml;
        if (data.link && data.linkType)
            return;
        const misspelt = Object.keys(data).map((key) => keyMeant(key, context.known.metadataKeys));
        const missing = Object.entries(NEEDED).filter(([key]) => !data[key] && !misspelt.includes(key));
        if (missing.length === 0)
            return;
        context.report({
            at: yaml.at('type').range,
            message: `An exercise needs ${missing.map(([key, meaning]) => `"${key}", ${meaning}`).join(', and ')}. Add ${missing.length > 1 ? 'both' : 'it'} to the front matter.`,
        });
    },
};
