/** A seeded source of choices: the same seed gives the same run. */
export function random(seed) {
  let state = seed >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [below(2 ** 30), item])
        .sort((a, b) => a[0] - b[0])
        .map(([, item]) => item),
  };
}
