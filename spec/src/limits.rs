//! What every reader refuses to go past.

/// Bytes in one input file, or in one line of the protocol.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// Nodes in one program or type, after its definitions are inlined.
pub const MAX_NODES: u32 = 4_000_000;

/// Levels of nesting in one program or type.
pub const MAX_DEPTH: usize = 200_000;

/// The k of an age `↑^k`. One such age for each of [`MAX_NODES`] nodes still adds up exactly.
pub const MAX_AGE: u64 = 1_000_000_000_000;

/// Decimal digits in one hole name.
pub const MAX_NAME_DIGITS: usize = 100_000;

/// Nodes in one type definition, after the definitions that it uses are inlined.
pub const MAX_TYPE_DEFINITION_NODES: u32 = 10_000;
