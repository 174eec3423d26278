//! A failed build as the user sees it, with advice on the call.

use crate::building::attempt::Attempt;
use crate::building::compile_error::Detail;
use crate::building::failure::BuildFailure;
use crate::building::shell;
use crate::building::surroundings::{tells_of_a_denial, ADVICE_ON_THE_SANDBOX};
use crate::launching::sandbox::Sandbox;

const ADVICE_ON_THE_ENCODING: &str = "Some of its bytes are not UTF-8: save the file as UTF-8.";

/// A failed build, in words.
pub struct Refusal {
    pub message: String,
    /// If not, the solution gets no mark.
    pub is_the_sources_fault: bool,
}

impl From<anyhow::Error> for Refusal {
    fn from(error: anyhow::Error) -> Refusal {
        Refusal { message: format!("{error:#}"), is_the_sources_fault: false }
    }
}

impl From<Refusal> for anyhow::Error {
    fn from(refusal: Refusal) -> anyhow::Error {
        anyhow::Error::msg(refusal.message)
    }
}

impl Refusal {
    pub fn of(
        failure: &BuildFailure,
        attempt: &Attempt,
        sandbox: &Sandbox,
        detail: Detail,
    ) -> Refusal {
        let is_the_sources_fault = matches!(failure, BuildFailure::Source(_));
        let separator = if detail == Detail::OneLine { ". " } else { "\n" };

        // That explains the failure better than any blame could.
        if let Some(advice) = attempt.language.and_then(shell::advice_on_build) {
            let message = format!("{}{separator}{advice}", failure.tell_without_blame(detail));
            return Refusal { message, is_the_sources_fault: false };
        }
        let mut message = failure.tell(detail);
        let may_lack_files = match failure {
            BuildFailure::Toolchain(_) => true,
            BuildFailure::Source(_) | BuildFailure::OtherCompiler { .. } => false,
            BuildFailure::NoCompiler { .. } | BuildFailure::Surroundings(_) => {
                tells_of_a_denial(&message)
            }
        };
        if may_lack_files && sandbox.is_on() {
            message += &format!("{separator}{ADVICE_ON_THE_SANDBOX}");
        }
        if is_the_sources_fault && attempt.has_lost_bytes() {
            message += &format!("{separator}{ADVICE_ON_THE_ENCODING}");
        }
        Refusal { message, is_the_sources_fault }
    }
}
