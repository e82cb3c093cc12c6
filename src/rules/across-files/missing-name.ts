/** What to do about a name in a manifest that leads nowhere. */

import { firstUnreached } from '../../lesson/course-order.js';
import type { Reference } from '../../lesson/manifest.js';
import { near } from '../../text/nearest.js';
import { inNfc, joinPath, nameOf, parentOf, withOtherEnding } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import type { Place } from '../place.js';
import { coursesOf } from './course-unreached.js';

type Named = Reference & { name: string };

export interface Advice {
  advice: string;
  /** The name to type in its place, or `null` where the entry is best taken out. */
  meant?: string | null;
}

/** The other folders that have a lesson or a workout of this name. */
function foldersWith({ to, name }: Named, { folders }: Place): string[] {
  if (to !== 'lesson' && to !== 'workout') return [];
  return folders
    .pathsOf(to === 'lesson' ? 'lesson' : 'manifest')
    .map((path) => (to === 'lesson' ? path.slice(0, -'.md'.length) : parentOf(path)))
    .filter((path) => nameOf(path) === name)
    .map(parentOf);
}

const movedTo = (folder: string): Advice => ({
  advice: `One of that name is in ${quote(folder || '.')}. If it has moved there, delete this line.`,
  meant: null,
});

/** The one course that nothing leads to has most likely come after the course that is gone. */
function successorOf({ to, name, path }: Named, { folder, folders }: Place): string | undefined {
  const topic = parentOf(folder);
  if (to !== 'course' || path[0] !== 'next' || !name.startsWith(`${nameOf(topic)}:`))
    return undefined;
  const [head, ...others] = firstUnreached(coursesOf(topic, folders), folders.manifestAt);
  const isOnlyOne = head !== undefined && others.length === 0 && head !== folder;
  return isOnlyOne ? `${nameOf(topic)}:${nameOf(head)}` : undefined;
}

/** What to do where the name is as good as right, and the file's own name is at fault. */
function renameAdvice(
  { to, name }: { to: Reference['to']; name: string },
  near: string | undefined,
  { folder, folders }: Place,
): string | undefined {
  if (near !== undefined && inNfc(near) === inNfc(name)) {
    const form = (text: string): string =>
      text === inNfc(text) ? 'as one character (NFC)' : 'apart from its letter (NFD)';
    return `One looks the same, but differs in Unicode form: an accent is stored ${form(name)} here, and ${form(near)} there. Rename it with the name from this line, or paste its name here.`;
  }
  const file = to === 'lesson' ? withOtherEnding(name, folders.filesIn(folder)) : undefined;
  if (file === undefined || (file === name && /\.\w+$/.test(name))) return undefined;
  return `There is ${quote(file)}, but only a name that ends in .md is read. Rename it to ${quote(`${name}.md`)}.`;
}

/** What a name that leads nowhere was meant as: a slip for another, or the new name of what it named. */
export function adviceOn(
  reference: Named,
  others: string[],
  isOnlyOne: boolean,
  place: Place,
): Advice {
  const { to, name } = reference;
  const { folder, folders } = place;
  const twin = others.find((other) => inNfc(other) === inNfc(name));
  const rename = renameAdvice(reference, twin, place);
  if (rename) return { advice: rename };

  const bare = name.replace(/\.md$|\/$/i, '');
  if (others.includes(bare))
    return {
      advice: `A name has no ${name.slice(bare.length)}. Type ${quote(bare)}.`,
      meant: bare,
    };
  // The same name in the same topic is likelier than a typo, which is likelier than a move to another topic.
  const elsewhere = foldersWith(reference, place);
  const topic = to === 'lesson' ? parentOf(parentOf(folder)) : parentOf(folder);
  const inTopic = elsewhere.find((each) => `${each}/`.startsWith(joinPath(topic, '')));
  if (inTopic !== undefined) return movedTo(inTopic);
  const successor = successorOf(reference, place);
  if (successor !== undefined && near(name, [successor]) === undefined)
    return {
      advice: `Nothing leads to ${quote(successor)} now. Type that here, or learners lose it and every course after it.`,
      meant: successor,
    };

  const listed =
    to === 'lesson'
      ? folders.listedIn(folder)
      : to === 'workout'
        ? folders.workoutsListedIn(folder)
        : undefined;
  const unlisted = others.filter((other) => !listed?.has(inNfc(other)));
  const slip = near(name, unlisted);
  if (slip)
    return {
      advice: `The nearest name is ${quote(slip)}. Correct the name, or delete this line.`,
      meant: slip,
    };
  if (elsewhere.length > 0) return movedTo(elsewhere[0]!);
  if (listed && unlisted.length === 1 && isOnlyOne)
    return {
      advice: `${quote(unlisted[0]!)} is not listed, and may be its new name. Type that, or delete this line.`,
      meant: unlisted[0],
    };

  const repeated = near(name, others);
  if (repeated)
    return {
      advice: `The nearest name is ${quote(repeated)}, which is listed already. Correct the name, or delete this line.`,
    };
  const some =
    listed && unlisted.length > 0
      ? `Not listed here: ${unlisted.slice(0, 3).map(quote).join(', ')}${unlisted.length > 3 ? ' and more' : ''}. `
      : '';
  return { advice: `${some}Correct the name, or delete this line.` };
}
