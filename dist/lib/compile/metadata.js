/**
 * Types for the known keys of front matter and manifests. For most keys, a wrong value causes only a
 * warning and is still written to the JSON, so by default the types allow any JSON there. If the build
 * had no warnings, as `fail-on: warning` ensures, pass `true` for the parameter `Checked` to get exact
 * types.
 */
export {};
