[@require column="a" that="a > 0" en="for this law it must be above 0."]для этого закона нужно число больше 0.[/@require]

[#assign name = "экспоненциальному закону"]
[#assign P = "exp(-a * t)"]
[#assign f = "a * P(t)"]
[#assign mean = "1 / a"]
[#assign life = "-ln(gamma) / a"]
[#assign oneParameter = true]
