import { lstatSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Disk } from '../curriculum/disk.js';
import { RunError } from '../curriculum/errors.js';
import { pathInside, realPath } from '../curriculum/paths.js';
import { matcher, type Matcher } from '../curriculum/patterns.js';

/** What one argument chooses, read from the folder `base`, or `undefined` if that is nothing under the root. */
function choose(argument: string, base: string, disk: Disk): Matcher | undefined {
  const absolute = resolve(base, argument);
  const stats = lstatSync(absolute, { throwIfNoEntry: false });
  // A linked lesson is known by the link's path, wherever it leads.
  const real = /\.md$/i.test(absolute)
    ? join(realPath(dirname(absolute)), basename(absolute))
    : realPath(absolute);
  const inside = pathInside(disk.root, real);
  if (inside === undefined) return undefined;
  if (stats) return (path) => inside === '' || path === inside || path.startsWith(`${inside}/`);
  const matches = matcher([inside]);
  return disk.walk().some(matches) ? matches : undefined;
}

/** Matches the files, folders and globs of a command line, where `!` excludes. `undefined` is all. */
export function pathsMatcher(args: string[], root: string): Matcher | undefined {
  const wholeRoot = args.length === 1 && realPath(args[0]!) === root;
  if (args.length === 0 || wholeRoot) return undefined;
  const disk = new Disk(root);
  const choices = args.map((argument) => {
    const excludes = argument.startsWith('!');
    const path = excludes ? argument.slice(1) : argument;
    const matches = choose(path, '.', disk) ?? choose(path, root, disk);
    if (matches || excludes) return { excludes, matches };
    throw new RunError(
      lstatSync(path, { throwIfNoEntry: false })
        ? `${path} lies outside the root. Name the curriculum's folder with --root.`
        : `No file matches ${path}.`,
    );
  });
  const byDefault = choices.every(({ excludes }) => excludes);
  return (path) => {
    const last = choices.findLast(({ matches }) => matches?.(path));
    return last ? !last.excludes : byDefault;
  };
}
