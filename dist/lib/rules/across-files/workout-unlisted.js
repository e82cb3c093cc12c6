import { isWorkout } from '../../lesson/manifest.js';
import { isMap } from '../../lesson/yaml/map.js';
import { misspelling } from '../../text/nearest.js';
import { inNfc, nameOf, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { within } from '../support/example.js';
import { listingFix } from './listing-fix.js';
/**
 * Returns the YAML path of a course's last section. JavaScript sorts whole-number keys in rising order,
 * so the last key is the section that comes last for learners.
 */
const lastSection = ({ sections }) => Array.isArray(sections) && sections.length > 0
    ? ['sections']
    : ['sections', Object.keys(isMap(sections) ? sections : {}).at(-1) ?? '0'];
export const workoutUnlisted = {
    name: 'workout-unlisted',
    summary: 'a workout that its course leaves out',
    severity: 'warning',
    kinds: ['manifest'],
    fixes: { unsafe: "Adds the name to the course's last section. The workout may be a draft." },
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
        if (!listed || listed.has(inNfc(name)))
            return;
        // If the course lists this workout with a typo, manifest-reference reports that line instead.
        const workouts = place.folders.foldersIn(course);
        const missing = [...listed].filter((each) => !workouts.has(each));
        if (misspelling(name, missing))
            return;
        context.report({
            at: source.lineRange(0),
            message: `The course's README.md, one folder up, does not list the workout ${quote(name)}, so no learner gets it. Add it under "sections" there.`,
            fixElsewhere: listingFix(place.folders, course, name, lastSection),
        });
    },
};
