//! Tests checkers, interpreters and rule changes of the Destination Calculus.
