"""Clears a scenario with HiGHS, for `cargo xtask bench`: highs.py SECONDS SCENARIO

This is the textbook method. A mixed-integer program finds the greatest welfare; a linear program looks for
prices at which no block loses; if there are none, that choice of blocks is forbidden and both run again.
Only the time inside HiGHS counts. It has no mixed-integer quadratic solver, so it cannot take sloped curves.
"""

import json
import sys
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import highspy

INFINITY = float("inf")
AT_LIMIT = 1e-6

Json = dict[str, Any]
Place = tuple[str, int]
Terms = dict[int, float]


class Program:
    """A minimisation, built straight into a one-threaded HiGHS."""

    def __init__(self) -> None:
        self.highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self.seconds = 0.0
        for option, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_abs_gap": 0.005}.items():
            self.highs.setOptionValue(option, value)

    def variable(self, low: float, high: float, cost: float = 0.0) -> int:
        self.highs.addCol(cost, low, high, 0, [], [])
        return int(self.highs.getNumCol()) - 1

    def require(self, low: float, terms: Terms, high: float) -> None:
        self.highs.addRow(low, high, len(terms), list(terms), list(terms.values()))

    def solve(self, seconds: float) -> list[float] | None:
        """The optimal values, or nothing if it is infeasible."""
        self.highs.setOptionValue("time_limit", max(seconds, 0.001))
        start = time.perf_counter()
        self.highs.run()
        self.seconds += time.perf_counter() - start
        status = self.highs.getModelStatus()
        if status == highspy.HighsModelStatus.kTimeLimit:
            raise TimeoutError
        return list(self.highs.getSolution().col_value) if status == highspy.HighsModelStatus.kOptimal else None


@dataclass
class Activity:
    """A step, a flow or a block: a variable from 0 to `size`, of which each unit sells `sales` for `cost`."""

    variable: int
    size: float
    sales: dict[Place, float]
    cost: float


class Auction:
    def __init__(self, scenario: Json) -> None:
        self.scenario = scenario
        self.welfare = Program()
        self.balances: dict[Place, Terms] = defaultdict(dict)
        self.intervals = range(scenario["intervals"])
        self.region: Json = scenario.get("flow_based", {"zones": [], "constraints": []})
        self.orders: dict[str, Json] = {block["id"]: block for block in scenario.get("blocks", [])}
        self.divisible = [*self.steps(), *self.flows()]
        self.blocks = {name: self.block(order) for name, order in self.orders.items()}
        self.limits = self.add_region()
        self.add_links()
        for terms in self.balances.values():
            self.welfare.require(0, terms, 0)

    def activity(self, size: float, sales: dict[Place, float], cost: float) -> Activity:
        variable = self.welfare.variable(0, size, cost * self.scenario["minutes"] / 60)
        for place, volume in sales.items():
            self.balances[place][variable] = volume
        return Activity(variable, size, sales, cost)

    def offer(self, order: Json, size: float, price: float, volumes: dict[int, float]) -> Activity:
        sign = 1 if order["side"] == "sell" else -1
        price /= self.scenario["rate"] if order.get("currency") == "RON" else 1
        sales = {(order["zone"], interval): sign * volume for interval, volume in volumes.items() if volume}
        return self.activity(size, sales, price * sum(sales.values()))

    def steps(self) -> list[Activity]:
        steps = []
        for curve in self.scenario.get("curves", []):
            width = curve.get("minutes", self.scenario["minutes"]) // self.scenario["minutes"]
            span = dict.fromkeys(range((curve["interval"] - 1) * width, curve["interval"] * width), 1.0)
            steps += [self.offer(curve, volume, price, span) for price, volume in curve["steps"]]
        return steps

    def flows(self) -> list[Activity]:
        flows = []
        for line in self.scenario.get("lines", []):
            for interval in self.intervals:
                size = line["capacity"][interval] if isinstance(line["capacity"], list) else line["capacity"]
                flows.append(self.activity(size, {(line["from"], interval): -1, (line["to"], interval): 1}, 0))
        return flows

    def block(self, order: Json) -> Activity:
        block = self.offer(order, 1, order["price"], dict(enumerate(order["volumes"], order["start"] - 1)))
        self.welfare.highs.changeColIntegrality(block.variable, highspy.HighsVarType.kInteger)
        return block

    def add_region(self) -> list[tuple[int, Json, Terms]]:
        """Each constraint in each of its intervals, with its load."""
        exports = {}
        for interval in self.intervals:
            for zone in self.region["zones"]:
                exports[zone, interval] = self.welfare.variable(-INFINITY, INFINITY)
                self.balances[zone, interval][exports[zone, interval]] = -1
            self.welfare.require(0, {exports[zone, interval]: 1 for zone in self.region["zones"]}, 0)
        limits = []
        for limit in self.region["constraints"]:
            for interval in [limit["interval"] - 1] if "interval" in limit else self.intervals:
                load = {exports[zone, interval]: factor for zone, factor in limit["ptdf"].items()}
                self.welfare.require(-INFINITY, load, limit["ram"])
                limits.append((interval, limit, load))
        return limits

    def add_links(self) -> None:
        members: dict[tuple[str, str], list[int]] = defaultdict(list)
        for name, order in self.orders.items():
            if "parent" in order:
                child, parent = self.blocks[name], self.blocks[order["parent"]]
                self.welfare.require(0, {parent.variable: 1, child.variable: -1}, INFINITY)
            for kind in {"group", "spread"} & order.keys():
                members[kind, order[kind]].append(self.blocks[name].variable)
        for (kind, _), variables in sorted(members.items()):
            if kind == "group":
                self.welfare.require(0, dict.fromkeys(variables, 1), 1)
            else:
                self.welfare.require(0, dict(zip(variables, (1, -1), strict=True)), 0)

    def counts_for(self, member: str | None, head: str) -> bool:
        """Whether a block is the head, its spread partner, or a descendant of either."""
        spread = self.orders[head].get("spread")
        while member and member != head and not (spread and self.orders[member].get("spread") == spread):
            member = self.orders[member].get("parent")
        return member is not None

    def price_program(self, values: list[float], accepted: list[str]) -> Program:
        program = Program()
        low, high = self.scenario["price_range"]
        price = {(zone, at): program.variable(low, high) for zone in self.scenario["zones"] for at in self.intervals}
        for activity in self.divisible:
            least = activity.cost if values[activity.variable] > AT_LIMIT else -INFINITY
            most = activity.cost if values[activity.variable] < activity.size - AT_LIMIT else INFINITY
            program.require(least, {price[place]: volume for place, volume in activity.sales.items()}, most)
        system = [program.variable(-INFINITY, INFINITY) for _ in self.intervals]
        parts = {(zone, at): {system[at]: -1.0} for zone in self.region["zones"] for at in self.intervals}
        for interval, limit, load in self.limits:
            if sum(factor * values[export] for export, factor in load.items()) > limit["ram"] - AT_LIMIT:
                shadow = program.variable(0, INFINITY)
                for zone, factor in limit["ptdf"].items():
                    parts[zone, interval][shadow] = factor
        for place, terms in parts.items():
            program.require(0, terms | {price[place]: 1}, 0)
        for head in accepted:
            family = [self.blocks[member] for member in accepted if self.counts_for(member, head)]
            income: Terms = defaultdict(float)
            for place, volume in (sale for block in family for sale in block.sales.items()):
                income[price[place]] += volume
            program.require(sum(block.cost for block in family), income, INFINITY)
        return program

    def clear(self, limit: float) -> Json:
        pricing = 0.0
        try:
            while (values := self.welfare.solve(limit - self.welfare.seconds - pricing)) is not None:
                accepted = [name for name, block in self.blocks.items() if values[block.variable] > 0.5]
                prices = self.price_program(values, accepted)
                is_valid = prices.solve(limit) is not None
                pricing += prices.seconds
                if is_valid:
                    welfare = -self.welfare.highs.getInfo().objective_function_value
                    return {"status": "optimal", "seconds": self.welfare.seconds + pricing, "welfare": welfare}
                if self.welfare.seconds + pricing > limit:
                    raise TimeoutError
                flips = {block.variable: -1.0 if name in accepted else 1.0 for name, block in self.blocks.items()}
                self.welfare.require(1 - len(accepted), flips, INFINITY)
        except TimeoutError:
            return {"status": "unfinished", "seconds": limit}
        return {"status": "unable"}


def has_slopes(scenario: Json) -> bool:
    return any("points" in curve for curve in scenario.get("curves", []))


def main(seconds: str, path: str) -> None:
    scenario = json.loads(Path(path).read_bytes())
    print(json.dumps({"status": "unable"} if has_slopes(scenario) else Auction(scenario).clear(float(seconds))))


if __name__ == "__main__":
    main(*sys.argv[1:])
