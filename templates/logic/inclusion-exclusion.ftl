[#--
  work.orders    up to five products: each has intersections (products, conjunction) and sum
  work.merged    past five: each has length, count, conjunction and share
  work.byLength  whether the merged terms are too many to list, and are summed by length
--]
Конъюнкции могут быть совместны, поэтому вероятность их дизъюнкции
[@formula "sum"]P = S_1 - S_2 + S_3 - \dots,[/@formula]
[@where]
  - $S_k$ – сумма вероятностей всех произведений по $k$~конъюнкций.
[/@where]

В произведении повторяющееся событие учитываем один раз; произведение, содержащее событие вместе с его
отрицанием, невозможно.
[#if work.orders?has_content]
  Все произведения перечислены в таблице~[@tab "terms"/].

  [@caption "terms"]Произведения конъюнкций[/@caption]
  | Произведение | События | Расчет | Вероятность |
  |:-:|:-:|:-:|:-:|
  [#list work.orders as order]
    [#list order.intersections as row]
      | $[#list row.products as j]K_{[=j]}[/#list]$ | $[=row.conjunction.events]$ | $[=row.conjunction.formula.numbers]$ | $[=row.conjunction.value]$ |
    [/#list]
  [/#list]

  Суммы, входящие в формулу~[@eq "sum"/]:
  [@formulas work.orders?map(order -> order.sum)/]
[#else]
  Произведений в формуле~[@eq "sum"/] слишком много, поэтому присоединяем конъюнкции по одной и сразу
  приводим подобные члены. Остается сумма вероятностей~$P_j$ различных произведений с целыми
  коэффициентами~$c_j$.
  [#if work.byLength]
    В таблице~[@tab "terms"/] ее члены сгруппированы по числу событий.

    [@caption "terms"]Сумма после приведения подобных членов[/@caption]
    [@table work.merged, ["Число событий", "Число членов", "Сумма $c_j P_j$"]; row][=row.length] | [=row.count] | $[=row.share]$ |[/@table]
  [#else]
    Ее члены приведены в таблице~[@tab "terms"/].

    [@caption "terms"]Сумма после приведения подобных членов[/@caption]
    [@table work.merged, ["$j$", "События", "$c_j$", "$P_j$", "$c_j P_j$"]; row, j][=j] | $[=row.conjunction.events]$ | [=row.count] | $[=row.conjunction.value]$ | $[=row.share]$ |[/@table]
  [/#if]
[/#if]
