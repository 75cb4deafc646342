//! Tests of the gate scripts and the templates that users copy.
