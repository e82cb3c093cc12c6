/**
 * Builds the tree of topics, courses, workouts and lessons, in the order that a learner meets them.
 */
import { compareText } from '../../text/order.js';
import { nameOf, parentOf } from '../../text/paths.js';
import { coursesListed, kindOfManifest, lessonsListed, workoutsListed, } from './order.js';
const bySlug = (a, b) => compareText(a.slug, b.slug);
const isGlossary = ({ kind, children }) => kind === 'glossary' || (kind === 'folder' && children.length > 0 && children.every(isGlossary));
function groupByFolder(files) {
    const groups = new Map([['', { files: [], folders: [] }]]);
    function groupOf(folder) {
        if (!groups.has(folder)) {
            groups.set(folder, { files: [], folders: [] });
            groupOf(parentOf(folder)).folders.push(folder);
        }
        return groups.get(folder);
    }
    for (const file of files.toSorted((a, b) => compareText(a.source, b.source))) {
        const group = groupOf(parentOf(file.source));
        if (file.kind === 'manifest' && !group.manifest)
            group.manifest = file;
        else
            group.files.push(file);
    }
    return groups;
}
/**
 * Makes a tree node. `file` is left out for a folder without a manifest, and for a listed name that
 * does not exist.
 */
const nodeOf = (kind, slug, file, children = []) => ({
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
function leafOf(file) {
    const slug = nameOf(file.source).slice(0, -'.md'.length);
    return nodeOf(file.kind === 'glossary' ? 'glossary' : 'lesson', slug, file);
}
/**
 * Returns the digest of the whole tree. It covers every key of every node, so it also reveals whether
 * someone has edited a stored tree.
 */
export const rootDigest = (children, hash) => hash(children.map((child) => hash(JSON.stringify(child))).join(''));
class TreeBuilder {
    hash;
    groups;
    constructor(files, hash) {
        this.hash = hash;
        this.groups = groupByFolder(files);
    }
    build() {
        const root = this.folderNode('');
        const children = root.kind === 'folder' ? root.children : [this.hashed({ ...root, listed: true })];
        return { version: 1, digest: rootDigest(children, this.hash), children };
    }
    /**
     * Adds the digest to a node. The node's `listed`, `section` and `role` are set by its parent, so
     * they count in the parent's digest and not in its own.
     */
    hashed(node) {
        const { kind, slug, title, source, path, state, listed, section, role, sha256, children } = node;
        const places = children.map((child) => `${child.digest} ${child.listed} ${child.section} ${child.role}`);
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
    folderNode(folder) {
        const { manifest, files, folders } = this.groups.get(folder);
        const found = [...files.map(leafOf), ...folders.map((each) => this.folderNode(each))].sort(bySlug);
        const kind = manifest ? this.kindOf(manifest, found) : 'folder';
        const children = this.ordered(found, this.listedIn(folder, kind), manifest !== undefined).map((child) => this.hashed(child));
        return nodeOf(kind, nameOf(folder), manifest, children);
    }
    /**
     * Returns the kind of a manifest's folder. If the manifest cannot be read, the kind is guessed
     * from the folder's content.
     */
    kindOf({ data }, children) {
        if (data)
            return kindOfManifest(data);
        if (children.some(({ kind }) => kind === 'lesson'))
            return 'workout';
        return children.some(({ kind }) => kind === 'workout') ? 'course' : 'topic';
    }
    listedIn(folder, kind) {
        const { manifest, folders } = this.groups.get(folder);
        const data = manifest?.data ?? {};
        if (kind === 'workout')
            return lessonsListed(data);
        if (kind === 'course')
            return workoutsListed(data);
        return coursesListed(folder, folders.toSorted(), (each) => this.groups.get(each)?.manifest?.data);
    }
    /**
     * Puts the listed children first, in the manifest's order. A name that is listed twice keeps its
     * first position.
     */
    ordered(found, names, hasManifest) {
        const keyOf = (kind, name) => `${kind === 'lesson' || kind === 'glossary'} ${name}`;
        const byKey = new Map(found.toReversed().map((node) => [keyOf(node.kind, node.slug), node]));
        const listed = new Map();
        for (const { kind, name, section, role } of names) {
            const key = keyOf(kind, name);
            if (listed.has(key))
                continue;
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
export const treeOf = (files, hash) => new TreeBuilder(files, hash).build();
export function* nodesOf({ children }) {
    for (const child of children) {
        yield child;
        yield* nodesOf(child);
    }
}
