//! Copy on write, for an ampar that is shared when it is opened or grafted.

use rustc_hash::FxHashMap;

use crate::Trap;
use crate::heap::{Cell, Head, Heap, Value};

/// One move of a traversal that needs no call stack.
pub enum Visit {
    Enter(Value),
    Leave(Value),
}

impl Heap {
    /// Trades an ampar for an equal one whose holes nothing else can see.
    #[inline]
    pub fn unshare(&mut self, ampar: Value) -> Result<Value, Trap> {
        self.expect(ampar, Head::AMPAR)?;
        if self.cell(ampar).references == 1 { Ok(ampar) } else { self.copy(ampar) }
    }

    #[cold]
    fn copy(&mut self, ampar: Value) -> Result<Value, Trap> {
        let before = self.stats.allocations;
        // An atom holds no destination, so nothing can write to the structure beside it.
        let copy = if self.cell(ampar).fields[1].is_atom() { ampar } else { self.renew_holes(ampar) };
        if copy == ampar {
            let fields = self.split(ampar);
            return Ok(self.allocate(Head::AMPAR, fields));
        }
        self.stats.copies += 1;
        self.stats.copied_cells += self.stats.allocations - before;
        self.retain(copy);
        self.release(ampar);
        self.check_size().map(|()| copy)
    }

    /// Duplicates the cells that lead to a hole, or to the destination of such a hole, and shares the rest.
    /// Both the argument and the result are borrowed.
    ///
    /// A structure is visited before its right side, so a hole has moved by the time its destination is
    /// met. Destinations are not followed: one whose hole was not met belongs to an outer ampar, and stays.
    fn renew_holes(&mut self, root: Value) -> Value {
        // Only a cell with several references can be met again, and a destination is a reference.
        let mut moved: FxHashMap<Value, Value> = FxHashMap::default();
        let (mut pending, mut done) = (vec![Visit::Enter(root)], Vec::new());
        while let Some(visit) = pending.pop() {
            match visit {
                Visit::Enter(value) if value.is_atom() => done.push(value),
                Visit::Enter(value) if value.is_destination() => {
                    done.push(
                        moved.get(&value.target()).map_or(value, |cell| cell.destination(value.field())),
                    );
                }
                Visit::Enter(pointer) => {
                    let Cell { references, fields: [first, second], .. } = *self.cell(pointer);
                    if references > 1 {
                        if let Some(&image) = moved.get(&pointer) {
                            done.push(image);
                            continue;
                        }
                        // Ends the walk of a cycle, which an ill-typed program can build.
                        moved.insert(pointer, pointer);
                    }
                    pending.extend([Visit::Leave(pointer), Visit::Enter(second), Visit::Enter(first)]);
                }
                Visit::Leave(pointer) => {
                    let Cell { references, head, fields } = *self.cell(pointer);
                    let images = [done[done.len() - 2], done[done.len() - 1]];
                    done.truncate(done.len() - 2);
                    let mut image = pointer;
                    if images != fields || fields.contains(&Value::HOLE) {
                        let owned = images.map(|field| self.retain(field));
                        image = self.allocate(head, owned);
                        self.cell_mut(image).references = 0;
                        if references > 1 {
                            moved.insert(pointer, image);
                        }
                    }
                    done.push(image);
                }
            }
        }
        done[0]
    }
}
