/**
 * Works out a part that the caller then keeps. Called directly, each reader would be optimised anew
 * inside every rule that asks for the part, and a build would take a fifth longer.
 */
export const onFirstUse = (read, from) => read(from);
