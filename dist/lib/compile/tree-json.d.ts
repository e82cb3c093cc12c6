/** The shape of `_tree.json`. Its schema is generated from these types. */
export interface TreeNode {
    /** What the node stands for. The kind `folder` is a folder that has no manifest. */
    kind: 'topic' | 'course' | 'workout' | 'lesson' | 'glossary' | 'folder';
    /**
     * The name of the folder, or of the file without its extension. It is empty if the node stands
     * for the root folder itself.
     */
    slug: string;
    /** The title as plain text: the headline, the manifest's name, or else the slug. */
    title: string;
    /**
     * The path of the Markdown file, relative to the root. It is null for a `folder` and for a
     * `missing` node.
     */
    source: string | null;
    /** The path of the JSON file, relative to `_tree.json`. */
    path: string | null;
    /**
     * A `stale` file has an error and keeps its last good JSON. A `failed` file has no JSON. A
     * `missing` file is listed in a manifest but does not exist.
     */
    state: 'ok' | 'stale' | 'failed' | 'missing';
    /**
     * Whether a learner can get to this node from its parent, for example because the parent's
     * manifest lists it.
     */
    listed: boolean;
    /**
     * A hash that changes exactly when this node or one of its descendants changes.
     * @pattern ^[0-9a-f]{64}$
     */
    digest: string;
    /**
     * The listed children in the learner's order, followed by the unlisted children sorted by name.
     */
    children: TreeNode[];
    /** For a listed workout, the key in the course's `sections` under which it is listed. */
    section?: string;
    /** For a listed lesson, whether its workout lists it under `insights`, `exercises` or `game`. */
    role?: 'insight' | 'exercise' | 'game';
}
/** The content of `_tree.json`, which gives the structure of the curriculum. */
export interface CurriculumTree {
    version: 1;
    /**
     * A hash that changes exactly when anything in the tree changes.
     * @pattern ^[0-9a-f]{64}$
     */
    digest: string;
    children: TreeNode[];
}
