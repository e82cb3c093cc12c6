import { parseConfig } from './config-syntax.js';
import { ConfigError } from './errors.js';
import { matcher } from './patterns.js';
export const CONFIG_NAME = 'compile-json.yml';
/** Throws a `ConfigError` that holds every mistake in the text. */
export const readConfig = (file, text) => toConfig(file, text, parseConfig(file, text));
/**
 * Reads a config from a file's contents, and throws a `ConfigError` if the file is unreadable or
 * has mistakes. `file` is the name to use in messages.
 */
export function configFrom(file, contents) {
    if ('problem' in contents)
        throw new ConfigError(file, [contents.problem], []);
    return readConfig(file, contents.text);
}
/**
 * Reads another version of the config, such as an earlier commit's. Returns `undefined` if that
 * version has a mistake.
 */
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
    // The merged rule levels are cached, so that files which match the same overrides share one map.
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
