//! Watches a context and says what happened to each draw.
