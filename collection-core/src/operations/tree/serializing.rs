//! `Serialize` for forests. Serde nests one call per level, so a depth that could overflow the stack is an error.

use super::forest::{Forest, Node};
use serde::ser::{Error, Serialize, SerializeStruct, Serializer};

const MAX_DEPTH: usize = 256;

struct AtDepth<'a, T>(&'a T, usize);

impl<T: Serialize> Serialize for Forest<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        AtDepth(self, 0).serialize(serializer)
    }
}

impl<T: Serialize> Serialize for Node<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        AtDepth(self, 0).serialize(serializer)
    }
}

impl<T: Serialize> Serialize for AtDepth<'_, Forest<T>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|node| AtDepth(node, self.1)))
    }
}

impl<T: Serialize> Serialize for AtDepth<'_, Node<T>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(node, depth) = *self;
        if depth == MAX_DEPTH {
            return Err(S::Error::custom(format_args!(
                "the tree is more than {MAX_DEPTH} levels deep; serialise the items of `pre_order` instead"
            )));
        }
        let mut fields = serializer.serialize_struct("Node", 2)?;
        fields.serialize_field("item", &node.item)?;
        fields.serialize_field("children", &AtDepth(&node.children, depth + 1))?;
        fields.end()
    }
}
