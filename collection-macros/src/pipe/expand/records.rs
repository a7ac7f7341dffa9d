//! Prints a record. The runtime's `record` module describes the form.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote_spanned};
use syn::Ident;
use syn::ext::IdentExt;

use super::Printer;
use crate::pipe::tree::Code;
use crate::runtime::{local, site};

impl Printer<'_> {
    /// The values stand outside the block that declares the type, which would end their temporaries. They stand before it,
    /// so that an editor finds the cursor in the same place whatever name has been typed.
    pub fn record(&mut self, fields: &[(Ident, Code)], span: Span) -> TokenStream {
        let (private, record) = (self.runtime.private(span), local("Record", span));
        let declared = Vec::from_iter(fields.iter().enumerate().map(|(index, (name, _))| {
            let (label, parameter) = (name.unraw().to_string(), format_ident!("T{index}", span = site(span)));
            let value = local(format_args!("field{index}"), span);
            quote_spanned!(site(span)=> #name #label #value: #parameter)
        }));
        let view = self
            .frame
            .is_viewed
            .then(|| quote_spanned!(site(span)=> #private::record_view! { #record { #(#declared),* } }));
        let values = Vec::from_iter(fields.iter().map(|(_, value)| self.code(value)));
        quote_spanned!(site(span)=> #private::arity::pass((#(#values,)*), {
            #private::record! { #record { #(#declared),* } }
            #view
            #record::new
        }))
    }
}
