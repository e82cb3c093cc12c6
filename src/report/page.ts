/** Builds Markdown that must fit into a number of bytes. Entries that do not fit are left out whole, and counted. */

import { count } from '../text/words.js';

/** A list with more lines than this is collapsed, so that only its title shows at first. */
const MOST_OPEN_LINES = 6;

export interface List {
  title: string | undefined;
  /** What stands above the entries, such as the head of a table. */
  lead?: string;
  entries: string[];
  /** The word for one entry, such as "problem" in "3 more problems". */
  noun: string;
}

export class Page {
  text = '';

  /** `room` is the number of bytes available. Titles and the notes on what was left out may exceed it slightly. */
  constructor(public room: number) {}

  addText(paragraph: string | undefined): void {
    if (!paragraph) return;
    this.text += `${paragraph.trimEnd()}\n\n`;
    this.room -= Buffer.byteLength(paragraph);
  }

  /** Adds as many entries as fit, both into `bytes` and into the room that is left on the page. */
  addList({ title, lead = '', entries, noun }: List, bytes = this.room): void {
    if (entries.length === 0) return;
    let room = Math.min(bytes, this.room);
    const beyond = entries.findIndex((entry) => (room -= Buffer.byteLength(entry)) < 0);
    const list = (beyond < 0 ? entries : entries.slice(0, beyond)).join('');
    const cut =
      beyond < 0
        ? ''
        : `\n${count(entries.length - beyond, `more ${noun}`)} did not fit here. The log lists all.`;
    const body = `${lead}${list}${cut}`.trimEnd();
    if (title === undefined) this.addText(body);
    else if (list.split('\n').length <= MOST_OPEN_LINES + 1)
      this.addText(`### ${title}\n\n${body}`);
    else
      this.addText(
        `<details><summary><b>${title}</b> (${count(entries.length, noun)})</summary>\n\n${body}\n\n</details>`,
      );
  }
}
