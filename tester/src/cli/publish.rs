//! The end of every campaign command: save the findings, write the reports, pick the exit status.

use std::io;
use std::path::{Path, PathBuf};

use super::args::path_argument;
use crate::report::{Format, Report, Saved};
use crate::{Error, Exit, files, output};

// Where findings and reports go.
#[derive(clap::Args, Clone, Debug)]
pub struct ReportArgs {
    /// The folder that findings are saved in
    #[arg(long, value_name = "DIR", default_value = "destcheck-findings", help_heading = "Reports")]
    pub findings: PathBuf,
    /// Save no findings
    #[arg(long, help_heading = "Reports")]
    pub no_save: bool,
    /// Write the report as JSON, which `merge` reads. In each format, `-` prints it in place of the text
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    pub json: Option<PathBuf>,
    /// Write the report as JUnit XML
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    pub junit: Option<PathBuf>,
    /// Write a Markdown summary
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    pub markdown: Option<PathBuf>,
    /// Write one self-contained HTML page
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    pub html: Option<PathBuf>,
    /// Also print GitHub annotations, on the lines of the rules at fault
    #[arg(long, help_heading = "Reports")]
    pub github: bool,
}

impl ReportArgs {
    /// Saves each failure that has a program, gives it its replay command, and writes every report.
    /// A file that cannot be written does not stop the others.
    pub fn publish(&self, mut report: Report) -> Result<Exit, Error> {
        let mut errors = if self.no_save { Vec::new() } else { self.save(&mut report) };
        let mut printed = Vec::new();
        for (format, path) in self.files() {
            if path == Path::new("-") {
                printed.push(format);
            } else {
                errors.extend(files::write_atomically(path, &report.render(format)).err());
            }
        }
        if printed.is_empty() {
            printed.push(if output::colours(&io::stdout()) { Format::ColouredText } else { Format::Text });
        }
        printed.extend(self.github.then_some(Format::GitHub));
        printed.into_iter().for_each(|format| output::write(&report.render(format)));
        errors.iter().for_each(|error| errln!("error: {error}"));
        Ok(match report.exit() {
            Exit::Clean if !errors.is_empty() => Exit::BadInput,
            exit => exit,
        })
    }

    fn files(&self) -> impl Iterator<Item = (Format, &Path)> {
        let formats = [Format::Json, Format::JUnit, Format::Markdown, Format::Html];
        let paths = [&self.json, &self.junit, &self.markdown, &self.html];
        formats.into_iter().zip(paths).filter_map(|(format, path)| Some((format, path.as_deref()?)))
    }

    fn save(&self, report: &mut Report) -> Vec<Error> {
        let mut errors = Vec::new();
        for finding in &mut report.findings {
            if !finding.is_failure() || finding.command.is_none() {
                continue;
            }
            let path = self.findings.join(finding.file_name(&report.campaign));
            let start = ["destcheck".to_owned(), "replay".to_owned(), path_argument(&path)];
            let words = start.iter().chain(&report.replay_args).map(String::as_str);
            finding.replay = shlex::try_join(words).ok();
            let saved = Saved::new(&report.campaign, report.seed, finding);
            if let Err(error) = files::write_atomically(&path, &saved.to_yaml()) {
                finding.replay = None;
                errors.push(error);
            }
        }
        errors
    }
}
