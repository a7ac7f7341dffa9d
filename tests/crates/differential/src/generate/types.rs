//! The types of items. The plain spelling writes out each `*`, `&` and clone, so it has to know them.

use self::Type::{Float, Int, Label, List, Mut, Optional, Packed, Pair, Record, Ref, Row, Text, View};

#[derive(Clone, PartialEq)]
pub enum Type {
    Bool,
    Int,
    Size,
    Float,
    Text,
    Row,
    Packed,
    View,
    Label,
    Optional(Box<Type>),
    List(Box<Type>),
    Ref(Box<Type>),
    Mut(Box<Type>),
    Pair(Box<Type>, Box<Type>),
    Record(Box<Type>, Box<Type>),
}

/// How a field is reached from its item.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Owned,
    Unique,
    Shared,
}

#[derive(Clone)]
pub struct Field {
    /// Such as `.0.name`. It is empty for the item itself.
    pub path: String,
    pub of: Type,
    pub reach: Reach,
}

impl Type {
    pub fn inside(self, wrapper: fn(Box<Self>) -> Self) -> Self {
        wrapper(Box::new(self))
    }

    pub fn beside(self, other: Self) -> Self {
        Pair(Box::new(self), Box::new(other))
    }

    /// What is behind all of its references, and how many those are.
    pub fn shed(&self) -> (&Self, usize) {
        let (Ref(inner) | Mut(inner)) = self else { return (self, 0) };
        let (innermost, depth) = inner.shed();
        (innermost, depth + 1)
    }

    pub fn is_copy(&self) -> bool {
        !self.owns(|part| matches!(part, Text | Row | Label | List(_) | Mut(_)))
    }

    pub fn is_clone(&self) -> bool {
        !self.owns(|part| matches!(part, Mut(_)))
    }

    pub fn is_ordered(&self) -> bool {
        !self.reaches(|part| matches!(part, Row | Packed | View))
    }

    pub fn is_hashed(&self) -> bool {
        self.is_ordered() && !self.reaches(|part| *part == Float)
    }

    fn owns(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || !matches!(self, Ref(_)) && self.parts().iter().any(|part| part.owns(test))
    }

    fn reaches(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.reaches(test))
    }

    fn parts(&self) -> Vec<&Self> {
        match self {
            Optional(inner) | List(inner) | Ref(inner) | Mut(inner) => vec![inner],
            Pair(left, right) | Record(left, right) => vec![left, right],
            _ => Vec::new(),
        }
    }

    /// The item itself, and each field at any depth.
    pub fn fields(&self) -> Vec<Field> {
        Field { path: String::new(), of: self.clone(), reach: Reach::Owned }.with_its_parts()
    }
}

impl Field {
    fn with_its_parts(self) -> Vec<Self> {
        let (mut of, mut reach) = (&self.of, self.reach);
        while let Ref(inner) | Mut(inner) = of {
            reach = if matches!(of, Ref(_)) || reach == Reach::Shared { Reach::Shared } else { Reach::Unique };
            of = inner;
        }
        let members = match of.clone() {
            Row => vec![
                ("n", Int),
                ("name", Text),
                ("score", Float),
                ("tag", Text.inside(Optional)),
                ("bonus", Int.inside(Optional)),
                ("marks", Int.inside(List)),
            ],
            Packed => vec![("1", Int)],
            View => vec![("n", Int)],
            Label => vec![("name", Text), ("n", Int)],
            Pair(left, right) => vec![("0", *left), ("1", *right)],
            Record(left, right) => vec![("a", *left), ("b", *right)],
            _ => Vec::new(),
        };
        let part = |(name, of)| Self { path: format!("{}.{name}", self.path), of, reach }.with_its_parts();
        [self.clone()].into_iter().chain(members.into_iter().flat_map(part)).collect()
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.path.starts_with(&other.path) || other.path.starts_with(&self.path)
    }
}
