import { type Build, buildAll, buildChanges, type Changes } from '../../curriculum/build.js';
import { RunError } from '../../curriculum/errors.js';
import { isMarkdown } from '../../curriculum/paths.js';
import { count } from '../../text/words.js';
import { type ChangedFile, listChangedFiles } from './changed-files.js';
import { refuseBaseCheckout } from './checkout.js';
import { findFiles } from './find-files.js';
import { matchesBlob } from './blob.js';
import type { Job } from '../job.js';
import { log } from '../github/log.js';

export interface Scope {
  build: Build;
  /** The changed files by their paths under the root, where GitHub listed them. */
  changed: Map<string, ChangedFile> | undefined;
}

export async function buildWhole({ inputs, curriculum }: Job): Promise<Build> {
  const build = buildAll(curriculum, await findFiles(inputs));
  if (build.files.length > 0) return build;
  const filter = inputs.files.length > 0 ? ' that the input "files" matches' : '';
  throw new RunError(
    `No lessons were found${filter} in "${inputs.rootInRepository || '.'}". Check the input "root", and that actions/checkout runs first.`,
  );
}

/** Builds what `scope` asks for, or everything where the change is not known. */
export async function buildScope(job: Job): Promise<Scope> {
  const { event, inputs, curriculum, messages } = job;
  // Annotations on a pull request need its list whatever the scope.
  const list =
    inputs.scope === 'changed' || event.pullRequest
      ? await listChangedFiles(event, job.api)
      : undefined;
  const { changed, changes } = underRoot(
    list && 'files' in list ? list.files : [],
    inputs.rootInRepository,
  );
  const lessons = [...changed].filter(([path]) => isMarkdown(path) && curriculum.selects(path));
  refuseBaseCheckout(
    event,
    inputs.root,
    () =>
      changed.size > 0 &&
      lessons.every(([path, { sha }]) => matchesBlob(curriculum.disk, path, sha)),
  );

  const known = list && 'files' in list ? changed : undefined;
  if (!list || inputs.scope === 'all') return { build: await buildWhole(job), changed: known };

  const absent = lessons.filter(([path]) => !curriculum.disk.entry(path));
  if ('files' in list && absent.length === 0) {
    log(`The change has ${count(list.files.length, 'file')}.`);
    return { build: buildChanges(curriculum, changes), changed };
  }
  const reason =
    'unknown' in list
      ? `The changed files are not known: ${list.unknown}.`
      : `The checkout lacks ${count(absent.length, 'changed file')}, such as ${absent[0]![1].filename}: the base branch may have moved it, or another commit is checked out.`;
  messages.notice(`${reason} Compiling everything instead.`);
  return { build: await buildWhole(job), changed: known };
}

function underRoot(
  files: ChangedFile[],
  root: string,
): { changed: Map<string, ChangedFile>; changes: Changes } {
  const prefix = root === '' ? '' : `${root}/`;
  const changed = new Map<string, ChangedFile>();
  const removed: string[] = [];
  for (const file of files) {
    const { filename, status } = file;
    const gone =
      status === 'removed' ? filename : status === 'renamed' ? file.previous_filename : undefined;
    if (gone?.startsWith(prefix)) removed.push(gone.slice(prefix.length));
    if (status !== 'removed' && filename.startsWith(prefix))
      changed.set(filename.slice(prefix.length), file);
  }
  const formerText = (path: string): string =>
    changed.get(path)?.patch?.match(/^-.*/gm)?.join('\n') ?? '';
  return { changed, changes: { changed: [...changed.keys()], removed, formerText } };
}
