//! Test suites as plain files, for projects that do not run destcheck.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use destcheck_corpus::Case;
use destcheck_oracle::Oracle;
use destcheck_spec::rules::RuleSet;
use serde_json::json;

use super::cases::Cases;
use super::question::{Poser, Question, Topic};
use super::session::oracle_for;
use super::settings::Settings;
use super::shape::has_small_names;
use super::suite::Questions;
use crate::Error;
use crate::fuzz::standard_rules;
use crate::protocol::{Hello, Op, Reply, schema};
use crate::report::{changed_rules, fingerprint};

const VERSION: u64 = 1;

/// What to export.
pub(crate) struct Export<'a> {
    pub rules: RuleSet,
    /// The ops and wishes of the suite's reader.
    pub hello: Hello,
    pub corpus: &'a [Case],
    pub seed: u64,
    pub cases: u64,
}

impl Export<'_> {
    /// Fills a new or empty folder, and gives the number of requests of each op.
    pub fn write(self, folder: &Path) -> Result<BTreeMap<String, u64>, Error> {
        if folder.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
            return Err(Error::Usage(format!("{} is not empty", folder.display())));
        }
        let oracle = oracle_for(self.rules, &self.hello)?;
        let mut poser = Poser::new(&oracle, &self.hello, Settings::default());
        let mut files = Files {
            folder,
            hello: &self.hello,
            oracle: &oracle,
            open: BTreeMap::new(),
            counts: BTreeMap::new(),
        };
        for (index, case) in self.corpus.iter().enumerate() {
            // An id may hold anything, and a user's files may repeat one.
            let plain = case.id.chars().filter(|&letter| letter.is_ascii_alphanumeric() || letter == '-');
            let id = format!("corpus-{index:04}-{}", plain.take(80).collect::<String>());
            files.add(&id, &Questions::of_corpus(&mut poser, case))?;
        }
        let changed = changed_rules(&standard_rules(&oracle), oracle.rules());
        let mut cases = Cases::new(&oracle, &self.hello, &changed, self.seed);
        for index in 0..self.cases {
            if let Ok(case) = cases.get(index) {
                let questions = Questions::of_generated(&mut poser, case, Op::ALL);
                files.add(&format!("generated-{index:06}"), &questions)?;
            }
        }
        for (path, file) in &mut files.open {
            file.flush().map_err(|cause| Error::write(path, cause))?;
        }
        let extensions: Vec<&str> = self.hello.extensions.iter().map(|extension| extension.name()).collect();
        let wants = Vec::from_iter(self.hello.wishes.iter().map(ToString::to_string));
        let mut manifest = json!({
            "version": VERSION, "destcheck": env!("CARGO_PKG_VERSION"), "rules": fingerprint(oracle.rules()),
            "seed": self.seed, "cases": self.cases, "wants": wants, "extensions": extensions,
            "requests": files.counts,
        });
        if !self.hello.constructs.is_empty() {
            manifest["constructs"] = json!(self.hello.constructs);
        }
        files.put("protocol.schema.json", &schema(oracle.rules()))?;
        files.put("README.md", include_str!("export.md"))?;
        // Last, so that a folder with a manifest is complete.
        files.put("manifest.json", &format!("{manifest:#}\n"))?;
        Ok(files.counts)
    }
}

struct Files<'a> {
    folder: &'a Path,
    hello: &'a Hello,
    oracle: &'a Oracle,
    open: BTreeMap<PathBuf, BufWriter<File>>,
    counts: BTreeMap<String, u64>,
}

impl Files<'_> {
    fn add(&mut self, id: &str, questions: &Questions) -> Result<(), Error> {
        // A file can give only one right reply.
        let is_definite =
            |question: &&Question| question.expected.replies.len() == 1 && !question.expected.short_of_fuel;
        // Replies have the rules' exact names, so one whose names are too large cannot be renamed to fit.
        let fits = |question: &&Question| match &question.expected.replies[0] {
            Reply::Value(value) => has_small_names(value),
            Reply::Stepped { next, .. } => next.roots().all(has_small_names),
            _ => true,
        };
        let definite = || questions.posed.iter().filter(is_definite);
        let has_files =
            definite().filter(|question| question.topic == Topic::Eval(None)).all(|run| fits(&run));
        let mut program = None;
        for question in definite().filter(fits) {
            let (request, reply) = (&question.request, &question.expected.replies[0]);
            let rules: Vec<&str> = question.rules.iter().map(|&rule| self.oracle.rule_name(rule)).collect();
            let notation = self.hello.notation(request.op());
            let (sent, expected) = (request.to_line(notation), reply.to_line(notation));
            let line =
                format!(r#"{{"id":"{id}","request":{sent},"reply":{expected},"rules":{}}}"#, json!(rules));
            self.append(&format!("{}.jsonl", request.op()), &line)?;
            *self.counts.entry(request.op().to_string()).or_default() += 1;

            // The first of these is about the case's own command, and later ones about commands near it.
            let group = if question.is_typed { "typed" } else { "ill-typed" };
            if matches!(question.topic, Topic::Type(None) | Topic::Eval(None))
                && has_files
                && program.is_none()
            {
                program = Some(self.oracle.expand(request.command()));
                let (syntax, text) = (request.command().syntax_lines(), request.command().text().pretty());
                self.put(&format!("{group}/{id}.ld"), &format!("{syntax}{text}\n"))?;
            }
            if let Reply::Value(value) = reply
                && question.is_typed
                && program.as_ref() == Some(request.command())
            {
                self.put(&format!("{group}/{id}.value"), &format!("{value}\n"))?;
            }
        }
        Ok(())
    }

    fn create(&self, name: &str) -> Result<(PathBuf, File), Error> {
        let path = self.folder.join(name);
        let created =
            fs::create_dir_all(path.parent().unwrap_or(self.folder)).and_then(|()| File::create(&path));
        created.map_err(|cause| Error::write(&path, cause)).map(|file| (path, file))
    }

    fn put(&self, name: &str, contents: &str) -> Result<(), Error> {
        let (path, mut file) = self.create(name)?;
        file.write_all(contents.as_bytes()).map_err(|cause| Error::write(&path, cause))
    }

    fn append(&mut self, name: &str, line: &str) -> Result<(), Error> {
        let path = self.folder.join(name);
        if !self.open.contains_key(&path) {
            let (path, file) = self.create(name)?;
            self.open.insert(path, BufWriter::new(file));
        }
        let file = self.open.get_mut(&path).expect("it was just opened");
        writeln!(file, "{line}").map_err(|cause| Error::write(&path, cause))
    }
}
