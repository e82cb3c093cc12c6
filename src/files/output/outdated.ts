import type { Format, IndexEntry } from '../../compile/json.js';
import { DiskCurriculum } from '../disk-curriculum.js';
import { sha256 } from './index-file.js';

/**
 * A source for which a whole build would give another entry than `entries` has, if there is one.
 * A list of changes cannot show that: it leaves out an edit that was built and then undone.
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
