[#--
  How the scheme is reduced, and the formulas for series and parallel groups.

  structure.steps  each has label (empty for the whole system) and scheme
--]
[#assign equivalents = structure.steps?filter(step -> step.label?has_content)]
[#assign kinds = structure.steps?map(step -> step.scheme.kind)]
[#assign decomposed = [structure.voteMethod!"", structure.bridgeMethod!""]?seq_contains("decomposition")]
[#assign needsRules = decomposed || kinds?seq_contains("series") || kinds?seq_contains("parallel")]

[#if equivalents?has_content || needsRules]
  ## Порядок расчета
[/#if]

[#if equivalents?has_content]
  Схему упрощаем по шагам: группу элементов заменяем одним эквивалентным элементом с той же
  вероятностью безотказной работы. Эквивалентные элементы обозначены буквами (таблица~[@tab "plan"/]) и
  на рисунках выделены двойной рамкой.

  [@caption "plan"]Эквивалентные элементы[/@caption]
  | Обозначение | Состав группы | Вид группы |
  |:-:|:-:|:--|
  [#list equivalents as step]
    | $[=step.label]$ | [#list step.scheme.members as u][@unit u/][#sep], [/#list] | [=connection(step.scheme)?cap_first] |
  [/#list]
[/#if]

[#if needsRules]
  Последовательное соединение работоспособно, пока работоспособны все его элементы, поэтому
  [@formula "series"]P = \prod_{i=1}^{n} p_i,[/@formula]
  [@where]
    - $P$ – вероятность безотказной работы соединения;
    - $n$ – число элементов в соединении;
    - $p_i$ – вероятность безотказной работы $i$-го элемента.
  [/@where]

  Параллельное соединение отказывает, только когда отказали все его элементы, поэтому для него в тех
  же обозначениях
  [@formula "parallel"]P = 1 - \prod_{i=1}^{n} \left(1 - p_i\right).[/@formula]
[/#if]
