/* ---- Dimension, operations and components. */
