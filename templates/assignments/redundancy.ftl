[#--
  Ways to use spares.

  given     n, lambda, t, m, standby
  solution  the calculations p, x, y, z and coefficients;
            ways by kind, each with probability and perhaps mean;
            ranking, from the best: rank, way, failure and gain
--]
[#assign names = {
  "none": "без резерва",
  "whole_hot": "общее резервирование нагруженным резервом",
  "each_hot": "раздельное резервирование нагруженным резервом",
  "whole_warm": "общее резервирование облегченным резервом",
  "whole_cold": "общее резервирование ненагруженным резервом",
  "each_cold": "раздельное резервирование ненагруженным резервом",
  "sliding_hot": "скользящее резервирование нагруженным резервом"
}]
[#function drawn kinds]
  [#return drawSpares(kinds, (kinds?size == 1)?then([""], ["а)", "б)"]), given.n, given.m)]
[/#function]

[@task "Сравнение способов резервирования"]
  Система состоит из [@value given.n/] одинаковых последовательно соединенных элементов с постоянной
  интенсивностью отказов [@amount given.lambda "1/ч"/]. Кратность резерва [@value given.m/]. Интенсивность
  отказов облегченного резерва составляет долю [@value given.standby/] от рабочей. Отказы независимы,
  переключатели абсолютно надежны.

  Требуется найти вероятность безотказной работы за [@amount given.t "ч"/] без резерва; при общем
  резервировании нагруженным, облегченным и ненагруженным резервом; при раздельном резервировании
  нагруженным и ненагруженным резервом; при скользящем резервировании $m$~нагруженными элементами. Для
  системы без резерва и для общего резервирования нагруженным и ненагруженным резервом нужно найти также
  среднюю наработку до отказа.
[/@task]

[#assign ways = solution.ways]

## Система без резерва

Вероятность безотказной работы одного элемента
[@worked solution.p/]

Система без резерва (рисунок~[@fig "none"/]) работоспособна, пока работоспособны все элементы. Ее
вероятность безотказной работы и средняя наработка до отказа:
[@worked ways.none.probability "" ";"/]
[@worked ways.none.mean "ч"/]

[@figure "none" drawn(["none"])]Система без резерва[/@figure]

## Нагруженный резерв

Нагруженный резерв работает и отказывает так же, как основные элементы. При общем резервировании
(рисунок~[@fig "hot"/],~*а*) система отказывает после отказа всех ${m + 1}$ цепей:
[@worked ways.whole_hot.probability "" ";"/]
[@worked ways.whole_hot.mean "ч"/]

При раздельном резервировании (рисунок~[@fig "hot"/],~*б*) каждый элемент имеет свой резерв, и
последовательно соединены $n$~параллельных групп:
[@worked ways.each_hot.probability/]

[@figure "hot" drawn(["whole_hot", "each_hot"])]Резервирование нагруженным резервом: а)~общее; б)~раздельное[/@figure]

При скользящем резервировании (рисунок~[@fig "sliding"/]) любой резервный элемент заменяет любой
отказавший. Система работоспособна, пока число отказавших элементов~$i$ не превышает~$m$:
[@worked ways.sliding_hot.probability "" ","/]
[@where]
  - $C_{n+m}^{i}$ – число сочетаний из ${n + m}$ по~$i$.
[/@where]

[@figure "sliding" drawn(["sliding_hot"])]Скользящее резервирование[/@figure]

## Ненагруженный резерв

Ненагруженный резерв не отказывает, пока не включен, поэтому число отказов подчиняется закону Пуассона.
Среднее число отказов за время~$t$ равно~$x$ для всей цепи и~$y$ для одного элемента:
[@formulas [solution.x, solution.y]/]

При общем резервировании (рисунок~[@fig "cold"/],~*а*) система выдерживает до $m$~отказов цепи:
[@worked ways.whole_cold.probability "" ";"/]
[@worked ways.whole_cold.mean "ч"/]

При раздельном резервировании (рисунок~[@fig "cold"/],~*б*) до $m$~отказов выдерживает каждая из
$n$~групп:
[@worked ways.each_cold.probability/]

[@figure "cold" drawn(["whole_cold", "each_cold"])]Резервирование ненагруженным резервом: а)~общее; б)~раздельное[/@figure]

## Облегченный резерв

[#if given.standby.number == 0]
  При ${\nu = 0}$ облегченный резерв (рисунок~[@fig "warm"/]) до включения не отказывает и не отличается
  от ненагруженного:
[#else]
  Облегченный резерв (рисунок~[@fig "warm"/]) до включения отказывает с интенсивностью~${\nu \lambda}$.
  Вероятность того, что резервная цепь откажет за время~$t$ в ожидании,
  [@worked solution.z/]

  В расчетную формулу входят коэффициенты ${a_0 = 1}$ и ${a_{i+1} = a_i (i + 1/\nu)}$[#if solution.coefficients?has_content]:
  [@formulas solution.coefficients/][#else].[/#if]

  Вероятность безотказной работы системы
[/#if]
[@worked ways.whole_warm.probability/]

[@figure "warm" drawn(["whole_warm"])]Общее резервирование облегченным резервом[/@figure]

## Выводы

В таблице~[@tab "ranking"/] способы расположены по убыванию вероятности безотказной работы~$P$. Выигрыш
показывает, во сколько раз вероятность отказа~$Q$ меньше, чем без резерва.

[@caption "ranking"]Сравнение способов резервирования[/@caption]
| Место | Способ | $P$ | $Q$ | Выигрыш |
|:-:|:--|:-:|:-:|:-:|
[#list solution.ranking as place]
  | [=place.rank] | [=names[place.way.kind]?cap_first] | $[=place.way.probability.result.value]$ | $[=place.failure]$ | [#if place.gain??]$[=place.gain]$[#else]–[/#if] |
[/#list]

[#assign best = solution.ranking?filter(place -> place.rank == 1)]
[#if given.m.number == 0]
  Резервных элементов нет, поэтому все способы дают то же, что и система без резерва:
  [@value ways.none.probability.result/].
[#else]
  Наибольшую вероятность безотказной работы, ${[=best?first.way.probability.result.value]}$,
  [=number(best, "дает", "дают")] [@listed best; place][=names[place.way.kind]][/@listed]; без резерва она
  равна~${[=ways.none.probability.result.value]}$. Общее резервирование увеличивает среднюю наработку до
  отказа с~${[=ways.none.mean.result.value]}$ до~${[=ways.whole_hot.mean.result.value]}$~ч при нагруженном резерве и
  до~${[=ways.whole_cold.mean.result.value]}$~ч при ненагруженном.
  [#if given.n.number gt 1]
    Скользящее резервирование обеспечивает ${P = [=ways.sliding_hot.probability.result.value]}$ и наиболее
    экономично: число резервных элементов в нем равно [=given.m.number], а в остальных
    способах –~[=given.m.number * given.n.number].
  [/#if]
[/#if]
