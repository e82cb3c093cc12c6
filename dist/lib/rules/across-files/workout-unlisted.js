import { isWorkout } from '../../lesson/manifest.js';
import { misspelling } from '../../text/nearest.js';
import { composed, nameOf, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { within } from '../support/example.js';
export const workoutUnlisted = {
    name: 'workout-unlisted',
    severity: 'warning',
    kinds: ['manifest'],
    reason: "Learners get only the workouts that a course's manifest lists. For drafts, turn this rule off by path.",
    example: within('README.md', 'yaml', (text) => `${text}\n`, {
        'queues/README.md': 'name: Queues\ninsights: []\n',
        'stacks/README.md': 'name: Stacks\ninsights: []\n',
    })("name: Data structures\nsections:\n  '0':\n    - queues", "name: Data structures\nsections:\n  '0':\n    - queues\n    - stacks"),
    check({ source, yaml }, context) {
        const { place } = context;
        if (!yaml || !place?.folder || !isWorkout(yaml.data))
            return;
        const name = nameOf(place.folder);
        const course = parentOf(place.folder);
        const listed = place.folders.workoutsListedIn(course);
        if (!listed || listed.has(composed(name)))
            return;
        // Where the course has mistyped the name, that line has the problem.
        const workouts = place.folders.foldersIn(course);
        const missing = [...listed].filter((each) => !workouts.has(each));
        if (misspelling(name, missing))
            return;
        context.report({
            at: source.lineRange(0),
            message: `The course's README.md, one folder up, does not list the workout ${quote(name)}, so no learner gets it. Add it under "sections" there.`,
        });
    },
};
