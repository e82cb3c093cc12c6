import { ALL_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
export const artifactPath = {
    name: 'artifact-path',
    summary: 'a path that an artifact cannot hold',
    severity: 'error',
    required: true,
    kinds: ALL_KINDS,
    reason: 'One path with `" : < > | * ? \\` or a line break in it spoils a whole artifact. The action checks this when it uploads one.',
    example: {
        wrong: described('`what-is-a-queue?.md`', () => ({ 'what-is-a-queue?.md': LESSON })),
        right: described('`what-is-a-queue.md`', () => ({ 'what-is-a-queue.md': LESSON })),
    },
    check({ source }, context) {
        const character = context.place?.forArtifact && /[":<>|*?\\\r\n]/.exec(context.place.path)?.[0];
        if (!character)
            return;
        const name = /\s/.test(character) ? 'a line break' : `the character ${character}`;
        context.report({
            at: source.lineRange(0),
            message: `An artifact cannot hold a path with ${name} in it. Rename the file or its folder.`,
        });
    },
};
