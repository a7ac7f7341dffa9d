//! Prints the closures that the macro writes.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::Ident;

use super::Printer;
use crate::pipe::tree::{Asked, Body, Capture, Fit, Function, Outcome, Taking, Target};
use crate::runtime::{local, site};

/// What a closure declares at its top.
#[derive(Default)]
pub struct Frame {
    /// Variables that an expression assigns, since a `let` or a `match` there would end its temporaries.
    variables: Vec<Ident>,
    pub sheds: bool,
    pub calls_variable: bool,
    pub reads_field: bool,
    /// A `&mut` item has to become a `&`, so that its fields can be borrowed through a borrow of it.
    pub shares_item: bool,
    /// The closure gives a key that is looked up before it is made.
    pub is_viewed: bool,
}

impl Frame {
    pub fn variable(&mut self, name: &str, span: Span) -> Ident {
        let variable = local(format_args!("{name}{}", self.variables.len()), span);
        self.variables.push(variable.clone());
        variable
    }
}

impl Printer<'_> {
    pub fn function(&mut self, Function { body, capture, asked, span }: &Function) -> TokenStream {
        let span = *span;
        let (parameters, body) = match body {
            Body::Expression { code, .. } => {
                let item = local("item", span);
                let body = self.framed(span, |printer| {
                    printer.frame.is_viewed = matches!(asked, Some(Asked::Hashed));
                    printer.code(code)
                });
                (quote_spanned!(site(span)=> mut #item), body)
            }
            Body::Written(closure) => {
                let closure = self.code(closure);
                return self.captured(capture, closure, span);
            }
            Body::Fitted { target, items, fit, outcome } => {
                let items: Vec<Ident> = (0..*items).map(|index| local(format_args!("item{index}"), span)).collect();
                let body = self.framed(span, |printer| {
                    let fitted = items.iter().map(|item| printer.fitted(*fit, item)).collect();
                    let call = printer.target(target, fitted, span);
                    printer.outcome(*outcome, call, &items[0], span)
                });
                (quote_spanned!(site(span)=> #(#items),*), body)
            }
        };
        let closure = match asked {
            Some(asked) => self.asked(*asked, &parameters, &body, span),
            None => quote_spanned!(site(span)=> |#parameters| #body),
        };
        self.captured(capture, closure, span)
    }

    /// The body of a closure, as a block.
    pub fn framed(&mut self, span: Span, body: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        let outer = std::mem::take(&mut self.frame);
        let body = body(self);
        let Frame { variables, sheds, calls_variable, reads_field, shares_item, .. } =
            std::mem::replace(&mut self.frame, outer);
        let private = self.runtime.private(span);
        let operands =
            sheds.then(|| quote_spanned!(site(span)=> use #private::item::{NotScalar as _, Unchanged as _};));
        let callees =
            calls_variable.then(|| quote_spanned!(site(span)=> use #private::capture::{Exclusive as _, Shared as _};));
        let fields = reads_field.then(|| quote_spanned!(site(span)=> use #private::item::Read as _;));
        let item = local("item", span);
        let shared = shares_item.then(|| {
            quote_spanned!(site(span)=> use #private::item::NotUnique as _; let #item = #private::item::Given(#item).__shared();)
        });
        let variables = variables.iter().map(|variable| quote_spanned!(variable.span()=> let mut #variable;));
        quote_spanned!(site(span)=> { #operands #callees #fields #shared #(#variables)* #body })
    }

    /// An argument that is `item`, converted to the type that the call expects.
    pub fn fitted(&mut self, fit: Fit, item: &Ident) -> TokenStream {
        let span = item.span();
        let (private, probe) = (self.runtime.private(span), local("probe", span));
        let slot = self.frame.variable("slot", span);
        let start = Ident::new(if matches!(fit, Fit::Shed) { "shed" } else { "given" }, site(span));
        quote_spanned!(site(span)=> {
            let #probe = #private::item::#start(&#item);
            if false { #probe.expected() } else { #slot = #probe.pick(#item); #slot.get() }
        })
    }

    pub fn captured(&self, capture: &Capture, closure: TokenStream, span: Span) -> TokenStream {
        let Capture { taking, read, passed, cloned, .. } = capture;
        if *taking == Taking::Inferred {
            return closure;
        }
        if *taking == Taking::Moved || read.is_empty() && passed.is_empty() && cloned.is_empty() {
            return quote_spanned!(site(span)=> move #closure);
        }
        let (private, clones) = (self.runtime.private(span), cloned.iter().map(|name| self.runtime.reuse(name, span)));
        quote_spanned!(site(span)=> {
            #(let #cloned = #clones;)*
            #(let #read = #private::capture::probe(&#read).capture(&#read);)*
            #(let #passed = #private::capture::pass(#private::capture::type_of(&#passed), #passed);)*
            move #closure
        })
    }

    fn target(&mut self, target: &Target, items: Vec<TokenStream>, span: Span) -> TokenStream {
        let partial = local("partial", span);
        match (target, items.as_slice()) {
            (Target::Operation(operation), _) => self.operation(operation, items),
            (Target::Path(path), [item]) => quote_spanned!(site(span)=> #path(#item)),
            (Target::Path(path), _) => self.runtime.call(&path.to_token_stream(), &items, span),
            // Only a direct call can tell whether a closure from the same function body is `Fn` or `FnMut`.
            (Target::Whole, [item]) => quote_spanned!(site(span)=> (#partial.0.held.function)(#item)),
            (Target::Partial, [item]) => quote_spanned!(site(span)=> #partial.one(#item)),
            (Target::Whole | Target::Partial, _) => quote_spanned!(site(span)=> #partial.two(#(#items),*)),
        }
    }

    fn outcome(&self, outcome: Outcome, call: TokenStream, item: &Ident, span: Span) -> TokenStream {
        let (private, [result, probe]) =
            (self.runtime.private(span), ["result", "probe"].map(|name| local(name, span)));
        match outcome {
            Outcome::Returned => call,
            Outcome::Computed => self.computed(&call, span),
            Outcome::Itself(used) => self.itself(used, item, &call),
            Outcome::NextItem => quote_spanned!(site(span)=>
                let #result = #call;
                let #probe = #private::item::next_item(&#result);
                if false { #probe.expected() } else { #probe.pick(#result) }
            ),
        }
    }

    /// The runtime's `twin::keys` describes this form.
    fn asked(&self, asked: Asked, item: &TokenStream, body: &TokenStream, span: Span) -> TokenStream {
        let (private, [ask, used, key]) =
            (self.runtime.private(span), ["ask", "use", "key"].map(|name| local(name, span)));
        let asker = quote_spanned!(site(span)=> #private::twin::asker(&#ask));
        let Asked::Compared { has_field, is_computed } = asked else {
            return quote_spanned!(site(span)=> |#ask| #asker.look_up(#ask, |#item, #used| #body));
        };
        quote_spanned!(site(span)=> |#ask| match #asker.keys(#ask, |#item, #used| #body) {
            #key => #private::twin::compared::<#has_field, #is_computed, _>(&#key).reply(#key)
        })
    }
}
