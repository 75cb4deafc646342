//! The text syntax, through the public API.

mod round_trip;
