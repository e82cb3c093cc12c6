/** A draft of the lines for a curriculum's CHANGELOG.md, one for each file. */

import { latest, type ComparedFile, type Comparison, type Version } from '../../changes/found.js';
import { rank, type Item } from '../../changes/gravity.js';
import { byPath } from '../../curriculum/paths.js';
import { nameIn } from '../../curriculum/tree/files.js';
import { kindOfManifest } from '../../curriculum/tree/order.js';
import { nameOf, parentOf } from '../../text/paths.js';
import { escapeMarkdown } from '../markdown-text.js';
import { describeItem } from './words.js';

const HEADINGS = ['Added', 'Changed', 'Archived', 'Fixed'] as const;

/** A new key is nearly always a correction. Whether another edit is one, only its author knows. */
function headingOf({ found }: Item): (typeof HEADINGS)[number] {
  const has = (...kinds: string[]): boolean =>
    found.some(({ change }) => kinds.includes(change.kind));
  if (has('added')) return 'Added';
  if (has('removed')) return 'Archived';
  return has('key', 'mended') ? 'Fixed' : 'Changed';
}

/** The name of the nearest topic above a file, or else of its top folder. */
function topicOf({ curriculum, path }: Version): string | undefined {
  for (let folder = parentOf(path); ; folder = parentOf(folder)) {
    const data = curriculum.manifestAt(folder);
    if (data && kindOfManifest(data) === 'topic') return nameIn(data) ?? nameOf(folder);
    if (folder === '') return path.includes('/') ? path.split('/')[0] : undefined;
  }
}

/** `url` is the pull request's address. */
export function changelog(comparison: Comparison, url: string): string {
  const items = new Map<ComparedFile, Item>();
  for (const { file, found } of Object.values(rank(comparison)).flat())
    items.set(file, { file, found: [...(items.get(file)?.found ?? []), ...found] });

  function lineOf(item: Item): string {
    const version = latest(item.file);
    const what = describeItem(item, (text) => text, false);
    const names = new Set([topicOf(version) ?? [], version.title].flat());
    const label = [...names, what[0]!.toUpperCase() + what.slice(1)].join(' - ');
    return `- [${escapeMarkdown(label)}](${url})\n`;
  }
  const sorted = [...items.values()].sort((a, b) => byPath(a.file, b.file));
  return HEADINGS.flatMap((heading) => {
    const lines = sorted.filter((item) => headingOf(item) === heading).map(lineOf);
    return lines.length > 0 ? `### ${heading}\n\n${lines.join('')}` : [];
  }).join('\n');
}
