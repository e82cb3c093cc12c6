/** Topics, courses, workouts and lessons, in the order that a learner meets them. */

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

/** A source, and the JSON that stands for it. */
export interface TreeFile extends Pick<TreeNode, 'path' | 'state'> {
  source: string;
  kind: SourceKind;
  title: string | undefined;
  /** Of the JSON. */
  sha256: string | undefined;
  /** A manifest's, if it can be read. */
  data: YamlMap | undefined;
}

/** Gives the SHA-256 of a text in hexadecimal. Node and a browser each have their own. */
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

/** A folder with no manifest has no file, and neither has a name that leads nowhere. */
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

/** It covers every key of every node, so it also shows whether a tree has been edited. */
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

  /** A node's own place is its parent's business, and so counts in the parent's digest. */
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

  /** A manifest that cannot be read is told by what its folder holds. */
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

  /** A name that is listed twice counts where it first stands. */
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

    // No manifest names a topic, the glossary, or a folder that only groups topics.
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

/** Holds every file once, whatever the manifests say. */
export const treeOf = (files: TreeFile[], hash: Hash): CurriculumTree =>
  new TreeBuilder(files, hash).build();

export function* nodesOf({ children }: Pick<TreeNode, 'children'>): Generator<TreeNode> {
  for (const child of children) {
    yield child;
    yield* nodesOf(child);
  }
}
