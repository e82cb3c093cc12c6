import { compile, compileCurriculum, contentTypes, getCompiler, parse } from 'compile-json';
import type { BuildIndex, LessonMetadata, Problem, Root, Section, TreeNode } from 'compile-json';
import { judge, lessonsOf } from 'compile-json/play';

const tree: Root = parse('');
const old = getCompiler(contentTypes.INSIGHT, { format: 'enki-10' }).compileSync(tree);

export const sections: Section[] = tree.children.filter((node) => node.type === 'section');
export const problems: Problem[] = compile('').problems;
export const headline: string | undefined = compile('').json?.headline;
export const oldHeadline: string = old.headline.rawText;
export const term: string | undefined = compile('', { type: 'glossary' }).json?.content;
export const version: BuildIndex['version'] = 1;

export const topics: TreeNode[] = compileCurriculum({ 'a.md': '' }).tree.children;
export const paths: string[] = lessonsOf(compileCurriculum({}).tree).map(({ path }) => path);
const quiz = compile('').json?.quiz;
export const isRight: boolean | undefined = quiz && judge(quiz, [0, 'typed']).correct;
export const author = (data: LessonMetadata<true>): string => data.author ?? '';

// @ts-expect-error Only a warning guards this key, so it may hold any JSON.
export const anyAuthor = (data: LessonMetadata): string => data.author ?? '';
// @ts-expect-error In enki-10 the headline is an object.
export const wrong: string = old.headline;
// @ts-expect-error There is no such format.
compile('', { format: 'enki-7' });
