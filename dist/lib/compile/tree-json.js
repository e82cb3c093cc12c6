/** The shape of `_tree.json`. Its schema is generated from these types. */
export {};
