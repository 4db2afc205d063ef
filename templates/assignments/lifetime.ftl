[#--
  A scheme over time, and how to improve it.

  given     scheme, schemeNumber, rates (unit, millionths), gamma, percent, t, factor
  solution  moment, timeline and improvement; see the files in lifetime/
--]
[@task "Наработка системы и повышение ее надежности"]
  Схема системы[#if given.schemeNumber??] (№~[=given.schemeNumber])[/#if] приведена на рисунке~[@fig "scheme"/], интенсивности отказов
  элементов – в таблице~[@tab "data"/]. Отказы независимы, интенсивности постоянны. Требуется найти
  вероятность безотказной работы $P(t)$ и интенсивность отказов $\lambda(t)$ системы при
  [@amount given.t "ч"/], среднюю наработку до отказа $T_{\text{ср}}$ и гамма-процентную наработку до
  отказа $T_{\gamma}$ при ${\gamma = [=given.percent]}$~%.

  Затем нужно довести гамма-процентную наработку до~${k T_{\gamma}}$, где [@value given.factor/], двумя
  способами. Первый: выбрать как можно меньше самых слабых последовательных звеньев и умножить
  интенсивности отказов их элементов на общий множитель~$\mu$. Второй: добавлять нагруженные резервные
  звенья по одному, каждый раз к самому слабому звену. Требуется найти $\mu$ и число резервных
  звеньев~$N_{\text{р}}$, начертить схему с резервом и построить графики $P(t)$ до и после улучшения.

  [@schemeFigure "scheme" given.scheme]Структурная схема надежности системы[/@schemeFigure]

  [@caption "data"]Интенсивности отказов элементов[/@caption]
  [@table given.rates, ["Элемент", r"$\lambda_i$, $10^{-6}$~1/ч"], 3; rate][=rate.unit.label] | $[=rate.millionths]$ |[/@table]
[/@task]

[#assign moment = solution.moment]
[#assign timeline = solution.timeline]
[#assign plan = solution.improvement]

[#include "../lifetime/moment.ftl"]

[#include "../lifetime/timeline.ftl"]

[#include "../lifetime/improvement.ftl"]

## Выводы

При [@amount given.t "ч"/] вероятность безотказной работы системы [@value moment.probability.result/],
интенсивность отказов [@amount moment.rate.result "1/ч"/]. Средняя наработка до отказа
[@amount timeline.mean "ч"/], гамма-процентная наработка [@amount timeline.gammaLife "ч"/].

Чтобы довести гамма-процентную наработку до ${[=plan.goal.result.value]}$~ч, нужно либо умножить на
${[=plan.lowering.factor.value]}$ интенсивности отказов [=number(plan.lowering.rates, "элемента", "элементов")]~[@units plan.lowering.rates?map(rate -> rate.unit)/],
либо добавить [=spares?size]~[=plural(spares?size, "резервное звено", "резервных звена", "резервных звеньев")].
Первый способ не меняет схему, но требует более надежных элементов. Второй обходится прежними
элементами и дает к заданному сроку вероятность безотказной работы ${[=plan.sparing.check.result.value]}$ при
требуемой~${[=given.gamma.value]}$, но усложняет систему.
