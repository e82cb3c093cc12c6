/** A rule's example, shown in the rule reference and run by the tests. */
const FRONT_MATTER = '---\nauthor: enki\n---\n\n';
const OPENING = `${FRONT_MATTER}# Queues\n\n---\n\n## Content\n\n`;
export const LESSON = `${OPENING}First in, first out.\n`;
/**
 * Returns a function that builds an example from a wrong and a right fragment. `complete` turns a
 * fragment into the whole file at `path`, and `others` are any further files.
 */
export function within(path, language, complete, others = {}) {
    const sample = (text) => ({
        shown: { text, language },
        files: () => ({ ...others, [path]: complete(text) }),
    });
    return (wrong, right) => ({ wrong: sample(wrong), right: sample(right) });
}
const inLesson = (complete) => within('lesson.md', 'md', complete);
export const inOpening = inLesson((text) => `${text}\n\n---\n\n## Content\n\nText.\n`);
export const afterFrontMatter = inLesson((text) => `${FRONT_MATTER}${text}\n`);
export const inContent = inLesson((text) => `${OPENING}${text}\n`);
export const afterContent = inLesson((text) => `${LESSON}\n${text}\n`);
export const inPractice = inLesson((text) => `${LESSON}\n---\n\n## Practice\n\n${text}\n`);
export const inFootnotes = inLesson((text) => `${OPENING}A queue[1].\n\n---\n\n## Footnotes\n\n${text}\n`);
export const inFrontMatter = within('lesson.md', 'yaml', (text) => LESSON.replace('author: enki', text));
export const described = (shown, files) => ({ shown, files });
