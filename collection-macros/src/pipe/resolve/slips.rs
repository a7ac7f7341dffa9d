//! Words the errors for calls that are right in another library, or right for a function of the user's own.

use syn::ExprCall;

use crate::pipe::table::{self, Entry};
use crate::pipe::tree::Slip;
use crate::syntax::application::Application;
use crate::syntax::expression::as_identifier;

pub fn function_for_aggregates() -> Slip {
    Slip {
        message: "this stage takes aggregates, but here `_` stands outside any".to_owned(),
        label: "takes aggregates",
        note: "name each through `collection_core::agg`, as in `(agg::count(), agg::sum(_.price))`".to_owned(),
    }
}

/// For a call with one argument more than our operation of that name takes, as in `sum(_.price)`.
pub fn extra_argument(call: &Application) -> Option<Slip> {
    let name = call.name()?.to_string();
    let entry = table::find(&call.callee, call.arguments.len().checked_sub(1)?)?;
    let takes = if entry.roles.is_empty() { "no argument" } else { "one argument" };
    Some(Slip {
        message: format!("`{name}` takes {takes} besides the piped value"),
        label: "has an argument too many",
        note: format!("write {}", entry.remedy?.replace("NAME", &name)),
    })
}

/// For a call among aggregates that has the name of one, and of a stage too, as `sum(_.price)` has.
pub fn stage_for_aggregate(call: &ExprCall) -> Option<Slip> {
    let name = as_identifier(&call.func)?.to_string();
    table::find_name(&format!("agg::{name}"), call.args.len())?;
    table::entries_of(&name).any(Entry::is_asked_about).then(|| Slip {
        message: format!("`{name}` is a stage, but an aggregate is needed here"),
        label: "is not an aggregate",
        note: format!("write `agg::{name}`, from `collection_core::agg`"),
    })
}
