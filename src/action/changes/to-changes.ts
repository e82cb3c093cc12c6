/** From GitHub's list, and what earlier steps have committed, to the changes that a build takes. */
import type { Changes } from '../../curriculum/changes.js';
import { isMarkdown, isReadme } from '../../curriculum/paths.js';
import { SUBMODULE_MODE } from '../../files/git.js';
import { pathInside, realPath, realPathOfLink } from '../../files/paths.js';
import { count } from '../../text/words.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import type { RunChange } from './change.js';
import type { ChangedFile } from './changed-files.js';
import type { Changed } from './doubts.js';
import { FormerTexts } from './former-texts.js';

export const goneBy = ({ status, filename, previous_filename }: ChangedFile): string | undefined =>
  status === 'removed' ? filename : status === 'renamed' ? previous_filename : undefined;

/** The config's paths in the repository: where it is named, and where a link there leads. */
export function configPaths({ checkout, curriculum }: Job): (string | undefined)[] {
  const { file } = curriculum.options.config;
  return [realPathOfLink(file), realPath(file)].map((path) => pathInside(checkout.top, path));
}

export async function formerConfig(
  job: Job,
  files: ChangedFile[],
  texts: FormerTexts,
): Promise<Changes['formerConfig']> {
  const [named, real] = configPaths(job);
  const touching = (path: string | undefined): ChangedFile | undefined =>
    files.find((file) => path !== undefined && [file.filename, goneBy(file)].includes(path));
  const file = touching(real);
  if (named !== real && touching(named)) return { text: undefined };
  if (!file) return undefined;
  const isMovedHere = file.status === 'renamed' && file.filename === real;
  return { text: isMovedHere ? '' : (await texts.of([file]))[0] };
}

/**
 * The files under the root that earlier steps have committed, unless git cannot tell. What they
 * leave uncommitted is no part of the change, and only a look at every file would find it.
 */
export function changedHere({ checkout }: Job, start: string | undefined): string[] | undefined {
  const paths = start ? checkout.clone!.changesSince(start) : [];
  if (!paths || paths.some((path) => `${checkout.rootPath}/`.startsWith(`${path}/`)))
    return undefined;
  return paths.flatMap((path) => checkout.underRoot(path) ?? []);
}

const LINK_RECORD = /(?:^|\0)120000 [^\t]*\t([^\0]*)/g;

/** The symbolic links under the root, where git's index has them all. It is far quicker than a walk. */
export function trackedLinks({ checkout, curriculum }: Job): string[] | undefined {
  if (!checkout.commit) return undefined;
  const { ok, stdout } = curriculum.workTree.git(['ls-files', '-s', '-z']);
  if (!ok || `\0${stdout}`.includes(`\0${SUBMODULE_MODE} `)) return undefined;
  return [...stdout.matchAll(LINK_RECORD)].flatMap(([, path]) =>
    curriculum.disk.entry(path!) ? path! : [],
  );
}

/** Or a sentence that says why the changes are not known well enough. */
export async function toChanges(
  job: Job,
  { listed, start, texts }: RunChange,
  changed: Changed,
): Promise<Changes | string> {
  const { checkout, curriculum } = job;
  const { files } = listed!;
  const local = changedHere(job, start)?.filter((path) => !changed.has(path));
  if (!local) return 'git cannot tell which lessons the earlier steps have changed.';
  const localLessons = local.filter((path) => isMarkdown(path) && curriculum.selects(path));
  if (localLessons.length > 0)
    log(`Earlier steps have changed ${count(localLessons.length, 'more Markdown file')}.`);

  const readmes = [...changed].filter(([path]) => isReadme(path));
  const formerTexts = await texts.of(readmes.map(([, file]) => file));
  const unknown = readmes[formerTexts.indexOf(undefined)];
  if (unknown) return `What ${unknown[1].filename} listed before the change is not known.`;
  const former = new Map(readmes.map(([path], index) => [path, formerTexts[index]]));

  const listedGone = files.flatMap((file) => checkout.underRoot(goneBy(file) ?? '') || []);
  const { disk } = curriculum;
  return {
    changed: [...changed.keys(), ...local],
    removed: [...listedGone, ...local.filter((path) => !disk.entry(path) && !disk.hasFolder(path))],
    formerText: (path) =>
      former.get(path) ?? checkout.clone?.text(start ?? 'HEAD', checkout.inRepository(path)),
    links: trackedLinks(job),
    formerConfig: await formerConfig(job, files, texts),
  };
}
