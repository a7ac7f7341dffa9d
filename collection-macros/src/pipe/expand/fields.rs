//! Prints a field that is a result. The runtime's `item::field` describes the form.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Ident, Member};

use super::Printer;
use crate::pipe::tree::{Field, Step, Use};
use crate::runtime::{local, site};

impl Printer<'_> {
    pub fn field(&mut self, field: &Field, span: Span) -> TokenStream {
        let (private, used) = (self.runtime.private(span), self.used(field.used, span));
        let mut place = local("item", span).into_token_stream();
        let start = Ident::new(if field.is_lent { "lent" } else { "owned" }, site(span));
        let mut probe = quote_spanned!(site(span)=> #private::item::#start(#used, &#place));
        for (index, step) in field.steps.iter().enumerate() {
            place.extend(match step {
                Step::Member(dot, member) => quote!(#dot #member),
                Step::Index(brackets, index) => {
                    let index = self.code(index);
                    quote_spanned!(*brackets=> [#index])
                }
            });
            let next = Ident::new(if index + 1 == field.steps.len() { "last" } else { "step" }, site(span));
            probe = quote_spanned!(site(span)=> #probe.#next(&raw const #place));
        }
        let end = Ident::new(if field.can_move { "way" } else { "way_in_place" }, site(span));
        let way = quote_spanned!(site(span)=>
            if false { #private::item::never(); #probe.#end() } else { #private::item::way() }
        );
        let read = self.read(field, &place, span);
        if field.can_move {
            return self.moved_or_kept(&way, &place, &read, span);
        }
        let name = local("way", span);
        quote_spanned!(site(span)=> { #[allow(unreachable_code)] let #name = #way; #name.kept(&#read) })
    }

    /// A struct may be packed, which takes the runtime's `Read`. But a method needs the type of its receiver, and that
    /// of a tuple's element is often inferred later.
    fn read(&mut self, field: &Field, place: &TokenStream, span: Span) -> TokenStream {
        if !field.steps.iter().any(|step| matches!(step, Step::Member(_, Member::Named(_)))) {
            return place.clone();
        }
        self.frame.reads_field = true;
        quote_spanned!(site(span)=> #place.__read())
    }

    /// Moves `place` or borrows `read`, as `way` says. The borrow checker sees only the branch that is taken.
    pub fn moved_or_kept(&self, way: &TokenStream, place: &TokenStream, read: &TokenStream, span: Span) -> TokenStream {
        let [name, result] = ["way", "result"].map(|name| local(name, span));
        quote_spanned!(site(span)=> {
            #[allow(unreachable_code)]
            let #result = match #way {
                #name => if #name.moves() { #name.enter(); #name.moved(#place) } else { #name.kept(&#read) }
            };
            #result
        })
    }

    /// `value` is the lent `item`, or what `id` makes of it.
    pub fn itself(&self, used: Use, item: &Ident, value: &TokenStream) -> TokenStream {
        let span = item.span();
        let (private, used) = (self.runtime.private(span), self.used(used, span));
        let [probe, result] = ["probe", "result"].map(|name| local(name, span));
        quote_spanned!(site(span)=> match (#private::item::itself(#used, &#item), #value) {
            (#probe, #result) => #probe.beside(&#result).pick(#result)
        })
    }

    pub fn computed(&self, part: &TokenStream, span: Span) -> TokenStream {
        let (private, used) = (self.runtime.private(span), self.used(Use::Asked, span));
        quote_spanned!(site(span)=> #private::item::computed(#used, #part))
    }

    fn used(&self, used: Use, span: Span) -> TokenStream {
        let private = self.runtime.private(span);
        match used {
            Use::Cloned => quote_spanned!(site(span)=> #private::item::Cloning),
            Use::Borrowed => quote_spanned!(site(span)=> #private::item::Borrowing),
            Use::Tried => quote_spanned!(site(span)=> #private::item::Trying),
            Use::Asked => local("use", span).into_token_stream(),
        }
    }
}
