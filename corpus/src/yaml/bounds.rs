//! Limits on a document, checked before `serde_yaml` sees it.
//!
//! `serde_yaml` scans a whole document before it applies any limit, in time quadratic in the nesting, and
//! copies a scalar for each alias. This streams the same scanner, so both agree on what the text holds.

use std::marker::PhantomData;
use std::mem::MaybeUninit;

use destcheck_spec::limits::{MAX_INPUT_BYTES, MAX_NODES};
use destcheck_spec::{InputError, Source};

const MAX_NESTING: usize = 64;

pub(super) fn check(source: &Source) -> Result<(), InputError> {
    if source.text().len() > MAX_INPUT_BYTES {
        return Err(
            source.whole_error(format!("the input is over the limit of {} MiB", MAX_INPUT_BYTES >> 20))
        );
    }
    let (mut nesting, mut items, mut documents) = (0, 0, 0);
    for (event, span) in Events::new(source.text()) {
        match event {
            unsafe_libyaml::YAML_DOCUMENT_START_EVENT => documents += 1,
            unsafe_libyaml::YAML_MAPPING_START_EVENT | unsafe_libyaml::YAML_SEQUENCE_START_EVENT => {
                (nesting, items) = (nesting + 1, items + 1);
            }
            unsafe_libyaml::YAML_MAPPING_END_EVENT | unsafe_libyaml::YAML_SEQUENCE_END_EVENT => nesting -= 1,
            unsafe_libyaml::YAML_SCALAR_EVENT if nesting > 0 || !span.is_empty() => items += 1,
            unsafe_libyaml::YAML_ALIAS_EVENT => {
                return Err(source.error(span, "aliases are refused: write the value out"));
            }
            unsafe_libyaml::YAML_STREAM_END_EVENT if items == 0 => {
                return Err(source.error(0..0, "the input is empty"));
            }
            _ => {}
        }
        if nesting > MAX_NESTING {
            return Err(source.error(span, format!("nested deeper than the limit of {MAX_NESTING} levels")));
        } else if items > MAX_NODES {
            return Err(source.error(span, format!("more than the limit of {MAX_NODES} items")));
        } else if documents > 1 {
            return Err(source.error(span, "a second document starts here; a file holds one"));
        }
    }
    Ok(())
}

/// The events of a text with their bytes, up to its end or to a syntax error, which `serde_yaml` will report.
struct Events<'a> {
    /// Boxed because it points to itself.
    parser: Box<MaybeUninit<unsafe_libyaml::yaml_parser_t>>,
    text: PhantomData<&'a str>,
}

impl<'a> Events<'a> {
    fn new(text: &'a str) -> Events<'a> {
        let mut events = Events { parser: Box::new_uninit(), text: PhantomData };
        let parser = events.parser.as_mut_ptr();
        // SAFETY: the parser is initialised before any other use, never moves, and does not outlive `text`.
        unsafe {
            assert!(unsafe_libyaml::yaml_parser_initialize(parser).ok);
            unsafe_libyaml::yaml_parser_set_encoding(parser, unsafe_libyaml::YAML_UTF8_ENCODING);
            unsafe_libyaml::yaml_parser_set_input_string(parser, text.as_ptr(), text.len() as u64);
        }
        events
    }
}

impl Iterator for Events<'_> {
    type Item = (unsafe_libyaml::yaml_event_type_t, std::ops::Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        let mut event = MaybeUninit::<unsafe_libyaml::yaml_event_t>::uninit();
        // SAFETY: `new` initialised the parser. A call that succeeds fills the event, which is freed once.
        let (kind, start, end) = unsafe {
            if !unsafe_libyaml::yaml_parser_parse(self.parser.as_mut_ptr(), event.as_mut_ptr()).ok {
                return None;
            }
            let event = event.assume_init_mut();
            let seen = (event.type_, event.start_mark.index, event.end_mark.index);
            unsafe_libyaml::yaml_event_delete(event);
            seen
        };
        (kind != unsafe_libyaml::YAML_NO_EVENT).then_some((kind, start as usize..end as usize))
    }
}

impl Drop for Events<'_> {
    fn drop(&mut self) {
        // SAFETY: `new` initialised the parser, and nothing uses it after this.
        unsafe { unsafe_libyaml::yaml_parser_delete(self.parser.as_mut_ptr()) }
    }
}
