use super::{report, show};
use crate::suites::Source;
use anyhow::{bail, Result};
use jury::model::maker::Maker;
use jury::model::problem::Problem;
use std::process::ExitCode;

/// Print one input of a family, or list the families
#[derive(clap::Args)]
pub struct GenerateCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    /// Or a sample, such as sample-1
    family: Option<String>,
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

impl GenerateCommand {
    pub fn run(self) -> Result<ExitCode> {
        match &self.family {
            Some(name) => show(&self.input(name)?)?,
            None => show(&self.list())?,
        }
        Ok(ExitCode::SUCCESS)
    }

    fn list(&self) -> String {
        let families = self.problem.families();
        families.map(|family| format!("{:15} {}\n", family.name, family.purpose)).collect()
    }

    fn input(&self, name: &str) -> Result<String> {
        if let Some(family) = self.problem.families().find(|family| family.name == name) {
            return Ok((family.make)(&mut Maker::new(self.seed)));
        }
        for (index, sample) in self.problem.samples.iter().enumerate() {
            let source = Source::Sample { index };
            if source.name() == name {
                return Ok(sample.input.into());
            }
        }
        bail!(
            "no family {name:?}; `{} gen {}` lists them",
            report::own_command(),
            self.problem.name
        )
    }
}
