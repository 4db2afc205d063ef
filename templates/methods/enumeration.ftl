[#--
  Method а: direct enumeration. See structure/block.ftl for step, id and ofBlock.

  work.states       each has number, members (true for one that works), works and chance
  work.summed       the numbers of the states that are added up
  work.failure      the block's Q, if the failed states are the ones added up
  work.probability  the block's P
--]
[#assign n = step.members?size]
[#assign total = work.states?size]
[#assign up = work.states?filter(state -> state.works)?size]

[#if firstMention("enumeration")]
  Метод прямого перебора состоит в рассмотрении всех возможных состояний блока. Их число
  [@formula "states"]N = 2^n,[/@formula]
  [@where]
    - $N$ – число состояний;
    - $n$ – число элементов блока.
  [/@where]
[/#if]

По формуле~[@eq "states"/] получаем $N = 2^{[=n]} = [=total]$. Все состояния $H_j$ перечислены в
таблице~[@tab id/], где единица означает работоспособность, а нуль – отказ. Элементы отказывают
независимо, поэтому вероятность состояния $P(H_j)$ равна произведению вероятностей безотказной работы
работоспособных элементов и вероятностей отказа остальных.

[@caption id]Состояния [=ofBlock][/@caption]
| $j$ |[#list step.members as member] Состояние элемента {.over} [@unit member.unit/] |[/#list] Состояние блока | Вероятность состояния {.over} формула | Вероятность состояния {.over} значение |
|:-:|[#list step.members as member]:-:|[/#list]:-:|:-:|:-:|
[#list work.states as state]
  | [=state.number] |[#list state.members as works] [=works?then(1, 0)] |[/#list] [=state.works?then(1, 0)] | $[=state.chance.formula]$ | $[=state.chance.result.value]$ |
[/#list]

[#-- Runs of three or more numbers are shortened: 1–6, 8, 9. --]
[#macro numbers all][#list all as j][#local before = j?index gt 0 && all[j?index - 1] == j - 1][#local after = j?has_next && all[j?index + 1] == j + 1][#if !(before && after)][#if before && j?index gt 1 && all[j?index - 2] == j - 2]–[#elseif !j?is_first], [/#if][=j][/#if][/#list][/#macro]

Состояния несовместны, поэтому их вероятности складываются. Блок работоспособен
в~[=up]~[=plural(up, "состоянии", "состояниях", "состояниях")] из~[=total] и неработоспособен в~[=total - up].
[#if work.failure??]
  Неработоспособных состояний меньше, и проще найти вероятность отказа [=ofBlock]
[#elseif 2 * up == total]
  Тех и других поровну, поэтому найдем сразу вероятность безотказной работы [=ofBlock]
[#else]
  Работоспособных состояний меньше, и проще сразу найти вероятность безотказной работы [=ofBlock]
[/#if]
[=number(work.summed, "по состоянию", "как сумму по состояниям")] [@numbers work.summed/]:
[#if work.failure??]
  [@formula][=work.failure].[/@formula]
  Тогда вероятность безотказной работы [=ofBlock]
[/#if]
[@formula][=work.probability].[/@formula]
