/** Each reason completes a message such as "Skipped a.md: …". */
export const SKIP_REASONS = {
    output: 'it is in the output folder',
    hidden: 'dot files, dot folders and node_modules are not read',
    'root note': 'its name marks it as a repository document, not a lesson',
    ignored: 'the config lists it under "ignore"',
    'not chosen': 'a path with ! excludes it',
    'not Markdown': 'only a name that ends in .md is read',
    'prose README': 'it looks like an ordinary README, not a manifest with keys such as "name:"',
    'ignored by git': 'it has no front matter, and git ignores it',
};
