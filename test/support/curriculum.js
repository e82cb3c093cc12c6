import { lesson } from './lessons.js';

export const titled = (headline, text = lesson()) =>
  text.replace('# Queues', () => `# ${headline}`);

/** Two courses, whose order is not that of their names, with a lesson and a workout that nothing lists. */
export const TEA = {
  'tea/README.md': 'name: Tea\n',
  'tea/start/README.md':
    "name: Start\ncore: true\nnext:\n  - tea:more\nsections:\n  '10':\n    - cups\n  '2':\n    - pots\n",
  'tea/start/pots/README.md': 'name: Pots\ninsights:\n  - warm\n  - pour\nexercises:\n  - brew\n',
  'tea/start/pots/warm.md': titled('Warm the `pot`'),
  'tea/start/pots/pour.md': titled('Pour'),
  'tea/start/pots/brew.md': titled('Brew'),
  'tea/start/cups/README.md': 'name: Cups\ninsights:\n  - hold\n',
  'tea/start/cups/hold.md': titled('Hold'),
  'tea/start/draft/idea.md': titled('Idea'),
  'tea/more/README.md': 'name: More\nsections: {}\n',
  'glossary/general/leaf.md': '# Leaf\n\nWhat tea is made of.\n',
};

export const nodesIn = ({ children }) => children.flatMap((node) => [node, ...nodesIn(node)]);

/** A line for each node, indented by its depth, with what is out of the ordinary about it. */
export const outlineOf = ({ children }, indent = '') =>
  children.flatMap((node) => [
    [
      `${indent}${node.kind} ${node.slug}`,
      ...(node.listed ? [] : ['unlisted']),
      ...(node.state === 'ok' ? [] : [node.state]),
    ].join(' '),
    ...outlineOf(node, `${indent} `),
  ]);
