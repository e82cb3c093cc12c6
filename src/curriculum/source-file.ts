import type { SourceKind } from '../compile/json.js';
import { decode, type Decoded } from '../lesson/decode.js';
import { Document } from '../lesson/document.js';
import { isManifest } from '../lesson/is-manifest.js';
import { LIMITS } from '../lesson/limits.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { undecodable } from '../rules/file/file-encoding.js';
import { tooLarge } from '../rules/file/file-size.js';
import type { Problem } from '../rules/problem.js';
import type { Disk } from './disk.js';
import { asciiOf } from './notes.js';
import { isReadme } from './paths.js';

export type SourceFile =
  | { kind: SourceKind; decoded: Decoded; document: Document }
  | { kind: SourceKind; problem: Problem };

export function kindOf(disk: Disk, path: string): SourceKind {
  if (isReadme(path)) return 'manifest';
  const inGlossary = path.startsWith('glossary/') || path.includes('/glossary/');
  return inGlossary || disk.isGlossary ? 'glossary' : 'lesson';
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
  if (kind === 'manifest' && !isManifest(new Source(asciiOf(bytes, 4096)))) return undefined;
  return { kind, problem: decoded ? undecodable(decoded) : tooLarge(size) };
}
