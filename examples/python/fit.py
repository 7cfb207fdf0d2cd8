"""The core and the periphery of a small weighted network, with the cost and its bound checked."""

import ptg

hours = [("Ann", "Bo", 9), ("Bo", "Cy", 8), ("Cy", "Di", 3), ("Di", "Ann", 7), ("Ann", "Eve", 6)]
unknown = [("Eve", "Cy")]

fit = ptg.fit(hours, weight=True, cutoff=2, unobserved=unknown, time_limit=10)
ptg.verify(hours, fit, weight=True, unobserved=unknown)
print(f"cost {fit.cost}, and at least {fit.cost_bound}; stopped: {fit.stopped}")
print(f"add {list(fit.added)}, remove {list(fit.removed)}")
print(f"core {fit.core}, periphery {fit.periphery}")
