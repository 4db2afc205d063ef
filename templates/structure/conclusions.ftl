[#--
  The conclusions. Uses the variables that analysis.ftl sets.
--]
## Выводы

Вероятность безотказной работы системы [@value structure.probability.result/], вероятность отказа
[@value structure.failure.result/].
[#list structure.steps?filter(step -> isBlock(step.scheme)) as step]
  [#assign by = methods[(step.scheme.kind == "vote")?then(structure.voteMethod, structure.bridgeMethod)].by]
  [#if step.label?has_content]
    [=connection(step.scheme)?cap_first] (блок~$[=step.label]$) рассчитана [=by]:
    [@value step.probability.result/].
  [#else]
    [=connection(step.scheme)?cap_first], составляющая систему, рассчитана [=by].
  [/#if]
[/#list]

[#if analysis.elements?size gt 1]
  [#if analysis.weakest?has_content]
    [=number(analysis.weakest, "Самое слабое звено", "Самые слабые звенья")] системы – [=weakest].
  [/#if]
  [=mostImportant]. [=singleFailures].
[/#if]

[#if best?has_content]
  Для повышения надежности
  [#if everyBest]
    можно дублировать любой элемент, выигрыш одинаков:
  [#else]
    выгоднее всего дублировать [=number(best, "элемент", "любой из элементов")]~[@units unitsOf(best)/]:
  [/#if]
  вероятность безотказной работы системы возрастет до~${[=best?first.duplicated.result.value]}$, а
  вероятность отказа снизится с~${[=structure.failure.result.value]}$
  до~${[=best?first.duplicatedFailure.result.value]}$.
  [#if !unitsOf(top)?map(u -> u.label)?seq_contains(best?first.element.unit.label)]
    Самый значимый элемент дублировать менее выгодно, так как выигрыш зависит еще и от надежности
    самого элемента.
  [/#if]
[#else]
  Дублированием одного элемента повысить надежность системы нельзя.
[/#if]
