import { parseConfig } from './config-syntax.js';
import { ConfigError } from './errors.js';
import { FileSource } from './file-source.js';
import { matcher } from './patterns.js';
export const CONFIG_NAME = 'compile-json.yml';
/** Throws a `ConfigError` that holds every mistake in the text. */
export const readConfig = (file, text) => toConfig(file, text, parseConfig(file, text));
/** The config at a path of some files, or the default one where they have none. `file` is its name in messages. */
export function configAmong(files, path, file) {
    const contents = files.entry(path) ? files.read(path) : { text: '' };
    if ('problem' in contents)
        throw new ConfigError(file, [contents.problem], []);
    return readConfig(file, contents.text);
}
/** The config that a file held at another time, unless it had a mistake. */
export function configFromText(file, text) {
    try {
        return readConfig(file, text);
    }
    catch (error) {
        if (error instanceof ConfigError)
            return undefined;
        throw error;
    }
}
function toConfig(file, text, { rules, overrides, ignore, known }) {
    const scoped = overrides.map((override) => ({
        matches: matcher(override.files),
        rules: override.rules,
    }));
    // Files with the same overrides share one map.
    const merged = new Map();
    return {
        file,
        text,
        known,
        ignores: ignore.length > 0 ? matcher(ignore) : () => false,
        levelsFor(path) {
            if (scoped.length === 0)
                return rules.size > 0 ? rules : undefined;
            const applying = scoped.flatMap(({ matches }, index) => (matches(path) ? index : []));
            const key = applying.join();
            if (!merged.has(key))
                merged.set(key, new Map([...rules, ...applying.flatMap((index) => [...scoped[index].rules])]));
            return merged.get(key);
        },
    };
}
