[#--
  A success function or a fault tree.

  given     faultTree, function (a tree of gates), formula, method, events (name, symbol, p, q)
  solution  sum (of products) and products; a conjunction has events, formula and value;
            working, the method's steps, for its template in logic/; complement; repeated events;
            importances and mostImportant, each with event, ifTrue, ifFalse and difference
--]
[#assign by = {
  "inclusion-exclusion": {"title": "Метод включений и исключений", "how": "методом включений и исключений"},
  "perfect-dnf": {
    "title": "Совершенная дизъюнктивная нормальная форма",
    "how": "с помощью совершенной дизъюнктивной нормальной формы (СДНФ)"
  },
  "orthogonal-dnf": {
    "title": "Ортогональная дизъюнктивная нормальная форма",
    "how": "с помощью ортогональной дизъюнктивной нормальной формы (ОДНФ)"
  }
}[given.method]]
[#assign tree = given.faultTree]
[#assign sought = tree?then("вершинного события", "безотказной работы системы")]
[#macro named events][@listed events; event]$[=event.symbol]$[/@listed][/#macro]

[#-- Terms that exclude one another, and the sum of their chances. --]
[#macro disjoint terms form]
  Члены [=form] попарно несовместны, поэтому их вероятности~$P_j$ (таблица~[@tab "terms"/]) складываются.

  [@caption "terms"]Члены [=form][/@caption]
  [@table terms, ["$j$", "Конъюнкция", "Расчет", "$P_j$"]; term, j][=j] | $[=term.events]$ | $[=term.formula.numbers]$ | $[=term.value]$ |[/@table]
[/#macro]

[@task "Логико-вероятностный расчет"]
  [=tree?then("Отказ системы – вершинное событие дерева отказов –", "Работоспособность системы")] описывается
  логической функцией
  [@formula]Y = [=given.formula],[/@formula]
  [@where]
    - $Y$ – событие «[=tree?then("отказ системы", "система работоспособна")]»;
    - $\land$ – логическое «И»;
    - $\lor$ – логическое «ИЛИ»[#if given.formula?markup_string?contains("overline")]; черта сверху означает «НЕ»[/#if][#if given.formula?markup_string?contains("¬")]; ¬ – логическое «НЕ»[/#if].
  [/@where]

  Исходные события – [=tree?then("отказы элементов", "работоспособные состояния элементов")] – независимы. Их
  вероятности: [#list given.events as event][@value event.p/][#sep]; [/#list].
  Требуется построить [=tree?then("дерево отказов", "дерево логических операций")], найти вероятность~$P$ [=sought] [=by.how] и
  значимость каждого исходного события по Бирнбауму.
[/@task]

[#assign work = solution.working]
[#assign p = work.probability.result]

## Логическая модель

[=tree?then("Дерево отказов", "Дерево логических операций")] показано на рисунке~[@fig "tree"/]; кругами обозначены исходные события.
[#if solution.repeated?has_content]
  [=number(solution.repeated, "Событие", "События")] [@named solution.repeated/] [=number(solution.repeated, "входит", "входят")] в него
  неоднократно, поэтому ветви дерева зависимы и перемножать их вероятности нельзя.
[/#if]

[@treeFigure "tree" drawTree(given.function, tree?then("Отказ системы", "Система работоспособна"))][=tree?then("Дерево отказов", "Дерево логических операций")][/@treeFigure]

Далее отрицание обозначаем чертой сверху, а знак~$\land$ между однобуквенными именами опускаем.
Приведем функцию к дизъюнктивной нормальной форме: раскроем скобки, исключим невозможные и поглощаемые
конъюнкции[#if given.method == "orthogonal-dnf"] и расположим остальные по возрастанию длины[/#if]:
[@formula]Y = [=solution.sum].[/@formula]

[#if !solution.products?has_content]
  Не осталось ни одной конъюнкции: функция тождественно ложна, и [@value p/].
[#else]
  Обозначим [=number(solution.products, "конъюнкцию", "конъюнкции")]:
  [#list solution.products as product]$K_{[=product?counter]} = [=product.events]$[#sep]; [/#list].
  Вероятность конъюнкции равна произведению вероятностей входящих в нее событий; отрицанию события
  соответствует вероятность ${q = 1 - p}$.

  ## [=by.title]

  [#include "../logic/" + given.method + ".ftl"]

  Вероятность [=sought]
  [@worked work.probability/]
[/#if]

## Значимость исходных событий

[#assign top = solution.mostImportant]
[#assign constant = top?first.difference.result.number == 0]
Значимость события по Бирнбауму – разность значений~$P$ при условии, что оно произошло и что оно не
произошло. Обе условные вероятности находим, повторяя расчет при вероятности этого события, равной~1 и~0.
Например,
[@worked top?first.difference/]

Результаты приведены в таблице~[@tab "importance"/][#if !constant] и на рисунке~[@fig "importance"/][/#if].

[@caption "importance"]Значимость исходных событий[/@caption]
[@table solution.importances, ["Событие", "$p$", "$P$, если событие произошло", "$P$, если не произошло", "$I$"]; row]$[=row.event.symbol]$ | $[=row.event.p.value]$ | $[=row.ifTrue.value]$ | $[=row.ifFalse.value]$ | $[=row.difference.result.value]$ |[/@table]

[#if !constant]
  [@figure "importance" drawBars(
    solution.importances?map(row -> row.event.symbol),
    solution.importances?map(row -> row.difference.result),
    "Событие",
    "Значимость"
  )]Значимость исходных событий по Бирнбауму[/@figure]
[/#if]

## Выводы

Вероятность [=sought] [@value p/], вероятность [=tree?then("его отсутствия", "отказа")]
равна~${[=solution.complement.result.value]}$.
[#if constant]
  Значимость всех событий равна нулю: ни одно из них в отдельности не влияет на результат.
[#else]
  Сильнее всего на результат [=number(top, "влияет событие", "влияют события")]~[@named top?map(row -> row.event)/]:
  [#list top as row][@value row.difference.result/][#sep]; [/#list].
  [#assign negative = solution.importances?filter(row -> row.difference.result.number lt 0)]
  [#if negative?has_content]
    Значимость [=number(negative, "события", "событий")]~[@named negative?map(row -> row.event)/] отрицательна: чем
    вероятнее [=number(negative, "это событие", "эти события")], тем меньше~$P$.
  [#else]
    Поэтому для повышения надежности системы нужно в первую очередь
    [=tree?then("снижать", "повышать")] [=number(top, "его вероятность", "их вероятности")].
  [/#if]
[/#if]
