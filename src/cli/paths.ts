import { lstatSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { RunError } from '../curriculum/errors.js';
import { isMarkdown } from '../curriculum/paths.js';
import { matcher, type Matcher } from '../curriculum/patterns.js';
import { Disk } from '../files/disk.js';
import { pathInside, realPath, realPathOfLink, relativePath } from '../files/paths.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { didYouMean, nearestName, nearestPath } from './nearest-path.js';

/** A file, folder or glob of the command line. */
export interface Named {
  typed: string;
  /** The path relative to the root, or `undefined` for a glob. */
  path: string | undefined;
  matches: Matcher;
}

export interface Chosen {
  /** Whether a file is to be read. `undefined` means that every file under the root is. */
  chooses: Matcher | undefined;
  /** The paths of the command line, except those that start with `!`. */
  named: Named[];
}

/** Makes an absolute path relative to the working folder, since that is how the user would type it. */
export const shownPath = (path: string): string => relativePath(process.cwd(), path) || '.';

const within =
  (folder: string): Matcher =>
  (path) =>
    folder === '' || path === folder || path.startsWith(`${folder}/`);

function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/**
 * Returns the path with the file's name spelt as in its folder's listing. On macOS and Windows, a name
 * typed in another letter case or Unicode form still opens the file, but would match no name in the
 * listing.
 */
function asListed(path: string, disk: Disk): string {
  if (!isMarkdown(path) || disk.entry(path)) return path;
  const folded = (name: string): string => name.normalize().toLowerCase();
  const names = [...disk.list(parentOf(path)).files.keys()];
  const listed = names.find((name) => folded(name) === folded(nameOf(path)));
  return listed === undefined ? path : joinPath(parentOf(path), listed);
}

/** Resolves one argument relative to `base`. Returns `undefined` if it matches nothing under the root. */
function choose(typed: string, base: string, disk: Disk, mayBeGone = false): Named | undefined {
  const absolute = resolve(base, typed);
  // A lesson that is a symbolic link is compiled under the link's path, so that link is not resolved.
  const real = /\.md$/i.test(absolute) ? realPathOfLink(absolute) : realPath(absolute);
  const inside = pathInside(disk.root, real);
  if (inside === undefined) return undefined;
  if (exists(absolute)) {
    const path = asListed(inside, disk);
    return { typed, path, matches: within(path) };
  }
  const matches = matcher([inside]);
  return mayBeGone || disk.walk().some(matches) ? { typed, path: undefined, matches } : undefined;
}

function notFound(typed: string, disk: Disk): RunError {
  if (exists(typed))
    return new RunError(
      `${typed} lies outside the root. Name the curriculum's folder with --root.`,
    );
  const elsewhere = (): string | undefined => {
    const files = disk.walk().filter(isMarkdown).sort();
    const name = nearestName(basename(typed), files.map(nameOf));
    const path = files.find((file) => nameOf(file) === name);
    return path && shownPath(disk.absolute(path));
  };
  const meant = nearestPath(typed) ?? nearestPath(typed, disk.root) ?? elsewhere();
  return new RunError(`No file matches ${typed}.${didYouMean(meant)}`);
}

/**
 * Turns the paths of a command line into the files to read. A leading `!` excludes a path. If there
 * are no paths, or only exclusions, everything else in `folder` is read.
 */
export function choosePaths(
  args: string[],
  root: string,
  folder: string,
  mayBeGone: boolean,
): Chosen {
  const disk = new Disk(root);
  const choices = args.flatMap((argument) => {
    const excludes = argument.startsWith('!');
    const typed = excludes ? argument.slice(1) : argument;
    const named =
      choose(typed, '.', disk) ??
      choose(typed, root, disk) ??
      (mayBeGone ? choose(typed, '.', disk, true) : undefined);
    if (!named && !excludes) throw notFound(typed, disk);
    return named ? { ...named, excludes } : [];
  });
  if (choices.every(({ excludes }) => excludes))
    choices.unshift({ typed: '.', path: folder, matches: within(folder), excludes: false });
  if (choices.length === 1 && choices[0]!.path === '') return { chooses: undefined, named: [] };
  return {
    chooses: (path) => choices.findLast(({ matches }) => matches(path))?.excludes === false,
    named: choices.filter(({ excludes }) => !excludes),
  };
}
