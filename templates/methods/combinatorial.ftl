[#--
  Method б: combinatorial. See structure/block.ftl for step, id and ofBlock.

  work.levels       one for each number k of working members with which the block can work; each has
                    k, combinations, working and failing (lists of sets), and, for a bridge or
                    network of unequal members, chance and bySubtraction
  work.function     the generating function, if it is needed: definition, products, coefficients
  work.probability  the block's P
--]
[#assign n = step.members?size]
[#assign least = work.levels?first.k]
[#assign vote = step.scheme.kind == "vote"]
[#assign range]{[#if least == n]k = [=n][#else][=least] \le k \le [=n][/#if]}[/#assign]

[#macro combinations]
  [#if firstMention("combinations")]
    Число комбинаций, в которых работоспособны ровно $k$ элементов, равно числу сочетаний
    [@formula "combinations"]C_n^k = \frac{n!}{k!\,(n - k)!},[/@formula]
    [@where]
      - $C_n^k$ – число сочетаний из $n$ по $k$;
      - $n$ – число элементов блока;
      - $k$ – число работоспособных элементов.
    [/@where]
  [/#if]

  По формуле~[@eq "combinations"/] при $n = [=n]$
  [@formulas work.levels?map(level -> level.combinations)/]
[/#macro]

[#macro generatingFunction function]
  [#if firstMention("generating")]
    Если элементы неравнонадежны, вероятность $c_k$ того, что работоспособны ровно $k$ из них, равна
    коэффициенту при $z^k$ в разложении производящей функции
    [@formula "generating"]\varphi(z) = \prod_{i=1}^{n} \left(q_i + p_i z\right),[/@formula]
    [@where]
      - $\varphi(z)$ – производящая функция вспомогательной переменной $z$;
      - $n$ – число элементов блока;
      - $q_i$ – вероятность отказа $i$-го элемента;
      - $p_i$ – вероятность его безотказной работы.
    [/@where]
  [/#if]

  По формуле~[@eq "generating"/] производящая функция [=ofBlock]
  [@formula][=function.definition].[/@formula]
  [#if function.products?has_content]
    Перемножим скобки[#if n gt 2] по очереди, обозначая через $\varphi_j(z)$ произведение первых $j$ из них[/#if]:
    [@formulas function.products/]
  [/#if]
  Коэффициенты при степенях $z$ дают вероятности того, что работоспособны ровно $k$ элементов:
  [#list function.coefficients[least..] as c][@value c/][#sep]; [/#list].
[/#macro]

Комбинаторный метод объединяет состояния блока по числу $k$ работоспособных элементов.
[#if vote]
  Блок работоспособен при $[=range]$.
[#elseif least gt 1]
  При $k < [=least]$ вход не может быть соединен с выходом, поэтому рассматриваем $[=range]$.
[#else]
  Блок может быть работоспособен при $[=range]$.
[/#if]

[#if vote && step.equal]
  [@combinations/]
  [#if firstMention("binomial")]
    Вероятность каждой такой комбинации равна $p^k (1 - p)^{n-k}$, поэтому для схемы «$m$~из~$n$»
    [@formula "binomial"]P = \sum_{k=m}^{n} C_n^k p^k \left(1 - p\right)^{n-k},[/@formula]
    [@where]
      - $P$ – вероятность безотказной работы схемы;
      - $m$ – наименьшее необходимое число работоспособных элементов;
      - $p$ – вероятность безотказной работы одного элемента.
    [/@where]
  [/#if]
  По формуле~[@eq "binomial"/] вероятность безотказной работы [=ofBlock]
[#elseif vote]
  [@generatingFunction work.function/]

  Вероятность безотказной работы [=ofBlock] равна
  [#if least == n]последнему коэффициенту[#else]сумме коэффициентов с номерами $k \ge [=least]$[/#if]:
[#else]
  [@combinations/]
  Проверим по схеме, какие комбинации соединяют вход с выходом, перечисляя в фигурных скобках
  работоспособные элементы:

  [#list work.levels as level]
    [#assign count = level.working?size]
    [#assign all = count + level.failing?size]
    - при $k = [=level.k]$
    [#if all == 1]
      единственная комбинация работоспособна[#t]
    [#elseif !level.failing?has_content]
      работоспособны все [=all]~[=plural(all, "комбинация", "комбинации", "комбинаций")][#t]
    [#else]
      [=plural(count, "работоспособна", "работоспособны", "работоспособны")]
      [=count]~[=plural(count, "комбинация", "комбинации", "комбинаций")] из~[=all]:
      [#if level.failing?size lt count]все, кроме [@sets level.failing/][#else][@sets level.working/][/#if][#t]
    [/#if]
    [=level?has_next?then(";", ".")][#lt]
  [/#list]

  [#if step.equal]
    Вероятность каждой комбинации из $k$ работоспособных элементов равна $p^k q^{n-k}$. Умножая ее на
    число работоспособных комбинаций и складывая, получаем вероятность безотказной работы [=ofBlock]:
  [#else]
    [#if work.function??][@generatingFunction work.function/][/#if]

    Найдем вероятность $R_k$ того, что работоспособны ровно $k$ элементов и блок при этом работает.
    [#list work.levels as level]
      При $k = [=level.k]$
      [#if !level.bySubtraction]
        [=number(level.working, "работоспособна только одна комбинация, поэтому", "складываем вероятности работоспособных комбинаций:")]
      [#elseif level.failing?has_content]
        проще вычесть из коэффициента $c_{[=level.k]}$
        [=number(level.failing, "вероятность неработоспособной комбинации", "вероятности неработоспособных комбинаций")]:
      [#else]
        работоспособны все комбинации, поэтому
      [/#if]
      [@formula][=level.chance].[/@formula]
    [/#list]
    Вероятность безотказной работы [=ofBlock]
  [/#if]
[/#if]
[@formula][=work.probability].[/@formula]
