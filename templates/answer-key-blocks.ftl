[#--
  The second part of the answer key: every equivalent element of every variant. Its variables are
  those of answer-key.ftl, less warnings.
--]
[#include "common.ftl"]

[#if first]
  # {.unnumbered} Эквивалентные элементы

  По этим таблицам можно найти шаг, на котором расчет студента разошелся с верным. Состав групп записан
  так же, как схемы в исходных данных: «-» означает последовательное соединение, «|» – параллельное.
[/#if]

[#list answers as row]
  {.caption} Вариант~[=row.variant][#if row.schemeNumber??], схема №~[=row.schemeNumber][/#if]

  {.continued} Продолжение таблицы для варианта~[=row.variant]

  | Элемент | Состав | Вид группы | $P$ |
  |:-:|:--|:--|:-:|
  [#list row.blocks as block]
    | [#if block.label?has_content]$[=block.label]$[#else]Система[/#if] | [=block.scheme.notation] | [=connection(block.scheme)?cap_first] | $[=block.p.value]$ |
  [#else]
    | Система | – | Один элемент | $[=row.p.value]$ |
  [/#list]

[/#list]
