//! Reads what stands in `#[curry(…)]`.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Ident, Path, Result, Token};

use crate::runtime::Runtime;
use crate::syntax::tokens::is_punct;

pub struct Options {
    pub once: bool,
    pub right: bool,
    pub uncurried: Option<Ident>,
    pub runtime: Runtime,
}

const NAMES: [&str; 4] = ["once", "right", "uncurried", "crate"];

/// Each option is read by itself, so a faulty one does not take the others with it.
pub fn parse(tokens: TokenStream, runtime: Runtime) -> (Options, Vec<Error>) {
    let mut options = Options { once: false, right: false, uncurried: None, runtime };
    let mut seen = Vec::new();
    let mut errors = Vec::new();
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for option in tokens.split(|token| is_punct(Some(token), ',')).filter(|option| !option.is_empty()) {
        let parser = |input: ParseStream<'_>| options.read(input, &mut seen);
        errors.extend(parser.parse2(option.iter().cloned().collect()).err());
    }
    (options, errors)
}

impl Options {
    fn read(&mut self, input: ParseStream<'_>, seen: &mut Vec<&str>) -> Result<()> {
        let written =
            Ident::parse_any(input).map_err(|error| Error::new(error.span(), format!("expected an option; {LIST}")))?;
        let Some(name) = nearest(&written.to_string()) else {
            return Err(Error::new(written.span(), format!("unknown option `{written}`; {LIST}")));
        };
        // A misspelt option takes effect as the one that was meant, which spares the errors that its absence would add.
        let outcome = self.set(name, &written, input);
        if written != name {
            return Err(Error::new(written.span(), format!("unknown option `{written}`; did you mean `{name}`?")));
        }
        if seen.contains(&name) {
            return Err(Error::new(written.span(), format!("the option `{name}` is given twice; remove one")));
        }
        seen.push(name);
        outcome
    }

    fn set(&mut self, name: &str, written: &Ident, input: ParseStream<'_>) -> Result<()> {
        match name {
            "once" => self.once = true,
            "right" => self.right = true,
            "uncurried" => self.uncurried = Some(value(input, written, "a name for the plain function", "add_both")?),
            _ => {
                self.runtime =
                    Runtime::at(value::<Path>(input, written, "the path of this library", "::cc")?.into_token_stream())
            }
        }
        if input.is_empty() {
            Ok(())
        } else {
            Err(input.error(format!("nothing more belongs to `{name}`; separate options with `,`")))
        }
    }
}

const LIST: &str = "the options are `once`, `right`, `uncurried = name` and `crate = path`";

fn value<T: Parse>(input: ParseStream<'_>, option: &Ident, meaning: &str, example: &str) -> Result<T> {
    let value: Result<T> = input.parse::<Token![=]>().and_then(|_| input.parse());
    value.map_err(|_| Error::new(option.span(), format!("`{option}` needs {meaning}, as in `{option} = {example}`")))
}

fn nearest(written: &str) -> Option<&'static str> {
    let distance = |name: &&str| strsim::osa_distance(&written.to_lowercase(), name);
    NAMES.into_iter().min_by_key(distance).filter(|name| distance(name) <= name.len() / 2)
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use super::*;

    #[test]
    fn all_options_combine() {
        let (options, errors) = parse(quote!(once, right, uncurried = plain, crate = a::b,), Runtime::default());
        assert!(options.once && options.right && options.uncurried.unwrap() == "plain" && errors.is_empty());
    }

    #[test]
    fn a_misspelt_option_is_reported_and_takes_effect() {
        let (options, errors) = parse(quote!(rihgt, banana, once), Runtime::default());
        assert!(options.right && options.once);
        assert!(errors[0].to_string().contains("did you mean `right`"));
        assert!(errors[1].to_string().contains("the options are"));
    }
}
