use super::show;
use crate::maker::Maker;
use crate::problem::Problem;
use anyhow::{Context, Result};

/// Print one input of a family, or list the families
#[derive(clap::Args)]
pub struct Generate {
    #[arg(value_parser = Problem::named)]
    problem: &'static Problem,
    family: Option<String>,
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

impl Generate {
    pub fn run(self) -> Result<bool> {
        let mut families = self.problem.families.iter();
        let text = match &self.family {
            None => {
                families.map(|family| format!("{:15} {}\n", family.name, family.purpose)).collect()
            }
            Some(name) => {
                let family = families.find(|family| family.name == name).with_context(|| {
                    format!(
                        "no family {name:?}; `cargo judge gen {}` lists them",
                        self.problem.name
                    )
                })?;
                (family.make)(&mut Maker::new(self.seed))
            }
        };
        show(&text)?;
        Ok(true)
    }
}
