//! A derivation as nested `<details>`, which fold without a script.

use super::Proof;
use crate::report::escape_html as escape;

/// The style of [`Proof::html`].
pub const PROOF_CSS: &str = "\
.proof { font: 13px/1.6 ui-monospace, 'DejaVu Sans Mono', Menlo, Consolas, monospace; overflow-x: auto; white-space: nowrap }
.proof details > details, .proof details > div { margin-left: .3em; padding-left: .9em; border-left: 1px solid #8886 }
.proof summary { cursor: pointer }
.proof .axiom::before { content: '·'; display: inline-block; width: 1.06em }
.proof summary:hover, .proof .axiom:hover { background: #8882 }
.proof b { margin-right: .6em; padding: 0 .4em; border-radius: 3px; background: #3b82f62e; font-weight: 600 }
";

/// Browsers stop nesting elements at about 512 levels.
const MAX_NESTING: usize = 200;

impl Proof<'_> {
    /// A fragment of a page, to be styled by [`PROOF_CSS`].
    pub fn html(&self) -> String {
        let (mut out, mut open) = (String::from("<div class=\"proof\">\n"), 0);
        for row in &self.rows {
            let depth = row.depth.min(MAX_NESTING);
            out.push_str(&"</details>".repeat(open - depth));
            open = depth;
            let rule =
                if row.rule.is_empty() { String::new() } else { format!("<b>{}</b>", escape(row.rule)) };
            let level = if row.depth > MAX_NESTING { format!("({}) ", row.depth) } else { String::new() };
            let line = format!("{level}{rule} {}", escape(row.judgement));
            if row.premises.is_empty() || depth == MAX_NESTING {
                out.push_str(&format!("<div class=\"axiom\">{line}</div>\n"));
            } else {
                out.push_str(&format!("<details open><summary>{line}</summary>\n"));
                open += 1;
            }
        }
        out + &"</details>".repeat(open) + "</div>\n"
    }

    /// A whole page that needs no other file.
    pub fn html_page(&self, title: &str) -> String {
        format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"color-scheme\" content=\"light dark\">\n<title>{title}</title>\n\
             <style>\nbody {{ margin: 2em; font-family: system-ui, sans-serif }}\n{PROOF_CSS}</style>\n\
             <h1>{title}</h1>\n{}</html>\n",
            self.html(),
            title = escape(title),
        )
    }
}
