import { inNfc } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { LESSON, within } from '../support/example.js';
import { listingFix } from './listing-fix.js';
export const lessonUnlisted = {
    name: 'lesson-unlisted',
    summary: 'a lesson that its workout leaves out',
    severity: 'warning',
    fixes: {
        unsafe: "Adds the name to the end of its list in the workout's manifest. The lesson may be a draft.",
    },
    reason: "Learners see only the lessons that a workout's manifest lists. For drafts, turn this rule off by path.",
    example: within('README.md', 'yaml', (text) => `${text}\n`, {
        'queues.md': LESSON,
        'deques.md': LESSON,
    })('name: Data structures\ninsights:\n  - queues', 'name: Data structures\ninsights:\n  - queues\n  - deques'),
    check({ source, yaml, outline }, context) {
        const { place } = context;
        if (!place || place.folders.listedIn(place.folder)?.has(inNfc(place.slug)) !== false)
            return;
        // If the manifest lists this lesson with ".md" at the end, manifest-reference reports that line
        // instead.
        if (place.folders.listedIn(place.folder).has(inNfc(`${place.slug}.md`)))
            return;
        const isGame = outline.sections.some(({ name }) => name === 'Game Content');
        const key = isGame ? 'game' : yaml?.data.type === 'exercise' ? 'exercises' : 'insights';
        context.report({
            at: source.lineRange(0),
            message: `The README.md in this folder does not list ${quote(place.slug)}, so learners never see it. Add it under "${key}" there.`,
            fixElsewhere: listingFix(place.folders, place.folder, place.slug, () => [key]),
        });
    },
};
