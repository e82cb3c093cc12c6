/**
 * Draws the main area: the open file, its place in the curriculum, and the links to the previous and next
 * files.
 */
import type { ComponentChildren, VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo } from 'preact/hooks';
import type { PageFile } from '../data.js';
import { FileView } from '../views/file.js';
import { Report } from '../views/report.js';
import { titleOf } from '../words.js';
import { foldersAbove, type Catalog } from './catalog.js';
import { Icon } from './icon.js';
import { hashOf } from './route.js';

const Notice = ({ title, children }: { title: string; children: ComponentChildren }): VNode => (
  <div class="notice">
    <h1>{title}</h1>
    <p class="hint">{children}</p>
  </div>
);

/**
 * Catches an error in drawing one file, so that the other files stay readable. The error still goes to the
 * console.
 */
function Guard({ file, children }: { file: PageFile; children: VNode }): VNode {
  const [error, retry] = useErrorBoundary((caught) => reportError(caught)) as [unknown, () => void];
  useLayoutEffect(() => {
    if (error) retry();
  }, [file]);
  if (!error) return children;
  return (
    <Notice title="The preview cannot draw this file">
      {error instanceof Error && error.message}
    </Notice>
  );
}

function Neighbour({ file, side }: { file?: PageFile; side: 'left' | 'right' }): VNode {
  const label = side === 'left' ? 'Previous file' : 'Next file';
  return file ? (
    <a class="button icon" href={hashOf(file.path)} aria-label={label} title={titleOf(file)}>
      <Icon name={side} />
    </a>
  ) : (
    <span class="button icon idle">
      <Icon name={side} />
    </span>
  );
}

interface StageProps {
  catalog: Catalog;
  /** The paths of all files in the list, in order. */
  paths: string[];
  /** The paths that pass the filter. Previous and Next lead only to these. */
  matches: string[];
  current: string;
  rulesUrl: string;
}

export function Stage({ catalog, paths, matches, current, rulesUrl }: StageProps): VNode {
  const { files, outline, changes, notes } = catalog;
  const file = files.get(current);
  const index = paths.indexOf(current);
  const passing = useMemo(() => new Set(matches), [matches]);
  const [previous, next] = [
    paths.slice(0, Math.max(0, index)).reverse(),
    index < 0 ? [] : paths.slice(index + 1),
  ].map((side) => files.get(side.find((path) => passing.has(path)) ?? ''));
  const names = foldersAbove(outline, current)
    .slice(1)
    .map(({ name }) => name);
  return (
    <>
      {notes.map((note) => (
        <p key={note} class="page-note" role="note">
          {note}
        </p>
      ))}
      {file ? (
        <>
          <div class="place">
            <div>
              {names.length > 0 && <p class="trail">{names.join(' › ')}</p>}
              <p class="address">{current}</p>
            </div>
            <Neighbour file={previous} side="left" />
            <Neighbour file={next} side="right" />
          </div>
          <Guard key={current} file={file}>
            <FileView file={file} catalog={catalog} rulesUrl={rulesUrl} />
          </Guard>
        </>
      ) : current ? (
        <Notice title="This file is not in the preview">
          There is no <code>{current}</code> here. It may have been renamed or deleted, or lie
          outside the chosen files.
        </Notice>
      ) : changes ? (
        <Report changes={changes} rulesUrl={rulesUrl} />
      ) : (
        <Notice title="No lessons">There are no lessons to show.</Notice>
      )}
    </>
  );
}
