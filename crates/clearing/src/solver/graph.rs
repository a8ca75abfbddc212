//! A variable's convex cost, held as the rising polyline of its marginal price against its volume.

/// A corner of a graph.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub volume: f64,
    pub price: f64,
}

/// One variable's polyline. Piece `n` joins corners `n − 1` and `n`; the first and last are vertical rays.
///
/// A piece is a *step* (one price), a *gap* (one volume) or a *slope*. Two steps never touch.
#[derive(Clone, Copy)]
pub struct Graph<'a> {
    pub corners: &'a [Point],
    surplus: &'a [f64],
}

/// The graphs of all variables, stored end to end.
#[derive(Clone, Default)]
pub struct Graphs {
    corners: Vec<Point>,
    surplus: Vec<f64>,
    ends: Vec<usize>,
}

impl Graphs {
    /// Adds the next variable's graph, from at least one (volume, price). An end step may be infinitely wide.
    pub fn push(&mut self, corners: impl IntoIterator<Item = (f64, f64)>) {
        let start = self.corners.len();
        for (volume, price) in corners {
            match &mut self.corners[start..] {
                [.., last] if last.price == price && last.volume >= volume => {}
                [.., before, last] if before.price == price => last.volume = volume,
                [.., last] => {
                    let volume = volume.max(last.volume);
                    self.corners.push(Point { volume, price });
                }
                [] => self.corners.push(Point { volume, price }),
            }
        }
        self.ends.push(self.corners.len());
        self.surplus.resize(self.corners.len(), 0.0);

        // Summing outwards from the anchor keeps the rounding of deep reserves away from likely prices.
        let (corners, surplus) = (&self.corners[start..], &mut self.surplus[start..]);
        let anchor = anchor(corners);
        for index in anchor + 1..corners.len() {
            surplus[index] = surplus[index - 1] + area(corners[index - 1], corners[index]);
        }
        for index in (0..anchor).rev() {
            surplus[index] = surplus[index + 1] + area(corners[index + 1], corners[index]);
        }
    }

    pub fn copy(&mut self, graph: Graph) {
        self.corners.extend(graph.corners);
        self.surplus.extend(graph.surplus);
        self.ends.push(self.corners.len());
    }

    #[inline]
    pub fn get(&self, variable: usize) -> Graph<'_> {
        let start = variable.checked_sub(1).map_or(0, |before| self.ends[before]);
        let range = start..self.ends[variable];
        Graph { corners: &self.corners[range.clone()], surplus: &self.surplus[range] }
    }
}

fn anchor(corners: &[Point]) -> usize {
    corners.partition_point(|corner| corner.volume < 0.0).min(corners.len().saturating_sub(1))
}

/// Returns the integral of volume over price along a straight piece.
fn area(from: Point, to: Point) -> f64 {
    if from.price == to.price { 0.0 } else { (to.price - from.price) * (from.volume + to.volume) * 0.5 }
}

impl Graph<'_> {
    /// Returns the price at which `surplus` is counted as zero.
    pub fn anchor_price(self) -> f64 {
        self.corners[anchor(self.corners)].price
    }

    /// Returns a piece's MW per unit of price: infinite on a step, zero in a gap.
    #[inline]
    pub fn elasticity(self, piece: usize) -> f64 {
        match self.ends(piece) {
            Some((low, high)) if low.volume != high.volume => {
                (high.volume - low.volume) / (high.price - low.price)
            }
            _ => 0.0,
        }
    }

    /// Returns both corners of a piece, or `None` for a ray.
    #[inline]
    pub fn ends(self, piece: usize) -> Option<(Point, Point)> {
        Some((*self.corners.get(piece.checked_sub(1)?)?, *self.corners.get(piece)?))
    }

    /// Returns the corner that ends a piece in the given direction, if one does.
    #[inline]
    pub fn end(self, piece: usize, upwards: bool) -> Option<Point> {
        self.corners.get(if upwards { piece } else { piece.checked_sub(1)? }).copied()
    }

    /// Returns the piece that holds a price (a step, if there is one) and the volume on it nearest to zero.
    pub fn locate(self, price: f64) -> (usize, f64) {
        let piece = self.corners.partition_point(|corner| corner.price < price);
        match self.ends(piece + 1) {
            Some((low, high)) if high.price == price => (piece + 1, low.volume.max(0.0).min(high.volume)),
            _ => (piece, self.volume_on(piece, price)),
        }
    }

    /// Returns the most that the variable can earn at a price: the convex conjugate of its cost.
    #[inline]
    pub fn surplus(self, price: f64, near_piece: usize) -> f64 {
        let mut piece = near_piece;
        while self.end(piece, true).is_some_and(|corner| corner.price < price) {
            piece += 1;
        }
        while self.end(piece, false).is_some_and(|corner| corner.price > price) {
            piece -= 1;
        }
        let from = piece.saturating_sub(1);
        if self.corners[from].price == price {
            return self.surplus[from];
        }
        self.surplus[from] + area(self.corners[from], Point { volume: self.volume_on(piece, price), price })
    }

    /// Returns the least surplus that the variable gives up at a price by taking an end of its volume range.
    pub fn least_regret_at_an_end(self, price: f64) -> f64 {
        let best = self.surplus(price, self.locate(price).0);
        best - self.surplus_of_corner(0, price).max(self.surplus_of_corner(self.corners.len() - 1, price))
    }

    /// Returns what the variable earns at a price with the volume of a corner.
    #[inline]
    pub fn surplus_of_corner(self, corner: usize, price: f64) -> f64 {
        self.surplus[corner] + self.corners[corner].volume * (price - self.corners[corner].price)
    }

    /// Returns the price range in which `at.volume` is best. Corners within `tolerance` MW count as reached.
    pub fn supporting_prices(self, piece: usize, at: Point, tolerance: f64) -> (f64, f64) {
        let is_reached = |corner: &&Point| (corner.volume - at.volume).abs() <= tolerance;
        let below = self.corners[..piece].iter().rev().take_while(is_reached).count();
        let above = self.corners[piece..].iter().take_while(is_reached).count();
        let low = match below {
            _ if below == piece => f64::NEG_INFINITY,
            0 => at.price,
            _ => self.corners[piece - below].price.min(at.price),
        };
        let high = match above {
            _ if piece + above == self.corners.len() => f64::INFINITY,
            0 => at.price,
            _ => self.corners[piece + above - 1].price.max(at.price),
        };
        (low, high)
    }

    /// Returns the piece of the step that `at` lies on or touches. `slack` is how near counts as touching.
    pub fn step_at(self, piece: usize, at: Point, slack: Point) -> Option<usize> {
        let is_near = |corner: Point| {
            (corner.price - at.price).abs() <= slack.price
                && (corner.volume - at.volume).abs() <= slack.volume
        };
        let touched = |upwards| self.end(piece, upwards).is_some_and(is_near);
        let candidates =
            [(piece, true), (piece + 1, touched(true)), (piece.saturating_sub(1), touched(false))];
        candidates
            .into_iter()
            .find(|&(piece, is_touched)| is_touched && self.elasticity(piece) == f64::INFINITY)
            .map(|(piece, _)| piece)
    }

    /// Returns the volume at a price on a piece that is not a step.
    fn volume_on(self, piece: usize, price: f64) -> f64 {
        let Some((low, high)) = self.ends(piece) else { return self.corners[piece.saturating_sub(1)].volume };
        let near = if price - low.price <= high.price - price { low } else { high };
        near.volume + (price - near.price) * self.elasticity(piece)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A step of 10 MW at 20, a gap, then a slope from 30 to 40.
    fn example() -> Graphs {
        let mut graphs = Graphs::default();
        graphs.push([(0.0, 20.0), (4.0, 20.0), (10.0, 20.0), (10.0, 30.0), (10.0, 30.0), (30.0, 40.0)]);
        graphs
    }

    #[test]
    fn merges_steps_at_one_price() {
        let graphs = example();
        let elasticities: Vec<_> = (0..5).map(|piece| graphs.get(0).elasticity(piece)).collect();
        assert_eq!(elasticities, [0.0, f64::INFINITY, 0.0, 2.0, 0.0]);
    }

    #[test]
    fn surplus_is_the_area_left_of_the_graph() {
        let graphs = example();
        for (price, surplus) in [(5.0, 0.0), (20.0, 0.0), (25.0, 50.0), (35.0, 175.0), (50.0, 600.0)] {
            assert!((0..5).all(|piece| graphs.get(0).surplus(price, piece) == surplus), "at {price}");
        }
    }

    #[test]
    fn a_full_step_is_supported_by_the_whole_gap_above_it() {
        let graphs = example();
        let support = |volume| graphs.get(0).supporting_prices(1, Point { volume, price: 20.0 }, 1e-7);
        assert_eq!(support(0.0), (f64::NEG_INFINITY, 20.0));
        assert_eq!(support(5.0), (20.0, 20.0));
        assert_eq!(support(10.0), (20.0, 30.0));
    }
}
