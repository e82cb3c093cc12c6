/** One of the two versions in a comparison: its affected files, and the place of each file in the curriculum. */
import { compileAll } from '../curriculum/build.js';
import { isSource } from '../curriculum/curriculum.js';
import { treeAround } from '../curriculum/tree/around.js';
import { reachedNodes } from '../curriculum/tree/reach.js';
import { shownText } from '../lesson/shown.js';
import { isError } from '../rules/problem.js';
import { parentOf } from '../text/paths.js';
export const compiles = ({ problems }) => !problems.some(isError);
/**
 * The word that reports use for a node of the curriculum's tree. The tree gives the kind `topic` to any
 * manifest that lists nothing, so for that kind we go by the parent: under a course, for example, the node
 * is a workout.
 */
function nounOf({ kind }, parent) {
    if (kind === 'folder')
        return undefined;
    if (kind === 'glossary')
        return 'glossary entry';
    if (kind !== 'topic')
        return kind;
    return parent === 'course' ? 'workout' : parent === 'topic' ? 'course' : 'topic';
}
export class Side {
    curriculum;
    results;
    /**
     * Where each file of `results` stands in the curriculum. The map is keyed by path, and is in the order in
     * which a learner meets the files.
     */
    spots = new Map();
    constructor(curriculum, affected, progress) {
        this.curriculum = curriculum;
        const present = curriculum.select(affected.filter((path) => curriculum.files.entry(path)));
        const results = compileAll(curriculum, present, progress).filter(isSource);
        this.results = new Map(results.map((file) => [file.path, file]));
        const tree = treeAround(curriculum, [...this.results.keys()]);
        this.addSpots(tree.children, [], undefined, new Set(reachedNodes(tree)));
    }
    version({ path, kind }) {
        const { curriculum } = this;
        const { title } = this.spots.get(path);
        return { curriculum, path, kind, title, json: curriculum.structuredJson(path) };
    }
    isUnreadable(folder) {
        const { curriculum } = this;
        if (curriculum.hasManifest(folder) && !curriculum.manifestAt(folder))
            return true;
        return folder !== '' && this.isUnreadable(parentOf(folder));
    }
    addSpots(nodes, trail, parent, listed) {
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
                    noun: noun,
                    trail,
                    order: this.spots.size,
                    isListed,
                    isReached,
                    isUnderUnreadable: !isListed && this.isUnreadable(parentOf(isLeaf ? path : parentOf(path))),
                });
            }
            this.addSpots(node.children, title ? [...trail, title] : trail, noun, listed);
        }
    }
}
