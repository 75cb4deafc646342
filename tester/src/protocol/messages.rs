//! Requests and replies, and their lines.

use destcheck_spec::text::{parse_command, parse_type, parse_value};
use destcheck_spec::{Command, InputError, Node, Source, Type, json};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;

use super::{Op, opaque};

/// How syntax stands in a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Notation {
    Json,
    Text,
}

impl Notation {
    pub fn of(field: &RawValue) -> Notation {
        if field.get().starts_with('"') { Notation::Text } else { Notation::Json }
    }

    pub fn command(self, command: &Command) -> String {
        self.write(command, command)
    }

    pub fn value(self, value: &Node) -> String {
        self.write(&json::Value(value.clone()), value)
    }

    fn write(self, as_json: &impl Serialize, as_text: &impl ToString) -> String {
        match self {
            Notation::Json => to_json(as_json),
            Notation::Text => to_json(&as_text.to_string()),
        }
    }
}

pub(super) fn to_json(data: &(impl Serialize + ?Sized)) -> String {
    serde_json::to_string(data).expect("syntax and strings have a JSON form")
}

/// Any request but `hello`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Type(Command, Option<Type>),
    Eval(Command, u64),
    Step(Command),
}

impl Request {
    pub fn op(&self) -> Op {
        match self {
            Request::Type(..) => Op::Type,
            Request::Eval(..) => Op::Eval,
            Request::Step(_) => Op::Step,
        }
    }

    pub fn command(&self) -> &Command {
        let (Request::Type(command, _) | Request::Eval(command, _) | Request::Step(command)) = self;
        command
    }

    pub fn to_line(&self, notation: Notation) -> String {
        let rest = match self {
            Request::Type(_, Some(ty)) => {
                format!(r#","type":{}"#, notation.write(&json::Type(ty.clone()), ty))
            }
            Request::Eval(_, fuel) => format!(r#","fuel":{fuel}"#),
            Request::Type(_, None) | Request::Step(_) => String::new(),
        };
        format!(r#"{{"op":"{}","command":{}{rest}}}"#, self.op(), notation.command(self.command()))
    }
}

/// A reply to a [`Request`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    Typed(bool),
    Value(Node),
    Stuck,
    OutOfFuel,
    Stepped { next: Command, rule: Option<String> },
    NoStep,
    Unsupported(String),
    Error(String),
}

impl Reply {
    pub fn to_line(&self, notation: Notation) -> String {
        format!("{{{}}}", self.fields(notation))
    }

    /// The line without its braces.
    pub(super) fn fields(&self, notation: Notation) -> String {
        match self {
            Reply::Typed(typed) => format!(r#""typed":{typed}"#),
            Reply::Value(value) => format!(r#""value":{}"#, notation.value(value)),
            Reply::Stuck => r#""stuck":true"#.to_owned(),
            Reply::OutOfFuel => r#""out_of_fuel":true"#.to_owned(),
            Reply::Stepped { next, rule } => {
                format!(r#""command":{},"rule":{}"#, notation.command(next), to_json(rule))
            }
            Reply::NoStep => r#""command":null,"rule":null"#.to_owned(),
            Reply::Unsupported(why) => format!(r#""unsupported":{}"#, to_json(why)),
            Reply::Error(why) => format!(r#""error":{}"#, to_json(why)),
        }
    }

    /// Reads the reply to a request of this op, in either notation. The keys of other ops are passed over.
    pub fn read(line: &str, op: Op) -> Result<Reply, String> {
        #[derive(Deserialize)]
        struct Wire<'a> {
            #[serde(borrow)]
            typed: Option<&'a RawValue>,
            value: Option<&'a RawValue>,
            stuck: Option<&'a RawValue>,
            out_of_fuel: Option<&'a RawValue>,
            #[serde(default, deserialize_with = "even_null")]
            command: Option<&'a RawValue>,
            rule: Option<&'a RawValue>,
            unsupported: Option<&'a RawValue>,
            error: Option<&'a RawValue>,
        }
        let line = opaque::in_json(line);
        let wire: Wire<'_> = object(&line)?;
        let is_set = |key, flag: Option<&RawValue>| flag.map_or(Ok(false), |flag| field(key, flag));
        let (answer, expected) = match op {
            Op::Type => {
                (wire.typed.map(|raw| field("typed", raw)).transpose()?.map(Reply::Typed), "\"typed\"")
            }
            Op::Eval => {
                let answer = match (
                    wire.value,
                    is_set("stuck", wire.stuck)?,
                    is_set("out_of_fuel", wire.out_of_fuel)?,
                ) {
                    (None, false, false) => None,
                    (Some(value), false, false) => Some(Reply::Value(value_field(value)?)),
                    (None, true, false) => Some(Reply::Stuck),
                    (None, false, true) => Some(Reply::OutOfFuel),
                    _ => return Err("it gives more than one end of the run".to_owned()),
                };
                (answer, "\"value\", \"stuck\" or \"out_of_fuel\"")
            }
            Op::Step => {
                let answer = match wire.command {
                    None => None,
                    Some(raw) if raw.get() == "null" => Some(Reply::NoStep),
                    Some(raw) => {
                        let rule = wire.rule.map(|rule| field("rule", rule)).transpose()?;
                        Some(Reply::Stepped { next: command_field(raw, opaque::in_text)?, rule })
                    }
                };
                (answer, "\"command\"")
            }
        };
        let why = |raw: &RawValue| field("", raw).unwrap_or_else(|_| raw.get().to_owned());
        let excuse =
            wire.unsupported.map(why).map(Reply::Unsupported).or(wire.error.map(why).map(Reply::Error));
        match (answer, excuse) {
            // A writer of structs gives null for each field that it does not use.
            (None | Some(Reply::NoStep), Some(excuse @ Reply::Unsupported(_))) | (None, Some(excuse)) => {
                Ok(excuse)
            }
            (Some(answer), _) => Ok(answer),
            (None, None) => Err(format!("a reply to {op} needs {expected}")),
        }
    }
}

fn even_null<'de, D: Deserializer<'de>>(input: D) -> Result<Option<&'de RawValue>, D::Error> {
    Deserialize::deserialize(input).map(Some)
}

/// Reads a line as an object. Serde alone would take an array for one too.
pub(super) fn object<'a, T: Deserialize<'a>>(line: &'a str) -> Result<T, String> {
    let line = line.trim_start_matches('\u{feff}');
    if !line.trim_start().starts_with('{') {
        return Err("expected a JSON object".to_owned());
    }
    serde_json::from_str(line).map_err(|error| error.to_string())
}

pub(super) fn field<T: DeserializeOwned>(key: &str, raw: &RawValue) -> Result<T, String> {
    json::from_str(raw.get()).map_err(|error| format!("in {key:?}: {error}"))
}

fn parse<T>(key: &str, text: &str, reader: fn(&Source) -> Result<T, InputError>) -> Result<T, String> {
    reader(&Source::new(key, text)).map_err(|error| error.to_string())
}

/// `prepare` sees the text syntax before the parser does.
pub(super) fn command_field(raw: &RawValue, prepare: fn(&str) -> String) -> Result<Command, String> {
    match Notation::of(raw) {
        Notation::Text => parse("command", &prepare(&field::<String>("command", raw)?), parse_command),
        Notation::Json if raw.get().starts_with('{') => field("command", raw),
        Notation::Json => Err("in \"command\": expected an object with \"stack\" and \"focus\"".to_owned()),
    }
}

pub(super) fn type_field(raw: &RawValue) -> Result<Type, String> {
    match Notation::of(raw) {
        Notation::Text => parse("type", &field::<String>("type", raw)?, parse_type),
        Notation::Json => field("type", raw).map(|json::Type(ty)| ty),
    }
}

fn value_field(raw: &RawValue) -> Result<Node, String> {
    match Notation::of(raw) {
        Notation::Text => parse("value", &opaque::in_text(&field::<String>("value", raw)?), parse_value),
        Notation::Json => field("value", raw).map(|json::Value(value)| value),
    }
}

/// Reads a value that stands alone, in either notation. No value in the text syntax starts with `[`.
pub(crate) fn read_value(text: &str) -> Result<Node, String> {
    if text.trim_start().starts_with('[') {
        json::from_str(&opaque::in_json(text))
            .map(|json::Value(value)| value)
            .map_err(|error| error.to_string())
    } else {
        parse("output", &opaque::in_text(text), parse_value)
    }
}

#[cfg(test)]
mod tests {
    use destcheck_spec::Con;

    use super::*;

    #[test]
    fn replies_survive_both_notations() {
        let next = parse("", "[] ∘ (op {1}⟨□1 ❟ []⟩) [→1 ◀ ᵛλx 1ν ↦ x]", parse_command).unwrap();
        let replies = [
            (Op::Type, Reply::Typed(false)),
            (Op::Eval, Reply::Value(next.focus.kids()[1].clone())),
            (Op::Eval, Reply::Stuck),
            (Op::Eval, Reply::OutOfFuel),
            (Op::Step, Reply::Stepped { next, rule: Some("R".to_owned()) }),
            (Op::Step, Reply::NoStep),
            (Op::Step, Reply::Unsupported("\"why\"".to_owned())),
            (Op::Type, Reply::Error("why".to_owned())),
        ];
        for (op, reply) in replies {
            for notation in [Notation::Json, Notation::Text] {
                assert_eq!(Reply::read(&reply.to_line(notation), op).as_ref(), Ok(&reply));
            }
        }
    }

    #[test]
    fn opaque_is_read_wherever_a_value_stands() {
        let pair = Node::new(Con::Prod, [Node::new(Con::Left, [opaque::opaque()]), opaque::opaque()]);
        for line in
            [r#"{"value":["Prod",["Left",[ "Opaque" ]],["Opaque"]]}"#, r#"{"value":"(Inl Opaque, Opaque)"}"#]
        {
            assert_eq!(Reply::read(line, Op::Eval), Ok(Reply::Value(pair.clone())));
        }
        assert_eq!(opaque::name_opaque(&pair.to_string()), "ᵛ(Inl Opaque, Opaque)");
    }

    #[test]
    fn unknown_keys_are_ignored_and_non_answers_are_refused() {
        let read = Reply::read(r#"{"stuck":true,"value":null,"command":7,"steps":[[]]}"#, Op::Eval);
        assert_eq!(read, Ok(Reply::Stuck));
        for line in ["", "{}", "[false]", r#"{"typed":"false"}"#, r#"{"typed":null}"#, r#"{"stuck":true}"#] {
            assert!(Reply::read(line, Op::Type).is_err(), "{line}");
        }
        assert!(Reply::read(r#"{"stuck":true,"value":["Unit"]}"#, Op::Eval).is_err());
    }
}
