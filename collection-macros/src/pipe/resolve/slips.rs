//! Words the errors for calls that are right in another library, or right for a function of the user's own.

use crate::pipe::table;
use crate::pipe::tree::Slip;
use crate::syntax::application::Application;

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
