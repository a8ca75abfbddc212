//! The cheapest subset whose volumes have an exact sum, by meeting in the middle.

/// Beyond this many sums in either half, the dearer ones are dropped.
const MOST_SUMS: usize = 512;

/// Returns a floor, of at most `most`, under the cost of any (volume, cost) items that sum to `target`.
pub(super) fn least_cost(mut items: Vec<(i64, f64)>, target: i64, mut most: f64) -> f64 {
    // Dear items come first, since they keep the lists short.
    items.sort_by(|one, other| other.1.total_cmp(&one.1));
    let [one, other] = [0, 1].map(|first| sums(items.iter().skip(first).step_by(2), &mut most));
    let mut other = other.iter().rev().peekable();
    for (sum, cost) in one {
        while other.next_if(|rest| sum + rest.0 > target).is_some() {}
        if let Some(rest) = other.peek().filter(|rest| sum + rest.0 == target) {
            most = most.min(cost + rest.1);
        }
    }
    most
}

/// Returns each sum that costs less than `most`, in order, with its least cost. Lowers `most` to keep them few.
fn sums<'a>(items: impl Iterator<Item = &'a (i64, f64)>, most: &mut f64) -> Vec<(i64, f64)> {
    let (mut sums, mut merged) = (vec![(0, 0.0)], Vec::new());
    for &(volume, price) in items {
        let mut without = sums.iter().copied().peekable();
        for (sum, cost) in sums.iter().map(|&(sum, cost)| (sum + volume, cost + price)) {
            if cost < *most {
                merged.extend(std::iter::from_fn(|| without.next_if(|other| other.0 < sum)));
                let same = without.next_if(|other| other.0 == sum);
                merged.push((sum, same.map_or(cost, |same| cost.min(same.1))));
            }
        }
        merged.extend(without);
        if merged.len() > MOST_SUMS {
            let mut costs: Vec<_> = merged.iter().map(|&(_, cost)| cost).collect();
            *most = most.min(*costs.select_nth_unstable_by(MOST_SUMS / 2, f64::total_cmp).1);
            merged.retain(|&(_, cost)| cost < *most);
        }
        std::mem::swap(&mut sums, &mut merged);
        merged.clear();
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_floor_is_the_cheapest_subset_or_the_limit() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let items: Vec<_> = (0..10).map(|_| (random.i64(-40..40), f64::from(random.u8(..30)))).collect();
            let (target, most) = (random.i64(-90..90), f64::from(random.u8(1..90)));
            let subsets = (0..1 << items.len()).map(|bits: usize| {
                let taken = items.iter().enumerate().filter(|(place, _)| bits >> place & 1 == 1);
                taken.fold((0, 0.0), |(sum, cost), (_, item)| (sum + item.0, cost + item.1))
            });
            let least =
                subsets.filter(|&(sum, _)| sum == target).fold(most, |least, (_, cost)| least.min(cost));
            assert_eq!(least_cost(items, target, most), least);
        }
    }

    #[test]
    fn dropped_sums_lower_the_floor() {
        // Only all forty together reach the target, at a cost of 40.
        let items = (0..40).map(|place| (1 << place, 1.0)).collect();
        assert!((1.0..40.0).contains(&least_cost(items, (1 << 40) - 1, 100.0)));
    }
}
