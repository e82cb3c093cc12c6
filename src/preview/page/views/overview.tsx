import type { VNode } from 'preact';
import type { Manifest } from '../../../compile/json.js';
import type { Folder } from '../data.js';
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
}

function levelOf(metadata: Manifest['metadata']): string {
  if ('insights' in metadata) return 'Workout';
  return 'sections' in metadata ? 'Course' : 'Topic';
}

/** A manifest, with what its folder holds. */
export function Overview({ path, manifest: { metadata }, folder, files }: OverviewProps): VNode {
  const [shown, more] = useSome(folder?.children.filter((child) => child !== path) ?? []);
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
            {shown.map((child) => {
              const isFile = typeof child === 'string';
              if (!isFile && child.isOutside)
                return (
                  <li key={child.path} class="outside">
                    {child.name}
                  </li>
                );
              const isUnlisted =
                folder!.children.indexOf(child) >= (folder!.unlistedFrom ?? Infinity);
              const first = isFile ? child : pathsUnder(child)[0]!;
              return (
                <li key={first}>
                  <a href={hashOf(first)}>{isFile ? titleOf(files.get(child)!) : child.name}</a>
                  {isUnlisted && <span class="hint"> not listed</span>}
                </li>
              );
            })}
          </ol>
          {more}
        </Section>
      )}
    </>
  );
}
