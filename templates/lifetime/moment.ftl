[#--
  The system at the given time.

  moment.elements     each has unit, the calculations p and importance, and density
  moment.steps        the reduction; a block's working has its pivot
  moment.probability, moment.density, moment.rate  the calculations of P(t), f(t) and λ(t)
--]
[#macro joins step]
  Элементы [@units step.scheme.members/]
  [#if step.scheme.kind == "series"]
    соединены последовательно[#t]
  [#elseif step.scheme.kind == "parallel"]
    соединены параллельно[#t]
  [#else]
    образуют [=(step.scheme.kind == "vote")?then("мажоритарную схему «" + (step.scheme.required!0) + "\xA0из\xA0" + step.members?size + "»", (step.scheme.kind == "bridge")?then("мостиковую схему", "сетевую схему"))][#t]
  [/#if]
  [#if step.label?has_content] (блок~$[=step.label]$)[/#if][#if step.equal] и равнонадежны: ${p = [=step.members?first.p.value]}$[/#if][#if step.working??]; разложение начинаем с элемента~[@unit step.working.pivot.unit/][/#if]:[#t]
[/#macro]

## Показатели при заданной наработке

При постоянной интенсивности отказов вероятность безотказной работы элемента
[@formula "element"]p_i = \exp(-\lambda_i t),[/@formula]
[@where]
  - $\lambda_i$ – интенсивность отказов $i$-го элемента, 1/ч;
  - $t$ – наработка, ч.
[/@where]

Например, для элемента~[=moment.elements?first.unit.label]
[@worked moment.elements?first.p/]

Значения $p_i$ всех элементов приведены в таблице~[@tab "shares"/].
[#if moment.steps?has_content]
  Схему сворачиваем по группам: при последовательном соединении перемножаются вероятности безотказной
  работы, при параллельном – вероятности отказа.
  [#if moment.steps?filter(step -> step.working??)?has_content]
    Остальные блоки рассчитываем по формуле полной вероятности, разлагая их относительно особого элемента.
  [/#if]

  [#list moment.steps as step]
    [@joins step/]
    [@worked step?has_next?then(step.probability, moment.probability)/]
  [/#list]
[#else]
  Система состоит из одного элемента, поэтому [@value moment.probability.result/].
[/#if]

Вероятность $P(t)$ зависит от времени через все $p_i$, причем ${p_i' = -\lambda_i p_i}$. По правилу
дифференцирования сложной функции плотность распределения наработки до отказа
[@formula "density"]f(t) = -P'(t) = \sum_{i} I_i \lambda_i p_i,[/@formula]
[@where]
  - $I_i$ – значимость $i$-го элемента по Бирнбауму: разность значений $P(t)$ при ${p_i = 1}$ и ${p_i = 0}$.
[/@where]

Например, повторяя расчет схемы для элемента~[=moment.elements?first.unit.label], получаем
[@worked moment.elements?first.importance/]

Слагаемые формулы~[@eq "density"/] вычислены в таблице~[@tab "shares"/].

[@caption "shares"]Показатели элементов при ${t = [=given.t.value]}$~ч[/@caption]
[@table moment.elements, ["Элемент $i$", "$p_i$", "$I_i$", r"$I_i \lambda_i p_i$, 1/ч"]; each][=each.unit.label] | $[=each.p.result.value]$ | $[=each.importance.result.value]$ | $[=each.density]$ |[/@table]

Сумма последнего столбца дает [@amount moment.density.result "1/ч"/]. Интенсивность отказов системы
[@worked moment.rate "1/ч"/]
