import { fileProblem } from '../problem.js';
import { described, LESSON } from '../support/example.js';
export const outputConflict = {
    name: 'output-conflict',
    summary: "another file is in the output's place",
    severity: 'error',
    required: true,
    reason: 'A file in the output folder that `_index.json` does not list belongs to someone else, and is never overwritten.',
    example: {
        wrong: described('Another tool has written `compiled/lesson.json`.', () => ({
            'lesson.md': LESSON,
            'compiled/lesson.json': '{}',
        })),
        right: described('Its file has another name.', () => ({
            'lesson.md': LESSON,
            'compiled/settings.json': '{}',
        })),
    },
};
export const inTheWay = (path) => fileProblem(outputConflict, `The JSON was not written: "${path}" is in the output folder, and compile-json did not put it there. Move or delete it, or build into another folder.`);
