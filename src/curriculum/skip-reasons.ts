import type { Skip } from './curriculum.js';

/** Each reason completes a message such as "Skipped a.md: …". */
export const SKIP_REASONS: Record<Skip, string> = {
  output: 'it lies in the output folder',
  hidden: 'dot files, dot folders and node_modules are not read',
  'root note': 'it is a note in the root, and no lesson',
  ignored: 'the config lists it under "ignore"',
  'not chosen': 'a path with ! excludes it',
  'not Markdown': 'only a name that ends in .md is read',
  'prose README': 'it reads as prose, and a manifest has keys such as "name:"',
  'ignored by git': 'it has no front matter, and git ignores it',
};
