import type { Format, IndexEntry } from '../../compile/json.js';
import { DiskCurriculum } from '../disk-curriculum.js';
import { sha256 } from './index-file.js';

/**
 * Returns the path of a source file whose index entry differs from what a complete build would give, or
 * `undefined` if there is none. A list of changed files is not enough to find such a file: if an edit
 * was built and then undone, the file looks unchanged but its JSON is out of date.
 */
export function findOutdated(
  curriculum: DiskCurriculum,
  entries: IndexEntry[],
  format: Format,
): string | undefined {
  const { disk } = curriculum;
  const whole = curriculum.whole(format);
  const bySource = new Map(entries.map((entry) => [entry.source, entry]));
  const unseen = entries.find(({ source }) => !disk.entry(source) && whole.selects(source));
  return (
    unseen?.source ??
    whole.select(disk.walk()).find((source) => {
      const entry = bySource.get(source);
      const json = whole.compile(source)?.json;
      return json ? entry?.stale || entry?.sha256 !== sha256(json) : entry && !entry.stale;
    })
  );
}
