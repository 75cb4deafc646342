//! Generates and shrinks programs of the Destination Calculus from its rules.
