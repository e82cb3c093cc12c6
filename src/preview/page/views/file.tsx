import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { GlossaryEntry, StructuredFile, StructuredLesson } from '../../../compile/json.js';
import type { PageFile } from '../data.js';
import { type Catalog, foldersAbove } from '../shell/catalog.js';
import { type Aside, FileContext } from '../text/contexts.js';
import { nameOf } from '../words.js';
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

export function FileView({ file, catalog, rulesUrl }: FileProps): VNode {
  const [aside, open] = useState<Aside>();
  const context = useMemo(() => ({ file, open }), [file]);
  const { path, json } = file;
  if (!json) {
    return (
      <div class="notice">
        <h1>{nameOf(path)} does not compile</h1>
        <p class="hint">It gets no JSON until its errors are mended.</p>
        <Problems file={file} rulesUrl={rulesUrl} />
      </div>
    );
  }
  return (
    <FileContext.Provider value={context}>
      <div class="file">
        <Problems file={file} rulesUrl={rulesUrl} />
        <article class="phone">{screenOf(file, json, catalog)}</article>
        <Details json={json} />
      </div>
      {aside && <Sheet aside={aside} files={catalog.files} onClose={() => open(undefined)} />}
    </FileContext.Provider>
  );
}
