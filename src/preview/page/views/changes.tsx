/** Shows what has changed in one file: a label in the file list, and a list of changes beside the file. */

import type { VNode } from 'preact';
import type { PageChange } from '../data.js';
import { MarkedLines, Words } from './marked.js';
import { useSome } from './some.js';

const MARKS: Record<PageChange['mark'], string> = {
  flipped: 'flipped',
  'answer-key': 'new answer key',
  lost: 'lost',
  unknown: 'not compared',
  new: 'new',
  removed: 'removed',
  moved: 'moved',
  changed: 'changed',
};

export const Mark = ({ mark }: Pick<PageChange, 'mark'>): VNode => (
  <span class={`mark ${mark}`}>{MARKS[mark]}</span>
);

export function FileChanges({ change }: { change: PageChange }): VNode {
  const [shown, more] = useSome(change.notes);
  return (
    <section class="file-changes" aria-label="Changes">
      <h2>Changes</h2>
      <ul class="card notes">
        {shown.map((note, index) => (
          <li key={index}>
            <p>
              <Words phrase={note.what} />
            </p>
            <MarkedLines lines={note.lines} />
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
