[#--
  A network's connectivity and bounds.

  given     edges (label, from, to, p, q), source, sink
  solution  connectivity: degrees (node, degree), leastDegree, ofEdges, cut, ofNodes, separator;
            trees: nodes, matrix, triangle, count;
            states: count, exampleEdges, example, joined, whole, and levels (k, states, joined, whole);
            paths and cuts, each with sets (number, edges, chance), ofAll, family and ofFamily
--]
[#macro letters edges][@listed edges; edge]$[=edge.label]$[/@listed][/#macro]
[#macro braced set]\{[#list set.edges as edge]$[=edge.label]$[#sep], [/#list]\}[/#macro]
[#macro family sets][@listed sets; set]№~[=set.number] [@braced set/][/@listed][/#macro]
[#macro chances sets name symbol]
  [@table sets, ["$j$", name, "Расчет", symbol]; set][=set.number] | [@braced set/] | $[=set.chance.formula] = [=set.chance.formula.numbers]$ | $[=set.chance.result.value]$ |[/@table]
[/#macro]

[@task "Связность и надежность сети"]
  Граф сети приведен на рисунке~[@fig "graph"/], вероятности безотказной работы ребер – в
  таблице~[@tab "data"/]. Ребра двусторонние и отказывают независимо, вершины не отказывают. Исток –
  вершина~[=given.source], сток – вершина~[=given.sink]; на рисунке они затенены.

  Требуется найти наименьшую степень вершины, реберную и вершинную связность, число остовных деревьев;
  вероятность~$P$ связи истока со стоком и вероятность~$P_{\text{св}}$ связности всей сети; оценки Эзари –
  Прошана и Литвака – Ушакова для~$P$.

  [@figure "graph" drawGraph(given.edges, given.source, given.sink)]Граф сети[/@figure]

  [@caption "data"]Вероятности безотказной работы ребер[/@caption]
  [@table given.edges, ["Ребро", "Вершины", "$p$"], given.edges?filter(edge -> (edge.from + edge.to + edge.p.value?markup_string)?length gt 16)?has_content?then(1, 2); edge]$[=edge.label]$ | [=edge.from]~– [=edge.to] | $[=edge.p.value]$ | [/@table]
[/@task]

[#assign shape = solution.connectivity]
[#assign trees = solution.trees]
[#assign states = solution.states]
[#assign paths = solution.paths]
[#assign cuts = solution.cuts]

## Показатели связности

Степень вершины – число подходящих к ней ребер. Наименьшая степень [@value shape.leastDegree/]
[#assign least = shape.degrees?filter(each -> each.degree == shape.leastDegree.number)]
у [=number(least, "вершины", "вершин")]~[@listed least; each][=each.node][/@listed].

Реберная связность – наименьшее число ребер, после удаления которых граф становится несвязным. Здесь
достаточно удалить [=number(shape.cut, "ребро", "ребра")]~[@letters shape.cut/][#if shape.cut?size gt 1], а меньшего числа ребер
недостаточно[/#if], поэтому [@value shape.ofEdges/].

Вершинная связность – наименьшее число вершин, после удаления которых граф становится несвязным или
сводится к одной вершине.
[#if shape.separator?has_content]
  Здесь достаточно удалить [=number(shape.separator, "вершину", "вершины")]~[@listed shape.separator; node][=node][/@listed],
[#else]
  Граф полный, и его можно только свести к одной вершине,
[/#if]
поэтому [@value shape.ofNodes/]. Неравенства Уитни
${[=shape.ofNodes] \le [=shape.ofEdges] \le [=shape.leastDegree]}$ выполняются.

Число остовных деревьев найдем по матрице Кирхгофа (таблица~[@tab "matrix"/]). На ее диагонали стоят
степени вершин; вне диагонали стоит~$-1$, если вершины соединены ребром, и~0, если нет.

[#-- Long names would not fit over the columns, which then go by number. --]
[#assign numbered = trees.nodes?filter(node -> node?length gt 2)?has_content]
[#macro heading i][=numbered?then(i + 1, trees.nodes[i])][/#macro]
[#macro label i][#if numbered][=i + 1]) [/#if][=trees.nodes[i]][/#macro]
[@caption "matrix"]Матрица Кирхгофа[/@caption]
| Вершина |[#list trees.nodes as node] [@heading node?index/] |[/#list]
|:-:|[#list trees.nodes as node]:-:|[/#list]
[#list trees.matrix as row]
  | [@label row?index/] |[#list row as entry] [=entry] |[/#list]
[/#list]

По теореме Кирхгофа число остовных деревьев равно определителю матрицы~$M$, которая остается после
вычеркивания последней строки и последнего столбца. Приведем~$M$ к треугольному виду методом Гаусса
[#if trees.triangle?size lte 9](таблица~[@tab "triangle"/])[/#if] и перемножим элементы диагонали:
[@worked trees.count/]

[#if trees.triangle?size lte 9]
  [@caption "triangle"]Матрица $M$ в треугольном виде[/@caption]
  | Вершина |[#list trees.triangle as row] [@heading row?index/] |[/#list]
  |:-:|[#list trees.triangle as row]:-:|[/#list]
  [#list trees.triangle as row]
    | [@label row?index/] |[#list row as entry] $[=entry?markup_string?replace(r"\\frac\{(\d+)}\{(\d+)}", "$1/$2", "r")?no_esc]$ |[/#list]
  [/#list]
[/#if]

## Точные значения вероятностей

Число состояний сети равно ${2^{[=given.edges?size]} = [=states.count]}$. Вероятность состояния – произведение
вероятностей~$p$ работоспособных ребер и вероятностей ${q = 1 - p}$ отказавших. Например, для состояния~$H$, в котором
[=number(states.exampleEdges, "работоспособно только ребро", "работоспособны только ребра")]~[@letters states.exampleEdges/],
[@worked states.example/]

В таблице~[@tab "states"/] состояния сгруппированы по числу работоспособных ребер~$k$; при ${k < [=states.levels?first.k]}$
исток со стоком не связан. Через $R_k$ обозначена сумма вероятностей состояний, в которых исток связан со стоком, через~$W_k$ –
состояний, в которых связаны все вершины.

[@caption "states"]Состояния сети[/@caption]
| $k$ | Всего состояний | Исток связан со стоком {.over} состояний | Исток связан со стоком {.over} $R_k$ | Связаны все вершины {.over} состояний | Связаны все вершины {.over} $W_k$ |
|:-:|:-:|:-:|:-:|:-:|:-:|
[#list states.levels as level]
  | [=level.k] | [=level.states] | [=level.joined.states] | $[=level.joined.chance]$ | [=level.whole.states] | $[=level.whole.chance]$ |
[/#list]

При ${k = [=trees.nodes?size - 1]}$ состояния, в которых связаны все вершины, – это остовные деревья, и их число
совпадает с~$\tau$. Складывая вероятности, получаем
[@formulas [states.joined, states.whole]/]

## Оценки вероятности связи

Минимальный путь – набор ребер, который соединяет исток со стоком и не содержит лишних. Минимальное
сечение – набор ребер, отказ которых разъединяет исток и сток, также без лишних ребер. В таблице~[@tab "paths"/] приведены пути с
вероятностями~$A_j$ работоспособности всех их ребер, в таблице~[@tab "cuts"/] – сечения с
вероятностями~$B_j$ отказа всех их ребер.

[@caption "paths"]Минимальные пути[/@caption]
[@chances paths.sets "Путь" "$A_j$"/]

[@caption "cuts"]Минимальные сечения[/@caption]
[@chances cuts.sets "Сечение" "$B_j$"/]

Оценки Эзари – Прошана получаются, если считать независимыми все пути или все сечения. Пути дают верхнюю
оценку (индекс «в»), сечения – нижнюю (индекс «н»):
[@formulas [paths.ofAll, cuts.ofAll]/]

В оценках Литвака – Ушакова участвуют только пути или сечения без общих ребер: они действительно
независимы. Такие пути дают оценку снизу. Она наибольшая для [=number(paths.family, "пути", "набора путей")]
[@family paths.family/]:
[@worked paths.ofFamily/]

Сечения без общих ребер дают оценку сверху. Она наименьшая для [=number(cuts.family, "сечения", "набора сечений")]
[@family cuts.family/]:
[@worked cuts.ofFamily/]

Точное значение лежит между оценками каждой пары:
[#macro around lower upper end]
  [@formula]{[=lower] = [=lower.value]} \le {P = [=states.joined.result.value]} \le {[=upper] = [=upper.value]}[=end?no_esc][/@formula]
[/#macro]
[@around cuts.ofAll.result paths.ofAll.result ";"/]
[@around paths.ofFamily.result cuts.ofFamily.result "."/]

## Выводы

Исток связан со стоком с вероятностью [@value states.joined.result/], вся сеть связна с вероятностью
[@value states.whole.result/]. Число остовных деревьев равно~$[=trees.count.result.value]$.
[#assign spare = shape.cut?size - 1]
[#if spare == 0]
  Сеть теряет связность уже при отказе одного ребра~[@letters shape.cut/].
[#else]
  Сеть остается связной при отказе [#if spare == 1]любого одного ребра[#else]любых [=spare]~ребер[/#if], но
  распадается при отказе ребер~[@letters shape.cut/].
[/#if]

[#assign lower = (cuts.ofAll.result.number gte paths.ofFamily.result.number)?then(cuts.ofAll, paths.ofFamily).result]
[#assign upper = (paths.ofAll.result.number lte cuts.ofFamily.result.number)?then(paths.ofAll, cuts.ofFamily).result]
Наиболее близки к точному значению нижняя оценка [@value lower/] и верхняя [@value upper/]; они не требуют
перебора всех состояний сети.
