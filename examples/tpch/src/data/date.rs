//! Days of the calendar.

use std::fmt::{self, Display, Formatter};

/// The years since 1900, the month and the day, in 7, 4 and 5 bits, so that dates compare as numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Date(u16);

pub const fn date(year: u16, month: u16, day: u16) -> Date {
    Date((year - 1900) << 9 | month << 5 | day)
}

impl Date {
    pub fn year(self) -> u16 {
        1900 + (self.0 >> 9)
    }
}

impl Display for Date {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year(), self.0 >> 5 & 15, self.0 & 31)
    }
}
