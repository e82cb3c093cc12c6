/**
 * Works out a part that the caller then keeps. V8 copies a function that is called by name into each
 * hot caller, so it would compile a whole reader again for every rule that asks for the part. All
 * such work goes through this one call, where V8 cannot tell what runs.
 */
export const onFirstUse = (read, from) => read(from);
