/** Compares by code unit, so that the order is the same in every locale. */
export const compareText = (a, b) => (a < b ? -1 : Number(a > b));
