/** What has changed in one file: its label in the list, and the notes beside it. */

import type { VNode } from 'preact';
import type { PageChange } from '../data.js';
import { MarkedLines, Words } from './marked.js';
import { useSome } from './some.js';

const MARKS: Record<PageChange['mark'], string> = {
  flipped: 'flipped',
  key: 'new answer key',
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

interface FileChangesProps {
  change: PageChange;
  showsFormer: boolean;
  /** Absent where there is only one version to show. */
  onSwitch: ((showsFormer: boolean) => void) | undefined;
}

export function FileChanges({ change, showsFormer, onSwitch }: FileChangesProps): VNode {
  const [shown, more] = useSome(change.notes);
  return (
    <section class="file-changes" aria-label="Changes">
      <div class="section-head">
        <h2>Changes</h2>
        {onSwitch && (
          <div class="switch" role="group" aria-label="Version">
            <button aria-pressed={showsFormer} onClick={() => onSwitch(true)}>
              Before
            </button>
            <button aria-pressed={!showsFormer} onClick={() => onSwitch(false)}>
              After
            </button>
          </div>
        )}
      </div>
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
