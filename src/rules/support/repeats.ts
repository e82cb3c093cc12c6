interface Repeat<T> {
  first: T;
  again: T;
  index: number;
}

/**
 * Returns each item whose text equals that of an earlier item, together with the first such item.
 * Empty texts are ignored.
 */
export function repeats<T>(items: T[], textOf: (item: T) => string): Repeat<T>[] {
  const firsts = new Map<string, T>();
  const found: Repeat<T>[] = [];
  items.forEach((again, index) => {
    const text = textOf(again);
    const first = firsts.get(text);
    if (first) found.push({ first, again, index });
    else if (text !== '') firsts.set(text, again);
  });
  return found;
}
