/**
 * The known keys of front matter and manifests. A wrong value under most of them is only a warning,
 * and still reaches the JSON. So each type takes `Checked`: give `true` for a build that had no
 * warnings, as with `fail-on: warning`. Without it, such a key may hold any JSON.
 */
export {};
