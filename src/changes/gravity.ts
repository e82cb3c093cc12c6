/** Sorts changes by how much a reviewer needs to see them. Each reporter words them in this order. */

import type { ComparedFile, Comparison, Found } from './found.js';

export const GRAVITIES = ['flipped', 'key', 'lost', 'unknown', 'new', 'other'] as const;

export type Gravity = (typeof GRAVITIES)[number];

/** One file's changes of one gravity. A changed key stands alone. */
export interface Item {
  file: ComparedFile;
  found: Found[];
}

export type Ranked = Record<Gravity, Item[]>;

/** A move can take a lesson out of the learner's way, where nothing lists it in its new place. */
export const isMovedAway = ({ before, after }: ComparedFile): boolean =>
  before!.isListed && !after!.isListed;

function gravityOf(file: ComparedFile, { change }: Found): Gravity {
  switch (change.kind) {
    case 'key':
      return change.flipped ? 'flipped' : 'key';
    case 'removed':
    case 'unlisted':
    case 'broken':
      return 'lost';
    case 'moved':
      return isMovedAway(file) ? 'lost' : 'other';
    case 'unknown':
      return 'unknown';
    case 'added':
    case 'mended':
    case 'question-added':
      return 'new';
    case 'question':
    case 'question-removed':
    case 'settings':
    case 'text':
    case 'metadata':
    case 'listed':
    case 'reordered':
      return 'other';
  }
}

/** A manifest that follows an added, moved or removed file tells nothing more. */
function withoutImplied(found: Found, cameOrWent: Set<string>): Found[] {
  const { change, listed } = found;
  if (!listed || !('names' in change)) return [found];
  const names = change.names.filter(
    (_, index) => !cameOrWent.has(listed.sources[index]!.toLowerCase()),
  );
  return names.length > 0 ? [{ ...found, change: { ...change, names } }] : [];
}

export function rank({ files }: Comparison): Ranked {
  const cameOrWent = new Set(
    files
      .filter(
        ({ before, after, found }) =>
          before?.path !== after?.path && found[0]!.change.kind !== 'unknown',
      )
      .flatMap(({ before, after }) =>
        [before, after].flatMap((each) => each?.path.toLowerCase() ?? []),
      ),
  );
  const ranked: Ranked = { flipped: [], key: [], lost: [], unknown: [], new: [], other: [] };
  for (const file of files) {
    for (const found of file.found.flatMap((each) => withoutImplied(each, cameOrWent))) {
      const items = ranked[gravityOf(file, found)];
      const last = items.at(-1);
      if (last?.file === file && found.change.kind !== 'key') last.found.push(found);
      else items.push({ file, found: [found] });
    }
  }
  return ranked;
}
