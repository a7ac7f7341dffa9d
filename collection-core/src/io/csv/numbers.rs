//! Numbers as people write them, with either decimal mark.
//!
//! `1,5` and `1.200,50` *show* the mark, since they can be read in one way only. `1,250` is *ambiguous*. The first row
//! with a number of either kind, and the rows just after it, settle the mark for the whole file. From then on no cell
//! depends on another, so the parts of a file can be read side by side.

use std::str::FromStr;

use super::mistake::Mistake;

const NAME_THE_MARK: &str = "name the file's own with `.decimal_mark('.')` or `.decimal_mark(',')`";

/// These stand between thousands whatever the decimal mark is.
const GAPS: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub(super) const ALL: [Self; 2] = [Self::Point, Self::Comma];

    pub(super) fn character(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    fn name(self) -> &'static str {
        if self == Self::Point { "point" } else { "comma" }
    }
}

/// What is known of the file's mark.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Knowledge {
    /// No number has had one.
    Unneeded,
    /// A number has, and was read at a guess. This has the mark, if a number has shown it since.
    Needed(Option<Mark>),
    Settled(Option<Mark>),
}

pub(super) struct Numbers {
    pub(super) mark: Knowledge,
    separator: u8,
}

impl Numbers {
    pub(super) fn new(named: Option<Mark>, separator: u8) -> Self {
        Self { mark: if named.is_some() { Knowledge::Settled(named) } else { Knowledge::Unneeded }, separator }
    }

    #[inline(always)]
    pub(super) fn integer<N: FromStr + TryFrom<i64>>(&mut self, text: &str, of: &str) -> Result<N, Mistake> {
        match short_integer(text.as_bytes()).map(N::try_from) {
            Some(Ok(integer)) => Ok(integer),
            _ => self.unusual_integer(text, of),
        }
    }

    #[cold]
    fn unusual_integer<N: FromStr>(&mut self, text: &str, of: &str) -> Result<N, Mistake> {
        if let Ok(integer) = text.parse() {
            return Ok(integer);
        }
        let digits = whole(&self.plain(text, true)?).ok_or_else(|| Mistake::new("not a whole number", None))?;
        digits.parse().map_err(|_| out_of_range(of))
    }

    #[inline(always)]
    pub(super) fn double(&mut self, text: &str, of: &str) -> Result<f64, Mistake> {
        let mark = if let Knowledge::Settled(Some(mark)) = self.mark { mark.character() as u8 } else { b'0' };
        short_decimal(text.as_bytes(), mark).map_or_else(|| self.float(text, of), Ok)
    }

    pub(super) fn float<F: FromStr + Into<f64> + Copy>(&mut self, text: &str, of: &str) -> Result<F, Mistake> {
        let is_plain = self.mark == Knowledge::Settled(Some(Mark::Point)) || !text.contains('.');
        let value = text.parse().ok().filter(|value: &F| is_plain && (*value).into().is_finite());
        value.map_or_else(|| self.unusual_float(text, of), Ok)
    }

    #[cold]
    fn unusual_float<F: FromStr + Into<f64> + Copy>(&mut self, text: &str, of: &str) -> Result<F, Mistake> {
        // Such are `inf` and `NaN`.
        if !text.contains(|character: char| character.is_ascii_digit()) {
            return text.trim().parse().map_err(|_| not_a_number());
        }
        let value: F = self.plain(text, false)?.parse().map_err(|_| not_a_number())?;
        if value.into().is_finite() { Ok(value) } else { Err(out_of_range(of)) }
    }

    /// The number as Rust spells it.
    pub(super) fn plain(&mut self, text: &str, is_integer: bool) -> Result<String, Mistake> {
        let text = text.trim();
        match Mark::ALL.map(|mark| respelt(text, mark)) {
            [None, None] => Err(not_a_number()),
            [Some(plain), Some(_)] if !text.contains(['.', ',']) => Ok(plain),
            [Some(point), Some(comma)] => self.ambiguous(text, is_integer, point, comma),
            [Some(plain), None] => self.shows(Mark::Point).map(|()| plain),
            [None, Some(plain)] => self.shows(Mark::Comma).map(|()| plain),
        }
    }

    fn shows(&mut self, mark: Mark) -> Result<(), Mistake> {
        let cause = match self.mark {
            Knowledge::Unneeded | Knowledge::Needed(None) => {
                self.mark = Knowledge::Needed(Some(mark));
                return Ok(());
            }
            Knowledge::Settled(Some(known)) if known != mark => {
                format!("written for a decimal {}, where the file has a decimal {}", mark.name(), known.name())
            }
            Knowledge::Settled(None) if mark == Mark::Comma => {
                "written for a decimal comma, which the file's first numbers did not show".to_owned()
            }
            _ => return Ok(()),
        };
        Err(Mistake::new(cause, Some(NAME_THE_MARK)))
    }

    fn ambiguous(&mut self, text: &str, is_integer: bool, point: String, comma: String) -> Result<String, Mistake> {
        let has_point = text.contains('.');
        // Programs write `1.250`, and those who write it for a thousand have semicolons. A whole number has no
        // fraction.
        let is_surely_point = match self.separator {
            b',' => has_point || is_integer,
            b';' => false,
            _ => has_point && !is_integer,
        };
        match self.mark {
            Knowledge::Settled(Some(mark)) => Ok(if mark == Mark::Point { point } else { comma }),
            Knowledge::Settled(None) if is_surely_point => Ok(point),
            Knowledge::Settled(None) => {
                let cause = format!("either {point} or {comma}, since nothing shows the decimal mark");
                Err(Mistake::new(cause, Some(NAME_THE_MARK)))
            }
            // As a whole number, `1.200` has one reading, and the semicolons agree with it.
            _ if self.separator == b';' && has_point && is_integer && !text.ends_with("000") => {
                self.shows(Mark::Comma).map(|()| comma)
            }
            Knowledge::Unneeded | Knowledge::Needed(_) => {
                if self.mark == Knowledge::Unneeded {
                    self.mark = Knowledge::Needed(None);
                }
                // Every type takes this reading, so the row's later cells are seen too.
                Ok("1".to_owned())
            }
        }
    }
}

pub(super) fn is_number(text: &str) -> bool {
    Mark::ALL.into_iter().any(|mark| respelt(text, mark).is_some())
}

/// It is too short to overflow, which makes it quicker to read than std's `parse` is.
#[inline(always)]
fn short_integer(text: &[u8]) -> Option<i64> {
    let (sign, digits) = if let [b'-', digits @ ..] = text { (-1, digits) } else { (1, text) };
    let add = |value: i64, byte: &u8| byte.is_ascii_digit().then(|| value * 10 + i64::from(byte - b'0'));
    (1..=18).contains(&digits.len()).then(|| digits.iter().try_fold(0, add))?.map(|value| sign * value)
}

/// Its digits and its power of ten are both exact as floats, so one division rounds it rightly. A digit as the `mark`
/// is none.
#[inline]
fn short_decimal(text: &[u8], mark: u8) -> Option<f64> {
    const POWERS: [f64; 16] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    let (sign, unsigned) = if let [b'-', rest @ ..] = text { (-1.0, rest) } else { (1.0, text) };
    if unsigned.len() >= POWERS.len() || !unsigned.last()?.is_ascii_digit() {
        return None;
    }
    let (mut digits, mut decimals) = (0, 0);
    for (place, &byte) in unsigned.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = digits * 10 + i64::from(byte - b'0'),
            _ if byte == mark && decimals == 0 => decimals = unsigned.len() - 1 - place,
            _ => return None,
        }
    }
    Some(sign * digits as f64 / POWERS[decimals])
}

/// The number as Rust spells it, if it is one with this decimal mark.
fn respelt(text: &str, mark: Mark) -> Option<String> {
    let (sign, unsigned) = match text.strip_prefix(['-', '−']) {
        Some(unsigned) => ("-", unsigned),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    let (digits, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let (grouped, fraction) = digits.split_once(mark.character()).unwrap_or((digits, ""));
    let whole = ungrouped(grouped, mark.other().character()).filter(|whole| exponent.is_empty() || whole == grouped)?;
    let has_exponent_or_none = exponent.get(1..).is_none_or(|power| power.parse::<i32>().is_ok());
    let point = if fraction.is_empty() { "" } else { "." };
    (are_digits(fraction) && whole.len() + fraction.len() > 0 && has_exponent_or_none)
        .then(|| format!("{sign}{whole}{point}{fraction}{exponent}"))
}

/// The digits alone, if they are grouped by thousands, in the Indian way or not at all.
fn ungrouped(text: &str, thousands: char) -> Option<String> {
    let Some(gap) = text.chars().find(|character| *character == thousands || GAPS.contains(character)) else {
        return are_digits(text).then(|| text.to_owned());
    };
    let groups = Vec::from_iter(text.split(gap));
    let [first, inner @ .., last] = groups.as_slice() else { return None };
    let all_have =
        |length: usize| (1..=length).contains(&first.len()) && inner.iter().all(|group| group.len() == length);
    let is_grouped = last.len() == 3 && !first.starts_with('0') && (all_have(3) || gap == ',' && all_have(2));
    Some(groups.concat()).filter(|digits| is_grouped && are_digits(digits))
}

fn are_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of `2.0` or `1e+05`. A spreadsheet writes `1.23457E+11` when it has dropped some, so that has none.
fn whole(plain: &str) -> Option<String> {
    /// With this many zeros, no integer type holds it.
    const MOST_ZEROS: usize = 40;

    let (mantissa, power) = plain.split_once(['e', 'E']).unwrap_or((plain, "0"));
    let (digits, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let zeros = "0".repeat(power.parse::<usize>().ok()?.min(MOST_ZEROS));
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'-' | b'0'));
    fraction.bytes().all(|byte| byte == b'0').then(|| if is_zero { "0".to_owned() } else { format!("{digits}{zeros}") })
}

fn not_a_number() -> Mistake {
    Mistake::new("not a number", None)
}

fn out_of_range(of: &str) -> Mistake {
    Mistake::new(format!("out of range for `{of}`"), None)
}
