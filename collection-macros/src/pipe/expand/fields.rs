//! Prints a field that is a result, a head or an argument. The runtime's `item::field` and `item::way` describe the form.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Member};

use super::Printer;
use crate::pipe::tree::{Access, Code, Field, Loan, Purpose, Root, Step, Use};
use crate::runtime::{gate, local, site};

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

/// Has the same steps as a place, and `()` at their end.
struct Mock {
    of: TokenStream,
    value: TokenStream,
    declarations: TokenStream,
}

impl Printer<'_> {
    pub fn field(&mut self, field: &Field, span: Span) -> TokenStream {
        match &field.root {
            Root::Item(_) => self.of_the_item(field, span),
            Root::Call(call) => self.of_a_call(call, field, span),
        }
    }

    fn of_the_item(&mut self, field: &Field, span: Span) -> TokenStream {
        let private = self.runtime.private(span);
        let [item, way, wanted] = ["item", "way", "wanted"].map(|name| local(name, span));
        let steps = field.steps.iter().map(|step| printed(step, |index| self.code(index))).collect();
        let place = Place { root: item.to_token_stream(), steps };
        let mut choice = self.choice(field, &place, &wanted, span);
        let lent_root = quote_spanned!(site(span)=> &#item);
        let borrowed = match field.loan() {
            Loan::OfTakenRoot => self.mocked(&place.root, &field.steps, &place.steps, span),
            Loan::OfLentRoot => self.mocked(&lent_root, &field.steps, &place.steps, span),
            Loan::OfLentRootOrMutable => self.lent_or_changed(field, &place, span),
            Loan::OfSharedItem => {
                self.frame.shares_item = true;
                self.mocked(&lent_root, &field.steps, &place.steps, span)
            }
            Loan::OfLastBase => {
                let last = field.steps.len() - 1;
                let (base, slot) = (self.read(&place.up_to(last), span), self.frame.variable("base", span));
                let base = quote_spanned!(site(span)=> { #slot = #base; &#slot });
                self.mocked(&base, &field.steps[last..], &place.steps[last..], span)
            }
            Loan::InPlace { can_move } => {
                let read = self.unmocked(field, &place.whole(), span);
                if !can_move {
                    return quote_spanned!(site(span)=> { let #way = #choice; #way.read(&#read) });
                }
                quote_spanned!(site(span)=> #way.keeping.pass(&#read))
            }
        };
        if field.may_be_slotted() {
            let slot = self.frame.variable("slot", span);
            choice = quote_spanned!(site(span)=> (#choice).with({ #slot = #private::None; &mut #slot }));
        }
        let value = self.moved_or(&choice, &place.whole(), &borrowed, span);
        let Purpose::Argument { .. } = field.purpose else { return value };
        quote_spanned!(site(span)=> match #private::item::wanted() {
            #wanted => if false { #wanted.expected() } else #value
        })
    }

    /// The runtime's `item::of_call` describes this form.
    fn of_a_call(&mut self, call: &Code, field: &Field, span: Span) -> TokenStream {
        let (private, Mock { value: mock, declarations, .. }) =
            (self.runtime.private(span), self.mock(&field.steps, span));
        let [root, way, wanted] = ["call", "way", "wanted"].map(|name| self.frame.variable(name, span));
        let call = self.code(call);
        let mut assignments =
            vec![quote_spanned!(site(span)=> #root = &mut #private::item::evaluated(#call, { #declarations #mock }))];
        let mut indexes = Vec::new();
        for step in &field.steps {
            let Step::Index(_, index) = step else { continue };
            let (name, index) = (self.frame.variable("index", span), self.code(index));
            assignments.push(quote_spanned!(site(span)=> #name = &mut #private::item::evaluated(#index, ())));
            indexes.push(name);
        }
        let side = |take: &dyn Fn(&Ident) -> TokenStream| {
            let mut indexes = indexes.iter().map(take);
            let steps = field.steps.iter().map(|step| printed(step, |_| indexes.next().unwrap_or_default())).collect();
            Place { root: take(&root), steps }
        };
        let choice = self.choice(field, &side(&|name| quote_spanned!(site(span)=> (*#name.get()))), &wanted, span);
        let moving = side(&|name| quote_spanned!(site(span)=> #way.moving.start(#name))).whole();
        let keeping = side(&|name| quote_spanned!(site(span)=> #way.keeping.start(#name))).whole();
        quote_spanned!(site(span)=> #private::item::of_call(
            { #wanted = #private::item::wanted(); #wanted },
            (#(#assignments,)* #way = #choice),
            #way.join(#moving, &#keeping),
        ))
    }

    /// The way, whose type comes from a probe that never runs.
    fn choice(&self, field: &Field, place: &Place, wanted: &Ident, span: Span) -> TokenStream {
        let (private, used, root) = (self.runtime.private(span), self.used(field.used, span), &place.root);
        let method = |name: &str| Ident::new(name, site(span));
        let is_lent = matches!(field.root, Root::Item(Access::Lent)) && !matches!(field.purpose, Purpose::Head { .. });
        let start = method(if is_lent { "lent" } else { "owned" });
        let mut probe = quote_spanned!(site(span)=> #private::item::#start(#used, &#root));
        for count in 1..=place.steps.len() {
            let (next, part) = (method(if count == place.steps.len() { "last" } else { "step" }), place.up_to(count));
            probe = quote_spanned!(site(span)=> #probe.#next(&raw const #part));
        }
        let end = match (field.purpose, &field.root) {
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
        let shut = gate(&quote_spanned!(site(span)=> #private::item::Shut), span);
        quote_spanned!(site(span)=> if false { #shut #probe.#end } else { #private::item::Chosen::WAY })
    }

    /// Borrows the steps from `base` if the way borrows, and otherwise from a mock that has the same steps.
    fn mocked(&self, base: &TokenStream, steps: &[Step], printed: &[TokenStream], span: Span) -> TokenStream {
        let (way, Mock { of: mock, declarations, .. }) = (local("way", span), self.mock(steps, span));
        let leave = gate(&quote_spanned!(site(span)=> #way.keeping.gate), span);
        quote_spanned!(site(span)=> #declarations #leave #way.keeping.pass(&#way.keeping.base::<#mock, _>(#base) #(#printed)*))
    }

    /// A field can be lent mutably where nothing else uses its item.
    fn lent_or_changed(&self, field: &Field, Place { root, steps }: &Place, span: Span) -> TokenStream {
        let (way, Mock { of: mock, declarations, .. }) = (local("way", span), self.mock(&field.steps, span));
        let change = gate(&quote_spanned!(site(span)=> #way.changing.gate), span);
        let lent = self.mocked(&quote_spanned!(site(span)=> &#root), &field.steps, steps, span);
        quote_spanned!(site(span)=> if #way.changes {
            #declarations
            #change
            #way.changing.pass(&mut #way.changing.base::<#mock, _>(&mut #root) #(#steps)*)
        } else {
            #lent
        })
    }

    fn mock(&self, steps: &[Step], span: Span) -> Mock {
        let (private, unit) = (self.runtime.private(span), quote_spanned!(site(span)=> ()));
        let (mut of, mut value, mut declarations) = (unit.clone(), unit.clone(), TokenStream::new());
        for (index, step) in steps.iter().enumerate().rev() {
            (of, value) = match step {
                Step::Index(..) => {
                    let indexed = quote_spanned!(site(span)=> #private::item::Indexed);
                    (quote_spanned!(site(span)=> #indexed<#of>), quote_spanned!(site(span)=> #indexed(#value)))
                }
                Step::Member(_, Member::Unnamed(position)) => {
                    let before = vec![&unit; position.index.min(MAX_POSITION) as usize];
                    [of, value].map(|last| quote_spanned!(site(span)=> (#(#before,)* #last,))).into()
                }
                Step::Member(_, Member::Named(name)) => {
                    // The user's own token would draw an editor's hover here.
                    let (mut name, declared) = (name.clone(), format_ident!("__Mock{index}", span = site(span)));
                    name.set_span(site(Span::call_site()));
                    declarations.extend(quote_spanned!(site(span)=> struct #declared { #name: #of }));
                    (declared.to_token_stream(), quote_spanned!(site(span)=> #declared { #name: #value }))
                }
            };
        }
        Mock { of, value, declarations }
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
        let enter = gate(&quote_spanned!(site(span)=> #name.moving.gate), span);
        quote_spanned!(site(span)=> {
            let #result = match #way {
                #name => if #name.moves { #enter #name.moving.pass(#place) } else { #otherwise }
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
            Use::Owned => quote_spanned!(site(span)=> #private::item::Owning),
            Use::Tried => quote_spanned!(site(span)=> #private::item::Trying),
            Use::Asked => local("use", span).into_token_stream(),
        }
    }
}

fn printed(step: &Step, index: impl FnOnce(&Code) -> TokenStream) -> TokenStream {
    match step {
        Step::Member(dot, member) => quote!(#dot #member),
        Step::Index(brackets, written) => {
            let index = index(written);
            quote_spanned!(*brackets=> [#index])
        }
    }
}
