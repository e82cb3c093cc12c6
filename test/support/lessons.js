export const OPENING = '---\nauthor: enki\n---\n\n# Queues\n\n---\n\n## Content\n\n';

/** A valid lesson whose Content starts on line 11. */
export const lesson = (content = 'First in, first out.', ...sections) =>
  `${OPENING}${[content, ...sections].join('\n\n')}\n`;

export const section = (name, text) => `---\n\n## ${name}\n\n${text}`;

export const QUESTION = 'The ??? item leaves first.\n\n- oldest\n- newest';

/** A lesson whose Practice heading is on line 15, and whose question starts on line 17. */
export const practice = (text = QUESTION) => lesson(undefined, section('Practice', text));

/** An error on line 15. */
export const MISSPELT = lesson(undefined, section('Revsion', QUESTION));

export const workout = (...slugs) =>
  `name: Queues\ninsights:\n${slugs.map((slug) => `  - ${slug}\n`).join('')}`;

/** Files from a function of their number, which counts from 0. */
export const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));

export const brief = (problems) =>
  problems.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`);

/** A free-form question. `more` is lines of its rubric, the first of which is line 7. */
export const freeForm = (more = 'hints: [Think of a shop.]') =>
  practice('Why is a queue fair?\n\n???\n\n- It keeps the order.').replace(
    'author: enki',
    () =>
      `practiceQuestion:\n  formats:\n    - free-form\n  rubric:\n    expectedPoint: Nobody jumps ahead.\n    ${more.replaceAll('\n', '\n    ')}`,
  );
