[#--
  The first part of the answer key: the notice, the warnings and the table of all variants. A large
  course comes in batches, each on new pages. Without the manual's assignment there are no answers here.

  course    the settings
  first     whether this is the first batch
  warnings  the doubts about the data, as texts
  answers   each has variant, schemeNumber, voteMethod, bridgeMethod, p, q and blocks;
            a block has label (empty for the whole system), scheme and p
--]
[#include "common.ftl"]
[#macro letter method][=method?has_content?then(methods[method].letter, "–")][/#macro]
[#macro chances blocks][#list blocks as block][#if blocks?size gt 1]$[=block.p] = [=block.p.value]$[#else]$[=block.p.value]$[/#if][#sep]; [#else]–[/#list][/#macro]

[#if first]
  {.name} Ответы к вариантам

  # {.unnumbered} Ответы к вариантам

  [=course.notice]

  [#if warnings?has_content]
    Предупреждения об исходных данных:

    [#list warnings as warning]
      - [=warning?cap_first]
    [/#list]
  [/#if]
[/#if]

[#if answers?has_content]
  [#if first]
    Ответы приведены в таблице~1. Методы расчета обозначены буквами:
    [#list methods?values as method][=method.letter] – [=method.name][#sep]; [/#list].

    {.caption} Таблица~1 – Вероятности безотказной работы и отказа
  [#else]
    {.caption} Продолжение таблицы~1
  [/#if]

  {.continued} Продолжение таблицы~1

  | Вариант | Схема | Блок «$m$~из~$n$» {.over} метод | Блок «$m$~из~$n$» {.over} $P$ | Мост {.over} метод | Мост {.over} $P$ | Система {.over} $P$ | Система {.over} $Q$ |
  |:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|
  [#list answers as row]
    [#assign votes = row.blocks?filter(block -> block.scheme.kind == "vote")]
    [#assign bridges = row.blocks?filter(block -> isBlock(block.scheme) && block.scheme.kind != "vote")]
    | [=row.variant] | [=row.schemeNumber!"–"] | [@letter row.voteMethod!""/] | [@chances votes/] | [@letter row.bridgeMethod!""/] | [@chances bridges/] | $[=row.p.value]$ | $[=row.q.value]$ |
  [/#list]
[/#if]
