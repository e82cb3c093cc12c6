/** Markdown that must fit into so many bytes. What does not fit is counted, and never cut in the middle. */

export interface ListEntry {
  /** It is asked for only while there is room. */
  text: () => string;
  /** How many things it tells of. */
  size: number;
}

export interface List {
  heading: string;
  entries: ListEntry[];
  /** What stands for those that are left out. */
  cut: (left: number) => string;
}

export const entriesOf = (texts: string[]): ListEntry[] =>
  texts.map((text) => ({ text: () => text, size: 1 }));

export class Page {
  text = '';

  /** Headings and the lines about what was cut come on top of `room`. */
  constructor(public room: number) {}

  addText(paragraph: string | undefined): void {
    if (paragraph) this.text += `${paragraph}\n\n`;
  }

  /** `bytes` and `entries` bound this list alone. */
  addList({ heading, entries, cut }: List, most: { bytes?: number; entries?: number } = {}): void {
    if (entries.length === 0) return;
    const floor = Math.max(0, most.bytes === undefined ? 0 : this.room - most.bytes);
    let list = heading;
    for (const [index, entry] of entries.entries()) {
      const text = index === most.entries ? undefined : entry.text();
      if (text === undefined || this.room - Buffer.byteLength(text) < floor) {
        list += `\n${cut(entries.slice(index).reduce((sum, { size }) => sum + size, 0))}`;
        break;
      }
      this.room -= Buffer.byteLength(text);
      list += text;
    }
    this.addText(list.trimEnd());
  }
}
