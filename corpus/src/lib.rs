//! Reference cases for the Destination Calculus.
