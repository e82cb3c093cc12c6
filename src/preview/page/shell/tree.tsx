import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Folder, PageChange, PageFile } from '../data.js';
import { Mark } from '../views/changes.js';
import { describe, tallyOf } from '../views/problems.js';
import { useSome } from '../views/some.js';
import { titleOf } from '../words.js';
import { pathsUnder, type Catalog } from './catalog.js';
import { Icon } from './icon.js';
import { reveal } from './reveal.js';
import { hashOf } from './route.js';

interface TreeProps {
  folder: Folder;
  files: Catalog['files'];
  changes: Catalog['changes'];
  current: string;
  /** Otherwise only the folders above the current file start open. */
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
    // Not at once: a new row is not yet in the document.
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

function FolderRow(props: TreeProps): VNode {
  const { folder, files, current, startsOpen } = props;
  const holdsCurrent = current.startsWith(`${folder.path}/`);
  const [isOpen, setOpen] = useState(startsOpen || holdsCurrent);
  useLayoutEffect(() => {
    if (holdsCurrent) setOpen(true);
  }, [current]);
  const inside = useMemo(() => pathsUnder(folder).map((path) => files.get(path)!), [folder, files]);
  return (
    <li>
      <button class="row folder" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="right" />
        <span>{folder.name}</span>
        {!isOpen && inside.some(({ path }) => props.changes?.files[path]) && (
          <Mark mark="changed" />
        )}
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
        index === folder.unlistedFrom && (
          <li key="unlisted" class="unlisted eyebrow">
            Not listed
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
