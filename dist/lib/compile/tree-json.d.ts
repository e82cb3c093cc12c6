/** The shape of `_tree.json`. Its schema is generated from these types. */
export interface TreeNode {
    /** A `folder` has no manifest. */
    kind: 'topic' | 'course' | 'workout' | 'lesson' | 'glossary' | 'folder';
    /** The name of the file without its ending, or of the folder. It is empty for the root's own manifest. */
    slug: string;
    /** Plain text: the headline, the manifest's name, or else the slug. */
    title: string;
    /** The Markdown file, under the root. A `folder` and what is `missing` have none. */
    source: string | null;
    /** The JSON file, relative to the tree. */
    path: string | null;
    /** `stale` has the last good JSON, `failed` has none, and `missing` is named by a manifest and not there. */
    state: 'ok' | 'stale' | 'failed' | 'missing';
    /** Whether its parent leads to it. */
    listed: boolean;
    /**
     * Changes just when something at or below this node does.
     * @pattern ^[0-9a-f]{64}$
     */
    digest: string;
    /** The listed ones in the learner's order, and then the others by name. */
    children: TreeNode[];
    /** On a listed workout: its key in the course's `sections`. */
    section?: string;
    /** On a listed lesson. */
    role?: 'insight' | 'exercise' | 'game';
}
/** `_tree.json`. */
export interface CurriculumTree {
    version: 1;
    /**
     * Changes just when anything in the tree does.
     * @pattern ^[0-9a-f]{64}$
     */
    digest: string;
    children: TreeNode[];
}
