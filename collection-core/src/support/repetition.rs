//! Declarative macros that repeat a definition for every arity.

/// Calls `$define!(OfN; A at0, B at1, ..)` once for each arity from 1 to 12.
macro_rules! each_arity {
    ($define:ident) => {
        each_arity!($define [] Of1 A at0 Of2 B at1 Of3 C at2 Of4 D at3 Of5 E at4 Of6 G at5
            Of7 H at6 Of8 I at7 Of9 J at8 Of10 K at9 Of11 L at10 Of12 M at11);
    };
    ($define:ident [$($done:tt)*]) => {};
    ($define:ident [$($done:tt)*] $Arity:ident $Type:ident $position:ident $($rest:tt)*) => {
        $define!($Arity; $($done)* $Type $position);
        each_arity!($define [$($done)* $Type $position,] $($rest)*);
    };
}

/// Calls `$define!([front] [back])` for each way to cut the list into two parts that are not empty.
macro_rules! each_cut {
    ($define:ident [$($front:ident)*] $last:ident) => {};
    ($define:ident [$($front:ident)*] $next:ident $($back:ident)+) => {
        $define!([$($front)* $next] [$($back)+]);
        each_cut!($define [$($front)* $next] $($back)+);
    };
}
