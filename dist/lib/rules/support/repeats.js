/**
 * Returns each item whose text equals that of an earlier item, together with the first such item.
 * Empty texts are ignored.
 */
export function repeats(items, textOf) {
    const firsts = new Map();
    const found = [];
    items.forEach((again, index) => {
        const text = textOf(again);
        const first = firsts.get(text);
        if (first)
            found.push({ first, again, index });
        else if (text !== '')
            firsts.set(text, again);
    });
    return found;
}
