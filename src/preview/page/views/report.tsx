/**
 * The report of the changes, which the preview shows first. It has the same sections as the job summary,
 * and adds no wording of its own.
 */

import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { PageChanges } from '../data.js';
import { Keep, useKept } from '../play/kept.js';
import type { PageRow, RowGroup } from '../report-data.js';
import { Icon } from '../shell/icon.js';
import { hashOf } from '../shell/route.js';
import { AnswerKeys, MarkedLines, Words } from './marked.js';
import { useKeptSome } from './some.js';

interface Layout {
  rulesUrl: string;
  /** Rows inside an opened row start open, so that one click shows all the answer keys of a new course. */
  isNested?: boolean;
}

const Sentence = ({ row: { file, what, rule }, rulesUrl }: Layout & { row: PageRow }): VNode => (
  <>
    {file && (
      <a class="file-link" href={hashOf(file.path)} title={file.path}>
        {file.title}
      </a>
    )}
    {file && what.length > 0 && ': '}
    <Words phrase={what} />{' '}
    {rule && (
      <a class="rule" href={rulesUrl + rule} target="_blank" rel="noopener noreferrer">
        {rule}
      </a>
    )}
  </>
);

function ReportRow({ row, rulesUrl, isNested = false }: Layout & { row: PageRow }): VNode {
  const { lines, more } = row;
  const sentenceId = useId();
  const [isOpen, setOpen] = useKept('open', () => isNested);
  function toggle({ target }: MouseEvent): void {
    if (!(target as Element).closest('a')) setOpen(!isOpen);
  }
  // The row is not a <details>, because a screen reader cannot reach a link inside a <summary>.
  return (
    <li>
      <div class={more ? 'fold-head' : undefined} onClick={more && toggle}>
        <p id={sentenceId}>
          <Sentence row={row} rulesUrl={rulesUrl} />
        </p>
        {more && (
          <button class="button icon" aria-expanded={isOpen} aria-labelledby={sentenceId}>
            <Icon name="right" />
          </button>
        )}
      </div>
      <MarkedLines lines={lines} />
      {more && isOpen && (
        <>
          <MarkedLines lines={more.lines} />
          <AnswerKeys blocks={more.answerKeys} />
          {more.groups && <Groups groups={more.groups} rulesUrl={rulesUrl} isNested />}
        </>
      )}
    </li>
  );
}

function firstRowsOf(groups: RowGroup[], count: number): RowGroup[] {
  const kept: RowGroup[] = [];
  let left = count;
  for (const { place, rows } of groups) {
    if (left > 0) kept.push({ place, rows: rows.slice(0, left) });
    left -= rows.length;
  }
  return kept;
}

function Groups({ groups, ...layout }: Layout & { groups: RowGroup[] }): VNode {
  const [shown, more] = useKeptSome(groups.flatMap(({ rows }) => rows));
  const Heading = layout.isNested ? 'p' : 'h3';
  return (
    <>
      {firstRowsOf(groups, shown.length).map(({ place, rows }) => (
        <div key={place.join('\0')} class="group">
          {place.length > 0 && <Heading class="group-place">{place.join(' › ')}</Heading>}
          <ul class={layout.isNested ? 'notes nested' : 'notes card'}>
            {rows.map((row, index) => (
              <Keep key={index} as={[row.file?.path, row.what]}>
                <ReportRow row={row} {...layout} />
              </Keep>
            ))}
          </ul>
        </div>
      ))}
      {more}
    </>
  );
}

export const Report = ({
  changes,
  rulesUrl,
}: {
  changes: PageChanges;
  rulesUrl: string;
}): VNode => (
  <div class="notice report">
    <h1>Changes</h1>
    <p class="lead">{changes.headline}</p>
    {changes.sections.map(({ kind, title, note, groups }) => (
      <section key={kind} class={`of-${kind}`} aria-label={title}>
        <h2>{title}</h2>
        {note && <p class="hint">{note}</p>}
        <Keep as={{ report: kind }}>
          <Groups groups={groups} rulesUrl={rulesUrl} />
        </Keep>
      </section>
    ))}
    {changes.unchanged && <p class="unchanged">{changes.unchanged}</p>}
  </div>
);
