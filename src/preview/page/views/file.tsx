import type { VNode } from 'preact';
import type { GlossaryEntry, StructuredLesson } from '../../../compile/json.js';
import type { ContentsEntry, PageFile } from '../data.js';
import { Keep, ShowsFormerContext } from '../play/kept.js';
import { byPath, foldersAbove, type Catalog } from '../shell/catalog.js';
import { useRoute } from '../shell/route.js';
import { FileContext } from '../text/contexts.js';
import { nameOf } from '../words.js';
import { FileChanges } from './changes.js';
import { Details } from './details.js';
import { Entry } from './entry.js';
import { Lesson } from './lesson.js';
import { Overview } from './overview.js';
import { Problems } from './problems.js';
import { Sheet } from './sheet.js';
import { useVersion, VersionBar } from './version.js';

interface FileProps {
  file: PageFile;
  catalog: Catalog;
  rulesUrl: string;
}

function NoJson({ file: { path, title, isRemoved } }: { file: PageFile }): VNode {
  return (
    <>
      {title && <p class="trail">{title}</p>}
      <h1>
        {nameOf(path)} {isRemoved ? 'is removed' : 'does not compile'}
      </h1>
      <p class="hint">
        {isRemoved
          ? 'There is no former version to show.'
          : 'It gets no JSON until its errors are fixed.'}
      </p>
    </>
  );
}

function screenOf(
  { path, kind, json }: PageFile,
  { outline, files }: Catalog,
  contents: ContentsEntry[] | undefined,
): VNode {
  if (kind === 'glossary') return <Entry entry={json as GlossaryEntry} />;
  if (kind === 'lesson') return <Lesson lesson={json as StructuredLesson} />;
  return (
    <Overview
      path={path}
      manifest={json as StructuredLesson}
      folder={foldersAbove(outline, path).at(-1)}
      files={files}
      contents={contents}
    />
  );
}

export function FileView({ file: latest, catalog, rulesUrl }: FileProps): VNode {
  const { cover } = useRoute();
  const { changes, files } = catalog;
  const change = changes?.files[latest.path];
  const version = useVersion(latest, change?.former);
  const { showsFormer } = version;
  const file = showsFormer ? change!.former! : latest;
  const hasVersionBar = showsFormer || version.choose !== undefined;
  const notes = change && <FileChanges change={change} />;
  const problems = !latest.isRemoved && <Problems file={file} rulesUrl={rulesUrl} />;

  if (!file.json && !hasVersionBar) {
    return (
      <div class="notice">
        <NoJson file={file} />
        {problems}
        {notes}
      </div>
    );
  }
  const contents = change?.contents?.[showsFormer ? 'before' : 'after'];
  return (
    <FileContext.Provider value={file}>
      <div class={`file ${change ? 'has-changes' : ''}`}>
        {notes}
        {problems}
        <div class={`phone ${showsFormer ? 'former' : ''}`}>
          {hasVersionBar && <VersionBar {...version} />}
          {file.json ? (
            <article>
              <ShowsFormerContext.Provider value={showsFormer}>
                <Keep as={latest.path}>{screenOf(file, catalog, contents)}</Keep>
              </ShowsFormerContext.Provider>
            </article>
          ) : (
            <div class="notice">
              <NoJson file={file} />
            </div>
          )}
        </div>
        {file.json && <Details json={file.json} />}
      </div>
      {cover && cover !== 'list' && (
        <Sheet
          aside={cover}
          entries={showsFormer ? byPath(changes!.formerEntries) : files}
          files={files}
        />
      )}
    </FileContext.Provider>
  );
}
