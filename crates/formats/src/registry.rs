//! Every reader of offers. The converter lists the writers, so that a program which only reads links none.

use crate::format::Reader;
use crate::opcom::Layout;
use crate::{brm, m7, opcom};

/// Lists the readers in order. The first that claims a text reads it.
pub(crate) fn readers(layout: &Layout) -> Vec<Box<dyn Reader + '_>> {
    vec![Box::new(m7::OrderEntry), Box::new(opcom::Xml { layout }), Box::new(brm::Json)]
}
