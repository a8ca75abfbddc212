//! Writes small files of BRM's orders.

pub fn order(key: &str, entries: &[String]) -> String {
    let head = r#""auctionId": "BRM_QH_DA_1-20260309", "portfolio": "P", "areaCode": "TEL""#;
    format!("{{{head}, \"{key}\": [\n{}\n]}}", entries.join(",\n"))
}

/// `points` reads `-2700@0 21000@-5`.
pub fn curve(contract: &str, points: &str) -> String {
    let point = |point: &str| format!(r#"{{"price": {}}}"#, point.replace('@', r#", "volume": "#));
    let points: Vec<_> = points.split_whitespace().map(point).collect();
    format!(r#"{{"contractId": "BRM_QH_DA_1-20260310-{contract}", "curvePoints": [{}]}}"#, points.join(", "))
}

pub fn curves(points: &str) -> String {
    order("curves", &[curve("35_QH", points)])
}

/// `periods` reads `33_QH@-10 34_QH@-10`; `more` are further fields.
pub fn brm_block(name: &str, periods: &str, more: &str) -> String {
    let period = |period: &str| {
        format!(r#"{{"contractId": "BRM_QH_DA_1-20260310-{}}}"#, period.replace('@', r#"", "volume": "#))
    };
    let periods: Vec<_> = periods.split_whitespace().map(period).collect();
    format!(r#"{{"name": "{name}", "price": 400, {more} "periods": [{}]}}"#, periods.join(", "))
}
