/** What differs for learners between two versions of a curriculum. Its schema is generated from these types. */
export {};
