import { LIMITS } from '../../lesson/limits.js';
import { fileProblem } from '../problem.js';
import { described, LESSON } from '../support/example.js';
const LIMIT = `${LIMITS.fileBytes / 1024} KiB`;
export const fileSize = {
    name: 'file-size',
    summary: 'a file over 256 KiB',
    severity: 'error',
    required: true,
    reason: `A file may hold ${LIMIT}. A larger one is not read, so it cannot hold up the others.`,
    example: {
        wrong: described('A lesson of 300 KiB.', () => ({
            'lesson.md': LESSON.padEnd(300 * 1024, '\nText.\n'),
        })),
        right: described('The same text as several lessons.', () => ({
            'i.md': LESSON,
            'ii.md': LESSON,
        })),
    },
};
export const tooLarge = (bytes) => fileProblem(fileSize, `This file is ${Math.ceil(bytes / 1024)} KiB, and the limit is ${LIMIT}. Split it, and link to images instead of pasting them in.`);
