use super::show;
use crate::problem::Problem;
use crate::{report, suite};
use anyhow::{ensure, Context, Result};
use std::fs;
use std::path::PathBuf;

/// Write the suite with its answers into a folder
#[derive(clap::Args)]
pub struct Export {
    #[arg(value_parser = Problem::named)]
    problem: &'static Problem,
    dir: PathBuf,
    #[arg(long, value_enum, default_value_t = Layout::Oj)]
    layout: Layout,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Layout {
    /// NAME.in and NAME.out
    Oj,
    /// tests/001.dat and tests/001.ans
    Ejudge,
}

impl Export {
    pub fn run(self) -> Result<bool> {
        let sources = suite::sources(self.problem)?;
        let bar = report::progress(sources.len());
        let (mut files, mut listing) = (Vec::new(), String::new());
        for (number, source) in (1..).zip(bar.wrap_iter(sources.iter())) {
            bar.set_message(source.name());
            let test = source.load(self.problem)?;
            let (stem, input, answer) = match self.layout {
                Layout::Oj => (source.name(), "in", "out"),
                Layout::Ejudge => (format!("tests/{number:03}"), "dat", "ans"),
            };
            listing += &format!("{:22} {}", format!("{stem}.{input}"), test.name);
            if !self.problem.points.is_empty() {
                listing += &format!(", group {}", source.group(&test));
            }
            listing.push('\n');
            files.push((self.dir.join(format!("{stem}.{input}")), test.input));
            files.push((self.dir.join(format!("{stem}.{answer}")), test.answer));
        }
        bar.finish_and_clear();

        files.retain(|(path, bytes)| !fs::read(path).is_ok_and(|old| old == *bytes));
        for (path, _) in &files {
            let is_free = path.symlink_metadata().is_err();
            ensure!(is_free, "{} exists and differs, so nothing was written", path.display());
        }
        for (path, bytes) in &files {
            let written =
                fs::create_dir_all(path.with_file_name("")).and_then(|()| fs::write(path, bytes));
            written.with_context(|| format!("cannot write {}", path.display()))?;
        }
        show(&format!("{listing}{} tests are in {}\n", sources.len(), self.dir.display()))?;
        Ok(true)
    }
}
