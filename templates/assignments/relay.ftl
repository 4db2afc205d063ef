[#--
  Contacts that fail open or short, with a common cause.

  given     contacts, open and shorted (the two rates), alpha, t
  solution  conduction: levels (k, states, conducting), definition, shortestPath, smallestCut;
            the calculations rate, own, spared, probability, sum and single;
            open and shorted, each with contact, circuit, estimate, integral, total and single;
            step and nodes (time, open, shorted, openDensity, shortDensity);
            the curves againstAlpha and singleCurve
--]
[@task "Надежность контактной схемы при отказах двух видов"]
  Схема из одинаковых контактов приведена на рисунке~[@fig "scheme"/]. Контакт отказывает с постоянной
  интенсивностью: [@amount given.open "1/ч"/] для обрыва и [@amount given.shorted "1/ч"/] для короткого
  замыкания. Доля [@value given.alpha/] отказов вызвана общей причиной, которая выводит из строя всю
  схему; остальные отказы независимы. Общая причина не меняет вид отказа уже отказавшей схемы, а
  работоспособную обрывает или замыкает с вероятностями, пропорциональными $\lambda_{\text{о}}$ и~$\lambda_{\text{з}}$.

  Требуется найти вероятность безотказной работы~$P$, вероятность обрыва~$Q_{\text{о}}$ и вероятность
  короткого замыкания~$Q_{\text{з}}$ схемы за [@amount given.t "ч"/], сравнить схему с одиночным контактом и
  построить зависимость $P$ от~$\alpha$.

  [@schemeFigure "scheme" given.contacts]Контактная схема[/@schemeFigure]
[/@task]

[#assign conduction = solution.conduction]
[#assign open = solution.open]
[#assign shorted = solution.shorted]

## Независимые отказы контактов

Пусть каждый контакт проводит ток с вероятностью~$x$. В таблице~[@tab "states"/] для каждого числа
проводящих контактов~$k$ подсчитаны состояния, в которых проводит и вся схема.

[@caption "states"]Состояния контактной схемы[/@caption]
[@table conduction.levels, ["$k$", "Всего состояний", "Схема проводит"], (conduction.levels?size gt 7)?then(2, 1); level][=level.k] | [=level.states] | [=level.conducting] |[/@table]

Складывая вероятности этих состояний, находим вероятность того, что схема проводит ток:
[@formula "conducts"][=conduction.definition].[/@formula]

Суммарная интенсивность отказов контакта
[@worked solution.rate "1/ч"/]

Вероятность независимого отказа контакта за время~$t$
[@worked solution.own/]

Между обрывом и замыканием она делится пропорционально интенсивностям:
[@formulas [open.contact, shorted.contact]/]

Схема оборвана, если не проводит ток даже при включении всех исправных контактов, и замкнута, если ток
проводят одни только замкнувшиеся. Поэтому вероятность ее обрыва ${O(t) = 1 - R(1 - q_{\text{о}})}$, а
вероятность замыкания ${S(t) = R(q_{\text{з}})}$. По формуле~[@eq "conducts"/]
[@formulas [open.circuit, shorted.circuit]/]

## Учет отказов по общей причине

Вероятность того, что общая причина не проявится за время~$t$,
[@worked solution.spared/]

Схема работоспособна, если нет ни обрыва, ни замыкания, ни отказа по общей причине:
[@worked solution.probability/]

[#if given.alpha.number == 0]
  При ${\alpha = 0}$ отказов по общей причине нет, и их вклады $J_{\text{о}}$ и $J_{\text{з}}$ в вероятности
  обрыва и замыкания равны нулю.
[#else]
  После общей причины схема оборвана, если она уже была оборвана или была работоспособна и оборвалась;
  второе случается с вероятностью~${\lambda_{\text{о}}/\lambda}$. Поэтому вклад общей причины в вероятность обрыва
  [@formula]J_{\text{о}} = \int_0^t g_{\text{о}}(\tau)\,d\tau,[/@formula]
  [@formula "density"]g_{\text{о}}(\tau) = \alpha \exp(-\alpha \lambda \tau) \left[\lambda O(\tau) + \lambda_{\text{о}} \left(1 - O(\tau) - S(\tau)\right)\right],[/@formula]
  [@where]
    - $g_{\text{о}}(\tau)$ – плотность вероятности того, что общая причина проявится в момент~$\tau$ и после нее схема будет оборвана, 1/ч.
  [/@where]

  Для замыкания в формуле~[@eq "density"/] первое слагаемое в скобках заменяется на~${\lambda S(\tau)}$, а
  $\lambda_{\text{о}}$ – на~$\lambda_{\text{з}}$. Значения функций с шагом [@amount solution.step "ч"/] приведены в
  таблице~[@tab "nodes"/].

  [@caption "nodes"]Узлы численного интегрирования[/@caption]
  [@table solution.nodes, ["$j$", r"$\tau$, ч", r"$O(\tau)$", r"$S(\tau)$", r"$g_{\text{о}}(\tau)$, 1/ч", r"$g_{\text{з}}(\tau)$, 1/ч"]; node, number][=number - 1] | $[=node.time]$ | $[=node.open]$ | $[=node.shorted]$ | $[=node.openDensity.value]$ | $[=node.shortDensity.value]$ |[/@table]

  Оценки по формуле Симпсона (они отмечены звездочкой), где $g_j$ – значение соответствующей плотности в $j$-м узле:
  [@formulas [open.estimate, shorted.estimate]/]

  Уточняя интегралы квадратурной формулой Гаусса, получаем [@value open.integral/] и
  [@value shorted.integral/].
[/#if]

Вероятности обрыва и короткого замыкания схемы:
[@formulas [open.total, shorted.total]/]

Три состояния образуют полную группу событий, что служит проверкой:
[@worked solution.sum/]

## Сравнение с одиночным контактом

Для одиночного контакта результат не зависит от~$\alpha$:
[@formulas [solution.single, open.single, shorted.single]/]

На рисунке~[@fig "alpha"/] показано, как вероятность безотказной работы зависит от доли~$\alpha$. При
${\alpha = 1}$ все отказы вызваны общей причиной, и схема равноценна одиночному контакту.
[#if solution.probability.result.number lt solution.single.result.number - 0.000000001]
  При заданной доле схема уступает ему: защита от отказов одного вида не окупает роста числа отказов
  другого.
[/#if]

[@figure "alpha" drawPlot(r"$\alpha$", "$P$", [
  {"points": solution.againstAlpha, "title": "схема"},
  {"points": solution.singleCurve, "title": "одиночный контакт"}
], [
  {"x": given.alpha, "y": solution.probability.result, "title": r"$\alpha$"}
])]Влияние отказов по общей причине[/@figure]

## Выводы

[#-- Below zero if the circuit's figure is the lower, and zero if the two print alike. --]
[#function against circuit single]
  [#if circuit.result.value?markup_string == single.result.value?markup_string][#return 0][/#if]
  [#return circuit.result.number - single.result.number]
[/#function]
[#macro compared circuit single]
  ${[=circuit.result.value]}$, [#t]
  [#if against(circuit, single) == 0]
    как и у одиночного контакта[#t]
  [#else]
    что [=(against(circuit, single) lt 0)?then("меньше", "больше")], чем у одиночного контакта (${[=single.result.value]}$)[#t]
  [/#if]
[/#macro]
[#macro contacts n][=(n == 1)?then("одного", n)]~[=plural(n, "контакта", "контактов", "контактов")][/#macro]
[#assign fewerOpen = against(open.total, open.single) lt 0]
[#assign fewerShort = against(shorted.total, shorted.single) lt 0]

Вероятность безотказной работы схемы равна [@compared solution.probability solution.single/].
Вероятность обрыва равна [@compared open.total open.single/]; вероятность короткого
замыкания равна [@compared shorted.total shorted.single/].

Для обрыва схемы может хватить обрыва [@contacts conduction.smallestCut/], для ее
замыкания – замыкания [@contacts conduction.shortestPath/].
При заданных условиях схема
[#if fewerOpen && fewerShort]
  защищает и от обрыва, и от короткого замыкания.
[#elseif fewerOpen]
  защищает от обрыва, но не от короткого замыкания.
[#elseif fewerShort]
  защищает от короткого замыкания, но не от обрыва.
[#else]
  не защищает ни от обрыва, ни от короткого замыкания.
[/#if]
