import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { buildAll, wholeTree } from '../curriculum/build.js';
import { CONFIG_NAME, configFrom, readConfig } from '../curriculum/config.js';
import { Curriculum, isSource } from '../curriculum/curriculum.js';
import { ConfigError } from '../curriculum/errors.js';
import { contentsOf, MemoryFiles } from '../curriculum/memory.js';
import { deserialize } from '../curriculum/serialize.js';
import { plainProblem } from '../rules/problem.js';
import { quote } from '../text/words.js';
import { formatOf } from './options.js';
import { entriesOf } from './rule-options.js';
function sourceOf(files) {
    const held = entriesOf(files, 'files').map(([path, text]) => {
        if (typeof text !== 'string')
            throw new TypeError(`The text of ${quote(path)} must be a string. Decode a Buffer first.`);
        if (path.split('/').some((name) => /^\.{0,2}$/.test(name)))
            throw new TypeError(`The path ${quote(path)} must be relative to the root, and no part of it may be empty, "." or "..".`);
        return [path, contentsOf(text)];
    });
    return new MemoryFiles(new Map(held));
}
/**
 * Makes a `Curriculum` from files in memory. An invalid config throws a `TypeError`, like any other
 * invalid argument to the library.
 */
export function curriculumOf(files, format, config) {
    const source = sourceOf(files);
    try {
        const text = typeof config === 'object' ? JSON.stringify(config, null, 2) : config;
        return new Curriculum(source, {
            format,
            config: text === undefined && source.entry(CONFIG_NAME)
                ? configFrom(CONFIG_NAME, source.read(CONFIG_NAME))
                : readConfig(CONFIG_NAME, text ?? ''),
        });
    }
    catch (error) {
        if (!(error instanceof ConfigError))
            throw error;
        throw new TypeError(`The config has a mistake. ${error.problems.map(({ message }) => message).join(' ')}`, { cause: error });
    }
}
const hash = (data) => bytesToHex(sha256(typeof data === 'string' ? utf8ToBytes(data) : data));
/**
 * Checks and compiles a whole curriculum, and also runs the rules that look at several files
 * together. Mistakes in a file are returned as problems, and never thrown.
 */
export function compileCurriculum(files, options) {
    const curriculum = curriculumOf(files, formatOf(options), options?.config);
    const build = buildAll(curriculum, curriculum.files.walk());
    const compiled = build.files.filter(isSource).map(({ path, json, problems }) => [
        path,
        {
            ...(json && { json: deserialize(json) }),
            problems: problems.map(plainProblem),
        },
    ]);
    return {
        files: Object.fromEntries(compiled),
        tree: wholeTree(curriculum, build, hash),
    };
}
