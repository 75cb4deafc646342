//! Repairs to the linearity that an edit broke. They are guesses, which the type checker then judges.

use destcheck_spec::{Command, Con, Mode, Name};
use rustc_hash::FxHashSet;

use super::replacements::unit;
use super::sites::{Binder, Edit, Sites, is_occurrence};

/// The command without half-bound hole names, and then also with its unused variables made disposable.
///
/// The two come apart because an unused linear variable may be the very fault on show.
pub fn mended(command: &Command) -> impl Iterator<Item = Command> + use<> {
    let sites = Sites::of(command);
    let used: FxHashSet<(Binder, Con)> =
        (0..sites.len()).filter_map(|site| Some((sites.binder(site)?, sites.node(site).con()))).collect();
    let is_paired =
        |binder: Binder| used.contains(&(binder, Con::Hole)) && used.contains(&(binder, Con::Dest));
    let (mut unpaired, mut all) = (Vec::new(), Vec::new());
    for site in 0..sites.len() {
        let node = sites.node(site);
        let binder = |slot: usize| Binder { site, slot };
        let mut both = |edit: Edit| {
            unpaired.push((site, edit.clone()));
            all.push((site, edit));
        };
        if is_occurrence(node) {
            if sites.binder(site).is_none_or(|binder| node.con() != Con::Var && !is_paired(binder)) {
                both(Edit::Put(unit()));
            }
        } else if let Some(names) = node.names() {
            let paired = names.iter().enumerate().filter(|&(slot, _)| is_paired(binder(slot)));
            let paired: Vec<Name> = paired.map(|(_, name)| name.clone()).collect();
            if paired.len() < names.as_slice().len() {
                both(Edit::Head(node.parts().names(paired.into_iter().collect()).build()));
            }
        } else if node.modes().first().is_some_and(|mode| !mode.is_many())
            && (0..node.vars().len()).any(|slot| !used.contains(&(binder(slot), Con::Var)))
        {
            let mut parts = node.parts();
            parts.modes_mut()[0] = Mode::MANY.times(node.modes()[0]);
            all.push((site, Edit::Head(parts.build())));
        }
    }
    if all.len() == unpaired.len() {
        all.clear();
    }
    [unpaired, all]
        .into_iter()
        .filter(|edits| !edits.is_empty())
        .filter_map(move |edits| sites.edited(&edits))
}
