import { fileProblem } from '../problem.js';
import { described, LESSON } from '../support/example.js';
export const fileUnreadable = {
    name: 'file-unreadable',
    summary: 'a file that cannot be read',
    severity: 'error',
    required: true,
    reason: 'A file that cannot be read would otherwise be missing from the output without any notice.',
    example: {
        wrong: described('`lesson.md` is a symbolic link to a file that is gone.', () => ({
            'lesson.md': { linkTo: 'gone.md' },
        })),
        right: described('`lesson.md` is the lesson itself.', () => ({ 'lesson.md': LESSON })),
    },
};
export const unreadable = (cause) => fileProblem(fileUnreadable, `This file cannot be read: ${cause}. Put the lesson itself here, or delete the file.`);
