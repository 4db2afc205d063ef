[#--
  The weakest stage, the importance of elements, and the best one to duplicate.

  structure.analysis.elements         each has element, ifWorks, ifFailed, importance, duplicated
                                      and duplicatedFailure
  structure.analysis.mostImportant    those of them with the greatest importance
  structure.analysis.bestToDuplicate  those whose duplicate gives most; empty if none helps
  structure.analysis.weakest          the weakest series stages; empty if the scheme is no series
  structure.analysis.critical         the elements whose failure alone stops the system
--]
[#assign analysis = structure.analysis]
[#function unitsOf influences][#return influences?map(each -> each.element.unit)][/#function]

[#-- A series stage, with the elements that an equivalent one stands for. --]
[#macro stageName member][#if member.unit.kind == "element"]элемент~[=member.unit.label][#else]блок~$[=member.unit.label]$ (элементы [@units structure.steps?filter(step -> step.label == member.unit.label)?first.source.units/])[/#if][/#macro]

## Анализ надежности системы

[#if analysis.weakest?has_content]
  Последовательное соединение не может быть надежнее своего самого слабого звена.
  [=number(analysis.weakest, "Такое звено здесь –", "Таких звеньев здесь несколько:")]
  [@listed analysis.weakest; member][@stageName member/][/@listed]; вероятность безотказной работы
  [=number(analysis.weakest, "этого звена", "каждого из них")] равна $[=analysis.weakest?first.p.value]$.
[#else]
  Схема не делится на последовательные звенья, поэтому выделить среди них самое слабое нельзя.
[/#if]

Влияние отдельного элемента на надежность системы характеризует его значимость по Бирнбауму
[@formula "importance"]I_i = P(p_i = 1) - P(p_i = 0),[/@formula]
[@where]
  - $I_i$ – значимость $i$-го элемента;
  - $P(p_i = 1)$ – вероятность безотказной работы системы, в которой $i$-й элемент абсолютно надежен;
  - $P(p_i = 0)$ – то же после отказа $i$-го элемента.
[/@where]

Обе вероятности находим, повторяя расчет схемы при $p_i = 1$ и при $p_i = 0$. Результаты приведены в
таблице~[@tab "importance"/] и на рисунке~[@fig "importance"/].
[#assign top = analysis.mostImportant]
Наибольшую значимость [=number(top, "имеет элемент", "имеют элементы")] [@units unitsOf(top)/]; по
формуле~[@eq "importance"/][#if top?size gt 1] для первого из них[/#if]
[@formula][=top?first.importance].[/@formula]

[@caption "importance"]Значимость элементов[/@caption]
| Элемент $i$ | $p_i$ | $P(p_i = 1)$ | $P(p_i = 0)$ | $I_i$ |
|:-:|:-:|:-:|:-:|:-:|
[#list analysis.elements as row]
  | [=row.element.unit.label] | $[=row.element.p.value]$ | $[=row.ifWorks.value]$ | $[=row.ifFailed.value]$ | $[=row.importance.result.value]$ |
[/#list]

[@figure "importance" drawBars(
  unitsOf(analysis.elements)?map(u -> u.label),
  analysis.elements?map(row -> row.importance.result),
  "Номер элемента",
  "Значимость"
)]Значимость элементов по Бирнбауму[/@figure]

[#if analysis.critical?has_content]
  [=number(analysis.critical, "Элемент", "Элементы")] [@units analysis.critical/]
  [=number(analysis.critical, "не зарезервирован, и одного его отказа", "не зарезервированы, и отказа любого из них")]
  достаточно для отказа системы: $P(p_i = 0) = 0$.
[#else]
  Все элементы зарезервированы: отказа одного из них недостаточно для отказа системы.
[/#if]

[#assign best = analysis.bestToDuplicate]
[#if best?has_content]
  Если параллельно элементу включить такой же, вероятность безотказной работы этого участка вырастет
  на $p_i q_i$, а для системы в целом составит
  [@formula "duplicate"]P' = P + p_i q_i I_i,[/@formula]
  [@where]
    - $P'$ – вероятность безотказной работы системы после дублирования;
    - $P$ – то же до дублирования;
    - $p_i$ – вероятность безотказной работы дублируемого элемента;
    - $q_i$ – вероятность его отказа;
    - $I_i$ – его значимость.
  [/@where]

  Произведение $p_i q_i I_i$ наибольшее у [=number(best, "элемента", "элементов")] [@units unitsOf(best)/].
  По формуле~[@eq "duplicate"/][#if best?size gt 1] для первого из них[/#if]
  [@formulas [best?first.duplicated, best?first.duplicatedFailure]/]
[#else]
  При заданных вероятностях дублирование одного элемента не повышает надежность системы.
[/#if]
