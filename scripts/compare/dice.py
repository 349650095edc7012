"""The random choices that cases are made of."""

import random


class Dice(random.Random):
    def chance(self, share):
        return self.random() < share

    def pick(self, *values):
        return self.choice(values)

    def near(self, low, high, scale=1):
        return short(self.uniform(low, high) * scale)

    def some(self, share, **keys):
        """Each of the keys, with that chance."""
        return {key: value for key, value in keys.items() if self.chance(share)}

    def fluctuating(self, value):
        low = self.near(-1, 0.8, value)
        return self.pick(value, value, {"min": min(low, value), "max": max(low, value)},
                         {"mean": low, "amplitude": abs(value)})


def short(value):
    return float(f"{value:.4g}")
