//! Prints a field that is a result, a head or an argument. The runtime's `item::field` and `item::way` describe the form.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Member};

use super::Printer;
use crate::pipe::tree::{Access, Field, Loan, Purpose, Root, Step, Use};
use crate::runtime::{Bindings, local, site};

/// No tuple is this long, and a mistyped position must not make the mock of one huge.
const MAX_POSITION: u32 = 1024;

/// A root, and the printed steps from it.
struct Place {
    root: TokenStream,
    steps: Vec<TokenStream>,
}

impl Place {
    fn up_to(&self, count: usize) -> TokenStream {
        let (root, steps) = (&self.root, &self.steps[..count]);
        quote!(#root #(#steps)*)
    }

    fn whole(&self) -> TokenStream {
        self.up_to(self.steps.len())
    }
}

impl Printer<'_> {
    pub fn field(&mut self, field: &Field, span: Span) -> TokenStream {
        let private = self.runtime.private(span);
        let [item, way, call, wanted, slot] = ["item", "way", "call", "wanted", "slot"].map(|name| local(name, span));
        let mut temporaries = Bindings::default();
        let root = match &field.root {
            Root::Item(_) => item.to_token_stream(),
            Root::Call(code) => {
                let code = self.code(code);
                temporaries.name(call.clone(), quote_spanned!(site(span)=> &mut #private::item::call_result(#code)));
                quote_spanned!(site(span)=> (*#call.get()))
            }
        };
        let place = Place { root: root.clone(), steps: field.steps.iter().map(|step| self.step(step)).collect() };
        let mut choice = self.choice(field, &place, span);
        let owned_root = match field.root {
            Root::Item(_) => item.into_token_stream(),
            Root::Call(_) => quote_spanned!(site(span)=> #way.root(#call)),
        };

        let lent_root = quote_spanned!(site(span)=> &#root);
        let borrowed = match field.loan() {
            Loan::OfTakenRoot => self.mocked(&owned_root, &field.steps, &place.steps, span),
            Loan::OfLentRoot => self.mocked(&lent_root, &field.steps, &place.steps, span),
            Loan::OfLentRootOrMutable => self.lent_or_changed(field, &place, span),
            Loan::OfSharedItem => {
                self.frame.shares_item = true;
                self.mocked(&lent_root, &field.steps, &place.steps, span)
            }
            Loan::OfLastBase => {
                let last = field.steps.len() - 1;
                let base = self.read(&place.up_to(last), span);
                temporaries.name(slot.clone(), quote_spanned!(site(span)=> &mut #private::None));
                let base = quote_spanned!(site(span)=> &*#slot.insert(#base));
                self.mocked(&base, &field.steps[last..], &place.steps[last..], span)
            }
            Loan::InPlace { can_move } => {
                let read = self.unmocked(field, &place.whole(), span);
                if !can_move {
                    return quote_spanned!(site(span)=> { #[allow(unreachable_code)] let #way = #choice; #way.read(&#read) });
                }
                quote_spanned!(site(span)=> #way.kept(&#read))
            }
        };
        if field.may_be_slotted() {
            temporaries.name(slot.clone(), quote_spanned!(site(span)=> &mut #private::None));
            choice = quote_spanned!(site(span)=> (#choice).with(#slot));
        }
        let mut value = self.moved_or(&choice, &Place { root: owned_root, ..place }.whole(), &borrowed, span);
        if let Purpose::Argument { .. } = field.purpose {
            temporaries.name(wanted.clone(), quote_spanned!(site(span)=> #private::item::wanted()));
            value = quote_spanned!(site(span)=> if false { #wanted.expected() } else #value);
        }
        temporaries.around(value, span)
    }

    fn step(&mut self, step: &Step) -> TokenStream {
        match step {
            Step::Member(dot, member) => quote!(#dot #member),
            Step::Index(brackets, index) => {
                let index = self.code(index);
                quote_spanned!(*brackets=> [#index])
            }
        }
    }

    /// The way, whose type comes from a probe that never runs.
    fn choice(&self, field: &Field, place: &Place, span: Span) -> TokenStream {
        let (private, used, root) = (self.runtime.private(span), self.used(field.used, span), &place.root);
        let method = |name: &str| Ident::new(name, site(span));
        let is_lent = matches!(field.root, Root::Item(Access::Lent)) && !matches!(field.purpose, Purpose::Head { .. });
        let start = method(if is_lent { "lent" } else { "owned" });
        let mut probe = quote_spanned!(site(span)=> #private::item::#start(#used, &#root));
        for count in 1..=place.steps.len() {
            let (next, part) = (method(if count == place.steps.len() { "last" } else { "step" }), place.up_to(count));
            probe = quote_spanned!(site(span)=> #probe.#next(&raw const #part));
        }
        let wanted = local("wanted", span);
        let end = match (field.purpose, &field.root) {
            (Purpose::Argument { .. }, Root::Call(_)) => quote_spanned!(site(span)=> passed_of_call(&#wanted).way()),
            _ if field.may_be_slotted() => quote_spanned!(site(span)=> passed_beside_others(&#wanted, &#root).way()),
            (Purpose::Argument { .. }, Root::Item(Access::Alone)) => {
                quote_spanned!(site(span)=> passed_alone(&#wanted).way())
            }
            (Purpose::Argument { .. }, _) => quote_spanned!(site(span)=> passed(&#wanted).way()),
            _ if field.has_index() => quote_spanned!(site(span)=> way_in_place()),
            (_, Root::Call(_)) => quote_spanned!(site(span)=> way_of_call()),
            (Purpose::Result { can_move: true } | Purpose::Head { can_move: true }, _) => {
                quote_spanned!(site(span)=> way())
            }
            _ => quote_spanned!(site(span)=> way_in_place()),
        };
        quote_spanned!(site(span)=> if false { #private::item::never(); #probe.#end } else { #private::item::way() })
    }

    /// Borrows the steps from `base` if the way borrows, and otherwise from a mock that has the same steps.
    fn mocked(&self, base: &TokenStream, steps: &[Step], printed: &[TokenStream], span: Span) -> TokenStream {
        let (way, (mock, declarations)) = (local("way", span), self.mock(steps, span));
        quote_spanned!(site(span)=> #declarations #way.leave(); #way.kept(&#way.base::<#mock, _>(#base) #(#printed)*))
    }

    /// A field can be lent mutably where nothing else uses its item.
    fn lent_or_changed(&self, field: &Field, Place { root, steps }: &Place, span: Span) -> TokenStream {
        let (way, (mock, declarations)) = (local("way", span), self.mock(&field.steps, span));
        let lent = self.mocked(&quote_spanned!(site(span)=> &#root), &field.steps, steps, span);
        quote_spanned!(site(span)=> if #way.changes() {
            #declarations
            #way.change().changed(&mut #way.base_mut::<#mock, _>(&mut #root) #(#steps)*)
        } else {
            #lent
        })
    }

    /// A type that has these steps, and the declarations that it needs.
    fn mock(&self, steps: &[Step], span: Span) -> (TokenStream, TokenStream) {
        let private = self.runtime.private(span);
        let (mut mock, mut declarations) = (quote_spanned!(site(span)=> ()), TokenStream::new());
        for (index, step) in steps.iter().enumerate().rev() {
            mock = match step {
                Step::Index(..) => quote_spanned!(site(span)=> #private::item::Indexed<#mock>),
                Step::Member(_, Member::Unnamed(position)) => {
                    let before = (0..position.index.min(MAX_POSITION)).map(|_| quote_spanned!(site(span)=> ()));
                    quote_spanned!(site(span)=> (#(#before,)* #mock,))
                }
                Step::Member(_, Member::Named(name)) => {
                    // The user's own token would draw an editor's hover here.
                    let (mut name, declared) = (name.clone(), format_ident!("__Mock{index}", span = site(span)));
                    name.set_span(site(Span::call_site()));
                    declarations.extend(quote_spanned!(site(span)=> struct #declared { #name: #mock }));
                    declared.into_token_stream()
                }
            };
        }
        (mock, declarations)
    }

    /// Where no mock can stand in, a named field is taken to have a known type, and a numbered one not to be packed.
    fn unmocked(&mut self, field: &Field, place: &TokenStream, span: Span) -> TokenStream {
        let is_named = field.steps.iter().any(|step| matches!(step, Step::Member(_, Member::Named(_))));
        if is_named { self.read(place, span) } else { place.clone() }
    }

    fn read(&mut self, place: &TokenStream, span: Span) -> TokenStream {
        self.frame.reads_field = true;
        quote_spanned!(site(span)=> #place.__read())
    }

    /// Moves `place` or evaluates `otherwise`, as `way` says. The borrow checker sees only the branch that is taken.
    pub fn moved_or(&self, way: &TokenStream, place: &TokenStream, otherwise: &TokenStream, span: Span) -> TokenStream {
        let [name, result] = ["way", "result"].map(|name| local(name, span));
        quote_spanned!(site(span)=> {
            #[allow(unreachable_code)]
            let #result = match #way {
                #name => if #name.moves() { #name.enter(); #name.moved(#place) } else { #otherwise }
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
