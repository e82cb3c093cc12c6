import { basename } from 'node:path';
import type { SourceKind } from '../compile/json.js';
import { decode, type Decoded } from '../lesson/decode.js';
import { Document } from '../lesson/document.js';
import { isManifest } from '../lesson/front-matter.js';
import { LIMITS } from '../lesson/limits.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { undecodable } from '../rules/file/file-encoding.js';
import { tooLarge } from '../rules/file/file-size.js';
import type { Problem } from '../rules/problem.js';
import type { Disk } from './disk.js';
import { isReadme } from './paths.js';

export type SourceFile =
  | { kind: SourceKind; decoded: Decoded; document: Document }
  | { kind: SourceKind; problem: Problem };

const REPOSITORY_DOCUMENT =
  /^(?:change-?log|changes|licen[cs]e(?:[-_.](?:mit|apache|bsd|gpl|cc|code|content).*)?|copying|notice|authors|contributors|contributing|maintainers|code[-_]of[-_]conduct|governance|(?:issue|pull[-_]request)[-_]template|readme[._-][a-z]{2}(?:[-_][a-z]+)?)\.md$/i;
/** In any other letter case these may well be lessons, in a flat curriculum. */
const CAPITALISED_DOCUMENT =
  /^(?:SECURITY|SUPPORT|HISTORY|NEWS|TODO|ROADMAP|RELEASES?|RELEASING|CREDITS|FUNDING|CITATION|CODEOWNERS|INSTALL|UPGRADING|DEVELOPMENT|DEVELOPERS|ARCHITECTURE|ACKNOWLEDGE?MENTS|STYLE_?GUIDE|FAQ|AGENTS)\.(?:md|MD)$/;

export const isRepositoryDocument = (path: string): boolean =>
  !path.includes('/') && (REPOSITORY_DOCUMENT.test(path) || CAPITALISED_DOCUMENT.test(path));

function kindOf(disk: Disk, path: string): SourceKind {
  if (isReadme(path)) return 'manifest';
  const inGlossary = path.startsWith('glossary/') || path.includes('/glossary/');
  return inGlossary || (disk.root.endsWith('glossary') && basename(disk.root) === 'glossary')
    ? 'glossary'
    : 'lesson';
}

/** Reads and classifies one Markdown file. A README that is no manifest gives `undefined`. */
export function loadSource(disk: Disk, path: string): SourceFile | undefined {
  const kind = kindOf(disk, path);
  const contents = disk.read(path);
  if ('problem' in contents) {
    // A linked README that cannot be read is more likely prose than a manifest.
    const isLinkedReadme = kind === 'manifest' && disk.entry(path)?.isSymbolicLink();
    return {
      kind,
      problem: isLinkedReadme ? { ...contents.problem, severity: 'warning' } : contents.problem,
    };
  }

  const { bytes, size } = contents;
  const decoded = size > LIMITS.fileBytes ? undefined : decode(bytes);
  if (decoded && 'text' in decoded) {
    const source = new Source(decoded.text);
    if (kind === 'manifest' && !isManifest(source)) return undefined;
    return { kind, decoded, document: new Document(source, kind, fastReader) };
  }
  // A key is ASCII, which shows through any encoding once the other bytes are gone.
  const ascii = bytes.toString('latin1', 0, 4096).replace(/[^\t-~]/g, '');
  if (kind === 'manifest' && !isManifest(new Source(ascii))) return undefined;
  return { kind, problem: decoded ? undecodable(decoded) : tooLarge(size) };
}
