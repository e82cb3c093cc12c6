import { existsSync, readdirSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { nearest } from '../text/nearest.js';
import { inNfc, withOtherEnding } from '../text/paths.js';

const GLOB_MARK = /[*?[{]/;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Finds the name that `typed` is most likely a typo for. Up to a third of its letters may be wrong. */
export function nearestName(typed: string, names: string[]): string | undefined {
  const slug = typed.replace(/\.md$/i, '');
  const leeway = Math.max(1, Math.floor(slug.length / 3));
  return (
    names.find((name) => inNfc(name) === inNfc(typed) || name === `${typed}.md`) ??
    withOtherEnding(slug, names) ??
    nearest(typed, names, leeway) ??
    nearest(`${slug}.md`, names, leeway)
  );
}

/**
 * Corrects each misspelt file or folder name in `typed`, a path relative to `base`. Returns
 * `undefined` if no name is misspelt, or if one has no close match.
 */
export function nearestPath(typed: string, base = '.'): string | undefined {
  const { root } = parse(typed);
  const parts = typed.slice(root.length).split(process.platform === 'win32' ? /[\\/]/ : '/');
  const corrected: string[] = [];
  let reached = resolve(base, root);
  for (const [index, part] of parts.entries()) {
    const isThere = existsSync(join(reached, part));
    if (!isThere && GLOB_MARK.test(part)) {
      corrected.push(...parts.slice(index));
      break;
    }
    const name = isThere ? part : nearestName(part, namesIn(reached));
    if (name === undefined) return undefined;
    corrected.push(name);
    reached = join(reached, name);
  }
  return corrected.join('/') === parts.join('/') ? undefined : root + corrected.join('/');
}

export const didYouMean = (path: string | undefined): string =>
  path === undefined ? '' : ` Did you mean ${path}?`;
