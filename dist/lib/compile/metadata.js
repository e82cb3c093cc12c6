/**
 * Types for the known keys of front matter and manifests. A wrong value under most keys is only a
 * warning, and still reaches the JSON. So each type has a parameter `Checked`. Pass `true` for a
 * build that had no warnings, as with `fail-on: warning`, to get exact types. Otherwise such a key
 * may hold any JSON.
 */
export {};
