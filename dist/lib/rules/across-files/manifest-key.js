import { isMap } from '../../lesson/yaml/read.js';
import { MISSPELT_KEY_FIX, reportMisspeltKeys } from '../metadata/metadata-key.js';
import { within } from '../support/example.js';
export const manifestKey = {
    name: 'manifest-key',
    severity: 'warning',
    kinds: ['manifest'],
    fixes: { unsafe: MISSPELT_KEY_FIX },
    reason: 'The app passes over a misspelt key, and with it all that the key lists. A key unlike any known one is left alone.',
    example: within('README.md', 'yaml', (text) => `${text}\n`)('name: Queues\ndescripton: Waiting in line.', 'name: Queues\ndescription: Waiting in line.'),
    check({ yaml }, context) {
        if (!yaml)
            return;
        // A workout's `section` is a number. A map under that key is a course's `sections`.
        const { manifestKeys } = context.known;
        const known = isMap(yaml.data.section)
            ? manifestKeys.filter((key) => key !== 'section')
            : manifestKeys;
        reportMisspeltKeys(yaml, known, context);
    },
};
