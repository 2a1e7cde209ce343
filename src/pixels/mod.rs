//! Pixel formats, packing, conversion and imaging.
