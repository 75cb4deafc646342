//! Executes a rule file of the Destination Calculus.
