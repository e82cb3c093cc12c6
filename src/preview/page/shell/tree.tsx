import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Folder, PageChange, PageFile } from '../data.js';
import { Mark } from '../views/changes.js';
import { describe, tallyOf } from '../views/problems.js';
import { useSome } from '../views/some.js';
import { titleOf } from '../words.js';
import { manifestOf, pathsUnder, type Catalog } from './catalog.js';
import { Icon } from './icon.js';
import { reveal } from './reveal.js';
import { hashOf } from './route.js';

interface TreeProps {
  folder: Folder;
  files: Catalog['files'];
  changes: Catalog['changes'];
  current: string;
  /** Whether every folder starts open. If not, only the folders above the current file do. */
  startsOpen: boolean;
}

function Badge({ files }: { files: PageFile[] }): VNode | null {
  const tally = tallyOf(files);
  const total = tally.errors + tally.warnings;
  if (total === 0) return null;
  return (
    <span
      class={`badge ${tally.errors > 0 ? 'error' : 'warning'}`}
      role="img"
      aria-label={describe(tally)}
      title={describe(tally)}
    >
      {total}
    </span>
  );
}

function FileRow({
  file,
  change,
  isCurrent,
}: {
  file: PageFile;
  change?: PageChange;
  isCurrent: boolean;
}): VNode {
  const link = useRef<HTMLAnchorElement>(null);
  useLayoutEffect(() => {
    // The scrolling waits for the next frame, because a new row is not yet in the document.
    if (isCurrent) requestAnimationFrame(() => reveal(link.current));
  }, [isCurrent]);
  return (
    <li>
      <a
        ref={link}
        class={`row ${file.kind ?? ''}`}
        href={hashOf(file.path)}
        title={file.path}
        aria-current={isCurrent ? 'page' : undefined}
      >
        <span>{titleOf(file)}</span>
        {change && <Mark mark={change.mark} />}
        <Badge files={[file]} />
      </a>
    </li>
  );
}

/**
 * A closed folder gets a label such as "lost" only if its manifest and all its changed files share that
 * label. Otherwise it says "changed".
 */
function folderMark({ folder, files, changes }: TreeProps): PageChange['mark'] | undefined {
  const markOf = (path = ''): PageChange['mark'] | undefined => changes?.files[path]?.mark;
  const marks = new Set(pathsUnder(folder).flatMap((path) => markOf(path) ?? []));
  if (marks.size === 0) return undefined;
  return (marks.size === 1 && markOf(manifestOf(folder, files))) || 'changed';
}

function FolderRow(props: TreeProps): VNode {
  const { folder, files, current, startsOpen } = props;
  const holdsCurrent = current.startsWith(`${folder.path}/`);
  const [isOpen, setOpen] = useState(startsOpen || holdsCurrent);
  useLayoutEffect(() => {
    if (holdsCurrent) setOpen(true);
  }, [current]);
  const inside = useMemo(() => pathsUnder(folder).map((path) => files.get(path)!), [folder, files]);
  const mark = !isOpen && props.changes && folderMark(props);
  return (
    <li>
      <button class="row folder" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="right" />
        <span>{folder.name}</span>
        {mark && <Mark mark={mark} />}
        <Badge files={inside} />
      </button>
      {isOpen && <Tree {...props} />}
    </li>
  );
}

export function Tree({ folder, ...rest }: TreeProps): VNode {
  const [shown, more] = useSome(folder.children, { needed: folder.children.indexOf(rest.current) });
  return (
    <ul>
      {shown.flatMap((child, index) => [
        index === folder.unlistedFrom && index !== folder.removedFrom && (
          <li key="unlisted" class="unlisted eyebrow">
            Not listed
          </li>
        ),
        index === folder.removedFrom && (
          <li key="removed" class="unlisted eyebrow">
            Removed
          </li>
        ),
        typeof child === 'string' ? (
          <FileRow
            key={child}
            file={rest.files.get(child)!}
            change={rest.changes?.files[child]}
            isCurrent={child === rest.current}
          />
        ) : child.isOutside ? (
          <li key={child.path} class="row outside" title="Not in this preview">
            {child.name}
          </li>
        ) : (
          <FolderRow key={child.path} folder={child} {...rest} />
        ),
      ])}
      {more && <li>{more}</li>}
    </ul>
  );
}
