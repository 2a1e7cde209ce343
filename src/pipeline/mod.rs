//! Turns draws into pixels.
