//! Outside files in and out, one module a format. Readers keep the place of each value, and return what they
//! could read together with their findings.

pub mod text;
