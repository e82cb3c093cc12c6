import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { GlossaryEntry, StructuredFile, StructuredLesson } from '../../../compile/json.js';
import type { PageFile } from '../data.js';
import { Keep } from '../play/kept.js';
import { foldersAbove, type Catalog } from '../shell/catalog.js';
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

interface FileProps {
  file: PageFile;
  catalog: Catalog;
  rulesUrl: string;
}

function screenOf({ path, kind }: PageFile, json: StructuredFile, catalog: Catalog): VNode {
  if (kind === 'glossary') return <Entry entry={json as GlossaryEntry} />;
  if (kind === 'lesson') return <Lesson lesson={json as StructuredLesson} />;
  const folder = foldersAbove(catalog.outline, path).at(-1);
  return (
    <Overview
      path={path}
      manifest={json as StructuredLesson}
      folder={folder}
      files={catalog.files}
    />
  );
}

export function FileView({ file: latest, catalog, rulesUrl }: FileProps): VNode {
  const { cover } = useRoute();
  const [wantsFormer, setWantsFormer] = useState(false);
  const change = catalog.changes?.files[latest.path];
  const isRemoved = !catalog.files.has(latest.path);
  const showsFormer = (wantsFormer || isRemoved) && change?.former !== undefined;
  const file = useMemo(
    () => (showsFormer ? { ...latest, ...change.former } : latest),
    [latest, change, showsFormer],
  );
  const { path, json } = file;
  const changes = change && (
    <FileChanges
      change={change}
      showsFormer={showsFormer}
      onSwitch={change.former && !isRemoved ? setWantsFormer : undefined}
    />
  );

  if (!json) {
    return (
      <div class="notice">
        {file.title && <p class="trail">{file.title}</p>}
        <h1>
          {nameOf(path)} {isRemoved ? 'is removed' : 'does not compile'}
        </h1>
        <p class="hint">
          {isRemoved
            ? 'There is no former version to show.'
            : 'It gets no JSON until its errors are mended.'}
        </p>
        {!isRemoved && <Problems file={file} rulesUrl={rulesUrl} />}
        {changes}
      </div>
    );
  }
  return (
    <FileContext.Provider value={file}>
      <div class={`file ${change ? 'has-changes' : ''}`}>
        {changes}
        {!isRemoved && <Problems file={latest} rulesUrl={rulesUrl} />}
        <article class={`phone ${showsFormer ? 'former' : ''}`}>
          {showsFormer && <p class="former-note">Before this change</p>}
          <Keep as={path}>{screenOf(file, json, catalog)}</Keep>
        </article>
        <Details json={json} />
      </div>
      {cover && cover !== 'list' && <Sheet aside={cover} files={catalog.files} />}
    </FileContext.Provider>
  );
}
