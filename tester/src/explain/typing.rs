//! The typing of a program with sugar.

use destcheck_oracle::{Rejection, Typer, Verdict};
use destcheck_spec::{Class, Command, Type};

/// A verdict on a program, which is typed if the sugar rules type it or if its expansion is typed.
pub struct Judged {
    /// A rejection is that of the sugar rules, so it points into the program as written.
    pub verdict: Verdict,
    /// Why the sugar rules reject a program whose expansion is typed.
    pub sugar_rejection: Option<Rejection>,
    /// Why the expansion of an ill-typed program is ill-typed too.
    pub expansion_rejection: Option<Rejection>,
}

/// Types a program, at `wanted` if that is given.
///
/// An expansion has more leaves than its sugar, and so more places to drop a variable.
pub fn judge(typer: &mut Typer<'_>, command: &Command, wanted: Option<&Type>) -> Judged {
    let only = |verdict| Judged { verdict, sugar_rejection: None, expansion_rejection: None };
    let written = typer.decide(command, wanted);
    let has_sugar = || {
        command.walk().any(|node| node.class() == Class::Sugar && node.con() != destcheck_spec::Con::Ascribe)
    };
    if matches!(written, Verdict::Typed(_)) || command.is_core() || !has_sugar() {
        return only(written);
    }
    match (written, typer.decide(&command.expand_keeping_types(), wanted)) {
        (Verdict::IllTyped(why), typed @ Verdict::Typed(_)) => {
            Judged { sugar_rejection: Some(why), ..only(typed) }
        }
        (written @ Verdict::IllTyped(_), Verdict::IllTyped(why)) => {
            Judged { expansion_rejection: Some(why), ..only(written) }
        }
        (undecided, Verdict::IllTyped(_)) => only(undecided),
        (_, expanded) => only(expanded),
    }
}
