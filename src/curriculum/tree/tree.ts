/**
 * Builds the tree of topics, courses, workouts and lessons, in the order that a learner meets them.
 */

import type { SourceKind } from '../../compile/json.js';
import type { CurriculumTree, TreeNode } from '../../compile/tree-json.js';
import type { YamlMap } from '../../lesson/yaml/map.js';
import { compareText } from '../../text/order.js';
import { nameOf, parentOf } from '../../text/paths.js';
import {
  coursesListed,
  kindOfManifest,
  lessonsListed,
  workoutsListed,
  type Listed,
} from './order.js';

/** A source file and its JSON output, as the input for one node of the tree. */
export interface TreeFile extends Pick<TreeNode, 'path' | 'state'> {
  source: string;
  kind: SourceKind;
  title: string | undefined;
  /** The SHA-256 hash of the JSON file, if there is JSON. */
  sha256: string | undefined;
  /** The manifest's data, if the file is a manifest and can be read. */
  data: YamlMap | undefined;
}

/**
 * Returns the SHA-256 of a text in hexadecimal. The function is passed in, because Node and
 * browsers use different implementations.
 */
export type Hash = (text: string) => string;

interface FolderFiles {
  manifest?: TreeFile;
  files: TreeFile[];
  folders: string[];
}

type Unhashed = Omit<TreeNode, 'digest'> & { sha256: string | undefined };

const bySlug = (a: Unhashed, b: Unhashed): number => compareText(a.slug, b.slug);

const isGlossary = ({ kind, children }: Unhashed | TreeNode): boolean =>
  kind === 'glossary' || (kind === 'folder' && children.length > 0 && children.every(isGlossary));

function groupByFolder(files: TreeFile[]): Map<string, FolderFiles> {
  const groups = new Map<string, FolderFiles>([['', { files: [], folders: [] }]]);
  function groupOf(folder: string): FolderFiles {
    if (!groups.has(folder)) {
      groups.set(folder, { files: [], folders: [] });
      groupOf(parentOf(folder)).folders.push(folder);
    }
    return groups.get(folder)!;
  }
  for (const file of files.toSorted((a, b) => compareText(a.source, b.source))) {
    const group = groupOf(parentOf(file.source));
    if (file.kind === 'manifest' && !group.manifest) group.manifest = file;
    else group.files.push(file);
  }
  return groups;
}

/**
 * Makes a tree node. `file` is left out for a folder without a manifest, and for a listed name that
 * does not exist.
 */
const nodeOf = (
  kind: TreeNode['kind'],
  slug: string,
  file?: TreeFile,
  children: TreeNode[] = [],
): Unhashed => ({
  kind,
  slug,
  title: file?.title ?? slug,
  source: file?.source ?? null,
  path: file?.path ?? null,
  state: file?.state ?? 'ok',
  listed: false,
  sha256: file?.sha256,
  children,
});

function leafOf(file: TreeFile): Unhashed {
  const slug = nameOf(file.source).slice(0, -'.md'.length);
  return nodeOf(file.kind === 'glossary' ? 'glossary' : 'lesson', slug, file);
}

/**
 * Returns the digest of the whole tree. It covers every key of every node, so it also reveals whether
 * someone has edited a stored tree.
 */
export const rootDigest = (children: unknown[], hash: Hash): string =>
  hash(children.map((child) => hash(JSON.stringify(child))).join(''));

class TreeBuilder {
  private readonly groups: Map<string, FolderFiles>;

  constructor(
    files: TreeFile[],
    private readonly hash: Hash,
  ) {
    this.groups = groupByFolder(files);
  }

  build(): CurriculumTree {
    const root = this.folderNode('');
    const children =
      root.kind === 'folder' ? root.children : [this.hashed({ ...root, listed: true })];
    return { version: 1, digest: rootDigest(children, this.hash), children };
  }

  /**
   * Adds the digest to a node. The node's `listed`, `section` and `role` are set by its parent, so
   * they count in the parent's digest and not in its own.
   */
  private hashed(node: Unhashed): TreeNode {
    const { kind, slug, title, source, path, state, listed, section, role, sha256, children } =
      node;
    const places = children.map(
      (child) => `${child.digest} ${child.listed} ${child.section} ${child.role}`,
    );
    const digest = this.hash(JSON.stringify([kind, slug, title, source, state, sha256, places]));
    return {
      kind,
      slug,
      title,
      source,
      path,
      state,
      listed,
      ...(section !== undefined && { section }),
      ...(role && { role }),
      digest,
      children,
    };
  }

  private folderNode(folder: string): Unhashed {
    const { manifest, files, folders } = this.groups.get(folder)!;
    const found = [...files.map(leafOf), ...folders.map((each) => this.folderNode(each))].sort(
      bySlug,
    );
    const kind = manifest ? this.kindOf(manifest, found) : 'folder';
    const children = this.ordered(found, this.listedIn(folder, kind), manifest !== undefined).map(
      (child) => this.hashed(child),
    );
    return nodeOf(kind, nameOf(folder), manifest, children);
  }

  /**
   * Returns the kind of a manifest's folder. If the manifest cannot be read, the kind is guessed
   * from the folder's content.
   */
  private kindOf({ data }: TreeFile, children: Unhashed[]): TreeNode['kind'] {
    if (data) return kindOfManifest(data);
    if (children.some(({ kind }) => kind === 'lesson')) return 'workout';
    return children.some(({ kind }) => kind === 'workout') ? 'course' : 'topic';
  }

  private listedIn(folder: string, kind: TreeNode['kind']): Listed[] {
    const { manifest, folders } = this.groups.get(folder)!;
    const data = manifest?.data ?? {};
    if (kind === 'workout') return lessonsListed(data);
    if (kind === 'course') return workoutsListed(data);
    return coursesListed(
      folder,
      folders.toSorted(),
      (each) => this.groups.get(each)?.manifest?.data,
    );
  }

  /**
   * Puts the listed children first, in the manifest's order. A name that is listed twice keeps its
   * first position.
   */
  private ordered(found: Unhashed[], names: Listed[], hasManifest: boolean): Unhashed[] {
    const keyOf = (kind: TreeNode['kind'], name: string): string =>
      `${kind === 'lesson' || kind === 'glossary'} ${name}`;
    const byKey = new Map(found.toReversed().map((node) => [keyOf(node.kind, node.slug), node]));
    const listed = new Map<string, Unhashed>();
    for (const { kind, name, section, role } of names) {
      const key = keyOf(kind, name);
      if (listed.has(key)) continue;
      const node = byKey.get(key) ?? { ...nodeOf(kind, name), state: 'missing' };
      listed.set(key, Object.assign(node, { listed: true, section, role }));
    }

    // No manifest ever lists a topic, the glossary or a folder of topics, so these nodes count as
    // listed by default.
    const others = found.filter((node) => !node.listed);
    for (const node of others) {
      const groupsTopics = node.kind === 'folder' && node.children.some((child) => child.listed);
      node.listed = isGlossary(node) || (!hasManifest && (node.kind === 'topic' || groupsTopics));
    }
    return [
      ...listed.values(),
      ...others.filter((node) => node.listed),
      ...others.filter((node) => !node.listed),
    ];
  }
}

/**
 * Builds the tree. Every file appears exactly once, whether a manifest lists it twice or not at
 * all.
 */
export const treeOf = (files: TreeFile[], hash: Hash): CurriculumTree =>
  new TreeBuilder(files, hash).build();

export function* nodesOf({ children }: Pick<TreeNode, 'children'>): Generator<TreeNode> {
  for (const child of children) {
    yield child;
    yield* nodesOf(child);
  }
}
