import { fileProblem } from '../problem.js';
import { described, LESSON } from '../support/example.js';
export const symlinkLeavesRoot = {
    name: 'symlink-leaves-root',
    summary: 'a symbolic link out of the root',
    severity: 'error',
    required: true,
    reason: 'A pull request could use a symbolic link to copy any file on the runner into the JSON, so a link that leaves the root is never followed. For a link to a folder this is a warning.',
    example: {
        wrong: described('`lesson.md` is a symbolic link to `../notes.md`, above the root.', () => ({
            'lesson.md': { linkTo: '../notes.md' },
            '../notes.md': LESSON,
        })),
        right: described('It links to a file under the root.', () => ({
            'lesson.md': { linkTo: 'notes.md' },
            'notes.md': LESSON,
        })),
    },
};
export const leavesRoot = (isFolder) => ({
    ...fileProblem(symlinkLeavesRoot, `This symbolic link leaves the curriculum's root, so it is not followed. Copy the ${isFolder ? 'folder' : 'file'} here instead.`),
    severity: isFolder ? 'warning' : 'error',
});
