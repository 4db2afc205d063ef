[@column name="mean" aliases="среднее" symbol="m"/]
[@column name="sd" aliases="СКО" symbol="σ" above=0/]
[@column name="lower" aliases="нижняя граница" symbol="x_н" optional=true/]
[@column name="upper" aliases="верхняя граница" symbol="x_в" optional=true/]
[@column name="allowed" aliases="допустимая вероятность" symbol="Q_{доп}" above=0 below=1/]
[#assign both = filled("lower") && filled("upper")]
[#if filled("lower")]
  [@require column="lower" that="lower < mean" en="the lower limit must be below the mean."]нижняя граница должна быть меньше среднего.[/@require]
[#else]
  [@require column="upper" en="at least one limit is needed."]нужна хотя бы одна граница допуска.[/@require]
[/#if]
[#if filled("upper")]
  [@require column="upper" that="upper > mean" en="the upper limit must be above the mean."]верхняя граница должна быть больше среднего.[/@require]
[/#if]
[#if !both]
  [@require column="allowed" that="allowed < 0.5" en="with one limit it must be below 0.5."]при одной границе значение должно быть меньше 0,5.[/@require]
[/#if]

[@task "Параметрическая надежность"]
  Параметр~$x$ изделия распределен нормально со средним [=show("mean")] и средним квадратическим
  отклонением [=show("sd")]. Он должен быть [#if filled("lower")]не меньше [=show("lower")][/#if][#if both] и [/#if][#if filled("upper")]не больше [=show("upper")][/#if].
  Допустимая вероятность выхода за [=both?then("границы", "границу")] [=show("allowed")]. Требуется найти
  фактическую вероятность выхода, необходимое расстояние от среднего до [=both?then("каждой границы", "границы")] и
  наибольшее допустимое среднее квадратическое отклонение, а также построить график плотности.
  [#if both]При расчете расстояния допустимая вероятность делится между границами поровну.[/#if]
[/@task]

## Решение

[#-- The chance of lying outside, for any deviation s. --]
[@calc quiet=true]
  Q(s) = [#if filled("lower")]Phi((lower - mean) / s)[/#if] [#if both]+[/#if] [#if filled("upper")]Phi((mean - upper) / s)[/#if]
[/@calc]
Вероятность выхода равна площади под кривой плотности за пределами допуска (рисунок~[@fig "density"/]):
[@calc symbol="Q" kind="probability" answer=true end=","]P_out = Q(sd)[/@calc]
[@where]
  - $Φ$ – функция стандартного нормального распределения; обратную ей функцию обозначаем через~$Φ^{-1}$.
[/@where]

[@calc quiet=true]f(x) = phi((x - mean) / sd) / sd[/@calc]
[#assign curves = [curve("f(x)", "mean - 4 * sd", "mean + 4 * sd", "плотность")], marks = []]
[#list ["lower", "upper"]?filter(limit -> filled(limit)) as limit]
  [#assign end = (limit == "lower")?then("min(mean - 4 * sd, lower - sd)", "max(mean + 4 * sd, upper + sd)")]
  [#assign curves += [area("f(x)", limit, end, limit?is_first?then("выход за границу", ""))]]
  [#assign marks += [point(limit, "f(" + limit + ")", (limit == "lower")?then("$x_н$", "$x_в$"))]]
[/#list]
[@figure "density" drawPlot("Параметр $x$", "$f(x)$", curves, marks)]Плотность распределения параметра[/@figure]

[#if both]
  Допустимую вероятность делим между границами поровну. Квантиль нормального распределения
  [@calc]u = Phi_inv(1 - allowed / 2)[/@calc]
[#else]
  Вся допустимая вероятность приходится на одну границу. Квантиль нормального распределения
  [@calc]u = Phi_inv(1 - allowed)[/@calc]
[/#if]

Необходимое расстояние от среднего до границы
[@calc symbol="Δ" answer=true]margin = u * sd[/@calc]

[#if both]
  Наибольшее допустимое среднее квадратическое отклонение при заданных границах – корень уравнения
  [@solve for="sd_max" from="min(mean - lower, upper - mean) / u / 2" symbol=r"σ_{\max}" answer=true]Q(sd_max) = allowed[/@solve]
  Решая его численно, находим [=show("sd_max")].
[#else]
  Наибольшее допустимое среднее квадратическое отклонение при заданной границе
  [@calc symbol=r"σ_{\max}" answer=true]sd_max = ([=filled("lower")?then("mean - lower", "upper - mean")]) / u[/@calc]
[/#if]

## Выводы

Вероятность выхода параметра за пределы допуска [=show("P_out")]
[#if holds("P_out <= allowed")]
  не превышает допустимую. Требование выполняется, пока среднее квадратическое отклонение не
  больше~[=result("sd_max")].
[#else]
  превышает допустимую. Нужно либо уменьшить среднее квадратическое отклонение с~[=result("sd")]
  до~[=result("sd_max")], либо установить [=both?then("границы", "границу")] на расстоянии [=result("margin")] от среднего.
[/#if]
