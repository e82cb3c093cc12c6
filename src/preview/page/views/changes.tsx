/** What differs for learners from an earlier version: in all files, and in one. */

import type { VNode } from 'preact';
import type { PageChange, PageChanges, PageNote, Stretch } from '../data.js';
import { hashOf } from '../shell/route.js';
import { useSome } from './some.js';

const MARKS: Record<PageChange['mark'], string> = {
  flipped: 'flipped',
  key: 'new key',
  lost: 'lost',
  unknown: 'not compared',
  new: 'new',
  moved: 'moved',
  changed: 'changed',
};

export const Mark = ({ mark }: Pick<PageChange, 'mark'>): VNode => (
  <span class={`mark ${mark}`}>{MARKS[mark]}</span>
);

/** The white space that ends a changed stretch is left unmarked. */
function Edited({ Tag, text }: { Tag: 'del' | 'ins'; text: string }): VNode {
  const marked = text.trimEnd();
  return (
    <>
      {marked && <Tag>{marked}</Tag>}
      {text.slice(marked.length)}
    </>
  );
}

const drawn = (stretches: Stretch[]): (string | VNode)[] =>
  stretches.flatMap<string | VNode>((stretch) =>
    typeof stretch === 'string'
      ? stretch
      : [
          <Edited Tag="del" text={stretch[1] ? stretch[0].replace(/\s+$/, ' ') : stretch[0]} />,
          <Edited Tag="ins" text={stretch[1]} />,
        ],
  );

const Evidence = ({ words, lines }: PageNote): VNode => (
  <>
    {lines && (
      <div class="edits keyed">
        {lines.map((line, index) => (
          <div key={index}>{drawn(line)}</div>
        ))}
      </div>
    )}
    {words && <div class="edits">{drawn(words)}</div>}
  </>
);

function Group({
  group,
  files,
}: {
  group: PageChanges['groups'][number];
  files: PageChanges['files'];
}): VNode {
  const [shown, more] = useSome(group.rows);
  return (
    <section aria-label={group.title}>
      <h2>{group.title}</h2>
      <ul class="card notes">
        {shown.map((row, index) => (
          <li key={index}>
            <p>
              <a href={hashOf(row.path)} title={row.path}>
                {files[row.path]!.title}
              </a>{' '}
              {row.text}
            </p>
            <Evidence {...row} />
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}

export const AllChanges = ({ changes }: { changes: PageChanges }): VNode => (
  <div class="notice all-changes">
    <h1>Changes</h1>
    <p class="hint">
      {changes.headline} {changes.unchanged}
    </p>
    {changes.groups.map((group) => (
      <Group key={group.title} group={group} files={changes.files} />
    ))}
  </div>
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
            <p>{note.text}</p>
            <Evidence {...note} />
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
