/** One page of a list, with the `link` header that GitHub sends. */
export function page(items, { url }) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', number + 1);
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { json: items.slice((number - 1) * size, number * size), headers };
}
