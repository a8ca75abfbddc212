"""Clears a scenario with HiGHS in one mixed-integer program, for `cargo xtask bench`: primal_dual.py SECONDS SCENARIO

The program holds the volumes and the prices together, and ties them by strong duality: the welfare must be at least
what every order, line and limit earns at the prices. An accepted block's surplus counts, and cannot be negative.
"""

import json
import sys
from collections import defaultdict
from pathlib import Path

from highs import INFINITY, Activity, Auction, Json, Terms, has_slopes


class PrimalDual(Auction):
    def __init__(self, scenario: Json) -> None:
        super().__init__(scenario)
        self.low, self.high = scenario["price_range"]
        places = [(zone, interval) for zone in scenario["zones"] for interval in self.intervals]
        self.price = {place: self.welfare.variable(self.low, self.high) for place in places}
        # The welfare less all surpluses.
        self.duality: Terms = {one.variable: -one.cost for one in [*self.divisible, *self.blocks.values()]}
        for activity in self.divisible:
            self.welfare.require(
                -activity.cost, self.less_income([activity]) | {self.surplus(activity.size): 1}, INFINITY
            )
        self.price_region()
        self.price_blocks()
        self.welfare.require(0, self.duality, INFINITY)

    def surplus(self, size: float) -> int:
        variable = self.welfare.variable(0, INFINITY)
        self.duality[variable] = -size
        return variable

    def less_income(self, activities: list[Activity]) -> Terms:
        terms: Terms = defaultdict(float)
        for place, volume in (sale for activity in activities for sale in activity.sales.items()):
            terms[self.price[place]] -= volume
        return terms

    def most_gain(self, blocks: list[Activity]) -> float:
        income = (max(volume * self.low, volume * self.high) for block in blocks for volume in block.sales.values())
        return max(0.0, sum(income) - sum(block.cost for block in blocks))

    def price_region(self) -> None:
        system = [self.welfare.variable(-INFINITY, INFINITY) for _ in self.intervals]
        parts = {(zone, at): {system[at]: -1.0} for zone in self.region["zones"] for at in self.intervals}
        for interval, limit, _ in self.limits:
            shadow = self.surplus(limit["ram"])
            for zone, factor in limit["ptdf"].items():
                parts[zone, interval][shadow] = factor
        for place, terms in parts.items():
            self.welfare.require(0, terms | {self.price[place]: 1}, 0)

    def price_blocks(self) -> None:
        """Each block or spread keeps a surplus, after what it passes to its parent and what its children pass to it."""
        units: dict[str, list[str]] = defaultdict(list)
        passed: dict[str, Terms] = defaultdict(dict)
        for name, order in self.orders.items():
            units[f"spread {order['spread']}" if "spread" in order else f"block {name}"].append(name)
            if "parent" in order:
                transfer = self.welfare.variable(0, INFINITY)
                family = [block for member, block in self.blocks.items() if self.counts_for(member, name)]
                most = sum(self.most_gain([block]) for block in family)
                self.welfare.require(-INFINITY, {transfer: 1, self.blocks[name].variable: -most}, 0)
                passed[name][transfer], passed[order["parent"]][transfer] = 1, -1
        for names in units.values():
            blocks = [self.blocks[name] for name in names]
            most = self.most_gain(blocks)
            terms = self.less_income(blocks) | {self.surplus(1): 1, blocks[0].variable: -most}
            for name in names:
                terms |= passed[name]
            self.welfare.require(-most - sum(block.cost for block in blocks), terms, INFINITY)


def main(seconds: str, path: str) -> None:
    scenario = json.loads(Path(path).read_bytes())
    # The choice is checked as the textbook model's is, since HiGHS's tolerances can let a small loss through.
    print(json.dumps({"status": "unable"} if has_slopes(scenario) else PrimalDual(scenario).clear(float(seconds))))


if __name__ == "__main__":
    main(*sys.argv[1:])
