import type { VNode } from 'preact';
import type { Manifest } from '../../../compile/json.js';
import type { ContentsEntry, Folder } from '../data.js';
import { pathsUnder, type Catalog } from '../shell/catalog.js';
import { hashOf } from '../shell/route.js';
import { Inline } from '../text/markdown.js';
import { textOf, titleOf } from '../words.js';
import { Section } from './section.js';
import { useSome } from './some.js';

interface OverviewProps {
  path: string;
  manifest: Manifest;
  folder: Folder | undefined;
  files: Catalog['files'];
  /**
   * What a changed manifest lists, in the version ("Before" or "After") that is shown. For an unchanged
   * manifest, the list is taken from `folder` instead.
   */
  contents: ContentsEntry[] | undefined;
}

function levelOf(metadata: Manifest['metadata']): string {
  if ('insights' in metadata) return 'Workout';
  return 'sections' in metadata ? 'Course' : 'Topic';
}

function contentsOf({ path, folder, files }: OverviewProps): ContentsEntry[] {
  const { children = [], unlistedFrom = Infinity, removedFrom } = folder ?? {};
  return children.slice(0, removedFrom).flatMap((child, index) => {
    const isListed = index < unlistedFrom;
    if (typeof child !== 'string')
      return { path: pathsUnder(child)[0] ?? child.path, title: child.name, isListed };
    return child === path ? [] : { path: child, title: titleOf(files.get(child)!), isListed };
  });
}

/** A manifest, with what its folder holds. */
export function Overview(props: OverviewProps): VNode {
  const {
    path,
    manifest: { metadata },
    folder,
    files,
  } = props;
  const [shown, more] = useSome(props.contents ?? contentsOf(props));
  const description = textOf(metadata.description);
  return (
    <>
      <header class="headline">
        <p class="eyebrow">{levelOf(metadata)}</p>
        <h1>
          <Inline text={textOf(metadata.name) || folder?.name || path} />
        </h1>
        {description && (
          <p class="description">
            <Inline text={description} />
          </p>
        )}
      </header>
      {shown.length > 0 && (
        <Section name="Contents">
          <ol class="contents">
            {shown.map((entry) => (
              <li key={entry.path} class={files.has(entry.path) ? undefined : 'outside'}>
                {files.has(entry.path) ? (
                  <a href={hashOf(entry.path)}>{entry.title}</a>
                ) : (
                  entry.title
                )}
                {!entry.isListed && <span class="hint"> not listed</span>}
              </li>
            ))}
          </ol>
          {more}
        </Section>
      )}
    </>
  );
}
