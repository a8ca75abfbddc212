//! Holds a rule's cases against what they must give.

use licita_cases::Case;

/// Each case with exactly the errors and warnings that it must give. The wording is a snapshot.
pub fn expect(rule: &str, cases: impl IntoIterator<Item = (Case, &'static str)>) {
    let mut worded = String::new();
    for (number, (case, outcome)) in cases.into_iter().enumerate() {
        assert_eq!(case.outcome(), outcome, "{rule}, case {}", number + 1);
        worded += &case.worded(rule);
    }
    assert!(!worded.is_empty() && !worded.contains('{'), "{rule}: {worded}");
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(rule, worded);
    });
}
