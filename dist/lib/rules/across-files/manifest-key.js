import { isMap } from '../../lesson/yaml/read.js';
import { hasKeyLike, MISSPELT_KEY_FIX, reportMisspeltKeys } from '../metadata/metadata-key.js';
import { mayHaveLostKeys } from '../metadata/misread.js';
import { within } from '../support/example.js';
export const manifestKey = {
    name: 'manifest-key',
    summary: 'a misspelt key in a manifest',
    severity: 'warning',
    kinds: ['manifest'],
    fixes: { unsafe: MISSPELT_KEY_FIX },
    reason: 'The app ignores a misspelt key, and all that the key lists. A key unlike any known one is left alone. Every manifest needs its `name`.',
    example: within('README.md', 'yaml', (text) => `${text}\n`)('name: Queues\ndescripton: Waiting in line.', 'name: Queues\ndescription: Waiting in line.'),
    check({ yaml }, context) {
        if (!yaml)
            return;
        // `section` is a known key only for a workout, where it holds a number. If it holds a map, the
        // author meant a course's `sections`, so it is reported as misspelt.
        const { manifestKeys } = context.known;
        const known = isMap(yaml.data.section)
            ? manifestKeys.filter((key) => key !== 'section')
            : manifestKeys;
        reportMisspeltKeys(yaml, known, context);
        const isUnnamed = 'name' in yaml.data ? (yaml.data.name ?? '') === '' : !hasKeyLike(yaml.data, 'name', known);
        if (!isUnnamed || yaml.fault || mayHaveLostKeys(context) || /^name: +#/m.test(yaml.text))
            return;
        context.report({
            at: yaml.layout.root.children.get('name')?.key ??
                yaml.source.lineRange(yaml.source.nextFilled(yaml.fences.open)),
            message: 'This manifest has no name, so an app has no title to show. Add a line such as "name: Queues".',
        });
    },
};
