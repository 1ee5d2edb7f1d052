/* ---- Buchberger's algorithm and normal forms. */
