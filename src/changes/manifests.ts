/** Compares two versions of a manifest: what it lists, in which order, and its other metadata. */

import type { Manifest } from '../compile/json.js';
import {
  coursesListed,
  lessonsListed,
  workoutsListed,
  type Listed,
} from '../curriculum/tree/order.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import { joinPath, parentOf } from '../text/paths.js';
import type { Found, Version } from './found.js';
import { compareMetadata } from './lessons.js';
import { differingKeys } from './same.js';

const LIST_KEYS = ['insights', 'exercises', 'game', 'sections'];
const ORDER_KEYS = ['core', 'next'];

/**
 * Indexes a manifest's list by name. A name that is listed twice counts only at its first place, as it does
 * for learners.
 */
const byName = (listed: Listed[]): Map<string, Listed> =>
  new Map(
    listed
      .filter(({ name }, index) => listed.findIndex((each) => each.name === name) === index)
      .map((each) => [each.name, each]),
  );

const sourcesOf = (list: Listed[], folder: string): string[] =>
  list.map(({ kind, name }) =>
    joinPath(folder, kind === 'lesson' ? `${name}.md` : `${name}/README.md`),
  );

const namesOf = (list: Listed[]): string[] => list.map(({ name }) => name);

function compareLists(earlier: Listed[], later: Listed[], folders: [string, string]): Found[] {
  const [before, after] = [byName(earlier), byName(later)];
  const pick = (one: typeof before, other: typeof before, isInOther: boolean): Listed[] =>
    [...one.values()].filter(({ name }) => other.has(name) === isInOther);
  const alone = (kind: 'listed' | 'unlisted', list: Listed[], folder: string): Found[] =>
    list.length > 0
      ? [{ change: { kind, names: namesOf(list) }, listed: { sources: sourcesOf(list, folder) } }]
      : [];

  const order = { before: pick(before, after, true), after: pick(after, before, true) };
  const isReordered = order.after.some(({ name, section, role }, index) => {
    const was = order.before[index]!;
    return name !== was.name || section !== was.section || role !== was.role;
  });
  const reordered: Found = {
    change: { kind: 'reordered', names: namesOf(order.after) },
    listed: { sources: sourcesOf(order.after, folders[1]), order },
  };
  return [
    ...alone('unlisted', pick(before, after, false), folders[0]),
    ...alone('listed', pick(after, before, false), folders[1]),
    ...(isReordered ? [reordered] : []),
  ];
}

const dataOf = ({ json }: Version): YamlMap => (json as Manifest).metadata;

const childrenOf = (data: YamlMap): Listed[] => [...lessonsListed(data), ...workoutsListed(data)];

/** Given a course's manifest, lists the courses that learners can get to in the same topic. */
function coursesAround({ curriculum, path }: Version): Listed[] {
  const topic = parentOf(parentOf(path));
  const folders = [...curriculum.foldersIn(topic)].sort().map((name) => joinPath(topic, name));
  return coursesListed(topic, folders, curriculum.manifestAt);
}

/**
 * Compares two versions of a manifest. The order of a topic's courses comes from the courses' own manifests,
 * so several edits can share one reordering. We report it only on the first edited course, and
 * `reportedTopics` records the topics for which we have done so.
 */
export function compareManifests(
  before: Version,
  after: Version,
  reportedTopics: Set<string>,
): Found[] {
  const [was, is] = [dataOf(before), dataOf(after)];
  const folders: [string, string] = [parentOf(before.path), parentOf(after.path)];
  const topic = parentOf(folders[1]);
  const isRelinked = differingKeys(was, is).some((key) => ORDER_KEYS.includes(key));
  const courses =
    isRelinked && topic === parentOf(folders[0]) && folders[1] !== '' && !reportedTopics.has(topic)
      ? compareLists(coursesAround(before), coursesAround(after), [topic, topic])
      : [];
  if (courses.length > 0) reportedTopics.add(topic);
  return [
    ...compareLists(childrenOf(was), childrenOf(is), folders),
    ...courses,
    ...compareMetadata(was, is, [...LIST_KEYS, ...(courses.length > 0 ? ORDER_KEYS : [])]),
  ];
}
