[#--
  The conclusions. Uses the variables and macros of analysis.ftl.
--]
[#assign blocks = structure.steps?filter(step -> isBlock(step.scheme) && step.label?has_content)]

## Выводы

Вероятность безотказной работы системы составляет [@value structure.probability.result/], вероятность
отказа – [@value structure.failure.result/].
[#list blocks as step]
  [=connection(step.scheme)?cap_first] (блок~$[=step.label]$) рассчитана
  [=methods[(step.scheme.kind == "vote")?then(structure.voteMethod, structure.bridgeMethod)].by]:
  [@value step.probability.result/].
[/#list]

[#if analysis.weakest?has_content]
  [=number(analysis.weakest, "Самое слабое звено", "Самые слабые звенья")] системы –
  [@listed analysis.weakest; member][@stageName member/][/@listed].
[/#if]
Наибольшую значимость [=number(top, "имеет элемент", "имеют элементы")] [@units unitsOf(top)/].
[#if analysis.critical?has_content]
  К отказу всей системы приводит одиночный отказ
  [=number(analysis.critical, "элемента", "любого из элементов")] [@units analysis.critical/].
[#else]
  Одиночный отказ элемента не приводит к отказу системы.
[/#if]

[#if best?has_content]
  Для повышения надежности выгоднее всего дублировать
  [=number(best, "элемент", "любой из элементов")] [@units unitsOf(best)/]: вероятность безотказной
  работы системы возрастет до $[=best?first.duplicated.result.value]$, а вероятность отказа снизится
  с $[=structure.failure.result.value]$ до $[=best?first.duplicatedFailure.result.value]$.
[#else]
  Дублированием одного элемента повысить надежность системы нельзя.
[/#if]
