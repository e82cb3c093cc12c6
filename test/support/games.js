import { lesson, section } from './lessons.js';

/** A game whose type is on line 3, and whose Game Content starts on line 18. */
export const game = (type, text, ...sections) =>
  lesson('Play.', section('Game Content', text), ...sections).replace(
    'author: enki',
    `author: enki\ntype: ${type}`,
  );

export const fenced = (tag, text) => `\`\`\`${tag}\n${text}\n\`\`\``;

export const rounds = (...texts) => texts.join('\n\n---\n\n');
