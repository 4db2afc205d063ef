[@require column="a" that="a > 0" en="for this law it must be above 0."]для этого закона нужно число больше 0.[/@require]

[#assign name = "закону Рэлея"]
[#assign P = "exp(-t^2 / (2 * a^2))"]
[#assign f = "t / a^2 * P(t)"]
[#assign mean = "a * sqrt(pi / 2)"]
[#assign life = "a * sqrt(-2 * ln(gamma))"]
[#assign oneParameter = true]
