[#--
  Two ways to make the system last longer.

  plan.goal, .before  the calculations of the wanted life, and of P at that time
  plan.stages         from the weakest; each has unit, p and ifPerfect
  plan.lowering       stages, improved, rest, required, factor, rates (unit, before, after), check and curve
  plan.sparing        spares (unit, count, stage, system), count, stages (unit, count, p), check,
                      scheme and curve
  plan.original       the curve of the system as it is
--]
[#assign weak = plan.lowering.stages]
[#assign spares = plan.sparing.spares]

## Повышение надежности элементов

Улучшенная система должна иметь вероятность безотказной работы не ниже~$\gamma$ при наработке
[@worked plan.goal "ч"/]

[#if plan.stages?size == 1]
  Схема не является последовательным соединением, поэтому вся она – одно звено~[@unit weak?first/]. Для
  исходной системы
  [@worked plan.before/]

  Чтобы повысить эту вероятность до [@value plan.lowering.required.result/], нужно улучшить все элементы.
[#else]
  Вероятности безотказной работы последовательных звеньев при этой наработке приведены в
  таблице~[@tab "stages"/] в порядке возрастания. Для исходной системы
  [@worked plan.before/]

  [@caption "stages"]Звенья системы при наработке~$T_{тр}$[/@caption]
  [@table plan.stages, ["Звено", "Вероятность безотказной работы звена", "$P(T_{тр})$, если это звено и все более слабые абсолютно надежны"]; stage][@unit stage.unit/] | $[=stage.p.value]$ | $[=stage.ifPerfect]$ |[/@table]

  Значение в последнем столбце впервые превышает [@value given.gamma/] в строке звена~[@unit weak?last/], поэтому
  улучшаем [=number(weak, "звено", "звенья")]~[@units weak/].
  [#if weak?size lt plan.stages?size]
    Вероятность безотказной работы остальной части системы
    [@worked plan.lowering.rest/]
  [/#if]
  [=number(weak, "Требуемая вероятность безотказной работы этого звена", "Требуемое произведение вероятностей безотказной работы этих звеньев")]
  [@worked plan.lowering.required/]
[/#if]

Умножим интенсивности отказов [=number(weak, "в этом звене", "в этих звеньях")] на~$\mu$, то есть подставим в
формулу~[@eq "element"/] ${\mu \lambda_i}$ вместо~$\lambda_i$. Отмечая улучшенные звенья индексом «ул», получаем
при наработке~$T_{тр}$ уравнение
[@formula][#list plan.lowering.improved as stage][=stage](\mu)[#sep] \cdot [/#list] = [=plan.lowering.required.result] = [=plan.lowering.required.result.value].[/@formula]

Решая его численно, находим
[@formula][=plan.lowering.factor] = [=plan.lowering.factor.value].[/@formula]

Новые интенсивности приведены в таблице~[@tab "rates"/]. Проверка:
[@worked plan.lowering.check/]

[@caption "rates"]Интенсивности отказов до и после улучшения, $10^{-6}$~1/ч[/@caption]
[@table plan.lowering.rates, ["Элемент", r"$\lambda_i$", r"$\mu \lambda_i$"], 2; rate][=rate.unit.label] | $[=rate.before]$ | $[=rate.after]$ |[/@table]

## Резервирование звеньев

Резервное звено повторяет основное и работает параллельно с ним, поэтому
[@formula "spared"]P_{\text{зв}}^{\text{р}} = 1 - (1 - P_{\text{зв}})^{c + 1},[/@formula]
[@where]
  - $P_{\text{зв}}^{\text{р}}$ – вероятность безотказной работы звена с резервом;
  - $P_{\text{зв}}$ – то же без резерва;
  - $c$ – число резервных звеньев.
[/@where]

Резервные звенья добавляем по одному, каждый раз к самому слабому на этом шаге звену, пока $P(T_{тр})$ не
достигнет~$\gamma$ (таблица~[@tab "spares"/]).

[@caption "spares"]Добавление резервных звеньев[/@caption]
[@table spares, ["Шаг", "Звено", "$c$", r"$P_{\text{зв}}^{\text{р}}$", "$P(T_{тр})$"]; spare, step][=step] | [@unit spare.unit/] | [=spare.count] | $[=spare.stage]$ | $[=spare.system]$ |[/@table]

Итак, [@value plan.sparing.count/]. По формуле~[@eq "spared"/]
[@formulas plan.sparing.stages?map(stage -> stage.p)/]

Вероятность безотказной работы системы с резервом
[@worked plan.sparing.check/]

Новая схема показана на рисунке~[@fig "spared"/], где резервные звенья обозначены так же, как основные.
Оба способа сравниваются на рисунке~[@fig "ways"/].

[@schemeFigure "spared" plan.sparing.scheme]Схема системы с резервными звеньями[/@schemeFigure]

[@figure "ways" drawPlot("$t$, ч", "$P(t)$", [
  {"points": plan.original, "title": "исходная система"},
  {"points": plan.lowering.curve, "title": "с улучшенными элементами"},
  {"points": plan.sparing.curve, "title": "с резервом"}
], [
  {"x": timeline.gammaLife, "y": given.gamma, "title": r"$T_{\gamma}$"},
  {"x": plan.goal.result, "y": given.gamma, "title": "$T_{тр}$"}
])]Вероятность безотказной работы до и после улучшения[/@figure]
