/* ---- Ideals with finitely many zeros. */
