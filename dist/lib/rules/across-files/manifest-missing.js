import { nextCourses } from '../../lesson/course-order.js';
import { referencesIn } from '../../lesson/manifest.js';
import { joinPath, nameOf, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { described, LESSON } from '../support/example.js';
const COURSE = {
    'README.md': "name: Basics\nsections:\n  '0':\n    - queues\n",
    'queues/fifo.md': LESSON,
};
export const manifestMissing = {
    name: 'manifest-missing',
    summary: 'a workout or course with no manifest',
    severity: 'warning',
    kinds: ['manifest'],
    reason: 'A workout or a course is known by its manifest. An app cannot show a folder that has none, nor any lesson in it.',
    example: {
        wrong: described('A course lists `queues`, and that folder has only lessons.', () => COURSE),
        right: described('It has a `README.md` that lists them.', () => ({
            ...COURSE,
            'queues/README.md': 'name: Queues\ninsights: [fifo]\n',
        })),
    },
    check({ yaml }, context) {
        const { place } = context;
        if (!yaml || !place)
            return;
        const { folder, folders } = place;
        for (const { to, name, path } of referencesIn(yaml)) {
            if (name === undefined || (to !== 'workout' && (to !== 'course' || !folder.includes('/'))))
                continue;
            const named = to === 'workout' ? joinPath(folder, name) : nextCourses(folder, { next: name })[0];
            if (!named ||
                !folders.foldersIn(parentOf(named)).has(nameOf(named)) ||
                folders.hasManifest(named))
                continue;
            context.report({
                at: yaml.at(...path).range,
                message: `The ${to} ${quote(name)} has no manifest, so an app cannot show it. Give its folder a README.md with "name" and "${to === 'workout' ? 'insights' : 'sections'}", or delete this line.`,
            });
        }
    },
};
