import type { YamlBlock } from './yaml/block.js';
import type { YamlPath } from './yaml/locate.js';
import { isMap, type YamlMap } from './yaml/read.js';

export const isWorkout = (data: YamlMap): boolean => 'insights' in data;

export const isCourse = (data: YamlMap): boolean => 'sections' in data && !isWorkout(data);

export interface Reference {
  /** A `workout` lies in the course's folder, a `starting point` anywhere in the topic. */
  to: 'lesson' | 'workout' | 'course' | 'starting point';
  /** Absent where the value is a list or a map, and so names nothing. */
  name: string | undefined;
  path: YamlPath;
  /** Whether it stands alone where a list belongs. */
  lacksList: boolean;
}

const found = new WeakMap<YamlBlock, Reference[]>();

/** Everything that a manifest names. */
export function referencesIn(yaml: YamlBlock): readonly Reference[] {
  if (!found.has(yaml)) found.set(yaml, findReferences(yaml));
  return found.get(yaml)!;
}

function findReferences(yaml: YamlBlock): Reference[] {
  const { data } = yaml;
  const references: Reference[] = [];
  function add(to: Reference['to'], value: unknown, path: YamlPath, lacksList = false): void {
    if (value === undefined) return;
    // A list may well hold a lesson named "null". Anywhere else that word means none.
    const isItem = typeof path.at(-1) === 'number';
    if (value === null && !(isItem && /^null$/i.test(yaml.at(...path).typed ?? ''))) return;
    // A slug such as 1.10 must not pass through a number.
    const name = typeof value === 'string' ? value : yaml.at(...path).typed;
    references.push({ to, name, path, lacksList });
  }
  function addEach(to: Reference['to'], value: unknown, path: YamlPath): void {
    if (!Array.isArray(value)) add(to, value, path, true);
    else value.forEach((entry, index) => add(to, entry, [...path, index]));
  }

  for (const key of ['insights', 'exercises']) addEach('lesson', data[key], [key]);
  // A workout has one game as a rule, which needs no list.
  (Array.isArray(data.game) ? addEach : add)('lesson', data.game, ['game']);
  if (isMap(data.sections)) {
    for (const [key, list] of Object.entries(data.sections))
      addEach('workout', list, ['sections', key]);
  } else {
    addEach('workout', data.sections, ['sections']);
  }
  if (isCourse(data)) {
    for (const key of ['next', 'prerequisites']) addEach('course', data[key], [key]);
  }
  if (Array.isArray(data.startingPoints)) {
    data.startingPoints.forEach((point, index) => {
      if (isMap(point)) add('starting point', point.workout, ['startingPoints', index, 'workout']);
    });
  }
  return references;
}

const valueAt = (data: YamlMap, path: YamlPath): unknown =>
  path.reduce<unknown>((holder, step) => (holder as YamlMap)[step], data);

/** YAML reads the `color` 000000 as 0, and #fff as a comment. */
function typedColor({ data, text }: YamlBlock): string | undefined {
  if (typeof data.color !== 'number' && data.color !== null) return undefined;
  return /^['"]?color['"]?[ \t]*:\s+(#[\da-f]{3,8}\b|[\d+.-]\S*)/im.exec(text)?.[1];
}

/** A manifest's data, with its `color` and the names that were checked as they were typed. */
export function manifestData(yaml: YamlBlock): YamlMap {
  const color = typedColor(yaml);
  const data = color ? { ...yaml.data, color } : yaml.data;
  const retyped = referencesIn(yaml).filter(
    ({ name, path }) => name !== undefined && valueAt(data, path) !== name,
  );
  if (retyped.length === 0) return data;
  // Through JSON, so that a list which an alias shares with another key becomes its own.
  const copy = JSON.parse(JSON.stringify(data)) as YamlMap;
  for (const { name, path } of retyped)
    (valueAt(copy, path.slice(0, -1)) as YamlMap)[path.at(-1)!] = name;
  return copy;
}
