[#--
  The weakest stage, the importance of elements, and the best one to duplicate.

  structure.analysis.elements         each has element, ifWorks, ifFailed, importance, gain,
                                      duplicated and duplicatedFailure
  structure.analysis.mostImportant    those of them with the greatest importance
  structure.analysis.bestToDuplicate  those whose duplicate gives most; empty if none helps
  structure.analysis.weakest          the weakest series stages; empty if the scheme is no series
  structure.analysis.critical         the elements whose failure alone stops the system
--]
[#assign analysis = structure.analysis]
[#function unitsOf influences][#return influences?map(each -> each.element.unit)][/#function]

[#assign top = analysis.mostImportant]
[#assign best = analysis.bestToDuplicate]
[#assign everyTop = top?size == analysis.elements?size && top?size gt 1]
[#assign everyBest = best?size == analysis.elements?size && best?size gt 1]
[#assign doomed = structure.probability.result.value?markup_string == "0"]

[#-- The weakest stages: «элементы 1 и 15», «блок B (элементы 5, 6 и 7)». --]
[#assign weakest]
  [#assign plain = analysis.weakest?map(member -> member.unit)?filter(u -> u.kind == "element")]
  [#assign labels = analysis.weakest?map(member -> member.unit.label)]
  [#assign grouped = structure.steps?filter(step -> labels?seq_contains(step.label))]
  [#if plain?has_content][=number(plain, "элемент", "элементы")]~[@units plain/][#if grouped?has_content], а также [/#if][/#if][#t]
  [@listed grouped; step]блок~$[=step.label]$ (элементы [@units unitsOf(analysis.elements)?filter(u -> step.source.units?map(own -> own.label)?seq_contains(u.label))/])[/@listed][#t]
[/#assign]

[#assign mostImportant]
  [#if everyTop]
    Значимость всех элементов одинакова[#t]
  [#else]
    Наибольшую значимость [=number(top, "имеет элемент", "имеют элементы")]~[@units unitsOf(top)/][#t]
  [/#if]
[/#assign]

[#assign singleFailures]
  [#if doomed]
    При заданных вероятностях система заведомо неработоспособна[#t]
  [#elseif analysis.critical?has_content]
    Для отказа всей системы достаточно отказа [=number(analysis.critical, "элемента", "любого из элементов")]~[@units analysis.critical/][#t]
  [#else]
    Отказ любого одного элемента не приводит к отказу системы[#t]
  [/#if]
[/#assign]

## Анализ надежности системы

[#if analysis.weakest?has_content]
  Последовательное соединение не может быть надежнее своего самого слабого звена.
  [=number(analysis.weakest, "Такое звено здесь –", "Таких звеньев здесь несколько:")]
  [=weakest]; вероятность безотказной работы
  [=number(analysis.weakest, "этого звена", "каждого из них")] равна ${[=analysis.weakest?first.p.value]}$.
[#else]
  Система не является последовательным соединением, поэтому самое слабое звено не выделяем.
[/#if]

Влияние отдельного элемента на надежность системы характеризует его значимость по Бирнбауму
[@formula "importance"]I_i = P(p_i = 1) - P(p_i = 0),[/@formula]
[@where]
  - $I_i$ – значимость $i$-го элемента;
  - $P(p_i = 1)$ – вероятность безотказной работы системы, в которой $i$-й элемент абсолютно надежен;
  - $P(p_i = 0)$ – то же после отказа $i$-го элемента.
[/@where]

Обе вероятности находим, повторяя расчет схемы при ${p_i = 1}$ и при ${p_i = 0}$. Результаты приведены в
таблице~[@tab "importance"/] и на рисунке~[@fig "importance"/]; последний столбец таблицы понадобится
для выбора дублируемого элемента.
[=mostImportant]; по
формуле~[@eq "importance"/][#if top?size gt 1] для первого из них[/#if]
[@formula][=top?first.importance].[/@formula]

[@caption "importance"]Значимость элементов[/@caption]
| Элемент $i$ | $p_i$ | $P(p_i = 1)$ | $P(p_i = 0)$ | $I_i$ | $p_i q_i I_i$ |
|:-:|:-:|:-:|:-:|:-:|:-:|
[#list analysis.elements as row]
  | [=row.element.unit.label] | $[=row.element.p.value]$ | $[=row.ifWorks.value]$ | $[=row.ifFailed.value]$ | $[=row.importance.result.value]$ | $[=row.gain]$ |
[/#list]

[@figure "importance" drawBars(
  unitsOf(analysis.elements)?map(u -> u.label),
  analysis.elements?map(row -> row.importance.result),
  "Номер элемента",
  "Значимость"
)]Значимость элементов по Бирнбауму[/@figure]

[#if doomed]
  [=singleFailures].
[#elseif analysis.critical?has_content]
  [=singleFailures]:[#if analysis.critical?size gt 1] для них[/#if] ${P(p_i = 0) = 0}$.
[#else]
  [=singleFailures]: для всех элементов ${P(p_i = 0) > 0}$.
[/#if]

[#if best?has_content]
  Если параллельно элементу включить такой же, вероятность безотказной работы пары составит
  ${1 - q_i^2 = p_i + p_i q_i}$. Вероятность безотказной работы системы зависит от $p_i$ линейно с
  коэффициентом~$I_i$, поэтому
  [@formula "duplicate"]P' = P + p_i q_i I_i,[/@formula]
  [@where]
    - $P'$ – вероятность безотказной работы системы после дублирования;
    - $P$ – то же до дублирования;
    - $p_i$ – вероятность безотказной работы дублируемого элемента;
    - $q_i$ – вероятность его отказа;
    - $I_i$ – его значимость.
  [/@where]

  Прирост $p_i q_i I_i$ (таблица~[@tab "importance"/])
  [#if everyBest]
    у всех элементов одинаков.
  [#else]
    наибольший у [=number(best, "элемента", "элементов")]~[@units unitsOf(best)/].
  [/#if]
  По формуле~[@eq "duplicate"/][#if best?size gt 1] для первого из них[/#if]
  [@formula][=best?first.duplicated].[/@formula]
  Вероятность отказа системы после дублирования
  [@formula][=best?first.duplicatedFailure].[/@formula]
[#else]
  При заданных вероятностях дублирование одного элемента не повышает надежность системы.
[/#if]
