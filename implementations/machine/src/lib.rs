//! An in-place machine for the Destination Calculus.
