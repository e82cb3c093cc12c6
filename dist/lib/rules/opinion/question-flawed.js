import { inPractice } from '../support/example.js';
export const questionFlawed = {
    name: 'question-flawed',
    summary: 'the reader finds a flaw in a question',
    severity: 'warning',
    opinion: true,
    reason: 'A second reader, who did not see the answer key, agrees with it but names a flaw: the filled-in text or code is broken, or a typed answer has another right spelling.',
    example: inPractice('Add a job:\n\n```js\njobs.???[job];\n```\n\n- `push`\n- `shift`', 'Add a job:\n\n```js\njobs.???(job);\n```\n\n- `push`\n- `shift`'),
};
export const questionFlawedMessage = (key) => `A second reader picked the answer key, ${key}, but finds the question flawed.`;
