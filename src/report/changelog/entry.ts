/** Sums up a change in the few lines that a maintainer would write in a changelog. */

import type { Comparison } from '../../changes/found.js';
import {
  isContainer,
  isManifestAlone,
  itemsOf,
  spotOf,
  withInside,
  type Item,
} from '../../changes/items.js';
import type { Spot } from '../../changes/side.js';
import { allOf } from '../../text/words.js';
import { labelOf, shortened, tally } from '../changes/phrases.js';
import { plainPhrase } from '../changes/rows.js';
import { escapeMarkdown } from '../markdown-text.js';
import type { Entry } from './insert.js';

/** The most lines of an entry, its headings included. */
const MOST_LINES = 8;
const MOST_TITLES = 3;
const LONGEST_TITLE = 120;
const HEADINGS = ['Added', 'Changed', 'Archived', 'Fixed'] as const;

type Heading = (typeof HEADINGS)[number];

/** One topic, course, workout or lesson, with all that has happened to it. */
interface Subject {
  heading: Heading;
  spot: Spot;
  items: Item[];
}

/** Whether learners have lost a file through an error, and not because its author has taken it away. */
const isLostByError = ({ after, file }: Item): boolean =>
  after !== undefined && (after.isUnderUnreadable || (file !== undefined && !file.after!.json));

/**
 * Picks the changelog heading for an item. A changed answer key is nearly always a correction, so it goes
 * under "Fixed". Other edits go under "Changed", since only the author knows whether they are corrections.
 */
function headingOf(item: Item): Heading {
  const { event, rank, before, file } = item;
  if (event === 'left') return isLostByError(item) ? 'Changed' : 'Archived';
  if (event === 'arrived')
    return before && (before.isUnderUnreadable || (file && !file.before!.json)) ? 'Fixed' : 'Added';
  return rank === 'flipped' || rank === 'key' ? 'Fixed' : 'Changed';
}

/**
 * Whether an item belongs in the changelog. Files that learners cannot get to in either version are left
 * out. So is a manifest whose only change is that it has stopped or started to compile.
 */
const concernsLearners = (item: Item): boolean =>
  !isManifestAlone(item) &&
  withInside([item]).some(({ before, after }) => before?.isReached || after?.isReached);

function subjectsOf(comparison: Comparison): Subject[] {
  const subjects = new Map<string, Subject>();
  for (const item of itemsOf(comparison).filter(concernsLearners)) {
    const key = (item.after ?? item.before)!.path;
    const subject = subjects.get(key) ?? { heading: 'Changed', spot: spotOf(item), items: [] };
    subject.items.push(item);
    if (subject.heading === 'Changed') subject.heading = headingOf(item);
    subjects.set(key, subject);
  }
  return [...subjects.values()];
}

function whatHappened(item: Item): string {
  const { event, rank, found, inside } = item;
  const { noun } = spotOf(item);
  const lessons = inside
    .map(({ before, after }) => (after ?? before)!)
    .filter((spot) => !isContainer(spot));
  const contents = lessons.length > 0 ? `, with ${tally(lessons)}` : '';
  if (event === 'arrived')
    return headingOf(item) === 'Fixed' ? 'restore' : `new ${noun}${contents}`;
  if (event === 'left')
    return isLostByError(item) ? 'unavailable for now' : `archive ${noun}${contents}`;
  if (event === 'unknown') return 'update';
  if (event === 'moved')
    return `${item.before!.trail.join() === item.after!.trail.join() ? 'rename' : 'move'} ${noun}`;
  if (found.every(({ listed }) => listed))
    return found.every(({ listed }) => listed!.order) ? 'change the order' : 'update the contents';
  const parts = [
    ...new Set(found.map((each) => plainPhrase(labelOf(each)).replaceAll('"', '')).filter(Boolean)),
  ];
  const verbs = {
    flipped: 'fix',
    key: 'fix',
    lost: 'remove',
    new: 'add',
    other: 'update',
    unknown: 'update',
  };
  const object =
    rank === 'flipped' || rank === 'key'
      ? `the ${parts[0]} answer key`
      : allOf(parts.slice(0, MOST_TITLES));
  return `${verbs[rank]} ${object}`;
}

const VERBS: Record<Heading, string> = {
  Added: 'add',
  Changed: 'update',
  Archived: 'archive',
  Fixed: 'fix',
};

/**
 * Builds the text of one line of the changelog entry. `place` holds the titles of the topic and of the
 * innermost course, workout or lesson that all subjects share. `what` says what happened there.
 */
function lineFor(subjects: Subject[]): { place: string[]; what: string } {
  const [{ heading, spot: first, items }] = subjects as [Subject];
  if (subjects.length === 1) {
    const what = [...new Set(items.map(whatHappened))].slice(0, MOST_TITLES).join('; ');
    return { place: [...new Set([...first.trail.slice(0, 1), first.title])], what };
  }
  const spots = subjects.map(({ spot }) => spot);
  const ways = spots.map(({ trail, title }) => [...trail, title]);
  const differing = ways[0]!.findIndex((title, index) => ways.some((way) => way[index] !== title));
  const shared = ways[0]!.slice(0, differing < 0 ? undefined : differing);
  const topics = [...new Set(ways.map(([topic]) => topic!))];
  const titles = spots.length <= MOST_TITLES ? `: ${allOf(spots.map(({ title }) => title))}` : '';
  const place =
    shared.length > 0
      ? [shared[0]!, shared.at(-1)!]
      : [topics.length > MOST_TITLES ? `${topics.length} topics` : allOf(topics)];
  const isFlat = spots.every(({ trail }) => trail.length === 0);
  return {
    place: isFlat ? [] : [...new Set(place)],
    what: `${VERBS[heading]} ${tally(spots)}${titles}`,
  };
}

/**
 * Groups the subjects by heading and then by topic. Each group becomes one line of the entry. If the entry
 * is too long, the lines under the heading that has the most are merged into one, and this repeats until
 * the entry fits.
 */
function groupsOf(subjects: Subject[]): Subject[][][] {
  const byHeading = HEADINGS.map((heading) => {
    const topics = new Map<string | undefined, Subject[]>();
    for (const subject of subjects.filter((each) => each.heading === heading)) {
      const { trail, title } = subject.spot;
      const topic = trail[0] ?? (isContainer(subject.spot) ? title : undefined);
      topics.set(topic, [...(topics.get(topic) ?? []), subject]);
    }
    return [...topics.values()];
  }).filter((groups) => groups.length > 0);
  while (byHeading.length + byHeading.flat().length > MOST_LINES) {
    const longest = byHeading.toSorted((a, b) => b.length - a.length)[0]!;
    longest.splice(0, longest.length, longest.flat());
  }
  return byHeading;
}

/**
 * Whether a pull request still has the title that GitHub proposed. That is the message of its only commit,
 * such as "Update queues.md", or else the name of its branch.
 */
export function isDefaultTitle(title: string, branch = ''): boolean {
  const words = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim();
  return (
    /^(?:(?:Update|Create|Delete) \S*[./]\S+|Delete \S+ directory|(?:Update and r|R)ename \S+ to \S+|Add files via upload)$/.test(
      title.trim(),
    ) || [words(branch), ''].includes(words(title))
  );
}

/**
 * Makes the changelog entry, with each line linked to `url`. If the entry has only one line, the pull
 * request's `title` replaces the generated description.
 */
export function entryOf(comparison: Comparison, url: string, title?: string): Entry {
  const byHeading = groupsOf(subjectsOf(comparison));
  const own = byHeading.flat().length === 1 ? title : undefined;
  return byHeading.map((groups) => ({
    heading: groups[0]![0]!.heading,
    lines: groups.map((subjects) => {
      const { place, what } = lineFor(subjects);
      const said = own ?? what[0]!.toUpperCase() + what.slice(1);
      const label = [...place, said].map((text) => shortened(text, LONGEST_TITLE)).join(' - ');
      return `[${escapeMarkdown(label)}](${url})`;
    }),
  }));
}
