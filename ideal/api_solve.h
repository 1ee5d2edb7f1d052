/* ---- Solving. */
