[#--
  The manual's assignment: the order of its subsections.

  structure.steps        every group, each after its members; the whole system is last
  structure.stages       the subsections: each has steps, and the scheme remaining after them
  structure.probability  the calculation of the system's P
  structure.failure      the calculation of the system's Q
--]
[#include "groups.ftl"]
[#include "block.ftl"]

# Расчет структурной надежности системы

[#include "task.ftl"]

[#if structure.steps?has_content]
  [#include "plan.ftl"]
[/#if]

[#list structure.stages as stage]
  [#if isBlock(stage.steps?first.scheme)]
    [@block stage.steps?first/]
  [#else]
    [@groups stage stage?counter stage?has_next/]
  [/#if]
[/#list]

## Вероятность безотказной работы системы

[#assign whole = (structure.steps?last)!]
[#if !structure.steps?has_content]
  Система состоит из одного элемента, поэтому вероятность ее безотказной работы
  [@formula][=structure.probability].[/@formula]
[#elseif isBlock(whole.scheme)]
  Схема сведена к одному блоку, поэтому вероятность безотказной работы системы уже найдена:
  [@formula][=structure.probability.result] = [=structure.probability.result.value].[/@formula]
[#else]
  [#if structure.stages?has_content]
    Схема после всех преобразований показана на рисунке~[@fig "reduced"/].
    [@schemeFigure "reduced" whole.scheme]Схема после всех преобразований[/@schemeFigure]
  [/#if]
  [@joined whole/] По формуле~[@eq whole.scheme.kind/] вероятность безотказной работы системы
  [@formula][=structure.probability].[/@formula]
[/#if]

Вероятность отказа системы
[@formula][=structure.failure].[/@formula]

[#include "analysis.ftl"]

[#include "conclusions.ftl"]
