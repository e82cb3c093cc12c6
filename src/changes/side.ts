/** One of the two versions in a comparison: its affected files, and the place of each file in the curriculum. */

import type { SourceKind, StructuredFile } from '../compile/json.js';
import type { TreeNode } from '../compile/tree-json.js';
import { compileAll, type Progress } from '../curriculum/build.js';
import { isSource, type Curriculum, type SourceResult } from '../curriculum/curriculum.js';
import { treeAround } from '../curriculum/tree/around.js';
import { reachedNodes } from '../curriculum/tree/reach.js';
import { shownText } from '../lesson/shown.js';
import { isError } from '../rules/problem.js';
import { parentOf } from '../text/paths.js';

export type Noun = 'topic' | 'course' | 'workout' | 'lesson' | 'glossary entry';

/** Where a file stands in the curriculum. */
export interface Spot {
  path: string;
  /** The title as plain text, without Markdown. */
  title: string;
  noun: Noun;
  /** The titles of the topic, course and workout that contain the file. */
  trail: string[];
  /** The file's position in the order in which a learner meets the files. */
  order: number;
  /** Whether the file is listed in its manifest, and each manifest above it is listed in turn. */
  isListed: boolean;
  /** Whether a learner gets the file. It must be listed, and a lesson or a glossary entry must also compile. */
  isReached: boolean;
  /** Whether a manifest above the file has a mistake in its YAML, so that nothing is known of what it lists. */
  isUnderUnreadable: boolean;
}

/** One version of a file. */
export interface Version {
  curriculum: Curriculum;
  path: string;
  kind: SourceKind;
  /** The title as plain text, without Markdown. */
  title: string;
  /** The compiled file, or undefined if the file has an error. */
  json: StructuredFile | undefined;
}

export const compiles = ({ problems }: SourceResult): boolean => !problems.some(isError);

/**
 * The word that reports use for a node of the curriculum's tree. The tree gives the kind `topic` to any
 * manifest that lists nothing, so for that kind we go by the parent: under a course, for example, the node
 * is a workout.
 */
function nounOf({ kind }: TreeNode, parent: Noun | undefined): Noun | undefined {
  if (kind === 'folder') return undefined;
  if (kind === 'glossary') return 'glossary entry';
  if (kind !== 'topic') return kind;
  return parent === 'course' ? 'workout' : parent === 'topic' ? 'course' : 'topic';
}

export class Side {
  readonly results: Map<string, SourceResult>;
  /**
   * Where each file of `results` stands in the curriculum. The map is keyed by path, and is in the order in
   * which a learner meets the files.
   */
  readonly spots = new Map<string, Spot>();

  constructor(
    readonly curriculum: Curriculum,
    affected: string[],
    progress?: Progress,
  ) {
    const present = curriculum.select(affected.filter((path) => curriculum.files.entry(path)));
    const results = compileAll(curriculum, present, progress).filter(isSource);
    this.results = new Map(results.map((file) => [file.path, file]));
    const tree = treeAround(curriculum, [...this.results.keys()]);
    this.addSpots(tree.children, [], undefined, new Set(reachedNodes(tree)));
  }

  version({ path, kind }: SourceResult): Version {
    const { curriculum } = this;
    const { title } = this.spots.get(path)!;
    return { curriculum, path, kind, title, json: curriculum.structuredJson(path) };
  }

  private isUnreadable(folder: string): boolean {
    const { curriculum } = this;
    if (curriculum.hasManifest(folder) && !curriculum.manifestAt(folder)) return true;
    return folder !== '' && this.isUnreadable(parentOf(folder));
  }

  private addSpots(
    nodes: TreeNode[],
    trail: string[],
    parent: Noun | undefined,
    listed: Set<TreeNode>,
  ): void {
    for (const node of nodes) {
      const noun = nounOf(node, parent);
      const result = this.results.get(node.source ?? '');
      const isLeaf = noun === 'lesson' || noun === 'glossary entry';
      const title = isLeaf ? (result?.title ?? node.slug) : shownText(node.title);
      if (result) {
        const { path } = result;
        const isListed = listed.has(node);
        const isReached = isListed && (!isLeaf || compiles(result));
        this.spots.set(path, {
          path,
          title: title || path,
          noun: noun!,
          trail,
          order: this.spots.size,
          isListed,
          isReached,
          isUnderUnreadable:
            !isListed && this.isUnreadable(parentOf(isLeaf ? path : parentOf(path))),
        });
      }
      this.addSpots(node.children, title ? [...trail, title] : trail, noun, listed);
    }
  }
}
